"""The record of conditions, with what the Convention's own need to know of the ship."""

from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.conditions.fitting_record import FittingRecord
from generator.rules.conditions.requirements import Limit
from generator.rules.icll.conditions.dimensions import Dimensions
from generator.rules.icll.conditions.limits import INCHES
from generator.rules.icll.conditions.ship import Ship
from generator.units import MM_PER_INCH
from generator.vessel.model import MeasuredVessel


@dataclass(frozen=True, kw_only=True)
class Record(FittingRecord):
    vessel: MeasuredVessel
    ship: Ship
    dimensions: Dimensions
    kind: str | None
    # How far an assumed freeboard deck lies below the actual one, in metres.
    assumed_deck: float = 0.0

    @property
    def revised(self) -> bool:
        return self.ship.edition == "2005"

    @property
    def tanker(self) -> bool:
        return self.ship.type == "A" or self.ship.tanker

    @property
    def summer_line(self) -> str:
        return "timber summer line" if self.ship.timber else "summer line"

    def millimetres(self, value: float) -> float:
        """A figure of the text, or its inch counterpart for a ship measured in feet and inches."""
        return INCHES[value] * MM_PER_INCH if self.ship.imperial and value in INCHES else value

    def figure(self, rule: Limit, value: float) -> tuple[float, str]:
        # Only the Convention has inch figures; the interpretations do not.
        limit = self.millimetres(value) if rule.unit == "mm" and self.cites(rule.clause).startswith("Reg.") else value
        return limit, f"the text's {plain(limit / MM_PER_INCH)} in" if limit != value else ""
