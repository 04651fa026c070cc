"""A spreadsheet's cells. Each is one trimmed line of text; two kinds know more than their text says."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Self

from generator.reading.files import CONTROL, LOST_LETTER, control_message, visible


class Numeric(str):
    """A workbook's number. Its point is a decimal point, whatever the text cells beside it use."""

    # The words that its number format shows beside it, such as `mm`.
    unit: str

    def __new__(cls, text: str, unit: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.unit = unit
        return cell

    @property
    def exact(self) -> str:
        """Spelt so that it can be read only one way: `1.861` may be a thousand and more, but `1.8610` is not."""
        return f"{self}0" if self[-4:-3] == "." and "e" not in self else str(self)


class Doubtful(str):
    """Not to be trusted. A caller that needs its value refuses it, with `problem` as the message."""

    problem: str

    def __new__(cls, text: str, problem: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.problem = problem
        return cell


class Row(NamedTuple):
    # In a text file, the line on which it starts.
    number: int
    cells: tuple[str, ...]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, or one way to part a text file."""

    # Gives the rows that are not empty, reading only as far as it is asked to. May raise VesselError.
    rows: Callable[[], Iterator[Row]]
    name: str = ""
    hidden: bool = False
    # Empty for a workbook. Where it is spaces, a blank cell leaves no trace, and those after it move left.
    parting: str = ""


def text_cell(text: str) -> str:
    text = " ".join(visible(text).split())
    if found := CONTROL.search(text):
        return Doubtful(CONTROL.sub("\ufffd", text), control_message(found[0]))
    return Doubtful(text, LOST_LETTER) if "\ufffd" in text else text


def column_letter(index: int) -> str:
    """`A` for 0, and `AA` for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
