"""The deck line and the correction for its position (Regs. 4 and 32)."""

from generator.rules.draughts import deck_at_side_mm, deck_line_above_deck_mm
from generator.rules.icll.case import MANUAL, Case


def place_deck_line(case: Case) -> tuple[float, float]:
    """Millimetres to its upper edge from the top of the keel, and from the deck at side. Leaves Dline, in mm."""
    sheet, hull = case.sheet, case.vessel.hull
    if case.entry.depth_at_mark is not None:
        hull = hull.model_copy(update={"depth": case.entry.depth_at_mark})
    above = deck_line_above_deck_mm(hull, case.entry.deck_line)
    if above is None and (camber := hull.camber):
        sheet.let(C=camber.height, lc=1000 * camber.length, Ss=camber.sheer_strake, ts=camber.shell)
        ratio = "(lc + Ss + ts) / lc" if camber.shape == "straight" else "((lc + Ss + ts) / lc) ** 2"
        if camber.shape == "parabolic":
            sheet.reading("The deck line lies on the parabola of the camber, run out to the shell.", clause=MANUAL)
        title, clause = "Fall of the camber across the shell", f"Reg. 4; {MANUAL}"
        above = -sheet.step(title, f"C * ({ratio}) - C", clause=clause, unit="mm", because=f"{camber.shape} camber")
    above = sheet.or_default(above, 0.0, "load_line.deck_line", "at the top of the stringer plate at side")
    why = "z is its height above the deck at side" + (", where the ring is" if case.entry.depth_at_mark else "")
    sheet.let(Dside=deck_at_side_mm(hull), z=above)
    return sheet.step("Depth to the deck line", "Dline = Dside + z", clause="Reg. 4", unit="mm", because=why), above


def deck_line_correction(case: Case) -> float:
    """Leaves f32 on the sheet."""
    sheet, unit, title = case.sheet, case.measure.short, "Deck line correction"
    source = "Dline - 1000 * Df" if unit == "mm" else "Dline / 25.4 - 12 * Df"
    if not round(sheet["Dline"] - 1000 * sheet["Df"] * case.measure.metres_per_long, 6):
        why = "the deck line is at the depth for freeboard"
        return sheet.nil(title, symbol="f32", clause="Reg. 32", unit=unit, because=why)
    return sheet.step(title, f"f32 = {source}", clause="Reg. 32", unit=unit)
