"""Minimum bow height (Reg. 39)."""

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.arrangement import length_of, ordinates
from generator.rules.draughts import from_table
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.freeboard.reg03_dimensions import rule_draught_m
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited, is_superstructure
from generator.rules.icll.freeboard.reg34_mean_length import mean_length
from generator.vessel.superstructure import Superstructure

_PLAUSIBLE_WATERPLANE = (0.1, 1.1)


def bow_height_correction(case: Case, superstructures: list[Credited]) -> float:
    """Needs Fg, the freeboard so far. Leaves f39 on the sheet, and for a manned ship Fd, that to the deck at side."""
    sheet, measure, title = case.sheet, case.measure, "Bow height correction"
    sheet.section("Bow height")
    if not sheet.or_default(case.vessel.manned, True, "manned", "manned"):
        clause = case.cite("Reg. 27(11)", protocol="Reg. 27(14)")
        sheet.reading(
            "An unmanned vessel is taken to be a barge, which is excused the minimum bow height.", clause=clause
        )
        return sheet.nil(title, symbol="f39", clause=clause, unit=measure.short, because="an unmanned barge")
    _required(case)
    sheet.let(Fd=sheet["Fg"])
    if case.vessel.hull.sheathing and not case.revised:
        source = f"Fd = Fg - ({measure.short_per_long} * (Df - D) - t)"
        sheet.step("Freeboard to the stringer plate", source, clause="Reg. 39(1)", unit=measure.short)
    terms = ["Fd", "yb", *_deck_at_bow(case, superstructures), *_trim(case)]
    sheet.step("Actual bow height", f"Ha = {' + '.join(terms)}", clause="Reg. 39(1)", unit=measure.short)
    if enough := sheet.holds("Ha >= Hb"):
        return sheet.nil(title, symbol="f39", clause="Reg. 39(1)", unit=measure.short, because=enough)
    if case.entry.trim_resistivity:
        return _trim_resistivity(case, title)
    return sheet.step(title, "f39 = Hb - Ha", clause="Reg. 39(1)", unit=measure.short, because=enough)


def _required(case: Case) -> None:
    sheet, measure, title = case.sheet, case.measure, "Minimum bow height"
    if case.revised:
        _forward_waterplane(case)
        source = (
            "Hb = (6075 * (L / 100) - 1875 * (L / 100) ** 2 + 200 * (L / 100) ** 3)"
            " * (2.08 + 0.609 * Cb - 1.603 * Cwf - 0.0129 * L / d1)"
        )
        sheet.step(title, source, clause="Reg. 39(1)", unit="mm")
        return
    short = sheet.holds(f"L < {measure.long_ship_bow}")
    source = f"Hb = {measure.bow_height if short else measure.long_ship_bow_height} * 1.36 / (max(Cb, 0.68) + 0.68)"
    sheet.step(title, source, clause="Reg. 39(1)", unit=measure.short, because=short)


def _forward_waterplane(case: Case) -> None:
    sheet, vessel, draught = case.sheet, case.vessel, rule_draught_m(case)
    field = "hydrostatics.at_85_percent_depth.forward_waterplane"
    area = vessel.hydrostatics.at_85_percent_depth.forward_waterplane
    if area is None:
        area = from_table(sheet, vessel, "forward_waterplane", draught, "Forward waterplane", clause="Reg. 39(1)")
    if area is None:
        where = f"forward of amidships at a moulded draught of {plain(draught, 5)} m"
        raise refuse(field, f"is needed for the bow height; write the waterplane area {where}")
    value = sheet.step("Forward waterplane coefficient", "Cwf = Awf / (B * L / 2)", clause="Reg. 39(1)", Awf=area)
    if not _PLAUSIBLE_WATERPLANE[0] <= value <= _PLAUSIBLE_WATERPLANE[1]:
        raise refuse(field, f"is {plain(value, 3)} of B × L / 2; write the area forward of amidships alone")


def _deck_at_bow(case: Case, superstructures: list[Credited]) -> list[str]:
    """Leaves yb, the sheer that counts, on the sheet. Returns the symbols of what stands on it."""
    sheet, measure = case.sheet, case.measure
    tiers = _tiers_at_bow(case, superstructures)
    forecastle = tiers[0] if tiers and tiers[0].kind == "forecastle" else None
    if forecastle:
        sheet.let(h=measure.of_metres(forecastle.height), lf=measure.of_metres(length_of(forecastle, case.length_m)))
    low = forecastle is not None and not (sheet.holds("h >= hs / 2") or sheet.holds("lf >= 0.15 * L"))
    sheer_counts = _sheer(case, under_forecastle=forecastle is not None and not low)
    terms = []
    for n, tier in enumerate(tiers, 1):
        if tier is forecastle and low:
            _low_forecastle(case, tier, sheer_counts)
        else:
            level = tier.kind == "full" or low
            if level and tier.height_at_perpendicular:
                text = "A full superstructure, or a tier on a low forecastle, counts at its least height."
                sheet.reading(text, clause="Reg. 39(2)")
            height = tier.height if level else tier.height_at_perpendicular or tier.height
            title = "Height of the " + ("full superstructure" if tier.kind == "full" else "forecastle")
            title = "Height of the upper tier" if tier.superimposed else title
            value = measure.of_mm(1000 * height)
            sheet.given(title, value, symbol=f"h{n}", clause="Reg. 39(2)", unit=measure.short)
        terms.append(f"h{n}")
    if tiers and tiers[-1].deck_plate is not None:
        title, plate = "Deck plate at the bow less the stringer plate", measure.of_mm(tiers[-1].deck_plate)
        sheet.step(title, "dt = tb - t", clause=f"Reg. 39(1); {MANUAL}", unit=measure.short, tb=plate)
        terms.append("dt")
    elif tiers:
        sheet.default(f"{_field(case, tiers[-1])}.deck_plate", "as thick as the stringer plate")
    return terms


def _field(case: Case, each: Superstructure) -> str:
    return f"superstructures[{case.vessel.superstructures.index(each)}]"


def _tiers_at_bow(case: Case, superstructures: list[Credited]) -> list[Superstructure]:
    sheet, tiers = case.sheet, []
    means = {id(each.given): each.mean for each in superstructures}
    at_bow = [each for each in case.vessel.superstructures if each.kind in ("forecastle", "full")]
    for each in sorted(at_bow, key=lambda each: each.superimposed):
        title = "Height of the upper tier" if each.superimposed else "Height of the forecastle"
        mean = means.get(id(each))
        if mean is None and _accepted_unenclosed(case, each):
            mean = mean_length(case, each, "Unenclosed forecastle", _field(case, each))
        if mean is None or not (long := sheet.holds("S >= 0.07 * L", S=mean)):
            why = "it is not an enclosed superstructure" if mean is None else long
            sheet.nil(title, clause="Reg. 39(2)", unit=case.measure.short, because=why)
            break
        tiers.append(each)
    return tiers


def _accepted_unenclosed(case: Case, each: Superstructure) -> bool:
    long_ship = case.sheet.holds(f"L > {case.measure.small_ship}")
    if case.revised or not long_ship or not each.closing_appliances or not is_superstructure(case, each):
        return False
    text = "The unenclosed forecastle counts toward bow height, its closing appliances having been accepted."
    case.sheet.decision(text, each.closing_appliances, clause="Reg. 39(2)")
    return True


def _sheer(case: Case, under_forecastle: bool) -> bool:
    """Returns whether the deck's sheer runs 0.15 L from the bow."""
    sheet, measure, half = case.sheet, case.measure, case.vessel.sheer.forward
    title, (at_bow, sixth, _) = "Sheer at the forward perpendicular", ordinates(half)
    if half and half.length is not None:
        runs = sheet.holds("ls >= 0.15 * L", ls=measure.of_metres(half.length))
        counts, why = bool(runs), f"{runs}; ls is the length of the sheer"
    else:
        counts = sixth > 0
        why = "the sheer runs beyond L/6" if counts else "the sheer is not shown to run 0.15 L" if at_bow > 0 else ""
    if counts or at_bow <= 0:
        sheet.given(title, measure.of_mm(at_bow), symbol="yb", clause="Reg. 39(2)", unit=measure.short, because=why)
    elif under_forecastle:
        clause, why = case.cite("Reg. 39(2); LL38", revised="Reg. 39(4)"), "it raises a forecastle deck that counts"
        sheet.given(title, measure.of_mm(at_bow), symbol="yb", clause=clause, unit=measure.short, because=why)
    else:
        sheet.nil(title, symbol="yb", clause="Reg. 39(2)", unit=measure.short, because=why)
    return counts


def _low_forecastle(case: Case, forecastle: Superstructure, sheer_counts: bool) -> None:
    """Leaves h1 for a forecastle under half the standard height and under 0.15 L long."""
    sheet, measure, per = case.sheet, case.measure, case.measure.short_per_long
    title, clause = "Height of the forecastle", case.cite("Reg. 39(2); LL38", revised="Reg. 39(4)")
    field = _field(case, forecastle)
    why = (sheet.holds("h >= hs / 2"), sheet.holds("lf >= 0.15 * L"))
    sheet.let(hp=measure.of_metres(forecastle.height_at_perpendicular or forecastle.height))
    if not sheer_counts:
        height = sheet.or_default(
            forecastle.height_at_7_percent, forecastle.height, f"{field}.height_at_7_percent", "its least height"
        )
        sheet.let(h7=measure.of_metres(height))
        level = (*why, "a level line from its deck at 0.07 L")
        sheet.step(title, f"h1 = {per} * min(h7, hp)", clause=clause, unit=measure.short, because=level)
        return
    at_bulkhead = sheet.or_default(forecastle.sheer_at_bulkhead, 0, f"{field}.sheer_at_bulkhead", "none")
    source = "ht = Zb * (0.15 * L / (0.15 * L - lf)) ** 2 - yb"
    parabola = "Parabola through the forecastle bulkhead"
    sheet.step(parabola, source, clause=clause, unit=measure.short, Zb=measure.of_mm(at_bulkhead))
    sheet.reading(
        "Where the parabola gives less than the forecastle's least height, that height counts.", clause=clause
    )
    sheet.step(title, f"h1 = min(max(ht, {per} * h), {per} * hp)", clause=clause, unit=measure.short, because=why)


def _trim(case: Case) -> list[str]:
    trim = case.sheet.or_default(case.entry.design_trim, 0, "load_line.design_trim", "level keel")
    if not trim:
        return []
    title, unit = "Design trim at the forward perpendicular", case.measure.short
    why = "the waterline turns about the mark amidships"
    case.sheet.step(title, "tf = trim / 2", clause="Reg. 39(1)", unit=unit, because=why, trim=case.measure.of_mm(trim))
    return ["tf"]


def _trim_resistivity(case: Case, title: str) -> float:
    sheet, measure, given = case.sheet, case.measure, case.entry.trim_resistivity
    assert given is not None
    clause, field = f"Reg. 39(3); {MANUAL}", "load_line.trim_resistivity"
    if not 0 < given.planform_area <= 0.15 * case.length_m * case.vessel.hull.breadth:
        raise refuse(f"{field}.planform_area", "must be more than nothing and within 0.15 L × B; correct it")
    for key in ("required_lever", "actual_lever", "planform_lever"):
        if not 0.35 <= getattr(given, key) / case.length_m <= 0.55:
            raise refuse(f"{field}.{key}", "does not reach the foremost 0.15 L; measure it from amidships")
    # A parabola fills a third of its box over a square bow and a sixth over a pointed one; a twelfth is no bow at all.
    box = given.planform_area * (sheet["Hb"] - sheet["Fd"]) * measure.mm_per_short / 1000
    if not box / 12 <= given.required_volume <= box:
        span = f"{plain(box / 12, 3)} to {plain(box, 3)} m³"
        raise refuse(f"{field}.required_volume", f"cannot lie under the parabola, which holds {span}; work it again")
    sheet.decision("Trim resistivity is accepted in place of the minimum bow height.", given.reference, clause=clause)
    sheet.let(VR=given.required_volume, rR=given.required_lever, VA=given.actual_volume, rA=given.actual_lever)
    source = "Er = 1000 * (VR * rR - VA * rA) / (ABP * rBP)" + ("" if measure.short == "mm" else " / 25.4")
    sheet.let(ABP=given.planform_area, rBP=given.planform_lever)
    sheet.step("Layer of equal trimming moment", source, clause=clause, unit=measure.short, because="in metres")
    return sheet.step(title, "f39 = min(Hb - Ha, max(0, Er))", clause=clause, unit=measure.short)
