"""Types A, B-60 and B-100 (Reg. 27), and the tanker's exemption from reserve buoyancy (Reg. 39(5))."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from generator.rules.icll.credits import barges, hatches, words
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Finding, Precondition, declared
from generator.rules.shared.trade import described_as

_FLOODING_OVER_M = 150
_AS_TYPE_B = "She is calculated as type B."


def _cited(original: str, protocol: str) -> Callable[[Claim], str]:
    return lambda claim: claim.case.cite(original, protocol=protocol)


def _dry_cargo(claim: Claim) -> Iterator[Finding]:
    yield from described_as(claim.case.vessel, words.DRY_CARGO)
    if (kind := claim.conditions.ship_kind) in ("bulk_carrier", "container_ship"):
        yield Finding(False, kind.replace("_", " "), f"{CONDITIONS}.ship_kind")
    for key, says in (("timber", "timber"), ("barge_carrier", "barges"), ("subdivision_lines", "passengers")):
        if getattr(claim.case.entry, key):
            yield Finding(False, f"carries {says}", f"load_line.{key}")


def _liquids_only(claim: Claim) -> Iterator[Finding]:
    entry = claim.case.entry
    yield claim.key("bulk_liquids_only")
    yield from described_as(claim.case.vessel, words.TANKER, met=True)
    yield from _dry_cargo(claim)
    for cargo in barges.no_deck_cargo(claim):
        if cargo.met is False:
            yield replace(cargo, says="carries deck cargo")
    if entry.craft and entry.craft.endswith(("_tug", "_elevating_unit")):
        yield Finding(False, entry.craft.replace("_", " "), "load_line.craft")


def _tight_deck(claim: Claim) -> Iterator[Finding]:
    exposed = [each for each in hatches.listed(claim) if hatches.in_position_1(claim.case, each[0])]
    yield from hatches.small_openings(claim, exposed)
    if claim.conditions.type_a and claim.conditions.type_a.watertight_hatches:
        yield declared(True, f"{CONDITIONS}.type_a.watertight_hatches")


def _survives(claim: Claim) -> Iterator[Finding]:
    yield claim.key("damage_stability")
    yield from claim.unmet("damage")


def _long_type_a_survives(claim: Claim) -> Iterator[Finding]:
    case = claim.case
    if not meets(case.length_m, ">", _FLOODING_OVER_M):
        return
    yield from _survives(claim)
    if claim.known.as_much_as_type_b:
        yield Finding(True, "her freeboard is no less than type B's", "load_line.type")
    # The manual works its sample tanker under the 1966 text with no approval, so there silence is only silence.
    elif not case.entry.damage_stability and case.edition != "1966":
        yield Finding(False, "no approval on record", "load_line.damage_stability")


def _barge_without_deck_cargo(claim: Claim) -> Iterator[Finding]:
    found = {each.met for each in barges.unpropelled(claim)}
    if False not in found and (True in found or claim.case.vessel.manned is False):
        yield from barges.no_deck_cargo(claim)


def _protection_and_freeing(claim: Claim) -> Iterator[Finding]:
    conditions = claim.conditions
    yield claim.key("protection_and_freeing")
    yield from claim.unmet("guard_rails", "passages", "wells", "gutter_bars")
    if conditions.wells is not None and conditions.guard_rails and conditions.passages:
        yield Finding(True, "as recorded", CONDITIONS)


def _steel_covers(claim: Claim) -> Iterator[Finding]:
    yield claim.key("hatch_covers")
    yield from described_as(claim.case.vessel, words.OPEN_TOP)
    yield from hatches.open_cargo_spaces(claim)
    if claim.conditions.hatchways == ():
        yield Finding(True, "no hatchways", f"{CONDITIONS}.hatchways")
    for hatch, field in hatches.listed(claim):
        met = hatches.grade(hatch) == "weathertight" and hatch.covers != "non_weathertight"
        yield hatches.of_covers(met, hatch, field)


def _as_for_type_a(claim: Claim) -> Iterator[Finding]:
    yield Finding(True, "as recorded") if claim.conditions.type_a else declared(None, f"{CONDITIONS}.type_a")
    yield from claim.unmet("type_a")


def _oil_chemical_or_gas(claim: Claim) -> Iterator[Finding]:
    yield declared(claim.case.entry.tanker or None, "load_line.tanker")
    yield from _dry_cargo(claim)
    yield from described_as(claim.case.vessel, words.OTHER_LIQUID)


_REDUCTION = _cited("Reg. 27(7)", "Reg. 27(8)")

TYPE_A = Credit[Claim](
    "Type A",
    (
        Precondition("Reg. 27(2)", "only liquids in bulk, in compartments of low permeability", _liquids_only),
        Precondition("Reg. 27(2)", hatches.SMALL_OPENINGS, _tight_deck),
    ),
    _AS_TYPE_B,
)
TYPE_A_FREEBOARD = Credit[Claim](
    "Type A freeboard",
    (Precondition("Reg. 27(3)", "over 150 m, approved damage stability", _long_type_a_survives),),
    "She is calculated as a type B tanker.",
)
REDUCED = Credit[Claim](
    "Reduced type B freeboard",
    (
        Precondition(_REDUCTION, "adequate protection of the crew, and freeing", _protection_and_freeing),
        Precondition(_REDUCTION, "steel covers with gaskets and clamps in positions 1 and 2", _steel_covers),
        Precondition(_REDUCTION, "approved damage stability", _survives),
        Precondition(barges.clause, "no deck cargo on a barge", _barge_without_deck_cargo),
    ),
    _AS_TYPE_B,
)
B_100 = Credit[Claim](
    "Type B-100",
    (Precondition(_cited("Reg. 27(9)", "Reg. 27(10)"), "casings, gangway and rails as for type A", _as_for_type_a),),
    "She is calculated as type B-60.",
)
TANKER = Credit[Claim](
    "Exemption from reserve buoyancy",
    (Precondition("Reg. 39(5)", "an oil tanker, chemical tanker or gas carrier", _oil_chemical_or_gas),),
    "She needs reserve buoyancy at the bow.",
)
