"""The correction for bow height (46 CFR 45.69)."""

from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.credits.erections import SET_IN, ErectionClaim
from generator.rules.great_lakes.credits.service import UNMANNED
from generator.rules.great_lakes.superstructures import Enclosed, Erection, Superstructures
from generator.rules.great_lakes.units import feet, inches
from generator.rules.shared.arrangement import name_of
from generator.sheet import Condition, Sheet, Symbol
from generator.vessel.hull import MeasuredSheer, SheerHalf


def correction(
    case: Case, t: Symbol, freeboard: Symbol, superstructures: Superstructures
) -> tuple[Symbol, float | None]:
    """The correction for bow height, and the freeboard that her bow asks for, or None if she is excused.

    `freeboard` has all the other corrections but that for the deck line.
    """
    sheet, vessel, L = case.sheet, case.vessel, case.L
    title, clause = "Correction for bow height", "46 CFR 45.69(a)"
    sheet.section("Bow height")
    if not sheet.or_default(vessel.manned, True, "manned", "manned") and case.earns(UNMANNED, case):
        return sheet.nil(title, clause=clause, symbol="c4", because="she is unmanned"), None
    short = sheet.holds("L <= 550", L)
    source = "0.593 * L * (1 - L / 1640)" if short else "341.6 - 0.227 * L"
    Hreq = sheet.step("Bow height required", f"Hreq = {source}", L, clause=clause, because=short)
    yb = _sheer(sheet, vessel.sheer.forward, L)
    tiers = _tiers(case, superstructures)
    source, because = "H = {} - t" if tiers else "H = {}", "at the design trim, from which the sheer is measured"
    H = sheet.step_over("Bow height", source, [freeboard, yb, *tiers], t, clause="46 CFR 45.69(e)", because=because)
    asked = freeboard.value + Hreq.value - H.value
    if low := sheet.holds("H < Hreq", H, Hreq):
        return sheet.step(title, "c4 = Hreq - H", Hreq, H, clause=clause, because=low), asked
    return sheet.nil(title, clause=clause, symbol="c4", because=low), asked


def _sheer(sheet: Sheet, half: SheerHalf | None, L: Symbol) -> Symbol:
    title, clause, field = "Sheer at the forward perpendicular", "46 CFR 45.69(b)", "sheer.forward.length"
    end = inches(half.perpendicular) if half else 0.0
    if half is None or end <= 0:
        return sheet.given(title, end, clause=clause, symbol="yb")
    because: Condition | str
    if half.length is None:
        # L/6 is more than 0.15 L, so sheer at that station proves the length.
        counts = half.sixth > 0
        because = "it reaches the station at L/6" if counts else "nothing shows that it runs 0.15 L"
        if not counts:
            sheet.default(field, "less than 0.15 L")
    else:
        because = sheet.holds("ly >= 0.15 * L", sheet.input("ly", feet(half.length), field=field), L)
        counts = because.met
    if counts and isinstance(half, MeasuredSheer) and half.short_rise:
        sheet.reading(MeasuredSheer.READING, clause=clause)
        end = inches(half.sustained)
    if counts:
        return sheet.given(title, end, clause=clause, symbol="yb", because=because)
    return sheet.nil(title, clause=clause, symbol="yb", because=because)


def _tiers(case: Case, superstructures: Superstructures) -> list[Symbol]:
    """The height of each tier that counts, from the deck up, and then the deck plate of the highest."""
    at_bow = [erection for erection in superstructures.erections if erection.given.kind in ("forecastle", "full")]
    heights, top = [], None
    for each in sorted(at_bow, key=lambda each: each.given.superimposed):
        if not (hb := _tier(case, each, superstructures.Hs)).value:
            break
        heights.append(hb)
        top = each
    if top is None:
        return []
    field = f"{top.field}.deck_plate"
    plate = top.part.or_default(top.given.deck_plate, 0.0, field, "no thickness")
    return [*heights, top.part.input("tp", inches(plate), field=field)]


def _long_enough(case: Case, each: Enclosed, Hs: Symbol) -> Condition:
    """A set-in part has no length for the deduction, but within 4 % of B it is still an enclosed superstructure."""
    long = each.part.holds("lc >= 0.06 * L", each.lc, case.L)
    if long or not each.given.set_in or case.evidence.as_claimed:
        return long
    terms = {f"term{n}": term for n, term in enumerate((each.length, *each.openings))}
    whole = each.part.holds(f"{' - '.join(terms)} >= 0.06 * L", case.L, **terms)
    # An approval makes the claim needless.
    if whole and not case.entry.bow_height_approval:
        return whole if case.earns(SET_IN, ErectionClaim(case, each.given, each.field, Hs), each.name) else long
    return long


def _tier(case: Case, each: Erection, Hs: Symbol) -> Symbol:
    approval = case.evidence.approval(case.entry.bow_height_approval)
    part, title, clause = each.part, f"{each.name}: height at the bow", "46 CFR 45.69(c)"
    long = _long_enough(case, each, Hs) if isinstance(each, Enclosed) else None
    because = "it is not enclosed" if long is None else long
    if not long:
        if approval is None:
            return part.nil(title, clause=clause, unit="in", because=because)
        clause, because = "46 CFR 45.69(d)", "by special consideration"
        part.decision(f"The {name_of(each.given)} counts for bow height.", approval, clause=clause)
    # A full superstructure's sheer may already be in the ordinates.
    height = each.h if each.given.kind == "full" else each.height_at_perpendicular()
    return part.step(title, "hb = 12 * h", clause=clause, because=because, h=height)
