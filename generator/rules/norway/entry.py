"""What a `norway-passenger` entry holds."""

from typing import Annotated, Literal

from pydantic import Field

from generator.vessel.assigned import Allowance, Assigned
from generator.vessel.fields import (
    Depth,
    Millimetres,
    Model,
    OneOrMore,
    Plate,
    Quantity,
    SignedMillimetres,
    SquareMetres,
    Text,
    Tonnes,
)
from generator.vessel.load_line import DraughtLimit, LoadLine
from generator.vessel.references import Reference

TradeArea = Literal["1", "2", "3", "4", "C", "D"]
MarkSize = Annotated[float, Quantity("mm", "in", 75, 1000)]


class LoadingCondition(Model):
    name: Text = Field(description="Name of the condition in the stability book.")
    displacement: Tonnes = Field(description="Displacement in sea water.")


class Opening(Model):
    """A door or hatch on the freeboard deck."""

    name: Text = Field(description="What and where it is.")
    kind: Literal[
        "machinery_door", "accommodation_door", "superstructure_door", "hatch", "small_hatch", "flush_hatch"
    ] = Field(description="A `superstructure_door` leads to accommodation through an enclosed superstructure's end.")
    height: Millimetres = Field(description="Height of its sill or coaming.")
    closes_as_required: bool | None = Field(
        None, description="A low door is spraytight and opens outward; a low hatch is weathertight and kept shut."
    )


class FreeingPorts(Model):
    """The freeing ports of one well."""

    name: Text = Field(description="The well.")
    convention_area: SquareMetres = Field(description="Area that Regulation 24 of the Convention asks on each side.")
    high_bulwark_area: SquareMetres = Field(0, description="The part of that area which is owed to a high bulwark.")
    port: SquareMetres = Field(description="Area provided to port.")
    starboard: SquareMetres = Field(description="Area provided to starboard.")


class MarkSizes(Model):
    """What the guidance gives only in its figures. Take these from the authority's marking form."""

    deck_line_length: MarkSize = Field(300, description="Length of the deck line.")
    ring_diameter: MarkSize = Field(300, description="Outside diameter of the ring.")
    bar_length: MarkSize = Field(450, description="Length of the bar through the ring.")
    upright_distance: MarkSize = Field(540, description="Centre of the ring to the near edge of the upright.")
    line_length: MarkSize = Field(230, description="Length of each load line, clear of the upright.")
    p_height: MarkSize = Field(115, description="Height of the letter P.")
    p_width: MarkSize = Field(75, description="Width of the letter P.")
    summer_letters: Text = Field("S", description="One or two capitals that name the summer and winter line.")
    fresh_letters: Text = Field("F", description="One or two capitals that name the fresh water line.")


class NorwayAssigned(Assigned):
    """Lines are S, for summer and winter, and F."""

    fresh_water_allowance: Allowance | None = Field(None, description="Gives F, unless it is written.")
    trade_area: TradeArea | None = Field(None, description="Her trade area or class.")
    deck_thickness: Plate | None = Field(None, description="Thickness of the deck at side.")
    loading_condition: Text | None = Field(None, description="Name of the deepest loading condition.")
    extra_freeboard: Millimetres | None = Field(None, description="The extra freeboard for low sills.")
    mark: MarkSizes | None = Field(None, description="Sizes of the mark that the guidance leaves open.")


class NorwayLoadLine(LoadLine[NorwayAssigned]):
    """Give `deepest_draught` or `loading_conditions`. Heights run from the same datum as the moulded depth."""

    deepest_draught: Depth | None = Field(None, description="Moulded draught in the deepest loading condition.")
    loading_conditions: OneOrMore[LoadingCondition] = Field(
        (), description="The approved conditions. The hydrostatic table gives the draught of the heaviest."
    )
    inclining_test: Reference | None = Field(None, description="Reference of the test behind the loading conditions.")
    draught_limit: OneOrMore[DraughtLimit] = Field((), description="Limits from hull strength or stability.")
    side_scuttle_sill: Depth | None = Field(None, description="Height of the sill of the lowest side scuttle.")
    side_scuttle_below_deck: SignedMillimetres | None = Field(
        None, description="Greatest distance of a scuttle's sill below the top of the deck at side, in way of it."
    )
    propulsion: Literal["engine", "sail", "none"] | None = Field(
        None,
        description="What drives her, if not an engine. A sailing or unpowered ship of any age is within the rules.",
    )
    trade_area: TradeArea | None = Field(
        None, description="Trade area 1 to 4, or class C or D. Without it, section 46 gives no relief."
    )
    openings: OneOrMore[Opening] = Field((), description="Doors and hatches on the freeboard deck.")
    window_deadlights: bool | None = Field(
        None, description="Whether windows in houses that protect a way below have hinged deadlights."
    )
    light_window_sill: Depth | None = Field(
        None, description="Height of the lower edge of light windows, made to class rules, in houses with no way below."
    )
    closed_bow: bool | None = Field(None, description="Whether the bow is covered and closed.")
    freeing_ports: OneOrMore[FreeingPorts] = Field((), description="Freeing ports, well by well.")
    mark: MarkSizes = Field(default_factory=MarkSizes, description="Sizes of the mark that the guidance leaves open.")

    @property
    def records_conditions(self) -> bool:
        windows = (self.window_deadlights, self.light_window_sill)
        return bool(self.openings or self.freeing_ports) or windows != (None, None)
