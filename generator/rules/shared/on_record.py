"""Figures on record to an Assignment, and a calculation to figures on record."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from generator.faults import Problem, refuse, refuse_any
from generator.rules.shared.assignment import Assignment, Calculation, Line, Working
from generator.rules.shared.draughts import table_depth_mm, tpc_at
from generator.rules.shared.record_form import FREEBOARDS, RecordForm, Restored
from generator.rules.shared.registry import FOLDERS, rule_set
from generator.units import draught_text, freeboard_text
from generator.vessel.assigned import Assigned
from generator.vessel.authority import Authority
from generator.vessel.hull import Hull
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel
from generator.vessel.ship_on_record import ShipOnRecord

T = TypeVar("T")

_AMIDSHIPS = "amidships"
# No plating, sheathing or keel is as thick as this, so figures that differ by more do not belong together.
_SLIP_MM = 300
_LEAST_LIKELY_FREEBOARD_MM = 25


def record_of(vessel: Vessel, entry: LoadLine, calculation: Calculation, authority: Authority | None) -> Assigned:
    """All that her certificate, marks and loading aid take from the file and the calculation."""
    form, lines, principal = rule_set(entry.rules).form, calculation.lines, calculation.principal_line
    usual = {line.name: form.usual_line(line.name) or line for line in lines}
    moulded, extreme = calculation.moulded_draught_mm(principal), calculation.extreme_draught_mm(principal)
    keys: dict[str, Any] = {
        "origin": "calculation",
        "rules": entry.rules,
        "label": entry.label,
        "type": calculation.type,
        "freeboards": calculation.freeboards_mm,
        **form.own_keys(calculation, entry),
        "length": calculation.length_m,
        "moulded_draught": moulded / 1000,
        "extreme_draught": extreme and extreme / 1000,
        "deck_line_above_deck": calculation.deck_line_above_deck_mm,
        "mark_position": None if calculation.mark_position == _AMIDSHIPS else calculation.mark_position,
        "not_marked": tuple(line.name for line in lines if not line.marked),
        "titles": {line.name: line.title for line in lines if line.title != usual[line.name].title},
        "applies": {line.name: line.applies for line in lines if line.applies != usual[line.name].applies},
        "tpc_at": {line.name: round(line.tpc, 4) for line in lines if line.tpc},
        "governed_by": calculation.governed_by,
        "notes": calculation.certificate_notes,
        "ship": ship_of(calculation.ship(vessel)),
        "authority": authority,
    }
    if len(keys["tpc_at"]) == len(lines) and len(set(keys["tpc_at"].values())) == 1:
        keys["tpc"] = keys.pop("tpc_at")[principal.name]
    given: dict[str, Any] = {key: value for key, value in keys.items() if value not in (None, (), {})}
    record: Assigned = form.model.model_construct(**given)
    return record


def filled_from_file(vessel: Vessel, entry: LoadLine, copied: Assigned, check: Calculation | None) -> dict[str, Any]:
    """The keys that a copied record lacks and the rest of her file gives, so that a certificate can fix them."""
    assignment = on_record(vessel, entry, copied.model_copy(update={"carried_over_from": None}), check, ())
    principal = assignment.principal_line
    moulded, extreme = assignment.moulded_draught_mm(principal), assignment.extreme_draught_mm(principal)
    keys: dict[str, Any] = {
        "rules": entry.rules,
        "label": entry.label,
        "type": assignment.type,
        "length": assignment.length_m,
        "moulded_draught": moulded and moulded / 1000,
        "extreme_draught": extreme and extreme / 1000,
        "deck_line_above_deck": assignment.deck_line_above_deck_mm,
        **rule_set(entry.rules).form.own_keys(assignment, entry),
    }
    # Her grid is only inferred from the lines that were copied.
    keys.pop("grid", None)
    lacking = keys.keys() - copied.model_fields_set
    return {key: value for key, value in keys.items() if key in lacking and value not in (None, "", (), {})}


def ship_of(vessel: Vessel) -> ShipOnRecord:
    given = {
        key: getattr(vessel.hull if key in Hull.model_fields else vessel, key) for key in ShipOnRecord.model_fields
    }
    return ShipOnRecord.model_construct(**{key: value for key, value in given.items() if value is not None})


def vessel_on_record(vessel: Vessel, assigned: Assigned | None) -> Vessel:
    """The ship under the name and particulars that her certificate gives her."""
    return vessel if assigned is None else vessel_as(vessel, assigned.ship, whole=assigned.issued_here)


def vessel_as(vessel: Vessel, ship: ShipOnRecord | None, *, whole: bool) -> Vessel:
    """The vessel with the particulars of `ship`. If `whole`, those that it lacks are not taken from her file."""
    if ship is None:
        return vessel
    always = ("name", "freeboard_deck")
    given = {key: value for key, value in ship if value or (whole and key not in always)}
    hull = vessel.hull.model_copy(update={key: given.pop(key) for key in Hull.model_fields if key in given})
    return vessel.model_copy(update={**given, "hull": hull})


def on_record(
    vessel: Vessel, entry: LoadLine, assigned: Assigned, check: Calculation | None, unchecked: tuple[Problem, ...]
) -> Assignment:
    """Raises Refusal if the record cannot be read as lines on a hull. Figures that only disagree are warned of."""
    if FOLDERS[entry.rules_on_record] != FOLDERS[entry.rules]:
        raise refuse("load_line.assigned.rules", f"is no edition of `{entry.rules}`; give other rules another entry")
    form, ship = rule_set(entry.rules).form, vessel_on_record(vessel, assigned)
    given = read_marks(form, assigned.freeboards, FREEBOARDS)
    if (principal := form.principal(given)) not in given:
        raise refuse(FREEBOARDS, f"lacks the line through the centre of the mark; add `{principal}`")
    restored = form.restore(assigned, given, ship, entry)
    assignment = Assignment(
        rules=entry.rules_on_record,
        type=assigned.type,
        imperial=restored.imperial,
        length_m=assigned.length,
        minimum_summer_mm=check.minimum_summer_mm if check else None,
        lines=tuple(sorted(_lines(form, assigned, restored), key=lambda line: line.freeboard_mm)),
        principal=principal,
        governed_by=assigned.governed_by or "her certificate",
        deck_line_depth_mm=_depth(assigned.moulded_draught, given[principal]),
        extreme_depth_mm=_depth(assigned.extreme_draught, given[principal]),
        deck_line_above_deck_mm=assigned.deck_line_above_deck,
        keel_plate_mm=None,
        mark_position=assigned.mark_position or _AMIDSHIPS,
        summary=check.summary if check else (),
        certificate_notes=assigned.notes,
        profile=check.profile if check else None,
        deadlines=check.deadlines if check else (),
        details=restored.details,
        working=check.working if check else Working(),
        check=check,
        unchecked=unchecked,
        from_hull=check.from_hull if check else None,
    )
    if assigned.complete:
        return assignment
    if not assigned.issued_here:
        assignment = _filled_in(form, assignment, ship, entry)
    assignment = _with_immersion(assignment, ship)
    warnings = (*assignment.working.warnings, *inconsistencies(assignment, ship.hull))
    return replace(assignment, working=replace(assignment.working, warnings=warnings))


def read_marks(form: RecordForm[Any, Any, Any], values: Mapping[str, T], field: str) -> dict[str, T]:
    """By each line's own mark, in whatever case it was typed."""
    read: dict[str, T] = {}
    problems = []
    for typed, value in values.items():
        name = typed.upper()
        if form.usual_line(name) is None:
            problems.append(Problem(f"{field}.{typed}", f"is not a line under these rules; write {form.marks}"))
        elif name in read:
            problems.append(Problem(f"{field}.{typed}", "is a duplicate key; keep one of the two"))
        read[name] = value
    refuse_any(problems)
    return read


def _depth(draught_m: float | None, freeboard_mm: float) -> float | None:
    return None if draught_m is None else round(draught_m * 1000 + freeboard_mm, 6)


def _lines(form: RecordForm[Any, Any, Any], assigned: Assigned, restored: Restored[Any]) -> Iterator[Line]:
    def by_line(key: str, values: Mapping[str, T] | None) -> dict[str, T]:
        return read_marks(form, values or {}, f"load_line.assigned.{key}")

    titles, applies = by_line("titles", assigned.titles), by_line("applies", assigned.applies)
    tpc = by_line("tpc_at", assigned.tpc_at)
    unmarked = {*by_line("not_marked", dict.fromkeys(assigned.not_marked)), *restored.unmarked}
    for name, freeboard in restored.freeboards.items():
        if usual := form.usual_line(name):
            yield replace(
                usual,
                title=titles.get(name, usual.title),
                freeboard_mm=freeboard,
                marked=name not in unmarked,
                applies=applies.get(name, usual.applies),
                tpc=tpc.get(name, assigned.tpc),
                density_allowance_mm=restored.allowances.get(name),
            )


def _filled_in(form: RecordForm[Any, Any, Any], assignment: Assignment, vessel: Vessel, entry: LoadLine) -> Assignment:
    """What a certificate's figures leave unsaid may be known from the rest of her file. No freeboard ever is."""
    hull, check, deck_line = vessel.hull, assignment.check, entry.deck_line
    above = assignment.deck_line_above_deck_mm
    if above is None and deck_line:
        above = check.deck_line_above_deck_mm if check else deck_line.above_deck
    depth = assignment.deck_line_depth_mm
    if depth is None and assignment.extreme_depth_mm is not None and hull.keel_plate is not None:
        depth = assignment.extreme_depth_mm - hull.keel_plate
    if depth is None and deck_line and deck_line.depth:
        depth = deck_line.depth * 1000
    if depth is None and hull.depth and hull.stringer_plate is not None:
        depth = hull.depth * 1000 + hull.stringer_plate + (above or 0)
    if depth is not None and depth <= assignment.lines[-1].freeboard_mm:
        lowest = assignment.lines[-1].name
        raise refuse(f"{FREEBOARDS}.{lowest}", "is deeper than the hull; check it, her depth, and their units")
    return replace(
        assignment,
        type=assignment.type or (check.type if check else form.type_of(entry)),
        length_m=assignment.length_m or (check.length_m if check else form.length_of(vessel)),
        deck_line_above_deck_mm=above,
        deck_line_depth_mm=depth,
        keel_plate_mm=hull.keel_plate,
    )


def _with_immersion(assignment: Assignment, vessel: Vessel) -> Assignment:
    """A copied record may lack her TPC, which sets no limit and is on no certificate."""
    depth = table_depth_mm(vessel, assignment.deck_line_depth_mm, assignment.extreme_depth_mm) or 0
    lines = (
        replace(line, tpc=line.tpc or tpc_at(vessel, (depth - line.freeboard_mm) / 1000)) for line in assignment.lines
    )
    return replace(assignment, lines=tuple(lines))


def inconsistencies(assignment: Assignment, hull: Hull) -> Iterator[Problem]:
    """Figures of one assignment that cannot all be right."""
    form = rule_set(assignment.rules).form
    line, imperial = assignment.principal_line, assignment.imperial
    moulded, extreme = assignment.moulded_draught_mm(line), assignment.extreme_draught_mm(line)
    by_depth = hull.depth and hull.depth * 1000 + (assignment.deck_line_above_deck_mm or 0) - line.freeboard_mm
    if line.freeboard_mm < _LEAST_LIKELY_FREEBOARD_MM:
        text = freeboard_text(line.freeboard_mm, imperial)
        yield Problem(f"{FREEBOARDS}.{line.name}", f"is only {text}; check the figure and its unit")
    if moulded and extreme and extreme < moulded:
        yield Problem("load_line.assigned.extreme_draught", "is less than the moulded draught; check both")
    elif (
        by_depth is not None
        and (draught := moulded or extreme or by_depth)
        and (by_depth <= 0 or abs(draught - by_depth) > _SLIP_MM)
    ):
        message = f"leaves a draught of about {draught_text(by_depth, imperial)} in her moulded depth"
        yield Problem(f"{FREEBOARDS}.{line.name}", f"{message}; check the freeboard, the draught and `hull.depth`")
    yield from form.doubts(assignment, moulded or extreme or (by_depth if by_depth and by_depth > 0 else None))
