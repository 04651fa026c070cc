"""All that is said to the designer of one load line."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from generator.design.margin import Margin, design_draught_field, margin
from generator.faults import Problem
from generator.rules.shared.assignment import Assignment
from generator.units import draught_text, freeboard_text
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

if TYPE_CHECKING:
    from generator.design.what_if import Option


@dataclass(frozen=True)
class Study:
    """Of the ship as her file describes her today."""

    vessel: Vessel
    entry: LoadLine
    assignment: Assignment

    @property
    def margin(self) -> Margin | None:
        """Against the figures on record, if she has them."""
        return margin(self.vessel, self.entry, self.assignment)

    @cached_property
    def options(self) -> "tuple[Option, ...]":
        """Some hundreds of calculations, so they are made only when asked for."""
        from generator.design.what_if import what_if

        calculation = self.assignment.calculation
        return what_if(self.vessel, self.entry, calculation) if calculation else ()

    def warnings(self) -> list[Problem]:
        """A limit that she does not reach is no fault, so only a stated `design_draught` warns."""
        field, found, imperial = design_draught_field(self.vessel, self.entry), self.margin, self.assignment.imperial
        if not field or (found and found.met):
            return []
        if found is None:
            return [Problem(field, "cannot be judged, as her draught is not known; write `assigned.moulded_draught`")]
        allowed, short = draught_text(found.allowed_mm, imperial), freeboard_text(-found.margin_mm, imperial)
        advice = "`loadline calc --what-if` shows what would change that"
        return [Problem(field, f"is not reached: she may load to {allowed}, which is {short} less; {advice}")]
