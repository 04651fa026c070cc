"""The addition for salt water (46 CFR 45.77)."""

from generator.faults import refuse
from generator.rules.great_lakes.line_names import SEASONS
from generator.rules.great_lakes.seasons import Seasonal
from generator.rules.great_lakes.units import feet
from generator.rules.shared import draughts
from generator.sheet import Sheet, Symbol, Table
from generator.units import METRES_PER_FOOT, SEA_WATER_DENSITY, TONNES_PER_LONG_TON
from generator.vessel.model import MeasuredVessel

# Column, title, symbol, and the factor from metric units.
_SEA_WATER: tuple[tuple[draughts.Column, str, str, float], ...] = (
    ("displacement", "Displacement in sea water", "Δsea", 1 / TONNES_PER_LONG_TON),
    ("tpc", "Tons per inch in sea water", "Tsea", 2.54 / TONNES_PER_LONG_TON),
)


def salt_water_addition(sheet: Sheet, vessel: MeasuredVessel, seasonal: Seasonal) -> Symbol:
    """The addition for salt water, in inches. It is the same for all four lines."""
    title, draught = "Salt water addition", seasonal.draught
    sheet.section("Salt water")
    if figures := _sea_water_figures(sheet, vessel, draught):
        clause, (Δsea, Tsea) = "46 CFR 45.77(a)", figures
        Δ = sheet.step("Displacement in fresh water", f"Δ = Δsea / {SEA_WATER_DENSITY}", Δsea, clause=clause)
        T = sheet.step("Tons per inch in fresh water", f"T = Tsea / {SEA_WATER_DENSITY}", Tsea, clause=clause)
        a0 = sheet.step(title, "a0 = Δ / (41 * T)", Δ, T, clause=clause)
        # Δ / T is the depth of a box of her waterplane and volume, which is most of the draught.
        if Δ.value / T.value < 12 * draught.value / 3:
            sheet.warn("hydrostatics", "give a very small salt water addition; check the displacement and `tpc`")
    else:
        sheet.default("hydrostatics.at_summer_draught", "the displacement cannot be certified")
        clause = "46 CFR 45.77(b)"
        a0 = sheet.step(title, "a0 = 0.25 * d", clause=clause, because="no displacement is given", d=draught)
    a = sheet.step(f"{title}, assigned", "a = ceil(8 * a0) / 8", a0, clause=clause)
    for (_, season, _), F in zip(SEASONS, seasonal.freeboards, strict=True):
        sheet.step(f"{season}, salt water", "F + a", a, clause="46 CFR 45.37", unit="in", F=F)
    return a


def _sea_water_figures(sheet: Sheet, vessel: MeasuredVessel, draught: Symbol) -> tuple[Symbol, Symbol] | None:
    """Displacement and tons per inch at this draught, if the hydrostatics give them."""
    clause, figures, several = "46 CFR 45.77(a)", vessel.hydrostatics.at_summer_draught, len(vessel.load_lines) > 1
    # Single figures belong to one summer draught, and another load line has another.
    tabled = draughts.has_tpc(vessel, draught.value * METRES_PER_FOOT) and (figures is None or several)
    if not (tabled or figures):
        # The smaller addition of 45.77(b) is only for a ship whose displacement is not known.
        if vessel.hydrostatics.table:
            raise refuse(
                "hydrostatics.table", "has no `tpc` at her summer draught, for the salt water addition; add it"
            )
        return None

    def figure(column: draughts.Column, title: str, symbol: str, factor: float) -> Symbol:
        if tabled and (metric := draughts.column_reaching(vessel, column, draught.value * METRES_PER_FOOT)):
            # The range has been tested, and converting must not move its ends.
            table = Table(tuple((feet(x), y * factor) for x, y in metric.rows), holds_below=True, holds_above=True)
            return sheet.lookup(title, table, draught, clause=clause, symbol=symbol)
        return sheet.given(title, getattr(figures, column) * factor, clause=clause, symbol=symbol)

    Δsea, Tsea = (figure(*each) for each in _SEA_WATER)
    if several and not tabled:
        sheet.reading("The figures given at the summer draught are taken for this summer line too.", clause=clause)
    return Δsea, Tsea
