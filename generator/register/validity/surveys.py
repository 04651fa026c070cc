"""The annual survey windows, and the endorsement that meets each."""

from dataclasses import dataclass, replace
from datetime import date

from generator.register.validity.dates import add_months
from generator.register.validity.terms import TERM_MONTHS, WINDOW_MONTHS, Terms, is_single_voyage, term_end
from generator.vessel.certificate import Certificate, Endorsement

_ORDINALS = ("First", "Second", "Third", "Fourth", "Fifth", "Sixth")


@dataclass(frozen=True)
class Survey:
    """One annual survey. Both ends of its window count."""

    number: int
    anniversary: date
    endorsement: Endorsement | None = None
    # The date of the latest annual survey, if that is all the record that this one has.
    covered_by: date | None = None

    @property
    def title(self) -> str:
        return survey_title(self.number)

    @property
    def opens(self) -> date:
        return add_months(self.anniversary, -WINDOW_MONTHS)

    @property
    def closes(self) -> date:
        return add_months(self.anniversary, WINDOW_MONTHS)

    @property
    def outstanding(self) -> bool:
        return self.endorsement is None and self.covered_by is None

    def held_by(self, day: date) -> bool:
        if self.covered_by:
            return self.covered_by <= day or self.covered_by > self.closes
        return self.endorsement is not None and self.endorsement.date <= day


@dataclass(frozen=True)
class Schedule:
    """`strays` are the endorsements that meet no window."""

    surveys: tuple[Survey, ...] = ()
    strays: tuple[Endorsement, ...] = ()


def survey_title(number: int) -> str:
    return f"{_ORDINALS[number - 1]} annual survey" if number <= len(_ORDINALS) else f"Annual survey {number}"


def annual_endorsements(certificate: Certificate) -> list[Endorsement]:
    return [endorsement for endorsement in certificate.endorsements if not endorsement.additional]


def schedule(certificate: Certificate, terms: Terms) -> Schedule:
    issued, expiry = certificate.term_issued, term_end(certificate)
    if issued is None or expiry is None or not terms.annual_clause or is_single_voyage(certificate):
        return Schedule()
    if terms.anniversary_of == "issue" or certificate.anniversary:
        start = issued if terms.anniversary_of == "issue" else certificate.survey_completed or issued
        surveys = _windows(certificate.anniversary or issued, start, _horizon(certificate, start, expiry), first=1)
    else:
        start = certificate.survey_completed or issued
        surveys = _before_extension(certificate, start, expiry)
        surveys += _windows(expiry, surveys[-1].anniversary if surveys else start, expiry, first=len(surveys) + 1)
    strays = []
    for endorsement in sorted(annual_endorsements(certificate), key=lambda each: each.date):
        met = _met_by(endorsement, surveys)
        if not met:
            strays.append(endorsement)
        surveys = [replace(each, endorsement=endorsement) if each in met else each for each in surveys]
        if met and (advanced := endorsement.new_anniversary):
            done = met[-1].number
            surveys = surveys[:done] + _windows(advanced, advanced, expiry, first=done + 1)
    if latest := certificate.last_annual_survey:
        surveys = [
            replace(each, covered_by=latest) if each.outstanding and each.opens <= latest else each for each in surveys
        ]
    return Schedule(tuple(surveys), tuple(strays))


def _horizon(certificate: Certificate, start: date, expiry: date) -> date:
    """The day before which a window must close to be hers. A short certificate keeps all that open in its life."""
    reach = certificate.last_day or expiry
    if certificate.anniversary or certificate.provisional:
        reach = add_months(reach, 2 * WINDOW_MONTHS)
    return max(expiry, min(reach, add_months(start, TERM_MONTHS)))


def _before_extension(certificate: Certificate, start: date, expiry: date) -> list[Survey]:
    """An extension to the full term moves the anniversary, but not the windows that had opened by then."""
    granted = min((each.date for each in certificate.extensions if each.reason == "full_term"), default=None)
    as_issued = certificate.expires
    if granted is None or as_issued is None or not _windows(as_issued, start, as_issued, first=1):
        return []
    return [survey for survey in _windows(as_issued, start, expiry, first=1) if survey.opens <= granted]


def _windows(anniversary: date, start: date, expiry: date, first: int) -> list[Survey]:
    """The survey at `start` answers for a window already open then, and the renewal for one still open at expiry."""
    years = range(start.year - anniversary.year, expiry.year - anniversary.year + 1)
    every = (Survey(0, add_months(anniversary, 12 * year)) for year in years)
    within = (survey for survey in every if start < survey.opens and survey.closes < expiry)
    return [replace(survey, number=number) for number, survey in enumerate(within, first)]


def _met_by(endorsement: Endorsement, surveys: list[Survey]) -> list[Survey]:
    day, waiting = endorsement.date, [survey for survey in surveys if survey.endorsement is None]
    missed = [survey for survey in waiting if survey.closes < day] if endorsement.revalidation else []
    current = [survey for survey in surveys if survey.opens <= day <= survey.closes]
    if endorsement.new_anniversary:
        coming = [survey for survey in waiting if day < survey.opens][:1]
        return missed + coming if coming and not any(survey in waiting for survey in current) else []
    return missed + [survey for survey in current if survey in waiting]
