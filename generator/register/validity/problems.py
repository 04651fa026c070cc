"""Dates that cannot be, and certificates that contradict each other."""

from collections.abc import Iterator
from datetime import date

from generator.faults import Problem
from generator.register.validity.dates import add_months, date_text
from generator.register.validity.endorsements import early_extensions, endorsement_problems, extension_problems
from generator.register.validity.life import rivals, unrecorded
from generator.register.validity.terms import (
    TERM_MONTHS,
    WINDOW_MONTHS,
    Terms,
    is_single_voyage,
    latest_expiry,
    terms_of,
)
from generator.vessel.certificate import Certificate, Exemption
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

_YEARS = range(1900, 2200)


def problems(vessel: Vessel) -> list[Problem]:
    """Each has its full path, ready for `vessel.source.locate`."""
    return [
        Problem(f"load_lines[{index}].{problem.field}", problem.message)
        for index, entry in enumerate(vessel.load_lines)
        for problem in _entry_problems(vessel, entry, index)
    ]


def doubts(entry: LoadLine) -> Iterator[Problem]:
    """Dates that are possible but unlikely. `problems` must have found nothing."""
    for key, certificate in (("certificate", entry.certificate), ("exemption", entry.exemption)):
        for each in early_extensions(certificate, terms_of(entry.rules_on_record)) if certificate else ():
            yield Problem(f"load_line.{key}.{each.field}", each.message)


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
        yield from extension_problems(certificate, terms, certificate.issued, certificate.expires)
        yield from endorsement_problems(certificate, terms, certificate.issued, certificate.expires)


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
                yield Problem(key, "counts only under the 1988 Protocol; remove it")
    elif certificate.previous_expiry and not certificate.survey_completed:
        yield Problem("survey_completed", "decides the term of a renewal under Art. 19(2); write its date")
    elif certificate.special_circumstances and not certificate.previous_expiry:
        yield Problem("previous_expiry", "is needed with `special_circumstances`; write the old certificate's expiry")


def _order(certificate: Certificate, keel_laid: date | None) -> Iterator[Problem]:
    survey, issued, expires = certificate.survey_completed, certificate.issued, certificate.expires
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
    survey, issued, previous = certificate.survey_completed, certificate.issued, certificate.previous_expiry
    if survey is None or not terms.term_clause:
        return
    if issued and issued >= add_months(survey, TERM_MONTHS):
        yield Problem("survey_completed", "is five years or more before the issue; write the date of the latest survey")
    if previous and terms.harmonised:
        lapsed = survey >= add_months(previous, TERM_MONTHS) and not certificate.special_circumstances
        # A term that ran from the expiry before it may end up to three months later.
        if lapsed or previous > add_months(survey, TERM_MONTHS + WINDOW_MONTHS):
            yield Problem("previous_expiry", f"is a whole term from the survey on {date_text(survey)}; correct it")


def _term(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    latest = latest_expiry(certificate, terms)
    if latest and certificate.expires and certificate.expires > latest[0]:
        renewal = terms.harmonised and not certificate.previous_expiry
        yield Problem(
            "expires",
            f"is more than five years from {latest[1]}; write {date_text(latest[0])} or earlier"
            + (", or give `previous_expiry` if this is a renewal" if renewal else ""),
        )
