import numpy as np
import pytest

from generator.hull.hydrostatics import immersions
from tests.hulls import box, catamaran, loft, wigley


def test_a_box():
    [at] = immersions(box(60, 12, 5, at=(-7, 0, 0)), [3.2], forward_of=33)
    assert (at.volume, at.check_volume) == pytest.approx((60 * 12 * 3.2,) * 2)
    assert (at.waterplane, at.check_waterplane, at.forward_waterplane) == pytest.approx((720, 720, 20 * 12))
    assert (at.centre_of_buoyancy, at.centre_of_flotation, at.height_of_buoyancy) == pytest.approx((23, 23, 1.6))


def test_a_catamaran_of_boxes_counts_no_water_between_her_hulls():
    [at] = immersions(catamaran(), [2], forward_of=30)
    assert (at.volume, at.waterplane, at.forward_waterplane) == pytest.approx((2 * 60 * 3 * 2, 360, 180))


def test_a_pyramid_has_its_centres_where_the_formulae_put_them():
    # Its base is the triangle (0, ±6), (60, 0) at 5 m, and its apex the origin. At half height it is an eighth.
    [at] = immersions(loft([[(0, 0, 0), (0, 6, 5), (0, -6, 5)], [(60, 0, 5)] * 3]), [2.5], forward_of=15)
    assert (at.volume, at.waterplane, at.forward_waterplane) == pytest.approx((360 * 5 / 3 / 8, 90, 90 / 4))
    assert (at.centre_of_buoyancy, at.centre_of_flotation) == pytest.approx((30 / 4, 30 / 3))
    assert at.height_of_buoyancy == pytest.approx(2.5 * 3 / 4)


def test_a_wigley_hull_is_exact_but_for_her_mesh():
    # Chords cut 1/n² from a parabola's area lengthwise, and 1/(4m²) from the half parabola of a section.
    [at] = immersions(wigley(40, 20), [6.25], forward_of=50)
    assert at.volume == pytest.approx(4 / 9 * 100 * 10 * 6.25 * (1 - 1 / 40**2) * (1 - 1 / (4 * 20**2)), rel=1e-9)
    assert (at.waterplane, at.forward_waterplane) == pytest.approx(np.array([2, 1]) * 1000 / 3 * (1 - 1 / 40**2))


def test_a_fine_wigley_hull_meets_her_formulae_at_every_draught():
    draughts = [5.01, 2.2, 6.25, 3.3333]
    for draught, at in zip(draughts, immersions(wigley(250, 200), draughts, forward_of=50), strict=True):
        s = draught / 6.25
        assert at.volume == pytest.approx(2000 / 3 * 6.25 * (s**2 - s**3 / 3), rel=1e-4)
        assert at.check_volume == pytest.approx(at.volume)
        assert at.forward_waterplane == pytest.approx(1000 / 3 * (2 * s - s**2), rel=1e-4)


def test_a_waterline_in_the_deck_takes_the_waterplane_beneath_it():
    [at] = immersions(box(60, 12, 5), [5])
    assert (at.volume, at.waterplane, at.check_waterplane) == pytest.approx((3600, 720, 720))
