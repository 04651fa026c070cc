"""Reg. 39, worked from the rule. The plain ship needs 56 x 120 x 0.76 = 5107.2 mm under the 1966 rules."""

import pytest

from tests.rules.icll.ships import REVISED, block, built, half, near, notes, plain, refused, value

LONG_SHEER, SHORT_SHEER = {"forward": half(900, 300, 0)}, {"forward": half(900, 0, 0)}
RECESS = {"length": "5 m", "breadth": "15 m", "superstructure_breadth": "20 m"}
RESISTIVITY = {
    "required_volume": "200 m3",
    "required_lever": "54 m",
    "actual_volume": "60 m3",
    "actual_lever": "55 m",
    "planform_area": "250 m2",
    "planform_lever": "50 m",
    "reference": "Letter 9",
}


def manned(load_line=None, **changes):
    return plain(load_line, manned=None, **changes)


def test_freeboard_rises_to_give_the_bow_height():
    assignment = manned()
    assert assignment.minimum_summer_mm == near(5107.2)
    assert assignment.governed_by == "the minimum bow height"
    assert manned({"deck_line": {"above_deck": "200 mm"}}).minimum_summer_mm == near(5307.2)
    assert manned(hull={"sheathing": "60 mm"}).minimum_summer_mm == near(5107.2)


@pytest.mark.parametrize(
    ("length", "coefficient", "required"), [(120, 0.5, 5107.2), (120, 0.816, 5107.2 / 1.1), (300, 0.816, 7000 / 1.1)]
)
def test_required_before_2005(length, coefficient, required):
    assignment = manned(hull={"length": f"{length} m", "depth": "20 m"}, hydrostatics=block(coefficient))
    assert value(assignment, "Minimum bow height") == near(required)


def test_required_from_2005_has_no_floor_on_cb():
    # 7290 - 2700 + 345.6 = 4935.6; Cwf = 900/1200
    expected = 4935.6 * (2.08 + 0.609 * 0.6 - 1.603 * 0.75 - 0.0129 * 120 / 8.4915)
    assert value(manned(REVISED, hydrostatics=block(0.6)), "Minimum bow height") == near(expected)


def low(**more):
    return [built("forecastle", 12, 1, height_at_perpendicular="1.8 m", **more)]


@pytest.mark.parametrize(
    ("entry", "changes", "above_freeboard"),
    [
        ({}, {"sheer": LONG_SHEER}, 900),
        ({}, {"sheer": SHORT_SHEER}, 0),
        ({}, {"sheer": {"forward": half(900, 0, 0, length="18 m")}}, 900),
        ({}, {"sheer": {"forward": half(900, 0, 0, length="17.9 m")}}, 0),
        ({}, {"sheer": {"forward": half(-100, 0, 0)}}, -100),
        ({}, {"superstructures": [built("forecastle", 8.4, 2)]}, 2000),
        ({}, {"superstructures": [built("forecastle", 8.3, 2)]}, 0),
        ({}, {"superstructures": [built("forecastle", 12, 2, deck_plate="8 mm")]}, 1998),
        ({}, {"superstructures": [built("forecastle", 12, 2, enclosed=False)]}, 0),
        ({}, {"superstructures": [built("forecastle", 12, 2, enclosed=False, closing_appliances="Letter 4")]}, 2000),
        (REVISED, {"superstructures": [built("forecastle", 12, 2, enclosed=False, closing_appliances="Letter 4")]}, 0),
        ({}, {"superstructures": [built("full", height=2), built("forecastle", 9, 1, superimposed=True)]}, 3000),
        (
            {},
            {
                "sheer": SHORT_SHEER,
                "superstructures": [built("forecastle", 12, 1.125, height_at_perpendicular="1.5 m")],
            },
            2400,
        ),
        # A low forecastle: ht = 250 x (18/6)^2 - 900 = 1350, between its least height and its height at the bow.
        ({}, {"sheer": LONG_SHEER, "superstructures": low(sheer_at_bulkhead="250 mm")}, 900 + 1350),
        ({}, {"sheer": LONG_SHEER, "superstructures": low(sheer_at_bulkhead="400 mm")}, 900 + 1800),
        ({}, {"sheer": LONG_SHEER, "superstructures": low()}, 900 + 1000),
        ({}, {"superstructures": low(height_at_7_percent="1.1 m")}, 1100),
        ({}, {"sheer": SHORT_SHEER, "superstructures": low()}, 1000),
        (
            {},
            {"superstructures": [built("forecastle", 9, 2, enclosed=False, closing_appliances="4", recesses=RECESS)]},
            0,
        ),
        (
            {},
            {
                "superstructures": [
                    *low(),
                    built("forecastle", 9, 0.1, superimposed=True, height_at_perpendicular="3 m"),
                ]
            },
            1100,
        ),
        ({"design_trim": "800 mm"}, {}, 400),
        ({"design_trim": "-800 mm"}, {}, -400),
    ],
)
def test_actual(entry, changes, above_freeboard):
    assignment = manned(entry, **changes)
    assert value(assignment, "Actual bow height") - value(assignment, "Geometric freeboard") == near(above_freeboard)


def test_design_trim_is_noted_on_the_certificate():
    # S = 5107.2 - 400; the draught forward is 10000 - 4707 - 400.
    assert "not to exceed 4.893 m" in " ".join(manned({"design_trim": "800 mm"}).certificate_notes)


@pytest.mark.parametrize(
    ("changes", "penalty"),
    [
        ({}, 1000 * (10800 - 3300) / 12500),
        ({"actual_volume": "250 m3"}, 0),
        ({"required_volume": "600 m3", "actual_volume": "0 m3"}, 2448.216),
    ],
)
def test_trim_resistivity(changes, penalty):
    assignment = manned({"trim_resistivity": RESISTIVITY | changes})
    assert assignment.minimum_summer_mm == near(2658.984 + penalty)
    assert "Letter 9" in notes(assignment)


@pytest.mark.parametrize("volume", ["0 m3", "50 m3", "613 m3"])
def test_trim_resistivity_needs_a_volume_that_fits_the_parabola(volume):
    # 250 m2 x (5107.2 - 2658.984) mm = 612 m3, and a twelfth of that is 51.
    assert "51 to 612 m³" in refused({"trim_resistivity": RESISTIVITY | {"required_volume": volume}}, manned=None)


def test_reserve_buoyancy_raises_the_freeboard():
    # Fmin = 1690 + 500; (328.5 + 200) x 0.12 = 63.42 m2 over 18 m, of which the bow gives 9 m2.
    entry = REVISED | {"bow_profile_area": "9 m2", "design_trim": "6 m"}
    assignment = manned(entry, sheer=SHORT_SHEER)
    assert value(assignment, "Required bow area") == near(63.42)
    assert assignment.minimum_summer_mm == near(54420 / 18)
    assert assignment.governed_by == "reserve buoyancy at the bow"
    assert value(manned(entry | {"tanker": True}), "Reserve buoyancy correction") == 0
    assert value(manned(entry | {"type": "A"}), "Reserve buoyancy correction") == 0


def test_bow_area_from_sheer_and_forecastle():
    assignment = manned(REVISED, sheer=LONG_SHEER, superstructures=[built("forecastle", 24, 2.5)])
    assert value(assignment, "Bow area of sheer and superstructure") == near(18 * 0.3 + 0.6 * 20 / 3 + 18 * 2.5)


@pytest.mark.parametrize(("forward", "area"), [(half(900, 0, 0), 0), (half(900, 0, 0, length="10 m"), 3)])
def test_bow_area_of_a_short_sheer_needs_its_length(forward, area):
    assert value(manned(REVISED, sheer={"forward": forward}), "Bow area of sheer and superstructure") == near(area)
