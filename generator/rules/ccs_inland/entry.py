"""What a `ccs-inland` entry of `load_lines` holds."""

from typing import Literal

from pydantic import Field

from generator.rules.ccs_inland.fittings import InlandConditions
from generator.rules.ccs_inland.grades import Grade
from generator.vessel.assigned import Assigned
from generator.vessel.fields import (
    Breadth,
    CubicMetres,
    Depth,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    OneOrMore,
    Text,
)
from generator.vessel.load_line import DraughtLimit, LoadLine
from generator.vessel.references import Reference

ShipType = Literal["A", "B", "C"]
Kind = Literal[
    "general",
    "deck_cargo",
    "well_deck",
    "self_unloading_sand",
    "dredger",
    "hopper_barge",
    "floating_crane",
    "floating_pile_driver",
    "other_working_ship",
    "floating_dock",
]
Omission = Literal["deck_line", "above_deck", "A", "B", "C", "J1", "J2", "FA", "FB", "FC", "FJ1", "FJ2"]


class ServiceArea(Model):
    """A grade of service area or torrent section. Each is given a line."""

    grade: Grade = Field(description="Grade of the area or section.")
    draught: Depth | None = Field(
        None, description="Moulded draught asked for. Without it the line stands at the least freeboard allowed."
    )
    draught_limit: OneOrMore[DraughtLimit] = Field((), description="Limits from strength or stability on this line.")


class AdditionalLines(Model):
    """The F lines: a working ship at work, or any other ship carrying containers."""

    service_areas: OneOrMore[ServiceArea] = Field(description="The grades that are given an additional line.")
    type: ShipType | None = Field(None, description="Her type in that condition, if it differs.")


class EndSheer(Model):
    height: Millimetres = Field(description="Height of the sheer at the perpendicular.")
    length: MetresOrZero = Field(description="From where the sheer begins to the perpendicular.")


class RaisedDeck(Model):
    height: Millimetres = Field(description="Height above the line of the freeboard deck.")
    length: MetresOrZero = Field(description="Its length within L.")


class Opening(Model):
    """A hatchway or doorway on the freeboard deck or a raised deck."""

    kind: Literal["exposed_cargo_hatch", "non_exposed_cargo_hatch", "other_exposed_hatch", "door"] = Field(
        description="Its row in Table 4.2.5.1."
    )
    name: Text | None = Field(None, description="What the sheet calls it.")
    length: Metres = Field(description="Length of the hatchway, or of the space that the door leads to.")
    breadth: Breadth = Field(description="Breadth of the hatchway, or of the space that the door leads to.")
    coaming: Millimetres = Field(description="Least height of the coaming or sill, allowing for camber and sheer.")
    closed_on_voyage: bool = Field(False, description="It has a strong weathertight closure, kept shut all voyage.")

    @property
    def waived(self) -> bool:
        return self.closed_on_voyage and self.kind == "non_exposed_cargo_hatch"


class ConveyorExit(Model):
    """Where a self-unloading sand ship's conveyor comes out through the deck."""

    coaming: Millimetres = Field(description="Height of its coaming above the deck on which it stands.")
    length: Metres = Field(description="From the after coaming of the cargo holds to the collision bulkhead.")
    between_coamings: Breadth = Field(description="Distance between the side coamings of the cargo hatch.")
    between_bulkheads: Breadth | None = Field(
        None, description="Distance between watertight longitudinal bulkheads from the hold to the collision bulkhead."
    )
    add_raised_quarter_deck: bool = Field(
        False, description="It stands on the raised quarter deck, which is to count as coaming and not as sheer."
    )


class OpenRecess(Model):
    """A sink or groove in the freeboard deck that is open to the water outside. For others see `deck_recesses`."""

    name: Text | None = Field(None, description="What the sheet calls it.")
    reaches: Literal["side", "bow", "stern"] = Field(
        description="Where it is open; `side` if it reaches a side at all."
    )
    length: Metres = Field(description="Length of the recess.")
    breadth: Breadth = Field(description="Breadth of the recess.")
    depth: Depth = Field(description="From the deck in way of it, with any sheer or raised deck, down to its bottom.")
    volume: CubicMetres | None = Field(None, description="Its volume below that deck, if it is not a plain box.")
    aft_end: MetresOrZero | None = Field(None, description="After perpendicular to its after end.")
    above_keel: Depth | None = Field(None, description="Top of keel to its bottom, where the deck over it is raised.")


class Projection(Model):
    """A part of the ship that stands below the datum line of her draughts."""

    name: Text = Field(description="What it is, such as `skeg`.")
    depth: Millimetres = Field(description="How far it stands below the datum line.")
    length: Metres = Field(description="Its length.")
    breadth: Breadth | None = Field(None, description="Its breadth.")


class MarkingExemption(Model):
    """Marks that a fender or the like leaves no room for."""

    omit: OneOrMore[Omission] = Field(
        description="`deck_line`, the name of a line, or `above_deck` for whatever would stand above the deck at side."
    )
    reason: Text = Field(description="What is in the way, such as `the side fender`.")
    reference: Reference = Field(description="The document that grants the exemption.")


class InlandAssigned(Assigned):
    """Lines are A, B, C, J1 and J2, and the same after F for the additional lines."""

    description: Text | None = Field(None, description="Her kind and type in the certificate's words.")
    omitted: OneOrMore[Omission] = Field((), description="The marks that she is exempted from.")


class InlandLoadLine(LoadLine[InlandAssigned]):
    """An assignment under the CCS guidelines for inland waterway ships."""

    type: ShipType | None = Field(
        None, description="A: a tanker. B: all hatches weathertight. C: cargo hatches without weathertight covers."
    )
    kind: Kind = Field("general", description="Kind of ship. A split hopper barge is a `hopper_barge`.")
    carries: Literal["liquid_in_bulk", "dry_cargo", "passengers", "nothing"] | None = Field(
        None, description="What she carries. Type A, container lines and low rails depend on it."
    )
    self_propelled: bool | None = Field(
        None, description="Decides the formula for a working ship other than a dredger or hopper barge."
    )
    gangway: bool | None = Field(None, description="A type A ship is fitted with a gangway.")
    service_areas: OneOrMore[ServiceArea] = Field(description="The grades of area and section in which she sails.")
    additional_lines: AdditionalLines | None = Field(None, description="Lines for working, or for containers.")
    draught_limit: OneOrMore[DraughtLimit] = Field((), description="Limits from strength or stability on every line.")
    fore_sheer: EndSheer | None = Field(None, description="Sheer forward, in place of the vessel's `sheer.forward`.")
    aft_sheer: EndSheer | None = Field(None, description="Sheer aft, in place of the vessel's `sheer.aft`.")
    raised_fore_deck: RaisedDeck | None = Field(None, description="A raised fore deck.")
    raised_quarter_deck: RaisedDeck | None = Field(None, description="A raised quarter deck.")
    sheer_amidships: Millimetres | None = Field(
        None, description="Height of the deck amidships above its lowest point."
    )
    trim_correction: Millimetres | None = Field(None, description="The difference of draught caused by a large trim.")
    openings: OneOrMore[Opening] | None = Field(None, description="Hatchways and doorways; `[]` if there are none.")
    conveyor_exit: ConveyorExit | None = Field(None, description="The conveyor exit of a self-unloading sand ship.")
    open_recesses: OneOrMore[OpenRecess] = Field((), description="Recesses that reach the side, bow or stern.")
    below_datum: OneOrMore[Projection] = Field((), description="Structure below the datum line, for the certificate.")
    marking_exemption: MarkingExemption | None = Field(None, description="Marks that are left out.")
    conditions: InlandConditions | None = Field(None, description="Fittings, for the record of conditions.")
