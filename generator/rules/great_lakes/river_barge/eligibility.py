"""Which barges may use subpart E, and what their registration or survey must show (46 CFR 45.173 to 45.185)."""

from collections.abc import Iterator
from datetime import date

from generator.faults import Problem
from generator.rounding import plain
from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.credits.service import no_crew
from generator.rules.great_lakes.entry import RiverBarge
from generator.rules.great_lakes.units import feet, inches
from generator.rules.shared.assignment import Deadline
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition, contrary, declared
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait

FIELD = "load_line.river_barge"


def problems(case: Case, barge: RiverBarge) -> Iterator[Problem]:
    if not barge.routes:
        yield Problem(f"{FIELD}.routes", "is empty; write at least one route")
    if barge.coaming is not None and barge.design != "open_hopper":
        yield Problem(f"{FIELD}.coaming", "counts only for an open hopper; leave it out, or correct `design`")
    if barge.delivered is None:
        return
    if not 1900 <= barge.delivered.year < 2200:
        yield Problem(f"{FIELD}.delivered", "is not a likely date; check the year")
    if barge.delivered < (case.vessel.keel_laid or date.min):
        yield Problem(f"{FIELD}.delivered", "is before her keel was laid; correct one of the dates")
    if (case.vessel.year_built or barge.delivered.year) < barge.delivered.year - 1:
        yield Problem(f"{FIELD}.delivered", "is well after `year_built`; write her original date of delivery")


def _barge(case: Case) -> RiverBarge:
    assert case.entry.river_barge
    return case.entry.river_barge


def _unmanned_barge(case: Case) -> Iterator[Finding]:
    yield from no_crew(case)
    yield from contrary(case.facts.lacks(Trait.SELF_PROPELLED, "self_propelled"))


def _dry_cargo(case: Case) -> Iterator[Finding]:
    cargo = _barge(case).cargo
    yield Finding(None if cargo is None else cargo == "dry", cargo or "", f"{FIELD}.cargo")
    yield from contrary(case.facts.lacks(Trait.LIQUID_CARGO, f"{FIELD}.cargo"))


def _scantlings(case: Case) -> Iterator[Finding]:
    yield declared(_barge(case).river_rules, f"{FIELD}.river_rules")


def _proportions(case: Case) -> Iterator[Finding]:
    case.sheet.reading(
        "The ratio of length to depth is taken on the moulded depth, and on the length overall if that is given.",
        clause="46 CFR 45.173(c)",
    )
    hull = case.vessel.hull
    ratio = max(case.L.value, feet(hull.length_overall or 0)) / feet(hull.depth)
    yield Finding(meets(ratio, "<", 22), plain(ratio, 5), "hull.depth")


def _age(case: Case) -> Iterator[Finding]:
    """Tested on the days that the file records; the certificate states her last."""
    barge, certificate, built = _barge(case), case.entry.certificate, case.vessel.year_built
    if "milwaukee" not in barge.routes:
        return
    last = barge.tenth_anniversary
    yield Finding(True, f"until {last}", f"{FIELD}.delivered") if last else Finding(None, "", f"{FIELD}.delivered")
    days = {f"{FIELD}.registered": barge.registered, "load_line.certificate.issued": certificate and certificate.issued}
    for field, day in days.items():
        if day and (day > last if last else day.year > (built or day.year) + 10):
            yield Finding(False, f"over 10 years old on {day}", field)


def _closures(case: Case) -> Iterator[Finding]:
    yield declared(_barge(case).closures, f"{FIELD}.closures")


def _registered(case: Case) -> Iterator[Finding]:
    barge = _barge(case)
    if barge.load_lined and barge.needs_registration:
        text = "A load line is for St. Joseph and Muskegon. For Burns Harbor and Milwaukee she must be registered too."
        case.sheet.reading(text, clause="46 CFR 45.183(a)(3)")
    if barge.needs_registration or barge.registered:
        yield declared(str(barge.registered) if barge.registered else None, f"{FIELD}.registered")
    for event in case.vessel.events if barge.needs_registration and barge.registered else ():
        if event.event == "owner" and barge.registered and event.date > barge.registered:
            yield Finding(False, f"her registration ended with her sale on {event.date}", f"{FIELD}.registered")


def _surveyed(case: Case) -> Iterator[Finding]:
    barge, certificate = _barge(case), case.entry.certificate
    if barge.load_lined:
        day = barge.survey_afloat.date if barge.survey_afloat else certificate and certificate.survey_completed
        yield declared(case.entry.conditions_survey, "load_line.conditions_survey")
        if day:
            yield Finding(True, str(day), "load_line.conditions_survey")


def _weather(case: Case) -> Iterator[Finding]:
    if (barge := _barge(case)).load_lined:
        yield declared("stated" if barge.weather_limits else None, f"{FIELD}.weather_limits")


def _not_open(case: Case) -> list[Finding]:
    return case.facts.lacks(Trait.OPEN_HOLD, f"{FIELD}.design")


COVERED = Credit[Case](
    "Freeboard of 24 in alone",
    (Precondition("46 CFR 45.177(b)", "she is no open hopper", _not_open),),
    "She has the freeboard of an open hopper.",
)
RIVER_BARGE = Credit[Case](
    "River barge's freeboard",
    (
        Precondition("46 CFR 45.173(a); 46 CFR 45.185(a)", "an unmanned barge", _unmanned_barge),
        Precondition("46 CFR 45.173(a); 46 CFR 45.179", "dry cargo only, and none hazardous", _dry_cargo),
        Precondition("46 CFR 45.173(b)", "scantlings of the ABS River Rules", _scantlings),
        Precondition("46 CFR 45.173(c)", "length less than 22 times her depth", _proportions),
        Precondition("46 CFR 45.173(d)", "at most 10 years old, for Milwaukee", _age),
        Precondition("46 CFR 45.173(e)", "closures in working order", _closures),
    ),
    "She has the ordinary Great Lakes freeboards.",
)
SERVICE = Credit[Case](
    "River barge's routes",
    (
        Precondition("46 CFR 45.181(a)", "registered with the Coast Guard", _registered),
        Precondition("46 CFR 45.183(b)", "an initial load line survey", _surveyed),
        Precondition("46 CFR 45.183(a)", "weather limits on the certificate", _weather),
    ),
    "No certificate can be issued.",
)


def deadlines(barge: RiverBarge) -> Iterator[Deadline]:
    """What ends on the tenth anniversary of her delivery."""
    if (day := barge.tenth_anniversary) is None:
        return
    if "milwaukee" in barge.routes:
        basis = "the ten years of a barge on the Milwaukee route (46 CFR 45.181(d))"
        yield Deadline(day, "End of the Milwaukee route", basis, ends_all=not barge.load_lined)
    if barge.survey_afloat and barge.load_lined:
        yield Deadline(day, "Survey in dry dock", "the ten years of a barge surveyed afloat (46 CFR 45.183(b)(2))")


def check_survey_afloat(case: Case, barge: RiverBarge) -> None:
    sheet, survey, last, clause = case.sheet, barge.survey_afloat, barge.tenth_anniversary, "46 CFR 45.183(b)(2)"
    if survey is None:
        return
    sheet.section("Survey afloat")
    young = None if last is None else survey.date < last
    sheet.declared("Age at the survey", "less than 10 years", young, clause=clause)
    sheet.at_most("Draught at the survey", 15, survey.draught and inches(survey.draught), clause=clause, unit="in")
    sheet.declared("Examination", "empty, clean, gauged, seen inside", survey.examined, clause=clause)
    if certificate := case.entry.certificate:
        ends = max((extension.until for extension in certificate.extensions), default=certificate.expires)
        met = None if last is None or ends is None else ends <= last
        provided = "" if met is None else str(ends)
        sheet.declared(
            "Expiry of the certificate",
            f"by her tenth year{f', {last}' if last else ''}",
            met,
            clause=clause,
            provided=provided,
        )
