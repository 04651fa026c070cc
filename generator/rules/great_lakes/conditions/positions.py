"""Positions 1 and 2 (46 CFR 45.127)."""

from collections.abc import Iterable

from generator.rules.great_lakes.conditions.record import LakesRecord
from generator.rules.great_lakes.fittings import AirPipe, Deck, Door, Hatchway, Ventilator, Well
from generator.rules.great_lakes.units import feet
from generator.rules.shared.conditions.common import on_a_deckhouse
from generator.rules.shared.conditions.requirements import Position, meets
from generator.rules.shared.credits import Credit, Precondition
from generator.rules.shared.facts.decks import UpperDeck, room_on, upper_decks
from generator.rules.shared.facts.ship import Finding
from generator.sheet import Symbol
from generator.units import METRES_PER_FOOT
from generator.vessel.model import MeasuredVessel
from generator.vessel.superstructure import Trunk

POSITIONS = "46 CFR 45.127"
UPPER_DECK = Credit[Iterable[Finding]](
    "Place above the freeboard deck",
    (Precondition(POSITIONS, "such a deck to stand on", lambda findings: findings),),
    "It is taken to be on the freeboard deck. For the top of a house, write `deck: deckhouse`.",
)


def decks_under(vessel: MeasuredVessel, L: Symbol, deck: Deck | None, distance: float | None) -> list[UpperDeck]:
    """Her decks of the kind named, or else of any in position 2, that reach so many metres aft of the bow."""
    length, kinds = L.value * METRES_PER_FOOT, (deck,) if deck else ("superstructure", "trunk")
    return [each for each in upper_decks(vessel, length, *kinds) if each.reaches(distance, length)]


def earned_deck(record: LakesRecord, fitting: Door | Hatchway | Ventilator | AirPipe | Well) -> Deck | None:
    """The deck that the fitting is said to stand on, if she has it. If not, a check fails: it is the freeboard deck."""
    deck, distance = fitting.deck, getattr(fitting, "from_forward_perpendicular", None)
    if deck == "deckhouse":
        return "superstructure" if on_a_deckhouse(record, record.vessel, POSITIONS) else "freeboard"
    if deck == "freeboard" or (deck is None and getattr(fitting, "position", None) != "2"):
        return deck
    decks, length = decks_under(record.vessel, record.L, deck, distance), record.L.value * METRES_PER_FOOT
    if deck is None:
        decks = [each for each in decks if meets(each.aft, ">", length / 4)]
    field, well_length = f"{record.path}.{'deck' if deck else 'position'}", getattr(fitting, "length", None)
    return (
        deck
        if UPPER_DECK.earned(record.sheet, room_on(decks, length, field, well_length), record.name)
        else "freeboard"
    )


def position_of(record: LakesRecord, fitting: Hatchway | Ventilator) -> Position:
    """The fitting's position, 1 or 2. Whatever the file leaves out is taken to put it in position 1."""
    distance, height = fitting.from_forward_perpendicular, fitting.deck_height
    if distance is not None and feet(distance) > max(
        1.1 * record.L.value, feet(record.vessel.hull.length_overall or 0)
    ):
        record.problem("from_forward_perpendicular", "lies abaft the stern; check the figure and its unit")
    if fitting.deck == "freeboard" and height:
        record.problem("deck_height", "is measured from the freeboard deck; remove it, or name another `deck`")
    if fitting.deck == "trunk":
        heights = [trunk.height for trunk in record.vessel.trunks if stands_on(fitting, trunk, record.L)]
        if not heights:
            record.problem("deck", "is `trunk`, but she has no trunk there; correct it, or add the trunk to `trunks`")
        height = min([*heights, *filter(None, [height])], default=0)
    if fitting.position == "1":
        return 1
    deck = earned_deck(record, fitting)
    if fitting.position == "2":
        # The most favourable place that the figures given allow.
        aft = record.L.value if distance is None else feet(distance)
        claimed = "superstructure" if fitting.deck in (None, "deckhouse") else fitting.deck
        position, place = _found(record, claimed, aft, feet(height or 0))
        if position == 1:
            record.problem("position", f"is 2, but the place given is in position 1 ({place}); correct one of them")
        return 1 if deck == "freeboard" else position
    if deck is None:
        record.default("position", "1, as neither it nor the deck is given")
        return 1
    if distance is None and deck in ("superstructure", "trunk"):
        record.default("from_forward_perpendicular", "within the forward quarter")
    position, place = _found(record, deck, feet(distance or 0), feet(height or 0))
    record.given("position", position, POSITIONS, place, places=0)
    return position


def position_on(record: LakesRecord, trunk: Trunk) -> Position:
    """The position of a trunk's hatches. `hatch_position: 2` holds only if some of the trunk is in that position."""
    if trunk.hatch_position == "1":
        return 1
    end = trunk.aft_end if trunk.hatch_position else trunk.aft_end + trunk.length
    return _found(record, "trunk", record.L.value - feet(end), feet(trunk.height))[0]


def stands_on(fitting: Hatchway | Ventilator, trunk: Trunk, L: Symbol) -> bool:
    """Whether the fitting may stand on this trunk. With no place given, it may be on any trunk."""
    if fitting.deck != "trunk" or fitting.from_forward_perpendicular is None:
        return fitting.deck == "trunk"
    along = L.value - feet(fitting.from_forward_perpendicular + trunk.aft_end)
    return meets(along, "≥", 0) and meets(along, "≤", feet(trunk.length))


def _found(record: LakesRecord, deck: str, distance: float, height: float) -> tuple[Position, str]:
    if deck in ("freeboard", "raised_quarterdeck"):
        return 1, "freeboard deck" if deck == "freeboard" else "raised quarterdeck"
    if meets(distance, "≤", record.L.value / 4):
        return 1, f"{deck} deck within the forward quarter"
    if deck == "trunk" and meets(height, "<", record.Hs.value):
        return 1, "trunk deck lower than the standard height"
    return 2, f"{deck} deck abaft the forward quarter"
