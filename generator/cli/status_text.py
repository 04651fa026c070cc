"""How certificates stand on a day, in words and as JSON."""

from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import Any

from generator.cli.annotations import inert
from generator.cli.messages import say
from generator.register.fleet import Fleet
from generator.register.record import Record
from generator.register.validity import Life, Standing
from generator.register.validity.dates import date_text


def after_act(file: Path, record: Record, life: Life, done: str, day: date) -> str:
    """One line: what was done, how the certificate then stands, and what falls due next."""
    held = _certificate_name(record, life, life)
    latest = max(day, life.certificate.last_recorded or day)
    standing = standing_text(life, latest)
    # A suspension or a withdrawal is its own standing.
    if not standing.lower().startswith(done):
        standing = f"{done[0].upper()}{done[1:]} on {date_text(day)}. {standing}"
    return inert(f"{file}: {held}: {standing}")


def standing_text(life: Life, day: date) -> str:
    period = life.on(day)
    said = period.detail
    if not said.lower().startswith(period.status):
        said = f"{period.status.capitalize()}. {said}"
    if not (due := life.due_on(day)):
        return f"{said} Nothing falls due."
    first = due[0]
    window = f"from {date_text(first.opens)} to" if first.opens != first.closes else "by"
    return f"{said} Next: {first.title[0].lower()}{first.title[1:]}, {window} {date_text(first.closes)}."


def say_remarks(remarks: Iterable[str], record: Record | None, day: date | None) -> None:
    """What the user should know after an act dated `day`, on standard error."""
    for remark in remarks:
        say(f"note: {remark}")
    if day and day > date.today():
        say(f"note: {date_text(day)} is still to come; if that is right, her documents will show it all the same")
    for finding in record.review if record else ():
        say(f"warning: needs review: {finding.message}")


def fleet_text(fleet: Fleet, day: date) -> str:
    return inert("\n".join([f"On {date_text(day)}:", *_fleet_lines(fleet, day)]))


def _fleet_lines(fleet: Fleet, day: date) -> Iterator[str]:
    for dossier, records in fleet.vessels:
        name, closed = dossier.vessel.name, dossier.vessel.closed
        if not records:
            yield f"{name}: {'Closed' if closed and closed.date <= day else 'No load line'}."
        for record in records:
            for life in filter(None, (record.life, record.exemption)):
                held = _certificate_name(record, life, life.held_on(day))
                yield f"{name}: {held}: {standing_text(life, day)}"
            yield from (f"  Needs review: {finding.message}" for finding in record.review)


def _certificate_name(record: Record, life: Life, held: Life) -> str:
    noun = "exemption" if life is record.exemption else "certificate"
    if held.certificate.number:
        return f"{record.title}, {noun} {held.certificate.number}"
    return f"{record.title}, {noun}"


def fleet_json(fleet: Fleet, day: date) -> dict[str, Any]:
    """Its keys are a contract: see docs/commands.md."""
    vessels = [
        {
            "name": dossier.vessel.name,
            "file": dossier.vessel.source.file,
            "closed": dossier.vessel.closed and str(dossier.vessel.closed.date),
            "load_lines": [_line_json(record, day) for record in records],
        }
        for dossier, records in fleet.vessels
    ]
    return {"on": str(day), "vessels": vessels, "needs_correction": [str(fault) for fault in fleet.faults]}


def _line_json(record: Record, day: date) -> dict[str, Any]:
    return {
        "rules": record.assignment.rules,
        "label": record.entry.label,
        "line": record.slug,
        **_life_json(record.life, day),
        "needs_review": [finding.message for finding in record.review],
        "altered": bool(record.altered),
        "exemption": record.exemption and _life_json(record.exemption, day),
    }


def _life_json(life: Life, day: date) -> dict[str, Any]:
    period, held, due = life.on(day), life.held_on(day), life.due_on(day)
    return {
        "status": period.status.value,
        "detail": period.detail,
        "number": held.certificate.number,
        "expires": str(held.expires) if held.expires and period.status != Standing.DRAFT else None,
        "next_due": str(due[0].closes) if due else None,
        "due": [each.as_json() for each in due],
    }
