"""Reserve buoyancy at the bow, in the 2005 edition (Reg. 39(5))."""

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.arrangement import ordinates, overlap
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited

_CLAUSE = "Reg. 39(5)"


def reserve_buoyancy_correction(case: Case, superstructures: list[Credited]) -> float:
    """Follows the bow height. Leaves fR on the sheet."""
    sheet, entry, title = case.sheet, case.entry, "Reserve buoyancy correction"
    sheet.section("Reserve buoyancy")
    excused = {"type A": entry.type == "A", "a tanker": entry.tanker, "an unmanned barge": case.vessel.manned is False}
    if why := next((reason for reason, applies in excused.items() if applies), None):
        return sheet.nil(title, symbol="fR", clause=_CLAUSE, unit="mm", because=why)
    sheet.step("Freeboard for reserve buoyancy", "Fmin = F0 * kb + f31", clause=_CLAUSE, unit="mm")
    sheet.step("Required bow area", "Ar = (0.15 * Fmin + 4 * (L / 3 + 10)) * L / 1000", clause=_CLAUSE, unit="m²")
    _area_above_deck(case, superstructures)
    # Trim by the head sinks the bow, and so counts. The rule offers nothing for trim by the stern.
    trim = " + 0.425 * trim" if (entry.design_trim or 0) < 0 else ""
    source = f"Ap = 0.15 * L * (Fg + f39{trim}) / 1000 + Ad"
    sheet.step("Actual bow area", source, clause=_CLAUSE, unit="m²", trim=entry.design_trim or 0)
    if enough := sheet.holds("Ap >= Ar"):
        return sheet.nil(title, symbol="fR", clause=_CLAUSE, unit="mm", because=enough)
    sheet.reading("A shortfall of bow area is made good by adding freeboard over the foremost 0.15 L.", clause=_CLAUSE)
    return sheet.step(title, "fR = 1000 * (Ar - Ap) / (0.15 * L)", clause=_CLAUSE, unit="mm", because=enough)


def _area_above_deck(case: Case, superstructures: list[Credited]) -> None:
    sheet, half, title = case.sheet, case.vessel.sheer.forward, "Bow area of sheer and superstructure"
    at_bow, sixth, _ = ordinates(half)
    bow = (0.85 * case.length_m, case.length_m)
    if case.entry.bow_profile_area is not None:
        tiers = [each.given for each in superstructures if overlap(each.extent, bow)]
        height = max(at_bow, sixth, 0) / 1000 + sum(each.height_at_perpendicular or each.height for each in tiers)
        if sheet.holds("Ad > 0.15 * L * h", Ad=case.entry.bow_profile_area, h=height):
            most = f"the sheer and enclosed superstructure stand {plain(height)} m high at most"
            raise refuse("load_line.bow_profile_area", f"is more than fits in 0.15 L, where {most}; correct it")
        sheet.given(title, case.entry.bow_profile_area, symbol="Ad", clause=_CLAUSE, unit="m²", because="as measured")
        return
    sheet.default(
        "load_line.bow_profile_area",
        "the sheer as a parabola that starts level at its ordinate at L/6, and superstructures at their least height",
    )
    # Sheer that is not shown to run as far as L/6, nor given a length, earns nothing.
    shown = case.length_m / 6 if sixth > 0 or at_bow < sixth else 0
    run = min(case.length_m / 6, half.length) if half and half.length else shown
    sheet.let(y0=at_bow, y1=sixth, x=run)
    terms = ["(0.15 * L * y1 + (y0 - y1) * x / 3) / 1000"]
    for n, each in enumerate((each for each in superstructures if overlap(each.cover, bow)), 1):
        sheet.let(**{f"l{n}": overlap(each.cover, bow), f"h{n}": each.given.height})
        terms.append(f"l{n} * h{n}")
    sheet.step(title, f"Ad = {' + '.join(terms)}", clause=_CLAUSE, unit="m²")
