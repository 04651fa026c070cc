"""The Convention's figures on record."""

from collections.abc import Iterator

from generator.faults import Problem
from generator.rules.icll.details import Details, Grid
from generator.rules.icll.entry import ConventionAssigned, ConventionLoadLine
from generator.rules.icll.lines.names import FRESH_FROM, is_line, line_named
from generator.rules.icll.lines.reg40_seasonal import LEAST_ALLOWANCE
from generator.rules.icll.measure import IMPERIAL, METRIC
from generator.rules.shared.assignment import Assignment, Line
from generator.rules.shared.draughts import AGREEMENT_MM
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
from generator.units import freeboard_text
from generator.vessel.model import Vessel

# The draught may be extreme or approximate, and certificates round, so only a step further off than this is doubted.
_STEP_TOLERANCE = 0.1


class ConventionForm(RecordForm[ConventionAssigned, ConventionLoadLine, Details]):
    model = ConventionAssigned
    marks = "`TF`, `F`, `T`, `S`, `W` or `WNA`, the same after `L` for timber, or `C1` or `P1` for subdivision"

    def usual_line(self, name: str) -> Line | None:
        return line_named(name) if is_line(name) else None

    def wants(self, vessel: Vessel) -> Iterator[Problem]:
        yield from super().wants(vessel)
        if not (vessel.hydrostatics.table or vessel.hydrostatics.at_85_percent_depth.model_fields_set):
            yield Problem("hydrostatics", "are not given, for the block coefficient")

    def restore(
        self, assigned: ConventionAssigned, freeboards: Freeboards, vessel: Vessel, entry: ConventionLoadLine
    ) -> Restored[Details]:
        ordinary, timber = assigned.fresh_water_allowance, assigned.timber_fresh_water_allowance
        tables, existing = assigned.tables, assigned.existing_ship
        if not assigned.issued_here:
            tables, existing = tables or entry.tables, existing or entry.existing_ship
        if not assigned.complete:
            ordinary = ordinary or allowance_between(freeboards, "F", "S")
            timber = timber or allowance_between(freeboards, "LF", "LS")
            freeboards = freeboards | {
                fresh: freeboards[salt] - allowance
                for fresh, salt in FRESH_FROM.items()
                if fresh not in freeboards
                and salt in freeboards
                and (allowance := timber if salt[0] == "L" else ordinary)
            }
        grid, kind = assigned.grid or _grid(freeboards), assigned.certificate_type or assigned.type or ""
        return Restored(
            freeboards,
            Details(grid, kind, existing, ordinary, timber),
            {name: timber if name[0] == "L" else ordinary for name in freeboards},
            imperial=tables == "imperial",
        )

    def own_keys(self, assignment: Assignment[Details], entry: ConventionLoadLine) -> dict[str, object]:
        details = assignment.details
        return {
            "fresh_water_allowance": details.fresh_water_allowance_mm,
            "timber_fresh_water_allowance": details.timber_fresh_water_allowance_mm,
            "grid": details.grid,
            "certificate_type": details.certificate_type,
            "existing_ship": details.existing_ship or None,
            "tables": entry.tables if assignment.imperial else None,
        }

    def doubts(self, assignment: Assignment[Details], draught_mm: float | None) -> Iterator[Problem]:
        details = assignment.details
        disorder = [
            *out_of_order(assignment, ("T", "S", "W", "WNA")),
            *out_of_order(assignment, ("LT", "LS", "LW", "LWNA")),
        ]
        yield from disorder or _steps(assignment, draught_mm)
        for fresh, salt in FRESH_FROM.items():
            allowance = details.timber_fresh_water_allowance_mm if salt[0] == "L" else details.fresh_water_allowance_mm
            yield from off_allowance(assignment, fresh, salt, allowance)
        yield from large_allowance(assignment, "fresh_water_allowance", draught_mm)


def _grid(freeboards: Freeboards) -> Grid:
    return "all_seasons" if freeboards.keys() <= {"S", "F"} else "full"


def _steps(assignment: Assignment[Details], draught_mm: float | None) -> Iterator[Problem]:
    """Reg. 40(3), (5) and (6). A tropical step may be short, since the least freeboard cuts it."""
    freeboards, check = assignment.freeboards_mm, assignment.check

    def text(mm: float) -> str:
        return freeboard_text(round(mm), assignment.imperial)

    def calculated(name: str) -> bool:
        return check is not None and abs(check.freeboards_mm.get(name, -1e9) - freeboards[name]) <= AGREEMENT_MM

    steps = {name: abs(freeboards[name] - freeboards["S"]) for name in ("T", "W") if name in freeboards}
    usual = draught_mm / 48 if draught_mm else steps.get("T", 0) * ("W" in steps)
    basis = "a forty-eighth of her draught is" if draught_mm else "the tropical step is"
    for name, step in steps.items():
        expected = max(usual, LEAST_ALLOWANCE) if name == "W" and step > usual else usual
        excess = step - expected if name == "T" else abs(step - expected)
        if usual and excess > max(_STEP_TOLERANCE * expected, 2 * AGREEMENT_MM) and not calculated(name):
            message = f"is {text(step)} from S, but {basis} {text(usual)}; check the certificate"
            yield Problem(f"{FREEBOARDS}.{name}", message)
    measure = IMPERIAL if assignment.imperial else METRIC
    if "W" in freeboards and "WNA" in freeboards:
        step, extra = freeboards["WNA"] - freeboards["W"], measure.north_atlantic * measure.mm_per_short
        if min(step, abs(step - extra)) > AGREEMENT_MM:
            yield Problem(f"{FREEBOARDS}.WNA", f"is {text(step)} below W, not {text(extra)}; check the certificate")
