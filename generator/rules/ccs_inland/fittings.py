"""The fittings of an inland ship. Whatever is left out is recorded as not declared."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import (
    Depth,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    OneOrMore,
    Plate,
    SignedMillimetres,
    SquareMetres,
    Text,
)


class InlandFitting(Model):
    name: Text | None = Field(None, description="What the record calls it.")


class InlandHatchway(InlandFitting):
    """A hatchway that is not among the `openings`."""

    place: Literal["inside", "enclosed_top", "other_deck"] = Field(
        description="In a superstructure or deckhouse; on the exposed top of an enclosed one; on another exposed deck."
    )
    coaming: Millimetres | None = Field(None, description="Least height of its coaming.")
    cover: Literal["weathertight", "awning", "none"] | None = Field(None, description="What protects it.")
    from_centreline: MetresOrZero | None = Field(None, description="Centreline to its outboard edge.")


class InlandVentilator(InlandFitting):
    on_freeboard_deck: bool = Field(True, description="It stands on the exposed freeboard deck or a raised deck.")
    coaming: Millimetres | None = Field(None, description="Height of its coaming.")
    closing_appliance: bool | None = Field(None, description="It has a strong coaming and an efficient closure.")
    rain_cover: bool | None = Field(None, description="On another deck: it has a rainproof canvas cover.")


class InlandAirPipe(InlandFitting):
    height: Millimetres | None = Field(None, description="From the deck to the lowest point where water can enter.")
    closing_appliance: bool | None = Field(None, description="It has a closing device.")
    keeps_water_out: bool = Field(
        False, description="Water is kept out in every service condition, so spare freeboard may lower it."
    )


class InlandScuttle(InlandFitting):
    below_deck: bool = Field(True, description="It is below the freeboard deck or a raised deck.")
    above_keel: Depth | None = Field(None, description="Top of keel to the lowest point of its rim.")
    glass: Plate | None = Field(None, description="Thickness of its toughened glass.")
    steel_frame: bool | None = Field(None, description="Frame and deadlight are of steel or another suitable material.")
    watertight: bool | None = Field(None, description="It is watertight.")
    fixed: bool | None = Field(None, description="It cannot be opened.")
    deadlight_and_guard: bool | None = Field(None, description="It has a deadlight and a fender.")


class InlandSidePort(InlandFitting):
    """A port or door in the side below the freeboard deck."""

    above_keel: Depth | None = Field(None, description="Top of keel to its lower edge.")
    watertight: bool | None = Field(None, description="Its door is watertight and as strong as the shell around it.")


class InlandDischarge(InlandFitting):
    """A pipe from a superstructure, deckhouse or hold that discharges below the freeboard deck."""

    above_keel: Depth | None = Field(None, description="Top of keel to the lowest edge of its outlet.")
    non_return_valve: bool | None = Field(None, description="It has an automatic non-return valve.")


class InlandHoldDrain(InlandFitting):
    """A drain from the hold of a self-unloading sand ship."""

    outlet_above_deck: bool | None = Field(None, description="Its outlet is above the freeboard deck.")
    lowest_entry: SignedMillimetres | None = Field(
        None, description="Lowest point at which water can enter, above the freeboard deck; negative below."
    )
    non_return_valve: bool | None = Field(None, description="It has an automatic non-return valve.")


class InlandBulwark(InlandFitting):
    """One continuous bulwark."""

    height: Millimetres | None = Field(None, description="Its height.")
    length: Metres | None = Field(None, description="Its length.")
    freeing_ports: SquareMetres | None = Field(None, description="Total area of its freeing ports.")


class InlandRail(InlandFitting):
    """A guard rail, alone or on a bulwark."""

    height: Millimetres | None = Field(None, description="Its height above the deck.")
    on_freeboard_deck: bool = Field(True, description="It stands on the freeboard deck or a raised deck.")
    low_because: Literal["seldom_used", "hard_to_fit"] | None = Field(
        None,
        description="Why it may be low: crew seldom go there, or a full rail is hard to fit on a small cargo ship.",
    )
    non_slip_strips: bool | None = Field(None, description="The deck beside a low rail has non-slip strips.")


class InlandToePlate(InlandFitting):
    """A skid-proof plate at the edge of a deck."""

    height: Millimetres | None = Field(None, description="Its height.")


class InlandDeclarations(Model):
    """What the surveyor has found, where the rule gives no figure."""

    openings_protected: bool | None = Field(None, description="Deck openings are weathertight or enclosed (3.1.1.1).")
    open_houses_weathertight: bool | None = Field(
        None, description="Any open superstructure or deckhouse is weathertight for its lowest metre (3.1.1.2)."
    )
    built_to_rules: bool | None = Field(
        None, description="The fittings meet the other chapters and the construction rules (3.1.1.3, 3.1.1.4)."
    )
    recesses_watertight: bool | None = Field(None, description="Recesses in the deck are watertight (3.1.1.5).")
    cargo_deck_watertight: bool | None = Field(
        None, description="Type A: the cargo deck is watertight; tanks have only small, watertight covers (1.1.3.10)."
    )
    low_permeability: bool | None = Field(
        None, description="Type A: her loaded cargo spaces have low permeability (1.1.3.10)."
    )
    covers_weathertight: bool | None = Field(
        None, description="Type B: holds have battened tarpaulins or gasketed, clamped steel covers (3.2.2.1)."
    )
    covers_approved: bool | None = Field(None, description="Type B: covers and their securing are approved (3.2.2.2).")
    open_holds_protected: bool | None = Field(
        None, description="Type C: open holds are protected from flooding by waves and rain (3.2.2.3)."
    )
    fewest_side_ports: bool | None = Field(None, description="She has no more side ports than she needs (3.2.5.5).")
    decks_drain: bool | None = Field(
        None, description="Every deck drains quickly, upright or trimmed (3.3.1.1, 3.3.1.2)."
    )
    decks_guarded: bool | None = Field(None, description="The exposed parts of every deck are guarded (3.3.2.1).")
    passages_non_slip: bool | None = Field(None, description="Side passages are non-slip (3.3.2.8).")
    passage_to_tow: bool | None = Field(None, description="Any pusher and her tow have a safe passage (3.3.2.9).")
    rails_to_rules: bool | None = Field(
        None, description="Bulwarks and rails meet Part Seven and the construction rules (3.3.2.10, 3.3.2.12)."
    )


class InlandConditions(Model):
    """Write `[]` for a kind of fitting that she does not have."""

    hatchways: OneOrMore[InlandHatchway] | None = Field(None, description="Hatchways in houses and on upper decks.")
    ventilators: OneOrMore[InlandVentilator] | None = Field(None, description="Ventilators.")
    air_pipes: OneOrMore[InlandAirPipe] | None = Field(None, description="Air pipes through the freeboard deck.")
    side_scuttles: OneOrMore[InlandScuttle] | None = Field(None, description="Side scuttles.")
    side_ports: OneOrMore[InlandSidePort] | None = Field(None, description="Side ports and doors.")
    discharges: OneOrMore[InlandDischarge] | None = Field(None, description="Discharges below the freeboard deck.")
    hold_drains: OneOrMore[InlandHoldDrain] | None = Field(None, description="A sand ship's hold drains.")
    bulwarks: OneOrMore[InlandBulwark] | None = Field(None, description="Bulwarks and their freeing ports.")
    guard_rails: OneOrMore[InlandRail] | None = Field(None, description="Guard rails.")
    toe_plates: OneOrMore[InlandToePlate] | None = Field(None, description="Skid-proof plates.")
    declarations: InlandDeclarations = Field(default_factory=InlandDeclarations, description="Conditions in words.")
