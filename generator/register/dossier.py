"""Everything that one vessel's page and documents are made from."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator.design.study import Study
from generator.faults import Fault, Problem, Refusal, VesselError
from generator.register import validity
from generator.register.location import Register, stem_of
from generator.register.record import Record
from generator.register.settings import Settings, load_settings
from generator.rules.shared.assign import assign, warnings
from generator.rules.shared.assignment import Assignment
from generator.sheet import Check
from generator.vessel.model import Vessel
from generator.vessel_file import load_vessel

RECALCULATED = (
    "the figures of this certificate are recalculated, not on record, so an edit can change them; compare them with "
    "the signed certificate, then fix them with `loadline issue`"
)


@dataclass(frozen=True)
class Dossier:
    stem: str
    vessel: Vessel
    settings: Settings
    records: tuple[Record, ...]

    @classmethod
    def of(cls, vessel: Vessel, stem: str, settings: Settings) -> "Dossier":
        """Raises VesselError with all that the rules, the certificates' dates and the draught marks find wrong."""
        problems = validity.problems(vessel)
        try:
            assignments = assign(vessel)
        except VesselError as error:
            raise VesselError([*error.faults, *map(vessel.source.locate, problems)]) from None
        if vessel.draught_marks:
            from generator import draught_marks

            problems += draught_marks.problems(vessel, assignments)
        if problems:
            raise VesselError(map(vessel.source.locate, problems))
        return cls(stem, vessel, settings, tuple(_records(vessel, assignments, settings)))

    @classmethod
    def load(cls, file: Path) -> "Dossier":
        """From a vessel file, with the settings of the register that it lies in."""
        register = Register.of_file(file)
        settings = load_settings(register)
        return cls.of(load_vessel(file, root=register.root), stem_of(file), settings)

    @property
    def ship(self) -> Vessel:
        """With the figures that her hull file gave her first load line."""
        return self.records[0].assignment.ship(self.vessel) if self.records else self.vessel

    @cached_property
    def studies(self) -> dict[Record, Study]:
        entries = zip(self.records, self.vessel.load_lines, strict=True)
        return {record: Study(self.vessel, entry, record.assignment) for record, entry in entries}

    def warnings(self) -> list[Fault]:
        """What `--strict` fails on: warnings, failed checks, a missed design draught, and whatever needs review."""
        own = self._located(
            lambda record: [
                *(Problem(check.field or "load_line", _failure(check)) for check in record.assignment.working.failures),
                *(Problem(each.field, f"needs review: {each.message}") for each in record.review),
                *self.studies[record].warnings(),
                *validity.doubts(record.entry),
                *_initials(record),
            ]
        )
        return [*warnings(self.vessel, tuple(record.assignment for record in self.records)), *own]

    def notes(self) -> list[Fault]:
        """Advice, on which nothing fails."""
        return self._located(lambda record: [Problem("load_line.certificate", RECALCULATED)] * record.recalculated)

    def _located(self, problems: Callable[[Record], Iterable[Problem]]) -> list[Fault]:
        locate = self.vessel.source.locate
        return [locate(each, index) for index, record in enumerate(self.records) for each in problems(record)]


def slugs(vessel: Vessel) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for entry in vessel.load_lines:
        seen[entry.rules] += 1
        yield entry.rules if seen[entry.rules] == 1 else f"{entry.rules}-{seen[entry.rules]}"


def _records(vessel: Vessel, assignments: tuple[Assignment, ...], settings: Settings) -> Iterator[Record]:
    for index, (slug, entry, assignment) in enumerate(zip(slugs(vessel), vessel.load_lines, assignments, strict=True)):
        try:
            yield Record.of(slug, assignment.ship(vessel), entry, assignment, settings)
        except Refusal as refusal:
            raise VesselError(vessel.source.locate(each, index) for each in refusal.problems) from None


def _initials(record: Record) -> Iterator[Problem]:
    authority, entry = record.authority, record.entry
    letters = "".join(filter(str.isalnum, authority.initials or "")) if authority else ""
    if not letters or not (fault := record.rules.initials_fault(letters)):
        return
    if entry.assigned and entry.assigned.authority:
        yield Problem("load_line.assigned.authority.initials", f"are {letters}, and {fault}; check her marks")
    elif entry.authority:
        yield Problem("load_line.authority.initials", f"are {letters}, and {fault}; correct them")
    else:
        yield Problem("load_line", f"takes the register's initials, {letters}, and {fault}; give it an `authority`")


def _failure(check: Check) -> str:
    return f"fails {check.clause}: {check.item} (required: {check.required_text}; provided: {check.provided_text})"
