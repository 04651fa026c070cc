"""The credits that one part of her deck claims: its sheer, a hatch, a recess, an air pipe or a rail."""

from collections.abc import Iterator
from dataclasses import replace

from generator.rounding import DUST_PLACES, plain
from generator.rules.ccs_inland.credits.types import declaration, has_no_open_deck_hold
from generator.rules.ccs_inland.entry import Opening
from generator.rules.ccs_inland.fittings import InlandAirPipe, InlandRail, InlandVentilator
from generator.rules.ccs_inland.openings import opening_name
from generator.rules.ccs_inland.ship import Ship
from generator.rules.shared.arrangement import deck_drop_mm
from generator.rules.shared.credits import Credit, Precondition, contrary, declared, granted
from generator.rules.shared.draughts import AGREEMENT_MM
from generator.rules.shared.facts.decks import any_house
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait
from generator.sheet import Sheet
from generator.vessel.hull import DeckRecess

# A rail, the ship that it is on, and its key.
Rail = tuple[InlandRail, Ship, str]


def _weathertight(ship: Ship) -> Iterator[Finding]:
    # On a ship with exposed holds, `covers_weathertight` speaks of those.
    keys = ["openings_protected", "covers_weathertight"] if has_no_open_deck_hold(ship) else ["openings_protected"]
    yield from (each for key in keys if (each := declaration(ship, key)).met is False)


def _cargo_ship(case: Rail) -> Iterator[Finding]:
    _, ship, _ = case
    if ship.working:
        yield Finding(False, "a working ship", "load_line.kind")
    # Either kind of cargo will do.
    dry, liquid = (ship.facts.known(load) for load in (Trait.DRY_CARGO, Trait.LIQUID_CARGO))
    yield from ship.facts.has(Trait.LIQUID_CARGO if liquid or dry is False else Trait.DRY_CARGO, "load_line.carries")
    yield from contrary(ship.facts.lacks(Trait.PASSENGERS, "load_line.carries"))


def _short(case: Rail) -> Iterator[Finding]:
    _, ship, _ = case
    yield Finding(round(ship.length, DUST_PLACES) <= 40, f"{plain(ship.length)} m", "hull.length")


def _grade_c(case: Rail) -> Iterator[Finding]:
    _, ship, _ = case
    return (Finding(each.grade == "C", f"grade {each.grade}", f"{each.field}.grade") for each in ship.services)


def _non_slip(case: Rail) -> Iterator[Finding]:
    rail, _, field = case
    yield declared(rail.non_slip_strips, f"{field}.non_slip_strips")


def _upper_deck(case: Rail) -> Iterator[Finding]:
    rail, ship, field = case
    yield declared(False, f"{field}.on_freeboard_deck") if rail.on_freeboard_deck else any_house(ship.vessel)


def _closed_to_the_river(case: tuple[DeckRecess, Ship, str]) -> Iterator[Finding]:
    recess, ship, field = case
    hull = ship.vessel.hull
    for key, whole in (("breadth", hull.breadth), ("length", ship.length), ("depth", hull.depth)):
        if round(getattr(recess, key) - whole, DUST_PLACES) >= 0:
            yield Finding(False, f"it takes her whole {key}", f"{field}.{key}")


def _as_found(finding: Finding) -> list[Finding]:
    return [finding]


SHEER = Credit(
    "Credit for its height",
    (Precondition("CCS 4.2.4.2", "no higher than the vessel's own `sheer`", _as_found),),
    "The vessel's own ordinate is taken.",
)
NO_STANDARD_COAMING = Credit(
    "No standard coaming",
    (Precondition("CCS 4.2.5.1", "a strong weathertight closure", _weathertight),),
    "It is held to the standard height.",
)
CLOSED_RECESS = Credit(
    "Correction as a hatch",
    (Precondition("CCS 4.2.6.1(1)", "clear of the sides, ends and bottom", _closed_to_the_river),),
    "It is corrected for by volume, as open to the water outside. List it under `open_recesses`.",
)
LOW_AIR_PIPE = Credit(
    "Reduced height",
    (Precondition("CCS 3.2.4.3", "an effective means of keeping water out", _as_found),),
    "It is held to the full height.",
)
UPPER_DECK = Credit(
    "Place in or on a house",
    (Precondition("CCS 3.2.1; CCS 3.2.3", "a superstructure or deckhouse", _as_found),),
    "It is taken to be on the freeboard deck.",
)
_FULL_HEIGHT = "It is held to the full height of a guard rail."
LOW_RAILS = {
    "seldom_used": Credit("Low rail", (Precondition("CCS 3.3.2.2", "on an upper deck", _upper_deck),), _FULL_HEIGHT),
    "hard_to_fit": Credit(
        "Low rail",
        (
            Precondition("CCS 3.3.2.11", "a cargo ship", _cargo_ship),
            Precondition("CCS 3.3.2.11", "40 m long at most", _short),
            Precondition("CCS 3.3.2.11", "in grade C alone", _grade_c),
            Precondition("CCS 3.3.2.11", "non-slip strips on the deck", _non_slip),
        ),
        _FULL_HEIGHT,
    ),
}


def earned_deck(sheet: Sheet, ship: Ship) -> Ship:
    entry, vessel = ship.entry, ship.vessel
    if not ship.by_size_alone:
        ship = _sheer(sheet, ship)
    if entry.openings:
        ship = ship.but(openings=tuple(_opening(sheet, ship, *each) for each in enumerate(entry.openings, 1)))
    if conditions := entry.conditions:
        pipes, rails = conditions.air_pipes, conditions.guard_rails
        fittings: dict[str, object] = {}
        if pipes:
            fittings["air_pipes"] = tuple(_air_pipe(sheet, *each) for each in enumerate(pipes))
        if rails:
            fittings["guard_rails"] = tuple(_rail(sheet, ship, *each) for each in enumerate(rails))
        if conditions.ventilators:
            fittings["ventilators"] = tuple(
                _ventilator(sheet, ship, *each) for each in enumerate(conditions.ventilators)
            )
        ship = ship.but(conditions=conditions.model_copy(update=fittings))
    if exemption := entry.marking_exemption:
        field = "load_line.marking_exemption"
        if not granted(sheet, "Exemption from marking", exemption.reference, field, "CCS 2.2.2.1"):
            ship = ship.but(marking_exemption=None)
    open_sinks = (
        index
        for index, recess in enumerate(vessel.deck_recesses)
        if not ship.evidence.earns(
            sheet, CLOSED_RECESS, (recess, ship, f"deck_recesses[{index}]"), f"Deck recess {index + 1}"
        )
    )
    return replace(ship, open_sinks=tuple(open_sinks))


def _sheer(sheet: Sheet, ship: Ship) -> Ship:
    for end, half in (("fore", ship.vessel.sheer.forward), ("aft", ship.vessel.sheer.aft)):
        key = f"{end}_sheer"
        if (own := getattr(ship.entry, key)) and half:
            # The entry's height may be measured from the lowest point of the deck.
            most = max(0.0, half.perpendicular + deck_drop_mm(ship.vessel))
            says = f"{plain(own.height)} mm against {plain(most)} mm"
            finding = Finding(own.height <= most + AGREEMENT_MM, says, f"load_line.{key}.height")
            if not ship.evidence.earns(sheet, SHEER, finding, f"{end.capitalize()} sheer"):
                ship = ship.but(**{key: own.model_copy(update={"height": most})})
    return ship


def _opening(sheet: Sheet, ship: Ship, number: int, opening: Opening) -> Opening:
    name = opening_name(opening, number)
    if opening.waived and not ship.evidence.earns(sheet, NO_STANDARD_COAMING, ship, name[:1].upper() + name[1:]):
        return opening.model_copy(update={"closed_on_voyage": False})
    return opening


def _air_pipe(sheet: Sheet, index: int, pipe: InlandAirPipe) -> InlandAirPipe:
    if pipe.keeps_water_out and pipe.closing_appliance is False:
        finding = Finding(False, "no closing device", f"load_line.conditions.air_pipes[{index}].closing_appliance")
        kept = LOW_AIR_PIPE.earned(sheet, finding, pipe.name or f"Air pipe {index + 1}")
        return pipe.model_copy(update={"keeps_water_out": kept})
    return pipe


def _ventilator(sheet: Sheet, ship: Ship, index: int, ventilator: InlandVentilator) -> InlandVentilator:
    name = ventilator.name or f"Ventilator {index + 1}"
    if ventilator.on_freeboard_deck or UPPER_DECK.earned(sheet, any_house(ship.vessel), name):
        return ventilator
    return ventilator.model_copy(update={"on_freeboard_deck": True})


def _rail(sheet: Sheet, ship: Ship, index: int, rail: InlandRail) -> InlandRail:
    if rail.low_because is None:
        return rail
    field = f"load_line.conditions.guard_rails[{index}]"
    if not LOW_RAILS[rail.low_because].earned(sheet, (rail, ship, field), rail.name or f"Guard rail {index + 1}"):
        return rail.model_copy(update={"low_because": None})
    return rail
