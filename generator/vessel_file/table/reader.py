"""A CSV file or a workbook to hydrostatic rows, with a note of how they were read."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from generator.faults import Fault, VesselError
from generator.reading.files import MOST_BYTES, read_bytes
from generator.reading.spelling import either, shown
from generator.reading.tables.cells import Doubtful
from generator.reading.tables.headings import FIGURE_FIRST, Heading, Vocabulary
from generator.reading.tables.numbers import plain_values
from generator.reading.tables.sheets import Sheet, other_sheets, sheets_of, tables_in, to_search
from generator.vessel.hydrostatics import HydrostaticRow, TableOrigin
from generator.vessel_file.table import trim
from generator.vessel_file.table.basis import Context, Conversion
from generator.vessel_file.table.columns import Columns, said
from generator.vessel_file.table.layout import Table, find_table, label_of, titles_on, top_of, with_stated_units
from generator.vessel_file.table.titles import Titles
from generator.vessel_file.table.vocabulary import Column, vocabulary

MOST_ROWS = 5000
_MOST_LISTED = 30
_WORDS = {"tpc": "TPC", "forward_waterplane": "forward waterplane"}
_SHEET = "`hydrostatics.sheet`"


def read_table_file(path: Path, context: Context) -> tuple[list[HydrostaticRow], TableOrigin]:
    """Her table, from the first sheet that has one at the right trim and without a fault. Raises VesselError."""
    named = {quantity: name for quantity, name in context.given.columns if name}
    sheets = sheets_of(read_bytes(path, str(path), 16 * MOST_BYTES), str(path), most_rows=MOST_ROWS)
    searched, words = to_search(sheets, context.given.sheet, _SHEET), vocabulary(named)
    tables = tables_in(searched, partial(find_table, words), lambda _: 0)
    with_table = {each.headings.sheet.name for each in tables}
    plain = [each for each in searched if each.name and each.name not in with_table]
    if not (tables := [with_stated_units(each) for each in tables if _named_in(each) == set(named)]):
        raise VesselError([_no_table(searched, words, named, sheets)])
    covers = {each.name: Titles.of(titles_on(each)) for each in plain}
    found = [
        Conversion(Columns(table, block.rows, context.units, list(table.warnings)), block, titles, context, covers)
        for table in tables
        for titles in [Titles.of(table.titles)]
        for block in trim.blocks(table, titles, context.units) or [trim.Block([], None, "", 0)]
    ]
    found.sort(key=lambda each: trim.rank(each.block, context.design_trim_m))
    # Of each sheet, its best block, if that is at the trim of the best of all.
    alike: dict[str, Conversion] = {}
    for each in found:
        if each.block.text == found[0].block.text:
            alike.setdefault(each.sheet.name, each)
    faults: list[Fault] = []
    for conversion in alike.values():
        try:
            rows = conversion.rows()
        except VesselError as error:
            where = f" (sheet `{conversion.sheet.name}`)" if conversion.sheet.name else ""
            faults = faults or [replace(each, message=each.message + where) for each in error.faults]
            continue
        warnings = conversion.columns.warnings
        if others := [name for name in alike if name != conversion.sheet.name]:
            why = f". There is a fault in {said(faults[0])}" if faults else ""
            warnings.append(f"sheet `{conversion.sheet.name}` is used, and not {either(others)}; write {_SHEET}{why}")
        notes = (*_source_notes(path.name, conversion, sheets, len(found) > len(alike)), *conversion.notes)
        return rows, TableOrigin(notes, tuple(f"{path.name}: {each}" for each in warnings))
    raise VesselError(faults)


def _named_in(table: Table) -> set[str]:
    return {each.quantity for each in table.headings.meanings.values() if each.named}


def _source_notes(name: str, conversion: Conversion, sheets: Sequence[Sheet], other_trims: bool) -> Iterator[str]:
    """What was taken, and what was passed over."""
    columns, block, sheet = conversion.columns, conversion.block, conversion.sheet
    table, lines = columns.table, "rows" if columns.table.across else "columns"
    used = {each.index: f"“{each.text}” for {_WORDS.get(each.quantity, each.quantity)}" for each in conversion.used}
    for index, mark in columns.numbers.marks_taken.items():
        if index in used:
            used[index] += f" (with a {mark})"
    where = f"{name}, sheet “{sheet.name}”" if sheet.name else name
    yield f"From {where}, {lines} {', '.join(used.values())}.".replace("\ufffd", "?")
    trims = {index for index, each in table.headings.meanings.items() if each.quantity == "trim"}
    unused = [f"“{each.text}”" for each in table.headings.columns if each.text and each.index not in {*used, *trims}]
    passed = {
        "sheets": other_sheets(sheets, sheet).replace("`", ""),
        lines: _some(unused),
        "the text in lines": _some(list(map(str, table.skipped))),
        "": _some(columns.dropped, "; "),
    }
    if listed := "; ".join(f"{what} {which}".strip() for what, which in passed.items() if which):
        yield f"Passed over: {listed}.".replace("\ufffd", "?")
    if other_trims or not block.level:
        yield f"The figures are those for {block.text}."
    if (design_trim := conversion.context.design_trim_m) and block.is_at(design_trim) and not block.stern_sign:
        yield "The table does not say which way trim is positive. It is taken to be by the stern."


def _some(items: Sequence[str], between: str = ", ") -> str:
    more = f" and {len(items) - _MOST_LISTED} more" if items[_MOST_LISTED:] else ""
    return between.join(items[:_MOST_LISTED]) + more


def _no_table(searched: list[Sheet], words: Vocabulary[Column], named: dict[str, str], sheets: list[Sheet]) -> Fault:
    """Says what the likeliest headings lack."""

    def lacking(texts: Sequence[str]) -> list[str]:
        known = [each for n, text in enumerate(texts) if (each := words.meaning(Heading(n, "", (text,))))]
        found = {"displacement" if each.quantity == "volume" else each.quantity for each in known}
        unmatched = [each for each in named if not any(n.named and n.quantity == each for n in known)]
        return unmatched or [each for each in ("draught", "displacement") if each not in found]

    choices: list[tuple[bool, Sheet, int, Sequence[str]]] = []
    for sheet in searched:
        top = top_of(sheet)
        widths = {len(row.cells) for row in top if row.cells[1:] and all(map(plain_values, row.filled))}
        for row in (row for row in top if not any(map(FIGURE_FIRST.match, row.cells))):
            choices.append((len(row.cells) in widths, sheet, row.number, row.cells))
        labels = [label for label, figures in map(label_of, top) if figures[1:]]
        choices.append((len(labels) > 2, sheet, 1, labels))
    # Where a delimiter lines the headings up with the figures, spaces do not part the cells.
    if any(fits and not sheet.spaced for fits, sheet, _, _ in choices):
        choices = [each for each in choices if not each[1].spaced]
    # The likeliest lack nothing, or else are as many as the figures.
    _, sheet, line, seen = max(
        choices,
        key=lambda each: (not lacking(each[3]), each[0], -len(lacking(each[3])), not each[1].spaced, len(each[3])),
        default=(False, sheets[0], 1, []),
    )
    listed, absent = _some([f"`{shown(each)}`" for each in seen if each]) or "none", lacking(seen)
    if not absent and sheet.spaced:
        message = f"has figures that do not line up under its headings ({listed}); part the cells by commas or tabs"
    elif not absent:
        message = f"has words under its headings ({listed}) that are no units known here; correct or remove them"
        message += '. If they tell columns apart, name one by its letter, as `columns: {displacement: "@C"}`'
    elif doubtful := next((cell for cell in seen if isinstance(cell, Doubtful)), None):
        message = f"has a heading that {doubtful.problem}"
    else:
        lacks = " or ".join(f"`{named[each]}`" if each in named else f"the {each}" for each in absent)
        keys = " and ".join(f"`hydrostatics.columns.{each}`" for each in absent)
        message = f"has no column for {lacks}. The headings seen are {listed}; write the right one as {keys}"
    if others := other_sheets(sheets, sheet):
        message = f"sheet `{sheet.name}` {message}. To read {others} instead, write {_SHEET}"
    return Fault(sheet.file, line, "", message)
