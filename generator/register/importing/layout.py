"""Finds the sheet, and the rows that head its columns."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice, takewhile

from generator.faults import SetupError
from generator.reading.files import file_fault
from generator.reading.spelling import either, shown
from generator.reading.tables.cells import Doubtful, Row, column_letter
from generator.reading.tables.headings import MOST_TITLE_ROWS, Heading, Headings, Vocabulary, letters
from generator.reading.tables.sheets import Sheet, other_sheets, tables_in, to_search
from generator.reading.tables.text import LEGACY, SPACES
from generator.register.importing.fields import FIELDS
from generator.register.importing.headings import Meaning, fit, meaning_of, pair_in, unit_in
from generator.register.importing.options import Options
from generator.register.importing.titles import is_neutral, words_above
from generator.register.importing.vocabulary import line_named

IGNORE = "ignore"
_NO_HEADINGS = (
    "has no row of headings with the ship's name among them; head that column `Name`, or give "
    '--column "HEADING=name". For one ship with a row for each line, give --name'
)


@dataclass(frozen=True)
class Meant:
    """What a heading means: one thing, or a pair."""

    # Those of its words that say so.
    text: str = field(compare=False)
    meanings: tuple[Meaning, ...]
    # What an option calls it, if one says what it means.
    asked: str = ""
    # An upper heading that is not known here. It keeps its meanings only if that may be a title.
    under: str = ""


Layout = Headings[Meant]


def keys_of(known: Collection[Meant]) -> set[str]:
    return {meaning.key for each in known for meaning in each.meanings} - {IGNORE}


def indices_of(layout: Layout) -> dict[str, int]:
    """The column of each key."""
    found = layout.meanings.items()
    return {meaning.key: index for index, each in found for meaning in each.meanings if meaning.key != IGNORE}


def find_layout(sheets: Sequence[Sheet], file: str, options: Options) -> Layout:
    """The headings with most known keys, on any sheet. Raises VesselError or SetupError."""
    asked = dict(map(_asked, options.columns))
    needed = {"name", "freeboard"} if options.name else {"name"}
    words = Vocabulary(
        partial(_meant, asked),
        enough=lambda known: bool(keys_of(known) & needed),
        is_text=lambda each: bool(keys_of([each]) & {"name", "line"}),
    )
    # Names hold spaces, so single spaces cannot part a fleet list.
    searched = [each for each in to_search(sheets, options.sheet, "--sheet") if each.delimiter != SPACES]
    found = tables_in(searched, partial(_fullest, words), lambda each: len(indices_of(each)))
    if not found:
        cells = (cell for sheet in searched for row in islice(sheet.rows(), MOST_TITLE_ROWS) for cell in row.cells)
        legacy = any(isinstance(cell, Doubtful) and cell.problem == LEGACY for cell in cells)
        hint = ". It is not UTF-8, so it may need --encoding" if legacy else ""
        listed = (
            f". Its sheets are {other_sheets(sheets)}; name one with --sheet" if sheets[-1].name and sheets[1:] else ""
        )
        raise file_fault(file, 1, _NO_HEADINGS + hint + listed)
    best = found[0]
    if (equals := [each.sheet.name for each in found if len(indices_of(each)) == len(indices_of(best))])[1:]:
        raise SetupError(f"{file}: has a list on several sheets; choose {either(equals)} with --sheet")
    for source in asked:
        if not any(each.asked == source for each in best.meanings.values()):
            headings = either(shown(each.text) for each in best.columns if each.text)
            raise SetupError(f"--column: {file} has no heading `{source}`; write {headings}, or a letter as `@D`")
    best = _under_upper_headings(best)
    if not keys_of(best.meanings.values()) & needed:
        index, lost = next(each for each in best.meanings.items() if each[1].under and not each[1].meanings)
        raise file_fault(
            file, best.rows[0].number, f"{_NO_HEADINGS}. Column {column_letter(index)} is under `{lost.under}`"
        )
    return best


def titles_of(layout: Layout) -> list[Row]:
    return list(takewhile(lambda row: row.number < layout.rows[0].number, layout.sheet.rows()))


def _under_upper_headings(layout: Layout) -> Layout:
    """`Valid until` under `Insurance` is not her certificate's. So lower words alone make no heading."""
    above = [Row(0, ()), *titles_of(layout)][-1]
    over = words_above(above, layout.rows) if above.cells and not layout.sheet.spaced else {}
    meanings = dict(layout.meanings)
    for index, meant in layout.meanings.items():
        heading = layout.columns[index]
        dropped = heading.text.removesuffix(meant.text).strip()
        if dropped == heading.above:
            dropped = words_above(layout.rows[0], layout.rows[1:]).get(index, "") if dropped else over.get(index, "")
        if meant.meanings and not meant.asked and not is_neutral(dropped):
            sure = dropped in heading.own or any(row.merged for row in (above, layout.rows[0]) if dropped in row.cells)
            meanings[index] = replace(meant, meanings=() if sure else meant.meanings, under=dropped)
    return replace(layout, meanings=meanings)


def _fullest(words: Vocabulary[Meant], sheet: Sheet) -> Layout | None:
    found = words.find(sheet, list(islice(sheet.rows(), MOST_TITLE_ROWS)))
    return max(found, key=lambda each: (len(indices_of(each)), sum(bool(n.text) for n in each.columns)), default=None)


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


def _meant(asked: Mapping[str, Meaning], heading: Heading) -> Meant | None:
    for source, meaning in asked.items():
        if heading.is_called(source):
            unit = meaning.unit or unit_in(heading.text, meaning.key)
            return Meant(heading.text, (replace(meaning, unit=unit),), source)
    for text in heading.texts:
        if meanings := (known,) if (known := meaning_of(text)) else pair_in(text):
            # A freeboard under `Ballast` is not the summer one.
            unloaded = meanings[0].key == "freeboard" and re.search("(?i)ballast|lightship", heading.text)
            return Meant(heading.text, ()) if unloaded else Meant(text, meanings)
    return None
