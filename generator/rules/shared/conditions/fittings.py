"""The keys of a fitting that mean the same under any rules. A rule set adds its own, and the decks that it knows."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import (
    Flag,
    Height,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    Plate,
    SignedMillimetres,
    SquareMetres,
    Stress,
    Text,
    TonnesPerSquareMetre,
)
from generator.vessel.references import Reference


class Fitting(Model):
    name: Text = Field(description="What the record calls it. One entry may stand for several that are alike.")


class BasePlaced(Fitting):
    """Give `position`, or the deck and location from which it is found."""

    position: Literal["1", "2"] | None = Field(None, description="Position 1 or 2.")
    from_forward_perpendicular: MetresOrZero | None = Field(
        None, description="Forward perpendicular to its forward end; 0 if it stands forward of that."
    )
    deck_height: MetresOrZero | None = Field(None, description="Height of its deck above the freeboard deck.")


class BaseDoor(Fitting):
    kind: Literal["superstructure", "machinery_casing", "companionway", "deckhouse"] = Field(
        description="What it opens into: an enclosed superstructure's end, a casing, or a house with a way below."
    )
    sill: Millimetres | None = Field(None, description="Height of the sill above the deck.")
    weathertight: Flag | None = Field(
        None, description="It is of steel or the like, gasketed, clamped, and worked from both sides."
    )
    casing_protected: Flag | None = Field(None, description="Another structure protects the machinery casing.")


class BaseHatchway(BasePlaced):
    covers: Literal["weathertight", "watertight", "pontoon", "portable_steel", "wood", "non_weathertight"] = Field(
        description="Kind of cover. `watertight` is a gasketed steel lid, such as a tanker's."
    )
    coaming: Millimetres | None = Field(None, description="Height of the coaming above the deck.")
    approval: Reference | None = Field(None, description="Reference by which a lower coaming, or none, is accepted.")
    gasketed: Flag | None = Field(None, description="Steel covers have gaskets and clamps, and were tested tight.")


class BaseBeam(Model):
    """Results of a strength calculation under `design_load`."""

    design_load: TonnesPerSquareMetre | None = Field(None, description="The load used in the calculation, at 1.0 g.")
    stress: Stress | None = Field(None, description="Greatest stress.")
    tensile_strength: Stress | None = Field(None, description="Least ultimate strength of the material.")
    span: Metres | None = Field(None, description="Span.")
    deflection: Millimetres | None = Field(None, description="Greatest deflection.")


class BasePanel(BaseBeam):
    """The steel cover's strength. List the hatchway once for each design of panel."""

    stiffener_spacing: Millimetres | None = Field(None, description="Spacing of the top plate's stiffeners.")
    top_plate: Plate | None = Field(None, description="Thickness of the top plate as built.")


class BaseVentilator(BasePlaced):
    coaming: Millimetres | None = Field(None, description="Height of the coaming above the deck.")
    supported: Flag | None = Field(None, description="A high coaming is specially supported.")
    closing: Literal["attached", "stowed", "none"] | None = Field(
        None, description="Its weathertight closing appliance: permanently attached, stowed nearby, or none."
    )
    serves: Literal["machinery_space", "emergency_generator", "other"] | None = Field(
        None, description="The space whose supply depends on it."
    )
    approval: Reference | None = Field(None, description="Reference by which a lower machinery ventilator is accepted.")


class BaseAirPipe(Fitting):
    height: Millimetres | None = Field(None, description="Deck to the point where water could get below.")
    closing: Literal["automatic", "pressure_vacuum_valve", "attached", "none"] | None = Field(
        None, description="How it closes; `attached` is a permanently attached cover or plug."
    )
    approval: Reference | None = Field(
        None, description="Reference by which the Administration accepts a lower height."
    )


class BaseCargoPort(Fitting):
    below_deck: Millimetres | None = Field(
        None, description="Its lower edge below the top of the freeboard deck at side, in way of it."
    )
    watertight: Flag | None = Field(None, description="The door is as strong and as tight as the shell about it.")
    approval: Reference | None = Field(None, description="Reference by which it may lie lower.")


class BaseSideScuttle(Fitting):
    below_deck: SignedMillimetres | None = Field(
        None, description="Its sill below the top of the freeboard deck at side, in way of it; negative above."
    )
    deadlight: Flag | None = Field(None, description="It has a hinged inside deadlight.")


class BaseWell(Fitting):
    length: Metres | None = Field(None, description="Length of the bulwark in the well.")
    bulwark_height: Height | None = Field(None, description="Mean height of the bulwark.")
    area: SquareMetres | None = Field(None, description="Area of the freeing ports on each side.")
    area_in_lower_half: SquareMetres | None = Field(
        None, description="The part of that area in the half of the well nearest the lowest point of the sheer."
    )
    bar_spacing: Millimetres | None = Field(None, description="Spacing of the bars; a slot's height if it has none.")
