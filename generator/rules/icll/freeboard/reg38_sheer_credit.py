"""Sheer credit for the height of a poop or forecastle (Reg. 38(7) and (12))."""

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.structures import Credited, Superstructures
from generator.sheet import Symbol

_DOUBLED = "twice the rule's credit, because it is added to one half and the two halves are then averaged"
_TIERED = "Reg. 38(12); LL29"


def sheer_credit(case: Case, superstructures: Superstructures, kinds: tuple[str, ...]) -> Symbol | None:
    """What the superstructures at one end add to the sheer of that half, if anything."""
    hs, at_end = (
        superstructures.hs,
        [structure for structure in superstructures.credited if structure.given.kind in kinds],
    )
    at_end = [structure for structure in at_end if structure.given.kind == "forecastle" or not structure.given.aft_end]
    lower = next((structure for structure in at_end if not structure.given.superimposed), None)
    upper = next((structure for structure in at_end if structure.given.superimposed), None)
    if lower and upper and case.sheet.holds("h >= hs", lower.h, hs):
        return _two_tiers(case, lower, upper, hs)
    if lower:
        return _one_tier(case, lower, hs)
    full = next((structure for structure in superstructures.credited if structure.given.kind == "full"), None)
    return _on_full_superstructure(case, full, upper, hs) if upper and full else None


def tier_on_full_superstructure(
    case: Case, superstructures: Superstructures, kinds: tuple[str, ...], Z: Symbol
) -> Symbol | None:
    """From 2005, the credit for a tier and the full superstructure's excess height Z together (figure 38.1)."""
    tiers = (
        structure
        for structure in superstructures.credited
        if structure.given.kind in kinds and structure.given.superimposed
    )
    if (upper := next(tiers, None)) is None:
        return None
    sheet, name, L, clause = upper.item.sheet, upper.name, case.L, "Reg. 38(5)"
    lt = sheet.step(
        f"{name}: length for sheer credit", "lt = min(lv, L / 2)", L, clause=clause, lv=_level_length(upper)
    )
    source = f"Zt = Z + {case.measure.short_per_long} * hp"
    Zt = sheet.step(f"{name}: excess height", source, Z, upper.height_at_perpendicular(), clause=clause)
    stepped = sheet.holds("lt < L / 2", lt, L)
    source = "Zv = min(Zt, Z * (0.5 * L / (0.5 * L - lt)) ** 2)" if stepped else "Zv = Zt"
    Zv = sheet.step(f"{name}: end of the virtual parabola", source, Zt, Z, lt, L, clause=clause, because=stepped)
    source = "c = 2 * (Zv * 0.5 * L + (Zt - Zv) * lt) / (3 * L)"
    return sheet.step(f"{name}: sheer credit", source, Zv, Zt, lt, L, clause=clause, because=_DOUBLED)


def _level_length(each: Credited) -> Symbol:
    """A sloping end falls below the height that earns the credit."""
    if not each.given.sloping_ends:
        return each.mean
    sheet, title, clause = each.item.sheet, f"{each.name}: length clear of the slope", "Reg. 38(12); LL37"
    sheet.reading("Sheer credit runs over the length clear of a sloping end.", clause=clause)
    return sheet.step(title, "lv = min(lm, l)", each.mean, each.length, clause=clause)


def _credit(case: Case, each: Credited, ye: Symbol, level: Symbol, clause: str) -> Symbol:
    title, source = f"{each.name}: sheer credit", "c = 2 * ye * min(lv, 0.5 * L) / (3 * L)"
    return each.item.sheet.step(title, source, ye, case.L, clause=clause, because=_DOUBLED, lv=level)


def _one_tier(case: Case, each: Credited, hs: Symbol) -> Symbol | None:
    sheet, level, h, hp = each.item.sheet, _level_length(each), each.h, each.height_at_perpendicular()
    if high := sheet.holds("h >= hs", h, hs):
        source, clause = "hp - hs", "Reg. 38(12)"
    elif each.given.kind == "raised_quarterdeck":
        clause = case.cite("Reg. 38(12); LL30", revised="Reg. 38(13)")
        return sheet.nil(f"{each.name}: sheer credit", symbol="c", clause=clause, because=high)
    else:
        source, clause = "hp - h", case.cite("Reg. 38(12); LL16", revised="Reg. 38(13)")
    source = f"ye = {case.measure.short_per_long} * ({source})"
    ye = sheet.step(f"{each.name}: excess height", source, hp, h, hs, clause=clause, because=high)
    if not ye.value:
        return None
    if hp.value > h.value:
        sheet.reading(
            "A deck that is higher at the perpendicular is taken to rise no later than the parabola of its sheer "
            "credit. If it does not, leave out `height_at_perpendicular`.",
            clause="Reg. 38(12)",
        )
    return _credit(case, each, ye, level, "Reg. 38(12)")


def _on_full_superstructure(case: Case, full: Credited, upper: Credited, hs: Symbol) -> Symbol:
    sheet = upper.item.sheet
    if not (high := sheet.holds("h >= hs", full.h, hs)):
        return sheet.nil(f"{upper.name}: sheer credit", symbol="c", clause=_TIERED, because=high)
    level, hp = _level_length(upper), upper.height_at_perpendicular()
    why = "its whole height counts, as in the USCG manual's worked example of a Ro/Ro"
    source = f"ye = {case.measure.short_per_long} * hp"
    ye = sheet.step(f"{upper.name}: excess height", source, hp, clause=_TIERED, because=why)
    return _credit(case, upper, ye, level, _TIERED)


def _two_tiers(case: Case, lower: Credited, upper: Credited, hs: Symbol) -> Symbol:
    below, above, L, per = lower.item.sheet, upper.item.sheet, case.L, case.measure.short_per_long
    title = f"{lower.name}: length for sheer credit"
    lt = below.step(title, "lt = min(lv, L / 2)", L, clause=_TIERED, lv=_level_length(lower))
    Z = below.step(f"{lower.name}: excess height", f"Z = {per} * (h - hs)", lower.h, hs, clause=_TIERED)
    title = f"{upper.name}: length for sheer credit"
    lu = above.step(title, "lt = min(lv, lt)", lt, clause=_TIERED, lv=_level_length(upper))
    hp, hpu = lower.height_at_perpendicular(), upper.height_at_perpendicular()
    Zt = above.step(f"{upper.name}: excess height", f"Zt = {per} * (hp + hpu - hs)", hp, hs, clause=_TIERED, hpu=hpu)
    stepped = below.holds("lu < lt", lt, lu=lu)
    source = "Zv = min(Zt, Z * (lt / (lt - lu)) ** 2)" if stepped else "Zv = Zt"
    title = f"{lower.name}: end of the virtual parabola"
    Zv = below.step(title, source, Zt, Z, lt, clause=_TIERED, because=stepped, lu=lu)
    source = "c = 2 * (Zv * lt + (Zt - Zv) * lu) / (3 * L)"
    return below.step(f"{lower.name}: sheer credit", source, Zv, Zt, lt, L, clause=_TIERED, because=_DOUBLED, lu=lu)
