"""A ferry whose deck is 3306 mm up amidships, with 900 mm of sheer at the bow. She is loaded to 2 m."""

import pytest

from tests.support import assigned

SHEER = {"forward": {"perpendicular": "900 mm", "sixth": "400 mm", "third": "100 mm"}}
DIPPING = {"aft": {"perpendicular": "0 mm", "sixth": "-50 mm", "third": "-20 mm"}}
SILL, BELOW = "side_scuttle_sill", "side_scuttle_below_deck"


def ferry(entry, sheer=SHEER):
    return assigned("fjord-ferry", {"deepest_draught": "2 m", **entry}, hull={"depth": "3.3 m"}, sheer=sheer)


@pytest.mark.parametrize(
    ("entry", "sheer", "summer"),
    [
        ({SILL: "2.5 m"}, None, 1306),
        ({SILL: "2.5 m"}, SHEER, 1306 + 900),
        ({SILL: "2.5 m"}, SHEER | DIPPING, 1306 + 950),
        ({SILL: "2.5 m", BELOW: "1206 mm"}, SHEER, 1706),
        ({SILL: "2.4 m", BELOW: "806 mm"}, SHEER, 1406),
        ({BELOW: "700 mm"}, SHEER, 1306),
        ({BELOW: "806 mm"}, SHEER, 1306),
        ({BELOW: "807 mm"}, SHEER, 1307),
        ({BELOW: "806 mm"}, DIPPING, 1356),
    ],
)
def test_a_scuttle_is_held_to_a_line_parallel_to_the_deck(entry, sheer, summer):
    ship = ferry(entry, sheer)
    assert (ship.freeboards_mm["S"], len(ship.working.failures)) == (summer, summer > 1306)


def test_the_distance_below_the_deck_follows_a_moved_deck_line():
    assert ferry({BELOW: "1206 mm", "deck_line": {"above_deck": "40 mm"}}).freeboards_mm["S"] == 1746


def test_a_worst_place_that_leaves_no_draught_fails_and_still_opens():
    ship = ferry({SILL: "2.5 m"}, {"forward": SHEER["forward"] | {"perpendicular": "2000 mm"}})
    assert ship.freeboards_mm["S"] == 1306
    assert [each.item for each in ship.working.failures[1:]] == ["Side scuttles, allowing for sheer"]


@pytest.mark.parametrize(("freeboard", "warned"), [(100, True), (174, True), (175, False), (200, False)])
def test_a_ring_that_crosses_the_deck_line_is_warned_of(freeboard, warned):
    # The ring stands 150 mm above the summer line, and the deck line hangs 25 mm.
    ship = ferry({"deepest_draught": f"{3306 - freeboard} mm"})
    assert ["ring crosses" in each.message for each in ship.working.warnings] == [True] * warned
