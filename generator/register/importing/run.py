"""One import, from the table to the files."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from generator.faults import SetupError, VesselError
from generator.reading.files import read_bytes
from generator.reading.spelling import shown
from generator.reading.tables.cells import Row, column_letter
from generator.reading.tables.numbers import unit_ratio
from generator.reading.tables.sheets import MOST_BYTES, other_sheets, sheets_of
from generator.register.importing.columns import columns_of
from generator.register.importing.figures import Cells
from generator.register.importing.headings import meaning_of
from generator.register.importing.layout import Layout, find_layout, indices_of, titles_of
from generator.register.importing.options import Options
from generator.register.importing.own_csv import as_any_row, is_own, own_columns, own_rows
from generator.register.importing.read_back import Draft, draft_of
from generator.register.importing.report import Origin, Report
from generator.register.importing.rows import Values, body_of, read_row, ships_among, without_dittos
from generator.register.importing.ships import Ship, carried_down, ships_of
from generator.register.importing.stems import File, files_for
from generator.register.importing.titles import unit_for
from generator.safe_write import create_file

Progress = Callable[[Iterable[Any], int], Iterable[Any]]
# As `map`, but it may use other processes.
Share = Callable[[Callable[[Ship], Draft], Sequence[Ship]], Iterable[Draft]]

_SWAPPED = (
    "has some dates as text and the rest with a day of 12 or less; a spreadsheet may have swapped their days and "
    "months, so check them"
)
_NAME_ALONE = "has a name and nothing else, and is taken for a ship; if she is none, delete her file"


def import_table(table: Path, folder: Path, options: Options, progress: Progress, share: Share) -> Report:
    """Raises SetupError, having written nothing, if the table cannot be used at all."""
    report = Report(str(table))
    try:
        sheets = sheets_of(read_bytes(table, report.file, MOST_BYTES), report.file, encoding=options.encoding)
        layout = find_layout(sheets, report.file, options)
        rows = list(_rows(layout, body_of(layout, report), options, report, progress))
    except VesselError as error:
        raise SetupError(str(error)) from None
    others = other_sheets(sheets, layout.sheet)
    report.place = f"{layout.place}; to read {others}, give --sheet" if others else layout.place
    ships = ships_of(rows, report)
    if not ships and not report.faults:
        raise SetupError(f"{table}: has no ship under its headings ({report.place}); check the table")
    new = []
    for ship, file in zip(ships, files_for(ships, folder), strict=True):
        if _is_bad(ship, report):
            continue
        report.join([row.row for row in ship.rows], ship.name)
        if file.there:
            _keep(ship, file, report)
        else:
            new.append((ship, file))
    with_surveys = any(column.key == "last_annual_survey" for column in report.columns)
    drafts = share(partial(draft_of, options=options, with_surveys=with_surveys), [ship for ship, _ in new])
    for (ship, file), draft in zip(new, progress(drafts, len(new)), strict=True):
        _write(ship, file, draft, options, report)
    return report


def _rows(layout: Layout, body: list[Row], options: Options, report: Report, progress: Progress) -> Iterator[Values]:
    if own := is_own(layout):
        body, report.columns = list(own_rows(body)), list(own_columns(layout))
    else:
        _refuse_sideways(layout, body, report.file)
        ships = list(ships_among(body, layout, report))
        report.columns = columns_of(layout, ships, report.file, options)
        numbers = {row.number for row in ships}
        _warn_of_words_around(layout, [row for row in body if row.number not in numbers], report)
        body = list(without_dittos(ships, report.columns, report))
    columns = [column for column in report.columns if column.key]
    keys, cells = {column.key for column in columns}, Cells(columns, body, options)
    if options.name and "name" in keys:
        raise SetupError(f"{report.file}: names its ships itself; leave out --name")
    rows = [read_row(row, columns, cells, report) for row in progress(body, len(body))]
    for row in rows:
        if options.name:
            row.values["name"], row.origins["name"] = options.name, Origin(row.row)
        elif row.values.keys() == {"name"} and len(keys) > 1 and "line" not in keys:
            row.doubts.append((row.origins["name"], _NAME_ALONE))
    report.warnings += (report.at(Origin(layout.rows[-1].number, each), _SWAPPED) for each in cells.swapped_dates())
    report.columns = [
        replace(each, remark="; ".join(filter(None, (each.remark, *cells.remarks(each))))) for each in report.columns
    ]
    if own:
        return filter(None, (as_any_row(row, report) for row in rows))
    return carried_down(rows) if "line" in keys else iter(rows)


def _warn_of_words_around(layout: Layout, notes: list[Row], report: Report) -> None:
    """Of unknown words over a heading, and of a title or a note that gives another unit."""
    lines = [*titles_of(layout), *(row for row in notes if len(row.filled) < 3)]
    for upper in dict.fromkeys(each.under for each in layout.meanings.values() if each.under and not each.meanings):
        message = f"has columns under `{shown(upper)}` that are passed over; to read one, give the option beside it"
        report.warnings.append(report.at(Origin(layout.rows[-1].number), message))
    for column in (each for each in report.columns if each.key):
        if (meant := layout.meanings.get(column.index)) and meant.under:
            message = f"is under `{shown(meant.under)}`, which is taken for a title; if that changes its meaning, give "
            origin = Origin(layout.rows[-1].number, column)
            report.warnings.append(report.at(origin, f'{message}--column "@{column_letter(column.index)}=ignore"'))
        for row in lines:
            if (
                column.unit
                and (unit := unit_for(column.key, row))
                and unit != column.unit
                and unit_ratio(unit, column.unit) != 1
            ):
                message = (
                    f"is read in `{column.unit}`, but this row says `{unit}`; write the unit in each cell that differs"
                )
                report.warnings.append(report.at(Origin(row.number, column), message))


def _refuse_sideways(layout: Layout, body: list[Row], file: str) -> None:
    """In a sheet of particulars, the cells under `Name` are headings."""
    if (index := indices_of(layout).get("name")) is not None:
        known = {meaning.key for row in body[:50] if (meaning := meaning_of(row.cell(index)))} - {"name"}
        if len(known) > 1 or (known and len(indices_of(layout)) == 1):
            raise SetupError(f"{file}: has its headings down a column; transpose it, so that each ship has a row")


def _is_bad(ship: Ship, report: Report) -> bool:
    """One bad row leaves out all of hers."""
    numbers = {row.row for row in ship.rows}
    bad = numbers & report.bad_rows
    for number in numbers - bad if bad else ():
        report.refuse(Origin(number), f"is left out with row {min(bad)}, which is the same ship's")
    return bool(bad)


def _keep(ship: Ship, file: File, report: Report) -> None:
    report.kept.append(file.path)
    if file.without_imo:
        message = f"is taken for the ship in {file.path}; if she is another, give that file its own `imo`"
        report.warnings.append(report.at(Origin(ship.rows[0].row), message))


def _write(ship: Ship, file: File, draft: Draft, options: Options, report: Report) -> None:
    for fault in draft.faults:
        report.refuse(*fault)
    if _is_bad(ship, report):
        return
    if options.dry_run or create_file(file.path, draft.text):
        report.written.append(file.path)
        report.warnings += (report.at(*each) for each in draft.warnings)
        report.notes.update(sorted(draft.notes))
    else:
        _keep(ship, file, report)
