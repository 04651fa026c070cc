"""What Part 45 makes of her lines."""

from functools import partial

from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.shared.from_hull.derive import Definitions
from generator.rules.shared.from_hull.length import on_rule_waterline


def definitions(entry: GreatLakesLoadLine) -> Definitions:
    return Definitions(partial(on_rule_waterline, clause="46 CFR 45.3(a)", concave_stem=False))
