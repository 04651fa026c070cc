"""The hull's lines as they are drawn: her profile, her sections, and the slope of her shell."""

from functools import lru_cache

import numpy as np
import shapely

from generator.hull.arrays import X, Y, Z
from generator.hull.cuts import pierce
from generator.hull.shape import HAIR, Shape

Line = list[tuple[float, float]]

_STATIONS, _WATERLINES = 300, 120


# Her calculation sheet and her page ask for the same lines in turn.
@lru_cache(maxsize=1)
def profile(shape: Shape, within: float) -> list[Line]:
    """Her outline from abeam, as (x, z). Waterlines show a bulb, and stations show her sheer; it is what both show."""
    low, high = shape.box
    x = np.linspace(low[X], high[X], _STATIONS)
    z = np.linspace(low[Z] + HAIR, high[Z] - HAIR, _WATERLINES)
    (keel, top), (aft, fore) = shape.section_ends(x), shape.waterline_ends(z)
    outlines = (np.c_[np.r_[x, x[::-1]], np.r_[keel, top[::-1]]], np.c_[np.r_[aft, fore[::-1]], np.r_[z, z[::-1]]])
    areas = (shapely.Polygon(each[np.isfinite(each).all(axis=1)]).buffer(0) for each in outlines)
    return _lines(shapely.intersection_all(list(areas)).boundary, within)


@lru_cache(maxsize=2)
def half_sections(shape: Shape, stations: tuple[float, ...], within: float, *, deck: bool) -> list[list[Line]]:
    """One side of each section, as (y, z): its shell, or with `deck` the faces that look upward."""
    found, half = shape.sections(np.array(stations)), shapely.box(0, -1e3, 1e3, 1e3)
    pieces, normals = np.round(found.ends[..., (Y, Z)], 5), shape.normals[found.triangle]
    wanted = (normals[:, Z] > 5 * np.abs(normals[:, Y])) == deck
    whole = (shapely.multilinestrings(pieces[wanted & (found.plane == n)]) for n in range(len(stations)))
    return [_lines(shapely.line_merge(each).intersection(half), within) if each else [] for each in whole]


def _lines(drawn: shapely.Geometry, within: float) -> list[Line]:
    parts = (shapely.get_coordinates(part) for part in shapely.get_parts(shapely.simplify(drawn, within)))
    return [[(float(a), float(b)) for a, b in part] for part in parts if len(part) > 1]


def half_breadths(shape: Shape, points: Line, side: int) -> list[float | None]:
    """Of the outermost shell on one side (1 port, -1 starboard) at each (x, z); None where there is no hull."""
    x, z = np.array(points).T
    # Nudged off the edges between triangles, which often lie at round figures.
    point, _, y = pierce(shape.triangles, Y, np.c_[x + 1.3e-6, 0 * x, z + 0.7e-6])
    outermost = np.full(len(points), -np.inf)
    np.maximum.at(outermost, point, side * y)
    return [float(each) if np.isfinite(each) else None for each in outermost]
