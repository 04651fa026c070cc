"""A hull file to a Shape. The last few are kept, by the file's content and settings."""

from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from generator.hull import formats
from generator.hull.arrays import Triangles, X, Y, Z
from generator.hull.fault import HullFault
from generator.hull.placement import Frame, check_attitude, whole
from generator.hull.repair import repaired
from generator.hull.settings import Settings
from generator.hull.shape import Shape
from generator.hull.surface import Findings


@dataclass(frozen=True)
class _File:
    name: str
    checksum: str
    data: bytes = field(compare=False)


def load(name: str, data: bytes, checksum: str, settings: Settings) -> Shape:
    """Raises HullFault."""
    found = _kept(_File(name, checksum, data), settings)
    if isinstance(found, HullFault):
        raise HullFault(found.message, key=found.key, line=found.line)
    return found


@lru_cache(maxsize=4)
def _kept(file: _File, settings: Settings) -> Shape | HullFault:
    try:
        return read_shape(file.name, file.data, settings)
    except HullFault as fault:
        return fault.with_traceback(None)


def read_shape(name: str, data: bytes, settings: Settings) -> Shape:
    findings = Findings()
    drawn = formats.read(name, data, settings, findings)
    frame = Frame.of(drawn, settings)
    triangles = frame.points(drawn.triangles)
    check_attitude(triangles, frame, lofted=drawn.lofted)
    if not drawn.lofted:
        triangles = repaired(whole(triangles, settings, findings), findings)
    deck = frame.points(drawn.deck)
    # Of two marks at one station, the lower is the safe one.
    marked = {float(x): float(z) for x, z in deck[np.lexsort((-deck[:, Z], deck[:, X]))][:, (X, Z)]}
    stations = sorted(frame.typed(each)[0] for each in drawn.stations)
    # Sections run along the centreplane where there is no hull, as between a bulb and the stem.
    triangles = triangles[triangles[..., Y].any(axis=1)]
    sections = _sections(triangles) if drawn.lofted and not stations and not settings.trim else ()
    shape = Shape(
        triangles,
        frame,
        findings,
        tuple(marked.items()),
        tuple(stations),
        drawn_sections=sections,
        in_feet_by_format=drawn.units == "ft" and drawn.lofted and settings.file_units is None,
        lesser_volume=settings.lesser_volume,
    )
    if not len(shape.triangles):
        raise HullFault("has no breadth; export the whole shell")
    shape.check_solid()
    return shape


def _sections(triangles: Triangles) -> tuple[float, ...]:
    """The x of the sections that a surface was lofted through: only there does an edge lie athwartships."""
    x = triangles[..., X]
    return tuple(map(float, np.unique(x[x == np.roll(x, 1, axis=1)])))
