"""The Convention's marks, measured on the SVG. Sizes are those of Reg. 4 to Reg. 7."""

import random
from dataclasses import replace

import pytest

from generator.drawing.lettering import LetteringError
from generator.rules.icll.marks import lay_out
from generator.rules.shared.assignment import Line
from tests.drawing.measure import measured
from tests.support import assigned

TUG = {"TF": 183, "T": 243, "F": 275, "S": 335, "W": 427, "WNA": 477}
TIMBER = {"TF": 1040, "F": 1170, "T": 1170, "S": 1300, "W": 1430, "WNA": 1480}
TIMBER |= {"LTF": 740, "LF": 870, "LT": 880, "LS": 1010, "LW": 1190, "LWNA": 1480}


@pytest.fixture(scope="module")
def draw():
    tug = assigned("manual-tug")

    def draw(freeboards, grid="full", side="starboard", initials="EX", imperial=False, unmarked=(), paper="A4"):
        ordered = sorted(freeboards, key=freeboards.get)
        lines = tuple(Line(name, f"Line {name}", freeboards[name], marked=name not in unmarked) for name in ordered)
        assignment = replace(tug, lines=lines, details=replace(tug.details, grid=grid), imperial=imperial)
        return measured(lay_out(assignment, side, initials), paper)

    return draw


def prose(drawing):
    return " ".join(drawing.texts)


def test_the_manuals_tug():
    drawing = measured(lay_out(assigned("manual-tug"), "starboard", "EX"))
    assert drawing.box("deck-line") == (-150, 310, 150, 335)
    assert drawing.box("ring") == (-150, -150, 150, 150)
    assert drawing.find("ring")[0].hull.area == pytest.approx(3.14159 * (150**2 - 125**2), rel=1e-3)
    assert drawing.box("bar") == (-225, -25, 225, 0)
    assert drawing.box("upright") == (540, 335 - 477 - 25, 565, 335 - 183)
    for name, freeboard in TUG.items():
        left = 310 if "F" in name else 565
        assert drawing.box("line", name) == (left, 335 - freeboard - 25, left + 230, 335 - freeboard)
        assert drawing.box("label", name).height == 50
        assert str(freeboard) in drawing.texts
    assert {"Freeboard 335", "Ø300", "300", "450", "540", "230", "25"} <= set(drawing.texts)
    assert drawing.scale == 10
    assert "white or yellow" in prose(drawing)
    assert drawing.overlaps() == []


def test_port_mirrors_the_layout_but_not_the_letters(draw):
    starboard, port = draw(TUG), draw(TUG, side="port")
    assert port.box("line", "W") == (-795, -117, -565, -92)
    assert port.box("line", "F") == (-540, 35, -310, 60)
    assert port.box("label", "WNA").right == -805
    for drawing in (starboard, port):
        assert drawing.box("initials", "E") == (-235, 10, -160, 125)
        assert drawing.box("initials", "X") == (160, 10, 235, 125)
        letter = drawing.find("label", "F")[0].hull
        # The stem of an F is on its left.
        assert letter.centroid.x < letter.envelope.centroid.x - 2


def test_a_third_and_fourth_initial_go_below_the_bar(draw):
    drawing = draw(TUG, initials="a.b.c.d")
    assert drawing.box("initials", "C") == (-235, -150, -160, -35)
    assert drawing.box("initials", "D") == (160, -150, 235, -35)
    assert draw(TUG, initials="").names("initials") == []
    with pytest.raises(LetteringError, match="at most four"):
        draw(TUG, initials="ABCDE")


def test_the_tankers_view_is_broken_and_still_measures_true():
    drawing = measured(lay_out(assigned("manual-tanker"), "port", "EX"))
    assert drawing.box("deck-line").top == 4789
    assert drawing.box("line", "TF").top == 4789 - 4197
    assert drawing.lines("break")
    assert {"1:10 on A4, view broken", "Freeboard 4789"} <= set(drawing.texts)
    assert drawing.overlaps() == []


def test_timber_lines_stand_abaft_the_ring(draw):
    drawing = draw(TIMBER)
    assert drawing.box("upright", "timber upright") == (-565, 1300 - 1480 - 25, -540, 1300 - 740)
    assert drawing.box("upright", "upright") == (540, 1300 - 1480 - 25, 565, 1300 - 1040)
    for name in ("LTF", "LF", "LT", "LS", "LW", "LWNA"):
        left, top = -540 if "F" in name else -795, 1300 - TIMBER[name]
        assert drawing.box("line", name) == (left, top - 25, left + 230, top)


def test_inch_sizes(draw):
    drawing = draw({"F": 20 * 25.4, "S": 24 * 25.4, "W": 27.5 * 25.4}, imperial=True)
    assert drawing.box("deck-line") == (-152.4, 584.2, 152.4, 609.6)
    assert drawing.box("bar") == (-228.6, -25.4, 228.6, 0)
    assert drawing.box("line", "W") == (558.8, -114.3, 787.4, -88.9)
    assert drawing.box("initials", "X")[:] == pytest.approx((161.925, 9.525, 161.925 + 76.2, 9.525 + 114.3))
    assert {"Ø12 in", "18 in", "21 in", "9 in", "1 in", "27 1/2 in", "Feet and inches"} <= set(drawing.texts)
    assert drawing.scale in (8, 12)


def test_small_increase_has_no_summer_line_on_the_grid(draw):
    drawing = draw({"F": 900, "S": 1000, "W": 1040, "WNA": 1090}, "reduced")
    assert sorted(drawing.names("line")) == ["F", "W", "WNA"]
    assert drawing.box("upright") == (540, -115, 565, 100)


def test_all_seasons_has_no_upright(draw):
    drawing = draw({"F": 900, "S": 1000}, "all_seasons")
    assert drawing.boxes("line") == [(310, 75, 540, 100)]
    assert drawing.names("upright") == []
    assert "540" in drawing.texts


def test_subdivision_lines_point_aft_from_an_upright(draw):
    drawing = draw({"F": 900, "S": 1000, "C1": 1000, "C2": 1200}, "all_seasons")
    assert drawing.box("line", "C1") == (310, -25, 540, 0)
    assert drawing.box("upright") == (540, -225, 565, 100)


def test_ring_only(draw):
    drawing = draw({"S": 9000}, "ring_only", initials="")
    assert sorted(shape.role for shape in drawing.shapes) == ["bar", "deck-line", "ring"]
    assert drawing.box("deck-line").top == 9000


def test_an_unmarked_line_is_left_off_and_named_in_a_note(draw):
    drawing = draw(TUG, "reduced", unmarked=("T", "TF", "W"))
    assert sorted(drawing.names("line")) == ["F", "WNA"]
    assert "Assigned but not marked: TF, T, W." in prose(drawing)


def test_wna_on_the_winter_line_is_marked_w(draw):
    assert sorted(draw({"S": 500, "W": 600, "WNA": 600}).names("label")) == ["S", "W"]


@pytest.mark.parametrize(
    ("fresh", "tops", "noted"),
    [(1000, {"F C1": 0}, False), (972, {"F C1": 0}, True), (971, {"F": 29, "C1": 0}, False)],
)
def test_lines_under_29_mm_apart_are_marked_at_the_lower(draw, fresh, tops, noted):
    drawing = draw({"F": fresh, "S": 1000, "C1": 1000}, "all_seasons")
    assert {name: drawing.box("line", name).top for name in drawing.names("line")} == tops
    assert ("F is assigned 972 mm, too close to C1" in prose(drawing)) == noted


def test_a_line_above_the_deck_line(draw):
    drawing = draw({"TF": -98, "F": 32, "T": 41, "S": 170, "W": 300})
    assert drawing.box("line", "TF").top == drawing.box("deck-line").top + 98
    assert "98 above" in drawing.texts
    assert "The deck line meets the ring" in prose(drawing)
    assert "Part of the mark is above the deck line" in prose(drawing)
    assert "deck line meets" not in prose(draw(TUG))


def seeded(rng):
    """From a barge's 50 mm of freeboard to a drilling unit's 12 m, with allowances from the least there can be."""
    summer = rng.choice([rng.randint(50, 500), rng.randint(300, 2500), rng.randint(2000, 12000)])
    season = rng.choice([29, rng.randint(29, 70), rng.randint(50, 480)])
    fresh = max(29, season + rng.randint(-30, 40))
    lines = {"S": summer, "F": summer - fresh, "T": summer - season, "TF": summer - season - fresh}
    lines |= {"W": summer + season, "WNA": summer + season + rng.choice([0, 50, 50])}
    grid = rng.choice(["full", "full", "full", "reduced", "all_seasons"])
    if grid != "full":
        lines = {name: lines[name] for name in ("S", "F", "W", "WNA")[: 4 if grid == "reduced" else 2]}
    elif rng.random() < 0.5:
        timber = summer - rng.randint(0, 400)
        lines |= {"LS": timber, "LT": timber - season, "LF": timber - fresh, "LTF": timber - season - fresh}
        return lines | {"LW": timber + season * 4 // 3, "LWNA": lines["WNA"]}, grid
    for number in range(1, rng.choice([1, 1, 2, 3, 4])):
        lines[f"C{number}"] = rng.choice([summer, lines["F"], summer + rng.randint(-season, 150)])
    return lines, grid


@pytest.mark.parametrize("seed", range(8))
def test_nothing_overlaps_and_every_label_is_by_its_own_line(draw, seed):
    rng = random.Random(seed)
    for _ in range(20):
        freeboards, grid = seeded(rng)
        side, initials = rng.choice(["starboard", "port"]), rng.choice(["", "X", "EX", "EX", "WXYZ"])
        case = (freeboards, grid, side, initials, rng.random() < 0.2, (), rng.choice(["A4", "Letter"]))
        drawing = draw(*case)
        assert drawing.overlaps() == [], case
        assert drawing.scale <= 24, case
        assert drawing.box("deck-line").top == freeboards["S"]
        lines = drawing.find("line")
        marked = {name: line for line in lines for name in line.name.split()}
        assert set(freeboards) - set(marked) <= {"S", "WNA"}, case
        for name, line in marked.items():
            # Never above its assigned level, and less than the least spacing below it.
            assert 0 <= freeboards["S"] - freeboards[name] - round(line.hull.bounds[3], 3) < 29, case
        for label in drawing.find("label"):
            own = marked[label.name.split()[0]]
            assert own.hull.distance(label.hull.envelope) < 45, case
            if label.name == own.name:
                assert own is nearest_line(
                    label, [each for each in lines if each.hull.bounds[0] == own.hull.bounds[0]]
                ), case
        assert sorted(name for label in drawing.names("label") for name in label.split()) == sorted(marked), case


def nearest_line(label, lines):
    return min(lines, key=lambda line: abs(line.hull.bounds[3] - label.hull.envelope.centroid.y))
