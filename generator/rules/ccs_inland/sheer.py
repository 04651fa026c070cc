"""The correction for sheer, f2 (4.2.4), and the profile that goes with it."""

from dataclasses import dataclass
from typing import Literal

from generator.rules.assignment import Block, Profile
from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.entry import EndSheer, RaisedDeck
from generator.rules.ccs_inland.grades import Grade, reads_as
from generator.rules.ccs_inland.ship import Ship
from generator.sheet import Sheet
from generator.vessel.model import MeasuredVessel

_CLAUSE = "CCS 4.2.4.2"
_NO_SHEER = EndSheer.model_construct(height=0.0, length=0.0)


@dataclass(frozen=True)
class _End:
    name: Literal["fore", "aft"]
    # The rule's subscript: s for the bow, w for the stern.
    letter: str
    sheer: EndSheer | None
    deck_name: str
    deck: RaisedDeck | None
    deck_is_coaming: bool = False


def deck_drop_mm(vessel: MeasuredVessel) -> float:
    """How far the vessel's own ordinates, or her least depth, put the deck below its height amidships."""
    hull = vessel.hull
    # With a rake of keel the least depth is not measured from a level line.
    least = hull.depth if hull.rake_of_keel or hull.least_depth is None else hull.least_depth
    return max(0.0, round(1000 * (hull.depth - least), 6), *(-ordinate for ordinate in _ordinates(vessel)))


def highest_deck_mm(ship: Ship) -> float:
    """Top of keel to the highest point that the freeboard deck or a raised deck can reach."""
    rises = [sum(part.height for part in (end.sheer, end.deck) if part) for end in _ends(ship)]
    return ship.deck_mm + max(*rises, *_ordinates(ship.vessel))


def _ordinates(vessel: MeasuredVessel) -> list[float]:
    halves = [half for half in (vessel.sheer.aft, vessel.sheer.forward) if half]
    return [0.0, *(ordinate for half in halves for ordinate in (half.perpendicular, half.sixth, half.third))]


def _ends(ship: Ship) -> tuple[_End, _End]:
    entry = ship.entry
    fore, aft = (
        EndSheer.model_construct(height=max(0.0, half.perpendicular), length=min(half.length, ship.length / 2))
        if half and half.length
        else None
        for half in (ship.vessel.sheer.forward, ship.vessel.sheer.aft)
    )
    as_coaming = bool(entry.conveyor_exit and entry.conveyor_exit.add_raised_quarter_deck)
    return (
        _End("fore", "s", entry.fore_sheer or fore, "raised fore deck", entry.raised_fore_deck),
        _End("aft", "w", entry.aft_sheer or aft, "raised quarter deck", entry.raised_quarter_deck, as_coaming),
    )


def measure_sheer(sheet: Sheet, ship: Ship) -> None:
    """Set the heights and lengths that count, which are the same for every grade."""
    for end in _ends(ship):
        sheer = sheet.or_default(end.sheer, _NO_SHEER, f"load_line.{end.name}_sheer", "no credit for sheer")
        sheet.let(**{f"Y{end.letter}": sheer.height, f"L{end.letter}": 0, f"H{end.letter}": 0, f"Lh{end.letter}": 0})
        if end.sheer:
            _length(sheet, f"Length of {end.name} sheer", f"L{end.letter}", sheer.length, 0.25)
        if end.deck is None:
            sheet.default(f"load_line.{end.deck_name.replace(' ', '_')}", "none")
            continue
        sheet.let(**{f"H{end.letter}": end.deck.height})
        title, symbol = f"Length of {end.deck_name}", f"Lh{end.letter}"
        if end.deck_is_coaming:
            because = "its height counts towards the coaming of the conveyor exit"
            sheet.nil(title, clause="CCS 4.4.1.5", unit="m", symbol=symbol, because=because)
        else:
            _length(sheet, title, symbol, end.deck.length, 0.05)
    if ship.entry.raised_quarter_deck:
        sheet.reading("Lhw is the length of the raised quarter deck; the text says fore deck twice.", clause=_CLAUSE)
    if ship.vessel.superstructures or ship.vessel.trunks:
        sheet.reading("Superstructures and trunks earn nothing; only sheer and raised decks count.", clause=_CLAUSE)


def _length(sheet: Sheet, title: str, symbol: str, length: float, least_share: float) -> None:
    short = sheet.holds(f"{symbol} < {least_share} * L", **{symbol: length})
    if short:
        sheet.nil(title, clause=_CLAUSE, unit="m", symbol=symbol, because=short)
    else:
        sheet.given(title, length, clause=_CLAUSE, unit="m", symbol=symbol, because=short)


def sheer_correction(sheet: Sheet, grade: Grade, found: dict[Grade, tuple[Grade, float]]) -> float:
    """`found` keeps the corrections already worked, since grades share their standard sheer."""
    if reads_as(grade) in found:
        first, f2 = found[reads_as(grade)]
        because = f"as worked for grade {first}"
        return sheet.given("Sheer correction", f2, clause=_CLAUSE, unit="mm", symbol="f2", because=because)
    for end, symbol in (("fore", "Ysb"), ("aft", "Ywb")):
        table = tables.standard_sheer(end, grade)
        sheet.lookup(f"Standard {end} sheer", table, "L", clause="CCS 4.2.4.1", unit="mm", symbol=symbol)
    sheet.step("Fore sheer term", "f21 = Ysb / 6 - (Ys * Ls + Hs * Lhs) / (3 * L)", clause=_CLAUSE, unit="mm")
    sheet.step("Aft sheer term", "f22 = Ywb / 6 - (Yw * Lw + Hw * Lhw) / (3 * L)", clause=_CLAUSE, unit="mm")
    bow_worse = sheet.holds("f22 < f21")
    coefficient = 0.3 if bow_worse else 0
    f2 = sheet.step(
        "Sheer correction",
        "f2 = max(f21 + f22 + C * (f21 - f22), -1.5 * L)",
        clause=_CLAUSE,
        unit="mm",
        because=f"C = {coefficient}, as {bow_worse}",
        C=coefficient,
    )
    found[reads_as(grade)] = grade, f2
    if f2 < 0:
        sheet.reading(
            "Sheer above the standard earns a deduction: the text speaks only of a deficiency, but caps the deduction.",
            clause=_CLAUSE,
        )
    return f2


def profile(ship: Ship, grade: Grade) -> Profile:
    """The rule fixes only where the sheer begins and how high it ends, so no other ordinate is shown."""
    length, (fore, aft) = ship.length, _ends(ship)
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
