"""Dates that cannot be, and certificates that contradict each other."""

from collections.abc import Iterator
from datetime import date
from typing import TypeVar

from generator.faults import Problem
from generator.register.validity.dates import add_months, date_text
from generator.register.validity.endorsements import endorsement_problems, extension_problems
from generator.register.validity.expiry import lawful_expiry
from generator.register.validity.in_force import rivals
from generator.register.validity.life import unrecorded
from generator.register.validity.terms import TERM_MONTHS, WINDOW_MONTHS, Terms, is_single_voyage, terms_of
from generator.vessel.certificate import Certificate, Exemption
from generator.vessel.fields import Model
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel
from generator.vessel.references import Statement

M = TypeVar("M", bound=Model)

_YEARS = range(1900, 2200)


def problems(vessel: Vessel) -> list[Problem]:
    """Each has its full path, ready for `vessel.source.locate`."""
    return [*_events(vessel)] + [
        Problem(f"load_lines[{index}].{problem.field}", problem.message)
        for index, entry in enumerate(vessel.load_lines)
        for problem in _entry_problems(vessel, entry, index)
    ]


def _events(vessel: Vessel) -> Iterator[Problem]:
    for index, event in enumerate(vessel.events):
        if event.event != "closed" and not event.now:
            yield Problem(f"events[{index}].now", f"is needed; write her new {event.event}")
        if vessel.keel_laid and event.event == "closed" and event.date < vessel.keel_laid:
            yield Problem(f"events[{index}].date", "is before her keel was laid; correct it")


def _entry_problems(vessel: Vessel, entry: LoadLine, index: int) -> Iterator[Problem]:
    terms = terms_of(entry.rules_on_record)
    yield from _rivalry(vessel, entry, index)
    yield from _history(entry)
    if entry.exemption and not terms.exemptions:
        yield Problem("exemption", f"belongs to the Convention, not to `{entry.rules}`; remove it")
    for key, certificate in (("certificate", entry.certificate), ("exemption", terms.exemptions and entry.exemption)):
        if certificate:
            for problem in _certificate_problems(certificate, terms, vessel.keel_laid):
                yield Problem(f"{key}.{problem.field}", problem.message)


def _rivalry(vessel: Vessel, entry: LoadLine, index: int) -> Iterator[Problem]:
    others = rivals(vessel, entry)
    earlier = [each for each in vessel.load_lines[:index] if any(each is other for other in others)]
    if entry.in_force and any(each.in_force for each in earlier):
        yield Problem(
            "in_force",
            "only one assignment under the same rules can be in force, and an earlier one is; "
            "write `in_force: true` on one alone",
        )
    elif _undecided(entry) and any(map(_undecided, earlier)) and not any(each.in_force for each in others):
        yield Problem(
            "certificate",
            "an earlier assignment under the same rules has an issued certificate too, and only one can be in force; "
            "write `in_force: true` on that one",
        )


def _history(entry: LoadLine) -> Iterator[Problem]:
    if entry.history and entry.assigned is None:
        yield Problem("history", "holds what `assigned` superseded, and there is no `assigned`; restore it from git")
    for index, earlier in enumerate(entry.history):
        if index and earlier.superseded < entry.history[index - 1].superseded:
            yield Problem(f"history[{index}].superseded", "is before that of the record above; list the oldest first")


def _undecided(entry: LoadLine) -> bool:
    return entry.in_force is None and (entry.from_certificate or not unrecorded(entry.certificate))


def _certificate_problems(certificate: Certificate, terms: Terms, keel_laid: date | None) -> Iterator[Problem]:
    if slips := [(field, day) for field, day in _dates(certificate) if day.year not in _YEARS]:
        yield from (Problem(field, f"{day.year} is not a likely year; correct it") for field, day in slips)
        return
    if isinstance(certificate, Exemption):
        yield from _grounds(certificate)
    yield from _renewal(certificate, terms)
    yield from _acts(certificate)
    # Windows worked from a wrong term would blame endorsements that are right.
    if term := [*_order(certificate, keel_laid), *(list(_basis(certificate, terms)) or _term(certificate, terms))]:
        yield from term
    elif certificate.issued is None or certificate.expires is None or is_single_voyage(certificate):
        why = "an exemption for one voyage has none; remove them"
        if not is_single_voyage(certificate):
            why = "need the certificate's own dates; write `issued` and `expires`"
        yield from (
            Problem(key, why)
            for key in ("endorsements", "last_annual_survey", "extensions")
            if getattr(certificate, key)
        )
    else:
        issued = certificate.first_issued or certificate.issued
        yield from extension_problems(_as_claimed(certificate), terms, issued, certificate.expires)
        yield from endorsement_problems(_as_claimed(certificate), terms, issued, certificate.expires)


def _as_claimed(certificate: Certificate) -> Certificate:
    """With each denial taken as a reference. A file that holds one opens, and `doubts` warns of it."""

    def granted(holder: M, key: str) -> M:
        reference = getattr(holder, key)
        return holder if reference is None or reference else holder.model_copy(update={key: Statement("as claimed")})

    endorsements = tuple(granted(endorsement, "revalidation") for endorsement in certificate.endorsements)
    return granted(certificate, "special_circumstances").model_copy(update={"endorsements": endorsements})


def _acts(certificate: Certificate) -> Iterator[Problem]:
    """Each act must follow from the state in which those before it left the certificate."""
    suspended, withdrawn = None, None
    for index, act in sorted(enumerate(certificate.acts), key=lambda each: each[1].date):
        field = f"acts[{index}]"
        if certificate.issued and act.date < certificate.issued:
            yield Problem(f"{field}.date", f"is before the issue on {date_text(certificate.issued)}; correct it")
        elif withdrawn:
            yield Problem(field, f"follows the withdrawal on {date_text(withdrawn)}, which is final; check the dates")
        elif act.act == "suspended" and suspended:
            yield Problem(field, f"it has been suspended since {date_text(suspended)}; check the dates")
        elif act.act == "reinstated" and not suspended:
            yield Problem(
                field, f"it is not suspended on {date_text(act.date)}, so cannot be reinstated; check the date"
            )
        elif act.act == "cleared" and all(item.item != act.item for item in certificate.outstanding):
            yield Problem(f"{field}.item", "is none of those under `outstanding`; write one, word for word")
        elif act.act == "withdrawn":
            withdrawn = act.date
        elif act.act in ("suspended", "reinstated"):
            suspended = act.date if act.act == "suspended" else None


def _dates(certificate: Certificate) -> Iterator[tuple[str, date]]:
    parts = [
        ("", certificate),
        *((f"endorsements[{index}].", each) for index, each in enumerate(certificate.endorsements)),
        *((f"extensions[{index}].", each) for index, each in enumerate(certificate.extensions)),
    ]
    return ((path + name, value) for path, part in parts for name, value in part if isinstance(value, date))


def _grounds(exemption: Exemption) -> Iterator[Problem]:
    if exemption.grounds == "novel_features":
        if not exemption.provisions:
            yield Problem("provisions", "are needed under Art. 6(2); list those from which she is exempted")
        if exemption.voyage:
            yield Problem("voyage", "belongs to Art. 6(4); remove it, or write `grounds: single_voyage`")
    elif exemption.voyage is None:
        yield Problem("voyage", "is needed under Art. 6(4); write its `departure` and `destination`")


def _renewal(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    if not terms.harmonised:
        for key in ("previous_expiry", "special_circumstances"):
            if getattr(certificate, key):
                yield Problem(key, "counts only under the 1988 Protocol and in Norway; remove it")
    elif certificate.special_circumstances and not certificate.previous_expiry:
        yield Problem("previous_expiry", "is needed with `special_circumstances`; write the old certificate's expiry")


def _order(certificate: Certificate, keel_laid: date | None) -> Iterator[Problem]:
    survey, issued, expires = certificate.survey_completed, certificate.term_issued, certificate.expires
    if certificate.first_issued and certificate.issued and certificate.first_issued > certificate.issued:
        yield Problem("first_issued", f"is after the issue on {date_text(certificate.issued)}; correct it")
    for key, day in (("survey_completed", survey), ("issued", issued)):
        if day and keel_laid and day < keel_laid:
            yield Problem(key, f"is before her keel was laid on {date_text(keel_laid)}; correct one of the dates")
    if survey and issued and survey > issued:
        yield Problem(
            "survey_completed",
            f"is after the issue on {date_text(issued)}; write the last visit of the survey that came before it (LL67)",
        )
    if expires and (start := issued or survey) and expires <= start:
        yield Problem(
            "expires", f"is not after the {'issue' if issued else 'survey'} on {date_text(start)}; correct it"
        )


def _basis(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    """A survey or an earlier certificate that is too far away in time to be this one's."""
    survey, issued, previous = certificate.survey_completed, certificate.term_issued, certificate.previous_expiry
    if survey is None or not terms.term_clause:
        return
    if issued and issued >= add_months(survey, TERM_MONTHS):
        yield Problem("survey_completed", "is five years or more before the issue; write the date of the latest survey")
    if previous and terms.harmonised:
        lapsed = survey >= add_months(previous, TERM_MONTHS) and certificate.special_circumstances is None
        # A term that ran from the expiry before it may end up to three months later.
        if lapsed or previous > add_months(survey, TERM_MONTHS + WINDOW_MONTHS):
            yield Problem("previous_expiry", f"is a whole term from the survey on {date_text(survey)}; correct it")


def _term(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    """A term that is too long by the certificate's own dates. One too long by her history is only a doubt."""
    limit, expires, issued = (
        lawful_expiry(_as_claimed(certificate), terms),
        certificate.expires,
        certificate.term_issued,
    )
    if limit is None or expires is None or expires <= limit.day:
        return
    if terms.once_from_issue and (issued is None or expires <= add_months(issued, TERM_MONTHS)):
        return
    advice = limit.exceeded
    if terms.harmonised and not certificate.previous_expiry:
        advice += ", or give `previous_expiry` if this is a renewal"
    yield Problem("expires", advice)
