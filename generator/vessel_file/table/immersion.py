"""Tonnes per centimetre, for a table that does not give it."""

from collections.abc import Sequence

from generator.units import SEA_WATER_DENSITY
from generator.vessel.hydrostatics import HydrostaticRow
from generator.vessel_file.table.checks import PER_TPC, rates

# Beyond these, a parabola through three rows no longer follows the hull: the rows are too far apart, as a share of the
# draught, or her waterplane has a step between them.
_WIDEST_GAP = 0.35
_MOST_CHANGE = 1.15


def with_tpc(rows: Sequence[HydrostaticRow]) -> tuple[tuple[HydrostaticRow, ...], str]:
    """The rows, and a note if a TPC has been added to them."""
    if not rows or any(row.tpc is not None for row in rows):
        return tuple(rows), ""
    if sum(bool(row.waterplane) for row in rows) > 1:
        figures = [row.waterplane / PER_TPC["waterplane"] if row.waterplane else None for row in rows]
        note = f"TPC is the waterplane area × {SEA_WATER_DENSITY} / 100."
    else:
        figures, note = _from_rise(rows), "TPC is the slope of a parabola through each three displacements."
    if sum(each is not None for each in figures) < 2:
        return tuple(rows), ""
    return tuple(row.model_copy(update={"tpc": tpc}) for row, tpc in zip(rows, figures, strict=True)), note


def _from_rise(rows: Sequence[HydrostaticRow]) -> list[float | None]:
    """For the deepest run of rows that lie close together on a fair curve."""
    draughts = [row.draught for row in rows]
    between = rates(draughts, [row.displacement for row in rows])
    figures: list[float | None] = [None] * len(rows)
    for n in range(len(rows) - 2, 0, -1):
        low, middle, high = draughts[n - 1 : n + 2]
        below, above = between[n - 1 : n + 1]
        fair = max(below, above) <= _MOST_CHANGE * min(below, above)
        if not fair or max(middle - low, high - middle) > _WIDEST_GAP * middle:
            if any(figures):
                break
            continue
        bend = (above - below) / (high - low)
        figures[n + 1] = figures[n + 1] or above + bend * (high - middle)
        figures[n], figures[n - 1] = below + bend * (middle - low), below - bend * (middle - low)
    return figures
