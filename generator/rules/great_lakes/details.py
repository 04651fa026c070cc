"""What the Great Lakes marks and certificate need, beyond the lines."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Details:
    salt_water_addition_mm: float | None
    # For each season, the season whose line carries its letters.
    marked_on: Mapping[str, str]
