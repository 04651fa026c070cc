"""The outer side of a section, and the rubbing strakes and rails that stand out from it."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from generator.hull.arrays import Floats, stretches

_LEVELS = 300
# A strake is lower than this part of the section's height. It stands out by an amount between these two.
_MOST_HEIGHT, _LEAST_M, _MOST_M = 0.15, 0.02, 0.6


class Strake(NamedTuple):
    low: float
    high: float
    # The half-breadth of the shell under it.
    shell: float


def _outermost(pieces: Floats, heights: Floats) -> Floats:
    """The greatest y at each height, or 0 where there is no hull. `pieces` is by piece, end, and y or z."""
    (y0, z0), (y1, z1) = pieces.transpose(1, 2, 0)
    share = (heights[:, None] - z0) / np.where(z0 == z1, 1e-30, z1 - z0)
    crossings = np.where((share >= 0) & (share <= 1), y0 + share * (y1 - y0), 0)
    greatest: Floats = crossings.max(axis=1, initial=0)
    return greatest


def shell_at(pieces: Floats, bands: list[Strake], height: float) -> float:
    """The half-breadth at a height, without the strakes."""
    within = (band.shell for band in bands if band.low <= height <= band.high)
    return next(within, float(_outermost(pieces, np.array([height]))[0]))


def strakes(pieces: Floats) -> list[Strake]:
    """Each low band that leaves an upright side abruptly, and comes back as abruptly. From the lowest."""
    bottom, top = pieces[..., 1].min(), pieces[..., 1].max()
    rise = max(top - bottom, 1e-6) / _LEVELS
    heights = bottom + rise * (np.arange(-1, _LEVELS + 1) + 0.5)
    side = _outermost(pieces, heights)
    window = int(_MOST_HEIGHT * _LEVELS)
    narrowest = sliding_window_view(np.pad(side, window - 1), window).min(axis=1)
    standing_out = side - sliding_window_view(narrowest, window).max(axis=1)
    found = []
    for first, last in stretches(standing_out > _LEAST_M / 2):
        # On a flared side the band takes in some shell, so its foot is the first abrupt step outward.
        steps = np.diff(side[first - 1 : last + 2]) / rise
        if steps.max() < 0.7 or steps.min() > -0.7:
            continue
        foot = first - 1 + int((steps >= 0.7).argmax())
        while foot > 2 and side[foot] - side[foot - 1] > 0.7 * rise and first - foot < 3:
            foot -= 1
        upright = foot > 2 and side[foot - 2] > 0 and abs(side[foot] - side[foot - 2]) < rise
        if upright and _LEAST_M <= side[first : last + 1].max() - side[foot] <= _MOST_M:
            found.append(Strake(float(heights[foot]), float(heights[last + 1] + rise), float(side[foot])))
    return found
