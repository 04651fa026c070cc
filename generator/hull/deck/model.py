"""What the user says of the deck, and the deck that was taken."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from generator.hull.arrays import Floats

# From perpendicular to perpendicular. The sixths of L, and 0.15 L, fall on stations.
BAYS = 120
MIDDLE = BAYS // 2

Source = Literal["top", "marked", "listed", "depth"]


class Raised(NamedTuple):
    """A typed superstructure or raised deck. Its ends are in metres from the after perpendicular."""

    name: str
    start: float
    end: float
    # Above the freeboard deck: the least, and how much more it has at the perpendicular.
    height: float
    more_at_end: float = 0
    # The deck itself steps up, so no other deck lies under it.
    stepped: bool = False


@dataclass(frozen=True)
class Claim:
    """What is typed. Points are (x, z) on the ship's axes."""

    edge: Literal["top"] | tuple[tuple[float, float], ...] | None = None
    depth: float | None = None
    # In metres at the sixths of L, from aft.
    sheer: tuple[float, ...] = (0,) * 7
    raised: tuple[Raised, ...] = ()
    fair: bool = True
    # The file shows no superstructure.
    bare_hull: bool = False
    # Of all her recesses in the deck, in metres.
    recess_length: float = 0


class Doubt(NamedTuple):
    """A phrase to follow the file's name."""

    text: str
    # The deck cannot be told, unless its depth or its edge is typed.
    grave: bool = True
    # The lowest line that was found may well be the deck.
    offers_points: bool = True


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Deck:
    """The moulded freeboard deck at side, in metres, at `BAYS + 1` even stations from aft."""

    source: Source
    x: Floats
    z: Floats
    # From the centreline to the moulded side, as though the gunwale were angular. 0 where there is no hull.
    half_breadth: Floats
    # The draught at which it begins to go under.
    awash: float
    # Amidships: how far a rounded gunwale reaches in from the side, and the area that it cuts off one side.
    gunwale: float = 0
    gunwale_area: float = 0
    notes: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()

    @property
    def depth(self) -> float:
        return float(self.z[MIDDLE])

    @property
    def equivalent_depth(self) -> float:
        """Of a midship section with the same area, upright sides and an angular gunwale."""
        return self.depth - self.gunwale_area / float(self.half_breadth[MIDDLE])

    def as_typed(self, depth: float, aft: Sequence[float], forward: Sequence[float]) -> "Deck":
        """The same line at another depth, and with each half of the sheer that is typed in place of its own.

        A half is its three ordinates in metres, from the perpendicular; or empty.
        """
        rise = self.z - self.depth
        for ordinates, half in ((aft, rise[: MIDDLE + 1]), (forward, rise[: MIDDLE - 1 : -1])):
            if ordinates:
                half[:] = np.interp(np.linspace(0, 3, MIDDLE + 1), range(4), [*ordinates, 0])
        return replace(self, z=depth + rise)

    def least_depth(self, rake: float) -> float:
        """Where a line parallel to the keel touches the deck. `rake` is the keel's rise from aft to forward."""
        return float((self.z - rake * np.linspace(-0.5, 0.5, BAYS + 1)).min())
