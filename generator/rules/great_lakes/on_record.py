"""Great Lakes figures on record."""

from collections.abc import Iterator

from generator.faults import Problem, refuse
from generator.rules.great_lakes.details import Details
from generator.rules.great_lakes.entry import GreatLakesAssigned, GreatLakesLoadLine
from generator.rules.great_lakes.line_names import SALT_PREFIX, SEASONS, carriers
from generator.rules.great_lakes.units import inches
from generator.rules.shared.assignment import Assignment, Line
from generator.rules.shared.record_form import (
    FREEBOARDS,
    Freeboards,
    RecordForm,
    Restored,
    allowance_between,
    large_allowance,
    off_allowance,
    out_of_order,
)
from generator.vessel.model import Vessel

_NAMES = [name for name, _, _ in SEASONS]


class GreatLakesForm(RecordForm[GreatLakesAssigned, GreatLakesLoadLine, Details]):
    model = GreatLakesAssigned
    marks = f"`MS`, `S`, `I` or `W`, or the same after `{SALT_PREFIX}` for salt water"

    def usual_line(self, name: str) -> Line | None:
        for season, title, dates in SEASONS:
            if name == season:
                return Line(name, title, 0, "fresh", applies=dates)
            if name == SALT_PREFIX + season:
                return Line(name, f"{title}, salt water", 0, applies=dates)
        return None

    def restore(
        self, assigned: GreatLakesAssigned, freeboards: Freeboards, vessel: Vessel, entry: GreatLakesLoadLine
    ) -> Restored[Details]:
        seasons = [name for name in _NAMES if name in freeboards]
        addition = assigned.salt_water_addition or allowance_between(freeboards, "S", f"{SALT_PREFIX}S")
        for name in freeboards:
            if (season := name.removeprefix(SALT_PREFIX)) != name and not (addition and season in seasons):
                raise refuse(
                    f"{FREEBOARDS}.{name}", f"needs line {season} and `salt_water_addition`; add what is missing"
                )
        if addition:
            freeboards = freeboards | {
                SALT_PREFIX + name: freeboards.get(SALT_PREFIX + name, freeboards[name] + addition) for name in seasons
            }
        marked_on = {name.upper(): line.upper() for name, line in (assigned.marked_on or {}).items()}
        if marked_on and not (marked_on.keys() == set(seasons) >= set(marked_on.values())):
            raise refuse("load_line.assigned.marked_on", "must give one of her lines for each season; or leave it out")
        marked_on = marked_on or carriers({name: inches(freeboards[name]) for name in seasons})
        unmarked = [prefix + name for name, line in marked_on.items() if line != name for prefix in ("", SALT_PREFIX)]
        return Restored(
            freeboards,
            Details(addition, {name: marked_on[name] for name in seasons}),
            dict.fromkeys(freeboards, addition),
            # The bar through the diamond always marks the summer freeboard.
            tuple(name for name in unmarked if name != "S"),
            imperial=True,
        )

    def own_keys(self, assignment: Assignment[Details], entry: GreatLakesLoadLine) -> dict[str, object]:
        details = assignment.details
        return {"salt_water_addition": details.salt_water_addition_mm, "marked_on": dict(details.marked_on)}

    def doubts(self, assignment: Assignment[Details], draught_mm: float | None) -> Iterator[Problem]:
        yield from out_of_order(assignment, _NAMES)
        for name in _NAMES:
            yield from off_allowance(assignment, name, SALT_PREFIX + name, assignment.details.salt_water_addition_mm)
        yield from large_allowance(assignment, "salt_water_addition", draught_mm)
