import pytest

from tests.rules.icll.conditions.condition_support import STANDARD_FORWARD, row, working

# Standard ordinates at L = 120 m are 1250, 555, 140 aft and 2500, 1110, 280 forward.
HALF_AFT = {"perpendicular": "625 mm", "sixth": "277.5 mm", "third": "70 mm"}


def required(item="area each side", ship=None, **changes):
    well = {"name": "X", "length": "30 m", "bulwark_height": "1 m", "sheer": "100 %", **changes}
    sheet = working({"wells": {key: value for key, value in well.items() if value}}, decked=True, **(ship or {}))
    return row(sheet, f"X: {item}").required


@pytest.mark.parametrize(
    ("well", "area"),
    [
        ({"length": "10 m"}, 1.05),  # 0.7 + 0.35
        ({"length": "20 m"}, 1.4),
        ({"length": "21 m"}, 1.47),
        ({"length": "100 m"}, 5.88),  # 0.07 × 0.7 × 120
        ({"length": "100 m", "bulwark_height": "1.3 m"}, 6.28),  # 5.88 + 0.004 × 100
        ({"bulwark_height": "1.2 m"}, 2.1),
        ({"bulwark_height": "1.5 m"}, 2.46),  # 2.1 + 0.012 × 30
        ({"bulwark_height": "0.9 m"}, 2.1),
        ({"bulwark_height": "0.7 m"}, 1.86),  # 2.1 − 0.008 × 30
        ({"sheer": "0 %"}, 3.15),
        ({"sheer": "40 %", "bulwark_height": "1.5 m"}, 3.198),  # 2.46 × 1.3
        ({"deck": "raised_quarterdeck"}, 2.1),
        ({"deck": "superstructure"}, 1.05),
        ({"obstruction_breadth": "7.2 m"}, 6.0),  # 20 % of 30 m²
        ({"obstruction_breadth": "10.35 m"}, 4.5),  # 0.575 B, so 15 %
        ({"obstruction_breadth": "16 m"}, 3.0),
        ({"obstruction_breadth": "16 m", "sheer": "0 %"}, 3.15),  # the plain well asks for more
        ({"obstruction_breadth": "7.2 m", "free_flow_area": "6 m2"}, 2.1),
        ({"obstruction_breadth": "7.2 m", "free_flow_area": "9 m2"}, 2.1),
        ({"obstruction_breadth": "7.2 m", "free_flow_area": "4 m2"}, 4.1),  # 2.1 + 6 − 4
        ({"obstruction_breadth": "7.2 m", "free_flow_area": "1 m2"}, 6.0),
    ],
)
def test_reg_24_area(well, area):
    assert required(**well) == pytest.approx(area)


def test_free_flow_earns_nothing_before_2005():
    assert required(ship={"edition": "1988"}, obstruction_breadth="7.2 m", free_flow_area="9 m2") == pytest.approx(6)


@pytest.mark.parametrize(
    ("sheer", "factor"),
    [
        ({"forward": STANDARD_FORWARD}, 1.5),
        ({"forward": STANDARD_FORWARD, "aft": HALF_AFT}, 1.25),
        # The after half is above standard on the mean (3400 > 66.7 × 50), but flat wherever a well could be.
        ({"forward": STANDARD_FORWARD, "aft": {"perpendicular": "3400 mm", "sixth": "0", "third": "0"}}, 1.5),
    ],
)
def test_a_well_that_gives_no_sheer_takes_that_of_the_flattest_ordinate(sheer, factor):
    assert required(ship={"sheer": sheer}, sheer=None) == pytest.approx(2.1 * factor)


def test_a_well_on_a_superstructure_takes_no_sheer_from_the_deck_below():
    ship = {"sheer": {"forward": STANDARD_FORWARD, "aft": HALF_AFT}}
    assert required(ship=ship, sheer=None, deck="superstructure") == pytest.approx(2.1 * 1.5 / 2)


def test_an_area_for_the_lower_half_is_checked_though_no_sheer_is_assumed():
    assert required("area in the lower half", sheer=None, area_in_lower_half="1 m2") == pytest.approx(3.15 * 2 / 3)


@pytest.mark.parametrize(
    ("efficient", "well", "statuses"),
    [
        ("false", {}, ["not declared"]),
        ("true", {}, []),
        ("false", {"obstruction_breadth": "0"}, []),
        ("false", {"deck": "superstructure"}, []),
    ],
)
def test_a_well_cannot_pass_over_a_trunk_in_silence(efficient, well, statuses):
    trunk = {"aft_end": "20 m", "length": "40 m", "breadth": "12 m", "height": "2 m", "efficient": efficient}
    well = {"name": "X", "length": "30 m", "bulwark_height": "1 m", "sheer": "100 %", **well}
    sheet = working({"wells": well}, trunks=[trunk], sheer={"forward": STANDARD_FORWARD})
    assert [check.status for check in sheet.checks if "for a trunk" in check.item] == statuses
    assert row(sheet, "X: area each side").required == pytest.approx(1.05 if "deck" in well else 2.1)


@pytest.mark.parametrize(
    ("well", "open_well", "superstructure"),
    [
        # As = 0.07 × 40 × (4 / 40) × (1 − 0.75²)
        ({}, 2.1, 0.1225),
        ({"sheer": "0 %", "bulwark_height": "1.5 m"}, 3.69, 0.18375),
        # lt = 16: As = (0.7 + 0.56) × (4 / 16) × (1 − 0.375²)
        ({"length": "6 m"}, 0.91, 0.270703125),
        # g = 0.5 × 2.25 / 4.5
        ({"deck": "superstructure", "deck_height": "4.5 m"}, 0.525, 0.030625),
        ({"deck": "superstructure", "deck_height": "1 m"}, 2.1, 0.1225),
        ({"deck": "superstructure"}, 2.1, 0.1225),
        # lt = 100, not cut to 0.7 L: As = 7 × 0.04 × (1 − 0.81)
        ({"length": "90 m"}, 6.3, 0.0532),
    ],
)
def test_ll60_open_superstructure(well, open_well, superstructure):
    well = {**well, "open_superstructure": {"length": "10 m", "opening_breadth": "4 m"}}
    areas = [required(**well), required("area each side of the open superstructure", **well)]
    assert areas == pytest.approx([open_well, superstructure])
