"""Damage stability and free surface, as the file describes them."""

from pydantic import Field

from generator.rules.shared.conditions.fittings import Fitting
from generator.vessel.fields import (
    Breadth,
    Coefficient,
    CubicMetres,
    Degrees,
    Density,
    Depth,
    Flag,
    Height,
    Metres,
    Millimetres,
    Model,
    Number,
    OneOrMore,
    SignedMillimetres,
    Tonnes,
)
from generator.vessel.references import Reference


class BulkheadStep(Fitting):
    """A step or recess in a main transverse bulkhead, or a wing or bottom tank's bulkhead out of line with it."""

    length: Millimetres | None = Field(None, description="Its fore-and-aft extent from the plane of the bulkhead.")
    inboard: Breadth | None = Field(None, description="Ship's side to its nearest fore-and-aft surface.")
    both_flooded: Flag | None = Field(None, description="The calculation floods the spaces on both sides together.")
    forecastle: Flag = Field(False, description="It is the forecastle's overlap of the foremost hold.")
    watertight_deck: Flag | None = Field(None, description="The deck that forms that overlap is watertight.")


class DeckCargo(Model):
    carried: Flag = Field(description="She is intended to carry cargo on deck.")
    limiting_curve: Reference | None = Field(None, description="The limiting GM or KG curve under SOLAS II-1 part B-1.")
    load_line_kg: Depth | None = Field(None, description="KG used for Reg. 27.")
    solas_kg: Depth | None = Field(None, description="KG used for SOLAS at the deepest subdivision load line.")


class Damage(Model):
    """What the calculation assumed, and the worst result of each kind."""

    loading: Flag | None = Field(None, description="It starts from the loading condition that the rule lays down.")
    resolution_a320: Flag | None = Field(None, description="It follows resolution A.320(IX) (type A, 1966).")
    full_height: Flag | None = Field(None, description="Damage runs up from the base line; lesser damage was tried.")
    transverse_extent: Breadth | None = Field(None, description="Damage assumed inboard from the side.")
    permeability: Coefficient | None = Field(None, description="Permeability of flooded compartments.")
    machinery_permeability: Coefficient | None = Field(None, description="Permeability of the machinery space.")
    bulkhead_spacing: Metres | None = Field(None, description="Least spacing of the bulkheads counted (B-100).")
    steps: OneOrMore[BulkheadStep] | None = Field(None, description="Steps in bulkheads; `[]` if there are none.")
    openings_above_water: Flag | None = Field(None, description="No opening that could flood further is immersed.")
    pipes_and_ducts: Flag | None = Field(
        None, description="Pipes, ducts and tunnels within the damage cannot flood any other compartment."
    )
    residual_openings: Flag | None = Field(
        None, description="The openings that are immersed within the residual range have been allowed for."
    )
    intermediate_stages: Flag | None = Field(
        None, description="The Administration is satisfied with her stability in the intermediate stages of flooding."
    )
    two_compartments: Flag | None = Field(
        None, description="B-100: each transverse bulkhead was holed in turn, flooding both its compartments."
    )
    heel: Degrees | None = Field(None, description="Angle of heel after flooding.")
    deck_dry: Flag | None = Field(None, description="No part of the deck is immersed in any case.")
    gm: SignedMillimetres | None = Field(None, description="Metacentric height after flooding.")
    range: Degrees | None = Field(None, description="Range of the righting levers beyond equilibrium.")
    righting_lever: Millimetres | None = Field(None, description="Greatest righting lever within 20° of equilibrium.")
    area: Number | None = Field(None, description="Area under the curve over those 20°, in metre-radians.")
    deck_cargo: DeckCargo | None = Field(None, description="Deck cargo with a B-60 or B-100 freeboard.")


class Tank(Fitting):
    capacity: CubicMetres = Field(description="Total capacity, v.")
    length: Metres = Field(description="Greatest length, l.")
    breadth: Breadth = Field(description="Greatest breadth, b.")
    height: Height = Field(description="Greatest height, h.")
    density: Density = Field(description="Density of the liquid.")
    included: Flag | None = Field(None, description="The stability information corrects for it when it is slack.")


class FreeSurface(Model):
    corrected: Flag | None = Field(
        None, description="GM and the righting levers are corrected for free surface in every loading condition."
    )
    minimum_displacement: Tonnes | None = Field(None, description="Least displacement, for the small-tank test.")
    angles: OneOrMore[Degrees] = Field((), description="Angles of heel, besides 30°, at which to give each moment.")
    tanks: OneOrMore[Tank] = Field((), description="Tanks whose moments are to be found.")
