"""What her page and her documents say of a record: its figures, its check, her history and her marks as found."""

from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from generator.presentation.field_text import field_words
from generator.register.record import Record
from generator.register.review import Difference, differences, misplaced
from generator.register.validity.dates import date_text
from generator.rounding import plain
from generator.rules.shared.assignment import Fact
from generator.units import draught_text, freeboard_text


@dataclass(frozen=True)
class Row:
    """`status` is `pass`, `warn` or `fail`."""

    cells: tuple[str, ...]
    status: str = "pass"


@dataclass(frozen=True)
class Event:
    day: date | None
    what: str
    changes: tuple[str, ...]
    # The record that it made.
    record: Record


def record_facts(record: Record) -> list[Fact]:
    """What is on record beside the lines."""
    assigned, assignment = record.entry.assigned, record.assignment
    if assigned is None:
        return []
    principal, imperial = assignment.principal_line, assignment.imperial
    allowance = "Salt water addition" if principal.water == "fresh" else "Fresh water allowance"
    facts = {
        "Length": assignment.length_m and draught_text(assignment.length_m * 1000, imperial),
        allowance: principal.density_allowance_mm and freeboard_text(principal.density_allowance_mm, imperial),
        f"Immersion at {principal.name}": principal.tpc and f"{plain(principal.tpc, 4)} t/cm",
        f"Deadweight at {principal.name}": assigned.deadweight and f"{plain(assigned.deadweight, 7)} t",
    }
    return [Fact(label, text) for label, text in facts.items() if text]


def derived_lines(record: Record) -> list[str]:
    """The lines that follow from an allowance, and are not themselves on record."""
    written = {name.upper() for name in record.entry.assigned.freeboards} if record.entry.assigned else None
    return [name for name in record.assignment.freeboards_mm if written and name not in written]


def check_rows(record: Record) -> list[Row]:
    """Line, on record, calculated, and the verdict."""
    assignment, assigned = record.assignment, record.entry.assigned
    found = differences(assignment, assigned) if assigned else []
    return [_check_row(each, assignment.imperial) for each in sorted(found, key=_level)]


def _level(difference: Difference) -> float:
    return (difference.calculated_mm or 0) if difference.on_record_mm is None else difference.on_record_mm


def _check_row(each: Difference, imperial: bool) -> Row:
    by = freeboard_text(abs(each.deeper_mm), imperial)
    if each.agrees:
        verdict = "agrees"
    elif each.on_record_mm is None:
        verdict = "not on record"
    elif each.unsafe:
        verdict = "unsafe: not calculated" if each.calculated_mm is None else f"unsafe: record is {by} too deep"
    else:
        verdict = f"record is {by} on the safe side"
    figures = ("none" if mm is None else freeboard_text(mm, imperial) for mm in (each.on_record_mm, each.calculated_mm))
    return Row((each.name, *figures, verdict), "pass" if each.agrees else "fail" if each.unsafe else "warn")


def lacks(record: Record) -> list[str]:
    """What stops a calculation from checking her."""
    return [f"{field_words(each.field)} {each.message}" for each in record.assignment.unchecked]


def history(record: Record) -> list[Event]:
    """Newest first. Empty for a load line that has never been superseded."""
    records = (*record.earlier, record) if record.earlier else ()
    events = [Event(each.life.certificate.issued, "First record", _figures(each), each) for each in records[:1]]
    for old, new in pairwise(records):
        if step := old.superseded:
            events.append(Event(step.superseded, step.reason[0].upper() + step.reason[1:], _changes(old, new), new))
    return events[::-1]


def _figures(record: Record) -> tuple[str, ...]:
    assignment = record.assignment
    return (
        ", ".join(f"{name} {freeboard_text(mm, assignment.imperial)}" for name, mm in assignment.freeboards_mm.items()),
    )


def _changes(old: Record, new: Record) -> tuple[str, ...]:
    def said(record: Record) -> dict[str, str | None]:
        assignment, imperial = record.assignment, record.assignment.imperial
        return {
            **{name: freeboard_text(mm, imperial) for name, mm in assignment.freeboards_mm.items()},
            "Name": record.vessel.name,
            "Flag": record.vessel.flag,
            "Rules": record.rules.short_title,
            "Length": draught_text(assignment.length_m * 1000, imperial) if assignment.length_m else None,
        }

    before, after = said(old), said(new)
    keys = [key for key in after | before if before.get(key) != after.get(key)]
    changes = tuple(f"{key}: {before.get(key) or 'none'} → {after.get(key) or 'none'}" for key in keys)
    return (
        changes if old.assignment.freeboards_mm != new.assignment.freeboards_mm else ("Freeboards unchanged", *changes)
    )


def found_rows(record: Record) -> list[Row]:
    """Newest first: when, the side, who, and what was found."""
    rows, assignment = [], record.assignment
    for survey in sorted(record.entry.marks_found, key=lambda each: each.date, reverse=True):
        high, parts = misplaced(assignment, survey), []
        for (name, mm), found in zip(high.items(), survey.freeboards.values(), strict=True):
            off = f"{freeboard_text(abs(mm), assignment.imperial)} too {'high' if mm > 0 else 'low'}" if mm else ""
            off = "not on the certificate" if mm is None else off
            parts.append(f"{name} {freeboard_text(found, assignment.imperial)}{f' ({off})' if off else ''}")
        agrees = all(mm == 0 for mm in high.values())
        when = ", ".join(filter(None, (date_text(survey.date), survey.place, survey.by)))
        cells = (when, survey.side.capitalize(), ", ".join(parts), "Agree" if agrees else "Disagree")
        rows.append(Row(cells, "pass" if agrees else "fail"))
    return rows
