"""A certificate's life: its acts, gathered from her file, and its status on every day."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, partial
from itertools import groupby
from typing import Any

from generator.register.as_issued import as_issued
from generator.register.flags import is_transfer
from generator.register.validity.dates import date_text
from generator.register.validity.in_force import in_force_from
from generator.register.validity.status import (
    Course,
    Due,
    Ending,
    Standing,
    dated_reason,
    due_on,
    status_on,
    turning_days,
)
from generator.register.validity.surveys import Survey, schedule
from generator.register.validity.terms import Terms, terms_of
from generator.rules.shared.assignment import Deadline
from generator.sheet import Check
from generator.vessel.assigned import Assigned, Earlier
from generator.vessel.certificate import Certificate, EarlierExemption, Exemption
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

_NEEDED = {
    "number": "number",
    "authority": "issuing authority",
    "place": "place of issue",
    "issued": "date of issue",
    "expires": "date of expiry",
}


@dataclass(frozen=True)
class Period:
    """Holds from `start` until the next period starts. The first has no start."""

    start: date | None
    status: Standing
    detail: str


@dataclass(frozen=True)
class Life:
    """One certificate. What takes no day is as the last act on record left it, since no document reads the clock."""

    course: Course
    # The certificates that it follows, oldest first.
    earlier: "tuple[Life, ...]" = ()
    superseded: Earlier | EarlierExemption | None = None

    @property
    def certificate(self) -> Certificate:
        """Empty if the file records nothing."""
        return self.course.certificate

    @property
    def terms(self) -> Terms:
        return self.course.terms

    @property
    def surveys(self) -> tuple[Survey, ...]:
        return self.course.surveys

    @property
    def draft_reasons(self) -> tuple[str, ...]:
        return self.course.draft_reasons

    @property
    def draft(self) -> bool:
        return bool(self.draft_reasons)

    @property
    def expires(self) -> date | None:
        """With every extension."""
        return self.certificate.last_day

    @property
    def in_force(self) -> bool:
        """Whether its assignment is the one to which she loads."""
        return not self.superseded and self.course.in_force_on(date.max)

    @property
    def ended(self) -> Ending | None:
        """What has stopped it; or, if it is superseded, what had stopped it by then."""
        return self.course.ending_on(self.superseded.superseded if self.superseded else date.max)

    @property
    def due(self) -> tuple[Due, ...]:
        return () if self.superseded else due_on(self.course, date.max)

    @property
    def stamp(self) -> str:
        """What every document and drawing must say of it. Empty if it is issued and in force."""
        if self.superseded:
            return f"{self.ended.status.upper()}, SUPERSEDED" if self.ended else "SUPERSEDED"
        if self.ended:
            return self.ended.status.upper()
        words = {"DRAFT": self.draft, "NOT IN FORCE": not self.in_force}
        return ", ".join(word for word, holds in words.items() if holds)

    @property
    def _first_issue(self) -> date:
        """Before this day the earlier certificates have nothing to say."""
        return next(filter(None, (life.certificate.issued for life in self.earlier)), date.min)

    def held_on(self, day: date) -> "Life":
        """This certificate, or the earlier one that she held on that day."""
        if day < self._first_issue:
            return self
        return next((life for life in self.earlier if life.superseded and day < life.superseded.superseded), self)

    def due_on(self, day: date) -> tuple[Due, ...]:
        """What was due on that day, of the certificate that she held. Before any issue, all that is not yet done."""
        held = self.held_on(day)
        before_issue = held.certificate.issued and day < held.certificate.issued
        return due_on(held.course, date.max if before_issue else day)

    @cached_property
    def timeline(self) -> tuple[Period, ...]:
        if self.superseded:
            return (Period(None, Standing.SUPERSEDED, f"Superseded on {date_text(self.superseded.superseded)}."),)
        runs = groupby(turning_days(self.course), partial(status_on, self.course))
        periods = [Period(next(days), *answer) for answer, days in runs]
        return (replace(periods[0], start=None), *periods[1:])

    def on(self, day: date) -> Period:
        """How she stood on that day, by the certificate that she then held."""
        held = self.held_on(day)
        timeline = replace(held, superseded=None).timeline if held is not self else self.timeline
        return next(period for period in reversed(timeline) if period.start is None or period.start <= day)

    def as_json(self) -> dict[str, Any]:
        """Dates are ISO text, which sorts as the dates do. The first period is from the empty text."""
        return {
            "timeline": [
                {"from": str(period.start or ""), "status": period.status.value, "detail": period.detail}
                for period in self.timeline
            ],
            "due": [due.as_json() for due in self.due],
        }


def certificate_life(
    vessel: Vessel, entry: LoadLine, failures: Sequence[Check], deadlines: tuple[Deadline, ...] = ()
) -> Life:
    """Her certificate's life, with the failed checks and the deadlines of her calculation.

    `problems` must have found nothing. A failed check keeps a certificate from being issued. Once its
    figures are on record, it calls for a review instead.
    """
    failed = [f"Condition not met: {check.item} ({check.clause})." for check in failures if entry.assigned is None]
    course = _course(vessel, entry, entry.assigned, entry.certificate or Certificate(), failed, present=True)
    course = replace(course, deadlines=deadlines)
    return Life(course, tuple(_superseded_life(vessel, entry, earlier) for earlier in entry.history))


def _superseded_life(vessel: Vessel, entry: LoadLine, earlier: Earlier) -> Life:
    return Life(_course(vessel, entry, earlier.assigned, earlier.certificate or Certificate()), superseded=earlier)


def exemption_life(vessel: Vessel, entry: LoadLine) -> Life | None:
    if entry.exemption is None:
        return None
    course = _course(vessel, entry, entry.assigned, entry.exemption, present=True)
    return Life(course, _earlier_exemptions(vessel, entry))


def _earlier_exemptions(vessel: Vessel, entry: LoadLine) -> tuple[Life, ...]:
    return tuple(
        Life(_course(vessel, entry, entry.assigned, earlier.exemption), superseded=earlier)
        for earlier in entry.exemption_history
    )


def unrecorded(certificate: Certificate | None) -> list[str]:
    """What an issue needs and the file does not give."""
    return [words for name, words in _NEEDED.items() if not getattr(certificate, name, None)]


def _course(
    vessel: Vessel,
    entry: LoadLine,
    assigned: Assigned | None,
    certificate: Certificate,
    failed: Sequence[str] = (),
    *,
    present: bool = False,
) -> Course:
    terms = terms_of((assigned and assigned.rules) or entry.rules)
    ship, copied = assigned.ship if assigned else None, assigned is not None and not assigned.issued_here
    if isinstance(certificate, Exemption):
        described = as_issued(entry, certificate)
        ship, copied = described.ship, not described.issued_here
    reasons = () if copied else (*_not_issued(certificate), *failed)
    endings = []
    if closed := vessel.closed:
        detail = dated_reason("Her entry in the register was closed", closed.date, closed.reason)
        endings.append(Ending(Standing.CLOSED, closed.date, detail))
    if not reasons and (transfer := _transfer(vessel, certificate, terms, ship.flag if ship else None, present)):
        endings.append(transfer)
    surveys = schedule(certificate, terms).surveys
    return Course(certificate, terms, surveys, reasons, in_force_from(vessel, entry), tuple(endings))


def _transfer(vessel: Vessel, certificate: Certificate, terms: Terms, flag: str | None, present: bool) -> Ending | None:
    """`flag` is hers at issue. A change that only her file shows has no date, so it voids every day."""
    clause = f" ({terms.transfer_clause})" if terms.transfer_clause else ""
    for event in sorted(vessel.events, key=lambda each: each.date):
        since_issue = certificate.issued is None or event.date >= certificate.issued
        if event.event == "flag" and since_issue and is_transfer(flag or event.was, event.now):
            detail = f"Void since her transfer to the flag of {event.now} on {date_text(event.date)}{clause}."
            return Ending(Standing.VOID, event.date, detail)
    if present and is_transfer(flag, vessel.flag):
        detail = f"Void since her transfer from the flag of {flag} to that of {vessel.flag}{clause}."
        return Ending(Standing.VOID, None, f"{detail} Its date is not on record.")
    return None


def _not_issued(certificate: Certificate) -> Iterator[str]:
    match unrecorded(certificate):
        case missing if len(missing) == len(_NEEDED):
            yield "No issue is recorded."
        case [one]:
            yield f"The record of issue has no {one}."
        case [*others, last]:
            yield f"The record of issue has no {', '.join(others)} or {last}."
