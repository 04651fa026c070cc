"""Takes superstructures, ramps and the like out of a line along the top of the side.

What is left is the lowest line of the exposed deck, carried on under whatever stands on it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from generator.hull.arrays import Flags, Floats, Whole, stretches
from generator.hull.deck.model import BAYS, MIDDLE, Doubt, Raised, Remarks
from generator.rounding import fixed

# No sheer is as steep as this, or changes by this much from one bay to the next.
_STEEP, _JUMP_M = 0.2, 0.1
# The slope of a step eases off by more than this from bay to bay, and that of sheer by less.
_EASING = 0.008
# Two stretches of exposed deck that differ by more are not of one line.
_SAME_LINE_M = 0.5
# Part of L. What stands on a shorter stretch at an end may be a ramp, or a bulwark round the stem.
_SHORT_END = 0.08
# How far a typed height may be from the file's.
_HEIGHT_M = 0.06
# Stations: over which the exposed deck's slope is taken, and its curve; and the longest sweep of a side.
_SLOPE, _CURVE, _SWEEP = 6, 30, 36
_LEAST_SHOULDER_M = 0.3
# A hidden deck need not be parallel to what stands on it, but lies under it by at least this part of the step.
_UNTYPED = 0.7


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


def lowest_line(x: Floats, z: Floats, parts: Sequence[Raised], *, bare_hull: bool) -> Line:
    """With a doubt wherever the line and the typed `parts` do not agree. The heights are then the safe ones."""
    line = Line(x, z)
    raised, lift = _steps(x, z)
    undrawn = list(parts)
    for first, last in stretches(raised):
        for part in _lower_stretch(line, first, last, raised, lift, parts):
            undrawn = [each for each in undrawn if each is not part]
    if not bare_hull:
        for part in undrawn:
            _find_sweep(line, part)
        _find_shoulders(line)
    return line


def _steep_bays(rise: Floats, bay: float) -> Flags:
    """The bays of each step, with the gentler ones that lead into it."""
    usual = np.median(sliding_window_view(np.pad(rise, 2, "reflect"), 5), axis=1)
    steep: Flags = (np.abs(rise) > _STEEP * bay + 0.01) | (np.abs(rise - usual) > _JUMP_M)
    for first, last in stretches(steep):
        peak = rise[first + np.abs(rise[first : last + 1]).argmax()]
        slope = rise * np.sign(peak) / bay
        for at, way in ((first - 1, -1), (last + 1, 1)):
            while 0 < at < BAYS - 1 and (slope[at] > abs(peak) / bay / 2 or slope[at] > slope[at + way] + _EASING):
                steep[at] = True
                at += way
    return steep


def _steps(x: Floats, z: Floats) -> tuple[Flags, Floats]:
    """The stations that stand on a step, and by how much the steps lift each station."""
    rise, bay, bays = np.diff(z), x[1] - x[0], np.arange(BAYS)
    steep = _steep_bays(rise, bay)
    if steep.all():
        return np.zeros(len(z), dtype=bool), np.zeros(len(z))
    lift = np.r_[0, np.cumsum(rise - np.interp(bays, bays[~steep], rise[~steep]))]
    run = np.r_[0, np.cumsum(steep)]
    levels, lengths = lift[np.r_[True, steep]], np.bincount(run) * bay
    # A notch of under a metre at the very end is left as it is, and is no deck to measure the rest from.
    notch = (np.cumsum(lengths) <= max(1, bay)) | (np.cumsum(lengths[::-1])[::-1] <= max(1, bay))
    beside = np.r_[np.inf, np.where(notch, np.inf, levels), np.inf]
    lowest = levels[~notch].min()
    exposed = (levels <= beside[:-2]) & (levels <= beside[2:]) & (levels < lowest + _SAME_LINE_M)
    inner = np.interp(np.arange(len(levels)), np.flatnonzero(~notch), levels[~notch])
    exposed = np.where(notch, (levels < inner) & (inner < lowest + _SAME_LINE_M), exposed)
    return ~exposed[run], lift


def _lower_stretch(
    line: Line, first: int, last: int, raised: Flags, lift: Floats, parts: Sequence[Raised]
) -> list[Raised]:
    """Carries the deck on under one raised stretch. Returns the typed parts that stand there."""
    inside = np.zeros(len(raised), dtype=bool)
    inside[first : last + 1] = True
    feet = [at for at in (first - 1, last + 1) if 0 <= at <= BAYS]
    if not feet:
        return []
    step = lift - np.interp(np.arange(len(lift)), feet, lift[feet])
    here = [part for part in parts if (line.under(part) & inside).sum() > 2]
    height, where = float(np.median(step[inside])), line.between(first, last)
    if len(feet) == 1 and last - first < _SHORT_END * BAYS:
        # A stem's bulwark may stand where a forecastle is typed and not drawn.
        here = [part for part in here if last - first > _SHORT_END * BAYS / 2 and height > 0.8 * part.height]
        if not here:
            line.z[inside] = np.minimum(line.z, _carried_on(line, first, last, raised))[inside]
            line.highest[inside] -= _UNTYPED * (line.highest - line.z)[inside]
            line.remarks.notes.append(
                f"What stands {metres(step[inside].max(), 2)} high {where} was taken for a ramp or a bulwark, and "
                "the deck was carried on under it."
            )
            return []
    doubts = [doubt for part in here if (doubt := _mismatch(line, part, first, last, step))]
    line.mismatches += doubts
    if not here:
        text = f"has a step of {metres(height, 2)} in its deck edge, which is raised {where}, as at a forecastle"
        line.remarks.doubts.append(Doubt(f"{text}; write what stands there under `superstructures`"))
    if doubts or not here or any(part.stepped for part in here):
        line.z[inside] -= step[inside]
        line.highest[inside] -= step[inside] * (1 if inside[MIDDLE] else _UNTYPED)
    else:
        typed = line.heights_of(here)
        roofed = (typed > 0) & (step >= line.heights_of(here, least=True) - _HEIGHT_M)
        under_roof = np.where(roofed, line.z - typed, line.z)
        line.highest -= inside * roofed * line.heights_of(here, least=True)
        line.z[inside] = np.minimum(under_roof, _carried_on(line, first, last, raised))[inside]
    if here and not doubts:
        _note_drawn(line, here, where)
    return here


def _note_drawn(line: Line, parts: Sequence[Raised], where: str) -> None:
    names = " and ".join(part.name for part in parts)
    how = "no higher than its own curve leads, or than the typed height allows"
    if any(part.stepped for part in parts):
        how = "parallel to the raised deck"
    line.remarks.notes.append(f"The file shows the {names} {where}. The deck was carried on there, {how}.")


def _mismatch(line: Line, part: Raised, first: int, last: int, step: Floats) -> Doubt | None:
    """A typed part may be shorter or lower than the file shows it, but not longer or higher."""
    under = np.flatnonzero(line.under(part))
    drawn = float(np.median(step[max(first, under[0]) : min(last, under[-1]) + 1]))
    if first - 1 <= under[0] and under[-1] <= last + 1 and drawn >= part.height - _HEIGHT_M:
        return None
    typed = f"{metres(part.height, 2)} high from x = {metres(line.x[0] + part.start, 1)}"
    return Doubt(
        f"is raised by {metres(drawn, 2)} {line.between(first, last)}, and her {part.name} is typed {typed} to "
        f"{metres(line.x[0] + part.end, 1)}; correct its `height` or `length`"
    )


def _carried_on(line: Line, first: int, last: int, hidden: Flags) -> Floats:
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
            if curve[0] > 0 and np.abs(np.polyval(curve, along) - rise)[known[:count]].max() < 0.0005 * count:
                led = np.polyval(curve, along) - curve[2]
                break
    result: Floats = line.z[away[0]] + led
    return result


def _shoulder(z: Floats, start: int, end: int) -> tuple[float, int]:
    """How far the line before a stretch lies under that stretch's own line, drawn back; and where it first does so.

    Sheer grows steeper toward the ends, and gives nothing. A side that sweeps up and levels off gives its rise.
    """
    lift, foot = 0.0, start
    third = max(2, (end - start) // 3)
    for inner in range(start, end - third + 1, third):
        back = np.arange(inner, max(start - _SWEEP, 0) - 1, -1)
        slope = max(0, (z[inner + third] - z[inner]) / third)
        below = z[inner] - slope * (inner - back) - z[back]
        if below.max() > lift:
            lift, foot = float(below.max()), int(back[(below > below.max() - 0.005).argmax()])
    return lift, foot


def _find_sweep(line: Line, part: Raised) -> None:
    """Looks for a typed part whose side rises gently, with no step."""
    under = np.flatnonzero(line.under(part))
    if len(under) < 3:
        return
    start, end = int(under[0]), int(under[-1])
    from_aft, aft_foot = _shoulder(line.z, start, end) if start else (0.0, 0)
    from_fore, fore_foot = _shoulder(line.z[::-1], BAYS - end, BAYS - start) if end < BAYS else (0.0, 0)
    roof, lowest = line.z[under].min(), line.z.min()
    if max(from_aft, from_fore) > max(0.15, part.height / 2):
        # A sweep may begin so gently that its foot is found a little late.
        first = max(1, aft_foot - 3) if start else 0
        last = min(BAYS - 1, BAYS - fore_foot + 3) if end < BAYS else BAYS
        deck = np.minimum(line.z, _carried_on(line, first, last, np.zeros(BAYS + 1, dtype=bool)))
        under_roof = line.z - line.heights_of([part])
        agrees = np.abs(under_roof - deck)[under[1:-1]].max() <= _HEIGHT_M
        clear = under[1:-1] if start and end < BAYS else under[1:] if start else under[:-1]
        line.highest[clear] -= min(part.height, max(from_aft, from_fore))
        if agrees:
            deck[clear] = np.minimum(deck, under_roof)[clear]
        line.z[first : last + 1] = deck[first : last + 1]
        if agrees:
            _note_drawn(line, [part._replace(stepped=False)], f"swept up {line.between(first, last)}")
            return
    elif roof - lowest > max(part.height - _HEIGHT_M, _usual_sheer(line, under)):
        side = (
            np.arange(BAYS + 1) >= line.z.argmin()
            if start > line.z.argmin()
            else np.arange(BAYS + 1) <= line.z.argmin()
        )
        line.z[side] = np.maximum(line.z - part.height, lowest)[side]
        line.highest[under] = line.z[under]
    else:
        return
    line.remarks.doubts.append(
        Doubt(
            f"has its deck edge at {metres(roof)} or more {line.between(start, end)}, and at {metres(lowest)} where "
            f"it is lowest. Her {part.name} is typed there, {metres(part.height, 2)} high, and would count twice if "
            "that rise is its side; if the rise is sheer, write `bare_hull: true`"
        )
    )


def _usual_sheer(line: Line, under: Whole) -> float:
    """The most that ordinary sheer rises at the inner end of these stations: a parabola to L / 40 + 0.75 m."""
    from_middle = np.abs(under / BAYS - 0.5).min() * 2
    return float((np.ptp(line.x) / 40 + 0.75) * from_middle**2 + 0.1)


def _find_shoulders(line: Line) -> None:
    """A side that sweeps up and levels off where nothing is typed may still be a bulwark or a superstructure."""
    for end, z in (("bow", line.z), ("stern", line.z[::-1])):
        lift, _ = _shoulder(z, BAYS - BAYS // 4, BAYS)
        if lift > _LEAST_SHOULDER_M and not line.remarks.doubts:
            text = (
                f"has a deck edge that rises by {metres(lift, 2)} toward the {end} and then levels off, as the side "
                "of a superstructure or a bulwark does. It was taken for sheer; if it is, write `bare_hull: true`"
            )
            line.remarks.doubts.append(Doubt(text, grave=False))
