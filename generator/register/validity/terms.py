"""What each rule set says of a certificate's term, surveys and extensions."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Literal

from generator.register.validity.dates import add_months
from generator.vessel.certificate import Certificate, Exemption, Extension, ExtensionReason

TERM_MONTHS = 60
# Either side of an anniversary, before an expiry, and after an early survey.
WINDOW_MONTHS = 3


@dataclass(frozen=True)
class Allowance:
    """How far an extension may run beyond the expiry. With neither figure, no limit is known."""

    clause: str = ""
    months: int = 0
    days: int = 0

    def limit(self, expiry: date) -> date | None:
        return add_months(expiry, self.months) + timedelta(self.days) if self.months or self.days else None

    def earliest(self, expiry: date) -> date | None:
        """When its ground can first be foreseen: with the renewal window, or its own length ahead if that is longer."""
        if self.limit(expiry) is None:
            return None
        return min(add_months(expiry, -max(self.months, WINDOW_MONTHS)), expiry - timedelta(self.days))


@dataclass(frozen=True)
class Terms:
    """A clause left empty means that the rules at hand give no such period, and none is applied."""

    term_clause: str = ""
    annual_clause: str = ""
    anniversary_of: Literal["issue", "expiry"] = "expiry"
    # The 1988 Protocol's system: the term runs from the survey, and an anniversary may be advanced.
    harmonised: bool = False
    exemptions: bool = False
    # Rules with one kind of extension keep it under None.
    extensions: Mapping[ExtensionReason | None, Allowance] = field(default_factory=lambda: {None: Allowance()})

    def allowance(self, extension: Extension) -> Allowance | None:
        return self.extensions.get(extension.reason)


_RENEWAL_1966 = Allowance("Art. 19(2)", months=5)
_PROTOCOL = Terms(
    "Art. 19(1)",
    "Art. 14(1)(c)",
    harmonised=True,
    exemptions=True,
    extensions={
        "full_term": Allowance("Art. 19(3)"),
        "awaiting_certificate": Allowance("Art. 19(4)", months=5),
        "voyage_to_survey": Allowance("Art. 19(5)", months=3),
        "short_voyages": Allowance("Art. 19(6)", months=1),
    },
)
_TERMS = {
    "icll-1966": Terms(
        "Art. 19(1)",
        "Art. 14(1)(c)",
        "issue",
        exemptions=True,
        extensions={None: _RENEWAL_1966, "awaiting_certificate": _RENEWAL_1966},
    ),
    "icll-1988": _PROTOCOL,
    "icll-2005": _PROTOCOL,
    "great-lakes": Terms(
        "46 CFR 42.07-45", "46 CFR 42.09-15", "issue", extensions={None: Allowance("46 CFR 42.07-45", days=365)}
    ),
    "norway-passenger": Terms("FOR-1893 §§ 20 and 21", "FOR-1893 §§ 20 and 21"),
}


def terms_of(rules: str) -> Terms:
    return _TERMS.get(rules, Terms())


def is_single_voyage(certificate: Certificate) -> bool:
    return isinstance(certificate, Exemption) and certificate.grounds == "single_voyage"


def term_end(certificate: Certificate) -> date | None:
    """The expiry from which anniversaries and periods of grace run. Only an extension to the full term moves it."""
    full_term = (each.until for each in certificate.extensions if each.reason == "full_term")
    return max(full_term, default=certificate.expires)


def latest_expiry(certificate: Certificate, terms: Terms) -> tuple[date, str] | None:
    """The last day to which the certificate may be issued, and what the five years run from."""
    survey, previous = certificate.survey_completed or certificate.issued, certificate.previous_expiry
    if not terms.term_clause or survey is None:
        return None
    if not terms.harmonised or not (certificate.survey_completed or previous):
        start, basis = certificate.issued, f"the date of issue ({terms.term_clause})"
    elif previous is None:
        start, basis = survey, "the completion of the survey (Art. 19(1); LL67)"
    elif survey < add_months(previous, -WINDOW_MONTHS):
        start, basis = survey, "a renewal survey held over three months early (Art. 19(2)(c))"
    elif certificate.special_circumstances and survey > previous:
        start, basis = survey, "the renewal survey (Art. 19(7))"
    else:
        start, basis = previous, "the previous expiry (Art. 19(2))"
    return None if start is None else (add_months(start, TERM_MONTHS), basis)
