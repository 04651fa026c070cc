"""Finds the deck at side in a section, behind any bulwark and beyond any rounded gunwale."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from generator.hull.arrays import Flags, Floats, Y, Z
from generator.hull.deck.model import BAYS
from generator.hull.fault import HullFault
from generator.hull.shape import HAIR, Shape
from generator.hull.strakes import Strake, shell_at, strakes

_SAMPLES = 200
# Slopes athwartships: the most that camber has, and the most that a gunwale has before it is the side.
_CAMBER, _GUNWALE = 0.2, 3
# A bulwark or cargo rail is no wider than this part of the breadth.
_RAIL_WIDTH = 0.125
# Nor is it higher than this, or than this part of the depth.
_RAIL_M, _RAIL_HEIGHT = 3.5, 0.75
# No deck is crowned by more than this part of the breadth.
_CROWN = 0.04
# A side deck under a roof is at least this wide, and has this much room above it.
_SIDE_DECK_M, _HEADROOM_M = 0.4, 1.5
LOWER_M = 0.02


class AtSide(NamedTuple):
    """What one section shows. Heights are NaN where there is no hull."""

    # The deck at side; without a deck, the top of the shell.
    deck: float = np.nan
    half_breadth: float = 0
    # The top of what stands at the side, such as a bulwark.
    rim: float = np.nan
    # The floor of a well between the side decks; without one, the deck.
    floor: float = np.nan
    decked: float = False
    gunwale: float = 0
    gunwale_area: float = 0
    # In a narrow section, how far the deck falls below `deck` on its way to the side. It is camber or a gunwale.
    fall: float = 0
    # How far under `deck` something else lies that may be the deck.
    other_deck: float = 0


@dataclass(frozen=True)
class _Top:
    """A half section as seen from above, at even steps from the side to the centreline."""

    y: Floats
    z: Floats
    # The rise for each metre outboard.
    slope: Floats
    upward: Flags
    # The lower end of the straight piece that is seen.
    foot: Floats

    @classmethod
    def of(cls, pieces: Floats, upward: Flags, bands: list[Strake]) -> "_Top":
        y = pieces[..., 0].max() * (1 - (np.arange(_SAMPLES) + 0.5) / _SAMPLES)
        (y0, z0), (y1, z1) = pieces.transpose(1, 2, 0)
        run = np.where(y0 == y1, 1e-30, y1 - y0)
        share = (y[:, None] - y0) / run
        heights = np.where((share >= 0) & (share <= 1), z0 + share * (z1 - z0), -1e9)
        highest, z = heights.argmax(axis=1), heights.max(axis=1)
        seen = upward[highest] & (z > -1e9)
        for band in bands:
            seen &= ~((y > band.shell) & (band.low <= z) & (z <= band.high))
        return cls(y, z, ((z1 - z0) / run)[highest], seen, np.minimum(z0, z1)[highest])

    @property
    def step(self) -> float:
        return float(self.y[0] - self.y[1])

    def flats(self) -> list[range]:
        """The unbroken stretches that are as level as a deck, from the side."""
        level = self.upward & (np.abs(self.slope) <= _CAMBER)
        joined = level[1:] & level[:-1] & (np.abs(np.diff(self.z)) <= _CAMBER * self.step + 0.002)
        firsts, lasts = (np.flatnonzero(level & ~each) for each in (np.r_[False, joined], np.r_[joined, False]))
        return [range(first, last + 1) for first, last in zip(firsts, lasts, strict=True)]


@lru_cache(maxsize=4)
def along(shape: Shape, aft: float, fore: float) -> tuple[AtSide, ...]:
    """What the lower side shows at each station between two perpendiculars.

    A section that cuts only a bulb, a rudder or a stem, beyond the ends of the deck, counts as no hull.
    """
    x = np.linspace(aft, fore, BAYS + 1)
    sections = _between_drawn(shape, x) if shape.drawn_sections else _at_stations(shape, x)
    if not np.median([each.gunwale_area for each in sections]):
        # Her gunwale is angular, so what looks like a rounded one at her ends is a steep camber.
        sections = [each._replace(deck=each.deck - each.fall) for each in sections]
    heights = np.array([each.deck for each in sections])
    if np.isnan(heights).all():
        raise HullFault("has no section between her perpendiculars; check her length and `rudder_stock`")
    bay = (fore - aft) / BAYS
    first, last = _deck_begins(heights, bay), BAYS - _deck_begins(heights[::-1], bay)
    return tuple(each if first <= at <= last else AtSide() for at, each in enumerate(sections))


def _deck_begins(heights: Floats, bay: float) -> int:
    """The first station that cuts the deck, and not a bulb or a stem that leans back."""
    first = int((heights >= 0.6 * np.nanpercentile(heights.clip(0), 25)).argmax())
    leaning = int((np.diff(heights[first : first + BAYS // 20 + 1]) > bay / 2).argmin())
    # The next station may still lie on the stem, just short of the deck.
    return first + leaning + (leaning > 0)


def _between_drawn(shape: Shape, x: Floats) -> list[AtSide]:
    """The lofted surface does not join a bulwark or a camber truly, so the file's own sections are read and joined."""
    drawn = np.array(shape.drawn_sections)
    bays = np.searchsorted(drawn, x).clip(1, len(drawn) - 1)
    places = np.unique(np.r_[drawn[bays - 1] + HAIR, drawn[bays] - HAIR])
    columns = np.array(_at_stations(shape, places), dtype=float).T
    sections = [AtSide(*row) for row in np.array([np.interp(x, places, column) for column in columns]).T.tolist()]
    # Where the deck ends between two sections, only the surface shows the place.
    ends = [np.interp(drawn[bays + side] + way * HAIR, places, columns[0]) for side, way in ((-1, 1), (0, -1))]
    broken = np.flatnonzero(~(np.minimum(*ends) > 0.6 * np.maximum(*ends)))
    for at, section in zip(broken, _at_stations(shape, x[broken]), strict=True):
        sections[at] = section
    return sections


def _at_stations(shape: Shape, stations: Floats) -> list[AtSide]:
    found = shape.sections(stations)
    pieces, upward = found.ends[..., (Y, Z)], shape.normals[found.triangle, Z] > 0
    sections = []
    for station in range(len(stations)):
        here, halves = np.flatnonzero(found.plane == station), []
        for way in (1, -1):
            own = here[(way * pieces[here, :, 0]).max(axis=1) > 1e-9]
            if len(own) and np.ptp(pieces[own][..., 1]) > 1e-9:
                halves.append((pieces[own] * (way, 1), upward[own]))
        if len(halves) == 2 and _alike(halves[0][0], halves[1][0]):
            halves.pop()
        sides = (_at_side(*half, shape.size[Y], grid=bool(shape.stations)) for half in halves)
        sections.append(min(sides, key=lambda side: side.deck, default=AtSide()))
    return sections


def _alike(one: Floats, other: Floats) -> bool:
    """Whether two half sections have the same corners."""
    corners = [set(map(tuple, half.clip((0, -np.inf)).round(4).reshape(-1, 2).tolist())) for half in (one, other)]
    return corners[0] == corners[1]


def _at_side(pieces: Floats, upward: Flags, breadth: float, *, grid: bool) -> AtSide:
    bands = strakes(pieces)
    top = _Top.of(pieces, upward, bands)
    rim = _top_of_shell(pieces, bands)
    flats = top.flats()
    while flats and _is_bulge(top, flats[0], pieces[~upward], rim, breadth):
        flats.pop(0)
    # An undecked shell may have a house inboard of it.
    if not flats or (top.z[flats[0][0]] > rim + LOWER_M and not top.upward[: max(flats[0][0], 1)].any()):
        fall = _fall(top, _SAMPLES // 2, rim, breadth)
        other = _other_deck(top, pieces, upward, bands, rim, breadth)
        return AtSide(rim, shell_at(pieces, bands, rim - fall - HAIR), rim, rim, fall=fall, other_deck=other)
    deck, floor = flats[0], np.inf
    for flat in flats[1:]:
        height, drop = top.z[flat[0]], top.z[deck[0]] - top.z[flat[0]]
        if drop < LOWER_M or len(flat) < 3:
            continue
        from_side = shell_at(pieces, bands, height + drop / 2) - top.y[flat[0]]
        if from_side <= _RAIL_WIDTH * breadth and drop <= min(_RAIL_M, _RAIL_HEIGHT * height):
            deck = flat
        else:
            floor = min(floor, height)
    if grid and top.z[deck[0]] > top.z[0] and top.upward[0]:
        # Above its last half-breadth a grid closes to the centreline. That is no gunwale, and no deck.
        return AtSide(top.z[0], top.y[0], rim, top.z[0])
    height, side, gunwale, area = _carried_to_side(top, deck, pieces, bands)
    rim = max(height, float(pieces[..., 1][pieces[..., 0] >= top.y[deck[0]]].max(initial=height)))
    if fall := _fall(top, deck[0], height, breadth):
        side = max(side, shell_at(pieces, bands, height - fall - HAIR))
    # A well's floor is judged by itself.
    other = _other_deck(top, pieces, upward, bands, height, breadth) if floor > height else 0
    return AtSide(height, side, rim, min(height, floor), True, gunwale, area, fall, other)


def _other_deck(top: _Top, pieces: Floats, upward: Flags, bands: list[Strake], height: float, breadth: float) -> float:
    """How far under `height` lies a side deck that a roof overhangs, or the middle of a top that falls inboard."""
    lowest = min(height, top.z[-1]) if top.upward[-1] else height
    tops = pieces[upward]
    outer, z = tops[..., 0].max(axis=1), tops[..., 1].min(axis=1)
    level = np.ptp(tops[..., 1], axis=1) <= _CAMBER * np.ptp(tops[..., 0], axis=1)
    roofed = np.interp(outer, top.y[::-1], top.z[::-1]) > z + _HEADROOM_M
    # Lower down or further in, it is a submerged hull or a bulb.
    likely = level & roofed & (z > height / 3) & (outer > (0.5 - _RAIL_WIDTH) * breadth)
    for at in np.flatnonzero(likely & (z < lowest)):
        # A deck within the shell is not open at the side.
        above = (shell_at(pieces, bands, z[at] + share * _HEADROOM_M) for share in (0.5, 1))
        if min(above) < min(outer[at], shell_at(pieces, bands, z[at] - LOWER_M)) - _SIDE_DECK_M:
            lowest = min(lowest, z[at])
    return float(height - lowest)


def _fall(top: _Top, at: int, height: float, breadth: float) -> float:
    """How far a narrow section's top falls below `height`, from the sample `at` out to the side or the bulwark.

    A deck that keeps its crown toward the stem grows too steep to be told from a gunwale by its slope.
    """
    if top.y[0] > breadth / 4 or not top.upward[at]:
        return 0
    # An upright drop, as to belting, ends the deck.
    most = 0.002 - top.step * np.minimum(top.slope[1:], top.slope[:-1])
    while at and top.upward[at - 1] and 0 <= top.z[at] - top.z[at - 1] <= most[at - 1]:
        at -= 1
    fall = height - float(top.foot[at])
    return fall if top.slope[at] < 0 and 0 < fall <= _CROWN * breadth else 0


def _is_bulge(top: _Top, flat: range, undersides: Floats, rim: float, breadth: float) -> bool:
    """Whether a low flat is the top of a bulb, a blister or a submerged hull, and not a deck beside a house."""
    height = top.z[flat[0]]
    if top.z[flat[-1] :].max() < height + LOWER_M or top.z[: flat[0] + 1].max() > height + LOWER_M:
        return False
    if height > rim / 2:
        # At the very stem there is no room for a house, so it is belting.
        return bool(top.y[0] < breadth / 50)
    overhang = np.ptp(undersides[undersides[..., 1].min(axis=1) > height + HAIR][..., 0], axis=1).sum()
    return bool(top.y[0] < breadth / 5 or top.y[0] - top.y[flat[-1]] < 0.04 * breadth or overhang > top.y[0] / 4)


def _top_of_shell(pieces: Floats, bands: list[Strake]) -> float:
    """The highest point near the side, in the upper half of the section."""
    y, z = pieces.reshape(-1, 2).T
    for band in bands:
        y = np.where((band.low <= z) & (z <= band.high), y.clip(max=band.shell), y)
    high = z >= (z.min() + z.max()) / 2
    return float(z[high & (y >= 0.7 * y[high].max())].max())


def _carried_to_side(top: _Top, flat: range, pieces: Floats, bands: list[Strake]) -> tuple[float, float, float, float]:
    """Where the deck's line meets the side's: its height and half-breadth; then the gunwale's width and lost area."""
    end = flat[0]
    while end and top.upward[end - 1] and 0 <= top.z[end] - top.z[end - 1] <= _GUNWALE * top.step:
        end -= 1
    # A gunwale turns much faster than camber does. One of its facets may be half as wide as its steep part.
    reach = min(max(_SAMPLES // 16, (flat[0] - end) * 2 // 3), len(flat) // 2)
    start = next(at for at in flat if abs(top.slope[at] - top.slope[min(at + reach, flat[-1])]) < 0.03)
    drop = top.z[start] - top.z[end]
    side = max(top.y[end], shell_at(pieces, bands, top.z[end] - 0.6 * drop - _CAMBER * top.step / 2 - HAIR))
    gap = side - top.y[start]
    rise = top.slope[start] * gap
    if flat[-1] - start > 10 and gap > 2 * top.step:
        y, z = top.y[start : flat[-1] + 1] - top.y[start], top.z[start : flat[-1] + 1] - top.z[start]
        camber = np.polyfit(y, z, 2)
        if np.abs(np.polyval(camber, y) - z).max() < 0.006:
            rise = min(rise, np.polyval(camber, gap))
    height = float(top.z[start] + rise)
    if end == start:
        return height, float(side), 0, 0
    line = top.z[start] + rise * (top.y[end:start] - top.y[start]) / gap
    # The strip between the last sample and the side is as deep as the gunwale is wide, at most.
    area = (line - top.z[end:start]).sum() * top.step + (side - top.y[end] - top.step / 2) * 1.25 * drop
    return height, float(side), float(gap), float(area)
