"""Positions 1 and 2."""

from generator.rules.conditions.requirements import Position, meets
from generator.rules.icll.conditions.fittings import Placed
from generator.rules.icll.conditions.limits import cite
from generator.rules.icll.conditions.record import Record

POSITIONS = cite("Reg. 13")


def position_of(record: Record, fitting: Placed, title: str = "position") -> Position:
    """Whatever the file leaves out is taken to put the fitting in position 1."""
    _contradictions(record, fitting)
    if fitting.position:
        return 1 if fitting.position == "1" else 2
    if fitting.deck is None:
        record.default("position", "1, as neither it nor the deck is given")
        return 1
    if fitting.deck == "superstructure":
        if fitting.from_forward_perpendicular is None:
            record.default("from_forward_perpendicular", "within the forward quarter")
        if fitting.deck_height is None and record.revised:
            record.default("deck_height", "less than the standard height")
    position, place = _found(record, fitting.deck, fitting.from_forward_perpendicular or 0, fitting.deck_height or 0)
    record.given(title, position, POSITIONS, place, places=0)
    return position


def in_forward_quarter(record: Record, distance: float) -> bool:
    quarter = record.ship.length / 4
    if meets(distance, "≥", quarter) and meets(distance, "≤", quarter):
        record.reading("A fitting exactly 0.25 L from the forward perpendicular is in the forward quarter.", POSITIONS)
    return meets(distance, "≤", quarter)


def stern(record: Record) -> float:
    """The furthest that a fitting can lie abaft the forward perpendicular, allowing for an overhang."""
    return max(record.vessel.hull.length_overall or 0, 1.1 * record.ship.length)


def _found(record: Record, deck: str, distance: float, height: float) -> tuple[Position, str]:
    if deck != "superstructure":
        return 1, "freeboard deck" if deck == "freeboard" else "raised quarterdeck"
    forward = in_forward_quarter(record, distance)
    where = f"superstructure deck {'within' if forward else 'abaft'} the forward quarter"
    if not record.revised:
        return 1 if forward else 2, where
    tiers, words = (2, "two standard heights") if forward else (1, "one standard height")
    high = meets(height, "≥", tiers * record.ship.standard_height)
    return 2 if high else 1, f"{where}, {'at least' if high else 'less than'} {words} up"


def _contradictions(record: Record, fitting: Placed) -> None:
    distance, height = fitting.from_forward_perpendicular, fitting.deck_height
    if distance is not None and distance > stern(record):
        record.problem("from_forward_perpendicular", "lies abaft the stern; check the figure and its unit")
    if fitting.deck == "freeboard" and height:
        record.problem("deck_height", "is measured from the freeboard deck; remove it, or name another `deck`")
    if fitting.position == "2":
        # The most favourable place that the figures given allow.
        distance = record.ship.length if distance is None else distance
        height = 2 * record.ship.standard_height if height is None else height
        found, place = _found(record, fitting.deck or "superstructure", distance, height)
        if found == 1:
            record.problem(
                "position", f"is 2, but the place given is in position 1 ({place}); write 1, or correct the place"
            )
