"""Relaxations that one fitting claims, against her other fittings and her hull."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from generator.rounding import plain
from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.deck import GutterBars, TypeA
from generator.rules.icll.fittings.hatchways import Hatchway
from generator.rules.icll.fittings.openings import AirPipe, Discharge, Door, Ventilator
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Limit, Position, meets
from generator.rules.shared.credits import Credit, Precondition, declared
from generator.rules.shared.facts.decks import joined_by_trunks
from generator.rules.shared.facts.ship import Finding
from generator.vessel.fields import Model

F = TypeVar("F", bound=Model)


@dataclass(frozen=True)
class FittingClaim(Generic[F]):
    record: ConventionRecord
    fitting: F

    def key(self, key: str) -> str:
        return f"{self.record.path}.{key}"


def earns(record: ConventionRecord, fitting: F, credit: Credit[FittingClaim[F]]) -> bool:
    return credit.earned(record.sheet, FittingClaim(record, fitting), record.name)


def as_approved(
    record: ConventionRecord, fitting: F, rule: Limit, credit: Credit[FittingClaim[F]], position: Position = 1
) -> Limit:
    """The rule, no longer relaxable if the fitting leans on an `approval` that it cannot have."""
    leans = dict(fitting)["approval"] and record.falls_short(fitting, rule, position)
    return replace(rule, relaxable=False) if leans and not earns(record, fitting, credit) else rule


@dataclass(frozen=True)
class _Cited:
    clause: Clause

    def __call__(self, claim: FittingClaim[F]) -> str:
        return claim.record.cites(self.clause)


def _superstructure(claim: FittingClaim[Door]) -> Iterator[Finding]:
    if not claim.record.vessel.superstructures:
        yield Finding(False, "none is listed", claim.key("kind"))


def _casing_protected(claim: FittingClaim[Door]) -> Iterator[Finding]:
    if (ship := claim.record.conditions.type_a) and ship.casing == "exposed":
        yield Finding(False, "exposed", "load_line.conditions.type_a.casing")


def _steel_covers(claim: FittingClaim[Hatchway]) -> Iterator[Finding]:
    if claim.fitting.covers not in ("weathertight", "watertight"):
        yield Finding(False, claim.fitting.covers.replace("_", " "), claim.key("covers"))
    yield declared(claim.fitting.gasketed, claim.key("gasketed"))


def _closes(claim: FittingClaim[AirPipe] | FittingClaim[Ventilator]) -> Iterator[Finding]:
    closing = claim.fitting.closing
    yield Finding(
        None if closing is None else closing != "none", (closing or "").replace("_", " "), claim.key("closing")
    )


def _crewed(claim: FittingClaim[Discharge]) -> Iterator[Finding]:
    if claim.record.vessel.manned is False:
        yield Finding(False, "she is unmanned", "manned")


def _casing_doors(claim: FittingClaim[TypeA]) -> Iterator[Finding]:
    for index, door in enumerate(claim.record.conditions.doors or ()):
        if door.kind != "machinery_casing" or door.deck != "freeboard" or door.casing_protected:
            continue
        field = f"load_line.conditions.doors[{index}]"
        if claim.fitting.casing == "protected" and door.casing_protected is False:
            yield Finding(False, f"{door.name}: the casing is not protected", f"{field}.casing_protected")
        if claim.fitting.casing == "no_direct_access" and door.inner_sill == 0:
            yield Finding(False, f"{door.name}: there is no inner door", f"{field}.inner_sill")


def _no_trunk_between(claim: FittingClaim[TypeA]) -> Iterator[Finding]:
    if joined_by_trunks(claim.record.vessel, claim.record.ship.length):
        yield Finding(False, "a trunk runs from one to the next", "trunks")


def bulwark_length(record: ConventionRecord) -> float:
    """The length of bulwark on one side of the freeboard deck, as far as her wells show it."""
    return sum(well.length or 0 for well in record.conditions.wells or () if well.deck == "freeboard")


def _room_for_rails(claim: FittingClaim[TypeA]) -> Iterator[Finding]:
    ship, bulwarks = claim.fitting, bulwark_length(claim.record)
    if ship.weather_deck_length and meets(bulwarks + (ship.open_rails_length or 0), ">", ship.weather_deck_length):
        yield Finding(False, f"her wells have {plain(bulwarks)} m of bulwark", claim.key("open_rails_length"))


def _camber(claim: FittingClaim[GutterBars]) -> Iterator[Finding]:
    camber = claim.record.vessel.hull.camber
    if camber and meets(claim.fitting.camber or 0, ">", camber.height):
        yield Finding(False, f"{plain(camber.height)} mm", "hull.camber.height")


SUPERSTRUCTURE_SILL: Credit[FittingClaim[Door]] = Credit(
    "Sill of a superstructure's door",
    (Precondition(_Cited(cite("Reg. 12")), "a superstructure to open into", _superstructure),),
    "It takes a deckhouse's sill.",
)
SINGLE_DOOR: Credit[FittingClaim[Door]] = Credit(
    "Single door to the casing",
    (Precondition("Reg. 17(2)", "a casing that another structure protects", _casing_protected),),
    "It needs double doors.",
)
LOWER_COAMING: Credit[FittingClaim[Hatchway]] = Credit(
    "Approved lower coaming",
    (Precondition(_Cited(cite("Reg. 14-1", "Reg. 16(1)")), "weathertight steel covers", _steel_covers),),
    "It needs the full height.",
)
LOWER_AIR_PIPE: Credit[FittingClaim[AirPipe]] = Credit(
    "Approved lower height", (Precondition("Reg. 20", "a means of closing", _closes),), "It needs the full height."
)
LOWER_VENTILATOR: Credit[FittingClaim[Ventilator]] = Credit(
    "Approved lower coaming", (Precondition("LL58", "a weathertight closure", _closes),), "It needs the full height."
)
LOCAL_VALVE: Credit[FittingClaim[Discharge]] = Credit(
    "Valve worked where it stands",
    (Precondition(_Cited(cite("Reg. 22(3)")), "a manned machinery space", _crewed),),
    "It needs the valves of any enclosed space.",
)
CASING: Credit[FittingClaim[TypeA]] = Credit(
    "Sheltered machinery casing",
    (Precondition("Reg. 26", "doors that agree with `casing`", _casing_doors),),
    "It is taken to be exposed.",
)
HALF_RAILS: Credit[FittingClaim[TypeA]] = Credit(
    "Open rails over half the deck",
    (Precondition("Reg. 26", "superstructures that no trunk connects", _no_trunk_between),),
    "She needs open rails over the whole of it.",
)
OPEN_RAILS: Credit[FittingClaim[TypeA]] = Credit(
    "Length of open rails",
    (Precondition("Reg. 26", "room for them beside her bulwarks", _room_for_rails),),
    "Only the length that the bulwarks leave is counted.",
)
CAMBER: Credit[FittingClaim[GutterBars]] = Credit(
    "Camber within the gutter bars",
    (Precondition("LL59", "no more than the hull's", _camber),),
    "The hull's camber is used.",
)
