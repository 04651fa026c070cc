"""The line of the deck: her sheer and raised decks, and the profile that shows them."""

from dataclasses import dataclass
from typing import Literal

from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.entry import EndSheer, RaisedDeck
from generator.rules.ccs_inland.grades import Grade
from generator.rules.ccs_inland.ship import Ship
from generator.rules.shared.assignment import Block, Profile
from generator.vessel.hull import SheerHalf
from generator.vessel.model import MeasuredVessel

_NO_SHEER = EndSheer.model_construct(height=0.0, length=0.0)


@dataclass(frozen=True)
class End:
    name: Literal["fore", "aft"]
    # The rule's subscript: s for the bow, w for the stern.
    letter: str
    sheer: EndSheer | None
    # The vessel's own ordinates, where the sheer is taken from them.
    ordinates: SheerHalf | None
    deck_name: str
    deck: RaisedDeck | None
    deck_is_coaming: bool = False


def highest_deck_mm(ship: Ship) -> float:
    """Top of keel to the highest point that the freeboard deck or a raised deck can reach."""
    rises = [sum(part.height for part in (end.sheer, end.deck) if part) for end in ends(ship)]
    return ship.deck_mm + max(*rises, *_ordinates(ship.vessel))


def _ordinates(vessel: MeasuredVessel) -> list[float]:
    halves = [half for half in (vessel.sheer.aft, vessel.sheer.forward) if half]
    return [0.0, *(ordinate for half in halves for ordinate in (half.perpendicular, half.sixth, half.third))]


def ends(ship: Ship) -> tuple[End, End]:
    entry, halves = ship.entry, ship.vessel.sheer
    fore = _sheer(entry.fore_sheer, halves.forward, ship.length)
    aft = _sheer(entry.aft_sheer, halves.aft, ship.length)
    as_coaming = bool(entry.conveyor_exit and entry.conveyor_exit.add_raised_quarter_deck)
    return (
        End("fore", "s", *fore, "raised fore deck", entry.raised_fore_deck, as_coaming and ship.conveyor_forward),
        End(
            "aft", "w", *aft, "raised quarter deck", entry.raised_quarter_deck, as_coaming and not ship.conveyor_forward
        ),
    )


def _sheer(own: EndSheer | None, half: SheerHalf | None, length: float) -> tuple[EndSheer | None, SheerHalf | None]:
    if own or not (half and half.length):
        return own, None
    return EndSheer.model_construct(height=max(0.0, half.perpendicular), length=min(half.length, length / 2)), half


def profile(ship: Ship, grade: Grade) -> Profile:
    """The rule fixes only where the sheer begins and how high it ends, so no other ordinate is shown."""
    length, (fore, aft) = ship.length, ends(ship)
    standard = [
        EndSheer.model_construct(
            height=tables.standard_sheer(end, grade).at(length),
            length=length / 2,
        )
        for end in ("fore", "aft")
    ]
    blocks = []
    for end in (aft, fore):
        if end.deck and end.deck.length and end.deck.height:
            start = length - end.deck.length if end is fore else 0
            counts = not (end.deck_is_coaming or ship.by_size_alone) and round(end.deck.length / length, 9) >= 0.05
            label = end.deck_name.capitalize()
            blocks.append(Block(label, start, start + end.deck.length, end.deck.height / 1000, counts=counts))
    return Profile(
        () if ship.by_size_alone else _points(length, fore.sheer or _NO_SHEER, aft.sheer or _NO_SHEER),
        () if ship.by_size_alone else _points(length, *standard),
        tuple(blocks),
    )


def _points(length: float, fore: EndSheer, aft: EndSheer) -> tuple[tuple[float, float], ...]:
    points = {aft.length: 0.0, length - fore.length: 0.0, 0.0: aft.height, length: fore.height}
    return tuple(sorted(points.items()))
