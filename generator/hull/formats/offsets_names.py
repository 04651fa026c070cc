"""The names of a grid's stations, waterlines and other columns, such as `FP`, `WL 1.5 m` and `Deck height`."""

import re
from contextlib import suppress

from generator.hull.fault import HullFault
from generator.hull.formats.offsets_sheet import Cell, Offsets, is_number
from generator.hull.settings import METRES_IN
from generator.reading.numerals import DecimalMarks
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import is_error
from generator.reading.tables.headings import is_unit


def _words(pattern: str) -> re.Pattern[str]:
    """It may stand next to a figure, as in `WL1`, but not next to a letter."""
    return re.compile(rf"(?i)(?<![^\W\d])(?:{pattern})(?![^\W\d])\.?")


WATERLINE = _words(r"[dl]?w[./]?l|water ?lines?|z|вл")
_BASELINE = _words(r"b[./]?l|base ?(?:line)?")
AFT, FORWARD = _words(r"a\.?p"), _words(r"f\.?p")
STATION = _words(rf"st[an]?|stations?|sections?|ord|fr|frames?|x|шп|{AFT.pattern[4:]}|{FORWARD.pattern[4:]}")
NUMBERING = _words("fr|frames?|no|nr|number|#")
POSITION = _words("x|pos|position|dist|distance|from")
NOT_A_WATERLINE = _words("st[an]?|stations?|sections?|ord|fr|frames?|no|nr|number|keel|profile|heights?")
DECK = _words("deck|dk|sheer")
NOT_HER_EDGE = _words("f(?:ore)?castle|fo'?c'?s'?le|poop|bulwark|rail|cl|cent(?:re|er)(?:line)?|camber|second|tween")
BREADTH, HEIGHT = _words("(?:half-?)?(?:breadth|beam|width)s?|hb|y"), _words("heights?|ht|z|above|depth|sheer")
_LENGTH = Quantity("m", "ft", -999, 999, finest=0.02)


def is_place(cell: str) -> bool:
    """Whether it may give a station or a waterline, or is a formula that should have."""
    return is_error(cell) or any(figure_in(cell, words) is not None for words in (WATERLINE, STATION))


def figure_in(text: str, words: re.Pattern[str]) -> str | None:
    """The figure in a name such as `WL 1.5 m`, with any unit. Empty for `FP` or `DWL`; None if it is no such name."""
    if is_number(text):
        return text
    if words is WATERLINE and _BASELINE.fullmatch(text):
        return "0"
    if AFT.fullmatch(text) or FORWARD.fullmatch(text):
        return "" if words is STATION else None
    if words is WATERLINE and re.fullmatch("(?i)[dl]wl", text):
        return ""
    # In `WL 2 (1.0 m)`, the first figure is only its name.
    parts = re.split(r"[()\[\]=@]", words.sub(" ", text).replace("#", " ").replace("_", " "))
    figures = [part for each in parts if (part := each.strip(" :"))]
    if figures[1:] and is_unit(figures[-1]):
        figures = [f"{figures[-2]} {figures[-1]}"]
    if figures and (is_number(figures[-1]) or _metres(figures[-1]) is not None):
        return figures[-1] if all(map(is_number, figures[:-1])) else None
    return None


def _metres(text: str) -> float | None:
    with suppress(Unreadable):
        return _LENGTH.read(text, None, DecimalMarks())
    return None


def place_of(table: Offsets, cell: Cell, words: re.Pattern[str], factor: float = 1) -> float:
    """A station's position or a waterline's height. NaN if it has only a name. `factor` is for a bare figure."""
    figure = figure_in(cell.text, words)
    if figure is None and type(cell.text) is str and cell.text[:1].isalpha() and not re.search("[0-9]", cell.text):
        remedy = (
            "write one, or remove a row of sums. Give one block of offsets, under one row of headings: that with the "
            "positions or the heights"
        )
        raise HullFault(f"has `{shown(cell.text)}`, which is not a number; {remedy}", line=cell.line)
    if figure is None or not figure or is_number(figure):
        return factor * table.value(cell if figure is None else Cell(cell.line, figure))
    table.hold_to_system(cell, figure)
    return round((_metres(figure) or 0) / METRES_IN[table.unit], 9)
