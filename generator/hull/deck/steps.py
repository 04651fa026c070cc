"""Takes superstructures, ramps and the like out of a line along the top of the side.

What is left is the lowest line of the exposed deck, carried on under whatever stands on it.
"""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from generator.hull.arrays import Flags, Floats, stretches
from generator.hull.deck.line import HEIGHT_M, Line, carried_on, metres
from generator.hull.deck.model import BAYS, MIDDLE, Doubt, Raised
from generator.hull.deck.sweeps import doubt_unfair_sheer, lower_sweep

# Only sheer that steepens by degrees is as steep as this. None changes by this much from one bay to the next.
_STEEP, _JUMP_M = 0.2, 0.1
# The slope of a step eases off by more than this from bay to bay, and that of sheer by less.
_EASING = 0.008
# Two stretches of exposed deck that differ by more are not of one line.
_SAME_LINE_M = 0.5
# Part of L. What stands on a shorter stretch at an end may be a ramp, or a bulwark round the stem.
_SHORT_END = 0.08
# A hidden deck need not be parallel to what stands on it, but lies under it by at least this part of the step.
_UNTYPED = 0.7
# Part of L. A side may sweep up to a typed superstructure over this length, but no more.
_UNEXPLAINED = 0.25


def lowest_line(x: Floats, z: Floats, parts: Sequence[Raised], *, bare_hull: bool) -> Line:
    """With a doubt wherever the line and the typed `parts` do not agree. The heights are then the safe ones."""
    line = Line(x, z)
    raised, lift = _steps(x, z, bare_hull=bare_hull)
    undrawn = list(parts)
    for first, last in stretches(raised):
        for part in _lower_stretch(line, first, last, raised, lift, parts):
            undrawn = [each for each in undrawn if each is not part]
    if not bare_hull:
        for part in undrawn:
            lower_sweep(line, part)
        doubt_unfair_sheer(line)
    return line


def _steepest_sheer(slopes: Floats, *, bare_hull: bool) -> Floats:
    """The most that sheer can slope in each bay of a half, by its `slopes` from amidships outward."""
    bays = np.arange(MIDDLE)
    # A parabola is twice as steep as it is halfway there.
    most: Floats = np.maximum(_STEEP, 3 * slopes[bays // 2].clip(max=_STEEP))
    if bare_hull:
        most = np.maximum(most, _STEEP + slopes[(bays - BAYS // 20).clip(0)].clip(max=_STEEP))
    return most


def _steep_bays(rise: Floats, bay: float, *, bare_hull: bool) -> Flags:
    """The bays of each step, with the gentler ones that lead into it."""
    usual = np.median(sliding_window_view(np.pad(rise, 2, "reflect"), 5), axis=1)
    halves = -usual[MIDDLE - 1 :: -1], usual[MIDDLE:]
    aft, fore = (_steepest_sheer(half / bay, bare_hull=bare_hull) for half in halves)
    steep: Flags = (np.abs(rise) > np.r_[aft[::-1], fore] * bay + 0.01) | (np.abs(rise - usual) > _JUMP_M)
    for first, last in stretches(steep):
        peak = rise[first + np.abs(rise[first : last + 1]).argmax()]
        slope = rise * np.sign(peak) / bay
        for at, way in ((first - 1, -1), (last + 1, 1)):
            while 0 < at < BAYS - 1 and (slope[at] > abs(peak) / bay / 2 or slope[at] > slope[at + way] + _EASING):
                steep[at] = True
                at += way
    return steep


def _steps(x: Floats, z: Floats, *, bare_hull: bool) -> tuple[Flags, Floats]:
    """The stations that stand on a step, and by how much the steps lift each station."""
    rise, bay, bays = np.diff(z), x[1] - x[0], np.arange(BAYS)
    steep = _steep_bays(rise, bay, bare_hull=bare_hull)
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
            line.z[inside] = np.minimum(line.z, carried_on(line, first, last, raised))[inside]
            line.highest[inside] -= _UNTYPED * (line.highest - line.z)[inside]
            line.remarks.notes.append(
                f"What stands {metres(step[inside].max(), 2)} high {where} was taken for a ramp or a bulwark, and "
                "the deck was carried on under it."
            )
            return []
    doubts = [doubt for part in here if (doubt := _mismatch(line, part, first, last, step))]
    line.mismatches += doubts
    if not here:
        text = (
            f"has a step of {metres(step[inside].max(), 2)} in its deck edge, which is raised {where}; "
            "write what stands there under `superstructures`"
        )
        line.remarks.doubts.append(Doubt(text))
    stepped = any(part.stepped for part in here)
    if doubts or not here or stepped:
        line.z[inside] -= step[inside]
        line.highest[inside] -= step[inside] * (1 if inside[MIDDLE] else _UNTYPED)
    else:
        typed = line.heights_of(here)
        roofed = (typed > 0) & (step >= line.heights_of(here, least=True) - HEIGHT_M)
        under_roof = np.where(roofed, line.z - typed, line.z)
        line.highest -= inside * roofed * line.heights_of(here, least=True)
        line.z[inside] = np.minimum(under_roof, carried_on(line, first, last, raised))[inside]
    if here and not doubts:
        untyped = inside & (line.heights_of(here) == 0)
        if untyped.sum() > _UNEXPLAINED * BAYS:
            text = (
                f"is raised {where}, of which {metres(untyped.sum() * (line.x[1] - line.x[0]), 0)} has no typed "
                f"superstructure. The lowest deck was carried on under it, at {metres(line.z[MIDDLE])} amidships. If "
                "that deck is only a recess, list the freeboard deck as `deck_edge`"
            )
            line.remarks.doubts.append(Doubt(text, grave=False, offers_points=False))
        else:
            line.note_drawn(here, where, parallel=stepped)
    return here


def _mismatch(line: Line, part: Raised, first: int, last: int, step: Floats) -> Doubt | None:
    """A typed part may be shorter or lower than the file shows it, but not longer or higher."""
    under = np.flatnonzero(line.under(part))
    drawn = float(np.median(step[max(first, under[0]) : min(last, under[-1]) + 1]))
    if first - 1 <= under[0] and under[-1] <= last + 1 and drawn >= part.height - HEIGHT_M:
        return None
    typed = f"{metres(part.height, 2)} high from x = {metres(line.x[0] + part.start, 1)}"
    return Doubt(
        f"is raised by {metres(drawn, 2)} {line.between(first, last)}, and her {part.name} is typed {typed} to "
        f"{metres(line.x[0] + part.end, 1)}; correct its `height` or `length`. If the lower side is a bulwark, list "
        "the deck behind it as `deck_edge`",
        offers_points=False,
    )
