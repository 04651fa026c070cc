"""Her design draught, and how far the summer draught that she is allowed lies from it."""

import re
from dataclasses import dataclass

from generator.rounding import round_half_up
from generator.rules.shared.assignment import Assignment, Constraint
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel


@dataclass(frozen=True)
class Margin:
    """Moulded draughts, in millimetres."""

    design_mm: float
    allowed_mm: float

    @property
    def margin_mm(self) -> float:
        return self.allowed_mm - self.design_mm

    @property
    def met(self) -> bool:
        # Freeboards are assigned to the millimetre, so less than half of one is no miss.
        return round_half_up(self.margin_mm) >= 0


def design_draught_field(vessel: Vessel, entry: LoadLine) -> str:
    """The key that states it. Empty if none does."""
    return "load_line.design_draught" if entry.design_draught else "design_draught" if vessel.design_draught else ""


def margin(vessel: Vessel, entry: LoadLine, assignment: Assignment) -> Margin | None:
    """None without a design draught, or without a depth to judge it by."""
    if (allowed := allowed_draught_mm(assignment)) is None:
        return None
    if stated := entry.design_draught or vessel.design_draught:
        return Margin(stated * 1000, allowed)
    depth, limits = assignment.deck_line_depth_mm or 0, list(filter(is_design_limit, assignment.constraints))
    return Margin(depth - max(each.freeboard_mm for each in limits), allowed) if limits else None


def is_design_limit(constraint: Constraint) -> bool:
    """A draught limit whose reason is `design` states what she aims at, as well as capping her draught."""
    return bool(re.fullmatch(r"Limit from (the )?design( draught| draft)?", constraint.label, re.IGNORECASE))


def allowed_draught_mm(assignment: Assignment) -> float | None:
    """At the principal line. Where her design limit governs, as deep as everything else would let her load."""
    assigned = assignment.moulded_draught_mm(assignment.principal_line)
    others = [each.freeboard_mm for each in assignment.constraints if not is_design_limit(each)]
    if assigned is None or not others or max(others) >= max(each.freeboard_mm for each in assignment.constraints):
        return assigned
    return (assignment.deck_line_depth_mm or 0) - round_half_up(max(others))
