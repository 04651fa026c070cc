"""Chooses a column for each quantity, and reads its figures."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Any, NamedTuple, get_args

from generator.faults import Fault, VesselError
from generator.reading.numerals import DecimalMarks
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable, shown
from generator.reading.spreadsheet import Doubtful, Numeric
from generator.vessel.fields import CubicMetres, Depth, SquareMetres, Tonnes, TonnesPerCm
from generator.vessel_file.table.checks import falls
from generator.vessel_file.table.headings import Heading
from generator.vessel_file.table.layout import Figures, Table

_KINDS: dict[str, Any] = {
    "draught": Depth, "displacement": Tonnes, "volume": CubicMetres, "tpc": TonnesPerCm,
    "waterplane": SquareMetres, "forward_waterplane": SquareMetres,
}  # fmt: skip
_BLANK = ("", "-", "--", "—", "n/a")
_BARE = re.compile(r"[-+0-9.,/ _eE]+|[0-9]+(?:'[0-9]{3})+[0-9.]*")
_ZERO = re.compile(r"0[0.,]*(?: ?[^\d]+)?")
_MOST_FAULTS = 50

Rank = Callable[[Heading], tuple[int, ...]]


class Column(NamedTuple):
    place: int
    heading: Heading


@dataclass
class Columns:
    """Reads the columns of one block of rows. The rows are put in rising order of draught."""

    table: Table
    rows: list[Figures]
    file: str
    units: str | None
    marks: DecimalMarks
    # Why a column was passed over.
    warnings: list[str] = field(default_factory=list)

    def ranked(self, quantities: Sequence[str], rank: Rank) -> list[list[Column]]:
        """The best first. Columns of one rank and unit cannot be told apart, and are listed together."""

        def key(column: Column) -> tuple[object, ...]:
            return not column.heading.named, rank(column.heading), not column.heading.plain

        found = [Column(*each) for each in self.table.headings.items() if each[1].quantity in quantities]
        groups = (list(group) for _, group in groupby(sorted(found, key=key), key))
        return [[each for each in group if each.heading.unit == group[0].heading.unit] for group in groups]

    def drop_keel_row(self, column: Column) -> None:
        """Many programs start at the keel, with a row that tells nothing."""
        self.rows = [row for row in self.rows if not _ZERO.fullmatch(row.cells[column.place][1])]

    def needed(self, candidates: list[list[Column]]) -> tuple[Column, list[float]]:
        """The best that can be read. Raises VesselError with the faults of the best, if none can."""
        first: VesselError | None = None
        for group in candidates:
            try:
                figures = self._rising(group)
            except VesselError as error:
                if group[0].heading.named:
                    raise
                first = first or error
                continue
            if first:
                self.warnings.append(f"{_said(first.faults[0])}. `{shown(group[0].heading.text)}` is used instead")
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
                self.warnings.append(f"{_said(error.faults[0])}. The column is not used")
                continue
            if any(each is not None for each in figures):
                return column, figures
        return None

    def quietly(self, column: Column) -> list[float | None] | None:
        """For a cross-check, which must not sway how the file's decimal marks are read."""
        marks, self.marks = self.marks, DecimalMarks(self.marks.assumed)
        try:
            return self._figures(column, blanks=True)
        except VesselError:
            return None
        finally:
            self.marks = marks

    def show_marks(self) -> None:
        """After a fault, the columns that were not reached may yet show which decimal mark the file uses."""
        for place, heading in self.table.headings.items():
            if heading.quantity in _KINDS:
                with suppress(VesselError):
                    self._figures(Column(place, heading), blanks=True)

    def fault(self, column: Column, index: int, message: str) -> Fault:
        place = f"hydrostatics.table[{index}].{column.heading.quantity}"
        return Fault(self.file, self.rows[index].cells[column.place][0], place, message)

    def _only(self, group: list[Column]) -> Column:
        if group[1:]:
            quantity, both = (
                group[0].heading.quantity,
                " and ".join(f"`{shown(each.heading.text)}`" for each in group[:2]),
            )
            message = f"heads two columns, {both}; name one in `hydrostatics.columns`, or remove the other"
            raise VesselError([Fault(self.file, self.table.line, quantity, message)])
        return group[0]

    def _rising(self, group: list[Column]) -> list[float]:
        column = self._only(group)
        figures = [each or 0.0 for each in self._figures(column, blanks=False)]
        if column.heading.quantity == "draught" and all(upper > lower for upper, lower in pairwise(figures)):
            self.rows, figures = self.rows[::-1], figures[::-1]
        if faults := [self.fault(column, *each) for each in falls(column.heading.quantity, figures)]:
            raise VesselError(faults[:_MOST_FAULTS])
        return figures

    def _figures(self, column: Column, blanks: bool) -> list[float | None]:
        quantity: Quantity = get_args(_KINDS[column.heading.quantity])[1]
        figures: list[float | None] = []
        faults = []
        for index, text in enumerate(self._texts(column)):
            try:
                if isinstance(text, Doubtful):
                    raise Unreadable(text.problem)
                if not text and not blanks:
                    raise Unreadable("has no value; write one, or remove the row")
                figures.append(quantity.read(text, self.units, self.marks) if text else None)
            except Unreadable as error:
                faults.append(self.fault(column, index, str(error)))
        if faults:
            raise VesselError(faults[:_MOST_FAULTS])
        return figures

    def _texts(self, column: Column) -> Iterator[str]:
        heading = column.heading
        unit = _immersion_unit(heading, self.units) if heading.quantity == "tpc" else heading.unit
        for _, cell in (row.cells[column.place] for row in self.rows):
            if isinstance(cell, Doubtful):
                yield cell
            elif isinstance(cell, Numeric):
                yield f"{cell.exact} {unit or cell.unit}".strip()
            else:
                yield "" if cell.lower() in _BLANK else f"{cell} {unit}".strip() if _BARE.fullmatch(cell) else cell


def _immersion_unit(heading: Heading, units: str | None) -> str:
    """`TPC` and `TPI` say what they are per. In an imperial file, `tpc` may be only the name of the key."""
    unit, text = heading.unit, heading.text.lower()
    if unit and ("/" in unit or "per" in unit.lower() or unit.lower().startswith("tp")):
        return unit
    if "tpi" in text or "inch" in text:
        return f"{unit or 'LT'}/in"
    return f"{unit or 't'}/cm" if unit or units != "imperial" else ""


def _said(fault: Fault) -> str:
    return f"line {fault.line}, {fault.field.rpartition('.')[2].replace('_', ' ')}: {fault.message}"
