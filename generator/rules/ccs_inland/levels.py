"""From the minimum to the freeboard assigned: the marking corrections, the actual freeboard and the limits."""

from collections.abc import Sequence
from itertools import combinations

from generator.faults import Problem, refuse_any
from generator.rounding import plain
from generator.rules.ccs_inland.grades import is_section
from generator.rules.ccs_inland.sheer import deck_drop_mm
from generator.rules.ccs_inland.ship import Level, Minimum, Service, Ship
from generator.rules.draughts import limit_freeboard_mm
from generator.sheet import Sheet

MARKING_CORRECTIONS = {
    "cs": ("Sheer amidships", "CCS 4.1.2.1"),
    "ct": ("Trim correction", "CCS 4.1.2.2"),
    "cd": ("Deck line correction", "CCS 2.1.1.2"),
}


def marking_corrections(sheet: Sheet, ship: Ship) -> list[str]:
    """The symbols of what is added to every minimum before it is marked."""
    entry, drop = ship.entry, deck_drop_mm(ship.vessel)
    taken = f"{plain(drop)} mm, from `sheer` or `hull.least_depth`" if drop else "the deck is lowest amidships"
    sheer = sheet.or_default(entry.sheer_amidships, drop, "load_line.sheer_amidships", taken)
    trim = sheet.or_default(entry.trim_correction, 0.0, "load_line.trim_correction", "no large trim")
    sheet.let(cs=sheer, ct=trim, cd=ship.deck_line_above_deck_mm)
    symbols = [symbol for symbol in MARKING_CORRECTIONS if sheet[symbol]]
    for symbol in symbols:
        title, clause = MARKING_CORRECTIONS[symbol]
        sheet.given(title, sheet[symbol], clause=clause, unit="mm", symbol=symbol)
    if not (sheer or trim):
        because = "the deck is lowest amidships, and she has no large trim"
        sheet.nil("Correction of the marking", clause="CCS 4.1.2.1; CCS 4.1.2.2", unit="mm", because=because)
    if ship.deck_line_above_deck_mm:
        sheet.reading(
            "The deck line is not at the deck at side. Freeboards run from it, and the lines keep their draughts.",
            clause="CCS 2.1.1.2",
        )
    return symbols


def assign_level(sheet: Sheet, ship: Ship, service: Service, minimum: Minimum, corrections: list[str]) -> Level:
    """The greatest of the minimum, the actual freeboard and every limit."""
    sheet.let(F=minimum.mm)
    least, reasons = "F", {}
    if corrections:
        least, source = "Fm", f"Fm = {' + '.join(['F', *corrections])}"
        clause = "; ".join(MARKING_CORRECTIONS[symbol][1] for symbol in corrections)
        sheet.step("Minimum as marked", source, clause=clause, unit="mm")
    reasons[least] = "the minimum freeboard"
    actual = None
    if (draught := service.area.draught) is None:
        sheet.default(f"{service.field}.draught", f"the deepest that line {service.name} may have")
    else:
        source = "Fa = 1000 * (D1 - d)" + (" + cd" if ship.deck_line_above_deck_mm else "")
        actual = sheet.step("Actual freeboard", source, clause="CCS 4.1.1.2", unit="mm", d=draught)
        reasons["Fa"] = f"the moulded draught of {plain(draught)} m asked for"
    for number, limit in enumerate((*ship.entry.draught_limit, *service.area.draught_limit), 1):
        hull, title = ship.vessel.hull, f"Limit from {limit.reason}, Flim{number}"
        freeboard = limit_freeboard_mm(sheet, limit, hull, ship.deck_line_mm, clause="CCS 1.1.2.1", title=title)
        sheet.let(**{f"Flim{number}": freeboard})
        reasons[f"Flim{number}"] = f"the limit from {limit.reason}"
    governed_by = reasons[max(reasons, key=lambda symbol: round(sheet[symbol], 6))]
    assigned = sheet.step(
        f"Freeboard assigned, line {service.name}",
        f"ceil(max({', '.join(reasons)}))" if len(reasons) > 1 else f"ceil({least})",
        clause="CCS 1.1.2.1; CCS 4.1.1.1",
        unit="mm",
        places=0,
        because=f"governed by {governed_by}",
    )
    sheet.reading("The rule does not say how to round. Freeboards round up to the millimetre.", clause="CCS 4.1.1.1")
    return Level(service, minimum, sheet[least], actual, assigned, ship.deck_line_mm - assigned, governed_by)


def review_levels(sheet: Sheet, ship: Ship, levels: Sequence[Level]) -> None:
    """Refuse a line that is off the hull, and warn of lines in an unlikely order."""
    problems = []
    for level in levels:
        field, name = level.service.field, level.service.name
        if level.draught_mm <= 0:
            needs = f"line {name} needs a freeboard of {plain(level.freeboard_mm)} mm"
            problems.append(Problem(field, f"{needs}, which is deeper than the hull; check `hull.depth` and the grade"))
        elif level.draught_mm >= ship.deck_mm:
            advice = "as the deduction for sheer outweighs the basic freeboard; write a `draught` less than the depth"
            problems.append(Problem(field, f"line {name} would have no freeboard, {advice}"))
        elif level.freeboard_mm <= 0:
            problems.append(Problem("load_line.deck_line", f"is not above line {name}; raise it"))
    refuse_any(problems)
    for higher, lower in combinations(levels, 2):
        first, second = higher.service, lower.service
        alike = first.additional == second.additional and is_section(first.grade) == is_section(second.grade)
        if alike and lower.freeboard_mm > higher.freeboard_mm:
            sheet.warn(
                second.field,
                f"line {second.name} allows less draught than line {first.name}, which is for rougher water; "
                "check their draughts and limits",
            )
