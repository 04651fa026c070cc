"""The summer freeboard assigned: the minimum, or a limit that asks for more. From here on, all is in millimetres."""

from dataclasses import dataclass

from generator.faults import refuse, refuse_any
from generator.rounding import plain
from generator.rules.draughts import limit_freeboard_mm, limit_problems
from generator.rules.icll.case import MANUAL, Case


@dataclass(frozen=True)
class Limit:
    reason: str
    freeboard: float


def limits(case: Case, key: str) -> list[Limit]:
    """The freeboards that the entry's `draught_limit` or `subdivision_lines` call for."""
    sheet, hull, given = case.sheet, case.vessel.hull, getattr(case.entry, key)
    refuse_any(
        problem
        for index, each in enumerate(given)
        for problem in limit_problems(each, hull, sheet["Dline"], _field(case, key, index))
    )
    found = []
    for number, each in enumerate(given, 1):
        subdivision = key == "subdivision_lines"
        title = f"Freeboard for subdivision line {number}" if subdivision else ""
        clause = MANUAL if subdivision or case.entry.craft == "column_stabilised_unit" else "Reg. 6(6)"
        found.append(
            Limit(each.reason, limit_freeboard_mm(sheet, each, hull, sheet["Dline"], clause=clause, title=title))
        )
    return found


def _field(case: Case, key: str, index: int) -> str:
    return f"load_line.{key}" + (f"[{index}]" if len(getattr(case.entry, key)) > 1 else "")


def assign_summer(case: Case, name: str, minimum_mm: float, limit: Limit | None) -> bool:
    """Leaves `name` and `name`0, the rounded minimum, on the sheet. Returns whether the limit governs."""
    sheet, what = case.sheet, "timber summer freeboard" if name == "LS" else "summer freeboard"
    clause = "Reg. 45(1)" if name == "LS" else "Reg. 40(1)"
    source = "round(Fsummer)" if case.measure.short == "mm" else "round(25.4 * Fsummer)"
    sheet.let(Fsummer=case.measure.of_mm(minimum_mm))
    if limit is None:
        sheet.let(
            **{f"{name}0": sheet.step(f"Assigned {what}", f"{name} = {source}", clause=clause, unit="mm", places=0)}
        )
    else:
        sheet.step(f"Minimum {what}, rounded", f"{name}0 = {source}", clause=clause, unit="mm", places=0)
        governs = sheet.holds(f"ceil(Flimit) > {name}0", Flimit=limit.freeboard)
        sheet.step(
            f"Assigned {what}",
            f"{name} = max({name}0, ceil(Flimit))",
            clause=clause,
            unit="mm",
            places=0,
            because=(governs, f"the limit from {limit.reason} {'governs' if governs else 'does not govern'}"),
            Flimit=limit.freeboard,
        )
    require_draught(case, sheet[name], what)
    if abs(case.entry.design_trim or 0) / 2 >= sheet["Dline"] - sheet[name]:
        raise refuse("load_line.design_trim", "would lift one end out of the water; check the figure and its unit")
    return sheet[name] > sheet[f"{name}0"]


def require_draught(case: Case, freeboard_mm: float, what: str) -> None:
    if freeboard_mm >= case.sheet["Dline"]:
        raise refuse(
            "hull.depth",
            f"the {what} comes to {plain(freeboard_mm)} mm, which is deeper than the hull "
            f"({plain(case.sheet['Dline'])} mm to the deck line); check the depth, the sheer and `manned`",
        )
