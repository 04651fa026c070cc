"""What the preconditions look at, and the ways in which a file speaks to them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from generator.rules.great_lakes.conditions.record import LakesRecord
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.fittings import Conditions
from generator.rules.great_lakes.symbols import GLOSSARY
from generator.rules.shared.credits import Credit, Evidence
from generator.rules.shared.facts.ship import Facts, Finding
from generator.sheet import Sheet, Status, Symbol
from generator.vessel.model import MeasuredVessel

C = TypeVar("C")

CONDITIONS = "load_line.conditions"


@dataclass(frozen=True)
class Case:
    sheet: Sheet
    vessel: MeasuredVessel
    entry: GreatLakesLoadLine
    evidence: Evidence
    L: Symbol

    @property
    def conditions(self) -> Conditions:
        return self.entry.conditions or Conditions()

    @property
    def facts(self) -> Facts:
        return self.evidence.facts

    def earns(self, credit: Credit[C], claimant: C, of: str = "") -> bool:
        return self.evidence.earns(self.sheet, credit, claimant, of)

    def listed(self, key: str) -> Iterator[tuple[str, Any]]:
        """Each fitting of one kind, after its place in the file."""
        for index, fitting in enumerate(getattr(self.conditions, key) or ()):
            yield f"{CONDITIONS}.{key}[{index}]", fitting


def failures(case: Case, Hs: Symbol, field: str, name: str, check: Callable[[LakesRecord], None]) -> Iterator[Finding]:
    """The conditions of assignment that a fitting fails, tried on a sheet that is thrown away."""
    sheet = Sheet(GLOSSARY)
    check(LakesRecord(sheet=sheet, part=lambda: sheet, name=name, path=field, vessel=case.vessel, L=case.L, Hs=Hs))
    for each in sheet.checks:
        if each.status is Status.FAIL:
            yield Finding(False, f"{each.item}, {each.provided_text} against {each.required_text}", each.field or field)
