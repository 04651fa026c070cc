"""The symbols of the record: once for the ship, and once for each fitting."""

import pytest

from generator.rules.icll.fittings.symbols import CONDITION_SYMBOLS
from generator.sheet.symbols import symbols_in
from tests.rules.icll.conditions.condition_support import working

BEAM = {"yield_strength": "235 N/mm2", "tensile_strength": "400 N/mm2", "span": "5 m"}
PANEL = {**BEAM, "buckling_strength": "200 N/mm2", "stiffener_spacing": "600 mm"}
WELL = {"length": "90 m", "bulwark_height": "1.3 m"}
HOUSE = {"length": "10 m", "opening_breadth": "4 m"}
TANK = {"capacity": "4 m3", "length": "2 m", "breadth": "2 m", "height": "2 m", "density": "1 t/m3"}
BARS = {"height": "350 mm", "length": "50 m", "cargo_tank_breadth": "12 m"}


def twice(*fittings):
    return [{"name": "X", **each} for each in fittings * 2]


EVERYTHING = {
    "ship_kind": "container_ship",
    "assumed_freeboard_deck": {"below_freeboard_deck": "1 m", "draught": "6 m", "reference": "R"},
    "hatchways": twice(
        {"covers": "weathertight", "deck": "freeboard", "panel": PANEL},
        {"covers": "portable_steel", "position": "1", "panel": PANEL, "beams": BEAM},
        {"covers": "non_weathertight", "deck": "superstructure", "deck_height": "9 m"},
    ),
    "cargo_ports": twice({"below_deck": "2 m"}),
    "discharges": twice(
        {"leads_from": "cargo_superstructure", "valves": "non_return", "inboard_end": "9 m", "diameter": "100 mm"},
        {"leads_from": "open_deck", "outlet": "7 m"},
    ),
    "garbage_chutes": twice({"inboard_end": "9 m"}),
    "side_scuttles": twice({"below_deck": "1 m"}),
    "wells": twice(
        {**WELL, "obstruction_breadth": "9 m", "free_flow_area": "4 m2"},
        {**WELL, "deck": "superstructure", "deck_height": "3 m", "open_superstructure": HOUSE},
    ),
    "gutter_bars": twice(BARS, {**BARS, "camber": "200 mm"}),
    "type_a": {"bulwark_area": "90 m2"},
    "free_surface": {"minimum_displacement": "900 t", "angles": ["60 deg", "60 deg"], "tanks": twice(TANK)},
    "damage": {},
}


def printed(sheet):
    """The symbols that the formulae and remarks show."""
    phrases = [step.expression for step in sheet.steps] + [each.why for each in (*sheet.steps, *sheet.checks)]
    return symbols_in(phrases)


def sheets():
    camber = {"shape": "straight", "height": "300 mm", "length": "9 m", "sheer_strake": "10 mm", "shell": "10 mm"}
    yield working(EVERYTHING, type="A", hull={"camber": camber}, decked=True)
    yield working({**EVERYTHING, "type_a": {"weather_deck_length": "90 m"}}, edition="1966", type="B-100")
    yield working(EVERYTHING, type="B-60")


def test_fittings_of_one_name_have_symbols_of_their_own_that_lead_back_to_a_step_or_an_input():
    used = set()
    for sheet in sheets():
        results = {step.gives for step in sheet.steps}
        assert [each.name for each in printed(sheet) if not each.field and each not in results] == []
        used |= {each.stem for each in (*printed(sheet), *results)}
    assert set(CONDITION_SYMBOLS) <= used


def test_only_a_fitting_with_symbols_takes_an_index():
    ports = [{"name": "A", "below_deck": "1 m"}, {"name": "B"}, {"name": "C", "below_deck": "2 m"}]
    first, last = (each for each in printed(working({"cargo_ports": ports})) if each.stem == "eo")
    assert (first.of, last.of, int(last.index) - int(first.index)) == ("A", "C", 1)
    assert last.field == "load_line.conditions.cargo_ports[2].below_deck"


@pytest.mark.parametrize(("scuttle", "steps"), [({}, 0), ({"below_deck": "1 m"}, 1)])
def test_a_figure_of_the_ship_is_written_once_and_only_if_needed(scuttle, steps):
    assert [step.symbol for step in working({"side_scuttles": twice(scuttle)}).steps].count("Dlow") == steps


def test_a_length_found_from_the_waterline_is_a_step():
    hull = {"length": None, "waterline_length": "125 m", "stem_to_rudder_stock": "119 m"}
    sheet = working({"ventilators": twice({})}, hull=hull)
    assert [step.value for step in sheet.steps if step.symbol == "Lm"] == pytest.approx([120])
