"""An enclosed superstructure, against her doors (Regs. 3(10), 12 and 18(5))."""

import re
from collections.abc import Iterator

from generator.rounding import plain
from generator.rules.icll.case import Case
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.icll.fittings.clauses import INCHES
from generator.rules.icll.fittings.openings import Door
from generator.rules.shared.arrangement import extent_of
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition, declared
from generator.rules.shared.facts.ship import Finding
from generator.units import MM_PER_INCH

_SILL_MM, _SILL_WITHOUT_ACCESS_MM = 380, 600
_NAMES = {"forecastle": r"forecastle|fo'?c'?s'?le", "bridge": "bridge", "poop": "poop", "raised_quarterdeck": "quarter"}


def _opens_into(case: Case, door: Door) -> list[int]:
    """The superstructures that the door may belong to: by its deck, then its name, then its place."""
    every = case.vessel.superstructures
    found = [n for n, each in enumerate(every) if door.deck != "superstructure" or each.superimposed]
    found = [n for n in found if door.deck != "freeboard" or not every[n].superimposed]
    if door.deck == "raised_quarterdeck":
        found = [n for n in found if every[n].kind != "raised_quarterdeck"]
    if kinds := [kind for kind, name in _NAMES.items() if re.search(name, door.name.lower())]:
        found = [n for n in found if every[n].kind in kinds] or found
    if door.from_forward_perpendicular is None or len(kinds) > 1:
        return found
    place = case.length_m - door.from_forward_perpendicular
    away = {n: min(abs(place - end) for end in extent_of(every[n], case.length_m)) for n in found}
    return [n for n in found if meets(away[n], "≤", min(away.values()))]


def _doors(claim: Claim, surely: bool = False) -> Iterator[tuple[Door, str]]:
    for number, door in enumerate(claim.conditions.doors or ()):
        owners = _opens_into(claim.case, door) if door.kind == "superstructure" else []
        if claim.index in owners and not (surely and owners[1:]):
            if owners[1:]:
                text = "A door that neither its name nor its place ties to one superstructure counts against each."
                claim.case.sheet.reading(text, clause="Reg. 3(10)")
            yield door, f"{CONDITIONS}.doors[{number}]"


def _lower(case: Case, sill: float, least_mm: int) -> bool:
    return meets(sill, "<", INCHES[least_mm] * MM_PER_INCH if case.measure.name == "imperial" else least_mm)


def _closed(claim: Claim) -> Iterator[Finding]:
    yield from claim.denied("general", "end_bulkheads")
    for door, field in _doors(claim):
        if door.weathertight is False:
            yield Finding(False, f"{door.name}: not weathertight", f"{field}.weathertight")
        if door.sill is not None:
            met = not _lower(claim.case, door.sill, _SILL_MM)
            yield Finding(met, f"{door.name}: sill {plain(door.sill)} mm", f"{field}.sill")


def _another_way_in(claim: Claim) -> Iterator[Finding]:
    case, each = claim.case, claim.case.vessel.superstructures[claim.index]
    if each.kind not in ("bridge", "poop") or each.superimposed:
        return
    low = [found for found in _doors(claim) if found[0].sill and _lower(case, found[0].sill, _SILL_WITHOUT_ACCESS_MM)]
    for door, field in low:
        if door.access_from_above is False:
            yield Finding(False, f"{door.name}: sill {plain(door.sill or 0)} mm, and no such access", f"{field}.sill")
        else:
            yield declared(door.access_from_above, f"{field}.access_from_above")


def _no_door(claim: Claim) -> Iterator[Finding]:
    return (Finding(False, door.name, field) for door, field in _doors(claim, surely=True))


ENCLOSED = Credit[Claim](
    "Enclosure",
    (
        Precondition("Reg. 3(10); Reg. 12", "strong bulkheads, and weathertight doors on 380 mm sills", _closed),
        Precondition(
            lambda claim: claim.case.cite("Reg. 3(10)", revised="Reg. 3(10); Reg. 18(5)"),
            "access from the deck above, or 600 mm sills",
            _another_way_in,
        ),
    ),
    "It is calculated as not enclosed.",
)
INTACT_FRONT = Credit[Claim](
    "Intact front",
    (Precondition("Reg. 35(4)", "no door in the front bulkhead", _no_door),),
    "It counts as a poop.",
)
