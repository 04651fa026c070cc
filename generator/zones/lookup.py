"""Which line applies at a position on a day. The site's lookup.js does the same from the same data."""

import math
from dataclasses import dataclass, replace
from datetime import date
from functools import cache

from generator.zones.annex import SEASONS, SMALL_SHIP_M, Area, Position, Season, annex
from generator.zones.mercator import Point, encloses, miles_apart, project, sides

NEAR_A_LINE = "The position is on or near a boundary, so the greater freeboard is taken."
_NO_LENGTH = "Her length is not known, so the greater freeboard is taken: that of a ship of 100 m or less."
_US_LENGTH = "The US text (46 CFR 42.30) ends the small ships at 328 ft, which is 99.97 m, and she is longer."
_US_SMALL_SHIP_M = 328 * 0.3048


@dataclass(frozen=True)
class Answer:
    line: Season
    zone: str
    clause: str
    # The zone's whole year, in words.
    season: str
    # The answers on the other side of a boundary that is near. None has a greater freeboard.
    others: "tuple[Answer, ...]" = ()
    notes: tuple[str, ...] = ()


def zone_at(latitude: float, longitude: float, day: date, length_m: float | None) -> Answer:
    """The load line that applies. Degrees are positive north and east; an unknown length takes the greater freeboard.

    Raises ValueError for a position that is not on the globe, or a length that is not above nought.
    """
    if not (abs(latitude) <= 90 and abs(longitude) <= 360):
        raise ValueError(f"{latitude}, {longitude} is not a position; give latitude, then longitude, in degrees")
    if length_m is not None and not 0 < length_m < math.inf:
        raise ValueError(f"{length_m} is not a ship's length; give metres, or None if it is not known")
    areas, notes = areas_at((latitude, longitude))
    small = length_m is None or length_m <= SMALL_SHIP_M
    first, *others = _answers(areas, day, small)
    if small and first.line != _answers(areas, day, small=False)[0].line:
        notes += [_NO_LENGTH] if length_m is None else [_US_LENGTH] * (length_m > _US_SMALL_SHIP_M)
    return replace(first, others=tuple(others), notes=tuple(notes))


def areas_at(position: Position) -> tuple[list[Area], list[str]]:
    """The area that holds a position, then those across any boundary near it; and what must be said of the place."""
    # Short of the pole, where the boundaries end.
    latitude = max(-89.99, min(89.99, position[0]))
    point = project((latitude, (position[1] + 180) % 360 - 180))
    degrees_a_mile = 1 / (60 * math.cos(math.radians(latitude)))
    keys, notes = [_holder(point)], []
    for area, ring in _rings():
        for index, leg in enumerate(area.legs):
            beside = sides(ring[index - 1], ring[index], point, leg.miles * degrees_a_mile) if leg.miles else []
            if len(set(across := [_holder(each) for each in beside])) > 1:
                keys += across
                notes += [NEAR_A_LINE, leg.note]
    for port in annex().ports:
        if miles_apart(position, port.at) <= port.miles:
            keys += port.between
            notes += [NEAR_A_LINE, port.note]
    notes += [each.text for each in annex().remarks if encloses([project(corner) for corner in each.ring], point)]
    by_key = {area.key: area for area in annex().areas}
    return [by_key[key] for key in dict.fromkeys(keys)], [note for note in dict.fromkeys(notes) if note]


def _answers(areas: list[Area], day: date, small: bool) -> list[Answer]:
    """The greatest freeboard first."""
    answers = []
    for area in areas:
        line = area.line_on(day, small)
        answers.append(Answer(line, area.name, area.clause + "; Reg. 52" * (line == "WNA"), area.season_text(small)))
    return sorted(answers, key=lambda answer: -list(SEASONS).index(answer.line))


def _holder(point: Point) -> str:
    return next(area.key for area, ring in _rings() if not ring or encloses(ring, point))


@cache
def _rings() -> list[tuple[Area, list[Point]]]:
    return [(area, [project(corner) for corner in area.ring]) for area in annex().areas]
