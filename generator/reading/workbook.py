"""An XLSX workbook's sheets. openpyxl is slow to import, so `spreadsheet` comes here only for a workbook."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from itertools import count, islice
from typing import Any, TypeVar

import openpyxl

from generator.faults import VesselError
from generator.reading.cells import Doubtful, Numeric, Row, Sheet, text_cell
from generator.reading.files import file_fault

T = TypeVar("T")

MOST_UNZIPPED = 256 * 1024 * 1024
MOST_CELLS = 20_000_000
_LAST_ROW = 1_048_576
_NO_RESULT = "is a formula whose result was not saved; open the workbook in a spreadsheet, and save it again"
# In a number format: words in quotes, an escaped letter, a percent sign; then padding, colours and conditions.
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|(%)|[_*].|\[[^]]*]')
_ESCAPE = re.compile("_x(00[01][0-9A-F])_")


def workbook_sheets(data: bytes, file: str) -> list[Sheet]:
    @cache
    def book(results: bool) -> Any:
        return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)

    def sheets() -> list[Sheet]:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(each.file_size for each in archive.infolist()) > MOST_UNZIPPED:
                limit = f"the limit of {MOST_UNZIPPED >> 20} MiB"
                raise file_fault(file, 1, f"unpacks to more than {limit}; save the one sheet as CSV UTF-8")
        return [
            Sheet(partial(_rows, book, each.title, file), text_cell(each.title), each.sheet_state != "visible")
            for each in book(False).worksheets
        ]

    return _guarded(sheets, file)


def _guarded(read: Callable[[], T], file: str) -> T:
    """openpyxl warns of styles that it drops, and has no one error for a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return read()
    except VesselError:
        raise
    except Exception:
        raise file_fault(file, 1, "is damaged, or is not an XLSX workbook; save it as .xlsx, or as CSV UTF-8") from None


def _rows(book: Callable[[bool], Any], title: str, file: str) -> Iterator[Row]:
    rows = _read(book, title, file)
    while row := _guarded(partial(next, rows, None), file):
        yield row


def _read(book: Callable[[bool], Any], title: str, file: str) -> Iterator[Row]:
    """Formulae and their results are read apart. Both are needed to tell a missing result from a blank."""
    results, reached, seen = _cells(book, True, title), 0, 0
    for number, cells in zip(count(1), _cells(book, False, title), strict=False):
        if (seen := seen + len(cells)) > MOST_CELLS or number > _LAST_ROW:
            raise file_fault(file, number, f"passes the limit of {MOST_CELLS} cells; save the sheet as CSV UTF-8")
        if any(cell.data_type == "f" for cell in cells):
            saved, reached = next(islice(results, number - reached - 1, None)), number
            texts = [
                Doubtful("=", _NO_RESULT)
                if (cell.data_type, was.data_type, was.value) == ("f", "n", None)
                else _text(was)
                for cell, was in zip(cells, saved, strict=True)
            ]
        else:
            texts = [_text(cell) for cell in cells]
        while texts and not texts[-1]:
            texts.pop()
        if texts:
            yield Row(number, tuple(texts))


def _cells(book: Callable[[bool], Any], results: bool, title: str) -> Iterator[Any]:
    sheet = book(results)[title]
    # Some programs state a size that leaves rows out.
    sheet.reset_dimensions()
    yield from sheet.iter_rows()


def _text(cell: Any) -> str:
    match value := cell.value:
        case None:
            return ""
        case str():
            return text_cell(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), value))
        case bool():
            return str(value).lower()
        case int() | float():
            digits, unit = _number_format(cell.number_format)
            # A spreadsheet shows fifteen digits; the rest are binary dust.
            return Numeric(f"{value * (100 if unit == '%' else 1):.15g}".zfill(digits), unit)
        case datetime.date():
            # A month typed without a day is stored as its first.
            dayless = value.day == 1 and "d" not in _FORMAT_PART.sub("", cell.number_format).lower()
            return value.isoformat()[: 7 if dayless else 10]
    return str(value)


@lru_cache(maxsize=256)
def _number_format(code: str) -> tuple[int, str]:
    """The digits to which zeros pad a number, and the words shown with it."""
    words = "".join(map("".join, _FORMAT_PART.findall(code.split(";")[0])))
    return len(code) if set(code) == {"0"} else 0, text_cell(words)
