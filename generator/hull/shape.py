"""A hull that has been read and found sound, and what can be measured on it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from generator.hull.arrays import Floats, Triangles, X, Y, Z, area_vectors, bounds, lengths
from generator.hull.cuts import Cut, cut
from generator.hull.fault import HullFault
from generator.hull.hydrostatics import Immersion, immersions
from generator.hull.placement import Frame
from generator.hull.surface import Ceiling, Findings
from generator.rounding import plain

# The two integrations may differ by these parts of the volume: without remark, and at all.
AGREEMENT, MOST_DISAGREEMENT = 0.002, 0.005
# A tenth of a millimetre: more than single precision leaves in a hull's coordinates.
HAIR = 1e-4
_LEAST_FULLNESS = 0.03


@dataclass(frozen=True, eq=False)
class Shape:
    triangles: Triangles
    frame: Frame
    findings: Findings
    # Points (x, z) that the file marks as the deck edge, from aft.
    marked_deck: tuple[tuple[float, float], ...] = ()
    # For a grid of offsets, the x of its stations, from aft.
    stations: tuple[float, ...] = ()

    @cached_property
    def box(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The least and the greatest x, y and z."""
        low, high = bounds(self.triangles)
        return tuple(map(float, low)), tuple(map(float, high))

    @property
    def ends(self) -> tuple[float, float]:
        return self.box[0][X], self.box[1][X]

    @property
    def ceiling(self) -> Ceiling:
        top = Ceiling(self.box[1][Z], f"ends {plain(self.box[1][Z], 5)} m above the baseline; carry the shell higher")
        return min([top, *self.findings.ceilings], key=lambda each: each.height + HAIR * (each is not top))

    def immersions(self, draughts: Sequence[float], forward_of: float = 0.0) -> list[Immersion]:
        """Raises HullFault for a draught at which the figures cannot be trusted."""
        self.reach(max(draughts))
        found = immersions(self.triangles, [min(each, self.ceiling.height - 1e-9) for each in draughts], forward_of)
        found = [replace(each, draught=draught) for each, draught in zip(found, draughts, strict=True)]
        deepest = max(found, key=lambda each: each.draught)
        for each in found:
            at = f"at a draught of {plain(each.draught, 5)} m"
            if each.volume <= 0 or each.waterplane <= 0:
                raise HullFault(f"displaces nothing {at}; check `baseline` and `up`", key="baseline")
            # At a light draught a crack is a larger part of the volume, and matters less.
            if abs(each.volume - each.check_volume) > MOST_DISAGREEMENT * deepest.volume:
                raise HullFault(
                    f"gives {plain(each.volume, 5)} m³ by its breadths and {plain(each.check_volume, 5)} m³ by its "
                    f"depths {at}, so it has holes, doubled patches or inner surfaces; export the shell alone, joined"
                )
        return found

    def reach(self, draught: float) -> None:
        if draught > self.ceiling.height + HAIR:
            raise HullFault(f"cannot give a draught of {plain(draught, 5)} m: it {self.ceiling.cause}")

    def check_solid(self) -> None:
        (_, port, low), (_, starboard, top) = self.box
        [half] = immersions(self.triangles, [(low + top) / 2])
        room = (self.ends[1] - self.ends[0]) * (starboard - port) * (top - low) / 2
        if half.draught < self.ceiling.height and half.volume < _LEAST_FULLNESS * room:
            raise HullFault("encloses almost nothing, as plating with its thickness does; export one surface of it")

    def waterline_ends(self, heights: Floats) -> tuple[Floats, Floats]:
        """The least and greatest x at each height, which rise. Where there is no hull they are infinite."""
        return _extremes(cut(self.triangles, Z, heights), X, len(heights))

    def waterline(self, height: float) -> tuple[float, float]:
        self.reach(height)
        [aft], [fore] = self.waterline_ends(np.array([min(height, self.ceiling.height - 1e-9)]))
        if not aft < fore:
            raise HullFault(f"has no waterline {plain(height, 5)} m above the baseline; check it", key="baseline")
        return float(aft), float(fore)

    def aftermost_stem(self, lower: float, upper: float) -> float:
        """The least x of the stem between two heights."""
        _, stem = self.waterline_ends(np.linspace(lower, max(lower, min(upper, self.box[1][Z] - HAIR)), 200))
        return float(stem[np.isfinite(stem)].min(initial=np.inf))

    def section_ends(self, stations: Floats) -> tuple[Floats, Floats]:
        """The least and greatest z at each station, likewise."""
        return _extremes(self.sections(stations), Z, len(stations))

    def breadth(self, x: float, lower: float, upper: float) -> float:
        """The greatest breadth of a section between two heights, over all hulls."""
        start, end = self.sections(np.array([x])).ends.transpose(1, 0, 2)
        met = (np.maximum(start, end)[:, Z] >= lower) & (np.minimum(start, end)[:, Z] <= upper)
        start, run = start[met], (end - start)[met]
        level = run[:, Z] == 0
        shares = [(height - start[:, Z]) / np.where(level, 1, run[:, Z]) for height in (lower, upper)]
        y = [start[:, Y] + np.where(level, n, share.clip(0, 1)) * run[:, Y] for n, share in enumerate(shares)]
        return float(np.ptp(y)) if met.any() else 0.0

    def sections(self, stations: Floats) -> Cut:
        return cut(self.triangles, X, stations.clip(self.ends[0] + HAIR, self.ends[1] - HAIR))

    @cached_property
    def normals(self) -> Floats:
        vectors = area_vectors(self.triangles)
        return vectors / np.maximum(lengths(vectors), 1e-30)[:, None]


def _extremes(found: Cut, axis: int, count: int) -> tuple[Floats, Floats]:
    least, most = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(least, found.plane, found.ends[..., axis].min(axis=1))
    np.maximum.at(most, found.plane, found.ends[..., axis].max(axis=1))
    return least, most
