"""The Norwegian rule knows only the length overall, and takes her depth at half of it."""

from generator.rules.from_hull.derive import Definitions
from generator.rules.from_hull.length import over_all
from generator.rules.norway.entry import NorwayLoadLine


def definitions(entry: NorwayLoadLine) -> Definitions:
    return Definitions(over_all, sorted(each.displacement for each in entry.loading_conditions)[-1:])
