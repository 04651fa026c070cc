"""What the kinds of workbook share: values and their formats to cells, and merged cells."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from generator.reading.tables.cells import Numeric, Row, text_cell

# In a number format: words in quotes, an escaped letter, a percent sign; then padding, colours and conditions.
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|(%)|[_*].|\[[^]]*]')


class Merge(NamedTuple):
    """The rows' numbers and the columns' indices that one merged cell covers."""

    rows: range
    columns: range


class Worksheet(NamedTuple):
    name: str
    hidden: bool
    # Gives each row's number and cells, in order.
    cells: Callable[[], Iterable[tuple[int, list[str]]]]
    merges: list[Merge]

    def rows(self) -> Iterator[Row]:
        """Those that have a cell of their own."""
        waiting = sorted(self.merges, key=lambda merge: -merge.rows.start)
        covering: dict[Merge, str] = {}
        for number, own in self.cells():
            cells = own[: max((index + 1 for index, cell in enumerate(own) if cell), default=0)]
            if not cells:
                continue
            while waiting and waiting[-1].rows.start <= number:
                merge = waiting.pop()
                if merge.rows.start == number and (value := Row(number, tuple(cells)).cell(merge.columns.start)):
                    covering[merge] = value
            covering = {merge: value for merge, value in covering.items() if number in merge.rows}
            for (_, columns), value in covering.items():
                cells += [""] * (columns.stop - len(cells))
                cells[columns.start : columns.stop] = [value] * len(columns)
            yield Row(number, tuple(cells), frozenset(index for merge in covering for index in merge.columns[1:]))


def cell_of(value: object, number_format: str) -> str:
    """A cell from a workbook's value, and the code of its format as Excel writes it."""
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case int() | float():
            digits, unit, divisor = _number_format(number_format)
            # A spreadsheet shows fifteen digits; the rest are binary dust.
            return Numeric(f"{value * (100 if unit == '%' else 1):.15g}".zfill(digits), unit, divisor)
        case datetime.date():
            # A month typed without a day is stored as its first.
            dayless = value.day == 1 and "d" not in _FORMAT_PART.sub("", number_format).lower()
            return value.isoformat()[: 7 if dayless else 10]
    return text_cell(str(value))


@lru_cache(maxsize=256)
def _number_format(code: str) -> tuple[int, str, int]:
    """The digits to which zeros pad a number, the words shown with it, and what it is shown divided by."""
    if re.search(r"\[[<>=]", code):
        # The words depend on the number.
        return 0, "", 1
    positive = code.split(";")[0]
    words = "".join(map("".join, _FORMAT_PART.findall(positive)))
    # Each comma after the last digit divides by a thousand.
    commas = re.search(r"[0#?](,*)[^0#?]*$", _FORMAT_PART.sub("", positive))
    return len(code) if set(code) == {"0"} else 0, text_cell(words), 1000 ** len(commas[1] if commas else "")
