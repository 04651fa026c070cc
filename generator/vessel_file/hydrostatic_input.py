"""Reads hydrostatics, and refuses figures that cannot belong to one hull."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, cast

from generator.faults import VesselError
from generator.reading.convert import converter, fill
from generator.reading.keys import find
from generator.reading.numerals import DecimalMarks
from generator.reading.scalars import read_prose
from generator.reading.source import Source
from generator.reading.spelling import Unreadable
from generator.reading.state import FAILED, Reading, below
from generator.reading.tree import Items, Keys, Node, Scalar
from generator.rounding import plain
from generator.vessel.fields import Plate, SignedMillimetres
from generator.vessel.hydrostatics import AtSummerDraught, HydrostaticRow, Hydrostatics, TableOrigin
from generator.vessel_file.table.checks import PER_TPC, TOO_FEW, disagreement, falls
from generator.vessel_file.table.immersion import with_tpc

# Displacement over TPC is the draught of a wall-sided hull. No ship's lies outside these, in metres.
_WALL_SIDED_DRAUGHTS = (0.05, 100)
_FOR_A_FILE = ("columns", "sheet", "table_density", "table_draughts")

_rows = converter(tuple[HydrostaticRow, ...])


def read_hydrostatics(node: Node, path: str, reading: Reading) -> object:
    """A table in a file is read last, since the keys beside it say how."""
    given = fill(Hydrostatics, node, path, reading)
    if not isinstance(given, Hydrostatics):
        return FAILED
    table = find(cast(Keys, node), "table")
    if isinstance(table, Scalar):
        read = reading.value(lambda *_: _from_file(table, given, reading), table, below(path, "table"))
        if read is FAILED:
            return FAILED
        rows, origin = cast(tuple[Sequence[HydrostaticRow], TableOrigin], read)
    elif key := next((key for key in _FOR_A_FILE if key in given.model_fields_set), None):
        message = "is for a table in a CSV file or a workbook; name one as `table`, or remove this key"
        return reading.fault(reading.lines[below(path, key)], below(path, key), message)
    else:
        rows, problems = _in_order(given.table, below(path, "table"))
        if problems and not _all_on_record(reading):
            for place, message in problems:
                reading.fault(Source(reading.file, reading.lines).line(place), place, message)
            return FAILED
        origin = TableOrigin(faults=tuple(f"`{place}`: {message}" for place, message in problems))
    rows, note = with_tpc(rows)
    return given.with_table(rows, replace(origin, notes=(*origin.notes, note), derived_tpc=True) if note else origin)


def read_rows(node: Node, path: str, reading: Reading) -> object:
    """Rows that are written in the vessel file itself."""
    if isinstance(node, Scalar):
        return ()
    if (rows := _rows(node, path, reading)) is not FAILED and len(cast(Sequence[HydrostaticRow], rows)) < 2:
        raise Unreadable(TOO_FEW)
    return rows


def _in_order(rows: Sequence[HydrostaticRow], path: str) -> tuple[Sequence[HydrostaticRow], list[tuple[str, str]]]:
    """The rows by rising draught; or no rows, and the field and the message of each problem."""
    order = list(range(len(rows)))
    if all(upper.draught > lower.draught for upper, lower in pairwise(rows)):
        rows, order = rows[::-1], order[::-1]
    problems = [(f"{path}[{order[index]}].{column}", message) for column, index, message in _problems(rows)]
    return () if problems else rows, problems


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


def _problems(rows: Sequence[HydrostaticRow]) -> Iterator[tuple[str, int, str]]:
    draughts, displacements = [row.draught for row in rows], [row.displacement for row in rows]
    for column, figures in (("draught", draughts), ("displacement", displacements)):
        if fallen := [(column, *each) for each in falls(column, figures)]:
            yield from fallen
            return
    for column in PER_TPC:
        if found := disagreement(column, [getattr(row, column) for row in rows], draughts, displacements):
            yield column, *found


def load_line_entries(tree: Node | None) -> Sequence[Node]:
    entries = _under(tree, "load_lines")
    return entries.items if isinstance(entries, Items) else [entries] if entries else []


def is_on_record(entry: Node) -> bool:
    return _under(entry, "assigned") is not None


def _all_on_record(reading: Reading) -> bool:
    """If so, her table moves no line, and its faults are kept to be warned of."""
    entries = load_line_entries(reading.top)
    return bool(entries) and all(map(is_on_record, entries))


def _from_file(name: Scalar, given: Hydrostatics, reading: Reading) -> object:
    from generator.vessel_file.table.basis import Context
    from generator.vessel_file.table.columns import said
    from generator.vessel_file.table.reader import read_table_file

    entries, file = load_line_entries(reading.top), read_prose(name.text).strip()
    trims = {_peek(SignedMillimetres, _under(each, "design_trim"), reading) for each in entries} - {None}
    keel = _peek(Plate, _under(_under(reading.top, "hull"), "keel_plate"), reading)
    context = Context(given, reading.units, keel, (trims.pop() or 0) / 1000 if len(trims) == 1 else 0)
    try:
        return read_table_file(reading.refer_to(file), context)
    except Unreadable as error:
        if not _all_on_record(reading):
            raise
        return (), TableOrigin(faults=(str(error),))
    except VesselError as error:
        if _all_on_record(reading):
            return (), TableOrigin(faults=tuple(f"`{file}`, {said(each)}" for each in error.faults))
        reading.faults += error.faults
        return FAILED


def _under(node: Node | None, key: str) -> Node | None:
    return find(node, key) if isinstance(node, Keys) else None


def _peek(kind: Any, node: Node | None, reading: Reading) -> float | None:
    """A figure from elsewhere in the file. If it is faulty, that is said where it is read."""
    aside = replace(reading, faults=[], marks=DecimalMarks(reading.marks.assumed))
    value = node and aside.value(converter(kind), node, "")
    return value if isinstance(value, float) else None
