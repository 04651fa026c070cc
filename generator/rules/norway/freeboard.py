"""Section 45: one summer and winter line, at the deepest loading condition unless something asks for more."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.norway.entry import NorwayLoadLine
from generator.rules.norway.loading import Depth
from generator.rules.norway.relief import extra_freeboard
from generator.rules.norway.scuttles import scuttle_freeboard
from generator.rules.shared.credits import declared
from generator.rules.shared.draughts import limit_freeboard
from generator.sheet import Sheet, Symbol
from generator.vessel.hull import MeasuredHull
from generator.vessel.model import MeasuredVessel

LOADING = "the deepest loading condition"
_CLAUSE = "FOR-1072 § 45(1)"


@dataclass(frozen=True)
class Need:
    """A freeboard that something other than the loading calls for."""

    freeboard: Symbol
    # Follows "governed by".
    reason: str
    # How its check is worded and cited.
    check: str
    clause: str = _CLAUSE


@dataclass(frozen=True)
class Summer:
    x: Symbol
    Fmin: Symbol
    needs: tuple[Need, ...]
    governed_by: str
    S: Symbol
    d: Symbol
    fd: Symbol


def summer_freeboard(
    sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine, depth: Depth, Fload: Symbol, *, level_deck: bool
) -> Summer:
    sheet.section("Summer and winter freeboard")
    x = extra_freeboard(sheet, entry)
    minimum = _minimum(sheet, x, depth.z)
    needs = (minimum, *_limits(sheet, vessel.hull, entry, depth.Dline))
    if (Fscuttle := scuttle_freeboard(sheet, vessel, entry, depth, level_deck=level_deck)) is not None:
        needs += (Need(Fscuttle, "the lowest side scuttle", "for side scuttles"),)
    reasons = [(Fload, LOADING), *((need.freeboard, need.reason) for need in needs)]
    _, governed_by = max(reasons, key=lambda each: round(each[0].value, 6))
    title, terms, why = "Summer and winter freeboard", [each for each, _ in reasons], f"governed by {governed_by}"
    S = sheet.step_over(
        title, "S = ceil(max({}))", terms, joined_by=", ", clause="FOR-1072 § 45(3)", because=why, places=0
    )
    d = sheet.step("Moulded draught at that freeboard", "d = Dline - S", depth.Dline, S, clause=_CLAUSE)
    if d.value <= 0:
        raise refuse("hull.depth", f"leaves no draught under the freeboard set by {governed_by}; check both figures")
    fd = sheet.step("Freeboard from the deck at side", "fd = S - z", S, depth.z, clause=_CLAUSE)
    if S.value < 25:
        sheet.warn("load_line.deck_line", "lies on or below the summer line; mark it higher")
    elif S.value < (clear := entry.mark.ring_diameter / 2 + 25):
        sheet.warn(
            "load_line.deck_line",
            f"is {plain(S.value)} mm above the summer line, so the ring crosses it; it would clear the ring at "
            f"{plain(clear)} mm, or ask the authority how the two are to be marked",
        )
    sheet.reading(
        "The rule does not say how to round. The freeboard is rounded up to the millimetre; the fresh water reduction "
        "goes to the nearest, but never past 1/48 of the draught.",
        clause=_CLAUSE,
    )
    return Summer(x, minimum.freeboard, needs, governed_by, S, d, fd)


def _minimum(sheet: Sheet, x: Symbol, z: Symbol) -> Need:
    Fmin = sheet.step("Minimum freeboard", "Fmin = 100 + x + z", x, z, clause=f"{_CLAUSE}; FOR-1072 § 46(1)")
    if x.value:
        return Need(Fmin, "the extra freeboard for low sills", "against the minimum", "FOR-1072 § 46(1)")
    return Need(Fmin, "the 100 mm minimum", "against the minimum")


def _limits(sheet: Sheet, hull: MeasuredHull, entry: NorwayLoadLine, Dline: Symbol) -> Iterator[Need]:
    if not entry.draught_limit:
        sheet.default("load_line.draught_limit", "strength and stability are approved for the deepest condition")
    for index, limit in enumerate(entry.draught_limit):
        Flimit = limit_freeboard(sheet, limit, hull, Dline, field=f"load_line.draught_limit[{index}]", clause=_CLAUSE)
        yield Need(Flimit, f"the limit from {limit.reason}", f"for {limit.reason}")


def check_loading(sheet: Sheet, entry: NorwayLoadLine, Fload: Symbol, needs: tuple[Need, ...]) -> None:
    """Where anything else governs, the deepest condition would put the mark under water."""
    sheet.section("Loading conditions")
    for need in needs:
        item = f"Freeboard in the deepest condition, {need.check}"
        sheet.at_least(item, need.freeboard.value, Fload.value, clause=need.clause, unit="mm")
    test = declared(entry.inclining_test, "load_line.inclining_test")
    sheet.declared("Light ship data", "from an inclining test", test.met, clause="NMA guidance", provided=test.says)
