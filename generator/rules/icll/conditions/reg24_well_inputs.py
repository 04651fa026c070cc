"""Wells and their freeing ports, as the file describes them."""

from pydantic import Field

from generator.rules.icll.conditions.fittings import Deck, Fitting
from generator.vessel.fields import (
    Breadth,
    Flag,
    Height,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    Percent,
    SquareMetres,
)


class OpenSuperstructure(Model):
    """A superstructure that is open at one end or both to the well."""

    length: Metres = Field(description="Length of the open space within it.")
    opening_breadth: Breadth = Field(description="Breadth of the openings in its end bulkhead.")
    area: SquareMetres | None = Field(None, description="Area of its own freeing ports on each side.")


class Well(Fitting):
    deck: Deck | None = Field(None, description="The deck that forms it.")
    deck_height: Height | None = Field(None, description="Height of a superstructure deck above the freeboard deck.")
    length: Metres | None = Field(None, description="Length of the bulwark in the well.")
    bulwark_height: Height | None = Field(None, description="Mean height of the bulwark.")
    sheer: Percent | None = Field(None, description="Sheer in way of the well, against standard; 100 % if greater.")
    area: SquareMetres | None = Field(None, description="Area of the freeing ports on each side.")
    area_in_lower_half: SquareMetres | None = Field(
        None, description="The part of that area in the half of the well nearest the lowest point of the sheer."
    )
    evenly_spread: Flag | None = Field(None, description="The deck has little or no sheer, and the ports are spread.")
    bar_spacing: Millimetres | None = Field(None, description="Spacing of the bars; a slot's height if it has none.")
    obstruction_breadth: MetresOrZero | None = Field(
        None, description="Breadth of a trunk without open rails abreast, or of continuous hatch coamings; 0 if none."
    )
    free_flow_area: SquareMetres | None = Field(
        None, description="Net area of the gaps across the deck between those hatchways, to bulwark height (2005)."
    )
    open_superstructure: OpenSuperstructure | None = Field(None, description="An open superstructure that it joins.")
