"""The seasonal and fresh water lines (Reg. 6 and Reg. 40(3) to (8)). All is in millimetres."""

from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.freeboard.geometric import Form
from generator.rules.icll.freeboard.reg40_minimum import TabularMinimum
from generator.rules.icll.lines.reg40_summer import Summer
from generator.rules.shared.draughts import from_table, has_tpc
from generator.sheet import Reason, Sheet, Symbol
from generator.units import SEA_WATER_DENSITY

# Two lines 25 mm thick cannot be told apart if they are any closer.
LEAST_ALLOWANCE = 29

_BY_DISPLACEMENT = "FWA = round(10 * Δ / (40 * TPC))"


@dataclass(frozen=True)
class Seasonal:
    """The ordinary freeboards. T and TF come only with the full grid, and WNA only on a small ship."""

    S: Symbol
    T: Symbol | None
    W: Symbol
    WNA: Symbol | None
    F: Symbol
    TF: Symbol | None
    FWA: Symbol

    @property
    def lines(self) -> list[Symbol]:
        winters = [each for each in (self.W, self.WNA) if each is not None and each.value > self.S.value]
        return [each for each in (self.S, self.T, *winters, self.F, self.TF) if each is not None]


def ordinary_lines(case: Case, minimum: TabularMinimum, summer: Summer, full_grid: bool) -> Seasonal:
    sheet, S, Dline = case.sheet, summer.assigned, summer.Dline
    sheet.section("Seasonal and fresh water freeboards")
    d = sheet.step("Moulded summer draught", "d = Dline - S", Dline, S, clause="Reg. 40(3)", places=1)
    if (keel := case.vessel.hull.keel_plate) is not None:
        tk = sheet.input("tk", keel, field="hull.keel_plate")
        sheet.step("Extreme summer draught", "d + tk", d, tk, clause="Reg. 40(3)", unit="mm", places=1)
    T = TF = None
    if full_grid:
        a = whole(sheet, "Seasonal allowance", "a = round(d / 48)", d, clause="Reg. 40(3)")
        T = tropical(case, minimum, "Tropical freeboard", "T", "S - a", S, a, clause="Reg. 40(3); Reg. 40(4)")
    else:
        source, why = "a = round((Dline - S0) / 48)", "the winter lines stay where the minimum freeboard puts them"
        a = whole(sheet, "Seasonal allowance", source, Dline, summer.minimum, clause="Reg. 6(6)", because=why)
    W = winter(sheet, "Winter freeboard", "W", S if full_grid else summer.minimum, a, "Reg. 40(5)")
    WNA = _north_atlantic(case, W)
    FWA = _summer_fresh_water_allowance(case, minimum.geometric.form, d)
    F = whole(sheet, "Fresh water freeboard", "F = S - FWA", S, FWA, clause="Reg. 40(7)")
    if T is not None:
        TF = whole(sheet, "Tropical fresh water freeboard", "TF = T - FWA", T, FWA, clause="Reg. 6(2); Reg. 40(7)")
    return Seasonal(S, T, W, WNA, F, TF, FWA)


def whole(sheet: Sheet, title: str, source: str, *symbols: Symbol, clause: str, because: Reason = "") -> Symbol:
    """A step whose result is a whole number of millimetres."""
    return sheet.step(title, source, *symbols, clause=clause, places=0, because=because)


def tropical(
    case: Case, minimum: TabularMinimum, title: str, name: str, source: str, *symbols: Symbol, clause: str
) -> Symbol:
    """The floor is measured from the deck, so the deck line correction moves it."""
    floor = "Ffloor + f32" if case.measure.short == "mm" else "25.4 * (Ffloor + f32)"
    source = f"{name} = max({source}, round({floor}))"
    return whole(case.sheet, title, source, *symbols, minimum.Ffloor, minimum.f32, clause=clause)


def winter(sheet: Sheet, title: str, name: str, summer: Symbol, allowance: Symbol, clause: str) -> Symbol:
    if enough := sheet.holds(f"a >= {LEAST_ALLOWANCE}", a=allowance):
        return sheet.step(title, f"{name} = S + a", clause=clause, places=0, S=summer, a=allowance)
    source, why = f"{name} = S + {LEAST_ALLOWANCE}", (enough, "no smaller allowance can be marked")
    return sheet.step(title, source, clause=f"{clause}; {MANUAL}", places=0, because=why, S=summer)


def _north_atlantic(case: Case, W: Symbol) -> Symbol | None:
    """None where the winter freeboard applies."""
    sheet, measure, clause = case.sheet, case.measure, "Reg. 40(6)"
    if small := sheet.holds(f"L <= {measure.small_ship}", case.L):
        source = f"WNA = W + {round(measure.north_atlantic * measure.mm_per_short)}"
        return whole(sheet, "Winter North Atlantic freeboard", source, W, clause=clause, because=small)
    why = (small, "the winter freeboard applies")
    sheet.nil("Winter North Atlantic addition", clause=clause, unit="mm", because=why)
    return None


def _summer_fresh_water_allowance(case: Case, form: Form, d: Symbol) -> Symbol:
    sheet, vessel, title = case.sheet, case.vessel, "Fresh water allowance"
    given = vessel.hydrostatics.at_summer_draught
    field = "hydrostatics.at_summer_draught"
    box = SEA_WATER_DENSITY * case.length_m * vessel.hull.breadth * d.value / 1000
    # The waterline may be longer than L, hence the margin.
    if given and given.displacement > 1.1 * box:
        message = f"is more than L × B × her summer draught can displace, {plain(box, 4)} t, and so is not used"
        sheet.warn(f"{field}.displacement", f"{message}; write the figure at the draught assigned")
        given = None
    if given is None:
        return fresh_water_allowance(case, title, d, "summer")
    why = "displacement and tonnes per centimetre as given for the summer draught"
    displacement = sheet.input("Δ", given.displacement, field=f"{field}.displacement")
    TPC = sheet.input("TPC", given.tpc, field=f"{field}.tpc")
    FWA = whole(sheet, title, _BY_DISPLACEMENT, displacement, TPC, clause="Reg. 40(7)", because=why)
    # A wall-sided hull sinks d/40. Twice that means a slipped figure, and it would overload her.
    if FWA.value > d.value / 20:
        sheet.warn(field, "gives a fresh water allowance of over a twentieth of the draught; check both figures")
    elif d.value <= 1000 * case.metres(form.d1) and given.displacement > 1.25 * form.Cb.value * box:
        sheet.warn(field, "makes her much fuller than she is at 85 % of her depth; check the displacement")
    if sum(entry.rules.startswith("icll") for entry in vessel.load_lines) > 1:
        sheet.warn(field, "can be right for only one of her summer draughts; give `hydrostatics.table` instead")
    return FWA


def fresh_water_allowance(case: Case, title: str, d: Symbol, line: str) -> Symbol:
    """The allowance, from the hydrostatic table at the draught of `line`, or else from that draught alone."""
    sheet, vessel, where, clause = case.sheet, case.vessel, f"at the {line} draught", "Reg. 40(7)"
    displacement = TPC = None
    if has_tpc(vessel, d.value / 1000):
        displacement = from_table(sheet, vessel, "displacement", d, f"Displacement {where}", clause=clause, symbol="Δ")
        TPC = from_table(sheet, vessel, "tpc", d, f"Tonnes per centimetre {where}", clause=clause, symbol="TPC")
    if displacement is not None and TPC is not None:
        return whole(sheet, title, _BY_DISPLACEMENT, displacement, TPC, clause=clause)
    sheet.default(f"displacement and TPC {where}", "not certified; the allowance is draught / 48")
    return whole(
        sheet, title, "FWA = round(d / 48)", d, clause="Reg. 40(8)", because="the displacement is not certified"
    )
