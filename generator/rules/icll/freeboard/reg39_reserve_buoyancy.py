"""Reserve buoyancy at the bow, in the 2005 edition (Reg. 39(5))."""

from generator.faults import refuse
from generator.rounding import DUST_PLACES, plain
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.geometric import Geometric
from generator.rules.icll.freeboard.reg38_sheer import Half
from generator.rules.icll.freeboard.reg39_bow_height import BowCorrection, design_trim
from generator.rules.icll.freeboard.structures import Credited
from generator.rules.shared.arrangement import Extent, overlap
from generator.sheet import Symbol
from generator.vessel.hull import MeasuredSheer

_CLAUSE = "Reg. 39(5)"
_ABOVE_DECK = "Bow area of sheer and superstructure"


def reserve_buoyancy_correction(case: Case, geometric: Geometric, F: Symbol, f39: Symbol) -> BowCorrection:
    """`F` is the freeboard before the correction for bow height."""
    sheet, entry, L, title = case.sheet, case.entry, case.L, "Reserve buoyancy correction"
    sheet.section("Reserve buoyancy")
    excused = {"type A": entry.type == "A", "a tanker": entry.tanker, "an unmanned barge": case.unmanned_barge}
    if why := next((reason for reason, applies in excused.items() if applies), None):
        return BowCorrection(sheet.nil(title, symbol="fR", clause=_CLAUSE, because=why))
    F0, kb, f31 = geometric.tabular.F0, geometric.kb, geometric.f31
    Fmin = sheet.step("Freeboard for reserve buoyancy", "Fmin = F0 * kb + f31", F0, kb, f31, clause=_CLAUSE)
    Ar = sheet.step("Required bow area", "Ar = (0.15 * Fmin + 4 * (L / 3 + 10)) * L / 1000", Fmin, L, clause=_CLAUSE)
    credited, forward = geometric.superstructures.credited, geometric.sheer.forward
    if entry.bow_profile_area is None:
        Ad = _estimated_area(case, credited, forward)
    else:
        Ad = _measured_area(case, entry.bow_profile_area, credited, forward)
    # Trim by the head sinks the bow, and so counts. The rule offers nothing for trim by the stern.
    tr = design_trim(case)
    source = f"Ap = 0.15 * L * (F + f39{' + 0.425 * tr' * (tr.value < 0)}) / 1000 + Ad"
    Ap = sheet.step("Actual bow area", source, L, f39, tr, Ad, clause=_CLAUSE, F=F)
    if enough := sheet.holds("Ap >= Ar", Ap, Ar):
        spare = 1000 * (Ap.value - Ar.value) / (0.15 * L.value)
        return BowCorrection(sheet.nil(title, symbol="fR", clause=_CLAUSE, because=enough), spare)
    sheet.reading("A shortfall of bow area is made good by adding freeboard over the foremost 0.15 L.", clause=_CLAUSE)
    fR = sheet.step(title, "fR = 1000 * (Ar - Ap) / (0.15 * L)", Ar, Ap, L, clause=_CLAUSE, because=enough)
    return BowCorrection(fR, 0)


def _bow(case: Case) -> Extent:
    return 0.85 * case.length_m, case.length_m


def _measured_area(case: Case, area: float, superstructures: list[Credited], forward: Half) -> Symbol:
    tiers = [each.given for each in superstructures if overlap(each.extent, _bow(case))]
    sheer = max(forward.y0.value, forward.y1.value, 0) / 1000
    height = sheer + sum(each.height_at_perpendicular or each.height for each in tiers)
    if round(area, DUST_PLACES) > round(0.15 * case.length_m * height, DUST_PLACES):
        most = f"the sheer and enclosed superstructure stand {plain(height)} m high at most"
        raise refuse("load_line.bow_profile_area", f"is more than fits in 0.15 L, where {most}; correct it")
    return case.sheet.given(_ABOVE_DECK, area, symbol="Ad", clause=_CLAUSE, because="as measured")


def _estimated_area(case: Case, superstructures: list[Credited], forward: Half) -> Symbol:
    terms, areas = _area_of_sheer(case, forward)
    for n, each in enumerate(superstructures, 1):
        if covered := overlap(each.cover, _bow(case)):
            title = f"{each.name}: length within the foremost 0.15 L"
            terms |= {f"l{n}": each.item.sheet.given(title, covered, symbol="lbow", clause=_CLAUSE), f"h{n}": each.h}
            areas.append(f"l{n} * h{n}")
    return case.sheet.step_over(_ABOVE_DECK, f"Ad = {' + '.join(areas)}", terms, case.L, clause=_CLAUSE)


def _area_of_sheer(case: Case, forward: Half) -> tuple[dict[str, Symbol], list[str]]:
    if isinstance(forward.given, MeasuredSheer) and forward.given.bow_mean is not None:
        taken = "the sheer as her deck edge runs, and superstructures at their least height"
        case.sheet.default("load_line.bow_profile_area", taken)
        return {"ybow": forward.item.short("ybow", forward.given.bow_mean, "bow_mean")}, ["0.15 * L * ybow / 1000"]
    # Of a parabola and a straight line, each case takes the one that leaves her the less area.
    falls = forward.y0.value < forward.y1.value
    shape = "a straight fall from" if falls else "a parabola that starts level at"
    taken = f"the sheer as {shape} its ordinate at L/6, and superstructures at their least height"
    case.sheet.default("load_line.bow_profile_area", taken)
    terms = {"y0": forward.y0, "y1": forward.y1}
    areas = ["0.15 * L * y1 / 1000"]
    if falls:
        areas = ["0.15 * L * (y0 + 0.45 * (y1 - y0)) / 1000"]
    elif (xs := _run_of_sheer(case, forward)) is not None:
        terms["xs"], areas = xs, ["(0.15 * L * y1 + (y0 - y1) * xs / 3) / 1000"]
    return terms, areas


def _run_of_sheer(case: Case, forward: Half) -> Symbol | None:
    sheet, title = case.sheet, "Length of the sheer's parabola"
    if forward.given and forward.given.length:
        ls = forward.item.long("ls", forward.given.length, "length")
        return sheet.step(title, "xs = min(L / 6, ls)", case.L, ls, clause=_CLAUSE)
    # Sheer that is not shown to run as far as L/6, nor given a length, earns nothing.
    return sheet.step(title, "xs = L / 6", case.L, clause=_CLAUSE) if forward.y1.value > 0 else None
