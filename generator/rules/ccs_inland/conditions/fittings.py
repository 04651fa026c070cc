"""What chapter 3 asks of each kind of fitting."""

from dataclasses import dataclass

from generator.rounding import DUST_PLACES, plain
from generator.rules.ccs_inland import fittings as model
from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.conditions.limits import Clearance, Has, Least, Limit, Survey, Worked
from generator.rules.ccs_inland.grades import most_exacting
from generator.rules.ccs_inland.ship import Level
from generator.sheet import Reason, Symbol


@dataclass(frozen=True)
class Fittings:
    """One list under `conditions`."""

    key: str
    noun: str
    section: str
    clause: str
    limits: tuple[Limit, ...]


def _inside_hatchway(survey: Survey, name: str, hatchway: model.InlandHatchway) -> None:
    sheet, item, clause = survey.sheet, f"{name}: coaming", "CCS 3.2.1.2"
    sheet.reading("A hatchway is within 0.2 B if all of it lies that near the centreline.", clause=clause)
    offset, reach = hatchway.from_centreline, 0.2 * survey.size.B.value
    if hatchway.cover == "weathertight":
        sheet.declared(item, "50 mm, or a weathertight cover", True, clause=clause, provided="weathertight cover")
    elif offset is not None and round(offset, DUST_PLACES) <= round(reach, DUST_PLACES):
        item, because = f"{name}: distance from the centreline", "within 0.2 B it needs no coaming"
        sheet.at_most(item, reach, offset, clause=clause, unit="m", because=because)
    else:
        sheet.at_least(item, 50, hatchway.coaming, clause=clause, unit="mm")


def _air_pipe_height(survey: Survey, pipe: model.InlandAirPipe) -> tuple[float, Reason]:
    height, why = survey.tabulated(tables.AIR_PIPE)
    if survey.Hpipe is None or not pipe.keeps_water_out:
        return height, why
    return survey.Hpipe.value, (f"{plain(height)} mm reduced by CCS 3.2.4.3", why)


def reduced_air_pipe_height(survey: Survey) -> Symbol:
    """The height that spare freeboard allows a pipe that keeps water out."""
    sheet, clause = survey.sheet, "CCS 3.2.4.3"
    highest = (survey.levels[0].service.grade, most_exacting(survey.grades))
    level = max(
        (level for level in survey.levels if level.service.grade in highest),
        key=lambda level: level.draught_mm + level.minimum.F.value,
    )
    sheet.section("Air pipes")
    D1, dline = survey.size.D1, _draught(survey, level)
    added = [each.amount for each in (survey.corrections.sheer, survey.corrections.trim) if each]
    source, because = "δH = max(0, 1000 * (D1 - dline) - {} - 200)", f"at line {level.service.name}"
    terms = [level.minimum.F, *added]
    reduction = sheet.step_over(
        "Air pipe reduction", source, terms, D1, dline, joined_by=" - ", clause=clause, because=because
    )
    if added:
        sheet.reading(
            "The formula names only F. What 4.1.2 adds to F for sheer amidships and trim is not freeboard to spare, "
            "so it is taken off too.",
            clause=clause,
        )
    height, why = survey.tabulated(tables.AIR_PIPE)
    H = sheet.given("Standard air pipe height", height, clause="CCS 3.2.4.1", symbol="H", because=why)
    Hpipe = sheet.step("Reduced air pipe height", "Hpipe = max(150, H - δH)", H, reduction, clause=clause)
    sheet.reading(
        "δH is the amount by which an air pipe may be lowered, not its height. Of the lines for her highest area and "
        "her most exacting grade, the one with least freeboard to spare is taken.",
        clause=clause,
    )
    return Hpipe


def _draught(survey: Survey, level: Level) -> Symbol:
    source, symbols = "dline = D1 - Fline / 1000", [survey.size.D1, level.freeboard]
    if deck_line := survey.corrections.deck_line:
        source, symbols = "dline = D1 - (Fline - cd) / 1000", [*symbols, deck_line.amount]
    return level.sheet.step(f"Moulded draught at line {level.service.name}", source, *symbols, clause="CCS 3.2.4.3")


def _needs_valve(_: Survey, drain: model.InlandHoldDrain) -> bool:
    return drain.lowest_entry is None or drain.lowest_entry < 300


def _drain_entry(survey: Survey, name: str, drain: model.InlandHoldDrain) -> None:
    item, because = f"{name}: lowest entry above the deck", "at this height it needs no valve"
    survey.sheet.at_least(item, 300, drain.lowest_entry, clause="CCS 3.3.1.5", unit="mm", because=because)


def _freeing_ports(survey: Survey, name: str, bulwark: model.InlandBulwark) -> None:
    sheet, clause, ports = survey.sheet, "CCS 3.3.1.4", bulwark.freeing_ports
    share, because = None, ""
    if ports is not None and bulwark.height and bulwark.length:
        area = bulwark.length * bulwark.height / 1000
        share, because = 100 * ports / area, f"{plain(ports)} m² in a bulwark of {plain(area)} m²"
    sheet.at_least(f"{name}: least freeing ports", 5, share, clause=clause, unit="%", because=because)
    sheet.at_most(f"{name}: most freeing ports", 10, share, clause=clause, unit="%")


def _by_length(survey: Survey, up_to_30_m: float, longer: float) -> tuple[float, Reason]:
    small = survey.sheet.holds("L <= 30", survey.size.L)
    return up_to_30_m if small else longer, small


def _rail_height(survey: Survey, _: model.InlandRail) -> tuple[float, Reason]:
    if survey.sheet.holds("L <= 30", survey.size.L):
        text = "The 0.60 m allowed on a ship of up to 30 m is for guard rails; the text says bulwarks."
        survey.sheet.reading(text, clause="CCS 3.3.2.5")
    return _by_length(survey, 600, 800)


_HATCHWAYS = (
    Worked(_inside_hatchway, lambda _, it: it.place == "inside"),
    Least("CCS 3.2.1.3", "coaming", 50, lambda _, it: it.place == "enclosed_top"),
    Has("CCS 3.2.1.3", "cover", "cover", "weathertight", lambda _, it: it.place == "enclosed_top", ("weathertight",)),
    Least("CCS 3.2.1.4", "coaming", 50, lambda _, it: it.place == "other_deck"),
    Has(
        "CCS 3.2.1.4",
        "cover",
        "cover",
        "an awning or better",
        lambda _, it: it.place == "other_deck",
        ("weathertight", "awning"),
    ),
)
_VENTILATORS = (
    Least(
        "CCS 3.2.3.2",
        "coaming",
        lambda survey, _: survey.tabulated(tables.VENTILATOR),
        lambda _, it: it.on_freeboard_deck,
    ),
    Has("CCS 3.2.3.1", "closing_appliance", "closure", "strong and efficient", lambda _, it: it.on_freeboard_deck),
    Has("CCS 3.2.3.3", "rain_cover", "cover", "rainproof canvas", lambda _, it: not it.on_freeboard_deck),
)
_AIR_PIPES = (
    Least("CCS 3.2.4.1", "height", _air_pipe_height),
    Has("CCS 3.2.4.2", "closing_appliance", "closure", "a closing device", lambda survey, _: survey.grades != {"C"}),
)
_SCUTTLES = (
    Least("CCS 3.2.5.1", "glass", 9),
    Has("CCS 3.2.5.1", "steel_frame", "frame", "steel or as suitable"),
    Has("CCS 3.2.5.2", "watertight", "tightness", "watertight", lambda _, it: it.below_deck),
    Has(
        "CCS 3.2.5.2; CCS 3.2.5.3",
        "fixed",
        "type",
        "fixed",
        lambda survey, it: it.below_deck and bool(survey.grades - {"B", "C"}),
    ),
    Has("CCS 3.2.5.2", "deadlight_and_guard", "protection", "deadlight and fender", lambda _, it: it.below_deck),
    Clearance("CCS 3.2.5.4", tables.SIDE_SCUTTLE, lambda _, it: it.below_deck),
)
_SIDE_PORTS = (Has("CCS 3.2.5.5", "watertight", "door", "watertight"), Clearance("CCS 3.2.5.5", 0))
_DISCHARGES = (Clearance("CCS 3.3.1.3", 100), Has("CCS 3.3.1.3", "non_return_valve", "valve", "automatic non-return"))
_HOLD_DRAINS = (
    Has("CCS 3.3.1.5", "outlet_above_deck", "outlet", "above the freeboard deck"),
    Has("CCS 3.3.1.5", "non_return_valve", "valve", "automatic non-return", _needs_valve),
    Worked(_drain_entry, lambda survey, it: not _needs_valve(survey, it)),
)
_BULWARKS = (
    Least("CCS 3.3.2.4", "height", lambda survey, _: _by_length(survey, 350, 550)),
    Worked(_freeing_ports),
)
# A rail that may be low has been held to its preconditions among her credits.
_RAILS = (Least("CCS 3.3.2.5", "height", _rail_height, lambda _, it: not it.low_because),)

_OPENINGS, _SIDES, _DRAINAGE = "Hatchways, ventilators and air pipes", "Side scuttles and ports", "Drainage"
_CREW = "Bulwarks and protection of the crew"
FITTINGS = (
    Fittings("hatchways", "Hatchway", _OPENINGS, "CCS 3.2.1.2", _HATCHWAYS),
    Fittings("ventilators", "Ventilator", _OPENINGS, "CCS 3.2.3.2", _VENTILATORS),
    Fittings("air_pipes", "Air pipe", _OPENINGS, "CCS 3.2.4.1", _AIR_PIPES),
    Fittings("side_scuttles", "Side scuttle", _SIDES, "CCS 3.2.5.1", _SCUTTLES),
    Fittings("side_ports", "Side port", _SIDES, "CCS 3.2.5.5", _SIDE_PORTS),
    Fittings("discharges", "Discharge", _DRAINAGE, "CCS 3.3.1.3", _DISCHARGES),
    Fittings("hold_drains", "Hold drain", _DRAINAGE, "CCS 3.3.1.5", _HOLD_DRAINS),
    Fittings("bulwarks", "Bulwark", _CREW, "CCS 3.3.2.4", _BULWARKS),
    Fittings("guard_rails", "Guard rail", _CREW, "CCS 3.3.2.5", _RAILS),
    Fittings("toe_plates", "Toe plate", _CREW, "CCS 3.3.2.6", (Least("CCS 3.3.2.6", "height", 50),)),
)
