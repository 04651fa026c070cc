"""The edition that she is assigned under, timber freeboards, and lines left out for a restricted service."""

import re
from collections.abc import Iterator

from generator.rules.icll.credits import barges, words
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.icll.scope import REVISION
from generator.rules.shared.credits import Credit, Finding, Precondition, declared
from generator.rules.shared.trade import described_as

_UNRESTRICTED = r"(unrestricted|unlimited|world ?-?wide|none|all zones( and seasons)?)( (service|trade|trading))?\.?"


def _before_the_revision(claim: Claim) -> Iterator[Finding]:
    vessel = claim.case.vessel
    if claim.case.edition != "1988":
        return
    if vessel.keel_laid and vessel.keel_laid >= REVISION:
        yield Finding(False, vessel.keel_laid.isoformat(), "keel_laid")
    elif not vessel.keel_laid and (vessel.year_built or 0) >= REVISION.year:
        yield declared(None, "keel_laid")


def _open_top(claim: Claim) -> Iterator[Finding]:
    return described_as(claim.case.vessel, words.OPEN_TOP)


def _timber_ship(claim: Claim) -> Iterator[Finding]:
    yield claim.key("timber")
    yield from described_as(claim.case.vessel, words.TANKER)
    yield from (Finding(False, "none", each.field) for each in barges.no_deck_cargo(claim) if each.met)
    for key in ("tanker", "bulk_liquids_only"):
        if getattr(claim.case.entry, key):
            yield Finding(False, "a tanker", f"load_line.{key}")


def _fitted_for_timber(claim: Claim) -> Iterator[Finding]:
    timber = claim.conditions.timber
    for key in ("double_bottom_divided", "bulwark_height", "bulwarks_strengthened"):
        if getattr(timber, key, None) is None:
            yield declared(None, f"{CONDITIONS}.timber.{key}")
            break
    else:
        yield Finding(True, "as recorded", f"{CONDITIONS}.timber")
    yield from claim.unmet("timber")


def _restricted(claim: Claim) -> Iterator[Finding]:
    if restriction := claim.case.entry.restricted_service:
        met = not re.fullmatch(_UNRESTRICTED, restriction.service.lower())
        yield Finding(met, restriction.service, "load_line.restricted_service.service")


SCOPE = Credit[Claim](
    "Scope",
    (
        Precondition("Reg. 2(7)", "keel laid before 2005, for the unrevised rules", _before_the_revision),
        Precondition("Reg. 14", "holds closed by hatch covers", _open_top),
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
