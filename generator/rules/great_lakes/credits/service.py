"""The assignment itself, an unmanned ship, and a midsummer line beyond a limit (46 CFR 45.11, 45.53 and 45.69)."""

import re
from collections.abc import Iterator
from datetime import date

from generator.rules.great_lakes.credits.case import CONDITIONS, Case
from generator.rules.shared.credits import Credit, Precondition, contrary, declared
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait

PRESENT_RULES_FROM = date(1973, 4, 14)
# A limit's `reason`, in lower case.
_STRENGTH_OR_SUBDIVISION = re.compile("scantling|strength|structur|subdivision|damage")
_SOMETHING_ELSE = re.compile(r"(?<!damage )(?<!damaged )stability|scuttle|\bports?\b|door|opening|flooding|bow height")


def record_scope(case: Case) -> None:
    vessel = case.vessel
    case.earns(SCOPE, case)
    if vessel.keel_laid < PRESENT_RULES_FROM if vessel.keel_laid else (vessel.year_built or 1973) < 1973:
        case.sheet.reading(
            "Her keel was laid before 14 April 1973, so she may keep the rules then in force. They are not covered; "
            "these are the freeboards of the present rules, to which any vessel is entitled.",
            clause="46 CFR 45.11",
        )


def _surveyed(case: Case) -> Iterator[Finding]:
    entry = case.entry
    yield declared(entry.conditions_survey, "load_line.conditions_survey")
    if entry.certificate and (day := entry.certificate.survey_completed):
        yield Finding(True, f"completed on {day}", "load_line.certificate.survey_completed")


def no_crew(case: Case) -> Iterator[Finding]:
    general = case.conditions.general
    yield from case.facts.lacks(Trait.MANNED, "manned")
    yield from contrary(case.facts.lacks(Trait.PASSENGERS, "carries"))
    if general and general.deckhouses:
        yield Finding(False, "she has deckhouses for a crew", f"{CONDITIONS}.general.deckhouses")
    for field, pipe in case.listed("discharges"):
        if pipe.leads_from == "manned_machinery_space" or pipe.visited or pipe.closes_locally:
            yield Finding(False, f"{pipe.name}: its valve relies on a crew", field)


def _cause(limit: tuple[int, str]) -> Iterator[Finding]:
    index, reason = limit
    words = reason.lower()
    met = False if _SOMETHING_ELSE.search(words) else True if _STRENGTH_OR_SUBDIVISION.search(words) else None
    yield Finding(met, reason, f"load_line.draught_limit[{index}].reason")


SCOPE = Credit[Case](
    "Assignment under Part 45",
    (Precondition("46 CFR 45.11(b)", "a survey finds subpart D met", _surveyed),),
    "No certificate can be issued.",
)
UNMANNED = Credit[Case](
    "No least bow height",
    (Precondition("46 CFR 45.69(a)", "she is unmanned", no_crew),),
    "She must have the bow height of a manned vessel.",
)
# Claimed for each limit, by its index and reason.
MIDSUMMER = Credit[tuple[int, str]](
    "Midsummer line beyond a limit",
    (Precondition("46 CFR 45.53(d)", "the limit is from scantlings or subdivision", _cause),),
    "The limit holds in midsummer too.",
)
