"""Holds the figures on record against today's calculation, her file, and the marks as surveyors found them."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.faults import Problem
from generator.register.as_issued import AsIssued, as_issued, former_government
from generator.register.flags import same_state
from generator.register.validity.dates import date_text
from generator.rules.shared.assignment import Assignment, Calculation
from generator.rules.shared.draughts import AGREEMENT_MM
from generator.rules.shared.on_record import inconsistencies, read_marks, ship_of, vessel_on_record
from generator.rules.shared.record_form import FREEBOARDS
from generator.rules.shared.registry import rule_set
from generator.units import draught_text, freeboard_text
from generator.vessel.assigned import Assigned, MarksFound
from generator.vessel.hull import Hull
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

_REMEDY = "correct the file, or reassign her with `loadline issue --reassign`"
_NEW_PAPER = "correct the file, or reissue her certificate with `loadline issue --reissue`"
_EDITED = "`loadline issue` writes no such record, so it may have been altered"
_SAME_MM = 0.01
# A length is stated to the centimetre on many certificates.
_SAME_LENGTH_M = 0.0051
_PARTICULARS = {
    "name": "name",
    "flag": "flag",
    "imo": "IMO number",
    "call_sign": "call sign",
    "official_number": "official number",
    "port_of_registry": "port of registry",
    "breadth": "breadth",
    "depth": "depth",
}


@dataclass(frozen=True)
class Difference:
    """One line, on record and as calculated. A side that lacks the line has None."""

    name: str
    on_record_mm: float | None
    calculated_mm: float | None
    # How much deeper the record lets her load than the calculation does; negative if less deep.
    deeper_mm: float = 0.0

    @property
    def agrees(self) -> bool:
        return not self.deeper_mm and self.on_record_mm is not None and self.calculated_mm is not None

    @property
    def unsafe(self) -> bool:
        return self.deeper_mm > 0 or self.calculated_mm is None


def differences(assignment: Assignment, assigned: Assigned) -> list[Difference]:
    """Line by line; empty if no calculation has checked her. A copied record need not have every line."""
    if (check := assignment.check) is None:
        return []
    recorded, calculated = assignment.freeboards_mm, check.freeboards_mm
    # To move the deck line changes every freeboard and no draught.
    above = assignment.deck_line_above_deck_mm
    moved = 0 if above is None else check.deck_line_above_deck_mm - above
    found = []
    for name in recorded | (calculated if assigned.complete else {}):
        deeper = calculated[name] - moved - recorded[name] if name in recorded and name in calculated else 0
        same = abs(deeper) <= (_SAME_MM if assigned.complete else AGREEMENT_MM)
        found.append(Difference(name, recorded.get(name), calculated.get(name), 0 if same else deeper))
    return found


def most_serious(differing: list[Difference], principal: str) -> Difference:
    """One line speaks for the rest, which usually move with it."""
    return max(differing, key=lambda each: (each.unsafe, each.name == principal, abs(each.deeper_mm)))


def findings(vessel: Vessel, entry: LoadLine, assignment: Assignment) -> list[Problem]:
    """Why she needs review, if she does. Raises Refusal if marks are found that these rules do not have."""
    found = list(_marks_found(entry, assignment))
    if (assigned := entry.assigned) is None:
        return found
    found += _particulars(vessel, entry, assigned, assignment)
    found += _inconsistencies(vessel, assigned, assignment)
    if assignment.check:
        found += _freeboards(assignment, assigned)
        found += _calculation(assignment, assigned, assignment.check)
    elif assigned.complete:
        cause = "; ".join(f"`{each.field}` {each.message}" for each in assignment.unchecked)
        found.append(
            Problem("load_line.assigned", f"the calculation behind this record can no longer be made: {cause}")
        )
    return found


def government_findings(entry: LoadLine, *, exemption: bool = False) -> Iterator[Problem]:
    """Whether her certificate, or her exemption, names the Government of a flag that she has left."""
    certificate = entry.exemption if exemption else entry.certificate
    earlier = [AsIssued.of(record.assigned) for record in entry.history]
    if exemption and entry.exemption:
        present, field = as_issued(entry, entry.exemption), "load_line.exemption.government"
        earlier += [as_issued(entry, record.exemption) for record in entry.exemption_history]
    elif entry.assigned and not exemption:
        present, field = AsIssued.of(entry.assigned), "load_line.assigned.authority.government"
    else:
        return
    if not (certificate and certificate.requested_by) and (government := former_government(present, earlier)):
        yield Problem(
            field,
            f"her flag is now {present.flag}, and the certificate is for the Government of {government}. On whose "
            "authority is it issued? Give `loadline issue` the new `--government`, or `--requested-by` if the old "
            "one issues it at the new one's request (Art. 17)",
        )


def exemption_findings(vessel: Vessel, entry: LoadLine) -> Iterator[Problem]:
    """An issued exemption stays as issued, so a new name or number calls for a new one."""
    ship = as_issued(entry, entry.exemption).ship if entry.exemption and entry.exemption.issued else None
    # If her record has the same particulars, its own finding says it all.
    if ship is None or (entry.assigned and ship is entry.assigned.ship):
        return
    for key in ("name", "imo", "call_sign", "official_number", "port_of_registry"):
        if (then := getattr(ship, key)) and then != (now := getattr(vessel, key)):
            said = f"her {_PARTICULARS[key]} is {then} on her exemption, and is now {now or 'not given'}"
            yield Problem("load_line.exemption", f"{said}; reissue it with `loadline issue --exemption --reissue`")


def _inconsistencies(vessel: Vessel, assigned: Assigned, assignment: Assignment) -> Iterator[Problem]:
    """Of a record that claims to be calculated. Those of a copied one are warnings, given as it is read."""
    if assigned.origin == "calculation" and not assigned.complete:
        yield Problem(
            "load_line.assigned.origin",
            "the record says that it was calculated, but lacks `deck_line_above_deck`, which `loadline issue` always "
            "writes, so it is taken as copied from a certificate; remove `origin`, or restore the record",
        )
    if not assigned.complete:
        return
    hull, check = vessel_on_record(vessel, assigned).hull, assignment.check
    # The rules themselves can give odd figures, as when a limit cuts one line.
    lawful = set(inconsistencies(check, hull)) if check else set()
    found = [problem for problem in inconsistencies(assignment, hull) if problem not in lawful]
    agrees = check is not None and all(line.agrees for line in differences(assignment, assigned))
    if check and agrees and not found:
        found += _other_figures(assignment, check, vessel.hull.depth == hull.depth)
    for problem in found:
        line = f"{problem.field.rpartition('.')[2].replace('_', ' ')}: "
        yield Problem(problem.field, f"the record disagrees with itself. {line}{problem.message}. {_EDITED}")


def _other_figures(assignment: Assignment, check: Calculation, same_depth: bool) -> Iterator[Problem]:
    """With her freeboards and depth as calculated, her draught must be too."""
    recorded, calculated = (each.moulded_draught_mm(each.principal_line) for each in (assignment, check))
    if same_depth and recorded and calculated and abs(recorded - calculated) > AGREEMENT_MM:
        was, now = (draught_text(mm, assignment.imperial) for mm in (recorded, calculated))
        yield Problem("load_line.assigned.moulded_draught", f"is {was}, and her depth less her freeboard is {now}")


def _freeboards(assignment: Assignment, assigned: Assigned) -> Iterator[Problem]:
    differing = [each for each in differences(assignment, assigned) if not each.agrees]
    if not differing:
        return
    worst = most_serious(differing, assignment.principal)
    by, recorded, calculated = (
        "none" if mm is None else freeboard_text(mm, assignment.imperial)
        for mm in (abs(worst.deeper_mm), worst.on_record_mm, worst.calculated_mm)
    )
    if worst.calculated_mm is None:
        way = "The record is unsafe: it gives her a line that the calculation does not"
    elif worst.on_record_mm is None:
        way = "The record lacks a line that she may need"
    elif worst.unsafe:
        way = f"The record is unsafe: it lets her load {by} deeper than the calculation allows"
    else:
        way = f"The record is on the safe side by {by}; to load to the calculated line would overload her"
    figures = f"{worst.name} is {recorded} on record, and the calculation gives {calculated}"
    yield Problem(f"{FREEBOARDS}.{worst.name}", f"{figures}. {way}; {_REMEDY}")


def _particulars(vessel: Vessel, entry: LoadLine, assigned: Assigned, assignment: Assignment) -> Iterator[Problem]:
    now, form = ship_of(vessel), rule_set(entry.rules).form
    for key, words in _PARTICULARS.items():
        then = getattr(assigned.ship, key, None)
        if key == "flag" and then and now.flag and same_state(then, now.flag):
            continue
        if then != getattr(now, key) and (then is not None or (assigned.issued_here and key == "flag")):
            field = f"hull.{key}" if key in Hull.model_fields else key
            was, new = (_shown(value, assignment.imperial) for value in (then, getattr(now, key)))
            if was != new:
                yield _changed(field, words, was, new, _REMEDY if key in Hull.model_fields else _NEW_PAPER)
    length = assignment.check.length_m if assignment.check else form.length_of(vessel)
    if assigned.length and length and abs(length - assigned.length) > _SAME_LENGTH_M * (not assigned.complete) + 1e-6:
        field = f"hull.{form.length_key}"
        yield _changed(
            field, "length", _shown(assigned.length, assignment.imperial), _shown(length, assignment.imperial)
        )
    if entry.rules_on_record != entry.rules:
        yield _changed("load_line.rules", "edition of the rules", entry.rules_on_record, entry.rules)


def _calculation(assignment: Assignment, assigned: Assigned, check: Calculation) -> Iterator[Problem]:
    imperial, above = assignment.imperial, assigned.deck_line_above_deck
    if failures := check.working.failures:
        which = "; ".join(f"{each.item} ({each.clause})" for each in failures)
        yield Problem("load_line.assigned", f"she does not meet the conditions of this record: {which}; {_REMEDY}")
    if assigned.complete and (changed := set(assigned.notes) ^ set(check.certificate_notes)):
        note = min(changed, key=lambda text: (text not in assigned.notes, text))
        side = "no longer follows from her file" if note in assigned.notes else "is not on her certificate"
        yield Problem("load_line.assigned.notes", f"the condition “{note.rstrip('.')}” {side}; {_REMEDY}")
    if assigned.type and assigned.type != check.type:
        yield _changed("load_line.type", "type", assigned.type, check.type)
    if above is not None and abs(above - check.deck_line_above_deck_mm) > _SAME_MM:
        was, new = (freeboard_text(mm, imperial) for mm in (above, check.deck_line_above_deck_mm))
        yield _changed("load_line.deck_line", "deck line's height above the deck", was, new)


def _changed(field: str, what: str, was: str, now: str, remedy: str = _REMEDY) -> Problem:
    return Problem(field, f"her {what} is {was} on record, and is now {now}; {remedy}")


def _shown(value: str | float | None, imperial: bool) -> str:
    return draught_text(value * 1000, imperial) if isinstance(value, float) else str(value or "not given")


def misplaced(assignment: Assignment, survey: MarksFound, index: int = 0) -> dict[str, float | None]:
    """How far each line was found above its place: 0 if it is right, None if she has no such line."""
    found = read_marks(rule_set(assignment.rules).form, survey.freeboards, f"load_line.marks_found[{index}].freeboards")
    # Half of what a surveyor's rule reads to: a millimetre, or a sixteenth of an inch.
    within, recorded = AGREEMENT_MM / 2 if assignment.imperial else 0.5, assignment.freeboards_mm
    high = {name: recorded[name] - mm if name in recorded else None for name, mm in found.items()}
    return {name: 0 if mm is not None and abs(mm) <= within else mm for name, mm in high.items()}


def _marks_found(entry: LoadLine, assignment: Assignment) -> Iterator[Problem]:
    """Only the latest measurement of each line on each side counts, so that marking her again clears the finding."""
    latest: dict[tuple[str, str], tuple[int, float | None]] = {}
    for index, survey in sorted(enumerate(entry.marks_found), key=lambda each: each[1].date):
        for name, high in misplaced(assignment, survey, index).items():
            for side in ("port", "starboard") if survey.side == "both" else (survey.side,):
                latest[name, side] = index, high
    for name, (index, high) in dict.fromkeys((name, each) for (name, _), each in latest.items() if each[1] != 0):
        survey = entry.marks_found[index]
        when = f"{name} was found on {date_text(survey.date)}{f' to {survey.side}' * (survey.side != 'both')}"
        if high is None:
            message = f"{when}, and the certificate has no such line; remove the mark, or correct the record"
        else:
            certified = assignment.freeboards_mm[name]
            at, right, by = (freeboard_text(mm, assignment.imperial) for mm in (certified - high, certified, abs(high)))
            way = "high, which is unsafe" if high > 0 else "low, which is on the safe side"
            message = f"{when} at {at}, and the certificate says {right}. It is {by} too {way}; mark her again"
        yield Problem(f"load_line.marks_found[{index}].freeboards.{name}", message)
