"""Norwegian figures on record."""

from collections.abc import Iterator

from generator.faults import Problem
from generator.rules.norway.details import LINES, Details, assumed_sizes, datum_of
from generator.rules.norway.entry import MarkSizes, NorwayAssigned, NorwayLoadLine
from generator.rules.shared.assignment import Assignment, Line
from generator.rules.shared.record_form import (
    Freeboards,
    RecordForm,
    Restored,
    allowance_between,
    large_allowance,
    off_allowance,
)
from generator.vessel.model import Vessel


class NorwayForm(RecordForm[NorwayAssigned, NorwayLoadLine, Details]):
    model = NorwayAssigned
    marks = "`S` or `F`"
    length_key = "length_overall"

    def usual_line(self, name: str) -> Line | None:
        return LINES.get(name)

    def type_of(self, entry: NorwayLoadLine) -> str:
        return "passenger"

    def restore(
        self, assigned: NorwayAssigned, freeboards: Freeboards, vessel: Vessel, entry: NorwayLoadLine
    ) -> Restored[Details]:
        hull, allowance = vessel.hull, assigned.fresh_water_allowance
        mark, thickness, area = assigned.mark, assigned.deck_thickness, assigned.trade_area
        if not assigned.issued_here:
            mark, thickness, area = mark or entry.mark, thickness or hull.stringer_plate, area or entry.trade_area
        if not assigned.complete:
            allowance = allowance or allowance_between(freeboards, "F", "S")
            if allowance:
                freeboards = {"F": freeboards["S"] - allowance} | freeboards
        mark = mark or MarkSizes.model_construct()
        details = Details(
            datum=datum_of(hull.material),
            material=hull.material,
            trade_area=area,
            moulded_depth_mm=hull.depth and hull.depth * 1000,
            deck_thickness_mm=thickness,
            condition=assigned.loading_condition or "",
            extra_freeboard_mm=assigned.extra_freeboard or 0,
            fresh_water_reduction_mm=allowance,
            mark=mark,
            assumed_sizes=assumed_sizes(mark),
        )
        return Restored(freeboards, details, dict.fromkeys(freeboards, allowance))

    def own_keys(self, assignment: Assignment[Details], entry: NorwayLoadLine) -> dict[str, object]:
        details = assignment.details
        return {
            "fresh_water_allowance": details.fresh_water_reduction_mm,
            "trade_area": details.trade_area,
            "deck_thickness": details.deck_thickness_mm,
            "loading_condition": details.condition or None,
            "extra_freeboard": details.extra_freeboard_mm or None,
            "mark": details.mark if details.mark.model_fields_set else None,
        }

    def doubts(self, assignment: Assignment[Details], draught_mm: float | None) -> Iterator[Problem]:
        yield from off_allowance(assignment, "F", "S", assignment.details.fresh_water_reduction_mm)
        yield from large_allowance(assignment, "fresh_water_allowance", draught_mm)
