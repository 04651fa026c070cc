"""The fjord ferry's deck is 2906 mm above her keel. Expected figures are worked from the rule."""

import pytest
from pytest import approx

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.support import CASES, ROOT, assigned, faults, step

TABLE = {
    "at_summer_draught": None,
    "table": [
        {"draught": "1.5 m", "displacement": "105 t", "tpc": "1.2 t/cm"},
        {"draught": "2.0 m", "displacement": "167 t", "tpc": "1.3 t/cm"},
    ],
}


def conditions(*tonnes):
    listed = [{"name": f"Condition {each}", "displacement": f"{each} t"} for each in tonnes]
    return {"deepest_draught": None, "loading_conditions": listed}


@pytest.mark.parametrize("folder", [CASES, ROOT / "vessels"])
def test_fjord_ferry(folder):
    (ferry,) = assign(load_vessel(folder / "fjord-ferry.yaml"))
    assert (ferry.minimum_summer_mm, ferry.freeboards_mm) == (100, {"S": 1056, "F": 1026})
    assert (ferry.principal_line.tpc, ferry.principal_line.density_allowance_mm) == (1.25, 30)
    assert "11.750 m from either end" in ferry.mark_position
    assert not ferry.working.failures


def test_the_heaviest_condition_is_read_from_the_table():
    ferry = assigned("fjord-ferry", conditions(120, 150, 140), hydrostatics=TABLE)
    # d = 1500 + 500 × 45 / 62 = 1862.9; S = 1043.1, rounded up. T = 1.2724; 150 / (4 × 1.2724) = 29.47.
    assert step(ferry, "Draught in the deepest condition").value == approx(1862.903, abs=1e-3)
    assert ferry.freeboards_mm == {"S": 1044, "F": 1015}
    assert ferry.details.condition == "Condition 150"


def test_the_fresh_water_reduction_never_passes_a_48th_of_the_draught():
    ferry = assigned("fjord-ferry", hydrostatics={"at_summer_draught": {"tpc": "0.9 t/cm"}})
    # 148 / 3.6 = 41.1 mm, against 1850 / 48 = 38.54 mm.
    assert ferry.freeboards_mm["F"] == 1056 - 38


@pytest.mark.parametrize(
    ("entry", "summer", "governed_by", "failures"),
    [
        ({"deepest_draught": "2.806 m"}, 100, "deepest loading", 0),
        ({"deepest_draught": "2.807 m"}, 100, "100 mm minimum", 1),
        ({"draught_limit": {"moulded": "1.9 m", "reason": "strength"}}, 1056, "deepest loading", 0),
        ({"draught_limit": {"extreme": "1.858 m", "reason": "strength"}}, 1056, "deepest loading", 0),
        ({"draught_limit": {"moulded": "1.8 m", "reason": "strength"}}, 1106, "strength", 1),
        ({"side_scuttle_sill": "2.5 m"}, 1056, "deepest loading", 0),
        ({"side_scuttle_sill": "2.35 m"}, 1056, "deepest loading", 0),
        ({"side_scuttle_sill": "2.3 m"}, 1106, "side scuttle", 1),
    ],
)
def test_what_governs(entry, summer, governed_by, failures):
    ferry = assigned("fjord-ferry", entry)
    assert (ferry.freeboards_mm["S"], len(ferry.working.failures)) == (summer, failures)
    assert governed_by in ferry.governed_by


def test_side_scuttles_of_a_broad_ship_stand_a_40th_of_the_breadth_up():
    ferry = assigned("fjord-ferry", {"side_scuttle_sill": "2.4 m"}, hull={"breadth": "24 m", "length_overall": "90 m"})
    assert ferry.freeboards_mm["S"] == 2906 - 2400 + 600


def test_the_deck_line_moves_the_freeboards_and_the_minimum():
    ferry = assigned("fjord-ferry", {"deck_line": {"above_deck": "-60 mm"}})
    assert (ferry.minimum_summer_mm, ferry.freeboards_mm) == (40, {"S": 996, "F": 966})


@pytest.mark.parametrize(
    ("material", "datum"),
    [
        ("steel", "keel plate"),
        ("aluminium", "keel plate"),
        ("wood", "rabbet"),
        ("composite", "rabbet"),
        (None, "plate"),
    ],
)
def test_datum_follows_the_material(material, datum):
    assert datum in step(assigned("fjord-ferry", hull={"material": material}), "Moulded depth").remark


def test_the_inclining_test_is_declared_or_not():
    def status(entry):
        return next(c.status for c in assigned("fjord-ferry", entry).working.checks if c.item == "Light ship data")

    assert (status({}), status({"inclining_test": "Report 3"})) == ("not declared", "pass")


def test_15_m_overall_is_within_the_rule():
    assert assigned("fjord-ferry", hull={"length_overall": "15 m"}).length_m == 15


@pytest.mark.parametrize(
    ("entry", "changes", "words"),
    [
        ({}, {"hull": {"length_overall": "14.99 m"}}, "only from 15 m overall"),
        ({}, {"hull": {"length_overall": None}}, "hull.length_overall: is needed"),
        ({}, {"hydrostatics": None}, "for the fresh water reduction"),
        ({"deepest_draught": None}, {}, "write either this or `loading_conditions`"),
        (conditions(150) | {"deepest_draught": "1.8 m"}, {"hydrostatics": TABLE}, "only one of them"),
        ({"deepest_draught": "2.906 m"}, {}, "deck under water"),
        (conditions(150), {}, "hydrostatics.table: is needed"),
        (conditions(120, 170), {"hydrostatics": TABLE}, "loading_conditions[1].displacement: is outside"),
        ({"side_scuttle_sill": "0.4 m"}, {}, "leaves no draught"),
        ({"draught_limit": {"reason": "strength"}}, {}, "gives no figure"),
        ({"mark": {"summer_letters": "s1"}}, {}, "capitals from A to Z"),
        ({"mark": {"summer_letters": "F"}}, {}, "write different letters"),
        ({"mark": {"p_height": "80 mm"}}, {}, "100 mm or more"),
        ({"mark": {"bar_length": "250 mm"}}, {}, "does not reach across"),
        ({"mark": {"upright_distance": "500 mm"}}, {}, "write 515 mm or more"),
    ],
)
def test_refusals(entry, changes, words):
    assert words in faults("fjord-ferry", entry, **changes)


def test_figures_that_contradict_each_other_are_refused():
    assert "length_overall: is less than her length" in faults("fjord-ferry", hull={"length": "24 m"})
    # The ferry's single figures give 148 t at the summer line.
    both = {"table": TABLE["table"]}
    assert "is not that of the deepest condition, 165 t" in faults("fjord-ferry", conditions(165), hydrostatics=both)
    # 160 t is at 1.944 m.
    sunk = faults("fjord-ferry", conditions(120, 160), hydrostatics=TABLE, hull={"depth": "1.9 m"})
    assert "loading_conditions[1].displacement: puts the deck under water" in sunk


def test_with_several_load_lines_the_table_gives_the_fresh_water_reduction():
    entries = [{"rules": "norway-passenger", "label": each, "deepest_draught": f"{each} m"} for each in ("1.5", "1.85")]
    ship = assigned("fjord-ferry", load_lines=entries, hydrostatics={"table": TABLE["table"]})
    # 105 / (40 * 1.2) * 10 = 21.9 mm, and not the 30 mm of the single figures.
    assert ship.details.fresh_water_reduction_mm == 22
