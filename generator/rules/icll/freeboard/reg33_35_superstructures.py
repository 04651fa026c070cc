"""Effective lengths of superstructures (Regs. 33 and 35)."""

from dataclasses import dataclass

from generator.faults import refuse
from generator.rules.arrangement import Extent, deck_sheer, extent_of, length_of, lower_tier, name_of, overlap
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.freeboard.reg34_mean_length import mean_length
from generator.vessel.superstructure import Superstructure


@dataclass(frozen=True)
class Credited:
    """An enclosed superstructure. Lengths are in the sheet's units; `extent` and `cover` are in metres."""

    given: Superstructure
    name: str
    extent: Extent
    # The deck that it is sure to cover, once recesses have shortened it.
    cover: Extent
    mean: float
    effective: float
    # Its height over the standard for its kind, 1 at most.
    height_ratio: float


def credited_superstructures(case: Case) -> list[Credited]:
    """Leaves hs, S1 and E1 on the sheet."""
    sheet, measure, vessel = case.sheet, case.measure, case.vessel
    sheet.section("Superstructures and trunks")
    sheet.lookup("Standard height", measure.standard_height, "L", symbol="hs", clause="Reg. 33", unit=measure.long)
    if any(each.kind == "raised_quarterdeck" or each.as_raised_quarterdeck for each in vessel.superstructures):
        title = "Standard height of a raised quarterdeck"
        sheet.lookup(title, measure.quarterdeck_height, "L", symbol="hq", clause="Reg. 33", unit=measure.long)
    credited = []
    for index, each in enumerate(vessel.superstructures):
        name, field = _title(case, index), f"superstructures[{index}]"
        if why_not := _why_no_credit(case, each, field):
            sheet.nil(f"{name}: effective length", clause="Reg. 35(5)", unit=measure.long, because=why_not)
        else:
            credited.append(_credit(case, each, name, field))
    if not vessel.superstructures:
        sheet.default("superstructures", "none")
    on_deck = [each.mean for each in credited if not each.given.superimposed]
    total(case, "Total length of enclosed superstructures", "S1", on_deck, "Reg. 34")
    total(case, "Total effective length of superstructures", "E1", [each.effective for each in credited], "Reg. 35")
    return credited


def total(case: Case, title: str, symbol: str, lengths: list[float], clause: str) -> float:
    sheet, unit = case.sheet, case.measure.long
    if not lengths:
        return sheet.nil(title, symbol=symbol, clause=clause, unit=unit, because="no enclosed superstructure")
    if len(lengths) == 1 and lengths[0] <= sheet["L"]:
        return sheet.given(title, lengths[0], symbol=symbol, clause=clause, unit=unit)
    terms = {f"l{n}": length for n, length in enumerate(lengths, 1)}
    sheet.let(**terms)
    source = " + ".join(terms) if sum(lengths) <= sheet["L"] else f"min({' + '.join(terms)}, L)"
    return sheet.step(title, f"{symbol} = {source}", clause=clause, unit=unit)


def _title(case: Case, index: int) -> str:
    names = [name_of(each) for each in case.vessel.superstructures]
    number = f" {names[: index + 1].count(names[index])}" if names.count(names[index]) > 1 else ""
    return names[index].capitalize() + number


def is_superstructure(case: Case, each: Superstructure) -> bool:
    """A structure whose sides stand more than 4 % of B inboard is a deckhouse."""
    if each.set_in is None:
        return True
    breadth = case.vessel.hull.breadth
    return round((each.set_in.ship_breadth or breadth) - each.set_in.breadth - 2 * 0.04 * breadth, 9) <= 0


def _why_no_credit(case: Case, each: Superstructure, field: str) -> str:
    if not case.sheet.or_default(each.enclosed, False, f"{field}.enclosed", "not enclosed"):
        return "not enclosed"
    if each.tonnage_opening and not each.tonnage_opening.hose_test:
        return "its tonnage opening has no hose test on record, so it is not enclosed"
    if each.tonnage_opening and each.tonnage_opening.hose_test:
        text = f"The tonnage opening of the {name_of(each)} counts as weathertight, having been hose tested."
        case.sheet.decision(text, each.tonnage_opening.hose_test, clause=MANUAL)
    if each.set_in and each.set_in.ship_breadth is None:
        case.sheet.default(f"{field}.set_in.ship_breadth", "B")
    if not is_superstructure(case, each):
        case.sheet.warn(f"{field}.set_in", "is more than 4 % of B inboard, so this is a deckhouse and earns no credit")
        return "its sides are more than 4 % of B inboard (Reg. 3(10))"
    below = lower_tier(case.vessel, each) if each.superimposed else None
    if below and _why_no_credit(case, below, f"superstructures[{case.vessel.superstructures.index(below)}]"):
        return "the tier beneath earns no credit"
    return ""


def _credit(case: Case, each: Superstructure, name: str, field: str) -> Credited:
    sheet, measure = case.sheet, case.measure
    mean = mean_length(case, each, name, field)
    plan, clause, why = _in_plan(case, each, name), "Reg. 35", ""
    ratio = min(1, sheet["h"] / sheet["hs"])
    extents = extent_of(each, case.length_m), _cover(case, each, mean * measure.metres_per_long)
    if below := lower_tier(case.vessel, each) if each.superimposed else None:
        sheet.let(h0=measure.of_metres(below.height))
        low = sheet.holds("h0 < hs")
        if below.kind != "full" or not low or below.as_raised_quarterdeck:
            why = "an upper tier adds length only on a full superstructure of less than standard height"
            sheet.nil(f"{name}: effective length", clause=f"Reg. 35; {MANUAL}", unit=measure.long, because=why)
            return Credited(each, name, *extents, mean, 0, ratio)
        source, clause = f"{plan} * (min(1, (h0 + h) / hs) - h0 / hs)", f"Reg. 35(3); {MANUAL}"
        why = f"{low}; it makes up the height of the tier beneath"
        if below.set_in:
            sheet.let(kb0=below.set_in.breadth / (below.set_in.ship_breadth or case.vessel.hull.breadth))
            source, why = f"{source} * kb0", f"{why}, which is set in by the ratio kb0"
    elif each.as_raised_quarterdeck:
        source, clause = _full_as_quarterdeck(case, plan, name, field), f"Reg. 35(4); {MANUAL}"
    elif each.kind == "raised_quarterdeck" and _has_intact_front(case, each, field):
        sheet.let(xa=measure.of_metres(each.aft_end or 0))
        limit = "max(0, 0.6 * L - xa)" if each.aft_end else "0.6 * L"
        source, clause = f"min({plan} * min(1, h / hq), {limit})", "Reg. 35(4)"
        ratio = min(1, sheet["h"] / sheet["hq"])
    else:
        low = sheet.holds("h < hs")
        height = "(h + z)" if low and _excess_sheer_as_height(case, each, name) else "h"
        source, why = f"{plan} * min(1, {height} / hs)" if low else plan, str(low)
        if each.kind == "raised_quarterdeck":
            why += "; without an intact front it counts as a poop"
    effective = sheet.step(f"{name}: effective length", f"E = {source}", clause=clause, unit=measure.long, because=why)
    return Credited(each, name, *extents, mean, effective, ratio)


def _cover(case: Case, each: Superstructure, mean_m: float) -> Extent:
    start, end = extent_of(each, case.length_m)
    lost = max(0.0, round(end - start - mean_m, 6))
    if lost and each.kind in ("bridge", "full"):
        text = "For cover of the deck, the length lost to recesses comes off both ends, as either may hold them."
        case.sheet.reading(text, clause="Reg. 34(1)")
    start += 0 if each.kind in ("poop", "raised_quarterdeck") else lost
    return start, max(start, end - (0 if each.kind == "forecastle" else lost))


def _has_intact_front(case: Case, each: Superstructure, field: str) -> bool:
    return case.sheet.or_default(each.intact_front, False, f"{field}.intact_front", "not intact")


def _in_plan(case: Case, each: Superstructure, name: str) -> str:
    """The symbol for the length that is left after set-in sides and moonpools."""
    sheet, measure, symbol = case.sheet, case.measure, "S"
    if each.set_in:
        sheet.let(
            b=measure.of_metres(each.set_in.breadth),
            Bs=measure.of_metres(each.set_in.ship_breadth or case.vessel.hull.breadth),
            li=min(sheet["S"], measure.of_metres(each.set_in.length or 0)),
        )
        source = "Sb = S - li + li * b / Bs" if each.set_in.length else "Sb = S * b / Bs"
        sheet.step(f"{name}: corrected for breadth", source, clause="Reg. 35(2)", unit=measure.long)
        symbol = "Sb"
    for pool in each.moonpools:
        sheet.let(A=pool.area / measure.metres_per_long**2, b=measure.of_metres(pool.superstructure_breadth))
        sheet.step(f"{name}: less the moonpool", f"Sm = max(0, {symbol} - A / b)", clause="LL53", unit=measure.long)
        symbol = "Sm"
    return symbol


def _full_as_quarterdeck(case: Case, plan: str, name: str, field: str) -> str:
    sheet = case.sheet
    if not sheet.holds("h < hs"):
        raise refuse(f"{field}.as_raised_quarterdeck", "is for one of less than standard height; leave it out")
    sheet.step(
        f"{name}: part taken as a raised quarterdeck",
        f"lq = min({plan}, 0.6 * L / min(1, h / hq))",
        clause=f"Reg. 35(4); {MANUAL}",
        unit=case.measure.long,
        because="the limit of 0.6 L is on the effective length",
    )
    return f"lq * min(1, h / hq) + ({plan} - lq) * h / hs"


def _excess_sheer_as_height(case: Case, each: Superstructure, name: str) -> bool:
    """Puts z on the sheet if a low poop or forecastle may count the deck's excess sheer as height."""
    sheet, vessel, measure, length = case.sheet, case.vessel, case.measure, case.length_m
    amidships = (0.4 * length, 0.6 * length)
    if each.kind not in ("poop", "forecastle") or any(
        overlap(extent_of(other, length), amidships) for other in vessel.superstructures
    ):
        return False
    excess = [
        y - standard for y, standard in zip(deck_sheer(vessel), measure.standard_sheer_mm(sheet["L"]), strict=True)
    ]
    aft, forward = (end + 3 * sixth + 3 * third for end, sixth, third in (excess[:3], excess[:3:-1]))
    from_its_end = excess if each.kind == "poop" else excess[::-1]
    # The stations under it, and the first one beyond its bulkhead.
    least = min(from_its_end[: int(6 * length_of(each, length) / length) + 2])
    if min(aft, forward) < 0 or least <= 0:
        return False
    clause = case.cite("Reg. 35(3); LL54", revised="Reg. 35(3)")
    sheet.reading(
        "Excess sheer counts as height of a low poop or forecastle only if neither half is short of sheer, and by the "
        "least excess at the stations under it and the first beyond it.",
        clause=clause,
    )
    height = measure.of_metres(least / 1000)
    why = "no superstructure stands within 0.2 L amidships, so no excess sheer is deducted"
    sheet.given(f"{name}: excess sheer as height", height, symbol="z", clause=clause, unit=measure.long, because=why)
    return True
