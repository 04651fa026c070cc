"""The end scales on the stem and stern that her hull file shows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from generator.hull.arrays import Floats
from generator.hull.outlines import half_breadths
from generator.hull.shape import Shape
from generator.rules.draught_marks.plan import End, Part, Style

# Millimetres. From the edge of the hull to a scale's line, which leaves bare plate beside its widest figure or comb.
MARGIN = 400.0
# How far a straight run may stand off that line before it steps. It is doubled until few enough runs do.
_SLACK, _MOST_PARTS = 300.0, 3
_SLOPES = sorted(range(-45, 46), key=abs)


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
    slack = _SLACK
    while len(parts := tuple(_runs(levels[first:], least[first:], slack))) > _MOST_PARTS:
        slack *= 2
    return (*parts[:-1], Part(parts[-1].foot, top, parts[-1].offset, parts[-1].slope))


def _runs(levels: Floats, least: Floats, slack: float) -> Iterator[Part]:
    """Each run takes two figures, and then as many more as it can."""
    start = 0
    while start < len(levels):
        stops = [stop for stop in range(start + 2, len(levels) + 1) if stop != len(levels) - 1]
        lines = [(stop, *_line(levels[start:stop].ravel(), least[start:stop].ravel())) for stop in stops]
        start, part, _ = next((each for each in reversed(lines) if each[2] <= slack), lines[0])
        yield part


def _line(levels: Floats, least: Floats) -> tuple[Part, float]:
    """The straight run that keeps closest inside these offsets, at a whole degree; and its greatest gap."""
    at_foot = least + (levels - levels[0]) * np.tan(np.radians(_SLOPES))[:, None]
    gaps = np.ptp(at_foot, axis=1)
    # Upright is the easier to set out, so a slope must gain something.
    best = 0 if gaps[0] < gaps.min() + MARGIN / 4 else int(gaps.argmin())
    offset = math.ceil(round(at_foot[best].max() / 10, 6)) * 10.0
    return Part(float(levels[0]), float(levels[-1]), offset, _SLOPES[best]), float(gaps[best])
