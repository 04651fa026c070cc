"""The second calculation for a recess in the deck, with the depth taken to its bottom."""

from dataclasses import replace

from generator.faults import Refusal
from generator.rules.icll.case import Case, blank_sheet
from generator.rules.icll.freeboard.geometric import Geometric, barge_reduction, sum_of_corrections
from generator.rules.icll.freeboard.reg03_block_coefficient import from_displacement
from generator.rules.icll.freeboard.reg03_dimensions import depth_for_freeboard, rule_draught
from generator.rules.icll.freeboard.reg27_30_tabular import block_factor, corrected_for_block
from generator.rules.icll.freeboard.reg31_depth import depth_correction
from generator.rules.icll.freeboard.reg32_1_recesses import LostBuoyancy, OpenRecess, recess_clause
from generator.sheet import Symbol


def lesser_calculation(case: Case, first: Geometric, lost: LostBuoyancy, Fw: Symbol) -> Symbol:
    """The lesser of the first result, Fw, and that to the bottom of the deepest recess."""
    sheet, clause = case.sheet, recess_clause(case)
    recess = max(lost.recesses, key=lambda each: each.Dr.value)
    if not _can_be_made(case, first, recess):
        sheet.reading(
            "The second calculation, to the bottom of the recess, was not made: it needs the displacement at 85 % of "
            "the least depth to that bottom. It could only lessen the freeboard.",
            clause=clause,
        )
        return Fw
    sheet.section("Second calculation, to the recess bottom")
    F2 = _to_bottom(replace(case, sheet=sheet.part("to the recess bottom", "rb")), first, recess)
    sheet.reading(
        "The second calculation keeps the sheer and superstructures of the first, and gives no credit for the hull "
        "above the recess bottom. The sheet shows only the steps that are worked again.",
        clause=clause,
    )
    depth, moonpools = "1000 * Dr" if case.measure.short == "mm" else "1000 * Dr / 25.4", lost.fM is not None
    source = f"Fr = min(Fw, F2 + {depth}{' + fM' * moonpools})"
    return sheet.step("Lesser of the two calculations", source, Fw, recess.Dr, *lost.corrections, clause=clause, F2=F2)


def _can_be_made(case: Case, first: Geometric, recess: OpenRecess) -> bool:
    if case.metres(first.form.Dmin) <= recess.Dr.value:
        return False
    # A table may stop short of so shallow a draught, but a figure given for the purpose must be right.
    if recess.given.displacement_to_bottom is not None:
        return True
    try:
        _to_bottom(replace(case, sheet=blank_sheet(case.measure)), first, recess)
    except Refusal:
        return False
    return True


def _to_bottom(case: Case, first: Geometric, recess: OpenRecess) -> Symbol:
    """Works again what the depth changes."""
    sheet, clause, Dr = case.sheet, recess_clause(case), recess.Dr
    less = "Dr" if case.measure.long == "m" else f"Dr / {case.measure.metres_per_long}"
    Dmin = D = sheet.step("Moulded depth to the recess bottom", f"D = D - {less}", case.D, Dr, clause=clause)
    if first.form.Dmin is not case.D:
        Dmin = sheet.step("Least moulded depth", f"Dmin = Dmin - {less}", first.form.Dmin, Dr, clause=clause)
    shallow, field = replace(case, D=D), f"{recess.item.field}.displacement_to_bottom"
    Cb = from_displacement(shallow, rule_draught(shallow, Dmin), recess.given.displacement_to_bottom, field)
    Df = depth_for_freeboard(shallow, first.form.Sall)
    Fc = corrected_for_block(shallow, first.tabular, block_factor(shallow, Cb))
    f31 = depth_correction(shallow, Df, first.R, first.superstructures.credited, first.trunks)
    return barge_reduction(shallow, sum_of_corrections(sheet, Fc, f31, first.deduction.f37, first.sheer.f38))
