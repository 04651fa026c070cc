"""Minimum bow height (Reg. 39)."""

from dataclasses import dataclass

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.entry import TrimResistivity
from generator.rules.icll.freeboard.geometric import Geometric
from generator.rules.icll.freeboard.reg39_deck_at_bow import deck_at_bow
from generator.rules.icll.freeboard.terms import numbered
from generator.rules.shared.draughts import from_table
from generator.sheet import Symbol

_TITLE, _CLAUSE = "Bow height correction", "Reg. 39(1)"
_PLAUSIBLE_WATERPLANE = (0.1, 1.1)


@dataclass(frozen=True)
class BowCorrection:
    correction: Symbol
    # The freeboard that she could lose before she needed one, in the short unit. None if she is excused.
    spare: float | None = None


def bow_height_correction(case: Case, geometric: Geometric, F: Symbol) -> BowCorrection:
    """`F` is the freeboard so far."""
    sheet, form = case.sheet, geometric.form
    sheet.section("Bow height")
    if case.vessel.manned is None:
        sheet.default("manned", "manned")
    if case.unmanned_barge:
        clause = case.cite("Reg. 27(11)", protocol="Reg. 27(14)")
        sheet.reading("An unmanned barge is excused the minimum bow height.", clause=clause)
        return BowCorrection(sheet.nil(_TITLE, symbol="f39", clause=clause, because="an unmanned barge"))
    Hb, Fd = _required(case, form.Cb, form.d1), F
    if form.Sall is not None:
        source = f"Fd = F - ({case.measure.short_per_long} * (Df - D) - t)"
        Fd = sheet.step("Freeboard to the stringer plate", source, form.Df, case.D, case.t, clause=_CLAUSE, F=F)
    terms = numbered("h", [Fd, *deck_at_bow(case, geometric.superstructures, geometric.sheer.forward), *_trim(case)])
    Ha = sheet.step_over("Actual bow height", f"Ha = {' + '.join(terms)}", terms, clause=_CLAUSE)
    if enough := sheet.holds("Ha >= Hb", Ha, Hb):
        return BowCorrection(sheet.nil(_TITLE, symbol="f39", clause=_CLAUSE, because=enough), Ha.value - Hb.value)
    if reference := case.evidence.approval(case.entry.bow_height_dispensation):
        text = "She is excused the minimum bow height, for exceptional operational requirements."
        sheet.decision(text, reference, clause="Reg. 39(3)")
        why = (enough, "the Administration excuses it")
        return BowCorrection(sheet.nil(_TITLE, symbol="f39", clause="Reg. 39(3)", because=why))
    if case.entry.trim_resistivity:
        return BowCorrection(_trim_resistivity(case, case.entry.trim_resistivity, Hb, Ha, Fd), 0)
    return BowCorrection(sheet.step(_TITLE, "f39 = Hb - Ha", Hb, Ha, clause=_CLAUSE, because=enough), 0)


def design_trim(case: Case) -> Symbol:
    return case.sheet.input("tr", case.measure.of_mm(case.entry.design_trim or 0), field="load_line.design_trim")


def _required(case: Case, Cb: Symbol, d1: Symbol) -> Symbol:
    sheet, measure, L, title = case.sheet, case.measure, case.L, "Minimum bow height"
    if case.revised:
        source = (
            "Hb = (6075 * (L / 100) - 1875 * (L / 100) ** 2 + 200 * (L / 100) ** 3)"
            " * (2.08 + 0.609 * Cb - 1.603 * Cwf - 0.0129 * L / d1)"
        )
        return sheet.step(title, source, L, Cb, _forward_waterplane(case, d1), d1, clause=_CLAUSE)
    short = sheet.holds(f"L < {measure.long_ship_bow}", L)
    source = f"Hb = {measure.bow_height if short else measure.long_ship_bow_height} * 1.36 / (max(Cb, 0.68) + 0.68)"
    return sheet.step(title, source, L, Cb, clause=_CLAUSE, because=short)


def _forward_waterplane(case: Case, d1: Symbol) -> Symbol:
    sheet, vessel, field = case.sheet, case.vessel, "hydrostatics.at_85_percent_depth.forward_waterplane"
    given = vessel.hydrostatics.at_85_percent_depth
    area, title = given.forward_waterplane, "Forward waterplane coefficient"
    if (coefficient := given.forward_waterplane_coefficient) is not None:
        if area is not None:
            raise refuse(f"{field}_coefficient", "and `forward_waterplane` say the same thing; write only one")
        if coefficient < _PLAUSIBLE_WATERPLANE[0]:
            raise refuse(f"{field}_coefficient", "is too small for a ship; write the area over B × L / 2")
        return sheet.given(title, coefficient, symbol="Cwf", clause=_CLAUSE)
    Awf = (
        from_table(sheet, vessel, "forward_waterplane", d1, "Forward waterplane", clause=_CLAUSE, symbol="Awf")
        if area is None
        else sheet.input("Awf", area, field=field)
    )
    if Awf is None:
        where = f"forward of amidships at a moulded draught of {plain(case.metres(d1), 5)} m"
        raise refuse(field, f"is needed for the bow height; write the waterplane area {where}")
    Cwf = sheet.step(title, "Cwf = Awf / (B * L / 2)", Awf, case.B, case.L, clause=_CLAUSE)
    if not _PLAUSIBLE_WATERPLANE[0] <= Cwf.value <= _PLAUSIBLE_WATERPLANE[1]:
        raise refuse(field, f"is {plain(Cwf.value, 3)} of B × L / 2; write the area forward of amidships alone")
    return Cwf


def _trim(case: Case) -> list[Symbol]:
    if not case.sheet.or_default(case.entry.design_trim, 0, "load_line.design_trim", "level keel"):
        return []
    title, why = "Design trim at the forward perpendicular", "the waterline turns about the mark amidships"
    return [case.sheet.step(title, "tf = tr / 2", design_trim(case), clause=_CLAUSE, because=why)]


def _trim_resistivity(case: Case, given: TrimResistivity, Hb: Symbol, Ha: Symbol, Fd: Symbol) -> Symbol:
    sheet, measure = case.sheet, case.measure
    clause, field = f"Reg. 39(3); {MANUAL}", "load_line.trim_resistivity"
    if not 0 < given.planform_area <= 0.15 * case.length_m * case.vessel.hull.breadth:
        raise refuse(f"{field}.planform_area", "must be more than nothing and within 0.15 L × B; correct it")
    for key in ("required_lever", "actual_lever", "planform_lever"):
        if not 0.35 <= getattr(given, key) / case.length_m <= 0.55:
            raise refuse(f"{field}.{key}", "does not reach the foremost 0.15 L; measure it from amidships")
    # A parabola fills a third of its box over a square bow and a sixth over a pointed one; a twelfth is no bow at all.
    box = given.planform_area * (Hb.value - Fd.value) * measure.mm_per_short / 1000
    if not box / 12 <= given.required_volume <= box:
        span = f"{plain(box / 12, 3)} to {plain(box, 3)} m³"
        raise refuse(f"{field}.required_volume", f"cannot lie under the parabola, which holds {span}; work it again")
    sheet.decision("Trim resistivity is accepted in place of the minimum bow height.", given.reference, clause=clause)
    moments = (
        sheet.input("Vr", given.required_volume, field=f"{field}.required_volume"),
        sheet.input("rr", given.required_lever, field=f"{field}.required_lever"),
        sheet.input("Va", given.actual_volume, field=f"{field}.actual_volume"),
        sheet.input("ra", given.actual_lever, field=f"{field}.actual_lever"),
        sheet.input("Abp", given.planform_area, field=f"{field}.planform_area"),
        sheet.input("rbp", given.planform_lever, field=f"{field}.planform_lever"),
    )
    source = "Er = 1000 * (Vr * rr - Va * ra) / (Abp * rbp)" + ("" if measure.short == "mm" else " / 25.4")
    Er = sheet.step("Layer of equal trimming moment", source, *moments, clause=clause)
    return sheet.step(_TITLE, "f39 = min(Hb - Ha, max(0, Er))", Hb, Ha, Er, clause=clause)
