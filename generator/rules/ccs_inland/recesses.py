"""The correction for sinks and grooves in the freeboard deck, f4 (4.2.6)."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.rules.ccs_inland.entry import OpenRecess
from generator.rules.ccs_inland.openings import PER_MILLIMETRE, standard_height_mm, why_standard
from generator.rules.ccs_inland.ship import Dimensions, Service, Ship
from generator.sheet import Sheet, Symbol
from generator.vessel.hull import DeckRecess

_OPEN = "CCS 4.2.6.1(2)"


@dataclass(frozen=True)
class Sink:
    """A recess in the deck that is not open to the water outside."""

    Lc: Symbol
    bc: Symbol


@dataclass(frozen=True)
class Recesses:
    sinks: tuple[Sink, ...]
    # None if no recess is open to the water outside.
    Vd: Symbol | None


def recess_name(recess: OpenRecess, number: int) -> str:
    return recess.name or f"open recess {number}"


def has_recesses(ship: Ship) -> bool:
    return bool(ship.entry.open_recesses or ship.vessel.deck_recesses or ship.vessel.moonpools)


def measure_recesses(sheet: Sheet, ship: Ship, D1: Symbol) -> Recesses:
    volumes = [*_open_recesses(sheet, ship), *_open_sinks(sheet, ship), *_moonpools(sheet, ship, D1)]
    Vd = sheet.step_over("Volume open to the water outside", "Vd = {}", volumes, clause=_OPEN) if volumes else None
    if ship.vessel.hull.stern_notch and not any(recess.reaches == "stern" for recess in ship.entry.open_recesses):
        sheet.warn("hull.stern_notch", "costs freeboard if it lies within L; give its size under `open_recesses`")
    return Recesses(tuple(_sinks(sheet, ship)), Vd)


def _open_recesses(sheet: Sheet, ship: Ship) -> Iterator[Symbol]:
    for index, recess in enumerate(ship.entry.open_recesses):
        sheet.reading(
            "Sheer and raised decks in way of an open recess are allowed for by measuring it up to the deck there.",
            clause=_OPEN,
        )
        yield _volume(sheet, recess, recess_name(recess, index + 1), f"load_line.open_recesses[{index}]")


def _open_sinks(sheet: Sheet, ship: Ship) -> Iterator[Symbol]:
    for index in ship.open_sinks:
        yield _volume(sheet, ship.vessel.deck_recesses[index], f"deck recess {index + 1}", f"deck_recesses[{index}]")


def _volume(sheet: Sheet, recess: OpenRecess | DeckRecess, name: str, field: str) -> Symbol:
    part, title = sheet.part(name), f"Volume of {name}"
    if recess.volume is not None:
        return part.given(title, recess.volume, clause=_OPEN, symbol="V")
    length = part.input("l", recess.length, field=f"{field}.length")
    b = part.input("b", recess.breadth, field=f"{field}.breadth")
    h = part.input("h", recess.depth, field=f"{field}.depth")
    return part.step(title, "V = l * b * h", length, b, h, clause=_OPEN)


def _moonpools(sheet: Sheet, ship: Ship, D1: Symbol) -> Iterator[Symbol]:
    for index, moonpool in enumerate(ship.vessel.moonpools):
        name = f"moonpool {index + 1}"
        part = sheet.part(name)
        sheet.reading(
            "No formula is given for a well through the bottom. A moonpool counts as an open recess, at its greater "
            "area over the whole depth.",
            clause=_OPEN,
        )
        Ab = part.input("Ab", moonpool.area_below, field=f"moonpools[{index}].area_below")
        Aa = part.input("Aa", moonpool.area_above, field=f"moonpools[{index}].area_above")
        yield part.step(f"Volume of {name}", "V = max(Ab, Aa) * D1", Ab, Aa, D1, clause=_OPEN)


def _sinks(sheet: Sheet, ship: Ship) -> Iterator[Sink]:
    for index, recess in enumerate(ship.vessel.deck_recesses):
        if index in ship.open_sinks:
            continue
        part, field = sheet.part(f"deck recess {index + 1}"), f"deck_recesses[{index}]"
        Lc = part.input("Lc", recess.length, field=f"{field}.length")
        yield Sink(Lc, part.input("bc", recess.breadth, field=f"{field}.breadth"))


def recess_correction(line: Sheet, ship: Ship, service: Service, size: Dimensions, recesses: Recesses) -> Symbol:
    title, clause = "Recess correction", "CCS 4.2.6.1"
    if not has_recesses(ship):
        return line.nil(title, clause=clause, symbol="f4", because="no recess is listed")
    terms = list(_sink_corrections(line, ship, service, size, recesses.sinks)) if recesses.sinks else []
    if recesses.Vd is None:
        return line.step_over(title, "f4 = {}", terms, clause=clause)
    source = "f4 = {} + 1000 * Vd / (L * B)" if terms else "f4 = 1000 * Vd / (L * B)"
    return line.step_over(title, source, terms, recesses.Vd, size.L, size.B, clause=clause)


def _sink_corrections(
    line: Sheet, ship: Ship, service: Service, size: Dimensions, sinks: tuple[Sink, ...]
) -> Iterator[Symbol]:
    height = standard_height_mm(line, ship, service.type, service.grade, cargo=True)
    why = ("as for an exposed cargo hatch", why_standard(line, service, size.L, cargo=True))
    hbr = line.given("Standard height for deck recesses", height, clause="CCS 4.2.5.1", symbol="hbr", because=why)
    source, because = f"fr = {PER_MILLIMETRE} * hbr", "counts as a cargo hatch with no coaming"
    for sink in sinks:
        part, symbols = line.part(sink.Lc.of, sink.Lc.index), (sink.Lc, sink.bc, size.L, size.B, hbr)
        yield part.step(sink.Lc.of.capitalize(), source, *symbols, clause="CCS 4.2.6.1(1)", because=because)
