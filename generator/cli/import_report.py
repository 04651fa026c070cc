"""What `loadline import` prints: the files and the columns as its result, and the rest as messages."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from generator.cli.messages import counted, say, say_faults
from generator.faults import Fault
from generator.reading.spelling import shown
from generator.reading.tables.cells import column_letter
from generator.register.importing.columns import Column
from generator.register.importing.fields import is_line
from generator.register.importing.report import Report

# One message on more rows than this is printed once, with the rows.
_MOST_REPEATS = 5
# More files than this are counted, not listed; and more messages are folded even if their values differ.
_MOST_LISTED = 100


def result_lines(report: Report, dry_run: bool) -> Iterator[str]:
    for verb, paths in (("would write" if dry_run else "wrote", report.written), ("kept ", report.kept)):
        if len(paths) > _MOST_LISTED:
            yield f"{verb} {len(paths)} files, from {min(paths)} to {max(paths)}"
        else:
            yield from (f"{verb} {path}" for path in paths)
    yield f"{report.file}: {report.place}"
    width = max(len(shown(column.heading)) for column in report.columns)
    for title, read in (("Read:", True), ("Passed over:", False)):
        columns = [column for column in report.columns if bool(column.key) == read]
        yield from [title] * bool(columns)
        for column in columns:
            yield f"  {column_letter(column.index):<2} {shown(column.heading):<{width}}  {_reading(column)}"


def say_findings(report: Report, dry_run: bool) -> None:
    say_faults(_folded(report.remarks), "notice")
    for note, ships in report.notes.items():
        say(f"note: {counted(ships, 'ship')} {note}.")
    say_faults(_folded(report.warnings), "warning")
    say_faults(_folded(report.faults))
    counts = [
        f"{counted(len(report.written), 'vessel')} {'would be written' if dry_run else 'written'}",
        *[f"{len(report.kept)} already there and not changed"] * bool(report.kept),
        *[f"{counted(report.joined, 'row')} joined to an earlier one"] * bool(report.joined),
        *[f"{counted(len(report.bad_rows), 'bad row')} left out"] * bool(report.bad_rows),
        *[counted(len(report.warnings), "warning")] * bool(report.warnings),
    ]
    say(f"{report.file}: {', '.join(counts)}.")


def _reading(column: Column) -> str:
    if not column.key:
        return column.remark
    key = f"freeboard {column.key}" if is_line(column.key) else column.key
    unit = f", {column.unit}" if column.unit.endswith("first") else f", in {column.unit}" * bool(column.unit)
    return key + unit + " (--units)" * column.assumed_unit + f"; {column.remark}" * bool(column.remark)


def _folded(faults: Sequence[Fault]) -> list[Fault]:
    alike = defaultdict(list)
    for fault in dict.fromkeys(faults):
        wording = re.sub(r"`[^`]*`|[0-9][0-9, ]*", "", fault.message) if len(faults) > _MOST_LISTED else fault.message
        alike[fault.field, wording].append(fault)
    folded = []
    for same in alike.values():
        first, *others = sorted(same, key=lambda each: each.line)
        rows = f". Likewise in rows {_spans([each.line for each in others])}"
        folded += same if len(same) <= _MOST_REPEATS else [replace(first, message=first.message + rows)]
    return sorted(folded, key=lambda each: each.line)


def _spans(rows: list[int]) -> str:
    runs = ([row for _, row in run] for _, run in groupby(enumerate(rows), lambda each: each[1] - each[0]))
    return ", ".join(f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs)
