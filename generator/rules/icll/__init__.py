"""The International Convention on Load Lines, in its three editions."""

from functools import partial

from generator.rules.icll.calculation import calculate
from generator.rules.icll.case import Edition
from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.icll.on_record import ConventionForm
from generator.rules.shared.registry import RuleSet

_CONVENTION = "International Convention on Load Lines, 1966"


def _edition(edition: Edition, title: str, certificate: str) -> RuleSet:
    assign = partial(calculate, edition)
    return RuleSet(
        f"icll-{edition}", title, f"Convention {edition}", certificate, ConventionLoadLine, assign, ConventionForm()
    )


RULE_SETS = (
    _edition("1966", _CONVENTION, "International Load Line Certificate (1966)"),
    _edition("1988", f"{_CONVENTION}, with the Protocol of 1988", "International Load Line Certificate"),
    _edition(
        "2005", f"{_CONVENTION}, with the Protocol of 1988 as revised for 2005", "International Load Line Certificate"
    ),
)
