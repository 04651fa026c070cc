"""At 300 ft the standard sums are 106.6 in aft and 213.2 in forward: means of 13.325 and 26.65 in."""

import pytest
from pytest import approx

from tests.rules.great_lakes.lakers import barge, half, house, readings, value

CORRECTION, MEAN = "Correction for sheer", "Mean excess (+) or deficiency (−)"
STANDARD = {"aft": half(40, 17.76, 4.44), "forward": half(80, 35.52, 8.88)}
# 8 in more at each end: an excess of 1 in.
EXCESS = {"aft": half(48, 17.76, 4.44), "forward": half(88, 35.52, 8.88)}


def bridge(aft_end, length, height=7, **more):
    return [house("bridge", length, height, aft_end=f"{aft_end} ft", **more)]


def test_standard_sheer_needs_no_correction_and_is_the_profiles_standard():
    ship = barge(sheer=STANDARD)
    assert value(ship, CORRECTION) == approx(0, abs=1e-9)
    expected = [approx(inches * 25.4) for inches in (40, 17.76, 4.44, 0, 8.88, 35.52, 80)]
    assert [y for _, y in ship.profile.standard_sheer] == expected
    assert [y for _, y in ship.profile.sheer] == expected


def test_a_deficiency_is_added_less_the_share_of_superstructures():
    assert value(barge(), CORRECTION) == approx(19.9875 * 0.75)
    # S is the length, not the effective length.
    assert value(barge(superstructures=[house("poop", 60, 3.5)]), CORRECTION) == approx(19.9875 * 0.65)


def test_standard_sheer_stops_growing_at_500_ft():
    assert value(barge(length=700, depth=40), MEAN) == approx(-(159.9 + 319.8) / 16)


def test_an_after_excess_does_not_offset_a_forward_deficiency():
    ship = barge(sheer={"aft": EXCESS["aft"]})
    assert value(ship, MEAN) == approx(-26.65 / 2)
    assert "not set against" in readings(ship)


@pytest.mark.parametrize(("share", "counted"), [(0.4, 0), (0.5, 0), (0.625, 0.5), (0.75, 1), (0.9, 1)])
def test_a_forward_excess_counts_by_the_after_sheer(share, counted):
    ship = barge(sheer={"aft": half(round(106.6 * share, 4), 0, 0), "forward": EXCESS["forward"]})
    assert value(ship, MEAN) == approx((13.325 * (share - 1) + counted) / 2)


@pytest.mark.parametrize(
    ("superstructures", "deduction"),
    [
        ([], 0),
        (bridge(120, 60), 0.65),
        (bridge(135, 45), 0.75 * 0.675),
        (bridge(155, 25), 0),
        (bridge(120, 60, 3.5), 0.5 * 0.65),
        (bridge(120, 60, set_in={"breadth": "49 ft", "length": "30 ft"}), 0.5 * 0.7),
        (bridge(120, 60, enclosed="false"), 0),
    ],
)
def test_an_excess_is_deducted_by_the_cover_amidships(superstructures, deduction):
    assert value(barge(sheer=EXCESS, superstructures=superstructures), CORRECTION) == approx(-deduction)


def test_the_deduction_is_at_most_an_inch_and_a_half_in_100_ft():
    sheer = {"aft": half(120, 53, 13), "forward": half(240, 106, 26)}
    assert value(barge(sheer=sheer, superstructures=bridge(120, 60)), CORRECTION) == approx(-4.5)


@pytest.mark.parametrize(
    ("superstructure", "credit"),
    [
        (house("forecastle", 45, 9), 24 * 45 / 900),
        (house("poop", 60, 7, height_at_perpendicular="8 ft"), 12 * 60 / 900),
        (house("poop", 200, 8), 12 * 150 / 900),
        (house("forecastle", 45, 6.9, height_at_perpendicular="9 ft"), 0),
        (house("forecastle", 45, 9, enclosed="false"), 0),
        (house("raised_quarterdeck", 45, 9), 0),
    ],
)
def test_credit_for_a_high_poop_or_forecastle(superstructure, credit):
    assert value(barge(superstructures=[superstructure]), MEAN) == approx(-19.9875 + credit)


def test_an_upper_tier_earns_no_sheer():
    tiers = [house("forecastle", 45), house("forecastle", 30, 9, superimposed="true")]
    assert value(barge(superstructures=tiers), MEAN) == approx(-19.9875)


@pytest.mark.parametrize(("height", "z"), [(9, 24), (7, 0), (6, 0)])
def test_a_high_full_superstructure_raises_the_ordinates(height, z):
    gain = z * (1 + 3 * 0.444 + 3 * 0.111) / 8
    assert value(barge(superstructures=[house("full", height=height)]), MEAN) == approx(-19.9875 + gain)


@pytest.mark.parametrize(("aft_end", "printed"), [(79.9, True), (80, False)])
def test_scaling_the_forward_excess_is_printed_as_a_reading(aft_end, printed):
    # Three quarters of the standard after sum is 79.95 in.
    ship = barge(sheer={"aft": half(aft_end, 0, 0), "forward": half(120, 50, 12)})
    assert ("reduced before the after deficiency" in readings(ship)) is printed
