"""Timber freeboards (Regs. 41 to 45)."""

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited
from generator.rules.icll.freeboard.reg37_deduction import full_deduction, percentage
from generator.rules.icll.freeboard.reg40_minimum import Minimum, barge_reduction
from generator.rules.icll.lines.reg40_seasonal import Freeboards, fresh_water_allowance, tropical, whole, winter
from generator.rules.icll.lines.reg40_summer import Limit, assign_summer
from generator.sheet import Status


def timber_lines(case: Case, minimum: Minimum, limit: Limit | None) -> Freeboards:
    """Follows the ordinary lines. Leaves LFWA on the sheet, unless no timber lines can be assigned."""
    sheet = case.sheet
    _check_construction(case, minimum.superstructures)
    if any(check.status is Status.FAIL for check in sheet.checks):
        sheet.reading("No timber freeboards are assigned, as she lacks the superstructures for them.", clause="Reg. 42")
        return {}
    sheet.section("Timber freeboards")
    limited = assign_summer(case, "LS", _minimum(case, minimum) * case.measure.mm_per_short, limit)
    if case.entry.type != "B" and sheet["LS"] > max(sheet["S"], sheet["W"]):
        sheet.warn("load_line.timber", "would put LS below her reduced winter line, so is not assigned; leave it out")
        return {}
    full_grid = not limited or case.entry.grid == "full"
    sheet.step("Moulded timber summer draught", "dt = Dline - LS", clause="Reg. 45(2)", unit="mm", places=1)
    lines = {"LS": sheet["LS"]}
    if full_grid:
        lines["LT"] = tropical(case, "Timber tropical freeboard", "LT", "LS - round(dt / 48)", "Reg. 45(4)")
    summer = "LS" if full_grid else "LS0"
    whole(case, "Timber winter allowance", f"aw = round((Dline - {summer}) / 36)", "Reg. 45(2)")
    winter(case, "Timber winter freeboard", "LW", summer, "aw", "Reg. 45(2)")
    if case.revised and case.entry.type != "B":
        whole(case, "Timber winter freeboard, with a reduced freeboard", "LW = min(LW, W)", "Reg. 45(7)")
    if not sheet.holds("LW <= WNA"):
        sheet.reading("The timber Winter North Atlantic line is kept from rising above LW.", clause="Reg. 45(3)")
    whole(case, "Timber Winter North Atlantic freeboard", "LWNA = max(WNA, LW)", "Reg. 45(3)")
    lines |= {name: sheet[name] for name in ("LW", "LWNA") if full_grid or sheet[name] > sheet["LS"]}
    fresh_water_allowance(case, "Timber fresh water allowance", "LFWA", "dt", "timber summer")
    lines["LF"] = whole(case, "Timber fresh water freeboard", "LF = LS - LFWA", "Reg. 45(5)")
    if full_grid:
        lines["LTF"] = whole(case, "Timber tropical fresh water freeboard", "LTF = LT - LFWA", "Reg. 6(4)")
    if sheet["LS"] > sheet["S"]:
        sheet.warn("load_line.timber", "gives less draught than her ordinary summer freeboard; consider leaving it out")
    return lines


def _minimum(case: Case, minimum: Minimum) -> float:
    sheet, unit = case.sheet, case.measure.short
    full_deduction(case)
    percentage(case, "Timber percentage of deduction", "timber", "Pt", "Reg. 45(1)")
    tabular, why = ("F0", "") if case.entry.type == "B" else ("FB", "from the ordinary type B freeboard")
    source = f"Ft = ({tabular} + fH + f29) * kb + f31 - De * Pt / 100 + f38"
    sheet.step("Geometric timber freeboard", source, clause="Reg. 45(1)", unit=unit, because=why)
    barge_reduction(case, "Ft")
    if "Bow height" in minimum.parts or "Reserve buoyancy" in minimum.parts:
        sheet.reading(
            "Reg. 39 is met at the ordinary summer waterline, and adds nothing to the timber freeboard.",
            clause="Reg. 45(1); LL43",
        )
    lost = " + fW + fM" if sheet["fW"] or sheet["fM"] else ""
    source = f"Fsummer = max(Ft{lost}, Ffloor){' + fS' * ('Sailing ship' in minimum.parts)} + f32"
    return sheet.step("Minimum timber summer freeboard", source, clause="Reg. 45(1); Reg. 40(2)", unit=unit)


def _check_construction(case: Case, superstructures: list[Credited]) -> None:
    sheet, measure, unit, clause = case.sheet, case.measure, case.measure.long, "Reg. 43"
    sheet.section("Superstructures of a timber ship")

    def at_end(*kinds: str) -> Credited | None:
        return next(
            (each for each in superstructures if each.given.kind in kinds and not each.given.superimposed), None
        )

    def height(each: Credited | None) -> float:
        return measure.of_metres(each.given.height) if each else 0.0

    forecastle = at_end("forecastle", "full")
    sheet.at_least(
        "Forecastle length",
        0.07 * sheet["L"],
        min(forecastle.mean, forecastle.effective) if forecastle else 0,
        clause=clause,
        unit=unit,
    )
    sheet.at_least("Forecastle height", sheet["hs"], height(forecastle), clause=clause, unit=unit)
    if small := sheet.holds(f"L < {measure.small_ship}"):
        aft = at_end("poop", "full") or at_end("raised_quarterdeck")
        house = aft.given.deckhouse_height if aft and aft.given.kind == "raised_quarterdeck" else None
        item = "Raised quarterdeck and deckhouse height" if house else "Poop height"
        total = height(aft) + measure.of_metres(house or 0)
        sheet.at_least(item, sheet["hs"], total, clause=clause, unit=unit, because=small)
