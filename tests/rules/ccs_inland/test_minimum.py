"""The minimum freeboard. Values are worked from the rule; see `inland.py` for the ship."""

import pytest
from pytest import approx

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests import support
from tests.rules.ccs_inland.inland import CRANE, areas, assigned, check, end, opening, value, warnings

HOLD = {"length": "20 m", "breadth": "6 m", "depth": "1 m"}
CONVEYOR = {"coaming": "150 mm", "length": "40 m", "between_coamings": "7.5 m"}


def example(name):
    return assign(load_vessel(support.ROOT / "vessels" / f"{name}.yaml"))[0]


@pytest.mark.parametrize("load", [support.assigned, example])
def test_river_bulker(load):
    assignment = load("river-bulker")
    assert assignment.minimum_summer_mm == approx(491.70, abs=0.005)
    assert assignment.freeboards_mm == {"B": 608, "C": 214}
    assert [fact.text for fact in assignment.summary[:4]] == ["395.00 mm", "8.48 mm", "68.02 mm", "20.20 mm"]
    assert not assignment.working.warnings


def test_floating_crane():
    assignment = example("floating-crane")
    assert assignment.minimum_summer_mm == approx(871.69, abs=0.005)
    assert value(assignment, "Minimum when working") == approx(290.56, abs=0.005)
    assert assignment.freeboards_mm == {"B": 872, "FB": 291}


@pytest.mark.parametrize(("depth", "f1"), [("3.98 m", 0), ("3.99 m", 0), ("4.49 m", 60 * (4.5 - 4))])
def test_depth_correction_starts_where_length_over_depth_is_under_15(depth, f1):
    assert value(assigned(vessel={"hull": {"depth": depth}}), "Depth correction") == approx(f1)


@pytest.mark.parametrize(
    ("entry", "f2"),
    [
        ({}, 0.275 * 554),
        ({"fore_sheer": end(554, 30), "aft_sheer": end(277, 30)}, 0),
        # The stern is worse off, so C is 0.
        ({"fore_sheer": end(554, 30)}, 277 / 6),
        # The bow is worse off, so C is 0.3.
        ({"aft_sheer": end(277, 30)}, 1.3 * 554 / 6),
        # Sheer counts from 0.25 L, and a raised deck from 0.05 L. Each length times height here is 7200; / 3 L is 40.
        ({"fore_sheer": end(480, 15)}, 152.35 - 1.3 * 40),
        ({"fore_sheer": end(480, 14.99)}, 152.35),
        ({"aft_sheer": end(480, 15)}, 152.35 - 0.7 * 40),
        ({"aft_sheer": end(480, 14.99)}, 152.35),
        ({"raised_fore_deck": end(2400, 3)}, 152.35 - 1.3 * 40),
        ({"raised_fore_deck": end(2400, 2.99)}, 152.35),
        ({"raised_quarter_deck": end(2400, 3)}, 152.35 - 0.7 * 40),
        ({"raised_quarter_deck": end(2400, 2.99)}, 152.35),
        # f21 = -30 and f22 = -20.
        ({"fore_sheer": end(734, 30), "aft_sheer": end(397, 30)}, -50),
        ({"fore_sheer": end(2000, 30), "aft_sheer": end(1000, 30)}, -1.5 * 60),
    ],
)
def test_sheer_correction(entry, f2):
    assert assigned(**entry).minimum_summer_mm == approx(410 + f2)


def test_the_vessels_own_sheer_counts_only_with_its_length():
    half = {"perpendicular": "554 mm", "sixth": "246 mm", "third": "62 mm"}
    assert assigned(vessel={"sheer": {"forward": half}}).minimum_summer_mm == approx(562.35)
    vessel = {"sheer": {"forward": {**half, "length": "30 m"}}}
    assert assigned(vessel=vessel).minimum_summer_mm == approx(410 + 277 / 6)
    assert assigned(vessel=vessel, fore_sheer=end(0, 0)).minimum_summer_mm == approx(562.35)


@pytest.mark.parametrize(
    ("openings", "f3"),
    [
        ([opening(coaming=300)], 0),
        ([opening(coaming=299)], 0.2),
        # A tall coaming does not make up for a low sill.
        ([opening(coaming=900), opening("door", 150)], 0.2 * 50),
        ([opening(coaming=100), opening("door", 150)], 0.2 * 200 + 0.2 * 50),
        ([opening("non_exposed_cargo_hatch", 100, closed_on_voyage="true")], 0),
        ([opening("door", 100, closed_on_voyage="true")], 0.2 * 100),
        ([opening(coaming=100, closed_on_voyage="true")], 0.2 * 200),
    ],
)
def test_coaming_correction(openings, f3):
    assert assigned(openings=openings).minimum_summer_mm == approx(562.35 + f3)


def test_a_type_c_ship_without_a_cargo_hatch_is_warned():
    assert "lists no `exposed_cargo_hatch`" in warnings(assigned(type="C"))
    assert not warnings(assigned(type="C", openings=[opening()]))


@pytest.mark.parametrize(
    ("vessel", "entry", "f4"),
    [
        ({"deck_recesses": [HOLD]}, {}, 0.5 * 120 / 600 * 300),
        ({"deck_recesses": [HOLD]}, {"type": "C"}, 0.5 * 120 / 600 * 550),
        ({}, {"open_recesses": [{**HOLD, "reaches": "stern"}]}, 1000 * 120 / 600),
        ({}, {"open_recesses": [{**HOLD, "reaches": "bow", "volume": "60 m3"}]}, 1000 * 60 / 600),
        ({"moonpools": [{"area_below": "4 m2", "area_above": "6 m2"}]}, {}, 1000 * 6 * 3 / 600),
        ({"deck_recesses": [HOLD, HOLD]}, {"open_recesses": [{**HOLD, "reaches": "stern"}] * 2}, 2 * 30 + 2 * 200),
    ],
)
def test_recess_correction(vessel, entry, f4):
    without = assigned(type=entry.get("type", "B")).minimum_summer_mm
    assert assigned(vessel=vessel, **entry).minimum_summer_mm == approx(without + f4)


def test_a_stern_notch_of_unknown_size_is_warned_of():
    assert "hull.stern_notch" in warnings(assigned(vessel={"hull": {"stern_notch": "for a pusher"}}))


@pytest.mark.parametrize(("kind", "ship_type", "basic"), [("deck_cargo", "B", 410), ("well_deck", "C", 490)])
def test_deck_cargo_and_well_deck_ships_go_by_their_type(kind, ship_type, basic):
    assert assigned(kind=kind, type=ship_type).minimum_summer_mm == approx(basic + 152.35)


@pytest.mark.parametrize(
    "entry", [{"kind": "dredger"}, {"kind": "hopper_barge"}, {"kind": "floating_crane", "self_propelled": "true"}]
)
def test_dredgers_and_self_propelled_working_ships_take_the_general_formula_without_the_gangway(entry):
    assert assigned(type="A", gangway="true", **entry).minimum_summer_mm == approx(310 + 152.35)


@pytest.mark.parametrize(
    ("length", "depth", "under_way", "working"),
    [
        # 55 × 180^0.6 = 55 × 22.5509; 55 × 30^0.6 = 55 × 7.69614; 55 × 8^0.6 = 191.5.
        (60, "2.99 m", 1240.30, 413.43),
        (20, "1.49 m", 423.29, 200),
        (20, "0.39 m", 200, 200),
    ],
)
def test_other_working_ships(length, depth, under_way, working):
    assignment = assigned(length=length, vessel={"hull": {"depth": depth}}, **CRANE)
    assert assignment.minimum_summer_mm == approx(under_way, abs=0.01)
    assert value(assignment, "Minimum when working") == approx(working, abs=0.01)
    assert list(assignment.freeboards_mm) == ["B"]


def test_a_recess_costs_a_working_ship_freeboard_on_both_lines():
    # With no type she is taken as type C: f4 = 0.5 × 120 / 600 × 550 = 55.
    assignment = assigned(vessel={"deck_recesses": [HOLD]}, additional_lines={"service_areas": areas("B")}, **CRANE)
    assert assignment.freeboards_mm == {"B": 1241 + 55, "FB": 414 + 55}
    assert "load_line.type" in [default.field for default in assignment.working.defaults]


@pytest.mark.parametrize(("coaming", "status"), [(199, "fail"), (200, "pass"), (250, "pass")])
def test_a_working_ship_without_the_correction_needs_standard_sills(coaming, status):
    assignment = assigned(openings=[opening("door", coaming, name="door")], **CRANE)
    assert check(assignment, "Door: coaming or sill").status == status


@pytest.mark.parametrize(
    ("conveyor", "f3"),
    [
        ({}, 0.5 * 40 * 7.5 / 600 * (300 - 150)),
        ({"between_bulkheads": "3 m"}, 0.5 * 40 * 3 / 600 * 150),
        ({"between_bulkheads": "9 m"}, 0.5 * 40 * 7.5 / 600 * 150),
        ({"coaming": "300 mm"}, 0),
    ],
)
def test_conveyor_exit_of_a_sand_ship(conveyor, f3):
    assignment = assigned(kind="self_unloading_sand", conveyor_exit={**CONVEYOR, **conveyor})
    assert assignment.minimum_summer_mm == approx(562.35 + f3)


def test_a_raised_quarter_deck_counts_as_sheer_or_as_coaming_but_not_both():
    def minimum(**conveyor):
        entry = {"raised_quarter_deck": end(100, 18), "conveyor_exit": {**CONVEYOR, **conveyor}}
        return assigned(kind="self_unloading_sand", **entry).minimum_summer_mm

    assert minimum() == approx(562.35 - 0.7 * 1800 / 180 + 0.25 * 150)
    assert minimum(add_raised_quarter_deck="true") == approx(562.35 + 0.25 * (300 - 250))


def test_each_omitted_input_is_listed():
    listed = {default.field.removeprefix("load_line.") for default in assigned(type="A").working.defaults}
    assert listed == {
        *("gangway", "fore_sheer", "aft_sheer", "raised_fore_deck", "raised_quarter_deck", "openings"),
        *("sheer_amidships", "trim_correction", "service_areas[0].draught"),
    }


def test_profile_shows_her_sheer_against_the_standard():
    profile = support.assigned("river-bulker").profile
    assert profile.sheer == ((0, 150), (15, 0), (38.5, 0), (55, 300))
    assert profile.standard_sheer == ((0, 263.5), (27.5, 0), (55, 527))
    assert [(block.start, block.end, block.height, block.counts) for block in profile.blocks] == [(49, 55, 0.6, True)]
