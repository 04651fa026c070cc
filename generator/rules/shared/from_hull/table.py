"""Her hydrostatic table from her lines, and typed hydrostatics held against it."""

from collections.abc import Sequence

import numpy as np

from generator.hull.hydrostatics import Immersion
from generator.hull.measures import draughts_up_to
from generator.hull.shape import AGREEMENT as METHODS_AGREE
from generator.rounding import fixed, plain
from generator.rules.shared.from_hull.lines import GEOMETRY
from generator.rules.shared.from_hull.survey import AGREEMENT, Survey, changed
from generator.rules.shared.hull_result import Span
from generator.units import SEA_WATER_DENSITY
from generator.vessel.hydrostatics import HydrostaticRow, Hydrostatics, TableOrigin

_AT_85 = "hydrostatics.at_85_percent_depth"


def row_of(at: Immersion) -> HydrostaticRow:
    return HydrostaticRow.model_construct(
        draught=round(at.draught, 6),
        displacement=_rounded(SEA_WATER_DENSITY * at.volume),
        tpc=_rounded(SEA_WATER_DENSITY * at.waterplane / 100),
        waterplane=_rounded(at.waterplane),
        forward_waterplane=_rounded(at.forward_waterplane),
    )


def _rounded(value: float) -> float:
    return round(value, 3 if value < 100 else 2)


def table(survey: Survey, span: Span, deck: float, displacements: Sequence[float]) -> list[Immersion]:
    """With a row at the rule's waterline and at each of `displacements`, so that nothing is lost between rows."""
    shape, rule = survey.lines.shape, survey.rule_draught
    shape.reach(max(rule or 0, 0.5 * deck))
    rows = shape.immersions(draughts := draughts_up_to(shape, deck), span.middle)
    tonnes = [SEA_WATER_DENSITY * each.volume for each in rows]
    more = [round(float(np.interp(each, tonnes, draughts)), 3) for each in displacements]
    more += [round(rule, 6)] if rule else []
    rows = shape.immersions(sorted({*draughts, *more}), span.middle) if more else rows
    at = min(rows, key=lambda each: abs(each.draught - (rule or 0.85 * deck)))
    gaps = abs(at.check_volume / at.volume - 1), abs(at.check_waterplane / at.waterplane - 1)
    volume, waterplane = (f"{fixed(100 * each, 3)} %" for each in gaps)
    agreement = f"{volume} in volume and {waterplane} in waterplane at {fixed(at.draught, 3)} m"
    survey.notes.append(f"Integrating by breadths and by depths differs by {agreement}.")
    if gaps[0] > METHODS_AGREE or gaps[1] > AGREEMENT:
        survey.warn(f"{GEOMETRY}.file", f"has gaps that leave a doubt of {agreement}; join the mesh, or make it finer")
    return rows


def hydrostatics(survey: Survey, rows: Sequence[Immersion], span: Span, breadth: float) -> Hydrostatics:
    typed = survey.typed.hydrostatics
    _hold_rows(survey, typed.table, rows[-1].draught, span)
    if summer := typed.at_summer_draught:
        tonnes, tpc = ([getattr(row_of(each), key) for each in rows] for key in ("displacement", "tpc"))
        if abs(summer.tpc / (own := float(np.interp(summer.displacement, tonnes, tpc))) - 1) > 2 * AGREEMENT:
            survey.disagrees("hydrostatics.at_summer_draught.tpc", summer.tpc, own, "t/cm", " at that displacement")
    if survey.rule_draught:
        at = min(rows, key=lambda each: abs(each.draught - (survey.rule_draught or 0)))
        typed = _at_rule_draught(survey, typed, at, span.length * breadth)
    if typed.table:
        return typed
    note = f"Integrated from her hull file, in sea water of {SEA_WATER_DENSITY} t/m³, on the design waterline's trim."
    return typed.with_table([row_of(each) for each in rows], TableOrigin((note,)))


def _at_rule_draught(survey: Survey, typed: Hydrostatics, at: Immersion, box: float) -> Hydrostatics:
    given, row, how = typed.at_85_percent_depth, row_of(at), f"at {fixed(at.draught, 3)} m"
    fullness = {"volume": at.volume, "block_coefficient": at.volume / box / at.draught}
    figures = {key: value for key, value in fullness.items() if getattr(given, key) is not None}
    figures = figures or {"displacement": row.displacement}
    figures |= {"waterplane": row.waterplane or 0, "forward_waterplane": row.forward_waterplane or 0}
    filled = {}
    for key, value in figures.items():
        tabled = key not in fullness and any(getattr(each, key) is not None for each in typed.table)
        if getattr(given, key) is not None or not tabled:
            where = f"{how}, forward of the middle of L" if key == "forward_waterplane" else how
            filled[key] = survey.figure(given, f"{_AT_85}.{key}", value, where)
    # The hull's own table has a row there, and can be read again at another depth.
    return changed(typed, at_85_percent_depth=changed(given, **filled)) if typed.table else typed


def _hold_rows(survey: Survey, typed: Sequence[HydrostaticRow], top: float, span: Span) -> None:
    """Warns of the worst row of each column. Light draughts set no freeboard, and a keel or skeg upsets them."""
    if not (rows := [each for each in typed if top / 2 <= each.draught <= top]):
        return
    own = survey.lines.shape.immersions([*(each.draught for each in rows), top], span.middle)[:-1]
    for key, unit in (("displacement", "t"), ("tpc", "t/cm"), ("waterplane", "m²"), ("forward_waterplane", "m²")):
        pairs = ((getattr(row, key), getattr(row_of(at), key), row.draught) for row, at in zip(rows, own, strict=True))
        gaps = [(abs(given / value - 1), given, value, draught) for given, value, draught in pairs if given and value]
        if gaps and max(gaps)[0] > 2 * AGREEMENT:
            _, given, value, draught = max(gaps)
            where = f" for the {key.replace('_', ' ')} at {plain(draught)} m"
            survey.disagrees("hydrostatics.table", given, value, unit, where)
