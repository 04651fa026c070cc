"""The shapes of a scale (CCS I.1 to I.3), or its plain figures. x runs to the viewer's right, y up from the datum."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from generator.draught_marks.parts import Part, Style
from generator.drawing.lettering import Lettering, Shape
from generator.drawing.shapes import Point, Polygon, Ring

TOOTH = 20.0
SPINE = 20.0
LONG_TOOTH = 80.0
SHORT_TOOTH = 40.0
GAP = 25.0
UNIT_WIDTH = 80.0
POINT_CELL = (30.0, 50.0)
POINT_DIAMETER = 20.0


@dataclass(frozen=True)
class Run:
    """A part as it is seen. `inward` and `teeth` are 1 where amidships and the teeth are to the right, or −1."""

    style: Style
    part: Part
    inward: int = 1
    teeth: int = 1

    def back(self, level: float) -> float:
        """The back of the comb, or the middle of the figures."""
        return self.inward * self.part.offset_at(level)

    def front(self, level: float) -> float:
        """The edge of the spine that the teeth stand on. A sloping spine keeps its true breadth."""
        return self.back(level) + self._across_spine

    @cached_property
    def _across_spine(self) -> float:
        return self.teeth * SPINE / math.cos(math.radians(self.part.slope))

    def tips(self, tooth: float) -> tuple[Point, Point]:
        """The lower and upper corners at the free end of the tooth whose lower edge is at this level."""
        length = self.teeth * (SHORT_TOOTH if round(tooth) % self.style.pitch else LONG_TOOTH)
        return (self.front(tooth) + length, tooth), (self.front(tooth + TOOTH) + length, tooth + TOOTH)

    @property
    def figure_levels(self) -> list[float]:
        return self.part.levels(self.style.pitch, self.style.height)

    def shapes(self) -> list[Shape]:
        figures = [shape for level in self.figure_levels for shape in self.number(level)]
        return [self.comb(), *figures] if self.style.comb else figures

    def comb(self) -> Polygon:
        foot, top = self.part.foot, self.part.top
        outline = [(self.back(top), top), (self.back(foot), foot)]
        for tooth in self.part.levels(2 * TOOTH, TOOTH):
            root = [(self.front(tooth), tooth)] if tooth > foot else []
            outline += [*root, *self.tips(tooth), (self.front(tooth + TOOTH), tooth + TOOTH)]
        if outline[-1][1] < top:
            outline.append((self.front(top), top))
        else:
            outline.pop()
        return Polygon("scale", "comb", (tuple(outline),))

    def number(self, level: float) -> list[Shape]:
        text = label(self.style, level)
        width = number_width(self.style, text)
        if not self.style.comb:
            return _number(self.style, text, self.back(level) - width / 2, level)
        way, edge = self.beside(level)
        return _number(self.style, text, edge + GAP if way > 0 else edge - GAP - width, level)

    def beside(self, level: float) -> tuple[int, float]:
        """The side that a number stands on, and the edge of the comb that it keeps its distance from."""
        if not self.part.slope:
            return -self.teeth, self.back(level)
        outermost: Callable[[list[float]], float] = max if self.teeth > 0 else min
        teeth = Part(level, level + self.style.height).levels(2 * TOOTH, TOOTH)
        return self.teeth, outermost([x for tooth in teeth for x, _ in self.tips(tooth)])


def label(style: Style, level: float) -> str:
    if style.imperial:
        return str(round(level / style.pitch))
    metres, tenths = divmod(round(level / 100), 10)
    if not tenths:
        return f"{metres}M"
    return f"{metres}.{tenths}" if style.comb else str(tenths)


def lettering(style: Style) -> Lettering:
    spacing = style.stroke if style.imperial else GAP
    return Lettering(style.height, style.width, style.stroke, spacing=spacing, wide=UNIT_WIDTH)


def number_width(style: Style, text: str) -> float:
    return sum(map(lettering(style).width_of, text.split("."))) + POINT_CELL[0] * text.count(".")


def _number(style: Style, text: str, left: float, level: float) -> list[Shape]:
    whole, _, tenths = text.partition(".")
    first = lettering(style).word(whole, left, level, role="figure")
    if not tenths:
        return [first]
    cell, (width, height) = first.box.right, POINT_CELL
    point = Ring("figure", ".", (cell + width / 2, level + height / 2), POINT_DIAMETER / 2)
    return [first, point, lettering(style).word(tenths, cell + width, level, role="figure")]
