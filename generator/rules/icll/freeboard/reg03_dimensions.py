"""Length, least depth, block coefficient and depth for freeboard (Reg. 3)."""

from collections.abc import Iterator

from generator.faults import Problem, refuse
from generator.rounding import plain
from generator.rules.arrangement import TOUCHING_M, deck_sheer
from generator.rules.draughts import from_table
from generator.rules.icll.case import MANUAL, Case
from generator.units import SEA_WATER_DENSITY

# A box is 1 / 0.96 on the 96 % length. Anything much fuller, or nearly empty, is a slipped figure.
_PLAUSIBLE_BLOCK = (0.05, 1.1)


def length(case: Case) -> None:
    """Puts L, B and D on the sheet."""
    sheet, hull, measure = case.sheet, case.vessel.hull, case.measure
    sheet.section("Principal dimensions")
    sheet.let(B=measure.of_metres(hull.breadth), D=measure.of_metres(hull.depth))
    if case.entry.craft == "column_stabilised_unit":
        if hull.length_overall is None:
            raise refuse("hull.length_overall", "is the load line length of a column-stabilised unit; write it")
        overall, why = measure.of_metres(hull.length_overall), "a column-stabilised unit takes her length overall"
        sheet.given("Length", overall, symbol="L", clause=MANUAL, unit=measure.long, because=why)
    elif hull.waterline_length is not None:
        _length_from_waterline(case, hull.waterline_length)
    elif hull.length is not None:
        sheet.given("Length", measure.of_metres(hull.length), symbol="L", clause="Reg. 3(1)", unit=measure.long)
    else:
        raise refuse("hull.length", "is missing; write L, or `waterline_length` and `stem_to_rudder_stock` to find it")
    if hull.stern_notch:
        sheet.reading(
            f"Stern notch: {hull.stern_notch.rstrip('.')}. L is taken on the whole buoyant profile, and the "
            "hydrostatics are taken to leave the notch out; it needs no further correction.",
            clause=MANUAL,
        )


def _length_from_waterline(case: Case, waterline: float) -> None:
    sheet, hull, measure = case.sheet, case.vessel.hull, case.measure
    sheet.let(Lwl=measure.of_metres(waterline))
    if hull.stem_to_rudder_stock is None:
        sheet.default("hull.stem_to_rudder_stock", "no rudder stock")
        if case.vessel.manned is not False and hull.length is None and case.entry.craft != "self_elevating_unit":
            sheet.warn(
                "hull.stem_to_rudder_stock", "is missing and may set L; write it, or `length` if she has no stock"
            )
        sheet.step("Length", "L = 0.96 * Lwl", clause="Reg. 3(1)", unit=measure.long, because="no rudder stock")
    else:
        sheet.let(Lstock=measure.of_metres(hull.stem_to_rudder_stock))
        sheet.step("Length", "L = max(0.96 * Lwl, Lstock)", clause="Reg. 3(1)", unit=measure.long)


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
    hull = case.vessel.hull
    rake = hull.rake_of_keel or 0
    return [hull.depth + (y + rake * (3 - station) / 6) / 1000 for station, y in enumerate(deck_sheer(case.vessel))]


def rule_draught(case: Case) -> None:
    """Puts d1 on the sheet."""
    sheet, hull, measure = case.sheet, case.vessel.hull, case.measure
    title, clause = "Least moulded depth", "Reg. 3(1); LL55" if hull.rake_of_keel else "Reg. 3(1)"
    depths = _depths_at_stations(case)
    if hull.least_depth is not None:
        sheet.given(title, measure.of_metres(hull.least_depth), symbol="Dmin", clause=clause, unit=measure.long)
    elif min(depths) < hull.depth:
        station = depths.index(min(depths))
        sheet.default("hull.least_depth", "the least depth at the seven sheer stations")
        sheet.step(
            title,
            f"Dmin = D + (y + rake * (3 - n) / 6) / {measure.short_per_long}",
            clause=clause,
            unit=measure.long,
            because=f"least at station n = {station}, counting sixths of L from aft; y is the sheer there",
            y=measure.of_mm(deck_sheer(case.vessel)[station]),
            rake=measure.of_mm(hull.rake_of_keel or 0),
            n=station,
        )
    else:
        sheet.default("hull.least_depth", "the depth amidships")
        sheet.let(Dmin=sheet["D"])
    sheet.step("Draught at 85 % of the least depth", "d1 = 0.85 * Dmin", clause="Reg. 3(7)", unit=measure.long)


def rule_draught_m(case: Case) -> float:
    return case.sheet["d1"] * case.measure.metres_per_long


def block_coefficient(case: Case) -> None:
    """Puts Cb on the sheet."""
    sheet, form, given = case.sheet, case.vessel.hull.form, case.vessel.hydrostatics.at_85_percent_depth
    field = "hydrostatics.at_85_percent_depth"
    if sum(figure is not None for figure in (given.displacement, given.volume, given.block_coefficient)) > 1:
        raise refuse(field, "write only one of `displacement`, `volume` and `block_coefficient`")
    if given.block_coefficient is not None:
        value = sheet.given("Block coefficient", given.block_coefficient, clause="Reg. 3(7)")
    else:
        _volume(case, field)
        clause, why = {
            "monohull": ("Reg. 3(7)", ""),
            "pontoon": ("Reg. 3(7); LL56", "a pontoon keeps the rule length, even if Cb then exceeds 1"),
            "multihull": ("Reg. 3(7); LL57", "B is the breadth over all hulls"),
        }[form]
        value = sheet.step("Block coefficient", "V / (L * B * d1)", clause=clause, because=why)
    if not _PLAUSIBLE_BLOCK[0] <= value <= _PLAUSIBLE_BLOCK[1]:
        raise refuse(field, f"gives a block coefficient of {plain(value, 3)}; check the figure, its unit, L and B")
    sheet.step("Block coefficient, to three places", "Cb = round(Cb, 3)", clause=MANUAL, places=3, Cb=value)


def _volume(case: Case, field: str) -> None:
    sheet, measure, given = case.sheet, case.measure, case.vessel.hydrostatics.at_85_percent_depth
    title, unit, cubic = "Volume of displacement at d1", f"{measure.long}³", measure.metres_per_long**3
    if given.volume is not None:
        sheet.given(title, given.volume / cubic, symbol="V", clause="Reg. 3(7)", unit=unit)
        return
    displacement = given.displacement or from_table(
        sheet, case.vessel, "displacement", rule_draught_m(case), "Displacement at d1", clause="Reg. 3(7)"
    )
    if displacement is None:
        raise refuse(
            field,
            f"the block coefficient needs the displacement at a moulded draught of {plain(rule_draught_m(case), 5)} m;"
            " write `displacement` here, or give `hydrostatics.table`",
        )
    source = f"V = Δ / {SEA_WATER_DENSITY}" + ("" if cubic == 1 else f" / {measure.metres_per_long} ** 3")
    sheet.step(title, source, clause="Reg. 3(7)", unit=unit, Δ=displacement)


def depth_for_freeboard(case: Case, superstructures: float) -> None:
    """Puts Df on the sheet. `superstructures` is the length of deck under them, enclosed or not."""
    sheet, hull, measure = case.sheet, case.vessel.hull, case.measure
    sheet.let(t=measure.of_mm(hull.stringer_plate))
    thickness, why = "t", ""
    if hull.sheathing and case.revised:
        why = "this edition gives no allowance for sheathing"
    elif hull.sheathing:
        sheet.let(Ts=measure.of_mm(hull.sheathing), Sall=min(superstructures, sheet["L"]))
        thickness, why = "(t + Ts * (L - Sall) / L)", "Ts is the sheathing; Sall is the length of all superstructures"
    source = f"Df = D + {thickness} / {measure.short_per_long}"
    sheet.step("Depth for freeboard", source, clause="Reg. 3(6)", unit=measure.long, because=why, places=4)
