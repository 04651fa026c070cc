"""From her lines to a vessel that the rules can be applied to."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from generator.faults import Problem, refuse
from generator.hull.deck.check import checked_deck, source_of
from generator.hull.deck.model import Deck, Raised
from generator.hull.deck.sheer import HalfSheer
from generator.rounding import fixed
from generator.rules.shared.arrangement import depths_at_stations
from generator.rules.shared.from_hull import deck, table
from generator.rules.shared.from_hull.lines import Lines, located, open_lines
from generator.rules.shared.from_hull.survey import Survey, changed
from generator.rules.shared.hull_result import FromHull, Span
from generator.vessel.geometry import Geometry
from generator.vessel.hull import Hull
from generator.vessel.model import Vessel

_MOST_ROUNDS = 8
_NO_DEPTH = (
    "is missing; write it, or give `hull.geometry.deck_edge`. The top of a hull file is often a bulwark, so it is not "
    "taken for the deck unless you say so"
)


class Definitions(NamedTuple):
    """What one rule set makes of a hull."""

    span: Callable[[Survey], Span]
    # Displacements whose draughts it will look up.
    displacements: Sequence[float] = ()
    # What stands on her deck, for a given L; and the length that it gives to a half of her sheer.
    raised: Callable[[Vessel, float], Iterable[Raised]] = deck.superstructures
    sheer_length: Callable[[HalfSheer], float] = HalfSheer.run


def derive(vessel: Vessel, geometry: Geometry, definitions: Definitions) -> FromHull:
    """Raises Refusal."""
    lines = open_lines(vessel, geometry)
    with located(geometry):
        survey, span, ship, edge = _settled(vessel, lines, definitions)
        shape, depth = lines.shape, ship.hull.depth or 0
        breadth = shape.moulded_breadth(span.middle, depth)
        breadth = survey.figure(vessel.hull, "hull.breadth", breadth, "the greatest amidships, over all hulls")
        if breadth < 0.01:
            raise refuse("hull.breadth", "cannot be taken from her hull file, which has no section amidships; write it")
        deck.report(survey, edge, breadth)
        _length_overall(survey, span)
        ship = deck.with_breadths(survey, changed(ship, hull=_hull(survey, ship)), span)
        rows = table.table(survey, span, min(depth, edge.awash), definitions.displacements)
        ship = changed(ship, hydrostatics=table.hydrostatics(survey, rows, span, breadth))
    if vessel.moonpools or vessel.hull.stern_notch:
        survey.notes.append("A moonpool or stern notch is left out of the hydrostatics only if the hull file shows it.")
    ends = f"The perpendiculars are at x = {fixed(span.aft, 3)} m and {fixed(span.fore, 3)} m."
    return FromHull(
        vessel=changed(ship, hull=changed(ship.hull, geometry=geometry.as_applied())),
        file=geometry.file,
        sha256=geometry.content.sha256,
        shape=shape,
        span=span,
        rule_draught=survey.rule_draught,
        deck=deck.as_used(vessel, edge, depth),
        table=tuple(rows),
        figures=tuple(survey.figures),
        notes=(*shape.findings.notes, ends, *survey.notes),
        warnings=(*lines.warnings, *survey.warnings),
    )


def _settled(vessel: Vessel, lines: Lines, definitions: Definitions) -> tuple[Survey, Span, Vessel, Deck]:
    """The perpendiculars depend on the least depth, and that on where they are. So both are found in rounds."""
    aft, fore = lines.shape.ends
    span = Span(aft + (fore - aft) / 10, fore - (fore - aft) / 10)
    ship, edge = _decked(Survey(vessel, lines), span, definitions)
    for _ in range(_MOST_ROUNDS):
        least = _least_depth(ship)
        survey = Survey(vessel, lines, least, least if edge.source == "depth" else edge.z[-1])
        span = definitions.span(survey)
        ship, edge = _decked(survey, span, definitions)
        if abs(_least_depth(ship) - least) < 1e-6:
            break
    # Rounding can leave it to swing by a millimetre.
    if abs(_least_depth(ship) - least) > 0.002:
        raise refuse("hull.least_depth", "and L move each other, and do not settle; write it")
    return survey, span, ship, edge


def _decked(survey: Survey, span: Span, definitions: Definitions) -> tuple[Vessel, Deck]:
    ship, shape = survey.typed, survey.lines.shape
    claim = deck.claim(survey, tuple(definitions.raised(ship, span.length)))
    if (source := source_of(shape, claim)) is None:
        raise refuse("hull.depth", _NO_DEPTH)
    rake, edge = deck.rake_of_keel(survey, span), checked_deck(shape, claim, source, *span)
    if source != "depth":
        deck.depths(survey, edge, rake)
        ship = changed(ship, sheer=deck.sheer(survey, edge, definitions.sheer_length))
    return changed(ship, hull=_hull(survey, ship)), edge


def _hull(survey: Survey, ship: Vessel) -> Hull:
    figures = (each for each in survey.figures if each.field.startswith("hull.") and each.typed is None)
    hull = changed(ship.hull, **{each.field.removeprefix("hull."): each.value for each in figures})
    # A typed sheer may dip further than the deck edge does.
    if hull.least_depth and survey.typed.hull.least_depth is None:
        return changed(hull, least_depth=min(hull.least_depth, round(min(depths_at_stations(hull, ship.sheer)), 4)))
    return hull


def _least_depth(ship: Vessel) -> float:
    least = ship.hull.least_depth or min(depths_at_stations(ship.hull, ship.sheer))
    if least <= 0:
        raise refuse("sheer", "with the rake of keel, puts the deck below the keel; check the ordinates and units")
    return least


def _length_overall(survey: Survey, span: Span) -> None:
    """Her bulwarks, fenders and rudder may stand out beyond the file's hull, so a longer typed figure is no fault."""
    hull, (aft, fore) = survey.typed.hull, survey.lines.shape.ends
    longest = max(span.length, hull.waterline_length or 0, hull.length or 0)
    if fore - aft > (hull.length_overall or longest - 0.001) or (hull.length_overall or 0) > 1.05 * (fore - aft):
        survey.figure(hull, "hull.length_overall", fore - aft, "from end to end of the hull file")


def explained(from_hull: FromHull, problem: Problem, typed: Vessel) -> Problem:
    """No row can be added to the hull's own table, so its limits need another remedy."""
    if "add a row" not in problem.message or typed.hydrostatics.table:
        return problem
    ceiling, (first, *_, last) = from_hull.shape.ceiling, (fixed(each.draught, 3) for each in from_hull.table)
    if ceiling.height < min(from_hull.table[-1].draught + 1e-3, (from_hull.vessel.hull.depth or 0) - 1e-3):
        return Problem("hull.geometry.file", f"`{from_hull.file}` does not reach her load lines: it {ceiling.cause}")
    field = "hull.depth" if problem.field == "hydrostatics.table" else problem.field
    span = f"from {first} m to {last} m, where her deck goes under"
    return Problem(field, f"calls for a draught outside those of her hull file, {span}; check the figure and its unit")
