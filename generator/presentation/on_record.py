"""What her page and her documents say of a record: its figures, its check, her history and her marks as found."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from generator.presentation.field_text import field_words
from generator.presentation.particulars import when_and_who
from generator.register.record import Record
from generator.register.review import Difference, differences, misplaced
from generator.register.ship_history import changes
from generator.register.validity import Life
from generator.register.validity.dates import date_text
from generator.rounding import plain
from generator.rules.shared.assignment import Fact
from generator.units import draught_text, freeboard_text
from generator.vessel.model import Vessel


@dataclass(frozen=True)
class Row:
    """`status` is `pass`, `warn` or `fail`."""

    cells: tuple[str, ...]
    status: str = "pass"


@dataclass(frozen=True)
class Event:
    """An issue, or an act on a certificate."""

    day: date | None
    what: str
    changes: tuple[str, ...]
    # The certificate that it made, or that it was done to.
    life: Life
    # For an issue: the stem of its document's file, and what that document is called.
    stem: str = ""
    document: str = ""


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
    """Newest first. Empty for a load line that has only been issued and surveyed."""
    records, events = (*record.earlier, record), []
    for old, new in zip((None, *record.earlier), records, strict=True):
        document = (f"{new.slug}-{new.document}", new.document.capitalize())
        if old and old.superseded:
            step = old.superseded
            events.append(Event(step.superseded, _capital(step.reason), _changes(old, new), new.life, *document))
        else:
            events.append(Event(new.life.certificate.issued, "First record", _figures(new), new.life, *document))
        events += _acts(new.life)
    if not events[1:] and not (record.exemption and (record.exemption.earlier or record.exemption.certificate.acts)):
        return []
    if record.exemption:
        events += _exemption_events(record, record.exemption)
    return sorted(events, key=lambda event: event.day or date.min)[::-1]


def _exemption_events(record: Record, present: Life) -> Iterator[Event]:
    stems = {id(life): stem for stem, life in record.printed_exemptions.items()}
    day, why = (*present.earlier, present)[0].certificate.issued, "first issue"
    for life in (*present.earlier, present):
        if not life.draft:
            yield Event(day, f"Exemption: {why}", (), life, stems.get(id(life), ""), "Exemption")
        yield from _acts(life, "Exemption: ")
        if life.superseded:
            day, why = life.superseded.superseded, life.superseded.reason


def _acts(life: Life, prefix: str = "") -> Iterator[Event]:
    for act in life.certificate.acts:
        verified = f"Verified {when_and_who(act)}" if act.place or act.surveyor or act.report else None
        details = (act.reason, act.item, act.instead_of and f"In place of {act.instead_of}", verified)
        what = "outstanding item cleared" if act.act == "cleared" else act.act.replace("_", " ")
        yield Event(act.date, _capital(prefix + what), tuple(_capital(text) for text in details if text), life)


def ship_history(vessel: Vessel) -> list[Row]:
    """Newest first: when, what, and from what to what."""
    rows = []
    for change in changes(vessel):
        when = "Date not on record"
        if change.day:
            when = date_text(change.day) if change.dated else f"By {date_text(change.day)}"
        told = f"{change.was or 'not on record'} → {change.now}"
        rows.append(Row((when, f"Change of {change.key}", f"{told} ({change.reason})" if change.reason else told)))
    if closed := vessel.closed:
        rows.append(Row((date_text(closed.date), "Closed", _capital(closed.reason or ""))))
    return rows[::-1]


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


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
    moved = tuple(f"{key}: {before.get(key) or 'none'} → {after.get(key) or 'none'}" for key in keys)
    return moved if old.assignment.freeboards_mm != new.assignment.freeboards_mm else ("Freeboards unchanged", *moved)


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
