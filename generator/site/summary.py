"""What the register's own pages and downloads need of one vessel, as plain data that the build can cache."""

import json
from collections import Counter
from collections.abc import Iterator
from datetime import date
from typing import Any

from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.register.review import differences, most_serious
from generator.register.ship_history import first_name
from generator.register.validity import Life
from generator.register.validity.surveys import annual_endorsements
from generator.sheet import Status
from generator.vessel.certificate import Act, Certificate
from generator.vessel_file.typed import Typist

Summary = dict[str, Any]

VESSEL_KEYS = ("name", "imo", "call_sign", "official_number", "flag", "port_of_registry", "ship_type")
FLEET_KEYS = ("deadweight_t", "mmsi", "owner", "manager", "class", "year_built")

# With these an exemption is this register's own, and another would print it.
_AS_ISSUED = dict.fromkeys(("ship", "length", "government"))
_LONG_AGO = date(1900, 1, 1)


def summarise(dossier: Dossier) -> Summary:
    vessel = dossier.vessel
    return {
        "stem": dossier.stem,
        **{key: getattr(vessel, key) for key in VESSEL_KEYS},
        "deadweight_t": vessel.deadweight,
        "mmsi": vessel.mmsi,
        "owner": vessel.owner,
        "manager": vessel.manager,
        "class": vessel.classification,
        "year_built": vessel.year_built,
        "closed": vessel.closed and str(vessel.closed.date),
        "first_name": first_name(vessel),
        "load_lines": [line_summary(record) for record in dossier.records],
    }


def certificates(line: Summary) -> Iterator[Summary]:
    return filter(None, (line["certificate"], line["exemption"]))


def line_summary(record: Record) -> Summary:
    assignment, life, exemption, assigned = record.assignment, record.life, record.exemption, record.entry.assigned
    principal = assignment.principal_line
    conditions = Counter(check.status for check in assignment.working.conditions)
    line: Summary = {
        "slug": record.slug,
        "rules": assignment.rules,
        "rules_title": record.rules.short_title,
        "title": record.title,
        "label": record.entry.label,
        "in_force": life.in_force,
        "type": assignment.type,
        "imperial": assignment.imperial,
        "length_m": assignment.length_m and round(assignment.length_m, 6),
        "principal_line": principal.name,
        "freeboard_mm": _mm(principal.freeboard_mm),
        "freeboards_mm": {name: _mm(mm) for name, mm in assignment.freeboards_mm.items()},
        "moulded_draught_mm": _mm(assignment.moulded_draught_mm(principal)),
        "extreme_draught_mm": _mm(assignment.extreme_draught_mm(principal)),
        "minimum_summer_mm": _mm(assignment.minimum_summer_mm),
        "density_allowance_mm": _mm(principal.density_allowance_mm),
        "tpc": _mm(principal.tpc),
        "origin": assigned and assigned.origin,
        "needs_review": [each.message for each in record.review],
        "sequence": sum(map(_acts_ever, filter(None, (life, exemption)))),
        "altered": bool(record.altered),
        "carried_over_from": assigned and assigned.carried_over_from,
        "review_figures": _review_figures(record),
        "conditions_passed": conditions[Status.PASS],
        "conditions_failed": conditions[Status.FAIL],
        "conditions_not_declared": conditions[Status.NOT_DECLARED],
        "certificate": _certificate(life),
        "dates": _dates(life) | _details(record),
        "exemption": exemption and _certificate(exemption, of=" (exemption)"),
    }
    due = (each for certificate in certificates(line) for each in certificate["due"])
    return line | {"next_due": min(due, key=lambda each: each["closes"], default=None)}


def _review_figures(record: Record) -> Summary | None:
    """For her row in the register: the calculated freeboard, where it is not the one on record."""
    assignment, assigned = record.assignment, record.entry.assigned
    found = [each for each in (differences(assignment, assigned) if assigned else ()) if not each.agrees]
    if not found:
        return None
    worst = most_serious(found, assignment.principal)
    return {"line": worst.name, "calculated_mm": _mm(worst.calculated_mm), "unsafe": worst.unsafe}


def _dates(life: Life) -> Summary:
    """What an import needs beside the issue and the expiry, to follow her surveys as this register does."""
    certificate = life.certificate
    surveys = filter(None, (certificate.last_annual_survey, *(each.date for each in annual_endorsements(certificate))))
    dates = {
        "survey_completed": certificate.survey_completed,
        "previous_expiry": certificate.previous_expiry,
        "last_annual_survey": max(surveys, default=None),
        "extended_from": certificate.expires if certificate.extensions else None,
    }
    return {key: day and str(day) for key, day in dates.items()}


def _details(record: Record) -> Summary:
    """The keys that have no column, as JSON. Her status may turn on any endorsement or extension."""
    own_columns = dict.fromkeys(("number", "issued", "expires", "survey_completed", "previous_expiry"))
    details = {}
    for key, life, left_out in (("certificate", record.life, own_columns), ("exemption", record.exemption, _AS_ISSUED)):
        if life and (typed := Typist().typed(_portable(life).model_copy(update=left_out))):
            details[f"{key}_details"] = json.dumps(typed, ensure_ascii=False, default=str)
    return details


def _portable(life: Life) -> Certificate:
    """The certificate as another register may copy it: without its digests, and still ended if it has ended."""
    certificate, ending = life.certificate, life.ended
    acts = tuple(act for act in certificate.acts if act.act != "put_in_force")
    if ending and ending in life.course.ship_endings and all(act.act != "withdrawn" for act in acts):
        day = max(filter(None, (ending.day, certificate.last_recorded)), default=_LONG_AGO)
        acts = (*acts, Act.model_construct(date=day, act="withdrawn", reason=ending.detail))
    return certificate.model_copy(update={"digests": None, "acts": acts or None})


def _certificate(life: Life, of: str = "") -> Summary:
    dates, record, ended = life.as_json(), life.certificate, life.ended
    return {
        "revisions": len(record.endorsements) + len(record.extensions),
        "revised": record.last_recorded and str(record.last_recorded),
        "draft": life.draft,
        "number": record.number,
        "kind": record.kind or "full_term",
        "issued": record.issued and str(record.issued),
        "expires": life.expires and str(life.expires),
        "ended": ended and {"status": ended.status.value, "from": ended.day and str(ended.day), "detail": ended.detail},
        "timeline": dates["timeline"],
        "due": [due | {"title": due["title"] + of} for due in dates["due"]],
    }


def _acts_ever(life: Life) -> int:
    """How much has been recorded on it and on those before it. No act makes this fall."""
    held = (each.certificate for each in (*life.earlier, life))
    return len(life.earlier) + sum(len(each.endorsements) + len(each.extensions) + len(each.acts) for each in held)


def _mm(value: float | None) -> float | None:
    """Free of binary dust, yet exact for a sixteenth of an inch."""
    if value is None:
        return None
    rounded = round(float(value), 4)
    return int(rounded) if rounded.is_integer() else rounded
