"""A vessel, as her file describes her."""

from typing import Literal

from pydantic import Field, PrivateAttr

from generator.faults import Problem, refuse_any
from generator.reading.model import lacking, recast
from generator.reading.source import Source
from generator.vessel.draught_marks import DraughtMarks
from generator.vessel.fields import Date, Depth, Model, Number, OneOrMore, Text, Tonnes
from generator.vessel.hull import DeckRecess, Hull, MeasuredHull, Moonpool, Sheer
from generator.vessel.hydrostatics import Hydrostatics
from generator.vessel.load_line import LoadLine
from generator.vessel.ship_on_record import ShipEvent
from generator.vessel.superstructure import Superstructure, Trunk


class Vessel(Model):
    format: int = Field(1, description="Version of the file format.")
    units: Literal["metric", "imperial"] | None = Field(None, description="The units of bare numbers.")
    name: Text = Field(description="Name of the ship.")
    imo: Text | None = Field(None, description="IMO number.")
    call_sign: Text | None = Field(None, description="Call sign.")
    official_number: Text | None = Field(None, description="Official number.")
    flag: Text | None = Field(None, description="Flag State.")
    port_of_registry: Text | None = Field(None, description="Port of registry.")
    ship_type: Text | None = Field(None, description="What she is. Where keys are silent, it may cost her a credit.")
    gross_tonnage: Number | None = Field(None, description="Gross tonnage.")
    deadweight: Tonnes | None = Field(None, description="Summer deadweight.")
    mmsi: Text | None = Field(None, description="Maritime Mobile Service Identity.")
    owner: Text | None = Field(None, description="Owner.")
    manager: Text | None = Field(None, description="Manager or operator.")
    classification: Text | None = Field(None, alias="class", description="Classification society, and her notation.")
    year_built: int | None = Field(None, description="Year of build.")
    keel_laid: Date | None = Field(None, description="Date of keel laying, or of a similar stage of construction.")
    manned: bool | None = Field(None, description="Whether she carries a crew. She does unless this is `false`.")
    self_propelled: bool | None = Field(None, description="Whether she has her own means of propulsion.")
    carries: OneOrMore[Literal["liquid_in_bulk", "dry_cargo", "passengers", "nothing"]] = Field(
        (), description="All that she carries. It overrules the words of `ship_type`."
    )
    deckhouses: bool | None = Field(None, description="Whether she has any deckhouse for a fitting to stand in or on.")
    notes: str | None = Field(None, description="Markdown, shown on her page.")
    design_draught: Depth | None = Field(None, description="The moulded summer draught that she is meant to reach.")
    hull: Hull = Field(default_factory=Hull, description="Principal dimensions.")
    hydrostatics: Hydrostatics = Field(default_factory=Hydrostatics, description="Hydrostatic figures.")
    sheer: Sheer = Field(default_factory=Sheer, description="Sheer ordinates. A half left out has no sheer.")
    superstructures: OneOrMore[Superstructure] = Field((), description="Superstructures.")
    trunks: OneOrMore[Trunk] = Field((), description="Trunks and continuous hatchways.")
    deck_recesses: OneOrMore[DeckRecess] = Field((), description="Recesses in the freeboard deck.")
    moonpools: OneOrMore[Moonpool] = Field((), description="Moonpools.")
    draught_marks: DraughtMarks | None = Field(None, description="Asks for a drawing of the draught marks.")
    load_lines: OneOrMore[LoadLine] = Field((), description="Her assignments. Without any she is only listed.")
    events: OneOrMore[ShipEvent] = Field((), description="Changes of her name, owner and flag, and her closing.")
    digests: dict[Text, Text] | None = Field(None, description="Written with each event, to find a later edit.")

    _source: Source = PrivateAttr(default_factory=Source)

    @property
    def source(self) -> Source:
        return self._source

    @property
    def closed(self) -> ShipEvent | None:
        """The event that closed her entry in the register."""
        return next((event for event in self.events if event.event == "closed"), None)

    def measured(self) -> "MeasuredVessel":
        """Raises Refusal, with each dimension that she lacks."""
        if isinstance(self, MeasuredVessel):
            return self
        refuse_any(Problem(f"hull.{name}", "is not given") for name in lacking(self.hull, MeasuredHull))
        vessel = recast(self, MeasuredVessel, hull=recast(self.hull, MeasuredHull))
        vessel._source = self._source
        return vessel


class MeasuredVessel(Vessel):
    """A vessel that the rules can be applied to."""

    hull: MeasuredHull = Field(description="Principal dimensions.")
