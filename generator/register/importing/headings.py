"""What one heading means, and the unit that it gives."""

import re
from dataclasses import dataclass
from functools import lru_cache

from generator.reading.quantity import Quantity
from generator.reading.tables.headings import letters, measure_of, readings
from generator.register.importing.fields import field_of
from generator.register.importing.vocabulary import key_named, line_named

_LONGEST = 120
_DATE_FORM = re.compile(r"(?i)(?:dd?[./ -]m{1,3}|m{1,3}[./ -]dd?)[./ -]y+|y+[./-]mm[./-]dd|dmy|mdy")
# These name no one unit: the cells, or an option, must.
_NO_ONE_UNIT = re.compile(r"(?i)tons?|(ft|feet)[ ./,&-]*(and )?(in|ins|inches)\.?")
_PAIR = re.compile(r"([^/]+)/([^/]+)|([^(]+)\((.+)\)")


@dataclass(frozen=True)
class Meaning:
    key: str
    # For a date, the order of its parts.
    unit: str = ""
    loose: bool = False


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    for words, unit in readings(heading):
        if (named := key_named(letters(words))) and (fitted := fit(unit, named[0], words)) is not None:
            return Meaning(named[0], fitted, named[1])
    return None


def pair_in(heading: str) -> tuple[Meaning, Meaning] | None:
    """Two headings in one, as in `Flag / Port of registry` or `Name (IMO number)`."""
    found = _PAIR.fullmatch(heading) if len(heading) <= _LONGEST else None
    first, second = (meaning_of(each.strip()) for each in found.groups() if each) if found else (None, None)
    return (first, second) if first and second else None


@lru_cache(maxsize=256)
def line_in(heading: str) -> Meaning | None:
    """A line's name alone, which may head a freeboard, a draught or a deadweight."""
    for words, unit in readings(heading):
        if (mark := line_named(letters(words))) and (fitted := fit(unit, mark)) is not None:
            return Meaning(mark, fitted)
    return None


def unit_in(heading: str, key: str) -> str:
    return next(filter(None, (fit(unit, key, word) for word, unit in readings(heading))), "")


def fit(unit: str, key: str, word: str = "") -> str | None:
    """The unit as the reader spells it; None if it cannot be one for this key. `word` is the rest of the heading."""
    kind, word = field_of(key).kind, letters(word)
    if kind == "date" and _DATE_FORM.fullmatch(unit):
        return {"d": "day-first", "m": "month-first"}.get(unit[0].lower(), "")
    if not isinstance(kind, Quantity):
        return None if unit else ""
    unit = "" if _NO_ONE_UNIT.fullmatch(unit) else unit
    # `TPC` and `TPI` say what they are per. Tonnage is a volume, though it is often given as tonnes.
    if key == "tpc" and (not unit or measure_of(unit) == "mass"):
        if "tpi" in word:
            return f"{unit or 'LT'}/in"
        return f"{unit or 't'}/cm" if re.search("tpc|perc", word) else ""
    if key == "gross_tonnage" and measure_of(unit) == "mass":
        return ""
    return unit if not unit or measure_of(unit) == measure_of(kind.unit) else None


def doubt_about(heading: str) -> tuple[str, tuple[str, ...]]:
    """Why it is passed over, and the keys that it might be meant for."""
    word = letters(heading[:_LONGEST])
    if re.match("lbp|lpp|length(between|bp|pp)", word):
        return "may differ from the load line length", ("length",)
    if re.search("length|длина", word) or any(letters(name) == "l" for name, _ in readings(heading)):
        return "does not say which length", ("length", "length_overall")
    if re.search("draught|осадка", word):
        if re.search("winter|tropical|fresh|light|ballast|air", word):
            return "is not the summer draught", ()
        return "does not say which draught", ("extreme_draught", "moulded_draught")
    if line := line_in(heading):
        return "does not say that it is a freeboard", (line.key,)
    if "freeboard" in word and not re.search("light|ballast|deck", word):
        return "does not name a line known here", ("S",)
    return "is not a heading known here", ()
