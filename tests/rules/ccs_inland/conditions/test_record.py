"""Chapter 3, with the figures as the guidelines print them. The ship's grade B draught is 2.437 m."""

import pytest
from pytest import approx

from generator.rules.ccs_inland.fittings import InlandDeclarations
from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.rules.ccs_inland.inland import CRANE, areas, assigned, check, items, opening, value
from tests.support import ROOT

COLUMN = {"A": 0, "J1": 0, "B": 1, "J2": 1, "C": 2}
SAND = {
    "kind": "self_unloading_sand",
    "conveyor_exit": {"coaming": "300 mm", "length": "40 m", "between_coamings": "7 m"},
}
RECESS = {"name": "X", "reaches": "side", "length": "1 m", "breadth": "1 m", "depth": "0.1 m"}


def fitted(key, fitting, *grades, **entry):
    given = {name: each for name, each in fitting.items() if each is not None}
    return assigned(*grades, conditions={key: [{"name": "X", **given}]}, **entry)


def assert_least(key, field, limit, subject=None, fitting=None, grades=(), **entry):
    """Fails a millimetre under the limit, passes at it and over it, and is never passed undeclared."""
    found = [
        check(fitted(key, {**(fitting or {}), field: given}, *grades, **entry), f"X: {subject or field}").status
        for given in (f"{limit - 1} mm", f"{limit} mm", f"{limit + 1} mm", None)
    ]
    assert found == ["fail", "pass", "pass", "not declared"]


@pytest.mark.parametrize("grade", COLUMN)
@pytest.mark.parametrize(
    ("key", "field", "length", "printed"),
    [
        ("ventilators", "coaming", 39.99, (400, 300, 200)),
        ("ventilators", "coaming", 40, (500, 400, 300)),
        ("air_pipes", "height", 39.99, (250, 200, 150)),
        ("air_pipes", "height", 40, (350, 300, 250)),
    ],
)
def test_tabulated_heights(key, field, length, printed, grade):
    assert_least(key, field, printed[COLUMN[grade]], grades=[grade], length=length)


def test_the_most_exacting_grade_sets_the_height():
    assert_least("ventilators", "coaming", 500, grades=["C", "J1"])
    assert_least("ventilators", "coaming", 400, grades=["C"], additional_lines={"service_areas": areas("B")})


@pytest.mark.parametrize(
    ("key", "field", "limit", "fitting", "length"),
    [
        ("hatchways", "coaming", 50, {"place": "inside", "from_centreline": "2.01 m"}, 60),
        ("hatchways", "coaming", 50, {"place": "inside"}, 60),
        ("hatchways", "coaming", 50, {"place": "enclosed_top", "cover": "weathertight"}, 60),
        ("hatchways", "coaming", 50, {"place": "other_deck"}, 60),
        ("side_scuttles", "glass", 9, {}, 60),
        ("bulwarks", "height", 550, {}, 30.01),
        ("bulwarks", "height", 350, {}, 30),
        ("guard_rails", "height", 800, {}, 30.01),
        ("guard_rails", "height", 600, {}, 30),
        ("toe_plates", "height", 50, {}, 60),
    ],
)
def test_fixed_heights(key, field, limit, fitting, length):
    assert_least(key, field, limit, fitting=fitting, length=length)


@pytest.mark.parametrize("excuse", [{"cover": "weathertight"}, {"from_centreline": "2 m"}])
def test_an_inside_hatchway_needs_no_coaming_if_covered_or_central(excuse):
    assignment = fitted("hatchways", {"place": "inside", "coaming": "0", **excuse})
    assert [each.status for each in assignment.working.conditions if each.item.startswith("X")] == ["pass"]


@pytest.mark.parametrize(
    ("place", "cover", "status"),
    [
        ("enclosed_top", "weathertight", "pass"),
        ("enclosed_top", "awning", "fail"),
        ("other_deck", "awning", "pass"),
        ("other_deck", "none", "fail"),
        ("other_deck", None, "not declared"),
    ],
)
def test_hatchway_covers(place, cover, status):
    assert check(fitted("hatchways", {"place": place, "cover": cover}), "X: cover").status == status


@pytest.mark.parametrize(
    ("draught", "reduction", "least"),
    # With 7.65 mm for trim the minimum as marked is 570 mm. The table asks for 300 mm.
    [(2.3, 0, 300), (2.23, 0, 300), (2.2, 800 - 570 - 200, 270), (1.8, 1200 - 570 - 200, 150)],
)
def test_air_pipe_reduction(draught, reduction, least):
    entry = {"service_areas": areas(B=draught), "trim_correction": "7.65 mm"}
    assert value(fitted("air_pipes", {"keeps_water_out": "true"}, **entry), "Air pipe reduction") == approx(reduction)
    assert_least("air_pipes", "height", least, fitting={"keeps_water_out": "true"}, **entry)
    assert_least("air_pipes", "height", 300, **entry)


def test_sheer_amidships_is_no_freeboard_to_spare():
    assert_least("air_pipes", "height", 300, fitting={"keeps_water_out": "true"}, sheer_amidships="400 mm")


def test_air_pipes_are_not_reduced_if_a_more_exacting_section_has_no_freeboard_to_spare():
    entry = {"service_areas": areas("J1", B=1.8)}
    assert_least("air_pipes", "height", 350, fitting={"keeps_water_out": "true"}, **entry)


@pytest.mark.parametrize(
    ("key", "grade", "least"),
    [
        *(("side_scuttles", grade, (300, 200, 150)[column]) for grade, column in COLUMN.items()),
        ("side_ports", "B", 0),
        ("discharges", "B", 100),
    ],
)
@pytest.mark.parametrize("length", [30, 60])
def test_heights_above_the_waterline(key, grade, least, length):
    entry = {"service_areas": areas(**{grade: 2}), "length": length}
    assert_least(key, "above_keel", 2000 + least, "height above the waterline", **entry)


def test_the_worst_waterline_counts_with_any_trim():
    subject = "height above the waterline"
    assert_least("side_scuttles", "above_keel", 2500 + 150, subject, service_areas=areas(A=2, C=2.5))
    assert_least("side_scuttles", "above_keel", 2000 + 300, subject, service_areas=areas(A=2, C=2.1))
    assert_least("discharges", "above_keel", 2140, subject, service_areas=areas(B=2), trim_correction="40 mm")


@pytest.mark.parametrize(
    ("key", "field", "subject", "fitting", "grade"),
    [
        ("ventilators", "closing_appliance", "closure", {}, "C"),
        ("ventilators", "rain_cover", "cover", {"on_freeboard_deck": "false"}, "C"),
        *(("air_pipes", "closing_appliance", "closure", {}, grade) for grade in ("A", "B", "J1", "J2")),
        ("side_scuttles", "steel_frame", "frame", {"below_deck": "false"}, "C"),
        ("side_scuttles", "watertight", "tightness", {}, "C"),
        ("side_scuttles", "deadlight_and_guard", "protection", {}, "C"),
        *(("side_scuttles", "fixed", "type", {}, grade) for grade in ("A", "J1", "J2")),
        ("side_ports", "watertight", "door", {}, "C"),
        ("discharges", "non_return_valve", "valve", {}, "C"),
        ("hold_drains", "outlet_above_deck", "outlet", {}, "C"),
        ("hold_drains", "non_return_valve", "valve", {"lowest_entry": "299 mm"}, "C"),
        ("hold_drains", "non_return_valve", "valve", {}, "C"),
    ],
)
def test_conditions_in_words(key, field, subject, fitting, grade):
    found = [check(fitted(key, {**fitting, field: given}, grade), f"X: {subject}") for given in ("true", "false", None)]
    assert [each.status for each in found] == ["pass", "fail", "not declared"]


@pytest.mark.parametrize(
    ("key", "subject", "fitting", "grade"),
    [
        ("ventilators", "coaming", {"on_freeboard_deck": "false"}, "A"),
        ("air_pipes", "closure", {}, "C"),
        ("side_scuttles", "type", {}, "B"),
        ("side_scuttles", "type", {"below_deck": "false"}, "A"),
        ("side_scuttles", "height above the waterline", {"below_deck": "false"}, "A"),
        ("hold_drains", "valve", {"lowest_entry": "300 mm"}, "B"),
        ("guard_rails", "height", {"low_because": "seldom_used", "on_freeboard_deck": "false"}, "B"),
    ],
)
def test_conditions_that_do_not_apply(key, subject, fitting, grade):
    recorded = [item for item in items(fitted(key, fitting, grade)) if item.startswith("X: ")]
    assert recorded
    assert f"X: {subject}" not in recorded


@pytest.mark.parametrize(
    ("area", "statuses"),
    [
        ("0.99 m2", ["fail", "pass"]),
        ("1 m2", ["pass", "pass"]),
        ("2 m2", ["pass", "pass"]),
        ("2.01 m2", ["pass", "fail"]),
        (None, ["not declared", "not declared"]),
    ],
)
def test_freeing_ports_are_5_to_10_percent_of_the_bulwark(area, statuses):
    assignment = fitted("bulwarks", {"height": "800 mm", "length": "25 m", "freeing_ports": area})
    assert [check(assignment, f"X: {bound} freeing ports").status for bound in ("least", "most")] == statuses


@pytest.mark.parametrize(
    ("rail", "grade", "entry", "allowed"),
    [
        ({"low_because": "seldom_used", "on_freeboard_deck": "false"}, "A", {}, True),
        ({"low_because": "seldom_used"}, "A", {}, False),
        ({"low_because": "hard_to_fit"}, "C", {"length": 40}, True),
        ({"low_because": "hard_to_fit"}, "C", {"length": 40.01}, False),
        ({"low_because": "hard_to_fit"}, "B", {"length": 40}, False),
        ({"low_because": "hard_to_fit"}, "C", {"length": 40, **CRANE}, False),
    ],
)
def test_low_rails(rail, grade, entry, allowed):
    assignment = fitted("guard_rails", {"height": "300 mm", **rail}, grade, **entry)
    assert (not assignment.working.failures) == allowed


@pytest.mark.parametrize(("coaming", "status"), [(49, "fail"), (50, "pass"), (51, "pass")])
def test_no_coaming_or_sill_is_under_50_mm(coaming, status):
    assert check(assigned(openings=[opening("door", coaming, name="X")]), "X: coaming or sill").status == status


@pytest.mark.parametrize(
    ("recess", "status"),
    # The waterline is at 2 m and F0 is 410 mm, so the bottom may be 590 mm below the deck.
    [
        ({"depth": "589 mm"}, "pass"),
        ({"depth": "590 mm"}, "pass"),
        ({"depth": "591 mm"}, "fail"),
        ({"depth": "900 mm", "above_keel": "2.41 m"}, "pass"),
    ],
)
def test_the_bottom_of_an_open_recess_is_a_basic_freeboard_above_the_water(recess, status):
    assignment = assigned(service_areas=areas(B=2), open_recesses=[{**RECESS, **recess}])
    assert check(assignment, "X: bottom above the waterline").status == status


@pytest.mark.parametrize(
    ("recess", "statuses"),
    # The midship 0.4 L runs from 18 m to 42 m.
    [
        ({"length": "0.9 m"}, ["pass"]),
        ({"length": "1 m"}, ["pass"]),
        ({"length": "1.01 m"}, ["fail"]),
        ({"length": "2 m", "aft_end": "16 m"}, []),
        ({"length": "2 m", "aft_end": "16.01 m"}, ["fail"]),
        ({"length": "2 m", "aft_end": "41.99 m"}, ["fail"]),
        ({"length": "2 m", "aft_end": "42 m"}, []),
        ({"length": "2 m", "reaches": "stern"}, []),
        ({"length": "18 m", "breadth": "10 m", "reaches": "stern"}, []),
        ({"length": "18.01 m", "breadth": "10 m", "reaches": "stern"}, ["fail"]),
        ({"length": "18.01 m", "breadth": "10 m", "reaches": "bow"}, ["fail"]),
        ({"length": "18.01 m", "breadth": "9.99 m", "reaches": "bow"}, []),
    ],
)
def test_a_side_recess_amidships_is_a_metre_long_at_most(recess, statuses):
    checks = assigned(open_recesses=[{**RECESS, **recess}]).working.checks
    assert [each.status for each in checks if each.item == "X: length"] == statuses


TYPE_A_ONLY = ("cargo_deck_watertight", "low_permeability")


@pytest.mark.parametrize("key", [key for key in InlandDeclarations.model_fields if key not in TYPE_A_ONLY])
def test_each_declaration_passes_or_fails_alone(key):
    def statuses(given):
        assignment = assigned(
            vessel={"deck_recesses": [{"length": "2 m", "breadth": "2 m", "depth": "1 m"}]},
            additional_lines={"type": "C", "service_areas": areas("B")},
            conditions={"side_ports": [{"name": "X"}], "declarations": {key: given}},
        )
        return {each.status for each in assignment.working.conditions} - {"not declared"}

    assert (statuses("true"), statuses("false")) == ({"pass"}, {"fail"})


@pytest.mark.parametrize(
    ("entry", "asked"),
    [({"type": "A"}, []), ({"type": "B"}, ["Hold covers"]), ({"type": "C"}, ["Open holds"]), (CRANE, [])],
)
def test_holds_are_asked_about_by_type(entry, asked):
    recorded = items(assigned(conditions={"side_ports": []}, **entry))
    assert [item for item in recorded if item in ("Hold covers", "Open holds")] == asked


def test_a_kind_of_fitting_left_out_is_not_declared_and_an_empty_list_is_none_fitted():
    assignment = assigned(conditions={"side_ports": []})
    assert [each.item for each in assignment.working.checks if each.status != "not declared"] == ["Side ports"]
    assert "Air pipes" in items(assignment) and "Hold drains" not in items(assignment)
    assert "Hold drains" in items(assigned(conditions={"side_ports": []}, **SAND))


def test_a_ship_that_declares_nothing_gets_one_line():
    assert [each.status for each in assigned().working.conditions] == ["not declared"]


def test_the_example_carries_a_full_record():
    (assignment,) = assign(load_vessel(ROOT / "vessels" / "jiang-hai-8.yaml"))
    assert {each.status for each in assignment.working.checks} == {"pass"}
    assert not assignment.working.warnings


@pytest.mark.parametrize(
    ("propelled", "fitted", "status"),
    [
        ("true", "toe_plates", "fail"),
        ("true", "guard_rails", "pass"),
        ("false", "toe_plates", "pass"),
        ("false", None, "fail"),
    ],
)
def test_decks_are_not_guarded_by_a_declaration_when_she_has_no_guards(propelled, fitted, status):
    guards = {key: [{"height": "900 mm"}] if key == fitted else [] for key in ("bulwarks", "guard_rails", "toe_plates")}
    assignment = assigned(self_propelled=propelled, conditions={**guards, "declarations": {"decks_guarded": "true"}})
    assert check(assignment, "Exposed decks").status == status


def test_a_record_shows_that_no_openings_are_listed():
    conditions = {"side_ports": []}
    assert check(assigned(conditions=conditions), "Coamings and sills").status == "not declared"
    assert "Coamings and sills" not in items(assigned(conditions=conditions, openings=[]))
