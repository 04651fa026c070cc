"""What a barge is excused, and her 25 % (Reg. 27(14))."""

from collections.abc import Iterator

from generator.rules.icll.credits import hatches
from generator.rules.icll.credits.claim import Claim
from generator.rules.shared.credits import Credit, Precondition, contrary
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait


def clause(claim: Claim) -> str:
    return claim.case.cite("Reg. 27(11)", protocol="Reg. 27(14)")


def unpropelled(claim: Claim) -> list[Finding]:
    return claim.facts.lacks(Trait.SELF_PROPELLED, "self_propelled")


def _unmanned(claim: Claim) -> Iterator[Finding]:
    yield from claim.facts.lacks(Trait.MANNED, "manned")
    yield from contrary(claim.facts.lacks(Trait.PASSENGERS, "carries"))


def _small_openings(claim: Claim) -> Iterator[Finding]:
    listed = hatches.listed(claim)
    on_deck = [(hatch, field) for hatch, field in listed if not hatches.above_freeboard_deck(claim.case, hatch)]
    yield from hatches.small_openings(claim, (hatches.as_access_opening(*each) for each in on_deck))


UNMANNED_BARGE = Credit[Claim](
    "Unmanned barge",
    (Precondition(clause, "no means of propulsion", unpropelled), Precondition(clause, "nobody on board", _unmanned)),
    "She needs a ship's bow height, reserve buoyancy and protection of the crew, and has no 25 % reduction.",
)
REDUCTION = Credit[Claim](
    "Reduction of 25 %",
    (Precondition(clause, hatches.SMALL_OPENINGS, _small_openings),),
    "She is calculated without it.",
)
