"""`loadline record`: the dated acts on the ship herself. They raise and write as those in `acts` do."""

from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from generator.faults import refuse
from generator.register.amendment import Amendment
from generator.register.digests import ship_parts
from generator.register.dossier import Dossier
from generator.register.ship_history import last_known
from generator.register.validity.dates import date_text
from generator.rules.shared.on_record import ship_of
from generator.vessel_file.editing import add_item, add_keys
from generator.vessel_file.typed import Typist


def close(file: Path, day: date, reason: str, *, line: str | None = None) -> Dossier:
    """Closes her entry, as when she is sold abroad, scrapped or lost. That ends every certificate, whatever `line`."""
    amendment = Amendment(file)
    vessel = amendment.before.vessel
    if line:
        amendment.lines_named(line)
    held = [each for entry in vessel.load_lines for each in (entry.certificate, entry.exemption) if each]
    days = [*(certificate.last_recorded for certificate in held), *(event.date for event in vessel.events)]
    with amendment.refusing():
        _must_be_open(amendment)
        if (latest := max(filter(None, days), default=None)) and day < latest:
            raise refuse("load_lines", f"her record has an entry of {date_text(latest)}, which is later; check --date")
        return _add_events(amendment, [{"date": day, "event": "closed", "reason": reason}])


def change(file: Path, day: date, particulars: Mapping[str, str], *, reason: str | None = None) -> Dossier:
    """Gives her a new `name`, `owner` or `flag` from a day. The key in her file may have been edited already."""
    amendment = Amendment(file)
    vessel, events = amendment.before.vessel, []
    with amendment.refusing():
        _must_be_open(amendment)
        if particulars.keys() - {"owner"} and any(record.recalculated for record in amendment.before.records):
            message = "hold a certificate that is not on record, and would change with her; first run `loadline issue`"
            raise refuse("load_lines", message)
        for key, now in particulars.items():
            was = getattr(vessel, key)
            if was == now:
                was = last_known(vessel, key)
            if was == now:
                raise refuse(key, f"is {now} on record already")
            if later := [event.date for event in vessel.events if event.event == key and event.date > day]:
                raise refuse(key, f"last changed on {date_text(max(later))}, which is later; check --date")
            amendment.set((), key, now)
            events.append({"date": day, "event": key, "was": was, "now": now, "reason": reason})
        for index in range(len(vessel.load_lines)):
            fix_particulars(amendment, index)
        return _add_events(amendment, events)


def fix_particulars(amendment: Amendment, index: int) -> None:
    """Writes today's particulars into a copied record that has none, so that a later change calls for review."""
    vessel, place = amendment.before.vessel, ("load_lines", index, "assigned")
    entry = vessel.load_lines[index]
    if entry.assigned and entry.issued_elsewhere and entry.assigned.ship is None:
        imperial = amendment.before.records[index].assignment.imperial
        amendment.may_change(place, "ship")
        for decimal_mark in ".,":
            text = add_keys(amendment.text, place, {"ship": Typist(imperial, decimal_mark).typed(ship_of(vessel))})
            if amendment.reads_as_before(text):
                amendment.text = text
                return


def _must_be_open(amendment: Amendment) -> None:
    if closed := amendment.before.vessel.closed:
        raise refuse("events", f"her entry was closed on {date_text(closed.date)}, so nothing more can be recorded")


def _add_events(amendment: Amendment, events: Sequence[Mapping[str, object]]) -> Dossier:
    known = ship_parts(amendment.before.vessel)
    for number, event in enumerate(events, len(known)):
        amendment.may_change((), f"events[{number}]")
        given = {key: value for key, value in event.items() if value is not None}
        amendment.text = add_item(amendment.text, (), "events", given)
    amendment.store_digests(
        (), {name: part for name, part in ship_parts(amendment.read()).items() if name not in known}
    )
    after = amendment.read_back()
    amendment.write()
    return after
