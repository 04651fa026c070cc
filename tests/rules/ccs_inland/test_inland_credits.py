"""Worked from the rule. In grade B the plain ship has 152.35 mm for sheer, on an F0 of 310 (250), 410 or 490 mm."""

import pytest
from pytest import approx

from tests.rules.ccs_inland.inland import CRANE, areas, assigned, check, end, opening, value, warnings

DECLARED = "load_line.conditions.declarations."
TANKER = {"type": "A", "gangway": "true"}


def says(**flags):
    return {"conditions": {"declarations": {key: str(flag).lower() for key, flag in flags.items()}}}


def named(words):
    return {"vessel": {"ship_type": words}}


def contradicted(assignment):
    return [each.field for each in assignment.working.failures if each.credit]


def undeclared(assignment):
    return [each.field.removeprefix(DECLARED) for each in assignment.working.undeclared]


def hatch(length, kind="exposed_cargo_hatch"):
    return {"openings": [{"kind": kind, "length": f"{length} m", "breadth": "1 m", "coaming": "600 mm"}]}


@pytest.mark.parametrize(
    ("covers", "ship_type", "freeboard"), [({}, "B", 636), ({"covers_weathertight": False}, "C", 789)]
)
def test_a_tanker_with_a_55_m_hatch_is_not_type_a(covers, ship_type, freeboard):
    hull = {"hull": {"breadth": "14 m", "depth": "5 m"}}
    hold = opening(coaming=300, length="55 m", breadth="11 m")
    ship = assigned(length=80, vessel=hull, openings=[hold], **TANKER, **says(**covers))
    assert (ship.type, ship.freeboards_mm["B"]) == (ship_type, freeboard)
    assert "gangway" not in ship.details.ship
    assert ship.working.failures[0].field == "load_line.openings[0]"


def test_type_a_stands_undeclared_and_can_be_declared_whole():
    silent = assigned(**TANKER)
    assert undeclared(silent) == [
        "load_line.carries",
        "cargo_deck_watertight",
        "low_permeability",
        "openings_protected",
    ]
    flags = says(cargo_deck_watertight=True, low_permeability=True, openings_protected=True)
    assert undeclared(assigned(**TANKER, **named("oil tanker"), **flags)) == ["load_line.carries"]
    for cargo in ({"carries": "liquid_in_bulk"}, {"vessel": {"carries": "liquid_in_bulk"}}):
        ship = assigned(**TANKER, **cargo, **flags, **hatch(1.5))
        assert (undeclared(ship), contradicted(ship), ship.freeboards_mm) == ([], [], silent.freeboards_mm)
    assert silent.freeboards_mm == {"B": 403}


TRUNK = {"aft_end": "10 m", "length": "30 m", "breadth": "7 m", "height": "1 m"}
HATCHWAY = {"continuous_hatchway": {"walkway": "600 mm", "top_to_stringer": "100 mm"}}


@pytest.mark.parametrize(
    ("entry", "field"),
    [
        ({"carries": "dry_cargo", **named("tanker")}, "load_line.carries"),
        (named("bulk carrier"), "ship_type"),
        (hatch(1.501), "load_line.openings[0]"),
        (hatch(2, "non_exposed_cargo_hatch"), "load_line.openings[0]"),
        ({"vessel": {"trunks": [TRUNK | HATCHWAY]}}, "trunks[0].continuous_hatchway"),
        (says(cargo_deck_watertight=False), DECLARED + "cargo_deck_watertight"),
        (says(low_permeability=False), DECLARED + "low_permeability"),
    ],
)
def test_type_a_gives_way_to_type_b(entry, field):
    ship = assigned(**TANKER, **entry)
    assert (contradicted(ship), ship.type, ship.freeboards_mm) == ([field], "B", {"B": 563})


def test_a_working_ship_of_type_a_needs_no_liquid_cargo():
    ship = assigned(type="A", kind="dredger", carries="nothing")
    assert (contradicted(ship), ship.freeboards_mm) == ([], {"B": 463})


@pytest.mark.parametrize(
    ("entry", "fields"),
    [
        (says(covers_weathertight=False), [DECLARED + "covers_weathertight"]),
        (says(openings_protected=False), [DECLARED + "openings_protected"] * 2),
        (named("open-top container ship"), ["ship_type"]),
        (
            {"conditions": {"ventilators": [{"closing_appliance": "false"}]}},
            ["load_line.conditions.ventilators[0].closing_appliance"],
        ),
    ],
)
def test_type_b_gives_way_to_type_c(entry, fields):
    ship = assigned(**entry)
    assert (contradicted(ship), ship.type, ship.freeboards_mm) == (fields, "C", {"B": 643})


@pytest.mark.parametrize(
    ("entry", "asked"),
    [({}, True), (hatch(30), True), ({"openings": []}, False), ({"openings": [], "kind": "well_deck"}, True)],
)
def test_type_b_is_asked_for_covers_unless_she_has_no_hold(entry, asked):
    assert ("covers_weathertight" in undeclared(assigned(**entry))) == asked


@pytest.mark.parametrize(("covers", "freeboard"), [(True, 563), (False, 643)])
def test_the_additional_lines_earn_their_own_type(covers, freeboard):
    more = {"type": "B", "service_areas": areas("B")}
    ship = assigned(type="C", additional_lines=more, **says(covers_weathertight=covers))
    assert ship.freeboards_mm == {"B": 643, "FB": freeboard}
    assert check(ship, "Type C").status == "not declared"


@pytest.mark.parametrize("words", ["self-propelled floating crane", "cutter suction dredger", "passenger ferry"])
def test_words_against_her_keys_only_warn(words):
    ship = assigned(**CRANE, **named(words))
    assert (contradicted(ship), ship.freeboards_mm) == ([], {"B": 1241})
    assert "does not agree with" in warnings(ship)


@pytest.mark.parametrize(
    ("vessel", "status"),
    [
        ({}, "not declared"),
        ({"deckhouses": "true"}, "pass"),
        ({"deckhouses": "false"}, "fail"),
        ({"superstructures": []}, "fail"),
    ],
)
@pytest.mark.parametrize(
    ("key", "fitting"),
    [
        ("ventilators", {"on_freeboard_deck": "false", "coaming": "50 mm"}),
        ("hatchways", {"place": "enclosed_top"}),
        ("side_scuttles", {"below_deck": "false"}),
        ("guard_rails", {"on_freeboard_deck": "false", "low_because": "seldom_used"}),
    ],
)
def test_a_fitting_on_an_upper_deck_needs_a_house(key, fitting, vessel, status):
    ship = assigned(vessel=vessel, conditions={key: [{"name": "X", **fitting}]})
    assert [each.status for each in ship.working.checks if each.credit.startswith("X")] == [status]


def test_a_scuttle_below_the_deck_is_checked_as_one_whatever_it_is_called():
    scuttle = {"name": "X", "below_deck": "false", "above_keel": "2.45 m"}
    ship = assigned(vessel={"deckhouses": "true"}, conditions={"side_scuttles": [scuttle]})
    assert contradicted(ship) == ["load_line.conditions.side_scuttles[0].above_keel"]
    assert check(ship, "X: height above the waterline").status == "fail"


def test_a_hull_too_shallow_for_the_type_earned_still_opens():
    # D1 is 0.6 m: enough for type B's 563 mm, and not for type C's 643 mm.
    ship = assigned(vessel={"hull": {"depth": "0.59 m"}}, **says(covers_weathertight=False))
    assert ship.freeboards_mm == {"B": 563}
    assert "not to be marked" in ship.working.failures[0].item


# 55 × (60 × 3) ** 0.6 is 1240.3 mm, and a third of it 413.4 mm. The general formula gives 563 mm for type B and 643 mm
# for type C. Where the file says that she is both kinds, each line takes the greater.
BY_SIZE, MORE = {"B": 1241, "FB": 414}, {"additional_lines": {"service_areas": areas("B")}}


@pytest.mark.parametrize(
    ("entry", "fields", "freeboards"),
    [
        (CRANE | named("non-self-propelled floating crane"), [], BY_SIZE),
        (CRANE | {"vessel": {"self_propelled": "true"}}, ["self_propelled"], {"B": 1241, "FB": 643}),
        (CRANE | {"carries": "dry_cargo"}, ["load_line.carries"], {"B": 1241}),
        ({"kind": "hopper_barge", "carries": "dry_cargo"}, [], {"B": 563, "FB": 563}),
        ({"self_propelled": "false", **named("floating crane")}, ["load_line.self_propelled"], BY_SIZE | {"FB": 563}),
        ({"self_propelled": "true", **named("floating crane")}, [], {"B": 563, "FB": 563}),
        (named("container ship"), [], {"B": 563, "FB": 563}),
        (named("tanker"), ["ship_type"], {"B": 563}),
        ({"carries": "passengers"}, ["load_line.carries"], {"B": 563}),
        (named("floating dock"), ["ship_type"], {"B": 563, "FB": 563}),
        (named("self-unloading sand ship"), ["ship_type"], {"B": 563, "FB": 563}),
    ],
)
def test_kinds_of_ship(entry, fields, freeboards):
    ship = assigned(**MORE, **entry)
    assert (contradicted(ship), ship.freeboards_mm) == (fields, freeboards)


@pytest.mark.parametrize(("height", "counted", "fails"), [(250, 250, False), (300, 300, False), (302, 300, True)])
def test_sheer_is_no_higher_than_the_vessel_has(height, counted, fails):
    sheer = {"sheer": {"forward": {"perpendicular": "300 mm", "sixth": "130 mm", "third": "30 mm"}}}
    ship = assigned(vessel=sheer, fore_sheer=end(height, 30))
    assert value(ship, "Fore sheer term") == approx((554 - counted) / 6)
    assert contradicted(ship) == ["load_line.fore_sheer.height"] * fails


@pytest.mark.parametrize(
    ("flags", "f3"), [({}, 0), ({"openings_protected": False}, 20), ({"covers_weathertight": False}, 20)]
)
def test_a_closure_declared_wanting_excuses_no_coaming(flags, f3):
    ship = assigned(type="C", openings=[opening("non_exposed_cargo_hatch", closed_on_voyage="true")], **says(**flags))
    assert value(ship, "Coaming and sill correction") == approx(f3)


@pytest.mark.parametrize(
    ("breadth", "depth", "f4", "key"),
    [(9.99, 1, 0.5 * 6 * 9.99 / 600 * 300, ""), (10, 1, 100, "breadth"), (2, 2.99, 59.8, "depth")],
)
def test_a_deck_recess_that_reaches_the_water_goes_by_volume(breadth, depth, f4, key):
    ship = assigned(vessel={"deck_recesses": [{"length": "6 m", "breadth": f"{breadth} m", "depth": f"{depth} m"}]})
    assert value(ship, "Recess correction") == approx(f4)
    assert contradicted(ship) == [f"deck_recesses[0].{key}"] * bool(key)


@pytest.mark.parametrize(("closure", "least"), [("true", 150), ("false", 250)])
def test_an_air_pipe_with_no_closure_is_not_lowered(closure, least):
    pipe = {"name": "X", "height": "150 mm", "keeps_water_out": "true", "closing_appliance": closure}
    ship = assigned(service_areas=areas(C=1), conditions={"air_pipes": [pipe]})
    assert check(ship, "X: height").required == least


def low_rail(strips="true", **entry):
    rail = {"name": "X", "height": "100 mm", "low_because": "hard_to_fit"} | {"non_slip_strips": strips}
    return assigned("C", length=35, conditions={"guard_rails": [rail]}, **entry)


@pytest.mark.parametrize(
    ("entry", "status"),
    [
        ({}, "not declared"),
        (named("passenger ferry"), "fail"),
        ({"carries": "dry_cargo"}, "pass"),
        (named("cargo ship"), "not declared"),
        ({"carries": "passengers"}, "fail"),
        ({"carries": "dry_cargo", **named("passenger ferry")}, "pass"),
        (named("tug"), "fail"),
    ],
)
def test_a_low_rail_is_for_a_cargo_ship(entry, status):
    checks = low_rail(**entry).working.checks
    assert [each.status for each in checks if each.required_text == "a cargo ship"] == [status]
    assert [each.required for each in checks if each.item == "X: height"] == [800] * (status == "fail")


def test_a_low_rail_fails_on_a_slippery_deck():
    assert contradicted(low_rail("false")) == ["load_line.conditions.guard_rails[0].non_slip_strips"]


def test_a_sand_ship_is_told_what_the_fore_deck_would_give():
    # Aft: 490 + 0.48 + 117.68 + 4.38. Forward: 490 + 0.48 + 136.79, with a coaming of 700 mm.
    conveyor = {"coaming": "100 mm", "length": "42 m", "between_coamings": "9 m", "between_bulkheads": "3 m"}
    ship = assigned(
        vessel={"hull": {"breadth": "12 m", "depth": "3.998 m"}},
        kind="self_unloading_sand",
        type="C",
        raised_fore_deck=end(600, 8),
        raised_quarter_deck=end(400, 10),
        conveyor_exit=conveyor | {"add_raised_quarter_deck": "true"},
    )
    (reading,) = (each.text for each in ship.working.readings if each.clause == "CCS 4.4.1.5")
    assert ship.freeboards_mm == {"B": 613}
    assert "628 mm, against the 613 mm" in reading
