"""The ships of tests/cases/evidence. Each freeboard is that of the same ship without the wrong claim."""

import re

import pytest
from click.testing import CliRunner

from generator.cli import main
from tests.support import CASES, assigned, case, merged

BLOCK = "load_line.conditions"


def ship(name, entry=None, **changes):
    return assigned(f"evidence/{name}", entry, **changes)


def failed(assignment):
    return {check.field.removeprefix("load_line.") for check in assignment.working.failures}


def rows(assignment, status):
    return [check.item for check in assignment.working.checks if check.status == status]


def undeclared(assignment):
    return {check.field.removeprefix("load_line.") for check in assignment.working.undeclared}


@pytest.mark.parametrize(
    ("name", "kind", "summer", "failures"),
    [
        ("dispensation-false", "B", 3930, set()),
        ("hose-test-no", "B", 4857, set()),
        ("damage-stability-none", "B", 5285, {"damage_stability"}),
        ("bulker-as-barge", "B", 3853, {"ship_type"}),
        ("unmanned-ferry", "B", 2914, {"ship_type"}),
        ("type-a-container-vessel", "B", 1684, {"ship_type"}),
        ("type-a-cruise-ship", "B", 3102, {"ship_type"}),
        ("barge-towed-by-tug", "B", 1194, set()),
        ("tank-barge-with-tug", "A", 4744, set()),
        ("unmanned-self-propelled", "B", 3853, set()),
        ("tanker-stores-hatch", "A", 4744, set()),
    ],
)
def test_the_convention_believes_what_the_file_says(name, kind, summer, failures):
    found = ship(name)
    assert (found.type, found.freeboards_mm["S"], failed(found)) == (kind, summer, failures)
    assert failures or not found.working.warnings


@pytest.mark.parametrize(
    "name", ["norway-boat-with-crane", "ccs-oil-recovery", "lakes-machinery-valve", "lakes-ventilators"]
)
def test_no_false_alarm(name):
    found = ship(name)
    assert (failed(found), found.working.warnings) == (set(), ())


def test_an_oil_recovery_barge_is_the_working_ship_that_her_key_says():
    # 55 × (40 × 3.008) ** 0.6 is 974.02 mm, rounded up.
    assert ship("ccs-oil-recovery").freeboards_mm == {"B": 975}


def test_words_that_cost_a_credit_name_the_key_that_overrules_them():
    assert "write `self_propelled`" in ship("bulker-as-barge").working.failures[0].remark
    barge = ship("bulker-as-barge", {"small_openings_only": "true"}, self_propelled="false")
    assert (barge.freeboards_mm["S"], failed(barge)) == (1194, set())
    assert {each.field for each in barge.working.warnings} == {"ship_type"}


def test_a_claim_declares_nothing():
    assert undeclared(ship("bulker-as-barge", ship_type=None)) == {"self_propelled", "small_openings_only"}
    assert undeclared(ship("river-barge-bare")) >= {"manned", "river_barge.cargo"}


def test_the_sheet_says_how_a_denial_was_read():
    taken = {each.field: each.taken for each in ship("dispensation-false").working.defaults}
    assert taken["load_line.bow_height_dispensation"] == "“false” is read as no"


@pytest.mark.parametrize("name", ["dispensation-false", "unmanned-self-propelled"])
def test_a_file_that_is_left_without_a_draught_still_opens(name):
    # Her bow asks for more freeboard than her whole depth.
    shallow = ship(name, hull={"depth": "2.5 m"})
    assert "not to be marked" in shallow.working.failures[0].item


def test_nothing_passes_on_a_survey_that_was_not_held():
    assert rows(ship("lakes-no-survey"), "pass") == []
    assert failed(ship("lakes-no-survey")) >= {"conditions_survey", "conditions.general.hull_strength"}


def test_a_dredger_is_left_to_individual_consideration():
    assert any("individual consideration" in note.text for note in ship("hopper-dredger").working.readings)
    assert not any("individual" in note.text for note in ship("hopper-dredger", ship_type="bulker").working.readings)


@pytest.mark.parametrize(
    ("hatch", "kind"),
    [
        ({"serves": "cargo"}, "B"),
        ({"name": "Cargo hatch"}, "B"),
        ({"name": "Hatch", "deck": "freeboard", "deck_height": None}, "B"),
        ({"name": "Hatch", "deck": "freeboard", "deck_height": None, "serves": "other"}, "A"),
        ({"covers": "weathertight", "serves": "other"}, "B"),
    ],
)
def test_reg_27_2_only_an_opening_to_a_cargo_space_must_be_small(hatch, kind):
    (listed,) = case("evidence/tanker-stores-hatch")["load_lines"][0]["conditions"]["hatchways"]
    changed = {key: value for key, value in (listed | hatch).items() if value}
    assert ship("tanker-stores-hatch", {"conditions": {"hatchways": [changed]}}).type == kind


def test_a_flush_decked_laker_s_fittings_are_on_her_freeboard_deck():
    assert set(rows(ship("lakes-deck-she-lacks"), "fail")) >= {
        "Hatch 3: coaming",
        "Hold vent: coaming",
        "Engine vent: coaming, to be kept open",
        "Ballast pipe: height",
        "Well: freeing port area",
    }


@pytest.mark.parametrize(("deckhouses", "status"), [(None, "pass"), ("false", "fail")])
@pytest.mark.parametrize("name", ["lakes-no-survey", "no-conditions"])
def test_a_fitting_on_a_deckhouse_needs_one(name, deckhouses, status):
    pipe = {"name": "X", "deck": "deckhouse", "height": "460 mm"}
    assert "X: height" in rows(ship(name, {"conditions": {"air_pipes": pipe}}, deckhouses=deckhouses), status)


def test_a_lakes_type_a_is_held_to_her_doors_and_her_exposed_deck():
    found = ship("lakes-type-a-contradictions")
    assert (found.type, failed(found)) == ("B", {"conditions.doors[0]", "conditions.type_a.weather_deck_length"})
    assert "20 ft of 190 ft" in found.working.failures[1].provided_text


def test_reg_26_rails_are_measured_against_all_the_exposed_deck():
    # Her forecastle leaves 176 − 14.5 m.
    found = ship(
        "tank-barge-with-tug", {"conditions": {"type_a": {"weather_deck_length": "40 m", "open_rails_length": "20 m"}}}
    )
    assert [(check.item, check.required) for check in found.working.failures] == [("Open rails", 80.75)]


def test_a_ventilator_through_an_open_poop_and_a_rail_that_does_not_add_up():
    found = ship("lakes-open-poop-vent")
    assert "Vent through open poop: through an open superstructure" in rows(found, "not declared")
    assert rows(found, "fail") == ["Rails: courses and gaps"]


def test_milwaukee_needs_a_registration_beside_a_load_line():
    assert undeclared(ship("river-barge-unregistered")) == {"river_barge.registered"}
    assert undeclared(ship("river-barge-unregistered", {"river_barge": {"routes": "muskegon"}})) == set()


@pytest.mark.parametrize(
    ("key", "clause"), [("pipes_and_ducts", "(b)"), ("residual_openings", "(e)"), ("intermediate_stages", "(f)")]
)
def test_reg_27_13_is_asked_whole(key, clause):
    for given, status, kind in ((None, "not declared", "B-60"), ("true", "pass", "B-60"), ("false", "fail", "B")):
        found = ship("b60-damage", {"conditions": {"damage": {key: given}}})
        statuses = [check.status for check in found.working.checks if check.clause == f"Reg. 27(13){clause}"]
        assert (statuses, found.type) == ([status], kind)


@pytest.mark.parametrize(("given", "kind"), [(None, "B-100"), ("true", "B-100"), ("false", "B-60")])
def test_reg_27_10_b_100_floods_two_compartments(given, kind):
    found = ship("b60-damage", {"type": "B-100", "conditions": {"damage": {"two_compartments": given}}})
    assert (found.type, "conditions.damage.two_compartments" in undeclared(found)) == (kind, given is None)


def test_what_if_says_where_her_table_ends_and_gives_all_the_sheer(tmp_path):
    def depth_and_sheer(text):
        (path := tmp_path / "ship.yaml").write_text(text, encoding="utf-8")
        lines = CliRunner().invoke(main, ["calc", str(path)]).output.partition("What if")[2].splitlines()
        return [next(line for line in lines if line.strip().startswith(name)) for name in ("Depth", "Sheer forward")]

    text = (CASES / "evidence/what-if-table-ends.yaml").read_text(encoding="utf-8")
    assert "her table ends" in depth_and_sheer(text)[0]
    # A parabola from amidships has 4/9 of its height at L/6, and 1/9 at L/3.
    sheer = depth_and_sheer(text.replace("design_draught: 7.6", "design_draught: 6.9"))[1]
    fore, sixth, third = map(float, re.search(r"to (\S+) m, with (\S+) m at L/6 and (\S+) m at L/3", sheer).groups())
    assert (sixth, third) == pytest.approx((fore * 4 / 9, fore / 9), abs=0.001)
    row = "    - {draught: 9.0, displacement: 14570, tpc: 18.8}\n"
    assert "+836 mm" in depth_and_sheer(text.replace("superstructures:", f"{row}superstructures:"))[0]


def with_another_line(name, other, entry=None, **changes):
    data = merged(case(f"evidence/{name}"), changes)
    data["load_lines"].append(other | {"assigned": {"freeboards": {"B" if "service_areas" in other else "S": "2 m"}}})
    return assigned(data, entry)


LARGE = {"length": "30 m", "breadth": "10 m"}


@pytest.mark.parametrize(
    "other",
    [
        {"rules": "great-lakes", "watertight_covers": "false"},
        {"rules": "great-lakes", "cargo_openings": {"space": "Hold", **LARGE}},
        {
            "rules": "ccs-inland",
            "service_areas": {"grade": "B"},
            "openings": {"kind": "exposed_cargo_hatch", "coaming": "1 m", **LARGE},
        },
    ],
)
@pytest.mark.parametrize("name", ["barge-towed-by-tug", "tank-barge-with-tug"])
def test_a_large_hatch_listed_under_other_rules_counts(name, other):
    unclaimed = ship(name, {"type": "B", "unmanned_barge_reduction": None, "tanker": "true"})
    found = with_another_line(name, other)
    assert (found.type, found.freeboards_mm["S"]) == ("B", unclaimed.freeboards_mm["S"])
    assert {field.partition(".")[0] for field in failed(found)} == {"load_lines[1]"}


def test_a_cargo_port_and_a_leaking_door_under_other_rules_count():
    ports = {"rules": "icll-1966", "type": "B", "conditions": {"cargo_ports": {"name": "Port"}}}
    assert "load_lines[1].conditions.cargo_ports" in failed(with_another_line("lakes-type-a-contradictions", ports))
    door = {"name": "Door", "kind": "superstructure", "weathertight": "false"}
    found = with_another_line("no-conditions", {"rules": "great-lakes", "conditions": {"doors": door}})
    assert [each.field for each in found.working.warnings] == ["load_lines[1].conditions.doors[0]"]


@pytest.mark.parametrize(
    ("entry", "changes", "field"),
    [
        ({"propulsion": "none"}, {"self_propelled": "true"}, "keel_laid"),
        ({"propulsion": "engine"}, {"self_propelled": "false"}, "keel_laid"),
        ({"trade_area": "2"}, {"flag": "Sweden (ex Norway)"}, "flag"),
    ],
)
def test_a_contradiction_does_not_keep_a_ship_within_the_norwegian_rules(entry, changes, field):
    long = {"hull": {"length": "30 m", "length_overall": "32 m"}, "keel_laid": "2015-01-05"}
    assert failed(ship("norway-boat-with-crane", {"trade_area": "4"} | entry, **long, **changes)) == {field}


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"keel_laid": "1995-01-05", "year_built": "2018"}, "keel_laid"), ({"hull": {"length": "12 m"}}, "hull.length")],
)
def test_a_slip_that_decides_the_norwegian_scope_is_warned_of(changes, field):
    assert [each.field for each in ship("norway-boat-with-crane", **changes).working.warnings] == [field]


def test_claims_about_her_decks_and_her_load_are_held_to_the_ship():
    recess = {"length": "30 m", "breadth": "8 m", "depth": "1 m", "under_weathertight_deck": "true"}
    assert undeclared(ship("no-conditions", deck_recesses=[recess])) == {"deckhouses"}
    assert "deckhouses" in failed(ship("no-conditions", deck_recesses=[recess], deckhouses="false"))
    pipe = {"conditions": {"air_pipes": {"name": "X", "deck": "deckhouse"}}}
    assert undeclared(ship("no-conditions", pipe)) == {"deckhouses"}
    assert "LS" not in ship("no-conditions", {"timber": "true"}, carries="passengers").freeboards_mm
    rail = {"conditions": {"guard_rails": {"name": "X", "deck": "other", "courses": "2"}}}
    assert rows(ship("unmanned-self-propelled", rail, deckhouses="false"), "fail") == ["X: courses"]


def test_an_inland_ship_is_held_to_her_load_and_her_listed_quarterdeck():
    general = {"kind": "general", "self_propelled": None, "carries": None}
    assert ship("ccs-oil-recovery", general | {"type": "A"}, carries=["liquid_in_bulk", "passengers"]).type == "B"
    listed = [{"kind": "raised_quarterdeck", "length": "6 m", "height": "0.5 m"}]
    claimed, true = (
        ship("ccs-oil-recovery", general | {"type": "B", "raised_quarter_deck": deck}, superstructures=listed)
        for deck in ({"length": "16 m", "height": "1.2 m"}, {"length": "6 m", "height": "0.5 m"})
    )
    assert (claimed.freeboards_mm, failed(claimed), failed(true)) == (
        true.freeboards_mm,
        {"raised_quarter_deck"},
        set(),
    )
