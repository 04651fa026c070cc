"""What a barge is excused, and her 25 % (Reg. 27(14))."""

from collections.abc import Iterator

from generator.rules.icll.credits import hatches, words
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.shared.credits import Credit, Finding, Precondition, declared
from generator.rules.shared.trade import described_as

_IS_BARGE = {
    "pushing_mode_barge": True,
    "dual_mode_barge": True,
    "pushing_mode_tug": False,
    "dual_mode_tug": False,
    "sailing_ship": False,
    "dynamically_supported": False,
}


def clause(claim: Claim) -> str:
    return claim.case.cite("Reg. 27(11)", protocol="Reg. 27(14)")


def unpropelled(claim: Claim) -> Iterator[Finding]:
    entry, propelled = claim.case.entry, claim.case.vessel.self_propelled
    says = {None: "", True: "self-propelled", False: "none"}[propelled]
    yield Finding(None if propelled is None else not propelled, says, "self_propelled")
    if entry.craft in _IS_BARGE:
        yield Finding(_IS_BARGE[entry.craft], entry.craft.replace("_", " "), "load_line.craft")
    yield from described_as(claim.case.vessel, words.PROPELLED)
    yield from described_as(claim.case.vessel, words.BARGE, met=True)
    if entry.unmanned_barge_reduction:
        yield claim.key("unmanned_barge_reduction")


def no_deck_cargo(claim: Claim) -> Iterator[Finding]:
    entry, damage = claim.case.entry, claim.conditions.damage
    stated = {"load_line.deck_cargo": entry.deck_cargo, "load_line.timber": entry.timber or None}
    if damage and damage.deck_cargo:
        stated[f"{CONDITIONS}.damage.deck_cargo.carried"] = damage.deck_cargo.carried
    for field, carried in stated.items():
        yield (
            declared(None, field) if carried is None else Finding(not carried, "carried" if carried else "none", field)
        )
    yield from described_as(claim.case.vessel, words.DECK_CARGO)


def _unmanned(claim: Claim) -> Iterator[Finding]:
    yield Finding(True, "unmanned", "manned")
    yield from described_as(claim.case.vessel, words.CREWED)
    if claim.case.entry.subdivision_lines:
        yield Finding(False, "a passenger ship's subdivision lines", "load_line.subdivision_lines")


def _small_openings(claim: Claim) -> Iterator[Finding]:
    yield claim.key("unmanned_barge_reduction")
    listed = hatches.listed(claim)
    on_deck = [(hatch, field) for hatch, field in listed if not hatches.above_freeboard_deck(claim.case, hatch)]
    yield from hatches.small_openings(claim, on_deck)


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
