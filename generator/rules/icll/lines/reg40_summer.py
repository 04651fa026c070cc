"""The summer freeboard assigned: the minimum, or a limit that asks for more. From here on, all is in millimetres."""

from dataclasses import dataclass
from typing import Literal

from generator.faults import refuse, refuse_any
from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case
from generator.rules.shared.draughts import limit_freeboard, limit_problems
from generator.sheet import Symbol


@dataclass(frozen=True)
class SummerLimit:
    reason: str
    freeboard: Symbol


@dataclass(frozen=True)
class Summer:
    """An ordinary or timber summer freeboard, and the depth to the deck line that it is measured from."""

    assigned: Symbol
    # Rounded, before any limit.
    minimum: Symbol
    Dline: Symbol

    @property
    def increased(self) -> bool:
        return self.assigned.value > self.minimum.value

    @property
    def draught_mm(self) -> float:
        return self.Dline.value - self.assigned.value


def limits(case: Case, key: Literal["draught_limit", "subdivision_lines"], Dline: Symbol) -> list[SummerLimit]:
    """The freeboards that the entry's limits call for."""
    hull, subdivision = case.vessel.hull, key == "subdivision_lines"
    given = case.entry.subdivision_lines if subdivision else case.entry.draught_limit
    placed = [(each, f"load_line.{key}" + (f"[{n}]" if len(given) > 1 else "")) for n, each in enumerate(given)]
    refuse_any(problem for each, field in placed for problem in limit_problems(each, hull, Dline.value, field))
    clause = MANUAL if subdivision or case.entry.craft == "column_stabilised_unit" else "Reg. 6(6)"
    found = []
    for number, (each, field) in enumerate(placed, 1):
        title = f"Freeboard for subdivision line {number}" if subdivision else ""
        freeboard = limit_freeboard(case.sheet, each, hull, Dline, field=field, clause=clause, title=title)
        found.append(SummerLimit(each.reason, freeboard))
    return found


def assign_summer(
    case: Case, name: Literal["S", "LS"], minimum: Symbol, limit: SummerLimit | None, Dline: Symbol
) -> Summer:
    sheet, what = case.sheet, "timber summer freeboard" if name == "LS" else "summer freeboard"
    title, clause = f"Assigned {what}", "Reg. 45(1)" if name == "LS" else "Reg. 40(1)"
    source = "round(F)" if minimum.unit == "mm" else "round(25.4 * F)"
    if limit is None:
        S = S0 = sheet.step(title, f"{name} = {source}", clause=clause, places=0, F=minimum)
    else:
        S0 = sheet.step(f"Minimum {what}, rounded", f"{name}0 = {source}", clause=clause, places=0, F=minimum)
        governs = sheet.holds("ceil(Flimit) > S0", limit.freeboard, S0=S0)
        why = (governs, f"the limit from {limit.reason} {'governs' if governs else 'does not govern'}")
        source = f"{name} = max(S0, ceil(Flimit))"
        S = sheet.step(title, source, limit.freeboard, clause=clause, places=0, because=why, S0=S0)
    require_draught(S.value, Dline, what)
    summer = Summer(S, S0, Dline)
    if abs(case.entry.design_trim or 0) / 2 >= summer.draught_mm:
        raise refuse("load_line.design_trim", "would lift one end out of the water; check the figure and its unit")
    return summer


def require_draught(freeboard_mm: float, Dline: Symbol, what: str) -> None:
    if freeboard_mm >= Dline.value:
        raise refuse(
            "hull.depth",
            f"the {what} comes to {plain(freeboard_mm)} mm, which is deeper than the hull "
            f"({plain(Dline.value)} mm to the deck line); check the depth, the sheer and `manned`",
        )
