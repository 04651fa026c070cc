"""The correction for sheer (46 CFR 45.63 to 45.67). An excess is positive."""

from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.great_lakes.superstructures import Enclosed, Superstructures
from generator.rules.great_lakes.units import feet, inches, millimetres
from generator.rules.shared.arrangement import TOUCHING_M, extent_of, ordinates, overlap
from generator.sheet import Sheet, Symbol
from generator.units import METRES_PER_FOOT
from generator.vessel.hull import Sheer, SheerHalf


@dataclass(frozen=True)
class Half:
    field: str
    title: str
    index: str
    standard_sum: str
    superstructure: str


AFT = Half("sheer.aft", "After half", "a", "0.2665 * Ls + 26.65", "poop")
FORWARD = Half("sheer.forward", "Forward half", "f", "0.533 * Ls + 53.3", "forecastle")


@dataclass(frozen=True)
class Excess:
    """One half against the standard."""

    part: Sheet
    Σ0: Symbol
    e: Symbol


def standard_length(sheet: Sheet, L: Symbol) -> Symbol:
    return sheet.step("Length for standard sheer", "Ls = min(L, 500)", L, clause="46 CFR 45.65")


def standard_ordinates_mm(Ls: Symbol) -> tuple[float, ...]:
    """The seven ordinates, from aft, whose products make the standard sums of Table 4."""
    end = 0.1 * Ls.value + 10
    return tuple(millimetres(end * share) for share in (1, 0.444, 0.111, 0, 0.222, 0.888, 2))


def correction(sheet: Sheet, sheer: Sheer, L: Symbol, Ls: Symbol, superstructures: Superstructures) -> Symbol:
    title, clause = "Correction for sheer", "46 CFR 45.63"
    enclosed, Hs, S = superstructures.enclosed, superstructures.Hs, superstructures.S
    Z = _full_superstructure(sheet, enclosed, Hs)
    aft = _half(sheet, AFT, sheer.aft, L, Ls, Z, superstructures)
    forward = _half(sheet, FORWARD, sheer.forward, L, Ls, Z, superstructures)
    _readings(sheet, sheer, enclosed)
    ea, ef = _weigh_halves(sheet, aft, forward)
    em = sheet.step("Mean excess (+) or deficiency (−)", "em = (ea + ef) / 2", clause="46 CFR 45.65", ea=ea, ef=ef)
    excess = sheet.holds("em > 0", em)
    if not excess:
        return sheet.step(title, "c3 = -em * (0.75 - S / (2 * L))", em, S, L, clause=clause, because=excess)
    k = _cover_amidships(sheet, enclosed, L, Hs)
    if k is None or not k.value:
        because = (excess, "no enclosed superstructure covers amidships")
        return sheet.nil(title, clause="46 CFR 45.65(a)", symbol="c3", because=because)
    source = "c3 = -min(k * em * (0.75 - S / (2 * L)), 1.5 * L / 100)"
    return sheet.step(title, source, k, em, S, L, clause=f"{clause}; 46 CFR 45.65(e)", because=excess)


def _full_superstructure(sheet: Sheet, enclosed: list[Enclosed], Hs: Symbol) -> Symbol | None:
    """How far a full superstructure stands above the standard height, if that counts."""
    full = next((erection for erection in enclosed if erection.given.kind == "full"), None)
    if full is None:
        return None
    title, clause = "Excess height of the full superstructure", "46 CFR 45.67(e)"
    high = sheet.holds("h > Hs", full.h, Hs)
    if full.shortened or not high:
        because = "part of its length does not count" if full.shortened else high
        sheet.nil(title, clause=clause, unit="in", because=because)
        return None
    return sheet.step(title, "Z = 12 * (h - Hs)", full.h, Hs, clause=clause, because=high)


def _half(
    sheet: Sheet,
    half: Half,
    given: SheerHalf | None,
    L: Symbol,
    Ls: Symbol,
    Z: Symbol | None,
    superstructures: Superstructures,
) -> Excess:
    clause, part = "46 CFR 45.65", sheet.part(half.title.lower(), half.index)
    if given is None:
        sheet.default(half.field, "no sheer")
    end, sixth, third = map(inches, ordinates(given))
    y0 = part.input("y0", end, field=f"{half.field}.perpendicular")
    y1 = part.input("y1", sixth, field=f"{half.field}.sixth")
    y2 = part.input("y2", third, field=f"{half.field}.third")
    title = f"{half.title}: sum of products"
    if Z is None:
        Σ = part.step(title, "Σ = y0 + 3 * y1 + 3 * y2", y0, y1, y2, clause=clause)
    else:
        Σ = part.step(title, "Σ = y0 + Z + 3 * (y1 + 0.444 * Z) + 3 * (y2 + 0.111 * Z)", y0, y1, y2, Z, clause=clause)
    Σ0 = part.step(f"{half.title}: standard sum", f"Σ0 = {half.standard_sum}", Ls, clause=clause)
    s = _credit(sheet, half, superstructures.enclosed, L, superstructures.Hs)
    title = f"{half.title}: excess (+) or deficiency (−)"
    if s is None or not s.value:
        e = part.step(title, "e = (Σ - Σ0) / 8", Σ, Σ0, clause=clause)
    else:
        e = part.step(title, "e = (Σ - Σ0) / 8 + 2 * s", Σ, Σ0, s, clause=clause)
    return Excess(part, Σ0, e)


def _credit(sheet: Sheet, half: Half, enclosed: list[Enclosed], L: Symbol, Hs: Symbol) -> Symbol | None:
    """The credit for a high poop or forecastle; None if this half has no such superstructure."""
    clause = "46 CFR 45.65(d)"
    tiers = [erection for erection in enclosed if erection.given.kind == half.superstructure]
    if any(tier.given.superimposed for tier in tiers):
        sheet.reading("Part 45 gives no sheer credit for an upper tier, and none is taken.", clause=clause)
    each = next((tier for tier in tiers if not tier.given.superimposed), None)
    if each is None:
        return None
    title, hp = f"{each.name}: sheer credit", each.height_at_perpendicular()
    for test in (sheet.holds("h >= Hs", each.h, Hs), sheet.holds("hp > Hs", Hs, hp=hp)):
        if not test:
            return sheet.nil(title, clause=clause, unit="in", because=test)
    sheet.reading(
        "The sheer credit is an addition to the mean sheer of the whole vessel. The halves are compared before they "
        "are averaged, so the credit is doubled and added to the half in which the superstructure stands. The "
        "superstructure's deck is taken to stay a standard height above the credited curve.",
        clause=clause,
    )
    source = "s = 12 * (hp - Hs) * min(lc, 0.5 * L) / (3 * L)"
    return each.part.step(title, source, Hs, each.lc, L, clause=clause, hp=hp)


def _readings(sheet: Sheet, sheer: Sheer, enclosed: list[Enclosed]) -> None:
    if not (sheer.aft or sheer.forward):
        return
    sheet.reading(
        "The ordinates are taken as measured from a line parallel to the keel, or to the design waterline if she has "
        "a rake of keel or is designed to trim by the stern.",
        clause="46 CFR 45.67",
    )
    if enclosed:
        sheet.reading(
            "Within an enclosed superstructure whose deck has at least the sheer of the exposed deck, the ordinates "
            "are taken to continue the exposed deck's curve.",
            clause="46 CFR 45.65(f)",
        )


def _weigh_halves(sheet: Sheet, aft: Excess, forward: Excess) -> tuple[Symbol, Symbol]:
    """What counts aft and forward: an excess in one half may not simply make up for a deficiency in the other."""
    if sheet.holds("e > 0", aft.e) and (short := sheet.holds("e < 0", forward.e)):
        clause = "46 CFR 45.65"
        sheet.reading(
            "Table 4 nets the two halves. An after excess is not set against a forward deficiency here: that is the "
            "Convention's rule, and the safe side.",
            clause=clause,
        )
        return aft.part.nil("After excess that counts", clause=clause, symbol="ec", because=short), forward.e
    if sheet.holds("e > 0", forward.e) and (short := sheet.holds("e < 0", aft.e)):
        title, clause = "After sheer as a share of standard", "46 CFR 45.65(c)"
        q = sheet.step(title, "q = 1 + 8 * e / Σ0", aft.e, aft.Σ0, clause=clause, because=short)
        if q.value < 0.75:
            sheet.reading(
                "The forward excess is reduced before the after deficiency is set against it. The text may instead "
                "reduce only a net decrease in freeboard, which never gives the greater freeboard.",
                clause=clause,
            )
        source = "ec = e * min(max((q - 0.5) / 0.25, 0), 1)"
        return aft.e, forward.part.step("Forward excess that counts", source, forward.e, q, clause=clause)
    return aft.e, forward.e


def _cover_amidships(sheet: Sheet, enclosed: list[Enclosed], L: Symbol, Hs: Symbol) -> Symbol | None:
    """The share of 0.1 L each side of amidships that is covered; None if nothing stands amidships."""
    length_m, clause = L.value * METRES_PER_FOOT, "46 CFR 45.65(b)"
    middle, zone = length_m / 2, (0.4 * length_m, 0.6 * length_m)
    placed = [
        (erection, extent_of(erection.given, length_m)) for erection in enclosed if not erection.given.superimposed
    ]
    if not any(start - TOUCHING_M <= middle <= end + TOUCHING_M for _, (start, end) in placed):
        return None
    covers = []
    for each, extent in placed:
        if within := feet(overlap(extent, zone)):
            start, end = (plain(feet(x)) for x in extent)
            because = f"it runs from {start} ft to {end} ft forward of the after perpendicular"
            title = f"{each.name}: length within 0.1 L of amidships"
            lm = each.part.given(title, within, clause=clause, symbol="lm", because=because)
            covers.append(_cover(each, lm, Hs))
    return sheet.step_over("Cover amidships", "k = ({}) / (0.2 * L)", covers, L, clause=clause)


def _cover(each: Enclosed, lm: Symbol, Hs: Symbol) -> Symbol:
    title, clause = f"{each.name}: cover within 0.1 L of amidships", "46 CFR 45.65(b)"
    if each.shortened or each.h.value < Hs.value:
        each.part.reading(
            "Cover amidships is reduced for a low superstructure, and by any length that does not count.", clause=clause
        )
    source = f"m = {'max(lm - (l - lc), 0)' if each.shortened else 'lm'} * min(h / Hs, 1)"
    return each.part.step(title, source, lm, each.lc, each.h, Hs, clause=clause, l=each.length)
