"""Applies Part Four to one vessel."""

from collections.abc import Sequence

from generator.faults import refuse_any
from generator.rounding import fixed
from generator.rules.assignment import Calculation, Fact, Line, Working
from generator.rules.ccs_inland import minimum, notes
from generator.rules.ccs_inland.conditions.record import record_conditions
from generator.rules.ccs_inland.details import Details
from generator.rules.ccs_inland.entry import InlandLoadLine
from generator.rules.ccs_inland.grades import Grade
from generator.rules.ccs_inland.levels import MARKING_CORRECTIONS, assign_level, marking_corrections, review_levels
from generator.rules.ccs_inland.openings import Coaming, measure_coamings
from generator.rules.ccs_inland.problems import problems
from generator.rules.ccs_inland.recesses import measure_recesses
from generator.rules.ccs_inland.sheer import measure_sheer, profile
from generator.rules.ccs_inland.ship import Level, Minimum, Ship
from generator.rules.draughts import deck_line_above_deck_mm, tpc_at
from generator.sheet import Sheet
from generator.vessel.model import MeasuredVessel


def assign(vessel: MeasuredVessel, entry: InlandLoadLine) -> Calculation[Details]:
    hull = vessel.hull
    ship = Ship(vessel, entry, hull.length or 0.0, deck_line_above_deck_mm(hull, entry.deck_line) or 0.0)
    refuse_any(problems(ship))
    sheet = Sheet()
    coamings = _measure(sheet, ship)
    levels = _levels(sheet, ship, coamings)
    review_levels(sheet, ship, levels)
    record_conditions(sheet, ship, levels, coamings)
    notes.review_marks(sheet, ship, levels)
    ring, omitted = levels[0], entry.marking_exemption.omit if entry.marking_exemption else ()
    return Calculation(
        rules=entry.rules,
        type=entry.type or "working ship",
        length_m=ship.length,
        minimum_summer_mm=ring.least_mm,
        lines=tuple(_line(vessel, level, omitted) for level in sorted(levels, key=lambda level: level.freeboard_mm)),
        principal=ring.service.name,
        governed_by=ring.governed_by,
        deck_line_depth_mm=ship.deck_line_mm,
        deck_line_above_deck_mm=ship.deck_line_above_deck_mm,
        keel_plate_mm=hull.keel_plate,
        summary=_summary(sheet, levels),
        certificate_notes=notes.certificate_notes(ship),
        profile=profile(ship, ring.service.grade),
        details=Details(
            ranked=tuple(level.service.name for level in levels),
            omitted=omitted,
            ship=notes.description(ship),
        ),
        working=Working.of(sheet),
    )


def _measure(sheet: Sheet, ship: Ship) -> list[Coaming]:
    """Whatever is the same for every grade."""
    hull = ship.vessel.hull
    sheet.section("Dimensions and corrections common to all lines")
    sheet.given("Length of ship", ship.length, clause="CCS 1.1.3.2", unit="m", symbol="L")
    sheet.let(B=hull.breadth, D=hull.depth, t=hull.stringer_plate)
    sheet.step("Depth for freeboard", "D1 = D + t / 1000", clause="CCS 1.1.3.1", unit="m")
    sheet.reading(
        "D1 includes the stringer plate throughout, though some clauses call it the moulded depth.",
        clause="CCS 1.1.3.1",
    )
    if ship.by_size_alone:
        minimum.working_ship_freeboards(sheet)
    else:
        minimum.depth_correction(sheet)
        measure_sheer(sheet, ship)
    measure_recesses(sheet, ship)
    return measure_coamings(sheet, ship)


def _levels(sheet: Sheet, ship: Ship, coamings: list[Coaming]) -> list[Level]:
    corrections, levels = marking_corrections(sheet, ship), []
    known: dict[tuple[str, str], Minimum] = {}
    sheers: dict[Grade, tuple[Grade, float]] = {}
    for service in ship.services:
        sheet.section(f"Line {service.name}: {service.title[0].lower()}{service.title[1:]}")
        key = (service.type, service.grade)
        if ship.by_size_alone:
            least = minimum.working_ship_minimum(sheet, ship, service)
        elif key in known:
            least, because = known[key], f"as for line {service.grade}"
            sheet.given("Minimum freeboard", least.mm, clause="CCS 4.2.1.1", unit="mm", symbol="F", because=because)
        else:
            least = known[key] = minimum.general_minimum(sheet, ship, service, coamings, sheers)
        levels.append(assign_level(sheet, ship, service, least, corrections))
    return levels


def _line(vessel: MeasuredVessel, level: Level, omitted: Sequence[str]) -> Line:
    service = level.service
    return Line(
        service.name,
        service.title,
        level.freeboard_mm,
        water="fresh",
        marked=service.name not in omitted,
        applies="" if service.additional else service.condition.capitalize(),
        tpc=tpc_at(vessel, level.draught_mm / 1000),
    )


def _summary(sheet: Sheet, levels: Sequence[Level]) -> tuple[Fact, ...]:
    ring = levels[0]
    figures = [
        *ring.minimum.terms,
        *((label, sheet[symbol]) for symbol, (label, _) in MARKING_CORRECTIONS.items() if sheet[symbol]),
        *((f"Minimum freeboard, line {level.service.name}", level.least_mm) for level in levels),
    ]
    return tuple(Fact(label, f"{fixed(mm, 2)} mm") for label, mm in figures)
