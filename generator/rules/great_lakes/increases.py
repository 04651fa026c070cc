"""A summer freeboard above the minimum, for a draught limit or at the owner's request (46 CFR 45.53)."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.units import inches, millimetres
from generator.rules.shared import draughts
from generator.rules.shared.assignment import Constraint
from generator.sheet import Sheet, Symbol
from generator.units import feet_and_inches
from generator.vessel.hull import MeasuredHull
from generator.vessel.load_line import DraughtLimit

_LIMIT_CLAUSE = "46 CFR 45.53(d)"


@dataclass(frozen=True)
class Increase:
    # The summer freeboard to assign; the minimum itself if the file has no limit and no request.
    fa: Symbol
    flim: Symbol | None
    # What governs; empty if the minimum does.
    cause: str
    constraints: tuple[Constraint, ...] = ()
    # The freeboard that each `draught_limit` calls for.
    limits: tuple[Symbol, ...] = ()


def increased_freeboard(
    sheet: Sheet, hull: MeasuredHull, entry: GreatLakesLoadLine, fs: Symbol, Dline: Symbol
) -> Increase:
    if not entry.draught_limit and entry.requested_freeboard is None:
        return Increase(fs, None, "")
    sheet.section("Increased freeboard")
    causes, flim = [(fs, "")], None
    needs = [(_limit(sheet, hull, limit, Dline), limit.reason) for limit in entry.draught_limit]
    constraints = [Constraint.of_limit(reason, millimetres(fl.value)) for fl, reason in needs]
    if needs:
        flim, reason = _governing_limit(sheet, needs)
        causes.append((flim, f"the limit from {reason}"))
    if entry.requested_freeboard is not None:
        causes.append((_request(sheet, entry.requested_freeboard, fs, flim), "the owner's request"))
        constraints.append(Constraint("Owner's request", entry.requested_freeboard))
    terms = [freeboard for freeboard, _ in causes]
    fa = sheet.step_over("Summer freeboard to assign", "fa = max({})", terms, clause="46 CFR 45.53", joined_by=", ")
    _, cause = max(causes, key=lambda each: round(each[0].value, 7))
    return Increase(fa, flim, cause, tuple(constraints), tuple(fl for fl, _ in needs))


def _governing_limit(sheet: Sheet, needs: Sequence[tuple[Symbol, str]]) -> tuple[Symbol, str]:
    fl, reason = max(needs, key=lambda each: (each[0].value, each[1]))
    return sheet.step("Governing limit", "flim = fl", fl, clause=_LIMIT_CLAUSE, because=reason), reason


def _limit(sheet: Sheet, hull: MeasuredHull, limit: DraughtLimit, Dline: Symbol) -> Symbol:
    depth = millimetres(Dline.value * 12)
    _, draught = draughts.limit_draught_mm(sheet, limit, hull, depth)
    needed, of = inches(depth - draught), f"limit from {limit.reason}"
    because = (f"a moulded draught of {feet_and_inches(depth - millimetres(needed))}", limit.reference or "")
    return sheet.part(of).given(f"Freeboard for the {of}", needed, clause=_LIMIT_CLAUSE, symbol="fl", because=because)


def _request(sheet: Sheet, requested_mm: float, fs: Symbol, flim: Symbol | None) -> Symbol:
    freq = sheet.given("Freeboard asked for", inches(requested_mm), clause="46 CFR 45.53(e)", symbol="freq")
    if sheet.holds("freq < fs", freq, fs) or (flim is not None and sheet.holds("freq < flim", freq, flim)):
        sheet.warn("load_line.requested_freeboard", "is less than she must have, and is not used; leave it out")
    return freq
