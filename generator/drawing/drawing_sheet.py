"""A drawing sheet: views at the largest standard scale that fits, with tables, notes and a title block."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from generator.drawing.breaks import Heights
from generator.drawing.canvas import Canvas
from generator.drawing.layout import Layout
from generator.drawing.panels import FRAME, PAD, Panel, Table, TitleBlock, note_panels, table_panel, title_panel
from generator.drawing.shapes import Box
from generator.drawing.svg import Svg, sheet_svg
from generator.drawing.view import View

__all__ = ["PAPERS", "CrowdedSheet", "Table", "TitleBlock", "draw_sheet"]

# Landscape.
PAPERS = {"A4": (297.0, 210.0), "A3": (420.0, 297.0), "Letter": (279.4, 215.9)}
METRIC_SCALES = (5, 10, 20, 50, 100, 200, 500, 1000)
INCH_SCALES = (4, 8, 12, 16, 24, 48, 96, 192, 384, 768)
EASY_SCALE = 12

MARGIN = 9.0
VIEW_GAP = 8.0
BREAK_MARGIN = 13.0
# A column of callouts takes at least this much paper, and so do the dimensions and caption below a view.
_SURROUND = 20.0


class CrowdedSheet(ValueError):
    """No scale fits."""


class Arrangement(NamedTuple):
    """The room for the views, and the panels with their upper left corners."""

    room: Box
    panels: list[tuple[Panel, float, float]]


def draw_sheet(
    views: Sequence[View], block: TitleBlock, tables: Sequence[Table] = (), notes: Sequence[str] = (), paper: str = "A4"
) -> Svg:
    """An SVG of the paper's size, whose user unit is the millimetre on the hull."""
    width, height = PAPERS[paper]
    frame = Box(MARGIN, MARGIN - height, width - MARGIN, -MARGIN)
    column = frame.width / 3
    imperial = views[0].imperial

    def title(scale: int, broken: bool) -> Panel:
        stated = f"1:{scale} on {paper}{', view broken' if broken else ''}"
        units = "Feet and inches" if imperial else "Millimetres"
        return title_panel(block, (("Scale", stated), ("Units", units), ("Sheet", block.sheet)), column)

    panels = [table_panel(table, column) for table in tables if table.rows] + note_panels(notes, column)
    arrangements = list(_arrangements(frame, panels, title(100, True).height))
    arrangement, layouts = _fit(views, arrangements, INCH_SCALES if imperial else METRIC_SCALES)
    scale = int(layouts[0].heights.scale)
    corner = title(scale, any(layout.heights.cuts for layout in layouts))

    canvas = Canvas()
    _paste_views(canvas, layouts, arrangement.room)
    for panel, x, y in (*arrangement.panels, (corner, frame.right - column, frame.bottom + corner.height)):
        canvas.paste(panel.canvas, x, y)
    _rule_off(canvas, frame, arrangement.room)
    return sheet_svg(canvas, width, height, scale, f"{block.vessel}: {block.title}")


def _arrangements(frame: Box, panels: Sequence[Panel], title_height: float) -> Iterator[Arrangement]:
    """The panels down the right-hand side, if they go in; then along the foot, for a wide view."""
    column = frame.width / 3
    side = frame.right - column
    if (placed := _flow(panels, frame.top, [(side, frame.height - title_height)])) is not None:
        yield Arrangement(frame._replace(right=side), placed)
    for depth in count(title_height, 2):
        columns = [(frame.left, depth), (frame.left + column, depth), (side, depth - title_height)]
        if (placed := _flow(panels, frame.bottom + depth, columns)) is not None:
            yield Arrangement(frame._replace(bottom=frame.bottom + depth), placed)
            return


def _flow(
    panels: Sequence[Panel], top: float, columns: list[tuple[float, float]]
) -> list[tuple[Panel, float, float]] | None:
    """Fills columns, each (x, depth), in turn. None if the panels do not go in."""
    placed, waiting = [], list(panels)
    for x, depth in columns:
        used = PAD / 2
        while waiting and used + waiting[0].height + PAD <= depth:
            placed.append((waiting[0], x, top - used))
            used += waiting.pop(0).height
    return None if waiting else placed


def _trials(views: Sequence[View], scales: Sequence[int]) -> Iterator[list[Heights]]:
    """Whole views while the scale is easy to read. After that, a break is better than a smaller scale."""
    yield from ([Heights(scale)] * len(views) for scale in scales if scale <= EASY_SCALE)
    for scale in scales:
        if scale > EASY_SCALE:
            yield [Heights(scale)] * len(views)
        broken = [Heights.broken(view, scale, BREAK_MARGIN) for view in views]
        if any(each.cuts for each in broken):
            yield broken


def _fit(
    views: Sequence[View], arrangements: Sequence[Arrangement], scales: Sequence[int]
) -> tuple[Arrangement, list[Layout]]:
    outlines = [Box.around(*(shape.box for shape in view.shapes)) for view in views]
    beside = _SURROUND * sum(len({callout.column for callout in view.callouts}) for view in views)
    for heights in _trials(views, scales):
        width = sum(outline.width for outline in outlines) / heights[0].scale
        height = max(h.paper(box.top) - h.paper(box.bottom) for h, box in zip(heights, outlines, strict=True))
        layouts: list[Layout] = []
        for arrangement in arrangements:
            room = arrangement.room.grown(-PAD)
            if width + beside <= room.width and height + _SURROUND <= room.height:
                layouts = layouts or [Layout(view, each) for view, each in zip(views, heights, strict=True)]
                if _width(layouts) <= room.width and _height(layouts) <= room.height:
                    return arrangement, layouts
    raise CrowdedSheet("the drawing's text leaves no room for the marks; write shorter names and labels")


def _width(layouts: Sequence[Layout]) -> float:
    return sum(layout.box.width for layout in layouts) + VIEW_GAP * (len(layouts) - 1)


def _height(layouts: Sequence[Layout]) -> float:
    return max(layout.box.height for layout in layouts)


def _paste_views(canvas: Canvas, layouts: Sequence[Layout], room: Box) -> None:
    """Side by side, with their captions level."""
    spare = (room.width - _width(layouts)) / (len(layouts) + 1)
    x, foot = room.left + spare, room.bottom + (room.height - _height(layouts)) / 2
    for layout in layouts:
        canvas.paste(layout.canvas, x - layout.box.left, foot - layout.box.bottom)
        x += layout.box.width + VIEW_GAP + spare


def _rule_off(canvas: Canvas, frame: Box, room: Box) -> None:
    canvas.rectangle(FRAME, frame)
    side = frame.right - frame.width / 3
    if room.bottom > frame.bottom:
        canvas.line(FRAME, (frame.left, room.bottom), (frame.right, room.bottom))
    canvas.line(FRAME, (side, frame.bottom), (side, room.bottom if room.bottom > frame.bottom else frame.top))
