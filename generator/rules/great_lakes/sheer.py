"""The correction for sheer (46 CFR 45.63 to 45.67). An excess is positive."""

from dataclasses import dataclass

from generator.rules.arrangement import TOUCHING_M, extent_of, ordinates, overlap
from generator.rules.great_lakes.superstructures import Enclosed
from generator.rules.great_lakes.units import feet, inches, millimetres
from generator.sheet import Sheet
from generator.units import METRES_PER_FOOT
from generator.vessel.hull import SheerHalf
from generator.vessel.model import MeasuredVessel


@dataclass(frozen=True)
class Half:
    key: str
    title: str
    # Ends the half's symbols.
    letter: str
    standard_sum: str
    superstructure: str


AFT = Half("aft", "After half", "a", "0.2665 * Ls + 26.65", "poop")
FORWARD = Half("forward", "Forward half", "f", "0.533 * Ls + 53.3", "forecastle")


def standard_ordinates_mm(sheet: Sheet) -> tuple[float, ...]:
    """The seven ordinates, from aft, whose products make the standard sums of Table 4."""
    end = 0.1 * sheet["Ls"] + 10
    return tuple(millimetres(end * share) for share in (1, 0.444, 0.111, 0, 0.222, 0.888, 2))


def correction(sheet: Sheet, vessel: MeasuredVessel, enclosed: list[Enclosed]) -> None:
    """Writes c3."""
    title, clause = "Correction for sheer", "46 CFR 45.63"
    sheet.section("Sheer")
    sheet.step("Length for standard sheer", "Ls = min(L, 500)", clause="46 CFR 45.65", unit="ft")
    raised = _full_superstructure(sheet, enclosed)
    for half in (AFT, FORWARD):
        given: SheerHalf | None = getattr(vessel.sheer, half.key)
        if given is None:
            sheet.default(f"sheer.{half.key}", "no sheer")
        _half(sheet, half, given, raised, enclosed)
    _readings(sheet, vessel, enclosed)
    _weigh_halves(sheet)
    sheet.step("Mean excess (+) or deficiency (−)", "e = (ea + ef) / 2", clause="46 CFR 45.65", unit="in")
    excess = sheet.holds("e > 0")
    if not excess:
        sheet.step(title, "c3 = -e * (0.75 - S / (2 * L))", clause=clause, unit="in", because=excess)
    elif not _cover_amidships(sheet, enclosed):
        because = (excess, "no enclosed superstructure covers amidships")
        sheet.nil(title, clause="46 CFR 45.65(a)", unit="in", symbol="c3", because=because)
    else:
        source = "c3 = -min(k * e * (0.75 - S / (2 * L)), 1.5 * L / 100)"
        sheet.step(title, source, clause=f"{clause}; 46 CFR 45.65(e)", unit="in", because=excess)


def _full_superstructure(sheet: Sheet, enclosed: list[Enclosed]) -> bool:
    """Writes Z, if a full superstructure stands above the standard height."""
    full = next((each for each in enclosed if each.given.kind == "full"), None)
    if full is None:
        return False
    title, clause = "Excess height of the full superstructure", "46 CFR 45.67(e)"
    high = sheet.holds("h > Hs", h=full.height)
    if full.lost or not high:
        sheet.nil(title, clause=clause, unit="in", because="part of its length does not count" if full.lost else high)
        return False
    sheet.step(title, "Z = 12 * (h - Hs)", clause=clause, unit="in", because=high, h=full.height)
    return True


def _half(sheet: Sheet, half: Half, given: SheerHalf | None, raised: bool, enclosed: list[Enclosed]) -> None:
    clause, x = "46 CFR 45.65", half.letter
    end, sixth, third = map(inches, ordinates(given))
    sheet.let(y0=end, y1=sixth, y2=third)
    source = "y0 + Z + 3 * (y1 + 0.444 * Z) + 3 * (y2 + 0.111 * Z)" if raised else "y0 + 3 * y1 + 3 * y2"
    because = "ordinates at the perpendicular, and L/6 and L/3 from it"
    sheet.step(f"{half.title}: sum of products", f"Σ{x} = {source}", clause=clause, unit="in", because=because)
    sheet.step(f"{half.title}: standard sum", f"Σ{x}0 = {half.standard_sum}", clause=clause, unit="in")
    credit = " + 2 * s" if _credit(sheet, half, enclosed) else ""
    source = f"e{x} = (Σ{x} - Σ{x}0) / 8{credit}"
    sheet.step(f"{half.title}: excess (+) or deficiency (−)", source, clause=clause, unit="in")


def _credit(sheet: Sheet, half: Half, enclosed: list[Enclosed]) -> float:
    """Writes s for a high poop or forecastle."""
    clause = "46 CFR 45.65(d)"
    tiers = [each for each in enclosed if each.given.kind == half.superstructure]
    if any(each.given.superimposed for each in tiers):
        sheet.reading("Part 45 gives no sheer credit for an upper tier, and none is taken.", clause=clause)
    each = next((each for each in tiers if not each.given.superimposed), None)
    if each is None:
        return 0.0
    title = f"{each.name}: sheer credit"
    sheet.let(h=each.height, hp=feet(each.given.height_at_perpendicular or each.given.height), l=each.length)
    for test in (sheet.holds("h >= Hs"), sheet.holds("hp > Hs")):
        if not test:
            return sheet.nil(title, clause=clause, unit="in", because=test)
    sheet.reading(
        "The credit s belongs to the mean of both halves, so twice s goes into its own half before the halves are "
        "compared. The superstructure's deck is taken to stay a standard height above the credited curve.",
        clause=clause,
    )
    source, because = "s = 12 * (hp - Hs) * min(l, 0.5 * L) / (3 * L)", "hp is its height at the perpendicular"
    return sheet.step(title, source, clause=clause, unit="in", because=because)


def _readings(sheet: Sheet, vessel: MeasuredVessel, enclosed: list[Enclosed]) -> None:
    if not (vessel.sheer.aft or vessel.sheer.forward):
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


def _weigh_halves(sheet: Sheet) -> None:
    """An excess in one half may not simply make up for a deficiency in the other."""
    if sheet.holds("ea > 0") and (short := sheet.holds("ef < 0")):
        sheet.nil("After excess that counts", clause="46 CFR 45.65", unit="in", symbol="ea", because=short)
        sheet.reading(
            "Table 4 nets the two halves. An after excess is not set against a forward deficiency here: that is the "
            "Convention's rule, and the safe side.",
            clause="46 CFR 45.65",
        )
    elif sheet.holds("ef > 0") and (short := sheet.holds("ea < 0")):
        clause = "46 CFR 45.65(c)"
        sheet.step("After sheer as a share of standard", "q = 1 + 8 * ea / Σa0", clause=clause, because=short)
        source = "ef = ef * min(max((q - 0.5) / 0.25, 0), 1)"
        sheet.step("Forward excess that counts", source, clause=clause, unit="in")


def _cover_amidships(sheet: Sheet, enclosed: list[Enclosed]) -> float:
    """Writes k, the share of 0.1 L each side of amidships that is covered."""
    length_m, clause = sheet["L"] * METRES_PER_FOOT, "46 CFR 45.65(b)"
    middle, zone = length_m / 2, (0.4 * length_m, 0.6 * length_m)
    placed = [(each, extent_of(each.given, length_m)) for each in enclosed if not each.given.superimposed]
    if not any(start - TOUCHING_M <= middle <= end + TOUCHING_M for _, (start, end) in placed):
        return 0.0
    terms: list[str] = []
    for each, extent in placed:
        if within := feet(overlap(extent, zone)):
            terms.append(f"m{len(terms) + 1}")
            sheet.let(l=within, r=each.lost, h=each.height)
            source = f"{terms[-1]} = {'max(l - r, 0)' if each.lost else 'l'} * min(h / Hs, 1)"
            sheet.step(f"{each.name}: cover within 0.1 L of amidships", source, clause=clause, unit="ft")
            if each.lost or each.height < sheet["Hs"]:
                sheet.reading(
                    "Cover amidships is reduced for a low superstructure, and by any length that does not count.",
                    clause=clause,
                )
    return sheet.step("Cover amidships", f"k = ({' + '.join(terms)}) / (0.2 * L)", clause=clause)
