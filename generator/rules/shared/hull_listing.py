"""Her hydrostatics at any draughts, whether or not a freeboard can be calculated yet."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from generator.faults import Problem, Refusal, refuse
from generator.hull.hydrostatics import Immersion
from generator.hull.measures import draughts_up_to
from generator.rules.shared.from_hull.derive import Definitions, derive
from generator.rules.shared.from_hull.length import on_rule_waterline
from generator.rules.shared.from_hull.lines import GEOMETRY, located, open_lines
from generator.rules.shared.hull_result import Span
from generator.rules.shared.registry import rule_set
from generator.vessel.model import Vessel

_CONVENTION = Definitions(partial(on_rule_waterline, clause="Reg. 3(1)", concave_stem=True))


@dataclass(frozen=True)
class Listing:
    rows: Sequence[Immersion]
    # None if her file does not give enough to find L. The forward waterplane then means nothing.
    span: Span | None
    notes: Sequence[str]
    warnings: Sequence[Problem]


def listing(vessel: Vessel, draughts: Sequence[float]) -> Listing:
    """L is by the rules of her first load line, or else by the Convention of 2005. Raises Refusal."""
    if (geometry := vessel.hull.geometry) is None:
        raise refuse(GEOMETRY, "is missing; name the file of her lines, as `geometry: {file: hull.stl, units: m}`")
    lines = open_lines(vessel, geometry)
    definitions = next((rule_set(each.rules).hull_definitions(each) for each in vessel.load_lines), _CONVENTION)
    with located(geometry):
        try:
            found = derive(vessel, geometry, definitions)
        except Refusal as refusal:
            rows = lines.shape.immersions(draughts or draughts_up_to(lines.shape, vessel.hull.depth or float("inf")))
            why = (Problem(each.field, f"{each.message}. Until then L is not known") for each in refusal.problems)
            return Listing(rows, None, lines.shape.findings.notes, (*lines.warnings, *why))
        rows = lines.shape.immersions(draughts, found.span.middle) if draughts else list(found.table)
    return Listing(rows, found.span, found.notes, found.warnings)
