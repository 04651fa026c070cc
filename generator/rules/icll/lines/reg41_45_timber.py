"""Timber freeboards (Regs. 41 to 45)."""

from dataclasses import dataclass, replace

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.geometric import barge_reduction
from generator.rules.icll.freeboard.reg37_deduction import full_deduction, percentage
from generator.rules.icll.freeboard.reg40_minimum import TabularMinimum
from generator.rules.icll.freeboard.structures import Credited
from generator.rules.icll.freeboard.terms import added
from generator.rules.icll.lines.reg40_seasonal import Seasonal, fresh_water_allowance, tropical, whole, winter
from generator.rules.icll.lines.reg40_summer import Summer, SummerLimit, assign_summer
from generator.sheet import Sheet, Status, Symbol


@dataclass(frozen=True)
class Timber:
    summer: Summer
    lines: list[Symbol]
    FWA: Symbol


def timber_lines(case: Case, minimum: TabularMinimum, ordinary: Seasonal, limit: SummerLimit | None) -> Timber | None:
    """Her timber lines, or None if none can be assigned."""
    sheet, Dline, superstructures = case.sheet, minimum.deck_line.Dline, minimum.geometric.superstructures
    first = len(sheet.checks)
    _check_construction(case, superstructures.credited, superstructures.hs)
    if any(check.status is Status.FAIL for check in sheet.checks[first:]):
        sheet.reading("No timber freeboards are assigned, as she lacks the superstructures for them.", clause="Reg. 42")
        return None
    sheet.section("Timber freeboards")
    part = sheet.part("with timber deck cargo", "t")
    summer = assign_summer(case, "LS", _minimum(case, part, minimum), limit, Dline)
    LS, LT, LTF = summer.assigned, None, None
    if case.entry.type != "B" and LS.value > max(ordinary.S.value, ordinary.W.value):
        sheet.warn("load_line.timber", "would put LS below her reduced winter line, so is not assigned; leave it out")
        return None
    full_grid = not summer.increased or case.entry.grid == "full"
    d = part.step("Moulded timber summer draught", "d = Dline - LS", Dline, LS, clause="Reg. 45(2)", places=1)
    if full_grid:
        LT = tropical(
            case, minimum, "Timber tropical freeboard", "LT", "LS - round(d / 48)", LS, d, clause="Reg. 45(4)"
        )
    winters = _winter_lines(case, LS if full_grid else summer.minimum, Dline, ordinary)
    FWA = fresh_water_allowance(replace(case, sheet=part), "Timber fresh water allowance", d, "timber summer")
    LF = whole(sheet, "Timber fresh water freeboard", "LF = LS - FWA", LS, FWA, clause="Reg. 45(5)")
    if LT is not None:
        LTF = whole(sheet, "Timber tropical fresh water freeboard", "LTF = LT - FWA", LT, FWA, clause="Reg. 6(4)")
    if LS.value > ordinary.S.value:
        sheet.warn("load_line.timber", "gives less draught than her ordinary summer freeboard; consider leaving it out")
    below = [winter for winter in winters if full_grid or winter.value > LS.value]
    return Timber(summer, [each for each in (LS, LT, *below, LF, LTF) if each is not None], FWA)


def _minimum(case: Case, part: Sheet, minimum: TabularMinimum) -> Symbol:
    geometric, tabular = minimum.geometric, minimum.geometric.tabular
    full = geometric.deduction.full or full_deduction(case, geometric.E)
    e = full.e
    if geometric.trunks:
        text = "The timber percentages are tabulated for superstructures, so a trunk adds nothing to their length."
        part.reading(text, clause="Reg. 45(1)")
        title, E1 = "Effective length ratio without trunks", geometric.superstructures.E1
        e = part.step(title, "e = E1 / L", E1, case.L, clause="Reg. 45(1)")
    P = percentage(part, "Timber percentage of deduction", "timber", e, "P", "Reg. 45(1)")
    Fg = part.step(
        "Geometric timber freeboard",
        "Fg = (F0 + fH + f29) * kb + f31 - De * P / 100 + f38",
        *(tabular.fH, tabular.f29, geometric.kb, geometric.f31, full.De, P, geometric.sheer.f38),
        clause="Reg. 45(1)",
        because="" if case.entry.type == "B" else "from the ordinary type B freeboard",
        F0=tabular.unreduced,
    )
    terms = [barge_reduction(replace(case, sheet=part), Fg), *minimum.lost.corrections]
    if minimum.raised_for_bow:
        part.reading(
            "Reg. 39 is met at the ordinary summer waterline, and adds nothing to the timber freeboard.",
            clause="Reg. 45(1); LL43",
        )
    after = [minimum.f32] if minimum.fS is None else [minimum.fS, minimum.f32]
    title, source = "Minimum timber summer freeboard", f"Fsummer = max({added(*terms)}, Ffloor) + {added(*after)}"
    return part.step(title, source, *terms, minimum.Ffloor, *after, clause="Reg. 45(1); Reg. 40(2)")


def _winter_lines(case: Case, LS: Symbol, Dline: Symbol, ordinary: Seasonal) -> tuple[Symbol, Symbol]:
    sheet, title, limited = case.sheet, "Timber winter freeboard", case.revised and case.entry.type != "B"
    source = "aw = round((Dline - LS) / 36)"
    aw = sheet.step("Timber winter allowance", source, Dline, clause="Reg. 45(2)", places=0, LS=LS)
    LW = winter(sheet, title, "LW0" if limited else "LW", LS, aw, "Reg. 45(2)")
    if limited:
        LW = whole(sheet, f"{title}, with a reduced freeboard", "LW = min(LW0, W)", LW, ordinary.W, clause="Reg. 45(7)")
    WNA = ordinary.W if ordinary.WNA is None else ordinary.WNA
    if LW.value > WNA.value:
        sheet.reading("The timber Winter North Atlantic line is kept from rising above LW.", clause="Reg. 45(3)")
    title = "Timber Winter North Atlantic freeboard"
    return LW, sheet.step(title, "LWNA = max(WNA, LW)", LW, clause="Reg. 45(3)", places=0, WNA=WNA)


def _check_construction(case: Case, superstructures: list[Credited], hs: Symbol) -> None:
    sheet, measure, unit, clause = case.sheet, case.measure, case.measure.long, "Reg. 43"
    sheet.section("Superstructures of a timber ship")

    def at_end(*kinds: str) -> Credited | None:
        return next(
            (
                superstructure
                for superstructure in superstructures
                if superstructure.given.kind in kinds and not superstructure.given.superimposed
            ),
            None,
        )

    def height(each: Credited | None) -> float:
        return measure.of_metres(each.given.height) if each else 0.0

    forecastle = at_end("forecastle", "full")
    sheet.at_least(
        "Forecastle length",
        0.07 * case.L.value,
        min(forecastle.mean.value, forecastle.effective.value) if forecastle else 0,
        clause=clause,
        unit=unit,
    )
    sheet.at_least("Forecastle height", hs.value, height(forecastle), clause=clause, unit=unit)
    if small := sheet.holds(f"L < {measure.small_ship}", case.L):
        aft = at_end("poop", "full") or at_end("raised_quarterdeck")
        house = aft.given.deckhouse_height if aft and aft.given.kind == "raised_quarterdeck" else None
        item = "Raised quarterdeck and deckhouse height" if house else "Poop height"
        total = height(aft) + measure.of_metres(house or 0)
        sheet.at_least(item, hs.value, total, clause=clause, unit=unit, because=small)
