"""Holds each claim to its preconditions. The rest of the calculation sees only what she has earned."""

from collections.abc import Iterable
from dataclasses import replace

from generator.rules.icll.case import Case
from generator.rules.icll.credits import barges, decks, enclosure, hatches, service, ship_types
from generator.rules.icll.credits.claim import Claim, FirstResult, subject_of
from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.shared.arrangement import name_of
from generator.rules.shared.credits import Credit, granted
from generator.sheet import Check, Status
from generator.vessel.hull import DeckRecess
from generator.vessel.superstructure import Superstructure, Trunk

_B_60_PERCENT = 60
# The subjects of the record of conditions on which each type rests.
_REDUCED = ("guard_rails", "passages", "wells", "gutter_bars", "damage")
_DECIDED = {
    "trim_resistivity": ("Trim resistivity", "Reg. 39"),
    "barge_carrier": ("Open cargo spaces", "LL68"),
    "hatch_cover_increase": ("Increase for hatch covers", "Reg. 27"),
    "sailing_addition": ("Addition for a sailing ship", "Reg. 2(3)"),
}
_RESTS_ON = {"A": ("damage",), "B": (), "B-60": _REDUCED, "B-100": (*_REDUCED, "type_a")}


def earned_case(case: Case, known: FirstResult) -> Case:
    """Writes the checks, and takes out of her file whatever fails them."""
    claim, vessel = Claim(case, known), case.vessel
    _earns(claim, service.SCOPE)
    # A self-propelled ship may be unmanned, and claim nothing by it.
    claims = case.entry.unmanned_barge_reduction or case.evidence.as_claimed or not vessel.self_propelled
    barge = vessel.manned is False and claims
    if case.entry.craft == "column_stabilised_unit":
        return replace(case, unmanned_barge=vessel.manned is False)
    barge = barge and _earns(claim, barges.UNMANNED_BARGE)
    entry = _entry(claim, barge)
    superstructures = tuple(_superstructure(replace(claim, index=n)) for n in range(len(vessel.superstructures)))
    vessel = vessel.model_copy(update={"superstructures": superstructures})
    # A recess may rest on an enclosure that has just been withheld.
    claim = replace(claim, case=replace(case, vessel=vessel))
    trunks = tuple(_trunk(replace(claim, index=n)) for n in range(len(vessel.trunks)))
    recesses = tuple(_recess(replace(claim, index=n)) for n in range(len(vessel.deck_recesses)))
    vessel = vessel.model_copy(update={"trunks": trunks, "deck_recesses": recesses})
    return replace(case, vessel=vessel, entry=entry, unmanned_barge=barge)


def unmet_conditions(kind: str, checks: Iterable[Check]) -> tuple[Check, ...]:
    """The failed rows of her record on which this type or her timber freeboards rest."""
    subjects = (*_RESTS_ON[kind], "timber")
    return tuple(check for check in checks if check.status is Status.FAIL and subject_of(check) in subjects)


def _earns(claim: Claim, credit: Credit[Claim], of: str = "") -> bool:
    return claim.case.evidence.earns(claim.case.sheet, credit, claim, of)


def _entry(claim: Claim, barge: bool) -> ConventionLoadLine:
    entry, sheet = claim.case.entry, claim.case.sheet
    earned = _type(claim)
    if entry.unmanned_barge_reduction:
        earned["unmanned_barge_reduction"] = barge and _earns(claim, barges.REDUCTION)
    if not _earns(claim, hatches.COVERS):
        earned["hatch_covers"] = hatches.poorest(claim)
    if earned.get("tanker", entry.tanker) and claim.case.revised and earned.get("type", entry.type) != "A":
        earned["tanker"] = _earns(claim, ship_types.TANKER)
    if entry.timber:
        earned["timber"] = _earns(claim, service.TIMBER)
    if not _earns(claim, service.RESTRICTED_SERVICE):
        earned["restricted_service"] = None
    for key, (name, clause) in _DECIDED.items():
        block = getattr(entry, key)
        if block is None or (key == "barge_carrier" and (block.weathertight_closures or block.reference is None)):
            continue
        refused = not granted(sheet, name, block.reference, f"load_line.{key}", clause)
        # An addition stands without its reference, as that is the safe side.
        if refused and key == "trim_resistivity" and not claim.case.evidence.any_reference:
            earned[key] = None
    return entry.model_copy(update=earned)


def _type(claim: Claim) -> dict[str, object]:
    entry = claim.case.entry
    if entry.type != "B" and not _earns(claim, ship_types.TYPE_A if entry.type == "A" else ship_types.REDUCED):
        return {"type": "B", "reduction": None}
    if entry.type == "A" and not _earns(claim, ship_types.TYPE_A_FREEBOARD):
        return {"type": "B", "tanker": True}
    if entry.type == "B-100" and not _earns(claim, ship_types.B_100):
        return {"type": "B-60", "reduction": entry.reduction and min(entry.reduction, _B_60_PERCENT)}
    return {}


def _superstructure(claim: Claim) -> Superstructure:
    every = claim.case.vessel.superstructures
    each, names = every[claim.index], [name_of(other).capitalize() for other in every]
    name = names[claim.index]
    name += f" {names[: claim.index + 1].count(name)}" if names.count(name) > 1 else ""
    if each.enclosed and not _earns(claim, enclosure.ENCLOSED, name):
        return each.model_copy(update={"enclosed": False})
    if each.kind == "raised_quarterdeck" and each.intact_front and not _earns(claim, enclosure.INTACT_FRONT, name):
        return each.model_copy(update={"intact_front": False})
    return each


def _trunk(claim: Claim) -> Trunk:
    trunks = claim.case.vessel.trunks
    trunk, name = trunks[claim.index], f"Trunk {claim.index + 1}" if trunks[1:] else "Trunk"
    if trunk.efficient and not _earns(claim, decks.TRUNK, name):
        return trunk.model_copy(update={"efficient": False})
    if not trunk.efficient or trunk.continuous_hatchway or _earns(claim, decks.TRUNK_HEIGHT, name):
        return trunk
    coamings = [trunk.hatch_coaming, *(hatch.coaming for hatch, _ in decks.hatchways_on_trunk(claim))]
    lowest = min((coaming for coaming in coamings if coaming is not None), default=None)
    return trunk.model_copy(update={"small_hatches_only": False, "hatch_position": "1", "hatch_coaming": lowest})


def _recess(claim: Claim) -> DeckRecess:
    recess = claim.case.vessel.deck_recesses[claim.index]
    if recess.under_weathertight_deck and not _earns(claim, decks.SHELTERED_RECESS, f"Recess {claim.index + 1}"):
        return recess.model_copy(update={"under_weathertight_deck": False})
    return recess
