"""Everything that one vessel's page and documents are made from."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from generator.faults import Fault, Problem, VesselError
from generator.register import validity
from generator.register.location import Register, stem_of
from generator.register.settings import Settings, load_settings
from generator.rules.assign import assign, warnings
from generator.rules.assignment import Assignment
from generator.rules.registry import RuleSet, rule_set
from generator.sheet import Check
from generator.vessel.load_line import Authority, LoadLine
from generator.vessel.model import Vessel
from generator.vessel_file import load_vessel

if TYPE_CHECKING:
    from generator.drawing.marking import Marking, Side


@dataclass(frozen=True)
class Record:
    """One load line. Its files are named `<slug>-calculation.pdf` and so on."""

    slug: str
    entry: LoadLine
    rules: RuleSet
    assignment: Assignment
    authority: Authority | None
    # Laid out on first use, and shared by her page, drawings and documents.
    markings: "dict[Side, Marking]" = field(default_factory=dict, compare=False, repr=False, init=False)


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
            from generator.rules import draught_marks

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

    def warnings(self) -> list[Fault]:
        """What `--strict` fails on: the rules' warnings and the checks that fail."""
        failures = (
            self.vessel.source.locate(Problem("load_line", _failure(check)), index)
            for index, record in enumerate(self.records)
            for check in record.assignment.working.failures
        )
        return [*warnings(self.vessel, tuple(record.assignment for record in self.records)), *failures]


def _records(vessel: Vessel, assignments: tuple[Assignment, ...], settings: Settings) -> Iterator[Record]:
    seen: Counter[str] = Counter()
    for entry, assignment in zip(vessel.load_lines, assignments, strict=True):
        seen[entry.rules] += 1
        slug = entry.rules if seen[entry.rules] == 1 else f"{entry.rules}-{seen[entry.rules]}"
        yield Record(slug, entry, rule_set(entry.rules), assignment, entry.authority or settings.authority)


def _failure(check: Check) -> str:
    return f"fails {check.clause}: {check.item} (required: {check.required_text}; provided: {check.provided_text})"
