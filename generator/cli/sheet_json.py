"""`loadline calc --json`. Scripts are written against these keys, so they stay."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from generator.design.study import Study
from generator.design.what_if import Change, Option
from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.rounding import DUST_PLACES
from generator.sheet import Check, Step

if TYPE_CHECKING:
    from generator.rules.shared.hull_result import FromHull


def sheet_json(dossier: Dossier, what_if: bool = False) -> dict[str, Any]:
    lines = [_load_line(record) | _design(study, what_if) for record, study in dossier.studies.items()]
    return {
        "name": dossier.vessel.name,
        "hydrostatic_table": list(dossier.vessel.hydrostatics.origin.notes),
        "load_lines": lines,
    }


def _load_line(record: Record) -> dict[str, Any]:
    assignment, working = record.assignment, record.assignment.working
    calculation = assignment.calculation
    return {
        "rules": assignment.rules,
        "label": record.entry.label,
        "type": assignment.type,
        "minimum_summer_mm": _number(assignment.minimum_summer_mm),
        "freeboards_mm": {name: _number(mm) for name, mm in assignment.freeboards_mm.items()},
        "governed_by": assignment.governed_by,
        "origin": record.entry.assigned and record.entry.assigned.origin,
        "calculated_mm": calculation and {name: _number(mm) for name, mm in calculation.freeboards_mm.items()},
        "unchecked": [asdict(each) for each in assignment.unchecked],
        "needs_review": [each.message for each in record.review],
        "from_hull": assignment.from_hull and _from_hull(assignment.from_hull),
        "checks": [_check(check) for check in working.checks],
        "steps": [_step(step) for step in working.steps],
        "symbols": {each.stem: {"meaning": each.meaning, "unit": each.unit} for each in working.key.symbols},
        "indexes": dict(working.key.indexes),
        "defaults": [asdict(each) for each in working.defaults],
        "readings": [asdict(each) for each in working.readings],
        "decisions": [asdict(each) for each in working.decisions],
        "warnings": [asdict(each) for each in working.warnings],
    }


def _from_hull(from_hull: "FromHull") -> dict[str, Any]:
    figures = [
        {"field": each.field, "value": each.value, "unit": each.quantity.unit, "typed": each.typed, "how": each.how}
        for each in from_hull.figures
    ]
    return {"file": from_hull.file, "sha256": from_hull.sha256, "notes": list(from_hull.notes), "figures": figures}


def _design(study: Study, what_if: bool) -> dict[str, Any]:
    margin, calculation = study.margin, study.assignment.calculation
    constraints = sorted(calculation.constraints if calculation else (), key=lambda each: -each.freeboard_mm)
    return {
        "design_draught": margin
        and {
            "draught_mm": _number(margin.design_mm),
            "allowed_mm": _number(margin.allowed_mm),
            "margin_mm": _number(margin.margin_mm),
            "status": "pass" if margin.met else "fail",
        },
        "constraints": [{"label": each.label, "freeboard_mm": _number(each.freeboard_mm)} for each in constraints],
        "what_if": [_option(each) for each in study.options] if what_if or margin else None,
    }


def _option(option: Option) -> dict[str, Any]:
    return {
        "input": option.lever.title,
        "now_mm": _number(option.lever.now_mm),
        "step": option.step and _change(option.step),
        "least": option.least and _change(option.least),
        "table_ends": option.table_ends,
        "near_misses": [_change(each) for each in option.thresholds],
    }


def _change(change: Change) -> dict[str, Any]:
    return {"change_mm": _number(change.by_mm), "gain_mm": _number(change.gain_mm), "fails": list(change.fails)}


def _step(step: Step) -> dict[str, Any]:
    return {
        "section": step.section,
        "title": step.title,
        "clause": step.clause,
        "symbol": step.symbol,
        "formula": step.formula,
        "substitution": step.substitution,
        "value": _number(step.value),
        "unit": step.unit,
        "remark": step.remark,
    }


def _check(check: Check) -> dict[str, Any]:
    """A measured check gives figures in `unit`; a declaration gives words."""
    measured = check.required is not None
    return {
        "section": check.section,
        "item": check.item,
        "clause": check.clause,
        "required": _number(check.required) if measured else check.required_text,
        "provided": _number(check.provided) if measured else check.provided_text or None,
        "margin": _number(check.margin),
        "unit": check.unit,
        "status": check.status.value,
        "remark": check.remark,
        "credit": check.credit or None,
    }


def _number(value: float | None) -> float | None:
    """Without the dust of binary arithmetic, and an integer if whole."""
    if value is None:
        return None
    value = float(round(value, DUST_PLACES))
    return int(value) if value.is_integer() else value
