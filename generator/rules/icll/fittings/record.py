"""The record of conditions, with what the Convention's own need to know of the ship."""

from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.icll.fittings.clauses import FEET, INCHES
from generator.rules.icll.fittings.dimensions import Dimensions, Ship
from generator.rules.icll.fittings.model import Conditions
from generator.rules.shared.conditions.fitting_record import FittingRecord
from generator.rules.shared.conditions.requirements import Limit, Position, meets
from generator.rules.shared.facts.ship import Facts
from generator.units import METRES_PER_FOOT, MM_PER_INCH
from generator.vessel.fields import Model
from generator.vessel.model import MeasuredVessel


@dataclass(frozen=True, kw_only=True)
class ConventionRecord(FittingRecord):
    vessel: MeasuredVessel
    facts: Facts
    ship: Ship
    dimensions: Dimensions
    conditions: Conditions
    # Her trade, if the rest of the file bears it out.
    kind: str | None
    # How far an assumed freeboard deck lies below the actual one, in metres.
    assumed_deck: float = 0.0
    # The same, if Reg. 2(6) lets it place her other fittings too.
    raised: float = 0.0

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

    def metres(self, value: float) -> float:
        return FEET[value] * METRES_PER_FOOT if self.ship.imperial else value

    def in_formula(self, value: float, unit: str) -> str:
        """A figure in `m` or `mm`, written so that an inch ship's sheet shows the text's own figure."""
        if not self.ship.imperial:
            return str(value)
        return f"{FEET[value]} * {METRES_PER_FOOT}" if unit == "m" else f"{INCHES[value]} * {MM_PER_INCH}"

    def falls_short(self, fitting: Model, rule: Limit, position: Position = 1) -> bool:
        provided = getattr(fitting, rule.field)
        value = rule.value[position - 1] if isinstance(rule.value, tuple) else rule.value
        return provided is not None and not meets(provided, rule.sense, self.figure(rule, value)[0])

    def figure(self, rule: Limit, value: float) -> tuple[float, str]:
        # Only the Convention has inch figures; the interpretations do not.
        limit = self.millimetres(value) if rule.unit == "mm" and self.cites(rule.clause).startswith("Reg.") else value
        return limit, f"the text's {plain(limit / MM_PER_INCH)} in" if limit != value else ""
