"""What the fittings have in common: a name, and a place on deck."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import MetresOrZero, Model, Text

Deck = Literal["freeboard", "raised_quarterdeck", "superstructure"]


class Fitting(Model):
    name: Text = Field(description="What the record calls it. One entry may stand for several that are alike.")


class Placed(Fitting):
    """Give `position`, or the deck and location from which it is found."""

    position: Literal["1", "2"] | None = Field(None, description="Position 1 or 2 of Reg. 13.")
    deck: Deck | None = Field(None, description="The deck on which it stands.")
    from_forward_perpendicular: MetresOrZero | None = Field(
        None, description="Forward perpendicular to its forward end; 0 if it stands forward of that."
    )
    deck_height: MetresOrZero | None = Field(None, description="Height of its deck above the freeboard deck.")
