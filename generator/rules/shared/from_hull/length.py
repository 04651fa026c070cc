"""L and the perpendiculars on the waterline at 85 % of the least depth, as the Convention and 46 CFR 45 have them."""

from generator.faults import refuse
from generator.hull.measures import unseen_ends
from generator.rounding import fixed, plain
from generator.rules.shared.from_hull.lines import GEOMETRY
from generator.rules.shared.from_hull.survey import Survey
from generator.rules.shared.hull_result import Span

_HOLLOW_M = 0.001


def on_rule_waterline(survey: Survey, clause: str, *, concave_stem: bool) -> Span:
    """With `concave_stem`, a stem that is hollow above that waterline is measured at its aftermost point."""
    hull, lines, shape = survey.typed.hull, survey.lines, survey.lines.shape
    draught = survey.rule_draught = 0.85 * survey.least_depth
    aft, fore = shape.waterline(draught)
    where = f"on the waterline at {fixed(draught, 3)} m ({clause})"
    if (hollow := fore - shape.aftermost_stem(draught, survey.deck_at_bow - 0.01)) > _HOLLOW_M:
        taken = "Lengths run from there" if concave_stem else "These rules make no allowance for that"
        survey.notes.append(f"Above that waterline the stem falls back by {fixed(hollow, 3)} m. {taken} ({clause}).")
        fore -= hollow if concave_stem else 0
    if hull.length is not None:
        if hull.waterline_length is not None:
            survey.figure(hull, "hull.waterline_length", fore - aft, where)
        # Where nothing is said of her stock, it may be anywhere on the waterline.
        unsaid = min(hull.length, fore - aft) if lines.geometry.rudder_stock is None else 0
        stock = unsaid if lines.stock is None else fore - lines.stock
        survey.figure(hull, "hull.length", max(0.96 * (fore - aft), stock), where)
        return Span(fore - hull.length, fore)
    for name, short in unseen_ends(shape, draught) if hull.waterline_length is None else ():
        unseen = f"the offsets do not show where the {name} lies between two stations; write it, or add a station there"
        survey.warn("hull.waterline_length", f"may be {plain(short, 2)} m too long, as {unseen}")
    waterline = survey.figure(hull, "hull.waterline_length", fore - aft, where)
    if lines.stock is not None:
        stock = survey.figure(hull, "hull.stem_to_rudder_stock", fore - lines.stock, "on that waterline")
    elif (stock := hull.stem_to_rudder_stock or 0) == 0 and lines.geometry.rudder_stock is None:
        raise refuse(f"{GEOMETRY}.rudder_stock", "is missing and may set L; write its place along the ship, or `none`")
    return Span(fore - max(0.96 * waterline, stock), fore)


def over_all(survey: Survey) -> Span:
    """A typed length overall is laid off about the middle of her hull."""
    aft, fore = survey.lines.shape.ends
    spare = ((survey.typed.hull.length_overall or fore - aft) - (fore - aft)) / 2
    survey.notes.append("These rules measure her over all, so the ends of that length stand for the perpendiculars.")
    return Span(aft - spare, fore + spare)
