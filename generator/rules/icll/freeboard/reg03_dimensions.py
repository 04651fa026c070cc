"""Length, least depth and depth for freeboard (Reg. 3)."""

from collections.abc import Iterator

from generator.faults import Problem, refuse
from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case, Edition, blank_sheet
from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.icll.freeboard.structures import Structure, total
from generator.rules.icll.measure import IMPERIAL, METRIC, Measure
from generator.rules.shared.arrangement import TOUCHING_M, deck_sheer, depths_at_stations
from generator.rules.shared.credits import Evidence
from generator.sheet import Sheet, Symbol
from generator.vessel.model import MeasuredVessel

# The keys of the seven ordinates of `deck_sheer`. Amidships has none.
_STATIONS = (
    "aft.perpendicular",
    "aft.sixth",
    "aft.third",
    "",
    "forward.third",
    "forward.sixth",
    "forward.perpendicular",
)


def principal_dimensions(
    edition: Edition, vessel: MeasuredVessel, entry: ConventionLoadLine, evidence: Evidence
) -> Case:
    """The case, with a new sheet on which L, B, D and t are written."""
    hull, measure = vessel.hull, IMPERIAL if entry.tables == "imperial" else METRIC
    sheet = blank_sheet(measure)
    sheet.section("Principal dimensions")
    L = _length(sheet, vessel, entry, measure)
    if hull.stern_notch:
        sheet.reading(
            f"Stern notch: {hull.stern_notch.rstrip('.')}. L is taken on the whole buoyant profile, and the "
            "hydrostatics are taken to leave the notch out; it needs no further correction.",
            clause=MANUAL,
        )
    B = sheet.input("B", measure.of_metres(hull.breadth), field="hull.breadth")
    D = sheet.input("D", measure.of_metres(hull.depth), field="hull.depth")
    t = sheet.input("t", measure.of_mm(hull.stringer_plate), field="hull.stringer_plate")
    return Case(sheet, vessel, entry, evidence, edition, measure, L, B, D, t)


def _length(sheet: Sheet, vessel: MeasuredVessel, entry: ConventionLoadLine, measure: Measure) -> Symbol:
    hull, title, clause = vessel.hull, "Length", "Reg. 3(1)"
    if entry.craft == "column_stabilised_unit":
        if hull.length_overall is None:
            raise refuse("hull.length_overall", "is the load line length of a column-stabilised unit; write it")
        overall, why = measure.of_metres(hull.length_overall), "a column-stabilised unit takes her length overall"
        return sheet.given(title, overall, symbol="L", clause=MANUAL, because=why)
    if hull.waterline_length is None:
        if hull.length is None:
            message = "is missing; write L, or `waterline_length` and `stem_to_rudder_stock` to find it"
            raise refuse("hull.length", message)
        return sheet.given(title, measure.of_metres(hull.length), symbol="L", clause=clause)
    Lwl = sheet.input("Lwl", measure.of_metres(hull.waterline_length), field="hull.waterline_length")
    field = "hull.stem_to_rudder_stock"
    if hull.stem_to_rudder_stock is not None:
        Lstock = sheet.input("Lstock", measure.of_metres(hull.stem_to_rudder_stock), field=field)
        return sheet.step(title, "L = max(0.96 * Lwl, Lstock)", Lwl, Lstock, clause=clause)
    sheet.default(field, "no rudder stock")
    return sheet.step(title, "L = 0.96 * Lwl", Lwl, clause=clause, because="no rudder stock")


def ask_for_rudder_stock(case: Case) -> None:
    hull, unit = case.vessel.hull, case.entry.craft in ("self_elevating_unit", "column_stabilised_unit")
    said = hull.geometry is not None and hull.geometry.rudder_stock is not None
    if hull.length is None and hull.stem_to_rudder_stock is None and not (unit or said) and not case.unmanned_barge:
        message = "is missing and may set L; write it, or `length` if she has no stock"
        case.sheet.warn("hull.stem_to_rudder_stock", message)


def contradictions(case: Case) -> Iterator[Problem]:
    hull, length_m = case.vessel.hull, case.length_m
    column_stabilised = case.entry.craft == "column_stabilised_unit"
    # Half a centimetre lets a length rounded to two places stand beside the figures it came from.
    if hull.length is not None and abs(hull.length - length_m) > 0.005 + TOUCHING_M and not column_stabilised:
        yield Problem("hull.length", f"disagrees with the waterline, which gives {plain(length_m)} m; leave it out")
    if hull.waterline_length is None and (hull.stem_to_rudder_stock or 0) > length_m + TOUCHING_M:
        yield Problem("hull.stem_to_rudder_stock", "is more than L, which cannot be less than it; correct one of them")
    if hull.length_overall and (hull.waterline_length or 0) > hull.length_overall + TOUCHING_M:
        yield Problem("hull.waterline_length", "is more than the length overall; correct one of them")
    if (hull.least_depth or 0) > (least := min(_depths_at_stations(case))) + TOUCHING_M and least > 0:
        message = f"is more than the depth that the sheer and rake of keel leave, {plain(least)} m"
        yield Problem("hull.least_depth", f"{message}; correct it, or leave it out")
    for index, pool in enumerate(case.vessel.moonpools):
        if max(pool.area_above, pool.area_below) >= length_m * hull.breadth:
            yield Problem(f"moonpools[{index}]", "is larger than L × B; check its areas and their unit")
    if min(_depths_at_stations(case)) <= 0:
        yield Problem("sheer", "with the rake of keel, puts the deck below the keel; check the ordinates and units")
    if hull.camber and hull.camber.length > hull.breadth / 2:
        yield Problem("hull.camber.length", "is more than the half breadth; write the camber's length on one side")
    for index, recess in enumerate(case.vessel.deck_recesses):
        field = f"deck_recesses[{index}]"
        if recess.breadth >= hull.breadth or recess.length > length_m or recess.depth >= hull.depth:
            yield Problem(field, "does not lie within the hull; one that reaches the sides sets `hull.depth` instead")
        if (recess.volume or 0) > recess.length * recess.breadth * recess.depth * 1.001:
            yield Problem(f"{field}.volume", "is more than length × breadth × depth; correct it")


def _depths_at_stations(case: Case) -> list[float]:
    return depths_at_stations(case.vessel.hull, case.vessel.sheer)


def least_depth(case: Case) -> Symbol:
    sheet, hull, measure = case.sheet, case.vessel.hull, case.measure
    title, clause = "Least moulded depth", "Reg. 3(1); LL55" if hull.rake_of_keel else "Reg. 3(1)"
    if hull.least_depth is not None:
        return sheet.given(title, measure.of_metres(hull.least_depth), symbol="Dmin", clause=clause)
    depths = _depths_at_stations(case)
    if min(depths) >= hull.depth:
        sheet.default("hull.least_depth", "the depth amidships")
        return case.D
    sheet.default("hull.least_depth", "the least depth at the seven sheer stations")
    station = depths.index(min(depths))
    yn = sheet.input("yn", measure.of_mm(deck_sheer(case.vessel)[station]), field=f"sheer.{_STATIONS[station]}")
    rk = sheet.input("rk", measure.of_mm(hull.rake_of_keel or 0), field="hull.rake_of_keel")
    rise = f"(yn + rk * (3 - {station}) / 6)" if rk.value else "yn"
    why = f"the depth is least at station {station}, counting sixths of L from aft"
    return sheet.step(
        title, f"Dmin = D + {rise} / {measure.short_per_long}", case.D, yn, rk, clause=clause, because=why
    )


def rule_draught(case: Case, Dmin: Symbol) -> Symbol:
    return case.sheet.step("Draught at 85 % of the least depth", "d1 = 0.85 * Dmin", clause="Reg. 3(7)", Dmin=Dmin)


def unsheathed_length(case: Case, structures: list[Structure]) -> Symbol | None:
    """The length of deck under superstructures. None unless her sheathing counts toward the depth."""
    if not case.vessel.hull.sheathing or case.revised:
        return None
    lengths = [structure.length for structure in structures if not structure.given.superimposed]
    return total(case, "Total length of superstructures", "Sall", lengths, "Reg. 3(6)", "no superstructure")


def depth_for_freeboard(case: Case, Sall: Symbol | None) -> Symbol:
    sheet, sheathing, measure = case.sheet, case.vessel.hull.sheathing, case.measure
    thickness, symbols = "t", [case.D, case.t]
    if Sall is not None:
        Ts = sheet.whole.input("Ts", measure.of_mm(sheathing or 0), field="hull.sheathing")
        thickness, symbols = "(t + Ts * (L - Sall) / L)", [*symbols, Ts, Sall, case.L]
    why = "this edition gives no allowance for sheathing" if sheathing and case.revised else ""
    source = f"Df = D + {thickness} / {measure.short_per_long}"
    return sheet.step("Depth for freeboard", source, *symbols, clause="Reg. 3(6)", because=why, places=4)
