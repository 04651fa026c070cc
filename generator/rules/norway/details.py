"""What the Norwegian mark and statement need, beyond the lines."""

from dataclasses import dataclass

from generator.rules.norway.entry import MarkSizes


@dataclass(frozen=True)
class Details:
    # What the moulded depth is measured from, in words.
    datum: str
    material: str | None
    moulded_depth_mm: float
    deck_thickness_mm: float
    # The name of the deepest loading condition, if it has one.
    condition: str
    extra_freeboard_mm: float
    fresh_water_reduction_mm: float
    mark: MarkSizes
    # The sizes of the mark that the file left to their defaults.
    assumed_sizes: tuple[str, ...]
