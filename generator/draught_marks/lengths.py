"""A tall scale cut into lengths that stand side by side, large enough for a yard to work from."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from generator.draught_marks.parts import Part
from generator.draught_marks.scales import Run
from generator.draught_marks.views import outline_of
from generator.drawing.marking import Side
from generator.drawing.view import Callout, View, length_text
from generator.rounding import plain

# Millimetres of paper that the views can count on, on A4 and on Letter.
_ROOM_WIDTH = 250.0
_ROOM_HEIGHT = 122.0
# The paper taken by the gap between views, by a callout's leader, and by one of its characters.
_GAP = 8.0
_LEADER = 10.0
_CHARACTER = 1.2


def working_scale(imperial: bool) -> int:
    """Figures are then 5 mm high or more, and teeth 1 mm."""
    return 24 if imperial else 20


def is_legible(views: Sequence[View]) -> bool:
    """Whether the views go on one sheet at the working scale."""
    height = max(outline_of(view.shapes).height for view in views) / working_scale(views[0].imperial)
    return height <= _ROOM_HEIGHT and len(by_sheet(views)) == 1


def by_sheet(views: Sequence[View]) -> list[list[View]]:
    sheets: list[list[View]] = []
    for view in views:
        if sheets and sum(map(_paper_width, (*sheets[-1], view))) <= _ROOM_WIDTH:
            sheets[-1].append(view)
        else:
            sheets.append([view])
    return sheets


def _paper_width(view: View) -> float:
    characters = max(len(callout.name + callout.text) for callout in view.callouts)
    columns = len({callout.column for callout in view.callouts}) * (_LEADER + characters * _CHARACTER)
    return outline_of(view.shapes).width / working_scale(view.imperial) + columns + _GAP


def length_views(runs: Sequence[Run], side: Side, place: Callable[[float], str]) -> list[View]:
    """From the lowest length upward. `place` puts a part's offset into words."""
    return [_view(length, side, place) for run in runs for length in _cut(run)]


def _cut(run: Run) -> Iterator[Run]:
    """Into lengths as nearly equal as may be, each of which starts at a figure."""
    style, part, levels = run.style, run.part, run.figure_levels
    rise = _ROOM_HEIGHT * working_scale(style.imperial) / max(1, math.tan(math.radians(abs(part.slope))))
    count = math.ceil(len(levels) / (rise // style.pitch))
    feet = levels[:: math.ceil(len(levels) / count)]
    for foot, top in zip(feet, (*feet[1:], part.top), strict=True):
        yield replace(run, part=Part(foot, top, part.offset_at(foot), part.slope))


def _height(level: float, imperial: bool) -> str:
    return length_text(level, imperial).removesuffix(" 0 in")


def _view(run: Run, side: Side, place: Callable[[float], str]) -> View:
    imperial, foot, highest = run.style.imperial, run.part.foot, run.figure_levels[-1]
    # The leader keeps away from a comb's figures, and runs from the end of the length that is furthest that way.
    way = -run.beside(foot)[0] if run.style.comb else 1
    level = max(foot, highest, key=lambda each: way * run.back(each))
    height, where = _height(level, imperial), place(run.part.offset_at(level))
    span = " to ".join(_height(each, imperial) for each in sorted({foot, highest}))
    return View(
        caption=span + (f", sloping {plain(abs(run.part.slope))}°" if run.part.slope else ""),
        shapes=tuple(run.shapes()),
        callouts=(Callout((run.back(level), level), height, where, "right" if way > 0 else "left"),),
        imperial=imperial,
        forward="right" if side == "starboard" else "left",
    )
