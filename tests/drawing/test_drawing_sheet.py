import re
from dataclasses import replace
from itertools import pairwise

import numpy
import pytest

from generator.drawing.drawing_sheet import CrowdedSheet, Table, TitleBlock, draw_sheet
from generator.drawing.mark_figure import marking_figure
from generator.drawing.marking import Level, Marking
from generator.drawing.shapes import Box, Polygon, Rect, Ring
from generator.drawing.view import Callout, Dimension, View
from tests.drawing.measure import SVG, Measured, measured, numbers

BLOCK = TitleBlock("Example", "Marks", "1 of 1")


def plate(width, height, **more):
    shape = Rect("line", "plate", Box(0, 0, width, height))
    return View(shapes=(shape,), dimensions=(Dimension.of(shape, "below"), Dimension.of(shape, "left")), **more)


def marking(freeboard):
    deck = Rect.hanging("deck-line", "deck line", -150, 150, freeboard, 25)
    line = Rect.hanging("line", "S", 565, 795, 0, 25)
    return Marking(
        side="starboard",
        shapes=(deck, Ring("ring", "ring", (0, 0), 150, 125), line),
        levels=(Level("S", 795, 0, "Summer"),),
        dimensions=(Dimension((-150, freeboard), (-150, 0), "left"),),
    )


@pytest.mark.parametrize(
    ("size", "imperial", "scale"),
    [((500, 300), False, 5), ((1200, 900), False, 10), ((900, 2500), False, 20), ((900, 1500), True, 12)],
)
@pytest.mark.parametrize(("paper", "millimetres"), [("A4", "297mm"), ("Letter", "279.4mm")])
def test_the_largest_standard_scale_that_fits_is_stated_and_true(size, imperial, scale, paper, millimetres):
    drawing = Measured(draw_sheet([plate(*size, imperial=imperial)], BLOCK, paper=paper))
    assert drawing.root.get("width") == millimetres
    assert drawing.scale == scale
    assert f"1:{scale} on {paper}" in drawing.texts
    assert drawing.box("line") == (0, 0, *size)
    assert sorted(round(line.length) for line in drawing.lines("dimension")) == sorted(size)
    assert drawing.overlaps() == []


def test_a_wide_view_takes_the_whole_width_before_it_takes_a_smaller_scale():
    drawing = Measured(draw_sheet([plate(2400, 500)], BLOCK, notes=["A note."]))
    assert drawing.scale == 10
    assert drawing.overlaps() == []


def test_views_share_one_scale():
    views = [plate(100, 3000, caption="Stern"), plate(300, 1000, caption="Bow", forward="right")]
    drawing = Measured(draw_sheet(views, BLOCK))
    stern, bow = (drawing.find("line", view=name)[0].sheet for name in ("Stern", "Bow"))
    assert (drawing.scale, stern.area, bow.area) == pytest.approx((20, 300_000, 300_000))
    assert stern.bounds[2] < bow.bounds[0]
    assert drawing.overlaps() == []


def test_a_view_is_broken_only_when_it_is_too_tall():
    whole, broken = measured(marking(1200)), measured(marking(6000))
    deck, ring = (whole.find(role)[0].sheet for role in ("deck-line", "ring"))
    assert deck.bounds[3] - ring.centroid.y == pytest.approx(1200)
    assert not whole.lines("break")
    assert broken.lines("break")
    assert (broken.scale, broken.box("deck-line").top) == (5, 6000)
    assert broken.overlaps() == []


def test_an_unmarked_deck_line_is_still_the_datum():
    marked = marking(700)
    drawing = measured(replace(marked, shapes=marked.shapes[1:], unmarked_deck_line=700))
    assert drawing.names("deck-line") == []
    assert {"Deck line", "700"} <= set(drawing.texts)
    assert drawing.overlaps() == []


def test_crowded_dimensions_and_callouts_are_kept_apart():
    steps = [Rect("line", str(n), Box(10 * n, 12 * n, 10 * n + 8, 12 * n + 9)) for n in range(5)]
    diamond = Polygon("ring", "diamond", (((-400, 0), (-250, 150), (-100, 0), (-250, -150)),))
    view = View(
        shapes=(*steps, diamond),
        dimensions=tuple(
            Dimension.of(s, way) for s in (*steps, diamond) for way in ("above", "below", "left", "right")
        ),
        callouts=tuple(Callout((step.box.right, step.box.top), step.name, "level") for step in steps),
    )
    drawing = Measured(draw_sheet([view], BLOCK))
    assert len(drawing.lines("dimension")) == 24
    assert drawing.overlaps() == []


def test_long_and_awkward_text_is_wrapped_and_stays_text():
    name = '<script>alert("x")</script> & \x07' + "W" * 70
    block = TitleBlock(name, "Marks", "1 of 1", ((("Authority", "long name " * 12), ("Rules", "长江" * 20)),))
    table = Table("Sizes", (("a long description " * 6, "a long value " * 6, "1"),) * 3, ("Value", "Count"))
    drawing = Measured(draw_sheet([plate(500, 300)], block, [table], ["A long note. " * 25] * 6))
    assert '<script>alert("x")</script> &' in drawing.texts
    assert not list(drawing.root.iter(f"{SVG}script"))
    assert drawing.overlaps() == []


def test_text_that_fills_the_sheet_is_refused():
    with pytest.raises(CrowdedSheet):
        draw_sheet([plate(500, 300)], BLOCK, notes=["word " * 5000])


@pytest.mark.parametrize("freeboard", [300, 6000])
def test_the_figure_maps_any_freeboard_to_a_height(freeboard):
    figure = Measured(marking_figure(marking(freeboard)))
    freeboards, ys = (numbers(figure.root.get(name)) for name in ("data-freeboards", "data-ys"))
    assert all(a < b for series in (freeboards, ys) for a, b in pairwise(series))
    assert (-ys[-1], -ys[0]) == pytest.approx(figure.window.bounds[1::2], abs=0.01)
    for role, below in (("deck-line", 0), ("line", freeboard)):
        assert -numpy.interp(below, freeboards, ys) == pytest.approx(figure.find(role)[0].sheet.bounds[3], abs=0.01)
    assert figure.root.find(f"{SVG}rect[@data-role='water']").get("height") == "0"
    assert figure.overlaps() == []


@pytest.mark.parametrize(
    ("pattern", "replacement", "found"),
    [
        (r'font-size="15"', 'font-size="150"', "text '500' meets"),
        (r'height="300" width="500" x="0"', 'height="400" width="500" x="0"', "line 'plate' meets dimension line"),
        (r'height="300" width="500" x="0"', 'height="300" width="5000" x="0"', "line 'plate' is off the sheet"),
    ],
)
def test_the_overlap_check_finds_faults(pattern, replacement, found):
    spoilt = re.sub(pattern, replacement, str(draw_sheet([plate(500, 300)], BLOCK)))
    assert any(found in each for each in Measured(spoilt).overlaps())
