"""A table of offsets in a CSV file or a workbook: a grid, or a list of sections."""

import math
import re
from functools import cache, partial
from itertools import chain, groupby, islice

import numpy as np

from generator.faults import VesselError
from generator.hull.arrays import Floats, Y, Z, bounds, with_mirror
from generator.hull.fairing import grid_surface
from generator.hull.fault import MOST_POINTS, HullFault
from generator.hull.formats.offsets_grid import Grid, counts_from_one, find_grid, is_numbering
from generator.hull.formats.offsets_sheet import LAYOUTS, Cell, Offsets, is_figure, is_number
from generator.hull.lofting import Section, lofted
from generator.hull.settings import METRES_IN, Settings
from generator.hull.surface import Drawn, Findings
from generator.reading.tables.cells import Row, is_error
from generator.reading.tables.headings import MOST_TITLE_ROWS, Heading, Vocabulary
from generator.reading.tables.numbers import plain_values, unit_ratio
from generator.reading.tables.remarks import LENGTHS, unit_stated
from generator.reading.tables.sheets import MOST_BYTES, other_sheets, sheets_of, tables_in, to_search
from generator.rounding import plain

_FEET_INCHES_EIGHTHS = re.compile(r"[0-9]+-[0-9]+-[0-7]\+?")
_FULL_BREADTHS = re.compile(
    r"(?i)\b(?:full|whole|total)[ -](?:(?:breadth|beam|width)s|(?:breadth|beam|width)\b(?![^a-z]*\d))"
)
_FROM_THE_BOW = re.compile(r"(?i)\b(?:from|aft of|abaft) (?:the )?(?:f\.?p|bow|stem|(?:fwd|forward|fore) perp\w*)\b")


def read(data: bytes, settings: Settings, findings: Findings) -> Drawn:
    """The hull on the sheet that `settings` names, or else on that with the most numbers. Raises HullFault."""
    if len(data) > MOST_BYTES:
        raise HullFault(f"is larger than the limit of {MOST_BYTES >> 20} MiB for offsets; give fewer")
    try:
        sheets = sheets_of(data, "", most_rows=2 * MOST_POINTS)
        searched = to_search(sheets, settings.sheet, "`sheet`") or sheets
        table, *rest = tables_in(searched, partial(Offsets, settings, findings), lambda each: each.score)
    except VesselError as error:
        raise HullFault(error.faults[0].message, line=error.faults[0].line) from None
    name, others = table.sheet.name, other_sheets(sheets, table.sheet)
    if name:
        findings.notes.append(
            f"The sheet “{name}” was read" + (f", and not {others.replace('`', '')}." if others else ".")
        )
    if rest and rest[0].count > table.count / 2:
        findings.doubts.append(
            ("sheet", f"is read from `{name}`, and `{rest[0].sheet.name}` is nearly as full; write `sheet`")
        )
    try:
        drawn = _drawn(table)
    except HullFault as fault:
        where = f". That is on the sheet `{name}`; to read {others} instead, write `sheet`" if others else ""
        raise HullFault(fault.message + where, key=fault.key, line=fault.line) from None
    findings.notes += (f"Its numbers were read with a {mark}." for mark in table.numbers.marks_taken.values())
    return drawn


def _drawn(table: Offsets) -> Drawn:
    if any(_FEET_INCHES_EIGHTHS.fullmatch(cell) for row in table.rows[3:9] for cell in row.cells):
        raise HullFault(f"is a loft table in feet, inches and eighths; in decimals, {LAYOUTS}")
    if table.count < 6:
        for row in table.rows:
            table.values(row.number, list(filter(is_error, row.cells)))
        raise HullFault(f"holds no offsets; {LAYOUTS}")
    _doubt_titles(table)
    margin = min(next(n for n, cell in enumerate(row.cells) if cell) for row in table.rows)
    table.rows = [Row(row.number, row.cells[margin:], frozenset(n - margin for n in row.merged)) for row in table.rows]
    if sections := _listed_points(table) or _counted_sections(table):
        _refuse_empty(
            np.array([np.abs(each.points[:, 0]).max() for each in sections]), [each.line for each in sections]
        )
        return _from_sections(sections, table.settings, table.findings)
    return _from_grid(find_grid(table), table.settings, table.findings)


def _doubt_titles(table: Offsets) -> None:
    """Of words on the sheet that contradict how it is read."""
    settings, doubts, runs_negative = table.settings, dict[str, str](), cache(partial(_runs_negative, table))
    for row in (row for row in table.rows if not all(map(is_figure, row.cells))):
        text = " ".join(row.filled)
        unit = unit_stated(text, f"offsets|(?:half-?)?breadths|{LENGTHS}", "length")
        if unit and not math.isclose(unit_ratio(unit, table.unit), settings.scale):
            doubts["units"] = (
                f"says `{unit}` in line {row.number}, and is read in `{table.unit}`; correct `units`, or that line"
            )
        if found := _FULL_BREADTHS.search(text):
            remedy = "halve them, and remove those words"
            doubts["file"] = f"says `{found[0]}` in line {row.number}, and is read as half-breadths; {remedy}"
        # Distances from the bow that are negative still rise forward.
        if (found := _FROM_THE_BOW.search(text)) and not settings.forward and not runs_negative():
            remedy = "if its positions rise aft, write `forward: -x`, and if not, `forward: +x`"
            doubts["forward"] = f"says `{found[0]}` in line {row.number}; {remedy}"
    table.findings.doubts += doubts.items()


def _runs_negative(table: Offsets) -> bool:
    figures = [values[0] for row in table.rows for cell in row.cells if (values := plain_values(cell))]
    return -min(figures) > max(figures)


def _axis(heading: Heading) -> str | None:
    axis = re.split(r"[ _,(\[]", heading.own[0].lower())[0] if heading.own else ""
    return axis if axis in ("x", "y", "z") else None


def _listed_points(table: Offsets) -> list[Section]:
    """A point a row. An empty x repeats the one above."""
    rows, words = table.rows, Vocabulary(_axis, lambda axes: len(set(axes)) == 3)
    if found := next(words.find(table.sheet, rows[:MOST_TITLE_ROWS]), None):
        places = [min(index for index, each in found.meanings.items() if each == axis) for axis in "xyz"]
        heads = [Cell(found.rows[0].number, found.columns[index].text) for index in places]
        table.findings.notes.append(f"The points are those under {', '.join(f'“{each.text}”' for each in heads)}.")
        factors, headings = list(map(table.factor, heads)), {row.cells for row in found.rows}
        rows = [row for row in rows if row.number > found.rows[-1].number and row.cells not in headings]
        body = {row.number: table.values(row.number, [row.cell(index) for index in places]) for row in rows}
    else:
        body = {row.number: table.values(row.number, row.cells) for row in rows if all(map(is_figure, row.cells))}
        stations = [values[0] for values in body.values() if len(values) == 3]
        # In a grid of two waterlines no station comes twice.
        if len(stations) < max(1, len(body), len(rows) - 3) or len(set(stations)) > len(stations) / 2:
            return []
        first, factors = min(body), [1, 1, 1]
        body = {row.number: table.values(row.number, row.cells) for row in rows if row.number >= first}
    x, points = np.nan, []
    for line, values in filter(lambda each: each[1], body.items()):
        x = x if np.isnan(values[0]) else values[0]
        if len(values) != 3 or np.isnan([x, *values[1:]]).any():
            raise HullFault("has a point without its x, y and z; write all three", line=line)
        points.append((x, line, values[1:]))
    groups = ((x, list(group)) for x, group in groupby(points, lambda point: point[0]))
    return [
        Section(x * factors[0], np.array([each[2] for each in group]) * factors[1:], group[0][1]) for x, group in groups
    ]


def _counted_sections(table: Offsets) -> list[Section]:
    """Each section is its position, its number of points, and then their y and z: on that row, or a point a row."""
    numeric = (row for row in table.rows if sum(is_number(cell) or is_error(cell) for cell in row.cells) > 1)
    first = list(islice(numeric, 3))
    body, listed = chain(first, numeric), len(first) > 1 and _is_no_grid(*first)
    sections: list[Section] = []
    for row in body:
        # Otherwise the first section decides whether this is such a list at all.
        if not (listed or sections or all(map(is_figure, row.cells))):
            return []
        x, count, *values = table.values(row.number, row.cells)
        if not values and 0 < count <= len(table.rows):
            values = [value for each in islice(body, int(count)) for value in table.values(each.number, each.cells)]
        if values and len(values) == 2 * count and count % 1 == 0 and not np.isnan([x, *values]).any():
            sections.append(Section(x, np.reshape(values, (-1, 2)), row.number))
        elif listed or sections:
            problem = "has a section without its x, or as many points as it says; give each point its y and z"
            raise HullFault(problem, line=row.number)
        else:
            return []
    return sections


def _is_no_grid(first: Row, *others: Row) -> bool:
    """The first row is not of waterlines in order, and the others have a section's length."""
    steps = np.diff([values[0] for cell in first.cells[1:] if (values := plain_values(cell))])
    counted = all(plain_values(row.cell(1)) == (len(row.filled) / 2 - 1,) for row in others)
    return bool((steps > 0).any() and (steps < 0).any()) and counted


def _from_sections(sections: list[Section], settings: Settings, findings: Findings) -> Drawn:
    heights = sections[0].points[:, 1]
    one_side = all((each.points[:, 0] >= 0).all() for each in sections) or all(
        (each.points[:, 0] <= 0).all() for each in sections
    )
    half = one_side if settings.half is None else settings.half
    if half and len(heights) > 2 and (np.diff(heights) > 0).all() and _at_heights(sections, heights):
        x, offsets = np.array([each.x for each in sections]), np.abs([each.points[:, 0] for each in sections])
        lines = [each.line for each in sections]
        return _from_grid(
            Grid(x, heights, offsets, lines, lines[:1] * len(heights), counts_from_one(heights)), settings, findings
        )
    findings.notes.append("The sections were joined by straight lines.")
    # Loops that all close clear of the centreline are one hull of two.
    loops = all(len(each.points) == 1 or (each.points[0] == each.points[-1]).all() for each in sections)
    triangles = lofted([each.mirrored() if half and not loops else each for each in sections])
    return Drawn(with_mirror(triangles) if half and loops else triangles, lofted=True)


def _at_heights(sections: list[Section], heights: Floats) -> bool:
    return all(np.array_equal(each.points[:, 1], heights) for each in sections)


def _from_grid(grid: Grid, settings: Settings, findings: Findings) -> Drawn:
    findings.notes += grid.notes
    z = np.array(settings.waterlines or grid.z)
    if len(z) != len(grid.z):
        raise HullFault(f"has {len(grid.z)} waterlines; write a height for each", key="waterlines")
    _check_order(z, grid.waterline_lines, "waterline")
    _check_order(grid.x, grid.station_lines, "station")
    if (negative := (grid.offsets < 0).any(axis=1)).any():
        raise HullFault("has a negative half-breadth; write 0 for no hull", line=grid.station_lines[negative.argmax()])
    _refuse_empty(np.nan_to_num(grid.offsets).max(axis=1), grid.station_lines)
    along, up = np.argsort(grid.x), np.argsort(z)
    x, z, offsets = grid.x[along], z[up], grid.offsets[along][:, up]
    if not grid.positions:
        _ask_if_numbered(x, settings)
        x = x * (settings.station_spacing or 1)
    if grid.numbered_waterlines and not settings.waterlines:
        raise HullFault("seems only to number its waterlines; list their heights as `waterlines`", key="waterlines")
    count = _complete_waterlines(offsets, [grid.station_lines[index] for index in along])
    _doubt_slips(grid, findings)
    if count < len(z):
        findings.notes.append(f"Only the lowest {count} waterlines are complete, and the rest were left out.")
    triangles = grid_surface(x, z[:count], np.nan_to_num(offsets[:, :count]), fair=settings.fair)
    if not len(triangles) or (np.subtract(*bounds(triangles))[[Y, Z]] == 0).any():
        raise HullFault(f"has no half-breadths; {LAYOUTS}")
    way = "faired with monotone cubics" if settings.fair else "joined by straight lines"
    findings.notes.append(f"{len(x)} stations and {count} waterlines were {way}.")
    heights = np.full(len(x), np.nan) if grid.deck is None else grid.deck[along]
    deck = np.stack([x, np.nan_to_num(offsets[:, count - 1]), heights], axis=1)[~np.isnan(heights)]
    return Drawn(triangles, lofted=True, forward=grid.forward, deck=deck, stations=tuple(x))


def _refuse_empty(half_breadths: Floats, lines: list[int]) -> None:
    """Of each station in order, its greatest half-breadth and its line."""
    solid = np.flatnonzero(half_breadths)
    if (gaps := np.diff(solid) > 1).any():
        message = "has a station with no breadth inside the hull; fill it in, or remove it"
        raise HullFault(message, line=lines[solid[gaps.argmax()] + 1])


def _doubt_slips(grid: Grid, findings: Findings) -> None:
    """A wide offset that is over twice, or under half, each of those around it has a slipped digit."""
    around = np.pad(grid.offsets, 1, constant_values=np.nan)
    others = np.array([around[:-2, 1:-1], around[2:, 1:-1], around[1:-1, :-2], around[1:-1, 2:]])
    most, least, wide = np.fmax.reduce(others), np.fmin.reduce(others), np.nanmax(grid.offsets) / 2
    inside = ~np.isnan(others).any(axis=0)
    odd = ((grid.offsets > 2 * most) & (grid.offsets > wide)) | (inside & (grid.offsets < least / 2) & (least > wide))
    for station, waterline in np.argwhere(odd)[:1]:
        line, figure = (
            max(grid.station_lines[station], grid.waterline_lines[waterline]),
            grid.offsets[station, waterline],
        )
        findings.doubts.append(
            ("file", f"has {plain(figure)} in line {line}, far from the offsets around it; check it")
        )


def _check_order(values: Floats, lines: list[int], what: str) -> None:
    if len(values) < 2:
        raise HullFault(f"has only one {what}; give the whole hull")
    if (wrong := np.diff(values) * np.sign(values[-1] - values[0]) <= 1e-9 * np.ptp(values)).any():
        raise HullFault(f"has a {what} twice, or out of order; {LAYOUTS}", line=lines[wrong.argmax() + 1])


def _ask_if_numbered(x: Floats, settings: Settings) -> None:
    """0, 1, 2 may be metres or mere numbers. A typed length can settle it for the stations."""
    span = np.ptp(x) * METRES_IN[settings.units or "m"] * settings.scale
    fits = settings.length is not None and abs(span / settings.length - 1) < 0.15
    if settings.station_spacing is None and is_numbering(x) and not fits:
        raise HullFault(
            "seems only to number its stations; write the distance between two as `station_spacing` (1 if these are "
            "positions), and if the waterlines are numbered too, their heights as `waterlines`",
            key="station_spacing",
        )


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
