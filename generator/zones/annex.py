"""Annex II as `annex_ii.toml` holds it."""

import tomllib
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, Literal

Season = Literal["T", "S", "W", "WNA"]
# Latitude and longitude, in degrees.
Position = tuple[float, float]
# First and last day, each as `MM-DD`.
Period = tuple[str, str]

# From the least freeboard to the greatest.
SEASONS: dict[Season, str] = {"T": "Tropical", "S": "Summer", "W": "Winter", "WNA": "Winter North Atlantic"}
SMALL_SHIP_M = 100
# Not the calendar module's, which follow the locale.
_MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip


@dataclass(frozen=True)
class Leg:
    """A rhumb line. Within `miles` of it both sides count; with none, it only closes the ring."""

    start: Position
    end: Position
    miles: float
    note: str = ""


@dataclass(frozen=True)
class Area:
    key: str
    name: str
    clause: str
    # In season. `WNA` is Winter, in the part of the North Atlantic that Reg. 52 defines.
    line: Season
    seasons: list[Period]
    small_seasons: list[Period]
    legs: list[Leg]
    labels: list[Position]

    @property
    def ring(self) -> list[Position]:
        return [leg.end for leg in self.legs]

    def periods(self, small: bool) -> list[Period]:
        return self.small_seasons if small else self.seasons

    def line_in_season(self, small: bool) -> Season:
        return "W" if self.line == "WNA" and not small else self.line

    def line_on(self, day: date, small: bool) -> Season:
        today = f"{day.month:02}-{day.day:02}"
        within = (
            first <= today <= last if first <= last else today >= first or today <= last
            for first, last in self.periods(small)
        )
        return self.line_in_season(small) if any(within) else "S"

    def season_text(self, small: bool) -> str:
        periods, title = self.periods(small), SEASONS[self.line_in_season(small)]
        if not periods or tuple(periods[0]) == ("01-01", "12-31"):
            return f"{title if periods else 'Summer'} all year"
        days = " and ".join(f"{_day_text(first)} to {_day_text(last)}" for first, last in periods)
        return f"{title} from {days}; otherwise Summer"


@dataclass(frozen=True)
class Port:
    name: str
    at: Position
    between: list[str]
    miles: float
    approach: float
    ours: bool = False

    @property
    def note(self) -> str:
        on = f"{self.name} is on the boundary{', by our reading' * self.ours}"
        return f"{on}. A ship there is in the zone from which she arrives, or into which she departs (Art. 11(2))."


@dataclass(frozen=True)
class Remark:
    text: str
    ring: list[Position]


@dataclass(frozen=True)
class Annex:
    # The first that holds a position is its area. The last has no boundary, and holds all the rest.
    areas: list[Area]
    ports: list[Port]
    remarks: list[Remark]


@cache
def annex() -> Annex:
    data = tomllib.loads(Path(__file__).with_name("annex_ii.toml").read_text(encoding="utf-8"))
    return Annex(
        [_area(data["ways"], **area) for area in data["areas"]],
        [Port(**port) for port in data["ports"]],
        [Remark(**remark) for remark in data["remarks"]],
    )


def _area(ways: dict[str, Any], boundary: list[dict[str, Any]], **keys: Any) -> Area:
    ends = [(point, ways[run["by"]]) for run in boundary for point in run["to"]]
    legs = [Leg(ends[index - 1][0], end, **way) for index, (end, way) in enumerate(ends)]
    return Area(legs=legs, **{"small_seasons": keys["seasons"]} | keys)


def _day_text(day: str) -> str:
    return "the end of February" if day == "02-29" else f"{int(day[3:])} {_MONTHS[int(day[:2]) - 1]}"
