"""The geometric freeboard: the tabular one, corrected from Reg. 27 to Reg. 38."""

from dataclasses import dataclass

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard import reg03_dimensions as dimensions
from generator.rules.icll.freeboard.reg03_block_coefficient import block_coefficient
from generator.rules.icll.freeboard.reg27_30_tabular import (
    Tabular,
    block_factor,
    corrected_for_block,
    tabular_freeboard,
)
from generator.rules.icll.freeboard.reg31_depth import depth_correction, depth_rate
from generator.rules.icll.freeboard.reg33_35_superstructures import credited_superstructures
from generator.rules.icll.freeboard.reg36_trunks import CreditedTrunk, credited_trunks, with_trunks
from generator.rules.icll.freeboard.reg37_deduction import Deduction, superstructure_deduction
from generator.rules.icll.freeboard.reg38_sheer import SheerCorrection, sheer_correction
from generator.rules.icll.freeboard.structures import Superstructures, listed_structures
from generator.sheet import Sheet, Symbol


@dataclass(frozen=True)
class Form:
    """What Reg. 3 makes of her hull."""

    Dmin: Symbol
    d1: Symbol
    Cb: Symbol
    # None unless her sheathing counts toward the depth.
    Sall: Symbol | None
    Df: Symbol


@dataclass(frozen=True)
class Geometric:
    form: Form
    superstructures: Superstructures
    trunks: list[CreditedTrunk]
    E: Symbol
    tabular: Tabular
    kb: Symbol
    Fc: Symbol
    R: Symbol
    f31: Symbol
    deduction: Deduction
    sheer: SheerCorrection
    Fg: Symbol


def geometric_freeboard(case: Case) -> Geometric:
    listed = listed_structures(case)
    Dmin = dimensions.least_depth(case)
    d1 = dimensions.rule_draught(case, Dmin)
    Cb = block_coefficient(case, d1)
    Sall = dimensions.unsheathed_length(case, listed)
    Df = dimensions.depth_for_freeboard(case, Sall)
    superstructures = credited_superstructures(case, listed)
    trunks = credited_trunks(case, superstructures)
    E = with_trunks(case, superstructures.E1, trunks)
    tabular = tabular_freeboard(case, superstructures.E1)
    kb = block_factor(case, Cb)
    Fc = corrected_for_block(case, tabular, kb)
    case.sheet.section("Depth")
    R = depth_rate(case)
    f31 = depth_correction(case, Df, R, superstructures.credited, trunks)
    deduction = superstructure_deduction(case, superstructures.credited, E)
    sheer = sheer_correction(case, superstructures)
    case.sheet.section("Geometric freeboard")
    Fg = sum_of_corrections(case.sheet, Fc, f31, deduction.f37, sheer.f38)
    form = Form(Dmin, d1, Cb, Sall, Df)
    return Geometric(form, superstructures, trunks, E, tabular, kb, Fc, R, f31, deduction, sheer, Fg)


def sum_of_corrections(sheet: Sheet, Fc: Symbol, f31: Symbol, f37: Symbol, f38: Symbol) -> Symbol:
    return sheet.step("Geometric freeboard", "Fg = Fc + f31 + f37 + f38", Fc, f31, f37, f38, clause="Reg. 40(1)")


def barge_reduction(case: Case, Fg: Symbol) -> Symbol:
    """Takes 25 % off, where she has the reduction."""
    if not case.entry.unmanned_barge_reduction:
        return Fg
    sheet, clause = case.sheet, case.cite("Reg. 27(11)", protocol="Reg. 27(14)")
    sheet.reading(
        "The 25 % comes off the corrected freeboard. Lost buoyancy, the least freeboard and the deck line are "
        "applied afterwards, undiminished.",
        clause=clause,
    )
    return sheet.step("Unmanned barge reduction", "Fb = 0.75 * Fg", Fg, clause=clause)
