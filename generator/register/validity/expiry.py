"""The last day to which a certificate may be issued, given the certificates before it."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from generator.register.validity.dates import add_months, date_text
from generator.register.validity.terms import TERM_MONTHS, WINDOW_MONTHS, Terms, is_single_voyage, term_end, terms_of
from generator.rules.shared.assignment import Deadline
from generator.vessel.certificate import Certificate
from generator.vessel.load_line import LoadLine


class Limit(NamedTuple):
    """A last day, and what sets it: words that can follow "more than", such as "five years from her survey"."""

    day: date
    basis: str

    @property
    def exceeded(self) -> str:
        """What to say of a later expiry."""
        return f"is more than {self.basis}; write {date_text(self.day)} or earlier"


class Predecessor(NamedTuple):
    """An earlier certificate with its dates, and the terms under which it was issued."""

    certificate: Certificate
    terms: Terms
    # The date of issue of the first certificate of its term.
    issued: date
    # Its expiry before any period of grace.
    expiry: date


def lawful_expiry(
    certificate: Certificate, terms: Terms, earlier: Sequence[Predecessor] = (), last_day: Limit | None = None
) -> Limit | None:
    """The latest expiry that the rules allow, or None if they set none or the certificate has no date to count from.

    `earlier` are the certificates before it, oldest first. `last_day` is a limit from outside the term, such as one
    that a calculation gives. The certificate's own `expires` is not read.
    """
    limits = [_by_own_dates(certificate, terms), last_day]
    if earlier and terms.term_clause:
        if continues(certificate, earlier):
            limits.append(limit_of_last(earlier))
        elif terms.harmonised:
            renewal = certificate.model_copy(update={"previous_expiry": previous_expiry(earlier)})
            limits.append(_by_own_dates(renewal, terms))
    return min(filter(None, limits), key=lambda limit: limit.day, default=None)


def last_day_of(deadlines: Iterable[Deadline]) -> Limit | None:
    """The first of the days on which a calculation ends her freeboards."""
    return min((Limit(each.day, each.basis) for each in deadlines if each.ends_all), default=None)


def limit_of_last(earlier: Sequence[Predecessor]) -> Limit | None:
    return lawful_expiry(earlier[-1].certificate, earlier[-1].terms, earlier[:-1])


def previous_expiry(earlier: Sequence[Predecessor]) -> date:
    """The day from which a renewal counts. A term that was too long does not lengthen the next."""
    limit = limit_of_last(earlier)
    return min(earlier[-1].expiry, limit.day) if limit else earlier[-1].expiry


def continues(certificate: Certificate, earlier: Sequence[Predecessor]) -> bool:
    """Whether a certificate rests on the same initial or renewal survey as the last of those before it.

    With no date of survey, it is a renewal only once the five years have reached their last three months.
    """
    if certificate.first_issued:
        return True
    if certificate.survey_completed:
        return certificate.survey_completed <= earlier[-1].issued
    if not (earlier[-1].terms.term_clause and certificate.issued):
        return False
    limit = limit_of_last(earlier)
    return certificate.issued < add_months(limit.day if limit else earlier[-1].expiry, -WINDOW_MONTHS)


def predecessors(entry: LoadLine, *, exemption: bool = False, with_present: bool = False) -> list[Predecessor]:
    """The issued certificates of her history, or her earlier exemptions, oldest first."""
    terms = terms_of(entry.rules_on_record)
    held: list[tuple[Certificate | None, Terms]]
    if exemption:
        held = [(earlier.exemption, terms) for earlier in entry.exemption_history]
    else:
        held = [(earlier.certificate, terms_of(earlier.assigned.rules or entry.rules)) for earlier in entry.history]
    if with_present:
        held.append((entry.exemption if exemption else entry.certificate, terms))
    found = []
    for certificate, its_terms in held:
        if certificate is None or is_single_voyage(certificate):
            continue
        if expiry := term_end(certificate):
            # Another office's certificate may be entered with its expiry alone.
            issued = certificate.term_issued or add_months(expiry, -TERM_MONTHS)
            found.append(Predecessor(certificate, its_terms, issued, expiry))
    return found


def _by_own_dates(certificate: Certificate, terms: Terms) -> Limit | None:
    issued, previous, clauses = certificate.term_issued, certificate.previous_expiry, terms.from_survey
    survey = certificate.survey_completed or issued
    if not terms.term_clause or survey is None:
        return None
    if clauses is None or not (certificate.survey_completed or previous):
        start, basis, clause = issued, "the date of issue", terms.term_clause
    elif previous is None:
        start, basis, clause = survey, "the completion of the survey", clauses.initial
    elif survey < add_months(previous, -WINDOW_MONTHS):
        start, basis, clause = survey, "a renewal survey held over three months early", clauses.early_renewal
    elif certificate.special_circumstances and survey > previous:
        start, basis, clause = survey, "the renewal survey", clauses.special_circumstances
    else:
        start, basis, clause = previous, "the previous expiry", clauses.renewal
    if start is None:
        return None
    return Limit(add_months(start, TERM_MONTHS), f"five years from {basis}, {date_text(start)} ({clause})")
