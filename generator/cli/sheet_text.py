"""`loadline calc`: the calculation sheet as plain text, result first."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from generator.presentation.design import DesignView, design_view
from generator.presentation.hull_source import hull_source
from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.rules.shared.assignment import Assignment, Line
from generator.sheet import Check, Status, Step
from generator.units import draught_text, freeboard_text
from generator.vessel.model import Vessel

_WIDTH = 100


def sheet_text(dossier: Dossier, what_if: bool = False) -> str:
    if not dossier.records:
        return f"{dossier.vessel.name}: no load line is on record."
    sheets = (
        _sheet(dossier.vessel, record, design_view(study, record.assignment, what_if))
        for record, study in dossier.studies.items()
    )
    return "\n\n\n".join(map("\n".join, sheets))


def _sheet(vessel: Vessel, record: Record, design: DesignView) -> Iterator[str]:
    assignment, working = record.assignment, record.assignment.working
    yield vessel.name + (f" ({record.entry.label})" if record.entry.label else "")
    yield from _wrapped(record.rules.title + (f", type {assignment.type}" if assignment.type else ""), 0)
    yield "=" * _WIDTH
    if record.stamp:
        yield record.stamp
    if design.verdict:
        yield from _wrapped(f"Design draught: {'pass' if design.met else 'FAIL'}. {design.verdict}", 0)
    for near_miss in design.near_misses:
        yield from _wrapped(near_miss, 0)
    yield from _section("On record" if record.entry.assigned else "Result", _result(assignment))
    yield from _notes("Needs review", (each.message for each in record.review))
    yield from _notes(
        "No calculation has checked her", (f"{each.field}: {each.message}" for each in assignment.unchecked)
    )
    if assignment.check:
        yield from _section("Check by calculation", _result(assignment.check))
    yield from _section("What governs", _chart(design))
    if design.options:
        yield from _section(
            "What if", [*_table([design.headings, *design.options], 1), "", *_wrapped(design.method, 2)]
        )
    yield from _notes("Failed checks", (f"{each.item} [{each.clause}]" for each in working.failures))
    undeclared = (
        f"{each.credit}: {each.required_text} [{each.clause}]. Write `{each.field.removeprefix('load_line.')}`."
        for each in working.undeclared
    )
    yield from _notes("Credited, but not declared", undeclared)
    yield from _notes("Warnings", (f"{each.field}: {each.message}" for each in working.warnings))
    for title, steps in working.step_sections:
        yield from _section(title or "Working", (line for step in steps for line in _step(step)))
    for title, checks in working.check_sections:
        yield from _section(f"Checks: {title}" if title else "Checks", (row for each in checks for row in _check(each)))
    key = working.key
    meanings = (f"{each.stem}: {each.meaning}{f', {each.unit}' * bool(each.unit)}" for each in key.symbols)
    yield from _notes("Symbols", (*meanings, *(f"_{index}: {of}" for index, of in key.indexes)))
    if source := hull_source(assignment):
        yield from _notes("From the hull file", (source.file, *source.notes, *source.sentences))
    yield from _notes("Hydrostatic table", assignment.ship(vessel).hydrostatics.origin.notes)
    yield from _notes("Defaults used", (f"{each.field}: {each.taken}" for each in working.defaults))
    yield from _notes("Readings of the rules", (f"{each.text} [{each.clause}]" for each in working.readings))
    yield from _notes("Decisions on record", (f"{each.text} [{each.clause}]" for each in working.decisions))
    yield from _notes("Notes for the certificate", assignment.certificate_notes)


def _result(assignment: Assignment) -> Iterator[str]:
    line = assignment.principal_line
    known = {
        "Moulded draught": assignment.moulded_draught_mm(line),
        "Extreme draught": assignment.extreme_draught_mm(line),
    }
    heads = ("Line", "", "Freeboard", *("" if mm is None else head for head, mm in known.items()))
    yield from _table([(*heads, ""), *(_line(assignment, line) for line in assignment.lines)])
    yield ""
    yield from _wrapped(f"Governed by {assignment.governed_by}.", 2)
    if assignment.check or not assignment.summary:
        return
    yield ""
    for fact in assignment.summary:
        yield from _spread(fact.label, fact.text)


def _line(assignment: Assignment, line: Line) -> tuple[str, ...]:
    draughts, imperial = (assignment.moulded_draught_mm(line), assignment.extreme_draught_mm(line)), assignment.imperial
    return (
        line.name,
        line.title,
        freeboard_text(line.freeboard_mm, imperial),
        *("" if mm is None else draught_text(mm, imperial) for mm in draughts),
        "" if line.marked else "not marked",
    )


def _chart(design: DesignView) -> Iterator[str]:
    rows = [(bar.label, "#" * round(30 * bar.share), bar.freeboard, bar.spare) for bar in design.bars]
    return _table([("Requirement", "", "Needs", "To spare"), *rows] if rows else [])


def _step(step: Step) -> Iterator[str]:
    title = f"{step.title}, {step.symbol}" if step.symbol else step.title
    yield from _spread(f"{title} [{step.clause}]", step.result)
    for expression in dict.fromkeys(filter(None, (step.formula, step.substitution))):
        yield from _wrapped(f"= {expression}", 6)
    yield from _wrapped(step.remark, 6)


def _check(check: Check) -> Iterator[str]:
    yield from _spread(f"{check.item} [{check.clause}]", "FAIL" if check.status is Status.FAIL else check.status)
    parts = {"required": check.required_text, "provided": check.provided_text, "margin": check.margin_text}
    yield from _wrapped("; ".join(f"{label}: {text}" for label, text in parts.items() if text), 6)
    yield from _wrapped(check.remark, 6)


def _notes(title: str, notes: Iterable[str]) -> Iterator[str]:
    return _section(title, (line for note in notes for line in _wrapped(f"- {note}", 2)))


def _section(title: str, lines: Iterable[str]) -> Iterator[str]:
    if body := list(lines):
        yield from ("", title, "-" * len(title), *body)


def _table(rows: Sequence[Sequence[str]], words: int = 2) -> Iterator[str]:
    """So many columns of words, then columns of figures."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (f"{cell:{'<' if index < words else '>'}{widths[index]}}" for index, cell in enumerate(row))
        yield f"  {'   '.join(cells)}".rstrip()


def _spread(left: str, right: str) -> list[str]:
    """Text with its figure at the right margin."""
    if len(right) > _WIDTH // 3:
        return _wrapped(f"{left}: {right}", 2)
    *lines, last = _wrapped(left, 2, _WIDTH - len(right) - 4)
    return [*lines, f"{last} ".ljust(_WIDTH - len(right) - 1, ".") + f" {right}"]


def _wrapped(text: str, indent: int, width: int = _WIDTH) -> list[str]:
    margin = " " * indent
    if text and indent + len(text) <= width:
        return [margin + text]
    return textwrap.wrap(text, width, initial_indent=margin, subsequent_indent=f"{margin}  ", break_on_hyphens=False)
