"""The rule sets by name. Each is imported when first used, which keeps `loadline calc` quick."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from generator.drawing.marking import Marking, Side
    from generator.rules.shared.assignment import Assignment, Calculation
    from generator.rules.shared.credits import Evidence
    from generator.rules.shared.from_hull.derive import Definitions
    from generator.rules.shared.record_form import RecordForm
    from generator.vessel.load_line import LoadLine
    from generator.vessel.model import MeasuredVessel

FOLDERS = {
    "icll-1966": "icll",
    "icll-1988": "icll",
    "icll-2005": "icll",
    "great-lakes": "great_lakes",
    "ccs-inland": "ccs_inland",
    "norway-passenger": "norway",
}


@dataclass(frozen=True)
class RuleSet:
    """A folder lists these in its `RULE_SETS`, and has a `marks.lay_out` and a template of its own name."""

    name: str
    title: str
    short_title: str
    # What its third document is called.
    certificate_title: str
    entry: "type[LoadLine]"
    assign: "Callable[[MeasuredVessel, Any, Evidence], Calculation]"
    form: "RecordForm[Any, Any, Any]"
    # For `--what-if`: whether the vessel's superstructures and sheer earn anything, and the keys of its own entry that
    # hold a length and a height, each with its name.
    credits_superstructures: bool = True
    own_levers: Mapping[str, str] = field(default_factory=dict)
    # What these rules have against an authority's initials, given as bare letters. Empty if nothing.
    initials_fault: Callable[[str], str] = lambda letters: ""

    @property
    def folder(self) -> str:
        """Shared by the editions of one convention."""
        return FOLDERS[self.name]

    def hull_definitions(self, entry: "LoadLine") -> "Definitions":
        """How these rules measure a hull file."""
        definitions: Definitions = import_module(f"generator.rules.{self.folder}.hull_definitions").definitions(entry)
        return definitions

    def marking(self, assignment: "Assignment", side: "Side", initials: str = "") -> "Marking":
        """The marks on one side of the ship, with the assigning authority's initials."""
        marks = import_module(f"generator.rules.{self.folder}.marks")
        marking: Marking = marks.lay_out(assignment, side, initials)
        return marking


@cache
def rule_set(name: str) -> RuleSet:
    rule_sets: tuple[RuleSet, ...] = import_module(f"generator.rules.{FOLDERS[name]}").RULE_SETS
    return next(rules for rules in rule_sets if rules.name == name)
