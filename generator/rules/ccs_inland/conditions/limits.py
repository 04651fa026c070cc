"""A condition as data, and the three ways of recording one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from generator.rules.ccs_inland.grades import Grade, most_exacting
from generator.rules.ccs_inland.levels import Corrections
from generator.rules.ccs_inland.ship import Dimensions, Level, Ship
from generator.rules.ccs_inland.tables import LONG_SHIP_M, Heights
from generator.sheet import Reason, Sheet, Symbol


@dataclass(frozen=True)
class Survey:
    """The ship whose fittings are being checked, and her lines."""

    sheet: Sheet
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
        self.sheet.reading(text, clause="CCS 3.2.3.2; CCS 3.2.4.1")
        return heights.at(length, grade), (f"grade {grade}", self.sheet.holds(f"L < {LONG_SHIP_M}", self.size.L))

    def clearance(
        self, item: str, above_keel_mm: float | None, least: Callable[[Level], float], *, clause: str
    ) -> None:
        """Check a height above the full load waterline, at the line that leaves the least to spare."""
        level = max(self.levels, key=lambda level: level.draught_mm + least(level))
        trim = self.ship.entry.trim_correction or 0
        self.sheet.reading(
            "Each line is a full load waterline, with the figure for its own grade; the worst is shown. "
            "Any trim correction is added to the draught.",
            clause="CCS 3.1.1.5(1); CCS 3.2.5.4; CCS 3.2.5.5; CCS 3.3.1.3",
        )
        provided = None if above_keel_mm is None else above_keel_mm - level.draught_mm - trim
        because = f"at line {level.service.name}"
        self.sheet.at_least(item, least(level), provided, clause=clause, unit="mm", because=because)


def _always(survey: Survey, fitting: Any) -> bool:
    return True


@dataclass(frozen=True)
class Least:
    """The fitting's `key`, in millimetres, is at least a figure: fixed, or found from the ship and the fitting."""

    clause: str
    key: str
    limit: float | Callable[[Survey, Any], tuple[float, Reason]]
    applies: Callable[[Survey, Any], bool] = _always

    def record(self, survey: Survey, name: str, fitting: Any) -> None:
        limit, why = self.limit(survey, fitting) if callable(self.limit) else (self.limit, "")
        provided = getattr(fitting, self.key)
        survey.sheet.at_least(f"{name}: {self.key}", limit, provided, clause=self.clause, unit="mm", because=why)


@dataclass(frozen=True)
class Clearance:
    """The fitting stands at least so far above the full load waterline."""

    clause: str
    limit: float | Heights
    applies: Callable[[Survey, Any], bool] = _always

    def record(self, survey: Survey, name: str, fitting: Any) -> None:
        def least(level: Level) -> float:
            limit = self.limit
            return limit.at(survey.ship.length, level.service.grade) if isinstance(limit, Heights) else limit

        height = None if fitting.above_keel is None else fitting.above_keel * 1000
        survey.clearance(f"{name}: height above the waterline", height, least, clause=self.clause)


@dataclass(frozen=True)
class Has:
    """The fitting's `key` is one of `accepted`."""

    clause: str
    key: str
    subject: str
    required: str
    applies: Callable[[Survey, Any], bool] = _always
    accepted: tuple[object, ...] = (True,)

    def record(self, survey: Survey, name: str, fitting: Any) -> None:
        value = getattr(fitting, self.key)
        survey.sheet.declared(
            f"{name}: {self.subject}" if name else self.subject,
            self.required,
            None if value is None else value in self.accepted,
            clause=self.clause,
            provided=value if isinstance(value, str) else "",
        )


@dataclass(frozen=True)
class Worked:
    """A condition that needs working of its own."""

    record: Callable[[Survey, str, Any], None]
    applies: Callable[[Survey, Any], bool] = _always


Limit = Least | Clearance | Has | Worked
