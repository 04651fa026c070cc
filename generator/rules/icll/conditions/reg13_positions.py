"""Positions 1 and 2."""

from dataclasses import replace

from generator.rules.icll.credits.places import UPPER_DECK, Standing
from generator.rules.icll.fittings.openings import Placed
from generator.rules.icll.fittings.place import POSITIONS, Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.common import on_a_deckhouse
from generator.rules.shared.conditions.requirements import Position


def position_of(record: ConventionRecord, fitting: Placed) -> Position:
    return position_at(record, place_of(record, fitting).raised(record.raised))


def place_of(record: ConventionRecord, fitting: Placed, height_counts: bool = False) -> Place:
    """The place that the fitting has earned. Before 2005 its deck's height is not tested, unless `height_counts`."""
    place = Place(fitting.deck, fitting.position, fitting.from_forward_perpendicular, fitting.deck_height)
    _contradictions(record, place)
    return earned_place(record, place, height_counts or record.revised)


def earned_place(
    record: ConventionRecord, place: Place, height_counts: bool = False, length: float | None = None
) -> Place:
    """The place claimed, if she has such a deck. Otherwise the freeboard deck."""
    if place.deck == "deckhouse":
        if on_a_deckhouse(record, record.vessel, POSITIONS):
            return replace(place, deck="superstructure")
        return Place("freeboard", distance=place.distance)
    high = height_counts and place.height
    claims = place.deck == "superstructure" or (place.deck is None and place.position == "2") or high
    if claims and not UPPER_DECK.earned(record.sheet, Standing(record, place, height_counts, length), record.name):
        return Place("freeboard", distance=place.distance)
    return place


def position_at(record: ConventionRecord, place: Place, title: str = "position") -> Position:
    """The position of a place, 1 or 2. Whatever the file leaves out is taken to put it in position 1."""
    if place.position:
        return 1 if place.position == "1" else 2
    if place.deck is None:
        record.default("position", "1, as neither it nor the deck is given")
        return 1
    if place.deck == "superstructure":
        if place.distance is None:
            record.default("from_forward_perpendicular", "within the forward quarter")
        if place.height is None and record.revised:
            record.default("deck_height", "less than the standard height")
    position, where = place.found(record)
    record.given(title, position, POSITIONS, where, places=0)
    return position


def stern(record: ConventionRecord) -> float:
    """The furthest that a fitting can lie abaft the forward perpendicular, allowing for an overhang."""
    return max(record.vessel.hull.length_overall or 0, 1.1 * record.ship.length)


def _contradictions(record: ConventionRecord, place: Place) -> None:
    if place.distance is not None and place.distance > stern(record):
        record.problem("from_forward_perpendicular", "lies abaft the stern; check the figure and its unit")
    if place.deck == "freeboard" and place.height:
        record.problem("deck_height", "is measured from the freeboard deck; remove it, or name another `deck`")
    if place.position == "2":
        # The most favourable place that the figures given allow.
        distance = record.ship.length if place.distance is None else place.distance
        unstated = 0 if place.deck == "freeboard" else 2 * record.ship.standard_height
        best = Place(place.deck or "superstructure", None, distance, unstated if place.height is None else place.height)
        found, where = best.raised(record.raised).found(record)
        if found == 1:
            record.problem(
                "position", f"is 2, but the place given is in position 1 ({where}); write 1, or correct the place"
            )
