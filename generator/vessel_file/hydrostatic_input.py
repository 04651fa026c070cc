"""Reads hydrostatics, and refuses figures that cannot belong to one hull."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import cast

from generator.faults import VesselError
from generator.reading.convert import converter, fill
from generator.reading.files import beside, clean, read_text
from generator.reading.scalars import read_prose
from generator.reading.source import Source
from generator.reading.spelling import Unreadable
from generator.reading.state import FAILED, Reading
from generator.reading.tree import Node, Scalar
from generator.rounding import plain
from generator.units import SEA_WATER_DENSITY
from generator.vessel.hydrostatics import AtSummerDraught, HydrostaticRow

# Tons per inch are 2.5 times tonnes per centimetre, the smallest slip to be caught.
_GROSS_RATIO = 1.75
# Displacement over TPC is the draught of a wall-sided hull. No ship's lies outside these, in metres.
_WALL_SIDED_DRAUGHTS = (0.05, 100)

_rows = converter(tuple[HydrostaticRow, ...])


def read_table(node: Node, path: str, reading: Reading) -> object:
    """Rows, or the name of a CSV."""
    if not isinstance(node, Scalar):
        return _checked_rows(node, path, reading)
    from generator.vessel_file.hydrostatic_csv import table_tree

    found = beside(read_prose(node.text).strip(), reading.folder, reading.root)
    reading.refers_to.append(file := str(found))
    try:
        tree = table_tree(clean(read_text(found, file), file), file, reading.units)
        return Reading(file, units=reading.units).whole(_checked_rows, tree, path)[0]
    except VesselError as error:
        reading.faults += error.faults
        return FAILED


def read_summer_figures(node: Node, path: str, reading: Reading) -> object:
    figures = fill(AtSummerDraught, node, path, reading)
    if isinstance(figures, AtSummerDraught):
        draught = figures.displacement / figures.tpc / 100
        if not _WALL_SIDED_DRAUGHTS[0] <= draught <= _WALL_SIDED_DRAUGHTS[1]:
            raise Unreadable(
                f"{plain(figures.displacement)} t at {plain(figures.tpc)} t/cm means a draught of about "
                f"{plain(draught, 2)} m; check both figures for a slipped unit or a thousands separator"
            )
    return figures


def _checked_rows(node: Node, path: str, reading: Reading) -> object:
    if (read := _rows(node, path, reading)) is FAILED:
        return FAILED
    rows = cast(Sequence[HydrostaticRow], read)
    if len(rows) < 2:
        raise Unreadable("has too few rows to interpolate between; write at least two, or leave the table out")
    order = list(range(len(rows)))
    if all(upper.draught > lower.draught for upper, lower in pairwise(rows)):
        rows, order = rows[::-1], order[::-1]
    problems = list(_falls(rows)) or list(_disagreements(rows))
    for index, column, message in problems:
        place = f"{path}[{order[index]}].{column}"
        reading.fault(Source(reading.file, reading.lines).line(place), place, message)
    return FAILED if problems else rows


def _falls(rows: Sequence[HydrostaticRow]) -> Iterator[tuple[int, str, str]]:
    for index, (lower, upper) in enumerate(pairwise(rows), 1):
        for column, unit in (("draught", "m"), ("displacement", "t")):
            before, value = getattr(lower, column), getattr(upper, column)
            if value <= before:
                message = f"{plain(value)} {unit} does not rise from the {plain(before)} {unit} at the lesser draught"
                yield index, column, f"{message}; check the figure, and list the rows in order of draught"
                break


def _disagreements(rows: Sequence[HydrostaticRow]) -> Iterator[tuple[int, str, str]]:
    """The first row in each column whose TPC, or waterplane, is far from the displacements' own rate of rise."""
    rates = [(b.displacement - a.displacement) / (b.draught - a.draught) / 100 for a, b in pairwise(rows)]
    for column, unit, per_tpc in (("tpc", "t/cm", 1.0), ("waterplane", "m²", 100 / SEA_WATER_DENSITY)):
        for index, row in enumerate(rows):
            near = [rate * per_tpc for rate in rates[max(0, index - 1) : index + 1]]
            # Near the keel, a V-shaped hull's waterplane shrinks with her draught.
            least = min(near) * (rows[0].draught / rows[1].draught if index == 0 else 1)
            value = getattr(row, column)
            if value is not None and not least / _GROSS_RATIO <= value <= max(near) * _GROSS_RATIO:
                message = f"{plain(value)} {unit} disagrees with the displacements, which give {plain(near[0], 3)}"
                yield index, column, f"{message} {unit} here; check the columns for a slipped unit"
                break
