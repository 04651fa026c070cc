"""A comparison as text, or as Markdown for a pull request."""

import re
from collections.abc import Iterator

from generator.cli.messages import counted
from generator.register.diff import Comparison, LoadLineChange, Move, VesselChange
from generator.units import freeboard_text

_NONE = "none"
_ALARM = "RECORD ALTERED: what was on record has been changed or removed"
_GROWTH = "Added to the record"
_MARKUP = re.compile(r"[\\`*_\[\]<>|&#@~$]|:(?=//|\w+:)|(?<=www)\.", re.IGNORECASE)

Rows = list[tuple[str, ...]]


def as_text(comparison: Comparison) -> str:
    lines = []
    if altered := _altered(comparison):
        lines += [f"!!! {_ALARM} !!!", *(line for title, rows in altered for line in (title, *_aligned(rows))), ""]
    if added := _added(comparison):
        lines += [_GROWTH, *(f"  {each}" for each in added), ""]
    for vessel in comparison.changes:
        lines.append(_heading(vessel))
        for change in vessel.load_lines:
            lines += [f"  {change.title}", *_aligned(_moves(change))]
            if change.steps:
                lines += [f"    {_first_step(change)}", *_aligned(_steps(change))]
        lines.append("")
    return "\n".join(map(_printable, [*lines, *_summary(comparison)]))


def as_markdown(comparison: Comparison) -> str:
    parts = []
    if altered := _altered(comparison):
        parts.append(f"## ⚠ {_ALARM}")
        parts += (part for title, rows in altered for part in (f"**{_escaped(title)}**", _table(rows, "|---|---|---|")))
    if added := _added(comparison):
        parts += [f"## {_GROWTH}", "\n".join(f"- {_escaped(each)}" for each in added)]
    parts += ["## Freeboards", *map(_escaped, _summary(comparison))]
    for vessel in comparison.changes:
        parts.append(f"### {_escaped(_heading(vessel))}")
        for change in vessel.load_lines:
            parts += [f"**{_escaped(change.title)}**", _table(_moves(change), "|---|--:|--:|--:|")]
            if change.steps:
                parts += [_escaped(_first_step(change)), _table(_steps(change), "|---|---|--:|--:|")]
    return "\n\n".join(parts)


def _altered(comparison: Comparison) -> list[tuple[str, Rows]]:
    return [
        (
            f"{name}, {edits.title}",
            [
                ("Key", "Old", "New"),
                *((each.field, each.before or _NONE, each.after or _NONE) for each in edits.altered),
            ],
        )
        for name, edits in comparison.records
        if edits.altered
    ]


def _added(comparison: Comparison) -> list[str]:
    return [f"{name}, {edits.title}: {each}" for name, edits in comparison.records for each in edits.added]


def _summary(comparison: Comparison) -> Iterator[str]:
    vessels = counted(comparison.unchanged + len(comparison.unmoved) + len(comparison.changes), "vessel")
    if comparison.changes:
        yield f"Freeboards changed for {len(comparison.changes)} of {vessels}."
    else:
        yield f"No freeboard moved ({vessels} compared)."
    if comparison.unmoved:
        yield f"Edited, with the same freeboards: {', '.join(comparison.unmoved)}."


def _heading(vessel: VesselChange) -> str:
    return f"{vessel.name}: {vessel.remark}" if vessel.remark else vessel.name


def _first_step(change: LoadLineChange) -> str:
    return f"The sheets first differ at: {change.steps[0].title}, {change.steps[0].clause}."


def _moves(change: LoadLineChange) -> Rows:
    def figure(mm: float | None) -> str:
        return _NONE if mm is None else freeboard_text(mm, change.imperial)

    def moved(move: Move) -> str:
        if move.before_mm is None or move.after_mm is None:
            return "added" if move.before_mm is None else "removed"
        return ("+" if move.after_mm > move.before_mm else "") + figure(move.after_mm - move.before_mm)

    rows = [(move.line, figure(move.before_mm), figure(move.after_mm), moved(move)) for move in change.moves]
    return [("Line", "Old", "New", "Change"), *rows]


def _steps(change: LoadLineChange) -> Rows:
    rows = [(step.title, step.clause, step.before or _NONE, step.after or _NONE) for step in change.steps]
    return [("Step", "Clause", "Old", "New"), *rows]


def _aligned(rows: Rows) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["    " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _table(rows: Rows, rule: str) -> str:
    heads, *body = (f"| {' | '.join(map(_escaped, row))} |" for row in rows)
    return "\n".join([heads, rule, *body])


def _escaped(text: str) -> str:
    """Character references, which every Markdown shows as the characters and none takes for markup."""
    return _MARKUP.sub(lambda found: f"&#{ord(found[0])};", _printable(text))


def _printable(text: str) -> str:
    """A file's name may hold anything."""
    return "".join(each if each.isprintable() else " " for each in text)
