"""Rule tables, held as data and interpolated linearly."""

import csv
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from generator.rounding import DUST_PLACES

Row = tuple[float, float]


@dataclass(frozen=True)
class Table:
    """One column against its argument. `holds_below` and `holds_above` say that an end row stands beyond it."""

    rows: tuple[Row, ...]
    holds_below: bool = False
    holds_above: bool = False

    @classmethod
    def of(cls, rows: Iterable[Row], *, holds_below: bool = False, holds_above: bool = False) -> Self:
        return cls(tuple(sorted(rows)), holds_below, holds_above)

    @classmethod
    def from_csv(cls, path: Path, argument: str, column: str, *, holds_below: bool = False) -> Self:
        return cls.of(((float(row[argument]), float(row[column])) for row in read_rows(path)), holds_below=holds_below)

    def covers(self, x: float) -> bool:
        x = round(x, DUST_PLACES)
        first, last = round(self.rows[0][0], DUST_PLACES), round(self.rows[-1][0], DUST_PLACES)
        return (self.holds_below or x >= first) and (self.holds_above or x <= last)

    def at(self, x: float) -> float:
        """The value alone. A figure that belongs on the sheet comes from `Sheet.lookup`."""
        rows = self.rows_for(x)
        (x1, y1), (x2, y2) = rows[0], rows[-1]
        return y1 if len(rows) == 1 else y1 + (y2 - y1) * (x - x1) / (x2 - x1)

    def rows_for(self, x: float) -> tuple[Row, ...]:
        """The two rows either side of `x`, or the one that answers alone. Never extrapolates."""
        if not self.covers(x):
            raise ValueError(f"{x} is outside the table's range, {self.rows[0][0]} to {self.rows[-1][0]}")
        x = round(x, DUST_PLACES)
        index = bisect_left(self.rows, x, key=lambda row: round(row[0], DUST_PLACES))
        if index == len(self.rows):
            return self.rows[-1:]
        if index == 0 or round(self.rows[index][0], DUST_PLACES) == x:
            return self.rows[index : index + 1]
        return self.rows[index - 1 : index + 1]


def read_rows(path: Path) -> list[dict[str, str]]:
    """A table that ships with the package. Lines that start with `#` cite its source."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
