"""From a vessel and her entry to the Assignment."""

from dataclasses import dataclass, replace
from functools import partial

from generator.faults import refuse_any
from generator.rounding import fixed, round_up
from generator.rules.icll import remarks, scope
from generator.rules.icll.case import MANUAL, Case, Edition
from generator.rules.icll.conditions.subjects import record_conditions
from generator.rules.icll.credits.claim import FirstResult
from generator.rules.icll.credits.settlement import earned_case, unmet_conditions
from generator.rules.icll.details import Details, Grid
from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.icll.fittings.dimensions import Ship
from generator.rules.icll.freeboard import reg03_dimensions as dimensions
from generator.rules.icll.freeboard.other_readings import print_other_readings
from generator.rules.icll.freeboard.reg32_deck_line import place_deck_line
from generator.rules.icll.freeboard.reg40_minimum import Minimum, TabularMinimum, minimum_summer_freeboard
from generator.rules.icll.lines import reg06_grid as grid
from generator.rules.icll.lines.reg40_seasonal import ordinary_lines
from generator.rules.icll.lines.reg40_summer import Summer, SummerLimit, assign_summer, limits
from generator.rules.icll.lines.reg41_45_timber import timber_lines
from generator.rules.icll.measure import IMPERIAL
from generator.rules.shared import arrangement
from generator.rules.shared.assignment import Calculation, Constraint, Fact, Line, Working
from generator.rules.shared.contradictions import contradictions
from generator.rules.shared.credits import Evidence
from generator.rules.shared.lake_seasons import with_lake_seasons
from generator.sheet import Symbol
from generator.units import freeboard_text
from generator.vessel.model import MeasuredVessel


@dataclass(frozen=True)
class _Assigned:
    lines: tuple[Line, ...]
    form: Grid
    allowances: grid.Allowances
    timber_summer: Summer | None = None


def calculate(
    edition: Edition, vessel: MeasuredVessel, entry: ConventionLoadLine, evidence: Evidence
) -> Calculation[Details]:
    """Her freeboards under this edition. Raises Refusal.

    Some preconditions turn on the result, so she may be calculated more than once.
    """
    work, known = partial(_calculate, edition, vessel, entry, evidence), FirstResult()
    found = work(known)
    if entry.type == "A" and not entry.damage_stability and found.type == "B":
        # Reg. 27(3) asks for flooding only with less than a type B freeboard.
        as_type_a = work(waived := FirstResult(as_much_as_type_b=True))
        if as_type_a.type == "A" and as_type_a.freeboards_mm["S"] >= found.freeboards_mm["S"]:
            found, known = as_type_a, waived
    unmet = unmet_conditions(found.type, found.working.checks)
    return work(replace(known, unmet=unmet)) if unmet else found


def _calculate(
    edition: Edition, vessel: MeasuredVessel, entry: ConventionLoadLine, evidence: Evidence, known: FirstResult
) -> Calculation[Details]:
    case = dimensions.principal_dimensions(edition, vessel, entry, evidence)
    sheet, columns = case.sheet, entry.craft == "column_stabilised_unit"
    refuse_any([*scope.problems(case), *dimensions.contradictions(case), *contradictions(vessel, case.length_m)])
    case = earned_case(case, known)
    dimensions.ask_for_rudder_stock(case)
    scope.check_keel_date(case)
    remarks.record_craft(case)
    if vessel.hull.keel_plate is None:
        sheet.default("hull.keel_plate", "not known, so extreme draughts are not stated")
    minimum = _column_stabilised(case) if columns else minimum_summer_freeboard(case)
    if not columns:
        print_other_readings(case, minimum)
    Dline = minimum.deck_line.Dline
    sheet.section("Assigned summer freeboard")
    subdivision, candidates = ([], []) if columns else _limits(case, Dline)
    limit = max(candidates, key=lambda each: each.freeboard.value, default=None)
    summer = assign_summer(case, "S", minimum.summer, limit, Dline)
    assigned = _lines(case, minimum, summer, limit, subdivision)
    # The record is made for what she claims, so that it shows all that a withheld credit asks.
    _conditions(replace(case, entry=entry), summer, assigned)
    standard_sheer = case.measure.standard_sheer_mm(case.L.value)
    return Calculation(
        rules=entry.rules,
        type=case.entry.type,
        imperial=case.measure is IMPERIAL,
        length_m=case.length_m,
        minimum_summer_mm=minimum.summer_mm,
        lines=with_lake_seasons(assigned.lines, entry.existing_ship) if entry.on_great_lakes else assigned.lines,
        principal="S",
        governed_by=f"the draught limit from {limit.reason}" if summer.increased and limit else minimum.governed_by,
        deck_line_depth_mm=Dline.value,
        deck_line_above_deck_mm=minimum.deck_line.above_deck_mm,
        keel_plate_mm=vessel.hull.keel_plate,
        mark_position=remarks.mark_position(case),
        summary=_summary(case, minimum, limit, assigned.allowances.ordinary_mm),
        constraints=(*minimum.constraints, *_constraints(candidates)),
        certificate_notes=remarks.certificate_notes(case, assigned.lines, assigned.form, summer),
        profile=None if columns else arrangement.profile(case.vessel, case.length_m, standard_sheer),
        details=Details(
            grid=assigned.form,
            certificate_type=_certificate_type(case, summer.increased),
            existing_ship=entry.existing_ship,
            fresh_water_allowance_mm=assigned.allowances.ordinary_mm,
            timber_fresh_water_allowance_mm=assigned.allowances.timber_mm,
        ),
        working=Working.of(sheet),
    )


def _column_stabilised(case: Case) -> Minimum:
    deck_line = place_deck_line(case)
    case.sheet.section("Limits")
    candidates = limits(case, "draught_limit", deck_line.Dline)
    limit = max(candidates, key=lambda each: each.freeboard.value)
    title, why = "Minimum summer freeboard", f"the greatest, from {limit.reason}"
    Fcol = case.sheet.step(title, "Fcol = ceil(Flimit)", limit.freeboard, clause=MANUAL, because=why)
    return Minimum(Fcol, f"the draught limit from {limit.reason}", deck_line, {}, _constraints(candidates))


def _constraints(candidates: list[SummerLimit]) -> tuple[Constraint, ...]:
    return tuple(Constraint.of_limit(candidate.reason, candidate.freeboard.value) for candidate in candidates)


def _limits(case: Case, Dline: Symbol) -> tuple[list[SummerLimit], list[SummerLimit]]:
    """The subdivision lines, and the limits on the summer freeboard."""
    candidates, subdivision = limits(case, "draught_limit", Dline), limits(case, "subdivision_lines", Dline)
    if subdivision:
        candidates.append(SummerLimit("subdivision", _deepest(subdivision)))
    return subdivision, candidates


def _deepest(subdivision: list[SummerLimit]) -> Symbol:
    return min((limit.freeboard for limit in subdivision), key=lambda freeboard: freeboard.value)


def _lines(
    case: Case, minimum: Minimum, summer: Summer, limit: SummerLimit | None, subdivision: list[SummerLimit]
) -> _Assigned:
    S, Dline = summer.assigned, summer.Dline
    # Both kinds of unit carry the ring alone. A column-stabilised one has no tabular freeboard.
    if case.entry.craft == "self_elevating_unit" or not isinstance(minimum, TabularMinimum):
        none = grid.Allowances()
        return _Assigned(grid.as_lines(case, grid.freeboards_of([S]), [], Dline, none), "ring_only", none)
    by_subdivision = bool(subdivision) and round_up(_deepest(subdivision).value) == S.value
    full_grid = not summer.increased or (case.entry.grid == "full" and not by_subdivision)
    ordinary = ordinary_lines(case, minimum, summer, full_grid)
    freeboards = grid.subdivision_lines(case, ordinary, subdivision)
    timber = timber_lines(case, minimum, ordinary, limit) if case.entry.timber else None
    if timber:
        freeboards |= grid.freeboards_of(timber.lines)
    allowances = grid.Allowances(ordinary.FWA.value, timber.FWA.value if timber else None)
    lines = grid.as_lines(case, grid.within_service(case, freeboards), subdivision, Dline, allowances)
    return _Assigned(lines, grid.grid_form(case, lines, full_grid), allowances, timber.summer if timber else None)


def _certificate_type(case: Case, increased: bool) -> str:
    if case.entry.type == "A":
        return "A"
    if case.entry.type != "B":
        return "B with reduced freeboard"
    return "B with increased freeboard" if increased or case.increased_for_covers else "B"


def _summary(case: Case, minimum: Minimum, limit: SummerLimit | None, allowance_mm: float | None) -> tuple[Fact, ...]:
    measure, imperial = case.measure, case.measure is IMPERIAL

    def figure(value: float, signed: bool = False) -> str:
        return f"{'+' if signed and value > 0 else ''}{fixed(value, 3 if imperial else 2)} {measure.short}"

    facts = [Fact(label, figure(value, signed=n > 0)) for n, (label, value) in enumerate(minimum.parts.items())]
    facts.append(Fact("Minimum summer freeboard", figure(measure.of_mm(minimum.summer_mm))))
    if limit:
        facts.append(Fact(f"Freeboard for {limit.reason}", figure(measure.of_mm(limit.freeboard.value))))
    if allowance_mm is not None:
        facts.append(Fact("Fresh water allowance", freeboard_text(allowance_mm, imperial)))
    return tuple(facts)


def _conditions(case: Case, summer: Summer, assigned: _Assigned) -> None:
    sheet, before = case.sheet, len(case.sheet.checks)
    if case.entry.conditions is not None:
        record_conditions(sheet, case.vessel, case.evidence.facts, case.entry.conditions, _ship(case, summer, assigned))
    if case.entry.timber and before == len(sheet.checks):
        # A few passes must not look like a whole record.
        sheet.section("Fittings")
        sheet.declared("All other conditions of assignment", "as Annex I requires", None, clause="Reg. 43")


def _ship(case: Case, summer: Summer, assigned: _Assigned) -> Ship:
    vessel, measure, timber = case.vessel, case.measure, assigned.timber_summer
    return Ship(
        edition=case.edition,
        type=case.entry.type,
        hatch_covers="portable" if case.hatch_covers == "otherwise_secured" else case.hatch_covers,
        timber=case.entry.timber,
        imperial=measure is IMPERIAL,
        manned=not case.unmanned_barge,
        tanker=case.entry.tanker,
        length=case.length_m,
        breadth=vessel.hull.breadth,
        depth=vessel.hull.depth,
        standard_height=case.standard_height_m,
        summer_draught=summer.draught_mm / 1000,
        increased=summer.increased,
        timber_summer_draught=timber.draught_mm / 1000 if timber else None,
        deepest_draught=(summer.Dline.value - assigned.lines[0].freeboard_mm) / 1000,
    )
