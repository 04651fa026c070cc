"""The correction for sheer, f2 (4.2.4)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.deck import End, ends
from generator.rules.ccs_inland.entry import EndSheer, RaisedDeck
from generator.rules.ccs_inland.grades import Grade, reads_as
from generator.rules.ccs_inland.ship import Level, Ship
from generator.sheet import Sheet, Symbol

_CLAUSE = "CCS 4.2.4.2"


@dataclass(frozen=True)
class Rise:
    """The sheer or the raised deck at one end, with the length of it that counts."""

    height: Symbol
    length: Symbol


@dataclass(frozen=True)
class Sheer:
    fore: tuple[Rise, ...]
    aft: tuple[Rise, ...]


def measure_sheer(sheet: Sheet, ship: Ship, L: Symbol) -> Sheer:
    """The heights and lengths that count, which are the same for every grade."""
    fore, aft = (tuple(_rises(sheet, end, L)) for end in ends(ship))
    if ship.entry.raised_quarter_deck:
        sheet.reading("Lhw is the length of the raised quarter deck; the text says fore deck twice.", clause=_CLAUSE)
    if ship.vessel.superstructures or ship.vessel.trunks:
        sheet.reading("Superstructures and trunks earn nothing; only sheer and raised decks count.", clause=_CLAUSE)
    return Sheer(fore, aft)


def _rises(sheet: Sheet, end: End, L: Symbol) -> Iterator[Rise]:
    if end.sheer is None:
        sheet.default(f"load_line.{end.name}_sheer", "no credit for sheer")
    else:
        yield _sheer(sheet, end, end.sheer, L)
    field = f"load_line.{end.deck_name.replace(' ', '_')}"
    if end.deck is None:
        sheet.default(field, "none")
    else:
        yield _raised_deck(sheet, end, end.deck, field, L)


def _sheer(sheet: Sheet, end: End, sheer: EndSheer, L: Symbol) -> Rise:
    height, length, title = f"Y{end.letter}", f"l{end.letter}", f"Length of {end.name} sheer"
    if end.ordinates is None:
        Y = sheet.input(height, sheer.height, field=f"load_line.{end.name}_sheer.height")
        actual = sheet.input(length, sheer.length, field=f"load_line.{end.name}_sheer.length")
        return Rise(Y, _length(sheet, title, f"L{end.letter}", actual, 0.25, L))
    field = "sheer.forward" if end.name == "fore" else "sheer.aft"
    if end.ordinates.perpendicular < 0:
        because = "the deck is lower at the perpendicular than amidships"
        Y = sheet.nil(f"Height of {end.name} sheer", clause=_CLAUSE, symbol=height, because=because)
    else:
        Y = sheet.input(height, sheer.height, field=f"{field}.perpendicular")
    actual = sheet.input(length, end.ordinates.length or 0, field=f"{field}.length")
    if past_amidships := sheet.holds(f"{length} > L / 2", actual, L):
        return Rise(Y, sheet.step(title, f"L{end.letter} = L / 2", L, clause=_CLAUSE, because=past_amidships))
    return Rise(Y, _length(sheet, title, f"L{end.letter}", actual, 0.25, L))


def _raised_deck(sheet: Sheet, end: End, deck: RaisedDeck, field: str, L: Symbol) -> Rise:
    H = sheet.input(f"H{end.letter}", deck.height, field=f"{field}.height")
    title, symbol = f"Length of {end.deck_name}", f"Lh{end.letter}"
    if end.deck_is_coaming:
        because = "its height counts towards the coaming of the conveyor exit"
        return Rise(H, sheet.nil(title, clause="CCS 4.4.1.5", symbol=symbol, because=because))
    actual = sheet.input(f"lh{end.letter}", deck.length, field=f"{field}.length")
    return Rise(H, _length(sheet, title, symbol, actual, 0.05, L))


def _length(sheet: Sheet, title: str, symbol: str, actual: Symbol, least_share: float, L: Symbol) -> Symbol:
    if short := sheet.holds(f"{actual.stem} < {least_share} * L", actual, L):
        return sheet.nil(title, clause=_CLAUSE, symbol=symbol, because=short)
    return sheet.given(title, actual.value, clause=_CLAUSE, symbol=symbol, because=short)


def sheer_correction(line: Sheet, grade: Grade, L: Symbol, sheer: Sheer, earlier: Sequence[Level]) -> Symbol:
    """The sheer correction of one line. It is taken from an `earlier` line that has the same standard sheer."""
    title = "Sheer correction"
    for level in earlier:
        if level.minimum.f2 is not None and reads_as(level.service.grade) == reads_as(grade):
            because = f"the standard sheer is the same as for line {level.service.name}"
            return line.step(title, "f2 = f2", level.minimum.f2, clause=_CLAUSE, because=because)
    Ysb, Ywb = (
        line.lookup(f"Standard {end} sheer", tables.standard_sheer(end, grade), L, clause="CCS 4.2.4.1", symbol=symbol)
        for end, symbol in (("fore", "Ysb"), ("aft", "Ywb"))
    )
    f21 = _term(line, "Fore sheer term", "f21", Ysb, sheer.fore, L)
    f22 = _term(line, "Aft sheer term", "f22", Ywb, sheer.aft, L)
    bow_worse = line.holds("f22 < f21", f21, f22)
    C = line.given(
        "Sheer coefficient", 0.3 if bow_worse else 0, clause=_CLAUSE, symbol="C", because=bow_worse, places=1
    )
    f2 = line.step(title, "f2 = max(f21 + f22 + C * (f21 - f22), -1.5 * L)", f21, f22, C, L, clause=_CLAUSE)
    if f2.value < 0:
        line.reading(
            "Sheer above the standard earns a deduction: the text speaks only of a deficiency, but caps the deduction.",
            clause=_CLAUSE,
        )
    return f2


def _term(line: Sheet, title: str, symbol: str, standard: Symbol, rises: Sequence[Rise], L: Symbol) -> Symbol:
    source = f"{symbol} = {standard.stem} / 6"
    if not rises:
        return line.step(title, source, standard, clause=_CLAUSE, because="no sheer or raised deck counts at this end")
    areas = " + ".join(f"{rise.height.stem} * {rise.length.stem}" for rise in rises)
    sizes = (size for rise in rises for size in (rise.height, rise.length))
    return line.step(title, f"{source} - ({areas}) / (3 * L)", standard, L, *sizes, clause=_CLAUSE)
