"""The deck edge: through given points, or along the top of the shell where the user declares that to be the deck."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from generator.hull.arrays import Floats, Y, Z
from generator.hull.fairing import between
from generator.hull.fault import HullFault
from generator.hull.shape import Shape
from generator.rounding import fixed

# The heights of the deck at side at some stations, which rise.
Deck = Callable[[Floats], Floats]

# A side that stands further in than 4 % of the breadth is a house or a coaming.
_AT_SIDE = 0.92
# No sheer is as steep as this.
_STEP = 0.2
# The points may stop short of either end by this part of the length.
_SHORT = 0.05
_BULWARK_M = 0.15


def through(points: Sequence[tuple[float, float]], *, fair: bool) -> Deck:
    x, z = np.array(sorted(points)).T
    if len(x) < 2 or not np.diff(x).all():
        raise HullFault("needs two or more points of the deck edge, each at a place of its own", key="deck_edge")

    def heights(stations: Floats) -> Floats:
        if max(x[0] - stations[0], stations[-1] - x[-1]) > _SHORT * np.ptp(stations):
            span = f"x = {fixed(x[0], 2)} m to {fixed(x[-1], 2)} m"
            raise HullFault(f"has a deck edge only from {span}; carry it to both perpendiculars", key="deck_edge")
        # A chord lies above a hollow sheer, and a fair curve may lie above a straight one. The lower is safe.
        both = (between(x, z[:, None], stations.clip(x[0], x[-1]), way)[:, 0] for way in (False, fair))
        lower: Floats = np.minimum(*both)
        return lower

    return heights


def top_edge(shape: Shape) -> Deck:
    return partial(_top_edge, shape)


def _top_edge(shape: Shape, stations: Floats) -> Floats:
    station, triangle, ends = shape.sections(stations)
    y, z, upward = np.abs(ends[..., Y]), ends[..., Z], shape.normals[triangle, Z]
    # A bulb may be wider than the deck above it.
    high = z.max(axis=1) > shape.box[1][Z] / 2
    widest, top = np.zeros(len(stations)), np.full(len(stations), -np.inf)
    np.maximum.at(widest, station[high], y[high].max(axis=1))
    at_side = y >= _AT_SIDE * widest[station, None]
    side = high & (upward < 0.7) & at_side.any(axis=1)
    np.maximum.at(top, station[side], np.where(at_side, z, -np.inf)[side].max(axis=1))
    spaced = np.diff(stations) * _STEP + 0.01
    if not np.isfinite(top).all() or (np.abs(np.diff(top)) > spaced).any():
        at = np.isinf(top).argmax() if np.isinf(top).any() else (np.abs(np.diff(top)) - spaced).argmax()
        raise _not_the_deck(f"a step in its top edge near x = {fixed(stations[at], 1)} m, as at a forecastle")
    # An upward face below the edge and just inside it is the true deck, behind a bulwark.
    inside = np.ptp(np.sign(ends[..., Y] - 0.9 * widest[station, None]), axis=1) > 0
    deck = high & (upward > 0.9) & inside
    highest = np.full(len(stations), -np.inf)
    np.maximum.at(highest, station[deck], z[deck].max(axis=1))
    if (behind := np.isfinite(highest) & (highest < top - _BULWARK_M)).any():
        raise _not_the_deck(f"a deck below its top edge at x = {fixed(stations[behind][0], 1)} m, as behind a bulwark")
    return top


def _not_the_deck(what: str) -> HullFault:
    return HullFault(f"has {what}; list the freeboard deck's points in place of `top`", key="deck_edge")
