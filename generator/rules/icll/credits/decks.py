"""Trunks (Reg. 36), and a recess that lies under a weathertight deck (Reg. 32-1)."""

from collections.abc import Iterator

from generator.rounding import plain
from generator.rules.icll.case import Case
from generator.rules.icll.credits import hatches
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.icll.fittings.hatchways import Hatchway
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition
from generator.rules.shared.facts.ship import Finding

_PORTS_FOR_RAILS = 0.33


def _ports_suffice(case: Case, ports: float | None, bulwark: float | None) -> bool | None:
    if not case.revised:
        return False
    return None if ports is None or bulwark is None else meets(ports, "≥", _PORTS_FOR_RAILS * bulwark)


def _open_rails(claim: Claim) -> Iterator[Finding]:
    case, tanker = claim.case, claim.conditions.type_a
    trunk = case.vessel.trunks[claim.index]
    for number, well in enumerate(claim.conditions.wells or ()):
        if well.deck != "superstructure" and meets(well.obstruction_breadth or 0, "≥", trunk.breadth):
            bulwark = well.length * well.bulwark_height if well.length and well.bulwark_height else None
            met, field = _ports_suffice(case, well.area, bulwark), f"{CONDITIONS}.wells[{number}]"
            ports = "" if well.area is None else f", and {plain(well.area)} m² of ports"
            yield Finding(met, f"{well.name}: no open rails{ports}", field)
    if tanker and tanker.open_rails_length is not None:
        railed = meets(tanker.open_rails_length, "≥", trunk.length / 2)
        met = railed or bool(_ports_suffice(case, tanker.freeing_port_area, tanker.bulwark_area))
        yield Finding(met, f"{plain(tanker.open_rails_length)} m of rails", f"{CONDITIONS}.type_a.open_rails_length")


def _casings(claim: Claim) -> Iterator[Finding]:
    if claim.conditions.type_a and claim.conditions.type_a.casing == "exposed":
        yield Finding(False, "exposed", f"{CONDITIONS}.type_a.casing")
    for number, door in enumerate(claim.conditions.doors or ()):
        if door.kind == "machinery_casing" and door.casing_protected is False and door.deck != "superstructure":
            yield Finding(False, f"{door.name}: not protected", f"{CONDITIONS}.doors[{number}].casing_protected")


def hatchways_on_trunk(claim: Claim) -> Iterator[tuple[Hatchway, str]]:
    """Those within its length, but for small access openings, which may stand beside it."""
    trunk = claim.case.vessel.trunks[claim.index]
    front = claim.case.length_m - trunk.aft_end - trunk.length
    for hatch, field in hatches.listed(claim):
        place = hatch.from_forward_perpendicular
        within = place is not None and meets(place, "≥", front) and meets(place, "<", front + trunk.length)
        if within and not hatches.as_access_opening(hatch, field).met:
            yield hatch, field


def _coamings(claim: Claim) -> Iterator[Finding]:
    trunk = claim.case.vessel.trunks[claim.index]
    for hatch, field in hatchways_on_trunk(claim):
        if trunk.small_hatches_only:
            yield hatches.as_access_opening(hatch, field)
        if hatch.coaming is not None:
            met = meets(hatch.coaming, "≥", trunk.hatch_coaming or 0)
            yield Finding(met, f"{hatch.name}: coaming {plain(hatch.coaming)} mm", f"{field}.coaming")
        if trunk.hatch_position == "2" and hatch.position == "1":
            yield Finding(False, f"{hatch.name}: position 1", f"{field}.position")


def _weathertight_deck(claim: Claim) -> Iterator[Finding]:
    yield Finding(True, "yes", f"deck_recesses[{claim.index}].under_weathertight_deck")
    yield from claim.denied("general", "deck_openings")
    yield from hatches.closed_top(claim)
    yield from hatches.open_cargo_spaces(claim)
    for hatch, field in hatches.listed(claim):
        if hatch.covers == "non_weathertight":
            yield hatches.of_covers(False, hatch, field)
    for number, each in enumerate(claim.case.vessel.superstructures):
        if each.kind == "full" and each.enclosed is False:
            yield Finding(False, "the superstructure over it is not enclosed", f"superstructures[{number}].enclosed")


TRUNK = Credit[Claim](
    "Efficiency",
    (
        Precondition("Reg. 36(1)", "open rails for half its length; from 2005, or 33 % of freeing ports", _open_rails),
        Precondition("Reg. 36(1)", "protected machinery casings", _casings),
    ),
    "It has no effective length.",
)
TRUNK_HEIGHT = Credit[Claim](
    "Height",
    (Precondition("Reg. 36", "hatchways and coamings as the trunk's entry gives them", _coamings),),
    "Its height is reduced for the lowest coaming listed, as in position 1.",
)
SHELTERED_RECESS = Credit[Claim](
    "No lost buoyancy",
    (
        Precondition(
            lambda claim: claim.case.cite("LL48", revised="Reg. 32-1"),
            "every opening in the weather deck above closes weathertight",
            _weathertight_deck,
        ),
    ),
    "Its volume is lost buoyancy.",
)
