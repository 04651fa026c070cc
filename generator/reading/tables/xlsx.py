"""An XLSX workbook's sheets."""

import datetime
import io
import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from typing import Any
from zipfile import ZipFile

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.escape import unescape

from generator.reading.tables.cells import NO_RESULT
from generator.reading.tables.workbook import Merge, Worksheet, cell_of

_LAST_ROW = 1_048_576
# A cell or row can go only if the next states its own place.
_EMPTY_CELLS = re.compile(rb'(?:<(?:x:)?c r="[^>]*(?:/>|></(?:x:)?c>))+(?=<(?:x:)?c r=|</(?:x:)?row>)')
_EMPTY_ROWS = re.compile(rb'(?:<(?:x:)?row r="[^>]*(?:/>|></(?:x:)?row>))+(?=<(?:x:)?row r=|</(?:x:)?sheetData>)')
_MERGE = re.compile(rb"""mergeCell\s[^>]*?ref=["'](\$?[A-Z]+\$?[0-9]+:\$?[A-Z]+\$?[0-9]+)""")
# A script that writes formulae cannot work them out. It saves 0 for each, and asks for them to be calculated.
_NOT_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")


def worksheets(archive: ZipFile) -> list[Worksheet]:
    lean, merges = _without_empty_cells(archive)

    @cache
    def opened(results: bool) -> Any:
        reader = ExcelReader(lean, read_only=True, data_only=results, keep_links=False)
        reader.read()
        return reader

    reader = opened(False)
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    unsaved = (None, 0) if _NOT_CALCULATED.search(archive.read(reader.parser.workbook_part_name)) else (None,)
    return [
        Worksheet(name, sheet.sheet_state != "visible", partial(_cells, opened, name, unsaved), merges[parts[name]])
        for sheet in reader.wb.worksheets
        for name in [sheet.title]
    ]


def _without_empty_cells(archive: ZipFile) -> tuple[io.BytesIO, dict[str, list[Merge]]]:
    """A copy without the cells that hold only a format, and each part's merged cells.

    Reading a row at a time, openpyxl is as slow on an empty cell as on a full one, and does not give merged cells.
    """
    lean, merges = io.BytesIO(), dict[str, list[Merge]]()
    with ZipFile(lean, "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            merges[name], rest = [], b""
            with archive.open(name) as source, copy.open(name, "w") as target:
                while chunk := source.read(1 << 22):
                    tags, end, rest = (rest + chunk).rpartition(b">")
                    target.write(_EMPTY_ROWS.sub(b"", _EMPTY_CELLS.sub(b"", tags + end)))
                    merges[name] += map(_merge, _MERGE.findall(tags))
                target.write(rest)
    return lean, merges


def _merge(reference: bytes) -> Merge:
    left, top, right, bottom = (each or 1 for each in range_boundaries(reference.decode()))
    return Merge(range(top, bottom + 1), range(left - 1, right))


def _cells(opened: Callable[[bool], Any], name: str, unsaved: tuple[object, ...]) -> Iterator[tuple[int, list[str]]]:
    """Formulae and their results are read apart. `unsaved` holds what stands for a result that was not saved."""

    def rows(results: bool) -> Iterator[Any]:
        sheet = opened(results).wb[name]
        # Some programs state a size that leaves rows out.
        sheet.reset_dimensions()
        yield from islice(sheet.iter_rows(), _LAST_ROW)

    results, reached = rows(True), 0
    for number, cells in enumerate(rows(False), 1):
        saved = cells
        if any(cell.data_type == "f" for cell in cells):
            saved, reached = next(islice(results, number - reached - 1, None)), number
        if cells:
            yield number, [_cell(cell, result, unsaved) for cell, result in zip(cells, saved, strict=True)]


def _cell(cell: Any, result: Any, unsaved: tuple[object, ...]) -> str:
    if cell.data_type == "f" and _is_unsaved(result, unsaved):
        return NO_RESULT
    value = result.value
    return cell_of(unescape(value) if isinstance(value, str) else value, result.number_format or "")


def _is_unsaved(result: Any, unsaved: tuple[object, ...]) -> bool:
    # In a cell that is formatted as a date, 0 is midnight.
    value = 0 if result.value == datetime.time() else result.value
    return result.data_type in ("n", "d") and value in unsaved
