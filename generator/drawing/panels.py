"""The tables, notes and title block of a drawing sheet. Each hangs from the origin, its upper left corner."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from generator.drawing.canvas import GREY, INK, NAVY, RULE, Anchor, Canvas, Font, Ink, Text
from generator.drawing.direction import isolated
from generator.drawing.metrics import wrap

FRAME = Ink("frame", INK, 0.35)
CELL = Ink("frame", INK, 0.18)
ROW = Ink("rule", RULE, 0.15)
HEADING, BODY, LABEL = Font(3.1, NAVY, bold=True), Font(2.6), Font(2.2, GREY)
NAME, TITLE = Font(4.6, NAVY, bold=True), Font(3.4, bold=True)
STAMP = Font(3.6, "#a11d1d", bold=True)

PAD = 3.0
LEADING = 1.22
_HEAD_ROOM = 2.5

Cells = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Table:
    """The first column is set to the left, and the rest to the right."""

    title: str
    rows: tuple[tuple[str, ...], ...]
    # Headings of the columns after the first.
    heads: tuple[str, ...] = ()


@dataclass(frozen=True)
class TitleBlock:
    vessel: str
    title: str
    sheet: str
    # Rows of (label, value). The sheet adds a last row with the scale, the units and its number.
    rows: tuple[Cells, ...] = ()
    # A caution that heads the block.
    stamp: str = ""


class Panel(NamedTuple):
    canvas: Canvas
    height: float


def _paragraph(
    canvas: Canvas, text: str, x: float, top: float, width: float, font: Font, anchor: Anchor = "start"
) -> float:
    """Returns the level of its foot."""
    for line in wrap(text, width / font.size + 1e-6, font.bold):
        canvas.texts.append(Text(line, x, top - 0.92 * font.size, font, anchor))
        top -= LEADING * font.size
    return top


def _column_widths(table: Table, room: float) -> list[float]:
    """Columns take what they need. Those that need more than an equal share of the rest have to wrap."""
    needs = [max(map(BODY.width, column)) + PAD for column in zip(*table.rows, strict=True)]
    for index, head in enumerate(table.heads, 1):
        needs[index] = max(needs[index], LABEL.width(head) + PAD)
    widths = list(needs)
    for done, index in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
        widths[index] = min(needs[index], room / (len(needs) - done))
        room -= widths[index]
    widths[0] += room
    return widths


def table_panel(table: Table, width: float) -> Panel:
    canvas = Canvas()
    first, *rest = _column_widths(table, width - 2 * PAD)
    rights = [PAD + first + sum(rest[: index + 1]) for index in range(len(rest))]
    y = _paragraph(canvas, table.title, PAD, -_HEAD_ROOM, first if table.heads else width - 2 * PAD, HEADING)
    for head, right, room in zip(table.heads, rights, rest, strict=False):
        y = min(y, _paragraph(canvas, head, right, -_HEAD_ROOM - 0.8, room - PAD, LABEL, "end"))
    for row in table.rows:
        canvas.line(ROW, (PAD, y - 0.3), (width - PAD, y - 0.3))
        feet = [_paragraph(canvas, row[0], PAD, y - 0.6, first, BODY)]
        for cell, right, room in zip(row[1:], rights, rest, strict=True):
            feet.append(_paragraph(canvas, cell, right, y - 0.6, room - PAD, BODY, "end"))
        y = min(feet)
    return Panel(canvas, -y)


def note_panels(notes: Sequence[str], width: float) -> list[Panel]:
    """One panel to a note, so that they can run on from column to column."""
    panels = []
    for number, note in enumerate(notes, 1):
        canvas = Canvas()
        top = _paragraph(canvas, "Notes", PAD, -_HEAD_ROOM, width, HEADING) - 0.4 if number == 1 else -0.8
        _paragraph(canvas, f"{number}.", PAD, top, 4, BODY)
        panels.append(Panel(canvas, -_paragraph(canvas, note, PAD + 4, top, width - 2 * PAD - 4, BODY)))
    return panels


def title_panel(block: TitleBlock, last_row: Cells, width: float) -> Panel:
    canvas = Canvas()
    canvas.line(FRAME, (0, 0), (width, 0))
    y = 0.0
    if block.stamp:
        y = _paragraph(canvas, block.stamp, PAD, -1.4, width - 2 * PAD, STAMP) - 0.8
        canvas.line(FRAME, (0, y), (width, y))
    y = _paragraph(canvas, isolated(block.vessel), PAD, y - 1.6, width - 2 * PAD, NAME)
    y = _paragraph(canvas, block.title, PAD, y, width - 2 * PAD, TITLE) - 1.4
    for cells in (*block.rows, last_row):
        top, each = y, width / len(cells)
        for index, (label, value) in enumerate(cells):
            below = _paragraph(canvas, label, index * each + PAD, top - 0.5, each - PAD, LABEL)
            foot = _paragraph(canvas, value, index * each + PAD, below, each - PAD - 1, BODY)
            y = min(y, foot - 0.5, below - LEADING * BODY.size - 0.5)
        canvas.line(CELL, (0, top), (width, top))
        for index in range(1, len(cells)):
            canvas.line(CELL, (index * each, top), (index * each, y))
    return Panel(canvas, -y)
