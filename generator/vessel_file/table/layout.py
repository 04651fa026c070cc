"""Finds the table in a sheet: its headings, its figures down the page or across it, and the lines around them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import dropwhile, islice, takewhile, zip_longest

from generator.reading.files import file_fault
from generator.reading.numerals import plain_forms
from generator.reading.spreadsheet import SPACES, WIDE_SPACES, Doubtful, Numeric, Row, Sheet
from generator.vessel_file.table.headings import (
    Heading,
    bare,
    basis_of,
    is_unit,
    measure_of,
    only_basis,
    read_heading,
    with_unit,
)
from generator.vessel_file.table.titles import StatedTrim, trim_in

MOST_ROWS = 5000
MOST_TITLE_ROWS = 100
_MOST_HEADING_ROWS = 5
_MOST_COLUMNS = 500
_LONGEST_TITLE = 300
_NUMBER = re.compile(r"[-+]?[.,]?[0-9]")
_FIGURE = re.compile(r"[-+]?[.,]?[0-9][-+0-9.,' eE]*")
_ERROR = re.compile(r"#.*[!?#]|#N/A")
_RULED = re.compile(r"[-+=_: ]*")
_MEASURES = {
    "draught": "length", "trim": "length", "displacement": "mass", "volume": "volume",
    "tpc": "mass per unit immersion", "waterplane": "area", "forward_waterplane": "area",
}  # fmt: skip
_NEEDED = ("draught", "displacement", "volume")

# A cell and its line.
Cell = tuple[int, str]


@dataclass(frozen=True)
class Figures:
    """All that is given at one draught, a cell to a heading."""

    cells: tuple[Cell, ...]
    # From a line above it.
    trim: StatedTrim | None


@dataclass
class Table:
    sheet: str
    line: int
    texts: list[str]
    # By their place among `texts`.
    headings: dict[int, Heading]
    titles: list[str] = field(default_factory=list)
    rows: list[Figures] = field(default_factory=list)
    across: bool = False


def find_table(sheet: Sheet, named: dict[str, str], file: str) -> Table | None:
    """Raises VesselError for a table that is found, but cannot be read."""
    rows = map(_plain, sheet.rows())
    top = list(islice(rows, MOST_TITLE_ROWS))
    spaced = sheet.parting in (SPACES, WIDE_SPACES)
    starts = [n for n, row in enumerate(top) if is_enough(_headings(_joined_units(row.cells, spaced), named))]
    across = is_enough(_headings([label for label, figures in map(_label, top) if figures[1:]], named))
    # In `Displacement, t, 6700`, the unit is no draught.
    starts = [n for n in starts if not (across and _label(top[n])[1])]
    if not (starts or across):
        return None
    every = [*top, *islice(rows, MOST_ROWS + 1 - len(top))]
    if len(every) > MOST_ROWS:
        raise file_fault(file, every[-1].number, f"has more than the limit of {MOST_ROWS} rows; thin the table out")
    if not starts:
        return _across(sheet, every, named)
    # Parted by spaces, a title has cells too. The headings are then the last such row before the figures.
    first = next((n for n in range(starts[0], len(top)) if _NUMBER.match(_filled(top[n])[0])), len(top))
    start = max(n for n in starts if n <= first) if spaced else starts[0]
    return _down(sheet, every, start, named, file)


def is_enough(headings: dict[int, Heading]) -> bool:
    quantities = {each.quantity for each in headings.values()}
    return "draught" in quantities and not quantities.isdisjoint(_NEEDED[1:])


def likely_headings(sheet: Sheet) -> Iterator[list[str]]:
    """For a refusal: each row of words, and the words that start the rows of figures."""
    top = list(map(_plain, islice(sheet.rows(), MOST_TITLE_ROWS)))
    yield from (_filled(row) for row in top if not any(map(_FIGURE.fullmatch, row.cells)))
    yield [label for label, figures in map(_label, top) if label and figures]


def _down(sheet: Sheet, rows: list[Row], start: int, named: dict[str, str], file: str) -> Table | None:
    spaced = sheet.parting in (SPACES, WIDE_SPACES)
    texts, loose = _heading_rows(rows, start, named, spaced)
    headings = _headings(texts, named)
    if spaced:
        # Such rows cannot be lined up with the headings.
        if any(basis_of(cell) & {"extreme", "fresh"} for row in loose if row[1:] for cell in row if only_basis(cell)):
            return None
        headings = {n: _with_loose_unit(each, loose) for n, each in headings.items()}
    table, trim = Table(sheet.name, rows[start].number, texts, headings, [sheet.name]), trim_in(sheet.name)
    needed = [n for n, each in headings.items() if each.quantity in _NEEDED]
    for index, row in enumerate(rows):
        if index <= start or not _has_figures(row, needed):
            if not is_enough(_headings(_joined_units(row.cells, spaced), named)) or (spaced and index < start):
                table.titles.append(title := _title(row))
                trim = trim_in(title) or trim
            continue
        cells = _with_units_joined(row.cells) if spaced else row.cells
        if spaced and len(cells) != len(texts):
            if not table.rows:
                return None
            message = f"has {len(cells)} cells under {len(texts)} headings; write `-` for a figure that is left out"
            raise file_fault(file, row.number, message)
        if any(map(_NUMBER.match, cells[len(texts) :])):
            message = "has more cells than there are headings; if its numbers hold commas, part the cells by semicolons"
            raise file_fault(file, row.number, message)
        padded = (*cells, *[""] * len(texts))[: len(texts)]
        table.rows.append(Figures(tuple((row.number, cell) for cell in padded), trim))
    return table if is_enough(headings) else None


def _heading_rows(
    rows: list[Row], start: int, named: dict[str, str], spaced: bool
) -> tuple[list[str], list[list[str]]]:
    """Headings may go on in the rows around them, with a basis or a unit. Also those rows that do not line up."""
    texts, loose = _joined_units(rows[start].cells, spaced), []
    above = [row for row in rows[max(0, start - 1) : start] if all(map(only_basis, _filled(row)))]
    below = takewhile(lambda row: not any(map(_NUMBER.match, row.cells)), rows[start + 1 :][:_MOST_HEADING_ROWS])
    for row in (*above, *below):
        filled = [cell for cell in row.cells if not _RULED.fullmatch(cell)]
        remark = not filled[1:] and not any(is_unit(bare(cell)) or only_basis(cell) for cell in filled)
        if remark or is_enough(_headings(row.cells, named)):
            continue
        if spaced and len(row.cells) != len(texts):
            loose.append(filled)
            continue
        parts = ["" if _RULED.fullmatch(bare(cell)) else cell for cell in row.cells]
        merged, spanning = [], ""
        for text, part in zip_longest(texts, parts, fillvalue=""):
            # One heading may span the columns of two bases.
            spanning = text or spanning
            merged.append(f"{spanning if only_basis(part) else text} {part}".strip())
        texts = merged
    while texts and not texts[-1]:
        texts.pop()
    return texts, loose


def _with_loose_unit(heading: Heading, rows: list[list[str]]) -> Heading:
    """A row of units with gaps in it still shows a unit, if it has only one of that measure."""
    units = {bare(cell) for row in rows for cell in row if measure_of(bare(cell)) == _MEASURES[heading.quantity]}
    return with_unit(heading, units.pop()) if len(units) == 1 and not heading.unit else heading


def _across(sheet: Sheet, rows: list[Row], named: dict[str, str]) -> Table | None:
    """A quantity to a row. A label that comes again starts another block."""
    blocks: list[tuple[StatedTrim | None, dict[str, list[Cell]]]] = []
    titles, trim = [sheet.name], trim_in(sheet.name)
    for row in rows:
        label, figures = _label(row)
        if len(figures) < 2:
            titles.append(title := _title(row))
            trim = trim_in(title) or trim
            continue
        if not blocks or (label in blocks[-1][1] and read_heading(label, named)):
            blocks.append((trim, {}))
        blocks[-1][1][label] = [(row.number, cell) for cell in figures]
    texts = list(blocks[0][1])
    if not is_enough(headings := _headings(texts, named)):
        return None
    table = Table(sheet.name, blocks[0][1][texts[min(headings)]][0][0], texts, headings, titles, across=True)
    for trim, block in blocks:
        known = {n: block.get(texts[n], []) for n in headings}
        width = max(map(len, known.values()))
        # A short row does not show which of its figures is left out.
        known = {n: cells if len(cells) == width else [(line, "") for line, _ in cells] for n, cells in known.items()}
        for column in range(width):
            cells = (next(iter(known.get(n, [])[column:]), (table.line, "")) for n in range(len(texts)))
            table.rows.append(Figures(tuple(cells), trim))
    return table


def _label(row: Row) -> tuple[str, Sequence[str]]:
    """The words that start a row, and its figures. A row may be numbered."""
    cells = list(dropwhile(lambda cell: not cell, row.cells))
    if cells[1:] and cells[0].isdigit() and cells[1][:1].isalpha():
        cells = cells[1:]
    words = list(takewhile(lambda cell: not _FIGURE.fullmatch(cell), cells))
    figures = list(cells[len(words) :])
    while figures and not figures[-1]:
        figures.pop()
    label = " ".join(word for word in words if not _RULED.fullmatch(word))
    return label, figures if label else ()


def _headings(texts: Sequence[str], named: dict[str, str]) -> dict[int, Heading]:
    return {n: heading for n, text in enumerate(texts) if (heading := read_heading(text, named))}


def _has_figures(row: Row, needed: list[int]) -> bool:
    first = _filled(row)[0]
    if (first.startswith("#") and not _ERROR.fullmatch(first)) or (first[0].isalpha() and trim_in(_title(row))):
        return False
    return any(_NUMBER.match(row.cell(n)) or _ERROR.fullmatch(row.cell(n)) for n in needed)


def _joined_units(cells: Sequence[str], spaced: bool) -> list[str]:
    """`Draft (m)` is one heading, though a space parts it."""
    joined: list[str] = []
    for cell in cells:
        if spaced and joined and (cell[:1] in "([" or only_basis(cell)):
            joined[-1] += f" {cell}"
        elif cell != "#" or not spaced:
            joined.append(cell)
    return joined


def _with_units_joined(cells: Sequence[str]) -> list[str]:
    joined: list[str] = []
    for cell in cells:
        if joined and cell[:1].isalpha() and is_unit(cell):
            joined[-1] += f" {cell}"
        else:
            joined.append(cell)
    return joined


def _plain(row: Row) -> Row:
    kept = (cell if isinstance(cell, Numeric | Doubtful) else plain_forms(cell) for cell in row.cells[:_MOST_COLUMNS])
    return Row(row.number, tuple(kept))


def _filled(row: Row) -> list[str]:
    return list(filter(None, row.cells)) or [" "]


def _title(row: Row) -> str:
    return " ".join(_filled(row))[:_LONGEST_TITLE]
