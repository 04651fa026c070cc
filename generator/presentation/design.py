"""The design draught, what governs and what would change it, in words and rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from generator.design.margin import Margin, margin
from generator.design.study import Study
from generator.rounding import round_half_up
from generator.rules.shared.assignment import Assignment, Calculation
from generator.units import MM_PER_INCH, draught_text, freeboard_text

if TYPE_CHECKING:
    from generator.design.what_if import Change, Option

METHOD = (
    "Each figure comes from calculating her again with that one input changed. A typed block coefficient is held as "
    "the depth changes, and added sheer is a parabola. Strength, stability and weight are not considered."
)


@dataclass(frozen=True)
class Bar:
    label: str
    freeboard: str
    # Its distance behind the one that governs, or that it does.
    spare: str
    # Of the chart's width.
    share: float
    governs: bool


@dataclass(frozen=True)
class DesignView:
    # None without a design draught.
    met: bool | None
    verdict: str
    near_misses: tuple[str, ...]
    bars: tuple[Bar, ...]
    # Where the freeboard at her design draught falls on the chart, as a share of its width.
    design_share: float | None
    headings: tuple[str, ...]
    options: tuple[tuple[str, ...], ...]
    method: str = METHOD


def design_view(study: Study, assignment: Assignment, what_if: bool = False) -> DesignView:
    """`assignment` holds the figures that are shown beside it: those on record, or the calculation's."""
    found, calculation, imperial = (
        margin(study.vessel, study.entry, assignment),
        assignment.calculation,
        assignment.imperial,
    )
    options = study.options if what_if or found else ()
    aim = margin(study.vessel, study.entry, calculation) if calculation else None
    short = bool(aim and not aim.met)
    bars, design_share = _chart(calculation, aim) if calculation else ((), None)
    return DesignView(
        met=found.met if found else None,
        verdict=_verdict(found, imperial) if found else "",
        near_misses=tuple(text for option in options for text in _near_misses(option, imperial)),
        bars=bars,
        design_share=design_share,
        headings=("Input", "Now", "Step", "Draught gain", *["Least change that suffices"] * short),
        options=tuple(_option(option, short, imperial) for option in options),
    )


def _verdict(found: Margin, imperial: bool) -> str:
    design, allowed = (draught_text(mm, imperial) for mm in (found.design_mm, found.allowed_mm))
    by = _distance(abs(found.margin_mm), imperial)
    if found.met:
        return f"She reaches her design draught of {design}, with {by} to spare."
    return f"She misses her design draught of {design} by {by}: she may load to {allowed}."


def _chart(calculation: Calculation, aim: Margin | None) -> tuple[tuple[Bar, ...], float | None]:
    ranked = sorted(calculation.constraints, key=lambda each: -round(each.freeboard_mm, 6))
    if len(ranked) < 2:
        return (), None
    most, imperial = ranked[0].freeboard_mm, calculation.imperial
    design = calculation.deck_line_depth_mm - aim.design_mm if aim else None
    width = max(most, design or 0, 1)
    bars = tuple(
        Bar(
            each.label,
            _distance(each.freeboard_mm, imperial) if each.freeboard_mm > 0 else "none",
            "governs" if each is ranked[0] else _distance(most - each.freeboard_mm, imperial),
            max(0, each.freeboard_mm / width),
            each is ranked[0],
        )
        for each in ranked
    )
    return bars, None if design is None else max(0, design / width)


def _near_misses(option: "Option", imperial: bool) -> Iterator[str]:
    lever = option.lever
    for change in option.thresholds:
        by, then = _distance(abs(change.by_mm), imperial), draught_text(lever.now_mm + change.by_mm, imperial)
        effect = f"{'earn' if change.gain_mm > 0 else 'lose'} {_distance(abs(change.gain_mm), imperial)} of draught"
        text = f"{lever.subject} {by} {lever.more if change.by_mm > 0 else lever.less}, at {then}, would {effect}"
        yield f"{text[0].upper()}{text[1:]}{_failing(change)}."


def _option(option: "Option", short: bool, imperial: bool) -> tuple[str, ...]:
    lever, step, least = option.lever, option.step, option.least
    gain = _signed(step.gain_mm, imperial) + _failing(step) if step else "cannot be calculated"
    cells = (lever.title, draught_text(lever.now_mm, imperial), _signed(lever.step_mm, imperial), gain)
    if not short:
        return cells
    if least is None:
        return (*cells, "her table ends; add deeper rows" if option.table_ends else "not by this alone")
    then, *inner = (draught_text(mm, imperial) for mm in lever.figures_mm(least.by_mm))
    if inner:
        then += f", with {inner[0]} at L/6 and {inner[1]} at L/3"
    return (*cells, f"{_signed(least.by_mm, imperial)}, to {then}{_failing(least)}")


def _failing(change: "Change") -> str:
    return f", but she would fail {', '.join(change.fails)}" if change.fails else ""


def _signed(mm: float, imperial: bool) -> str:
    return f"{'+' * (mm > 0)}{_distance(mm, imperial)}" if round_half_up(mm) else "none"


def _distance(mm: float, imperial: bool) -> str:
    finest = MM_PER_INCH / 16 if imperial else 1
    return freeboard_text(round_half_up(mm / finest) * finest, imperial)
