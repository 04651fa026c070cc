"""Of a table's blocks of trim, the one to use."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.reading.numerals import DecimalMarks
from generator.reading.spelling import Unreadable
from generator.rounding import fixed
from generator.vessel_file.table.layout import Figures, Table
from generator.vessel_file.table.titles import StatedTrim, Titles
from generator.vessel_file.table.vocabulary import KINDS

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
        if self.level:
            return "an even keel"
        if self.trim_m is None:
            return f"a trim of {self.written}"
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


def rank(block: Block, design_trim_m: float) -> tuple[bool, bool, float]:
    """Least for her design trim's, and then for the one nearest to an even keel."""
    return not block.is_at(design_trim_m), not block.level, abs(block.trim_m or 99)


def _stated(table: Table) -> Iterator[StatedTrim]:
    """A column outranks a title. A blank cell goes on from the one above."""
    columns = (each for each in table.headings.meanings.values() if each.quantity == "trim")
    column = min(columns, key=lambda each: (not each.named, each.unit.lower().startswith("deg")), default=None)
    last = None
    for row in table.rows:
        if column and (cell := row.cells[column.index]) not in ("", "-"):
            unit = column.unit if cell[-1].isdigit() else ""
            last = StatedTrim(f"{cell} {unit}".strip(), ("stern" in column.basis) - ("head" in column.basis))
        yield last or row.trim or StatedTrim("")


def _metres(text: str, units: str | None) -> float | None:
    try:
        # No trim runs to thousands of metres, so either mark is a decimal one.
        return KINDS["trim"].read(text.replace(",", "."), units or "metric", DecimalMarks())
    except Unreadable:
        return 0.0 if text.split() and not text.split()[0].strip("0.,+-") else None
