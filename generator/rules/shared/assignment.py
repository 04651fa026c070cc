"""The result of applying a rule set."""

from dataclasses import dataclass, field
from datetime import date
from itertools import groupby
from typing import TYPE_CHECKING, Any, Generic, Literal

from typing_extensions import TypeVar

from generator.faults import Problem
from generator.sheet import Check, Default, Key, Note, Sheet, Status, Step

if TYPE_CHECKING:
    from generator.rules.shared.hull_result import FromHull
    from generator.vessel.model import Vessel

D = TypeVar("D", default=Any, covariant=True)


@dataclass(frozen=True)
class Line:
    """One load line. Its freeboard runs from the upper edge of the deck line to its own upper edge."""

    name: str
    title: str
    freeboard_mm: float
    water: Literal["salt", "fresh"] = "salt"
    marked: bool = True
    # Dates or service in which the line applies, where the rules give them.
    applies: str = ""
    # Tonnes per centimetre in sea water at this line, where the hydrostatics give it.
    tpc: float | None = None
    # How far the line moves between sea water and fresh, where the rules give that.
    density_allowance_mm: float | None = None


@dataclass(frozen=True)
class Fact:
    """A result, ready to print."""

    label: str
    text: str
    # For an input, its key in the vessel file.
    field: str = ""


@dataclass(frozen=True)
class Constraint:
    """The freeboard that one requirement, on its own, asks of the principal line. The greatest governs."""

    label: str
    freeboard_mm: float

    @classmethod
    def of_limit(cls, reason: str, freeboard_mm: float) -> "Constraint":
        return cls(f"Limit from {reason}", freeboard_mm)

    @classmethod
    def of_cause(cls, cause: str, freeboard_mm: float) -> "Constraint":
        """The constraint named by a phrase that follows "governed by"."""
        label = cause.removeprefix("the ")
        return cls(label[0].upper() + label[1:], freeboard_mm)


@dataclass(frozen=True)
class Working:
    """The finished sheet."""

    steps: tuple[Step, ...] = ()
    checks: tuple[Check, ...] = ()
    defaults: tuple[Default, ...] = ()
    readings: tuple[Note, ...] = ()
    decisions: tuple[Note, ...] = ()
    warnings: tuple[Problem, ...] = ()
    # References that name no document, and how each was read.
    doubts: tuple[Problem, ...] = ()

    @classmethod
    def of(cls, sheet: Sheet) -> "Working":
        return cls(
            tuple(sheet.steps),
            tuple(sorted(sheet.checks, key=lambda check: not check.credit)),
            tuple(sheet.defaults),
            tuple(sheet.readings),
            tuple(sheet.decisions),
            tuple(sheet.warnings),
        )

    @property
    def step_sections(self) -> list[tuple[str, list[Step]]]:
        return [(title, list(steps)) for title, steps in groupby(self.steps, lambda step: step.section)]

    @property
    def check_sections(self) -> list[tuple[str, list[Check]]]:
        return [(title, list(checks)) for title, checks in groupby(self.checks, lambda check: check.section)]

    @property
    def key(self) -> Key:
        return Key.of(self.steps, self.checks)

    @property
    def conditions(self) -> tuple[Check, ...]:
        """Without the preconditions that she meets or does not declare: a few of those must not look like a record."""
        return tuple(check for check in self.checks if not check.credit or check.status is Status.FAIL)

    @property
    def undeclared(self) -> tuple[Check, ...]:
        """The preconditions that her credits rest on, and her file does not speak to."""
        return tuple(check for check in self.checks if check.credit and check.status is Status.NOT_DECLARED)

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.status is Status.FAIL)


@dataclass(frozen=True)
class Deadline:
    """A last day that the calculation sets, apart from the term of a certificate."""

    day: date
    # What falls due, as a title; and why, as words that can follow "more than".
    title: str
    basis: str
    # Her freeboards hold no longer. If false, only part of her service ends.
    ends_all: bool = True


@dataclass(frozen=True)
class Block:
    """A superstructure or trunk in profile. Metres, from the after perpendicular and above the deck."""

    label: str
    start: float
    end: float
    height: float
    base: float = 0.0
    counts: bool = True


@dataclass(frozen=True)
class Profile:
    """What the profile sketch shows. Sheer is (metres from the after perpendicular, millimetres)."""

    sheer: tuple[tuple[float, float], ...]
    standard_sheer: tuple[tuple[float, float], ...]
    blocks: tuple[Block, ...]


@dataclass(frozen=True, kw_only=True)
class Assignment(Generic[D]):
    """Freeboards and their working. Distances are millimetres, whatever the file's units.

    With figures on record, the lines are those. Whatever the record does not say is then None.
    """

    rules: str
    # The ship's type under the rules, as printed: "B", "B-60".
    type: str | None
    # The documents are in feet and inches.
    imperial: bool = False
    length_m: float | None
    minimum_summer_mm: float | None
    # From the highest line to the lowest.
    lines: tuple[Line, ...]
    # The line through the centre of the ring or diamond.
    principal: str
    # What set the principal line, as a phrase that follows "Governed by".
    governed_by: str
    # Top of keel to the upper edge of the deck line.
    deck_line_depth_mm: float | None
    # Upper edge of the deck line above the top of the deck at side; negative below.
    deck_line_above_deck_mm: float | None
    # None where the file does not give it; extreme draughts are then not stated.
    keel_plate_mm: float | None
    # Underside of the keel to the deck line, where that is on record.
    extreme_depth_mm: float | None = None
    # Where along the ship the mark goes, as a phrase.
    mark_position: str = "amidships"
    # The corrections that make up the minimum, and other headline results.
    summary: tuple[Fact, ...] = ()
    # Empty for figures on record.
    constraints: tuple[Constraint, ...] = ()
    certificate_notes: tuple[str, ...] = ()
    profile: Profile | None = None
    deadlines: tuple[Deadline, ...] = ()
    # Whatever else this rule set's own marks and certificate need.
    details: D
    working: Working
    # For figures on record: today's calculation, or else what stops one from being made.
    check: "Calculation[D] | None" = None
    unchecked: tuple[Problem, ...] = ()
    # What the calculation took from her hull file.
    from_hull: "FromHull | None" = field(default=None, repr=False, compare=False)

    def ship(self, typed: "Vessel") -> "Vessel":
        """The vessel as the calculation saw her: with the figures that her hull file gave."""
        return self.from_hull.vessel if self.from_hull else typed

    @property
    def calculation(self) -> "Calculation[D] | None":
        return self.check

    @property
    def freeboards_mm(self) -> dict[str, float]:
        return {line.name: line.freeboard_mm for line in self.lines}

    @property
    def principal_line(self) -> Line:
        return next(line for line in self.lines if line.name == self.principal)

    def moulded_draught_mm(self, line: Line) -> float | None:
        return None if self.deck_line_depth_mm is None else self.deck_line_depth_mm - line.freeboard_mm

    def extreme_draught_mm(self, line: Line) -> float | None:
        if self.extreme_depth_mm is not None:
            return self.extreme_depth_mm - line.freeboard_mm
        moulded = self.moulded_draught_mm(line)
        return None if moulded is None or self.keel_plate_mm is None else moulded + self.keel_plate_mm

    def above_principal_mm(self, line: Line) -> float:
        return self.principal_line.freeboard_mm - line.freeboard_mm


@dataclass(frozen=True, kw_only=True)
class Calculation(Assignment[D]):
    """What the rules give today."""

    type: str
    length_m: float
    minimum_summer_mm: float
    deck_line_depth_mm: float
    deck_line_above_deck_mm: float

    @property
    def calculation(self) -> "Calculation[D]":
        return self

    def moulded_draught_mm(self, line: Line) -> float:
        return self.deck_line_depth_mm - line.freeboard_mm
