"""Which of several assignments under one convention is in force, and from when."""

from datetime import date

from generator.rules.shared.registry import FOLDERS
from generator.vessel.certificate import Act
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel


def rivals(vessel: Vessel, entry: LoadLine) -> list[LoadLine]:
    """Her other assignments under the same convention, in any edition."""
    return [each for each in vessel.load_lines if each is not entry and FOLDERS[each.rules] == FOLDERS[entry.rules]]


def switches(vessel: Vessel, entry: LoadLine) -> list[tuple[Act, LoadLine]]:
    """Each recorded change between this assignment and its rivals, with the one put in force; oldest first."""
    found = [
        (act, holder)
        for holder in (entry, *rivals(vessel, entry))
        for certificate in holder.certificates
        for act in certificate.acts
        if act.act == "put_in_force"
    ]
    return sorted(found, key=lambda switch: switch[0].date)


def typed_in_force(vessel: Vessel, entry: LoadLine) -> bool:
    """By the `in_force` keys alone."""
    if entry.in_force is None:
        return not any(rival.in_force for rival in rivals(vessel, entry))
    return entry.in_force


def in_force_from(vessel: Vessel, entry: LoadLine) -> tuple[tuple[date, bool], ...]:
    """Whether it is in force from each day on, starting with the first day of the calendar."""
    changes = switches(vessel, entry)
    if not changes:
        return ((date.min, typed_in_force(vessel, entry)),)
    first, holder = changes[0]
    at_first = holder is not entry and first.instead_of in names_of(entry)
    return ((date.min, at_first), *((act.date, holder is entry) for act, holder in changes))


def names_of(entry: LoadLine) -> list[str]:
    """What an act may call an assignment, best first: its certificates' numbers, its label, its rules."""
    numbers = [certificate.number for certificate in reversed(entry.certificates)]
    return [name for name in (*numbers, entry.label, entry.rules) if name]
