"""The correction for bow height (46 CFR 45.69)."""

from generator.rules.arrangement import length_of, name_of
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.superstructures import Enclosed
from generator.rules.great_lakes.units import feet, inches
from generator.sheet import Sheet
from generator.units import METRES_PER_FOOT
from generator.vessel.model import MeasuredVessel
from generator.vessel.superstructure import Superstructure


def correction(sheet: Sheet, vessel: MeasuredVessel, entry: GreatLakesLoadLine, enclosed: list[Enclosed]) -> None:
    """Writes c4. Needs F1, the freeboard so far."""
    title, clause = "Correction for bow height", "46 CFR 45.69(a)"
    sheet.section("Bow height")
    if not sheet.or_default(vessel.manned, True, "manned", "manned"):
        sheet.nil(title, clause=clause, unit="in", symbol="c4", because="she is unmanned")
        return
    short = sheet.holds("L <= 550")
    source = "0.593 * L * (1 - L / 1640)" if short else "341.6 - 0.227 * L"
    sheet.step("Bow height required", f"Hreq = {source}", clause=clause, unit="in", because=short)
    _sheer(sheet, vessel)
    tiers = _tiers(sheet, vessel, entry, enclosed)
    source = " + ".join(["H = F1 + yb", *tiers]) + (" + tp - t" if tiers else "")
    because = "at the design trim, from which the sheer is measured"
    sheet.step("Bow height", source, clause="46 CFR 45.69(e)", unit="in", because=because)
    if low := sheet.holds("H < Hreq"):
        sheet.step(title, "c4 = Hreq - H", clause=clause, unit="in", because=low)
    else:
        sheet.nil(title, clause=clause, unit="in", symbol="c4", because=low)


def _sheer(sheet: Sheet, vessel: MeasuredVessel) -> None:
    title, clause, half = "Sheer at the forward perpendicular", "46 CFR 45.69(b)", vessel.sheer.forward
    end = inches(half.perpendicular) if half else 0.0
    if half is None or end <= 0:
        sheet.given(title, end, clause=clause, unit="in", symbol="yb")
        return
    if half.length is None:
        # L/6 is more than 0.15 L, so sheer at that station proves the length.
        counts = half.sixth > 0
        because = "it reaches the station at L/6" if counts else "nothing shows that it runs 0.15 L"
        if not counts:
            sheet.default("sheer.forward.length", "less than 0.15 L")
    else:
        test = sheet.holds("l >= 0.15 * L", l=feet(half.length))
        counts, because = test.met, test.text
    if counts:
        sheet.given(title, end, clause=clause, unit="in", symbol="yb", because=because)
    else:
        sheet.nil(title, clause=clause, unit="in", symbol="yb", because=because)


def _tiers(sheet: Sheet, vessel: MeasuredVessel, entry: GreatLakesLoadLine, enclosed: list[Enclosed]) -> list[str]:
    """Writes the height of each tier that counts, from the deck up, and tp, the plate of the highest."""
    at_bow = [(index, each) for index, each in enumerate(vessel.superstructures) if each.kind in ("forecastle", "full")]
    symbols: list[str] = []
    top = None
    for index, each in sorted(at_bow, key=lambda pair: pair[1].superimposed):
        counted = next((one.length for one in enclosed if one.given is each), None)
        if not _tier(sheet, entry, each, counted, symbol := f"h{len(symbols) + 1}"):
            break
        symbols.append(symbol)
        top = index
    if top is not None:
        field = f"superstructures[{top}].deck_plate"
        sheet.let(tp=inches(sheet.or_default(vessel.superstructures[top].deck_plate, 0.0, field, "no thickness")))
    return symbols


def _tier(sheet: Sheet, entry: GreatLakesLoadLine, each: Superstructure, counted: float | None, symbol: str) -> float:
    name = name_of(each)
    title, clause = f"{name.capitalize()}: height at the bow", "46 CFR 45.69(c)"
    length = feet(length_of(each, sheet["L"] * METRES_PER_FOOT)) if counted is None else counted
    long = sheet.holds("l >= 0.06 * L", l=length)
    because = "it is not enclosed" if counted is None else long.text
    if counted is None or not long:
        if entry.bow_height_approval is None:
            return sheet.nil(title, clause=clause, unit="in", because=because)
        clause, because = "46 CFR 45.69(d)", "by special consideration"
        sheet.decision(f"The {name} counts for bow height.", entry.bow_height_approval, clause=clause)
    # A full superstructure's sheer may already be in the ordinates.
    height = each.height if each.kind == "full" else each.height_at_perpendicular or each.height
    return sheet.given(title, 12 * feet(height), clause=clause, unit="in", symbol=symbol, because=because)
