import pytest
from pytest import approx

from tests.rules.great_lakes.lakers import barge, half, house, value

CORRECTION = "Correction for bow height"


def above_deck(load_line=None, **changes):
    """What the sheer and the superstructures add to the freeboard at the bow."""
    ship = barge(load_line, manned=None, **changes)
    return value(ship, "Bow height") - value(ship, "Freeboard with corrections")


@pytest.mark.parametrize(("length", "required"), [(200, 104.137), (550, 216.770), (551, 216.523), (1000, 114.6)])
def test_required_height(length, required):
    assert value(barge(length=length, depth=50, manned="true"), "Bow height required") == approx(required, abs=5e-4)


def test_a_shortfall_is_added_for_a_manned_ship_only():
    manned = barge(manned=None)
    assert manned.minimum_summer_mm == approx(25.4 * 0.593 * 300 * (1 - 300 / 1640))
    assert manned.governed_by == "the bow height"
    assert value(barge(), CORRECTION) == 0


def test_the_deck_line_does_not_change_the_bow_height():
    lowered = barge({"deck_line": {"above_deck": "-10 in"}}, manned=None)
    assert lowered.minimum_summer_mm == approx(25.4 * (145.3573 - 10), abs=0.01)


@pytest.mark.parametrize(
    ("forward", "counted"),
    [
        (half(40, 18, 4), 40),
        (half(40, 0, 0), 0),
        (half(40, 0, 0, length="45 ft"), 40),
        (half(40, 0, 0, length="44.9 ft"), 0),
        (half(-6, 0, 0, length="10 ft"), -6),
    ],
)
def test_sheer_counts_if_it_runs_15_percent_of_the_length(forward, counted):
    assert above_deck(sheer={"forward": forward}) == approx(counted)


@pytest.mark.parametrize(
    ("superstructures", "counted"),
    [
        ([house("forecastle", 18)], 84),
        ([house("forecastle", 17.9)], 0),
        ([house("forecastle", 18, height_at_perpendicular="8 ft", deck_plate="0.5 in")], 96.5),
        ([house("forecastle", 30, enclosed="false")], 0),
        ([house("forecastle", 30, enclosed="false", closing_appliances="For the Convention")], 0),
        ([house("forecastle", 30, set_in={"breadth": "49 ft", "length": "15 ft"})], 84),
        ([house("forecastle", 30, set_in={"breadth": "45 ft", "length": "15 ft"})], 0),
        ([house("poop", 60)], 0),
        ([house("forecastle", 30, 6, superimposed="true"), house("full")], 156),
        ([house("forecastle", 30, 6, superimposed="true"), house("full", enclosed="false")], 0),
    ],
)
def test_a_forecastle_counts_if_enclosed_for_6_percent_of_the_length(superstructures, counted):
    assert above_deck(superstructures=superstructures) == approx(counted)


def test_height_runs_from_the_top_of_the_stringer_plate():
    assert above_deck(superstructures=[house("forecastle", 30)], hull={"stringer_plate": "1 in"}) == approx(83)


def test_the_commandant_may_accept_a_short_forecastle():
    entry, short = {"bow_height_approval": "CG-ENG 12"}, [house("forecastle", 12)]
    assert above_deck(entry, superstructures=short) == approx(84)
    assert "CG-ENG 12" in barge(entry, manned=None, superstructures=short).working.decisions[0].text
