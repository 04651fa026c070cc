"""A certificate's status on every day, worked out once. Nothing here reads today's date."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum
from itertools import groupby
from typing import Any

from generator.register.validity.dates import DAY, add_months, date_text
from generator.register.validity.surveys import Survey, schedule
from generator.register.validity.terms import WINDOW_MONTHS, Terms, is_single_voyage, term_end, terms_of
from generator.rules.shared.registry import FOLDERS
from generator.sheet import Check
from generator.vessel.certificate import Certificate
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

_NEEDED = {
    "number": "number",
    "authority": "issuing authority",
    "place": "place of issue",
    "issued": "date of issue",
    "expires": "date of expiry",
}


class Standing(StrEnum):
    DRAFT = "draft"
    NOT_IN_FORCE = "not in force"
    SUPERSEDED = "superseded"
    # Her figures are, but not the dates from which her surveys would follow.
    ON_RECORD = "on record"
    VALID = "valid"
    SURVEY_DUE = "survey due"
    OVERDUE = "overdue"
    EXPIRED = "expired"


@dataclass(frozen=True)
class Period:
    """Holds from `start` until the next period starts. The first has no start."""

    start: date | None
    status: Standing
    detail: str


@dataclass(frozen=True)
class Due:
    """Something not yet on record, to be done from `opens` up to and including `closes`."""

    title: str
    opens: date
    closes: date


@dataclass(frozen=True)
class Life:
    # Empty if the file records nothing.
    certificate: Certificate
    terms: Terms
    draft_reasons: tuple[str, ...]
    in_force: bool
    # With every extension.
    expires: date | None
    surveys: tuple[Survey, ...]
    timeline: tuple[Period, ...]
    due: tuple[Due, ...]

    @property
    def draft(self) -> bool:
        return bool(self.draft_reasons)

    def on(self, day: date) -> Period:
        return next(period for period in reversed(self.timeline) if period.start is None or period.start <= day)

    def as_json(self) -> dict[str, Any]:
        """Dates are ISO text, which sorts as the dates do. The first period is from the empty text."""
        return {
            "timeline": [
                {"from": str(period.start or ""), "status": period.status.value, "detail": period.detail}
                for period in self.timeline
            ],
            "due": [{"title": due.title, "opens": str(due.opens), "closes": str(due.closes)} for due in self.due],
        }


def certificate_life(vessel: Vessel, entry: LoadLine, failures: Sequence[Check]) -> Life:
    """`failures` are the conditions of assignment that she does not meet. `problems` must have found nothing.

    A failure keeps a certificate from being issued. Once its figures are on record, it calls for a review instead.
    """
    failed = [f"Condition not met: {check.item} ({check.clause})." for check in failures if entry.assigned is None]
    return _life(vessel, entry, entry.certificate or Certificate(), failed)


def superseded_life(vessel: Vessel, entry: LoadLine, day: date) -> Life:
    """`entry` holds the earlier record."""
    timeline = (Period(None, Standing.SUPERSEDED, f"Superseded on {date_text(day)}."),)
    return replace(certificate_life(vessel, entry, ()), in_force=False, timeline=timeline, due=())


def exemption_life(vessel: Vessel, entry: LoadLine) -> Life | None:
    return None if entry.exemption is None else _life(vessel, entry, entry.exemption, [])


def unrecorded(certificate: Certificate | None) -> list[str]:
    """What an issue needs and the file does not give."""
    return [words for name, words in _NEEDED.items() if not getattr(certificate, name, None)]


def rivals(vessel: Vessel, entry: LoadLine) -> list[LoadLine]:
    """Her other assignments under the same convention, in any edition."""
    return [each for each in vessel.load_lines if each is not entry and FOLDERS[each.rules] == FOLDERS[entry.rules]]


def _life(vessel: Vessel, entry: LoadLine, certificate: Certificate, failed: list[str]) -> Life:
    terms = terms_of(entry.rules_on_record)
    reasons = () if entry.from_certificate else (*_not_issued(certificate), *failed)
    in_force = not any(each.in_force for each in rivals(vessel, entry)) if entry.in_force is None else entry.in_force
    expires = max((each.until for each in certificate.extensions), default=certificate.expires)
    surveys = schedule(certificate, terms).surveys
    timeline: tuple[Period, ...]
    due: tuple[Due, ...] = ()
    if reasons:
        timeline = (Period(None, Standing.DRAFT, " ".join(reasons)),)
    elif not in_force:
        timeline = (Period(None, Standing.NOT_IN_FORCE, "This assignment is not the one in force."),)
    elif certificate.issued is None or expires is None:
        timeline, due = tuple(_undated(expires)), () if expires is None else (_renewal(expires),)
    else:
        course = _Course(certificate, terms, surveys, certificate.issued, expires)
        timeline, due = tuple(course.periods()), tuple(course.due())
    return Life(certificate, terms, reasons, in_force, expires, surveys, timeline, due)


def _undated(expires: date | None) -> Iterator[Period]:
    """Without both dates her annual surveys cannot be placed, so she is never called valid."""
    missing = "date of issue is" if expires else "date of expiry is"
    yield Period(None, Standing.ON_RECORD, f"The certificate's {missing} not entered, so its surveys are not followed.")
    if expires:
        yield Period(_renewal(expires).opens, Standing.SURVEY_DUE, f"Renewal is due by {date_text(expires)}.")
        yield Period(expires + DAY, Standing.EXPIRED, f"Its last day was {date_text(expires)}.")


def _renewal(expires: date) -> Due:
    return Due("Renewal survey", add_months(expires, -WINDOW_MONTHS), expires)


def _not_issued(certificate: Certificate) -> Iterator[str]:
    match unrecorded(certificate):
        case missing if len(missing) == len(_NEEDED):
            yield "No issue is recorded."
        case [one]:
            yield f"The record of issue has no {one}."
        case [*others, last]:
            yield f"The record of issue has no {', '.join(others)} or {last}."


@dataclass(frozen=True)
class _Course:
    """An issued certificate that is in force."""

    certificate: Certificate
    terms: Terms
    surveys: tuple[Survey, ...]
    issued: date
    expires: date

    @property
    def renewal_opens(self) -> date | None:
        if not self.terms.term_clause or is_single_voyage(self.certificate):
            return None
        return max(self.issued, add_months(term_end(self.certificate) or self.expires, -WINDOW_MONTHS))

    @property
    def renewal_held(self) -> date | None:
        """An extension to await the new certificate is granted only once the renewal survey is complete."""
        awaiting = self.terms.extensions.get("awaiting_certificate")
        extensions = self.certificate.extensions
        return next((each.date for each in extensions if awaiting and self.terms.allowance(each) is awaiting), None)

    def due(self) -> Iterator[Due]:
        yield from (Due(each.title, each.opens, each.closes) for each in self.surveys if each.outstanding)
        if self.renewal_held:
            yield Due("New certificate", self.renewal_held, self.expires)
        elif self.renewal_opens:
            yield Due("Renewal survey", self.renewal_opens, self.expires)
        else:
            yield Due("Expiry", self.expires, self.expires)

    def periods(self) -> Iterator[Period]:
        yield Period(None, Standing.NOT_IN_FORCE, f"Its date of issue is {date_text(self.issued)}.")
        turns = {
            self.issued,
            self.renewal_opens,
            self.renewal_held,
            self.expires + DAY,
            self.certificate.last_annual_survey,
        }
        turns |= {day for survey in self.surveys for day in (survey.opens, survey.closes + DAY)}
        turns |= {endorsement.date for endorsement in self.certificate.endorsements}
        for (status, detail), days in groupby(sorted(day for day in turns if day and day >= self.issued), self._on):
            yield Period(next(days), status, detail)

    def _on(self, day: date) -> tuple[Standing, str]:
        until = date_text(self.expires)
        if day > self.expires:
            return Standing.EXPIRED, f"Its last day was {until}."
        for survey in self.surveys:
            if survey.opens <= day and not survey.held_by(day):
                if day > survey.closes:
                    return Standing.OVERDUE, f"{survey.title} was not endorsed by {date_text(survey.closes)}."
                return Standing.SURVEY_DUE, f"{survey.title} is due by {date_text(survey.closes)}."
        if self.renewal_held and day >= self.renewal_held:
            return Standing.VALID, f"Extended until {until}, to await the new certificate."
        if self.renewal_opens and day >= self.renewal_opens:
            return Standing.SURVEY_DUE, f"Renewal survey is due by {until}."
        return Standing.VALID, f"Valid until {until}."
