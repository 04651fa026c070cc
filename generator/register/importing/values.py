"""One cell's text, as fleet lists write it. The vessel reader's own functions read it."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from generator.reading.dates import EitherOrder, read_date
from generator.reading.numerals import plain_forms
from generator.reading.scalars import read_choice, read_flag, read_line, read_prose
from generator.reading.spelling import Unreadable, shown
from generator.reading.spreadsheet import Doubtful, Numeric
from generator.register.importing.vocabulary import letters
from generator.rules.shared.registry import FOLDERS
from generator.vessel_file.identifiers import read_imo, read_mmsi, read_year

RULES_TYPE = re.compile(r"(?:type )?[\"'‘“]?(A|B|C|B[ -]?60|B[ -]?100)[\"'’”]?", re.IGNORECASE)

_BLANK = re.compile(
    r"[-–—?.+ ]*|#?n[./]? ?a\.?|not (applicable|available|known|assigned)|none|nil|null|nan|tb[acd]|unknown|\\n",
    re.IGNORECASE,
)
_BARE = re.compile(r"\+?(?:[0-9.,/ _-]|'(?=[0-9]{3})|(?<=[0-9])[eE][-+]?[0-9])+")
_PAIR = re.compile(r"(.*?) / (.*)|([^/]*)/([^/]*)|(.*?) ?\(([^()]*)\)")
_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|#+)")
# What keeps a spreadsheet from taking digits for a number.
_GUARDED = re.compile(r"""="(.*)"|'([0-9]+)""")
_AS_NUMBER = re.compile(r"[0-9]+(?=[.,]00?$)|[0-9]{1,3}(?:([,.' ])[0-9]{3})(?:\1[0-9]{3})+$")
_EDITION = re.compile("(?:i?c?llc?|loadlines?)?(?:(?:19)?66)??(?:19|20)?(66|88|05)(?:protocol|convention)?")
_EDITIONS = {"66": "icll-1966", "88": "icll-1988", "05": "icll-2005"}


@lru_cache(maxsize=4096)
def is_blank(cell: str) -> bool:
    return bool(_BLANK.fullmatch(cell))


def is_bare(cell: str) -> bool:
    """A figure without a unit."""
    return not cell.unit if isinstance(cell, Numeric) else bool(_BARE.fullmatch(plain_forms(cell)))


def halves(cell: str) -> tuple[str, str]:
    """The two values of `Hong Kong / Hong Kong` or `Citron (9380362)`."""
    if isinstance(cell, Doubtful) or is_blank(cell):
        return cell, cell
    if found := _PAIR.fullmatch(cell):
        first, second = (each.strip() for each in found.groups() if each is not None)
        return first, second
    return cell, Doubtful(cell, f"`{shown(cell)}` is one value, where the heading has two; write `N/A` for the other")


def trusted(cell: str) -> str:
    if isinstance(cell, Doubtful):
        raise Unreadable(cell.problem)
    if cell[0] not in "#='":
        return cell
    if _ERROR.fullmatch(cell):
        raise Unreadable(f"`{cell}` is a spreadsheet's error, not a value; correct it")
    return found[1] or found[2] or "" if (found := _GUARDED.fullmatch(cell)) else cell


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
