"""Which columns are read, and as what; and why the others are passed over."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from generator.faults import SetupError
from generator.reading.quantity import Quantity
from generator.reading.spelling import shown
from generator.reading.tables.cells import Doubtful, Row, column_letter, is_blank
from generator.reading.tables.headings import letters
from generator.reading.tables.numbers import are_inches, is_bare, with_inches
from generator.register.importing.fields import FREEBOARD, field_of
from generator.register.importing.headings import Meaning, doubt_about, line_in, meaning_of
from generator.register.importing.layout import IGNORE, Layout, Meant, titles_of
from generator.register.importing.options import Options
from generator.register.importing.titles import unit_for
from generator.register.importing.values import RULES_TYPE, halves, is_imo

_TAKEN_AS = {"freeboard": "taken as the summer freeboard", "breadth": "taken as moulded", "depth": "taken as moulded"}
# In Latin, Greek or Cyrillic letters. Her owner has such a number too, and so may another ship.
_IMO = re.compile(
    r"(?i)^(?!.*(?:compan|owner|manag|operat|former|prev|sister|parent|\b(?:ex|ism|doc|old)\b)).*(?:imo|omi|ιμο|[иі]мо)"
)
NOT_UTF8 = "save the file as UTF-8, or name its code page, as in --encoding cp1252"


@dataclass(frozen=True)
class Column:
    """Without a key it is passed over, and the remark says why."""

    index: int
    heading: str
    key: str = ""
    unit: str = ""
    remark: str = ""
    loose: bool = False
    asked: bool = False
    # Of a cell that holds two values.
    half: int | None = None
    # The unit is only that of `--units`.
    assumed_unit: bool = False
    # Words such as `NA` are not blanks here.
    verbatim: bool = False
    # The next column holds the inches that go with its feet.
    inches: bool = False

    @property
    def label(self) -> str:
        return f"column {column_letter(self.index)}" + f" ({shown(self.heading)})" * bool(self.heading)

    @property
    def place(self) -> tuple[int, int | None]:
        return self.index, self.half

    @property
    def rank(self) -> tuple[bool, bool]:
        return self.asked, not self.loose

    def option(self, target: str) -> str:
        plain = re.fullmatch(r'[^"$`\\!\ufffd]*\w[^"$`\\!\ufffd]*', self.heading)
        return f'--column "{self.heading if plain else "@" + column_letter(self.index)}={target}"'

    def cell(self, row: Row) -> str:
        cell = row.cell(self.index)
        if self.inches and self.index + 1 not in row.merged:
            return with_inches(cell, row.cell(self.index + 1))
        return cell if self.half is None else halves(cell)[self.half]

    def is_blank(self, cell: str) -> bool:
        return is_blank(cell) and not (self.verbatim and cell.isalpha())

    def passed_over(self, why: str) -> "Column":
        return replace(self, key="", unit="", remark=why)


def columns_of(layout: Layout, body: Sequence[Row], file: str, options: Options) -> list[Column]:
    columns: list[Column] = []
    for heading in layout.columns:
        meant = layout.meanings.get(heading.index, Meant(heading.text, ()))
        if "\ufffd" in meant.text and meant.meanings and not meant.asked:
            raise SetupError(f"{file}: the heading `{meant.text}` has lost a letter; {NOT_UTF8}")
        cells = [cell for row in body if not is_blank(cell := row.cell(heading.index))]
        if meant.text or any(row.cell(heading.index) and heading.index not in row.merged for row in body):
            if columns and _holds_inches(columns[-1], heading.index, meant, cells):
                columns[-1] = replace(
                    columns[-1], inches=True, remark=f"with the inches of column {column_letter(heading.index)}"
                )
            else:
                columns += _read_as(Column(heading.index, meant.text), meant, cells, columns)
    keys = {column.key for column in columns}
    if "freeboard" not in keys:
        columns = [each.passed_over("has no column of freeboards") if each.key == "line" else each for each in columns]
    titles = titles_of(layout)
    columns = [_with_unit(each, body, keys, titles, options) for each in columns]
    return [_unless_outranked(each, columns, file) for each in columns]


def _holds_inches(feet: Column, index: int, meant: Meant, cells: list[str]) -> bool:
    """It is headed as the feet before it are, or by its unit alone."""
    unit = next((each.unit for each in meant.meanings if each.key == feet.key), meant.text.strip("()[] ."))
    return feet.index == index - 1 and are_inches(feet.unit, unit, cells)


def _read_as(column: Column, meant: Meant, cells: list[str], before: list[Column]) -> Iterator[Column]:
    meanings = meant.meanings or _beside(column, before)
    pairs = sum(not isinstance(half := halves(cell)[1], Doubtful) and bool(half) for cell in cells if meanings[1:])
    if meant.under and not meant.meanings:
        known = meaning_of(meant.text) or Meaning("KEY")
        option = f'--column "@{column_letter(column.index)}={known.key}"'
        yield column.passed_over(f"is under `{shown(meant.under)}`, which is not known here; to read it, give {option}")
    # A slash in a few cells is only a part of their words.
    elif {each.key for each in meanings} == {"class", "ship_type"} and not all(" / " in cell for cell in cells):
        yield replace(column, key="ship_type", loose=True)
    elif pairs and ("/" not in meant.text or pairs >= len(cells) / 2):
        yield from (replace(column, **vars(each), half=half) for half, each in enumerate(meanings))
    elif len(meanings) == 2 and "/" in meant.text:
        yield column.passed_over(f"names two things; if it is one, give {column.option(meanings[0].key)}")
    elif not meanings and _IMO.match(meant.text) and sum(map(is_imo, cells)) > len(cells) / 2:
        yield replace(column, key="imo", loose=True, remark="as its cells show")
    elif not meanings:
        why, keys = doubt_about(meant.text)
        why = f"has lost a letter; {NOT_UTF8}" if "\ufffd" in meant.text else why
        why += f"; to read it, give {' or '.join(map(column.option, keys))}" * bool(keys)
        yield column.passed_over(why if meant.text else "has no heading")
    elif (key := meanings[0].key) == IGNORE:
        yield column.passed_over("as asked")
    elif meant.asked:
        yield replace(column, key=key, unit=meanings[0].unit, asked=True)
    elif key == "ship_type" and meanings[0].loose and cells and all(map(RULES_TYPE.fullmatch, cells)):
        yield replace(column, key="type", loose=True, remark="her type under the rules, as its cells show")
    elif key == "line" and not any((len(cell) > 2 and line_in(cell)) or cell == "S" for cell in cells):
        yield column.passed_over("does not name load lines")
    else:
        # Among the codes of flags, `NA` is Namibia.
        coded = key == "flag" and bool(cells) and all(len(cell) == 2 for cell in cells)
        yield replace(column, **vars(meanings[0]), verbatim=coded)


def _beside(column: Column, before: list[Column]) -> tuple[Meaning, ...]:
    """`Winter`, straight after a freeboard, is one too. `T` may be a draught."""
    line, last = line_in(column.heading), before[-1] if before else Column(-2, "")
    follows = last.index == column.index - 1 and field_of(last.key).kind is FREEBOARD
    if line and follows and line.key not in {"S" if each.key == "freeboard" else each.key for each in before}:
        spelt_out = len(line.key) > 1 or not re.match(r"\w\b", column.heading)
        return (line,) * spelt_out
    return ()


def _with_unit(column: Column, body: Sequence[Row], keys: set[str], titles: list[Row], options: Options) -> Column:
    kind = field_of(column.key).kind
    if column.loose and column.key in _TAKEN_AS and not (column.key == "freeboard" and "line" in keys):
        column = replace(column, remark="; ".join(filter(None, (_TAKEN_AS[column.key], column.remark))))
    if not isinstance(kind, Quantity) or not kind.unit or column.unit:
        return column
    if column.key == "deadweight" and "deadweight_unit" in keys:
        return column
    if stated := next(filter(None, (unit_for(column.key, row) for row in titles)), ""):
        return replace(column, unit=stated, remark="; ".join(filter(None, (column.remark, "a title gives its unit"))))
    if options.units:
        return replace(column, unit=kind.unit if options.units == "metric" else kind.imperial_unit, assumed_unit=True)
    if column.key == "deadweight" and "dwt" in letters(column.heading) and "ton" not in letters(column.heading):
        return replace(column, unit="t", remark="DWT is taken as deadweight tonnes")
    cells = [cell for row in body if not is_blank(cell := column.cell(row))]
    # Without her freeboards a ship would seem to have no load line, so there each bare figure is a fault.
    if cells and all(map(is_bare, cells)) and kind.unit != "mm" and not column.asked:
        option = column.option(f"{column.key}:{kind.unit}")
        return column.passed_over(f"does not give its unit; to read it, give {option}, or --units")
    return column


def _unless_outranked(column: Column, columns: list[Column], file: str) -> Column:
    def line(each: Column) -> str:
        return "S" if each.key == "freeboard" and not any(other.key == "line" for other in columns) else each.key

    rivals = [each for each in columns if column.key and each is not column and line(each) == line(column)]
    if better := next((each for each in rivals if each.rank > column.rank), None):
        return column.passed_over(f"gives way to {better.label}")
    if equal := next((each for each in rivals if each.rank == column.rank), None):
        raise SetupError(
            f"{file}: {column.label} and {equal.label} both give `{line(column)}`; "
            f'leave one out, as with --column "@{column_letter(equal.index)}={IGNORE}"'
        )
    return replace(column, key=line(column))
