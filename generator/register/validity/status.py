"""From a certificate's dated acts to its status on a day, and to what is then due. Nothing here reads the clock."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cached_property

from generator.register.validity.dates import DAY, add_months, date_text
from generator.register.validity.surveys import Survey
from generator.register.validity.terms import WINDOW_MONTHS, Terms, is_single_voyage, term_end
from generator.rules.shared.assignment import Deadline
from generator.vessel.certificate import Certificate, OutstandingItem


class Standing(StrEnum):
    CLOSED = "closed"
    VOID = "void"
    WITHDRAWN = "withdrawn"
    SUSPENDED = "suspended"
    SUPERSEDED = "superseded"
    DRAFT = "draft"
    NOT_IN_FORCE = "not in force"
    EXPIRED = "expired"
    OVERDUE = "overdue"
    SURVEY_DUE = "survey due"
    # Her figures are, but not the dates from which her surveys would follow.
    ON_RECORD = "on record"
    VALID = "valid"


@dataclass(frozen=True)
class Ending:
    """What stops a certificate before its time. Without a day, it holds on every day."""

    status: Standing
    day: date | None
    detail: str

    @property
    def final(self) -> bool:
        return self.status != Standing.SUSPENDED


@dataclass(frozen=True)
class Due:
    """Something to be done from `opens` up to and including `closes`."""

    title: str
    opens: date
    closes: date

    def as_json(self) -> dict[str, str]:
        return {"title": self.title, "opens": str(self.opens), "closes": str(self.closes)}


@dataclass(frozen=True)
class Course:
    """All that one certificate's status depends on."""

    certificate: Certificate
    terms: Terms
    surveys: tuple[Survey, ...]
    draft_reasons: tuple[str, ...]
    # Whether its assignment is the one in force, from each day on.
    in_force: tuple[tuple[date, bool], ...]
    # What befell the ship, gravest first: her closing, and a transfer of flag.
    ship_endings: tuple[Ending, ...]
    deadlines: tuple[Deadline, ...] = ()

    @cached_property
    def renewal_opens(self) -> date | None:
        issued, expiry = self.certificate.term_issued, term_end(self.certificate)
        if expiry is None or (issued and not self.terms.term_clause) or is_single_voyage(self.certificate):
            return None
        if any(deadline.ends_all and deadline.day <= expiry for deadline in self.deadlines):
            return None
        if self.certificate.provisional:
            # What follows it is the full certificate, on the same survey.
            return None
        return max(issued or date.min, add_months(expiry, -WINDOW_MONTHS))

    @cached_property
    def renewal_held(self) -> date | None:
        """An extension to await the new certificate is granted only once the renewal survey is complete."""
        awaiting = self.terms.extensions.get("awaiting_certificate")
        extensions = self.certificate.extensions
        return next((each.date for each in extensions if awaiting and self.terms.allowance(each) is awaiting), None)

    def in_force_on(self, day: date) -> bool:
        return [in_force for start, in_force in self.in_force if start <= day][-1]

    def ending_on(self, day: date) -> Ending | None:
        befallen = (ending for ending in self.ship_endings if ending.day is None or ending.day <= day)
        return next(befallen, None) or ending_by_act(self.certificate, day)

    def open_items(self, day: date) -> list[OutstandingItem]:
        cleared = ((item, self.certificate.cleared_on(item)) for item in self.certificate.outstanding)
        return [item for item, cleared_on in cleared if cleared_on is None or cleared_on > day]


def status_on(course: Course, day: date) -> tuple[Standing, str]:
    """The status, and a sentence on it. Each test outranks those below it."""
    certificate = course.certificate
    issued, last_day = certificate.issued, certificate.last_day
    if ending := course.ending_on(day):
        return ending.status, ending.detail
    for deadline in course.deadlines:
        if deadline.ends_all and day > deadline.day and not (last_day and last_day < deadline.day):
            return Standing.EXPIRED, f"Her last day was {date_text(deadline.day)}: {deadline.title}."
    if course.draft_reasons:
        return Standing.DRAFT, " ".join(course.draft_reasons)
    if not course.in_force_on(day):
        return Standing.NOT_IN_FORCE, "This assignment is not the one in force."
    if issued and last_day and day < issued:
        return Standing.NOT_IN_FORCE, f"Its date of issue is {date_text(issued)}."
    if last_day and day > last_day:
        return Standing.EXPIRED, f"Its last day was {date_text(last_day)}."

    waiting = [survey for survey in course.surveys if survey.opens <= day and not survey.held_by(day)]
    if waiting and day > waiting[0].closes:
        return Standing.OVERDUE, f"{waiting[0].title} was not endorsed by {date_text(waiting[0].closes)}."
    for item in course.open_items(day):
        if day > item.due:
            return Standing.OVERDUE, f"An outstanding item was not cleared by {date_text(item.due)}: {_stop(item.item)}"
    for deadline in course.deadlines:
        if day > deadline.day:
            return Standing.OVERDUE, f"{deadline.title} was on {date_text(deadline.day)}; her papers still allow it."
    if waiting:
        return Standing.SURVEY_DUE, f"{waiting[0].title} is due by {date_text(waiting[0].closes)}."

    if last_day and course.renewal_held and day >= course.renewal_held:
        return Standing.VALID, f"Extended until {date_text(last_day)}, to await the new certificate."
    if last_day and course.renewal_opens and day >= course.renewal_opens:
        return Standing.SURVEY_DUE, f"Renewal survey is due by {date_text(last_day)}."
    if issued is None or last_day is None:
        # Without both dates her annual surveys cannot be placed, so she is never called valid.
        missing = "issue" if last_day else "expiry"
        return (
            Standing.ON_RECORD,
            f"The certificate's date of {missing} is not entered, so its surveys are not followed.",
        )
    return Standing.VALID, f"Valid until {date_text(last_day)}."


def turning_days(course: Course) -> list[date]:
    """Every day on which `status_on` may give another answer than on the day before."""
    certificate = course.certificate
    days = {date.min, certificate.issued, certificate.last_annual_survey, course.renewal_opens, course.renewal_held}
    days |= {start for start, _ in course.in_force} | {ending.day for ending in course.ship_endings}
    days |= {endorsement.date for endorsement in certificate.endorsements} | {act.date for act in certificate.acts}
    days |= {survey.opens for survey in course.surveys}
    last_days = (certificate.last_day, *(s.closes for s in course.surveys), *(i.due for i in certificate.outstanding))
    days |= {deadline.day + DAY for deadline in course.deadlines}
    return sorted(filter(None, days | {day + DAY for day in last_days if day}))


def due_on(course: Course, day: date) -> tuple[Due, ...]:
    """What had not been done by that day, earliest first."""
    ending, last_day = course.ending_on(day), course.certificate.last_day
    # Of multiple load lines that she changes between, every certificate is kept endorsed.
    followed = course.in_force_on(day) or len(course.in_force) > 1
    if not followed or (ending and ending.final):
        return ()
    due = [Due(each.title, each.day, each.day) for each in course.deadlines if not last_day or each.day < last_day]
    if course.draft_reasons:
        return tuple(due)
    due += [Due(survey.title, survey.opens, survey.closes) for survey in course.surveys if not survey.held_by(day)]
    for item in course.open_items(day):
        due.append(Due(f"Outstanding item: {item.item.removesuffix('.')}", item.due, item.due))
    if last_day and course.renewal_held and course.renewal_held <= day:
        due.append(Due("New certificate", course.renewal_held, last_day))
    elif last_day and course.renewal_opens:
        due.append(Due("Renewal survey", course.renewal_opens, last_day))
    elif last_day:
        due.append(Due("Full-term certificate" if course.certificate.provisional else "Expiry", last_day, last_day))
    return tuple(sorted(due, key=lambda each: each.closes))


def ending_by_act(certificate: Certificate, day: date = date.max) -> Ending | None:
    """The suspension or withdrawal that stands on a day."""
    ending = None
    for act in sorted(certificate.acts, key=lambda each: each.date):
        if act.date <= day and act.act in ("suspended", "withdrawn"):
            ending = Ending(Standing(act.act), act.date, dated_reason(act.act.capitalize(), act.date, act.reason))
        elif act.date <= day and act.act == "reinstated":
            ending = None
    return ending


def dated_reason(what: str, day: date, reason: str | None) -> str:
    """As in `Suspended on 3 May 2029: hull damage.`"""
    return _stop(f"{what} on {date_text(day)}: {reason}" if reason else f"{what} on {date_text(day)}")


def _stop(text: str) -> str:
    return text.removesuffix(".") + "."
