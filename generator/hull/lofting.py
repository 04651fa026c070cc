"""Sections to a surface, joined by straight lines.

Neighbouring sections may differ in their points, and in having a bulb or a tunnel. So they are joined layer by layer,
at equal shares of their heights: in one layer each is a row of trapezia, and each is joined to its like in the other.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from generator.hull.arrays import Floats, Triangles, fans
from generator.hull.fault import HullFault, limit_triangles
from generator.hull.topology import Mesh

_MOST_IN_A_SECTION = 1000


@dataclass(frozen=True)
class Section:
    x: float
    # Its outline as y and z. The last point is joined to the first.
    points: Floats
    line: int

    def mirrored(self) -> "Section":
        """A side that runs from the keel to the deck edge, with the other side."""
        return Section(self.x, np.concatenate([self.points, self.points[::-1] * (-1, 1)]), self.line)


def lofted(sections: Sequence[Section]) -> Triangles:
    if len({each.x for each in sections}) < 2:
        raise HullFault("has fewer than two sections; give the whole hull")
    if sections[0].x > sections[-1].x:
        sections = sections[::-1]
    parts, count = [], 0
    for one, other in pairwise(sections):
        if other.x < one.x:
            raise HullFault("has a section out of order; list them from one end to the other", line=other.line)
        if max(len(one.points), len(other.points)) > 2 * _MOST_IN_A_SECTION:
            raise HullFault(f"has a section of over {_MOST_IN_A_SECTION} points a side; thin it", line=other.line)
        parts.append(_bay(one, other))
        limit_triangles(count := count + len(parts[-1]))
    triangles = np.concatenate(parts)
    # The faces between layers and between bays come in pairs, and go.
    return Mesh.welded(triangles, solids=True).triangles


def _bay(aft: Section, fore: Section) -> Triangles:
    levels = np.unique(np.r_[0, 1, _shares(aft), _shares(fore)])
    layers = np.stack([levels[:-1], levels[1:]])
    crossings = [_crossings(each, layers) for each in (aft, fore)]
    limit_triangles(4 * layers.size * (width := max(2, *(each.shape[2] for each in crossings))))
    ya, yf = (np.pad(each, ((0, 0), (0, 0), (0, width - each.shape[2])), constant_values=np.nan) for each in crossings)
    ya, yf = ya.reshape(2, -1, width // 2, 2), yf.reshape(2, -1, width // 2, 2)
    used = ~(np.isnan(ya) & np.isnan(yf))[0, ..., 0]
    # By level (lower, upper), trapezium, side (least y, greatest y) and axis.
    a, f = _corners(aft, ya, yf, layers)[:, used], _corners(fore, yf, ya, layers)[:, used]
    faces = [
        fans(a[0, :, 1], a[1, :, 1], f[1, :, 1], f[0, :, 1]),
        fans(a[0, :, 0], f[0, :, 0], f[1, :, 0], a[1, :, 0]),
        fans(a[0, :, 0], a[0, :, 1], f[0, :, 1], f[0, :, 0]),
        fans(a[1, :, 0], f[1, :, 0], f[1, :, 1], a[1, :, 1]),
        fans(a[0, :, 0], a[1, :, 0], a[1, :, 1], a[0, :, 1]),
        fans(f[0, :, 0], f[0, :, 1], f[1, :, 1], f[1, :, 0]),
    ]
    return np.concatenate(faces)


def _shares(section: Section) -> Floats:
    """Each point's height, from 0 at the section's bottom to 1 at its top."""
    z = section.points[:, 1]
    shares: Floats = np.round((z - z.min()) / (np.ptp(z) or 1), 9)
    return shares


def _crossings(section: Section, layers: Floats) -> Floats:
    """By level and layer, the y of each edge that passes through the layer, in order; then NaN."""
    y0, z0 = section.points[:, 0], _shares(section)
    if not z0.any():
        return np.broadcast_to(np.array([y0.min(), y0.max()]), (*layers.shape, 2))
    y1, z1 = np.roll(y0, -1), np.roll(z0, -1)
    through = (np.minimum(z0, z1) <= layers[0, :, None]) & (layers[1, :, None] <= np.maximum(z0, z1))
    y = np.where(through, y0 + (layers[..., None] - z0) / np.where(z0 == z1, 1, z1 - z0) * (y1 - y0), np.nan)
    order = np.argsort(y.sum(axis=0), axis=1)[:, : through.sum(axis=1).max()]
    return np.take_along_axis(y, order[None], axis=2)


def _corners(section: Section, y: Floats, beside: Floats, layers: Floats) -> Floats:
    """Where a section lacks a trapezium, its neighbour's runs out to an edge."""
    low, high = section.points.min(axis=0), section.points.max(axis=0)
    y = np.where(np.isnan(y), beside.mean(axis=3, keepdims=True).clip(low[0], high[0]), y)
    z = low[1] + layers[..., None, None] * (high[1] - low[1])
    return np.stack(np.broadcast_arrays(section.x, y, z), axis=-1)
