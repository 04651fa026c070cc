"""The marks as a figure for a page or a certificate, with the freeboards and no other dimensions."""

from dataclasses import replace
from functools import lru_cache

from generator.drawing.breaks import Heights
from generator.drawing.layout import Layout
from generator.drawing.marking import Marking
from generator.drawing.svg import WATER, Svg, number

# Not a stated scale: it sets the size of the figures against the marks.
_SCALE = 18
_BREAK_MARGIN = 8.0


@lru_cache(maxsize=8)
def marking_figure(marking: Marking) -> str:
    """`data-freeboards` and `data-ys` pair freeboards with SVG heights, from the top edge to the bottom.

    A waterline between two of them is found by linear interpolation.
    """
    view = replace(marking.view(), caption="", dimensions=())
    heights = Heights.broken(view, _SCALE, _BREAK_MARGIN)
    layout = Layout(view, heights)
    window = layout.box.grown(4)
    svg = Svg(window, _SCALE, f"Load line marks, {marking.side} side")
    top = (window.top - heights.origin(float("inf"))) * _SCALE
    knots = [top, *sorted((y for cut in heights.cuts for y in cut), reverse=True), window.bottom * _SCALE]
    svg.set("data-freeboards", " ".join(number(marking.deck_line.top - y) for y in knots))
    svg.set("data-ys", " ".join(number(-heights.paper(y) * _SCALE) for y in knots))
    svg.backdrop("water", WATER, shown=False)
    svg.draw(layout.canvas)
    return svg.inline
