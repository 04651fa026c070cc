"""What the Norwegian mark and statement need, beyond the lines."""

from dataclasses import dataclass

from generator.rules.norway.entry import MarkSizes, TradeArea
from generator.rules.shared.assignment import Line

# At no freeboard.
LINES = {"F": Line("F", "Fresh water", 0, "fresh"), "S": Line("S", "Summer and winter", 0, applies="All year")}


@dataclass(frozen=True)
class Details:
    # What the moulded depth is measured from, in words.
    datum: str
    material: str | None
    trade_area: TradeArea | None
    # A ship that is only on record may lack these two, and the reduction.
    moulded_depth_mm: float | None
    deck_thickness_mm: float | None
    # The name of the deepest loading condition, if it has one.
    condition: str
    extra_freeboard_mm: float
    fresh_water_reduction_mm: float | None
    mark: MarkSizes
    # The sizes of the mark that the file left to their defaults.
    assumed_sizes: tuple[str, ...]


def datum_of(material: str | None) -> str:
    return "the lower edge of the keel rabbet" if material in ("wood", "composite") else "the top of the keel plate"


def assumed_sizes(mark: MarkSizes) -> tuple[str, ...]:
    return tuple(name for name in MarkSizes.model_fields if name not in mark.model_fields_set)
