"""Expected values are worked from the rule, on hulls of plane faces."""

import math

import numpy as np
import pytest

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.hulls import box, catamaran, csv, facing, ghs, loft, wigley
from tests.rules.from_hull.ships import SHIP, barge, refusal, sided, warned, worked, written
from tests.support import assigned, step

pytestmark = pytest.mark.usefixtures("workspace")

RAKED_STEM = sided([(56, 0), (61, 5)])
RAM = sided([(63, 0), (62, 4.25), (61, 4.7), (61.5, 5), (64, 7)])
SHEERED = barge([(0, 5.6), (30, 5), (60, 6.2)])
TOP = {"hull": {"depth": None}, "geometry": {"deck_edge": "top", "rudder_stock": 0}}
NORWAY = {"rules": "norway-passenger", "type": None, "loading_conditions": [{"name": "Full", "displacement": "1900 t"}]}
INLAND = {"rules": "ccs-inland", "service_areas": [{"grade": "B"}]}


def ship(assignment):
    return assignment.from_hull.vessel


def test_a_box_gets_the_freeboards_of_the_same_ship_typed():
    # L = 0.96 × 60; the middle of L is 28.8 m from the bow.
    table = [{"draught": f"{d} m", "displacement": f"{738 * d} t", "tpc": "7.38 t/cm"} for d in (1, 5)]
    hull = {"geometry": None, "length": "57.6 m", "breadth": "12 m"}
    at_85 = {"forward_waterplane": f"{28.8 * 12:.1f} m2"}
    typed = assigned(SHIP, hull=hull, hydrostatics={"table": table, "at_85_percent_depth": at_85})
    drawn = worked(box())
    assert (drawn.length_m, drawn.freeboards_mm, warned(drawn)) == (pytest.approx(57.6), typed.freeboards_mm, {})
    assert step(drawn, "Forward waterplane coefficient").value == pytest.approx(1)


@pytest.mark.parametrize(("stock", "length"), [("none", 0.96 * 60.25), (1, 59.25), (4, 0.96 * 60.25)])
def test_l_is_the_greater_of_96_percent_and_the_length_to_the_stock(stock, length):
    # The stem cuts the waterline of 4.25 m at 56 + 4.25.
    calculation = worked(RAKED_STEM, geometry={"rudder_stock": stock})
    assert (calculation.length_m, calculation.from_hull.span.fore) == pytest.approx((length, 60.25))
    assert step(calculation, "Forward waterplane").value == pytest.approx(12 * length / 2)


@pytest.mark.parametrize(("rules", "stem"), [("icll-2005", 61), ("icll-1966", 62), ("great-lakes", 62)])
def test_a_concave_stem_is_measured_at_its_aftermost_point_where_the_rules_say_so(rules, stem):
    calculation = worked(RAM, {"rules": rules}, {"rudder_stock": 0})
    assert calculation.length_m == pytest.approx(stem, abs=0.005)
    assert "falls back by" in " ".join(calculation.from_hull.notes)


def test_the_stock_and_the_depth_are_asked_for():
    assert "ship.yaml:5: hull.geometry.rudder_stock: is missing" in refusal(box(), geometry={"rudder_stock": None})
    assert "often a bulwark" in refusal(box(), hull={"depth": None})


def test_no_sheer_comes_from_a_top_that_is_not_declared_to_be_the_deck():
    vessel = ship(worked(SHEERED))
    assert (vessel.sheer.aft, vessel.sheer.forward, vessel.hull.depth) == (None, None, 5)


@pytest.mark.parametrize("mesh", [SHEERED, SHEERED[~facing(SHEERED, 2, 1)]], ids=["decked", "open"])
def test_a_declared_top_gives_depth_sheer_and_the_area_at_the_bow(mesh):
    calculation = worked(mesh, **TOP)
    aft, forward = ship(calculation).sheer.aft, ship(calculation).sheer.forward
    assert ship(calculation).hull.depth == 5
    assert (aft.perpendicular, aft.sixth, aft.third, aft.length) == (600, 400, 200, 30)
    assert (forward.perpendicular, forward.sixth, forward.third) == (1200, 800, 400)
    # Over 9 m the deck falls from 1.2 m to 0.84 m.
    assert step(calculation, "Bow area of sheer and superstructure").value == pytest.approx(9 * 1.02)


def test_camber_and_a_hatch_coaming_are_not_the_deck_at_side():
    side = [(0, 0), (6, 0), (6, 5), (4, 5.1), (4, 6.2), (0, 6.2)]
    hull = loft([[(x, y, z) for y, z in [*side, *((-y, z) for y, z in side[-2:0:-1])]] for x in (0, 60)])
    assert ship(worked(hull, **TOP)).hull.depth == 5


def test_the_top_of_a_bulb_is_no_deck():
    assert ship(worked(RAM, geometry={"deck_edge": "top"}, hull={"depth": "5 m"})).sheer.forward.perpendicular == 0


def test_a_top_with_a_forecastle_or_a_bulwark_is_not_taken_for_the_deck():
    assert "has a step of 2.30 m" in refusal(barge([(0, 5), (50, 5), (50.01, 7.3), (60, 7.3)]), **TOP)
    side = [(0, 0), (6, 0), (6, 6), (5.9, 6), (5.9, 5), (0, 5)]
    hull = loft([[(x, y, z) for y, z in [*side, *((-y, z) for y, z in side[-2:0:-1])]] for x in (0, 60)])
    assert ship(worked(hull, **TOP)).hull.depth == 5


def test_points_give_the_deck_and_its_least_depth_between_stations():
    points = [{"along": -1000 * x, "height": 1000 * z} for x, z in ((0, 5.5), (25, 4.8), (35, 5.2), (60, 6))]
    geometry = {"units": "mm", "forward": "-x", "rudder_stock": 0, "deck_edge": points, "fair": False}
    calculation = worked(box(depth=8) * (-1000, 1000, 1000), geometry=geometry, hull={"depth": None})
    assert (ship(calculation).hull.depth, ship(calculation).hull.least_depth) == (5, 4.8)
    assert step(calculation, "Displacement at d1").value == pytest.approx(738 * 0.85 * 4.8)
    short = {**geometry, "deck_edge": points[:3]}
    assert "to both perpendiculars" in refusal(box(depth=8) * (-1000, 1000, 1000), geometry=short)


def test_a_few_points_of_a_hollow_sheer_are_not_joined_by_chords():
    points = [{"along": x, "height": z} for x, z in ((0, 5.9), (30, 5), (60, 5.9))]
    # A parabola has 4/9 of 900 at L/6, where the chord has 600.
    assert ship(worked(box(depth=8), geometry={"rudder_stock": 0, "deck_edge": points})).sheer.forward.sixth == 400


def test_a_ghs_file_may_mark_the_deck_edge():
    side = [(0, 0), (20, 0), (20, 16, 0, 0, "DK"), (20, 20)]
    data = ghs({"hull": [(-200, side), (0, side)]}, [("hull", 0, 1, "0,0,0")])
    assert ship(worked(data, geometry={"file": "a.gf", "units": None}, hull={"depth": None})).hull.depth == 4.877


def test_with_a_raked_keel_the_least_depth_is_at_the_bow():
    calculation = worked(barge(keel=lambda x: (x - 30) / 60), **TOP)
    hull = ship(calculation).hull
    assert (hull.rake_of_keel, hull.depth, hull.least_depth, warned(calculation)) == (1000, 5, 4.5, {})
    assert step(calculation, "Displacement at d1").value == pytest.approx(738 * 0.85 * 4.5)


def test_a_hull_drawn_on_her_keel_is_turned_to_her_waterline():
    calculation = worked(box(depth=8), geometry={"trim": "1 deg"})
    assert ship(calculation).hull.rake_of_keel == round(1000 * calculation.length_m * math.tan(math.radians(1)))


def test_a_baseline_off_the_keel_is_warned_of_with_the_figure_to_write():
    assert "write -0.2" in warned(worked(box(depth=6, at=(0, 0, -0.2))))["hull.geometry.baseline"]


def test_a_catamaran_takes_her_breadth_over_both_hulls():
    assert step(worked(catamaran()), "Block coefficient").value == pytest.approx(2 * 3 * 60 / (57.6 * 12))


def test_the_forward_waterplane_is_forward_of_the_middle_of_l():
    # The middle of L is 2 m forward of the widest point: 10 × (50 × 2/3 − (2 − 2³ / 7500)).
    calculation = worked(wigley(250, 10), hull={"depth": "9 m"})
    assert step(calculation, "Forward waterplane").value == pytest.approx(313.344, rel=1e-4)


def test_trunks_and_set_in_sides_take_the_breadth_on_deck_at_their_middles():
    hull = barge([(0, 5), (30, 5), (60, 5)], half=lambda x: 6 if x <= 30 else 3)
    forecastle = {"kind": "forecastle", "enclosed": True, "length": "10 m", "height": "2 m"}
    trunk = {"aft_end": "35 m", "length": "10 m", "breadth": "8 m", "height": "2 m", "efficient": True}
    parts = {"superstructures": [{**forecastle, "set_in": {"breadth": "6.5 m"}}], "trunks": [trunk]}
    vessel = ship(worked(hull, {"rules": "icll-1966"}, {"rudder_stock": 0}, **parts))
    assert (vessel.superstructures[0].set_in.ship_breadth, vessel.trunks[0].ship_breadth) == (7, 10)


@pytest.mark.parametrize(
    ("field", "changes", "found"),
    [
        ("hull.breadth", {"hull": {"breadth": "12.5 m"}}, "is 12.5 m, and her hull file gives 12 m"),
        ("hull.length", {"hull": {"length": "59 m"}}, "gives 57.6 m"),
        ("hull.depth", {"hull": {"depth": "4.9 m"}, "geometry": {"deck_edge": "top"}}, "gives 5 m"),
        ("hull.length_overall", {"hull": {"length_overall": "70 m"}}, "gives 60 m"),
        (
            "hydrostatics.at_85_percent_depth.volume",
            {"hydrostatics": {"at_85_percent_depth": {"volume": "3000 m3"}}},
            "gives 3060 m³",
        ),
        (
            "hydrostatics.table",
            {"hydrostatics": {"table": [{"draught": f"{d} m", "displacement": f"{700 * d} t"} for d in (1, 5)]}},
            "at 5 m",
        ),
        (
            "hydrostatics.at_summer_draught.tpc",
            {"hydrostatics": {"at_summer_draught": {"displacement": "2000 t", "tpc": "7 t/cm"}}},
            "gives 7.38 t/cm",
        ),
        ("hull.geometry.surface", {"geometry": {"surface": "outer"}}, "includes the plating"),
        ("hull.geometry.surface", {"hull": {"material": "wood"}}, "measured outside"),
    ],
)
def test_a_disagreement_warns(field, changes, found):
    assert found in warned(worked(box(), **changes))[field]


def test_a_typed_figure_wins():
    at_85 = {"at_85_percent_depth": {"volume": "3000 m3"}}
    calculation = worked(box(), hull={"length": "59 m", "breadth": "12.5 m"}, hydrostatics=at_85)
    assert step(calculation, "Block coefficient").value == pytest.approx(3000 / (59 * 12.5 * 4.25))
    assert warned(worked(box(), hull={"length": "57.6 m", "breadth": "12 m"})) == {}


def test_a_hull_of_another_size_or_facing_aft_is_refused():
    assert "is 6 m wide, and her file says 12 m" in refusal(box(breadth=6), hull={"breadth": "12 m"})
    assert "`forward` points to the bow" in refusal(box(), geometry={"rudder_stock": 58})
    pointed_aft = barge([(0, 5), (15, 5), (60, 5)], half=lambda x: 6 if x else 0.1)
    assert "square bow" in warned(worked(pointed_aft))["hull.geometry.forward"]


def test_a_hull_that_stops_below_her_waterlines_says_so():
    assert "cannot give a draught of 4.25 m" in refusal(box(depth=4))
    deep = {**NORWAY, "loading_conditions": None, "deepest_draught": "4.5 m"}
    assert "does not reach her load lines: it ends 4 m above" in refusal(box(depth=4), deep, {"rudder_stock": None})


def test_a_condition_that_would_sink_her_is_not_blamed_on_the_table():
    heavy = {**NORWAY, "loading_conditions": [{"name": "Full", "displacement": "4000 t"}]}
    assert "displacement: calls for a draught outside those of her hull file" in refusal(box(), heavy)


def test_a_grid_that_hides_the_stem_between_stations_is_doubted():
    def grid(last):
        return csv([["", 0, 5], *([x, y, y] for x, y in ((0, 6), (40, 6), (50, 4), (55, last), (60, 0)))])

    # From 4 to 1 in 5 m, the waterline would close 1.67 m on, and 3.3 m short of the last station.
    assert "3.3 m too long" in warned(worked(grid(1), geometry={"file": "a.csv"}))["hull.waterline_length"]
    assert warned(worked(grid(2), geometry={"file": "a.csv"})) == {}


def test_norway_measures_her_over_all_and_finds_the_draught_of_a_condition():
    calculation = worked(RAKED_STEM, NORWAY)
    # 1900 / 1.025 = 12 × (56 d + d² / 2)
    draught = max(np.roots([6, 12 * 56, -1900 / 1.025]))
    assert calculation.length_m == 61
    assert step(calculation, "Draught in the deepest condition").value == pytest.approx(1000 * draught, abs=0.02)


def test_the_inland_rules_need_l_typed_and_take_the_rest():
    assert "hull.length: is missing" in refusal(SHEERED, INLAND, **TOP)
    vessel = ship(worked(SHEERED, INLAND, TOP["geometry"], {"depth": None, "length": "60 m"}))
    assert (vessel.hull.breadth, vessel.sheer.forward.perpendicular, vessel.sheer.forward.length) == (12, 1200, 30)


def test_each_load_line_is_measured_by_its_own_rules():
    both = {**SHIP, "load_lines": [{"rules": rules, "type": "B"} for rules in ("icll-2005", "great-lakes")]}
    lengths = [each.length_m for each in assign(load_vessel(written(RAM, geometry={"rudder_stock": 0}, base=both)))]
    assert lengths == pytest.approx([61, 62], abs=0.005)
