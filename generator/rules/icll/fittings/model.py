"""The `conditions` block of a load line."""

from typing import Literal

from pydantic import Field

from generator.rules.icll.fittings.deck import GuardRail, GutterBars, Passage, Timber, TypeA, Well
from generator.rules.icll.fittings.general import General, Relaxation
from generator.rules.icll.fittings.hatchways import AssumedDeck, Hatchway
from generator.rules.icll.fittings.openings import (
    AirPipe,
    CargoPort,
    Discharge,
    Door,
    GarbageChute,
    SideScuttle,
    Ventilator,
)
from generator.rules.icll.fittings.stability import Damage, FreeSurface
from generator.vessel.fields import Model, OneOrMore


class Conditions(Model):
    """Conditions of assignment. A subject left out is not declared; an empty list, `[]`, says that she has none."""

    ship_kind: Literal["bulk_carrier", "container_ship", "other"] | None = Field(
        None, description="Her trade, where a condition turns on it. Ore and combination carriers are bulk carriers."
    )
    general: General | None = Field(None, description="Conditions that have no figure.")
    relaxations: OneOrMore[Relaxation] | None = Field(None, description="Shortfalls accepted under Reg. 2(5).")
    doors: OneOrMore[Door] | None = Field(None, description="Doors to enclosed spaces, and their sills.")
    assumed_freeboard_deck: AssumedDeck | None = Field(
        None, description="A lower deck from which her fittings are placed."
    )
    hatchways: OneOrMore[Hatchway] | None = Field(None, description="Exposed hatchways.")
    ventilators: OneOrMore[Ventilator] | None = Field(None, description="Exposed ventilators to enclosed spaces.")
    air_pipes: OneOrMore[AirPipe] | None = Field(None, description="Exposed air pipes.")
    cargo_ports: OneOrMore[CargoPort] | None = Field(None, description="Doors in the side below the freeboard deck.")
    discharges: OneOrMore[Discharge] | None = Field(None, description="Scuppers and discharges through the shell.")
    garbage_chutes: OneOrMore[GarbageChute] | None = Field(None, description="Garbage chutes (2005).")
    side_scuttles: OneOrMore[SideScuttle] | None = Field(None, description="Side scuttles to enclosed spaces.")
    wells: OneOrMore[Well] | None = Field(None, description="Wells formed by bulwarks, and their freeing ports.")
    gutter_bars: OneOrMore[GutterBars] | None = Field(None, description="A tanker's gutter bars.")
    guard_rails: OneOrMore[GuardRail] | None = Field(None, description="Guard rails and bulwarks.")
    passages: OneOrMore[Passage] | None = Field(None, description="Gangways, walkways and lifelines.")
    type_a: TypeA | None = Field(None, description="The special conditions for type A, which B-100 shares.")
    timber: Timber | None = Field(None, description="Construction and stowage for timber freeboards.")
    free_surface: FreeSurface | None = Field(None, description="Free surface of liquids in tanks.")
    damage: Damage | None = Field(None, description="Damage stability of B-60, B-100, and type A over 150 m.")
