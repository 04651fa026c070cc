"""Dates in their usual spellings. One that can be read two ways is refused."""

import datetime
import re

from generator.reading.numerals import plain_forms
from generator.reading.spelling import Unreadable, shown

_MONTHS = (
    "january januar", "february februar", "march mars", "april", "may mai", "june juni", "july juli", "august",
    "september", "october oktober", "november", "december desember",
)  # fmt: skip
YEARS = range(1800, 2200)
ORDERS = ("day-first", "month-first")
_LONGEST = 60
# A weekday, a time of day and the endings of ordinals say nothing more about the date.
_IDLE = re.compile(
    r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*"
    r"|(?:t|,? )[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)? ?(?:[ap]m|z|utc|[-+][0-9]{2}:?[0-9]{2})?$"
    r"|(?<=[0-9])(?:st|nd|rd|th)\b|\bof\b"
)
_PARTS = re.compile(r"[0-9]+|[^0-9 ,./'年月日-]+")


class EitherOrder(Unreadable):
    """A date that is good with its day first, and with its month first."""

    def __init__(self, message: str, readings: list[datetime.date]) -> None:
        super().__init__(message)
        self.readings = dict(zip(ORDERS, readings, strict=True))


def read_date(text: str) -> datetime.date:
    written, parts = f"`{shown(text)}`", _parts(text)
    if len(parts) != 3:
        raise Unreadable(f"{written} is not a date with a day, a month and a year; write it as `2019-03-14`")
    if not any(re.fullmatch("[0-9]{4}", part) for part in parts):
        raise Unreadable(f"{written} has no year of four digits, so it can be read two ways; write it as `2019-03-14`")
    dates = list(dict.fromkeys(date for order in _orders(parts) if (date := _date(*order))))
    if not dates:
        raise Unreadable(f"{written} is not a day in the calendar; write year, month and day, as in `2019-03-14`")
    if len(dates) > 1:
        advice = f"write `{min(dates)}` or `{max(dates)}`"
        raise EitherOrder(f"{written} can be read two ways, day first or month first; {advice}", dates)
    if dates[0].year not in YEARS:
        raise Unreadable(f"{written} is not between the years {YEARS[0]} and {YEARS[-1]}; check the year")
    return dates[0]


def order_shown(text: str) -> str | None:
    """Which of ORDERS its writer uses, if it is all in figures and can be read in only one."""
    parts = _parts(text)
    if len(parts) != 3 or not all(map(str.isdigit, parts)) or len(parts[0]) > 2:
        return None
    possible = [name for name, order in zip(ORDERS, _orders(parts), strict=True) if _date(*order)]
    return possible[0] if len(possible) == 1 else None


def _parts(text: str) -> list[str]:
    parts = _PARTS.findall(_IDLE.sub(" ", plain_forms(text).lower())) if len(text) <= _LONGEST else []
    if len(parts) == 1 and re.fullmatch("[0-9]{8}", parts[0]):
        return [parts[0][:4], parts[0][4:6], parts[0][6:]]
    return parts


def _orders(parts: list[str]) -> list[tuple[str, str, str]]:
    """Each year, month and day that the parts could be."""
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        return [(first, second, third)]
    return [(third, second, first), (third, first, second)]


def _date(year: str, month: str, day: str) -> datetime.date | None:
    named = (
        number
        for number, names in enumerate(_MONTHS, 1)
        if len(month) >= 3 and any(name.startswith(month) for name in names.split())
    )
    try:
        return datetime.date(int(year), next(named, 0) or int(month), int(day))
    except (ValueError, OverflowError):
        return None
