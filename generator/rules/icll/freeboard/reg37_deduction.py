"""The deduction for superstructures and trunks (Reg. 37)."""

from dataclasses import dataclass

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.structures import Credited
from generator.rules.icll.freeboard.terms import numbered
from generator.rules.icll.measure import rule_table
from generator.rules.shared.arrangement import TOUCHING_M
from generator.sheet import Reason, Sheet, Symbol


@dataclass(frozen=True)
class FullDeduction:
    De: Symbol
    e: Symbol


@dataclass(frozen=True)
class Deduction:
    # Never positive.
    f37: Symbol
    # None where she has no deduction.
    full: FullDeduction | None = None


def superstructure_deduction(case: Case, superstructures: list[Credited], E: Symbol) -> Deduction:
    sheet, title = case.sheet, "Superstructure correction"
    sheet.section("Deduction for superstructures and trunks")
    if not E.value:
        return Deduction(sheet.nil(title, symbol="f37", clause="Reg. 37", because="no effective length"))
    f = None if case.entry.type == "A" else _forecastle_length(case, superstructures)
    if case.revised and f is not None and (short := sheet.holds("f < 0.07 * L", case.L, f=f)):
        return Deduction(sheet.nil(title, symbol="f37", clause="Reg. 37(3)", because=("a short forecastle", short)))
    full = full_deduction(case, E)
    if case.revised or f is None:
        P = percentage(sheet, "Percentage of deduction", "A", full.e, "P", "Reg. 37(2)")
    else:
        P = _type_b_percentage(case, superstructures, full.e, f)
    return Deduction(sheet.step(title, "f37 = -De * P / 100", full.De, clause="Reg. 37", P=P), full)


def full_deduction(case: Case, E: Symbol) -> FullDeduction:
    sheet, table = case.sheet, case.measure.full_deduction
    De = sheet.lookup("Deduction for a full length", table, case.L, symbol="De", clause="Reg. 37(1)")
    return FullDeduction(De, sheet.step("Effective length ratio", "e = E / L", case.L, clause="Reg. 37(2)", E=E))


def percentage(
    sheet: Sheet, title: str, column: str, e: Symbol, symbol: str, clause: str, because: Reason = ""
) -> Symbol:
    table = rule_table("percentages", "ratio", column)
    return sheet.lookup(title, table, e, symbol=symbol, clause=clause, because=because)


def _forecastle_length(case: Case, superstructures: list[Credited]) -> Symbol:
    # A full superstructure reaches the bow, and so is her forecastle too.
    full = any(superstructure.given.kind == "full" for superstructure in superstructures)
    tiers = [superstructure for superstructure in superstructures if full or superstructure.given.kind == "forecastle"]
    title = "Effective length of the forecastle"
    if not tiers:
        return case.sheet.nil(title, symbol="f", clause="Reg. 37(3)", because="no enclosed forecastle")
    return _together(case, title, "f", tiers)


def _together(case: Case, title: str, symbol: str, superstructures: list[Credited]) -> Symbol:
    """Their effective length. One alone needs no step."""
    if len(superstructures) == 1:
        return superstructures[0].effective
    terms = numbered("l", (superstructure.effective for superstructure in superstructures))
    return case.sheet.step_over(title, f"{symbol} = {' + '.join(terms)}", terms, clause="Reg. 37(3)")


def _type_b_percentage(case: Case, superstructures: list[Credited], e: Symbol, f: Symbol) -> Symbol:
    sheet, L, title = case.sheet, case.L, "Percentage of deduction"
    bridges = [
        superstructure
        for superstructure in superstructures
        if _is_detached_bridge(case, superstructure, superstructures)
    ]
    if long_forecastle := sheet.holds("f > 0.4 * L", L, f=f):
        return percentage(
            sheet, title, "B_II", e, "P", "Reg. 37(3)", ("column II, for a long forecastle", long_forecastle)
        )
    if any(bridge.effective.value for bridge in bridges):
        P = _with_bridge(case, title, e, _together(case, "Effective length of detached bridges", "Eb", bridges))
    else:
        why = ("column I, with no detached bridge or long forecastle", long_forecastle)
        P = percentage(sheet, title, "B_I", e, "P", "Reg. 37(2); LL28", why)
    if short := sheet.holds("f < 0.07 * L", L, f=f):
        source = "Pf = max(0, P - 5 * (0.07 * L - f) / (0.07 * L))"
        return sheet.step("Percentage with a short forecastle", source, P, L, clause="Reg. 37(3)", because=short, f=f)
    return P


def _with_bridge(case: Case, title: str, e: Symbol, Eb: Symbol) -> Symbol:
    sheet = case.sheet
    if long := sheet.holds("Eb >= 0.2 * L", case.L, Eb=Eb):
        return percentage(sheet, title, "B_II", e, "P", "Reg. 37(2)", ("column II, for a detached bridge", long))
    P1 = percentage(sheet, "Percentage in column I", "B_I", e, "P1", "Reg. 37(2)")
    P2 = percentage(sheet, "Percentage in column II", "B_II", e, "P2", "Reg. 37(2)")
    source, why = "P = P1 + (P2 - P1) * Eb / (0.2 * L)", ("between the columns, for a short detached bridge", long)
    return sheet.step(title, source, P1, P2, case.L, clause="Reg. 37(3)", because=why, Eb=Eb)


def _is_detached_bridge(case: Case, bridge: Credited, superstructures: list[Credited]) -> bool:
    start, end = bridge.extent
    if bridge.given.kind != "bridge" or bridge.given.superimposed or round(start - 0.05 * case.length_m, 6) < 0:
        return False
    if end > case.length_m - TOUCHING_M:
        return False
    others = [other.extent for other in superstructures if other.given.kind != "bridge"]
    return all(min(abs(start - other[1]), abs(end - other[0])) > TOUCHING_M for other in others)
