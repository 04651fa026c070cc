"""Everything that one vessel's page and documents are made from."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator.design.study import Study
from generator.faults import Fault, Problem, Refusal, VesselError
from generator.register import validity
from generator.register.addresses import is_issued, slugs
from generator.register.declarations import rests_on_undeclared
from generator.register.digests import ship_alterations
from generator.register.location import Register, stem_of
from generator.register.record import Record
from generator.register.settings import Settings, load_settings
from generator.register.validity.in_force import switches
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
                *self._in_force(record),
                *_initials(record),
                *(rests_on_undeclared(record) if self.settings.declarations == "required" else ()),
            ]
        )
        # An altered event is found with each load line, and also if she has none.
        own += [self.vessel.source.locate(problem) for problem in ship_alterations(self.vessel) if not self.records]
        return list(dict.fromkeys([*warnings(self.vessel, tuple(record.assignment for record in self.records)), *own]))

    def certificate_numbers(self) -> list[tuple[str, str, str, int]]:
        """The issuer and number of each present certificate, with the field and line of that number."""
        found = []
        for index, entry in enumerate(self.vessel.load_lines):
            for key, certificate in (("certificate", entry.certificate), ("exemption", entry.exemption)):
                if certificate and certificate.authority and certificate.number:
                    field = f"load_lines[{index}].{key}.number"
                    found.append((certificate.authority, certificate.number, field, self.vessel.source.line(field)))
        return found

    def notes(self) -> list[Fault]:
        """Advice, on which nothing fails."""
        return self._located(self._notes)

    def _notes(self, record: Record) -> Iterator[Problem]:
        yield from record.assignment.working.doubts
        if self.settings.declarations == "advised":
            yield from rests_on_undeclared(record)
        if record.recalculated:
            yield Problem("load_line.certificate", RECALCULATED)
        entry, above = record.entry, self.vessel.load_lines[: self.records.index(record)]
        if is_issued(entry) and not entry.address and any(e.rules == entry.rules and not is_issued(e) for e in above):
            advice = "to publish it under another number, write that as its `address`"
            yield Problem("load_line", f"is issued, so it has the address `{record.slug}` before any study; {advice}")

    def _in_force(self, record: Record) -> Iterator[Problem]:
        """Once a change is recorded, `in_force` only repeats it."""
        entry = self.vessel.load_lines[self.records.index(record)]
        if switches(self.vessel, entry) and entry.in_force is not None and entry.in_force != record.life.in_force:
            message = "is not what the last recorded change says, and that stands; use `loadline record switch`"
            yield Problem("load_line.in_force", message)

    def _located(self, problems: Callable[[Record], Iterable[Problem]]) -> list[Fault]:
        locate = self.vessel.source.locate
        return [locate(each, index) for index, record in enumerate(self.records) for each in problems(record)]


def _records(vessel: Vessel, assignments: tuple[Assignment, ...], settings: Settings) -> Iterator[Record]:
    for index, (slug, entry, assignment) in enumerate(zip(slugs(vessel), vessel.load_lines, assignments, strict=True)):
        try:
            yield Record.of(slug, vessel, entry, assignment, settings)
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
