"""Regs. 33 to 37, worked from the rule."""

import pytest

from tests.rules.icll.ships import REVISED, built, near, notes, plain, sheer, value, warned

WIDE = {"superstructure_breadth": "20 m"}
QUARTERDECK = {"intact_front": True}
TRUNK = {"efficient": True, "aft_end": "20 m", "length": "80 m", "breadth": "14 m", "height": "2.25 m"}
FULL_DEDUCTION = 860 + 210 * 35 / 37


@pytest.mark.parametrize(
    ("length", "other", "quarterdeck"), [(24, 1.8, 0.9), (52.5, 1.8, 1.05), (100, 2.05, 1.5), (200, 2.3, 1.8)]
)
def test_reg_33(length, other, quarterdeck):
    assignment = plain(hull={"length": f"{length} m"}, superstructures=[built("raised_quarterdeck", 10)])
    assert value(assignment, "Standard height") == near(other)
    assert value(assignment, "Standard height of a raised quarterdeck") == near(quarterdeck)


@pytest.mark.parametrize(
    ("more", "mean", "effective"),
    [
        ({}, 30, 30),
        ({"height": 3}, 30, 30),
        ({"height": 1.8}, 30, 24),
        ({"enclosed": False}, 0, 0),
        ({"enclosed": None}, 0, 0),
        ({"other_side_length": "27 m"}, 27, 27),
        ({"set_in": {"breadth": "18.4 m"}}, 30, 27.6),
        ({"set_in": {"breadth": "18.39 m"}}, 0, 0),
        ({"set_in": {"breadth": "15 m", "ship_breadth": "16 m", "length": "8 m"}, "height": 1.8}, 30, 29.5 * 0.8),
        ({"curved_ends": {"extent": "3 m", "breadth": "20 m"}}, 32, 32),
        ({"curved_ends": {"extent": "12 m", "breadth": "18 m"}}, 36, 36),
        ({"canted_ends": {"extent": "4.5 m", "breadth": "20 m"}}, 33, 33),
        ({"sloping_ends": {"run": "4 m"}, "height": 1.8}, 32, 25.6),
        # At the standard height the slope has run 1 m, with 3 m to go.
        ({"sloping_ends": {"run": "4 m"}, "height": 3}, 32.5, 32.5),
        # The parabola's extent is 3.2 x (20/16)^2 = 5 m, of which 1.8 m lies inside the bulkhead.
        ({"extensions": {"length": "3.2 m", "breadth": "16 m", **WIDE}}, 30 + 10 / 3 - 1.8, 30 + 10 / 3 - 1.8),
        ({"extensions": {"length": "3.2 m", "breadth": "11.9 m", **WIDE}}, 30, 30),
        ({"extensions": {"length": "9 m", "breadth": "12 m", **WIDE}}, 30, 30),
        ({"recesses": {"length": "4 m", "breadth": "5 m", **WIDE}}, 29, 29),
        ({"recesses": {"length": "4 m", "port": "5 m", "starboard": "1 m", **WIDE}}, 28, 28),
        ({"recesses": [{"area": "20 m2", **WIDE}, {"area": "8 m2", "superstructure_breadth": "16 m"}]}, 28.5, 28.5),
        ({"moonpools": {"area": "40 m2", **WIDE}}, 30, 28),
        ({"tonnage_opening": {"hose_test": "Report 3"}}, 30, 30),
        ({"tonnage_opening": {}}, 0, 0),
    ],
)
def test_regs_34_and_35(more, mean, effective):
    poop = {key: each for key, each in built("poop", 30, **more).items() if each is not None}
    assignment = plain(superstructures=[poop])
    assert value(assignment, "Total length of enclosed superstructures") == near(mean)
    assert value(assignment, "Total effective length of superstructures") == near(effective)


def test_a_deckhouse_is_warned_of():
    assert "deckhouse" in warned(plain(superstructures=[built("poop", 30, set_in={"breadth": "17 m"})]))


@pytest.mark.parametrize(
    ("superstructures", "effective"),
    [
        ([built("raised_quarterdeck", 40, 1.74, **QUARTERDECK)], 40),
        ([built("raised_quarterdeck", 40, 0.87, **QUARTERDECK)], 20),
        ([built("raised_quarterdeck", 80, 1.74, **QUARTERDECK)], 72),
        ([built("raised_quarterdeck", 40, 1.8)], 32),
        ([built("poop", 20), built("raised_quarterdeck", 60, 1.74, aft_end="20 m", **QUARTERDECK)], 72),
        ([built("full", height=1.8)], 96),
        ([built("full", height=1.8, as_raised_quarterdeck=True)], 72 + 48 * 0.8),
        # Three quarters of a quarterdeck's height: 96 m of it give 0.6 L.
        ([built("full", height=1.305, as_raised_quarterdeck=True)], 72 + 24 * 1.305 / 2.25),
        ([built("full", height=1.8), built("forecastle", 20, superimposed=True)], 100 * 0.8 + 20),
        ([built("full", height=0.9), built("poop", 20, 0.9, superimposed=True)], 100 * 0.4 + 20 * 0.8),
        (
            [built("full", height=1.8, set_in={"breadth": "19 m"}), built("forecastle", 20, superimposed=True)],
            0.95 * (100 * 0.8 + 20),
        ),
        ([built("full"), built("forecastle", 20, superimposed=True)], 120),
        ([built("full", enclosed=False), built("forecastle", 20, superimposed=True)], 0),
    ],
)
def test_quarterdecks_and_tiers(superstructures, effective):
    assert value(plain(superstructures=superstructures), "Total effective length of superstructures") == near(effective)


@pytest.mark.parametrize(
    ("changes", "effective"),
    [
        # Excess of 500 at the bow, 222 at L/6: the forecastle counts as 1.8 + 0.222 m high.
        ({"sheer": sheer(1, 1.2)}, 12 * 2.022 / 2.25),
        ({"sheer": sheer(0.9, 1.2)}, 9.6),
        ({"sheer": sheer(1, 1)}, 9.6),
        ({"sheer": sheer(1, 1.2), "others": [built("bridge", 5, aft_end="45 m")]}, 9.6),
    ],
)
def test_ll54_low_forecastle_with_excess_sheer(changes, effective):
    superstructures = [built("forecastle", 12, 1.8), *changes.get("others", [])]
    assignment = plain(sheer=changes["sheer"], superstructures=superstructures)
    assert value(assignment, "Forecastle: effective length") == near(effective)
    assert ("Excess sheer counts as height" in notes(assignment)) == (effective != 9.6)


@pytest.mark.parametrize(
    ("more", "effective"),
    [
        ({"hatch_coaming": "600 mm"}, 56),
        ({"small_hatches_only": True}, 56),
        ({}, 56 * 1.65 / 2.25),
        ({"hatch_coaming": "450 mm", "hatch_position": 2}, 56),
        ({"hatch_coaming": "450 mm", "hatch_position": 2, "height": "1.5 m"}, 56 * 1.35 / 2.25),
        ({"hatch_coaming": "600 mm", "ship_breadth": "17.5 m"}, 64),
        ({"hatch_coaming": "600 mm", "breadth": "12 m", "length": "72 m"}, 43.2),
        ({"breadth": "11.9 m"}, 0),
        ({"length": "71 m"}, 0),
        ({"efficient": False}, 0),
        ({"continuous_hatchway": {"walkway": "450 mm", "top_to_stringer": "400 mm"}}, 56 * 1.65 / 2.25),
        ({"continuous_hatchway": {"walkway": "450 mm", "top_to_stringer": "900 mm"}}, 56 * 0.6),
        ({"continuous_hatchway": {"walkway": "440 mm", "top_to_stringer": "400 mm"}}, 0),
    ],
)
def test_reg_36(more, effective):
    assert value(plain(trunks=[TRUNK | more]), "Trunk: effective length") == near(effective)


def test_a_trunk_counts_in_reg_37_alone():
    trunk = TRUNK | {"length": "40 m", "small_hatches_only": True}
    assignment = plain(hull={"length": "80 m"}, superstructures=[built("poop", 8)], trunks=[trunk])
    assert value(assignment, "Effective length ratio") == near((8 + 28) / 80)
    assert value(assignment, "Correction for short superstructure") == near(7.5 * 20 * 0.25)
    assert value(assignment, "Length factor") == near(0.7)


@pytest.mark.parametrize(
    ("entry", "superstructures", "percent"),
    [
        ({"type": "A"}, [built("poop", 42)], 26),
        ({}, [built("forecastle", 12), built("poop", 24)], 15),
        ({}, [built("forecastle", 12), built("bridge", 24, aft_end="6 m")], 19),
        ({}, [built("forecastle", 12), built("bridge", 24, aft_end="5.9 m")], 15),
        ({}, [built("forecastle", 12), built("bridge", 24, aft_end="84 m")], 15),
        ({}, [built("forecastle", 24), built("bridge", 12, aft_end="50 m")], 17),
        ({}, [built("forecastle", 48)], 23.5),
        ({}, [built("forecastle", 60)], 36),
        ({}, [built("poop", 36)], 10),
        ({}, [built("forecastle", 4.2), built("poop", 31.8)], 12.5),
        ({}, [built("poop", 6)], 0),
        (REVISED, [built("forecastle", 8.4), built("poop", 27.6)], 21),
        (REVISED, [built("forecastle", 8.3), built("poop", 27.7)], 0),
        (REVISED, [built("full")], 100),
        (REVISED | {"type": "A"}, [built("poop", 36)], 21),
    ],
)
def test_reg_37(entry, superstructures, percent):
    assignment = plain(entry, superstructures=superstructures)
    assert value(assignment, "Superstructure correction") == near(-FULL_DEDUCTION * percent / 100)
