"""Applies Part Four to one vessel."""

from collections.abc import Sequence
from dataclasses import replace

from generator.faults import refuse_any
from generator.rounding import fixed, plain
from generator.rules.ccs_inland import credits, minimum, notes
from generator.rules.ccs_inland.conditions.limits import Survey
from generator.rules.ccs_inland.conditions.record import record_conditions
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
from generator.rules.shared.credits import SECTION
from generator.rules.shared.draughts import deck_line_above_deck_mm, tpc_at
from generator.sheet import Sheet, Status
from generator.vessel.model import MeasuredVessel


def assign(vessel: MeasuredVessel, entry: InlandLoadLine) -> Calculation[Details]:
    hull = vessel.hull
    claimed = Ship(vessel, entry, hull.length or 0.0, deck_line_above_deck_mm(hull, entry.deck_line) or 0.0)
    refuse_any(problems(claimed))
    sheet = Sheet(GLOSSARY)
    ship = credits.earned(sheet, claimed)
    if ship.by_size_alone != claimed.by_size_alone:
        ship = replace(ship, claimed_minima=tuple((each.service.name, each.least.value) for each in _trial(claimed)))
    if any(check.status is Status.FAIL for check in sheet.checks) and not _floats(ship) and _floats(claimed):
        ship = claimed
        sheet.section(SECTION)
        because = "the figures shown are those that her file asks for, and she has not earned them"
        item = "Freeboard without the credits withheld"
        sheet.declared(item, "leaves her a draught", False, clause="CCS 4.1.1.1", because=because)
    survey, coamings = _lines(sheet, ship)
    review_levels(sheet, ship, survey.levels)
    _conveyor_reading(sheet, ship, survey.levels[0])
    record_conditions(survey, coamings)
    notes.review_marks(sheet, ship, survey.levels)
    return _calculation(sheet, ship, survey.corrections, survey.levels)


def _trial(ship: Ship) -> Sequence[Level]:
    return _lines(Sheet(GLOSSARY), ship)[0].levels


def _floats(ship: Ship) -> bool:
    """Every line lies on her side, and the deepest is above the light draught of any draught marks."""
    hull, levels = ship.vessel.hull, _trial(ship)
    light = (hull.light_draught or 0) * 1000 - (hull.keel_plate or 0) if ship.vessel.draught_marks else 0
    on_her_side = all(0 < level.draught_mm < ship.deck_mm and level.freeboard_mm > 0 for level in levels)
    return on_her_side and max(level.draught_mm for level in levels) > light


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


def _lines(sheet: Sheet, ship: Ship) -> tuple[Survey, list[Coaming]]:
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
    return Survey(sheet, ship, size, corrections, levels), coamings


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
        *((each.title, each.amount) for each in corrections.applied),
        *((f"Minimum freeboard, line {level.service.name}", level.least) for level in levels),
    ]
    return tuple(Fact(label, f"{fixed(figure.value, 2)} mm") for label, figure in figures)
