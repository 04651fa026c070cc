"""Applies Part Four to one vessel."""

from collections.abc import Sequence
from dataclasses import replace

from generator.faults import refuse_any
from generator.rounding import fixed, plain
from generator.rules.ccs_inland import credits, minimum, notes
from generator.rules.ccs_inland.conditions.record import InlandRecord
from generator.rules.ccs_inland.conditions.subjects import record_conditions
from generator.rules.ccs_inland.deck import profile
from generator.rules.ccs_inland.details import Details
from generator.rules.ccs_inland.entry import InlandLoadLine
from generator.rules.ccs_inland.levels import (
    Corrections,
    assign_level,
    marking_corrections,
    measure_limits,
    review_levels,
)
from generator.rules.ccs_inland.openings import Coaming, measure_coamings
from generator.rules.ccs_inland.problems import problems
from generator.rules.ccs_inland.recesses import measure_recesses
from generator.rules.ccs_inland.ship import Dimensions, Level, Ship
from generator.rules.ccs_inland.symbols import GLOSSARY
from generator.rules.shared.assignment import Calculation, Fact, Line, Working
from generator.rules.shared.credits import Evidence
from generator.rules.shared.draughts import deck_line_above_deck_mm, tpc_at
from generator.sheet import Sheet
from generator.vessel.model import MeasuredVessel


def assign(vessel: MeasuredVessel, entry: InlandLoadLine, evidence: Evidence) -> Calculation[Details]:
    """Her line for each grade of service area. Raises Refusal."""
    hull = vessel.hull
    claimed = Ship(vessel, entry, evidence, hull.length or 0.0, deck_line_above_deck_mm(hull, entry.deck_line) or 0.0)
    refuse_any(problems(claimed))
    sheet = Sheet(GLOSSARY)
    ship = credits.earned(sheet, claimed)
    if ship.by_size_alone != claimed.by_size_alone:
        ship = replace(ship, claimed_minima=tuple((each.service.name, each.least.value) for each in _trial(claimed)))
    record, coamings = _lines(sheet, ship)
    review_levels(sheet, ship, record.levels)
    _conveyor_reading(sheet, ship, record.levels[0])
    record_conditions(record, coamings)
    notes.review_marks(sheet, ship, record.levels)
    return _calculation(sheet, ship, record.corrections, record.levels)


def _trial(ship: Ship) -> Sequence[Level]:
    return _lines(Sheet(GLOSSARY), ship)[0].levels


def _conveyor_reading(sheet: Sheet, ship: Ship, ring: Level) -> None:
    if not (ship.entry.conveyor_exit and ship.entry.conveyor_exit.add_raised_quarter_deck):
        return
    other = _trial(replace(ship, conveyor_forward=True))[0]
    sheet.reading(
        "“Raised quarter deck” is taken as printed. It may mean the raised fore deck, as 4.4.1.4 runs the conveyor to "
        f"the collision bulkhead. Line {ring.service.name} would then have {plain(other.freeboard_mm)} mm, against "
        f"the {plain(ring.freeboard_mm)} mm assigned.",
        clause="CCS 4.4.1.5",
    )


def _lines(sheet: Sheet, ship: Ship) -> tuple[InlandRecord, list[Coaming]]:
    sheet.section("Dimensions and corrections common to all lines")
    size = _dimensions(sheet, ship)
    basis = (
        minimum.working_basis(sheet, size.L, size.D1)
        if ship.by_size_alone
        else minimum.general_basis(sheet, ship, size.L, size.D1)
    )
    recesses = measure_recesses(sheet, ship, size.D1)
    coamings = measure_coamings(sheet, ship)
    corrections = marking_corrections(sheet, ship)
    limits = measure_limits(sheet, ship, size, corrections)
    levels: list[Level] = []
    for service in ship.services:
        sheet.section(f"Line {service.name}: {service.title[0].lower()}{service.title[1:]}")
        line = sheet.part(f"line {service.name}", service.name)
        if isinstance(basis, minimum.WorkingBasis):
            least = minimum.working_minimum(line, ship, service, size, basis, recesses)
        else:
            least = minimum.general_minimum(line, ship, service, size, basis, coamings, recesses, levels)
        levels.append(assign_level(line, ship, service, size.D1, least, corrections, limits))
    return InlandRecord(
        sheet=sheet, part=lambda: sheet, ship=ship, size=size, corrections=corrections, levels=levels
    ), coamings


def _calculation(sheet: Sheet, ship: Ship, corrections: Corrections, levels: Sequence[Level]) -> Calculation[Details]:
    vessel, entry = ship.vessel, ship.entry
    ring, omitted = levels[0], entry.marking_exemption.omit if entry.marking_exemption else ()
    return Calculation(
        rules=entry.rules,
        type=entry.type or "working ship",
        length_m=ship.length,
        minimum_summer_mm=ring.least.value,
        lines=tuple(_line(vessel, level, omitted) for level in sorted(levels, key=lambda level: level.freeboard_mm)),
        principal=ring.service.name,
        governed_by=ring.governed_by,
        deck_line_depth_mm=ship.deck_line_mm,
        deck_line_above_deck_mm=ship.deck_line_above_deck_mm,
        keel_plate_mm=vessel.hull.keel_plate,
        summary=_summary(corrections, levels),
        constraints=ring.constraints,
        certificate_notes=notes.certificate_notes(ship),
        profile=profile(ship, ring.service.grade),
        details=Details(
            ranked=tuple(level.service.name for level in levels),
            omitted=omitted,
            ship=notes.description(ship),
        ),
        working=Working.of(sheet),
    )


def _dimensions(sheet: Sheet, ship: Ship) -> Dimensions:
    hull = ship.vessel.hull
    L = sheet.given("Length of ship", ship.length, clause="CCS 1.1.3.2", symbol="L")
    B = sheet.input("B", hull.breadth, field="hull.breadth")
    D = sheet.input("D", hull.depth, field="hull.depth")
    t = sheet.input("t", hull.stringer_plate, field="hull.stringer_plate")
    D1 = sheet.step("Depth for freeboard", "D1 = D + t / 1000", D, t, clause="CCS 1.1.3.1")
    sheet.reading(
        "D1 includes the stringer plate throughout, though some clauses call it the moulded depth.",
        clause="CCS 1.1.3.1",
    )
    return Dimensions(L, B, D, t, D1)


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


def _summary(corrections: Corrections, levels: Sequence[Level]) -> tuple[Fact, ...]:
    ring = levels[0]
    figures = [
        *ring.minimum.terms,
        *((correction.title, correction.amount) for correction in corrections.applied),
        *((f"Minimum freeboard, line {level.service.name}", level.least) for level in levels),
    ]
    return tuple(Fact(label, f"{fixed(figure.value, 2)} mm") for label, figure in figures)
