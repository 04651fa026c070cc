"""The deduction for superstructures and trunks (Reg. 37)."""

from generator.rules.arrangement import TOUCHING_M
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited
from generator.rules.icll.measure import rule_table
from generator.sheet import Reason


def superstructure_deduction(case: Case, superstructures: list[Credited]) -> float:
    """Leaves f37, which is never positive, on the sheet."""
    sheet, unit, title = case.sheet, case.measure.short, "Superstructure correction"
    sheet.section("Deduction for superstructures and trunks")
    if not sheet["E"]:
        return sheet.nil(title, symbol="f37", clause="Reg. 37", unit=unit, because="no effective length")
    # A full superstructure reaches the bow, and so is her forecastle too.
    sheet.let(f=sum(each.effective for each in superstructures if _is_forecastle(each, superstructures)))
    short = sheet.holds("f < 0.07 * L")
    if case.revised and case.entry.type != "A" and short:
        why = (short, "f is the effective length of the forecastle")
        return sheet.nil(title, symbol="f37", clause="Reg. 37(3)", unit=unit, because=why)
    full_deduction(case)
    if case.revised or case.entry.type == "A":
        percentage(case, "Percentage of deduction", "A", "P", "Reg. 37(2)")
    else:
        _type_b_percentage(case, superstructures)
    return sheet.step(title, "f37 = -De * P / 100", clause="Reg. 37", unit=unit)


def full_deduction(case: Case) -> None:
    """Leaves De and the ratio e on the sheet."""
    sheet, measure = case.sheet, case.measure
    title = "Deduction for a full length"
    sheet.lookup(title, measure.full_deduction, "L", symbol="De", clause="Reg. 37(1)", unit=measure.short)
    sheet.step("Effective length ratio", "e = E / L", clause="Reg. 37(2)")


def percentage(case: Case, title: str, column: str, symbol: str, clause: str, because: Reason = "") -> None:
    table = rule_table("percentages", "ratio", column)
    case.sheet.lookup(title, table, "e", symbol=symbol, clause=clause, unit="%", because=because)


def _is_forecastle(each: Credited, superstructures: list[Credited]) -> bool:
    return each.given.kind in ("forecastle", "full") or any(other.given.kind == "full" for other in superstructures)


def _type_b_percentage(case: Case, superstructures: list[Credited]) -> None:
    sheet, title = case.sheet, "Percentage of deduction"
    sheet.let(Eb=sum(each.effective for each in superstructures if _is_detached_bridge(case, each, superstructures)))
    long_forecastle, long_bridge = sheet.holds("f > 0.4 * L"), sheet.holds("Eb >= 0.2 * L")
    forecastle, bridge = "f is the effective length of the forecastle", "Eb is that of the detached bridge"
    if long_forecastle:
        percentage(case, title, "B_II", "P", "Reg. 37(3)", ("column II", long_forecastle, forecastle))
    elif long_bridge:
        percentage(case, title, "B_II", "P", "Reg. 37(2)", ("column II", long_bridge, bridge))
    elif sheet["Eb"]:
        percentage(case, "Percentage in column I", "B_I", "PI", "Reg. 37(2)")
        percentage(case, "Percentage in column II", "B_II", "PII", "Reg. 37(2)")
        source = "P = PI + (PII - PI) * Eb / (0.2 * L)"
        sheet.step(title, source, clause="Reg. 37(3)", unit="%", because=(long_bridge, bridge))
    else:
        why = ("column I", "no detached bridge", long_forecastle, forecastle)
        percentage(case, title, "B_I", "P", "Reg. 37(2); LL28", why)
    if short := sheet.holds("f < 0.07 * L"):
        source = "P = max(0, P - 5 * (0.07 * L - f) / (0.07 * L))"
        sheet.step("Percentage with a short forecastle", source, clause="Reg. 37(3)", unit="%", because=short)


def _is_detached_bridge(case: Case, bridge: Credited, superstructures: list[Credited]) -> bool:
    start, end = bridge.extent
    if bridge.given.kind != "bridge" or bridge.given.superimposed or round(start - 0.05 * case.length_m, 6) < 0:
        return False
    if end > case.length_m - TOUCHING_M:
        return False
    others = [other.extent for other in superstructures if other.given.kind != "bridge"]
    return all(min(abs(start - other[1]), abs(end - other[0])) > TOUCHING_M for other in others)
