"""Volumes and waterplanes of a surface of triangles, exact on those triangles.

By the divergence theorem the volume is the integral of y over the surface's projection on the centreplane. A missing
deck, transom or flat bottom adds nothing to that. The depth below the waterline, integrated over the projection on the
baseplane, must give the same volume, and is the check.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from generator.hull.arrays import Floats, Triangles, X, Y, Z, ranges, summed

# Triangles are taken in batches, which keeps the work in the processor's cache and bounds the memory.
_BATCH = 8192


@dataclass(frozen=True)
class Immersion:
    """The hull below one waterline. Moments are about x = 0 and the baseline."""

    draught: float
    volume: float
    volume_moment: float
    vertical_moment: float
    check_volume: float
    check_waterplane: float
    waterplane: float
    waterplane_moment: float
    forward_waterplane: float

    def with_lesser_volume(self) -> "Immersion":
        """With the lesser of its two volumes as `volume`, at the same centre."""
        lesser, greater = sorted((self.volume, self.check_volume))
        share = lesser / self.volume
        moments = {"volume_moment": share * self.volume_moment, "vertical_moment": share * self.vertical_moment}
        return replace(self, volume=lesser, check_volume=greater, **moments)

    @property
    def centre_of_buoyancy(self) -> float:
        return self.volume_moment / self.volume

    @property
    def height_of_buoyancy(self) -> float:
        return self.vertical_moment / self.volume

    @property
    def centre_of_flotation(self) -> float:
        return self.waterplane_moment / self.waterplane


def immersions(triangles: Triangles, draughts: Sequence[float], forward_of: float = 0.0) -> list[Immersion]:
    """A level face at a draught's very height counts as dry."""
    levels, asked = np.unique(np.asarray(draughts, dtype=float), return_inverse=True)
    sums = np.zeros((8, len(levels)))
    for start in range(0, len(triangles), _BATCH):
        sums += _sums(triangles[start : start + _BATCH], levels, forward_of)
    sums[3] += levels * sums[4]
    return [Immersion(float(levels[index]), *map(float, sums[:, index])) for index in asked]


def _sums(triangles: Triangles, levels: Floats, forward_of: float) -> Floats:
    count = len(levels)
    a, b, c = np.ascontiguousarray(triangles.transpose(1, 2, 0))
    u, v = b - a, c - a
    side, plan = (u[Z] * v[X] - u[X] * v[Z]) / 2, (u[X] * v[Y] - u[Y] * v[X]) / 2
    # Sort each triangle's corners by height, and note whether that turned it over.
    turn = np.ones(len(side))
    corners = [a, b, c]
    for lower, upper in ((0, 1), (1, 2), (0, 1)):
        p, q = corners[lower], corners[upper]
        swap = p[Z] > q[Z]
        corners[lower], corners[upper], turn = np.where(swap, q, p), np.where(swap, p, q), np.where(swap, -turn, turn)
    low, middle, high = corners
    first, second, last = (np.searchsorted(levels, each[Z], side="right") for each in corners)
    sums = np.zeros((8, count))
    # Past its middle corner a triangle counts whole, less the tip that is still dry.
    for row, term in enumerate(_integrals(low, middle, high, side, plan)):
        sums[row] = np.cumsum(summed(second, term, count + 1))[:count]
    for sign, tip, far, start, end in ((1, low, high, first, second), (-1, high, low, second, last)):
        cut, level = ranges(start, end)
        apex = tip.take(cut, axis=1)
        to_middle, to_far = middle.take(cut, axis=1) - apex, far.take(cut, axis=1) - apex
        rise = levels[level] - apex[Z]
        s, t = rise / to_middle[Z], rise / to_far[Z]
        p, q, share = apex + s * to_middle, apex + t * to_far, sign * s * t
        terms = _integrals(apex, p, q, share * side[cut], share * plan[cut])
        for row, term in enumerate((*terms, *_waterline(p, q, turn[cut], forward_of))):
            sums[row] += summed(level, term, count)
    return sums


def _integrals(a: Floats, b: Floats, c: Floats, side: Floats, plan: Floats) -> tuple[Floats, ...]:
    """Of y, xy and zy over the side projection; of z and -1 over the plan."""
    total = a + b + c
    moments = (side * (total[k] * total[Y] + a[k] * a[Y] + b[k] * b[Y] + c[k] * c[Y]) / 12 for k in (X, Z))
    return side * total[Y] / 3, *moments, plan * total[Z] / 3, -plan


def _waterline(p: Floats, q: Floats, turn: Floats, forward_of: float) -> tuple[Floats, ...]:
    """Of y and xy along each piece of the waterline, and of y along its part forward of a station."""
    run, breadths = q[X] - p[X], p[Y] + q[Y]
    start, end = np.maximum(p[X], forward_of), np.maximum(q[X], forward_of)
    along = np.clip(((start + end) / 2 - p[X]) / np.where(run == 0, 1, run), 0, 1)
    return (
        turn * run * breadths / 2,
        turn * run * ((p[X] + q[X]) * breadths + p[X] * p[Y] + q[X] * q[Y]) / 6,
        turn * (end - start) * (p[Y] + along * (q[Y] - p[Y])),
    )
