"""The styles of scale, and the straight parts that a scale is made of. Millimetres."""

import math
from dataclasses import dataclass
from typing import Literal

from generator.rounding import round_down
from generator.units import MM_PER_INCH as INCH

End = Literal["bow", "stern"]
ENDS: tuple[End, ...] = ("bow", "stern")


@dataclass(frozen=True)
class Style:
    # From one figure to the next.
    pitch: float
    height: float
    width: float
    stroke: float
    # Centre of the load line mark to the near edge of the midship scale.
    clearance: float
    comb: bool = False
    imperial: bool = False


STYLES = {
    "ccs": Style(200, 100, 60, 20, 600, comb=True),
    "metric": Style(200, 100, 60, 20, 600),
    "imperial": Style(12 * INCH, 6 * INCH, 4 * INCH, INCH, 24 * INCH, imperial=True),
}


@dataclass(frozen=True)
class Part:
    """A straight run of a scale. `offset` is its distance at the foot from the perpendicular, towards amidships."""

    foot: float
    top: float
    offset: float = 0.0
    slope: float = 0.0

    def offset_at(self, level: float) -> float:
        return self.offset - (level - self.foot) * math.tan(math.radians(self.slope))

    def levels(self, pitch: float, height: float) -> list[float]:
        """The lower edge of each figure or tooth that there is room for."""
        count = int(round_down((self.top - self.foot - height) / pitch)) + 1
        return [self.foot + index * pitch for index in range(count)]
