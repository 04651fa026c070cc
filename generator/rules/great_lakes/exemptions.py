"""Exemptions that the Commandant grants (46 CFR 45.15). They lift conditions of assignment, and change no freeboard."""

import re
from collections.abc import Iterator
from dataclasses import replace

from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.entry import Exempted
from generator.rules.shared.assignment import Deadline
from generator.rules.shared.credits import Credit, Precondition, declared, granted
from generator.rules.shared.facts.ship import Finding
from generator.sheet import Check, Status

_GROUNDS = {
    "sheltered_voyage": ("46 CFR 45.15(a)", "for a sheltered voyage"),
    "novel_features": ("46 CFR 45.15(b)", "for her novel features"),
    "single_voyage": ("46 CFR 45.15(c)", "for a single voyage"),
}
_SECTION = re.compile(r"\b45\.\d+(?:\(\w+\))*")

# The rule gives no term. This is a reading, and the sheet prints it.
_LONGEST_VOYAGE_DAYS = 90
# With its place in the file.
Claim = tuple[Exempted, str]


def _clause(claim: Claim) -> str:
    return _GROUNDS[claim[0].grounds][0]


def _agreed(claim: Claim) -> Iterator[Finding]:
    exempted, field = claim
    if exempted.grounds == "sheltered_voyage":
        yield declared(exempted.canada_agrees, f"{field}.canada_agrees")


def _voyage(claim: Claim) -> Iterator[Finding]:
    exempted, field = claim
    if exempted.grounds != "novel_features":
        yield declared(_route(exempted) or None, f"{field}.voyage")


def _safeguards(claim: Claim) -> Iterator[Finding]:
    exempted, field = claim
    if exempted.grounds != "sheltered_voyage":
        yield declared("; ".join(filter(None, exempted.conditions)) or None, f"{field}.conditions")


EXEMPTION = Credit[Claim](
    "Exemption",
    (
        Precondition(_clause, "Canada agrees", _agreed),
        Precondition(_clause, "a stated voyage", _voyage),
        Precondition(_clause, "safety requirements that the Commandant finds adequate", _safeguards),
    ),
    "She must meet the provisions named.",
)


def apply_exemptions(case: Case) -> Iterator[str]:
    """Lifts the conditions named, and gives a note for the certificate on each exemption."""
    sheet = case.sheet
    for index, exempted in enumerate(case.entry.exempted):
        field, (clause, grounds) = f"load_line.exempted[{index}]", _GROUNDS[exempted.grounds]
        if not (
            granted(sheet, "Exemption", exempted.reference, field, clause)
            and EXEMPTION.earned(sheet, (exempted, field))
        ):
            continue
        for provision in exempted.provisions:
            if not _SECTION.search(provision):
                sheet.warn(
                    f"{field}.provisions", f"“{provision}” names no section; write it as `45.115` or `45.115(b)`"
                )
        named = _SECTION.findall(" ".join(exempted.provisions))
        why = (f"exempted: {exempted.reference}",)
        sheet.checks[:] = [
            replace(check, status=Status.PASS, required_text=f"{check.required_text}, or exempted", why=why)
            if _lifts(named, check)
            else check
            for check in sheet.checks
        ]
        route = f", {_route(exempted)}" if exempted.voyage else ""
        text = f"She is exempted from {', '.join(exempted.provisions)} {grounds}{route}."
        sheet.decision(text, exempted.reference, clause=clause)
        sheet.reading("An exemption lifts conditions of subpart D. It changes no freeboard.", clause="46 CFR 45.15")
        if exempted.grounds == "single_voyage":
            until = f", until {exempted.until}" if exempted.until else ""
            text += f" This certificate covers that voyage alone{until}."
            _check_term(case, exempted, field)
        terms = f" Conditions: {'; '.join(exempted.conditions).rstrip('.')}." if exempted.conditions else ""
        yield f"{text}{terms} ({clause}; {exempted.reference})"


def deadlines(case: Case) -> Iterator[Deadline]:
    for exempted in case.entry.exempted:
        if exempted.grounds == "single_voyage" and exempted.until:
            yield Deadline(
                exempted.until, "End of her single voyage", "the time for her single voyage (46 CFR 45.15(c))"
            )


def _check_term(case: Case, exempted: Exempted, field: str) -> None:
    certificate, clause = case.entry.certificate, _GROUNDS["single_voyage"][0]
    if exempted.until or not (certificate and certificate.issued and certificate.last_day):
        return
    case.sheet.reading(
        f"With no last day given, a single voyage is allowed {_LONGEST_VOYAGE_DAYS} days.", clause=clause
    )
    days = (certificate.last_day - certificate.issued).days
    item = "Term for a single voyage (write its last day as `until`, or give an early expiry)"
    case.sheet.at_most(item, _LONGEST_VOYAGE_DAYS, days, clause=clause, unit="days")
    case.sheet.checks[-1] = replace(case.sheet.checks[-1], credit="Exemption", field=f"{field}.until")


def _route(exempted: Exempted) -> str:
    return f"from {exempted.voyage.departure} to {exempted.voyage.destination}" if exempted.voyage else ""


def _lifts(named: list[str], check: Check) -> bool:
    """A section covers its paragraphs."""
    if check.credit or check.status is Status.PASS:
        return False
    cited = _SECTION.findall(check.clause)
    return all(any(f"{each}(".startswith(f"{name}(") for name in named) for each in cited)
