"""Buoyancy lost to recesses in the freeboard deck and to moonpools."""

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.draughts import from_table
from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.reg03_dimensions import rule_draught_m
from generator.units import SEA_WATER_DENSITY
from generator.vessel.hull import DeckRecess


def recess_clause(case: Case) -> str:
    return case.cite("LL48", revised="Reg. 32-1")


def open_recesses(case: Case) -> list[DeckRecess]:
    return [recess for recess in case.vessel.deck_recesses if not recess.under_weathertight_deck]


def lost_buoyancy(case: Case) -> tuple[float, float]:
    """The corrections for recesses and for moonpools, left on the sheet as fW and fM."""
    sheet, vessel, clause = case.sheet, case.vessel, recess_clause(case)
    sheet.let(fW=0, fM=0)
    if not vessel.deck_recesses and not vessel.moonpools:
        return 0.0, 0.0
    sheet.section("Recesses and moonpools")
    recesses = [_recess_volume(case, recess, n) for n, recess in enumerate(open_recesses(case), 1)]
    moonpools = [volume for index in range(len(vessel.moonpools)) if (volume := _moonpool_volume(case, index))]
    if recesses or moonpools:
        _waterplane(case)
    if vessel.deck_recesses:
        _layer(case, "Correction for recesses", "fW", recesses, clause, "they lie under a weathertight deck")
    if vessel.moonpools:
        sheet.reading("The hydrostatics are taken to leave out the volume of the moonpools.", clause="LL53")
        _layer(case, "Correction for moonpools", "fM", moonpools, "LL53", "no wider above the waterline than below")
    return sheet["fW"], sheet["fM"]


def _recess_volume(case: Case, recess: DeckRecess, number: int) -> float:
    sheet, title, clause = case.sheet, f"Volume of recess {number}", recess_clause(case)
    if recess.volume is not None:
        return sheet.given(title, recess.volume, clause=clause, unit="m³")
    return sheet.step(title, "l * b * Dr", clause=clause, unit="m³", l=recess.length, b=recess.breadth, Dr=recess.depth)


def _moonpool_volume(case: Case, index: int) -> float:
    pool = case.vessel.moonpools[index]
    if not (wider := case.sheet.holds("A2 > A1", A2=pool.area_above, A1=pool.area_below)):
        return 0.0
    whole = case.vessel.hull.depth - rule_draught_m(case)
    height = case.sheet.or_default(
        pool.height_above, whole, f"moonpools[{index}].height_above", "from the waterline at d1 to the deck"
    )
    case.sheet.let(A2=pool.area_above, A1=pool.area_below, hm=height)
    title = f"Excess volume of moonpool {index + 1}"
    return case.sheet.step(title, "(A2 - A1) * hm", clause="LL53", unit="m³", because=wider)


def _waterplane(case: Case) -> None:
    sheet, vessel, draught, clause = case.sheet, case.vessel, rule_draught_m(case), recess_clause(case)
    title, field = "Waterplane area at d1", "hydrostatics.at_85_percent_depth.waterplane"
    if (area := vessel.hydrostatics.at_85_percent_depth.waterplane) is not None:
        sheet.given(title, area, symbol="Aw", clause=clause, unit="m²")
    elif from_table(sheet, vessel, "waterplane", draught, title, clause=clause, symbol="Aw") is None:
        if (
            from_table(sheet, vessel, "tpc", draught, "Tonnes per centimetre at d1", clause=clause, symbol="TPC")
            is None
        ):
            raise refuse(field, f"is needed for lost buoyancy; write the area at a draught of {plain(draught, 5)} m")
        sheet.step(title, f"Aw = 100 * TPC / {SEA_WATER_DENSITY}", clause=clause, unit="m²")
    share = sheet["Aw"] / (case.length_m * vessel.hull.breadth)
    if not 0.05 <= share <= 1.2:
        raise refuse(field, f"comes to {plain(share, 3)} of L × B; check the figure and its unit")


def _layer(case: Case, title: str, symbol: str, volumes: list[float], clause: str, otherwise: str) -> None:
    sheet, unit = case.sheet, case.measure.short
    if not volumes:
        sheet.nil(title, symbol=symbol, clause=clause, unit=unit, because=otherwise)
        return
    terms = {f"V{n}": volume for n, volume in enumerate(volumes, 1)}
    sheet.let(**terms)
    source = f"{symbol} = 1000 * ({' + '.join(terms)}) / Aw" + ("" if unit == "mm" else " / 25.4")
    sheet.step(title, source, clause=clause, unit=unit)
