"""CCS Appendix I, measured in the SVG. Millimetres from the perpendicular, or the ring, and above the datum."""

import math

import pytest
import shapely
from pytest import approx

from tests.draught_marks.marked import RIVER_SHIP, sheets
from tests.support import merged

ENDS = {
    "bow": {"from_perpendicular": "2 m", "slope": "30 deg"},
    "stern": {"from_perpendicular": "1.5 m", "steps": [{"draught": "1.6 m", "from_perpendicular": "0.5 m"}]},
}
BOW, MIDSHIP, STERN = "Bow scale", "Midship scale", "Stern scale"
TAN_30 = math.tan(math.radians(30))


@pytest.fixture(scope="module")
def drawn():
    return sheets(draught_marks=ENDS)


def across(sheet, view, level):
    """Where a level line enters and leaves the comb."""
    combs = shapely.union_all([each.hull for each in sheet.find("scale", view=view)])
    left, _, right, _ = (combs & shapely.LineString([(-9000, level), (9000, level)])).bounds
    return left, right


def number(sheet, view, level):
    """The shapes of the number that stands on this level, from left to right."""
    found = [each for each in sheet.find("figure", view=view) if level - 1 < each.hull.bounds[1] < level + 99]
    return sorted(found, key=lambda each: each.hull.bounds[0])


def test_i1_spine_and_teeth(drawn):
    for tooth in range(400, 2900, 40):
        length = 80 if tooth % 200 == 0 else 40
        for within in (0.01, 19.99):
            assert across(drawn[0], MIDSHIP, tooth + within) == approx((-700, -680 + length)), tooth
        for gap in (20.01, 39.99) if tooth < 2880 else ():
            assert across(drawn[0], MIDSHIP, tooth + gap) == approx((-700, -680)), tooth


def test_i2_figures_and_decimal_point(drawn):
    whole, point, tenths = number(drawn[0], MIDSHIP, 400)
    assert (whole.name, tenths.name) == ("0", "4")
    assert tenths.hull.bounds == approx((-785, 400, -725, 500))
    assert point.hull.bounds == approx((-810, 415, -790, 435))
    assert whole.hull.bounds == approx((-875, 400, -815, 500))
    strokes = whole.hull & shapely.LineString([(-900, 450), (-800, 450)])
    assert [each.length for each in strokes.geoms] == approx([20, 20])


def test_i2_a_whole_metre_ends_in_m(drawn):
    (metre,) = number(drawn[0], MIDSHIP, 2000)
    assert metre.name == "2M"
    letters = sorted(each.bounds for each in metre.hull.geoms)
    assert letters == [approx((-890, 2000, -830, 2100)), approx((-805, 2000, -725, 2100))]


def test_i3_each_number_reads_its_own_level(drawn):
    for level in range(400, 2801, 200):
        text = "".join(each.name for each in number(drawn[0], MIDSHIP, level))
        assert float(text.removesuffix("M")) * 1000 == approx(level)


def test_i3_a_sloping_comb_keeps_its_breadth_and_has_its_numbers_beside_the_teeth(drawn):
    back = -(2000 - 430 * TAN_30)
    assert across(drawn[0], BOW, 430) == approx((back - 20 / math.cos(math.radians(30)), back), abs=0.01)
    tip = across(drawn[0], BOW, 400.001)[0]
    assert tip == approx(-(2000 - 400 * TAN_30) - 20 / math.cos(math.radians(30)) - 80, abs=0.01)
    assert number(drawn[0], BOW, 400)[-1].hull.bounds[2] == approx(tip - 25, abs=0.01)


def test_i3_numbers_clear_the_teeth_of_a_comb_that_leans_over_them():
    starboard, *_ = sheets(draught_marks={"stern": {"slope": "-45 deg"}})
    assert number(starboard, STERN, 400)[0].hull.bounds[0] == approx(
        across(starboard, STERN, 499.999)[1] + 25, abs=0.01
    )


def test_i6_the_midship_scale_is_600_mm_left_of_the_ring_on_both_sides(drawn):
    for side in drawn[:2]:
        ring = side.box("ring")
        assert ((ring.left + ring.right) / 2, (ring.bottom + ring.top) / 2) == approx((0, 2510))
        assert side.box("scale", view=MIDSHIP).right == -600
        assert "600" in side.texts


def test_i6_gives_way_to_a_grid_that_reaches_further():
    tug = {"draught_marks": {"style": "ccs"}, "hull": {"keel_plate": "12 mm", "light_draught": "3.4 m"}}
    _, port, _ = sheets("manual-tug", **tug)
    assert port.box("scale", view=MIDSHIP).right < port.box("label", "WNA").left < -795
    assert "would not clear" in " ".join(port.texts)


def test_i7_stepped_scales_and_notch_direction(drawn):
    starboard, port, _ = drawn
    assert across(starboard, STERN, 1410) == approx((1500, 1600))
    assert across(starboard, STERN, 1610) == approx((500, 600))
    assert across(port, STERN, 1610) == approx((-600, -500))
    assert number(starboard, STERN, 1600)[-1].hull.bounds[2] == approx(475)
    assert number(port, STERN, 1600)[0].hull.bounds[0] == approx(-475)
    assert [each.name for each in number(port, STERN, 1600)] == ["1", ".", "6"]
    assert across(port, BOW, 430)[0] == approx(2000 - 430 * TAN_30, abs=0.01)


def test_i7_teeth_may_face_the_end_and_the_scale_may_be_on_the_rudder():
    stern = {"teeth": "towards_end", "from_perpendicular": "-0.8 m", "marked_on": "the rudder"}
    starboard, *_ = sheets(draught_marks={"stern": stern})
    assert across(starboard, STERN, 410) == approx((-900, -800))
    assert {"800 abaft AP", "at FP", "The stern scale is marked on the rudder."} <= set(starboard.texts)


def test_i8_datum_and_positions_are_stated(drawn):
    # 2000 − 400 tan 30° and 2000 − 2900 tan 30°.
    assert {"1769 abaft FP", "326 abaft FP", "1500 forward of AP", "500 forward of AP"} <= set(drawn[0].texts)
    assert "outer face of the keel plate" in " ".join(drawn[0].texts)
    raked = merged(RIVER_SHIP, {"hull": {"rake_of_keel": "600 mm"}, "draught_marks": {"datum": "bar_keel"}})
    notes = " ".join(sheets(raked)[0].texts)
    assert "lower edge of the keel" in notes
    assert "300 mm lower at AP" in notes


def test_the_detail_figures_each_size(drawn):
    assert {"20", "25", "30", "40", "60", "80", "100", "200"} <= set(drawn[2].texts)


def test_nothing_overlaps(drawn):
    assert [sheet.overlaps() for sheet in drawn] == [[], [], []]
