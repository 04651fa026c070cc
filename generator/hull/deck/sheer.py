"""Measures of a deck's sheer. A rise is in millimetres above the deck amidships, from a perpendicular to amidships."""

import math
from dataclasses import dataclass

import numpy as np

from generator.hull.arrays import Floats
from generator.hull.deck.model import BAYS, MIDDLE, Deck

_LEVEL_MM = 0.5
# As much as a mesh may lie under the curve that it stands for.
_MESH_MM = 2


@dataclass(frozen=True)
class HalfSheer:
    rise: Floats
    # Metres from one station to the next.
    bay: float

    @classmethod
    def of(cls, deck: Deck, *, forward: bool) -> "HalfSheer":
        rise = 1000 * (deck.z - deck.depth)
        return cls((rise[::-1] if forward else rise)[: MIDDLE + 1], float(deck.x[1] - deck.x[0]))

    def at(self, share: float) -> float:
        """The ordinate at a part of L from the perpendicular."""
        return float(self.rise[round(share * BAYS)])

    def run(self) -> float:
        """Metres from the perpendicular to where the deck begins to rise, to the next millimetre."""
        if not (raised := int((self.rise < _LEVEL_MM).argmax())):
            return 0
        # It begins between two stations, and no further from the perpendicular than its slope would take it.
        fall = self.rise[raised - 2] - self.rise[raised - 1] if raised > 1 else 0
        bays = raised - 1 + (min(1, self.rise[raised - 1] / fall) if fall > 0 else 0)
        return math.ceil(round(bays * self.bay * 1000, 3)) / 1000

    def mean(self, share: float) -> float:
        """The mean ordinate over a part of L from the perpendicular."""
        rise = self.rise[: round(share * BAYS) + 1]
        return float((rise[1:] + rise[:-1]).mean() / 2)

    def sustained(self, share: float) -> float:
        """The end ordinate of the highest parabola under the deck that leaves it, level, a part of L from the end.

        Ordinary sheer gives its whole ordinate. A short rise at the end adds next to nothing.
        """
        count = round(share * BAYS)
        root, parabola = self.rise[count], (1 - np.arange(count) / count) ** 2
        height = root + max(0, ((self.rise[:count] - root) / parabola).min())
        return float(min(self.rise[0], max(0, height)))

    def parabola_length(self) -> float:
        """Metres: the longest parabola under the deck that has its end ordinate. Never more than the run."""
        if self.rise[0] < _LEVEL_MM:
            return self.run()
        left = 1 - np.sqrt(np.clip((self.rise[1:] + _MESH_MM) / self.rise[0], 0, 1))
        lengths = self.bay * np.arange(1, MIDDLE + 1)[left > 0] / left[left > 0]
        return float(lengths.min(initial=self.run()))
