"""The record of conditions, in inches and feet, with what subpart D needs to know of the ship."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from generator.rules.great_lakes.units import feet, inches, pounds_per_square_foot, square_feet
from generator.rules.shared.arrangement import deck_sheer, lowest_deck_mm
from generator.rules.shared.conditions.fitting_record import FittingRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit, Position
from generator.rules.shared.conditions.subjects import locate
from generator.sheet import Sheet, Symbol
from generator.vessel.fields import Model
from generator.vessel.model import MeasuredVessel
from generator.vessel.superstructure import Trunk

_FROM_FILE: dict[str, Callable[[float], float]] = {
    "in": inches,
    "ft²": square_feet,
    "lb/ft²": pounds_per_square_foot,
    "": float,
}


@dataclass(frozen=True, kw_only=True)
class LakesRecord(FittingRecord):
    """All that is known before her freeboards are."""

    vessel: MeasuredVessel
    L: Symbol
    Hs: Symbol

    def check(self, fitting: Model, *rules: Limit | Declaration, position: Position | None = None) -> None:
        for rule in rules:
            start, provided, converted = len(self.sheet.checks), getattr(fitting, rule.field), fitting
            if isinstance(rule, Limit) and provided is not None:
                converted = fitting.model_copy(update={rule.field: _FROM_FILE[rule.unit](provided)})
            super().check(converted, rule, position=position)
            locate(self.within(rule.field), start)


@dataclass(frozen=True)
class Freeboards:
    """What the calculation found. A symbol of its own goes on the sheet when a formula first needs it."""

    sheet: Sheet
    vessel: MeasuredVessel
    Ls: Symbol
    Dline: Symbol
    Fs: Symbol
    Fms: Symbol
    # Those that do not meet 45.61.
    other_trunks: tuple[Trunk, ...]

    @cached_property
    def breadth(self) -> Symbol:
        return self.sheet.input("B", feet(self.vessel.hull.breadth), field="hull.breadth")

    @cached_property
    def lowest_deck(self) -> Symbol:
        depth = inches(lowest_deck_mm(self.vessel))
        title, clause = "Depth to the lowest point of the freeboard deck", "46 CFR 45.137; 46 CFR 45.139"
        return self.sheet.given(title, depth, clause=clause, symbol="Dlow")

    @cached_property
    def sheer_factor(self) -> Symbol:
        sheet, clause = self.sheet, "46 CFR 45.119"
        sheet.reading(
            "The ratio is that of Table 4's sums of products for the deck itself, over both halves. Between two rows "
            "of Table 5 the greater multiplier is taken.",
            clause=clause,
        )
        products = sum(a * b for a, b in zip((1, 3, 3, 2, 3, 3, 1), deck_sheer(self.vessel), strict=True))
        Σd = sheet.given("Sum of products of her sheer", inches(products), clause=clause, symbol="Σd")
        rs = sheet.step("Sheer as a share of standard", "rs = Σd / (0.7995 * Ls + 79.95)", Σd, self.Ls, clause=clause)
        source = "ks = 1.5 - 0.05 * floor(10 * min(max(rs, 0), 1))"
        return sheet.step("Multiplier for sheer", source, rs, clause=clause, places=2)


@dataclass(frozen=True, kw_only=True)
class AssignedRecord(LakesRecord):
    freeboards: Freeboards
