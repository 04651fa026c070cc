"""What the Convention makes of her lines (Reg. 3(1) to 3(3))."""

from functools import partial

from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.shared.from_hull.derive import Definitions
from generator.rules.shared.from_hull.length import on_rule_waterline, over_all


def definitions(entry: ConventionLoadLine) -> Definitions:
    if entry.craft == "column_stabilised_unit":
        return Definitions(over_all)
    return Definitions(partial(on_rule_waterline, clause="Reg. 3(1)", concave_stem=entry.rules == "icll-2005"))
