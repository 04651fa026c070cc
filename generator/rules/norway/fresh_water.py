"""Section 45(2): the fresh water line."""

from dataclasses import dataclass

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.shared import draughts
from generator.sheet import Sheet, Symbol
from generator.vessel.model import MeasuredVessel

_CLAUSE = "NMA guidance"
# A moulded displacement and one that includes the shell differ by less than this share.
_AGREEMENT = 0.05


@dataclass(frozen=True)
class FreshWater:
    T: Symbol
    r: Symbol
    F: Symbol


def fresh_water(sheet: Sheet, vessel: MeasuredVessel, S: Symbol, d: Symbol, loaded: Symbol | None) -> FreshWater:
    """Her fresh water line. `loaded` is the displacement of the deepest condition, if that sets the summer line."""
    sheet.section("Fresh water")
    displacement, T = _hydrostatics(sheet, vessel, d, loaded)
    r1 = sheet.step("Greatest reduction", "r1 = d / 48", d, clause="FOR-1072 § 45(2)")
    r2 = sheet.step("Reduction by displacement", "r2 = Δ / (40 * T) * 10", displacement, T, clause=_CLAUSE)
    r = sheet.step("Fresh water reduction", "r = min(floor(r1), round(r2))", r1, r2, clause=_CLAUSE, places=0)
    F = sheet.step("Fresh water freeboard", "F = S - r", S, r, clause="FOR-1072 § 45(2)", places=0)
    sheet.reading(
        "The guidance's text calls the reduction by displacement a minimum, while its formula takes the smaller of "
        "the two. The formula is followed, as it cannot exceed the regulation's limit.",
        clause=_CLAUSE,
    )
    return FreshWater(T, r, F)


def _hydrostatics(sheet: Sheet, vessel: MeasuredVessel, d: Symbol, loaded: Symbol | None) -> tuple[Symbol, Symbol]:
    """The displacement and the tonnes per centimetre at the summer line."""
    figures = vessel.hydrostatics.at_summer_draught
    if figures and len(vessel.load_lines) > 1:
        # Single figures belong to one summer draught, and another load line has another.
        if draughts.has_tpc(vessel, d.value / 1000):
            figures = None
        else:
            sheet.reading("The figures given at the summer draught are taken for this summer line too.", clause=_CLAUSE)
    title = "Displacement in sea water"
    if loaded is not None:
        if figures and abs(figures.displacement / loaded.value - 1) > _AGREEMENT:
            raise refuse(
                "hydrostatics.at_summer_draught.displacement",
                f"is not that of the deepest condition, {plain(loaded.value)} t, which sets the summer line; "
                "correct it",
            )
        displacement = sheet.given(title, loaded.value, clause=_CLAUSE, symbol="Δ", because="of the deepest condition")
    elif figures:
        displacement = sheet.given(title, figures.displacement, clause=_CLAUSE, symbol="Δ")
    else:
        displacement = _from_table(sheet, vessel, "displacement", d, title, "Δ")
    title = "Tonnes per centimetre in sea water"
    if figures:
        return displacement, sheet.given(title, figures.tpc, clause=_CLAUSE, symbol="T")
    return displacement, _from_table(sheet, vessel, "tpc", d, title, "T")


def _from_table(
    sheet: Sheet, vessel: MeasuredVessel, column: draughts.Column, d: Symbol, title: str, symbol: str
) -> Symbol:
    found = draughts.from_table(sheet, vessel, column, d, title, clause=_CLAUSE, symbol=symbol)
    assert found is not None, "a file with neither the single figures nor the table has been refused"
    return found
