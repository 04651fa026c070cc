"""A CSV file or a workbook to hydrostatic rows, with a note of how they were read."""

from collections.abc import Iterator
from pathlib import Path

from generator.faults import VesselError
from generator.reading.files import MOST_BYTES, file_fault
from generator.reading.numerals import DecimalMarks
from generator.reading.spelling import either, shown, squash
from generator.reading.spreadsheet import LEGACY, Sheet, read_sheets
from generator.vessel.hydrostatics import HydrostaticRow, TableOrigin
from generator.vessel_file.table import trim
from generator.vessel_file.table.basis import Context, Conversion
from generator.vessel_file.table.columns import Columns
from generator.vessel_file.table.headings import read_heading
from generator.vessel_file.table.layout import Table, find_table, likely_headings
from generator.vessel_file.table.titles import Titles

_MOST_LISTED = 30
_WORDS = {"tpc": "TPC", "forward_waterplane": "forward waterplane"}


def read_table_file(path: Path, file: str, context: Context) -> tuple[list[HydrostaticRow], TableOrigin]:
    """Raises VesselError."""
    named = {quantity: name for quantity, name in context.given.columns if name}
    sheets = _sheets(read_sheets(path, file, most=16 * MOST_BYTES), context.given.sheet, file)
    tables = list(_tables(sheets, named, file))
    if not tables or (absent := set(named) - {each.quantity for each in tables[0].headings.values() if each.named}):
        raise _no_table(sheets, named, file, tables[0] if tables else None, absent if tables else set())
    found = [
        (table, titles, block)
        for table in tables
        for titles in [Titles.of(table.titles)]
        for block in trim.blocks(table, titles, context.units) or [trim.Block([], None, "", 0)]
    ]
    chosen = trim.choose([block for *_, block in found], context.design_trim_m)
    table, titles = next((table, titles) for table, titles, block in found if block is chosen)
    rows, conversion = _converted(table, chosen, titles, context, file)
    alike = [each.sheet for each, _, block in found if block is not chosen and block.trim_m == chosen.trim_m]
    notes, warnings = _source_notes(path.name, conversion, len(found)), conversion.columns.warnings
    if others := [name for name in alike if name != table.sheet]:
        warnings.append(f"sheet `{table.sheet}` is used, and not {either(others)}; write `hydrostatics.sheet`")
    if context.design_trim_m and chosen.is_at(context.design_trim_m) and not chosen.stern_sign:
        notes.append("The table does not say which way trim is positive. It is taken to be by the stern.")
    return rows, TableOrigin((*notes, *conversion.notes), tuple(f"{path.name}: {each}" for each in warnings))


def _sheets(sheets: list[Sheet], name: str | None, file: str) -> list[Sheet]:
    if name is None:
        return [each for each in sheets if not each.hidden]
    if found := [each for each in sheets if squash(each.name) == squash(name)]:
        return found
    names = [each.name for each in sheets if each.name]
    remedy = f"write {either(names)} as" if names else "it is not a workbook, so remove"
    raise file_fault(file, 1, f"has no sheet `{shown(name)}`; {remedy} `hydrostatics.sheet`")


def _tables(sheets: list[Sheet], named: dict[str, str], file: str) -> Iterator[Table]:
    """Of a workbook, each sheet's. Of a text file, that of the first way to part it that shows one."""
    for sheet in sheets:
        if table := find_table(sheet, named, file):
            yield table
            if sheet.parting:
                return


def _converted(
    table: Table, block: trim.Block, titles: Titles, context: Context, file: str
) -> tuple[list[HydrostaticRow], Conversion]:
    """`1,250` may come before the `5.6` that explains it, and the table is then read again."""

    def convert(marks: DecimalMarks) -> tuple[list[HydrostaticRow], Conversion]:
        conversion = Conversion(Columns(table, block.rows, file, context.units, marks), block, titles, context)
        return conversion.rows(), conversion

    marks = DecimalMarks()
    try:
        result = convert(marks)
        if not marks.mistaken:
            return result
    except VesselError:
        Columns(table, block.rows, file, context.units, marks).show_marks()
        if not marks.mistaken:
            raise
    return convert(DecimalMarks(frozenset(marks.shown)))


def _source_notes(name: str, conversion: Conversion, blocks: int) -> list[str]:
    table, block = conversion.columns.table, conversion.block
    used = ", ".join(f"“{each.text}” for {_WORDS.get(each.quantity, each.quantity)}" for each in conversion.used)
    where = f"{name}, sheet “{table.sheet}”" if table.sheet else name
    notes = [f"From {where}, {'rows' if table.across else 'columns'} {used}.".replace("\ufffd", "?")]
    if blocks > 1 or not block.level:
        notes.append(f"The figures are those for {block.text}.")
    return notes


def _no_table(
    sheets: list[Sheet], named: dict[str, str], file: str, table: Table | None, absent: set[str]
) -> VesselError:
    def quantities(texts: list[str]) -> set[str]:
        return {heading.quantity for text in texts if (heading := read_heading(text, named))}

    rows = [
        (sheet.parting.isspace() and sheet.parting != "\t", each) for sheet in sheets for each in likely_headings(sheet)
    ]
    # Any title has many cells when it is parted by spaces.
    _, seen = max(
        rows,
        key=lambda each: (len(quantities(each[1])), not each[0] and len(each[1]) > 1, len(each[1])),
        default=(0, []),
    )
    seen = list(filter(None, table.texts)) if table else seen
    found = quantities(seen)
    absent = absent or {"draught"} - found | (set() if found & {"displacement", "volume"} else {"displacement"})
    listed = ", ".join(f"`{shown(each)}`" for each in seen[:_MOST_LISTED]) or "none"
    if not absent:
        message = f"has figures that do not line up under its headings ({listed}); part the cells by commas or tabs"
    elif "\ufffd" in listed:
        message = LEGACY
    else:
        first = sorted(absent)[-1]
        lacks = " or ".join(
            f"`{named[each]}`" if each in named else f"the {each}" for each in sorted(absent, reverse=True)
        )
        remedy = f"write its heading in the vessel file, as `hydrostatics.columns.{first}`"
        message = f"has no column for {lacks}. The headings seen are {listed}; {remedy}"
    return file_fault(file, table.line if table else 1, message)
