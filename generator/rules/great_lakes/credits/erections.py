"""Enclosure, an intact front, set-in sides and trunks (46 CFR 45.3, 45.59 and 45.61)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar

from generator.rounding import plain
from generator.rules.great_lakes.conditions.general import check_door
from generator.rules.great_lakes.conditions.hatchways import check_hatchway, check_trunk_coaming
from generator.rules.great_lakes.conditions.positions import stands_on
from generator.rules.great_lakes.credits.case import CONDITIONS, Case, failures
from generator.rules.great_lakes.fittings import Door
from generator.rules.shared.arrangement import covers, extent_of
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition
from generator.rules.shared.facts.ship import Finding
from generator.sheet import Symbol
from generator.units import METRES_PER_FOOT
from generator.vessel.superstructure import Superstructure, Trunk

T = TypeVar("T")


@dataclass(frozen=True)
class ErectionClaim(Generic[T]):
    """A superstructure or a trunk, and its place in the file."""

    case: Case
    given: T
    field: str
    Hs: Symbol


def _bulkheads(claim: ErectionClaim[Superstructure]) -> Iterator[Finding]:
    case, general = claim.case, claim.case.conditions.general
    yield Finding(True, "enclosed", f"{claim.field}.enclosed")
    if general and general.end_bulkheads is False:
        yield Finding(False, "weak end bulkheads", f"{CONDITIONS}.general.end_bulkheads")
    for field, door in _doors(claim):
        yield from failures(case, claim.Hs, field, door.name, partial(check_door, door=door))


def _doors(claim: ErectionClaim[Superstructure]) -> Iterator[tuple[str, Door]]:
    """A door that names no superstructure may be in any that is not said to be without openings."""
    doorless = claim.given.intact_front and len(claim.case.vessel.superstructures) > 1
    for field, door in claim.case.listed("doors"):
        mine = door.superstructure == claim.given.kind if door.superstructure else not doorless
        if door.kind == "superstructure" and mine:
            yield field, door


def _other_access(claim: ErectionClaim[Superstructure]) -> Iterator[Finding]:
    if claim.given.kind in ("bridge", "poop"):
        yield Finding(True, "enclosed", f"{claim.field}.enclosed")
        for field, door in _doors(claim):
            if door.other_access is False:
                yield Finding(False, f"{door.name} is the only way in", f"{field}.other_access")


def _no_openings(claim: ErectionClaim[Superstructure]) -> Iterator[Finding]:
    yield Finding(True, "intact", f"{claim.field}.intact_front")
    if claim.given.tonnage_opening:
        yield Finding(False, "a tonnage opening", f"{claim.field}.tonnage_opening")
    for field, door in _doors(claim):
        yield Finding(False, f"a door: {door.name}", field)


def _near_the_shell(claim: ErectionClaim[Superstructure]) -> Iterator[Finding]:
    breadth, set_in = claim.case.vessel.hull.breadth, claim.given.set_in
    if set_in:
        share = 100 * ((set_in.ship_breadth or breadth) - set_in.breadth) / 2 / breadth
        yield Finding(meets(share, "≤", 4), f"{plain(share, 5)} % of B", f"{claim.field}.set_in.breadth")


def _efficient(claim: ErectionClaim[Trunk]) -> Iterator[Finding]:
    yield Finding(True, "efficient", f"{claim.field}.efficient")


def _hatchways(claim: ErectionClaim[Trunk]) -> Iterator[Finding]:
    case, trunk = claim.case, claim.given
    yield from _efficient(claim)
    coaming = partial(check_trunk_coaming, trunk=trunk, approval=case.entry.trunk_coaming_approval)
    yield from failures(case, claim.Hs, f"{claim.field}.hatch_coaming", "", coaming)
    for field, hatchway in case.listed("hatchways"):
        if stands_on(hatchway, trunk, case.L):
            yield from failures(case, claim.Hs, field, hatchway.name, partial(check_hatchway, hatchway=hatchway))
    if (general := case.conditions.general) and general.closures is False:
        yield Finding(False, "weak or leaking closures", f"{CONDITIONS}.general.closures")


def _platform(claim: ErectionClaim[Trunk]) -> Iterator[Finding]:
    yield from _efficient(claim)
    if claim.case.conditions.guard_rails == ():
        yield Finding(False, "she has no guard rails", f"{CONDITIONS}.guard_rails")


def _gangways(claim: ErectionClaim[Trunk]) -> Iterator[Finding]:
    vessel, passages = claim.case.vessel, claim.case.conditions.passages
    yield from _efficient(claim)
    length_m = claim.case.L.value * METRES_PER_FOOT
    extents = [extent_of(superstructure, length_m) for superstructure in vessel.superstructures]
    extents += [(trunk.aft_end, trunk.aft_end + trunk.length) for trunk in vessel.trunks]
    detached = not covers(extents, (min(start for start, _ in extents), max(end for _, end in extents)))
    if detached and passages is not None and not any(passage.kind.endswith("gangway") for passage in passages):
        yield Finding(False, "no gangway is listed", f"{CONDITIONS}.passages")


ENCLOSURE = Credit[ErectionClaim[Superstructure]](
    "Enclosure",
    (
        Precondition("46 CFR 45.3(j); 46 CFR 45.113", "strong ends, weathertight doors and 12 in sills", _bulkheads),
        Precondition("46 CFR 45.59(j)", "another way in while the bulkhead doors are shut", _other_access),
    ),
    "It counts as open.",
)
INTACT_FRONT = Credit[ErectionClaim[Superstructure]](
    "Intact front",
    (Precondition("46 CFR 45.59(f)", "no openings in the front bulkhead", _no_openings),),
    "Its length is reduced in the ratio of its height to the standard.",
)
SET_IN = Credit[ErectionClaim[Superstructure]](
    "Bow height with set-in sides",
    (Precondition("46 CFR 45.3(i); 46 CFR 45.69(c)", "sides at most 4 % of B inboard", _near_the_shell),),
    "The set-in part is no superstructure, and gives no bow height.",
)
TRUNK = Credit[ErectionClaim[Trunk]](
    "Deduction",
    (
        Precondition("46 CFR 45.61(c)(1), (2)", "as strong as a superstructure, over a closed deck", _efficient),
        Precondition("46 CFR 45.61(c)(3)", "coamings and covers to 45.143 to 45.147", _hatchways),
        Precondition("46 CFR 45.61(c)(4)", "a working platform with guard rails", _platform),
        Precondition("46 CFR 45.61(c)(5)", "gangways to detached trunks and superstructures", _gangways),
    ),
    "The trunk has no effective length.",
)
