"""What is fixed from the start of a calculation."""

from dataclasses import dataclass
from typing import Literal

from generator.rules.icll.entry import ConventionLoadLine, HatchCovers
from generator.rules.icll.measure import Measure
from generator.rules.icll.symbols import GLOSSARY
from generator.rules.shared.credits import Evidence
from generator.sheet import Sheet, Symbol
from generator.vessel.model import MeasuredVessel

Edition = Literal["1966", "1988", "2005"]
# A point on which the treaty's words are severer than the manual.
Letter = Literal["trunk", "quarterdeck"]

MANUAL = "USCG manual"


def blank_sheet(measure: Measure) -> Sheet:
    return Sheet(GLOSSARY, {"long": measure.long, "short": measure.short})


@dataclass(frozen=True)
class Item:
    """One of several like things in the vessel file: its place there, and its part of the sheet."""

    sheet: Sheet
    measure: Measure
    field: str

    def input(self, name: str, value: float, key: str) -> Symbol:
        return self.sheet.input(name, value, field=f"{self.field}.{key}")

    def long(self, name: str, metres: float, key: str) -> Symbol:
        return self.input(name, self.measure.of_metres(metres), key)

    def short(self, name: str, mm: float, key: str) -> Symbol:
        return self.input(name, self.measure.of_mm(mm), key)

    def within(self, of: str, key: str) -> "Item":
        return Item(self.sheet.part(of), self.measure, f"{self.field}.{key}")


@dataclass(frozen=True)
class Case:
    sheet: Sheet
    vessel: MeasuredVessel
    entry: ConventionLoadLine
    evidence: Evidence
    edition: Edition
    measure: Measure
    L: Symbol
    B: Symbol
    D: Symbol
    t: Symbol
    # She has earned what Reg. 27(14) excuses.
    unmanned_barge: bool = False
    by_the_letter: Letter | None = None

    @property
    def revised(self) -> bool:
        return self.edition == "2005"

    @property
    def length_m(self) -> float:
        return self.metres(self.L)

    @property
    def standard_height_m(self) -> float:
        return self.measure.standard_height.at(self.L.value) * self.measure.metres_per_long

    def metres(self, length: Symbol) -> float:
        return length.value * self.measure.metres_per_long

    def item(self, of: str, field: str, index: str = "") -> Item:
        return Item(self.sheet.part(of, index), self.measure, field)

    @property
    def hatch_covers(self) -> HatchCovers:
        return self.entry.hatch_covers or "weathertight"

    @property
    def increased_for_covers(self) -> bool:
        return self.hatch_covers in ("portable", "otherwise_secured")

    def cite(self, original: str, *, protocol: str = "", revised: str = "") -> str:
        """The clause in this edition: `protocol` from 1988 on, `revised` from 2005 on."""
        return {"1966": original, "1988": protocol or original, "2005": revised or protocol or original}[self.edition]
