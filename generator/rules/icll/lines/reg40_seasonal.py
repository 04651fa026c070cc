"""The seasonal and fresh water lines (Reg. 6 and Reg. 40(3) to (8)). All is in millimetres."""

from generator.rounding import plain
from generator.rules.draughts import from_table, hydrostatic_column
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.freeboard.reg03_dimensions import rule_draught_m
from generator.units import SEA_WATER_DENSITY

Freeboards = dict[str, float]

# Two lines 25 mm thick cannot be told apart if they are any closer.
LEAST_ALLOWANCE = 29


def ordinary_lines(case: Case, full_grid: bool) -> Freeboards:
    """Needs S and S0. Leaves FWA, the fresh water allowance, on the sheet."""
    sheet = case.sheet
    sheet.section("Seasonal and fresh water freeboards")
    sheet.step("Moulded summer draught", "d = Dline - S", clause="Reg. 40(3)", unit="mm", places=1)
    if (keel := case.vessel.hull.keel_plate) is not None:
        sheet.step("Extreme summer draught", "d + tk", clause="Reg. 40(3)", unit="mm", places=1, tk=keel)
    lines = {"S": sheet["S"]}
    if full_grid:
        whole(case, "Seasonal allowance", "a = round(d / 48)", "Reg. 40(3)")
        lines["T"] = tropical(case, "Tropical freeboard", "T", "S - a", "Reg. 40(3); Reg. 40(4)")
    else:
        why = "the winter lines stay where the minimum freeboard puts them"
        whole(case, "Seasonal allowance", "a = round((Dline - S0) / 48)", "Reg. 6(6)", why)
    lines["W"] = winter(case, "Winter freeboard", "W", "S" if full_grid else "S0", "a", "Reg. 40(5)")
    if small := sheet.holds(f"L <= {case.measure.small_ship}"):
        extra = round(case.measure.north_atlantic * case.measure.mm_per_short)
        lines["WNA"] = whole(case, "Winter North Atlantic freeboard", f"WNA = W + {extra}", "Reg. 40(6)", str(small))
    else:
        why = f"{small}; the winter freeboard applies"
        sheet.nil("Winter North Atlantic addition", clause="Reg. 40(6)", unit="mm", because=why)
        sheet.let(WNA=sheet["W"])
    _summer_fresh_water_allowance(case)
    lines["F"] = whole(case, "Fresh water freeboard", "F = S - FWA", "Reg. 40(7)")
    if full_grid:
        lines["TF"] = whole(case, "Tropical fresh water freeboard", "TF = T - FWA", "Reg. 6(2); Reg. 40(7)")
    return {name: value for name, value in lines.items() if name not in ("W", "WNA") or value > sheet["S"]}


def whole(case: Case, title: str, source: str, clause: str, because: str = "") -> float:
    """A step whose result is a whole number of millimetres."""
    return case.sheet.step(title, source, clause=clause, unit="mm", places=0, because=because)


def tropical(case: Case, title: str, symbol: str, source: str, clause: str) -> float:
    """The floor is measured from the deck, so the deck line correction moves it."""
    floor = "Ffloor + f32" if case.measure.short == "mm" else "25.4 * (Ffloor + f32)"
    return whole(case, title, f"{symbol} = max({source}, round({floor}))", clause)


def winter(case: Case, title: str, symbol: str, summer: str, allowance: str, clause: str) -> float:
    if enough := case.sheet.holds(f"{allowance} >= {LEAST_ALLOWANCE}"):
        return whole(case, title, f"{symbol} = {summer} + {allowance}", clause)
    why = f"{enough}, the least allowance that can be marked"
    return whole(case, title, f"{symbol} = {summer} + {LEAST_ALLOWANCE}", f"{clause}; {MANUAL}", why)


def _summer_fresh_water_allowance(case: Case) -> None:
    sheet, vessel = case.sheet, case.vessel
    given = vessel.hydrostatics.at_summer_draught
    field = "hydrostatics.at_summer_draught"
    box = SEA_WATER_DENSITY * case.length_m * vessel.hull.breadth * sheet["d"] / 1000
    # The waterline may be longer than L, hence the margin.
    if given and given.displacement > 1.1 * box:
        message = f"is more than L × B × her summer draught can displace, {plain(box, 4)} t, and so is not used"
        sheet.warn(f"{field}.displacement", f"{message}; write the figure at the draught assigned")
        given = None
    if given is None:
        fresh_water_allowance(case, "Fresh water allowance", "FWA", "d", "summer")
        return
    why = "displacement and tonnes per centimetre as given for the summer draught"
    sheet.let(Δ=given.displacement, TPC=given.tpc)
    whole(case, "Fresh water allowance", "FWA = round(10 * Δ / (40 * TPC))", "Reg. 40(7)", why)
    # A wall-sided hull sinks d/40. Twice that means a slipped figure, and it would overload her.
    if sheet["FWA"] > sheet["d"] / 20:
        sheet.warn(field, "gives a fresh water allowance of over a twentieth of the draught; check both figures")
    elif sheet["d"] <= 1000 * rule_draught_m(case) and given.displacement > 1.25 * sheet["Cb"] * box:
        sheet.warn(field, "makes her much fuller than she is at 85 % of her depth; check the displacement")
    if sum(entry.rules.startswith("icll") for entry in vessel.load_lines) > 1:
        sheet.warn(field, "can be right for only one of her summer draughts; give `hydrostatics.table` instead")


def fresh_water_allowance(case: Case, title: str, symbol: str, draught: str, line: str) -> None:
    """From the hydrostatic table at the draught named, or from that draught alone."""
    sheet, vessel, metres = case.sheet, case.vessel, case.sheet[draught] / 1000
    if hydrostatic_column(vessel, "tpc") is None:
        sheet.default(f"displacement and TPC at the {line} draught", "not certified; the allowance is draught / 48")
        whole(case, title, f"{symbol} = round({draught} / 48)", "Reg. 40(8)", "the displacement is not certified")
        return
    where = f"at the {line} draught"
    from_table(sheet, vessel, "displacement", metres, f"Displacement {where}", clause="Reg. 40(7)", symbol="Δ")
    from_table(sheet, vessel, "tpc", metres, f"Tonnes per centimetre {where}", clause="Reg. 40(7)", symbol="TPC")
    whole(case, title, f"{symbol} = round(10 * Δ / (40 * TPC))", "Reg. 40(7)")
