"""The sheer and superstructure that count toward bow height (Reg. 39(2))."""

from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.freeboard.reg33_35_superstructures import is_superstructure
from generator.rules.icll.freeboard.reg34_mean_length import mean_length
from generator.rules.icll.freeboard.reg38_sheer import Half
from generator.rules.icll.freeboard.structures import Structure, Superstructures
from generator.sheet import Reason, Symbol
from generator.vessel.hull import MeasuredSheer
from generator.vessel.superstructure import Superstructure

_CLAUSE = "Reg. 39(2)"


def deck_at_bow(case: Case, superstructures: Superstructures, forward: Half) -> list[Symbol]:
    """The heights that stand one on another at the forward perpendicular, from the sheer upward."""
    sheet, tiers = case.sheet, _tiers_at_bow(case, superstructures)
    forecastle = tiers[0] if tiers and tiers[0].given.kind == "forecastle" else None
    low = _why_low(case, forecastle, superstructures.hs) if forecastle else None
    yb, sheer_counts = _sheer(case, forward, under_forecastle=forecastle is not None and not low)
    heights = [
        _low_forecastle(case, tier, yb, sheer_counts, low)
        if tier is forecastle and low
        else _tier(case, tier, bool(low))
        for tier in tiers
    ]
    if tiers and (plate := tiers[-1].given.deck_plate) is not None:
        title, tb = "Deck plate at the bow less the stringer plate", tiers[-1].item.short("tb", plate, "deck_plate")
        heights.append(sheet.step(title, "td = tb - t", tb, case.t, clause=f"Reg. 39(1); {MANUAL}"))
    elif tiers:
        sheet.default(f"{tiers[-1].item.field}.deck_plate", "as thick as the stringer plate")
    return [yb, *heights]


def _tiers_at_bow(case: Case, superstructures: Superstructures) -> list[Structure]:
    tiers = []
    at_bow = [each for each in superstructures.listed if each.given.kind in ("forecastle", "full")]
    for each in sorted(at_bow, key=lambda each: each.given.superimposed):
        title = "Height of the upper tier" if each.given.superimposed else "Height of the forecastle"
        lm = next((credited.mean for credited in superstructures.credited if credited.given is each.given), None)
        if lm is None and _accepted_unenclosed(case, each.given):
            lm = mean_length(case, each, superstructures.hs, "Unenclosed forecastle")
        if lm is None or not (long := case.sheet.holds("lm >= 0.07 * L", lm, case.L)):
            why = "it is not an enclosed superstructure" if lm is None else long
            each.item.sheet.nil(title, symbol="hb", clause=_CLAUSE, because=why)
            break
        tiers.append(each)
    return tiers


def _accepted_unenclosed(case: Case, each: Superstructure) -> bool:
    long_ship = case.sheet.holds(f"L > {case.measure.small_ship}", case.L)
    approval = case.evidence.approval(each.closing_appliances)
    if case.revised or not long_ship or not approval or not is_superstructure(case, each):
        return False
    text = "The unenclosed forecastle counts toward bow height, its closing appliances having been accepted."
    case.sheet.decision(text, approval, clause=_CLAUSE)
    return True


def _why_low(case: Case, forecastle: Structure, hs: Symbol) -> Reason | None:
    """None unless it is under half the standard height and under 0.15 L long."""
    high = case.sheet.holds("h >= hs / 2", forecastle.h, hs)
    long = case.sheet.holds("l >= 0.15 * L", forecastle.length, case.L)
    return None if high or long else (high, long)


def _sheer(case: Case, forward: Half, under_forecastle: bool) -> tuple[Symbol, bool]:
    """The sheer that counts, and whether it runs 0.15 L from the bow."""
    sheet, title, at_bow = case.sheet, "Sheer at the forward perpendicular", forward.y0.value
    why: Reason
    if forward.given and forward.given.length is not None:
        why = sheet.holds("ls >= 0.15 * L", forward.item.long("ls", forward.given.length, "length"), case.L)
        runs = bool(why)
    else:
        runs = forward.y1.value > 0
        why = "the sheer runs beyond L/6" if runs else "the sheer is not shown to run 0.15 L" if at_bow > 0 else ""
    if runs and not under_forecastle and isinstance(forward.given, MeasuredSheer) and forward.given.short_rise:
        sheet.reading(MeasuredSheer.READING, clause=_CLAUSE)
        at_bow = case.measure.of_mm(forward.given.sustained)
    if runs or at_bow <= 0:
        return sheet.given(title, at_bow, symbol="yb", clause=_CLAUSE, because=why), runs
    if under_forecastle:
        clause, why = case.cite("Reg. 39(2); LL38", revised="Reg. 39(4)"), "it raises a forecastle deck that counts"
        return sheet.given(title, at_bow, symbol="yb", clause=clause, because=why), runs
    return sheet.nil(title, symbol="yb", clause=_CLAUSE, because=why), runs


def _tier(case: Case, tier: Structure, on_low_forecastle: bool) -> Symbol:
    sheet, given = tier.item.sheet, tier.given
    level = given.kind == "full" or on_low_forecastle
    if level and given.height_at_perpendicular:
        text = "A full superstructure, or a tier on a low forecastle, counts at its least height."
        sheet.reading(text, clause=_CLAUSE)
    height = given.height if level else given.height_at_perpendicular or given.height
    name = "upper tier" if given.superimposed else "full superstructure" if given.kind == "full" else "forecastle"
    return sheet.given(f"Height of the {name}", case.measure.of_mm(1000 * height), symbol="hb", clause=_CLAUSE)


def _low_forecastle(case: Case, forecastle: Structure, yb: Symbol, sheer_counts: bool, why: Reason) -> Symbol:
    item, given, per = forecastle.item, forecastle.given, case.measure.short_per_long
    title, clause = "Height of the forecastle", case.cite("Reg. 39(2); LL38", revised="Reg. 39(4)")
    sheet, hp = item.sheet, forecastle.height_at_perpendicular()
    if not sheer_counts:
        key = "height_at_7_percent"
        height = sheet.or_default(given.height_at_7_percent, given.height, f"{item.field}.{key}", "its least height")
        hx, why = item.long("hx", height, key), (why, "a level line from its deck at 0.07 L")
        return sheet.step(title, f"hb = {per} * min(hx, hp)", hx, hp, clause=clause, because=why)
    key = "sheer_at_bulkhead"
    Zb = item.short("Zb", sheet.or_default(given.sheer_at_bulkhead, 0, f"{item.field}.{key}", "none"), key)
    parabola, source = "Parabola through the forecastle bulkhead", "hpar = Zb * (0.15 * L / (0.15 * L - l)) ** 2 - yb"
    hpar = sheet.step(parabola, source, Zb, case.L, forecastle.length, yb, clause=clause)
    sheet.reading(
        "Where the parabola gives less than the forecastle's least height, that height counts.", clause=clause
    )
    source = f"hb = min(max(hpar, {per} * h), {per} * hp)"
    return sheet.step(title, source, hpar, forecastle.h, hp, clause=clause, because=why)
