"""What stops a vessel's draught marks from being drawn."""

from collections.abc import Iterator, Sequence

from generator.draught_marks.parts import ENDS, End, Part
from generator.draught_marks.plan import Plan, between_perpendiculars_m, deepest_mm, marked_ship, plan_of
from generator.faults import Problem
from generator.rules.shared.assignment import Assignment
from generator.units import draught_text
from generator.vessel.draught_marks import DraughtMarks, EndScale
from generator.vessel.model import Vessel

# A step given in the other system of units may miss its mark by this much.
_ON_MARK_MM = 1.0


def problems(vessel: Vessel, assignments: Sequence[Assignment]) -> list[Problem]:
    marks = vessel.draught_marks
    if marks is None:
        return []
    vessel = marked_ship(vessel, assignments)
    if missing := list(_missing(vessel, marks, assignments)):
        return missing
    plan = plan_of(vessel, marks, assignments)
    if (vessel.hull.light_draught or 0) * 1000 >= (deepest := deepest_mm(assignments)):
        text = draught_text(deepest, plan.style.imperial)
        return [Problem("hull.light_draught", f"is not less than her deepest draught, {text}; check the figure")]
    if slips := list(_slips(vessel, plan, assignments[0].length_m or plan.between_perpendiculars / 1000)):
        return slips
    return [problem for end in ENDS for problem in _end_problems(plan, end)] or list(_reading_problems(plan))


def _missing(vessel: Vessel, marks: DraughtMarks, assignments: Sequence[Assignment]) -> Iterator[Problem]:
    if not assignments:
        yield Problem("draught_marks", "run up past her load lines, and she has none; add one, or leave this key out")
    if vessel.hull.depth is None:
        yield Problem("hull.depth", "is needed, as the draught marks stop at the deck; write it")
    elif any(each.deck_line_depth_mm is None and each.extreme_depth_mm is None for each in assignments):
        yield Problem("hull.stringer_plate", "is needed to place the load lines among the draught marks; write it")
    if vessel.hull.keel_plate is None:
        yield Problem("hull.keel_plate", "is needed, as draught marks run from the keel's underside; write its depth")
    if vessel.hull.light_draught is None:
        yield Problem("hull.light_draught", "is needed, as the draught marks start below it; write it")
    if between_perpendiculars_m(vessel, marks, assignments) is None:
        yield Problem("draught_marks.between_perpendiculars", "is needed to place the scales; write it")


def _slips(vessel: Vessel, plan: Plan, length_m: float) -> Iterator[Problem]:
    """Figures that do not belong to this hull. They would move the scales, or spoil the corrected readings."""
    marks, hull, advice = plan.marks, vessel.hull, "check the figure and its unit"
    between = marks.between_perpendiculars
    if between and (abs(between - length_m) > length_m / 3 or between > (hull.length_overall or between)):
        length = draught_text((hull.length_overall or length_m) * 1000, plan.style.imperial)
        yield Problem("draught_marks.between_perpendiculars", f"does not fit a hull {length} long; {advice}")
    if abs(marks.load_line_mark or 0) > length_m / 4:
        yield Problem("draught_marks.load_line_mark", f"is over a quarter of her length from amidships; {advice}")
    for end in ENDS:
        scale: EndScale = getattr(marks, end)
        if (scale.deepest_draught or 0) > 2 * (hull.depth or 0):
            yield Problem(f"draught_marks.{end}.deepest_draught", f"is over twice her depth; {advice}")
        elif scale.deepest_draught and (scale.light_draught or 0) > scale.deepest_draught:
            yield Problem(f"draught_marks.{end}.light_draught", "is more than `deepest_draught`; correct one of them")


def _end_problems(plan: Plan, end: End) -> Iterator[Problem]:
    scale: EndScale = getattr(plan.marks, end)
    parts, style, field = plan.ends[end], plan.style, f"draught_marks.{end}"
    if parts[-1].top - parts[0].foot < style.pitch + style.height:
        yield Problem(field, "has its light draught above its deepest; correct `light_draught` or `deepest_draught`")
        return
    for index, (step, below, part) in enumerate(zip(scale.steps, parts, parts[1:], strict=False)):
        if abs(step.draught * 1000 - part.foot) > _ON_MARK_MM:
            nearest = draught_text(part.foot, style.imperial)
            yield Problem(f"{field}.steps[{index}].draught", f"is not at a figure; write one such as {nearest}")
        elif not below.foot < part.foot <= parts[-1].top - style.height + 1e-6:
            span = _span(plan, below.foot, parts[-1].top)
            yield Problem(f"{field}.steps[{index}].draught", f"must lie within the scale above the part below, {span}")
    offsets = [part.offset_at(level) for part in parts for level in (part.foot, part.top)]
    if max(map(abs, offsets)) >= plan.between_perpendiculars / 3:
        yield Problem(field, "lies a third of her length or more from its perpendicular; check the distance and slope")


def _reading_problems(plan: Plan) -> Iterator[Problem]:
    scales: dict[str, Sequence[Part]] = {
        "bow": plan.ends["bow"],
        "midship": [plan.midship],
        "stern": plan.ends["stern"],
    }
    for index, reading in enumerate(plan.marks.readings):
        for name, parts in scales.items():
            value, foot, top = getattr(reading, name), parts[0].foot, parts[-1].top
            if value is not None and not foot <= round(value * 1000, 6) <= top:
                yield Problem(
                    f"draught_marks.readings[{index}].{name}",
                    f"is off the scale, which runs {_span(plan, foot, top)}; correct it, or extend the scale",
                )


def _span(plan: Plan, foot: float, top: float) -> str:
    return f"from {draught_text(foot, plan.style.imperial)} to {draught_text(top, plan.style.imperial)}"
