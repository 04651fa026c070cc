"""Annual endorsements and extensions that the rules do not allow."""

from collections.abc import Iterator
from datetime import date

from generator.faults import Problem
from generator.register.validity.dates import add_months, date_text
from generator.register.validity.expiry import lawful_expiry
from generator.register.validity.surveys import Schedule, schedule
from generator.register.validity.terms import WINDOW_MONTHS, Allowance, Terms, term_end
from generator.vessel.certificate import Certificate, Endorsement, Extension


def endorsement_problems(certificate: Certificate, terms: Terms, issued: date, expires: date) -> Iterator[Problem]:
    plan = schedule(certificate, terms)
    last_day = max([expires, *(each.until for each in certificate.extensions)])
    # A certificate reissued in mid-term carries over the endorsements made since its survey.
    start = (terms.anniversary_of == "expiry" and certificate.survey_completed) or issued
    if (last := certificate.last_annual_survey) and not start <= last <= last_day:
        span = f"{date_text(start)} to {date_text(last_day)}"
        yield Problem("last_annual_survey", f"is outside the certificate's life, {span}; correct it, or leave it out")
    for index, endorsement in enumerate(certificate.endorsements):
        field, advanced = f"endorsements[{index}]", endorsement.new_anniversary
        latest = add_months(endorsement.date, WINDOW_MONTHS)
        if not start < endorsement.date <= last_day:
            span = f"{date_text(start)} to {date_text(last_day)}"
            yield Problem(f"{field}.date", f"is outside the certificate's life, {span}; correct it")
        elif endorsement.additional and (advanced or endorsement.revalidation):
            yield Problem(f"{field}.additional", "stands for no annual survey; endorse that one by itself")
        elif advanced and not terms.harmonised:
            yield Problem(f"{field}.new_anniversary", "counts only under the 1988 Protocol and in Norway; remove it")
        elif advanced and terms.from_survey and not endorsement.date <= advanced <= latest:
            yield Problem(
                f"{field}.new_anniversary",
                f"must be within three months after the survey ({terms.from_survey.early_annual}); write a date from "
                f"{date_text(endorsement.date)} to {date_text(latest)}",
            )
        elif any(endorsement is stray for stray in plan.strays):
            key, message = _why_stray(endorsement, plan, terms)
            yield Problem(f"{field}.{key}", message)


def _why_stray(endorsement: Endorsement, plan: Schedule, terms: Terms) -> tuple[str, str]:
    day = endorsement.date
    if endorsement.new_anniversary and terms.from_survey:
        clause = terms.from_survey.early_annual
        return "new_anniversary", f"applies only to a survey held before its window opens ({clause}); remove it"
    if not plan.surveys:
        return "date", "no annual survey falls within so short a certificate; remove it, or say why it was `additional`"
    nearest = min(plan.surveys, key=lambda survey: abs(survey.anniversary - day))
    window = f"the {nearest.title.lower()}'s window, {date_text(nearest.opens)} to {date_text(nearest.closes)}"
    if nearest.opens <= day <= nearest.closes:
        return "date", f"is a second endorsement in {window}; keep one, or say why it was `additional`"
    advice = "correct it, or say why it was `additional`"
    if any(survey.closes < day and survey.endorsement is None for survey in plan.surveys):
        advice += ", or give the `revalidation` that restored the certificate after a late survey"
    if terms.harmonised and day < plan.surveys[-1].opens:
        advice += ", or give the `new_anniversary` endorsed for an early survey"
    return "date", f"is outside {window} ({terms.annual_clause}); {advice}"


def extension_problems(certificate: Certificate, terms: Terms, issued: date, expires: date) -> Iterator[Problem]:
    earlier: list[Extension] = []
    for index, extension in sorted(enumerate(certificate.extensions), key=lambda each: (each[1].date, each[1].until)):
        field, allowance = f"extensions[{index}]", terms.allowance(extension)
        if allowance is None:
            yield Problem(f"{field}.reason", grounds_advice(terms))
            continue
        if not issued <= extension.date <= expires:
            span = f"{date_text(issued)} to {date_text(expires)}"
            yield Problem(f"{field}.date", f"is outside the certificate's life, {span}; correct it")
        if bar := _barred(extension, earlier, terms, allowance):
            yield Problem(field, bar)
        elif extension.until <= expires:
            yield Problem(f"{field}.until", f"extends nothing; write a date after {date_text(expires)}")
        elif (limit := _limit(certificate, extension, terms, allowance)) and extension.until > limit:
            yield Problem(
                f"{field}.until", f"is beyond what {allowance.clause} allows; write {date_text(limit)} or earlier"
            )
        expires = max(expires, extension.until)
        earlier.append(extension)


def early_extensions(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    """Every ground but the full term is something that happens as the certificate runs out."""
    expiry = term_end(certificate)
    for index, extension in enumerate(certificate.extensions):
        allowance = terms.allowance(extension)
        if expiry and allowance and (earliest := allowance.earliest(expiry)) and extension.date < earliest:
            yield Problem(
                f"extensions[{index}].date",
                f"is long before the expiry on {date_text(expiry)}, and {allowance.clause} is for a certificate that "
                f"is running out; check it, as a date from {date_text(earliest)} is expected",
            )


def groundless_extensions(certificate: Certificate, terms: Terms) -> Iterator[Problem]:
    """An extension that names no ground, and is longer than any ground allows."""
    expiry = term_end(certificate)
    if expiry is None or not terms.harmonised:
        return
    longest = max(terms.grounds.values(), key=lambda allowance: allowance.months)
    for index, extension in enumerate(certificate.extensions):
        if extension.reason is None and (limit := longest.limit(expiry)) and extension.until > limit:
            yield Problem(
                f"extensions[{index}].until",
                f"is beyond the longest extension, that of {longest.clause}; write {date_text(limit)} or earlier",
            )


def grounds_advice(terms: Terms) -> str:
    """What to say of an extension whose ground is missing, or is not one of these rules."""
    if not terms.harmonised:
        return "is a ground under the 1988 Protocol only; remove it"
    choices = ", ".join(f"`{reason}` for {allowance.clause}" for reason, allowance in terms.grounds.items())
    return f"sets how long the extension may be; write {choices}"


def _barred(extension: Extension, earlier: list[Extension], terms: Terms, allowance: Allowance) -> str:
    if earlier and extension.reason in ("full_term", "short_voyages"):
        return f"{allowance.clause} is for a certificate that has not been extended; remove one of the extensions"
    if extension.reason == "voyage_to_survey" and any(each.reason == "awaiting_certificate" for each in earlier):
        return (
            f"{allowance.clause} is for reaching a renewal survey, and hers is complete; remove one of the extensions"
        )
    # The Convention's forms have one endorsement for each ground.
    if allowance.months and any(terms.allowance(each) is allowance for each in earlier):
        return f"is a second extension under {allowance.clause}; keep the one that stands"
    return ""


def _limit(certificate: Certificate, extension: Extension, terms: Terms, allowance: Allowance) -> date | None:
    if extension.reason == "full_term":
        latest = lawful_expiry(certificate, terms)
        return latest.day if latest else None
    expiry = term_end(certificate)
    return allowance.limit(expiry) if expiry else None
