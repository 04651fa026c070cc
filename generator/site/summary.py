"""What the register's own pages and downloads need of one vessel, as plain data that the build can cache."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from generator.register.dossier import Dossier, Record
from generator.register.validity import Life, certificate_life, exemption_life
from generator.sheet import Status
from generator.vessel.model import Vessel

Summary = dict[str, Any]

VESSEL_KEYS = ("name", "imo", "call_sign", "official_number", "flag", "port_of_registry", "ship_type")


def summarise(dossier: Dossier) -> Summary:
    vessel = dossier.vessel
    return {
        "stem": dossier.stem,
        **{key: getattr(vessel, key) for key in VESSEL_KEYS},
        "load_lines": [line_summary(record, *lives(vessel, record)) for record in dossier.records],
    }


def certificates(line: Summary) -> Iterator[Summary]:
    return filter(None, (line["certificate"], line["exemption"]))


def lives(vessel: Vessel, record: Record) -> tuple[Life, Life | None]:
    """Of her certificate, and of her exemption if she has one."""
    failures = record.assignment.working.failures
    return certificate_life(vessel, record.entry, failures), exemption_life(vessel, record.entry)


def line_summary(record: Record, life: Life, exemption: Life | None) -> Summary:
    assignment = record.assignment
    principal = assignment.principal_line
    extreme = assignment.extreme_draught_mm(principal)
    conditions = Counter(check.status for check in assignment.working.checks)
    line: Summary = {
        "slug": record.slug,
        "rules": assignment.rules,
        "rules_title": record.rules.short_title,
        "title": ", ".join(filter(None, (record.rules.short_title, record.entry.label))),
        "label": record.entry.label,
        "in_force": life.in_force,
        "type": assignment.type,
        "imperial": assignment.imperial,
        "length_m": round(assignment.length_m, 6),
        "principal_line": principal.name,
        "freeboard_mm": _mm(principal.freeboard_mm),
        "freeboards_mm": {name: _mm(mm) for name, mm in assignment.freeboards_mm.items()},
        "moulded_draught_mm": _mm(assignment.moulded_draught_mm(principal)),
        "extreme_draught_mm": None if extreme is None else _mm(extreme),
        "conditions_passed": conditions[Status.PASS],
        "conditions_failed": conditions[Status.FAIL],
        "conditions_not_declared": conditions[Status.NOT_DECLARED],
        "certificate": _certificate(life),
        "exemption": exemption and _certificate(exemption, of=" (exemption)"),
    }
    due = (each for certificate in certificates(line) for each in certificate["due"])
    return line | {"next_due": min(due, key=lambda each: each["closes"], default=None)}


def _certificate(life: Life, of: str = "") -> Summary:
    dates = life.as_json()
    return {
        "draft": life.draft,
        "number": life.certificate.number,
        "issued": life.certificate.issued and str(life.certificate.issued),
        "expires": life.expires and str(life.expires),
        "timeline": dates["timeline"],
        "due": [due | {"title": due["title"] + of} for due in dates["due"]],
    }


def _mm(value: float) -> float:
    """Free of binary dust, yet exact for a sixteenth of an inch."""
    rounded = round(float(value), 4)
    return int(rounded) if rounded.is_integer() else rounded
