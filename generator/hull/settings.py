"""What the user says of her hull file. Imports no numpy."""

from dataclasses import dataclass

from generator.units import METRES_PER_FOOT, MM_PER_INCH

METRES_IN = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": METRES_PER_FOOT, "in": MM_PER_INCH / 1000}


@dataclass(frozen=True)
class Settings:
    """Coordinates are the file's own, in `units`. None leaves a setting to the format, or to the shape."""

    units: str | None = None
    scale: float = 1
    forward: str | None = None
    up: str | None = None
    baseline: float = 0
    centreline: float = 0
    # Degrees by the stern.
    trim: float = 0
    half: bool | None = None
    # For GHS: the unit of its contents, and the components that are no part of the hull.
    file_units: str | None = None
    leave_out: tuple[str, ...] = ()
    lesser_volume: bool = False
    fair: bool = True
    sheet: str | None = None
    # Which way a grid's stations run: `down` or `across`.
    stations: str | None = None
    station_spacing: float | None = None
    waterlines: tuple[float, ...] = ()
    # Typed figures in metres, which settle what the file leaves open.
    breadth: float | None = None
    length: float | None = None
