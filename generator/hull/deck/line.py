"""A line along the ship's side, and how its exposed part is carried on where something hides it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from generator.hull.arrays import Flags, Floats, Whole
from generator.hull.deck.model import BAYS, Doubt, Raised, Remarks
from generator.rounding import fixed

# How far a typed height may be from the file's.
HEIGHT_M = 0.06
# The stations over which the exposed deck's slope is taken, and its curve.
_SLOPE, _CURVE = 6, 30
# A parabola fits if no station lies further from it than this, for each station that is fitted.
_FIT_M = 0.0005


def metres(value: float, places: int = 3) -> str:
    return f"{fixed(float(value), places)} m"


@dataclass
class Line:
    """Heights at the stations `x`. `z` is lowered as raised parts are found."""

    x: Floats
    z: Floats
    remarks: Remarks = field(default_factory=Remarks)
    # Where the typed superstructures are not as the file shows them, whichever line is the deck.
    mismatches: list[Doubt] = field(default_factory=list)
    # The highest that the deck can be, where `z` is the safe reading of a hidden one.
    highest: Floats = field(init=False)

    def __post_init__(self) -> None:
        self.z, self.highest = self.z.copy(), self.z.copy()

    def under(self, part: Raised) -> Flags:
        along = self.x - self.x[0]
        within: Flags = (along >= part.start - 1e-3) & (along <= part.end + 1e-3)
        return within

    def between(self, first: int, last: int) -> str:
        return f"from x = {metres(self.x[first], 1)} to {metres(self.x[last], 1)}"

    def heights_of(self, parts: Sequence[Raised], *, least: bool = False) -> Floats:
        """The typed height at each station. A greater height at the perpendicular is reached in a straight line."""
        heights = np.zeros(len(self.x))
        for part in parts:
            at_end = part.height if least else part.height + part.more_at_end
            ends = (at_end, part.height) if part.start < 1e-3 else (part.height, at_end)
            own = np.interp(self.x - self.x[0], (part.start, part.end), ends)
            heights = np.maximum(heights, own * self.under(part))
        return heights

    def note_drawn(self, parts: Sequence[Raised], where: str, *, parallel: bool = False) -> None:
        names = " and ".join(part.name for part in parts)
        how = "no higher than its own curve leads, or than the typed height allows"
        if parallel:
            how = "parallel to the raised deck"
        self.remarks.notes.append(f"The file shows the {names} {where}. The deck was carried on there, {how}.")


def carried_on(line: Line, first: int, last: int, hidden: Flags) -> Floats:
    """The exposed deck beside a stretch, led into it. Between two exposed decks, each counts most near itself."""
    aft = _led_on(line, np.arange(first - 1, -1, -1), hidden)
    fore = _led_on(line, np.arange(last + 1, BAYS + 1), hidden)
    if aft is None or fore is None:
        return next((each for each in (aft, fore) if each is not None), line.z)
    share = (np.arange(BAYS + 1) - first + 1) / (last - first + 2)
    return aft + share * (fore - aft)


def _led_on(line: Line, away: Whole, hidden: Flags) -> Floats | None:
    """From the stations `away`: as a parabola if they lie on one, and else in a straight line."""
    if not len(away):
        return None
    known = away[np.cumsum(hidden[away]) == 0][:_CURVE]
    along, rise = line.x - line.x[away[0]], line.z - line.z[away[0]]
    if len(known) < 2:
        return np.full(len(along), line.z[away[0]])
    near = known[:_SLOPE]
    led: Floats = along * np.polyfit(along[near], rise[near], 1)[0]
    for count in (len(known), len(known) // 2):
        if count >= 2 * _SLOPE:
            curve = np.polyfit(along[known[:count]], rise[known[:count]], 2)
            if curve[0] > 0 and np.abs(np.polyval(curve, along) - rise)[known[:count]].max() < _FIT_M * count:
                led = np.polyval(curve, along) - curve[2]
                break
    result: Floats = line.z[away[0]] + led
    return result
