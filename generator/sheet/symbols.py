"""Symbols: each is declared once, in a glossary, and carries its value from the step or input that gave it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NoReturn

# A name's meaning and unit. A unit may hold a `{placeholder}`, for rules that are worked in either system.
Declarations = Mapping[str, tuple[str, str]]

_BASE_AND_SUBSCRIPT = re.compile(r"([A-Z]{2,}(?![a-z])|.)(.*)")


class Glossary:
    """All the symbols that one sheet may use."""

    def __init__(self, *declarations: Declarations) -> None:
        self.terms: dict[str, tuple[str, str]] = {}
        for name, term in (each for part in declarations for each in part.items()):
            if name in self.terms:
                raise ValueError(f"{name} is declared twice: {self.terms[name][0]}; {term[0]}")
            self.terms[name] = term


@dataclass(frozen=True)
class Symbol:
    """A figure on the sheet. One that no formula uses need have no `stem`."""

    # Its name in the glossary.
    stem: str
    meaning: str
    unit: str
    value: float
    # For a repeated quantity: its index, and what that index stands for.
    index: str = ""
    of: str = ""
    # The key of the vessel file that gave it, unless a step did.
    field: str = ""

    @property
    def name(self) -> str:
        return f"{self.stem}_{self.index}" if self.stem and self.index else self.stem

    @property
    def base(self) -> str:
        return split(self.stem)[0]

    @property
    def subscript(self) -> str:
        """The index stands in brackets, since the rules' own symbols have numbers too."""
        return split(self.stem)[1] + (f"({self.index})" if self.index else "")

    def __bool__(self) -> NoReturn:
        raise TypeError("test a symbol's `value`")


# Text that knows which of its words are symbols.
Phrase = tuple[str | Symbol, ...]


def split(stem: str) -> tuple[str, str]:
    """The letter, or the capitals of an abbreviation, and the subscript: `Df` and `LS0` have one, `FWA` has none."""
    found = _BASE_AND_SUBSCRIPT.fullmatch(stem)
    return (found[1], found[2]) if found else ("", "")


def plain_text(phrase: Phrase) -> str:
    return "".join(each if isinstance(each, str) else each.name for each in phrase)


def symbols_in(phrases: Iterable[Phrase]) -> list[Symbol]:
    return [each for phrase in phrases for each in phrase if isinstance(each, Symbol)]
