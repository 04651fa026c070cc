"""The correction for depth (Reg. 31)."""

from generator.rules.arrangement import Extent, covers, overlap
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited
from generator.rules.icll.freeboard.reg36_trunks import CreditedTrunk


def depth_correction(case: Case, superstructures: list[Credited], trunks: list[CreditedTrunk]) -> float:
    """Leaves f31 on the sheet."""
    sheet, measure, title = case.sheet, case.measure, "Depth correction"
    if short := sheet.holds(f"L < {measure.full_depth_rate_from}"):
        sheet.step("Rate of correction", f"R = {measure.depth_rate}", clause="Reg. 31(1)", because=short, places=3)
    else:
        sheet.given(
            "Rate of correction", measure.full_depth_rate, symbol="R", clause="Reg. 31(1)", because=short, places=3
        )
    if deep := sheet.holds("Df >= L / 15"):
        return sheet.step(title, "f31 = (Df - L / 15) * R", clause="Reg. 31(1)", unit=measure.short, because=deep)
    length = case.length_m
    tiers = [(each.cover, each.height_ratio) for each in superstructures if not each.given.superimposed]
    with_trunks = tiers + [(trunk.extent, trunk.height_ratio) for trunk in trunks]
    ratio, cover = max(
        (_least_height(tiers, (0.2 * length, 0.8 * length)), "enclosed superstructure covers 0.6 L amidships"),
        (_least_height(with_trunks, (0, length)), "enclosed superstructures and trunks run from end to end"),
        key=lambda found: found[0],
    )
    if not ratio:
        why = (deep, "no enclosed superstructure covers 0.6 L amidships, and no trunk completes the length")
        return sheet.nil(title, symbol="f31", clause="Reg. 31(2)", unit=measure.short, because=why)
    source, clause = "f31 = (Df - L / 15) * R", "Reg. 31(2)"
    if ratio < 1:
        source, clause = f"{source} * kh", case.cite("Reg. 31(3); LL24", revised="Reg. 31(3)")
        cover += "; kh is the least ratio of height to standard among them"
    return sheet.step(title, source, clause=clause, unit=measure.short, because=(deep, cover), kh=ratio)


def _least_height(structures: list[tuple[Extent, float]], span: Extent) -> float:
    """The least ratio of height to standard over the span; 0 if there is a gap."""
    if not covers((extent for extent, _ in structures), span):
        return 0.0
    return min(ratio for extent, ratio in structures if round(overlap(extent, span), 6))
