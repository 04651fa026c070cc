"""The decks that she has above her freeboard deck, against what a fitting says of its place. Lengths are metres."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from generator.rounding import DUST_PLACES
from generator.rules.shared import arrangement
from generator.rules.shared.facts.ship import Finding
from generator.vessel.model import MeasuredVessel, Vessel

# Ends may curve, slope or overhang beyond a superstructure's `length`. Within this share of L, she has the doubt.
END_SLACK = 0.05


@dataclass(frozen=True)
class UpperDeck:
    """Its ends are measured aft from the forward perpendicular, and its height from the freeboard deck."""

    forward: float
    aft: float
    height: float
    enclosed: bool = True

    def reaches(self, distance: float | None, length: float) -> bool:
        """Whether a fitting so far aft may stand on it, on a ship of this length. It may if its place is not given."""
        slack = END_SLACK * length
        return distance is None or self.forward - slack <= min(distance, length) <= self.aft + slack


def upper_decks(vessel: MeasuredVessel, length: float, *kinds: str) -> Iterator[UpperDeck]:
    """Her decks of these kinds: `superstructure`, `raised_quarterdeck` and `trunk`."""
    for house in vessel.superstructures:
        kind = "raised_quarterdeck" if house.kind == "raised_quarterdeck" else "superstructure"
        if kind in kinds or house.as_raised_quarterdeck:
            placed = house.kind != "bridge" or house.aft_end is not None
            start, end = arrangement.extent_of(house, length) if placed else (0, length)
            below = arrangement.lower_tier(vessel, house) if house.superimposed else None
            height = max(house.height, house.height_at_perpendicular or 0) + (below.height if below else 0)
            yield UpperDeck(length - end, length - start, height, bool(house.enclosed))
    for trunk in vessel.trunks if "trunk" in kinds else ():
        yield UpperDeck(length - trunk.aft_end - trunk.length, length - trunk.aft_end, trunk.height)


def room_on(decks: Sequence[UpperDeck], length: float, field: str, well_length: float | None) -> Iterator[Finding]:
    """What contradicts a place on one of these decks: that there is none, or that a well is longer than all."""
    longest = sum(deck.aft - deck.forward + 2 * END_SLACK * length for deck in decks)
    if not decks:
        yield Finding(False, "none is listed there", field)
    elif round((well_length or 0) - longest, DUST_PLACES) > 0:
        yield Finding(False, "those listed are shorter than the well", f"{field.rpartition('.')[0]}.length")


def any_house(vessel: Vessel) -> Finding:
    """Whether she has a superstructure or deckhouse, under rules that do not ask for them to be listed."""
    if vessel.superstructures:
        return Finding(True, "listed", "superstructures")
    if vessel.deckhouses is None and "superstructures" in vessel.model_fields_set:
        return Finding(False, "none", "superstructures", "If she has a deckhouse, write `deckhouses: true`.")
    return Finding(vessel.deckhouses, {None: "", True: "a deckhouse", False: "none"}[vessel.deckhouses], "deckhouses")


def exposed_length(vessel: Vessel, length: float, stated: float) -> float:
    """The length of her weather deck: as stated, unless her superstructures leave clearly more of it exposed."""
    houses = (house for house in vessel.superstructures if not house.superimposed)
    exposed = length - sum(arrangement.length_of(house, length) for house in houses)
    return exposed if stated < exposed - END_SLACK * length else stated


def joined_by_trunks(vessel: Vessel, length: float) -> bool:
    """Whether trunks fill the gap between any two of her superstructures."""
    placed = (house for house in vessel.superstructures if house.kind != "bridge" or house.aft_end is not None)
    houses = sorted(arrangement.extent_of(house, length) for house in placed if not house.superimposed)
    trunks = [(trunk.aft_end, trunk.aft_end + trunk.length) for trunk in vessel.trunks]
    gaps = ((aft[1], forward[0]) for aft, forward in pairwise(houses))
    return any(end - start > arrangement.TOUCHING_M and arrangement.covers(trunks, (start, end)) for start, end in gaps)
