"""Finds the stations, the waterlines and the deck in a grid of offsets, whichever way it is turned."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from generator.hull.arrays import Floats
from generator.hull.fault import HullFault
from generator.hull.formats.offsets_names import (
    AFT,
    BREADTH,
    DECK,
    FORWARD,
    HEIGHT,
    NOT_A_WATERLINE,
    NOT_HER_EDGE,
    NUMBERING,
    POSITION,
    STATION,
    WATERLINE,
    figure_in,
    is_place,
    place_of,
)
from generator.hull.formats.offsets_sheet import LAYOUTS, Cell, Offsets, is_number, length_unit
from generator.hull.settings import METRES_IN
from generator.reading.spelling import shown
from generator.reading.tables.cells import Row, is_blank, is_error
from generator.reading.tables.headings import is_unit, stacked
from generator.reading.tables.numbers import plain_values
from generator.rounding import plain

_MOST_NUMBERED, _MOST_SKIPPING = 42, 22
_HIGHEST_M = 100


@dataclass
class Grid:
    """In the file's own unit and order. NaN stands for an empty cell."""

    x: Floats
    z: Floats
    # By station and waterline.
    offsets: Floats
    station_lines: list[int]
    waterline_lines: list[int]
    numbered_waterlines: bool
    # The deck's height at side at each station, if the table gives it.
    deck: Floats | None = None
    forward: str = "+x"
    # The table shows that `x` holds positions, not the numbers of stations.
    positions: bool = False
    notes: list[str] = field(default_factory=list)


def find_grid(table: Offsets) -> Grid:
    """Raises HullFault."""
    block, way = _block(table), table.settings.stations
    turned = [list(cells) for cells in zip(*block, strict=True)]
    if way == "across" or (way is None and _labels_run_across(block)):
        return _grid(table, turned, "The stations run across the table.")
    grid = _grid(table, block)
    if way or _named(block[0][1:], WATERLINE) or len(grid.x) < 2 or np.isnan(grid.offsets).all():
        return grid
    widest, height = np.nanmax(grid.offsets), np.ptp(table.settings.waterlines or grid.z)
    # No ship is so high for her length and breadth. Few close in at the top, and are widest at one end.
    towering = height > 2 * np.ptp(grid.x) * (table.settings.station_spacing or 1) and height > 3 * widest
    closes = (grid.offsets[:, grid.z.argmax()] < widest / 2).all() and (grid.offsets[grid.x.argmax()] == widest).any()
    corner = block[0][0].text
    said = closes and WATERLINE.search(corner) and not STATION.search(corner)
    if (towering or said) and np.ptp(grid.x) <= 3 * widest:
        return _grid(table, turned, "By its shape, the stations run across the table, and it was read so.")
    # An empty top waterline only lies above the deck.
    if towering or (closes and grid.offsets[:, grid.z.argmax()].any()):
        doubt = "has the shape of a hull on its end; check its units, and write `stations: across` or `stations: down`"
        table.findings.doubts.append(("stations", doubt))
    return grid


def _block(table: Offsets) -> list[list[Cell]]:
    """The row of headings and those under it, all as wide. Titles, remarks and repeated rows are passed over."""
    rows = table.rows
    start, last = _extent(table)
    top, body, skipped = rows[start], list[Row](), list[int]()
    seen = {row.cells for row in rows[: start + 1]}
    for row in rows[start + 1 : last + 1]:
        is_text = not any(map(is_place, row.cells))
        if row.cells in seen or (is_text and not (body and row.filled[2:])):
            skipped.append(row.number)
        else:
            body.append(row)
            seen.add(row.cells)
    if skipped:
        table.findings.notes.append(f"Passed over, as text or a repeat: line {', '.join(map(str, skipped))}.")
    for row in rows[last + 1 : last + 2]:
        if any(map(is_number, row.cells[2:])):
            doubt = f"has a figure in line {row.number}, which is not read; if that is a station, write its position"
            table.findings.doubts.append(("file", doubt))
    if is_number(top.cell(0)) and _leads([top, *body]):
        doubt = f"may have a station in line {top.number}; if that line gives the heights, empty its first cell"
        table.findings.doubts.append(("file", doubt))
    # A unit or a word such as `Deck` may stand above or below the row of heights.
    around = [row for row in rows[max(0, start - 1) : start + 2] if row is top or _qualifies(row, table)]
    texts = [each.text for each in stacked(around)]
    heads = [cell if is_place(cell) else text for cell, text in zip_longest(top.cells, texts, fillvalue="")]
    width = max(len(row.cells) for row in body) if body else 0
    if table.sheet.spaced:
        heads = ["", *heads] if len(heads) == width - 1 else heads
        if short := next((row for row in body if len(row.cells) < width), None):
            raise HullFault("has a short row, and spaces do not show which cell is empty; write 0", line=short.number)
        if len(heads) != width and not all(map(is_number, heads[1:])):
            raise HullFault("has headings that do not line up; part the cells by commas or tabs", line=top.number)
    every = [Row(top.number, tuple(heads), top.merged), *body]
    used = [n for n in range(max(width, len(heads))) if any(row.cell(n) and n not in row.merged for row in every)]
    return [[Cell(row.number, row.cell(n)) for n in used] for row in every]


def _extent(table: Offsets) -> tuple[int, int]:
    """Which of the table's rows holds the headings, and which is the last of the figures."""
    rows = table.rows
    counts = [sum(map(is_place, row.cells[1:])) for row in rows]
    least = max(1, max(counts) / 2)
    start = next((n for n, row in enumerate(rows) if counts[n] > max(least, len(row.filled) / 2)), len(rows))
    ends = (n for n, row in enumerate(rows) if is_number(row.cell(0)) or counts[n] > 1 or _is_sparse_station(row))
    if (last := max(ends, default=0)) < start + 2:
        raise HullFault(f"is in no layout that is read here; {LAYOUTS}")
    if start and _names_columns(rows[start - 1], rows[start], table) and _leads(rows[start : last + 1]):
        return start - 1, last
    named = not any(map(is_number, rows[start].cells))
    if named and counts[start + 1] > 1 and _gives_heights(rows[start + 1 : last + 1]):
        return start + 1, last
    return start, last


def _is_sparse_station(row: Row) -> bool:
    return bool(AFT.fullmatch(row.cell(0)) or FORWARD.fullmatch(row.cell(0))) and not is_number(row.cell(1))


def _names_columns(above: Row, row: Row, table: Offsets) -> bool:
    """Whether the row above names each column in words that are not known here. It may be only a title."""
    names = {cell for cell in above.cells[1:] if not is_unit(cell.strip("()[]"))}
    numbered = sum(any(map(str.isdigit, name)) for name in names) > len(names) / 2
    return len(names) >= len(row.cells) - 1 and (numbered or bool(table.settings.waterlines))


def _qualifies(row: Row, table: Offsets) -> bool:
    return len(row.filled) > 1 and not table.sheet.spaced and not any(map(is_number, row.cells))


def _leads(rows: Sequence[Row]) -> bool:
    """Whether the first row's first cell is a station, in order with the next two."""
    values = [values[0] for row in rows[:3] if (values := plain_values(row.cell(0)))]
    return len(values) == 3 and abs(np.sign(np.diff(values)).sum()) == 2


def _gives_heights(rows: Sequence[Row]) -> bool:
    """Whether the first row, which is under the waterlines' names, is no station."""
    first, second = rows[0].cell(0), rows[1].cell(0)
    if is_number(first):
        return all(is_number(row.cell(0)) for row in rows[:3]) and len(rows) > 2 and not _leads(rows)
    return not is_error(first) and figure_in(first, STATION) is None and figure_in(second, STATION) is not None


def _labels_run_across(block: list[list[Cell]]) -> bool:
    down = [row[0] for row in block[1:]]
    return _named(block[0][1:], STATION) or _named(down, WATERLINE) or any(DECK.search(cell.text) for cell in down)


def _named(cells: Sequence[Cell], words: re.Pattern[str]) -> bool:
    return sum(bool(words.search(cell.text)) and figure_in(cell.text, words) is not None for cell in cells) > 1


def _grid(table: Offsets, block: list[list[Cell]], *notes: str) -> Grid:
    heads, columns = block[0], [list(cells) for cells in zip(*block[1:], strict=True)]
    decks = [n for n, head in enumerate(heads) if n and DECK.search(head.text)]
    known = [n for n, head in enumerate(heads) if n and (is_error(head.text) or _is_waterline(head.text))]
    if len(known) < 2:
        known = [n for n in range(1, len(heads)) if n not in decks and not POSITION.search(heads[n].text)]
    if not known or not columns:
        raise HullFault(f"is in no layout that is read here; {LAYOUTS}")
    levels = [n for n in range(known[0], known[-1] + 1) if n not in decks]
    place = _stations_column(table, [n for n in range(known[0]) if n not in decks], heads, columns)
    unused = [n for n in range(len(heads)) if n not in (place, *levels, *decks)]
    # A column among the half-breadths may be a waterline whose heading is mistyped.
    for head in (heads[n] for n in unused if n > place and not NOT_A_WATERLINE.search(heads[n].text)):
        if is_blank(head.text) or re.search("[0-9]", head.text) or heads.index(head) < known[0]:
            message = f"does not give every waterline's height: it has `{shown(head.text)}`; write the height there"
            raise HullFault(message, line=head.line)
    offsets = np.array([[table.value(cell) for cell in columns[n]] for n in levels]).T
    x, lines = _stations(table, heads[place], columns[place]), [cell.line for cell in columns[place]]
    z, numbered = _heights(table, [heads[n] for n in levels])
    grid = Grid(x, z, offsets, lines, [heads[n].line for n in levels], numbered)
    grid.positions = known[0] - sum(n < known[0] for n in decks) > 1
    for position, row in zip(x, block[1:], strict=True):
        name = " ".join(cell.text for cell in row[: known[0]])
        if (AFT if position > x.mean() else FORWARD).search(name):
            grid.forward = "-x"
    grid.notes += notes
    if heads[place].text:
        grid.notes.append(f"The stations are those under “{heads[place].text}”.")
    unused += [n for n in decks if not _take_deck(table, grid, heads[n], columns[n])]
    if names := ", ".join(f"“{heads[n].text}”" for n in sorted(unused)):
        grid.notes.append(f"Passed over: {names}.")
    return grid


def _is_waterline(heading: str) -> bool:
    return figure_in(heading, WATERLINE) is not None


def _stations_column(table: Offsets, leading: list[int], heads: list[Cell], columns: list[list[Cell]]) -> int:
    """Of the columns before the waterlines, that of the stations' positions. Another may number them."""
    if len(leading) == 1:
        return leading[0]
    figures = [n for n in leading if all(is_number(cell.text) for cell in columns[n])]
    values = {n: np.array([table.value(cell) for cell in columns[n]]) for n in figures}
    ordered = [n for n in figures if abs(np.sign(np.diff(values[n])).sum()) == len(values[n]) - 1]
    said = [n for n in ordered if POSITION.search(heads[n].text) or length_unit(heads[n].text)]
    found = said or [n for n in ordered if not (is_numbering(values[n]) or NUMBERING.search(heads[n].text))]
    if len(found) != 1:
        message = "has several columns before its waterlines; head that of the positions `x`, and list them in order"
        raise HullFault(message, line=heads[0].line)
    return found[0]


def is_numbering(values: Floats) -> bool:
    """Whether they run as stations are numbered: by ones, with halves or quarters between."""
    steps = set(np.abs(np.diff(values)))
    return 1 in steps and steps <= {0.25, 0.5, 1} and bool(np.ptp(values) <= _MOST_NUMBERED)


def _stations(table: Offsets, head: Cell, cells: list[Cell]) -> Floats:
    """Their positions or numbers. `AP` and `FP` continue the spacing of the stations next to them."""
    factor = 1 if table.settings.station_spacing not in (None, 1) else table.factor(head)
    x = np.array([place_of(table, cell, STATION, factor) for cell in cells])
    given = x[~np.isnan(x)]
    frames = any(NUMBERING.search(each.text) for each in (head, *cells)) and not length_unit(head.text)
    if (frames or _skips_numbers(head, given, table)) and not table.settings.station_spacing:
        remedy = "write the distance from one number to the next as `station_spacing` (1 if these are positions)"
        what = "frames" if frames else "stations"
        table.findings.doubts.append(("station_spacing", f"may only number its {what}; {remedy}"))
    for index in np.flatnonzero(np.isnan(x)):
        cell, inward = cells[index], 1 if index < len(x) / 2 else -1
        inner = x[index + inward :: inward][:2] if cell.text and len(given) > 1 else given[:0]
        if len(inner) < 2 or np.isnan(inner).any():
            raise HullFault("has a row without its station's position; write it in the first column", line=cell.line)
        x[index], numbered = 2 * inner[0] - inner[1], is_numbering(given) or table.settings.station_spacing
        if numbered and inner[0] % 1:
            x[index] = np.floor(inner[0]) if inner[0] < inner[1] else np.ceil(inner[0])
        taken = f"`{cell.text}` was taken to be at {plain(x[index])}, by the spacing of the stations next to it"
        if numbered or x[index] == 0 or np.ptp(np.diff(given)) < 1e-6 * np.ptp(given):
            table.findings.notes.append(f"{taken.replace('`', '')}.")
        else:
            table.findings.doubts.append(("file", f"has uneven stations, and {taken}; write its position in its place"))
    return x


def _skips_numbers(head: Cell, values: Floats, table: Offsets) -> bool:
    """Whether `Station` or `Section` heads what may be only some of their numbers, as 0, 2, 4 up to 20."""
    if not STATION.search(head.text) or POSITION.search(head.text) or length_unit(head.text) or len(values) < 2:
        return False
    length, span = table.settings.length, np.ptp(values)
    fits = length is not None and abs(span * METRES_IN[table.unit] * table.settings.scale / length - 1) < 0.15
    return bool(span <= _MOST_SKIPPING) and not (values % 0.25).any() and not is_numbering(values) and not fits


def _heights(table: Offsets, heads: list[Cell]) -> tuple[Floats, bool]:
    """The waterlines' heights, and whether they seem to be only their numbers."""
    figures = [figure_in(head.text, WATERLINE) for head in heads]
    for head, figure in zip(heads, figures, strict=True):
        if figure or is_error(head.text):
            continue
        if table.settings.waterlines:
            return np.zeros(len(heads)), True
        message = f"gives no height for `{shown(head.text)}`; list those of all {len(heads)} as `waterlines`"
        raise HullFault(message, key="waterlines", line=head.line)
    z = np.array([place_of(table, head, WATERLINE) for head in heads])
    bare = [head.text for head, figure in zip(heads, figures, strict=True) if is_number(figure or "")]
    too_high = z.max() * METRES_IN[table.unit] * table.settings.scale > _HIGHEST_M
    # `WL 2` may be the second waterline, or one at 2 m. `WL 500` may be in another unit.
    if sum(bool(WATERLINE.search(text)) for text in bare) > 1:
        return z, is_numbering(z) or (not (z % 1).any() and z.max() <= _MOST_NUMBERED) or too_high
    return z, len(bare) == len(z) and counts_from_one(z)


def counts_from_one(heights: Floats) -> bool:
    return len(heights) > 2 and sorted(heights) == list(range(1, len(heights) + 1))


def _take_deck(table: Offsets, grid: Grid, head: Cell, cells: list[Cell]) -> bool:
    """Takes a column of the deck's heights. One headed only `Deck` may hold half-breadths, so its figures decide."""
    if BREADTH.search(head.text) or NOT_HER_EDGE.search(head.text):
        return False
    deck = np.array([table.value(cell) for cell in cells]) * table.factor(head)
    given, widths = deck > 0, np.nan_to_num(grid.offsets).max(axis=1)
    if given.sum() < 2:
        return False
    if deck[given].min() < max(table.settings.waterlines or grid.z) / 3:
        doubt = f"has `{shown(head.text)}`, which is too low for her deck, and is not used"
        if HEIGHT.search(head.text):
            table.findings.doubts.append(("file", f"{doubt}; give its heights above the baseline"))
        return False
    if not HEIGHT.search(head.text):
        amidships = np.where(given, widths, -1).argmax()
        like_breadths = 0.9 * widths[amidships] <= deck[amidships] <= 1.25 * widths[amidships]
        like_heights = np.nanmin(deck) >= 0.75 * deck[amidships]
        # A sheer rises where the hull narrows. A half-breadth does not.
        like_breadths &= deck[np.where(given, widths, np.inf).argmin()] <= deck[amidships]
        if like_breadths == like_heights:
            doubt = f"has `{shown(head.text)}`, which may be heights or half-breadths, and is not used"
            table.findings.doubts.append(("file", f"{doubt}; head it `Deck height` or `Deck half-breadth`"))
        if like_breadths or not like_heights:
            return False
    # Of two decks, the lower is the safe one.
    grid.deck = np.fmin(np.where(given, deck, np.nan), np.nan if grid.deck is None else grid.deck)
    grid.notes.append(f"“{head.text}” was taken as the height of the deck at side.")
    return True
