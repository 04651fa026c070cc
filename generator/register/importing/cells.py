"""Reads cells. What one cell leaves open, the rest of its column settles, or else the rest of the table."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cache

from generator.reading.dates import ORDERS, EitherOrder, order_shown, read_date
from generator.reading.numerals import DecimalMarks, numerals, plain_forms
from generator.reading.quantity import Quantity
from generator.reading.scalars import read_line
from generator.reading.spelling import Unreadable
from generator.reading.spreadsheet import Numeric, Row
from generator.register.importing.columns import Column
from generator.register.importing.fields import FREEBOARD, field_of
from generator.register.importing.options import Options
from generator.register.importing.values import READERS, is_bare, is_blank, trusted

_EITHER_MARK = frozenset(".,")
# A bare freeboard under this, in millimetres or inches, was more likely meant in metres or feet.
_LIKELY_LARGER_UNIT = 50
_BARE_FREEBOARD = replace(FREEBOARD, finest=25)
_TONNES = re.compile(r"(?i)(?<=[0-9]) ?(?:m?t|(?:metric )?ton(?:ne)?s?|grt)$")
_MONTH_OR_YEAR = re.compile(r"(?:[0-9]{1,2}[-/.]|[^\W\d]{3,9}\.?[ -])?[0-9]{4}|[0-9]{4}[-/.][0-9]{1,2}")
_ISO_DATE = re.compile("[0-9]{4}-([0-9]{2})-([0-9]{2})")


class Cells:
    def __init__(self, columns: Sequence[Column], body: Sequence[Row], options: Options) -> None:
        self.columns, self.body, self.options = columns, body, options
        self.shown = cache(self._shown)
        self.settled = cache(self._settled)
        # How each column's doubtful cells were read, for the report.
        self.taken: dict[Column, str] = {}
        self._unit_column = next((each for each in columns if each.key == "deadweight_unit"), None)

    def value(self, column: Column, row: Row) -> object:
        """None if the cell stands for nothing. Raises Unreadable."""
        text, kind = trusted(column.cell(row)), field_of(column.key).kind
        if isinstance(kind, Quantity):
            return self._quantity(text, column, row, kind)
        if kind == "date":
            return self._date(text, column)
        return READERS.get(column.key, read_line)(text)

    def swapped_dates(self) -> Iterator[Column]:
        """A spreadsheet set to the other order keeps `13/05/2024` as text, and misreads `03/05/2024`."""
        for column in self.columns:
            if field_of(column.key).kind == "date" and self.shown(column):
                parts = [found.groups() for row in self.body if (found := _ISO_DATE.match(column.cell(row)))]
                if any(month != day for month, day in parts) and all(int(day) <= 12 for _, day in parts):
                    yield column

    def _date(self, text: str, column: Column) -> date | str:
        if column.key == "keel_laid" and _MONTH_OR_YEAR.fullmatch(text):
            return str(text)
        if re.fullmatch("[0-9]{5}", text):
            raise Unreadable("is a spreadsheet's number for a day; format the column as dates, and save it again")
        try:
            return read_date(text)
        except EitherOrder as either:
            if not (order := self.settled(column)):
                remedy = f"or give --dates {' or --dates '.join(ORDERS)}"
                remedy = "since the column's other dates do not agree" if self.shown(column) else remedy
                raise Unreadable(f"{either}, {remedy}") from None
            self.taken[column] = order.replace("-", " ")
            return either.readings[order]

    def _quantity(self, cell: str, column: Column, row: Row, kind: Quantity) -> float | None:
        if is_bare(cell) and not cell.strip("0.,"):
            if kind is FREEBOARD:
                raise Unreadable("is a bare zero; leave it blank if she has no such line, or write `0 mm`")
            return None
        text, marks = self._with_unit(cell, column, row, kind), DecimalMarks(_EITHER_MARK)
        kind = _BARE_FREEBOARD if kind is FREEBOARD and is_bare(cell) else kind
        try:
            return kind.read(text, None, marks)
        except Unreadable as error:
            if kind is _BARE_FREEBOARD and _under(cell, _BARE_FREEBOARD.finest) and column.unit == "mm":
                raise Unreadable(f"`{cell}` looks like metres, but the column is in mm; write its unit") from None
            if not marks.relied_on:
                raise
            if not (mark := self.settled(column)):
                raise Unreadable(str(error) + ", or give --decimal-mark" * (not self.shown(column))) from None
        self.taken[column] = f"decimal {'point' if mark == '.' else 'comma'}"
        return kind.read(text, None, DecimalMarks(frozenset(mark)))

    def _with_unit(self, cell: str, column: Column, row: Row, kind: Quantity) -> str:
        figure = cell.exact if isinstance(cell, Numeric) else cell
        if not is_bare(cell):
            text = f"{figure} {cell.unit}" if isinstance(cell, Numeric) else cell
            # Ships' particulars label her tonnage and her TPC as tonnes.
            labelled = column.key == "gross_tonnage" or (column.key, column.unit) == ("tpc", "t/cm")
            return _TONNES.sub(f" {column.unit}", text) if labelled else text
        unit = column.unit
        if column.key == "deadweight" and self._unit_column and not is_blank(own := self._unit_column.cell(row)):
            unit = own
        if kind.unit and not unit:
            raise Unreadable(f"has no unit; write it in the heading or the cell, or give {_unit_options(column, kind)}")
        if kind is FREEBOARD and column.assumed_unit and _under(cell, _LIKELY_LARGER_UNIT):
            raise Unreadable(f"is doubtful in `{unit}`, the unit of --units; give {_unit_options(column, kind)}")
        return f"{figure} {unit}"

    def _settled(self, column: Column) -> str | None:
        """The one order of dates, or the one decimal mark, that the column is written in."""
        dated = field_of(column.key).kind == "date"
        given = (column.unit or self.options.dates) if dated else self.options.decimal_mark
        alike = [each for each in self.columns if (field_of(each.key).kind == "date") == dated]
        found = self.shown(column) | set(filter(None, [given])) or set().union(*map(self.shown, alike))
        if not found and not dated:
            # No tonnage is stated to three decimal places.
            tonnages = (each.cell(row) for each in alike if each.key == "gross_tonnage" for row in self.body)
            ways = (numerals(cell) for cell in tonnages if "/" not in cell and not isinstance(cell, Numeric))
            found = {each[1].mark for each in ways if each[1:]}
        return next(iter(found)) if len(found) == 1 else None

    def _shown(self, column: Column) -> frozenset[str]:
        """What the cells that can be read only one way show of their writer."""
        kind, marks = field_of(column.key).kind, DecimalMarks(_EITHER_MARK)
        cells = {cell: row for row in self.body if not isinstance(cell := column.cell(row), Numeric)}
        if kind == "date":
            return frozenset(filter(None, map(order_shown, cells)))
        if isinstance(kind, Quantity):
            for cell, row in cells.items():
                with suppress(Unreadable):
                    kind.read(self._with_unit(cell, column, row, kind), None, marks)
        return frozenset(marks.shown)


def _unit_options(column: Column, kind: Quantity) -> str:
    others = "`m`, `in` or `ft`" if kind is FREEBOARD else f"`{kind.imperial_unit}`"
    return f"{column.option(f'{column.key}:{kind.unit}')}, or the same with {others}"


def _under(cell: str, limit: float) -> bool:
    return any(each.value < limit for each in numerals(plain_forms(cell))[:1])
