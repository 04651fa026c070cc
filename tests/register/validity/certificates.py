"""A ship whose certificate runs from a survey on 10 May 2024 to 10 May 2029."""

from datetime import date

from generator.register.validity import certificate_life, problems
from tests.support import case, merged, vessel

ISSUED = {
    "number": "EX-1",
    "authority": "Example Register of Shipping",
    "place": "Exampleport",
    "survey_completed": "2024-05-10",
    "issued": "2024-05-20",
    "expires": "2029-05-10",
}
ALL_HELD = [{"date": f"{year}-05-01"} for year in range(2025, 2029)]
_CASES = {"great-lakes": "laker", "ccs-inland": "river-bulker", "norway-passenger": "fjord-ferry"}


def ship(rules="icll-2005", entry=None, **changes):
    record = {"rules": rules, "certificate": merged(ISSUED, changes), **(entry or {})}
    return vessel(_CASES.get(rules, "manual-tug"), record)


def with_entries(*entries):
    first = case("manual-tug")["load_lines"][0]
    return vessel("manual-tug", load_lines=[merged(first, entry) for entry in entries])


def life(rules="icll-2005", **changes):
    her = ship(rules, **changes)
    assert problems(her) == []
    return certificate_life(her, her.load_lines[0], ())


def status(certificate, day):
    return certificate.on(date.fromisoformat(day)).status


def turns(certificate):
    return [(period["from"], period["status"]) for period in certificate.as_json()["timeline"]]


def complaints(her):
    return [f"{problem.field}: {problem.message}" for problem in problems(her)]
