"""Gathers figures from her lines. A typed figure wins, and one that disagrees is warned of."""

from dataclasses import dataclass, field
from typing import TypeVar

from pydantic import BaseModel

from generator.faults import Problem
from generator.reading.kinds import field_kinds
from generator.rounding import plain, round_half_up
from generator.rules.shared.from_hull.lines import Lines
from generator.rules.shared.hull_result import Derived
from generator.vessel.fields import Quantity
from generator.vessel.model import Vessel

M = TypeVar("M", bound=BaseModel)

# By unit: the places kept; and how far a typed figure may be from the hull's, as an amount and as a part of it.
_PLACES = {"m": 3, "mm": 0}
_AGREEMENT = {"m": (0.01, 0.001), "mm": (10, 0.01)}
AGREEMENT = 0.005


@dataclass
class Survey:
    typed: Vessel
    lines: Lines
    # As the round before found them: the least depth, and the height of the deck at the bow.
    least_depth: float = 0
    deck_at_bow: float = 0
    rule_draught: float | None = None
    figures: list[Derived] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def figure(self, holder: BaseModel, path: str, value: float, how: str) -> float:
        """The figure to use for the key at `path`, which `holder` has or lacks."""
        key = path.rpartition(".")[2]
        quantity, typed = field_kinds(type(holder))[key], getattr(holder, key, None)
        assert isinstance(quantity, Quantity)
        value = round_half_up(float(value), _PLACES.get(quantity.unit, 3)) + 0.0
        self.figures.append(Derived(path, value, quantity, how, typed))
        if typed is None:
            return value
        amount, part = _AGREEMENT.get(quantity.unit, (0, AGREEMENT))
        # The breadth that is typed is often the greatest, which may lie a little way from the middle of L.
        part = AGREEMENT if key.endswith("breadth") else part
        if abs(typed - value) > max(amount, part * abs(value)):
            self.disagrees(path, typed, value, quantity.unit.replace("2", "²").replace("3", "³"))
        return float(typed)

    def disagrees(self, path: str, typed: float, value: float, unit: str, where: str = "") -> None:
        given, found = (f"{plain(each)} {unit}".strip() for each in (typed, value))
        self.warn(path, f"is {given}{where}, and her hull file gives {found}; the typed figure is used")

    def warn(self, path: str, message: str) -> None:
        self.warnings.append(Problem(path, message))


def changed(model: M, **keys: object) -> M:
    return model.model_copy(update={key: value for key, value in keys.items() if value is not None})
