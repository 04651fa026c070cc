"""Section 46. Each limit is tried above, on and below its figure."""

import pytest
from pytest import approx

from tests.support import assigned, faults


def ferry(area, freeboard=1056, **entry):
    """Long enough to have a class."""
    entry |= {"trade_area": area, "deepest_draught": f"{2906 - freeboard} mm"}
    return assigned("fjord-ferry", entry, hull={"length_overall": "27 m"})


def opening(kind, height, closes="true"):
    return {"name": "X", "kind": kind, "height": f"{height} mm"} | ({"closes_as_required": closes} if closes else {})


def status(assignment, item):
    return next(check.status for check in assignment.working.checks if check.item.startswith(item))


@pytest.mark.parametrize(
    ("area", "openings", "extra"),
    [
        ("2", [opening("accommodation_door", 100)], 500),
        ("2", [opening("superstructure_door", 100)], 280),
        ("2", [opening("machinery_door", 380), opening("accommodation_door", 450)], 220),
        ("2", [opening("machinery_door", 700)], 0),
        ("4", [opening("small_hatch", 380), opening("flush_hatch", 0), opening("hatch", 600)], 0),
        ("4", [opening("small_hatch", 379)], 221),
        ("4", [opening("flush_hatch", 0, closes=None)], 600),
        (None, [opening("small_hatch", 380)], 220),
    ],
)
def test_extra_freeboard_is_the_largest_shortfall(area, openings, extra):
    assert ferry(area, openings=openings).minimum_summer_mm == 100 + extra


@pytest.mark.parametrize(("freeboard", "expected"), [(601, "pass"), (600, "pass"), (599, "fail"), (100, "fail")])
def test_the_deepest_condition_must_leave_the_extra_freeboard(freeboard, expected):
    ship = ferry("2", freeboard, openings=[opening("accommodation_door", 100)])
    assert status(ship, "Freeboard in the deepest condition") == expected
    assert ship.freeboards_mm["S"] == max(freeboard, 600)


LEAST_HEIGHTS = {
    ("1", "2", "3", "D"): {"machinery_door": 380, "accommodation_door": 100, "superstructure_door": 100},
    ("4", "C"): {"machinery_door": 600, "accommodation_door": 380, "superstructure_door": 380},
    ("1", "2", "3", "4", "C", "D"): {"hatch": 600, "small_hatch": 380},
    (None,): {
        "machinery_door": 600,
        "accommodation_door": 600,
        "superstructure_door": 380,
        "hatch": 600,
        "small_hatch": 600,
        "flush_hatch": 600,
    },
}


@pytest.mark.parametrize(
    ("area", "kind", "least"),
    [(area, *each) for areas, heights in LEAST_HEIGHTS.items() for area in areas for each in heights.items()],
)
def test_least_sills_and_coamings(area, kind, least):
    item = "X: coaming" if "hatch" in kind else "X: sill"
    found = [status(ferry(area, openings=[opening(kind, least + more)]), item) for more in (50, 0, -1)]
    assert found == ["pass", "pass", "fail"]


@pytest.mark.parametrize(("closes", "expected"), [("true", "pass"), ("false", "fail"), (None, "not declared")])
@pytest.mark.parametrize(("kind", "height"), [("machinery_door", 380), ("flush_hatch", 0)])
def test_a_low_opening_must_close_as_required(kind, height, closes, expected):
    ship = ferry("3", openings=[opening(kind, height, closes)])
    closure, least = (check for check in ship.working.checks if check.item.startswith("X: "))
    assert (closure.status, closure.field) == (expected, "load_line.openings[0].closes_as_required")
    assert least.required == (600 if expected == "fail" else height)


@pytest.mark.parametrize(("area", "read"), [("D", True), ("3", False)])
def test_a_class_ship_buys_her_low_sills_too_as_a_reading(area, read):
    ship = ferry(area, openings=[opening("accommodation_door", 100)])
    assert ship.minimum_summer_mm == 600
    assert any("Class C and D" in each.text for each in ship.working.readings) == read


@pytest.mark.parametrize(
    ("area", "freeboard", "deadlights", "expected"),
    [
        ("2", 101, "false", "pass"),
        ("2", 100, "false", "fail"),
        ("3", 500, "true", "pass"),
        ("3", 500, "false", "fail"),
        ("C", 500, "true", "pass"),
        ("C", 100, "true", "pass"),
        ("4", 100, "true", "fail"),
        ("C", 500, "false", "fail"),
        (None, 500, "true", "fail"),
    ],
)
def test_windows_that_protect_a_way_below(area, freeboard, deadlights, expected):
    assert status(ferry(area, freeboard, window_deadlights=deadlights), "Windows") == expected


@pytest.mark.parametrize(
    ("area", "sill", "expected"),
    [("2", "3.6 m", "pass"), ("2", "3.35 m", "pass"), ("2", "3.349 m", "fail"), ("3", "3.6 m", "fail")],
)
def test_light_windows_stand_1500_mm_above_the_water_in_area_2(area, sill, expected):
    assert status(ferry(area, light_window_sill=sill), "Light windows") == expected


def well(port, starboard, high_bulwark=0.5):
    areas = {"convention_area": 2, "high_bulwark_area": high_bulwark, "port": port, "starboard": starboard}
    return {"name": "aft", **{key: f"{area:.4f} m2" for key, area in areas.items()}}


@pytest.mark.parametrize(
    ("area", "freeboard", "closed_bow", "needed"),
    [
        ("2", 100, None, 2),
        ("2", 350, None, 1.5),
        ("2", 600, None, 2 * 0.7),
        ("2", 1056, None, 2 * 0.7),
        ("2", 101, "true", 1.5 * 0.7),
        ("3", 101, "true", 1.5 * 0.7),
        ("D", 100, "true", 2),
        ("3", 500, None, 1.5),
        ("3", 100, None, 2),
        ("4", 101, "true", 2 * 0.7),
        ("C", 100, "true", 2),
        ("4", 500, "false", 2),
        (None, 500, "true", 2),
    ],
)
def test_freeing_ports(area, freeboard, closed_bow, needed):
    def fails(provided):
        ship = ferry(area, freeboard, closed_bow=closed_bow, freeing_ports=[well(provided, provided)])
        return bool(ship.working.failures)

    assert [fails(needed + more) for more in (0.1, 0, -0.001)] == [False, False, True]


@pytest.mark.parametrize(
    ("area", "port", "starboard", "failing"),
    [
        ("2", 1.2, 2.2, []),
        ("2", 1.1, 2.3, ["lesser side"]),
        ("2", 1.2, 2.1, ["both sides"]),
        ("3", 1.9, 3, ["lesser side"]),
    ],
)
def test_a_third_of_the_area_may_move_across_in_area_2(area, port, starboard, failing):
    # At 350 mm of freeboard each side needs 1.7 m², and two thirds of that is 1.133 m².
    ship = ferry(area, 350, freeing_ports=[well(port, starboard, high_bulwark=0)])
    assert [check.item.split(": ")[1] for check in ship.working.failures] == failing


def test_a_high_bulwark_adds_nothing_in_area_3_even_with_an_open_bow():
    ship = ferry("3", closed_bow="false", freeing_ports=[well(1.7, 1.7, high_bulwark=0.4)])
    assert [(each.required, each.status) for each in ship.working.checks if "aft" in each.item] == [(1.6, "pass")]
    assert "FOR-1072 § 46(4)(c)" in [each.clause for each in ship.working.readings]


def test_exactly_a_third_may_move():
    ports = {"name": "aft", "convention_area": "3 m2", "port": "1.4 m2", "starboard": "2.8 m2"}
    margins = [check.margin for check in ferry("2", freeing_ports=[ports]).working.checks if "aft" in check.item]
    assert margins == approx([0, 0])


def test_a_ship_that_declares_nothing_gets_one_line():
    (check,) = [each for each in assigned("fjord-ferry").working.checks if each.section.startswith("Sills")]
    assert check.status == "not declared"


def test_the_bulwarks_share_cannot_exceed_the_whole():
    ports = well(1, 1) | {"high_bulwark_area": "3 m2"}
    assert "high_bulwark_area: is more than" in faults("fjord-ferry", {"freeing_ports": [ports]})


@pytest.mark.parametrize(
    ("area", "freeboard", "expected"), [("2", 101, "pass"), ("2", 100, "fail"), ("C", 100, "pass")]
)
def test_a_low_hatch_needs_more_than_the_least_freeboard_or_a_class(area, freeboard, expected):
    assert status(ferry(area, freeboard, openings=[opening("small_hatch", 380)]), "X: coaming") == expected


def test_a_closure_declared_wanting_fails_at_any_height():
    assert status(ferry("2", openings=[opening("hatch", 600, "false")]), "X: closure") == "fail"
