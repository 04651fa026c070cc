"""The end scales on the stem and stern that her hull file shows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from generator.draught_marks.parts import End, Part, Style
from generator.hull.arrays import Floats
from generator.hull.outlines import half_breadths
from generator.hull.shape import Shape

# Millimetres. From the edge of the hull to a scale's line, which leaves bare plate beside its widest figure or comb.
MARGIN = 400.0
# A plain upright scale is the easiest to set out. So a slope or a step must bring the figures this much nearer.
_FOR_A_SLOPE, _FOR_A_STEP = 50.0, 100.0
_SLOPES = np.arange(-60, 61)
_TANGENTS = np.tan(np.radians(_SLOPES))


@dataclass(frozen=True, eq=False)
class Shell:
    """Her hull in the terms of the scales. Lengths are metres; `level` and `offset` are millimetres."""

    shape: Shape
    # The x of each scale's origin, and of the middle of her keel.
    origins: dict[str, float]
    middle: float
    keel_plate: float
    # The keel's rise for each metre forward.
    rake: float

    def height(self, x: float, level: float) -> float:
        return level / 1000 - self.keel_plate + self.rake * (x - self.middle)

    def half_breadths(self, scale: str, points: Sequence[tuple[float, float]], side: str) -> list[float | None]:
        """In millimetres, at points of a scale as it is seen from that side."""
        forward = 1 if side == "starboard" else -1
        places = ((self.origins[scale] + forward * x / 1000, level) for x, level in points)
        found = half_breadths(self.shape, [(x, self.height(x, level)) for x, level in places], -forward)
        return [each and each * 1000 for each in found]

    def edge(self, end: End, levels: Floats) -> Floats:
        """How far inside its perpendicular the stem or stern is at each level. Infinite where there is no hull."""
        origin, (low, high) = self.origins[end], self.shape.box
        heights = np.array([self.height(origin, level) for level in levels]).clip(low[2] + 0.02, high[2] - 0.02)
        aft, fore = self.shape.waterline_ends(heights)
        return 1000 * (origin - fore if end == "bow" else aft - origin)


def fitted(shell: Shell, end: End, style: Style, foot: float, top: float, length: float) -> tuple[Part, ...]:
    """As near to the perpendicular as the hull allows (CCS I.7). Empty if the hull does not show that end."""
    marks = np.array(Part(foot, top).levels(style.pitch, style.height))
    levels = np.minimum(marks[:, None] + np.linspace(0, style.pitch, 5), top)
    least = np.maximum(shell.edge(end, levels.ravel()).reshape(levels.shape) + MARGIN, 0)
    # Where the keel rises far from the end, the water is read higher up or not at all.
    first = int(np.flatnonzero(least.max(axis=1) > length / 4).max(initial=-1)) + 1
    if len(marks) - first < 2:
        return ()
    marks, levels, least = marks[first:], levels[first:], least[first:]
    # By slope and figure: the least offset at the datum of a line that clears the hull there.
    clear = (least + levels * _TANGENTS[:, None, None]).max(axis=2)
    parts, foots = [], _steps(clear, marks)
    for start, stop in pairwise([*foots, len(marks)]):
        slope = int(_costs(clear[:, start:stop], marks[start:stop])[:, -1].argmin())
        offset = math.ceil(round(clear[slope, start:stop].max() - marks[start] * _TANGENTS[slope], 1) / 10) * 10.0
        parts.append(Part(float(marks[start]), float(np.r_[marks, top][stop]), offset, int(_SLOPES[slope])))
    return tuple(parts)


def _costs(clear: Floats, marks: Floats) -> Floats:
    """By slope and last figure, for a straight run from the first: its figures' distances from the perpendicular."""
    counts = np.arange(1, len(marks) + 1)
    at_datum = np.maximum.accumulate(clear, axis=1) + _FOR_A_SLOPE * (_SLOPES != 0)[:, None]
    costs: Floats = at_datum * counts - _TANGENTS[:, None] * marks.cumsum()
    return costs


def _steps(clear: Floats, marks: Floats) -> list[int]:
    """The figure at which each run begins. There are three runs at most, each of two figures or more."""
    count = len(marks)
    cost = np.full((count + 1, count + 1), np.inf)
    for start in range(count - 1):
        cost[start, start + 2 :] = _costs(clear[:, start:], marks[start:]).min(axis=0)[1:] + _FOR_A_STEP * count
    np.fill_diagonal(cost, 0)
    total = cost[0, :, None] + cost + cost[:, count]
    return sorted({0, *map(int, np.unravel_index(total.argmin(), total.shape))} - {count})
