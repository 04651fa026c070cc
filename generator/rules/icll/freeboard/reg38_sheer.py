"""The correction for sheer (Reg. 38)."""

from generator.rules.arrangement import ordinates, overlap
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited
from generator.rules.icll.freeboard.reg38_sheer_credit import sheer_credit


def sheer_correction(case: Case, superstructures: list[Credited]) -> float:
    """Leaves f38 on the sheet."""
    sheet, measure, title = case.sheet, case.measure, "Sheer correction"
    sheet.section("Sheer")
    sheet.step("Standard sheer aft", f"As = {measure.standard_aft_sheer}", clause="Reg. 38(8)", unit=measure.short)
    source = f"Fs = {measure.standard_forward_sheer}"
    sheet.step("Standard sheer forward", source, clause="Reg. 38(8)", unit=measure.short)
    raised = _excess_height_of_full_superstructure(case, superstructures)
    _actual_sheer(case, "aft", "Aa", raised, sheer_credit(case, superstructures, ("poop", "raised_quarterdeck")))
    _actual_sheer(case, "forward", "Fa", raised, sheer_credit(case, superstructures, ("forecastle",)))
    _deficiency(case)
    sheet.step("Length factor", "kl = 0.75 - S1 / (2 * L)", clause=case.cite("Reg. 38(13)", revised="Reg. 38(14)"))
    if deficient := sheet.holds("δ >= 0"):
        clause = case.cite("Reg. 38(14)", revised="Reg. 38(15)")
        return sheet.step(title, "f38 = δ * kl", clause=clause, unit=measure.short, because=deficient)
    return _excess_deduction(case, superstructures, title, str(deficient))


def _excess_height_of_full_superstructure(case: Case, superstructures: list[Credited]) -> bool:
    sheet, measure = case.sheet, case.measure
    full = next((each.given for each in superstructures if each.given.kind == "full"), None)
    if full is None or not (high := sheet.holds("h >= hs", h=measure.of_metres(full.height))):
        return False
    sheet.step(
        "Excess height of the full superstructure",
        f"Z = {measure.short_per_long} * (h - hs)",
        clause="Reg. 38(5)",
        unit=measure.short,
        because=(high, "the sheer ordinates are those of its deck"),
        h=measure.of_metres(full.height),
    )
    return True


def _actual_sheer(case: Case, end: str, symbol: str, raised: bool, credit: float) -> None:
    sheet, measure, half = case.sheet, case.measure, getattr(case.vessel.sheer, end)
    if half is None:
        sheet.default(f"sheer.{end}", "no sheer")
    y0, y1, y2 = map(measure.of_mm, ordinates(half))
    area = "y0 + Z + 3 * (y1 + 0.444 * Z) + 3 * (y2 + 0.111 * Z)" if raised else "y0 + 3 * y1 + 3 * y2"
    source = f"{symbol} = ({area}) / 8" + (" + c" if credit else "")
    why = "y0 is at the perpendicular, y1 and y2 at L/6 and L/3" + ("; c is the sheer credit" if credit else "")
    sheet.let(y0=y0, y1=y1, y2=y2, c=credit)
    sheet.step(f"Actual sheer {end}", source, clause="Reg. 38(9)", unit=measure.short, because=why)


def _deficiency(case: Case) -> None:
    """Leaves δ, the mean deficiency, on the sheet. An excess is negative."""
    sheet, title, unit = case.sheet, "Mean deficiency of sheer", case.measure.short
    aft_short, forward_short = sheet.holds("Aa < As"), sheet.holds("Fa < Fs")
    both, clause = (aft_short, forward_short), "Reg. 38(9)"
    source, why = "(As - Aa + (Fs - Fa)) / 2", ""
    if forward_short and not aft_short:
        source, clause, why = "(Fs - Fa) / 2", "Reg. 38(10)", "the excess aft earns nothing"
    elif aft_short and not forward_short:
        clause = "Reg. 38(11)"
        enough, little = sheet.holds("Aa >= 0.75 * As"), sheet.holds("Aa <= 0.5 * As")
        if enough:
            why = f"{enough}, so the excess forward counts in full"
        elif little:
            source, why = "(As - Aa) / 2", f"{little}, so the excess forward earns nothing"
        else:
            share = "Share of the forward excess that counts"
            sheet.step(share, "ke = (Aa / As - 0.5) / 0.25", clause=clause, because=(enough, little))
            source = "(As - Aa + ke * (Fs - Fa)) / 2"
    sheet.step(title, f"δ = {source}", clause=clause, unit=unit, because=(*both, why))


def _excess_deduction(case: Case, superstructures: list[Credited], title: str, excess: str) -> float:
    sheet, measure, length = case.sheet, case.measure, case.length_m
    clause = case.cite("Reg. 38(15)", revised="Reg. 38(16)")
    zone = (0.4 * length, 0.6 * length)
    amidships = [each for each in superstructures if overlap(each.cover, zone) and not each.given.superimposed]
    if not any(each.cover[0] <= length / 2 <= each.cover[1] for each in amidships):
        why = (excess, "no enclosed superstructure covers amidships")
        return sheet.nil(title, symbol="f38", clause=clause, unit=measure.short, because=why)
    terms = []
    for n, each in enumerate(amidships, 1):
        sheet.let(**{f"l{n}": measure.of_metres(overlap(each.cover, zone)), f"kh{n}": each.height_ratio})
        terms.append(f"l{n} * kh{n}" if each.height_ratio < 1 else f"l{n}")
    low = any(each.height_ratio < 1 for each in amidships)
    sheet.step(
        "Cover amidships",
        f"kc = ({' + '.join(terms)}) / (0.2 * L)",
        clause=f"{clause}; LL31" if low and not case.revised else clause,
        because="lengths within 0.1 L of amidships" + (", each by its ratio of height to standard" if low else ""),
    )
    source = f"f38 = -min(-δ * kl * kc, {measure.greatest_sheer_deduction})"
    return sheet.step(title, source, clause=clause, unit=measure.short, because=excess)
