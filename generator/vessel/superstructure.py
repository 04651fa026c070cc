"""Superstructures and trunks."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import (
    Breadth,
    Height,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    OneOrMore,
    Plate,
    SignedMillimetres,
    SquareMetres,
)
from generator.vessel.references import Reference


class SetIn(Model):
    """Sides that stand inboard of the shell, by 4 % of B at most."""

    breadth: Breadth = Field(description="Breadth b at the middle of the set-in part; twice the lesser half breadth.")
    ship_breadth: Breadth | None = Field(None, description="Breadth Bs of the ship there.")
    length: Metres | None = Field(None, description="Length of the set-in part, if it is not the whole.")


class CurvedEnd(Model):
    """A convex end bulkhead, or canted sides with a parabola drawn inside them, beyond `length`."""

    extent: Metres = Field(description="Fore-and-aft extent of the curve.")
    breadth: Breadth = Field(description="Breadth of the superstructure where the curve meets its sides.")


class SlopingEnd(Model):
    """An end bulkhead that slopes down and away from the deck over `length`."""

    run: Metres = Field(description="Horizontal run of the slope.")


class Extension(Model):
    """An enclosed house joined to an end bulkhead, beyond `length`."""

    length: Metres = Field(description="How far it stands out from the bulkhead.")
    breadth: Breadth = Field(description="Its breadth at the bulkhead; twice the lesser half breadth.")
    superstructure_breadth: Breadth = Field(description="Breadth of the superstructure at the bulkhead.")
    ship_breadth: Breadth | None = Field(None, description="Breadth of the ship at the bulkhead.")


class Recess(Model):
    """A recess in an end bulkhead. Give its area, or its length with its breadth or both half breadths."""

    area: SquareMetres | None = Field(None, description="Plan area.")
    length: Metres | None = Field(None, description="Fore-and-aft length.")
    breadth: Breadth | None = Field(None, description="Breadth, if it is symmetrical about the centreline.")
    port: MetresOrZero | None = Field(None, description="Its breadth to port of the centreline.")
    starboard: MetresOrZero | None = Field(None, description="Its breadth to starboard of the centreline.")
    superstructure_breadth: Breadth = Field(description="Breadth of the superstructure at the middle of the recess.")


class EnclosedMoonpool(Model):
    area: SquareMetres = Field(description="Plan area of the moonpool within the superstructure.")
    superstructure_breadth: Breadth = Field(description="Breadth of the superstructure there.")


class TonnageOpening(Model):
    hose_test: Reference | None = Field(None, description="Reference of the test that proved its closure weathertight.")


class Superstructure(Model):
    kind: Literal["forecastle", "bridge", "poop", "raised_quarterdeck", "full"] = Field(description="What it is.")
    enclosed: bool | None = Field(
        None,
        description="It closes weathertight, and a bridge or poop has another way in. If not, it earns nothing.",
    )
    length: Metres | None = Field(None, description="Length within L, at its deck and sides. None for `full`.")
    other_side_length: Metres | None = Field(None, description="Length on the other side, if it is unsymmetrical.")
    aft_end: MetresOrZero | None = Field(
        None, description="After perpendicular to its after bulkhead: a bridge, or a quarterdeck ahead of a poop."
    )
    height: Height = Field(description="Least height at side, from beam top to beam top.")
    height_at_perpendicular: Height | None = Field(None, description="Height at the perpendicular, if greater.")
    deck_plate: Plate | None = Field(None, description="Thickness of its deck at the forward perpendicular.")
    superimposed: bool = Field(False, description="It stands on a full superstructure, or is an upper tier.")
    intact_front: bool | None = Field(None, description="A raised quarterdeck's front bulkhead has no openings.")
    deckhouse_height: Height | None = Field(None, description="A deckhouse on a timber ship's raised quarterdeck.")
    as_raised_quarterdeck: bool = Field(False, description="Treat a low full superstructure's after part as one.")
    set_in: SetIn | None = Field(None, description="Sides inboard of the shell.")
    curved_ends: OneOrMore[CurvedEnd] = Field((), description="Convex end bulkheads.")
    canted_ends: OneOrMore[CurvedEnd] = Field((), description="Ends where the sides cant inboard.")
    sloping_ends: OneOrMore[SlopingEnd] = Field((), description="Sloping end bulkheads.")
    extensions: OneOrMore[Extension] = Field((), description="Extensions.")
    recesses: OneOrMore[Recess] = Field((), description="Recesses in the end bulkheads.")
    moonpools: OneOrMore[EnclosedMoonpool] = Field((), description="Moonpools that pass through it.")
    tonnage_opening: TonnageOpening | None = Field(None, description="A tonnage opening in a bulkhead.")
    closing_appliances: Reference | None = Field(
        None, description="Reference by which the Administration accepts an unenclosed forecastle for bow height."
    )
    sheer_at_bulkhead: SignedMillimetres | None = Field(
        None, description="Sheer of the freeboard deck at a low forecastle's bulkhead, for bow height."
    )
    height_at_7_percent: Height | None = Field(
        None, description="A low forecastle's height 0.07 L abaft the forward perpendicular, for bow height."
    )


class ContinuousHatchway(Model):
    walkway: Millimetres = Field(description="Clear width of the stringer that forms a walkway on each side.")
    top_to_stringer: Millimetres = Field(description="Top of the trunk down to that stringer.")


class Trunk(Model):
    efficient: bool | None = Field(
        None, description="It meets the rules on strength, hatchways, rails, gangways, ventilators and casings."
    )
    aft_end: MetresOrZero = Field(description="After perpendicular to its after end.")
    length: Metres = Field(description="Length within L.")
    breadth: Breadth = Field(description="Mean breadth between its side bulkheads.")
    ship_breadth: Breadth | None = Field(None, description="Breadth of the ship at the middle of the trunk.")
    height: Height = Field(description="Least height.")
    hatch_coaming: Millimetres | None = Field(None, description="Least height of the hatch coamings on it.")
    hatch_position: Literal["1", "2"] | None = Field(None, description="Position of those hatches.")
    small_hatches_only: bool = Field(False, description="It has only small hatches, excused the standard coaming.")
    continuous_hatchway: ContinuousHatchway | None = Field(None, description="It is a continuous hatchway.")
