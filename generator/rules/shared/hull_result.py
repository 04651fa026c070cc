"""What was taken from her lines for one load line."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from generator.faults import Problem
from generator.vessel.fields import Quantity
from generator.vessel.model import Vessel

if TYPE_CHECKING:
    from generator.hull.deck.model import Deck
    from generator.hull.hydrostatics import Immersion
    from generator.hull.shape import Shape


class Span(NamedTuple):
    """The x of the two perpendiculars."""

    aft: float
    fore: float

    @property
    def length(self) -> float:
        return self.fore - self.aft

    @property
    def middle(self) -> float:
        return (self.aft + self.fore) / 2


@dataclass(frozen=True)
class Derived:
    """A key of the vessel file as the hull gives it. If it is `typed` too, that figure is the one used."""

    field: str
    value: float
    quantity: Quantity
    how: str
    typed: float | None = None


@dataclass(frozen=True, eq=False)
class FromHull:
    # With each figure that was not typed filled in.
    vessel: Vessel
    file: str
    sha256: str
    shape: "Shape"
    span: Span
    # The waterline on which the rules measure her, if they have one.
    rule_draught: float | None
    deck: "Deck"
    table: "tuple[Immersion, ...]"
    figures: tuple[Derived, ...]
    notes: tuple[str, ...]
    warnings: tuple[Problem, ...]
