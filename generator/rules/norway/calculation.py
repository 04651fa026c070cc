"""Applies sections 44 to 46 to one vessel."""

from dataclasses import replace

from generator.faults import refuse_any
from generator.rounding import plain
from generator.rules.norway import credits, inputs
from generator.rules.norway.details import LINES, Details, assumed_sizes
from generator.rules.norway.entry import MarkSizes, NorwayLoadLine
from generator.rules.norway.freeboard import LOADING, Summer, check_loading, summer_freeboard
from generator.rules.norway.fresh_water import FreshWater, fresh_water
from generator.rules.norway.loading import Deepest, deepest_condition, measure_depth
from generator.rules.norway.relief import check_relief
from generator.rules.norway.scuttles import fail_for_sheer
from generator.rules.norway.symbols import GLOSSARY
from generator.rules.shared import draughts
from generator.rules.shared.assignment import Calculation, Constraint, Fact, Line, Working
from generator.rules.shared.credits import Evidence
from generator.sheet import Sheet
from generator.units import draught_text, freeboard_text
from generator.vessel.model import MeasuredVessel


def assign(vessel: MeasuredVessel, entry: NorwayLoadLine, evidence: Evidence) -> Calculation[Details]:
    """Her summer and fresh water freeboards. Raises Refusal."""
    # If allowing for sheer at her scuttles leaves no usable draught, she keeps a figure and fails a check.
    hull, sheet, level_deck = vessel.hull, Sheet(GLOSSARY), evidence.as_claimed
    above_deck = draughts.deck_line_above_deck_mm(hull, entry.deck_line)
    refuse_any(inputs.problems(vessel, entry, draughts.deck_at_side_mm(hull) + (above_deck or 0)))
    entry = credits.earned(sheet, vessel, entry, evidence)
    depth = measure_depth(sheet, vessel, above_deck)
    deepest = deepest_condition(sheet, vessel, entry, depth)
    summer = summer_freeboard(sheet, vessel, entry, depth, deepest.Fload, level_deck=level_deck)
    loaded = deepest.displacement if summer.governed_by == LOADING else None
    fresh = fresh_water(sheet, vessel, summer.S, summer.d, loaded)
    check_loading(sheet, entry, deepest.Fload, summer.needs)
    if level_deck:
        fail_for_sheer(sheet, vessel, entry)
    check_relief(sheet, entry, summer.d, summer.fd)
    assumed = _assumed_sizes(sheet, entry.mark)
    length = hull.length_overall or 0
    return Calculation(
        rules=entry.rules,
        type="passenger",
        length_m=length,
        minimum_summer_mm=summer.Fmin.value,
        lines=_lines(vessel, summer, fresh),
        principal="S",
        governed_by=summer.governed_by,
        deck_line_depth_mm=depth.Dline.value,
        deck_line_above_deck_mm=depth.z.value,
        keel_plate_mm=hull.keel_plate,
        mark_position=f"at half the length overall, {draught_text(length * 500, False)} from either end",
        summary=_summary(deepest, summer, fresh),
        constraints=(
            Constraint.of_cause(LOADING, deepest.Fload.value),
            *(Constraint.of_cause(need.reason, need.freeboard.value) for need in summer.needs),
        ),
        details=Details(
            datum=depth.datum,
            material=hull.material,
            trade_area=entry.trade_area,
            moulded_depth_mm=depth.D.value,
            deck_thickness_mm=depth.t.value,
            condition=deepest.name,
            extra_freeboard_mm=summer.x.value,
            fresh_water_reduction_mm=fresh.r.value,
            mark=entry.mark,
            assumed_sizes=assumed,
        ),
        working=Working.of(sheet),
    )


def _assumed_sizes(sheet: Sheet, mark: MarkSizes) -> tuple[str, ...]:
    assumed = assumed_sizes(mark)
    for name in assumed:
        value = getattr(mark, name)
        sheet.default(f"load_line.mark.{name}", value if isinstance(value, str) else f"{plain(value)} mm")
    sheet.reading(
        "The guidance's figures of the mark were not available. It is drawn after the Convention's ring and grid, "
        "and must be compared with the authority's marking form.",
        clause="FOR-1072 § 45(3)",
    )
    return assumed


def _lines(vessel: MeasuredVessel, summer: Summer, fresh: FreshWater) -> tuple[Line, ...]:
    tpc, allowance = fresh.T.value, fresh.r.value
    fresh_tpc = draughts.tpc_at(vessel, (summer.d.value + allowance) / 1000) or tpc
    return (
        replace(LINES["F"], freeboard_mm=fresh.F.value, tpc=fresh_tpc, density_allowance_mm=allowance),
        replace(LINES["S"], freeboard_mm=summer.S.value, tpc=tpc, density_allowance_mm=allowance),
    )


def _summary(deepest: Deepest, summer: Summer, fresh: FreshWater) -> tuple[Fact, ...]:
    figures = {
        "Freeboard in the deepest condition": deepest.Fload,
        "Extra freeboard for low sills": summer.x,
        "Minimum freeboard": summer.Fmin,
        "Fresh water reduction": fresh.r,
    }
    named = (Fact("Deepest loading condition", deepest.name),) if deepest.name else ()
    return (*named, *(Fact(label, freeboard_text(figure.value, False)) for label, figure in figures.items()))
