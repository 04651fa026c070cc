"""The range and place of each scale. Millimetres; heights run from the datum line, the underside of the keel."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from generator.draught_marks.parts import ENDS, STYLES, End, Part, Style
from generator.rounding import round_down, round_up
from generator.rules.shared.arrangement import ordinates
from generator.rules.shared.assignment import Assignment
from generator.vessel.draught_marks import DraughtMarks, EndScale
from generator.vessel.model import Vessel

if TYPE_CHECKING:
    from generator.draught_marks.on_hull import Shell
    from generator.rules.shared.hull_result import FromHull


@dataclass(frozen=True)
class Plan:
    marks: DraughtMarks
    style: Style
    between_perpendiculars: float
    # Each from its lowest part upward.
    ends: dict[End, tuple[Part, ...]]
    midship: Part
    # Her hull file, if she has one; and the ends whose scales were placed by it.
    shell: "Shell | None" = None
    fitted: tuple[End, ...] = ()

    def offset_at(self, end: End, level: float) -> float:
        """Where the water cuts an end scale. At a step it is read on the upper part."""
        parts = self.ends[end]
        return next((part for part in reversed(parts) if part.foot <= level + 1e-6), parts[0]).offset_at(level)


def between_perpendiculars_m(vessel: Vessel, marks: DraughtMarks, assignments: Sequence[Assignment]) -> float | None:
    """The Norwegian rule knows only the length overall, so it cannot stand in for L."""
    ruled = (each.length_m for each in assignments if each.rules != "norway-passenger" and each.length_m)
    return marks.between_perpendiculars or vessel.hull.length or next(ruled, None)


def _from_hull(assignments: Sequence[Assignment]) -> "FromHull | None":
    """A hull of another length than that on record is not the one that was marked."""
    for each in assignments:
        if each.from_hull and not (
            each.check and each.length_m and abs(each.length_m / each.check.length_m - 1) > 0.01
        ):
            return each.from_hull
    return None


def marked_ship(vessel: Vessel, assignments: Sequence[Assignment]) -> Vessel:
    """With the figures of her hull file. Should that fail, a depth that is on record stands in."""
    if found := _from_hull(assignments):
        return found.vessel
    recorded = (each.assigned.ship.depth for each in vessel.load_lines if each.assigned and each.assigned.ship)
    if vessel.hull.geometry and vessel.hull.depth is None:
        depth = next(filter(None, recorded), None)
        return vessel.model_copy(update={"hull": vessel.hull.model_copy(update={"depth": depth})})
    return vessel


def _shell(vessel: Vessel, marks: DraughtMarks, assignments: Sequence[Assignment], length_m: float) -> "Shell | None":
    if (found := _from_hull(assignments)) is None:
        return None
    from generator.draught_marks.on_hull import Shell

    mark, hull = found.span.middle, vessel.hull
    middle = mark - (marks.load_line_mark or 0)
    origins = {"bow": middle + length_m / 2, "midship": mark, "stern": middle - length_m / 2}
    rake = (hull.rake_of_keel or 0) / 1000 / found.span.length
    return Shell(found.shape, origins, mark, (hull.keel_plate or 0) / 1000, rake)


def deepest_mm(assignments: Sequence[Assignment]) -> float:
    return max(each.extreme_draught_mm(line) or 0 for each in assignments for line in each.lines)


def plan_of(vessel: Vessel, marks: DraughtMarks, assignments: Sequence[Assignment]) -> Plan:
    hull, style = vessel.hull, STYLES[marks.style]
    light, deepest = (hull.light_draught or 0) * 1000, deepest_mm(assignments)
    deck = (hull.depth or 0) * 1000 + (hull.stringer_plate or 0) + (hull.keel_plate or 0)
    if (marks.readings or marks.bow.steps or marks.stern.steps) and any(each.working.failures for each in assignments):
        # A credit withheld lowers her lines, and must not leave a step or a reading off the scale.
        deepest = max(deepest, deck)
    length = (between_perpendiculars_m(vessel, marks, assignments) or 0) * 1000
    ends, on_hull, shell = {}, list[End](), _shell(vessel, marks, assignments, length / 1000)
    for end, sheer, way in zip(ENDS, (vessel.sheer.forward, vessel.sheer.aft), (-1, 1), strict=True):
        scale: EndScale = getattr(marks, end)
        # A raked keel is the datum, and takes the scale down or up with it.
        rake = way * (hull.rake_of_keel or 0) / 2
        # A step or a reading at this end stays on the scale.
        used = [step.draught for step in scale.steps] + [getattr(reading, end) for reading in marks.readings]
        lightest = min([light + rake, *(max(light, each * 1000) for each in used)])
        foot = _foot(style, scale.light_draught * 1000 if scale.light_draught else lightest)
        top = _top(style, deepest + rake, deck + rake + min(ordinates(sheer)[:2]))
        if scale.deepest_draught:
            top = max(top, _top(style, scale.deepest_draught * 1000, math.inf))
        ends[end] = _parts(scale, style, foot, top)
        if shell and not scale.model_fields_set & {"from_perpendicular", "slope", "steps", "marked_on"}:
            from generator.draught_marks.on_hull import fitted

            if parts := fitted(shell, end, style, foot, top, length):
                ends[end], on_hull = parts, [*on_hull, end]
    midship = Part(_foot(style, light), _top(style, deepest, deck))
    return Plan(marks, style, length, ends, midship, shell, tuple(on_hull))


def _foot(style: Style, light: float) -> float:
    """The highest mark that is a whole pitch below the light draught (CCS I.5)."""
    return max(round_down(light / style.pitch) - 1, 0) * style.pitch


def _top(style: Style, deepest: float, deck: float) -> float:
    """The top of the first figure that is a whole pitch above the deepest draught, unless the deck comes first."""
    return max(min((round_up(deepest / style.pitch) + 1) * style.pitch + style.height, deck), deepest)


def _parts(scale: EndScale, style: Style, foot: float, top: float) -> tuple[Part, ...]:
    from_datum = Part(0, top, (scale.from_perpendicular or 0) * 1000, scale.slope)
    starts = [(foot, from_datum.offset_at(foot), scale.slope)]
    for step in scale.steps:
        starts.append(
            (round(step.draught * 1000 / style.pitch) * style.pitch, step.from_perpendicular * 1000, step.slope)
        )
    tops = [start[0] for start in starts[1:]] + [top]
    return tuple(Part(level, end, offset, slope) for (level, offset, slope), end in zip(starts, tops, strict=True))
