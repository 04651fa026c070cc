"""Types A, B-60 and B-100 (Reg. 27), and the tanker's exemption from reserve buoyancy (Reg. 39(5))."""

from collections.abc import Callable, Iterator

from generator.rules.icll.credits import barges, hatches
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition, contrary, declared
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait

_FLOODING_OVER_M = 150
_AS_TYPE_B = "She is calculated as type B."


def _cited(original: str, protocol: str) -> Callable[[Claim], str]:
    return lambda claim: claim.case.cite(original, protocol=protocol)


def _liquids_only(claim: Claim) -> Iterator[Finding]:
    key = "load_line.bulk_liquids_only"
    yield claim.key("bulk_liquids_only")
    yield from contrary(claim.facts.lacks(Trait.DRY_CARGO | Trait.PASSENGERS | Trait.DECK_CARGO, key))
    yield from contrary(claim.facts.has(Trait.LIQUID_CARGO, key))


def _tight_deck(claim: Claim) -> Iterator[Finding]:
    exposed = [each for each in hatches.listed(claim) if hatches.in_position_1(claim.case, each[0])]
    yield from hatches.small_openings(claim, (hatches.on_a_tanker(claim.case, *each) for each in exposed))
    if claim.conditions.type_a and claim.conditions.type_a.watertight_hatches:
        yield declared(True, f"{CONDITIONS}.type_a.watertight_hatches")


def _survives(claim: Claim, silence_allowed: bool = False) -> Iterator[Finding]:
    approval = claim.key("damage_stability")
    if approval.met is None and not silence_allowed:
        approval = Finding(False, approval.says or "no approval on record", approval.field)
    yield approval
    yield from claim.unmet("damage")


def _long_type_a_survives(claim: Claim) -> Iterator[Finding]:
    if not meets(claim.case.length_m, ">", _FLOODING_OVER_M):
        return
    if claim.known.as_much_as_type_b:
        yield Finding(True, "her freeboard is no less than type B's", "load_line.type")
        yield from claim.unmet("damage")
    else:
        # The manual works its sample tanker under the 1966 text with no approval.
        yield from _survives(claim, silence_allowed=claim.case.edition == "1966")


def _barge_without_deck_cargo(claim: Claim) -> Iterator[Finding]:
    """She is taken for a barge if a key or her words say so, or if she is unmanned and nothing says otherwise."""
    driven = claim.facts.known(Trait.SELF_PROPELLED)
    if driven is False or (driven is None and (claim.facts.known(Trait.BARGE) or claim.case.vessel.manned is False)):
        yield from claim.facts.lacks(Trait.DECK_CARGO, "load_line.deck_cargo")


def _protection_and_freeing(claim: Claim) -> Iterator[Finding]:
    wells, rails, passages = claim.conditions.wells, claim.conditions.guard_rails, claim.conditions.passages
    yield claim.key("protection_and_freeing")
    yield from claim.unmet("guard_rails", "passages", "wells", "gutter_bars")
    if wells is not None and rails and passages:
        figures = [
            *(well.area for well in wells),
            *(rail.height for rail in rails),
            *(way.suitable for way in passages),
        ]
        if None not in figures:
            yield Finding(True, "as recorded", CONDITIONS)


def _steel_covers(claim: Claim) -> Iterator[Finding]:
    yield claim.key("hatch_covers")
    yield from hatches.closed_top(claim)
    yield from hatches.open_cargo_spaces(claim)
    if claim.conditions.hatchways == ():
        yield Finding(True, "no hatchways", f"{CONDITIONS}.hatchways")
    for hatch, field in hatches.listed(claim):
        met = hatches.grade(hatch) == "weathertight" and hatch.covers != "non_weathertight"
        yield hatches.of_covers(met, hatch, field)


def _as_for_type_a(claim: Claim) -> Iterator[Finding]:
    crew = () if claim.case.vessel.manned is False else ("gangway", "access")
    ports = claim.conditions.type_a and claim.conditions.type_a.bulwark_area is not None
    freeing = ("freeing_port_area",) if ports else ("weather_deck_length", "open_rails_length")
    yield claim.stated("type_a", "casing", *crew, *freeing)
    yield from claim.unmet("type_a")


def _two_compartments(claim: Claim) -> Iterator[Finding]:
    damage = claim.conditions.damage
    yield declared(damage.two_compartments if damage else None, f"{CONDITIONS}.damage.two_compartments")


def _oil_chemical_or_gas(claim: Claim) -> list[Finding]:
    return claim.facts.has(Trait.OIL_CHEMICALS_OR_GAS, "load_line.tanker")


_FULL_REDUCTION = _cited("Reg. 27(9)", "Reg. 27(10)")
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
    (
        Precondition(_FULL_REDUCTION, "casings, gangway and rails as for type A", _as_for_type_a),
        Precondition(_FULL_REDUCTION, "afloat with any two adjacent compartments flooded", _two_compartments),
    ),
    "She is calculated as type B-60.",
)
TANKER = Credit[Claim](
    "Exemption from reserve buoyancy",
    (Precondition("Reg. 39(5)", "an oil tanker, chemical tanker or gas carrier", _oil_chemical_or_gas),),
    "She needs reserve buoyancy at the bow.",
)
