"""One cell's text, as fleet lists write it. The vessel reader's own functions read it."""

import re
from collections.abc import Callable
from contextlib import suppress

from generator.reading.dates import EitherOrder, read_date
from generator.reading.scalars import read_choice, read_flag, read_line, read_prose
from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import Doubtful, is_blank
from generator.reading.tables.headings import letters
from generator.rules.shared.registry import FOLDERS
from generator.vessel_file.identifiers import read_imo, read_mmsi, read_year

RULES_TYPE = re.compile(r"(?:type )?[\"'‘“]?(A|B|C|B[ -]?60|B[ -]?100)[\"'’”]?", re.IGNORECASE)

# The slash of `A/S` or `M/V` parts nothing.
_PAIR = re.compile(r"(.*?) / (.*)|(?!.*\b\w/\w\b)([^/]*)/([^/]*)|(.*?) ?\(([^()]*)\)")
_AS_NUMBER = re.compile(r"[0-9]+(?=[.,]00?$)|[0-9]{1,3}(?:([,.' ])[0-9]{3})(?:\1[0-9]{3})+$")
_EDITION = re.compile("(?:i?c?llc?|loadlines?)?(?:(?:19)?66)??(?:19|20)?(66|88|05)(?:protocol|convention)?")
_EDITIONS = {"66": "icll-1966", "88": "icll-1988", "05": "icll-2005"}


def halves(cell: str) -> tuple[str, str]:
    """The two values of `Hong Kong / Hong Kong` or `Citron (9380362)`."""
    if isinstance(cell, Doubtful) or is_blank(cell):
        return cell, cell
    if found := _PAIR.fullmatch(cell):
        first, second = (each.strip() for each in found.groups() if each is not None)
        return first, second
    return cell, Doubtful(cell, f"`{shown(cell)}` is one value, where the heading has two; write `N/A` for the other")


def is_imo(cell: str) -> bool:
    """Whether it is an IMO number, with the right check digit."""
    with suppress(Unreadable):
        return bool(READERS["imo"](cell))
    return False


def _number(read: Callable[[str], str]) -> Callable[[str], str | None]:
    """A number that names her, which a spreadsheet may have taken for a quantity. Zeros stand for none."""

    def number(text: str) -> str | None:
        if re.fullmatch(r"[0-9][.,][0-9]+E\+[0-9]+", text):
            raise Unreadable(f"`{text}` has been rounded by a spreadsheet; type it again, as text")
        digits = re.sub(r"\D", "", found[0]) if (found := _AS_NUMBER.match(text)) else text
        return read(digits) if digits.strip("0") else None

    return number


def _year(text: str) -> int | None:
    """The year alone, or that of a day or a month."""
    text = re.sub("^([12])[,.' ]([0-9]{3})$", r"\1\2", text)
    for date in () if text.isdigit() else (text, f"{text}-28", f"28 {text}"):
        with suppress(Unreadable):
            try:
                return read_date(date).year
            except EitherOrder as either:
                return either.readings["day-first"].year
    return read_year(text) if text.strip("0") else None


def _rules(text: str) -> str:
    found = _EDITION.fullmatch(letters(text))
    return _EDITIONS[found[1]] if found else read_choice(text, {name: name for name in FOLDERS})


def _type(text: str) -> str:
    found = RULES_TYPE.fullmatch(text)
    return re.sub("(?<=B)[ -]?(?=[0-9])", "-", found[1].upper()) if found else read_line(text)


READERS: dict[str, Callable[[str], object]] = {
    "imo": _number(read_imo),
    "mmsi": _number(read_mmsi),
    "official_number": _number(read_line),
    "year_built": _year,
    "rules": _rules,
    "type": _type,
    "in_force": read_flag,
    **dict.fromkeys(("notes", "certificate_details", "exemption_details"), read_prose),
}
