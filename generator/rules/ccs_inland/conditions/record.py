"""The record of conditions, with what chapter 3 needs to know of the ship and her lines."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from generator.rules.ccs_inland.grades import Grade, most_exacting
from generator.rules.ccs_inland.levels import Corrections
from generator.rules.ccs_inland.ship import Dimensions, Level, Ship
from generator.rules.ccs_inland.tables import LONG_SHIP_M, Heights
from generator.rules.shared.conditions.fitting_record import FittingRecord
from generator.sheet import Reason, Symbol


@dataclass(frozen=True, kw_only=True)
class InlandRecord(FittingRecord):
    ship: Ship
    size: Dimensions
    corrections: Corrections
    levels: Sequence[Level]
    # The height allowed to an air pipe that keeps water out, if she has one.
    Hpipe: Symbol | None = None

    @property
    def grades(self) -> set[Grade]:
        return {level.service.grade for level in self.levels}

    def tabulated(self, heights: Heights) -> tuple[float, Reason]:
        """The height for her most exacting grade, and why."""
        grade, length = most_exacting(self.grades), self.ship.length
        text = f"The tables' {LONG_SHIP_M} m is the length of the ship, not of the fitting."
        self.reading(text, "CCS 3.2.3.2; CCS 3.2.4.1")
        return heights.at(length, grade), (f"grade {grade}", self.sheet.holds(f"L < {LONG_SHIP_M}", self.size.L))

    def clearance(
        self, above_keel_m: float | None, least: Callable[[Level], float], clause: str, title: str = "height"
    ) -> None:
        """Checks a height above the full load waterline, at the line that leaves the least to spare."""
        level = max(self.levels, key=lambda level: level.draught_mm + least(level))
        trim = self.ship.entry.trim_correction or 0
        self.reading(
            "Each line is a full load waterline, with the figure for its own grade; the worst is shown. "
            "Any trim correction is added to the draught.",
            "CCS 3.1.1.5(1); CCS 3.2.5.4; CCS 3.2.5.5; CCS 3.3.1.3",
        )
        provided = None if above_keel_m is None else above_keel_m * 1000 - level.draught_mm - trim
        because = f"at line {level.service.name}"
        self.measure(f"{title} above the waterline", "≥", least(level), provided, "mm", clause, because)
