"""Doors, ventilators, air pipes and openings in the side, as the file describes them."""

from typing import Literal

from pydantic import Field

from generator.rules.shared.conditions.fittings import (
    BaseAirPipe,
    BaseCargoPort,
    BaseDoor,
    BasePlaced,
    BaseSideScuttle,
    BaseVentilator,
    Fitting,
)
from generator.vessel.fields import Breadth, Depth, Flag, Millimetres, Plate, SignedMillimetres, SquareMetres
from generator.vessel.references import Reference

Deck = Literal["freeboard", "raised_quarterdeck", "superstructure", "deckhouse"]


class Placed(BasePlaced):
    """Give `position`, or the deck and location from which it is found."""

    deck: Deck | None = Field(None, description="The deck on which it stands; `deckhouse` is the top of one.")


class Door(BaseDoor, Placed):
    opens_outwards: Flag | None = Field(None, description="It opens outwards (2005).")
    access_from_above: Flag | None = Field(
        None, description="The bridge, poop or deckhouse can also be entered from the deck above."
    )
    inner_sill: Millimetres | None = Field(None, description="Sill of an unprotected casing's inner door; 0 if none.")
    approval: Reference | None = Field(None, description="Reference by which the Administration lets it open inwards.")


class Ventilator(BaseVentilator, Placed):
    supported: Flag | None = Field(None, description="A coaming over 900 mm high is specially supported.")
    approval: Reference | None = Field(
        None, description="Reference by which a lower machinery ventilator and its other air supply are accepted."
    )


class AirPipe(BaseAirPipe):
    deck: Deck | None = Field(None, description="The deck on which it stands.")


class CargoPort(BaseCargoPort):
    opens_outwards: Flag | None = Field(None, description="It opens outwards (2005).")
    approval: Reference | None = Field(None, description="Reference by which it may lie lower, or open inwards.")


class SideScuttle(BaseSideScuttle):
    """Round or oval, in a space below the freeboard deck or in the first tier that is closed to the sea."""

    area: SquareMetres | None = Field(None, description="Area of the opening (2005).")


class Discharge(Fitting):
    leads_from: Literal["enclosed_space", "cargo_superstructure", "manned_machinery_space", "open_deck"] = Field(
        description="`enclosed_space` is below the freeboard deck, or behind weathertight doors upon it."
    )
    valves: Literal["closable_non_return", "two_non_return", "non_return", "screw_down", "local", "none"] | None = (
        Field(
            None,
            description="`closable_non_return` closes from above the freeboard deck; `screw_down` is worked from the "
            "deck and kept shut at sea; `local` is worked where it stands, with an indicator.",
        )
    )
    inboard_end: Depth | None = Field(None, description="Top of keel amidships to the pipe's open inboard end.")
    outlet: Depth | None = Field(None, description="Top of keel amidships to the outlet in the shell.")
    outlet_below_deck: SignedMillimetres | None = Field(None, description="The outlet below the freeboard deck.")
    diameter: Millimetres | None = Field(None, description="Outside diameter of the pipe.")
    wall: Plate | None = Field(None, description="Thickness of its wall.")
    approval: Reference | None = Field(
        None, description="Reference by which a single plain valve is accepted before 2005."
    )


class GarbageChute(Fitting):
    inboard_end: Depth | None = Field(None, description="Top of keel amidships to its inboard end.")
    from_centreline: Breadth | None = Field(None, description="Centreline to its inboard end.")
    interlocked: Flag | None = Field(None, description="It has two gate valves, or a cover and flap, interlocked.")
