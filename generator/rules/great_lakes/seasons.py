"""The assigned freeboards: increases, seasons and salt water (46 CFR 45.53 and 45.71 to 45.77)."""

from generator.faults import refuse
from generator.rules import draughts
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.units import feet, inches, millimetres
from generator.sheet import Sheet, Table
from generator.units import METRES_PER_FOOT, SEA_WATER_DENSITY, TONNES_PER_LONG_TON, feet_and_inches
from generator.vessel.model import MeasuredVessel

# From the highest line to the lowest: name, title and dates.
SEASONS = (
    ("MS", "Midsummer", "1 May to 15 September"),
    ("S", "Summer", "16 to 30 April and 16 to 30 September"),
    ("I", "Intermediate", "1 to 15 April and 1 to 31 October"),
    ("W", "Winter", "1 November to 31 March"),
)
_SEA_WATER: tuple[tuple[draughts.Column, str, str, str, float], ...] = (
    ("displacement", "Displacement in sea water", "Δsea", "LT", 1 / TONNES_PER_LONG_TON),
    ("tpc", "Tons per inch in sea water", "Tsea", "LT/in", 2.54 / TONNES_PER_LONG_TON),
)


def increases(sheet: Sheet, vessel: MeasuredVessel, entry: GreatLakesLoadLine) -> str:
    """Writes fa, the summer freeboard to assign, and flim if there are limits. Returns what governs, if not fs."""
    causes = {"fs": ""}
    if entry.draught_limit or entry.requested_freeboard is not None:
        sheet.section("Increased freeboard")
    if entry.draught_limit:
        clause, depth = "46 CFR 45.53(d)", millimetres(sheet["Dline"] * 12)
        needs = []
        for limit in entry.draught_limit:
            needed = inches(draughts.limit_freeboard_mm(Sheet(), limit, vessel.hull, depth, clause=clause))
            draught = f"a moulded draught of {feet_and_inches(depth - millimetres(needed))}"
            title, because = f"Freeboard for the limit from {limit.reason}", (draught, limit.reference or "")
            needs.append((sheet.given(title, needed, clause=clause, unit="in", because=because), limit.reason))
        needed, reason = max(needs)
        sheet.given("Governing limit", needed, clause=clause, unit="in", symbol="flim", because=reason)
        causes["flim"] = f"the limit from {reason}"
    if entry.requested_freeboard is not None:
        requested = inches(entry.requested_freeboard)
        sheet.given("Freeboard asked for", requested, clause="46 CFR 45.53(e)", unit="in", symbol="freq")
        if sheet.holds(f"freq < max({', '.join(causes)}, 0)"):
            sheet.warn("load_line.requested_freeboard", "is less than she must have, and is not used; leave it out")
        causes["freq"] = "the owner's request"
    if len(causes) == 1:
        sheet.let(fa=sheet["fs"])
    else:
        sheet.step("Summer freeboard to assign", f"fa = max({', '.join(causes)})", clause="46 CFR 45.53", unit="in")
    return causes[max(causes, key=lambda symbol: round(sheet[symbol], 7))]


def seasonal_freeboards(sheet: Sheet, entry: GreatLakesLoadLine, increased: bool) -> None:
    """Writes MS, S, I and W, rounded. From here on S is the summer freeboard."""
    sheet.section("Seasonal freeboards")
    sheet.step("Summer draught", "Ts = Dline - fs / 12", clause="46 CFR 45.71", unit="ft")
    if increased:
        sheet.step("Draught at the increased freeboard", "Ta = Dline - fa / 12", clause="46 CFR 45.53", unit="ft")
    sheet.step("Midsummer", f"fms = {_midsummer(sheet, entry, increased)}", clause="46 CFR 45.71", unit="in")
    if low := sheet.holds("fms < 2 + z"):
        sheet.step("Midsummer, at the least freeboard", "fms = 2 + z", clause="46 CFR 45.57(c)", unit="in", because=low)
    for title, symbol, factor, clause in (
        ("Intermediate", "fi", 100, "46 CFR 45.75"),
        ("Winter", "fw", 200, "46 CFR 45.73"),
    ):
        source = f"fs + {factor} * Ts / max(L, 400)"
        if increased:
            source, clause = f"max({source}, fa)", f"{clause}; 46 CFR 45.53(c)"
        sheet.step(title, f"{symbol} = {source}", clause=clause, unit="in")
    for (name, title, _), symbol in zip(SEASONS, ("fms", "fa" if increased else "fs", "fi", "fw"), strict=True):
        sheet.step(f"{title}, assigned", f"{name} = ceil(8 * {symbol}) / 8", clause="46 CFR 45.35", unit="in")
    sheet.reading(
        "Part 45 does not say how to round. Each freeboard, and the salt water addition, is rounded up to 1/8 in.",
        clause="46 CFR 45.53",
    )
    sheet.reading(
        "The midsummer dates are missing from the published section. They are Canada's, and fill the gap that the "
        "other seasons leave.",
        clause="46 CFR 45.5",
    )


def _midsummer(sheet: Sheet, entry: GreatLakesLoadLine, increased: bool) -> str:
    source = "fa - 0.3 * Ta" if increased else "fs - 0.3 * Ts"
    if not entry.draught_limit:
        return source
    field, taken = "load_line.midsummer_beyond_limit", "the limit holds in midsummer too"
    return source if sheet.or_default(entry.midsummer_beyond_limit, False, field, taken) else f"max({source}, flim)"


def salt_water_addition(sheet: Sheet, vessel: MeasuredVessel, increased: bool) -> float:
    """One addition for all four lines, in inches."""
    title, draught = "Salt water addition", "Ta" if increased else "Ts"
    sheet.section("Salt water")
    if _sea_water_figures(sheet, vessel, draught):
        clause = "46 CFR 45.77(a)"
        sheet.step("Displacement in fresh water", f"Δ = Δsea / {SEA_WATER_DENSITY}", clause=clause, unit="LT")
        sheet.step("Tons per inch in fresh water", f"T = Tsea / {SEA_WATER_DENSITY}", clause=clause, unit="LT/in")
        sheet.step(title, "a = Δ / (41 * T)", clause=clause, unit="in")
        # Δ / T is the depth of a box of her waterplane and volume, which is most of the draught.
        if sheet["Δ"] / sheet["T"] < 12 * sheet[draught] / 3:
            sheet.warn("hydrostatics", "give a very small salt water addition; check the displacement and `tpc`")
    else:
        sheet.default("hydrostatics.at_summer_draught", "the displacement cannot be certified")
        clause, because = "46 CFR 45.77(b)", "no displacement is given"
        sheet.step(title, f"a = 0.25 * {draught}", clause=clause, unit="in", because=because)
    addition = sheet.step(f"{title}, assigned", "a = ceil(8 * a) / 8", clause=clause, unit="in")
    for name, season, _ in SEASONS:
        sheet.step(f"{season}, salt water", f"{name} + a", clause="46 CFR 45.37", unit="in")
    return addition


def _sea_water_figures(sheet: Sheet, vessel: MeasuredVessel, draught: str) -> bool:
    """Writes Δsea and Tsea at the draught of this symbol, if the hydrostatics give them."""
    clause, figures, several = "46 CFR 45.77(a)", vessel.hydrostatics.at_summer_draught, len(vessel.load_lines) > 1
    # Single figures belong to one summer draught, and another load line has another.
    tabled = draughts.hydrostatic_column(vessel, "tpc") is not None and (figures is None or several)
    if not (tabled or figures):
        # The smaller addition of 45.77(b) is only for a ship whose displacement is not known.
        if vessel.hydrostatics.table:
            raise refuse("hydrostatics.table", "has no `tpc`, which the salt water addition needs; add that column")
        return False
    for column, title, symbol, unit, factor in _SEA_WATER:
        if tabled and (metric := draughts.hydrostatic_column(vessel, column)):
            # Refuses a draught beyond the table.
            draughts.from_table(Sheet(), vessel, column, sheet[draught] * METRES_PER_FOOT, title, clause=clause)
            table = Table(tuple((feet(x), y * factor) for x, y in metric.rows), holds_below=True, holds_above=True)
            sheet.lookup(title, table, draught, clause=clause, unit=unit, symbol=symbol)
        else:
            sheet.given(title, getattr(figures, column) * factor, clause=clause, unit=unit, symbol=symbol)
    if several and not tabled:
        sheet.reading("The figures given at the summer draught are taken for this summer line too.", clause=clause)
    return True


def refuse_without_draught(sheet: Sheet, freeboard: float, field: str) -> None:
    if freeboard >= 12 * sheet["Dline"]:
        text, depth = (feet_and_inches(millimetres(each)) for each in (freeboard, 12 * sheet["Dline"]))
        raise refuse(field, f"leaves no draught: the freeboard comes to {text}, in a depth of {depth}; check both")
