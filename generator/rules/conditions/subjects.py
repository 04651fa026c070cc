"""A subject of the record, such as the air pipes: left out, declared absent, or listed."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from generator.rules.conditions.fitting_record import FittingRecord
from generator.rules.conditions.requirements import Cited

R = TypeVar("R", bound=FittingRecord)


@dataclass(frozen=True)
class Scope(Generic[R]):
    """The ships to which a subject applies, in words and as a test."""

    words: str
    covers: Callable[[R], bool]


@dataclass(frozen=True)
class Subject(Generic[R]):
    key: str
    title: str
    clause: Cited
    check: Callable[[R, Any], None]
    scope: Scope[R] | None = None
    # No ship in its scope may do without.
    essential: bool = False

    def write(self, record: R, given: Any) -> None:
        start = len(record.sheet.checks)
        if self.scope and not self.scope.covers(record):
            if given:
                record.sheet.warn(f"{record.path}.{self.key}", f"is not checked, as it applies only {self.scope.words}")
        elif given is None:
            record.declare(self.title, "particulars", None, self.clause)
        elif given == ():
            required = "fitted" if self.essential else "particulars, if any"
            record.declare(self.title, required, not self.essential, self.clause, "none")
        elif isinstance(given, tuple):
            for index, fitting in enumerate(given):
                inner, first = record.within(f"{self.key}[{index}]", fitting.name), len(record.sheet.checks)
                self.check(inner, fitting)
                locate(inner, first)
        else:
            self.check(record.within(self.key), given)
        locate(record.within(self.key), start)


def locate(record: FittingRecord, start: int) -> None:
    """Gives the record's place in the file to the checks from `start` on that have none yet."""
    checks = record.sheet.checks
    checks[start:] = [replace(check, field=check.field or record.path) for check in checks[start:]]
