"""Tells the rows that are ships from totals, notes and repeated headings, and reads their cells."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from generator.reading.dates import read_date
from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import Doubtful, Row, column_letter, is_blank, is_ditto
from generator.reading.tables.headings import is_unit
from generator.reading.tables.numbers import unit_ratio
from generator.reading.tables.text import LEGACY
from generator.register.importing.columns import NOT_UTF8, Column
from generator.register.importing.fields import is_line
from generator.register.importing.figures import Cells
from generator.register.importing.headings import Meaning, fit, line_in, meaning_of
from generator.register.importing.layout import Layout, indices_of
from generator.register.importing.report import Origin, Report

_SHIPS = "ships|vessels|fleet"
_SUMS = "(grand |sub-? ?)?totals?|sum|average|count|(carried|brought) (forward|over)|итого|всего"
_TOTAL = re.compile(
    rf"(?i)(({_SHIPS}) )?({_SUMS})( (of )?({_SHIPS}|dwt))?(\W*| ?[:(] ?[0-9]+\)?)|(({_SUMS})\W+)?[0-9]+ ({_SHIPS})\W*"
)
_MAY_BE_TOTAL = re.compile(rf"(?i)\b({_SUMS})\b")
_NOTE = re.compile(r"(?i)[*#†]|\([0-9]\)|(notes?|sources?|remarks?|nb)\b ?[0-9]?[:.-]")
_KINDS = f"{_SHIPS}|tankers|carriers|bulkers|tugs|barges|ferries|boats"
_GROUP = re.compile(rf"(?i)\b({_KINDS})\W*[0-9]*\W*$")
# A sentence, a label with a colon, or the title of a group of ships.
_PROSE = re.compile(
    rf"(?i)^[^\w\ufffd]|:|[a-z]{{4}}\.$|(\S+ ){{5}}|\b({_KINDS})\b"
    r"|^(notes?|page|end of|(last )?updated|printed|prepared|exported|generated|as (of|at)|all figures)\b"
)
_SUMMED = ("deadweight", "gross_tonnage")
# These are hers at the summer line only.
_AT_SUMMER = ("deadweight", "moulded_draught", "extreme_draught", "tpc")


@dataclass
class Values:
    """By key. A cell that cannot be read leaves its text, so that the ship can still be told from others."""

    row: int
    values: dict[str, object] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    # Said only if her file is written.
    doubts: list[tuple[Origin, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # The row as it stands in the table.
    cells: tuple[str, ...] = ()

    def rename(self, key: str, new: str) -> None:
        if key in self.values:
            self.values[new], self.origins[new] = self.values.pop(key), self.origins[key]


def body_of(layout: Layout, report: Report) -> list[Row]:
    """The rows under the headings, up to any other table."""
    body, headings = [], {row.cells for row in layout.rows}
    for row in layout.sheet.rows():
        if row.number <= layout.rows[-1].number or row.cells in headings:
            continue
        if not any(cell[:1].isdigit() for cell in row.cells) and (len(_heads(row)) > 1 or _changes_unit(row, layout)):
            report.refuse(Origin(row.number), "heads another table, which is not read; give it a file of its own")
            break
        if not all(map(is_blank, row.cells)):
            body.append(row)
    return body


def _heads(row: Row) -> set[str]:
    return {meaning.key for cell in row.cells if (meaning := meaning_of(cell))}


def _changes_unit(row: Row, layout: Layout) -> bool:
    """Whether it gives a column another unit than its heading has."""
    for index, meant in layout.meanings.items():
        cell = row.cell(index).strip("()[]")
        for each in meant.meanings if cell and is_unit(cell) else ():
            if fit(cell, each.key) and unit_ratio(cell, each.unit) != 1:
                return True
    return False


def without_dittos(body: Sequence[Row], columns: Sequence[Column], report: Report) -> Iterator[Row]:
    """Each ditto mark becomes the cell above it. `Same` may be a ship's name."""
    read, above = {each.index for each in columns if each.key not in ("", "name")}, Row(0, ())
    for row in body:
        if marks := [index for index in sorted(read) if is_ditto(row.cell(index))]:
            cells = list(row.cells)
            for index in marks:
                cells[index] = above.cell(index) or Doubtful(cells[index], "repeats an empty cell; write its value")
            report.remark(
                row.number, f"has ditto marks, which repeat the row above, in {', '.join(map(column_letter, marks))}"
            )
            above = row._replace(cells=tuple(cells))
        else:
            above = row
        yield above


def ships_among(body: Sequence[Row], layout: Layout, report: Report) -> Iterator[Row]:
    indices, width, delimiter = indices_of(layout), len(layout.columns), layout.sheet.delimiter
    usual = max(width, *(length for length, _ in Counter(len(row.cells) for row in body).most_common(1)), 0)
    for row in body:
        if what := _not_a_ship(row, indices, width):
            report.remark(row.number, f"`{shown(next(filter(None, row.cells)))}` is passed over, as {what}")
        elif layout.sheet.spaced and len(row.cells) != width:
            report.refuse(Origin(row.number), "has not one cell for each heading; write `-` in each that is blank")
        elif delimiter and (len(row.cells) > usual or any(row.cells[width:])):
            remedy = f"put quotes round any that holds `{delimiter}`"
            report.refuse(Origin(row.number), f"has more cells than there are headings; {remedy}")
        else:
            yield row


def _not_a_ship(row: Row, indices: dict[str, int], width: int) -> str | None:
    first, *others = [cell for cell in row.filled if not is_blank(cell)] or [""]
    given = {key for key, index in indices.items() if not is_blank(row.cell(index)) and index not in row.merged}
    name = row.cell(indices["name"]) if "name" in given else ""
    if "imo" in given and re.search("(?<![0-9])[0-9]{7}(?![0-9])", row.cell(indices["imo"])):
        return None
    if "line" in given and "name" not in indices and "freeboard" in indices and not _line_of(row.cell(indices["line"])):
        return "no load line"
    if not others and indices.get("name", -1) + 1 in row.merged and len(row.merged) > 1 + width // 2:
        return "a title"
    summed = given <= {"name", *_SUMMED}
    if _TOTAL.fullmatch(first) or _TOTAL.fullmatch(name) or (summed and _MAY_BE_TOTAL.search(first) and width > 2):
        return "a total"
    # A group's title with its sum, in a list whose ships have more than their tonnage.
    if summed and others and _GROUP.search(name) and indices.keys() - {"name", *_SUMMED}:
        return "a total"
    if _NOTE.match(first) and not any(cell[0].isdigit() for cell in others):
        return "a note"
    if not others and (_PROSE.search(first) if name else not first[:1].isdigit()):
        return "a note"
    return "a row with no ship in it" if summed and not name else None


def read_row(row: Row, columns: Sequence[Column], cells: Cells, report: Report) -> Values:
    read = Values(row.number, cells=row.cells)
    for column in _for_its_line(row, columns, report):
        cell, key = column.cell(row), column.key
        if not cell or column.is_blank(cell):
            continue
        origin = read.origins[key] = Origin(row.number, column)
        try:
            if key == "freeboard":
                raise Unreadable("is not given a line; name it in the same row")
            if (value := cells.value(column, row)) is not None:
                read.values[key] = value
        except Unreadable as error:
            read.values[key] = str(cell)
            report.refuse(origin, f"is not UTF-8; {NOT_UTF8}" if str(error) == LEGACY else str(error))
    _join_keel_date(read, report)
    return read


def _for_its_line(row: Row, columns: Sequence[Column], report: Report) -> Sequence[Column]:
    """With a row for each line, the row says what the column of freeboards holds. It may be her FWA or TPC."""
    text = next((each.cell(row) for each in columns if each.key == "line"), "")
    if is_blank(text):
        return columns
    named = _line_of(text)
    others = [each for each in columns if each.key != "freeboard"]
    if not named or named.key != "S":
        others = [each for each in others if each.key not in _AT_SUMMER]
    if not named:
        report.remark(row.number, f"`{shown(text)}` is passed over, as no load line")
        return others
    figures = next(each for each in columns if each.key == "freeboard")
    unit = named.unit or figures.unit * is_line(named.key)
    return [*others, replace(figures, key=named.key, unit=unit)]


def _line_of(text: str) -> Meaning | None:
    named = line_in(text) or meaning_of(text)
    return named if named and (is_line(named.key) or named.key in ("fresh_water_allowance", "tpc")) else None


def _join_keel_date(read: Values, report: Report) -> None:
    parts = [str(read.values.pop(key, "")).lstrip("0") for key in ("keel_year", "keel_month", "keel_day")]
    if parts[0] and "keel_laid" not in read.values:
        origin = read.origins["keel_laid"] = read.origins["keel_year"]
        try:
            read.values["keel_laid"] = read_date("-".join(parts)) if all(parts) else "-".join(filter(None, parts[:2]))
        except Unreadable as error:
            report.refuse(origin, str(error))
