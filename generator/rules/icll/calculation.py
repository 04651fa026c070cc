"""From a vessel and her entry to the Assignment."""

from generator.faults import refuse_any
from generator.rounding import fixed, round_up
from generator.rules import arrangement
from generator.rules.assignment import Calculation, Fact, Line, Working
from generator.rules.contradictions import contradictions
from generator.rules.icll import remarks, scope
from generator.rules.icll.case import MANUAL, Case, Edition
from generator.rules.icll.conditions import record_conditions
from generator.rules.icll.conditions.ship import Ship
from generator.rules.icll.details import Details, Grid
from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.icll.freeboard import reg03_dimensions as dimensions
from generator.rules.icll.freeboard.reg32_deck_line import place_deck_line
from generator.rules.icll.freeboard.reg40_minimum import Minimum, minimum_summer_freeboard
from generator.rules.icll.lines import reg06_grid as grid
from generator.rules.icll.lines.reg40_seasonal import Freeboards, ordinary_lines
from generator.rules.icll.lines.reg40_summer import Limit, assign_summer, limits
from generator.rules.icll.lines.reg41_45_timber import timber_lines
from generator.rules.icll.measure import IMPERIAL, METRIC
from generator.sheet import Sheet
from generator.units import freeboard_text
from generator.vessel.model import MeasuredVessel


def calculate(edition: Edition, vessel: MeasuredVessel, entry: ConventionLoadLine) -> Calculation[Details]:
    case = Case(Sheet(), vessel, entry, edition, IMPERIAL if entry.tables == "imperial" else METRIC)
    sheet, columns = case.sheet, entry.craft == "column_stabilised_unit"
    dimensions.length(case)
    refuse_any([*scope.problems(case), *dimensions.contradictions(case), *contradictions(vessel, case.length_m)])
    scope.check_keel_date(case)
    remarks.record_craft(case)
    if vessel.hull.keel_plate is None:
        sheet.default("hull.keel_plate", "not known, so extreme draughts are not stated")
    minimum = _column_stabilised(case) if columns else minimum_summer_freeboard(case)
    sheet.section("Assigned summer freeboard")
    subdivision, limit = ([], None) if columns else _limits(case)
    increased = assign_summer(case, "S", minimum.summer_mm, limit)
    lines, form = _lines(case, minimum, increased, limit, subdivision)
    _conditions(case, minimum, lines)
    standard_sheer = case.measure.standard_sheer_mm(sheet["L"])
    return Calculation(
        rules=entry.rules,
        type=entry.type,
        imperial=case.measure is IMPERIAL,
        length_m=case.length_m,
        minimum_summer_mm=minimum.summer_mm,
        lines=lines,
        principal="S",
        governed_by=f"the draught limit from {limit.reason}" if increased and limit else minimum.governed_by,
        deck_line_depth_mm=minimum.deck_line_depth_mm,
        deck_line_above_deck_mm=minimum.deck_line_above_deck_mm,
        keel_plate_mm=vessel.hull.keel_plate,
        mark_position=remarks.mark_position(case),
        summary=_summary(case, minimum, limit, form),
        certificate_notes=remarks.certificate_notes(case, lines, form),
        profile=None if columns else arrangement.profile(vessel, case.length_m, standard_sheer),
        details=Details(
            grid=form,
            certificate_type=_certificate_type(case, increased),
            existing_ship=entry.existing_ship,
            fresh_water_allowance_mm=None if form == "ring_only" else sheet["FWA"],
            timber_fresh_water_allowance_mm=sheet["LFWA"] if _has_timber_lines(lines) else None,
        ),
        working=Working.of(sheet),
    )


def _column_stabilised(case: Case) -> Minimum:
    sheet = case.sheet
    depth, above = place_deck_line(case)
    sheet.section("Limits")
    limit = max(limits(case, "draught_limit"), key=lambda each: each.freeboard)
    title, why = "Minimum summer freeboard", f"the greatest, from {limit.reason}"
    minimum = sheet.step(title, "ceil(Flimit)", clause=MANUAL, unit="mm", because=why, Flimit=limit.freeboard)
    return Minimum(minimum, f"the draught limit from {limit.reason}", depth, above, {}, [])


def _limits(case: Case) -> tuple[list[Limit], Limit | None]:
    """The subdivision lines, and the limit that asks the most of the summer freeboard."""
    candidates, subdivision = limits(case, "draught_limit"), limits(case, "subdivision_lines")
    if subdivision:
        candidates.append(Limit("subdivision", min(each.freeboard for each in subdivision)))
    return subdivision, max(candidates, key=lambda each: each.freeboard, default=None)


def _lines(
    case: Case, minimum: Minimum, increased: bool, limit: Limit | None, subdivision: list[Limit]
) -> tuple[tuple[Line, ...], Grid]:
    if case.entry.craft in ("self_elevating_unit", "column_stabilised_unit"):
        return grid.as_lines(case, {"S": case.sheet["S"]}, []), "ring_only"
    by_subdivision = bool(subdivision) and round_up(min(each.freeboard for each in subdivision)) == case.sheet["S"]
    full_grid = not increased or (case.entry.grid == "full" and not by_subdivision)
    freeboards: Freeboards = grid.subdivision_lines(case, ordinary_lines(case, full_grid), subdivision)
    if case.entry.timber:
        freeboards |= timber_lines(case, minimum, limit)
    lines = grid.as_lines(case, grid.within_service(case, freeboards), subdivision)
    return lines, grid.grid_form(case, lines, full_grid)


def _has_timber_lines(lines: tuple[Line, ...]) -> bool:
    return any(line.name == "LS" for line in lines)


def _certificate_type(case: Case, increased: bool) -> str:
    if case.entry.type == "A":
        return "A"
    if case.entry.type != "B":
        return "B with reduced freeboard"
    return "B with increased freeboard" if increased or case.hatch_covers == "portable" else "B"


def _summary(case: Case, minimum: Minimum, limit: Limit | None, form: str) -> tuple[Fact, ...]:
    measure, imperial = case.measure, case.measure is IMPERIAL

    def figure(value: float, signed: bool = False) -> str:
        return f"{'+' if signed and value > 0 else ''}{fixed(value, 3 if imperial else 2)} {measure.short}"

    facts = [Fact(label, figure(value, signed=n > 0)) for n, (label, value) in enumerate(minimum.parts.items())]
    facts.append(Fact("Minimum summer freeboard", figure(measure.of_mm(minimum.summer_mm))))
    if limit:
        facts.append(Fact(f"Freeboard for {limit.reason}", figure(measure.of_mm(limit.freeboard))))
    if form != "ring_only":
        facts.append(Fact("Fresh water allowance", freeboard_text(case.sheet["FWA"], imperial)))
    return tuple(facts)


def _conditions(case: Case, minimum: Minimum, lines: tuple[Line, ...]) -> None:
    sheet, timber_checks = case.sheet, len(case.sheet.checks)
    if case.entry.conditions is not None:
        record_conditions(sheet, case.vessel, case.entry.conditions, _assigned(case, minimum, lines))
    if 0 < timber_checks == len(sheet.checks):
        # A few passes must not look like a whole record.
        sheet.section("Fittings")
        sheet.declared("All other conditions of assignment", "as Annex I requires", None, clause="Reg. 43")


def _assigned(case: Case, minimum: Minimum, lines: tuple[Line, ...]) -> Ship:
    sheet, vessel, measure, depth = case.sheet, case.vessel, case.measure, minimum.deck_line_depth_mm
    return Ship(
        edition=case.edition,
        type=case.entry.type,
        hatch_covers=case.hatch_covers,
        timber=case.entry.timber,
        imperial=measure is IMPERIAL,
        manned=vessel.manned is not False,
        tanker=case.entry.tanker,
        length=case.length_m,
        breadth=vessel.hull.breadth,
        depth=vessel.hull.depth,
        standard_height=measure.standard_height.at(sheet["L"]) * measure.metres_per_long,
        summer_draught=(depth - sheet["S"]) / 1000,
        timber_summer_draught=(depth - sheet["LS"]) / 1000 if _has_timber_lines(lines) else None,
        deepest_draught=(depth - lines[0].freeboard_mm) / 1000,
    )
