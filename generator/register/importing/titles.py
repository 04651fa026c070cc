"""What the words around the headings say of a column: a heading over several, or a title that gives a unit."""

import re
from collections.abc import Sequence

from generator.reading.quantity import Quantity
from generator.reading.tables.cells import Row
from generator.reading.tables.headings import is_unit, measure_of, stacked
from generator.reading.tables.remarks import LENGTHS, WEIGHTS, unit_stated
from generator.register.importing.fields import FREEBOARD, field_of

# An upper heading of these words only sorts her own particulars, and changes the meaning of none.
_NEUTRAL = re.compile(
    r"(?i)(vessel|ship|fleet|list|hull|main|principal|general|basic|technical|current|particular|dimension|detail|name"
    r"|data|info(rmation)?|identi\w+|id|number|regist\w+|flag|tonnage|capacit(y|ies)|size|weight|ownership|management"
    r"|class(ification)?|construction|buil[dt]|international|load|line|loadline|i?c?llc?|certificat(e|ion)|survey|date"
    r"|validity|value|figure|item|assigned|assignment|freeboard|mark|summer"
    r"|moulded|draught|draft|and|of|the|s)s?"
)
_SUBJECTS = {
    "deadweight": f"deadweights?|dwt|{WEIGHTS}",
    "breadth": f"breadths?|beams?|{LENGTHS}",
    "depth": f"depths?|{LENGTHS}",
    **dict.fromkeys(("length", "length_overall"), f"loa|{LENGTHS}"),
    **dict.fromkeys(("moulded_draught", "extreme_draught"), f"draughts?|drafts?|{LENGTHS}"),
}


def is_neutral(upper: str) -> bool:
    return all(_NEUTRAL.fullmatch(word) or is_unit(word) for word in re.findall(r"[^\W\d]+", upper))


def words_above(above: Row, rows: Sequence[Row]) -> dict[int, str]:
    """By column, the words of the row over the headings. Empty if that row is a title, or a label with its value."""
    first = min(index for row in rows for index, cell in enumerate(row.cells) if cell)
    is_title = len(above.filled) == 1 and any(above.cells[: first + 1])
    if is_title or above.number + 1 < rows[0].number or any(re.search("^[0-9]|:", cell) for cell in above.filled):
        return {}
    return {each.index: each.above for each in stacked(rows, above)}


def unit_for(key: str, row: Row) -> str:
    """The unit that a title or a note gives for this key; empty if none."""
    kind = field_of(key).kind
    subjects = "freeboards?" if kind is FREEBOARD else _SUBJECTS.get(key)
    if not subjects or not isinstance(kind, Quantity):
        return ""
    return unit_stated(", ".join(row.filled), subjects, measure_of(kind.unit))
