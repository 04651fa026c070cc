"""Great Lakes load lines: 46 CFR Part 45. The sheet is in feet, inches and long tons."""

from generator.rules.great_lakes.calculation import assign
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.on_record import GreatLakesForm
from generator.rules.shared.registry import RuleSet


def _initials_fault(letters: str) -> str:
    return "" if len(letters) == 2 else "46 CFR 45.39(h) asks for two initials, above the bar"


RULE_SETS = (
    RuleSet(
        name="great-lakes",
        title="46 CFR Part 45, Great Lakes Load Lines",
        short_title="Great Lakes",
        certificate_title="Great Lakes Load Line Certificate",
        entry=GreatLakesLoadLine,
        assign=assign,
        form=GreatLakesForm(),
        initials_fault=_initials_fault,
    ),
)
