"""The sheet that holds a table of offsets, and its numbers in the hull file's unit."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from generator.hull.fault import HullFault, limit_points
from generator.hull.settings import METRES_IN, Settings
from generator.hull.surface import Findings
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import Row, trusted
from generator.reading.tables.headings import measure_of, readings
from generator.reading.tables.numbers import NumberColumn, Numbers, plain_values
from generator.reading.tables.sheets import Sheet
from generator.reading.unit_names import unit_named

LAYOUTS = (
    "write a grid, with stations' positions down the first column and waterlines' heights across the first row; "
    "or points under the headings x, y and z; or sections, each as its x, its number of points, and their y and z"
)
NO_HULL = ("", "-", "--", "—")
_FARTHEST_M = 999
_IMPERIAL = re.compile(r"(?i)ft|f[eo]+t|in|['\"]")


class Cell(NamedTuple):
    line: int
    text: str


class Offsets:
    """One sheet, read whole. `score` tells the likeliest of a file's sheets, or of a text's delimiters."""

    def __init__(self, settings: Settings, findings: Findings, sheet: Sheet) -> None:
        self.settings, self.findings, self.sheet, self.unit = settings, findings, sheet, settings.units or "m"
        self.rows: list[Row] = []
        count = 0
        for row in sheet.rows():
            limit_points((count := count + len(row.cells)) // 3)
            self.rows.append(row)
        numbers = [cell for row in self.rows for cell in row.cells if is_number(cell)]
        clean = [len(row.cells) for row in self.rows if len(row.cells) > 1 and all(map(is_figure, row.cells))]
        self.count = len(numbers)
        self.score = (len(clean), sum(clean)) if sheet.delimiter else (self.count, 0)
        farthest = _FARTHEST_M / METRES_IN[self.unit] / settings.scale
        # No hull is drawn to a thousandth of a millimetre, and nobody who uses inches writes a decimal comma.
        guesses = {"mm": {".": ",", ",": "."}, "cm": {".": ",", ",": "."}, "in": {".": ".", ",": "."}}
        column = NumberColumn(Quantity("", "", -farthest, farthest), "", numbers)
        self.numbers = Numbers({0: column}, guesses=guesses.get(self.unit, {".": ".", ",": ","}))
        self._doubtful = cache(lambda text: self.numbers.read(0, text))

    def value(self, cell: Cell) -> float:
        """NaN for an empty cell. Raises HullFault if it is no number."""
        try:
            if values := plain_values(text := trusted(cell.text)):
                return self._doubtful(text) if values[1:] else values[0]
            if text in NO_HULL:
                return np.nan
            problem = "is not a number; write one, or leave it empty"
        except Unreadable as error:
            problem = str(error).removeprefix(f"`{cell.text}` ")
        raise HullFault(f"has `{shown(cell.text)}`, which {problem}", line=cell.line)

    def values(self, line: int, cells: Sequence[str]) -> list[float]:
        """Up to the last that is not empty."""
        values = [self.value(Cell(line, cell)) for cell in cells]
        while values and np.isnan(values[-1]):
            values.pop()
        return values

    def factor(self, heading: Cell) -> float:
        """What brings the figures under a heading to the hull file's unit."""
        unit = length_unit(heading.text) or self.unit
        self.hold_to_system(heading, unit)
        if (factor := unit_named(unit).size / unit_named(self.unit).size) != 1:
            self.findings.notes.append(f"“{heading.text}” was converted to {self.unit}.")
        return factor

    def hold_to_system(self, heading: Cell, unit: str) -> None:
        """A table may mix metres and millimetres. If it has feet beside metres, `units` is likelier to be wrong."""
        if self.settings.units and bool(_IMPERIAL.search(unit)) != bool(_IMPERIAL.search(self.unit)):
            message = f"has `{shown(heading.text)}`, and `units` is `{self.unit}`; correct the one that is wrong"
            raise HullFault(message, key="units", line=heading.line)


def length_unit(heading: str) -> str:
    return next((unit for _, unit in readings(heading) if measure_of(unit) == "length"), "")


def is_number(cell: str) -> bool:
    return bool(plain_values(cell))


def is_figure(cell: str) -> bool:
    return cell in NO_HULL or is_number(cell)
