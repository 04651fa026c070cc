"""What the certificate and the sheet say of the ship and her marks."""

from collections.abc import Sequence

from generator.rounding import plain
from generator.rules.ccs_inland.entry import MarkingExemption, Projection
from generator.rules.ccs_inland.grades import is_section
from generator.rules.ccs_inland.ship import Level, Ship
from generator.sheet import Sheet

RING_RADIUS = 125
LETTER_HEIGHT = 100

_KINDS = {
    "general": "",
    "deck_cargo": "deck cargo ship",
    "well_deck": "well-deck ship",
    "self_unloading_sand": "self-unloading sand ship",
    "other_working_ship": "working ship",
}
_PARTS = {"deck_line": "the deck line", "above_deck": "the parts of the marks above the deck at side"}


def description(ship: Ship) -> str:
    entry = ship.entry
    parts = (
        f"type {entry.type}" if entry.type else "",
        "with a gangway" if entry.gangway and not ship.working else "",
        _KINDS.get(entry.kind, entry.kind.replace("_", " ")),
        {True: "self-propelled", False: "not self-propelled", None: ""}[entry.self_propelled],
    )
    text = ", ".join(filter(None, parts))
    return text[0].upper() + text[1:]


def certificate_notes(ship: Ship) -> tuple[str, ...]:
    entry = ship.entry
    notes = [_projection(part) for part in entry.below_datum]
    if entry.additional_lines:
        notes += [_condition(ship, additional=False), _condition(ship, additional=True)]
    if exemption := entry.marking_exemption:
        notes.append(f"{_exemption(exemption)} Reference: {exemption.reference} (CCS 2.2.2.1).")
    return (*notes, "She must not submerge the upper edge of the line for the area or section she is in (CCS 1.1.2.4).")


def _projection(part: Projection) -> str:
    size = f"{plain(part.length)} m long" + (f" and {plain(part.breadth)} m wide" if part.breadth else "")
    return f"Structure {plain(part.depth)} mm below the datum line of the draughts: {part.name}, {size} (CCS 1.1.2.6)."


def _condition(ship: Ship, *, additional: bool) -> str:
    services = [service for service in ship.services if service.additional == additional]
    names = f"line{'s' if len(services) > 1 else ''} {_listed([service.name for service in services])}"
    marks = f"Additional {names}" if additional else f"Load line mark and {names}"
    kind = "working ship" if ship.working else "container ship" if additional else "dry cargo ship"
    of_type = "" if ship.by_size_alone else f"type {services[0].type} "
    clause = "CCS 1.1.2.3" if ship.working else "CCS 1.1.2.2"
    return f"{marks}: {of_type}{kind}, when {services[0].condition} ({clause}; CCS 1.1.2.7)."


def _exemption(exemption: MarkingExemption) -> str:
    parts = _listed([_PARTS.get(part, f"line {part}") for part in dict.fromkeys(exemption.omit)])
    return f"Exempted from marking because of {exemption.reason}: {parts}."


def _listed(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def review_marks(sheet: Sheet, ship: Ship, levels: Sequence[Level]) -> None:
    """The readings that shape the marks, and a warning if the side is too low to carry them."""
    sheet.reading(
        "The marks look the same from outside on both sides. CS stands above the bar. The letters' stroke is not "
        "given and is taken as 20 mm, as for the draught marks.",
        clause="CCS 2.1.1.3",
    )
    if len(levels) > 1:
        sheet.reading(
            "The upright is flush with the right end of the bar, and each line runs 150 mm clear of it. A line is "
            "close if it is less than 125 mm from a line of higher rank, or less than 150 mm above the ring's; the "
            "lower edge of its letters then shows it.",
            clause="CCS 2.1.1.4; CCS 2.1.1.5",
        )
    if is_section(levels[0].service.grade):
        sheet.reading("She has no service area, so the ring stands for her highest section.", clause="CCS 2.1.1.3")
    elif any(is_section(level.service.grade) for level in levels):
        sheet.reading("The ring stands for her highest area, even if a section's line is lower.", clause="CCS 2.1.1.3")
    exemption = ship.entry.marking_exemption
    omitted = exemption.omit if exemption else ()
    if exemption:
        sheet.decision(_exemption(exemption), exemption.reference, clause="CCS 2.2.2.1")
    tops = [level.draught_mm + LETTER_HEIGHT for level in levels if level.service.name not in omitted]
    excess = max(levels[0].draught_mm + RING_RADIUS, *tops) - ship.deck_mm
    if round(excess, 6) > 0 and "above_deck" not in omitted:
        sheet.warn(
            "load_line.marking_exemption",
            f"the marks reach {plain(excess)} mm above the deck at side; unless her side plating runs that high, "
            "record an exemption with `omit: above_deck` (CCS 2.2.2.1)",
        )
