"""The minimum summer freeboard: the corrections, in their order (Reg. 40(1) and (2))."""

from dataclasses import dataclass, replace

from generator.faults import Refusal
from generator.rules.arrangement import length_of
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard import reg03_dimensions as dimensions
from generator.rules.icll.freeboard.reg27_30_tabular import tabular_freeboard
from generator.rules.icll.freeboard.reg31_depth import depth_correction
from generator.rules.icll.freeboard.reg32_1_recesses import lost_buoyancy, open_recesses, recess_clause
from generator.rules.icll.freeboard.reg32_deck_line import deck_line_correction, place_deck_line
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited, credited_superstructures
from generator.rules.icll.freeboard.reg36_trunks import credited_trunks
from generator.rules.icll.freeboard.reg37_deduction import superstructure_deduction
from generator.rules.icll.freeboard.reg38_sheer import sheer_correction
from generator.rules.icll.freeboard.reg39_bow_height import bow_height_correction
from generator.rules.icll.freeboard.reg39_reserve_buoyancy import reserve_buoyancy_correction
from generator.sheet import Sheet
from generator.vessel.hydrostatics import AtRuleDraught


@dataclass(frozen=True)
class Minimum:
    summer_mm: float
    # The phrase that follows "Governed by".
    governed_by: str
    deck_line_depth_mm: float
    deck_line_above_deck_mm: float
    # The tabular freeboard and what each correction added, in the sheet's short unit. They sum to the minimum.
    parts: dict[str, float]
    superstructures: list[Credited]


def minimum_summer_freeboard(case: Case) -> Minimum:
    sheet, unit = case.sheet, case.measure.short
    superstructures, parts = _geometric_freeboard(case)
    parts["Unmanned barge"] = barge_reduction(case, "Fg") - sum(parts.values())
    without_recesses = sheet["Fg"]
    recesses, moonpools = lost_buoyancy(case)
    if recesses or moonpools:
        sheet.step("With lost buoyancy", "Fg = Fg + fW + fM", clause=recess_clause(case), unit=unit)
    if recesses:
        _to_recess_bottom(case)
    parts["Recesses and moonpools"] = sheet["Fg"] - without_recesses
    parts["Bow height"] = bow_height_correction(case, superstructures)
    parts["Reserve buoyancy"] = reserve_buoyancy_correction(case, superstructures) if case.revised else 0
    sheet.section("Minimum summer freeboard")
    _floor(case)
    source = f"Fg = max(Fg + f39{' + fR' * case.revised}, Ffloor)"
    parts["Least freeboard"] = sheet.step("Summer freeboard", source, clause="Reg. 40(2)", unit=unit) - sum(
        parts.values()
    )
    parts["Sailing ship"] = _sailing_addition(case)
    depth, above = place_deck_line(case)
    parts["Deck line"] = deck_line_correction(case)
    source = f"Fsummer = Fg{' + fS' * bool(parts['Sailing ship'])} + f32"
    minimum = sheet.step("Minimum summer freeboard", source, clause="Reg. 40(1)", unit=unit)
    parts = {label: value for label, value in parts.items() if round(value, 6)}
    causes = {
        "Least freeboard": "the least freeboard of Reg. 40(2)",
        "Reserve buoyancy": "reserve buoyancy at the bow",
        "Bow height": "the minimum bow height",
    }
    cause = next((text for label, text in causes.items() if label in parts), "the geometric minimum")
    return Minimum(minimum * case.measure.mm_per_short, cause, depth, above, parts, superstructures)


def _geometric_freeboard(case: Case) -> tuple[list[Credited], dict[str, float]]:
    """Leaves Fg, corrected from Reg. 27 to Reg. 38, on the sheet."""
    sheet = case.sheet
    dimensions.rule_draught(case)
    dimensions.block_coefficient(case)
    on_deck = sum(length_of(each, case.length_m) for each in case.vessel.superstructures if not each.superimposed)
    dimensions.depth_for_freeboard(case, case.measure.of_metres(on_deck))
    superstructures = credited_superstructures(case)
    trunks = credited_trunks(case, superstructures)
    corrected = tabular_freeboard(case)
    parts = {"Tabular freeboard": sheet["F0"], "Hatch covers": sheet["fH"], "Short superstructure": sheet["f29"]}
    parts["Block coefficient"] = corrected - sum(parts.values())
    sheet.section("Depth")
    parts["Depth"] = depth_correction(case, superstructures, trunks)
    parts["Superstructures"] = superstructure_deduction(case, superstructures)
    parts["Sheer"] = sheer_correction(case, superstructures)
    sheet.section("Geometric freeboard")
    sheet.step("Geometric freeboard", "Fg = Fc + f31 + f37 + f38", clause="Reg. 40(1)", unit=case.measure.short)
    return superstructures, parts


def barge_reduction(case: Case, symbol: str) -> float:
    """Takes 25 % off the freeboard named `symbol`, where she has the reduction."""
    sheet, clause = case.sheet, case.cite("Reg. 27(11)", protocol="Reg. 27(14)")
    if not case.entry.unmanned_barge_reduction:
        return sheet[symbol]
    sheet.reading(
        "The 25 % comes off the corrected freeboard. Lost buoyancy, the least freeboard and the deck line are "
        "applied afterwards, undiminished.",
        clause=clause,
    )
    return sheet.step("Unmanned barge reduction", f"{symbol} = 0.75 * {symbol}", clause=clause, unit=case.measure.short)


def _to_recess_bottom(case: Case) -> None:
    """The second calculation, with the depth taken to the bottom of the deepest recess. The lesser result stands."""
    sheet, measure, hull, clause = case.sheet, case.measure, case.vessel.hull, recess_clause(case)
    recess = max(open_recesses(case), key=lambda each: each.depth)
    least = sheet["Dmin"] * measure.metres_per_long - recess.depth
    second = _second_case(case, hull.depth - recess.depth, least, recess.displacement_to_bottom)
    if second is None:
        sheet.reading(
            "The second calculation, to the bottom of the recess, was not made: it needs the displacement at 85 % of "
            "the least depth to that bottom. It could only lessen the freeboard.",
            clause=clause,
        )
        return
    title, first = "Second calculation, to the recess bottom", {(step.title, step.value) for step in sheet.steps}
    sheet.steps += [replace(step, section=title) for step in second.steps if (step.title, step.value) not in first]
    sheet.section(title)
    sheet.reading(
        "The second calculation keeps the sheer and superstructures of the first, and gives no credit for the hull "
        "above the recess bottom. The sheet shows only the steps that change.",
        clause=clause,
    )
    sheet.let(F2=second["Fg"], Dr=measure.of_mm(1000 * recess.depth))
    sheet.step("Lesser of the two calculations", "Fg = min(Fg, F2 + Dr + fM)", clause=clause, unit=measure.short)


def _second_case(case: Case, depth: float, least_depth: float, displacement: float | None) -> Sheet | None:
    vessel = case.vessel
    if least_depth <= 0 or (displacement is None and not vessel.hydrostatics.table):
        return None
    hull = vessel.hull.model_copy(update={"depth": depth, "least_depth": least_depth})
    at_rule_draught = AtRuleDraught.model_construct(displacement=displacement)
    hydrostatics = vessel.hydrostatics.model_copy(update={"at_85_percent_depth": at_rule_draught})
    second = replace(case, sheet=Sheet(), vessel=vessel.model_copy(update={"hull": hull, "hydrostatics": hydrostatics}))
    dimensions.length(second)
    try:
        _geometric_freeboard(second)
    except Refusal:
        # A table may stop short of so shallow a draught, but a figure given for the purpose must be right.
        if displacement is not None:
            raise
        return None
    barge_reduction(second, "Fg")
    return second.sheet


def _floor(case: Case) -> None:
    """Leaves Ffloor on the sheet."""
    covers, measure = case.hatch_covers, case.measure
    raised = covers == "portable" or (covers == "pontoon" and case.revised)
    floor, why = measure.raised_floor if raised else measure.floor, f"{covers} hatch covers"
    case.sheet.given("Least freeboard", floor, symbol="Ffloor", clause="Reg. 40(2)", unit=measure.short, because=why)


def _sailing_addition(case: Case) -> float:
    sheet, addition = case.sheet, case.entry.sailing_addition
    if case.entry.craft == "sailing_ship" and addition is None:
        sheet.default("load_line.sailing_addition", "none: the Administration may set one")
    if addition is None:
        return 0.0
    sheet.decision("The addition for a ship that carries sail.", addition.reference, clause="Reg. 2(3)")
    title, amount = "Addition for a sailing ship", case.measure.of_mm(addition.amount)
    return sheet.given(title, amount, symbol="fS", clause="Reg. 2(3)", unit=case.measure.short)
