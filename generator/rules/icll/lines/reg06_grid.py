"""Which lines are assigned and marked (Reg. 6)."""

from dataclasses import dataclass, replace

from generator.rounding import round_up
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.details import Grid
from generator.rules.icll.lines.names import TITLES, line_named
from generator.rules.icll.lines.reg40_seasonal import LEAST_ALLOWANCE, Seasonal
from generator.rules.icll.lines.reg40_summer import SummerLimit, require_draught
from generator.rules.shared.assignment import Line
from generator.rules.shared.draughts import tpc_at
from generator.sheet import Symbol
from generator.units import freeboard_text

# Millimetres, by the name of the line.
Freeboards = dict[str, float]

# The line that each deduction is taken from.
_DEDUCTED_FROM = {"T": ("S",), "F": ("S",), "TF": ("T", "F"), "LT": ("LS",), "LF": ("LS",), "LTF": ("LT", "LF")}


@dataclass(frozen=True)
class Allowances:
    """For fresh water. None where she has no such line."""

    ordinary_mm: float | None = None
    timber_mm: float | None = None


def freeboards_of(lines: list[Symbol]) -> Freeboards:
    return {line.stem: line.value for line in lines}


def subdivision_lines(case: Case, ordinary: Seasonal, limits: list[SummerLimit]) -> Freeboards:
    """Adds the subdivision lines, and drops the seasonal lines that lie above them all."""
    freeboards = freeboards_of(ordinary.lines)
    if not limits:
        return freeboards
    sheet, highest = case.sheet, ordinary.S if ordinary.T is None else ordinary.T
    letter = sheet.or_default(case.entry.subdivision_letter, "C", "load_line.subdivision_letter", "C")
    added = {}
    for number, limit in enumerate(limits, 1):
        if round_up(limit.freeboard.value) < highest.value:
            sheet.reading("No subdivision line is marked above the highest line in salt water.", clause=MANUAL)
        title, source = f"Subdivision freeboard {letter}{number}", "max(ceil(Flimit), Ftop)"
        added[f"{letter}{number}"] = sheet.step(
            title, source, limit.freeboard, clause=MANUAL, unit="mm", places=0, because=limit.reason, Ftop=highest
        ).value
    above = ("T", "TF") if highest.value < min(added.values()) else ()
    return {name: value for name, value in freeboards.items() if name not in above} | added


def within_service(case: Case, freeboards: Freeboards) -> Freeboards:
    restriction = case.entry.restricted_service
    if restriction is None:
        return freeboards
    omitted = {*restriction.omit, *(["TF"] if "T" in restriction.omit else [])}
    case.sheet.reading(
        f"Lines {', '.join(sorted(omitted))} are left out, as her service does not reach them: {restriction.service}",
        clause="Reg. 6(5)",
    )
    return {name: value for name, value in freeboards.items() if name.removeprefix("L") not in omitted}


def as_lines(
    case: Case, freeboards: Freeboards, subdivision: list[SummerLimit], Dline: Symbol, allowances: Allowances
) -> tuple[Line, ...]:
    lines = [_line(case, name, freeboards, subdivision, Dline, allowances) for name in freeboards]
    require_draught(max(freeboards.values()), Dline, "freeboard of the lowest line")
    for line in lines:
        if line.freeboard_mm < 0:
            above = freeboard_text(-line.freeboard_mm, case.measure.name == "imperial")
            case.sheet.warn(
                "load_line",
                f"the {line.name} line falls {above} above the deck line; agree with the Administration whether and "
                "where it is marked",
            )
    order = [*TITLES, *freeboards]
    return tuple(sorted(lines, key=lambda line: (line.freeboard_mm, order.index(line.name))))


def grid_form(case: Case, lines: tuple[Line, ...], full_grid: bool) -> Grid:
    if _sailing_marks(case):
        return "reduced"
    if full_grid:
        return "full"
    return "reduced" if any(line.name in ("W", "WNA") for line in lines) else "all_seasons"


def _sailing_marks(case: Case) -> bool:
    return case.entry.craft == "sailing_ship" and case.edition == "1966"


def _line(
    case: Case, name: str, freeboards: Freeboards, subdivision: list[SummerLimit], Dline: Symbol, allowances: Allowances
) -> Line:
    applies = "" if name in TITLES else subdivision[int(name[1:]) - 1].reason
    return replace(
        line_named(name),
        freeboard_mm=freeboards[name],
        marked=_is_marked(case, name, freeboards),
        applies="" if applies == "subdivision" else applies,
        tpc=tpc_at(case.vessel, (Dline.value - freeboards[name]) / 1000),
        density_allowance_mm=allowances.timber_mm if name.startswith("L") else allowances.ordinary_mm,
    )


def _is_marked(case: Case, name: str, freeboards: Freeboards) -> bool:
    # Where WNA is the winter line, it is marked W.
    if _sailing_marks(case) and (name in ("T", "TF") or (name == "W" and "WNA" in freeboards)):
        case.sheet.reading("A sailing ship is marked with the ring, F and WNA only.", clause="Reg. 6")
        return False
    if any(freeboards[base] - freeboards[name] < LEAST_ALLOWANCE for base in _DEDUCTED_FROM.get(name, ())):
        case.sheet.reading(
            f"An allowance under {LEAST_ALLOWANCE} mm cannot be marked. To raise a deduction to that figure would "
            f"overload her, so the {name} line is left off the ship.",
            clause=MANUAL,
        )
        return False
    return True
