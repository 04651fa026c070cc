"""The Norwegian rule puts the mark at half the length overall, and takes her depth there."""

from generator.rules.norway.entry import NorwayLoadLine
from generator.rules.shared.from_hull.derive import Definitions
from generator.rules.shared.from_hull.length import on_rule_waterline, over_all
from generator.rules.shared.from_hull.survey import Survey
from generator.rules.shared.hull_result import Span


def definitions(entry: NorwayLoadLine) -> Definitions:
    return Definitions(_span, sorted(each.displacement for each in entry.loading_conditions)[-1:])


def _span(survey: Survey) -> Span:
    # L sets no freeboard here, but from 24 m it bears on which rules she comes under.
    if survey.lines.geometry.rudder_stock is not None:
        on_rule_waterline(survey, "Convention, Reg. 3(1)", concave_stem=True)
    return over_all(survey)
