"""A text file or a workbook to sheets of cells, and the choice among them."""

import io
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar
from zipfile import ZipFile

from generator.faults import VesselError
from generator.reading.files import file_fault
from generator.reading.spelling import either, shown, squash
from generator.reading.tables.cells import Row, text_cell
from generator.reading.tables.text import SPACES, WIDE_SPACES, delimited
from generator.reading.tables.workbook import Worksheet

T = TypeVar("T")

MOST_BYTES = 64 * 1024 * 1024
MOST_UNZIPPED = 256 * 1024 * 1024
MOST_ROWS = 50_000
MOST_CELLS = 3_000_000

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE = "save the table as .xlsx, or as CSV UTF-8"


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, or a text file as one delimiter parts it."""

    file: str
    read: Callable[[], Iterator[Row]]
    most_rows: int
    name: str = ""
    hidden: bool = False
    delimiter: str = ""

    @property
    def spaced(self) -> bool:
        """Spaces part the cells, so a blank cell leaves no trace, and those after it move left."""
        return self.delimiter in (SPACES, WIDE_SPACES)

    def rows(self) -> Iterator[Row]:
        """Those that are not empty, read only as far as they are asked for. Raises VesselError."""
        cells = 0
        for count, row in enumerate(self.read(), 1):
            _limit(self.file, self.most_rows, row.number, count, cells := cells + len(row.cells))
            yield row


def sheets_of(data: bytes, file: str, *, encoding: str | None = None, most_rows: int = MOST_ROWS) -> list[Sheet]:
    """A workbook's sheets; or a text, once for each delimiter. `file` names it in messages. Raises VesselError."""
    if data.startswith(b"%PDF"):
        raise file_fault(file, 1, f"is a PDF; {_SAVE}")
    if data[:100].lstrip(b"\xef\xbb\xbf \r\n").lower().startswith((b"<html", b"<!doctype", b"<?xml", b"<table")):
        raise file_fault(file, 1, f"is a web page or XML; open it in a spreadsheet, and {_SAVE}")
    if not data.startswith((_ZIP, _OLD_OFFICE)):
        ways = delimited(data, file, encoding).items()
        return [Sheet(file, rows, most_rows, delimiter=delimiter) for delimiter, rows in ways]
    with _guarded(file):
        found = _worksheets(data, file, max(most_rows, MOST_ROWS))
    if not found:
        raise file_fault(file, 1, f"has no sheet of cells; {_SAVE}")
    return [Sheet(file, partial(_rows, each, file), most_rows, text_cell(each.name), each.hidden) for each in found]


def to_search(sheets: Sequence[Sheet], name: str | None, option: str) -> list[Sheet]:
    """The sheet of that name, or else all that are not hidden. `option` is how a user names one. Raises VesselError."""
    found = [each for each in sheets if squash(each.name) == squash(name)] if name else []
    if name and not found:
        names = [each.name for each in sheets if each.name]
        remedy = f"write {either(names)} as" if names else "it is not a workbook, so remove"
        raise file_fault(sheets[0].file, 1, f"has no sheet `{shown(name)}`; {remedy} {option}")
    return found or [each for each in sheets if not each.hidden]


def tables_in(sheets: Sequence[Sheet], find: Callable[[Sheet], T | None], score: Callable[[T], Any]) -> list[T]:
    """What `find` finds on each sheet, with the highest score first. Of a text, only that of the best delimiter."""
    found = sorted(filter(None, map(find, sheets)), key=score, reverse=True)
    return found[:1] if found and sheets[0].delimiter else found


def other_sheets(sheets: Sequence[Sheet], taken: Sheet | None = None) -> str:
    """For a message, a list of a workbook's sheets except the one taken."""
    others = (each for each in sheets if each.name and each is not taken)
    return ", ".join(f"`{each.name}` (hidden)" if each.hidden else f"`{each.name}`" for each in others)


def _worksheets(data: bytes, file: str, most_rows: int) -> list[Worksheet]:
    """The libraries are slow to import, so each is imported only for its own kind."""
    if data.startswith(_OLD_OFFICE):
        from generator.reading.tables import xls

        return xls.worksheets(data)
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > MOST_UNZIPPED:
            limit = f"the limit of {MOST_UNZIPPED >> 20} MiB"
            raise file_fault(file, 1, f"unpacks to more than {limit}; save the one sheet as CSV UTF-8")
        if "content.xml" in archive.namelist():
            from generator.reading.tables import ods

            return ods.worksheets(archive, partial(_limit, file, most_rows))
        from generator.reading.tables import xlsx

        return xlsx.worksheets(archive)


def _rows(worksheet: Worksheet, file: str) -> Iterator[Row]:
    rows = worksheet.rows()
    while True:
        with _guarded(file):
            row = next(rows, None)
        if row is None:
            return
        yield row


@contextmanager
def _guarded(file: str) -> Iterator[None]:
    """The libraries warn of styles that they drop, and have no one error for a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except VesselError:
        raise
    except Exception:
        raise file_fault(file, 1, f"is damaged, has a password, or is not a workbook; {_SAVE}") from None


def _limit(file: str, most_rows: int, line: int, rows: int, cells: int) -> None:
    if rows > most_rows:
        raise file_fault(file, line, f"has more than the limit of {most_rows} rows; keep that many or fewer in a file")
    if cells > MOST_CELLS:
        raise file_fault(file, line, f"has more than the limit of {MOST_CELLS} cells; remove the columns not needed")
