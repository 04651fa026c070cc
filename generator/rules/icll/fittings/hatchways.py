"""Hatchways and their covers, as the file describes them."""

from typing import Literal

from pydantic import Field

from generator.rules.icll.fittings.openings import Placed
from generator.rules.shared.conditions.fittings import BaseBeam, BaseHatchway, BasePanel
from generator.vessel.fields import (
    Depth,
    Flag,
    MetresOrZero,
    Millimetres,
    Model,
    Number,
    Plate,
    Stress,
)
from generator.vessel.references import Reference


class Beam(BaseBeam):
    """Results of a strength calculation under `design_load`."""

    yield_strength: Stress | None = Field(None, description="Least upper yield point of the material (2005).")
    tensile_strength: Stress | None = Field(None, description="Least ultimate strength of the material (before 2005).")


class Panel(Beam, BasePanel):
    """The steel cover's strength. List the hatchway once for each design of panel."""

    midpoint: MetresOrZero | None = Field(None, description="Forward perpendicular to the middle of the panel.")
    compressive_stress: Stress | None = Field(None, description="Greatest stress in compression, if below `stress`.")
    buckling_strength: Stress | None = Field(None, description="Critical buckling strength (2005).")
    skin: Literal["single", "double"] | None = Field(None, description="Construction, for the corrosion addition.")
    cellular_hold: Flag | None = Field(None, description="It covers a cellular container hold.")
    corrosion_addition: Plate | None = Field(None, description="Added to the plating, and a single skin's stiffeners.")
    internal_corrosion_addition: Plate | None = Field(None, description="Added inside a double skin.")


class Boards(Model):
    thickness: Millimetres | None = Field(None, description="Finished thickness.")
    span: Millimetres | None = Field(None, description="Span.")


class Battening(Model):
    """The fittings of covers that are made tight by tarpaulins."""

    bearing_width: Millimetres | None = Field(None, description="Width of each bearing surface.")
    cleat_width: Millimetres | None = Field(None, description="Width of the cleats.")
    cleat_spacing: Millimetres | None = Field(None, description="Their spacing, centre to centre.")
    cleat_from_corner: Millimetres | None = Field(None, description="Hatch corner to the nearest cleat.")
    wedge_taper: Number | None = Field(None, description="The wedges taper by 1 in this number.")
    wedge_toe: Millimetres | None = Field(None, description="Thickness of a wedge at its toe.")
    tarpaulins: Number | None = Field(None, description="Layers of tarpaulin.")
    section_length: Millimetres | None = Field(None, description="Length of a section of covers.")
    securings: Number | None = Field(None, description="Bars or the like that secure each section.")


class NonWeathertight(Model):
    """What LL64 asks of a container ship's covers that are not weathertight."""

    gap: Millimetres | None = Field(None, description="Widest gap between panels.")
    gaps_in_stability: Flag | None = Field(None, description="The stability work takes the gaps as open.")
    gutters: Flag | None = Field(None, description="Labyrinths or gutter bars are fitted along the gaps.")
    bilge_alarms: Flag | None = Field(None, description="The hold has bilge alarms.")


class Hatchway(BaseHatchway, Placed):
    serves: Literal["cargo", "other"] | None = Field(
        None, description="The space below. On a type A ship, only an opening to a cargo space must be small."
    )
    covers_approval: Reference | None = Field(
        None, description="Reference by which non-weathertight covers, or from 2005 tarpaulins, are accepted."
    )
    panel: Panel | None = Field(None, description="Strength of a steel cover.")
    boards: Boards | None = Field(None, description="Wooden covers.")
    beams: Beam | None = Field(None, description="Strength of the portable beams under wooden or portable covers.")
    battening: Battening | None = Field(None, description="Bearings, cleats, wedges and tarpaulins.")
    non_weathertight: NonWeathertight | None = Field(None, description="Particulars of non-weathertight covers.")


class AssumedDeck(Model):
    """An imaginary freeboard deck, from which LL64 places hatch covers, and Reg. 2(6) other fittings too."""

    below_freeboard_deck: Depth = Field(description="How far it lies below the actual freeboard deck.")
    draught: Depth = Field(description="Moulded summer draught that a freeboard calculated from it would give.")
    reference: Reference = Field(description="That calculation.")
