"""A CSV file or an XLSX workbook to sheets of rows of text."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from generator.reading.cells import Doubtful, Numeric, Row, Sheet, column_letter, text_cell
from generator.reading.files import encoding_of, file_fault, one_line_end, read_bytes

__all__ = [
    "LEGACY",
    "SPACES",
    "WIDE_SPACES",
    "Doubtful",
    "Numeric",
    "Row",
    "Sheet",
    "column_letter",
    "read_sheets",
    "sheets_of",
]

MOST_BYTES = 64 * 1024 * 1024
# Two or more spaces, which leaves `Gross tons` whole; and any space.
WIDE_SPACES, SPACES = "  ", " "

_DELIMITERS = (",", ";", "\t", "|")
_NOT_READ = {b"\xd0\xcf\x11\xe0": "an old Excel file, or one with a password", b"%PDF": "a PDF"}
_NAMED_DELIMITER = re.compile(r'\ufeff?"?sep=(.)"?[,;\t]*(?=\n)', re.IGNORECASE)
LEGACY = (
    "is not UTF-8: it is in a legacy code page, such as Windows-1252 or GBK, and means other letters in each; "
    "save the file as UTF-8"
)
_OPEN_QUOTE = "is in a row with a quotation that does not close at the end of its cell; mend the quotes"


def read_sheets(path: Path, file: str, *, encoding: str | None = None, most: int = MOST_BYTES) -> list[Sheet]:
    """`file` is the name to use in messages, and `most` the limit on its size. Raises VesselError."""
    return sheets_of(read_bytes(path, file, most), file, encoding=encoding)


def sheets_of(data: bytes, file: str, *, encoding: str | None = None) -> list[Sheet]:
    """A workbook's sheets; or a text file, once for each way to part it. The caller takes the one that it can read."""
    if data.startswith(b"PK\x03\x04"):
        from generator.reading.workbook import workbook_sheets

        return workbook_sheets(data, file)
    if kind := _NOT_READ.get(data[:4]):
        raise file_fault(file, 1, f"is {kind}; save the table as a plain .xlsx, or as CSV UTF-8")
    text, cell = _decoded(data, file, encoding)
    text = one_line_end(text).lstrip("\ufeff")
    partings = [*(each for each in (*_DELIMITERS, WIDE_SPACES) if each in text), SPACES]
    if named := _NAMED_DELIMITER.match(text):
        text, partings = text[named.end() :], [named[1]]
    # A list of one column has no delimiter to show.
    elif partings[0] not in _DELIMITERS:
        partings.insert(0, ",")
    return [Sheet(partial(_rows, text.split("\n"), parting, cell), parting=parting) for parting in partings]


def _decoded(data: bytes, file: str, encoding: str | None) -> tuple[str, Callable[[str], str]]:
    """The text, and what makes a cell of a piece of it. What the file shows of its encoding outranks `encoding`."""
    shown = encoding_of(data)
    try:
        return data.decode(shown), text_cell
    except UnicodeDecodeError:
        if shown == "utf-8" and not encoding:
            return data.decode("ascii", "replace"), _legacy_cell
    encoding = encoding if encoding and shown == "utf-8" else shown
    try:
        return data.decode(encoding), text_cell
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise file_fault(file, line, f"is not {encoding.upper()}, or is damaged; save the file as UTF-8") from None


def _legacy_cell(text: str) -> str:
    return text_cell(text) if text.isascii() else Doubtful(text_cell(text), LEGACY)


def _rows(lines: list[str], parting: str, cell: Callable[[str], str]) -> Iterator[Row]:
    start = width = 0
    while start < len(lines):
        line, taken = lines[start], 1
        if parting == WIDE_SPACES:
            cells = tuple(map(cell, re.split(r"\s{2,}|\t", line.strip())))
        elif parting == SPACES:
            cells = tuple(map(cell, line.split()))
        elif '"' not in line:
            cells = tuple(map(cell, line.split(parting)))
        elif quoted := _quoted(lines, start, parting, width):
            cells, taken = tuple(map(cell, quoted[0])), quoted[1]
        else:
            cells = tuple(Doubtful(cell(each), _OPEN_QUOTE) for each in line.split(parting))
        if any(cells):
            yield Row(start + 1, cells)
            width = len(cells)
        start += taken


def _quoted(lines: list[str], start: int, delimiter: str, width: int) -> tuple[list[str], int] | None:
    """A row's cells and how many lines it takes; None if a quotation is left open. `width` is the last row's."""
    padding = re.compile(f'(?<=") +(?={re.escape(delimiter)}|$)')
    for tidy in (str, partial(padding.sub, "")):
        following = (tidy(lines[index]) + "\n" for index in range(start, len(lines)))
        reader = csv.reader(following, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
        except csv.Error:
            continue
        # An open quotation may be closed by a later row's inch mark, and would swallow the rows between.
        own = lines[start : start + reader.line_num]
        swallowed = own[1:] and width > 2 and all(line.count(delimiter) >= width - 1 for line in own)
        return None if swallowed else (cells, len(own))
    return None
