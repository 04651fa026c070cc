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
from generator.hull.strakes import shell_at, strakes
from generator.hull.surface import Ceiling, Findings
from generator.rounding import plain

# The two integrations may differ by these parts of the volume: without remark, and at all, and if the lesser is taken.
AGREEMENT, MOST_DISAGREEMENT, _MOST_FOR_LESSER = 0.002, 0.005, 0.02
# A tenth of a millimetre: more than single precision leaves in a hull's coordinates.
HAIR = 1e-4
_LEAST_FULLNESS = 0.03
# A depth is rounded to the millimetre, and may so pass the deck that it stands for.
_ROUNDING_M = 0.001


@dataclass(frozen=True, eq=False)
class Shape:
    triangles: Triangles
    frame: Frame
    findings: Findings
    # Points (x, z) that the file marks as the deck edge, from aft.
    marked_deck: tuple[tuple[float, float], ...] = ()
    # For a grid of offsets, the x of its stations, from aft.
    stations: tuple[float, ...] = ()
    # For a list of sections, likewise.
    drawn_sections: tuple[float, ...] = ()
    # Nothing but its format says that the file is in feet.
    in_feet_by_format: bool = False
    # Where the two integrations differ, the lesser volume is taken.
    lesser_volume: bool = False

    @cached_property
    def box(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The least and the greatest x, y and z."""
        low, high = bounds(self.triangles)
        return tuple(map(float, low)), tuple(map(float, high))

    @property
    def ends(self) -> tuple[float, float]:
        return self.box[0][X], self.box[1][X]

    @property
    def is_mesh(self) -> bool:
        return not (self.stations or self.drawn_sections)

    @property
    def size(self) -> tuple[float, ...]:
        return tuple(high - low for low, high in zip(*self.box, strict=True))

    @property
    def ceiling(self) -> Ceiling:
        top = Ceiling(self.box[1][Z], f"ends {plain(self.box[1][Z], 5)} m above the baseline; carry the shell higher")
        return min([top, *self.findings.ceilings], key=lambda each: each.height + HAIR * (each is not top))

    def immersions(self, draughts: Sequence[float], forward_of: float = 0.0) -> list[Immersion]:
        """Raises HullFault for a draught at which the figures cannot be trusted."""
        self.reach(max(draughts))
        found = immersions(self.triangles, [self._below_deck(each) for each in draughts], forward_of)
        found = [replace(each, draught=draught) for each, draught in zip(found, draughts, strict=True)]
        deepest = max(found, key=lambda each: each.draught)
        for each in found:
            at = f"at a draught of {plain(each.draught, 5)} m"
            if each.volume <= 0 or each.waterplane <= 0:
                raise HullFault(f"displaces nothing {at}; check `baseline` and `up`", key="baseline")
            # At a light draught a crack is a larger part of the volume, and matters less.
            gap = abs(each.volume - each.check_volume) / deepest.volume
            if gap > (_MOST_FOR_LESSER if self.lesser_volume else MOST_DISAGREEMENT):
                lesser = ", or write `lesser_volume: true` to take the lesser" if gap <= _MOST_FOR_LESSER else ""
                raise HullFault(
                    f"gives {plain(each.volume, 5)} m³ by its breadths and {plain(each.check_volume, 5)} m³ by its "
                    f"depths {at}, so it has holes, doubled patches or inner surfaces; export the shell alone, "
                    f"joined{lesser}"
                )
        return [each.with_lesser_volume() for each in found] if self.lesser_volume else found

    def _below_deck(self, draught: float) -> float:
        """A level deck at the very draught stays dry, or her waterplane would be that of what stands on it."""
        awash = self._level_decks[(self._level_decks >= draught - _ROUNDING_M) & (self._level_decks <= draught)]
        return min(draught, float(awash.min(initial=self.ceiling.height)) - 1e-9)

    @cached_property
    def _level_decks(self) -> Floats:
        heights = self.triangles[self.normals[:, Z] > 0.99][..., Z]
        return np.unique(heights[np.ptp(heights, axis=1) < _ROUNDING_M].min(axis=1))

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

    def moulded_breadth(self, x: float, upper: float) -> float:
        """The greatest breadth of a section up to a height, without a rubbing strake that is joined to the shell."""
        pieces = self.sections(np.array([x])).ends[..., (Y, Z)]
        bands = sorted([*strakes(pieces), *strakes(pieces * (-1, 1))]) if len(pieces) else []
        edges = [self.box[0][Z], *(height for band in bands for height in (band.low, band.high)), np.inf]
        clear = ((low, min(high, upper)) for low, high in zip(edges[::2], edges[1::2], strict=True))
        return max((self.breadth(x, low, high) for low, high in clear if low <= high), default=0)

    def half_breadths(self, stations: Floats, heights: Floats) -> Floats:
        """Of the narrower side, at one height for each station, without a rubbing strake. 0 where there is no hull."""
        found = self.sections(stations)
        half_breadths = np.zeros(len(stations))
        for station in np.unique(found.plane):
            pieces = found.ends[found.plane == station][..., (Y, Z)]
            sides = (pieces * (way, 1) for way in (1, -1))
            half_breadths[station] = min(shell_at(side, strakes(side), heights[station]) for side in sides)
        return half_breadths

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
