"""Effective lengths of trunks and continuous hatchways (Reg. 36)."""

from dataclasses import dataclass

from generator.rules.arrangement import Extent
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg33_35_superstructures import Credited, total
from generator.sheet import Reason
from generator.vessel.superstructure import Trunk

_COAMING_MM = {"1": 600, "2": 450}
_WALKWAY_MM = 450


@dataclass(frozen=True)
class CreditedTrunk:
    extent: Extent
    effective: float
    height_ratio: float


def credited_trunks(case: Case, superstructures: list[Credited]) -> list[CreditedTrunk]:
    """Leaves E, the total with superstructures, on the sheet."""
    sheet, measure, credited = case.sheet, case.measure, []
    for index, trunk in enumerate(case.vessel.trunks):
        name, field = "Trunk" if len(case.vessel.trunks) == 1 else f"Trunk {index + 1}", f"trunks[{index}]"
        ship = case.vessel.hull.breadth if case.revised else trunk.ship_breadth or case.vessel.hull.breadth
        if trunk.ship_breadth is None and not case.revised:
            sheet.default(f"{field}.ship_breadth", "B")
        sheet.let(
            l=measure.of_metres(trunk.length),
            b=measure.of_metres(trunk.breadth),
            Bs=measure.of_metres(ship),
            h=measure.of_metres(trunk.height),
        )
        title = f"{name}: effective length"
        if (why_not := _why_no_credit(case, trunk, field, bool(superstructures))) is not None:
            sheet.nil(title, clause="Reg. 36(1)", unit=measure.long, because=why_not)
            continue
        _height(case, trunk, name, field)
        effective = sheet.step(title, "l * b / Bs * min(1, ht / hs)", clause="Reg. 36", unit=measure.long)
        extent = (trunk.aft_end, trunk.aft_end + trunk.length)
        credited.append(CreditedTrunk(extent, effective, min(1, sheet["ht"] / sheet["hs"])))
    if credited:
        total(
            case, "Total effective length with trunks", "E", [sheet["E1"], *(t.effective for t in credited)], "Reg. 36"
        )
    else:
        sheet.let(E=sheet["E1"])
    return credited


def _why_no_credit(case: Case, trunk: Trunk, field: str, has_superstructure: bool) -> Reason | None:
    sheet = case.sheet
    if not sheet.or_default(trunk.efficient, False, f"{field}.efficient", "not efficient"):
        return "not declared efficient"
    if not (wide := sheet.holds("b >= 0.6 * B")):
        return wide
    if not has_superstructure and not (long := sheet.holds("l >= 0.6 * L")):
        return (long, "there is no enclosed superstructure")
    if trunk.continuous_hatchway and trunk.continuous_hatchway.walkway < _WALKWAY_MM:
        return f"the walkway is narrower than {_WALKWAY_MM} mm"
    return None


def _height(case: Case, trunk: Trunk, name: str, field: str) -> None:
    sheet, measure = case.sheet, case.measure
    title, per = f"{name}: height", measure.short_per_long
    if hatchway := trunk.continuous_hatchway:
        sheet.let(hrc=measure.of_mm(_COAMING_MM["1"]), hw=measure.of_mm(hatchway.top_to_stringer))
        why = "a continuous hatchway loses a coaming's height, or the drop hw to its stringer if that is more"
        clause = case.cite("Reg. 36; LL26", revised="Reg. 36")
        if not case.revised:
            sheet.reading("A continuous hatchway's height is reduced as in the 2005 edition.", clause=clause)
        sheet.step(title, f"ht = max(0, h - max(hrc, hw) / {per})", clause=clause, unit=measure.long, because=why)
    elif trunk.small_hatches_only:
        why = "small hatches only"
        sheet.given(title, sheet["h"], symbol="ht", clause="Reg. 36", unit=measure.long, because=why)
    else:
        low = sheet.holds("h < hs")
        position = "1" if low else sheet.or_default(trunk.hatch_position, "1", f"{field}.hatch_position", "position 1")
        coaming = sheet.or_default(trunk.hatch_coaming, 0, f"{field}.hatch_coaming", "no coaming")
        sheet.let(hrc=measure.of_mm(_COAMING_MM[position]), hc=measure.of_mm(coaming))
        source, clause = f"ht = max(0, h - max(0, hrc - hc) / {per})", case.cite("Reg. 36(4); LL27", revised="Reg. 36")
        sheet.step(title, source, clause=clause, unit=measure.long, because=(low, f"hatches in position {position}"))
