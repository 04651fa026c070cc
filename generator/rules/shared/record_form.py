"""What each rule set knows of figures on record: its lines, its own keys, and which figures cannot both be right."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Generic, TypeVar

from generator.faults import Problem
from generator.rules.shared.assignment import Assignment, Line
from generator.rules.shared.draughts import AGREEMENT_MM
from generator.units import freeboard_text
from generator.vessel.assigned import Assigned
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

A = TypeVar("A", bound=Assigned)
D = TypeVar("D")
E = TypeVar("E", bound=LoadLine[Any])

Freeboards = dict[str, float]

FREEBOARDS = "load_line.assigned.freeboards"


@dataclass(frozen=True)
class Restored(Generic[D]):
    """A record, as its rules read it."""

    # With the lines that follow from an allowance.
    freeboards: Freeboards
    details: D
    # How far each line moves between sea water and fresh, where that is known.
    allowances: Mapping[str, float | None] = field(default_factory=dict)
    unmarked: tuple[str, ...] = ()
    imperial: bool = False


class RecordForm(ABC, Generic[A, E, D]):
    model: type[A]
    # The marks, as a message lists them.
    marks: str
    # The key of `hull` that holds the length which the certificate states.
    length_key = "length"

    @abstractmethod
    def usual_line(self, name: str) -> Line | None:
        """With its title and water, at no freeboard. None if these rules have no such line."""

    def principal(self, freeboards: Freeboards) -> str:
        return "S"

    def type_of(self, entry: E) -> str | None:
        """Her type, if the entry gives it."""
        given: str | None = getattr(entry, "type", None)
        return given

    def length_of(self, vessel: Vessel) -> float | None:
        length: float | None = getattr(vessel.hull, self.length_key)
        return length

    def wants(self, vessel: Vessel) -> Iterator[Problem]:
        """What a calculation would ask for next, once it had the hull's dimensions."""
        if not (self.length_of(vessel) or vessel.hull.waterline_length):
            yield Problem(f"hull.{self.length_key}", "is not given")

    @abstractmethod
    def restore(self, assigned: A, freeboards: Freeboards, vessel: Vessel, entry: E) -> Restored[D]:
        """`vessel` is the ship as on record. Only a record issued elsewhere may take anything from `entry`."""

    @abstractmethod
    def own_keys(self, assignment: Assignment[D], entry: E) -> dict[str, object]:
        """The keys of `model` that are not those of every record."""

    @abstractmethod
    def doubts(self, assignment: Assignment[D], draught_mm: float | None) -> Iterator[Problem]:
        """Figures that disagree. The draught is at the principal line, and may be approximate."""


def out_of_order(assignment: Assignment, names: Iterable[str]) -> Iterator[Problem]:
    """`names` run from the highest line to the lowest."""
    freeboards = assignment.freeboards_mm
    for upper, lower in pairwise(name for name in names if name in freeboards):
        if freeboards[upper] > freeboards[lower]:
            more, less = (freeboard_text(freeboards[name], assignment.imperial) for name in (upper, lower))
            message = f"{upper} should not lie below {lower}, but its freeboard is {more} against {less}"
            yield Problem(f"{FREEBOARDS}.{upper}", f"{message}; check both against the certificate")


def off_allowance(assignment: Assignment, fresh: str, salt: str, allowance: float | None) -> Iterator[Problem]:
    """A fresh water line lies above its salt water line by the allowance."""
    freeboards = assignment.freeboards_mm
    if fresh not in freeboards or salt not in freeboards:
        return
    if allowance is None:
        yield from out_of_order(assignment, (fresh, salt))
    elif abs(freeboards[salt] - allowance - freeboards[fresh]) > AGREEMENT_MM:
        added = abs(freeboards[salt] + allowance - freeboards[fresh]) <= AGREEMENT_MM
        cause = f"is {salt} with the allowance added, not subtracted" if added else "disagrees with the allowance"
        right, by = (freeboard_text(mm, assignment.imperial) for mm in (freeboards[salt] - allowance, allowance))
        yield Problem(f"{FREEBOARDS}.{fresh}", f"{cause}: {salt} less {by} is {right}; check the certificate")


def allowance_between(freeboards: Freeboards, fresh: str, salt: str) -> float | None:
    """The allowance that two lines imply, if they are the right way round."""
    implied = freeboards[salt] - freeboards[fresh] if fresh in freeboards and salt in freeboards else 0
    return implied if implied > 0 else None


def large_allowance(assignment: Assignment, key: str, draught_mm: float | None) -> Iterator[Problem]:
    """A wall-sided hull sinks a fortieth of her draught. Twice that is a slipped figure."""
    allowance = assignment.principal_line.density_allowance_mm
    if allowance and draught_mm and allowance > draught_mm / 20:
        yield Problem(f"load_line.assigned.{key}", "is over a twentieth of her draught; check the figure and its unit")
