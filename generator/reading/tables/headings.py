"""Finds the rows that head a table's columns, and parts a heading into a name and a unit."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Generic, TypeVar

from generator.reading.numerals import plain_forms
from generator.reading.spelling import Unreadable, squash
from generator.reading.tables.cells import Row, column_letter, is_error
from generator.reading.tables.sheets import Sheet
from generator.reading.unit_names import unit_named

M = TypeVar("M")

MOST_TITLE_ROWS = 100
FIGURE_FIRST = re.compile(r"[-+]?[.,]?[0-9]")
RULED = re.compile(r"[-–—+=_:()\[\] ]*")
_MOST_ROWS_BELOW = 5
_MOST_COLUMNS = 1000
_LONGEST = 120
_FOOTNOTE = re.compile(r"[*†‡]+|(?<!\bm)(?<!ft)(?<!м)[¹²³⁴]+|[(\[][0-9][)\]]|:$|(?<=_)dimensions$", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_ITEM_NUMBER = re.compile(r"#|[0-9]+(\.[0-9]+)*[a-z.)]?")


@dataclass(frozen=True)
class Heading:
    """The words over one column: any in the row above the headings, and its own, from the top down."""

    index: int
    above: str
    own: tuple[str, ...]
    # Its first words stand over several columns.
    grouped: bool = False

    @property
    def texts(self) -> list[str]:
        """All its words; then without those that may be a title. Empty if it has none."""
        texts = [" ".join((self.above, *self.own)).strip(), " ".join(self.own)]
        if self.grouped and self.own[1:] and not is_unit(self.own[1].strip("()[]")):
            texts.append(" ".join(self.own[1:]))
        return list(filter(None, dict.fromkeys(texts)))

    @property
    def text(self) -> str:
        return next(iter(self.texts), "")

    def is_called(self, name: str) -> bool:
        """Whether a user means it by `name`: in any spelling, with its unit or without, or by its letter, as `@D`."""
        if name.startswith("@"):
            return name.upper() == f"@{column_letter(self.index)}"
        texts = (*self.texts, " ".join((*self.own[:1], self.above, *self.own[1:])))
        names = (*texts, *(words for text in texts for words, unit in readings(text) if is_unit(unit)))
        return letters(name) in filter(None, map(letters, names))


@dataclass(frozen=True)
class Headings(Generic[M]):
    """A table's headings, and what the known ones mean, by column."""

    sheet: Sheet
    rows: tuple[Row, ...]
    columns: list[Heading]
    meanings: dict[int, M]

    @property
    def place(self) -> str:
        first, last = self.rows[0].number, self.rows[-1].number
        rows = f"headings in row {first}" if first == last else f"headings in rows {first} to {last}"
        return f"sheet `{self.sheet.name}`, {rows}" if self.sheet.name else rows


@dataclass(frozen=True)
class Vocabulary(Generic[M]):
    """What one reader knows of headings."""

    meaning: Callable[[Heading], M | None]
    # Whether headings with these meanings make a table.
    enough: Callable[[Collection[M]], bool]
    # Whether a column holds words. Any row that fills such a column is no part of the headings.
    is_text: Callable[[M], bool] = lambda _: False
    # Whether a word belongs to the heading before it, where spaces part the cells.
    is_suffix: Callable[[str], bool] = lambda _: False
    # Whether a word above the headings holds for all the blanks to its right. If not, only over headings that repeat.
    always_spans: bool = True

    def find(self, sheet: Sheet, top: Sequence[Row]) -> Iterator[Headings[M]]:
        """For each of the rows `top` that would head a table: that row, with those around it that belong to it."""
        for place, row in enumerate(top):
            above, below = top[max(0, place - 1) : place], top[place + 1 : place + 1 + _MOST_ROWS_BELOW]
            alone = self.read(sheet, [row])
            if not alone.meanings:
                continue
            # One row may need those around it, as `D` needs its unit. But a title is no part of the row under it.
            if not self._heads(alone) and any(self._heads(self.read(sheet, [each])) for each in (*above, *below[:1])):
                continue
            found = self._with_rows_below(alone, below)
            if above and _may_head(above[0], found):
                more = self.read(sheet, found.rows, above[0])
                if more.meanings != found.meanings and self._heads(more):
                    found = more
            if self._heads(alone) or self._heads(found):
                yield found

    def read(self, sheet: Sheet, rows: Sequence[Row], above: Row | None = None) -> Headings[M]:
        """What these rows would mean as headings. `above` is the row over them."""
        rows = [self._joined(rows[0]) if sheet.spaced else rows[0], *rows[1:]]
        columns = stacked(rows, above, always_spans=self.always_spans)
        meanings = {each.index: meaning for each in columns if (meaning := self.meaning(each))}
        return Headings(sheet, (above, *rows) if above else tuple(rows), columns, meanings)

    def _joined(self, row: Row) -> Row:
        """`Draft (m)` is one heading, though a space parts it. The number of a form's item is none."""
        cells: list[str] = []
        for cell in row.cells:
            if cells and (cell.startswith(("(", "[")) or self.is_suffix(cell)):
                cells[-1] += f" {cell}"
            elif cells or not _ITEM_NUMBER.fullmatch(cell):
                cells.append(cell)
        return Row(row.number, tuple(cells))

    def _heads(self, found: Headings[M]) -> bool:
        return self.enough(found.meanings.values())

    def _with_rows_below(self, found: Headings[M], rows: Sequence[Row]) -> Headings[M]:
        for row in rows:
            if self._ends(found, row):
                break
            if numbers_columns(row):
                continue
            more = self.read(found.sheet, [*found.rows, row])
            adds = more.meanings != found.meanings and len(more.meanings) >= len(found.meanings)
            # One cell that spoils a heading, or adds nothing, is a remark.
            if _lines_up(found, row) and (row.filled[1:] or adds or is_unit(row.filled[0].strip("()[]"))):
                found = more
        return found

    def _ends(self, found: Headings[M], below: Row) -> bool:
        """Whether the row below is the table's first, or its headings again."""
        if (
            any(FIGURE_FIRST.match(cell) or is_error(cell) for cell in below.cells)
            or below.cells == found.rows[0].cells
        ):
            return True
        cells = ((index, below.cell(index)) for index, meaning in found.meanings.items() if self.is_text(meaning))
        return any(not RULED.fullmatch(cell) and cell != found.rows[-1].cell(index) for index, cell in cells)


def stacked(rows: Sequence[Row], above: Row | None = None, *, always_spans: bool = True) -> list[Heading]:
    """Each column's heading, from its words in these rows. `always_spans` is as a Vocabulary's."""
    every, main = [above or Row(0, ()), *rows], rows[0]
    headings, left = list[Heading](), [""] * len(every)
    for index in range(min(max(len(row.cells) for row in every), _MOST_COLUMNS)):
        typed = ["" if RULED.fullmatch(row.cell(index)) else row.cell(index) for row in every]
        words = typed.copy()
        # A text file has no merged cells, so a word with something under it may stand for the blanks to its right.
        for place, row in enumerate(every):
            if row.cell(index) and index not in row.merged:
                break
            if not any(typed[place + 1 :]):
                words[place] = typed[place] if place else ""
            elif (
                not row.merged and any(left[place + 1 :]) and (place or always_spans or main.cells.count(typed[1]) > 1)
            ):
                words[place] = left[place]
        own = tuple(word for word, _ in groupby(filter(None, words[1:])))
        grouped = not (main.cell(index) and main.cell(index + 1)) or bool({index, index + 1} & main.merged)
        if words == left and (index in main.merged or not main.cell(index)):
            # One heading that is as wide as two columns heads the first.
            headings.append(Heading(index, "", ()))
        else:
            headings.append(Heading(index, "" if words[0] in own else words[0], own, grouped))
        left = words
    return headings


def numbers_columns(row: Row) -> bool:
    """Whether it only counts the columns: `(1) (2)`, or `1 2 3`."""
    counts = [str(count) for count in range(1, len(row.filled) + 1)]
    return row.filled == [f"({each})" for each in counts] or (row.filled == counts and len(counts) > 2)


def _lines_up(found: Headings[M], row: Row) -> bool:
    return not found.sheet.spaced or len(row.cells) == len(found.columns)


def _may_head(above: Row, found: Headings[M]) -> bool:
    """Words beside a figure, as in `Trim, 1.000`, are a title."""
    figures = {bool(re.fullmatch(r"[-+0-9., ]+", cell)) for cell in above.filled}
    return len(figures) == 1 and _lines_up(found, above)


def readings(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to part a heading into a name and what may be a unit: `Draft (m)`, `draught_m`, `FWA in mm`."""
    if len(heading) > _LONGEST:
        return
    heading = _FOOTNOTE.sub("", plain_forms(heading))
    words = re.sub(r"[_()\[\]]|,(?!\d)", " ", heading).split()
    # A unit may be given twice, in the heading and again under it. `m m` is not `mm`.
    words = words[:1] + list({_sense(word): word for word in words[1:]}.values())
    short = [index for index, word in enumerate(words) if word.lower() in ("m", "mm")]
    # Nor is such a unit run together with its neighbour: `m S` is not the midsummer line.
    for count in range(max(1, short[0]) if short else len(words), 0, -1):
        unit = re.sub(r"(?i)^(in |/ ?)(?=\S)", "", " ".join(words[count:]))
        yield " ".join(words[:count]), re.sub(r"(?i)(?<=^t) (?=cm$)|(?<=^lt) (?=in$)", "/", unit)
    for found in _BRACKETED.finditer(heading):
        yield heading.replace(found[0], " "), re.sub(r"(?i)^in (?=\S)", "", found[1].strip())
    if len(short) == 1:
        yield " ".join(word for word in words if word.lower() not in ("m", "mm", "in")), words[short[0]].lower()


def _sense(word: str) -> object:
    try:
        return unit_named(word)
    except Unreadable:
        return word.lower()


def letters(text: str) -> str:
    """The form in which two spellings of one heading are equal."""
    return re.sub(r"[^\w∇]+|_", "", squash(text.replace("#", "no")))


def is_unit(text: str) -> bool:
    return not measure_of(text).startswith("?")


def measure_of(unit: str) -> str:
    """Such as `length`. It starts with `?` if this is no unit."""
    try:
        return unit_named(unit).measure if len(unit) <= _LONGEST else "?"
    except Unreadable:
        # Tons are a unit, though a doubtful one, and the first figure under it will say so.
        return "mass per unit immersion" if "/" in unit else "mass"
