"""What each typed key says of the ship. A key that only asks for a credit, as `type` does, says nothing."""

from collections.abc import Iterator
from functools import reduce
from operator import or_

from generator.rules.shared.facts.traits import LOADS, Says, Trait
from generator.vessel.fields import Model
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

_OIL = Trait.OIL_CHEMICALS_OR_GAS
_OPEN = Trait.OPEN_HOLD | Trait.OPEN_TOP
_SPECIAL = Trait.DREDGER | Trait.CRANE | Trait.CONVEYOR | Trait.FLOATING_DOCK
_BARGE = Says(lacks=Trait.SELF_PROPELLED)
_TUG = Says(Trait.SELF_PROPELLED | Trait.MANNED, Trait.LIQUID_CARGO)
_SMALL_OPENINGS: dict[object, Says] = {True: Says(lacks=Trait.LARGE_HATCHES | _OPEN)}
_CARRIED = {
    "liquid_in_bulk": Says(Trait.LIQUID_CARGO, may_have=_OIL),
    "dry_cargo": Says(Trait.DRY_CARGO),
    "passengers": Says(Trait.PASSENGERS),
    "nothing": Says(),
}


def _flag(trait: Trait) -> dict[object, Says]:
    return {True: Says(trait), False: Says(lacks=trait)}


def _kind(traits: Trait) -> Says:
    return Says(traits, (Trait.WORKING | _SPECIAL) & ~traits)


# By key and value. For a block or a list, True stands for any that is given. `carries` has a function of its own.
_KEYS: dict[str, dict[object, Says]] = {
    "self_propelled": _flag(Trait.SELF_PROPELLED),
    "manned": _flag(Trait.MANNED),
    # The Convention
    "craft": {
        "pushing_mode_barge": _BARGE,
        "dual_mode_barge": _BARGE,
        "pushing_mode_tug": _TUG,
        "dual_mode_tug": _TUG,
        "sailing_ship": Says(Trait.SELF_PROPELLED | Trait.MANNED),
        "dynamically_supported": Says(Trait.SELF_PROPELLED),
        "self_elevating_unit": Says(lacks=Trait.LIQUID_CARGO),
    },
    "bulk_liquids_only": {True: Says(Trait.LIQUID_CARGO, Trait.DRY_CARGO | Trait.PASSENGERS | Trait.DECK_CARGO)},
    "tanker": {True: Says(Trait.LIQUID_CARGO | _OIL)},
    "deck_cargo": _flag(Trait.DECK_CARGO),
    "conditions.damage.deck_cargo.carried": _flag(Trait.DECK_CARGO),
    "timber": {True: Says(Trait.DRY_CARGO | Trait.DECK_CARGO, _OIL)},
    "barge_carrier": {True: Says(Trait.DRY_CARGO, _OIL)},
    "subdivision_lines": {True: Says(Trait.PASSENGERS, _OIL)},
    "conditions.ship_kind": {
        "bulk_carrier": Says(Trait.DRY_CARGO | Trait.BULK_CARRIER, _OIL),
        "container_ship": Says(Trait.DRY_CARGO, Trait.BULK_CARRIER | _OIL),
        "other": Says(lacks=Trait.BULK_CARRIER),
    },
    "small_openings_only": _SMALL_OPENINGS,
    "hatch_covers": {
        "weathertight": Says(lacks=_OPEN),
        "otherwise_secured": Says(lacks=_OPEN),
        "pontoon": Says(Trait.LARGE_HATCHES, _OPEN),
        "portable": Says(Trait.LARGE_HATCHES, _OPEN),
    },
    # The Great Lakes
    "watertight_covers": _SMALL_OPENINGS,
    "cargo_openings": _SMALL_OPENINGS,
    "river_barge.cargo": {"dry": Says(Trait.DRY_CARGO, Trait.LIQUID_CARGO), "liquid": Says(Trait.LIQUID_CARGO)},
    "river_barge.design": {
        "open_hopper": Says(Trait.OPEN_HOLD | Trait.LARGE_HATCHES),
        "covered_hopper": Says(Trait.LARGE_HATCHES, _OPEN),
        "deck": Says(lacks=_OPEN),
    },
    # CCS
    "kind": {
        **dict.fromkeys(("general", "well_deck"), Says(lacks=Trait.WORKING | _SPECIAL)),
        "deck_cargo": _kind(Trait.DECK_CARGO),
        "self_unloading_sand": _kind(Trait.CONVEYOR),
        **dict.fromkeys(("dredger", "hopper_barge"), _kind(Trait.WORKING | Trait.DREDGER)),
        **dict.fromkeys(("floating_crane", "floating_pile_driver"), _kind(Trait.WORKING | Trait.CRANE)),
        "other_working_ship": _kind(Trait.WORKING),
    },
    "conditions.declarations.cargo_deck_watertight": _SMALL_OPENINGS,
    "conditions.declarations.covers_weathertight": {True: Says(lacks=_OPEN)},
    # Norway
    "propulsion": {
        "engine": Says(Trait.SELF_PROPELLED, Trait.SAILING),
        "sail": Says(Trait.SELF_PROPELLED | Trait.SAILING),
        "none": _BARGE,
    },
}


def typed_keys(vessel: Vessel, entry: LoadLine) -> Iterator[tuple[str, str, Says]]:
    """Each key that says something of her: its place in the file, its value in words, and what it says.

    Her load lines under other rules speak too. Those under the same rules do not, as they may be for another service.
    """
    yield from _keys_of(vessel, "")
    yield from _keys_of(entry, "load_line.")
    for index, other in enumerate(vessel.load_lines):
        if type(other) is not type(entry):
            yield from _keys_of(other, f"load_lines[{index}].")
            if other.rules == "norway-passenger":
                yield f"load_lines[{index}].rules", "a passenger ship's load line", Says(Trait.PASSENGERS)


def _keys_of(holder: Model, place: str) -> Iterator[tuple[str, str, Says]]:
    for path, meanings in _KEYS.items():
        value = _written(holder, path)
        if isinstance(value, Model | tuple):
            value = bool(value)
        if says := meanings.get(value):
            answer = ("no", "yes")[value] if isinstance(value, bool) else value
            yield place + path, f"{path.rpartition('.')[2]}: {answer}".replace("_", " "), says
    if carries := getattr(holder, "carries", None):
        loads = (carries,) if isinstance(carries, str) else carries
        has, _, may_have = (reduce(or_, traits) for traits in zip(*(_CARRIED[load] for load in loads), strict=True))
        yield f"{place}carries", ", ".join(loads).replace("_", " "), Says(has, LOADS & ~(has | may_have))


def _written(holder: object, path: str) -> object:
    """The value that the file gives the key, or None. A default says nothing."""
    for name in path.split("."):
        if not isinstance(holder, Model) or name not in holder.model_fields_set:
            return None
        holder = getattr(holder, name)
    return holder
