"""Chooses a column for each quantity, and reads its figures."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, pairwise

from generator.faults import Fault, VesselError
from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import Numeric, column_letter, is_blank
from generator.reading.tables.numbers import NumberColumn, Numbers, are_inches, plain_values, with_inches
from generator.vessel_file.table.checks import falls
from generator.vessel_file.table.layout import Figures, Table
from generator.vessel_file.table.vocabulary import KINDS, NEEDED, Column

_ZERO = re.compile(r"0[0.,]*(?: ?[^\d]+)?")
_WORDS = re.compile(r"[^\W\d]{3}")
_MOST_FAULTS = 50

Rank = Callable[[Column], tuple[int, ...]]


@dataclass
class Columns:
    """Reads the columns of one block of rows. The rows are put in rising order of draught."""

    table: Table
    rows: list[Figures]
    units: str | None
    # Why a column was passed over.
    warnings: list[str] = field(default_factory=list)
    # The draughts that were passed over, and why.
    dropped: list[str] = field(default_factory=list)

    @cached_property
    def numbers(self) -> Numbers[int]:
        columns = {
            index: NumberColumn(KINDS[each.quantity], _unit(each, self.units), [row.cells[index] for row in self.rows])
            for index, each in self.table.headings.meanings.items()
            if each.quantity != "trim"
        }
        # Typed among a workbook's decimals, `6,270` is thousands.
        decimals = any(isinstance(cell, Numeric) and "." in cell for row in self.rows for cell in row.cells)
        return Numbers(columns, units=self.units, guesses={".": ".", ",": "." if decimals else ""})

    def ranked(self, quantities: Sequence[str], rank: Rank) -> list[list[Column]]:
        """The best first. Columns of one rank and unit cannot be told apart, and are listed together."""

        def key(column: Column) -> tuple[object, ...]:
            return not column.named, rank(column), not column.plain

        found = [each for each in self.table.headings.meanings.values() if each.quantity in quantities]
        found = [each for each in found if not each.last_resort] or found
        groups = (list(group) for _, group in groupby(sorted(found, key=key), key))
        return [[each for each in group if each.unit == group[0].unit] for group in groups]

    def join_inches(self, feet: Column) -> None:
        """A draught may take two columns, for its feet and its inches."""
        inches = self.table.headings.meanings.get(feet.index + 1)
        if not inches or inches.quantity != "draught":
            return
        if not are_inches(feet.unit, inches.unit, (row.cells[inches.index] for row in self.rows)):
            return
        for place, row in enumerate(self.rows):
            cells = list(row.cells)
            if cells[feet.index].isdigit():
                cells[feet.index] = with_inches(cells[feet.index], cells[inches.index])
            self.rows[place] = replace(row, cells=tuple(cells))

    def drop_idle_rows(self, draught: Column) -> None:
        """Drops a row at the keel, a repeated row, draughts with no values at either end, and remarks below them."""
        known, first = self.table.headings.meanings, dict[object, Figures]()
        weights = [index for index, each in known.items() if each.quantity in NEEDED[1:]]
        last = max((n for n, row in enumerate(self.rows) if not _WORDS.match(row.cells[draught.index])), default=0)
        given = [
            place for place, row in enumerate(self.rows[: last + 1]) if not all(_is_nil(row.cells[n]) for n in weights)
        ]
        for place, row in enumerate(self.rows):
            cell, line = row.cells[draught.index], row.lines[draught.index]
            if _ZERO.fullmatch(cell):
                why = "is at the keel"
            elif place > last:
                why = "is a remark below the table"
            elif given and not given[0] <= place <= given[-1]:
                why = "has no values"
            elif (
                same := first.setdefault(tuple(plain_values(row.cells[n]) or row.cells[n] for n in known), row)
            ) is not row:
                why = f"repeats line {same.lines[draught.index]}"
            else:
                continue
            self.dropped.append(f"draught {shown(cell)} in line {line}, which {why}")
        self.rows = list(first.values())

    def needed(self, candidates: list[list[Column]]) -> tuple[Column, list[float]]:
        """The best that can be read. Raises VesselError with the faults of the best, if none can."""
        first: VesselError | None = None
        for group in candidates:
            try:
                figures = self._rising(group)
            except VesselError as error:
                if group[0].named:
                    raise
                first = first or error
                continue
            if first:
                self.warnings.append(f"{said(first.faults[0])}. `{shown(group[0].text)}` is used instead")
            return group[0], figures
        assert first, "a table has been found by its needed columns"
        raise first

    def optional(
        self, candidates: list[list[Column]], doubt: Callable[[list[float | None]], tuple[int, str] | None]
    ) -> tuple[Column, list[float | None]] | None:
        """The best that can be read and raises no doubt. One that is odd is a warning, and never stops the file."""
        for group in candidates:
            column = group[0]
            try:
                figures = self._figures(self._only(group), blanks=True)
                if found := doubt(figures):
                    raise VesselError([self.fault(column, *found)])
            except VesselError as error:
                self.warnings.append(f"{said(error.faults[0])}. The column is not used")
                continue
            if any(each is not None for each in figures):
                return column, figures
        return None

    def quietly(self, column: Column) -> list[float | None] | None:
        """For a cross-check. None if it cannot be read."""
        try:
            return self._figures(column, blanks=True)
        except VesselError:
            return None

    def fault(self, column: Column, index: int, message: str) -> Fault:
        line = self.rows[index].lines[column.index]
        return self.table.fault(message, line, f"hydrostatics.table[{index}].{column.quantity}")

    def _only(self, group: list[Column]) -> Column:
        first, *others = group
        if others:
            names = [each.text if self.table.across else f"@{column_letter(each.index)}" for each in group[:2]]
            remedy = f'write "{names[0]}" or "{names[1]}" as `hydrostatics.columns.{first.quantity}`'
            if first.quantity == "draught" and first.text == others[0].text:
                remedy = f"if the second goes on from the first, move its rows below the first. If not, {remedy}"
            message = f"heads two columns, `{shown(first.text)}` and `{shown(others[0].text)}`; {remedy}"
            raise VesselError([self.table.fault(message, path=first.quantity)])
        return first

    def _rising(self, group: list[Column]) -> list[float]:
        column = self._only(group)
        figures = [each or 0.0 for each in self._figures(column, blanks=False)]
        if column.quantity == "draught" and all(upper >= lower for upper, lower in pairwise(figures)):
            self.rows, figures = self.rows[::-1], figures[::-1]
        lines = [row.lines[column.index] for row in self.rows]
        if faults := [self.fault(column, *each) for each in falls(column.quantity, figures, lines)]:
            raise VesselError(faults[:_MOST_FAULTS])
        return figures

    def _figures(self, column: Column, blanks: bool) -> list[float | None]:
        figures: list[float | None] = []
        faults = []
        for index, cell in enumerate(row.cells[column.index] for row in self.rows):
            try:
                if is_blank(cell) and not blanks:
                    raise Unreadable("has no value; write one, or remove the row")
                figures.append(None if is_blank(cell) else self.numbers.read(column.index, cell))
            except Unreadable as error:
                faults.append(self.fault(column, index, str(error)))
        if faults:
            raise VesselError(faults[:_MOST_FAULTS])
        return figures


def _is_nil(cell: str) -> bool:
    return is_blank(cell) or bool(_ZERO.fullmatch(cell))


def _unit(column: Column, units: str | None) -> str:
    """`TPC` and `TPI` say what they are per. In an imperial file, `tpc` may be only the name of the key."""
    unit, text = column.unit, column.text.lower()
    if column.quantity != "tpc" or "/" in unit or "per" in unit.lower() or unit.lower().startswith("tp"):
        return unit
    if "tpi" in text or "inch" in text:
        return f"{unit or 'LT'}/in"
    return f"{unit or 't'}/cm" if unit or units != "imperial" else ""


def said(fault: Fault) -> str:
    """A fault as a part of a sentence."""
    column = fault.field.rpartition(".")[2].replace("_", " ")
    return f"line {fault.line}, {column}: {fault.message}" if column else f"line {fault.line}: {fault.message}"
