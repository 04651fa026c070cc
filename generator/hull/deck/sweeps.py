"""Finds a superstructure whose side sweeps up gently, so that no step shows it."""

from collections.abc import Iterator

import numpy as np

from generator.hull.arrays import Floats, Whole
from generator.hull.deck.line import HEIGHT_M, Line, carried_on, metres
from generator.hull.deck.model import BAYS, MIDDLE, Doubt, Raised

# In stations.
_LONGEST_SWEEP, _LONGEST_RAMP = 36, 20
# A change of slope that fair sheer does not make within two bays.
_KNUCKLE = 0.08
# The least rise that is taken for a sweep: where a superstructure is typed, and where none is.
_LEAST_SWEEP_M, _LEAST_SHOULDER_M = 0.15, 0.3


def _shoulder(z: Floats, start: int, end: int) -> tuple[float, int]:
    """How far the line before a stretch lies under that stretch's own line, drawn back; and where it first does so.

    Sheer grows steeper toward the ends, and gives nothing. A side that sweeps up and levels off gives its rise.
    """
    lift, foot = 0.0, start
    third = max(2, (end - start) // 3)
    for inner in range(start, end - third + 1, third):
        back = np.arange(inner, max(start - _LONGEST_SWEEP, 0) - 1, -1)
        slope = max(0, (z[inner + third] - z[inner]) / third)
        below = z[inner] - slope * (inner - back) - z[back]
        if below.max() > lift:
            lift, foot = float(below.max()), int(back[(below > below.max() - 0.005).argmax()])
    return lift, foot


def lower_sweep(line: Line, part: Raised) -> None:
    """Takes a typed part out of the line, if the line may run over it. Unless the heights agree, that is a doubt."""
    under = np.flatnonzero(line.under(part))
    if len(under) < 3:
        return
    start, end = int(under[0]), int(under[-1])
    from_aft, aft_foot = _shoulder(line.z, start, end) if start else (0.0, 0)
    from_fore, fore_foot = _shoulder(line.z[::-1], BAYS - end, BAYS - start) if end < BAYS else (0.0, 0)
    lift, roof, lowest = max(from_aft, from_fore), line.z[under].min(), line.z.min()
    if lift > max(_LEAST_SWEEP_M, part.height / 2):
        # A sweep may begin so gently that its foot is found a little late.
        first = max(1, aft_foot - 3) if start else 0
        last = min(BAYS - 1, BAYS - fore_foot + 3) if end < BAYS else BAYS
        # The station at a bulkhead may still be on the sweep.
        roofed = under[int(start > 0) : len(under) - int(end < BAYS)]
        line.highest[roofed] -= min(part.height, lift)
        if _carry_under(line, part, first, last, roofed):
            line.note_drawn([part], f"swept up {line.between(first, last)}")
            return
    elif roof - lowest > max(part.height - HEIGHT_M, _usual_sheer(line, under)):
        bottom = int(line.z.argmin())
        side = slice(bottom, None) if start > bottom else slice(bottom + 1)
        line.z[side] = np.maximum(line.z[side] - part.height, lowest)
        line.highest[under] = line.z[under]
    else:
        return
    text = (
        f"has its deck edge at {metres(roof)} or more {line.between(start, end)}, and at {metres(lowest)} where it is "
        f"lowest. Her {part.name} is typed there, {metres(part.height, 2)} high, and would count twice if that rise "
        "is its side; if the rise is sheer, write `bare_hull: true`"
    )
    line.remarks.doubts.append(Doubt(text))


def _carry_under(line: Line, part: Raised, first: int, last: int, roofed: Whole) -> bool:
    """Carries the exposed deck on from `first` to `last`. Returns whether the part is then of its typed height."""
    deck = np.minimum(line.z, carried_on(line, first, last, np.zeros(BAYS + 1, dtype=bool)))
    under_roof = line.z - line.heights_of([part])
    agrees = bool(np.abs(under_roof - deck)[roofed].max() <= HEIGHT_M)
    if agrees:
        deck[roofed] = np.minimum(deck, under_roof)[roofed]
    line.z[first : last + 1] = deck[first : last + 1]
    return agrees


def _usual_sheer(line: Line, under: Whole) -> float:
    """The most that ordinary sheer rises at the inner end of these stations: a parabola to L / 40 + 0.75 m."""
    from_middle = np.abs(under / BAYS - 0.5).min() * 2
    return float((np.ptp(line.x) / 40 + 0.75) * from_middle**2 + 0.1)


def doubt_unfair_sheer(line: Line) -> None:
    """Where nothing is typed, a rise that is unlike sheer may still be a superstructure, a bulwark or a ramp."""
    if not line.remarks.doubts and (seen := next(_unfair(line), None)):
        text = f"has a deck edge that {seen}. It was taken for the deck; if it is, write `bare_hull: true`"
        line.remarks.doubts.append(Doubt(text, grave=False, offers_points=False))


def _unfair(line: Line) -> Iterator[str]:
    bay = line.x[1] - line.x[0]
    for end, z in (("bow", line.z), ("stern", line.z[::-1])):
        lift, _ = _shoulder(z, BAYS - BAYS // 4, BAYS)
        if lift > _LEAST_SHOULDER_M:
            yield f"rises by {metres(lift, 2)} toward the {end} and then levels off, as a superstructure does"
        slopes = np.diff(z[-_LONGEST_RAMP:]) / bay
        turns = slopes[2:] - slopes[:-2]
        run = (len(turns) - int(turns.argmax())) * bay
        if turns.max() > _KNUCKLE and turns.max() * run > _LEAST_SHOULDER_M:
            yield f"turns sharply upward about {metres(run, 0)} from the {end}, as a ramp does"
    # The lowest chord from the after half to the forward half.
    aft, fore = np.arange(MIDDLE)[:, None], np.arange(MIDDLE + 1, BAYS + 1)
    chords = line.z[aft] + (line.z[fore] - line.z[aft]) * (MIDDLE - aft) / (fore - aft)
    if (hump := line.z[MIDDLE] - chords.min()) > _LEAST_SHOULDER_M:
        yield f"stands {metres(hump, 2)} above the line of its lower parts amidships, as a raised deck does"
