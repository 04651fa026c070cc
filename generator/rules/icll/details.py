"""What the Convention's marks and certificate need, beyond the lines."""

from dataclasses import dataclass
from typing import Literal

Grid = Literal["full", "reduced", "all_seasons", "ring_only"]


@dataclass(frozen=True)
class Details:
    grid: Grid
    # As the certificate words it: "B with reduced freeboard".
    certificate_type: str
    existing_ship: bool
    fresh_water_allowance_mm: float | None
    timber_fresh_water_allowance_mm: float | None
