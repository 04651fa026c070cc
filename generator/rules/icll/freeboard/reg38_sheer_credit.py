"""Sheer credit for the height of a poop or forecastle (Reg. 38(7) and (12))."""

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited

_DOUBLED = "the credit s belongs to the mean of both halves, so 2 s goes to its own"


def sheer_credit(case: Case, superstructures: list[Credited], kinds: tuple[str, ...]) -> float:
    """What the superstructures at one end add to the sheer of that half."""
    at_end = [each for each in superstructures if each.given.kind in kinds]
    at_end = [each for each in at_end if each.given.kind == "forecastle" or not each.given.aft_end]
    lower = next((each for each in at_end if not each.given.superimposed), None)
    upper = next((each for each in at_end if each.given.superimposed), None)
    if lower and upper and case.sheet.holds("h >= hs", h=case.measure.of_metres(lower.given.height)):
        return _two_tiers(case, lower, upper)
    if lower:
        return _one_tier(case, lower)
    full = next((each for each in superstructures if each.given.kind == "full"), None)
    return _on_full_superstructure(case, full, upper) if upper and full else 0.0


def _let(case: Case, each: Credited) -> None:
    given, measure = each.given, case.measure
    # A sloping end falls below the height that earns the credit.
    level = min(each.mean, measure.of_metres(each.extent[1] - each.extent[0])) if given.sloping_ends else each.mean
    if given.sloping_ends:
        case.sheet.reading("Sheer credit runs over the length clear of a sloping end.", clause="Reg. 38(12); LL37")
    hp = measure.of_metres(given.height_at_perpendicular or given.height)
    case.sheet.let(S=level, h=measure.of_metres(given.height), hp=hp)


def _credit(case: Case, each: Credited, clause: str) -> float:
    title, source = f"{each.name}: sheer credit", "2 * y * min(S, 0.5 * L) / (3 * L)"
    return case.sheet.step(title, source, clause=clause, unit=case.measure.short, because=_DOUBLED)


def _one_tier(case: Case, each: Credited) -> float:
    sheet, measure = case.sheet, case.measure
    _let(case, each)
    title, high = f"{each.name}: excess height", sheet.holds("h >= hs")
    if high:
        source, clause = "hp - hs", "Reg. 38(12)"
    elif each.given.kind == "raised_quarterdeck":
        clause = case.cite("Reg. 38(12); LL30", revised="Reg. 38(13)")
        return sheet.nil(f"{each.name}: sheer credit", clause=clause, unit=measure.short, because=high)
    else:
        source, clause = "hp - h", case.cite("Reg. 38(12); LL16", revised="Reg. 38(13)")
    source = f"y = {measure.short_per_long} * ({source})"
    why = (high, "hp is its height at the perpendicular")
    if not sheet.step(title, source, clause=clause, unit=measure.short, because=why):
        return 0.0
    if sheet["hp"] > sheet["h"]:
        sheet.reading(
            "A deck that is higher at the perpendicular is taken to rise no later than the parabola of its sheer "
            "credit. If it does not, leave out `height_at_perpendicular`.",
            clause="Reg. 38(12)",
        )
    return _credit(case, each, "Reg. 38(12)")


def _on_full_superstructure(case: Case, full: Credited, upper: Credited) -> float:
    sheet, measure, clause = case.sheet, case.measure, "Reg. 38(12); LL29"
    if not (high := sheet.holds("h0 >= hs", h0=measure.of_metres(full.given.height))):
        return sheet.nil(f"{upper.name}: sheer credit", clause=clause, unit=measure.short, because=high)
    _let(case, upper)
    why = "its whole height, as in the Ro/Ro of the USCG manual"
    source = f"y = {measure.short_per_long} * hp"
    sheet.step(f"{upper.name}: excess height", source, clause=clause, unit=measure.short, because=why)
    return _credit(case, upper, clause)


def _two_tiers(case: Case, lower: Credited, upper: Credited) -> float:
    sheet, unit, per, clause = case.sheet, case.measure.short, case.measure.short_per_long, "Reg. 38(12); LL29"
    _let(case, lower)
    sheet.let(l1=min(sheet["S"], sheet["L"] / 2), hp1=sheet["hp"])
    sheet.step(f"{lower.name}: excess height", f"Z1 = {per} * (h - hs)", clause=clause, unit=unit)
    _let(case, upper)
    sheet.let(lu=min(sheet["S"], sheet["l1"]))
    sheet.step(f"{upper.name}: excess height", f"Zt = {per} * (hp1 + hp - hs)", clause=clause, unit=unit)
    stepped = sheet.holds("lu < l1")
    source = "Zv = min(Zt, Z1 * (l1 / (l1 - lu)) ** 2)" if stepped else "Zv = Zt"
    why = (stepped, "l1 and lu are the lengths of the tiers, 0.5 L at most")
    sheet.step(f"{lower.name}: end of the virtual parabola", source, clause=clause, unit=unit, because=why)
    source = "2 * (Zv * l1 + (Zt - Zv) * lu) / (3 * L)"
    return sheet.step(f"{lower.name}: sheer credit", source, clause=clause, unit=unit, because=_DOUBLED)
