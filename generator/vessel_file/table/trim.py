"""Of a table's blocks of trim, the one to use."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.reading.numerals import DecimalMarks
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.rounding import fixed
from generator.vessel_file.table.layout import Figures, Table
from generator.vessel_file.table.titles import StatedTrim, Titles

_METRES = Quantity("m", "ft", -50, 50)
_SAME_M = 0.0051


@dataclass(frozen=True)
class Block:
    rows: list[Figures]
    # As the table writes it, in metres. None if it states none, or one that cannot be read.
    trim_m: float | None
    written: str
    # 1 if that is by the stern, −1 if by the head, 0 if the table does not say.
    stern_sign: int

    def is_at(self, by_stern_m: float) -> bool:
        return self.trim_m is not None and abs(self.trim_m * (self.stern_sign or 1) - by_stern_m) < _SAME_M

    @property
    def level(self) -> bool:
        return self.is_at(0) or not self.written

    @property
    def text(self) -> str:
        if self.trim_m is None:
            return f"a trim of {self.written}"
        if self.level:
            return "an even keel"
        by_stern = self.trim_m * self.stern_sign
        way = f" by the {'stern' if by_stern > 0 else 'head'}" if by_stern else ""
        return f"a trim of {fixed(abs(by_stern) or self.trim_m, 3)} m{way}"


def blocks(table: Table, titles: Titles, units: str | None) -> list[Block]:
    grouped: dict[tuple[float | str, int], Block] = {}
    for row, stated in zip(table.rows, _stated(table), strict=True):
        trim, sign = _metres(stated.text, units), stated.stern_sign or titles.stern_sign
        key = (stated.text if trim is None else trim, sign if trim else 0)
        grouped.setdefault(key, Block([], trim, stated.text, sign)).rows.append(row)
    return list(grouped.values())


def choose(found: list[Block], design_trim_m: float) -> Block:
    """Her design trim's, or else the one nearest to an even keel."""
    return min(found, key=lambda each: (not each.is_at(design_trim_m), not each.level, abs(each.trim_m or 99)))


def _stated(table: Table) -> Iterator[StatedTrim]:
    """A column outranks a title. A blank cell goes on from the one above."""
    columns = sorted(
        ((n, each) for n, each in table.headings.items() if each.quantity == "trim"),
        key=lambda each: (not each[1].named, each[1].unit.lower().startswith("deg")),
    )
    last = None
    for row in table.rows:
        for n, heading in columns[:1]:
            if (cell := row.cells[n][1]) not in ("", "-"):
                unit = heading.unit if cell[-1].isdigit() else ""
                last = StatedTrim(f"{cell} {unit}".strip(), ("stern" in heading.basis) - ("head" in heading.basis))
        yield last or row.trim or StatedTrim("")


def _metres(text: str, units: str | None) -> float | None:
    try:
        # No trim runs to thousands of metres, so either mark is a decimal one.
        return _METRES.read(text.replace(",", "."), units or "metric", DecimalMarks())
    except Unreadable:
        return 0.0 if text.split() and not text.split()[0].strip("0.,+-") else None
