"""What one heading means, and the unit that it gives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from generator.reading.numerals import plain_forms
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.reading.unit_names import unit_named
from generator.register.importing.fields import field_of
from generator.register.importing.vocabulary import key_named, letters, line_named

_LONGEST = 120
_FOOTNOTE = re.compile(r"[*†‡¹²³⁴]+|[(\[][0-9][)\]]|:$|(?<=_)dimensions$", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_DATE_FORM = re.compile(r"(?i)(?:dd?[./ -]m{1,3}|m{1,3}[./ -]dd?)[./ -]y+|y+[./-]mm[./-]dd|dmy|mdy")
# These name no one unit: the cells, or an option, must.
_NO_ONE_UNIT = re.compile(r"(?i)tons?|(ft|feet)[ ./,&-]*(and )?(in|ins|inches)\.?")
_SHORT_UNIT = re.compile("mm?", re.IGNORECASE)
_CYRILLIC_UNITS = {"м": "m", "мм": "mm", "см": "cm", "т": "t"}
_PAIR = re.compile(r"([^/]+)/([^/]+)|([^(]+)\((.+)\)")


@dataclass(frozen=True)
class Meaning:
    key: str
    # For a date, the order of its parts.
    unit: str = ""
    loose: bool = False


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    for word, unit in readings(heading):
        if (named := key_named(word)) and (fitted := fit(unit, named[0], word)) is not None:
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
    for word, unit in readings(heading):
        if (mark := line_named(word)) and (fitted := fit(unit, mark, word)) is not None:
            return Meaning(mark, fitted)
    return None


def is_called(heading: str, name: str) -> bool:
    """In any spelling, with its unit or without."""
    names = (word for word, unit in readings(heading) if not measure_of(unit).startswith("?"))
    return not name.startswith("@") and letters(name) in filter(None, (letters(heading), *names))


def unit_in(heading: str, key: str) -> str:
    return next(filter(None, (fit(unit, key, word) for word, unit in readings(heading))), "")


def readings(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to part it into a name and what may be a unit: `Draft (m)`, `draught_m`, `FWA in mm`."""
    if len(heading) > _LONGEST:
        return
    heading = _FOOTNOTE.sub("", plain_forms(heading))
    for found in _BRACKETED.finditer(heading):
        yield letters(heading.replace(found[0], "")), found[1].strip()
    words = re.sub(r"[_,()\[\]]", " ", heading).split()
    # Such a unit is never run together with its neighbour: `m m` is not `mm`, nor `m S` the midsummer line.
    if units := {word.lower() for word in words if _SHORT_UNIT.fullmatch(word)}:
        if len(units) == 1:
            yield letters("".join(word for word in words if word.lower() not in units | {"in"})), units.pop()
        return
    yield letters(heading), ""
    # A unit may be given twice, in the heading and again under it.
    words = [word for word, _ in groupby(words)]
    for count in range(len(words) - 1, 0, -1):
        yield letters("".join(words[:count])), " ".join(words[count:])


def fit(unit: str, key: str, word: str = "") -> str | None:
    """The unit as the reader spells it; None if it cannot be one for this key. `word` is the rest of the heading."""
    kind, unit = field_of(key).kind, re.sub(r"(?i)^(in|/) (?=\S)", "", unit)
    unit = _CYRILLIC_UNITS.get(unit, unit)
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


def measure_of(unit: str) -> str:
    try:
        return unit_named(unit).measure
    except Unreadable:
        return "?"


def doubt_about(heading: str) -> tuple[str, tuple[str, ...]]:
    """Why it is passed over, and the keys that it might be meant for."""
    word = letters(heading[:_LONGEST])
    if re.match("lbp|lpp|length(between|bp|pp)", word):
        return "may differ from the load line length", ("length",)
    if re.search("length|длина", word) or any(name == "l" for name, _ in readings(heading)):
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
