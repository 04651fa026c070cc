"""The scales as they are seen from each side, and the dimensioned detail."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from generator.draught_marks.parts import End, Part, Style
from generator.draught_marks.plan import Plan
from generator.draught_marks.scales import (
    LONG_TOOTH,
    POINT_CELL,
    SPINE,
    TOOTH,
    Run,
    label,
    lettering,
    number_width,
)
from generator.drawing.lettering import Shape, Word
from generator.drawing.marking import Marking, Side
from generator.drawing.shapes import Box, Polygon, Rect, Ring
from generator.drawing.view import Callout, Dimension, View, length_text
from generator.rounding import round_up

# Plating left bare between the load line marks and the midship scale.
_BARE_MM = 50


@dataclass(frozen=True)
class Midship:
    """The midship scale: to the left of the mark on both sides if it is a comb (CCS I.6), otherwise abaft it."""

    plan: Plan
    clearance: float

    @classmethod
    def clear_of(cls, plan: Plan, markings: Sequence[Marking]) -> "Midship":
        """`markings` are those of every load line, on both sides."""
        style = plan.style
        reach = max(-each.box.left for each in markings if style.comb or each.side == "starboard") + _BARE_MM
        return cls(plan, max(style.clearance, round_up(reach / style.height) * style.height))

    def run(self, side: Side) -> Run:
        style, part = self.plan.style, self.plan.midship
        if style.comb:
            return Run(style, replace(part, offset=-self.clearance - LONG_TOOTH - SPINE))
        widest = max(number_width(style, label(style, level)) for level in Run(style, part).figure_levels)
        return Run(style, replace(part, offset=-self.clearance - widest / 2), 1 if side == "starboard" else -1)

    @property
    def forward_of_amidships(self) -> float:
        """The mean of both sides. A comb is abaft the mark to starboard and as far forward of it to port."""
        mark = (self.plan.marks.load_line_mark or 0) * 1000
        return mark if self.plan.style.comb else mark + self.run("starboard").part.offset


def end_runs(plan: Plan, end: End, side: Side) -> list[Run]:
    """The origin is on the perpendicular."""
    inward = 1 if (end == "stern") == (side == "starboard") else -1
    teeth = inward if getattr(plan.marks, end).teeth == "towards_midships" else -inward
    return [Run(plan.style, part, inward, teeth) for part in plan.ends[end]]


def shapes_of(runs: Sequence[Run]) -> tuple[Shape, ...]:
    return tuple(shape for run in runs for shape in run.shapes())


def outline_of(shapes: Sequence[Shape]) -> Box:
    return Box.around(*(shape.box for shape in shapes))


def end_view(plan: Plan, end: End, side: Side) -> View:
    runs = end_runs(plan, end, side)
    shapes = shapes_of(runs)
    box = outline_of(shapes)
    callouts = _callouts(runs, (box.left + box.right) / 2)
    return _view(f"{end.capitalize()} scale", shapes, callouts, plan.style, side)


def midship_view(midship: Midship, marking: Marking, ring_level: float) -> View:
    """With the load line marks, whose centre is `ring_level` above the datum."""
    run = midship.run(marking.side)
    marks = tuple(_raised(shape, ring_level) for shape in marking.shapes)
    near = -midship.clearance * run.inward
    gap = Dimension((near, run.part.top), (0, max(shape.box.top for shape in marks)), "above")
    view = _view("Midship scale", (*run.shapes(), *marks), _callouts([run], 0), run.style, marking.side)
    return replace(view, dimensions=(gap,), centre_line=True)


def _callouts(runs: Sequence[Run], middle: float) -> tuple[Callout, ...]:
    """The lowest and highest figures and each step, in a column on the side of `middle` that the foot is on."""
    first, last = runs[0], runs[-1]
    on_left = first.back(first.part.foot) < middle - 1
    levels = [("Lowest", first, first.part.foot), *(("Step", run, run.part.foot) for run in runs[1:])]
    levels.append(("Highest", last, last.figure_levels[-1]))
    callouts = []
    for name, run, level in levels:
        # No leader crosses a comb's outline, so one to a sloping comb comes from the nearer side.
        sloping, x = run.style.comb and run.part.slope, run.back(level)
        left = x < run.back((run.part.foot + run.part.top) / 2) if sloping else on_left
        callouts.append(Callout((x, level), name, length_text(level, run.style.imperial), "left" if left else "right"))
    return tuple(callouts)


def _view(caption: str, shapes: tuple[Shape, ...], callouts: tuple[Callout, ...], style: Style, side: Side) -> View:
    return View(
        caption=caption,
        shapes=shapes,
        callouts=callouts,
        imperial=style.imperial,
        forward="right" if side == "starboard" else "left",
    )


def _raised(shape: Shape, by: float) -> Shape:
    match shape:
        case Rect(box=box):
            return replace(shape, box=Box(box.left, box.bottom + by, box.right, box.top + by))
        case Ring(centre=(x, y)):
            return replace(shape, centre=(x, y + by))
        case Word(origin=(x, y)):
            return replace(shape, origin=(x, y + by))
        case Polygon(contours=contours):
            return replace(shape, contours=tuple(tuple((x, y + by) for x, y in contour) for contour in contours))


def detail_views(plan: Plan) -> list[View]:
    """Two marks of an upright scale and, if she has one, of a sloping comb."""
    style = plan.style
    part = Part(4 * style.pitch, 5 * style.pitch + style.height)
    if not style.comb:
        return [_figure_detail(Run(style, part))]
    slopes = [each.slope for parts in plan.ends.values() for each in parts if each.slope]
    sloping = [_sloping_detail(Run(style, replace(part, slope=slopes[0])))] if slopes else []
    return [_comb_detail(Run(style, part)), *sloping]


def _figure_dimensions(style: Style, lower: Shape, upper: Shape) -> list[Dimension]:
    left, foot = lower.box.left, lower.box.bottom
    return [
        Dimension.of(lower, "left"),
        Dimension((left, foot), (left + style.width, foot), "below"),
        Dimension((left, foot), upper.box[:2], "left"),
    ]


def _figure_detail(run: Run) -> View:
    lower, upper = shapes = run.shapes()
    dimensions = tuple(_figure_dimensions(run.style, lower, upper))
    return View(caption="Figures", shapes=tuple(shapes), dimensions=dimensions, imperial=run.style.imperial)


def _comb_detail(run: Run) -> View:
    shapes = run.shapes()
    _, whole, _, _, metre = shapes
    foot, top, cell = run.part.foot, run.part.top, whole.box.right
    long_tip, short_tip, next_tip = (run.tips(foot + index * 2 * TOOTH) for index in range(3))
    unit_left = metre.box.right - lettering(run.style).width_of("M")
    dimensions = (
        *_figure_dimensions(run.style, whole, metre),
        Dimension((cell, foot), (cell + POINT_CELL[0], foot), "below"),
        Dimension((run.back(foot), foot), (run.front(foot), foot), "below"),
        Dimension((run.front(foot), foot), long_tip[0], "below"),
        Dimension(short_tip[1], next_tip[0], "right"),
        Dimension(*long_tip, "right"),
        Dimension((run.front(top), top), run.tips(top - TOOTH)[1], "above"),
        Dimension((metre.box.right, top), (run.back(top), top), "above"),
        Dimension((unit_left, top), (metre.box.right, top), "above"),
        Dimension((metre.box.left + run.style.width, top), (unit_left, top), "above"),
    )
    return View(caption="Upright scale", shapes=tuple(shapes), dimensions=dimensions)


def _sloping_detail(run: Run) -> View:
    shapes, foot = run.shapes(), run.part.foot
    dimensions = (
        Dimension((run.front(foot), foot), run.tips(foot)[0], "below"),
        Dimension((run.beside(foot)[1], foot), shapes[1].box[:2], "below"),
    )
    return View(caption="Sloping scale", shapes=tuple(shapes), dimensions=dimensions)
