"""The correction for sheer (Reg. 38)."""

from dataclasses import dataclass

from generator.rules.icll.case import Case, Item
from generator.rules.icll.freeboard.reg38_sheer_credit import sheer_credit, tier_on_full_superstructure
from generator.rules.icll.freeboard.structures import Credited, Superstructures
from generator.rules.shared.arrangement import ordinates, overlap
from generator.sheet import Condition, Reason, Symbol
from generator.vessel.hull import SheerHalf

_TITLE = "Sheer correction"


@dataclass(frozen=True)
class Half:
    end: str
    item: Item
    given: SheerHalf | None
    y0: Symbol
    y1: Symbol
    y2: Symbol
    Ystd: Symbol


@dataclass(frozen=True)
class SheerCorrection:
    f38: Symbol
    forward: Half


def sheer_correction(case: Case, superstructures: Superstructures) -> SheerCorrection:
    sheet, measure, sheer = case.sheet, case.measure, case.vessel.sheer
    sheet.section("Sheer")
    aft = _half(case, "aft", case.item("after half", "sheer.aft", "a"), sheer.aft, measure.standard_aft_sheer)
    item = case.item("forward half", "sheer.forward", "f")
    forward = _half(case, "forward", item, sheer.forward, measure.standard_forward_sheer)
    Z = _excess_height_of_full_superstructure(case, superstructures)
    actual_aft = _actual_sheer(case, superstructures, aft, Z, ("poop", "raised_quarterdeck"))
    actual_forward = _actual_sheer(case, superstructures, forward, Z, ("forecastle",))
    δ = _deficiency(case, aft.Ystd, actual_aft, forward.Ystd, actual_forward)
    clause = case.cite("Reg. 38(13)", revised="Reg. 38(14)")
    kl = sheet.step("Length factor", "kl = 0.75 - S1 / (2 * L)", superstructures.S1, case.L, clause=clause)
    if deficient := sheet.holds("δ >= 0", δ):
        clause = case.cite("Reg. 38(14)", revised="Reg. 38(15)")
        return SheerCorrection(sheet.step(_TITLE, "f38 = δ * kl", δ, kl, clause=clause, because=deficient), forward)
    return SheerCorrection(_excess_deduction(case, superstructures.credited, δ, kl, deficient), forward)


def _half(case: Case, end: str, item: Item, given: SheerHalf | None, standard: str) -> Half:
    at_end, sixth, third = ordinates(given)
    y = item.short("y0", at_end, "perpendicular"), item.short("y1", sixth, "sixth"), item.short("y2", third, "third")
    Ystd = item.sheet.step(f"Standard sheer {end}", f"Ystd = {standard}", case.L, clause="Reg. 38(8)")
    return Half(end, item, given, *y, Ystd)


def _excess_height_of_full_superstructure(case: Case, superstructures: Superstructures) -> Symbol | None:
    full, hs = (
        next((structure for structure in superstructures.credited if structure.given.kind == "full"), None),
        superstructures.hs,
    )
    if full is None or not (high := case.sheet.holds("h >= hs", full.h, hs)):
        return None
    title, source = "Excess height of the full superstructure", f"Z = {case.measure.short_per_long} * (h - hs)"
    why = (high, "the sheer ordinates are those of its deck")
    return full.item.sheet.step(title, source, full.h, hs, clause="Reg. 38(5)", because=why)


def _actual_sheer(
    case: Case, superstructures: Superstructures, half: Half, Z: Symbol | None, kinds: tuple[str, ...]
) -> Symbol:
    sheet = half.item.sheet
    c = tier_on_full_superstructure(case, superstructures, kinds, Z) if case.revised and Z is not None else None
    if c is None:
        c = sheer_credit(case, superstructures, kinds)
    else:
        # The virtual parabola has the excess height in it.
        Z = None
    if half.given is None:
        sheet.default(half.item.field, "no sheer")
    area = "y0 + 3 * y1 + 3 * y2" if Z is None else "y0 + Z + 3 * (y1 + 0.444 * Z) + 3 * (y2 + 0.111 * Z)"
    source = f"Yact = ({area}) / 8" + (" + c" if c is not None and c.value else "")
    symbols = [each for each in (half.y0, half.y1, half.y2, Z, c) if each is not None]
    return sheet.step(f"Actual sheer {half.end}", source, *symbols, clause="Reg. 38(9)")


def _deficiency(case: Case, As: Symbol, Aa: Symbol, Fs: Symbol, Fa: Symbol) -> Symbol:
    """From the standard and actual sheer aft, and forward. An excess is negative."""
    sheet, terms = case.sheet, {"As": As, "Aa": Aa, "Fs": Fs, "Fa": Fa}
    aft_short, forward_short = sheet.holds("Aa < As", **terms), sheet.holds("Fa < Fs", **terms)
    source, clause = "(As - Aa + (Fs - Fa)) / 2", "Reg. 38(9)"
    why: Reason = ""
    if forward_short and not aft_short:
        source, clause, why = "(Fs - Fa) / 2", "Reg. 38(10)", "the excess aft earns nothing"
    elif aft_short and not forward_short:
        clause = "Reg. 38(11)"
        enough, little = sheet.holds("Aa >= 0.75 * As", **terms), sheet.holds("Aa <= 0.5 * As", **terms)
        if enough:
            why = (enough, "the excess forward counts in full")
        elif little:
            source, why = "(As - Aa) / 2", (little, "the excess forward earns nothing")
        else:
            title, share = "Share of the forward excess that counts", "ke = (Aa / As - 0.5) / 0.25"
            terms["ke"] = sheet.step(title, share, clause=clause, because=(enough, little), Aa=Aa, As=As)
            source = "(As - Aa + ke * (Fs - Fa)) / 2"
    why = (aft_short, forward_short, why)
    return sheet.step_over("Mean deficiency of sheer", f"δ = {source}", terms, clause=clause, because=why)


def _excess_deduction(case: Case, superstructures: list[Credited], δ: Symbol, kl: Symbol, excess: Condition) -> Symbol:
    sheet, measure, length = case.sheet, case.measure, case.length_m
    clause = case.cite("Reg. 38(15)", revised="Reg. 38(16)")
    zone = (0.4 * length, 0.6 * length)
    amidships = [
        superstructure
        for superstructure in superstructures
        if overlap(superstructure.cover, zone) and not superstructure.given.superimposed
    ]
    if not any(each.cover[0] <= length / 2 <= each.cover[1] for each in amidships):
        why = (excess, "no enclosed superstructure covers amidships")
        return sheet.nil(_TITLE, symbol="f38", clause=clause, because=why)
    products, terms = [], dict[str, Symbol]()
    for n, each in enumerate(amidships, 1):
        title, covered = f"{each.name}: length within 0.1 L of amidships", measure.of_metres(overlap(each.cover, zone))
        lmid = each.item.sheet.given(title, covered, symbol="lmid", clause=clause)
        terms |= {f"l{n}": lmid, f"h{n}": each.height.actual, f"hs{n}": each.height.standard}
        products.append(f"l{n} * h{n} / hs{n}" if each.height.ratio < 1 else f"l{n}")
    low = any(each.height.ratio < 1 for each in amidships)
    kc = sheet.step_over(
        "Cover amidships",
        f"kc = ({' + '.join(products)}) / (0.2 * L)",
        terms,
        case.L,
        clause=f"{clause}; LL31" if low and not case.revised else clause,
        because="a low superstructure counts in the ratio of its height to the standard" if low else "",
    )
    source = f"f38 = -min(-δ * kl * kc, {measure.greatest_sheer_deduction})"
    return sheet.step(_TITLE, source, δ, kl, kc, case.L, clause=clause, because=excess)
