"""A ship's numbers and year of build, and an authority's initials."""

import re

from generator.reading.dates import YEARS
from generator.reading.scalars import read_line, read_whole, read_word
from generator.reading.spelling import Unreadable, shown


def read_imo(text: str) -> str:
    """The seven digits. The last is the sum of the others, weighted 7 down to 2, modulo 10."""
    found = re.fullmatch(r"(?:imo(?:no|number)?[:#]?)?([0-9]{7})", read_word(text))
    if not found:
        raise Unreadable(f"`{shown(text)}` is not an IMO number; write its seven digits, or leave the key out")
    digits = found[1]
    check = sum(int(digit) * weight for digit, weight in zip(digits, range(7, 1, -1), strict=False)) % 10
    if check != int(digits[-1]):
        raise Unreadable(
            f"`{digits}` has a wrong check digit: its first six digits give {check}, not {digits[-1]}; "
            "copy the number again from the ship's papers"
        )
    return digits


def read_mmsi(text: str) -> str:
    found = re.fullmatch(r"(?:mmsi[:#]?)?([0-9]{9})", read_word(text))
    if not found:
        raise Unreadable(f"`{shown(text)}` is not an MMSI; write its nine digits, or leave the key out")
    return found[1]


def read_year(text: str) -> int:
    if (year := read_whole(text)) not in YEARS:
        raise Unreadable(f"`{shown(text)}` is not a likely year; write its four digits")
    return year


def read_initials(text: str) -> str:
    initials = re.sub(r"[ .-]", "", read_line(text)).upper()
    if not re.fullmatch("[A-Z0-9ÆØÅ]{1,4}", initials):
        raise Unreadable(
            f"`{shown(text)}` cannot be marked beside the ring; write one to four of A to Z, Æ, Ø, Å and 0 to 9"
        )
    return initials
