"""Measurements of a hull that several rule sets need: her keel, her draughts, and the ends of a grid of offsets."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from generator.hull.arrays import Z
from generator.hull.shape import Shape

_STRAIGHT_M = 0.005
# Part of the waterline's length.
_UNSEEN_END = 0.005
_STEPS, _MOST_ROWS = (0.02, 0.05, 0.1, 0.2, 0.25, 0.5, 1, 2, 5, 20), 40


class Keel(NamedTuple):
    """In metres: its height amidships, and its rise from one perpendicular to the other if it is straight."""

    height: float
    rake: float | None


def keel_of(shape: Shape, aft: float, fore: float) -> Keel | None:
    """Over the middle two fifths of the length. None if she has no bottom somewhere there."""
    shares = np.linspace(-0.2, 0.2, 9)
    heights, _ = shape.section_ends((aft + fore) / 2 + shares * (fore - aft))
    if not np.isfinite(heights).all():
        return None
    middle, rake = float(heights[4]), float(heights[-1] - heights[0]) / 0.4
    straight = np.abs(heights - middle - rake * shares).max() < _STRAIGHT_M
    return Keel(middle, rake if straight else None)


def draughts_up_to(shape: Shape, deck: float) -> list[float]:
    """Round draughts, and the greatest that she can have."""
    top = round(min(deck, shape.ceiling.height), 4)
    step = next(each for each in _STEPS if top / each <= _MOST_ROWS)
    round_ones = (round(step * n, 2) for n in range(1, _MOST_ROWS + 1))
    return [*(each for each in round_ones if shape.box[0][Z] + step / 10 < each < top - 1e-3), top]


def unseen_ends(shape: Shape, draught: float) -> Iterator[tuple[str, float]]:
    """The stern or stem, with the metres by which it may end short of where a grid of offsets puts it.

    A grid's waterline runs to the first station without a breadth, though the hull may end well before it.
    """
    aft, fore = shape.waterline(draught)
    inside = [x for x in shape.stations if aft + 1e-3 < x < fore - 1e-3]
    if len(inside) < 2:
        return
    for name, end, (last, before) in (("stern", aft, inside[:2]), ("stem", fore, inside[:-3:-1])):
        at_end, near, far = (shape.breadth(x, draught, draught) for x in (end, last, before))
        if at_end < 0.01 * near and near < far:
            short = abs(end - last) - abs(last - before) * near / (far - near)
            if short > _UNSEEN_END * (fore - aft):
                yield name, short
