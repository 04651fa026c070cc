"""The calculation sheet, the certificates and the register extract, as HTML for printing."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from generator.presentation.design import design_view
from generator.presentation.field_text import field_words
from generator.presentation.hull_source import hull_source
from generator.presentation.on_record import check_rows, derived_lines, record_facts
from generator.presentation.particulars import KINDS, Group, certificate_rows, hydrostatic_grid, identity, inputs
from generator.presentation.symbol_markup import phrase_html, symbol_html
from generator.presentation.templating import render_template
from generator.register.as_issued import as_issued
from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.register.validity import Life
from generator.register.validity.dates import date_text
from generator.rules.shared.assignment import Assignment, Fact, Line
from generator.rules.shared.on_record import vessel_as
from generator.rules.shared.registry import rule_set
from generator.sheet import Check, Step
from generator.units import draught_text, freeboard_text
from generator.vessel.authority import Authority

# A longer text than this takes a row to itself in a table of facts.
_HALF_ROW = 22
# Symbols and numbers share a line up to this many characters.
_ONE_LINE = 60
_CHARACTER_MM = 1.55


def calculation_html(dossier: Dossier, record: Record) -> str:
    from generator.presentation.profile import profile_figure

    vessel, assignment = record.assignment.ship(dossier.vessel), record.assignment.calculation
    if assignment is None:
        raise ValueError("no calculation has checked this load line")
    # The sheet is of the ship as her file describes her today, whatever is on record.
    check, entry = check_rows(record), dossier.vessel.load_lines[dossier.records.index(record)]
    authority = entry.authority or (None if entry.issued_elsewhere else dossier.settings.authority)
    design = design_view(dossier.studies[record], assignment)
    record = replace(
        record, vessel=vessel, entry=entry, rules=rule_set(entry.rules), assignment=assignment, authority=authority
    )
    groups = [Group("Ship", tuple(identity(vessel))), *inputs(vessel, record.entry, assignment.imperial)]
    return _render(
        "print/calculation.html",
        dossier,
        record,
        check=check,
        design=design,
        summary=[Fact("Type", assignment.type), *assignment.summary],
        inputs=[group for group in groups if group.rows],
        hydrostatics=hydrostatic_grid(vessel, assignment.imperial),
        profile=profile_figure(record),
        hull_source=hull_source(assignment),
        tally=Counter(check.status for check in assignment.working.conditions),
        rise=partial(_rise_text, assignment),
        clause_width=_clause_width,
        field_words=field_words,
        two_across=_two_across,
        working_html=_working_html,
        phrase=phrase_html,
        symbol=symbol_html,
    )


def certificate_html(dossier: Dossier, record: Record) -> str:
    """Or the extract that stands in its place."""
    from generator.presentation.mark import mark_figure

    mark = mark_figure(record, "starboard")
    if record.document == "extract":
        facts = [*record_facts(record), *certificate_rows(record.life)]
        exemption = record.exemption and certificate_rows(record.exemption)
        context = {
            "ship": identity(record.vessel),
            "facts": facts,
            "exemption": exemption,
            "derived": derived_lines(record),
        }
        return _render("print/extract.html", dossier, record, mark=mark, two_across=_two_across, **context)
    return _certificate(f"certificates/{record.rules.folder}.html", dossier, record, record.life, mark=mark)


def exemption_html(dossier: Dossier, record: Record, life: Life | None = None) -> str:
    """Her exemption, or the earlier one whose `life` is given, with the ship and Government as they were at issue."""
    if (life := life or record.exemption) is None:
        raise ValueError("this load line has no `exemption`")
    issued = as_issued(record.entry, life.certificate)
    if issued.ship:
        name = life.certificate.authority
        record = replace(
            record,
            vessel=vessel_as(record.vessel, issued.ship, whole=True),
            assignment=replace(record.assignment, length_m=issued.length),
            authority=Authority(name=name, government=issued.government) if name else record.authority,
        )
    return _certificate("certificates/exemption.html", dossier, record, life)


def distance_text(record: Record, mm: float | None) -> str:
    """The Convention's freeboards are whole millimetres even from its inch tables, so such a ship shows both."""
    if mm is None:
        return "not on record"
    imperial = record.assignment.imperial
    if imperial and record.rules.folder == "icll":
        return f"{freeboard_text(mm, False)} ({freeboard_text(mm, True)})"
    return freeboard_text(mm, imperial)


def offset_text(record: Record, above_mm: float, datum: str) -> str:
    """`92 mm above S`, or `level with S`."""
    if abs(above_mm) < 0.05:
        return f"level with {datum}"
    return f"{distance_text(record, abs(above_mm))} {'above' if above_mm > 0 else 'below'} {datum}"


def position_text(record: Record, name: str, datum: str = "") -> str:
    """Where a line lies from another, by default from the principal line."""
    datum, freeboards = datum or record.assignment.principal, record.assignment.freeboards_mm
    return offset_text(record, freeboards[datum] - freeboards[name], datum)


def _rise_text(assignment: Assignment, line: Line) -> str:
    above_mm = assignment.above_principal_mm(line)
    if line.name == assignment.principal:
        return ""
    return f"{'+' if above_mm > 0 else ''}{freeboard_text(above_mm, assignment.imperial)}"


def _working_html(step: Step) -> Markup:
    """Symbols, then numbers: on one line if they are short."""
    symbols = Markup(" = ").join(filter(None, (symbol_html(step.gives), phrase_html(step.expression))))
    if step.substitution in ("", step.formula):
        return symbols
    gap = " " if len(step.symbol + step.formula + step.substitution) <= _ONE_LINE else "\n"
    return symbols + f"{gap}= {step.substitution}"


def _clause_width(entries: Iterable[Step | Check]) -> str:
    """Room for the longest citation on one line, since each that wraps adds a line to its row."""
    longest = max((len(citation) for entry in entries for citation in entry.clause.split("; ")), default=0)
    return f"{min(max(longest, 12), 18) * _CHARACTER_MM:.1f}mm"


def _two_across(facts: Sequence[Fact]) -> list[list[Fact]]:
    """Short facts read down one column and then the other. Long ones and the items of a list follow, a row each."""
    short = [fact for fact in facts if len(fact.text) <= _HALF_ROW and ", no. " not in fact.label]
    depth = math.ceil(len(short) / 2)
    return [short[row::depth] for row in range(depth)] + [[fact] for fact in facts if fact not in short]


def _certificate(template: str, dossier: Dossier, record: Record, life: Life, **context: object) -> str:
    return _render(
        template,
        dossier,
        record,
        life=life,
        certificate=life.certificate,
        kind=KINDS.get(life.certificate.kind),
        **context,
    )


def _render(template: str, dossier: Dossier, record: Record, **context: object) -> str:
    length = record.assignment.length_m
    return render_template(
        dossier.settings,
        template,
        vessel=record.vessel,
        record=record,
        entry=record.entry,
        assignment=record.assignment,
        length=length and draught_text(length * 1000, record.assignment.imperial),
        date_text=date_text,
        distance=partial(distance_text, record),
        offset=partial(offset_text, record),
        position=partial(position_text, record),
        **context,
    )
