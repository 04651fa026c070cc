"""The hull, her sheer and the openings that cost her buoyancy."""

from typing import ClassVar, Literal

from pydantic import Field

from generator.vessel.fields import (
    Breadth,
    CubicMetres,
    Depth,
    Height,
    Metres,
    Millimetres,
    Model,
    Plate,
    SignedMillimetres,
    SquareMetres,
    Text,
    Tonnes,
)
from generator.vessel.geometry import Geometry
from generator.vessel.references import Statement

Material = Literal["steel", "aluminium", "wood", "composite"]


class Camber(Model):
    """Camber carries the deck's upper surface downward as it crosses the shell, and the deck line with it."""

    shape: Literal["straight", "parabolic"] = Field(description="Form of the camber.")
    height: Millimetres = Field(description="Height of camber, C.")
    length: Breadth = Field(description="Length of camber within the moulded half breadth, lc.")
    sheer_strake: Plate = Field(description="Thickness of the sheer strake, Ss.")
    shell: Plate = Field(description="Thickness of the shell, t.")


_BREADTH = "Moulded breadth B; for a multi-hull, over all hulls."
_DEPTH = "Moulded depth amidships; for a multi-hull, of the deepest hull."
_STRINGER_PLATE = "Thickness of the freeboard deck stringer plate amidships."


class Hull(Model):
    """A calculation needs `breadth`, `depth` and `stringer_plate`. A ship that is only on record needs no key."""

    geometry: Geometry | None = Field(None, description="A file of her lines, which gives the figures not typed.")
    length: Metres | None = Field(None, description="Length L, as the rules define it.")
    waterline_length: Metres | None = Field(
        None, description="Length of the buoyant hull on the waterline at 85 % of the least depth; gives L."
    )
    stem_to_rudder_stock: Metres | None = Field(
        None, description="Fore side of the stem to the axis of the rudder stock, on that waterline."
    )
    length_overall: Metres | None = Field(None, description="Length overall.")
    breadth: Breadth | None = Field(None, description=_BREADTH)
    depth: Depth | None = Field(None, description=_DEPTH)
    least_depth: Depth | None = Field(None, description="Least moulded depth, if it is not amidships.")
    rake_of_keel: SignedMillimetres | None = Field(
        None, description="How much deeper the keel lies at the after perpendicular than at the forward one."
    )
    stringer_plate: Plate | None = Field(None, description=_STRINGER_PLATE)
    keel_plate: Plate | None = Field(None, description="Top of keel to its underside: extreme less moulded draught.")
    sheathing: Plate | None = Field(None, description="Mean thickness of sheathing on the exposed freeboard deck.")
    camber: Camber | None = Field(None, description="Camber, for the deck line correction.")
    form: Literal["monohull", "pontoon", "multihull"] = Field("monohull", description="Form of the hull.")
    stern_notch: Statement | None = Field(
        None, description="Describes a stern notch or cut-out; length and hydrostatics must allow for it."
    )
    material: Material | None = Field(None, description="Hull material.")
    freeboard_deck: Text = Field("upper deck", description="Name of the freeboard deck.")
    light_draught: Depth | None = Field(
        None, description="Least light draught amidships, to the underside of the keel."
    )


class MeasuredHull(Hull):
    """With the dimensions that every calculation needs."""

    breadth: Breadth = Field(description=_BREADTH)
    depth: Depth = Field(description=_DEPTH)
    stringer_plate: Plate = Field(description=_STRINGER_PLATE)


class SheerHalf(Model):
    """Heights of the deck at side above the line through it amidships. Below that line they are negative."""

    perpendicular: SignedMillimetres = Field(description="Ordinate at the perpendicular.")
    sixth: SignedMillimetres = Field(description="Ordinate L/6 from the perpendicular.")
    third: SignedMillimetres = Field(description="Ordinate L/3 from the perpendicular.")
    length: Metres | None = Field(None, description="How far from the perpendicular the sheer begins.")


class MeasuredSheer(SheerHalf):
    """From her deck edge, which shows more than three ordinates do."""

    READING: ClassVar[str] = (
        "Sheer counts toward bow height up to the highest parabola that leaves the deck 0.15 L from the bow and stays "
        "under it. A shorter rise does not count."
    )

    bow_mean: SignedMillimetres | None = Field(None, description="Mean ordinate over the foremost 0.15 L.")
    short_rise: Millimetres | None = Field(
        None, description="The part of the ordinate at the forward perpendicular that does not run 0.15 L."
    )

    @property
    def sustained(self) -> float:
        """The ordinate at the perpendicular that counts toward bow height."""
        return self.perpendicular - (self.short_rise or 0)


class Sheer(Model):
    """Measured on the freeboard deck, or on the deck of a full superstructure of at least standard height."""

    aft: SheerHalf | None = Field(None, description="After half.")
    forward: SheerHalf | None = Field(None, description="Forward half.")


class DeckRecess(Model):
    """A well in the freeboard deck that does not reach the ship's sides."""

    length: Metres = Field(description="Length of the recess.")
    breadth: Breadth = Field(description="Breadth of the recess.")
    depth: Depth = Field(description="Depth of its bottom below the deck at side.")
    volume: CubicMetres | None = Field(None, description="Its volume, if it is not a plain box.")
    displacement_to_bottom: Tonnes | None = Field(
        None, description="Displacement at 85 % of the least depth to its bottom, for the second calculation."
    )
    under_weathertight_deck: bool = Field(
        False, description="It is in a second deck, and all openings in the weather deck close weathertight."
    )


class Moonpool(Model):
    """A well open to the sea. The hydrostatics must leave its volume out."""

    area_below: SquareMetres = Field(description="Cross-section below the waterline at 85 % of the least depth.")
    area_above: SquareMetres = Field(description="Cross-section above that waterline.")
    height_above: Height | None = Field(None, description="Height of the wider part, up to the freeboard deck.")
