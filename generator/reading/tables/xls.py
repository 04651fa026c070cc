"""An XLS workbook's sheets, as Excel saved them until 2007."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from generator.reading.tables.cells import NO_RESULT
from generator.reading.tables.workbook import Merge, Worksheet, cell_of

_DAYS_TO_9999 = 2_950_000


def worksheets(data: bytes) -> list[Worksheet]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [
        Worksheet(
            sheet.name,
            bool(sheet.visibility),
            partial(_cells, book, sheet),
            [Merge(range(top + 1, end + 1), range(left, right)) for top, end, left, right in sheet.merged_cells],
        )
        for sheet in book.sheets()
    ]


def _cells(book: Any, sheet: Any) -> Iterator[tuple[int, list[str]]]:
    for index in range(sheet.nrows):
        if set(sheet.row_types(index)) - {xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK}:
            yield index + 1, [_cell(book, cell) for cell in sheet.row(index)]


def _cell(book: Any, cell: Any) -> str:
    value, number_format = cell.value, book.format_map.get(book.xf_list[cell.xf_index].format_key)
    match cell.ctype:
        # A script that writes formulae leaves their results empty, and the workbook without an author.
        case xlrd.XL_CELL_TEXT if not value and book.user_name in ("", "None"):
            return NO_RESULT
        case xlrd.XL_CELL_ERROR:
            value = xlrd.error_text_from_code.get(value, "#VALUE!")
        case xlrd.XL_CELL_BOOLEAN:
            value = bool(value)
        case xlrd.XL_CELL_DATE if 1 <= value < _DAYS_TO_9999:
            value = xlrd.xldate_as_datetime(value, book.datemode)
    # A date format that the file does not spell out has a day.
    return cell_of(value, (number_format and number_format.format_str) or "d")
