"""Recesses, moonpools and barge carriers, worked from the rule."""

import pytest

from tests.rules.icll.ships import REVISED, near, notes, plain, refused, value
from tests.support import step

WATERPLANE = {"at_85_percent_depth": {"waterplane": "2000 m2"}}
RECESS = {"length": "50 m", "breadth": "16 m", "depth": "1 m"}


@pytest.mark.parametrize(("entry", "clause"), [({}, "LL48"), (REVISED, "Reg. 32-1")])
def test_recess(entry, clause):
    assignment = plain(entry, hydrostatics=WATERPLANE, deck_recesses=[RECESS])
    assert assignment.minimum_summer_mm == near(2658.984 + 400)
    assert step(assignment, "Correction for recesses").clause == clause
    assert "was not made" in notes(assignment)


def test_recess_is_added_after_the_barge_reduction_and_before_bow_height():
    barge = plain({"unmanned_barge_reduction": True}, hydrostatics=WATERPLANE, deck_recesses=[RECESS])
    assert barge.minimum_summer_mm == near(0.75 * 2658.984 + 400)
    assert plain(manned=True, hydrostatics=WATERPLANE, deck_recesses=[RECESS]).minimum_summer_mm == near(5107.2)


@pytest.mark.parametrize(("length", "minimum"), [(50, 2658.984 + 450), (100, 2408.984 + 1000)])
def test_second_calculation_to_the_recess_bottom(length, minimum):
    # To the bottom, Df is 9 and Cb under 0.68: the depth correction falls by 250.
    recess = {"length": f"{length} m", "breadth": "18 m", "depth": "1 m", "displacement_to_bottom": "12000 t"}
    assert plain(hydrostatics=WATERPLANE, deck_recesses=[recess]).minimum_summer_mm == near(minimum)


def test_recess_under_a_weathertight_deck_is_disregarded():
    assert plain(deck_recesses=[RECESS | {"under_weathertight_deck": True}]).minimum_summer_mm == near(2658.984)


def test_waterplane_from_tpc():
    rows = [
        {"draught": "6 m", "displacement": "10000 t", "tpc": "20.5 t/cm"},
        {"draught": "9 m", "displacement": "16150 t", "tpc": "20.5 t/cm"},
    ]
    assignment = plain(hydrostatics={"table": rows}, deck_recesses=[RECESS | {"volume": "600 m3"}])
    assert value(assignment, "Correction for recesses") == near(300)


@pytest.mark.parametrize(
    ("more", "correction"),
    [({}, 40 * 1.4985 / 2), ({"height_above": "1 m"}, 20), ({"area_above": "60 m2"}, 0), ({"area_above": "50 m2"}, 0)],
)
def test_ll53_moonpool(more, correction):
    assignment = plain(hydrostatics=WATERPLANE, moonpools=[{"area_below": "60 m2", "area_above": "100 m2"} | more])
    assert assignment.minimum_summer_mm == near(2658.984 + correction)


def test_stern_notch_needs_no_correction():
    assignment = plain(hull={"stern_notch": "12 m long, for a pusher tug"})
    assert assignment.minimum_summer_mm == near(2658.984)
    assert "12 m long" in notes(assignment)


def test_ll68_barge_carrier():
    def carrier(**more):
        return {"barge_carrier": {"freeboard_deck": "uppermost", **more}}

    assert plain(carrier(watertight_stern=True, weathertight_closures=True)).minimum_summer_mm == near(2658.984)
    assert "well deck" in notes(plain(carrier(freeboard_deck="well")))
    assert "the well deck is the freeboard deck" in refused(carrier(weathertight_closures=True))
    message = refused(carrier(watertight_stern=True))
    assert "describe them as a recess" in message
    assert "write its reference" in message
    open_hold = plain(
        carrier(watertight_stern=True, reference="Letter 5"), hydrostatics=WATERPLANE, deck_recesses=[RECESS]
    )
    assert open_hold.minimum_summer_mm == near(3058.984)
