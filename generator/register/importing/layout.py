"""Finds the sheet, and the rows that head its columns."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from generator.faults import SetupError
from generator.reading.files import file_fault
from generator.reading.spelling import either, shown, squash
from generator.reading.spreadsheet import LEGACY, SPACES, Doubtful, Row, Sheet, column_letter
from generator.register.importing.fields import FIELDS
from generator.register.importing.headings import Meaning, fit, is_called, meaning_of, pair_in, unit_in
from generator.register.importing.options import Options
from generator.register.importing.vocabulary import letters, line_named

IGNORE = "ignore"
_MOST_TITLE_ROWS = 100
_MOST_COLUMNS = 1000
_NO_HEADINGS = (
    "has no row of headings with the ship's name among them; head that column `Name`, or give "
    '--column "HEADING=name". For one ship with a row for each line, give --name'
)


@dataclass(frozen=True)
class Heading:
    index: int
    # With any words above or below it that belong to it.
    text: str
    meanings: tuple[Meaning, ...]
    # What an option calls it, if one says what it means.
    asked: str = ""


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    rows: tuple[Row, ...]
    headings: tuple[Heading, ...]
    other_sheets: tuple[str, ...] = ()

    @property
    def meanings(self) -> list[tuple[int, Meaning]]:
        return [(heading.index, meaning) for heading in self.headings for meaning in heading.meanings]

    @property
    def keys(self) -> set[str]:
        return {meaning.key for _, meaning in self.meanings} - {IGNORE}

    @property
    def score(self) -> int:
        return sum(1 + bool(meaning.unit) for _, meaning in self.meanings)


def find_layout(sheets: Sequence[Sheet], file: str, options: Options) -> Layout:
    asked = dict(map(_asked, options.columns))
    names = [sheet.name for sheet in sheets if sheet.name]
    if options.sheet and not (sheets := [each for each in sheets if squash(each.name) == squash(options.sheet)]):
        remedy = f"write {either(names)}" if names else "it is not a workbook, so leave out --sheet"
        raise SetupError(f"{file}: has no sheet `{options.sheet}`; {remedy}")
    # Names hold spaces, so single spaces cannot part a fleet list.
    tops = [(each, list(islice(each.rows(), _MOST_TITLE_ROWS))) for each in sheets if each.parting != SPACES]
    each_best = (max(_layouts(sheet, top, asked, options), key=_fullness, default=None) for sheet, top in tops)
    found = [each for each in each_best if each]
    if not found:
        cells = (cell for _, top in tops for row in top for cell in row.cells)
        legacy = any(isinstance(cell, Doubtful) and cell.problem == LEGACY for cell in cells)
        raise file_fault(file, 1, _NO_HEADINGS + ". It is not UTF-8, so it may need --encoding" * legacy)
    best = max(found, key=_rank)
    if (equals := [each.sheet.name for each in found if each.sheet.name and _rank(each) == _rank(best)])[1:]:
        raise SetupError(f"{file}: has a list on several sheets; choose {either(equals)} with --sheet")
    for source in asked:
        if not any(each.asked == source for each in best.headings):
            headings = either(shown(each.text) for each in best.headings if each.text)
            raise SetupError(f"--column: {file} has no heading `{source}`; write {headings}, or a letter as `@D`")
    return replace(best, other_sheets=tuple(each.sheet.name for each in found if each.sheet.name and each is not best))


def _rank(layout: Layout) -> tuple[bool, int]:
    return not layout.sheet.hidden and len(layout.keys) > 1, len(layout.keys)


def _fullness(layout: Layout) -> tuple[int, int]:
    return len(layout.keys), sum(bool(each.text) for each in layout.headings)


def _asked(option: str) -> tuple[str, Meaning]:
    source, _, target = option.rpartition("=")
    word, _, unit = (each.strip() for each in target.partition(":"))
    known = {letters(key): key for key in (*FIELDS, IGNORE)}.get(letters(word)) or line_named(letters(word))
    meaning = Meaning(known) if known else meaning_of(word)
    if not source.strip() or meaning is None:
        keys = f"a line's mark such as `S` or `WNA`, {either((*FIELDS, IGNORE))}"
        raise SetupError(f'--column "{option}": write "HEADING=KEY" or "HEADING=KEY:UNIT", where KEY is {keys}')
    if unit and not fit(unit, meaning.key):
        raise SetupError(f'--column "{option}": `{unit}` is not a unit of `{meaning.key}`; correct it')
    return " ".join(source.split()), Meaning(meaning.key, fit(unit, meaning.key) or meaning.unit)


def _layouts(sheet: Sheet, top: list[Row], asked: Mapping[str, Meaning], options: Options) -> Iterator[Layout]:
    def layout(*rows: Row) -> Layout:
        width = min(max(len(row.cells) for row in rows), _MOST_COLUMNS)
        return Layout(sheet, rows, tuple(_heading(index, _pieces(rows, index), asked) for index in range(width)))

    for place, row in enumerate(top):
        found = layout(row)
        if "name" not in found.keys and not (options.name and "freeboard" in found.keys):
            continue
        for below in top[place + 1 : place + 3]:
            if not _goes_on(found, below, more := layout(*found.rows, below)):
                break
            found = more
        # A heading in the row above may span several columns. A title there changes nothing.
        if place and top[place - 1].number == row.number - 1:
            above = layout(top[place - 1], *found.rows)
            found = above if above.meanings != found.meanings and ("name" in above.keys or options.name) else found
        yield found


def _goes_on(found: Layout, below: Row, more: Layout) -> bool:
    """Whether the row below holds the rest of the headings, such as their seasons or units."""
    if any(re.match(r"-?[0-9]", cell) for cell in below.cells):
        return False
    if any(below.cell(index).strip("-") for index, meaning in found.meanings if meaning.key == "name"):
        return False
    return more.score >= found.score or len(list(filter(None, below.cells))) > 1


def _pieces(rows: Sequence[Row], index: int) -> list[str]:
    """A column's heading, from the top down. A cell with something under it spans the blanks to its right."""
    pieces: list[str] = []
    for place in reversed(range(len(rows))):
        row = rows[place]
        start = next((left for left in range(index, -1, -1) if row.cell(left)), index)
        spans = pieces and any(lower.cell(start) for lower in rows[place + 1 :])
        if (start == index or spans) and row.cell(start).strip("-"):
            pieces.insert(0, row.cell(start))
    return pieces


def _heading(index: int, pieces: list[str], asked: Mapping[str, Meaning]) -> Heading:
    texts = [" ".join(pieces[start:]) for start in range(len(pieces))] or [""]
    for source, meaning in asked.items():
        if source.upper() == f"@{column_letter(index)}" or any(is_called(text, source) for text in (*texts, *pieces)):
            unit = meaning.unit or unit_in(texts[0], meaning.key)
            return Heading(index, texts[0], (replace(meaning, unit=unit),), source)
    for text in texts:
        if meanings := (known,) if (known := meaning_of(text)) else pair_in(text):
            return Heading(index, text, meanings)
    return Heading(index, texts[0], ())
