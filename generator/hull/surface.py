"""A hull as the readers and the repair hand it on."""

from dataclasses import dataclass, field

import numpy as np

from generator.hull.arrays import Floats, Triangles
from generator.rounding import fixed


@dataclass(frozen=True)
class Ceiling:
    """A height above which the surface does not hold water, and why: a phrase that follows the file's name."""

    height: float
    cause: str


@dataclass
class Findings:
    """What was done to the file, and what is doubted. A doubt is a setting's key, and a phrase to follow the file."""

    notes: list[str] = field(default_factory=list)
    doubts: list[tuple[str, str]] = field(default_factory=list)
    ceilings: list[Ceiling] = field(default_factory=list)
    # The thickness of shell that the file says its surface includes, in its own unit.
    plating: float = 0


@dataclass(frozen=True)
class Drawn:
    """A file's contents, in its own axes and units."""

    triangles: Triangles
    # Made here from offsets or sections, so whole and facing outward.
    lofted: bool = False
    # What the format fixes.
    units: str | None = None
    forward: str = "+x"
    # Points that the file marks as the deck edge.
    deck: Floats = field(default_factory=lambda: np.zeros((0, 3)))
    # The stations of a grid, which shows nothing of the stem and stern between them.
    stations: tuple[float, ...] = ()


def place(point: Floats) -> str:
    x, y, z = point
    return f"x = {fixed(x, 2)} m, {fixed(abs(y), 2)} m from the centreline and {fixed(z, 2)} m above the baseline"
