"""Reg. 1(3), Reg. 2(5) and (6), and limits that turn on her type or her tables. All are worked from the rule."""

import pytest

from tests.rules.icll.conditions.condition_support import row, working

AFT = {"deck": "freeboard", "from_forward_perpendicular": "60 m"}
WELL = {"name": "Well", "deck": "freeboard", "length": "60 m", "bulwark_height": "1.1 m", "sheer": "0 %"}
FITTINGS = {
    "hatchways": {"name": "Hatch", "covers": "weathertight", "panel": {}, **AFT},
    "ventilators": {"name": "Vent", **AFT},
    "air_pipes": {"name": "Pipe", "deck": "freeboard"},
    "doors": {"name": "Door", "kind": "deckhouse", **AFT},
    "wells": WELL,
}
ITEMS = ("Hatch: coaming", "Vent: coaming", "Pipe: height", "Well: area each side")
# The well: 0.07 × 60 × 1.5, and half of that.
ACTUAL, RELAXED = [600, 900, 760, 6.3], [450, 760, 450, 3.15]
MINIMUM = {"entry": {"draught_limit": None}}
INCH = {"edition": "1966", "entry": {"tables": "imperial"}}
FOOT = 0.3048


def assumed(depth="2.25 m", draught="6 m"):
    return {"assumed_freeboard_deck": {"below_freeboard_deck": depth, "draught": draught, "reference": "R"}}


@pytest.mark.parametrize(
    ("deck", "ship", "limits", "failed_at"),
    [
        (assumed(), {}, RELAXED, []),
        (assumed("2.3 m", "6.5 m"), {}, RELAXED, []),
        (assumed("2.249 m"), {}, ACTUAL, []),
        (assumed(), {"edition": "1988"}, ACTUAL, []),
        (assumed(draught="5.999 m"), {}, ACTUAL, ["draught"]),
        (assumed(draught="7.7 m"), MINIMUM, ACTUAL, ["draught_limit"]),
    ],
)
def test_reg_2_6_makes_the_freeboard_deck_a_superstructure_deck(deck, ship, limits, failed_at):
    sheet = working(FITTINGS | deck, **ship)
    assert [row(sheet, item).required for item in ITEMS] == pytest.approx(limits)
    assert [check.field.rpartition(".")[2] for check in sheet.failures] == failed_at


def test_reg_2_6_lowers_sills_and_cover_loads():
    sheet = working(FITTINGS | assumed())
    assert (row(sheet, "Door: sill").required, row(sheet, "Hatch: design load").required) == (380, 2.6)


@pytest.mark.parametrize(("depth", "coaming"), [("2.25 m", 900), ("4.499 m", 900), ("4.5 m", 760)])
def test_reg_2_6_needs_two_standard_heights_in_the_forward_quarter(depth, coaming):
    vent = {"name": "X", "deck": "freeboard", "from_forward_perpendicular": "20 m"}
    limit = {"draught_limit": {"moulded": "4 m", "reason": "scantlings"}}
    assert row(working({"ventilators": vent, **assumed(depth, "4 m")}, entry=limit), "X: coaming").required == coaming


def test_reg_2_6_lets_position_2_be_written_on_the_freeboard_deck():
    sheet = working({"ventilators": {"name": "X", "position": 2, **AFT}, **assumed()})
    assert (row(sheet, "X: coaming").required, sheet.failures) == (760, ())


def test_an_assumed_deck_is_held_to_the_timber_draught():
    conditions, entry = assumed("0.1 m", "8 m"), {"draught_limit": None}
    ordinary, timber = (
        row(working(conditions, edition="1966", entry=entry | more), "Draught from the assumed freeboard deck").required
        for more in ({}, {"timber": True})
    )
    assert timber > ordinary


def relaxed(item, **ship):
    vent = {"name": "X", "deck": "freeboard", "coaming": "700 mm", "closing": "attached"}
    conditions = {"ventilators": vent, "damage": {"heel": "20 deg"}, "relaxations": {"item": item, "reference": "L 4"}}
    return working(conditions, **{"type": "B-60", **ship})


@pytest.mark.parametrize(("ship", "status"), [({}, "pass"), ({"edition": "1966"}, "pass"), (MINIMUM, "fail")])
def test_reg_2_5_relaxes_a_row_only_with_a_greater_freeboard(ship, status):
    sheet = relaxed("X: coaming", **ship)
    assert row(sheet, "X: coaming").status == status
    assert any(note.clause == "Reg. 2(5)" and "L 4" in note.text for note in sheet.decisions) == (status == "pass")


@pytest.mark.parametrize("item", ["Heel", "X: closing appliance", "Y: coaming"])
def test_reg_2_5_warns_of_a_row_that_it_cannot_relax(item):
    sheet = relaxed(item)
    assert {"Heel", "X: coaming"} <= {check.item for check in sheet.failures}
    assert "load_line.conditions.relaxations[0].item" in [each.field for each in sheet.warnings]


@pytest.mark.parametrize(
    ("ship", "code"),
    [
        ({"keel_laid": "2010-07-01"}, True),
        ({"keel_laid": "2010-06-30"}, False),
        ({"year_built": 2009}, False),
        ({}, True),
    ],
)
def test_reg_1_3_asks_for_the_2008_code_from_july_2010(ship, code):
    assert ("2008 IS Code" in row(working({"general": {}}, **ship), "Intact stability").required_text) == code


@pytest.mark.parametrize(("area", "status"), [("13 m2", "fail"), ("32.99 m2", "fail"), ("33 m2", "pass")])
def test_reg_27_8_a_b_60_ship_has_ports_of_a_quarter_of_the_bulwark(area, status):
    well = {**WELL, "length": "120 m", "area": area}
    check = row(working({"wells": well}, type="B-60", length=180), "Well: area each side")
    assert (check.required, check.status, check.clause) == (pytest.approx(33), status, "Reg. 27(8)")


def test_reg_27_8_leaves_a_superstructure_deck_alone():
    sheet = working({"wells": {**WELL, "deck": "superstructure"}}, type="B-60", decked=True)
    assert row(sheet, "Well: area each side").required == pytest.approx(3.15)


@pytest.mark.parametrize(("deck", "courses", "failures"), [("other", 2, 0), ("other", 3, 2), ("freeboard", 2, 3)])
def test_reg_25_3_gaps_are_for_three_courses(deck, courses, failures):
    rail = {"name": "X", "deck": deck, "height": "1 m", "courses": courses, "lowest_gap": "470 mm", "gap": "470 mm"}
    assert len(working({"guard_rails": rail}).failures) == failures


@pytest.mark.parametrize(("height", "failures"), [("1100 mm", 0), ("1290 mm", 0), ("1291 mm", 1)])
def test_a_rail_is_no_higher_than_its_gaps_and_courses_reach(height, failures):
    rail = {"name": "X", "height": height, "courses": 3, "lowest_gap": "230 mm", "gap": "380 mm"}
    assert len(working({"guard_rails": rail}).failures) == failures


def test_ll59_low_gutter_bars_take_the_reduction_and_say_so():
    sheet = working({"gutter_bars": {"name": "X", "height": "400 mm", "length": "50 m"}}, type="A")
    assert row(sheet, "X: area each side").required == pytest.approx((3.5 - 0.02 * 50) * 1.5)
    assert any("take its reduction" in note.text for note in sheet.readings)


def test_reg_23_an_inch_ship_s_scuttles_are_19_and_a_half_inches_up():
    sheet = working({"side_scuttles": {"name": "X"}}, **INCH)
    assert row(sheet, "X: sill above the summer line").required == pytest.approx(19.5 * 25.4)


@pytest.mark.parametrize(
    ("length", "height", "square_feet"),
    [(66, 3.9, 15.19), (67, 3, 15.41), (100, 4.9, 23 + 4), (100, 2, 23 - 4)],
)
def test_reg_24_in_feet(length, height, square_feet):
    well = {**WELL, "length": f"{length} ft", "bulwark_height": f"{height} ft"}
    required = row(working({"wells": well}, **INCH), "Well: area each side").required
    assert required == pytest.approx(1.5 * square_feet * FOOT**2)


def test_reg_15_loads_in_pounds_are_interpolated_in_feet():
    hatch = {"name": "X", "covers": "weathertight", "position": 1, "panel": {}}
    load = row(working({"hatchways": hatch}, length=203.5 * FOOT, **INCH), "X: design load").required
    assert load == pytest.approx(281.5 * 0.00045359237 / FOOT**2)  # half way from 205 to 358


@pytest.mark.parametrize(("feet", "status"), [(328, "fail"), (328.05, "pass")])
def test_reg_19_closures_are_attached_up_to_328_feet(feet, status):
    sheet = working({"ventilators": {"name": "X", "closing": "stowed"}}, length=round(feet * FOOT, 5), **INCH)
    assert row(sheet, "X: closing appliance").status == status


def test_reg_27_bulkhead_spacing_in_feet():
    sheet = working({"damage": {}}, type="B-100", length=round(343 * FOOT, 4), **INCH)
    assert row(sheet, "Spacing of the bulkheads counted").required == pytest.approx(0.495 * 49 * FOOT)
