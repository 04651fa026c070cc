"""Wells and their freeing ports, as the file describes them."""

from pydantic import Field

from generator.rules.icll.conditions.fittings import Deck
from generator.rules.shared.conditions.fittings import BaseWell
from generator.vessel.fields import (
    Breadth,
    Flag,
    Height,
    Metres,
    MetresOrZero,
    Model,
    Percent,
    SquareMetres,
)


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
