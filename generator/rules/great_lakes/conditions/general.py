"""Conditions that have no figure, and the protection of the crew (46 CFR 45.103 to 45.115, 45.125 and others)."""

from dataclasses import replace

from generator.rules.great_lakes.conditions.positions import earned_deck
from generator.rules.great_lakes.conditions.record import LakesRecord
from generator.rules.great_lakes.fittings import Door, General, GuardRail, Passage
from generator.rules.great_lakes.units import inches
from generator.rules.shared.conditions.common import check_gaps_add_up
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets

DECLARATIONS = (
    Declaration("stability", "stability and stowage", "as the regulations require", "46 CFR 45.103"),
    Declaration("stability_information", "stability and loading information", "approved, on board", "46 CFR 45.105"),
    Declaration("hull_strength", "strength of the hull", "approved for her draught", "46 CFR 45.107"),
    Declaration("hull_fittings", "hull fittings", "secure and protected", "46 CFR 45.129"),
    Declaration("closures", "closures at or below the freeboard deck", "strong and watertight", "46 CFR 45.135"),
    Declaration("deck_openings", "manholes and flush scuttles", "covers attached or bolted", "46 CFR 45.141"),
    Declaration("closures", "closures above the freeboard deck", "strong and weathertight", "46 CFR 45.143"),
    Declaration("machinery_casings", "any machinery openings", "steel casings and covers", "46 CFR 45.149"),
    Declaration("deck_openings", "other deck openings", "within a house or companionway", "46 CFR 45.151"),
    Declaration("shell_fittings", "pipes, shell fittings and valves", "steel, or ductile", "46 CFR 45.153"),
)
DECKHOUSES = Declaration("deckhouses", "crew's deckhouses", "approved", "46 CFR 45.109")
END_BULKHEADS = Declaration("end_bulkheads", "superstructure end bulkheads", "stand boarding seas", "46 CFR 45.111")
TRUNK_RAILS = Declaration("rails_at_trunks", "guard abreast of trunks", "at least half open rails", "46 CFR 45.115(c)")
OPEN_ENDS = Declaration("open_superstructures", "freeing of open superstructures", "approved", "46 CFR 45.117(c)")
PORTS = Declaration("cargo_ports", "number of cargo ports", "the least, and approved", "46 CFR 45.137(b)")

DOOR = (
    Declaration("weathertight", "door", "weathertight, of steel", "46 CFR 45.113(a)"),
    Limit("sill", "sill", "≥", 12, "in", "46 CFR 45.113(c)"),
)

RAIL_HEIGHT = Limit("height", "height", "≥", 36, "in", "46 CFR 45.115(a)")
COURSES = Limit("courses", "courses", "≥", 3, "", "46 CFR 45.115(b)")
LOWEST_GAP = Limit("lowest_gap", "opening below the lowest course", "≤", 9, "in", "46 CFR 45.115(b)")
GAP = Limit("gap", "spacing of the other courses", "≤", 15, "in", "46 CFR 45.115(b)")
HIGH_STRAKE_IN = 8
OVER_HIGH_STRAKE = (
    replace(COURSES, title="courses, over a high sheer strake", value=2),
    replace(LOWEST_GAP, value=15, reading="A sheer strake 8 in high stands for the lowest course, with 15 in over it."),
)
SUITABLE = Declaration("suitable", "protection", "from quarters to working spaces", "46 CFR 45.125")


def check_general(record: LakesRecord, general: General, has_ports: bool) -> None:
    vessel = record.vessel
    applies = {
        DECKHOUSES: vessel.manned is not False,
        END_BULKHEADS: any(superstructure.enclosed for superstructure in vessel.superstructures),
        TRUNK_RAILS: bool(vessel.trunks),
        OPEN_ENDS: not all(superstructure.enclosed for superstructure in vessel.superstructures),
        PORTS: has_ports,
    }
    own = (rule for rule, needed in applies.items() if needed or getattr(general, rule.field) is not None)
    record.check(general, *sorted([*DECLARATIONS, *own], key=lambda rule: str(rule.clause)))


def check_door(record: LakesRecord, door: Door) -> None:
    kinds = {superstructure.kind for superstructure in record.vessel.superstructures}
    if door.superstructure and (door.superstructure not in kinds or door.kind != "superstructure"):
        record.problem("superstructure", "must be one of her superstructures, on a door of `kind: superstructure`")
    if door.kind == "superstructure":
        record.check(door, *DOOR)
    elif door.kind == "machinery_casing":
        record.check(door, *(replace(rule, clause="46 CFR 45.149(b)") for rule in DOOR))
    elif earned_deck(record, door) in (None, "freeboard"):
        if door.deck is None:
            record.default("deck", "the freeboard deck")
        clause = "46 CFR 45.151(a)"
        record.reading("A house that must equal an enclosed superstructure has its doors and sills.", clause)
        record.check(door, *(replace(rule, clause=clause) for rule in DOOR))
    else:
        record.check(door, replace(DOOR[0], clause="46 CFR 45.143"))


def check_guard_rail(record: LakesRecord, rail: GuardRail) -> None:
    record.check(rail, RAIL_HEIGHT)
    if not rail.bulwark:
        high = meets(inches(rail.sheer_strake or 0), "≥", HIGH_STRAKE_IN)
        record.check(rail, *(OVER_HIGH_STRAKE if high else (COURSES, LOWEST_GAP)), GAP)
        check_gaps_add_up(record, rail, GAP.clause, rail.sheer_strake or 0)


def check_passage(record: LakesRecord, passage: Passage) -> None:
    record.check(passage, replace(SUITABLE, title=passage.kind.replace("_", " ").replace("under deck", "passage")))
