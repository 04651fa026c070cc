"""Where planes and lines meet a surface of triangles."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from generator.hull.arrays import Floats, Triangles, Whole, ranges

_PAIRS_AT_ONCE = 500_000


class Cut(NamedTuple):
    """Pieces of the lines in which parallel planes cut a surface."""

    plane: Whole
    triangle: Whole
    # By piece, end and axis.
    ends: Floats


def cut(triangles: Triangles, axis: int, levels: Floats) -> Cut:
    """`levels` rise. A face that lies in a plane is taken to lie just beyond it."""
    along = triangles[..., axis]
    low, high = _span(along)
    triangle, plane = ranges(np.searchsorted(levels, low, "right"), np.searchsorted(levels, high, "right"))
    order = np.argsort(along[triangle], axis=1)
    a, b, c = (triangles[triangle, order[:, corner]] for corner in range(3))
    level = levels[plane]
    lower = (level <= b[:, axis])[:, None]
    edges = ((a, c), (np.where(lower, a, b), np.where(lower, b, c)))
    ends = [p + ((level - p[:, axis]) / (q[:, axis] - p[:, axis]))[:, None] * (q - p) for p, q in edges]
    return Cut(plane, triangle, np.stack(ends, axis=1))


def pierce(triangles: Triangles, axis: int, points: Floats) -> tuple[Whole, Whole, Floats]:
    """Lines through the points, parallel to an axis: each meeting's point, triangle and place on the axis."""
    u, v = (other for other in range(3) if other != axis)
    found = []
    for triangle, point in within(_span(triangles[..., u]), _span(triangles[..., v]), points[:, u], points[:, v]):
        corners = triangles[triangle]
        du, dv = corners[..., u] - points[point, u, None], corners[..., v] - points[point, v, None]
        weights = np.roll(du, -1, 1) * np.roll(dv, -2, 1) - np.roll(du, -2, 1) * np.roll(dv, -1, 1)
        met = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
        place = (weights[met] * corners[met, :, axis]).sum(axis=1) / weights[met].sum(axis=1)
        found.append((point[met], triangle[met], place))
    point, triangle, place = map(np.concatenate, zip(*found, strict=True))
    return point, triangle, place


def within(
    across: tuple[Floats, Floats], up: tuple[Floats, Floats], u: Floats, v: Floats
) -> Iterator[tuple[Whole, Whole]]:
    """Each box with each point (u, v) in it, in batches of a bounded size."""
    order = np.argsort(u)
    first, last = np.searchsorted(u[order], across[0]), np.searchsorted(u[order], across[1], "right")
    batch = np.cumsum(last - first) // _PAIRS_AT_ONCE
    for boxes in np.split(np.arange(len(first)), np.flatnonzero(np.diff(batch)) + 1):
        box, point = ranges(first[boxes], last[boxes])
        box, point = boxes[box], order[point]
        inside = (up[0][box] <= v[point]) & (v[point] <= up[1][box])
        yield box[inside], point[inside]


def _span(values: Floats) -> tuple[Floats, Floats]:
    a, b, c = values.T
    return np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)
