"""A text file's rows, for each delimiter that may part its cells."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

from generator.reading.files import encoding_of, file_fault, one_line_end
from generator.reading.tables.cells import Doubtful, Row, text_cell

# Two or more spaces, which leaves `Gross tons` whole; and any space.
WIDE_SPACES, SPACES = "  ", " "
LEGACY = (
    "is not UTF-8: it is in a legacy code page, such as Windows-1252 or GBK, and means other letters in each; "
    "save the file as UTF-8"
)
_DELIMITERS = (",", ";", "\t", "|")
_NAMED_DELIMITER = re.compile(r'"?sep=(.)"?[,;\t]*(?=\n)', re.IGNORECASE)
_OPEN_QUOTE = "is in a row with a quotation that does not close at the end of its cell; mend the quotes"
_LINE = re.compile(r"^.*\n?", re.MULTILINE)
_LONGEST_ROW = 1_000_000


def delimited(data: bytes, file: str, encoding: str | None) -> dict[str, Callable[[], Iterator[Row]]]:
    """By delimiter, a function that gives the rows. Raises VesselError."""
    text, cell = _decoded(data, file, encoding)
    text = one_line_end(text).lstrip("\ufeff")
    delimiters = [*(each for each in (*_DELIMITERS, WIDE_SPACES) if each in text), SPACES]
    if named := _NAMED_DELIMITER.match(text):
        text, delimiters = text[named.end() :], [named[1]]
    # A list of one column has no delimiter to show.
    elif delimiters[0] not in _DELIMITERS:
        delimiters.insert(0, ",")
    return {delimiter: partial(_rows, text, delimiter, cell, file) for delimiter in delimiters}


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


def _rows(text: str, delimiter: str, cell: Callable[[str], str], file: str) -> Iterator[Row]:
    filled_line = re.compile(rf"^.*?[^\s{re.escape(delimiter)}].*", re.MULTILINE)
    number, start, end, width = 1, 0, 0, 0
    while found := filled_line.search(text, end):
        number += text.count("\n", start, found.start())
        line, (start, end) = found[0], found.span()
        if len(line) > _LONGEST_ROW:
            raise file_fault(file, number, f"has a line of over {_LONGEST_ROW} letters; give each row its own line")
        if delimiter == WIDE_SPACES:
            cells = tuple(map(cell, re.split(r"\s{2,}|\t", line.strip())))
        elif delimiter == SPACES:
            cells = tuple(map(cell, line.split()))
        elif '"' not in line:
            cells = tuple(map(cell, line.split(delimiter)))
        elif quoted := _quoted(text, start, delimiter, width):
            cells, end = tuple(map(cell, quoted[0])), quoted[1]
        else:
            cells = tuple(Doubtful(cell(each), _OPEN_QUOTE) for each in line.split(delimiter))
        if any(cells):
            yield Row(number, cells)
            width = len(cells)


def _quoted(text: str, start: int, delimiter: str, width: int) -> tuple[list[str], int] | None:
    """A row's cells and where it ends; None if a quotation is left open. `width` is the last row's."""
    padding = re.compile(f'(?<=") +(?={re.escape(delimiter)}|$)')
    for tidy in (str, partial(padding.sub, "")):
        following = (tidy(line[0]) for line in _LINE.finditer(text, start, start + _LONGEST_ROW))
        reader = csv.reader(following, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
        except csv.Error:
            continue
        # An open quotation may be closed by a later row's inch mark, and would swallow the rows between.
        own = list(islice(_LINE.finditer(text, start), reader.line_num))
        swallowed = own[1:] and width > 2 and all(line[0].count(delimiter) >= width - 1 for line in own)
        return None if swallowed else (cells, own[-1].end())
    return None
