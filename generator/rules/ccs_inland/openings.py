"""The correction for low coamings and sills, f3 (4.2.5), with a sand ship's conveyor exit (4.4)."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.entry import ConveyorExit, Opening, ShipType
from generator.rules.ccs_inland.grades import Grade
from generator.rules.ccs_inland.ship import Dimensions, Service, Ship
from generator.sheet import Reason, Sheet, Symbol

# What each millimetre of missing coaming costs.
PER_MILLIMETRE = "0.5 * Lc * bc / (L * B)"


@dataclass(frozen=True)
class Coaming:
    name: str
    Lc: Symbol
    bc: Symbol
    hc: Symbol
    # It goes by the row for exposed cargo hatches.
    cargo: bool
    waived: bool = False


def standard_height_mm(sheet: Sheet, ship: Ship, ship_type: ShipType, grade: Grade, *, cargo: bool) -> int:
    if not cargo:
        sheet.reading(
            "The blank last row of Table 4.2.5.1 shares the heights of non-exposed cargo hatches.", clause="CCS 4.2.5.1"
        )
        return tables.OTHER_OPENING.at(ship.length, grade)
    sheet.reading("The two rows of Table 4.2.5.1 that go by type are for exposed cargo hatches.", clause="CCS 4.2.5.1")
    if ship.entry.type is None:
        sheet.default("load_line.type", "C, which asks the most of coamings and recesses")
    return (tables.OPEN_CARGO_HATCH if ship_type == "C" else tables.COVERED_CARGO_HATCH).at(ship.length, grade)


def why_standard(line: Sheet, service: Service, L: Symbol, *, cargo: bool) -> Reason:
    """What picks her figure in Table 4.2.5.1."""
    row = f"type {service.type}, grade {service.grade}" if cargo else f"grade {service.grade}"
    return row, line.holds(f"L < {tables.LONG_SHIP_M}", L)


def opening_name(opening: Opening, number: int) -> str:
    return opening.name or f"{opening.kind.replace('non_', 'non-').replace('_', ' ')}, opening {number}"


def measure_coamings(sheet: Sheet, ship: Ship) -> list[Coaming]:
    openings = sheet.or_default(ship.entry.openings, (), "load_line.openings", "no coaming or sill below standard")
    coamings = []
    for number, opening in enumerate(openings, 1):
        name = opening_name(opening, number)
        if opening.closed_on_voyage:
            sheet.reading(
                "A closure kept shut all voyage waives the standard height only for a non-exposed cargo hatch, beside "
                "which the remark stands. The least height of 50 mm still holds.",
                clause="CCS 4.2.5.1",
            )
        cargo = opening.kind == "exposed_cargo_hatch"
        part, field = sheet.part(name), f"load_line.openings[{number - 1}]"
        Lc = part.input("Lc", opening.length, field=f"{field}.length")
        bc = part.input("bc", opening.breadth, field=f"{field}.breadth")
        hc = part.input("hc", opening.coaming, field=f"{field}.coaming")
        coamings.append(Coaming(name, Lc, bc, hc, cargo, opening.waived))
    open_holds = not ship.by_size_alone and any(service.type == "C" for service in ship.services)
    if open_holds and not any(coaming.cargo for coaming in coamings):
        sheet.warn(
            "load_line.openings",
            "lists no `exposed_cargo_hatch`, though a type C ship has one; add it, as a low coaming costs freeboard",
        )
    if ship.entry.conveyor_exit:
        coamings.append(_conveyor_exit(sheet, ship, ship.entry.conveyor_exit))
    return coamings


def _conveyor_exit(sheet: Sheet, ship: Ship, conveyor: ConveyorExit) -> Coaming:
    part, field = sheet.part("conveyor exit"), "load_line.conveyor_exit"
    Lc = part.input("Lc", conveyor.length, field=f"{field}.length")
    title = "Breadth of conveyor exit"
    if conveyor.between_bulkheads is None:
        because = "between the side coamings of the cargo hatch"
        bc = part.given(title, conveyor.between_coamings, clause="CCS 4.4.1.4", symbol="bc", because=because)
    else:
        bsc = sheet.input("bsc", conveyor.between_coamings, field=f"{field}.between_coamings")
        blb = sheet.input("blb", conveyor.between_bulkheads, field=f"{field}.between_bulkheads")
        bc = part.step(title, "bc = min(bsc, blb)", bsc, blb, clause="CCS 4.4.1.4")
    title = "Coaming of conveyor exit"
    deck = ship.entry.raised_fore_deck if ship.conveyor_forward else ship.entry.raised_quarter_deck
    if conveyor.add_raised_quarter_deck and deck:
        hq = sheet.input("hq", conveyor.coaming, field=f"{field}.coaming")
        symbol, key = ("Hs", "raised_fore_deck") if ship.conveyor_forward else ("Hw", "raised_quarter_deck")
        H = sheet.input(symbol, deck.height, field=f"load_line.{key}.height")
        because = "measured from the freeboard deck, through the raised quarter deck"
        hc = part.step(title, f"hc = hq + {symbol}", hq, H, clause="CCS 4.4.1.5", because=because)
    else:
        because = "its standard is that of an exposed cargo hatch"
        hc = part.given(title, conveyor.coaming, clause="CCS 4.4.1.2; CCS 4.4.1.3", symbol="hc", because=because)
    return Coaming("conveyor exit", Lc, bc, hc, cargo=True)


def coaming_correction(
    line: Sheet, ship: Ship, service: Service, size: Dimensions, coamings: Sequence[Coaming]
) -> Symbol:
    rows = dict.fromkeys(coaming.cargo for coaming in coamings if not coaming.waived)
    standards = {cargo: _standard(line, ship, service, size.L, cargo=cargo) for cargo in rows}
    terms, exempt = [], []
    for coaming in coamings:
        if coaming.waived:
            exempt.append(f"{coaming.name} is kept shut all voyage")
            continue
        hb, hc = standards[coaming.cargo], coaming.hc
        if low := line.holds("hc < hb", hc, hb=hb):
            part, title = line.part(hc.of, hc.index), f"Low coaming: {coaming.name}"
            source, sizes = f"fc = {PER_MILLIMETRE} * (hb - hc)", (coaming.Lc, coaming.bc, size.L, size.B)
            terms.append(part.step(title, source, *sizes, hc, hb=hb, clause="CCS 4.2.5.3", because=low))
        else:
            exempt.append(f"{coaming.name} meets its {plain(hb.value)} mm")
    title = "Coaming and sill correction"
    if not terms:
        return line.nil(title, clause="CCS 4.2.5.2", symbol="f3", because=tuple(exempt) or "no opening is listed")
    return line.step_over(title, "f3 = {}", terms, clause="CCS 4.2.5.3", because=tuple(exempt))


def _standard(line: Sheet, ship: Ship, service: Service, L: Symbol, *, cargo: bool) -> Symbol:
    row, symbol = ("exposed cargo hatches", "hb") if cargo else ("other hatches and doors", "hbo")
    height = standard_height_mm(line, ship, service.type, service.grade, cargo=cargo)
    because = why_standard(line, service, L, cargo=cargo)
    return line.given(f"Standard height for {row}", height, clause="CCS 4.2.5.1", symbol=symbol, because=because)
