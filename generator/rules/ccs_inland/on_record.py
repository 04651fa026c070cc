"""CCS figures on record."""

from collections.abc import Iterator

from generator.faults import Problem
from generator.rules.ccs_inland.details import Details
from generator.rules.ccs_inland.entry import InlandAssigned, InlandLoadLine
from generator.rules.ccs_inland.grades import GRADES, title
from generator.rules.shared.assignment import Assignment, Line
from generator.rules.shared.record_form import Freeboards, RecordForm, Restored, out_of_order
from generator.vessel.model import Vessel

# Main lines before additional ones, each from the highest grade down.
_TITLES = {grade: title(grade) for grade in GRADES} | {f"F{grade}": f"{title(grade)}, additional" for grade in GRADES}


class InlandForm(RecordForm[InlandAssigned, InlandLoadLine, Details]):
    model = InlandAssigned
    marks = "`A`, `B`, `C`, `J1` or `J2`, or the same after `F` for an additional line"

    def usual_line(self, name: str) -> Line | None:
        return Line(name, _TITLES[name], 0, "fresh") if name in _TITLES else None

    def principal(self, freeboards: Freeboards) -> str:
        asked = (grade for prefix in ("", "F") for grade in GRADES if prefix + grade in freeboards)
        return next(asked, GRADES[0])

    def restore(
        self, assigned: InlandAssigned, freeboards: Freeboards, vessel: Vessel, entry: InlandLoadLine
    ) -> Restored[Details]:
        ranked = tuple(name for name in _TITLES if name in freeboards)
        details = Details(ranked, assigned.omitted, assigned.description or "")
        return Restored(freeboards, details, unmarked=assigned.omitted)

    def own_keys(self, assignment: Assignment[Details], entry: InlandLoadLine) -> dict[str, object]:
        return {"description": assignment.details.ship, "omitted": assignment.details.omitted}

    def doubts(self, assignment: Assignment[Details], draught_mm: float | None) -> Iterator[Problem]:
        for prefix in ("", "F"):
            for grades in (("C", "B", "A"), ("J2", "J1")):
                yield from out_of_order(assignment, (prefix + grade for grade in grades))
