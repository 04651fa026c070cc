"""A `load_lines` entry under the Convention."""

from typing import Literal

from pydantic import Field

from generator.rules.icll.details import Grid
from generator.rules.icll.fittings.model import Conditions
from generator.vessel.assigned import Allowance, Assigned
from generator.vessel.fields import (
    CubicMetres,
    Depth,
    Metres,
    Millimetres,
    Model,
    OneOrMore,
    Percent,
    SignedMillimetres,
    SquareMetres,
    Text,
)
from generator.vessel.load_line import DraughtLimit, LoadLine
from generator.vessel.references import Reference, Statement

Craft = Literal[
    "sailing_ship",
    "self_elevating_unit",
    "surface_unit",
    "column_stabilised_unit",
    "pushing_mode_tug",
    "pushing_mode_barge",
    "dual_mode_tug",
    "dual_mode_barge",
    "dynamically_supported",
]
HatchCovers = Literal["weathertight", "pontoon", "portable", "otherwise_secured"]


class Addition(Model):
    """An addition to the freeboard that the rules leave to the Administration."""

    amount: Millimetres = Field(description="The addition.")
    reference: Reference = Field(description="The decision that sets it.")


class SubdivisionLine(DraughtLimit):
    reason: Text = Field("subdivision", description="The condition of service in which the line applies.")


class RestrictedService(Model):
    service: Statement = Field(description="The limits of her service, for the certificate.")
    omit: OneOrMore[Literal["T", "W", "WNA"]] = Field(description="Seasonal lines that cannot apply within them.")


class TrimResistivity(Model):
    """The bow's volumetric moments over the foremost 0.15 L, by NVIC 10-86. Levers are from amidships."""

    required_volume: CubicMetres = Field(description="Volume under the parabola to the minimum bow height, VR.")
    required_lever: Metres = Field(description="Its lever, rR.")
    actual_volume: CubicMetres = Field(description="Actual volume above the sheer reference plane, VA.")
    actual_lever: Metres = Field(description="Its lever, rA.")
    planform_area: SquareMetres = Field(description="Bow planform area, ABP.")
    planform_lever: Metres = Field(description="Its lever, rBP.")
    reference: Reference = Field(description="The Administration's acceptance.")


class BargeCarrier(Model):
    """A float-on, float-off barge carrier."""

    freeboard_deck: Literal["uppermost", "well"] = Field(description="The deck that `hull.depth` is measured to.")
    weathertight_closures: bool = Field(False, description="The cargo spaces have weathertight closures.")
    watertight_stern: bool = Field(False, description="The stern has a watertight enclosure.")
    reference: Reference | None = Field(None, description="Acceptance of her safety with open cargo spaces.")


class ConventionAssigned(Assigned):
    """Lines are TF, F, T, S, W and WNA; the same after L for timber; and C1, C2 or P1, P2 for subdivision."""

    fresh_water_allowance: Allowance | None = Field(None, description="Gives F and TF, unless they are written.")
    timber_fresh_water_allowance: Allowance | None = Field(None, description="Gives LF and LTF likewise.")
    grid: Grid | None = Field(None, description="The form of the grid, if it does not follow from the lines.")
    certificate_type: Text | None = Field(None, description="Her type in the certificate's words.")
    existing_ship: bool = Field(False, description="The freeboard was assigned as to an existing ship.")
    tables: Literal["metric", "imperial"] | None = Field(None, description="The system in which she is marked.")


class ConventionLoadLine(LoadLine[ConventionAssigned]):
    type: Literal["A", "B", "B-60", "B-100"] = Field(description="Type of ship.")
    existing_ship: bool = Field(False, description="She is an existing ship, not a new one, on the certificate.")
    on_great_lakes: bool = Field(False, description="Show when her lines apply on the Great Lakes, by 46 CFR 45.9.")
    tables: Literal["metric", "imperial"] = Field("metric", description="Which of the Convention's tables apply.")
    hatch_covers: HatchCovers | None = Field(
        None,
        description="The poorest covers in position 1. Portable ones, and steel ones secured otherwise than by gaskets "
        "and clamps, increase a type B freeboard.",
    )
    hatch_cover_increase: Addition | None = Field(None, description="The increase for a ship beyond the table.")
    damage_stability: Reference | None = Field(
        None, description="Reference of the approved damage stability calculation."
    )
    bulk_liquids_only: bool | None = Field(
        None, description="For type A: she carries only liquids in bulk, in compartments of low permeability."
    )
    small_openings_only: bool | None = Field(
        None, description="For type A: her exposed deck has only small openings, with watertight gasketed covers."
    )
    protection_and_freeing: bool | None = Field(
        None, description="For B-60 and B-100: the protection of her crew and her freeing arrangements are adequate."
    )
    deck_cargo: bool | None = Field(None, description="She carries cargo on deck. A barge that does is plain type B.")
    reduction: Percent | None = Field(None, description="Part of the difference from type A granted, if not all.")
    unmanned_barge_reduction: bool = Field(
        False, description="Take 25 % off: an unmanned barge with only small, watertight deck openings."
    )
    tanker: bool = Field(False, description="A type B oil, chemical or gas tanker, excused reserve buoyancy.")
    timber: bool = Field(False, description="Assign timber freeboards too.")
    design_trim: SignedMillimetres | None = Field(None, description="Design trim by the stern over L, for bow height.")
    trim_resistivity: TrimResistivity | None = Field(None, description="An accepted equivalent to the bow height.")
    bow_height_dispensation: Reference | None = Field(
        None, description="Reference by which the Administration excuses the bow height, for exceptional operations."
    )
    bow_profile_area: SquareMetres | None = Field(
        None, description="Measured side area of sheer and enclosed superstructure over the foremost 0.15 L."
    )
    draught_limit: OneOrMore[DraughtLimit] = Field((), description="Limits on the summer draught.")
    grid: Literal["minimal", "full"] = Field("minimal", description="`full` gives an increased freeboard every line.")
    restricted_service: RestrictedService | None = Field(None, description="Leaves out lines that cannot apply.")
    subdivision_lines: OneOrMore[SubdivisionLine] = Field((), description="A passenger ship's lines, principal first.")
    subdivision_letter: Literal["C", "P"] | None = Field(None, description="The letter that marks them.")
    craft: Craft | None = Field(None, description="A kind of vessel with rules of its own.")
    sailing_addition: Addition | None = Field(None, description="The Administration's addition for a sailing ship.")
    centre_of_flotation: Metres | None = Field(
        None, description="A self-elevating unit's centre of flotation, from the after end of L."
    )
    depth_at_mark: Depth | None = Field(None, description="Her moulded depth there, if it differs from amidships.")
    mark_position: Text | None = Field(None, description="Where a column-stabilised unit's ring is marked.")
    barge_carrier: BargeCarrier | None = Field(None, description="She is a float-on, float-off barge carrier.")
    conditions: Conditions | None = Field(None, description="Fittings, for the record of conditions of assignment.")
