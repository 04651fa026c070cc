"""Which line is the deck. Each hull's deck is known from its formula, and its marks from the same ship typed."""

import re

import numpy as np
import pytest
import yaml

from generator.faults import VesselError
from generator.presentation.hull_figures import hull_figures
from tests.hulls import box, catamaran, csv, facing, loft, quad
from tests.rules.from_hull.designs import FORMATS, Design, marks_of
from tests.rules.from_hull.ships import barge, refusal, sided, warned, worked
from tests.support import step

pytestmark = pytest.mark.usefixtures("workspace")

FLAT = Design()
SHEERED = Design(sheer_aft=0.9, sheer_fore=1.8)
FORECASTLE = (13.5, 2.3)
TYPED = SHEERED.but(forecastle=FORECASTLE).superstructures()
TOP = {"hull": {"depth": None}, "geometry": {"deck_edge": "top", "rudder_stock": 0}}
NO_EDGE = {"deck_edge": None}


def refused(design, *arguments, **changes):
    with pytest.raises(VesselError) as caught:
        design.worked(*arguments, **changes)
    return str(caught.value)


def hull_warnings(assignment):
    return " ".join(each.message for each in assignment.working.warnings if each.field.startswith("hull."))


def error_mm(assignment, design):
    deck = assignment.from_hull.deck
    return 1000 * np.abs(deck.z - [design.deck(x) for x in deck.x]).max()


def prism(side, stations=(0, 60)):
    """`side` gives the points (y, z) of a half section, from the keel to the centreline of the deck."""
    sides = [(x, side(x) if callable(side) else side) for x in stations]
    return loft([[(x, y, z) for y, z in [*own, *((-y, z) for y, z in own[-2:0:-1])]] for x, own in sides])


ORDINARY = {
    "coaster with forecastle and poop": SHEERED.but(camber=0.28, forecastle=FORECASTLE, poop=(18, 2.4)),
    "coaster with bulwarks and a hatch": SHEERED.but(camber=0.28, bulwark=(1.1, 0.1), inboard=(1.5, 1.4)),
    "supply vessel": FLAT.but(bulwark=(1.8, 0.9), forecastle=(32, 2.6), strake=(0.25, 0.3)),
    "wide cargo rail": SHEERED.but(bulwark=(1, 0.84)),
    "raised quarterdeck": SHEERED.but(poop=(28, 1.2), aft_kind="raised_quarterdeck", forecastle=(9, 2.1)),
    "quarterdeck past amidships": SHEERED.but(poop=(50, 1.2), aft_kind="raised_quarterdeck"),
    "barge": FLAT.but(pointed=False, strake=(0.15, 0.05)),
    "tanker with a rounded gunwale": SHEERED.but(camber=0.28, gunwale=0.5, poop=(18, 2.4)),
    "tanker with a trunk": FLAT.but(camber=0.28, inboard=(2.5, 1.5)),
    "ferry with ramps": FLAT.but(pointed=False, ramps=(3, 3.5), bulwark=(2, 0.3), strake=(0.3, 0.2)),
    "swept forecastle": FLAT.but(forecastle=FORECASTLE, sweep=13),
    "steeply swept forecastle": SHEERED.but(forecastle=FORECASTLE, sweep=11.6),
}


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_hull_gives_her_true_marks_without_a_warning(name, kind):
    design = ORDINARY[name]
    found = design.worked(kind)
    assert hull_warnings(found) == ""
    assert found.from_hull.vessel.hull.depth == pytest.approx(6, abs=0.003)
    assert marks_of(found) == pytest.approx(marks_of(design.true()), abs=4)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("bulwark", [(), (1, 0.001)])
@pytest.mark.parametrize("crown", [(0.1, 1), (0.28, 2)])
def test_a_crown_that_is_kept_up_to_the_stem_is_neither_sheer_nor_a_step(crown, bulwark, kind):
    design = SHEERED.but(crown=crown, bulwark=bulwark)
    found = design.worked(kind)
    assert hull_warnings(found) == ""
    assert found.from_hull.deck.z[::20] == pytest.approx([design.deck(x) for x in np.linspace(0, 80, 7)], abs=0.01)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("forecastle", [(), (8, 1.9)])
def test_the_strong_sheer_of_a_tug_is_no_step(forecastle, kind):
    design = Design(30, 10, 4.6, 1.8, 2.2, forecastle=forecastle)
    found, typed = design.worked(kind), design.true()
    assert hull_warnings(found) == hull_warnings(typed) == ""
    assert error_mm(found, design) < 15


def test_a_bare_hull_may_have_sheer_that_steepens_late():
    hull = barge([(0, 5), *((40 + x, 5 + 3 * (x / 20) ** 2) for x in range(21))])
    found = worked(hull, None, {**TOP["geometry"], "bare_hull": True}, TOP["hull"])
    assert (found.from_hull.deck.z[-1], hull_warnings(found)) == (pytest.approx(8, abs=0.001), "")


def test_the_deck_is_one_result_with_its_breadth():
    design = SHEERED.but(gunwale=0.5, strake=(0.2, 0.8), forecastle=FORECASTLE)
    deck = design.worked().from_hull.deck
    assert (deck.source, deck.x[0], deck.x[-1]) == ("top", 0, pytest.approx(80))
    assert deck.half_breadth == pytest.approx([design.half_breadth(x) for x in deck.x], abs=0.03)
    assert deck.z[30] == pytest.approx(6 + 0.9 / 4, abs=0.002)


def test_marks_on_a_forecastle_are_not_sheer():
    design = FLAT.but(forecastle=FORECASTLE)
    found = design.worked("gf", lambda x: 6 + design.raised(x))
    assert (marks_of(found), hull_warnings(found)) == (marks_of(design.true()), "")
    assert "shows the forecastle from x = 66.7 m" in " ".join(found.from_hull.notes)


def test_marks_on_a_bulwark_are_refused_with_both_heights():
    message = refused(FLAT.but(bulwark=(1, 0.1)), "gf", lambda x: 7)
    assert "shows her deck at 6.000 m amidships, against 7.000 m by its marked deck edge" in message


def test_a_forecastle_whose_deck_rises_more_than_the_freeboard_deck_adds_no_sheer():
    hull = barge([(0, 5), (50, 5), (50.01, 7.3), (60, 8.1)])
    typed = [{"kind": "forecastle", "enclosed": True, "length": "10 m", "height": "2.3 m"}]
    assert worked(hull, **TOP, superstructures=typed).from_hull.deck.z == pytest.approx(5)


def test_a_level_forecastle_deck_less_its_least_height_limits_the_sheer():
    # The exposed deck would reach 5.75 m at the bow, but 7.6 − 2 leaves 5.6.
    hull = barge([(0, 5), (30, 5), (50, 5.5), (50.01, 7.6), (60, 7.6)])
    typed = [{"kind": "forecastle", "enclosed": True, "length": "10 m", "height": "2 m"}]
    assert worked(hull, **TOP, superstructures=typed).from_hull.vessel.sheer.forward.perpendicular == 600


def test_a_bridge_amidships_is_not_her_depth():
    hull = barge([(0, 5), (20, 5), (20.01, 5.8), (40, 5.8), (40.01, 5), (60, 5)])
    bridge = {"kind": "bridge", "enclosed": True, "aft_end": "20 m", "length": "20 m", "height": "0.8 m"}
    assert worked(hull, **TOP, superstructures=[bridge]).from_hull.deck.z == pytest.approx(5)
    typed_high = worked(hull, {"rules": "icll-1966"}, {"rudder_stock": 0}, {"depth": "5.8 m"})
    assert "leaves 5.000 m at most for the freeboard deck, amidships, against 5.800 m" in hull_warnings(typed_high)


@pytest.mark.parametrize(
    ("typed", "seen"),
    [((13.5, 2.6), "typed 2.60 m high"), ((20, 2.3), "from x = 60.0 m to 80.0 m")],
    ids=["higher", "longer"],
)
def test_a_superstructure_that_is_typed_larger_than_it_is_drawn(typed, seen):
    design, larger = FLAT.but(forecastle=FORECASTLE), FLAT.but(forecastle=typed).superstructures()
    message = refused(design, superstructures=larger)
    assert "is raised by 2.30 m from x = 66.7 m to 80.0 m" in message
    assert seen in message
    assert seen in hull_warnings(design.worked(geometry=NO_EDGE, hull={"depth": "6 m"}, superstructures=larger))


@pytest.mark.parametrize("kind", ["stl", "gf"])
def test_a_step_that_nothing_explains_is_refused_and_the_points_that_it_offers_work(kind):
    design = SHEERED.but(forecastle=FORECASTLE)
    message = refused(design, kind, superstructures=None)
    assert "hull.geometry.deck_edge" in message
    assert "a step of 2.30 m" in message
    points = yaml.safe_load(re.search(r"`(deck_edge: \[.*\])`", message)[1])
    found = design.worked(kind, geometry=points, superstructures=None)
    assert (hull_warnings(found), error_mm(found, design)) == ("", pytest.approx(0, abs=30))


def test_with_a_typed_depth_what_cannot_be_told_opens_on_the_safe_side_with_a_warning():
    found = FLAT.but(forecastle=FORECASTLE).worked(hull={"depth": "6 m"}, superstructures=None)
    assert "a step of 2.30 m" in hull_warnings(found)
    assert found.from_hull.vessel.sheer.forward.perpendicular == 0


def test_a_side_that_rises_all_the_way_may_hide_a_forecastle():
    hull = barge([(0, 5), (35, 5), (60, 9)])
    typed = [{"kind": "forecastle", "enclosed": True, "length": "8 m", "height": "2.3 m"}]
    assert "would count twice" in refusal(hull, **TOP, superstructures=typed)
    bare = {**TOP["geometry"], "bare_hull": True}
    found = worked(hull, None, bare, TOP["hull"], superstructures=typed)
    assert (found.from_hull.vessel.sheer.forward.perpendicular, hull_warnings(found)) == (4000, "")


def test_a_sweep_that_does_not_agree_with_the_typed_height_is_refused():
    message = refused(FLAT.but(forecastle=(13.5, 1.6), sweep=13), superstructures=TYPED)
    assert "at 7.600 m or more" in message
    assert "2.30 m high, and would count twice" in message


def test_a_sweep_with_nothing_typed_is_warned_of():
    found = FLAT.but(forecastle=FORECASTLE, sweep=13).worked(superstructures=None)
    assert "rises by 2.30 m toward the bow and then levels off" in hull_warnings(found)


@pytest.mark.parametrize(
    ("decks", "seen"),
    [
        ([(0, 5), (54, 5), (60, 5.8)], "turns sharply upward about 6 m from the bow"),
        ([(0, 5), (12, 5), (22, 6), (38, 6), (48, 5), (60, 5)], "1.00 m"),
        ([(0, 6), (34, 6), (44, 5), (60, 5)], "as a raised deck does"),
    ],
    ids=["ramp", "bridge", "quarterdeck"],
)
def test_a_gentle_rise_that_is_unlike_sheer_is_warned_of(decks, seen):
    rules, bare = {"rules": "icll-1966"}, {**TOP["geometry"], "bare_hull": True}
    assert seen in hull_warnings(worked(barge(decks), rules, **TOP))
    assert hull_warnings(worked(barge(decks), rules, bare, TOP["hull"])) == ""


def test_ramps_that_slope_up_steeply_are_left_out():
    assert worked(barge([(0, 7), (4, 5), (56, 5), (60, 7)]), **TOP).from_hull.deck.z == pytest.approx(5)


def test_a_tall_house_on_a_pontoon_is_not_her_hull_but_the_deck_of_a_swath_is():
    pontoon = prism([(0, 0), (6, 0), (6, 3), (4.5, 3), (4.5, 9), (0, 9)])
    swath = prism([(0, 4), (4, 4), (4, 2), (3, 2), (3, 0), (7, 0), (7, 2), (6, 2), (6, 6), (0, 6)])
    depths = [worked(each, {"rules": "icll-1966"}, **TOP).from_hull.deck.depth for each in (pontoon, swath)]
    assert depths == [3, 6]


def test_a_stem_that_leans_back_is_not_a_deck_that_falls():
    hull, rules = sided([(62, 0), (62, 4), (61, 5)]), {"rules": "icll-1966"}
    assert worked(hull, rules, **TOP).from_hull.deck.z == pytest.approx(5)
    assert hull_warnings(worked(hull, rules)) == ""


def test_a_hull_that_is_turned_by_her_trim_settles():
    found = SHEERED.but(camber=0.28, forecastle=FORECASTLE).worked(geometry={"trim": "1 deg"})
    assert found.from_hull.deck.depth == pytest.approx(6, abs=0.02)


@pytest.mark.parametrize("height", [2.3, 0.8])
def test_ordinary_sheer_is_not_taken_for_a_forecastle_that_is_not_drawn(height):
    found = SHEERED.worked(superstructures=SHEERED.but(forecastle=(13.5, height)).superstructures())
    assert (hull_warnings(found), error_mm(found, SHEERED)) == ("", pytest.approx(0, abs=2))


def test_a_full_superstructure_may_or_may_not_be_drawn():
    full = [{"kind": "full", "enclosed": True, "height": "2.5 m"}]
    assert "the depth is 5.000 m or less: write `hull.depth`" in refusal(box(depth=7.5), **TOP, superstructures=full)
    bare = worked(box(depth=7.5), None, {**TOP["geometry"], "bare_hull": True}, TOP["hull"], superstructures=full)
    drawn = worked(box(depth=7.5), None, TOP["geometry"], superstructures=full)
    assert (bare.from_hull.deck.depth, drawn.from_hull.deck.depth) == (7.5, 5)
    assert hull_warnings(bare) == hull_warnings(drawn) == ""


@pytest.mark.parametrize(
    "typed",
    [[{"kind": "full"}], [{"kind": "forecastle", "length": "45 m"}, {"kind": "poop", "length": "35 m"}]],
    ids=["full", "two that meet"],
)
@pytest.mark.parametrize("edge", [None, "top", FLAT.points(FLAT.deck)], ids=["depth", "top", "listed"])
def test_a_depth_typed_to_the_top_of_a_covered_ship_is_warned_of(edge, typed):
    parts = [{**each, "enclosed": True, "height": "2 m"} for each in typed]

    def warnings(depth, **keys):
        hull = {"depth": None if isinstance(edge, list) else depth}
        return hull_warnings(FLAT.worked(geometry={"deck_edge": edge, **keys}, hull=hull, superstructures=parts))

    assert "the depth is 4.000 m or less" in warnings("6 m")
    assert warnings("6 m", bare_hull=True) == ""
    if not isinstance(edge, list):
        assert warnings("4 m") == ""


def test_a_superstructure_that_nearly_covers_her_is_warned_of_unless_its_step_is_seen():
    drawn = FLAT.but(forecastle=(73, 2))
    assert "runs nearly from end to end" in hull_warnings(FLAT.worked(superstructures=drawn.superstructures()))
    assert hull_warnings(drawn.worked()) == ""


def test_an_edge_typed_too_high_stands_with_a_warning_that_gives_both():
    found = SHEERED.worked(geometry={"deck_edge": SHEERED.points(lambda x: SHEERED.deck(x) + 1)})
    assert found.from_hull.vessel.hull.depth == 7
    assert "shows her deck at 6.000 m amidships, against 7.000 m by `deck_edge`" in hull_warnings(found)


@pytest.mark.parametrize(
    ("design", "typed", "seen"),
    [
        (FLAT.but(bulwark=(1, 0.84)), {"hull": {"depth": "7 m"}}, "6.000 m amidships, against 7.000 m"),
        (FLAT, {"hull": {"depth": "6.02 m"}}, "6.000 m amidships, against 6.020 m"),
        (FLAT, {"hull": {"depth": "6 m"}, "sheer": SHEERED.sheer()}, "6.000 m at x = 80.0 m, against 7.800 m"),
        (FLAT.but(sheer_aft=-0.4), {"hull": {"depth": "6 m"}}, "5.600 m at x = 0.0 m, against 6.000 m"),
    ],
)
def test_a_typed_depth_or_sheer_above_the_deck_is_warned_of(design, typed, seen):
    assert seen in warned(design.worked(geometry=NO_EDGE, **typed))["hull.depth"]


def test_an_edge_typed_over_a_ramp_is_warned_of():
    design = FLAT.but(ramps=(2, 1.5))
    found = design.worked(geometry={"deck_edge": design.points(lambda x: 6 + design.raised(x))})
    assert "against 7.500 m by `deck_edge`" in hull_warnings(found)


def test_an_edge_typed_over_a_forecastle_is_warned_of_though_the_file_stops_below_it():
    grid = csv([["", 0, 2.5, 5], *([x, 6, 6, 6] for x in (0, 30, 60))])
    edge = [{"along": x, "height": z} for x, z in ((0, 5), (46, 5), (46.1, 7.3), (60, 7.3))]
    found = worked(grid, None, {"file": "a.csv", "deck_edge": edge}, superstructures=TYPED)
    assert "leaves 5.000 m at most" in hull_warnings(found)


def test_a_typed_depth_at_or_under_the_deck_is_not():
    for depth in ("6.01 m", "4 m"):
        assert hull_warnings(FLAT.worked(geometry=NO_EDGE, hull={"depth": depth})) == ""


def test_a_grid_that_stops_at_a_waterline_says_nothing_against_the_sheer():
    grid = csv([["", 0, 2.5, 5], *([x, 6, 6, 6] for x in (0, 30, 60))])
    assert hull_warnings(worked(grid, geometry={"file": "a.csv"}, sheer=SHEERED.sheer())) == ""
    assert "ends at 5.000 m amidships" in hull_warnings(worked(grid, None, {"file": "a.csv"}, {"depth": "5.3 m"}))


def test_a_bulwark_of_no_thickness_is_seen_from_the_deck_behind_it():
    sheets = [quad((0, y, 5), (60, y, 5), (60, y, 6), (0, y, 6)) for y in (-6, 6)]
    found = worked(np.concatenate([box(), *sheets]), **TOP)
    assert found.from_hull.deck.z == pytest.approx(5)


def test_an_undecked_shell_is_taken_on_trust_and_says_so():
    found = worked(box()[~facing(box(), 2, 1)], **TOP)
    assert "A bulwark that is flush with it is not seen" in " ".join(found.from_hull.notes)


def test_an_open_hold_and_tall_casings_cannot_be_told_apart():
    hull, rules = prism([(0, 0), (6, 0), (6, 5), (4.8, 5), (4.8, 2), (0, 2)]), {"rules": "icll-1966"}
    assert "has a floor at 2.000 m between sides that reach 5.000 m" in refusal(hull, **TOP)
    assert "has a floor at 2.000 m" in hull_warnings(worked(hull, rules))
    for geometry in (None, TOP["geometry"]):
        casings = worked(hull, rules, geometry, {"depth": "2 m"}, manned=False)
        assert "has a floor" not in hull_warnings(casings)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("rail", [1, 2])
def test_a_top_that_falls_from_the_rail_to_the_centreline_is_warned_of(rail, kind):
    design = FLAT.but(depth=6 + rail, crown=(0.2 - rail, 1))
    assert "it is 6.20" in hull_warnings(design.worked(kind))
    assert hull_warnings(design.worked(kind, geometry=NO_EDGE, hull={"depth": "6 m"})) == ""


def test_side_decks_under_a_roof_are_seen_behind_a_bulwark():
    def side(x):
        roof = [(4.8, 7.4), (6, 7.4), (6, 7.5), (0, 7.5)] if x < 40 else [(4, 5), (3, 5), (2, 5), (0, 5)]
        return [(0, 0), (6, 0), (6, 6), (5.9, 6), (5.9, 5), (4.8, 5), *roof]

    seen, stepped, covered = "it is 5.000 m high", prism(side, (0, 39.99, 40, 60)), prism(side(0))
    assert seen in hull_warnings(worked(covered, **TOP))
    at_rail = [{"along": x, "height": 6} for x in (0, 60)]
    assert seen in hull_warnings(worked(covered, None, {"deck_edge": at_rail}, {"depth": None}))
    assert seen in hull_warnings(worked(covered, hull={"depth": "6 m"}))
    assert hull_warnings(worked(covered)) == hull_warnings(worked(covered, hull={"depth": "4.9 m"})) == ""
    # The roof hides her deck amidships, so no points are offered.
    assert "Or write `hull.depth`" in refusal(stepped, **TOP)
    # Where the bulwark closes round the bow, the lowest line in sight is the rail.
    closed = prism(lambda x: [(y, 6 if x >= 40 and z else z) for y, z in side(x)], (0, 39.99, 40, 60))
    assert seen in refusal(closed, **TOP)
    assert "along:" not in refusal(closed, **TOP)


def test_a_well_in_the_deck_must_be_typed_as_a_recess_of_its_length():
    design = FLAT.but(inboard=(3, -0.6))
    assert "from x = 20.0 m to 60.0 m" in refused(design)
    recess = {"length": "40 m", "breadth": "8 m", "depth": "0.6 m"}
    assert hull_warnings(design.worked(deck_recesses=[recess])) == ""
    assert "has a floor" in refused(design, deck_recesses=[{**recess, "length": "20 m"}])


def test_a_bulwark_between_two_superstructures_of_an_undecked_shell_is_suspected():
    hull = barge([(0, 7.3), (12, 7.3), (12.01, 6), (46.49, 6), (46.5, 7.3), (60, 7.3)])
    typed = FLAT.but(forecastle=FORECASTLE, poop=(12, 2.3)).superstructures()
    message = refusal(hull[~facing(hull, 2, 1)], **TOP, superstructures=typed)
    assert "If the lower side is a bulwark" in message
    assert "along:" not in message


def test_a_grid_with_no_hull_above_its_deck_is_read_at_its_last_waterline():
    grid = csv([["", 0, 2.5, 5, 6], *([x, 6, 6, 6, 0] for x in (0, 30, 60))])
    top = worked(grid, None, {**TOP["geometry"], "file": "a.csv"}, TOP["hull"])
    assert top.from_hull.deck.depth == pytest.approx(5, abs=0.03)
    assert hull_warnings(worked(grid, None, {"file": "a.csv"}, {"depth": "5.4 m"})) == ""


def test_the_result_holds_the_depth_and_sheer_that_were_used():
    found = FLAT.worked(hull={"depth": "5.9 m"}, sheer={"forward": SHEERED.sheer()["forward"]})
    assert found.from_hull.deck.z[::20] == pytest.approx([5.9, 5.9, 5.9, 5.9, 6.1, 6.7, 7.7])


def test_a_sunk_deck_aft_does_not_make_a_forecastle_of_the_whole_ship():
    found = worked(barge([(0, 4), (4, 4), (4.01, 5), (46.49, 5), (46.5, 7.3), (60, 7.3)]), **TOP, superstructures=TYPED)
    assert "carried on under it, at 4.000 m amidships" in hull_warnings(found)
    assert "shows the forecastle" not in " ".join(found.from_hull.notes)


def test_a_depth_that_a_bridge_leaves_in_doubt_is_warned_of():
    # Both straight sheers lead down to 4.8 m amidships, and the bridge deck less its height is 5.2 m.
    hull = barge([(0, 6), (20, 5.2), (20.01, 7.2), (40, 7.2), (40.01, 5.2), (60, 6)])
    bridge = [{"kind": "bridge", "enclosed": True, "aft_end": "20 m", "length": "20 m", "height": "2 m"}]
    assert "at 4.800 m, and may be as high as 5.200 m" in hull_warnings(worked(hull, **TOP, superstructures=bridge))


def test_belting_that_tapers_out_at_the_stem_is_not_her_deck():
    def side(x):
        half, out = (6, 6.3) if x < 60 else (0.024, 0.031)
        return [(0, 0), (half, 0), (half, 4.5), (out, 4.5), (out, 4.75), (half, 4.75), (half, 5), (0, 5)]

    assert worked(prism(side, (0, 50, 60)), **TOP).from_hull.deck.z == pytest.approx(5)


def test_a_step_down_at_the_stern_is_not_passed_over():
    hull = barge([(0, 4), (4, 4), (4.01, 5), (60, 5)])
    assert "a step of 1.00 m" in refusal(hull, **TOP)
    assert "forecastle" not in refusal(hull, **TOP)
    assert "4.000 m at most" in hull_warnings(worked(hull, geometry={"rudder_stock": 0}))


@pytest.mark.parametrize(
    "side",
    [
        [(0, 0), (6, 0), (6, 4.6), (5.6, 5), (0, 5)],
        [(0, 0), (5, 0), (6, 5), (0, 5.24)],
        [(0, 0), (6, 0), (6, 2), (5.5, 5), (3, 5.15), (0, 5.15)],
        [(0, 0), (6, 0), (6, 4.7), (6.2, 4.8), (6.2, 4.9), (6, 5), (0, 5)],
        [(0, 0), (6, 0), (6, 5.9), (6.1, 5.9), (6.1, 6), (5.7, 6), (5.7, 5.9), (5.98, 5.9), (5.98, 5), (0, 5)],
        [(0, 0), (6, 0), (6, 5), (5.7, 6), (5.68, 6), (5.98, 5), (0, 5)],
        [(0, 0), (6, 0), (6, 5), (5.8, 5), (5.8, 7.4), (0, 7.4)],
        [(0, 0), (6, 0), (6, 6), (5.6, 6), (5.6, 5), (5.4, 5), (5.4, 6.5), (0, 6.5)],
        [(0, 0), (6, 0), (6, 6), (5.8, 6), (5.2, 5), (0, 5)],
        [(0, 0), (6, 0), (6, 2), (5.6, 2), (5.6, 5), (0, 5)],
    ],
    ids=[
        "chamfer",
        "flare",
        "tumblehome",
        "fender",
        "cap rail",
        "leaning",
        "set in",
        "narrow deck",
        "stays",
        "blister",
    ],
)
def test_the_deck_at_side_of_other_sections(side):
    found = worked(prism(side), **TOP)
    assert found.from_hull.deck.z == pytest.approx(5, abs=0.002)
    assert found.from_hull.vessel.hull.breadth == 12


def test_a_catamaran_has_her_deck_at_the_outer_sides():
    deck = worked(catamaran(), **TOP).from_hull.deck
    assert (deck.depth, deck.half_breadth[60]) == pytest.approx((5, 6))


def test_a_rounded_gunwale_is_measured_as_though_it_were_angular():
    found = SHEERED.but(gunwale=0.5).worked()
    assert (found.from_hull.vessel.hull.depth, hull_warnings(found)) == (6, "")


def test_a_gunwale_of_over_4_percent_of_b_asks_for_the_equivalent_section():
    # Six chords of a 1.5 m radius leave 1.5² × (1 − 3 sin 15°) = 0.503 m² at each side: 72 mm over 14 m.
    message = warned(FLAT.but(gunwale=1.5).worked())["hull.depth"]
    assert float(re.search(r"is ([\d.]+) m deep", message)[1]) == pytest.approx(5.928, abs=0.003)


def test_a_joined_rubbing_strake_is_no_part_of_b():
    assert FLAT.but(strake=(0.2, 0.8)).worked().from_hull.vessel.hull.breadth == 14


@pytest.mark.parametrize(("rules", "mm"), [("icll-2005", 1), ("icll-1966", 1), ("great-lakes", 25.4)])
@pytest.mark.parametrize("slope", [0, 3, 30, 150])
def test_a_short_kick_at_the_bow_does_not_count_for_a_trace_of_sheer_behind_it(rules, mm, slope):
    hull = barge([(0, 5), (30, 5), (54, 5 + 0.8 * slope / 1000), (60, 5.9 + slope / 1000)])
    found = worked(hull, {"rules": rules}, **TOP)
    # The deck is 0.7 × slope high at 0.15 L. A third of the way on it has gained 0.1 × slope, and a parabola 1/9.
    assert mm * step(found, "Sheer at the forward perpendicular").value == pytest.approx(1.6 * slope, abs=1)
    assert ("highest parabola" in str(found.working)) == (slope > 0)


def test_sheer_that_begins_at_15_percent_of_l_counts_whole():
    found = worked(barge([(0, 5), (51, 5), (60, 5.9)]), **TOP)
    assert step(found, "Sheer at the forward perpendicular").value == 900


def test_a_trace_of_sheer_does_not_lengthen_an_inland_ships_kick():
    hull = barge([(0, 5), (30, 5), (48, 5.003), (60, 5.9)])
    inland = {"rules": "ccs-inland", "service_areas": [{"grade": "B"}]}
    found = worked(hull, inland, TOP["geometry"], {"depth": None, "length": "60 m"})
    # Under 0.25 L, it earns nothing (CCS 4.2.4.2).
    assert step(found, "Length of fore sheer").value == 0


def test_an_inland_ships_raised_deck_is_not_sheer_as_well():
    hull = barge([(0, 5.6), (12, 5.6), (12.01, 5), (60, 5)])
    deck = {"height": "600 mm", "length": "12 m"}
    inland = {"rules": "ccs-inland", "service_areas": [{"grade": "B"}], "raised_quarter_deck": deck}
    found = worked(hull, inland, TOP["geometry"], {"depth": None, "length": "60 m"})
    assert found.from_hull.deck.z == pytest.approx(5)


@pytest.mark.parametrize("depth", [6.1, 6.105])
def test_the_top_row_has_the_waterplane_under_the_deck(depth):
    # In single precision the deck is a little under 6.1 m, and the forecastle stands on it.
    hull = barge([(0, 6.1), (50, 6.1), (50.01, 8.4), (60, 8.4)])
    assert worked(hull, hull={"depth": f"{depth} m"}).from_hull.table[-1].waterplane == pytest.approx(720)


def paths(figure, role):
    found = re.findall(rf'<path[^>]*data-role="{role}"[^>]*>', figure)
    numbers = [re.findall(r"-?[\d.]+", re.search(r' d="([^"]*)"', each)[1]) for each in found]
    return np.array([float(n) for each in numbers for n in each]).reshape(-1, 2)


def test_the_drawings_show_the_deck_the_edge_the_typed_superstructures_and_a_scale():
    found = FLAT.but(forecastle=FORECASTLE, bulwark=(1, 0.2)).worked()
    figures = hull_figures(found.calculation, found.from_hull)
    assert all(len(paths(figures.profile, role)) for role in ("hull-outline", "superstructure", "deck-edge", "scale"))
    assert all(len(paths(figures.body_plan, role)) for role in ("deck", "deck-edge", "scale"))
    assert figures.profile.index('"superstructure"') < figures.profile.index('"hull-outline"')
    # She is 81.6 m over all.
    assert ">20 m<" in figures.profile
    bar, hull = (np.ptp(paths(figures.profile, role)[:, 0]) for role in ("scale", "hull-outline"))
    assert bar / hull == pytest.approx(20 / 81.6, rel=0.005)
