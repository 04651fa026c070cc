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
    # A condition of this ground that the register cannot check.
    only_for: str = ""

    def limit(self, expiry: date) -> date | None:
        return add_months(expiry, self.months) + timedelta(self.days) if self.months or self.days else None

    def earliest(self, expiry: date) -> date | None:
        """When its ground can first be foreseen: with the renewal window, or its own length ahead if that is longer."""
        if self.limit(expiry) is None:
            return None
        return min(add_months(expiry, -max(self.months, WINDOW_MONTHS)), expiry - timedelta(self.days))


@dataclass(frozen=True)
class SurveyClauses:
    """Where rules that run a term from the survey say so, for each case."""

    initial: str
    renewal: str
    early_renewal: str
    special_circumstances: str
    early_annual: str


@dataclass(frozen=True)
class Terms:
    """A clause left empty means that the rules at hand give no such period, and none is applied."""

    term_clause: str = ""
    annual_clause: str = ""
    anniversary_of: Literal["issue", "expiry"] = "expiry"
    from_survey: SurveyClauses | None = None
    exemptions: bool = False
    transfer_clause: str = ""
    # Rules with one kind of extension keep it under None.
    extensions: Mapping[ExtensionReason | None, Allowance] = field(default_factory=lambda: {None: Allowance()})
    # An earlier release ran these rules' term from the issue, so a file within that limit must still open.
    once_from_issue: bool = False

    @property
    def harmonised(self) -> bool:
        """The 1988 Protocol's system: the term runs from the survey, and an anniversary may be advanced."""
        return self.from_survey is not None

    @property
    def grounds(self) -> dict[ExtensionReason, Allowance]:
        return {reason: allowance for reason, allowance in self.extensions.items() if reason}

    def allowance(self, extension: Extension) -> Allowance | None:
        return self.extensions.get(extension.reason)


_RENEWAL_1966 = Allowance("Art. 19(2)", months=5)
_PROTOCOL = Terms(
    "Art. 19(1)",
    "Art. 14(1)(c)",
    from_survey=SurveyClauses("Art. 19(1); LL67", "Art. 19(2)", "Art. 19(2)(c)", "Art. 19(7)", "Art. 19(8)"),
    exemptions=True,
    transfer_clause="Art. 19(11)",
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
        transfer_clause="Art. 19(5)",
        extensions={None: _RENEWAL_1966, "awaiting_certificate": _RENEWAL_1966},
    ),
    "icll-1988": _PROTOCOL,
    "icll-2005": _PROTOCOL,
    "great-lakes": Terms(
        "46 CFR 42.07-45",
        "46 CFR 42.09-15",
        "issue",
        transfer_clause="46 CFR 42.07-45(c)",
        extensions={None: Allowance("46 CFR 42.07-45", days=365)},
    ),
    "norway-passenger": Terms(
        "FOR-1893 §§ 20 and 21",
        "FOR-1893 §§ 20 and 21",
        from_survey=SurveyClauses(*(f"FOR-1893 § 35({paragraph})" for paragraph in (1, 2, 2, 3, 4))),
        transfer_clause="FOR-1893 § 39(1)",
        extensions={
            # Files of an earlier release give no ground.
            None: Allowance(),
            "awaiting_certificate": Allowance("FOR-1893 § 37(1)", months=5),
            "voyage_to_survey": Allowance("FOR-1893 § 37(2)", months=3, only_for="a ship in foreign trade"),
            "short_voyages": Allowance("FOR-1893 § 37(5)", months=1, only_for="voyages of at most 1000 miles each way"),
        },
        once_from_issue=True,
    ),
}


def terms_of(rules: str) -> Terms:
    return _TERMS.get(rules, Terms())


def is_single_voyage(certificate: Certificate) -> bool:
    return isinstance(certificate, Exemption) and certificate.grounds == "single_voyage"


def term_end(certificate: Certificate) -> date | None:
    """The expiry from which anniversaries and periods of grace run. Only an extension to the full term moves it."""
    full_term = (each.until for each in certificate.extensions if each.reason == "full_term")
    return max(full_term, default=certificate.expires)
