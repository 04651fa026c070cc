"""A place above the freeboard deck, against the decks that she has."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from generator.rounding import DUST_PLACES, plain
from generator.rules.icll.fittings.place import Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.credits import Credit, Precondition
from generator.rules.shared.facts.decks import UpperDeck, room_on, upper_decks
from generator.rules.shared.facts.ship import Finding

# The least standard height. A deck said to be this far above those listed is an upper tier, which need not be listed.
TIER_M = 1.8


@dataclass(frozen=True)
class Standing:
    """A fitting's claim to a place. A well has a `length`."""

    record: ConventionRecord
    place: Place
    height_counts: bool
    length: float | None = None

    @property
    def key(self) -> str:
        key = "deck" if self.place.deck else "position" if self.place.position == "2" else "deck_height"
        return f"{self.record.path}.{key}"

    @property
    def decks(self) -> list[UpperDeck]:
        """Those on which it could stand."""
        record, place = self.record, self.place
        length = record.ship.length
        kinds = ("raised_quarterdeck",) if place.deck == "raised_quarterdeck" else ("superstructure", "trunk")
        decks = list(upper_decks(record.vessel, length, *kinds))
        if record.raised and place.deck is None:
            decks.append(UpperDeck(0, length, 0))
        return [deck for deck in decks if deck.reaches(place.distance, length)]

    def height_on(self, deck: UpperDeck) -> float:
        stated = self.place.height or 0
        return stated if stated >= deck.height + TIER_M else deck.height


def _is_there(claim: Standing) -> Iterator[Finding]:
    return room_on(claim.decks, claim.record.ship.length, claim.key, claim.length)


def _is_as_high(claim: Standing) -> Iterator[Finding]:
    """Heights are given at different points of a deck, so only whole standard heights are compared."""

    def tiers(height: float) -> int:
        return math.floor(round(height / claim.record.ship.standard_height, DUST_PLACES))

    highest = max(map(claim.height_on, claim.decks), default=None)
    if claim.height_counts and highest is not None and tiers(claim.place.height or 0) > tiers(highest):
        yield Finding(False, f"her deck there is {plain(highest)} m up", f"{claim.record.path}.deck_height")


def _is_in_position_2(claim: Standing) -> Iterator[Finding]:
    record, place, decks = claim.record, claim.place, claim.decks
    if place.position != "2" or not decks:
        return
    for deck in decks:
        distance = deck.aft if place.distance is None else place.distance
        if Place("superstructure", None, distance, claim.height_on(deck)).raised(record.raised).found(record)[0] == 2:
            return
    yield Finding(False, "those listed are too low or too far forward", f"{record.path}.position")


UPPER_DECK: Credit[Standing] = Credit(
    "Place above the freeboard deck",
    (
        Precondition("Reg. 13", "a superstructure or trunk to stand on", _is_there),
        Precondition("Reg. 13", "a deck of the height given", _is_as_high),
        Precondition("Reg. 13", "a deck in position 2", _is_in_position_2),
    ),
    "It is taken to be on the freeboard deck. For the top of a house, write `deck: deckhouse`.",
)
