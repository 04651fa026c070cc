"""What a finished sheet holds."""

from dataclasses import dataclass
from enum import StrEnum

from generator.rounding import DUST_PLACES, fixed, plain
from generator.sheet.symbols import Phrase, Symbol, plain_text


@dataclass(frozen=True)
class Step:
    """One line of working. `formula` is empty for a figure that is given, read from a table, or nil."""

    section: str
    title: str
    clause: str
    gives: Symbol
    expression: Phrase
    substitution: str
    places: int
    why: Phrase

    @property
    def symbol(self) -> str:
        return self.gives.name

    @property
    def value(self) -> float:
        return self.gives.value

    @property
    def unit(self) -> str:
        return self.gives.unit

    @property
    def formula(self) -> str:
        return plain_text(self.expression)

    @property
    def remark(self) -> str:
        return plain_text(self.why)

    @property
    def figure(self) -> str:
        return fixed(self.value, self.places)

    @property
    def result(self) -> str:
        return f"{self.figure} {self.unit}".strip()


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_DECLARED = "not declared"

    @classmethod
    def of(cls, met: bool | None) -> "Status":
        return cls.NOT_DECLARED if met is None else cls.PASS if met else cls.FAIL


@dataclass(frozen=True)
class Check:
    """One condition of assignment. A declaration has words only; a measured check has figures too."""

    section: str
    item: str
    clause: str
    status: Status
    required_text: str
    provided_text: str
    required: float | None = None
    provided: float | None = None
    margin: float | None = None
    unit: str = ""
    why: Phrase = ()
    # For a precondition, the credit that depends on it.
    credit: str = ""
    # The key of the file that decides it, where that is known.
    field: str = ""

    @property
    def remark(self) -> str:
        return plain_text(self.why)

    @property
    def margin_text(self) -> str:
        if self.margin is None:
            return ""
        margin = round(self.margin, DUST_PLACES)
        return f"{'+' if margin > 0 else ''}{plain(margin, 4)} {self.unit}".strip()


@dataclass(frozen=True)
class Default:
    """An input that the file left out, and what was taken for it."""

    field: str
    taken: str


@dataclass(frozen=True)
class Note:
    """A reading of an unclear rule, or a decision of the Administration, under its clause."""

    clause: str
    text: str
