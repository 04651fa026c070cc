"""A table of offsets in a CSV file or a workbook: a grid, or a list of sections."""

import re
from dataclasses import dataclass
from itertools import chain, groupby, islice

import numpy as np

from generator.faults import VesselError
from generator.hull.arrays import Floats, Y, Z, bounds, with_mirror
from generator.hull.fairing import grid_surface
from generator.hull.fault import HullFault, limit_points
from generator.hull.lofting import Section, lofted
from generator.hull.settings import METRES_IN, Settings
from generator.hull.surface import Drawn, Findings
from generator.reading.numerals import plain_forms
from generator.reading.spelling import shown
from generator.reading.spreadsheet import MOST_BYTES, SPACES, WIDE_SPACES, Doubtful, Row, Sheet, sheets_of

_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,9}(?:[.,][0-9]*)?|[.,][0-9]+)(?:e[-+]?[0-9]{1,2})?", re.IGNORECASE)
_FEET_INCHES_EIGHTHS = re.compile(r"[0-9]+-[0-9]+-[0-7]\+?")
_NO_HULL = ("", "-", "--", "—")
_LAYOUTS = (
    "write a grid, with stations' positions down the first column and waterlines' heights across the first row; "
    "or points under the headings x, y and z; or sections, each as its x, its number of points, and their y and z"
)


@dataclass(frozen=True)
class _Figures:
    """A row's numbers. NaN stands for an empty cell."""

    line: int
    values: list[float]


def read(data: bytes, settings: Settings, findings: Findings) -> Drawn:
    if len(data) > MOST_BYTES:
        raise HullFault(f"is larger than the limit of {MOST_BYTES >> 20} MiB for offsets; give fewer")
    try:
        tables = [(sheet, _rows(sheet)) for sheet in sheets_of(data, "") if not sheet.hidden]
    except VesselError as error:
        raise HullFault(error.faults[0].message, line=error.faults[0].line) from None
    counts = [sum(_number(cell) is not None for row in rows for cell in row.cells) for _, rows in tables]
    if any(_FEET_INCHES_EIGHTHS.fullmatch(cell) for _, rows in tables for row in rows[3:9] for cell in row.cells):
        raise HullFault(f"is a loft table in feet, inches and eighths; in decimals, {_LAYOUTS}")
    if max(counts, default=0) < 6:
        raise HullFault(f"holds no offsets; {_LAYOUTS}")
    sheet, rows = _likeliest(tables, counts)
    margin = min(next(n for n, cell in enumerate(row.cells) if cell) for row in rows)
    rows = [Row(row.number, row.cells[margin:]) for row in rows]
    if sheet.name and len(tables) > 1:
        findings.notes.append(f"The sheet “{sheet.name}” was read.")
    if sections := _listed_points(rows) or _counted_sections(rows):
        return _from_sections(sections, settings, findings)
    return _from_grid(*_grid(rows, sheet), settings, findings)


def _rows(sheet: Sheet) -> list[Row]:
    rows, count = [], 0
    for row in sheet.rows():
        limit_points((count := count + len(row.cells)) // 3)
        rows.append(row)
    return rows


def _likeliest(tables: list[tuple[Sheet, list[Row]]], counts: list[int]) -> tuple[Sheet, list[Row]]:
    """Of a workbook's sheets, that with the most numbers; of the ways to part a text, that with the most clean rows."""
    if tables[0][0].parting:
        clean = (row.cells for _, rows in tables for row in rows)
        verdicts = iter([len(cells) > 1 and all(_is_figure(cell) for cell in cells) for cells in clean])
        counts = [sum(next(verdicts) for _ in rows) for _, rows in tables]
    return tables[counts.index(max(counts))]


def _number(cell: str) -> float | None:
    text = plain_forms(cell[:40])
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) and not isinstance(cell, Doubtful) else None


def _is_figure(cell: str) -> bool:
    return (cell in _NO_HULL and not isinstance(cell, Doubtful)) or _number(cell) is not None


def _figures(row: Row, cells: tuple[str, ...] | None = None) -> _Figures:
    cells = row.cells if cells is None else cells
    for cell in cells:
        if not _is_figure(cell):
            problem = cell.problem if isinstance(cell, Doubtful) else "is not a number; write one, or leave it empty"
            raise HullFault(f"has `{shown(cell)}`, which {problem}", line=row.number)
    values = [np.nan if (value := _number(cell)) is None else value for cell in cells]
    while values and np.isnan(values[-1]):
        values.pop()
    return _Figures(row.number, values)


def _listed_points(rows: list[Row]) -> list[Section]:
    """A point a row. An empty x repeats the one above."""
    headings = ([re.split(r"[ _(\[]", cell.lower())[0] for cell in row.cells] for row in rows[:20])
    found = next(((n, names) for n, names in enumerate(headings) if {"x", "y", "z"} <= set(names)), None)
    if found:
        body = [_figures(row, tuple(row.cell(found[1].index(axis)) for axis in "xyz")) for row in rows[found[0] + 1 :]]
    else:
        body = [_figures(row) for row in rows if all(map(_is_figure, row.cells))]
        stations = [each.values[0] for each in body if len(each.values) == 3]
        # In a grid of two waterlines no station comes twice.
        if len(stations) < max(1, len(body), len(rows) - 3) or len(set(stations)) > len(stations) / 2:
            return []
        body = [_figures(row) for row in rows if row.number >= body[0].line]
    x, points = np.nan, []
    for each in filter(lambda each: each.values, body):
        x = x if np.isnan(each.values[0]) else each.values[0]
        if len(each.values) < 3 or np.isnan([x, *each.values[1:]]).any():
            raise HullFault("has a point without its x, y and z; write all three", line=each.line)
        points.append((x, each.line, each.values[1:]))
    groups = ((x, list(group)) for x, group in groupby(points, lambda point: point[0]))
    return [Section(x, np.array([point[2] for point in group]), group[0][1]) for x, group in groups]


def _counted_sections(rows: list[Row]) -> list[Section]:
    """Each section is its position, its number of points, and then their y and z: on that row, or a point a row."""
    numeric = (row for row in rows if sum(_number(cell) is not None for cell in row.cells) > 1)
    first = list(islice(numeric, 2))
    body, listed = chain(first, numeric), len(first) == 2 and _is_no_grid(*first)
    sections: list[Section] = []
    for row in body:
        # Otherwise the first section decides whether this is such a list at all.
        if not (listed or sections or all(map(_is_figure, row.cells))):
            return []
        x, count, *values = _figures(row).values
        if not values and 0 < count <= len(rows):
            values = [value for each in islice(body, int(count)) for value in _figures(each).values]
        if values and len(values) == 2 * count and count % 1 == 0 and not np.isnan([x, *values]).any():
            sections.append(Section(x, np.reshape(values, (-1, 2)), row.number))
        elif listed or sections:
            problem = "has a section without its x, or as many points as it says; give each point its y and z"
            raise HullFault(problem, line=row.number)
        else:
            return []
    return sections


def _is_no_grid(first: Row, second: Row) -> bool:
    """The first row is not of waterlines in order, and the second has a section's length."""
    steps = np.diff([value for cell in first.cells[1:] if (value := _number(cell)) is not None])
    width = max(n for n, cell in enumerate(second.cells, 1) if cell)
    return bool((steps > 0).any() and (steps < 0).any()) and _number(second.cell(1)) == width / 2 - 1


def _from_sections(sections: list[Section], settings: Settings, findings: Findings) -> Drawn:
    heights = sections[0].points[:, 1]
    one_side = all((each.points[:, 0] >= 0).all() for each in sections) or all(
        (each.points[:, 0] <= 0).all() for each in sections
    )
    half = one_side if settings.half is None else settings.half
    if half and len(heights) > 2 and (np.diff(heights) > 0).all() and _at_heights(sections, heights):
        offsets = [_Figures(each.line, [each.x, *np.abs(each.points[:, 0])]) for each in sections]
        return _from_grid(_Figures(sections[0].line, list(heights)), offsets, settings, findings)
    findings.notes.append("The sections were joined by straight lines.")
    # Loops that all close clear of the centreline are one hull of two.
    loops = all(len(each.points) == 1 or (each.points[0] == each.points[-1]).all() for each in sections)
    triangles = lofted([each.mirrored() if half and not loops else each for each in sections])
    return Drawn(with_mirror(triangles) if half and loops else triangles, lofted=True)


def _at_heights(sections: list[Section], heights: Floats) -> bool:
    return all(np.array_equal(each.points[:, 1], heights) for each in sections)


def _grid(rows: list[Row], sheet: Sheet) -> tuple[_Figures, list[_Figures]]:
    """The heights, and the stations' rows. Titles above and remarks below are passed over."""
    numeric = [n for n, row in enumerate(rows) if sum(_number(cell) is not None for cell in row.cells[1:]) > 1]
    last = max((n for n, row in enumerate(rows) if _number(row.cell(0)) is not None), default=0)
    if not numeric or last < numeric[0] + 2:
        raise HullFault(f"is in no layout that is read here; {_LAYOUTS}")
    top, body = rows[numeric[0]], [_figures(row) for row in rows[numeric[0] + 1 : max(last, numeric[-1]) + 1]]
    width, spaced = max(len(each.values) for each in body) - 1, sheet.parting in (SPACES, WIDE_SPACES)
    heights = _figures(top, top.cells if spaced and len(top.cells) == width else top.cells[1:])
    if np.isnan(heights.values).any() or len(heights.values) < width:
        raise HullFault(f"does not give every waterline's height; {_LAYOUTS}", line=top.number)
    for each in body:
        if not each.values or np.isnan(each.values[0]):
            raise HullFault("has a row without its station's position; write it in the first column", line=each.line)
        if spaced and len(each.values) <= width:
            raise HullFault("has a short row, and spaces do not show which cell is empty; write 0", line=each.line)
    return heights, body


def _from_grid(heights: _Figures, body: list[_Figures], settings: Settings, findings: Findings) -> Drawn:
    x, z = np.array([each.values[0] for each in body]), np.array(settings.waterlines or heights.values)
    if len(z) != len(heights.values):
        raise HullFault(f"has {len(heights.values)} waterlines; write a height for each", key="waterlines")
    offsets = np.array([each.values[1:] + [np.nan] * (len(z) + 1 - len(each.values)) for each in body])
    _check_order(z, [heights.line] * len(z), "waterline")
    _check_order(x, [each.line for each in body], "station")
    if (negative := (offsets < 0).any(axis=1)).any():
        raise HullFault("has a negative half-breadth; write 0 for no hull", line=body[negative.argmax()].line)
    _ask_if_numbered(x, z, settings)
    x = x * (settings.station_spacing or 1)
    along, up = np.argsort(x), np.argsort(z)
    x, z, offsets, lines = x[along], z[up], offsets[along][:, up], [body[index].line for index in along]
    count = _complete_waterlines(offsets, lines)
    if count < len(z):
        findings.notes.append(f"Only the lowest {count} waterlines are complete, and the rest were left out.")
    triangles = grid_surface(x, z[:count], np.nan_to_num(offsets[:, :count]), fair=settings.fair)
    if not len(triangles) or (np.subtract(*bounds(triangles))[[Y, Z]] == 0).any():
        raise HullFault(f"has no half-breadths; {_LAYOUTS}")
    way = "faired with monotone cubics" if settings.fair else "joined by straight lines"
    findings.notes.append(f"{len(x)} stations and {count} waterlines were {way}.")
    return Drawn(triangles, lofted=True, stations=tuple(x))


def _check_order(values: Floats, lines: list[int], what: str) -> None:
    if len(values) < 2:
        raise HullFault(f"has only one {what}; give the whole hull")
    if (wrong := np.diff(values) * np.sign(values[-1] - values[0]) <= 1e-9 * np.ptp(values)).any():
        raise HullFault(f"has a {what} twice, or out of order; {_LAYOUTS}", line=lines[wrong.argmax() + 1])


def _ask_if_numbered(x: Floats, z: Floats, settings: Settings) -> None:
    """0, 1, 2 may be metres or mere numbers. A typed length can settle it for the stations."""
    span = np.ptp(x) * METRES_IN[settings.units or "m"] * settings.scale
    fits = settings.length is not None and abs(span / settings.length - 1) < 0.15
    steps = set(np.abs(np.diff(x)))
    if settings.station_spacing is None and 1 in steps and steps <= {0.25, 0.5, 1} and np.ptp(x) <= 42 and not fits:
        raise HullFault(
            "seems only to number its stations; write the distance between two as `station_spacing` (1 if these are "
            "positions), and if the waterlines are numbered too, their heights as `waterlines`",
            key="station_spacing",
        )
    if not settings.waterlines and len(z) > 2 and sorted(z) == list(range(1, len(z) + 1)):
        raise HullFault("seems only to number its waterlines; list their heights as `waterlines`", key="waterlines")


def _complete_waterlines(offsets: Floats, lines: list[int]) -> int:
    """An empty cell is no hull, unless it is above a wide station: there the table has stopped at the deck."""
    given = ~np.isnan(offsets)
    reached = offsets.shape[1] - given[:, ::-1].argmax(axis=1)
    last = np.nan_to_num(offsets[np.arange(len(offsets)), reached - 1])
    wide = np.nan_to_num(offsets) > 0.5 * np.nan_to_num(offsets).max()
    gaps = ~given & (np.cumsum(wide, axis=1) > 0) & (np.arange(offsets.shape[1]) < reached[:, None])
    if gaps.any():
        raise HullFault("has an empty cell between two offsets; fill it in", line=lines[gaps.any(axis=1).argmax()])
    count = int(reached[last > 0.5 * last.max()].min(initial=offsets.shape[1]))
    if count < 2:
        raise HullFault("has a station with only one offset; fill it in", line=lines[reached.argmin()])
    return count
