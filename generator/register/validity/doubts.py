"""Terms and dates that are warned of. A file that holds one opens; a command will not write one."""

from collections.abc import Iterator, Sequence

from generator.faults import Problem
from generator.register.validity.dates import date_text
from generator.register.validity.endorsements import early_extensions, groundless_extensions
from generator.register.validity.expiry import Predecessor, continues, lawful_expiry, predecessors
from generator.register.validity.terms import Terms, is_single_voyage, term_end, terms_of
from generator.vessel.certificate import Certificate
from generator.vessel.load_line import LoadLine


def doubts(entry: LoadLine) -> Iterator[Problem]:
    """Of her present certificate and exemption. `problems` must have found nothing."""
    terms = terms_of(entry.rules_on_record)
    for key, certificate in (("certificate", entry.certificate), ("exemption", entry.exemption)):
        if certificate is None:
            continue
        earlier = [] if is_single_voyage(certificate) else predecessors(entry, exemption=key == "exemption")
        for problem in (
            *_too_long(certificate, terms, earlier),
            *_moved_anniversary(certificate, terms, earlier),
            *_undated_renewal(certificate, earlier),
            *early_extensions(certificate, terms),
            *groundless_extensions(certificate, terms),
        ):
            yield Problem(f"load_line.{key}.{problem.field}", problem.message)


def _too_long(certificate: Certificate, terms: Terms, earlier: Sequence[Predecessor]) -> Iterator[Problem]:
    limit, expiry = lawful_expiry(certificate, terms, earlier), term_end(certificate)
    if limit and expiry and expiry > limit.day:
        yield Problem(
            "expires",
            f"the term ends on {date_text(expiry)}, which is more than {limit.basis}. It may run to "
            f"{date_text(limit.day)} at most; correct it with `loadline issue --reissue REASON --expires {limit.day}`",
        )


def _moved_anniversary(certificate: Certificate, terms: Terms, earlier: Sequence[Predecessor]) -> Iterator[Problem]:
    if terms.anniversary_of != "issue" or certificate.first_issued or not earlier:
        return
    first = earlier[-1].issued
    if certificate.issued and certificate.issued != first and continues(certificate, earlier):
        yield Problem(
            "issued",
            f"moves her anniversary, which was that of {date_text(first)}, though no renewal survey is on record; "
            f"add `first_issued: {first}` and her earlier endorsements, or the new `survey_completed`",
        )


def _undated_renewal(certificate: Certificate, earlier: Sequence[Predecessor]) -> Iterator[Problem]:
    if certificate.previous_expiry and not certificate.survey_completed and not earlier:
        yield Problem("survey_completed", "decides the term of a renewal, and is taken as the date of issue; write it")
