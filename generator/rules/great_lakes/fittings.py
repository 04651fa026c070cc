"""The `conditions` block of a Great Lakes load line."""

from typing import Literal

from pydantic import Field

from generator.rules.shared.conditions import fittings
from generator.vessel.fields import Depth, Flag, Metres, MetresOrZero, Millimetres, Model, Number, OneOrMore
from generator.vessel.references import Reference

Deck = Literal["freeboard", "raised_quarterdeck", "superstructure", "trunk", "deckhouse"]
_DECK = "The deck on which it stands; `deckhouse` is the top of one."


class General(Model):
    stability: Flag | None = Field(None, description="She meets the rules on stability, subdivision and stowage.")
    stability_information: Reference | None = Field(None, description="The approved stability and loading information.")
    hull_strength: Reference | None = Field(None, description="The approval of her strength, or her class.")
    deckhouses: Flag | None = Field(None, description="The crew's deckhouses are approved as strong and weathertight.")
    end_bulkheads: Flag | None = Field(None, description="Exposed ends of enclosed superstructures are strong enough.")
    hull_fittings: Flag | None = Field(None, description="Hull fittings are securely mounted, and guarded from damage.")
    closures: Flag | None = Field(
        None, description="Closures are as strong as the hull: watertight up to the freeboard deck, weathertight above."
    )
    deck_openings: Flag | None = Field(
        None, description="Manholes, flush scuttles and the like close as the rule asks."
    )
    machinery_casings: Flag | None = Field(
        None, description="Any machinery openings have steel casings, and their fiddleys attached steel covers."
    )
    shell_fittings: Flag | None = Field(
        None, description="Pipes through the hull are of steel; shell fittings and valves, of ductile material."
    )
    rails_at_trunks: Flag | None = Field(None, description="Abreast of trunks, at least half the guard is open rails.")
    open_superstructures: Reference | None = Field(None, description="Approval of the freeing of open superstructures.")
    cargo_ports: Reference | None = Field(None, description="Approval of the number of cargo ports.")


class Door(fittings.BaseDoor):
    deck: Deck | None = Field(None, description="The deck on which a companionway or deckhouse stands.")
    superstructure: Literal["forecastle", "bridge", "poop", "raised_quarterdeck", "full"] | None = Field(
        None, description="The superstructure in whose end it is. If left out, a poor door opens them all."
    )
    other_access: Flag | None = Field(None, description="The bridge or poop has another way in while it is shut.")
    inner_door: Flag | None = Field(
        None, description="Type A: an unprotected casing has a second weathertight door, beyond a strong passage."
    )


class Hatchway(fittings.BaseHatchway):
    deck: Deck | None = Field(None, description=_DECK)
    steel: Flag | None = Field(None, description="The coaming is of steel or the like.")
    panel: fittings.BasePanel | None = Field(None, description="Strength of the cover.")


class Ventilator(fittings.BaseVentilator):
    deck: Deck | None = Field(None, description=_DECK)
    steel: Flag | None = Field(None, description="The coaming is of steel, and permanently joined to the deck.")
    coaming_at_freeboard_deck: Flag | None = Field(
        None, description="If it passes through an open superstructure, it has a steel coaming at the freeboard deck."
    )
    closing_approval: Reference | None = Field(
        None, description="Reference by which its closing appliance may be stowed."
    )


class AirPipe(fittings.BaseAirPipe):
    deck: Deck | None = Field(None, description=_DECK)
    steel: Flag | None = Field(None, description="Its exposed part is of steel, thick enough for boarding seas.")


class SideScuttle(fittings.BaseSideScuttle):
    portable_deadlight: Flag | None = Field(
        None, description="It is in the door of a superstructure or house, with an inside deadlight stowed beside it."
    )


class Discharge(fittings.Fitting):
    leads_from: Literal[
        "enclosed_space", "cargo_superstructure", "manned_machinery_space", "machinery_space", "open_deck"
    ] = Field(description="`enclosed_space` is below the freeboard deck, or behind weathertight doors upon it.")
    valves: Literal["closable_non_return", "two_non_return", "non_return", "screw_down", "local", "none"] | None = (
        Field(
            None,
            description="`closable_non_return` closes from above the freeboard deck; `screw_down` is worked from the "
            "deck; `local` is worked where it stands, and `non_return` with `closes_locally` is both.",
        )
    )
    closes_locally: Flag | None = Field(
        None, description="A `non_return` valve can be shut where it stands, in a manned space with bilge monitoring."
    )
    visited: Flag | None = Field(
        None, description="The space is in an enclosed superstructure or deckhouse, and the crew visit it regularly."
    )
    accessible: Flag | None = Field(
        None, description="The valve or its control is readily reached, and a control shows when it is not closed."
    )
    outlet: Depth | None = Field(None, description="Top of keel amidships to a scupper's outlet in the shell.")
    extra_heavy: Flag | None = Field(None, description="A scupper's pipe is at least as thick as extra heavy pipe.")


class Well(fittings.BaseWell):
    deck: Deck | None = Field(None, description="The deck that forms it.")
    obstruction_breadth: MetresOrZero | None = Field(
        None, description="Breadth of continuous hatch coamings between detached superstructures; 0 if none."
    )
    ports_clear: Flag | None = Field(
        None, description="The ports are close to the deck; any shutters cannot jam or corrode, and are approved."
    )


class GuardRail(fittings.Fitting):
    bulwark: Flag = Field(False, description="It is a bulwark, so that only its height is checked.")
    height: Millimetres | None = Field(None, description="Height above the deck.")
    courses: Number | None = Field(None, description="Number of courses.")
    lowest_gap: Millimetres | None = Field(None, description="Opening below the lowest course.")
    gap: Millimetres | None = Field(None, description="Greatest spacing of the other courses.")
    sheer_strake: Millimetres | None = Field(None, description="How far the sheer strake stands above the deck.")


class Passage(fittings.Fitting):
    kind: Literal["under_deck", "gangway", "walkway", "lifeline", "tanker_gangway", "tanker_walkway"] = Field(
        description="What protects the crew on their way."
    )
    suitable: Flag | None = Field(None, description="It guards the way between their quarters and their work.")


class TypeA(Model):
    casing: Literal["protected", "no_direct_access", "exposed", "none"] | None = Field(
        None, description="The machinery casing: within a superstructure or house, intact all round, exposed, or none."
    )
    gangway: Flag | None = Field(
        None, description="A gangway or under-deck passage joins the poop to any working deckhouse, or there is none."
    )
    watertight_hatches: Flag | None = Field(None, description="Exposed hatchways have watertight steel covers.")
    weather_deck_length: Metres | None = Field(None, description="Length of the weather deck that is exposed.")
    open_rails_length: MetresOrZero | None = Field(None, description="The part of that length with open rails.")
    joined_by_trunks: Flag | None = Field(None, description="Trunks connect her superstructures.")


class Conditions(Model):
    """Subpart D. A subject left out is not declared; an empty list, `[]`, says that she has none."""

    general: General | None = Field(None, description="Conditions that have no figure.")
    doors: OneOrMore[Door] | None = Field(None, description="Doors to enclosed spaces, and their sills.")
    hatchways: OneOrMore[Hatchway] | None = Field(None, description="Exposed hatchways.")
    ventilators: OneOrMore[Ventilator] | None = Field(None, description="Exposed ventilators and funnels.")
    air_pipes: OneOrMore[AirPipe] | None = Field(None, description="Exposed air pipes.")
    cargo_ports: OneOrMore[fittings.BaseCargoPort] | None = Field(
        None, description="Doors in the side below the freeboard deck."
    )
    side_scuttles: OneOrMore[SideScuttle] | None = Field(None, description="Side scuttles to enclosed spaces.")
    discharges: OneOrMore[Discharge] | None = Field(None, description="Scuppers and discharges through the shell.")
    wells: OneOrMore[Well] | None = Field(None, description="Wells formed by bulwarks, and their freeing ports.")
    guard_rails: OneOrMore[GuardRail] | None = Field(None, description="Guard rails and bulwarks.")
    passages: OneOrMore[Passage] | None = Field(None, description="Gangways, walkways and lifelines.")
    type_a: TypeA | None = Field(None, description="The special conditions on which type A freeboards rest.")
