"""Effective lengths of superstructures (Regs. 33 and 35)."""

from generator.faults import refuse
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.freeboard.reg34_mean_length import features, mean_length
from generator.rules.icll.freeboard.structures import Credited, Height, Structure, Superstructures, tier_beneath, total
from generator.rules.shared.arrangement import Extent, deck_sheer, extent_of, length_of, name_of, overlap
from generator.sheet import Symbol
from generator.vessel.superstructure import SetIn, Superstructure


def credited_superstructures(case: Case, listed: list[Structure]) -> Superstructures:
    sheet, measure = case.sheet, case.measure
    sheet.section("Superstructures and trunks")
    hs = sheet.lookup("Standard height", measure.standard_height, case.L, symbol="hs", clause="Reg. 33")
    hq = None
    if any(each.given.kind == "raised_quarterdeck" or each.given.as_raised_quarterdeck for each in listed):
        title = "Standard height of a raised quarterdeck"
        hq = sheet.lookup(title, measure.quarterdeck_height, case.L, symbol="hq", clause="Reg. 33")
    credited = []
    for each in listed:
        if why_not := _why_no_credit(case, each, listed):
            each.item.sheet.nil(_title(each), symbol="le", clause="Reg. 35(5)", because=why_not)
        else:
            credited.append(_credit(case, each, tier_beneath(case, listed, each), hs, hq))
    if not listed:
        sheet.default("superstructures", "none")
    means, none = (
        [structure.mean for structure in credited if not structure.given.superimposed],
        "no enclosed superstructure",
    )
    S1 = total(case, "Total length of enclosed superstructures", "S1", means, "Reg. 34", none)
    effective = [structure.effective for structure in credited]
    E1 = total(case, "Total effective length of superstructures", "E1", effective, "Reg. 35", none)
    return Superstructures(listed, credited, hs, S1, E1)


def is_superstructure(case: Case, each: Superstructure) -> bool:
    """Whether its sides stand within 4 % of B of the shell. If they do not, it is a deckhouse."""
    if each.set_in is None:
        return True
    breadth = case.vessel.hull.breadth
    return round((each.set_in.ship_breadth or breadth) - each.set_in.breadth - 2 * 0.04 * breadth, 9) <= 0


def _title(each: Structure) -> str:
    return f"{each.name}: effective length"


def _why_no_credit(case: Case, structure: Structure, listed: list[Structure]) -> str:
    each, field = structure.given, structure.item.field
    if not case.sheet.or_default(each.enclosed, False, f"{field}.enclosed", "not enclosed"):
        return "not enclosed"
    if each.tonnage_opening:
        if not (hose_test := case.evidence.approval(each.tonnage_opening.hose_test)):
            return "its tonnage opening has no hose test on record, so it is not enclosed"
        text = f"The tonnage opening of the {name_of(each)} counts as weathertight, having been hose tested."
        case.sheet.decision(text, hose_test, clause=MANUAL)
    if each.set_in and each.set_in.ship_breadth is None:
        case.sheet.default(f"{field}.set_in.ship_breadth", "B")
    if not is_superstructure(case, each):
        case.sheet.warn(f"{field}.set_in", "is more than 4 % of B inboard, so this is a deckhouse and earns no credit")
        return "its sides are more than 4 % of B inboard (Reg. 3(10))"
    below = tier_beneath(case, listed, structure)
    if below and _why_no_credit(case, below, listed):
        return "the tier beneath earns no credit"
    return ""


def _credit(case: Case, each: Structure, below: Structure | None, hs: Symbol, hq: Symbol | None) -> Credited:
    """`hq` is None only where nothing is, or is taken as, a raised quarterdeck."""
    given, standard = each.given, hs
    mean = mean_length(case, each, hs, each.name)
    plan = _in_plan(case, each, mean)
    extent, cover = extent_of(given, case.length_m), _cover(case, given, case.metres(mean))
    if below:
        effective = _upper_tier(case, each, plan, below, hs)
    elif hq is not None and given.as_raised_quarterdeck:
        effective = _full_as_quarterdeck(case, each, plan, hs, hq)
    elif hq is not None and given.kind == "raised_quarterdeck" and _has_intact_front(case, each):
        effective, standard = _quarterdeck(case, each, plan, hq), hq
    else:
        effective = _by_height(case, each, plan, hs)
    height = Height(each.h, standard)
    return Credited(given, each.name, each.item, each.length, each.h, extent, cover, mean, effective, height)


def _cover(case: Case, each: Superstructure, mean_m: float) -> Extent:
    start, end = extent_of(each, case.length_m)
    lost = max(0.0, round(end - start - mean_m, 6))
    if lost and each.kind in ("bridge", "full"):
        text = "For cover of the deck, the length lost to recesses comes off both ends, as either may hold them."
        case.sheet.reading(text, clause="Reg. 34(1)")
    start += 0 if each.kind in ("poop", "raised_quarterdeck") else lost
    return start, max(start, end - (0 if each.kind == "forecastle" else lost))


def _has_intact_front(case: Case, each: Structure) -> bool:
    return case.sheet.or_default(each.given.intact_front, False, f"{each.item.field}.intact_front", "not intact")


def _breadths(case: Case, each: Structure, set_in: SetIn) -> tuple[Symbol, Symbol]:
    """Its own and the ship's, where it is set in."""
    Bs = each.item.long("Bs", set_in.ship_breadth, "set_in.ship_breadth") if set_in.ship_breadth else case.B
    return each.item.long("b", set_in.breadth, "set_in.breadth"), Bs


def _in_plan(case: Case, each: Structure, lm: Symbol) -> Symbol:
    """The length that is left after set-in sides and moonpools."""
    plan = lm
    if set_in := each.given.set_in:
        b, Bs = _breadths(case, each, set_in)
        li = each.item.long("li", set_in.length, "set_in.length") if set_in.length else lm
        source = "lb = lm - li + li * b / Bs" if li.value < lm.value else "lb = lm * b / Bs"
        title = f"{each.name}: corrected for breadth"
        plan = each.item.sheet.step(title, source, lm, b, clause="Reg. 35(2)", li=li, Bs=Bs)
    for item, pool in features(each, "moonpool", "moonpools", each.given.moonpools):
        A = item.input("A", pool.area / case.measure.metres_per_long**2, "area")
        b = item.long("b", pool.superstructure_breadth, "superstructure_breadth")
        title = f"{each.name}: less the moonpool"
        plan = item.sheet.step(title, "lp = max(0, plan - A / b)", A, b, clause="LL53", plan=plan)
    return plan


def _by_height(case: Case, each: Structure, plan: Symbol, hs: Symbol) -> Symbol:
    sheet, symbols = each.item.sheet, [each.h, hs]
    low = sheet.holds("h < hs", *symbols)
    source = "le = plan * min(1, h / hs)" if low else "le = plan"
    if low and (hz := _excess_sheer_as_height(case, each)) is not None:
        source, symbols = "le = plan * min(1, (h + hz) / hs)", [*symbols, hz]
    why = (low, "without an intact front it counts as a poop" if each.given.kind == "raised_quarterdeck" else "")
    return sheet.step(_title(each), source, *symbols, clause="Reg. 35", because=why, plan=plan)


def _upper_tier(case: Case, each: Structure, plan: Symbol, below: Structure, hs: Symbol) -> Symbol:
    sheet = each.item.sheet
    low = sheet.holds("h < hs", below.h, hs)
    if below.given.kind != "full" or not low or below.given.as_raised_quarterdeck:
        why = "an upper tier adds length only on a full superstructure of less than standard height"
        return sheet.nil(_title(each), symbol="le", clause=f"Reg. 35; {MANUAL}", because=why)
    source, why = "le = plan * (min(1, (h0 + h) / hs) - h0 / hs)", "it makes up the height of the tier beneath"
    breadths: tuple[Symbol, ...] = ()
    if below.given.set_in:
        b, Bs = breadths = _breadths(case, below, below.given.set_in)
        source, why = f"{source} * {b.stem} / {Bs.stem}", f"{why}, which is set in"
    clause, symbols = f"Reg. 35(3); {MANUAL}", (each.h, hs, *breadths)
    return sheet.step(_title(each), source, *symbols, clause=clause, because=(low, why), plan=plan, h0=below.h)


def _quarterdeck(case: Case, each: Structure, plan: Symbol, hq: Symbol) -> Symbol:
    xa = each.item.long("xa", each.given.aft_end or 0, "aft_end")
    most = "max(0, 0.6 * L - xa)" if xa.value else "0.6 * L"
    source = f"le = min(plan * min(1, h / hq), {most})"
    if case.by_the_letter == "quarterdeck":
        source = f"le = min(plan, {most}) * min(1, h / hq)"
    return each.item.sheet.step(_title(each), source, each.h, hq, case.L, xa, clause="Reg. 35(4)", plan=plan)


def _full_as_quarterdeck(case: Case, each: Structure, plan: Symbol, hs: Symbol, hq: Symbol) -> Symbol:
    sheet, h, clause = each.item.sheet, each.h, f"Reg. 35(4); {MANUAL}"
    if not sheet.holds("h < hs", h, hs):
        field = f"{each.item.field}.as_raised_quarterdeck"
        raise refuse(field, "is for one of less than standard height; leave it out")
    title, why = f"{each.name}: part taken as a raised quarterdeck", "the limit of 0.6 L is on the effective length"
    source = f"lq = min(plan, 0.6 * L{'' if case.by_the_letter == 'quarterdeck' else ' / min(1, h / hq)'})"
    lq = sheet.step(title, source, case.L, h, hq, clause=clause, because=why, plan=plan)
    source = "le = lq * min(1, h / hq) + (plan - lq) * h / hs"
    return sheet.step(_title(each), source, lq, h, hq, hs, clause=clause, plan=plan)


def _excess_sheer_as_height(case: Case, each: Structure) -> Symbol | None:
    """The deck's excess sheer, if a low poop or forecastle may count it as height."""
    sheet, vessel, measure, length = each.item.sheet, case.vessel, case.measure, case.length_m
    amidships = (0.4 * length, 0.6 * length)
    if each.given.kind not in ("poop", "forecastle") or any(
        overlap(extent_of(other, length), amidships) for other in vessel.superstructures
    ):
        return None
    excess = [
        y - standard for y, standard in zip(deck_sheer(vessel), measure.standard_sheer_mm(case.L.value), strict=True)
    ]
    aft, forward = (end + 3 * sixth + 3 * third for end, sixth, third in (excess[:3], excess[:3:-1]))
    from_its_end = excess if each.given.kind == "poop" else excess[::-1]
    # The stations under it, and the first one beyond its bulkhead.
    least = min(from_its_end[: int(6 * length_of(each.given, length) / length) + 2])
    if min(aft, forward) < 0 or least <= 0:
        return None
    clause = case.cite("Reg. 35(3); LL54", revised="Reg. 35(3)")
    sheet.reading(
        "Excess sheer counts as height of a low poop or forecastle only if neither half is short of sheer, and by the "
        "least excess at the stations under it and the first beyond it.",
        clause=clause,
    )
    height = measure.of_metres(least / 1000)
    why = "no superstructure stands within 0.2 L amidships, so no excess sheer is deducted"
    return sheet.given(f"{each.name}: excess sheer as height", height, symbol="hz", clause=clause, because=why)
