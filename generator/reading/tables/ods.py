"""An OpenDocument workbook's sheets. The libraries for it lose merged cells and errors, or hold it all in memory."""

import datetime
import re
from collections.abc import Callable, Iterator
from itertools import chain
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from generator.reading.tables.cells import NO_RESULT, Numeric, is_error, text_cell
from generator.reading.tables.workbook import Merge, Worksheet, cell_of

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_LAST_COLUMN = 16_384
_WHOLE_AND_WORDS = re.compile(r"[^0-9]*([0-9]+)[-+0-9.,'E ]*(.*)")


def worksheets(archive: ZipFile, count: Callable[[int, int, int], None]) -> list[Worksheet]:
    """`count` is told of each filled row's number, of the sheet's rows and of all cells so far, and may raise."""
    sheets: list[Worksheet] = []
    rows: list[tuple[int, list[str]]] = []
    merges: list[Merge] = []
    hidden, divisors, number, total = set(), dict[str, float](), 1, 0
    parts = (archive.open(name) for name in ("styles.xml", "content.xml") if name in archive.namelist())
    for _, element in chain.from_iterable(map(iterparse, parts)):
        if element.tag == f"{_TABLE}table-row":
            cells, repeats = (
                _row(element, number, merges, divisors),
                int(element.get(f"{_TABLE}number-rows-repeated", 1)),
            )
            if cells:
                count(number, len(rows) + repeats, total := total + repeats * len(cells))
                rows += ((each, cells) for each in range(number, number + repeats))
            number += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            is_hidden = element.get(f"{_TABLE}style-name") in hidden
            sheets.append(Worksheet(element.get(f"{_TABLE}name", ""), is_hidden, rows.copy, merges))
            rows, merges, number = [], [], 1
        elif element.tag == f"{_STYLE}style" and element.find(f"*[@{_TABLE}display='false']") is not None:
            hidden.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_NUMBER}number-style":
            for scaled in element.iterfind(f"*[@{_NUMBER}display-factor]"):
                divisors[text_cell("".join(element.itertext()))] = float(scaled.attrib[f"{_NUMBER}display-factor"])
    return sheets


def _row(row: Element, number: int, merges: list[Merge], divisors: dict[str, float]) -> list[str]:
    """Its cells, up to the last that holds something. `merges` gains those that start in it."""
    cells: list[str] = []
    index = 0
    for element in row:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", 1))
        if element.tag == f"{_TABLE}table-cell" and index < _LAST_COLUMN and (cell := _cell(element, divisors)):
            cells += [""] * (index - len(cells)) + [cell] * min(repeats, _LAST_COLUMN)
            high, wide = (int(element.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if high * wide > 1:
                merges.append(Merge(range(number, number + high), range(index, index + min(wide, _LAST_COLUMN))))
        index += repeats
    return cells


def _cell(element: Element, divisors: dict[str, float]) -> str:
    """`divisors` holds what a number is shown divided by, for the words of each format that divides."""
    kind, shown = element.get(f"{_OFFICE}value-type"), text_cell(" ".join(_paragraphs(element)))
    if is_error(shown):
        return shown
    if kind in ("float", "percentage", "currency"):
        value, found = float(element.attrib[f"{_OFFICE}value"]), _WHOLE_AND_WORDS.fullmatch(shown)
        if shown.isdigit() and int(shown) == value:
            return Numeric(shown)
        whole, unit = (int(found[1]), found[2]) if found else (0, "")
        divisor = divisors.get(unit, 1)
        # Another format may have the same words, and not divide.
        is_divided = abs(abs(value) / divisor - whole) < min(1, abs(abs(value) - whole))
        return Numeric(cell_of(value, "%" if kind == "percentage" else ""), unit, divisor if is_divided else 1)
    if kind == "date":
        dayless = len(re.findall(r"\w+", shown)) == 2
        return cell_of(datetime.date.fromisoformat(element.attrib[f"{_OFFICE}date-value"][:10]), "" if dayless else "d")
    if kind is None and not shown and element.get(f"{_TABLE}formula") and element.find(f"{_TEXT}p") is None:
        return NO_RESULT
    return element.get(f"{_OFFICE}boolean-value") or shown or text_cell(element.get(f"{_OFFICE}string-value", ""))


def _paragraphs(cell: Element) -> Iterator[str]:
    for paragraph in cell.findall(f"{_TEXT}p"):
        for part in paragraph.iter():
            if part.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
                part.text = " "
        yield "".join(paragraph.itertext())
