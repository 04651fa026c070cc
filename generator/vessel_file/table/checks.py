"""Figures that cannot belong to one hull."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from generator.rounding import plain
from generator.units import SEA_WATER_DENSITY

# Tons per inch are 2.5 times tonnes per centimetre, the smallest slip to be caught.
GROSS_RATIO = 1.75
# Rows within the first ratio of each other are fair, and a figure between them is off by the second.
_FAIR, _OFF = 1.15, 1.04
TOO_FEW = "has too few rows to interpolate between; write at least two, or leave the table out"
_UNITS = {"draught": "m", "displacement": "t", "volume": "m³", "tpc": "t/cm", "waterplane": "m²"}
PER_TPC = {"tpc": 1.0, "waterplane": 100 / SEA_WATER_DENSITY}


def falls(quantity: str, figures: Sequence[float], lines: Sequence[int] = ()) -> Iterator[tuple[int, str]]:
    """Each row that does not rise from those before, with a message. `lines` are the rows' lines in a file."""
    for index, (before, value) in enumerate(pairwise(figures), 1):
        if value <= before:
            unit, other = _UNITS[quantity], figures.index(value) if value in figures[:index] else index - 1
            place = f"in line {lines[other]}" if lines else "at the lesser draught"
            remedy = "check the figure, and list the rows in order of draught"
            if quantity == "draught" and figures[other] == value:
                remedy = "the two rows differ, so remove the wrong one"
            yield (
                index,
                f"{plain(value)} {unit} does not rise from the {plain(figures[other])} {unit} {place}; {remedy}",
            )


def rates(draughts: Sequence[float], displacements: Sequence[float]) -> list[float]:
    """Tonnes per centimetre, between each row and the next."""
    return [(d - c) / (b - a) / 100 for (a, b), (c, d) in zip(pairwise(draughts), pairwise(displacements), strict=True)]


def disagreement(
    quantity: str, figures: Sequence[float | None], draughts: Sequence[float], displacements: Sequence[float]
) -> tuple[int, str] | None:
    """The first row whose TPC, or waterplane, is far from the displacements' own rate of rise."""
    between, unit = rates(draughts, displacements), _UNITS[quantity]
    for index, value in enumerate(figures):
        near = [rate * PER_TPC[quantity] for rate in between[max(0, index - 1) : index + 1]]
        # Near the keel, a V-shaped hull's waterplane shrinks with her draught.
        least = min(near) * (draughts[0] / draughts[1] if index == 0 else 1)
        if value is not None and not least / GROSS_RATIO <= value <= max(near) * GROSS_RATIO:
            message = f"{plain(value)} {unit} disagrees with the displacements, which give {plain(near[0], 3)}"
            return index, f"{message} {unit} here; check the columns for a slipped unit"
    return None


def slip(
    draughts: Sequence[float], displacements: Sequence[float], tpcs: Sequence[float | None]
) -> tuple[int, str] | None:
    """The first row with a figure that is plainly off the fair curve of those on both sides, and which figure."""
    between = rates(draughts, displacements)
    for n in range(1, len(draughts) - 1):
        around = [each for each in (*tpcs[n - 1 : n], *tpcs[n + 1 : n + 2]) if each]
        if len(around) < 2:
            around = [between[n - 2], between[n + 1]] if 1 < n < len(between) - 1 else []
        if not around or max(around) > _FAIR * min(around):
            continue
        low, high = sorted(between[n - 1 : n + 1])
        # Figures rounded to a tonne, or to a centimetre, make close rows uneven.
        step_cm = 100 * min(draughts[n] - draughts[n - 1], draughts[n + 1] - draughts[n])
        rounding = (1 + max(around)) / step_cm
        if low < min(around) / _OFF - rounding and high > max(around) * _OFF + rounding:
            return n, "draught or displacement"
        if (tpc := tpcs[n] if tpcs else None) and not min(low, *around) / _OFF <= tpc <= max(high, *around) * _OFF:
            return n, "TPC"
    return None
