"""A subject of the record, such as the air pipes: left out, declared absent, or listed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from generator.rules.shared.conditions.fitting_record import FittingRecord
from generator.rules.shared.conditions.requirements import Cited
from generator.sheet import Status
from generator.vessel.fields import Model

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
                name = fitting.name or f"{self.title.removesuffix('s').capitalize()} {index + 1}"
                self._write_one(record.within(f"{self.key}[{index}]", name), fitting)
        else:
            self._write_one(record.within(self.key), given)
        locate(record.within(self.key), start)

    def _write_one(self, record: R, fitting: Any) -> None:
        """A failed row says so if the fitting's `approval` does not reach it."""
        checks, start = record.sheet.checks, len(record.sheet.checks)
        self.check(record, fitting)
        locate(record, start)
        for index, check in enumerate(checks[start:], start):
            if check.status is Status.FAIL and not check.credit and getattr(fitting, "approval", None):
                why = "; its `approval` cannot relax this" if check.why else "its `approval` cannot relax this"
                checks[index] = replace(check, why=(*check.why, why))


def write_sections(record: R, sections: Mapping[str, Sequence[Subject[R]]], conditions: Model) -> None:
    """Writes each subject of `conditions` on the record, under the title of its section."""
    for title, subjects in sections.items():
        record.sheet.section(title)
        for subject in subjects:
            subject.write(record, getattr(conditions, subject.key))


def locate(record: FittingRecord, start: int) -> None:
    """Gives the record's place in the file to the checks from `start` on that have none yet."""
    checks = record.sheet.checks
    checks[start:] = [replace(check, field=check.field or record.path) for check in checks[start:]]
