import pytest

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.design.ships import BULKER, dossier, study
from tests.support import EXAMPLES, assigned

CERTIFICATE = {"name": "Old", "load_lines": [{"rules": "icll-1966", "assigned": {"freeboards": {"S": "1861 mm"}}}]}


@pytest.mark.parametrize(
    ("draught", "margin", "met"), [("13.4 m", 42, True), ("13.442 m", 0, True), ("13.443 m", -1, False)]
)
def test_the_margin_is_her_summer_draught_less_the_design_draught(draught, margin, met):
    found = study(design_draught=draught).margin
    assert (found.margin_mm, found.met) == (pytest.approx(margin), met)


def test_a_load_line_may_have_a_design_draught_of_its_own():
    assert study(BULKER, {"design_draught": "13 m"}, design_draught="14 m").margin.margin_mm == 442


def test_a_missed_design_draught_warns_at_its_line_and_changes_no_freeboard():
    ship = dossier(design_draught="14.29 m")
    [warning] = [each for each in ship.warnings() if each.field == "design_draught"]
    assert "13.442 m, which is 848 mm less" in warning.message
    assert ship.records[0].assignment.freeboards_mm["S"] == 6308
    assert not [each for each in dossier(design_draught="13 m").warnings() if each.field == "design_draught"]


def test_a_limit_from_design_is_taken_as_the_design_draught_without_a_warning():
    ship = dossier(BULKER, {"draught_limit": {"moulded": "14.29 m", "reason": "design"}})
    [found] = ship.studies.values()
    assert (found.margin.margin_mm, found.warnings()) == (pytest.approx(-848), [])
    assert study(BULKER, {"draught_limit": {"moulded": "14.29 m", "reason": "scantlings"}}).margin is None


def test_where_her_design_limit_governs_the_margin_is_what_the_rules_would_allow():
    assert study(BULKER, {"draught_limit": {"moulded": "13 m", "reason": "design"}}).margin.margin_mm == 442


def test_any_other_limit_counts_against_her():
    limit = {"draught_limit": {"moulded": "13 m", "reason": "scantlings"}}
    assert study(BULKER, limit, design_draught="13.2 m").margin.margin_mm == pytest.approx(-200)


def test_a_ship_on_record_is_judged_by_her_record():
    found = study(CERTIFICATE, {"assigned": {"moulded_draught": "7.1 m"}}, design_draught="7 m")
    assert (found.margin.margin_mm, found.options) == (pytest.approx(100), ())
    assert "cannot be judged" in study(CERTIFICATE, design_draught="7 m").warnings()[0].message


def test_each_requirement_asks_for_its_own_freeboard():
    limit = {"draught_limit": {"moulded": "14 m", "reason": "scantlings"}}
    asked = {each.label: each.freeboard_mm for each in assigned(BULKER, limit).constraints}
    assert asked == pytest.approx(
        {
            "Geometric freeboard": 5466.4,
            "Bow height": 6307.8,
            "Reserve buoyancy": 5828.4,
            "Least freeboard": 50,
            "Limit from scantlings": 5750,
        },
        abs=0.1,
    )


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_greatest_constraint_is_the_freeboard_assigned(path):
    for calculation in filter(None, (each.calculation for each in assign(load_vessel(path)))):
        greatest = max(each.freeboard_mm for each in calculation.constraints)
        # The Great Lakes round to an eighth of an inch.
        assert greatest == pytest.approx(calculation.principal_line.freeboard_mm, abs=3.2)
