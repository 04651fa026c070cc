"""Norwegian passenger ships in domestic trade: FOR-2014-07-01-1072, sections 44 to 46, and the NMA's guidance."""

from generator.rules.norway.calculation import assign
from generator.rules.norway.entry import NorwayLoadLine
from generator.rules.norway.on_record import NorwayForm
from generator.rules.shared.registry import RuleSet

RULE_SETS = (
    RuleSet(
        name="norway-passenger",
        title="Norwegian regulations on the construction of ships (FOR-2014-07-01-1072), passenger ships",
        short_title="Norway, passenger",
        certificate_title="Freeboard statement",
        entry=NorwayLoadLine,
        assign=assign,
        form=NorwayForm(),
        credits_superstructures=False,
    ),
)
