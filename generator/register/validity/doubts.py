"""Terms and dates that are warned of. A file that holds one opens; a command will not write one."""

from collections.abc import Iterator, Sequence

from generator.faults import Problem
from generator.register.validity.dates import date_text
from generator.register.validity.endorsements import early_extensions, groundless_extensions
from generator.register.validity.expiry import Predecessor, continues, lawful_expiry, predecessors
from generator.register.validity.surveys import schedule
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
            *_surveys_taken_as_held(certificate, terms),
            *_not_revalidated(certificate, terms),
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
    """A certificate that rests on an earlier one's survey, and counts its annual surveys afresh."""
    term, first = certificate.term_issued, _first_of_term(certificate, earlier)
    if first is None or term is None or term == first.issued:
        return
    if terms.anniversary_of == "issue":
        yield Problem(
            "issued",
            f"moves her anniversary, which was that of {date_text(first.issued)}, though no renewal survey is on "
            f"record; write `first_issued: {first.issued}` and her earlier endorsements, or the new `survey_completed`",
        )
    elif not certificate.survey_completed:
        surveys = schedule(earlier[-1].certificate, earlier[-1].terms).surveys
        if missed := next((survey for survey in surveys if survey.outstanding and survey.opens <= term), None):
            yield Problem(
                "survey_completed",
                f"is not given, so her {missed.title.lower()}, due by {date_text(missed.closes)}, has dropped out; "
                "write the date of the initial or renewal survey, and her endorsements since",
            )


def _first_of_term(certificate: Certificate, earlier: Sequence[Predecessor]) -> Predecessor | None:
    """The first certificate to rest on the same survey as this one; or None, if this is the first."""
    if not earlier or not continues(certificate, earlier):
        return None
    return _first_of_term(earlier[-1].certificate, earlier[:-1]) or earlier[-1]


def _surveys_taken_as_held(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    """`last_annual_survey` is for another office's certificate. On one issued here it would hide missed surveys."""
    covered = [survey for survey in schedule(certificate, terms).surveys if survey.covered_by]
    if "issue" in (certificate.digests or {}) and not certificate.first_issued and covered[1:]:
        yield Problem(
            "last_annual_survey",
            f"stands for her {covered[0].title.lower()} too, which is not endorsed; remove it, and use "
            "`loadline record endorse` for each survey",
        )


def _not_revalidated(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    strays = schedule(certificate, terms).strays
    for index, endorsement in enumerate(certificate.endorsements):
        if endorsement.revalidation is not None and any(endorsement is stray for stray in strays):
            message = "so this survey, which is outside its window, restores nothing; write the document's reference"
            yield Problem(f"endorsements[{index}].revalidation", f"{endorsement.revalidation.doubt}, {message}")


def _undated_renewal(certificate: Certificate, earlier: Sequence[Predecessor]) -> Iterator[Problem]:
    if certificate.previous_expiry and not certificate.survey_completed and not earlier:
        yield Problem("survey_completed", "decides the term of a renewal, and is taken as the date of issue; write it")
