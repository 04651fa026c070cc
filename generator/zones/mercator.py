"""Plane geometry on Mercator's chart, where a rhumb line is straight. Both axes are in degrees of longitude."""

import math
from collections.abc import Sequence

from generator.zones.annex import Position

Point = tuple[float, float]

# A boundary may run on past 180°, so a point is tried a turn of the globe to either side too.
TURNS = (0, 360, -360)
# The poles are infinitely far off.
_HIGHEST = 89.999
# Enough to be clear of a line, and of its ends: about a centimetre, and ten metres.
_ASIDE, _FROM_END = 1e-7, 1e-4


def project(position: Position) -> Point:
    latitude, longitude = position
    return longitude, math.degrees(math.asinh(math.tan(math.radians(max(-_HIGHEST, min(_HIGHEST, latitude))))))


def to_chart(point: Point) -> tuple[int, int]:
    """As the chart is drawn: in hundredths of a degree, with north up."""
    return round(100 * point[0]), round(-100 * point[1])


def encloses(ring: Sequence[Point], point: Point) -> bool:
    x, y = point
    crossings = [
        x1 + (y - y1) * (x2 - x1) / (y2 - y1)
        for (x1, y1), (x2, y2) in zip(ring, (*ring[1:], *ring[:1]), strict=True)
        if (y1 > y) != (y2 > y)
    ]
    return any(sum(crossing > x + turn for crossing in crossings) % 2 for turn in TURNS)


def sides(start: Point, end: Point, point: Point, reach: float) -> list[Point]:
    """A point on each side of a line, where it is nearest to `point`. None if it is out of reach."""
    length = math.dist(start, end)
    east, north = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    for turn in TURNS:
        x, y = point[0] + turn - start[0], point[1] - start[1]
        along = max(_FROM_END, min(length - _FROM_END, x * east + y * north))
        if math.hypot(x - along * east, y - along * north) <= reach:
            x, y = start[0] + along * east, start[1] + along * north
            return [(x - aside * north, y + aside * east) for aside in (_ASIDE, -_ASIDE)]
    return []


def miles_apart(one: Position, other: Position) -> float:
    """By plane sailing, which serves within a port's approaches."""
    east = ((one[1] - other[1] + 180) % 360 - 180) * math.cos(math.radians(other[0]))
    return 60 * math.hypot(one[0] - other[0], east)
