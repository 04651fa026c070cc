"""The changes of a ship's name, owner and flag: those recorded with a date, and those that her records show."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from generator.register.flags import same_state
from generator.vessel.model import Vessel

KEYS = ("name", "owner", "flag")


@dataclass(frozen=True)
class Change:
    """`day` is that of the act; or, if not `dated`, of the first certificate to show it, if one does."""

    key: str
    was: str | None
    now: str
    day: date | None
    dated: bool = False
    reason: str | None = None


def changes(vessel: Vessel) -> list[Change]:
    """Oldest first. The last may be one that only her file shows."""
    found = [change for key in KEYS for change in _changes(vessel, key)]
    return sorted(found, key=lambda change: change.day or date.max)


def first_name(vessel: Vessel) -> str:
    """The earliest name that her record knows."""
    return next((change.was for change in _changes(vessel, "name") if change.was), vessel.name)


def last_known(vessel: Vessel, key: str) -> str | None:
    """Her name, owner or flag by the latest act or certificate."""
    known = _known(vessel, key)
    return known[-1].now if known else None


def _changes(vessel: Vessel, key: str) -> Iterator[Change]:
    was = None
    today = [Change(key, None, value, None)] if (value := getattr(vessel, key)) else []
    for known in (*_known(vessel, key), *today):
        if known.dated:
            yield known
        elif was and was != known.now and not (key == "flag" and same_state(was, known.now)):
            yield Change(key, was, known.now, known.day)
        was = known.now


def _known(vessel: Vessel, key: str) -> list[Change]:
    """Each time that the value was put on record, oldest first."""
    known = [
        Change(key, event.was, event.now, event.date, True, event.reason)
        for event in vessel.events
        if event.event == key and event.now
    ]
    replaced = {change.was for change in known}
    for entry in vessel.load_lines:
        records = [*((each.assigned, each.certificate) for each in entry.history), (entry.assigned, entry.certificate)]
        starts = [None, *(earlier.superseded for earlier in entry.history)]
        for (assigned, certificate), start in zip(records, starts, strict=True):
            value = getattr(assigned.ship, key, None) if assigned else None
            # A certificate that still bore the old name after the change does not undo it.
            if value and value not in replaced:
                known.append(Change(key, None, value, start or (certificate.issued if certificate else None)))
    return sorted(known, key=lambda change: change.day or date.min)
