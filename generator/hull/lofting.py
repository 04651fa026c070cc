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


@dataclass(frozen=True)
class _Piece:
    """The part of a section between two heights."""

    section: Section
    low: float
    high: float

    def shares(self, heights: Floats | None = None) -> Floats:
        """Heights, by default its points', from 0 at its bottom to 1 at its top."""
        z = self.section.points[:, 1] if heights is None else heights
        shares: Floats = np.round((z - self.low) / (self.high - self.low or 1), 9)
        return shares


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
        for aft, fore in _pairs(one, other):
            parts.append(_bay(aft, fore))
            limit_triangles(count := count + len(parts[-1]))
    triangles = np.concatenate(parts)
    # The faces between layers and between bays come in pairs, and go.
    return Mesh.welded(triangles, solids=True).triangles


def _pieces(section: Section) -> list[_Piece]:
    """From the lowest. A bulb and the stem above it are two, though a line along the centreplane may join them."""
    levels = np.unique(section.points[:, 1])
    whole = _Piece(section, levels[0], levels[-1])
    if len(levels) < 2:
        return [whole]
    y = _crossings(whole, np.stack([whole.shares(levels[:-1]), whole.shares(levels[1:])]))
    solid = np.nansum(y[..., 1::2] - y[..., ::2], axis=(0, 2)) > 1e-9
    ends = levels[np.flatnonzero(np.diff(np.r_[False, solid, False]))].reshape(-1, 2)
    return [_Piece(section, low, high) for low, high in ends] or [whole]


def _pairs(aft: Section, fore: Section) -> list[tuple[_Piece, _Piece]]:
    a, f = _pieces(aft), _pieces(fore)
    return list(zip(_parted(a, f), _parted(f, a), strict=True))


def _parted(own: list[_Piece], other: list[_Piece]) -> list[_Piece]:
    """Parted where the other section has gaps, if it has more. A piece with no fellow runs out to a point."""
    if len(own) >= len(other):
        return own
    section, parted = own[0].section, []
    cuts = [-np.inf, *((lower.high + upper.low) / 2 for lower, upper in pairwise(other)), np.inf]
    for piece, (under, over) in zip(other, pairwise(cuts), strict=True):
        if met := [each for each in own if each.low < over and each.high >= under]:
            parted.append(_Piece(section, max(met[0].low, under), min(met[-1].high, over)))
        else:
            y, z = piece.section.points[:, 0], (piece.low + piece.high) / 2
            parted.append(_Piece(Section(section.x, np.array([[(y.min() + y.max()) / 2, z]]), section.line), z, z))
    return parted


def _bay(aft: _Piece, fore: _Piece) -> Triangles:
    levels = np.unique(np.r_[0, 1, aft.shares(), fore.shares()].clip(0, 1))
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


def _crossings(piece: _Piece, layers: Floats) -> Floats:
    """By level and layer, the y of each edge that passes through the layer, in order; then NaN."""
    y0, z0 = piece.section.points[:, 0], piece.shares()
    if piece.low == piece.high:
        return np.broadcast_to(np.array([y0.min(), y0.max()]), (*layers.shape, 2))
    y1, z1 = np.roll(y0, -1), np.roll(z0, -1)
    through = (np.minimum(z0, z1) <= layers[0, :, None]) & (layers[1, :, None] <= np.maximum(z0, z1))
    through &= z0 != z1
    y = np.where(through, y0 + (layers[..., None] - z0) / np.where(z0 == z1, 1, z1 - z0) * (y1 - y0), np.nan)
    order = np.argsort(y.sum(axis=0), axis=1)[:, : through.sum(axis=1).max()]
    return np.take_along_axis(y, order[None], axis=2)


def _corners(piece: _Piece, y: Floats, beside: Floats, layers: Floats) -> Floats:
    """Where a section lacks a trapezium, its neighbour's runs out to an edge."""
    across = piece.section.points[:, 0]
    y = np.where(np.isnan(y), beside.mean(axis=3, keepdims=True).clip(across.min(), across.max()), y)
    z = piece.low + layers[..., None, None] * (piece.high - piece.low)
    return np.stack(np.broadcast_arrays(piece.section.x, y, z), axis=-1)
