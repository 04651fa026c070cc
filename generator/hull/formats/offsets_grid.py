"""Finds the stations, the waterlines and the deck in a grid of offsets, whichever way it is turned."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from generator.hull.arrays import Floats
from generator.hull.fault import HullFault
from generator.hull.formats.offsets_sheet import LAYOUTS, Cell, Offsets, is_number, length_unit
from generator.hull.settings import METRES_IN
from generator.reading.numerals import DecimalMarks
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import Row, is_error
from generator.reading.tables.headings import is_unit, stacked
from generator.reading.tables.numbers import plain_values
from generator.rounding import plain


def _words(pattern: str) -> re.Pattern[str]:
    """It may stand next to a figure, as in `WL1`, but not next to a letter."""
    return re.compile(rf"(?i)(?<![^\W\d])(?:{pattern})(?![^\W\d])\.?")


_WATERLINE = _words(r"[dl]?w[./]?l|water ?lines?|z|вл")
_BASELINE = _words(r"b[./]?l|base ?(?:line)?")
_AFT, _FORWARD = _words(r"a\.?p"), _words(r"f\.?p")
_STATION = _words(rf"st[an]?|stations?|sections?|ord|fr|frames?|x|шп|{_AFT.pattern[4:]}|{_FORWARD.pattern[4:]}")
_NUMBERING = _words("fr|frames?|no|nr|number|#")
_POSITION = _words("x|pos|position|dist|distance|from")
_DECK = _words("deck|dk|sheer")
_NOT_HER_EDGE = _words("f(?:ore)?castle|fo'?c'?s'?le|poop|bulwark|rail|cl|cent(?:re|er)(?:line)?|camber|second|tween")
_BREADTH, _HEIGHT = _words("(?:half-?)?(?:breadth|beam|width)s?|hb|y"), _words("heights?|ht|z|above|depth|sheer")
_LENGTH = Quantity("m", "ft", -999, 999, finest=0.02)
_MOST_NUMBERED = 42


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
    if way or len(grid.x) < 2 or np.isnan(grid.offsets).all():
        return grid
    widest, height = np.nanmax(grid.offsets), np.ptp(table.settings.waterlines or grid.z)
    # No ship is so high for her length and breadth. Few close in at the top, as a bow does.
    towering = height > 2 * np.ptp(grid.x) * (table.settings.station_spacing or 1) and height > 3 * widest
    closes = grid.z.any() and (grid.offsets[:, grid.z.argmax()] < widest / 2).all()
    corner = block[0][0].text
    if towering or (closes and _WATERLINE.search(corner) and not _STATION.search(corner)):
        return _grid(table, turned, "By its shape, the stations run across the table, and it was read so.")
    if closes:
        doubt = "closes in at its top waterline, as if it were turned; write `stations: across` or `stations: down`"
        table.findings.doubts.append(("stations", doubt))
    return grid


def _block(table: Offsets) -> list[list[Cell]]:
    """The row of headings and those under it, all as wide. Titles, remarks and repeated rows are passed over."""
    rows = table.rows
    counts = [sum(_is_place(cell) for cell in row.cells[1:]) for row in rows]
    start = next((n for n, count in enumerate(counts) if count > max(1, max(counts) / 2)), len(rows))
    ends = (n for n, row in enumerate(rows) if is_number(row.cell(0)) or counts[n] > 1 or _is_sparse_station(row))
    last = max(ends, default=0)
    if last < start + 2:
        raise HullFault(f"is in no layout that is read here; {LAYOUTS}")
    if start and _names_columns(rows[start - 1], rows[start]) and _leads(rows[start : last + 1]):
        start -= 1
    elif (
        not any(map(is_number, rows[start].cells))
        and counts[start + 1] > 1
        and _gives_heights(rows[start + 1 : last + 1])
    ):
        start += 1
    top, body, skipped = rows[start], list[Row](), list[int]()
    seen = {top.cells}
    for row in rows[start + 1 : last + 1]:
        if row.cells in seen or not any(_is_place(cell) or is_error(cell) for cell in row.cells):
            skipped.append(row.number)
        else:
            body.append(row)
            seen.add(row.cells)
    if skipped:
        table.findings.notes.append(f"Passed over, as text or a repeat: line {', '.join(map(str, skipped))}.")
    if is_number(top.cell(0)) and _leads([top, *body]):
        doubt = f"may have a station in line {top.number}; if that line gives the heights, empty its first cell"
        table.findings.doubts.append(("file", doubt))
    # A unit or a word such as `Deck` may stand above or below the row of heights.
    around = [row for row in rows[max(0, start - 1) : start + 2] if row is top or _qualifies(row, table)]
    texts = [each.text for each in stacked(around)]
    heads = [
        cell if _is_place(cell) or is_error(cell) else text
        for cell, text in zip_longest(top.cells, texts, fillvalue="")
    ]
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


def _is_place(cell: str) -> bool:
    """Whether it may give a station or a waterline."""
    return any(_figure_in(cell, words) is not None for words in (_WATERLINE, _STATION))


def _is_sparse_station(row: Row) -> bool:
    return bool(_AFT.fullmatch(row.cell(0)) or _FORWARD.fullmatch(row.cell(0))) and not is_number(row.cell(1))


def _names_columns(above: Row, row: Row) -> bool:
    names = {cell for cell in above.cells[1:] if not is_unit(cell.strip("()[]"))}
    return len(names) >= len(row.cells) - 1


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
    return not is_error(first) and _figure_in(first, _STATION) is None and _figure_in(second, _STATION) is not None


def _labels_run_across(block: list[list[Cell]]) -> bool:
    def named(cells: Sequence[Cell], words: re.Pattern[str]) -> int:
        return sum(bool(words.search(cell.text)) and _figure_in(cell.text, words) is not None for cell in cells)

    down = [row[0] for row in block[1:]]
    return named(block[0][1:], _STATION) > 1 or named(down, _WATERLINE) > 1 or any(_DECK.search(n.text) for n in down)


def _figure_in(text: str, words: re.Pattern[str]) -> str | None:
    """The figure in a name such as `WL 1.5 m`, with any unit. Empty for `FP` or `DWL`; None if it is no such name."""
    if is_number(text):
        return text
    if words is _WATERLINE and _BASELINE.fullmatch(text):
        return "0"
    if _AFT.fullmatch(text) or _FORWARD.fullmatch(text):
        return "" if words is _STATION else None
    if words is _WATERLINE and re.fullmatch("(?i)[dl]wl", text):
        return ""
    # In `WL 2 (1.0 m)`, the first figure is only its name.
    parts = re.split(r"[()\[\]=@]", words.sub(" ", text).replace("#", " ").replace("_", " "))
    figures = [part for each in parts if (part := each.strip(" :"))]
    if figures[1:] and is_unit(figures[-1]):
        figures = [f"{figures[-2]} {figures[-1]}"]
    if figures and (is_number(figures[-1]) or _metres(figures[-1]) is not None):
        return figures[-1] if all(map(is_number, figures[:-1])) else None
    return None


def _metres(text: str) -> float | None:
    with suppress(Unreadable):
        return _LENGTH.read(text, None, DecimalMarks())
    return None


def _place(table: Offsets, cell: Cell, words: re.Pattern[str], factor: float = 1) -> float:
    """A station's position or a waterline's height. NaN if it has only a name. `factor` is for a bare figure."""
    figure = _figure_in(cell.text, words)
    if figure is None or not figure or is_number(figure):
        return factor * table.value(cell if figure is None else Cell(cell.line, figure))
    table.hold_to_system(cell, figure)
    return round((_metres(figure) or 0) / METRES_IN[table.unit], 9)


def _grid(table: Offsets, block: list[list[Cell]], *notes: str) -> Grid:
    heads, columns = block[0], [list(cells) for cells in zip(*block[1:], strict=True)]
    decks = [n for n, head in enumerate(heads) if n and _DECK.search(head.text)]
    known = [n for n, head in enumerate(heads) if n and _figure_in(head.text, _WATERLINE) is not None]
    if len(known) < 2:
        known = [n for n in range(1, len(heads)) if n not in decks and not _POSITION.search(heads[n].text)]
    if not known or not columns:
        raise HullFault(f"is in no layout that is read here; {LAYOUTS}")
    levels = [n for n in range(known[0], known[-1] + 1) if n not in decks]
    place = _stations_column(table, [n for n in range(known[0]) if n not in decks], heads, columns)
    unused = [n for n in range(len(heads)) if n not in (place, *levels, *decks)]
    for n in unused:
        if n > place and (not heads[n].text or is_error(heads[n].text) or re.match(r"[-+.,]?[0-9]", heads[n].text)):
            raise HullFault(f"does not give every waterline's height; {LAYOUTS}", line=heads[n].line)
    offsets = np.array([[table.value(cell) for cell in columns[n]] for n in levels]).T
    x, lines = _stations(table, heads[place], columns[place]), [cell.line for cell in columns[place]]
    z, numbered = _heights(table, [heads[n] for n in levels])
    grid = Grid(x, z, offsets, lines, [heads[n].line for n in levels], numbered)
    grid.positions = known[0] - sum(n < known[0] for n in decks) > 1
    ends = [
        [at for at, row in zip(x, block[1:], strict=True) if any(end.search(cell.text) for cell in row[: known[0]])]
        for end in (_AFT, _FORWARD)
    ]
    if (ends[0] and ends[0][0] > x.mean()) or (ends[1] and ends[1][0] < x.mean()):
        grid.forward = "-x"
    grid.notes += [*notes, f"The stations are those under “{heads[place].text}”."] if heads[place].text else notes
    unused += [n for n in decks if not _take_deck(table, grid, heads[n], columns[n])]
    if names := ", ".join(f"“{heads[n].text}”" for n in sorted(unused)):
        grid.notes.append(f"Passed over: {names}.")
    return grid


def _stations_column(table: Offsets, leading: list[int], heads: list[Cell], columns: list[list[Cell]]) -> int:
    """Of the columns before the waterlines, that of the stations' positions. Another may number them."""
    if len(leading) == 1:
        return leading[0]
    figures = [n for n in leading if all(is_number(cell.text) for cell in columns[n])]
    values = {n: np.array([table.value(cell) for cell in columns[n]]) for n in figures}
    ordered = [n for n in figures if abs(np.sign(np.diff(values[n])).sum()) == len(values[n]) - 1]
    said = [n for n in ordered if _POSITION.search(heads[n].text) or length_unit(heads[n].text)]
    found = said or [n for n in ordered if not (is_numbering(values[n]) or _NUMBERING.search(heads[n].text))]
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
    x = np.array([_place(table, cell, _STATION, factor) for cell in cells])
    given = x[~np.isnan(x)]
    if any(_NUMBERING.search(each.text) for each in (head, *cells)) and not (
        table.settings.station_spacing or length_unit(head.text)
    ):
        doubt = (
            "may only number its frames; write the distance between two as `station_spacing` (1 if these are positions)"
        )
        table.findings.doubts.append(("station_spacing", doubt))
    for index in np.flatnonzero(np.isnan(x)):
        cell, inward = cells[index], 1 if index < len(x) / 2 else -1
        if (
            not cell.text
            or len(given) < 2
            or np.isnan(inner := x[index + inward :: inward][:2]).any()
            or len(inner) < 2
        ):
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


def _heights(table: Offsets, heads: list[Cell]) -> tuple[Floats, bool]:
    """The waterlines' heights, and whether they seem to be only their numbers."""
    figures = [_figure_in(head.text, _WATERLINE) for head in heads]
    for head, figure in zip(heads, figures, strict=True):
        if figure or is_error(head.text):
            continue
        if table.settings.waterlines:
            return np.zeros(len(heads)), True
        message = f"gives no height for `{shown(head.text)}`; list those of all {len(heads)} as `waterlines`"
        raise HullFault(message, key="waterlines", line=head.line)
    z = np.array([_place(table, head, _WATERLINE) for head in heads])
    bare = [head.text for head, figure in zip(heads, figures, strict=True) if is_number(figure or "")]
    # `WL 2` may be the second waterline, or one at 2 m.
    if sum(bool(_WATERLINE.search(text)) for text in bare) > 1:
        return z, is_numbering(z) or (not (z % 1).any() and z.max() <= _MOST_NUMBERED)
    return z, len(bare) == len(z) and counts_from_one(z)


def counts_from_one(heights: Floats) -> bool:
    return len(heights) > 2 and sorted(heights) == list(range(1, len(heights) + 1))


def _take_deck(table: Offsets, grid: Grid, head: Cell, cells: list[Cell]) -> bool:
    """Takes a column of the deck's heights. One headed only `Deck` may hold half-breadths, so its figures decide."""
    if _BREADTH.search(head.text) or _NOT_HER_EDGE.search(head.text):
        return False
    deck = np.array([table.value(cell) for cell in cells]) * table.factor(head)
    given, widths = deck > 0, np.nan_to_num(grid.offsets).max(axis=1)
    if given.sum() < 2:
        return False
    if not _HEIGHT.search(head.text):
        amidships = np.where(given, widths, -1).argmax()
        like_breadths = 0.97 * widths[amidships] <= deck[amidships] <= 1.25 * widths[amidships]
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
