"""The keys of a certificate that is being issued: those asked for, those it takes over, and its lawful expiry."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import takewhile
from typing import Any

from generator.faults import Problem, Refusal, SetupError, refuse, refuse_any
from generator.register.request import Request
from generator.register.validity.dates import add_months, date_text
from generator.register.validity.expiry import (
    Limit,
    Predecessor,
    continues,
    lawful_expiry,
    limit_of_last,
    predecessors,
    previous_expiry,
)
from generator.register.validity.status import ending_by_act
from generator.register.validity.surveys import schedule
from generator.register.validity.terms import WINDOW_MONTHS, Terms, is_single_voyage
from generator.vessel.certificate import Certificate, Exemption, OutstandingItem, Voyage
from generator.vessel.load_line import LoadLine
from generator.vessel.references import Statement

_OF_THE_TERM = ("survey_completed", "previous_expiry", "special_circumstances")
_OF_THE_SURVEYS = ("anniversary", "endorsements", "last_annual_survey", "extensions")
_OF_AN_EXEMPTION = ("grounds", "provisions", "voyage", "conditions")


@dataclass(frozen=True)
class NewCertificate:
    """`keys` are to be written. `remarks` tell the user what was worked out or assumed."""

    keys: Certificate
    remarks: tuple[str, ...] = ()


def new_certificate(
    entry: LoadLine, request: Request, terms: Terms, issuer: str | None, *, transferred: bool
) -> NewCertificate:
    """Raises Refusal if the rules do not allow it, and SetupError if it needs an option that is not given.

    `issuer` stands unless the request names another. `transferred`: she has changed flag since the last certificate.
    """
    old: Certificate | None = getattr(entry, request.key)
    earlier = predecessors(entry, exemption=request.exemption, with_present=request.mode != "first")
    new = _asked(request, issuer)
    try:
        if request.mode == "first":
            return _with_expiry(_with_typed(new, old), request, terms, earlier)
        # A draft may stand between this certificate and the last that was issued.
        last = old if old and (old.acts or old.expires) else None
        if last is None and earlier:
            last = earlier[-1].certificate
        new = _with_conditions(new, last or old, request, transferred)
        return _successor(new, last, request, terms, [] if is_single_voyage(new) else earlier, transferred)
    except Refusal as refusal:
        place = f"load_line.{request.key}"
        located = (Problem(f"{place}.{each.field}".rstrip("."), each.message) for each in refusal.problems)
        raise Refusal(*located) from None


def _successor(
    new: Certificate,
    last: Certificate | None,
    request: Request,
    terms: Terms,
    earlier: Sequence[Predecessor],
    transferred: bool,
) -> NewCertificate:
    same_term = _goes_on(new, request, earlier)
    refuse_any(_bars(new, last, request, same_term, transferred))
    if same_term and last:
        dated = _with_expiry(_in_same_term(new, last, request, terms, earlier), request, terms, earlier)
        remark = "no renewal survey is given, so it goes on with the term and the surveys of the last certificate"
        remarks = dated.remarks if request.mode == "reissue" else (remark, *dated.remarks)
        return NewCertificate(_with_surveys(dated.keys, last, request, terms, earlier), remarks)
    if earlier:
        ending = ending_by_act(earlier[-1].certificate)
        new = _in_new_term(new, terms, earlier, ended=transferred or bool(ending and ending.final))
    dated = _with_expiry(new, request, terms, earlier)
    return NewCertificate(dated.keys, (*_survey_remarks(new, earlier), *dated.remarks))


def _survey_remarks(new: Certificate, earlier: Sequence[Predecessor]) -> Iterator[str]:
    """What is taken for granted of the survey that starts a new term."""
    survey = new.survey_completed
    if new.issued and survey is None and not is_single_voyage(new):
        yield "no --survey-completed is given, so the renewal survey is taken as completed on the day of issue"
    limit = limit_of_last(earlier) if earlier else None
    if survey and limit and survey < add_months(limit.day, -WINDOW_MONTHS):
        yield (
            f"the survey of {date_text(survey)} is taken as a full renewal survey, and starts a new term; an annual or "
            "additional survey is not one, and is never given as --survey-completed"
        )


def _with_expiry(new: Certificate, request: Request, terms: Terms, earlier: Sequence[Predecessor]) -> NewCertificate:
    """Holds its expiry to the lawful one; or gives it that, if it has none and is for a full term."""
    limit, remarks = lawful_expiry(new, terms, earlier, request.last_day), []
    if request.last_day and new.issued and request.last_day.day <= new.issued:
        raise refuse("issued", f"is too late: she may not have more than {request.last_day.basis}")
    # A first issue that lacks more than its expiry is a draft, to be completed in her file.
    wanted = new.expires is None and new.issued and (request.mode != "first" or (new.number and new.place))
    if wanted and limit and not new.provisional and not is_single_voyage(new):
        new = _with(new, expires=limit.day)
        remarks.append(f"its expiry is the latest allowed: {limit.basis}")
    elif wanted and (request.mode != "first" or request.certificate.get("kind")):
        raise SetupError("the rules set no term for such a certificate; add --expires")
    refuse_any(_beyond(new, request, limit, terms))
    return NewCertificate(new, tuple(remarks))


def _with(certificate: Certificate, **keys: Any) -> Certificate:
    """With these keys too, in the model's order. An empty value removes a key."""
    merged = {key: value for key, value in certificate if key in certificate.model_fields_set} | keys
    return type(certificate).model_construct(**{key: value for key, value in merged.items() if value not in (None, ())})


def _asked(request: Request, issuer: str | None) -> Certificate:
    keys: dict[str, Any] = {
        key: tuple(value) if isinstance(value, list) else value for key, value in request.certificate.items()
    }
    keys["outstanding"] = tuple(OutstandingItem.model_construct(**item) for item in keys.get("outstanding", ()))
    if "special_circumstances" in keys:
        keys["special_circumstances"] = Statement(keys["special_circumstances"])
    if "voyage" in keys:
        keys |= {"voyage": Voyage.model_construct(**keys["voyage"]), "grounds": "single_voyage"}
    empty = Exemption.model_construct(grounds="novel_features") if request.exemption else Certificate.model_construct()
    return _with(empty, **{"authority": issuer, **keys})


def _with_typed(new: Certificate, typed: Certificate | None) -> Certificate:
    """A first issue completes what her file holds."""
    if typed is None:
        return new
    return _with(new, **{key: value for key, value in typed if value not in (None, ())})


def _with_conditions(new: Certificate, old: Certificate | None, request: Request, transferred: bool) -> Certificate:
    """Whatever binds her goes on to the next certificate, until it is replaced or cleared."""
    if old is None:
        return new
    kept = ["restrictions"]
    if not transferred and not request.government:
        kept.append("requested_by")
    if request.exemption and "voyage" not in request.certificate:
        kept += _OF_AN_EXEMPTION
    same_expiry = new.expires == old.expires or not (new.expires or new.survey_completed)
    if request.mode == "reissue" or (request.mode == "reassign" and same_expiry):
        kept.append("kind")
    given_again = {item.item for item in new.outstanding}
    items = [item for item in old.outstanding if not old.cleared_on(item) and item.item not in given_again]
    keys = {key: getattr(old, key) for key in kept if key not in request.certificate}
    return _with(new, **keys, outstanding=(*items, *new.outstanding))


def _goes_on(new: Certificate, request: Request, earlier: Sequence[Predecessor]) -> bool:
    """Whether it has the term of the last certificate. Only a renewal survey starts another."""
    if request.mode == "reissue":
        return True
    if not earlier:
        return False
    return continues(new, earlier) or (request.mode == "reassign" and new.survey_completed is None)


def _bars(
    new: Certificate, last: Certificate | None, request: Request, same_term: bool, transferred: bool
) -> Iterator[Problem]:
    if last is None:
        return
    survey = new.survey_completed
    if ending := ending_by_act(last):
        since = ending.day or date.min
        if same_term or survey is None or survey < since:
            way = "give" if ending.final or transferred else "reinstate it first, or give"
            remedy = f"{way} `--renew` or `--reassign` the --survey-completed of a survey held since"
            yield Problem("", f"is {ending.status} from {date_text(since)}, and a new paper cannot undo that; {remedy}")
    # By then an annual survey would have been missed.
    if not same_term and survey and new.issued and new.issued > add_months(survey, 12 + WINDOW_MONTHS):
        yield Problem("survey_completed", "is over 15 months before the issue of a new term; check its year")
    if not same_term and any(each.additional and each.date == survey for each in last.endorsements):
        message = "is the day of an additional survey, which starts no new term; leave it out"
        yield Problem("survey_completed", message)
    if request.mode == "reissue" and survey and last.term_issued and survey > last.term_issued:
        yield Problem("survey_completed", "is that of a new survey, and a reissue keeps the term; use `--renew`")
    if same_term and new.issued is None:
        yield Problem("issued", "is needed, since it goes on with the term of the last certificate; add --issued")
    if same_term and request.mode != "renew" and last.last_day and request.day > last.last_day:
        remedy = "renew it, with the --survey-completed of the renewal survey"
        yield Problem("expires", f"its last day was {date_text(last.last_day)}, so its term cannot go on; {remedy}")
    if same_term and request.mode == "renew" and not (survey or last.survey_completed or last.provisional):
        yield Problem("survey_completed", "is not on record, and the five years depend on it; add --survey-completed")


def _in_same_term(
    new: Certificate, last: Certificate, request: Request, terms: Terms, earlier: Sequence[Predecessor]
) -> Certificate:
    kept = _OF_THE_TERM if terms.harmonised else ("survey_completed",)
    keys = {key: getattr(last, key) for key in kept if getattr(new, key) is None}
    new = _with(new, **keys, first_issued=last.term_issued)
    if request.mode == "reissue" and new.expires and last.expires and new.expires > last.expires:
        message = f"is {date_text(last.expires)}, and a reissue keeps the term; drop --expires, or use `--renew`"
        raise refuse("expires", message)
    if request.mode != "renew":
        return _with(new, expires=new.expires or last.expires)
    limit = lawful_expiry(new, terms, earlier)
    if limit and new.expires is None and earlier[-1].expiry >= limit.day:
        raise refuse(
            "survey_completed",
            f"no later survey is given, and this one allows no more than {date_text(limit.day)}; add the "
            "--survey-completed of the renewal survey, or use `--reissue REASON`",
        )
    return new


def _in_new_term(new: Certificate, terms: Terms, earlier: Sequence[Predecessor], *, ended: bool) -> Certificate:
    """A certificate that has ended gives the next one none of its remaining months."""
    previous, survey = previous_expiry(earlier), new.survey_completed or new.issued
    if not terms.harmonised or survey is None or (ended and survey <= previous):
        return new
    return _with(new, previous_expiry=previous)


def _beyond(new: Certificate, request: Request, limit: Limit | None, terms: Terms) -> Iterator[Problem]:
    if limit is None or new.expires is None:
        return
    if not new.first_issued and new.issued and new.previous_expiry and limit.day <= new.issued:
        yield Problem("expires", f"{limit.basis} are over; give the --special-circumstances of so late a renewal")
    elif new.expires > limit.day:
        advice = f"{date_text(new.expires)} is more than {limit.basis}; give `--expires {limit.day}` or earlier"
        if new.first_issued and request.mode != "reissue":
            advice += ", or the --survey-completed of a renewal survey"
        elif request.mode == "first" and terms.harmonised and not new.previous_expiry:
            advice += ", or write `previous_expiry` in her file if this is a renewal"
        yield Problem("expires", advice)


def _with_surveys(
    new: Certificate, last: Certificate, request: Request, terms: Terms, earlier: Sequence[Predecessor]
) -> Certificate:
    """Takes over what was endorsed. Once a window has opened, another expiry does not move her anniversary."""
    last_terms = earlier[-1].terms if earlier else terms
    if new.expires == last.expires and last_terms == terms:
        return _with(new, **{key: getattr(last, key) for key in _OF_THE_SURVEYS})
    if new.expires and new.expires < request.day:
        raise refuse("expires", f"is before the issue on {date_text(request.day)}; correct it")
    surveys = schedule(last, last_terms).surveys
    carried = _with(new, endorsements=last.endorsements, last_annual_survey=last.last_annual_survey)
    if surveys and (surveys[0].opens <= request.day or not surveys[0].outstanding):
        usual = schedule(carried, terms).surveys
        if not usual or usual[0].anniversary != surveys[0].anniversary:
            carried = _with(carried, anniversary=surveys[0].anniversary)
    if not schedule(carried, terms).strays:
        return carried
    # An endorsement whose window lies beyond the new expiry has no place on this certificate.
    held = takewhile(lambda survey: not survey.outstanding, surveys)
    days = [survey.endorsement.date if survey.endorsement else survey.covered_by for survey in held]
    return _with(carried, endorsements=(), last_annual_survey=days[-1] if days else None)
