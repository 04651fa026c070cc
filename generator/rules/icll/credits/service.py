"""The edition that she is assigned under, timber freeboards, and lines left out for a restricted service."""

import re
from collections.abc import Iterator

from generator.rules.icll.credits import hatches
from generator.rules.icll.credits.claim import Claim
from generator.rules.icll.scope import REVISION
from generator.rules.shared.credits import Credit, Precondition, contrary, declared
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait

_UNRESTRICTED = r"(unrestricted|unlimited|world ?-?wide|all zones( and seasons)?)( (service|trade|trading))?\.?"


def _before_the_revision(claim: Claim) -> Iterator[Finding]:
    vessel = claim.case.vessel
    if claim.case.edition != "1988":
        return
    if vessel.keel_laid and vessel.keel_laid >= REVISION:
        yield Finding(False, vessel.keel_laid.isoformat(), "keel_laid")
    elif not vessel.keel_laid and (vessel.year_built or 0) >= REVISION.year:
        yield declared(None, "keel_laid")


def _timber_ship(claim: Claim) -> Iterator[Finding]:
    yield from contrary(claim.facts.lacks(Trait.LIQUID_CARGO, "carries"))
    yield from contrary(claim.facts.has(Trait.DECK_CARGO, "load_line.deck_cargo"))


def _fitted_for_timber(claim: Claim) -> Iterator[Finding]:
    yield claim.stated("timber", "double_bottom_divided", "bulwark_height", "bulwarks_strengthened")
    yield from claim.unmet("timber")


def _restricted(claim: Claim) -> Iterator[Finding]:
    if restriction := claim.case.entry.restricted_service:
        met = bool(restriction.service) and not re.fullmatch(_UNRESTRICTED, restriction.service.lower())
        yield Finding(met, restriction.service, "load_line.restricted_service.service")


SCOPE = Credit[Claim](
    "Scope",
    (
        Precondition("Reg. 2(7)", "keel laid before 2005, for the unrevised rules", _before_the_revision),
        Precondition("Reg. 14", "holds closed by hatch covers", hatches.closed_top),
    ),
    "These rules give her no freeboard: the figures shown are not to be marked.",
)
TIMBER = Credit[Claim](
    "Timber freeboards",
    (
        Precondition("Reg. 42", "a timber deck cargo", _timber_ship),
        Precondition("Reg. 43; Reg. 44", "double bottom, bulwarks and stowage for timber", _fitted_for_timber),
    ),
    "None are assigned.",
)
RESTRICTED_SERVICE = Credit[Claim](
    "Lines left out",
    (Precondition("Reg. 6(5)", "a service that does not reach them", _restricted),),
    "No line is left out.",
)
