"""The correction for depth (Reg. 31)."""

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg36_trunks import CreditedTrunk
from generator.rules.icll.freeboard.structures import Credited, Height
from generator.rules.shared.arrangement import Extent, covers, overlap
from generator.sheet import Symbol


def depth_rate(case: Case) -> Symbol:
    sheet, measure, title = case.sheet, case.measure, "Rate of correction"
    if short := sheet.holds(f"L < {measure.full_depth_rate_from}", case.L):
        return sheet.step(title, f"R = {measure.depth_rate}", case.L, clause="Reg. 31(1)", because=short, places=3)
    return sheet.given(title, measure.full_depth_rate, symbol="R", clause="Reg. 31(1)", because=short, places=3)


def depth_correction(
    case: Case, Df: Symbol, R: Symbol, superstructures: list[Credited], trunks: list[CreditedTrunk]
) -> Symbol:
    sheet, L, length = case.sheet, case.L, case.length_m
    title, source = "Depth correction", "f31 = (Df - L / 15) * R"
    if deep := sheet.holds("Df >= L / 15", Df, L):
        return sheet.step(title, source, Df, L, R, clause="Reg. 31(1)", because=deep)
    tiers = [
        (superstructure.cover, superstructure.height)
        for superstructure in superstructures
        if not superstructure.given.superimposed
    ]
    with_trunks = tiers + [(trunk.extent, trunk.height) for trunk in trunks]
    lowest, cover = max(
        (_lowest(tiers, (0.2 * length, 0.8 * length)), "enclosed superstructure covers 0.6 L amidships"),
        (_lowest(with_trunks, (0, length)), "enclosed superstructures and trunks run from end to end"),
        key=lambda found: found[0].ratio if found[0] else 0,
    )
    if lowest is None or not lowest.ratio:
        why = (deep, "no enclosed superstructure covers 0.6 L amidships, and no trunk completes the length")
        return sheet.nil(title, symbol="f31", clause="Reg. 31(2)", because=why)
    if lowest.ratio == 1:
        return sheet.step(title, source, Df, L, R, clause="Reg. 31(2)", because=(deep, cover))
    clause = case.cite("Reg. 31(3); LL24", revised="Reg. 31(3)")
    why = (deep, f"{cover}; the lowest against its standard height sets the reduction")
    source, h, hs = f"{source} * h / hs", lowest.actual, lowest.standard
    return sheet.step(title, source, Df, L, R, clause=clause, because=why, h=h, hs=hs)


def _lowest(structures: list[tuple[Extent, Height]], span: Extent) -> Height | None:
    """The least height against its standard over the span; None if there is a gap."""
    if not covers((extent for extent, _ in structures), span):
        return None
    heights = (height for extent, height in structures if round(overlap(extent, span), 6))
    return min(heights, key=lambda height: height.ratio)
