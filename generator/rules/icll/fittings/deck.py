"""Wells, rails, gangways and a timber deck cargo, as the file describes them."""

from typing import Literal

from pydantic import Field

from generator.rules.icll.fittings.openings import Deck
from generator.rules.shared.conditions.fittings import BaseWell, Fitting
from generator.vessel.fields import (
    Breadth,
    Flag,
    Height,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    Number,
    Percent,
    SquareMetres,
)
from generator.vessel.references import Reference


class OpenSuperstructure(Model):
    """A superstructure that is open at one end or both to the well."""

    length: Metres = Field(description="Length of the open space within it.")
    opening_breadth: Breadth = Field(description="Breadth of the openings in its end bulkhead.")
    area: SquareMetres | None = Field(None, description="Area of its own freeing ports on each side.")


class Well(BaseWell):
    deck: Deck | None = Field(None, description="The deck that forms it.")
    deck_height: Height | None = Field(None, description="Height of a superstructure deck above the freeboard deck.")
    sheer: Percent | None = Field(None, description="Sheer in way of the well, against standard; 100 % if greater.")
    evenly_spread: Flag | None = Field(None, description="The deck has little or no sheer, and the ports are spread.")
    obstruction_breadth: MetresOrZero | None = Field(
        None, description="Breadth of a trunk without open rails abreast, or of continuous hatch coamings; 0 if none."
    )
    free_flow_area: SquareMetres | None = Field(
        None, description="Net area of the gaps across the deck between those hatchways, to bulwark height (2005)."
    )
    open_superstructure: OpenSuperstructure | None = Field(None, description="An open superstructure that it joins.")


class GuardRail(Fitting):
    bulwark: Flag = Field(False, description="It is a bulwark, so that only its height is checked.")
    deck: Literal["freeboard", "raised_quarterdeck", "superstructure", "other"] | None = Field(
        None, description="The deck that it guards."
    )
    height: Millimetres | None = Field(None, description="Height above the deck.")
    courses: Number | None = Field(None, description="Number of courses.")
    lowest_gap: Millimetres | None = Field(None, description="Opening below the lowest course.")
    gap: Millimetres | None = Field(None, description="Greatest spacing of the other courses.")
    stanchion_spacing: Metres | None = Field(None, description="Spacing of the stanchions (2005).")
    stayed_every: Number | None = Field(None, description="One stanchion in this many has a bracket or stay (2005).")
    approval: Reference | None = Field(
        None, description="Reference by which the Administration accepts a lesser height."
    )


class Passage(Fitting):
    """A way for the crew along an exposed deck. Its dimensions are checked under the 2005 edition."""

    kind: Literal["under_deck", "gangway", "walkway", "lifeline", "tanker_gangway", "tanker_walkway"] = Field(
        description="Arrangements (a) to (f) of Reg. 25-1(2), in that order."
    )
    suitable: Flag | None = Field(None, description="This kind and place are allowed for her type and freeboard.")
    width: Millimetres | None = Field(None, description="Clear width.")
    headroom: Millimetres | None = Field(None, description="Clear height of a passage under the deck.")
    rail_height: Millimetres | None = Field(None, description="Height of a gangway's or tanker walkway's rails.")
    stanchion_spacing: Metres | None = Field(None, description="Spacing of the stanchions.")
    wire: Millimetres | None = Field(None, description="Diameter of a lifeline.")
    length: Metres | None = Field(None, description="Length of exposed deck that a tanker's crew must cross.")
    opening_spacing: Metres | None = Field(None, description="Spacing of the openings to a tanker's deck.")
    shelter_spacing: Metres | None = Field(None, description="Spacing of the shelters.")


class TypeA(Model):
    casing: Literal["protected", "no_direct_access", "exposed"] | None = Field(
        None,
        description="The machinery casing: within a poop, bridge or house, or with no direct way in from the deck.",
    )
    casing_protection_height: Height | None = Field(None, description="Height of that poop, bridge or house.")
    gangway: Flag | None = Field(
        None, description="A gangway or under-deck passage joins the poop to any midship house, or there is none."
    )
    access: Flag | None = Field(None, description="There is safe access between quarters and to the machinery space.")
    watertight_hatches: Flag | None = Field(None, description="Exposed hatchways have watertight steel covers.")
    weather_deck_length: Metres | None = Field(None, description="Length of the weather deck that is exposed.")
    open_rails_length: MetresOrZero | None = Field(None, description="The part of that length with open rails.")
    bulwark_area: SquareMetres | None = Field(None, description="Area of the bulwarks, if ports stand in for rails.")
    freeing_port_area: SquareMetres | None = Field(None, description="Area of the ports low in those bulwarks.")
    joined_by_trunks: Flag | None = Field(None, description="Trunks connect her superstructures.")


class GutterBars(Fitting):
    height: Millimetres | None = Field(None, description="Height of the bars.")
    camber: Millimetres | None = Field(None, description="Camber of the deck, if `hull.camber` does not give it.")
    cargo_tank_breadth: Breadth | None = Field(None, description="Breadth of the widest cargo tank amidships.")
    stability_assessment: Reference | None = Field(
        None, description="The work on initial stability with the deck flooded."
    )
    length: Metres | None = Field(None, description="Length of bars over 300 mm high.")
    sheer: Percent | None = Field(None, description="Sheer in way of them, against standard; 100 % if greater.")
    area: SquareMetres | None = Field(None, description="Area of their freeing ports on each side.")
    closures_cannot_jam: Flag | None = Field(None, description="The ports have closures that cannot jam at sea.")


class Timber(Model):
    double_bottom_divided: Flag | None = Field(
        None, description="Any double bottom tanks in the midship half length are divided lengthwise."
    )
    bulwark_height: Millimetres | None = Field(None, description="Height of the bulwarks or rails.")
    bulwarks_strengthened: Flag | None = Field(None, description="They are specially stiffened and stayed.")
    fills_wells: Flag | None = Field(None, description="The stow runs the whole length of the wells.")
    stow_height: Height | None = Field(None, description="Least height of the stow.")
    winter_stow_height: Height | None = Field(None, description="Its greatest height in a winter zone in winter.")
    side_gap: Millimetres | None = Field(None, description="Mean gap between the stow and the ship's side (from 1988).")
    uprights: Flag = Field(True, description="The nature of the timber calls for uprights.")
    upright_spacing: Millimetres | None = Field(None, description="Spacing of the uprights.")
    lashings: Reference | None = Field(None, description="The accepted plan of lashings.")
    lashing_spacing: Millimetres | None = Field(None, description="Spacing of the lashings (1966).")
    stability: Reference | None = Field(None, description="The work on stability with wet or iced timber.")
    lifeline_height: Millimetres | None = Field(None, description="Top of the rails or lifelines above the cargo.")
    lifeline_spacing: Millimetres | None = Field(None, description="Their vertical spacing.")
    uneven: Flag = Field(True, description="The top of the stow is uneven, so that it needs a walkway.")
    walkway: Millimetres | None = Field(None, description="Width of that walkway (from 1988).")
