"""Gives each of a vessel's load lines its figures: those on record, or else those that the rules give."""

from collections.abc import Iterator
from dataclasses import replace

from generator.faults import Fault, Problem, Refusal, VesselError, refuse_any
from generator.reading.model import lacking
from generator.rules.shared.assignment import Assignment, Calculation, Working
from generator.rules.shared.on_record import on_record
from generator.rules.shared.registry import rule_set
from generator.vessel.hydrostatics import EXTREME_AS_MOULDED
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel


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
        raise Refusal(*(explained(from_hull, each, vessel) for each in refusal.problems)) from None
    working = replace(calculation.working, warnings=(*from_hull.warnings, *calculation.working.warnings))
    return replace(calculation, working=working, from_hull=from_hull)


def _calculate(vessel: Vessel, entry: LoadLine) -> Calculation:
    problems = [Problem(f"load_line.{key}", "is not given") for key in lacking(entry, type(entry))]
    try:
        measured = vessel.measured()
    except Refusal as refusal:
        raise Refusal(*refusal.problems, *rule_set(entry.rules).form.wants(vessel), *problems) from None
    refuse_any(problems)
    calculation = rule_set(entry.rules).assign(measured, entry)
    working = calculation.working
    of_table = (Problem("hydrostatics.table", each) for each in vessel.hydrostatics.origin.warnings)
    undeclared = _undeclared(working) if entry.records_issue else ()
    return replace(calculation, working=replace(working, warnings=(*of_table, *working.warnings, *undeclared)))


def _undeclared(working: Working) -> Iterator[Problem]:
    """A design may leave a precondition for later. An issued certificate should not."""
    return (
        Problem(
            check.field,
            f"is not declared, and her certificate rests on it. {check.credit}: {check.required_text} ({check.clause})",
        )
        for check in working.undeclared
    )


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
