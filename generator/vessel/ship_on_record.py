"""Who the ship was when a certificate was issued, and what has become of her since."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import Breadth, Date, Depth, Model, Number, Text
from generator.vessel.hull import Material


class ShipOnRecord(Model):
    """The ship as the certificate describes her. The keys mean what they do at the top level and under `hull`."""

    name: Text | None = Field(None, description="Name of the ship.")
    imo: Text | None = Field(None, description="IMO number.")
    call_sign: Text | None = Field(None, description="Call sign.")
    official_number: Text | None = Field(None, description="Official number.")
    flag: Text | None = Field(None, description="Flag State.")
    port_of_registry: Text | None = Field(None, description="Port of registry.")
    owner: Text | None = Field(None, description="Owner. Her history shows it; no certificate does.")
    gross_tonnage: Number | None = Field(None, description="Gross tonnage.")
    breadth: Breadth | None = Field(None, description="Moulded breadth.")
    depth: Depth | None = Field(None, description="Moulded depth.")
    material: Material | None = Field(None, description="Hull material.")
    freeboard_deck: Text | None = Field(None, description="Name of the freeboard deck.")


class ShipEvent(Model):
    """A dated change of her name, owner or flag, or the closing of her entry. `loadline record` writes it."""

    date: Date = Field(description="The day from which it holds.")
    event: Literal["name", "owner", "flag", "closed"] = Field(description="What changed; or `closed`.")
    was: Text | None = Field(None, description="Her name, owner or flag before.")
    now: Text | None = Field(None, description="Her name, owner or flag from that day.")
    reason: Text | None = Field(None, description="Why, such as `sold abroad`, `scrapped` or `lost`.")
