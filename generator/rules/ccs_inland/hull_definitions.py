"""Part Four puts the perpendiculars at the ends of L (1.1.3.2), but does not define L. So L is typed."""

from collections.abc import Iterator

from generator.faults import refuse
from generator.hull.deck.model import Raised
from generator.hull.deck.sheer import HalfSheer
from generator.rules.ccs_inland.entry import InlandLoadLine
from generator.rules.shared.from_hull.derive import Definitions
from generator.rules.shared.from_hull.survey import Survey
from generator.rules.shared.hull_result import Span
from generator.vessel.model import Vessel


def definitions(entry: InlandLoadLine) -> Definitions:
    def raised(_: Vessel, length: float) -> Iterator[Raised]:
        if fore := entry.raised_fore_deck:
            yield Raised("raised fore deck", length - fore.length, length, fore.height / 1000, stepped=True)
        if aft := entry.raised_quarter_deck:
            yield Raised("raised quarter deck", 0, aft.length, aft.height / 1000, stepped=True)

    # The formula of 4.2.4.2 gives the sheer the area of a parabola.
    return Definitions(_span, raised=raised, sheer_length=HalfSheer.parabola_length)


def _span(survey: Survey) -> Span:
    length, stock, (aft, fore) = survey.typed.hull.length, survey.lines.stock, survey.lines.shape.ends
    if length is None:
        raise refuse("hull.length", "is missing, and Part Four does not say how to take it from her lines; write it")
    start, place = ((aft + fore - length) / 2, "midway in her hull") if stock is None else (stock, "from the stock")
    survey.notes.append(f"Part Four does not say where L lies. It is laid off {place} (CCS 1.1.3.2).")
    if length > fore - min(aft, start) + 0.01 or length < 0.85 * (fore - aft):
        survey.warn("hull.length", f"does not fit her hull file, which is {fore - aft:.3f} m long; check both")
    return Span(start, start + length)
