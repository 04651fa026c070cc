"""From the minimum to the freeboard assigned: the marking corrections, the actual freeboard and the limits."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from generator.faults import Problem, refuse_any
from generator.rounding import plain
from generator.rules.ccs_inland.grades import is_section
from generator.rules.ccs_inland.ship import Dimensions, Level, Minimum, Service, Ship
from generator.rules.shared.arrangement import deck_drop_mm
from generator.rules.shared.assignment import Constraint
from generator.rules.shared.draughts import limit_freeboard
from generator.sheet import Sheet, Symbol
from generator.vessel.load_line import DraughtLimit

_LIMITS = "CCS 1.1.2.1"


@dataclass(frozen=True)
class Correction:
    title: str
    clause: str
    amount: Symbol


@dataclass(frozen=True)
class Corrections:
    """What is added to every minimum before it is marked. One that is nil is None."""

    sheer: Correction | None
    trim: Correction | None
    deck_line: Correction | None

    @property
    def applied(self) -> list[Correction]:
        return [each for each in (self.sheer, self.trim, self.deck_line) if each]


@dataclass(frozen=True)
class Need:
    """A freeboard that a line must have, and a reason that follows "governed by"."""

    freeboard: Symbol
    reason: str


@dataclass(frozen=True)
class Limits:
    """The depth that draught limits are measured against, and the limits that bind every line."""

    Dline: Symbol
    on_every_line: tuple[Need, ...]


def marking_corrections(sheet: Sheet, ship: Ship) -> Corrections:
    entry, drop = ship.entry, deck_drop_mm(ship.vessel)
    taken = f"{plain(drop)} mm, from `sheer` or `hull.least_depth`" if drop else "the deck is lowest amidships"
    sheer = sheet.or_default(entry.sheer_amidships, drop, "load_line.sheer_amidships", taken)
    trim = sheet.or_default(entry.trim_correction, 0.0, "load_line.trim_correction", "no large trim")
    corrections = Corrections(
        _correction(sheet, "Sheer amidships", "CCS 4.1.2.1", "cs", sheer),
        _correction(sheet, "Trim correction", "CCS 4.1.2.2", "ct", trim),
        _correction(sheet, "Deck line correction", "CCS 2.1.1.2", "cd", ship.deck_line_above_deck_mm),
    )
    if not (sheer or trim):
        because = "the deck is lowest amidships, and she has no large trim"
        sheet.nil("Correction of the marking", clause="CCS 4.1.2.1; CCS 4.1.2.2", unit="mm", because=because)
    if ship.deck_line_above_deck_mm:
        sheet.reading(
            "The deck line is not at the deck at side. Freeboards run from it, and the lines keep their draughts.",
            clause="CCS 2.1.1.2",
        )
    return corrections


def _correction(sheet: Sheet, title: str, clause: str, symbol: str, mm: float) -> Correction | None:
    return Correction(title, clause, sheet.given(title, mm, clause=clause, symbol=symbol)) if mm else None


def measure_limits(sheet: Sheet, ship: Ship, size: Dimensions, corrections: Corrections) -> Limits | None:
    """Her draught limits, written on the sheet. None if no line has one."""
    if not (ship.entry.draught_limit or any(service.area.draught_limit for service in ship.services)):
        return None
    terms = [size.t, corrections.deck_line.amount] if corrections.deck_line else [size.t]
    Dline = sheet.step_over("Depth to the deck line", "Dline = 1000 * D + {}", terms, size.D, clause="CCS 2.1.1.2")
    return Limits(Dline, _limits(sheet, ship, ship.entry.draught_limit, "load_line", Dline))


def _limits(sheet: Sheet, ship: Ship, limits: Sequence[DraughtLimit], holder: str, Dline: Symbol) -> tuple[Need, ...]:
    needs = []
    for index, limit in enumerate(limits):
        field, title = f"{holder}.draught_limit[{index}]", f"Limit from {limit.reason}"
        Flimit = limit_freeboard(sheet, limit, ship.vessel.hull, Dline, field=field, clause=_LIMITS, title=title)
        needs.append(Need(Flimit, f"the limit from {limit.reason}"))
    return tuple(needs)


def assign_level(
    line: Sheet,
    ship: Ship,
    service: Service,
    D1: Symbol,
    minimum: Minimum,
    corrections: Corrections,
    limits: Limits | None,
) -> Level:
    """The greatest of the minimum, the actual freeboard and every limit."""
    least = _as_marked(line, minimum.F, corrections.applied)
    needs, Fa = [Need(least, "the minimum freeboard")], None
    if (claimed := dict(ship.claimed_minima).get(service.name)) is not None:
        Fk = line.given("Minimum for the kind claimed", claimed, clause="CCS 4.3.2.1; CCS 4.3.2.2", symbol="Fk")
        needs.append(Need(Fk, "the minimum for the kind claimed"))
        line.reading("Her file gives her two kinds, so each line takes the greater minimum.", clause="CCS 4.3.1.1")
    if (draught := service.area.draught) is None:
        line.default(f"{service.field}.draught", f"the deepest that line {service.name} may have")
    else:
        Fa = _actual(line, D1, line.input("d", draught, field=f"{service.field}.draught"), corrections.deck_line)
        needs.append(Need(Fa, f"the moulded draught of {plain(draught)} m asked for"))
    if limits:
        needs += limits.on_every_line
        needs += _limits(line.whole, ship, service.area.draught_limit, service.field, limits.Dline)
    governed_by = max(needs, key=lambda need: round(need.freeboard.value, 6)).reason
    Fline = line.step_over(
        f"Freeboard assigned, line {service.name}",
        "Fline = ceil(max({}))" if needs[1:] else "Fline = ceil({})",
        [need.freeboard for need in needs],
        joined_by=", ",
        clause=f"{_LIMITS}; CCS 4.1.1.1",
        places=0,
        because=f"governed by {governed_by}",
    )
    line.reading("The rule does not say how to round. Freeboards round up to the millimetre.", clause="CCS 4.1.1.1")
    constraints = tuple(Constraint.of_cause(need.reason, need.freeboard.value) for need in needs)
    return Level(service, line, minimum, least, Fa, Fline, ship.deck_line_mm - Fline.value, governed_by, constraints)


def _as_marked(line: Sheet, F: Symbol, corrections: Sequence[Correction]) -> Symbol:
    if not corrections:
        return F
    amounts, clause = (
        [correction.amount for correction in corrections],
        "; ".join(correction.clause for correction in corrections),
    )
    return line.step_over("Minimum as marked", "Fm = F + {}", amounts, F, clause=clause)


def _actual(line: Sheet, D1: Symbol, d: Symbol, deck_line: Correction | None) -> Symbol:
    title, source, clause = "Actual freeboard", "Fa = 1000 * (D1 - d)", "CCS 4.1.1.2"
    if deck_line:
        return line.step(title, f"{source} + cd", D1, d, deck_line.amount, clause=clause)
    return line.step(title, source, D1, d, clause=clause)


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
