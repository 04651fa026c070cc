"""Cells to numbers. What `1,250` leaves open, the rest of its column settles, or else the rest of the table."""

import math
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Generic, NamedTuple, TypeVar

from generator.reading.numerals import DecimalMarks, numerals, plain_forms
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.reading.tables.cells import Doubtful, Numeric, is_blank, trusted
from generator.reading.unit_names import unit_named

K = TypeVar("K", bound=Hashable)

_EITHER_MARK = frozenset(".,")
_SIGNED = re.compile(r"([-+]?)([0-9.,].{0,39})")
_BARE = re.compile(r"[-+]? ?[.,]?[0-9](?:[0-9.,/ _-]|'(?=[0-9]{3})|[eE][-+]?[0-9])*")


class EitherMark(Unreadable):
    """A number that is plausible with a decimal mark, and with a thousands separator."""


class NumberColumn(NamedTuple):
    kind: Quantity
    # Of its bare figures.
    unit: str
    cells: Sequence[str]


class Numbers(Generic[K]):
    """Reads the numbers of one table's columns, which may be keyed by anything.

    `units` is the system for a column with no unit, and `mark` a decimal mark that the user gives. `guesses` gives the
    decimal mark to take if nothing shows one, by the sign that the number is written with.
    """

    def __init__(
        self,
        columns: Mapping[K, NumberColumn],
        *,
        units: str | None = None,
        mark: str | None = None,
        guesses: Mapping[str, str] | None = None,
    ) -> None:
        self.columns, self.units, self.mark, self.guesses = columns, units, mark, guesses or {}
        self.shown = cache(self._shown)
        # For a report, by column: how its doubtful numbers were read, and a format that contradicts its heading.
        self.marks_taken: dict[K, str] = {}
        self.units_taken: dict[K, str] = {}

    def read(self, key: K, cell: str, kind: Quantity | None = None, unit: str | None = None) -> float:
        """The cell's value, in the unit of its kind. `kind` and `unit` replace the column's. Raises Unreadable."""
        column, marks = self.columns[key], DecimalMarks(_EITHER_MARK)
        kind = kind or column.kind
        text = self._with_unit(key, trusted(cell), column.unit if unit is None else unit)
        try:
            return kind.read(text, self.units, marks)
        except Unreadable as error:
            if not marks.relied_on:
                raise
            table = [self.shown(each) for each in self.columns]
            guess = None if any(table) else self.guesses.get("," if "," in text else ".")
            if not (mark := settled(self.shown(key), self.mark, table) or guess):
                raise EitherMark(str(error)) from None
        self.marks_taken[key] = "decimal point" if mark == "." else "decimal comma"
        return kind.read(text, self.units, DecimalMarks(frozenset(mark)))

    def _with_unit(self, key: K, cell: str, unit: str) -> str:
        """A cell's own unit outranks the column's. Words in its format that are no such unit only adorn it."""
        if not isinstance(cell, Numeric):
            return f"{cell} {unit}".strip() if is_bare(cell) else cell
        if not cell.unit or (unit and not (ratio := unit_ratio(cell.unit, unit)) and cell.unit != "%"):
            return f"{_exact(float(cell))} {unit}".strip()
        if unit and not math.isclose(ratio, cell.divisor):
            self.units_taken[key] = f"in `{cell.unit}` where the format of its cells says so"
        return f"{_exact(float(cell) / cell.divisor)} {cell.unit}"

    def _shown(self, key: K) -> frozenset[str]:
        """The decimal marks of the column's typed numbers that can be read in only one way."""
        column, marks = self.columns[key], DecimalMarks(_EITHER_MARK)
        for cell in {cell for cell in column.cells if not isinstance(cell, Numeric) and not cell.isdigit()}:
            with suppress(Unreadable):
                column.kind.read(self._with_unit(key, cell, column.unit), self.units, marks)
        return frozenset(marks.shown)


def settled(column: frozenset[str], given: str | None, table: Iterable[frozenset[str]]) -> str | None:
    """The one way of writing that a column and the user agree on, or else that the table shows; None if not one."""
    found = (column | {given} if given else column) or frozenset[str]().union(*table)
    return next(iter(found)) if len(found) == 1 else None


def is_bare(cell: str) -> bool:
    """Whether it is a figure without a unit."""
    return not cell.unit if isinstance(cell, Numeric) else bool(_BARE.fullmatch(plain_forms(cell)))


def plain_values(cell: str) -> tuple[float, ...]:
    """Each way to read a cell that is a number and no more, with the decimal reading first. Empty for any other."""
    if isinstance(cell, Numeric):
        return (float(cell),)
    if isinstance(cell, Doubtful) or not (found := _SIGNED.fullmatch(cell if cell.isascii() else plain_forms(cell))):
        return ()
    with suppress(Unreadable):
        return tuple(-each.value if found[1] == "-" else each.value for each in numerals(found[2].removesuffix(",")))
    return ()


def _exact(value: float) -> str:
    """Spelt so that it can be read only one way: `1.861` may be a thousand and more, but `1.8610` is not."""
    text = f"{value:.15g}"
    return f"{text}0" if text[-4:-3] == "." and "e" not in text else text


def unit_ratio(unit: str, other: str) -> float:
    """How many of the other unit make the first; 0 if they do not measure the same."""
    with suppress(Unreadable):
        first, second = unit_named(unit), unit_named(other)
        return first.size / second.size if first.measure == second.measure else 0
    return 0


def are_inches(feet_unit: str, unit: str, cells: Iterable[str]) -> bool:
    """Whether a column in `unit` holds the inches that go with the feet before it."""
    in_feet_and_inches = unit_ratio(feet_unit, "ft") == unit_ratio(unit, "in") == 1
    return in_feet_and_inches and not any(value >= 12 for cell in cells for value in plain_values(cell)[:1])


def with_inches(feet: str, inches: str) -> str:
    """Two cells as one. Feet with a fraction are the whole figure already."""
    if doubtful := next((cell for cell in (feet, inches) if isinstance(cell, Doubtful)), None):
        return doubtful
    if is_blank(inches) or not inches.strip("0.,") or not (feet.isdigit() or is_blank(feet)):
        return feet
    return f"{feet if feet.isdigit() else 0} ft {inches}" + " in" * is_bare(inches)
