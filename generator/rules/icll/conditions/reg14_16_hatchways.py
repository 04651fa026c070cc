"""Hatchways: Regs. 14 to 16, and LL64."""

from generator.rules.icll.conditions.reg13_positions import place_of, position_at, stern
from generator.rules.icll.conditions.reg15_16_cover_loads import Location, beam_load, cover_load
from generator.rules.icll.conditions.reg15_16_cover_strength import CRITERIA, check_beam, check_panel
from generator.rules.icll.credits.fittings import LOWER_COAMING, as_approved
from generator.rules.icll.fittings.clauses import Clause, cite, cite_alike
from generator.rules.icll.fittings.hatchways import (
    Battening,
    Boards,
    Hatchway,
    NonWeathertight,
)
from generator.rules.icll.fittings.place import Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit, Position, meets

HATCHWAYS = cite("Reg. 14; Reg. 15; Reg. 16")
STEEL_AND_GASKETS = ("weathertight", "watertight")
UNDER_TARPAULINS = ("pontoon", "portable_steel", "wood")
# The blocks of a hatchway's entry, and the kinds of cover that have them.
BLOCKS = {
    "panel": tuple(CRITERIA),
    "boards": ("wood",),
    "beams": ("portable_steel", "wood"),
    "battening": UNDER_TARPAULINS,
    "non_weathertight": ("non_weathertight",),
}

COAMING = Limit(
    "coaming", "coaming", "≥", (600, 450), "mm", cite("Reg. 14-1", "Reg. 15(1)", "Reg. 15(1)"), relaxable=True
)
GASKETS = Declaration("gasketed", "covers", "gaskets and clamps", cite("Reg. 16(1)", "Reg. 16(4)"))
TARPAULINS_GRANTED = Declaration("covers_approval", "tarpaulins in place of gaskets", "approved", Clause("Reg. 14(1)"))
BOARDS = (
    Limit("thickness", "thickness of wooden covers", "≥", 60, "mm", cite("Reg. 15(2)", "Reg. 15(3)")),
    Limit("span", "span of wooden covers", "≤", 1500, "mm", cite("Reg. 15(2)", "Reg. 15(3)")),
)
_CLEATS, _WEDGES = cite("Reg. 15(9)", "Reg. 15(10)"), cite("Reg. 15(10)", "Reg. 15(11)")
BATTENING = (
    Limit("bearing_width", "bearing surface", "≥", 65, "mm", cite("Reg. 15(1)", "Reg. 15(2)")),
    Limit("cleat_width", "width of cleats", "≥", 65, "mm", _CLEATS),
    Limit("cleat_spacing", "spacing of cleats", "≤", 600, "mm", _CLEATS),
    Limit("cleat_from_corner", "corner to first cleat", "≤", 150, "mm", _CLEATS),
    Limit("wedge_taper", "taper of wedges, 1 in", "≥", 6, "", _WEDGES),
    Limit("wedge_toe", "toe of wedges", "≥", 13, "mm", _WEDGES),
    Limit("tarpaulins", "layers of tarpaulin", "≥", 2, "", cite("Reg. 15(11)", "Reg. 15(12)")),
)
SECURINGS = cite("Reg. 15(12)", "Reg. 15(13)")
TWO_SECURINGS_OVER_MM = 1500

LL64 = cite_alike("LL64")
OPEN_COVERS_HATCHWAY = (
    Limit("coaming", "coaming", "≥", 600, "mm", LL64),
    Declaration("covers_approval", "non-weathertight covers", "approved", cite_alike("Reg. 14(2); LL64")),
)
OPEN_COVERS = (
    Limit("gap", "gap between panels", "≤", 50, "mm", LL64),
    Declaration("gaps_in_stability", "gaps in the stability calculations", "taken as unprotected openings", LL64),
    Declaration("gutters", "edges of panels", "labyrinths or gutter bars", LL64),
    Declaration("bilge_alarms", "bilge alarms", "fitted", LL64),
)

TANKER_COVERS = cite("Reg. 26(5)", "Reg. 26(4)", "Reg. 26(4)")
REDUCED_FREEBOARD_COVERS = Clause("Reg. 27(8)", "Reg. 27(8)", "Reg. 27")
FREEBOARD_COVERS = Clause("Reg. 27(6); Reg. 40(2)", "Reg. 27(6); Reg. 40", "Reg. 27(10); Reg. 40")
# From the best to the worst, in the terms of the freeboard calculation.
COVER_GRADES = ("weathertight", "pontoon", "portable")
GRADE_OF = {"pontoon": "pontoon", "portable_steel": "portable", "wood": "portable"}


def check_hatchway(record: ConventionRecord, hatch: Hatchway) -> None:
    _contradictions(record, hatch)
    place = place_of(record, hatch, height_counts=hatch.covers == "non_weathertight")
    position = position_at(record, place.raised(record.raised))
    location = _location(record, place, position)
    if hatch.covers == "non_weathertight":
        _non_weathertight(record, hatch, location)
    else:
        record.check(hatch, as_approved(record, hatch, COAMING, LOWER_COAMING, position), position=position)
        record.check(hatch, GASKETS if hatch.covers in STEEL_AND_GASKETS else TARPAULINS_GRANTED)
    # Reg. 2(6) does not reach Regs. 26 and 27.
    _suits_freeboard(record, hatch, place.found(record)[0] if record.raised else position)
    _strength(record, hatch, location)
    if hatch.covers in UNDER_TARPAULINS:
        _battening(record, hatch.battening)


def _contradictions(record: ConventionRecord, hatch: Hatchway) -> None:
    for block, kinds in BLOCKS.items():
        if getattr(hatch, block) is not None and hatch.covers not in kinds:
            record.problem(block, f"does not go with `covers: {hatch.covers}`; remove it, or correct `covers`")
    midpoint = hatch.panel.midpoint if hatch.panel else None
    if midpoint is not None and not (hatch.from_forward_perpendicular or 0) <= midpoint <= stern(record):
        record.problem("panel.midpoint", "lies outside the hatchway; measure it from the forward perpendicular")


def _location(record: ConventionRecord, place: Place, position: Position) -> Location:
    if record.revised and record.assumed_deck and not record.raised and place.deck and not place.position:
        title = "position of the covers, from the assumed deck"
        position = position_at(record, place.raised(record.assumed_deck), title)
    return Location(position, place.distance, place.height or 0, record.assumed_deck)


def _non_weathertight(record: ConventionRecord, hatch: Hatchway, location: Location) -> None:
    container_ship = None if record.kind is None else record.kind == "container_ship"
    record.declare("kind of ship", "container ship", container_ship, LL64, (record.kind or "").replace("_", " "))
    source = f"{location.standard_heights_asked(record)} * hsm"
    least = record.step("least height of the deck", source, LL64, record.dimensions.standard_height, unit="m").value
    known = hatch.deck_height is not None or hatch.deck == "freeboard"
    record.measure("height of the deck", "≥", least, location.height if known else None, "m", LL64)
    record.check(hatch, *OPEN_COVERS_HATCHWAY)
    record.check(hatch.non_weathertight or NonWeathertight(), *OPEN_COVERS)


def _suits_freeboard(record: ConventionRecord, hatch: Hatchway, position: Position) -> None:
    """The freeboard was calculated for a kind of cover. A worse one undoes it."""
    ship, provided = record.ship, hatch.covers.replace("_", " ")
    grade = GRADE_OF.get(hatch.covers, "weathertight")
    if ship.type == "A" and position == 1:
        met = hatch.covers == "watertight"
        record.declare("covers for type A", "watertight, of steel", met, TANKER_COVERS, provided)
    elif grade != "weathertight" and ship.type in ("B-60", "B-100"):
        record.declare(f"covers for type {ship.type}", "weathertight steel", False, REDUCED_FREEBOARD_COVERS, provided)
    elif grade != "weathertight" and position == 1:
        met = COVER_GRADES.index(grade) <= COVER_GRADES.index(ship.hatch_covers)
        required = f"no worse than the {ship.hatch_covers} covers it allows for"
        record.declare("covers against the freeboard", required, met, FREEBOARD_COVERS, provided)


def _strength(record: ConventionRecord, hatch: Hatchway, location: Location) -> None:
    if hatch.covers == "wood":
        record.check(hatch.boards or Boards(), *BOARDS)
    else:
        criteria = CRITERIA[hatch.covers]
        load = cover_load(record, location, hatch.panel.midpoint if hatch.panel else None).value
        if hatch.panel is None:
            record.measure("design load, and the cover's strength", "≥", load, None, "t/m²", criteria.clause)
        else:
            check_panel(record.within("panel"), hatch.panel, criteria, load)
    if hatch.covers in BLOCKS["beams"]:
        load, beams = beam_load(record, location.position).value, record.within("beams", f"{record.name}, beams")
        if hatch.beams is None:
            beams.measure("design load, and their strength", "≥", load, None, "t/m²", CRITERIA["beams"].clause)
        else:
            check_beam(beams, hatch.beams, CRITERIA["beams"], load)


def _battening(record: ConventionRecord, battening: Battening | None) -> None:
    if battening is None:
        record.declare("bearings, cleats, wedges and tarpaulins", "as the rule asks", None, cite("Reg. 15"))
        return
    record.check(battening, *BATTENING)
    length = battening.section_length
    if length is None:
        record.default("battening.section_length", "over 1.5 m")
    long = length is None or meets(length, ">", record.millimetres(TWO_SECURINGS_OVER_MM))
    record.measure("securings to each section", "≥", 2 if long else 1, battening.securings, "", SECURINGS)
