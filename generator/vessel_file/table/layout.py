"""Finds the table in a sheet: its figures down the page or across it, and the lines around them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import dropwhile, groupby, islice, pairwise, takewhile

from generator.faults import Fault
from generator.reading.numerals import plain_forms
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.reading.tables.cells import Row, is_error
from generator.reading.tables.headings import (
    FIGURE_FIRST,
    MOST_TITLE_ROWS,
    RULED,
    Heading,
    Headings,
    Vocabulary,
    is_unit,
    letters,
    measure_of,
    numbers_columns,
)
from generator.reading.tables.numbers import NumberColumn, Numbers, plain_values, unit_ratio
from generator.reading.tables.remarks import LENGTHS, WEIGHTS, unit_stated
from generator.reading.tables.sheets import Sheet
from generator.vessel_file.table.titles import StatedTrim, statement, states_condition, trim_in
from generator.vessel_file.table.vocabulary import KINDS, NEEDED, Column, basis_of, only_basis

_MOST_COLUMNS = 500
_LONGEST_TITLE = 300
_SUBJECTS = {"draught": f"draughts?|drafts?|{LENGTHS}", "displacement": f"displacements?|{WEIGHTS}"}
_FIGURE = re.compile(r"[-+]?[.,]?[0-9][-+0-9.,' eE]*")


@dataclass(frozen=True)
class Figures:
    """All that is given at one draught: a cell for each heading, and the line of each cell."""

    cells: tuple[str, ...]
    lines: tuple[int, ...]
    # From a line above it.
    trim: StatedTrim | None


@dataclass
class Table:
    headings: Headings[Column]
    titles: list[str]
    across: bool = False
    rows: list[Figures] = field(default_factory=list)
    # Lines among the figures that hold none.
    skipped: list[int] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def fault(self, message: str, line: int = 0, path: str = "") -> Fault:
        return Fault(self.headings.sheet.file, line or self.headings.rows[0].number, path, message)


def top_of(sheet: Sheet) -> list[Row]:
    return list(map(_plain, islice(sheet.rows(), MOST_TITLE_ROWS)))


def find_table(vocabulary: Vocabulary[Column], sheet: Sheet) -> Table | None:
    """The sheet's table, if it has one. Raises VesselError if that is too large."""
    top = top_of(sheet)
    labels = {row.number: label for row in top for label, figures in [label_of(row)] if figures[1:]}
    across = vocabulary.enough(_labelled(vocabulary, list(labels.values())).values())
    # In `Displacement, t, 6700`, the unit is no draught.
    found = list(vocabulary.find(sheet, [row for row in top if not (across and label_of(row)[1])]))
    if not found:
        return _across(vocabulary, sheet) if across else None
    headings = _among_spaces(found, top) if sheet.spaced else found[0]
    return _down(vocabulary, headings) if headings else None


def titles_on(sheet: Sheet) -> list[str]:
    """The lines at the top of a sheet that has no table."""
    return [title for before, row in pairwise([Row(0, ()), *top_of(sheet)]) for title in _titles(before, row)]


def with_stated_units(table: Table) -> Table:
    """A column that has no unit of its own takes any that a title gives."""
    meanings = dict(table.headings.meanings)
    for index, column in meanings.items():
        if (subjects := _SUBJECTS.get(column.quantity)) and not column.unit:
            kind = KINDS[column.quantity].unit
            stated = (unit_stated(statement(line), subjects, measure_of(kind)) for line in table.titles)
            unit = next(filter(None, stated), "")
            if unit and _can_be_in(unit, KINDS[column.quantity], [row.cells[index] for row in table.rows]):
                meanings[index] = replace(column, unit=unit, text=f"{column.text} [{unit}]")
            elif unit:
                table.warnings.append(
                    f"a title says `{unit}`, which is not used for `{column.text}`; write its unit in the heading"
                )
    return replace(table, headings=replace(table.headings, meanings=meanings))


def _can_be_in(unit: str, kind: Quantity, cells: Sequence[str]) -> bool:
    """A title may speak of other figures, and must not make a fault of a table that can be read without it."""
    numbers = Numbers({0: NumberColumn(kind, unit, cells)}, guesses={".": ".", ",": "."})
    try:
        for cell in cells:
            if any(plain_values(cell)):
                numbers.read(0, cell)
    except Unreadable:
        return False
    return True


def label_of(row: Row) -> tuple[str, Sequence[str]]:
    """The words that start a row, and its figures. A row may be numbered."""
    cells = list(dropwhile(lambda cell: not cell, row.cells))
    if cells[1:] and cells[0].isdigit() and cells[1][:1].isalpha():
        cells = cells[1:]
    words = list(takewhile(lambda cell: not (_FIGURE.fullmatch(cell) or is_error(cell)), cells))
    figures = cells[len(words) :]
    while figures and not figures[-1]:
        figures.pop()
    label = " ".join(word for word, _ in groupby(words) if not RULED.fullmatch(word))
    return label, figures if label else ()


def _among_spaces(found: list[Headings[Column]], top: list[Row]) -> Headings[Column] | None:
    """Parted by spaces, a title has cells too. The headings are then the last such row before the figures."""
    figures = (row.number for row in top if row.number > found[0].rows[-1].number and FIGURE_FIRST.match(row.cells[0]))
    end = next(figures, top[-1].number + 1)
    headings = [each for each in found if each.rows[-1].number < end][-1]
    start = headings.rows[0].number
    loose = [row for row in top if len(row.cells) != len(headings.columns)]
    below = [row for row in loose if start < row.number < end]
    above = [row for row in loose if row.number == start - 1 and all(map(only_basis, row.cells))]
    # These rows cannot be lined up with the headings, so a basis in them cannot be placed.
    bases = (cell for row in (*above, *below) if row.cells[1:] for cell in row.cells if only_basis(cell))
    if any(basis_of(cell) & {"extreme", "fresh"} for cell in bases):
        return None
    units = {cell.strip("()[]") for row in below for cell in row.cells}
    return replace(headings, meanings={n: _with_loose_unit(column, units) for n, column in headings.meanings.items()})


def _with_loose_unit(column: Column, cells: set[str]) -> Column:
    """A row of units with gaps in it still shows a unit, if it has only one of that measure."""
    units = [cell for cell in cells if measure_of(cell) == measure_of(KINDS[column.quantity].unit)]
    return replace(column, unit=units[0]) if len(units) == 1 and not column.unit else column


def _down(vocabulary: Vocabulary[Column], headings: Headings[Column]) -> Table | None:
    sheet, last = headings.sheet, headings.rows[-1]
    width = 1 + max(each.index for each in headings.columns if each.text or last.cell(each.index))
    if not vocabulary.enough(headings.meanings.values()):
        return None
    table, trim, between = Table(headings, [sheet.name]), trim_in(sheet.name), list[int]()
    # The columns of the present page, in the order of the first; the row before; and each line that states a trim.
    order, before, trims = list[int](), Row(0, ()), dict[int, StatedTrim]()
    labels = [each for each in headings.columns if states_condition(f"{each.text} 1")]
    for typed in map(_plain, sheet.rows()):
        order = _order(typed, order, headings) if table.rows else order
        row = _in_order(typed, order)
        if row.number >= headings.rows[0].number:
            table.titles += _beside(row, headings, labels, table.titles)
        if row.number <= last.number or not _has_figures(row, headings):
            again = vocabulary.read(sheet, [row]).meanings
            if not vocabulary.enough(again.values()) or row.number < headings.rows[0].number:
                for title in _titles(before, row):
                    table.titles.append(title)
                    if stated := trim_in(statement(title)):
                        trim = trims[row.number] = stated
            elif table.rows and any(_contradicts(each, headings.meanings.get(index)) for index, each in again.items()):
                table.warnings.append(
                    f"line {row.number} heads another table, which is not read; remove one of the two"
                )
                break
            between += [row.number] if row.number > last.number else []
            before = row
            continue
        cells = _with_units_joined(row.cells) if sheet.spaced else row.cells
        if sheet.spaced and len(cells) != width:
            if not table.rows:
                return None
            message = f"has {len(cells)} cells under {width} headings; write `-` for a figure that is left out"
            table.faults.append(table.fault(message, row.number))
        elif sheet.delimiter and any(map(FIGURE_FIRST.match, cells[width:])):
            message = (
                "has more cells than there are headings; head each column, and put quotes round a number with a comma"
            )
            table.faults.append(table.fault(message, row.number))
        trim = trim_in(row.filled[0]) or trim
        table.rows.append(Figures((*cells, *[""] * width)[:width], (row.number,) * width, trim))
        table.skipped, between = [*table.skipped, *between], []
    # A trim that is stated only below the figures is that of the rows above it.
    if table.rows and not table.rows[0].trim and max(trims, default=0) > table.rows[-1].lines[0]:
        table.rows = [replace(row, trim=trims[min(n for n in trims if n > row.lines[0])]) for row in table.rows]
    return table


def _in_order(row: Row, order: list[int]) -> Row:
    return row._replace(cells=(*map(row.cell, order), *row.cells[len(order) :])) if order else row


def _order(row: Row, order: list[int], headings: Headings[Column]) -> list[int]:
    """The order of the columns from this row on. It changes where the headings come again in other places."""
    cells = _in_order(row, order).cells
    for first in headings.rows:
        if sorted(filter(None, cells)) != sorted(filter(None, first.cells)):
            continue
        now = [*order, *range(len(order), max(len(cells), len(first.cells)))]
        moved = [place for place, index in enumerate(now) if row.cell(index) != first.cell(place)]
        free = [now[place] for place in moved]
        for place in moved:
            now[place] = next(index for index in free if row.cell(index) == first.cell(place))
            free.remove(now[place])
        return now if moved else order
    return order


def _titles(before: Row, row: Row) -> list[str]:
    """A row as a line of text; or, if it holds only figures under a row of labels, each with its label."""
    labels = before.filled
    if (
        len(labels) == len(row.filled)
        and all(map(_FIGURE.fullmatch, row.filled))
        and not any(map(_FIGURE.fullmatch, labels))
    ):
        return [f"{label} {figure}"[:_LONGEST_TITLE] for label, figure in zip(labels, row.filled, strict=True)]
    return [_title(row)]


def _beside(row: Row, headings: Headings[Column], labels: list[Heading], known: list[str]) -> list[str]:
    """A density or a heel that stands beside the figures, or in a column that one of `labels` heads."""
    others = {index: cell for index, cell in enumerate(row.cells) if cell and index not in headings.meanings}
    labelled = (f"{each.text} {others[each.index]}" for each in labels if each.index in others)
    lines = (line[:_LONGEST_TITLE] for line in (" ".join(others.values()), *labelled))
    return [line for line in lines if states_condition(line) and line not in known[-_MOST_COLUMNS:]]


def _contradicts(again: Column, first: Column | None) -> bool:
    """Whether headings that come again, as on a new page, give a column another quantity, basis or unit."""
    if first is None or again.quantity not in NEEDED:
        return False
    if first.quantity not in NEEDED or (first.basis and again.basis - first.basis):
        return True
    units = {letters(each.unit) for each in (again, first)}
    same_unit = "" in units or len(units) == 1 or unit_ratio(again.unit, first.unit) == 1
    return not same_unit or (again.quantity == "draught") != (first.quantity == "draught")


def _across(vocabulary: Vocabulary[Column], sheet: Sheet) -> Table | None:
    """A quantity to a row. A label that comes again starts another block."""
    blocks: list[tuple[StatedTrim | None, dict[str, Row]]] = []
    titles, trim = [sheet.name], trim_in(sheet.name)
    for row in map(_plain, sheet.rows()):
        label, figures = label_of(row)
        if len(figures) < 2:
            titles.append(title := _title(row))
            trim = trim_in(title) or trim
            continue
        if not blocks or (label in blocks[-1][1] and _labelled(vocabulary, [label])):
            blocks.append((trim, {}))
        blocks[-1][1][label] = Row(row.number, tuple(figures))
    labels = list(blocks[0][1])
    if not vocabulary.enough((columns := _labelled(vocabulary, labels)).values()):
        return None
    first = blocks[0][1][labels[min(columns)]]
    headings = Headings(sheet, (first,), [Heading(n, "", (label,)) for n, label in enumerate(labels)], columns)
    table = Table(headings, titles, across=True)
    for trim, block in blocks:
        rows = [block.get(label, Row(first.number, ())) for label in labels]
        width = max(len(rows[index].cells) for index in columns)
        for place in range(width):
            # A short row does not show which of its figures is left out.
            cells = tuple(row.cells[place] if len(row.cells) == width else "" for row in rows)
            table.rows.append(Figures(cells, tuple(row.number for row in rows), trim))
    return table


def _labelled(vocabulary: Vocabulary[Column], labels: Sequence[str]) -> dict[int, Column]:
    return {n: column for n, label in enumerate(labels) if (column := vocabulary.meaning(Heading(n, "", (label,))))}


def _has_figures(row: Row, headings: Headings[Column]) -> bool:
    first = row.filled[0]
    needed = [row.cell(each.index) for each in headings.meanings.values() if each.quantity in NEEDED]
    if (first.startswith("#") and not is_error(first)) or numbers_columns(row):
        return False
    if (first[0].isalpha() or trim_in(first)) and trim_in(_title(row)) and not all(map(_FIGURE.fullmatch, needed)):
        return False
    return any(FIGURE_FIRST.match(cell) or is_error(cell) for cell in needed)


def _with_units_joined(cells: Sequence[str]) -> list[str]:
    joined: list[str] = []
    for cell in cells:
        if joined and cell[:1].isalpha() and is_unit(cell):
            joined[-1] += f" {cell}"
        else:
            joined.append(cell)
    return joined


def _plain(row: Row) -> Row:
    return row._replace(
        cells=tuple(plain_forms(cell) if type(cell) is str else cell for cell in row.cells[:_MOST_COLUMNS])
    )


def _title(row: Row) -> str:
    return " ".join(row.filled)[:_LONGEST_TITLE]
