"""Length, depth, the freeboard coefficient and the basic freeboard (46 CFR 45.3, 45.53 and 45.55)."""

from functools import cache
from pathlib import Path

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.great_lakes.units import feet
from generator.sheet import Sheet, Symbol, Table
from generator.vessel.hull import MeasuredHull

_TABLES = {"P": "table_1_p.csv", "A": "table_2_a.csv", "L_over_Ds": "table_3_standard_depth.csv"}
# Lets a length rounded to the centimetre stand beside the figures that it came from.
_AGREEMENT_FT = 0.02


@cache
def rule_table(column: str) -> Table:
    return Table.from_csv(Path(__file__).parent / "tables" / _TABLES[column], "L_ft", column)


def length(sheet: Sheet, hull: MeasuredHull) -> Symbol:
    clause, field = "46 CFR 45.3(a)", "hull.length"
    sheet.section("Principal dimensions")
    if hull.waterline_length is not None:
        field, stock_field = "hull.waterline_length", "hull.stem_to_rudder_stock"
        Lwl = sheet.input("Lwl", feet(hull.waterline_length), field=field)
        if stock := sheet.or_default(hull.stem_to_rudder_stock, 0.0, stock_field, "no rudder stock"):
            Lstock = sheet.input("Lstock", feet(stock), field=stock_field)
            L = sheet.step("Length", "L = max(0.96 * Lwl, Lstock)", Lwl, Lstock, clause=clause)
        else:
            L = sheet.step("Length", "L = 0.96 * Lwl", Lwl, clause=clause)
    elif hull.length is not None:
        L = sheet.given("Length", feet(hull.length), clause=clause, symbol="L")
    else:
        raise refuse(field, "is missing; write L, or `waterline_length` and `stem_to_rudder_stock` to find it")
    found = f"{plain(L.value)} ft"
    if hull.length is not None and abs(feet(hull.length) - L.value) > _AGREEMENT_FT:
        raise refuse("hull.length", f"disagrees with the waterline, which gives {found}; leave it out")
    if feet(hull.stem_to_rudder_stock or 0) > L.value + _AGREEMENT_FT:
        raise refuse("hull.stem_to_rudder_stock", f"is more than L, {found}, which cannot be less; correct one of them")
    if not rule_table("P").covers(L.value):
        raise refuse(
            field,
            f"gives L = {found}, and the tables of 46 CFR Part 45 run only from 80 ft to 1000 ft; "
            "check the figure, or remove this load line",
        )
    return L


def depth(sheet: Sheet, hull: MeasuredHull, t: Symbol) -> Symbol:
    Dm = sheet.input("Dm", feet(hull.depth), field="hull.depth")
    because = "Part 45 allows nothing for sheathing" if hull.sheathing else ""
    D = sheet.step("Depth for freeboard", "D = Dm + t / 12", Dm, t, clause="46 CFR 45.3(f)", because=because, places=4)
    if hull.stern_notch:
        sheet.reading(
            f"Stern notch: {hull.stern_notch.rstrip('.')}. Part 45 has no correction for it; L and the hydrostatics "
            "are taken to allow for it.",
            clause="46 CFR 45.3(a)",
        )
    return D


def basic_freeboard(sheet: Sheet, ship_type: str, L: Symbol, D: Symbol) -> Symbol:
    clause = "46 CFR 45.55"
    sheet.section("Basic freeboard")
    R = sheet.step("Greatest ratio of length to depth", "R = min(max(15 + (L - 400) / 50, 15), 21)", L, clause=clause)
    Du = sheet.step("Depth to be used", "Du = max(D, L / R)", D, L, R, clause=clause, places=4)
    if Du.value > D.value + 1e-9:
        sheet.reading(
            "The least depth is used both in the coefficient and in the basic freeboard, as the limits for lengths "
            "over 400 ft would otherwise do nothing. The real depth gives the draught.",
            clause=clause,
        )
    P1 = _coefficient(sheet, L, Du)
    factor, clause = ("10.2", "46 CFR 45.53(a)") if ship_type == "A" else ("12", "46 CFR 45.53(b)")
    return sheet.step("Basic freeboard", f"F0 = {factor} * P1 * Du", P1, Du, clause=clause, because=f"type {ship_type}")


def _coefficient(sheet: Sheet, L: Symbol, Du: Symbol) -> Symbol:
    clause, title = "46 CFR 45.55", "Freeboard coefficient"
    P = sheet.lookup("Factor from Table 12(1)", rule_table("P"), L, clause=clause, symbol="P", places=5)
    if len(rule_table("P").rows_for(L.value)) > 1:
        sheet.reading("The tables are interpolated linearly, as Canada's parallel rule directs.", clause=clause)
    short = sheet.holds("L < 350", L)
    if not short:
        return sheet.step(title, "P1 = P", P, clause="46 CFR 45.55(b)", because=short, places=6)
    A = sheet.lookup("Coefficient from Table 12(2)", rule_table("A"), L, clause=clause, symbol="A", places=6)
    ratio = "Length over standard depth, Table 12(3)"
    Rs = sheet.lookup(ratio, rule_table("L_over_Ds"), L, clause=clause, symbol="Rs", places=5)
    if 170 < L.value < 190:
        sheet.reading(
            "Table 12(3) prints 9.19625 at 180 ft. The other rows, and Canada's table, give 9.15625, which is used.",
            clause="46 CFR 45.59",
        )
    source = "P1 = P + A * (L / Du - Rs)"
    return sheet.step(title, source, P, A, L, Du, Rs, clause="46 CFR 45.55(a)", because=short, places=6)
