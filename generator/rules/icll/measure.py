"""The Convention's metric and inch figures. The two sets were rounded apart, so neither is converted to the other."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from generator.sheet import Table
from generator.units import METRES_PER_FOOT, MM_PER_INCH

_TABLES = Path(__file__).parent / "tables"


@cache
def rule_table(name: str, argument: str, column: str, holds_below: bool = False) -> Table:
    return Table.from_csv(_TABLES / f"{name}.csv", argument, column, holds_below=holds_below)


def _held(*rows: tuple[float, float]) -> Table:
    return Table.of(rows, holds_below=True, holds_above=True)


@dataclass(frozen=True, kw_only=True)
class Measure:
    name: str
    # Lengths and heights are in the long unit; freeboards, corrections and sheer in the short one.
    long: str
    short: str
    metres_per_long: float
    mm_per_short: float
    short_per_long: int
    small_ship: float
    short_superstructure: str
    full_depth_rate_from: float
    depth_rate: str
    full_depth_rate: float
    standard_height: Table
    quarterdeck_height: Table
    full_deduction: Table
    standard_aft_sheer: str
    standard_forward_sheer: str
    greatest_sheer_deduction: str
    long_ship_bow: float
    bow_height: str
    long_ship_bow_height: str
    floor: float
    raised_floor: float
    north_atlantic: float
    # Each standard ordinate of the after half is its factor times (L / divisor + constant); forward, twice that.
    sheer_factors: tuple[float, float, float]
    sheer_base: tuple[float, float]

    def of_metres(self, metres: float) -> float:
        return metres / self.metres_per_long

    def of_mm(self, mm: float) -> float:
        return mm / self.mm_per_short

    def standard_sheer_mm(self, length: float) -> tuple[float, ...]:
        """The seven ordinates, from aft."""
        divisor, constant = self.sheer_base
        aft = [factor * (length / divisor + constant) * self.mm_per_short for factor in self.sheer_factors]
        return (*aft, 0.0, *(2 * ordinate for ordinate in reversed(aft)))


METRIC = Measure(
    name="metric",
    long="m",
    short="mm",
    metres_per_long=1,
    mm_per_short=1,
    short_per_long=1000,
    small_ship=100,
    short_superstructure="7.5 * (100 - L) * (0.35 - E1 / L)",
    full_depth_rate_from=120,
    depth_rate="L / 0.48",
    full_depth_rate=250,
    standard_height=_held((30, 1.8), (75, 1.8), (125, 2.3)),
    quarterdeck_height=_held((30, 0.9), (75, 1.2), (125, 1.8)),
    full_deduction=_held((24, 350), (85, 860), (122, 1070)),
    standard_aft_sheer="66.7 * (L / 3 + 10) / 8",
    standard_forward_sheer="133.4 * (L / 3 + 10) / 8",
    greatest_sheer_deduction="1.25 * L",
    long_ship_bow=250,
    bow_height="56 * L * (1 - L / 500)",
    long_ship_bow_height="7000",
    floor=50,
    raised_floor=150,
    north_atlantic=50,
    sheer_factors=(25, 11.1, 2.8),
    sheer_base=(3, 10),
)
IMPERIAL = Measure(
    name="imperial",
    long="ft",
    short="in",
    metres_per_long=METRES_PER_FOOT,
    mm_per_short=MM_PER_INCH,
    short_per_long=12,
    small_ship=328,
    short_superstructure="0.09 * (328 - L) * (0.35 - E1 / L)",
    full_depth_rate_from=393.6,
    depth_rate="L / 131.2",
    full_depth_rate=3,
    standard_height=_held((98.5, 5.9), (246, 5.9), (410, 7.5)),
    quarterdeck_height=_held((98.5, 3.0), (246, 3.9), (410, 5.9)),
    full_deduction=_held((79, 14), (279, 34), (400, 42)),
    standard_aft_sheer="(0.2665 * L + 26.65) / 8",
    standard_forward_sheer="(0.533 * L + 53.3) / 8",
    greatest_sheer_deduction="1.5 * L / 100",
    long_ship_bow=820,
    bow_height="0.672 * L * (1 - L / 1640)",
    long_ship_bow_height="275.6",
    floor=2,
    raised_floor=6,
    north_atlantic=2,
    sheer_factors=(0.1, 0.0444, 0.0111),
    sheer_base=(1, 100),
)
