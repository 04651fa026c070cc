"""Each defect of a real mesh gives the right figure, or a message that names it."""

import numpy as np
import pytest

from generator.hull.fault import HullFault
from generator.hull.load import read_shape
from generator.hull.settings import Settings
from tests.hulls import box, catamaran, facing, loft, rectangle, stl, wigley

BOX = box(bays=12)
DECK, BOTTOM, STERN, BOW = (facing(BOX, *way) for way in ((2, 1), (2, -1), (0, -1), (0, 1)))
SIDE, AMIDSHIPS = facing(BOX, 1, 1), np.abs(BOX[..., 0].mean(axis=1) - 32.5) < 2.5
HALF = box(breadth=6, at=(0, 3, 0))


def shape(triangles, units="m", **settings):
    return read_shape("hull.stl", stl(triangles), Settings(units, **settings))


def turned(triangles, which):
    return np.where(which[:, None, None], triangles[:, ::-1], triangles)


def cracked(triangles):
    """Each side is meshed in a way of its own, and stands 2 mm clear of the rest."""
    other = box(bays=7, breadth=12.004)
    return np.concatenate([triangles[~SIDE & ~facing(BOX, 1, -1)], other[facing(other, 1, 1) | facing(other, 1, -1)]])


SOUND = {
    "as it is": (BOX, {}),
    "no deck": (BOX[~DECK], {}),
    "no deck, transom or flat bottom": (BOX[~DECK & ~STERN & ~BOTTOM], {}),
    "inside out": (BOX[~DECK, ::-1], {}),
    "faces turned at random": (turned(BOX, np.random.default_rng(1).random(len(BOX)) < 0.5), {}),
    "every face twice": (np.concatenate([BOX, BOX]), {}),
    "a flat bottom twice, meshed two ways": (np.concatenate([BOX, box()[facing(box(), 2, -1)]]), {}),
    "two-sided faces": (np.concatenate([BOX, BOX[:, ::-1]]), {}),
    "two blocks, end to end": (np.concatenate([box(20), box(40, at=(20, 0, 0))]), {}),
    "half, open on the centreline": (HALF[~facing(HALF, 1, -1)], {}),
    "the other half, without a deck": (HALF[~facing(HALF, 1, -1) & ~facing(HALF, 2, 1)] * (1, -1, 1), {}),
    "half, closed, with her breadth typed": (HALF, {"breadth": 12}),
    "half about a centreline of its own": (np.add(HALF, (0, 40, 0)), {"half": True, "centreline": 40}),
    "whole, from a corner": (box(at=(0, 6, 0)), {"breadth": 12}),
    "millimetres": (BOX * 1000, {"units": "mm"}),
    "feet": (BOX / 0.3048, {"units": "ft"}),
    "a model": (BOX / 50, {"scale": 50}),
    "y up, bow at -x": (BOX[..., (0, 2, 1)] * (-1, 1, 1), {"up": "+y", "forward": "-x"}),
    "z down from the waterline": (np.add(BOX * (1, 1, -1), (0, 0, 3)), {"up": "-z", "baseline": 3}),
    "a rudder": (np.concatenate([BOX, box(2, 0.4, 3, at=(-1, 0, 0))]), {}),
    "a bilge keel": (np.concatenate([BOX, [[(20, 6, 1), (40, 6, 1), (30, 6.4, 0.6)]]]), {}),
}


@pytest.mark.parametrize("name", SOUND)
def test_it_gives_the_box(name):
    triangles, settings = SOUND[name]
    hull = shape(triangles, **settings)
    [at] = hull.immersions([4], forward_of=30)
    assert (at.volume, at.check_volume, at.waterplane, at.forward_waterplane) == pytest.approx((2880, 2880, 720, 360))
    assert (*hull.waterline(4), hull.breadth(30, 0, 5)) == pytest.approx((0, 60, 12), abs=1e-4)


def test_a_reversed_patch_beyond_a_crack_is_turned():
    mesh = cracked(BOX)
    hull = shape(turned(mesh, facing(mesh, 1, 1) | facing(mesh, 2, -1))[~facing(mesh, 2, 1)])
    assert hull.immersions([4])[0].volume == pytest.approx(60 * 12.004 * 4)
    assert "cracks" in " ".join(hull.findings.notes)


def test_a_small_hole_is_closed():
    fine = wigley(250, 40)
    hull = shape(np.delete(fine, 10_000, axis=0))
    assert hull.immersions([6])[0].volume == pytest.approx(shape(fine).immersions([6])[0].volume)
    assert "Small holes" in " ".join(hull.findings.notes)


def test_one_hull_of_a_catamaran_is_mirrored_if_her_breadth_says_so():
    one = catamaran()[12:]
    assert shape(one, breadth=12).immersions([2])[0].volume == pytest.approx(720)
    assert shape(one, breadth=3).immersions([2])[0].volume == pytest.approx(360)


def test_a_draught_is_given_up_to_the_lowest_point_of_a_rim_and_no_higher():
    sheered = loft([rectangle(x, -6, 6, 0, deck) for x, deck in ((0, 5.5), (25, 5), (60, 6))])
    hull = shape(sheered[~facing(sheered, 2, 1)])
    assert hull.immersions([5])[0].volume == pytest.approx(3600)
    with pytest.raises(HullFault, match=r"draught of 5.01 m: it has an open edge at x = 25.00 m.* 5.00 m above"):
        hull.immersions([5.01])


def test_a_deckhouse_that_sinks_into_the_hull_spoils_only_the_draughts_that_reach_it():
    hull = shape(np.concatenate([BOX, box(30, 10, 4, at=(10, 0, 4))]))
    assert hull.immersions([3.9])[0].volume == pytest.approx(60 * 12 * 3.9)
    with pytest.raises(HullFault, match="one body inside another"):
        hull.immersions([4.5])


def test_the_forward_half_alone_is_doubted():
    assert "whole hull" in shape(BOX[~STERN]).findings.doubts[0][1]


def _plating():
    outer, inner = rectangle(0, -6, 6, 0, 5), rectangle(0, -5.99, 5.99, 0.01, 5)
    ring = np.array([outer[3], *outer[:3], *inner[2::-1], inner[3]])
    return loft([ring, np.add(ring, (60, 0, 0))])


REFUSED = {
    "a hole in the side": (BOX[~(SIDE & AMIDSHIPS)], {}, "open edge"),
    "no bow": (BOX[~BOW], {}, "open edge at x = 60"),
    "a tank inside": (np.concatenate([BOX, box(30, 8, 2, at=(10, 0, 1))]), {}, "inside another"),
    "an inner deck": (np.concatenate([BOX, BOX[DECK] - (0, 0, 3)]), {}, "open edge|inner surfaces"),
    "plating with its thickness": (_plating(), {}, "encloses almost nothing"),
    "millimetres as metres": (BOX * 1000, {}, "60000 m long.*`units`"),
    "a model without its scale": (BOX / 60, {}, "`scale`"),
    "y up, unsaid": (BOX[..., (0, 2, 1)], {}, "check `up`"),
    "z down, unsaid": (BOX * (1, 1, -1), {}, "check `up`"),
    "along y, unsaid": (BOX[..., (1, 0, 2)], {}, "`forward`"),
    "her origin on the waterline": (BOX - (0, 0, 3), {}, "lowest point is at -3"),
    "a box beside the centreline": (HALF, {}, "`half: true`"),
    "a whole hull said to be half": (BOX, {"half": True}, "both sides"),
    "no unit": (BOX, {"units": None}, "`units`"),
    "one axis twice": (BOX, {"up": "-x"}, "one axis"),
    "a flat sheet": (BOX[DECK], {}, "no hull"),
    "a hull lower than the draught": (box(depth=3), {}, "ends 3 m above"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_it_names_the_cause(name):
    triangles, settings, cause = REFUSED[name]
    with pytest.raises(HullFault, match=cause):
        shape(triangles, **settings).immersions([4])


def test_the_second_method_catches_what_passes_for_a_crack():
    # The sides stand 0.1 m clear of a V bottom: 60 × (6 + 12.2 × 3) by her breadths, 60 × (6 + 12 × 3) by her depths.
    hull = loft([[(x, 0, 0), (x, 6, 1), (x, 6, 5), (x, -6, 5), (x, -6, 1)] for x in (0, 60)])
    hull[facing(hull, 1, 1) | facing(hull, 1, -1)] *= (1, 6.1 / 6, 1)
    with pytest.raises(HullFault, match=r"2556 m³ by its breadths and 2520 m³ by its depths"):
        shape(hull).immersions([4])
