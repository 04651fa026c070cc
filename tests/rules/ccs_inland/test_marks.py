"""Measures the marks of chapter 2 in the drawn SVG. Boxes are (left, bottom, right, top) from the ring's centre."""

import math
import random

import pytest
import shapely
from pytest import approx

from generator.rules.shared.registry import rule_set
from tests.drawing.measure import measured
from tests.rules.ccs_inland.inland import areas, assigned

RING_DRAUGHT_MM = 1600


def marking(ring="A", side="starboard", exempt=(), **heights):
    """The ring's freeboard is 1400 mm. `heights` gives each other line's millimetres above it."""
    draughts = {name: (RING_DRAUGHT_MM + height) / 1000 for name, height in {ring: 0, **heights}.items()}
    additional = areas(**{name[1:]: draught for name, draught in draughts.items() if name[0] == "F"})
    assignment = assigned(
        service_areas=areas(**{name: draught for name, draught in draughts.items() if name[0] != "F"}),
        additional_lines={"service_areas": additional} if additional else None,
        marking_exemption={"omit": list(exempt), "reason": "a fender", "reference": "X1"} if exempt else None,
    )
    return rule_set("ccs-inland").marking(assignment, side, "EX")


def drawn(*arguments, **heights):
    return measured(marking(*arguments, **heights))


def letters(drawing):
    """Each letter with its left and its lower edge."""
    found = zip(drawing.names("label"), drawing.boxes("label"), strict=True)
    return [(name, box.left, box.bottom) for name, box in found]


@pytest.mark.parametrize("side", ["starboard", "port"])
def test_deck_line_ring_bar_and_letters(side):
    drawing = drawn("B", side)
    assert drawing.box("deck-line") == (-150, 1400 - 25, 150, 1400)
    assert drawing.box("ring") == (-125, -125, 125, 125)
    assert drawing.find("ring")[0].hull.area == approx(math.pi * (125**2 - 100**2), rel=1e-3)
    assert drawing.box("bar") == (-200, -25, 200, 0)
    assert drawing.box("label", "B") == (225, 0, 285, 100)
    assert drawing.names("initials") == ["CS"]
    society = sorted(part.bounds for part in drawing.find("initials")[0].hull.geoms)
    assert society == [approx((-295, 25, -235, 125), abs=0.01), approx((-210, 25, -150, 125), abs=0.01)]
    assert not drawing.find("upright")
    assert {"300", "400", "Ø250", "1400"} <= set(drawing.texts)


def test_the_stroke_of_the_letters():
    letter = drawn(FA=-300).find("label", "F")[0].hull
    assert (letter & shapely.LineString([(0, -295), (1000, -295)])).length == approx(20)


@pytest.mark.parametrize("side", ["starboard", "port"])
def test_other_grades_run_right_from_an_upright(side):
    drawing = drawn("A", side, B=200, C=400, J1=-200)
    assert drawing.box("upright") == (175, -225, 200, 400)
    assert [drawing.box("line", name) for name in ("B", "C", "J1")] == [(200, y - 25, 350, y) for y in (200, 400, -200)]
    assert drawing.box("label", "C") == (375, 400, 435, 500)


@pytest.mark.parametrize("section", ["J1", "J2"])
def test_a_subscript_hangs_from_the_middle_of_its_j(section):
    drawing = drawn(**{section: -200})
    assert drawing.box("label", "J") == (375, -200, 435, -100)
    assert drawing.box("label", section[1]) == (435 + 25, -200, 435 + 25 + 30, -150)


def test_coinciding_lines_share_a_line_with_their_letters_side_by_side():
    drawing = drawn(B=200, C=200, J2=0)
    assert letters(drawing) == [("A", 225, 0), ("J", 310, 0), ("2", 395, 0), ("B", 375, 200), ("C", 460, 200)]
    assert drawing.names("line") == ["B"]


@pytest.mark.parametrize(
    ("heights", "lines", "last_letter"),
    [
        ({"B": 40}, [], ("B", 310, 40)),
        ({"B": 149}, [], ("B", 310, 149)),
        ({"B": 150}, ["B"], ("B", 375, 150)),
        ({"B": -124}, [], ("B", 310, -124)),
        ({"B": -125}, ["B"], ("B", 375, -125)),
        ({"B": 200, "C": 324}, ["B"], ("C", 460, 324)),
        ({"B": 200, "C": 325}, ["B", "C"], ("C", 375, 325)),
        ({"B": 30, "C": 60}, [], ("C", 395, 60)),
    ],
)
def test_a_close_line_is_shown_by_the_lower_edge_of_its_letter(heights, lines, last_letter):
    mark = marking(**heights)
    drawing = measured(mark)
    assert (drawing.names("line"), letters(drawing)[-1]) == (lines, last_letter)
    assert any("lower edge" in note for note in mark.notes) == (len(lines) < len(heights))


def test_additional_lines_take_one_f_for_each_level():
    drawing = drawn(FA=-300, FB=-300, FJ2=-500)
    assert drawing.boxes("label", "F") == [(375, -300, 435, -200), (375, -500, 435, -400)]
    assert [(name, left) for name, left, _ in letters(drawing)[1:]] == [
        *(("F", 375), ("A", 460), ("B", 545)),
        *(("F", 375), ("J", 460), ("2", 545)),
    ]
    assert drawing.boxes("line") == [(200, -325, 350, -300), (200, -525, 350, -500)]


def test_an_additional_line_on_a_main_line_keeps_its_f():
    assert [name for name, _, _ in letters(drawn(FA=0, B=0))] == ["A", "B", "F", "A"]


@pytest.mark.parametrize(
    ("heights", "uprights"),
    [
        ({"J1": -200, "FA": -350}, [(-375, 0)]),
        ({"J1": -200, "FA": -351}, [(-225, 0), (-376, -351)]),
        ({"FA": 400}, [(-25, 400)]),
    ],
)
def test_the_upright_is_left_out_across_more_than_150_mm_down_to_the_additional_lines(heights, uprights):
    assert [(box.bottom, box.top) for box in drawn(**heights).boxes("upright")] == uprights


def test_exempted_marks_are_left_out():
    mark = marking(exempt=["deck_line", "C"], B=200, C=400)
    drawing = measured(mark)
    assert drawing.names("line") == ["B"]
    assert drawing.box("upright").top == 200
    assert drawing.names("deck-line") == []
    assert "Deck line" in drawing.texts
    assert sum("CCS 2.2.2.1" in note for note in mark.notes) == 2


@pytest.mark.parametrize("seed", range(25))
def test_every_letter_stands_at_its_level_and_nothing_overlaps(seed):
    chance = random.Random(seed)
    names = chance.sample(["B", "C", "J1", "J2", "FA", "FB", "FC", "FJ1", "FJ2"], chance.randint(1, 7))
    heights = {name: chance.randrange(-500, 500, 20) for name in names}
    drawing = drawn(**heights)
    assert {bottom for _, _, bottom in letters(drawing)} == {0, *heights.values()}
    assert drawing.overlaps() == []
