"""A place above the freeboard deck, against the decks that she has."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from generator.rounding import DUST_PLACES, plain
from generator.rules.icll.fittings.place import Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared import arrangement
from generator.rules.shared.credits import Credit, Finding, Precondition

# Ends may curve, slope or overhang beyond a superstructure's `length`. Within this share of L, she has the doubt.
END_SLACK = 0.05
# The least standard height. A deck said to be this far above those listed is an upper tier, which need not be listed.
TIER_M = 1.8


@dataclass(frozen=True)
class _Deck:
    """Metres abaft the forward perpendicular, and above the freeboard deck."""

    forward: float
    aft: float
    height: float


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
    def decks(self) -> list[_Deck]:
        """Those on which it could stand."""
        record, place = self.record, self.place
        decks = list(_decks(record, place.deck == "raised_quarterdeck"))
        if record.raised and place.deck is None:
            decks.append(_Deck(0, record.ship.length, 0))
        if place.distance is None:
            return decks
        at, slack = min(place.distance, record.ship.length), END_SLACK * record.ship.length
        return [each for each in decks if each.forward - slack <= at <= each.aft + slack]

    def height_on(self, deck: _Deck) -> float:
        stated = self.place.height or 0
        return stated if stated >= deck.height + TIER_M else deck.height


def _decks(record: ConventionRecord, quarterdecks: bool) -> Iterator[_Deck]:
    vessel, length = record.vessel, record.ship.length
    for each in vessel.superstructures:
        if (each.kind == "raised_quarterdeck") == quarterdecks or each.as_raised_quarterdeck:
            placed = each.kind != "bridge" or each.aft_end is not None
            start, end = arrangement.extent_of(each, length) if placed else (0, length)
            below = arrangement.lower_tier(vessel, each) if each.superimposed else None
            height = max(each.height, each.height_at_perpendicular or 0) + (below.height if below else 0)
            yield _Deck(length - end, length - start, height)
    for trunk in () if quarterdecks else vessel.trunks:
        yield _Deck(length - trunk.aft_end - trunk.length, length - trunk.aft_end, trunk.height)


def _is_there(claim: Standing) -> Iterator[Finding]:
    decks = claim.decks
    longest = sum(each.aft - each.forward + 2 * END_SLACK * claim.record.ship.length for each in decks)
    if not decks:
        yield Finding(False, "none is listed" + ("" if claim.place.distance is None else " there"), claim.key)
    elif round((claim.length or 0) - longest, DUST_PLACES) > 0:
        yield Finding(False, "those listed are shorter than the well", f"{claim.record.path}.length")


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
