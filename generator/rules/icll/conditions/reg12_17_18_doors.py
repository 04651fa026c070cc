"""Doors and their sills: Regs. 12, 17 and 18."""

import re
from dataclasses import replace

from generator.rules.icll.conditions.reg13_positions import place_of, position_at
from generator.rules.icll.credits.fittings import SINGLE_DOOR, SUPERSTRUCTURE_SILL, earns
from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.openings import Door
from generator.rules.icll.fittings.place import Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets
from generator.rules.shared.facts.decks import END_SLACK

DOORS = cite("Reg. 12; Reg. 17; Reg. 18")
COMPANIONWAY = cite("Reg. 18(4)", "Reg. 18(3)")
SILLS = {
    "superstructure": Limit("sill", "sill", "≥", 380, "mm", cite("Reg. 12(3)", "Reg. 12(2)")),
    "machinery_casing": Limit("sill", "sill", "≥", (600, 380), "mm", cite("Reg. 17(1)")),
    "companionway": Limit("sill", "sill", "≥", (600, 380), "mm", COMPANIONWAY),
    "deckhouse": Limit(
        "sill", "sill", "≥", (600, 380), "mm", COMPANIONWAY,
        reading="Where the text sets no sill for a deckhouse that shelters a way below, a companionway's is asked.",
    ),
}  # fmt: skip
HOUSE_WITH_ACCESS = Limit("sill", "sill, with access from above", "≥", 380, "mm", Clause("Reg. 18(5)"))
HOUSE_WITHOUT_ACCESS = Limit("sill", "sill, with no access from above", "≥", 600, "mm", Clause("Reg. 18(6)"))
POOP_WITHOUT_ACCESS = replace(HOUSE_WITHOUT_ACCESS, clause=Clause("Reg. 18(5)"))
DOUBLE_DOORS = (
    Limit("sill", "outer sill of the unprotected casing", "≥", 600, "mm", Clause("Reg. 17(2)")),
    Limit("inner_sill", "inner sill of the unprotected casing", "≥", 230, "mm", Clause("Reg. 17(2)")),
)
CONSTRUCTION = (
    Declaration("weathertight", "door", "weathertight, of steel", cite("Reg. 12(1)")),
    Declaration("opens_outwards", "swing", "opens outwards", Clause("Reg. 12(2)"), relaxable=True),
)


def check_door(record: ConventionRecord, door: Door) -> None:
    place = place_of(record, door).raised(record.raised)
    if door.kind == "superstructure" and _opens_into_superstructure(record, door):
        record.check(door, _superstructure_sill(record, door, place))
    elif door.kind == "machinery_casing" and _needs_double_doors(record, door):
        record.check(door, *DOUBLE_DOORS)
    elif record.revised and door.kind in ("deckhouse", "superstructure") and place.deck == "freeboard":
        if door.access_from_above is None:
            record.default("access_from_above", "none")
        record.check(door, HOUSE_WITH_ACCESS if door.access_from_above else HOUSE_WITHOUT_ACCESS)
    else:
        kind = "deckhouse" if door.kind == "superstructure" else door.kind
        record.check(door, SILLS[kind], position=position_at(record, place))
    record.check(door, *CONSTRUCTION)


def _opens_into_superstructure(record: ConventionRecord, door: Door) -> bool:
    return not record.falls_short(door, SILLS["deckhouse"]) or earns(record, door, SUPERSTRUCTURE_SILL)


def _superstructure_sill(record: ConventionRecord, door: Door, place: Place) -> Limit:
    upper_tier = place.deck == "superstructure" or place.position == "2"
    if record.revised and door.access_from_above is False and not upper_tier and not _in_forecastle(record, door):
        return POOP_WITHOUT_ACCESS
    return SILLS["superstructure"]


def _in_forecastle(record: ConventionRecord, door: Door) -> bool:
    """A forecastle needs no way in from above. The door's place shows that it is one's; failing that, its name."""
    every, place = record.vessel.superstructures, door.from_forward_perpendicular
    forecastles = [each.length or 0 for each in every if each.kind == "forecastle"]
    if len(forecastles) in (0, len(every)):
        return bool(forecastles)
    if place is not None:
        return meets(place, "≤", max(forecastles) + END_SLACK * record.ship.length)
    return "forecastle" in door.name.lower() and not re.search("poop|bridge", door.name.lower())


def _needs_double_doors(record: ConventionRecord, door: Door) -> bool:
    if not record.revised or record.ship.type == "B":
        return False
    if door.casing_protected is None:
        record.default("casing_protected", "not protected")
    return not (door.casing_protected and earns(record, door, SINGLE_DOOR))
