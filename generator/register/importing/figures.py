"""Reads cells. What one cell leaves open, the rest of its column settles, or else the rest of the table."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from generator.reading.dates import ORDERS, EitherOrder, order_shown, read_date
from generator.reading.numerals import numerals, plain_forms
from generator.reading.quantity import Quantity
from generator.reading.scalars import read_line
from generator.reading.spelling import Unreadable
from generator.reading.tables.cells import Numeric, Row, is_blank, trusted
from generator.reading.tables.numbers import EitherMark, NumberColumn, Numbers, is_bare, settled
from generator.register.importing.columns import Column
from generator.register.importing.fields import FREEBOARD, field_of
from generator.register.importing.options import Options
from generator.register.importing.values import READERS

# A bare freeboard under this, in millimetres or inches, was more likely meant in metres or feet.
_LIKELY_LARGER_UNIT = 50
_BARE_FREEBOARD = replace(FREEBOARD, finest=25)
_TONNES = re.compile(r"(?i)(?<=[0-9]) ?(?:m?t|(?:metric )?ton(?:ne)?s?|grt)$")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_MONTH_OR_YEAR = re.compile(r"(?:[0-9]{1,2}[-/.]|[^\W\d]{3,9}\.?[ -])?[0-9]{4}|[0-9]{4}[-/.][0-9]{1,2}")
_ISO_DATE = re.compile("[0-9]{4}-([0-9]{2})-([0-9]{2})")


class Cells:
    def __init__(self, columns: Sequence[Column], body: Sequence[Row], options: Options) -> None:
        self.body, self.options = body, options
        self._unit_column = next((each for each in columns if each.key == "deadweight_unit"), None)
        figures = {
            each.place: NumberColumn(kind, each.unit, [_unlabelled(each.cell(row), each) for row in body])
            for each in columns
            if isinstance(kind := field_of(each.key).kind, Quantity)
        }
        # No tonnage is stated to three decimal places.
        tonnages = (cell for each in columns if each.key == "gross_tonnage" for cell in figures[each.place].cells)
        marks = {cell[-4] for cell in tonnages if type(cell) is str and _THOUSANDS.fullmatch(cell)}
        guesses = dict.fromkeys(".,", "," if "." in marks else ".") if len(marks) == 1 else {}
        self.numbers = Numbers(figures, mark=options.decimal_mark, guesses=guesses)
        # The orders of day and month that each column of dates shows, and the order that was taken.
        self.orders = {
            each: frozenset(filter(None, map(order_shown, {each.cell(row) for row in body})))
            for each in columns
            if field_of(each.key).kind == "date"
        }
        self._orders_taken: dict[Column, str] = {}

    def remarks(self, column: Column) -> list[str]:
        """For the report: how the column's doubtful cells were read."""
        taken = (self.numbers.marks_taken.get(column.place), self.numbers.units_taken.get(column.place))
        return list(filter(None, (*taken, self._orders_taken.get(column))))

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
        for column, orders in self.orders.items():
            if orders:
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
            if not (order := settled(self.orders[column], column.unit or self.options.dates, self.orders.values())):
                remedy = f"or give --dates {' or --dates '.join(ORDERS)}"
                remedy = "since the column's other dates do not agree" if self.orders[column] else remedy
                raise Unreadable(f"{either}, {remedy}") from None
            self._orders_taken[column] = order.replace("-", " ")
            return either.readings[order]

    def _quantity(self, cell: str, column: Column, row: Row, kind: Quantity) -> float | None:
        if is_bare(cell) and not cell.strip("0.,"):
            if kind is FREEBOARD:
                raise Unreadable("is a bare zero; leave it blank if she has no such line, or write `0 mm`")
            return None
        unit = column.unit
        if column.key == "deadweight" and self._unit_column and not is_blank(own := self._unit_column.cell(row)):
            unit = own
        if is_bare(cell) and kind.unit and not unit:
            raise Unreadable(f"has no unit; write it in the heading or the cell, or give {_unit_options(column, kind)}")
        if is_bare(cell) and kind is FREEBOARD:
            if column.assumed_unit and _under(cell, _LIKELY_LARGER_UNIT):
                raise Unreadable(f"is doubtful in `{unit}`, the unit of --units; give {_unit_options(column, kind)}")
            kind = _BARE_FREEBOARD
        try:
            value = self.numbers.read(column.place, _unlabelled(cell, column), kind, unit)
        except EitherMark as error:
            raise Unreadable(
                str(error)
                if self.numbers.shown(column.place)
                else f"{error}, or give --decimal-mark . or --decimal-mark ,"
            ) from None
        except Unreadable:
            if kind is _BARE_FREEBOARD and _under(cell, kind.finest) and unit == "mm":
                raise Unreadable(f"`{cell}` looks like metres, but the column is in mm; write its unit") from None
            raise
        # A deadweight may have three decimals, if its own column shows the mark.
        if column.key == "gross_tonnage" or (column.key == "deadweight" and not self.numbers.shown(column.place)):
            _refuse_thousandth(cell, value)
        return value


def _refuse_thousandth(cell: str, value: float) -> None:
    """Raises Unreadable if the table's decimal mark has made 4.5 of `4,500`."""
    if type(cell) is str and (found := re.match(f"{_THOUSANDS.pattern}(?![0-9.,])", cell)):
        whole = re.sub("[.,]", "", found[0])
        if value < int(whole) / 100:
            raise Unreadable(f"`{cell}` may be thousands or a decimal; write `{whole}` or `{found[0]}0`")


def _unlabelled(cell: str, column: Column) -> str:
    """Ships' particulars label her tonnage and her TPC as tonnes."""
    if column.key != "gross_tonnage" and (column.key, column.unit) != ("tpc", "t/cm"):
        return cell
    if isinstance(cell, Numeric):
        return Numeric(cell) if _TONNES.search(f"0{cell.unit}") else cell
    return _TONNES.sub("", cell) if _TONNES.search(cell) else cell


def _unit_options(column: Column, kind: Quantity) -> str:
    others = "`m`, `in` or `ft`" if kind is FREEBOARD else f"`{kind.imperial_unit}`"
    return f"{column.option(f'{column.key}:{kind.unit}')}, or the same with {others}"


def _under(cell: str, limit: float) -> bool:
    return any(each.value < limit for each in numerals(plain_forms(cell))[:1])
