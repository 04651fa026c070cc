"""What the conditions of assignment need to know of the freeboards."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, kw_only=True)
class Ship:
    """Dimensions and draughts are metres, draughts moulded."""

    edition: Literal["1966", "1988", "2005"]
    type: Literal["A", "B", "B-60", "B-100"]
    hatch_covers: Literal["weathertight", "pontoon", "portable"]
    timber: bool
    imperial: bool
    manned: bool
    tanker: bool
    # Her summer freeboard is greater than the minimum.
    increased: bool
    length: float
    breadth: float
    depth: float
    standard_height: float
    summer_draught: float
    # None without timber freeboards.
    timber_summer_draught: float | None
    # At the highest of all the lines, fresh water lines included.
    deepest_draught: float

    @property
    def deepest_summer_draught(self) -> float:
        return max(self.summer_draught, self.timber_summer_draught or 0)
