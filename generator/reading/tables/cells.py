"""A table's cells. Each is one trimmed line of text; two kinds know more than their text says."""

import re
from typing import NamedTuple, Self

from generator.reading.files import CONTROL, LOST_LETTER, control_message, visible
from generator.reading.spelling import Unreadable

_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|#+)|Err:[0-9]+")
_BLANK = re.compile(
    r"[-–—?.+ ]*|#?n[./]? ?a\.?|not (applicable|available|known|assigned)|none|nil|null|nan|tb[acd]|unknown|\\n",
    re.IGNORECASE,
)
_DITTO = re.compile(r"""-? ?(["”“〃„]|''|,,|//) ?-?|do\.|ditto|idem|same( as above)?|as above""", re.IGNORECASE)
# What keeps a spreadsheet from taking digits for a number.
_GUARDED = re.compile(r"""="(.*)"|'([0-9]+)""")


class Numeric(str):
    """A workbook's number. Its format shows it divided by `divisor`, and beside the words `unit`, such as `mm`."""

    __slots__ = ("divisor", "unit")
    unit: str
    divisor: float

    def __new__(cls, text: str, unit: str = "", divisor: float = 1) -> Self:
        cell = super().__new__(cls, text)
        cell.unit, cell.divisor = unit, divisor
        return cell


class Doubtful(str):
    """Not to be trusted. A caller that needs its value refuses it, with `problem` as the message."""

    __slots__ = ("problem",)
    problem: str

    def __new__(cls, text: str, problem: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.problem = problem
        return cell


class Row(NamedTuple):
    # In a text file, the line on which it starts.
    number: int
    # A merged cell stands in every cell that it covers.
    cells: tuple[str, ...]
    # The cells that are merged with the one to their left.
    merged: frozenset[int] = frozenset()

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        """The cells that hold something, with each merged cell once."""
        return [cell for index, cell in enumerate(self.cells) if cell and index not in self.merged]


NO_RESULT = Doubtful(
    "=",
    "is a formula whose result was not saved; open and save it in a spreadsheet "
    "(in LibreOffice, first recalculate with Ctrl+Shift+F9)",
)


def text_cell(text: str) -> str:
    text = " ".join(visible(text).split())
    if found := CONTROL.search(text):
        return Doubtful(CONTROL.sub("\ufffd", text), control_message(found[0]))
    return Doubtful(text, LOST_LETTER) if "\ufffd" in text else text


def is_blank(cell: str) -> bool:
    """Whether it is empty, or stands for nothing, as `-` and `N/A` do."""
    return not cell or (bool(_BLANK.fullmatch(cell)) and not isinstance(cell, Doubtful))


def is_ditto(cell: str) -> bool:
    """Whether it stands for the cell above."""
    return bool(_DITTO.fullmatch(cell)) and not isinstance(cell, Doubtful)


def is_error(cell: str) -> bool:
    """Whether it is a formula that has failed, or has no result."""
    return cell is NO_RESULT or cell == "#N/A" or bool(_ERROR.fullmatch(cell))


def trusted(cell: str) -> str:
    """The cell's value. Raises Unreadable if it is doubtful, or is a spreadsheet's error."""
    if isinstance(cell, Doubtful):
        raise Unreadable(cell.problem)
    if _ERROR.fullmatch(cell):
        raise Unreadable(f"`{cell}` is a spreadsheet's error, and is not a number or a text; correct it")
    return found[1] or found[2] or "" if (found := _GUARDED.fullmatch(cell)) else cell


def column_letter(index: int) -> str:
    """`A` for 0, and `AA` for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
