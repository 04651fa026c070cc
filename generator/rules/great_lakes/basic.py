"""Length, depth, the freeboard coefficient and the basic freeboard (46 CFR 45.3, 45.53 and 45.55)."""

from functools import cache
from pathlib import Path

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.great_lakes.units import feet, inches
from generator.sheet import Sheet, Table
from generator.units import METRES_PER_FOOT
from generator.vessel.hull import MeasuredHull

_TABLES = {"P": "table_1_p.csv", "A": "table_2_a.csv", "L_over_Ds": "table_3_standard_depth.csv"}
# Lets a length rounded to the centimetre stand beside the figures that it came from.
_AGREEMENT_FT = 0.02


@cache
def rule_table(column: str) -> Table:
    return Table.from_csv(Path(__file__).parent / "tables" / _TABLES[column], "L_ft", column)


def length(sheet: Sheet, hull: MeasuredHull) -> float:
    """Writes L in feet, and returns it in metres."""
    clause, field = "46 CFR 45.3(a)", "hull.length"
    sheet.section("Principal dimensions")
    if hull.waterline_length is not None:
        field = "hull.waterline_length"
        stock = sheet.or_default(hull.stem_to_rudder_stock, 0.0, "hull.stem_to_rudder_stock", "no rudder stock")
        sheet.let(Lwl=feet(hull.waterline_length), Lstock=feet(stock))
        sheet.step("Length", "L = max(0.96 * Lwl, Lstock)" if stock else "L = 0.96 * Lwl", clause=clause, unit="ft")
    elif hull.length is not None:
        sheet.given("Length", feet(hull.length), clause=clause, unit="ft", symbol="L")
    else:
        raise refuse(field, "is missing; write L, or `waterline_length` and `stem_to_rudder_stock` to find it")
    found = f"{plain(sheet['L'])} ft"
    if hull.length is not None and abs(feet(hull.length) - sheet["L"]) > _AGREEMENT_FT:
        raise refuse("hull.length", f"disagrees with the waterline, which gives {found}; leave it out")
    if feet(hull.stem_to_rudder_stock or 0) > sheet["L"] + _AGREEMENT_FT:
        raise refuse("hull.stem_to_rudder_stock", f"is more than L, {found}, which cannot be less; correct one of them")
    if not rule_table("P").covers(sheet["L"]):
        raise refuse(
            field,
            f"gives L = {found}, and the tables of 46 CFR Part 45 run only from 80 ft to 1000 ft; "
            "check the figure, or remove this load line",
        )
    return sheet["L"] * METRES_PER_FOOT


def depth(sheet: Sheet, hull: MeasuredHull) -> None:
    """Writes B and D."""
    sheet.let(B=feet(hull.breadth), Dm=feet(hull.depth), t=inches(hull.stringer_plate))
    because = "Part 45 allows nothing for sheathing" if hull.sheathing else ""
    sheet.step("Depth for freeboard", "D = Dm + t / 12", clause="46 CFR 45.3(f)", unit="ft", because=because, places=4)
    if hull.stern_notch:
        sheet.reading(
            f"Stern notch: {hull.stern_notch.rstrip('.')}. Part 45 has no correction for it; L and the hydrostatics "
            "are taken to allow for it.",
            clause="46 CFR 45.3(a)",
        )


def basic_freeboard(sheet: Sheet, ship_type: str) -> None:
    """Writes F0."""
    clause = "46 CFR 45.55"
    sheet.section("Basic freeboard")
    sheet.step("Greatest ratio of length to depth", "R = min(max(15 + (L - 400) / 50, 15), 21)", clause=clause)
    if sheet.step("Depth to be used", "Du = max(D, L / R)", clause=clause, unit="ft", places=4) > sheet["D"] + 1e-9:
        sheet.reading(
            "The least depth is used both in the coefficient and in the basic freeboard, as the limits for lengths "
            "over 400 ft would otherwise do nothing. The real depth gives the draught.",
            clause=clause,
        )
    _coefficient(sheet)
    source, clause = ("10.2", "46 CFR 45.53(a)") if ship_type == "A" else ("12", "46 CFR 45.53(b)")
    sheet.step("Basic freeboard", f"F0 = {source} * P1 * Du", clause=clause, unit="in", because=f"type {ship_type}")


def _coefficient(sheet: Sheet) -> None:
    clause, title = "46 CFR 45.55", "Freeboard coefficient"
    sheet.lookup("Factor P, Table 12(1)", rule_table("P"), "L", clause=clause, symbol="P", places=5)
    if len(rule_table("P").rows_for(sheet["L"])) > 1:
        sheet.reading("The tables are interpolated linearly, as Canada's parallel rule directs.", clause=clause)
    short = sheet.holds("L < 350")
    if not short:
        sheet.given(title, sheet["P"], clause="46 CFR 45.55(b)", symbol="P1", because=short, places=6)
        return
    sheet.lookup("Coefficient A, Table 12(2)", rule_table("A"), "L", clause=clause, symbol="A", places=6)
    ratio = "Length over standard depth, Table 12(3)"
    sheet.lookup(ratio, rule_table("L_over_Ds"), "L", clause=clause, symbol="Rs", places=5)
    if 170 < sheet["L"] < 190:
        sheet.reading(
            "Table 12(3) prints 9.19625 at 180 ft. The other rows, and Canada's table, give 9.15625, which is used.",
            clause="46 CFR 45.59",
        )
    sheet.step(title, "P1 = P + A * (L / Du - Rs)", clause="46 CFR 45.55(a)", because=short, places=6)
