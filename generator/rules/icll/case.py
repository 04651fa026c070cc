"""One calculation in progress."""

from dataclasses import dataclass
from typing import Literal

from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.icll.measure import Measure
from generator.sheet import Sheet
from generator.vessel.model import MeasuredVessel

Edition = Literal["1966", "1988", "2005"]

MANUAL = "USCG manual"


@dataclass(frozen=True)
class Case:
    """The sheet holds L, B and D, and whatever later steps name, in the units of `measure`."""

    sheet: Sheet
    vessel: MeasuredVessel
    entry: ConventionLoadLine
    edition: Edition
    measure: Measure

    @property
    def revised(self) -> bool:
        return self.edition == "2005"

    @property
    def length_m(self) -> float:
        return self.sheet["L"] * self.measure.metres_per_long

    @property
    def hatch_covers(self) -> Literal["weathertight", "pontoon", "portable"]:
        return self.entry.hatch_covers or "weathertight"

    def cite(self, original: str, *, protocol: str = "", revised: str = "") -> str:
        """The clause in this edition: `protocol` from 1988 on, `revised` from 2005 on."""
        return {"1966": original, "1988": protocol or original, "2005": revised or protocol or original}[self.edition]
