"""Reg. 38, worked from the rule. The standard halves are 416.875 and 833.75."""

import pytest

from tests.rules.icll.ships import built, half, near, plain, sheer, value


@pytest.mark.parametrize(
    ("aft", "forward", "deficiency"),
    [
        (1, 1, 0),
        (0.5, 0.5, 312.656),
        (2, 0.5, 208.4375),
        (0.75, 1.2, (104.21875 - 166.75) / 2),
        (0.5, 1.2, 104.21875),
        (0.6, 1.2, (166.75 - 0.4 * 166.75) / 2),
        (1.2, 1.2, -125.0625),
        (-0.2, 0, (1.2 * 416.875 + 833.75) / 2),
    ],
)
def test_the_two_halves(aft, forward, deficiency):
    assignment = plain(sheer=sheer(aft, forward))
    assert value(assignment, "Mean deficiency of sheer") == near(deficiency)
    assert value(assignment, "Sheer correction") == near(max(0, deficiency) * 0.75)


@pytest.mark.parametrize(
    ("multiple", "bridge", "deduction"),
    [
        (1.2, built("bridge", 24, aft_end="48 m"), 125.0625 * 0.65),
        (1.2, built("bridge", 24, aft_end="54 m"), 125.0625 * 0.65 * 0.75),
        (1.2, built("bridge", 24, 1.8, aft_end="48 m"), 125.0625 * 0.65 * 0.8),
        (1.2, built("bridge", 24, aft_end="61 m"), 0),
        (1.2, built("bridge", 24, aft_end="48 m", enclosed=False), 0),
        # The recess takes 3 m: S is 21 m, and 18 m of the 24 m amidships is sure to be covered.
        (
            1.2,
            built("bridge", 24, aft_end="48 m", recesses={"area": "60 m2", "superstructure_breadth": "20 m"}),
            125.0625 * 0.6625 * 0.75,
        ),
        (2, built("bridge", 24, aft_end="48 m"), 150),
    ],
)
def test_deduction_for_excess(multiple, bridge, deduction):
    assert value(plain(sheer=sheer(multiple, multiple), superstructures=[bridge]), "Sheer correction") == near(
        -deduction
    )


@pytest.mark.parametrize(
    ("superstructures", "aft", "forward"),
    [
        ([built("poop", 18, 2.85)], 2 * 600 * 18 / 360, 0),
        ([built("forecastle", 18, height_at_perpendicular="2.55 m")], 0, 2 * 300 * 18 / 360),
        ([built("forecastle", 80, 2.85)], 0, 2 * 600 * 60 / 360),
        ([built("forecastle", 18, 1.5, height_at_perpendicular="1.8 m")], 0, 2 * 300 * 18 / 360),
        ([built("forecastle", 18, 2.85, sloping_ends={"run": "3 m"})], 0, 2 * 600 * 18 / 360),
        ([built("forecastle", 18, 2.85, enclosed=False)], 0, 0),
        ([built("bridge", 18, 2.85, aft_end="3 m")], 0, 0),
        ([built("raised_quarterdeck", 18, 2, height_at_perpendicular="2.6 m", intact_front=True)], 0, 0),
        ([built("raised_quarterdeck", 18, 2.55, intact_front=True)], 2 * 300 * 18 / 360, 0),
        ([built("full", height=3.05)], 800 * 2.665 / 8, 800 * 2.665 / 8),
        ([built("full"), built("poop", 18, 2, superimposed=True)], 2 * 2000 * 18 / 360, 0),
        ([built("full", height=2), built("poop", 18, 2, superimposed=True)], 0, 0),
        # Zv = 200 x (36/18)^2 = 800 over 36 m; the other 1400 over the upper tier's 18 m.
        ([built("poop", 36, 2.45), built("poop", 18, 2, superimposed=True)], 2 * (800 * 36 + 1400 * 18) / 360, 0),
        # Zv is held to Z + h = 2200.
        ([built("poop", 36, 2.45), built("poop", 30, 2, superimposed=True)], 2 * 2200 * 36 / 360, 0),
        # A first tier beyond amidships: the parabola starts there. Zv = 200 x (60/30)^2.
        ([built("poop", 70, 2.45), built("poop", 30, 2, superimposed=True)], 2 * (800 * 60 + 1400 * 30) / 360, 0),
    ],
)
def test_credit_for_height(superstructures, aft, forward):
    assignment = plain(superstructures=superstructures)
    assert value(assignment, "Actual sheer aft") == near(aft)
    assert value(assignment, "Actual sheer forward") == near(forward)


def test_negative_ordinate():
    assert value(plain(sheer={"aft": half(400, -40, -80)}), "Actual sheer aft") == near(5)
