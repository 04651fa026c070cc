"""The deck line and the correction for its position (Regs. 4 and 32)."""

from dataclasses import dataclass

from generator.rules.icll.case import MANUAL, Case
from generator.rules.shared.draughts import deck_at_side_mm, deck_line_above_deck_mm
from generator.sheet import Symbol
from generator.vessel.hull import Camber


@dataclass(frozen=True)
class PlacedDeckLine:
    Dline: Symbol
    # From the top of the deck at side; negative below.
    above_deck_mm: float


def place_deck_line(case: Case) -> PlacedDeckLine:
    sheet, entry, hull, D = case.sheet, case.entry, case.vessel.hull, case.D
    title, why = "Depth to the deck line", ""
    if entry.depth_at_mark is not None:
        hull, why = hull.model_copy(update={"depth": entry.depth_at_mark}), "where the ring is"
        D = sheet.input("Dmark", case.measure.of_metres(entry.depth_at_mark), field="load_line.depth_at_mark")
    above = deck_line_above_deck_mm(hull, entry.deck_line)
    if above is not None and entry.deck_line and entry.deck_line.depth is not None:
        depth = deck_at_side_mm(hull) + above
        return PlacedDeckLine(sheet.given(title, depth, symbol="Dline", clause="Reg. 4", because=why), above)
    source = "Dline = 1000 * D + t" if case.measure.short == "mm" else "Dline = 25.4 * (12 * D + t)"
    if above is not None:
        source, offset = f"{source} + z", [sheet.input("z", above, field="load_line.deck_line.above_deck")]
    elif hull.camber:
        zc = _fall_of_camber(case, hull.camber)
        source, offset, above = f"{source} - zc", [zc], -zc.value
    else:
        sheet.default("load_line.deck_line", "at the top of the stringer plate at side")
        offset, above = [], 0.0
    return PlacedDeckLine(sheet.step(title, source, case.t, *offset, clause="Reg. 4", because=why, D=D), above)


def _fall_of_camber(case: Case, camber: Camber) -> Symbol:
    sheet = case.sheet
    sizes = (
        sheet.input("C", camber.height, field="hull.camber.height"),
        sheet.input("lc", 1000 * camber.length, field="hull.camber.length"),
        sheet.input("Ss", camber.sheer_strake, field="hull.camber.sheer_strake"),
        sheet.input("ts", camber.shell, field="hull.camber.shell"),
    )
    ratio = "(lc + Ss + ts) / lc" if camber.shape == "straight" else "((lc + Ss + ts) / lc) ** 2"
    if camber.shape == "parabolic":
        sheet.reading("The deck line lies on the parabola of the camber, run out to the shell.", clause=MANUAL)
    title, clause = "Fall of the camber across the shell", f"Reg. 4; {MANUAL}"
    return sheet.step(title, f"zc = C * ({ratio}) - C", *sizes, clause=clause, because=f"{camber.shape} camber")


def deck_line_correction(case: Case, Dline: Symbol, Df: Symbol) -> Symbol:
    sheet, title = case.sheet, "Deck line correction"
    if not round(Dline.value - 1000 * case.metres(Df), 6):
        return sheet.nil(title, symbol="f32", clause="Reg. 32", because="the deck line is at the depth for freeboard")
    source = "f32 = Dline - 1000 * Df" if case.measure.short == "mm" else "f32 = Dline / 25.4 - 12 * Df"
    return sheet.step(title, source, Dline, Df, clause="Reg. 32")
