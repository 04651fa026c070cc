"""What the file declares of the ship as a whole."""

from pydantic import Field

from generator.vessel.fields import Flag, Model, Text
from generator.vessel.references import Reference


class General(Model):
    intact_stability: Reference | None = Field(None, description="The approval of her intact stability (2005).")
    stability_information: Reference | None = Field(None, description="The approved stability and loading information.")
    end_bulkheads: Flag | None = Field(None, description="Exposed ends of enclosed superstructures are strong enough.")
    deck_openings: Flag | None = Field(
        None, description="Manholes and flush scuttles close watertight; every other way below is within a house."
    )
    shell_fittings: Flag | None = Field(None, description="Shell fittings and valves are of ductile material.")
    cable_lockers: Flag | None = Field(
        None, description="Cable lockers and spurling pipes are tight and closed (2005)."
    )
    windows: Flag | None = Field(None, description="Windows and skylights are placed and covered as allowed (2005).")
    deckhouses: Flag | None = Field(None, description="The crew's deckhouses are strong enough.")


class Relaxation(Model):
    """A shortfall under Regs. 10 to 26 that the Administration accepts because her freeboard is increased."""

    item: Text = Field(description="The row of the record, as it is printed, such as `Hold vents: coaming`.")
    reference: Reference = Field(description="The Administration's decision.")
