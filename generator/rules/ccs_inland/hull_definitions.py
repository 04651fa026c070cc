"""Part Four puts the perpendiculars at the ends of L (1.1.3.2), but does not define L. So L is typed."""

from generator.faults import refuse
from generator.rules.ccs_inland.entry import InlandLoadLine
from generator.rules.shared.from_hull.derive import Definitions
from generator.rules.shared.from_hull.survey import Survey
from generator.rules.shared.hull_result import Span


def definitions(entry: InlandLoadLine) -> Definitions:
    return Definitions(_span)


def _span(survey: Survey) -> Span:
    length, stock, (aft, fore) = survey.typed.hull.length, survey.lines.stock, survey.lines.shape.ends
    if length is None:
        raise refuse("hull.length", "is missing, and Part Four does not say how to take it from her lines; write it")
    start, place = ((aft + fore - length) / 2, "midway in her hull") if stock is None else (stock, "from the stock")
    survey.notes.append(f"Part Four does not say where L lies. It is laid off {place} (CCS 1.1.3.2).")
    if length > fore - min(aft, start) + 0.01 or length < 0.85 * (fore - aft):
        survey.warn("hull.length", f"does not fit her hull file, which is {fore - aft:.3f} m long; check both")
    return Span(start, start + length)
