"""Gives each of a vessel's load lines its figures: those on record, or else those that the rules give."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from generator.faults import Fault, Problem, Refusal, VesselError, refuse_any
from generator.reading.model import lacking
from generator.rules.shared.assignment import Assignment, Calculation, Working
from generator.rules.shared.credits import SECTION, Evidence
from generator.rules.shared.facts.ship import Facts
from generator.rules.shared.on_record import on_record
from generator.rules.shared.registry import rule_set
from generator.sheet import Check, Default, Status
from generator.vessel.fields import Model
from generator.vessel.hydrostatics import EXTREME_AS_MOULDED
from generator.vessel.load_line import LoadLine
from generator.vessel.model import MeasuredVessel, Vessel
from generator.vessel.references import Reference


def assign(vessel: Vessel) -> tuple[Assignment, ...]:
    """One Assignment for each `load_lines` entry, in order. Raises VesselError with the faults of all of them."""
    assignments: list[Assignment] = []
    faults: list[Fault] = []
    for index, entry in enumerate(vessel.load_lines):
        try:
            assignments.append(_assign(vessel, entry))
        except Refusal as refusal:
            faults.extend(vessel.source.locate(problem, index) for problem in refusal.problems)
    if faults:
        raise VesselError(dict.fromkeys(faults))
    return tuple(assignments)


def calculate(vessel: Vessel, entry: LoadLine) -> Calculation:
    """Today's figures, whatever is on record. Raises Refusal."""
    refuse_any(Problem("hydrostatics.table", each) for each in vessel.hydrostatics.origin.faults)
    if (geometry := vessel.hull.geometry) is None or geometry.applied:
        return _calculate(vessel, entry)
    from generator.rules.shared.from_hull.derive import derive, explained

    from_hull = derive(vessel, geometry, rule_set(entry.rules).hull_definitions(entry))
    try:
        calculation = _calculate(from_hull.vessel, entry)
    except Refusal as refusal:
        raise Refusal(*(explained(from_hull, problem, vessel) for problem in refusal.problems)) from None
    working = replace(calculation.working, warnings=(*from_hull.warnings, *calculation.working.warnings))
    return replace(calculation, working=working, from_hull=from_hull)


def _calculate(vessel: Vessel, entry: LoadLine) -> Calculation:
    problems = [Problem(f"load_line.{key}", "is not given") for key in lacking(entry, type(entry))]
    try:
        measured = vessel.measured()
    except Refusal as refusal:
        raise Refusal(*refusal.problems, *rule_set(entry.rules).form.wants(vessel), *problems) from None
    refuse_any(problems)
    facts = Facts(vessel, entry)
    calculation = _earned_or_claimed(measured, entry, facts)
    working = calculation.working
    of_table = (Problem("hydrostatics.table", warning) for warning in vessel.hydrostatics.origin.warnings)
    found = (*of_table, *facts.warnings.values(), *working.warnings)
    doubts = (*_doubtful_references(vessel.superstructures, "superstructures"), *_doubtful_references(entry))
    defaults = (*(Default(doubt.field, doubt.message) for doubt in doubts), *working.defaults)
    return replace(calculation, working=replace(working, warnings=found, defaults=defaults, doubts=doubts))


def _earned_or_claimed(vessel: MeasuredVessel, entry: LoadLine, facts: Facts) -> Calculation:
    """The figures that she has earned. If those cannot be had, the figures that she claims, with a failed check.

    A file that opens with its credits must open without them. Raises Refusal if it opens neither way.
    """
    assign_with = partial(rule_set(entry.rules).assign, vessel, entry)
    try:
        earned = assign_with(Evidence(facts))
        if not (obstacles := _too_light(vessel, earned)):
            return earned
    except Refusal as refusal:
        earned, obstacles = None, refusal.problems
    for any_reference in (False, True):
        try:
            claimed = assign_with(Evidence(facts, as_claimed=True, any_reference=any_reference))
        except Refusal as refusal:
            if any_reference and earned is None:
                raise refusal from None
            continue
        if not _too_light(vessel, claimed) or (any_reference and earned is None):
            return replace(claimed, working=_not_to_be_marked(claimed, obstacles))
    assert earned is not None
    return earned


def _too_light(vessel: Vessel, calculation: Calculation) -> tuple[Problem, ...]:
    """The fault of draught marks that would start above her deepest line, if they would."""
    deepest = calculation.moulded_draught_mm(calculation.lines[0]) + (vessel.hull.keel_plate or 0)
    if vessel.draught_marks and (vessel.hull.light_draught or 0) * 1000 >= deepest:
        return (Problem("hull.light_draught", "is not less than her deepest draught"),)
    return ()


def _not_to_be_marked(claimed: Calculation, obstacles: tuple[Problem, ...]) -> Working:
    why = ("The figures shown may still include this credit, and are not to be marked.",)
    checks = [
        replace(check, why=why) if check.credit and check.status is Status.FAIL else check
        for check in claimed.working.checks
    ]
    item = "No freeboard can be worked from what she has earned, so the figures shown are not to be marked"
    clause = rule_set(claimed.rules).short_title
    failures = [
        Check(SECTION, item, clause, Status.FAIL, "a calculation", f"`{each.field}` {each.message}", field=each.field)
        for each in obstacles
    ]
    return replace(claimed.working, checks=(*failures, *checks))


def _doubtful_references(value: object, field: str = "load_line") -> Iterator[Problem]:
    """How each reference within the value was taken, if that is in doubt."""
    if isinstance(value, Reference):
        if value.doubt:
            yield Problem(field, value.doubt)
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _doubtful_references(item, f"{field}[{index}]")
    elif isinstance(value, Model):
        for key in sorted(value.model_fields_set - {"assigned", "history", "certificate", "exemption"}):
            yield from _doubtful_references(getattr(value, key), f"{field}.{key}")


def _assign(vessel: Vessel, entry: LoadLine) -> Assignment:
    if entry.assigned is None:
        return calculate(vessel, entry)
    try:
        check, unchecked = calculate(vessel, entry), tuple[Problem, ...]()
    except Refusal as refusal:
        check, unchecked = None, refusal.problems
    assignment = on_record(vessel, entry, entry.assigned, check, unchecked)
    if check:
        return assignment
    # Her loading aid still uses the table. That takes extreme draughts as they are.
    origin = vessel.hydrostatics.origin
    messages = (*origin.faults, *(each for each in origin.warnings if not each.endswith(EXTREME_AS_MOULDED)))
    of_table = (Problem("hydrostatics.table", each) for each in messages)
    working = replace(assignment.working, warnings=(*of_table, *assignment.working.warnings))
    return replace(assignment, working=working)


def warnings(vessel: Vessel, assignments: tuple[Assignment, ...]) -> list[Fault]:
    located = (
        vessel.source.locate(problem, index)
        for index, assignment in enumerate(assignments)
        for problem in assignment.working.warnings
    )
    return list(dict.fromkeys(located))
