"""Each figure as it must be cut from flat plate, to read true from abeam once it lies on the sloping shell."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from generator.draught_marks.on_hull import Shell
from generator.draught_marks.scales import Run
from generator.drawing.lettering import Shape
from generator.drawing.shapes import Box, Contour, Polygon, Ring
from generator.drawing.view import length_text
from generator.rounding import fixed

# A figure that grows by less than this part is cut as it is seen. One that grows more times than this is on the bottom.
_UPRIGHT, _MOST_STRETCH = 0.005, 5
_BETWEEN_MM = 50


class Slope(NamedTuple):
    """How far the shell comes towards the viewer for each unit to the right, and for each unit upward."""

    along: float
    up: float

    @property
    def widening(self) -> float:
        return math.hypot(1, self.along)

    @property
    def heightening(self) -> float:
        return math.hypot(1, self.along, self.up) / self.widening

    def on_plate(self, x: float, y: float) -> tuple[float, float]:
        """Along the plate's level line, and square to that line in the plate."""
        return x * self.widening + y * self.along * self.up / self.widening, y * self.heightening


class Cutting(NamedTuple):
    shapes: tuple[Polygon, ...]
    # One for each row of shapes, from the highest.
    remarks: tuple[str, ...]


def cutting(shell: Shell, scale: str, runs: Sequence[Run], side: str) -> Cutting | None:
    """None where the shell is upright and fore-and-aft, so that the figures are cut as they are seen."""
    rows = [(level, pieces) for run in runs for level, pieces in _rows(run)]
    boxes = [_box(piece) for _, pieces in rows for piece in pieces]
    corners = shell.half_breadths(scale, [corner for box in boxes for corner in box.corners], side)
    slopes = [_slope(box, corners[4 * n : 4 * n + 4]) for n, box in enumerate(boxes)]
    if not any(each and max(each.widening, each.heightening) > 1 + _UPRIGHT for each in slopes):
        return None
    shapes, remarks, y, each_slope = list[Polygon](), list[str](), 0.0, iter(slopes)
    for level, pieces in rows:
        x, top, own = 0.0, y, [next(each_slope) for _ in pieces]
        for piece, slope in zip(pieces, own, strict=True):
            if slope:
                shapes += (cut := _cut(piece, slope, x, y))
                x, top = _box(cut).right + _BETWEEN_MM, max(top, _box(cut).top + _BETWEEN_MM)
        y = top
        remarks.append(f"{length_text(level, runs[0].style.imperial)}: {_remark(own)}")
    return Cutting(tuple(shapes), tuple(reversed(remarks)))


def _rows(run: Run) -> Iterator[tuple[float, list[list[Polygon]]]]:
    """Each number; and beside it the length of comb that stands at its height, since the slope changes up the comb."""
    comb, levels = shapely.Polygon(run.comb().contours[0]) if run.style.comb else None, run.figure_levels
    for level, upper in zip(levels, [*levels[1:], run.part.top], strict=True):
        pieces = [[_polygon(shape) for shape in run.number(level)]]
        if comb:
            parts = shapely.get_parts(comb.intersection(shapely.box(-1e7, level, 1e7, upper)))
            outline = max(parts, key=shapely.area).simplify(0).exterior.coords[:-1]
            pieces.append([Polygon("scale", "comb", (tuple(outline),))])
        yield level, pieces


def _polygon(shape: Shape) -> Polygon:
    if not isinstance(shape, Ring):
        return Polygon(shape.role, shape.name, tuple(shape.contours))
    (x, y), turn = shape.centre, (n * math.tau / 32 for n in range(32))
    circle = tuple((x + shape.outer * math.cos(each), y + shape.outer * math.sin(each)) for each in turn)
    return Polygon(shape.role, shape.name, (circle,))


def _box(piece: Sequence[Polygon]) -> Box:
    return Box.of(*(point for shape in piece for contour in shape.contours for point in contour))


def _slope(box: Box, breadths: Sequence[float | None]) -> Slope | None:
    """Of the plane that best fits the shell at the box's corners. None if the box is not all on her side."""
    found = [each for each in breadths if each is not None]
    if len(found) < 4:
        return None
    a, b, c, d = found
    slope = Slope((b + c - a - d) / 2 / box.width, (c + d - a - b) / 2 / box.height)
    return slope if max(slope.widening, slope.heightening) <= _MOST_STRETCH else None


def _cut(piece: Sequence[Polygon], slope: Slope, left: float, bottom: float) -> list[Polygon]:
    def mapped(contour: Contour, dx: float, dy: float) -> Contour:
        return tuple((u + dx, v + dy) for u, v in (slope.on_plate(*point) for point in contour))

    box = Box.of(*(point for shape in piece for contour in shape.contours for point in mapped(contour, 0, 0)))
    shift = left - box.left, bottom - box.bottom
    return [
        Polygon(each.role, each.name, tuple(mapped(contour, *shift) for contour in each.contours)) for each in piece
    ]


def _remark(slopes: Sequence[Slope | None]) -> str:
    names = ("figure", "comb")
    return "; ".join(
        f"{name} {fixed(slope.heightening, 3)} times as high and {fixed(slope.widening, 3)} times as wide"
        if slope
        else f"{name} left out, as it is off her side or on her bottom"
        for name, slope in zip(names, slopes, strict=False)
    )
