"""The pages of a full-size template: a map of the tiles, then each tile with its registration marks and ruler."""

from collections.abc import Sequence
from math import ceil

from generator.drawing.breaks import STRIP, Heights, gaps
from generator.drawing.canvas import GREY, INK, NAVY, Band, Canvas, Font, Ink
from generator.drawing.direction import isolated
from generator.drawing.drawing_sheet import PAPERS
from generator.drawing.layout import CAPTION, CENTRE
from generator.drawing.marking import Marking
from generator.drawing.metrics import wrap
from generator.drawing.panels import FRAME, STAMP, note_panels
from generator.drawing.shapes import Box, Point
from generator.drawing.svg import Svg, sheet_svg
from generator.drawing.tiles import LAP, Tile, cut_tiles
from generator.drawing.view import distance_text
from generator.units import MM_PER_INCH

JOIN = Ink("join", GREY, 0.15, (2, 2))
REGISTER = Ink("registration", INK, 0.2)
RULER = Ink("ruler", INK, 0.2)
MAP = Ink("tile", NAVY, 0.2)
TEXT, QUIET, TILE_NAME = Font(3.0), Font(2.6, GREY), Font(8, NAVY, bold=True)

# Most printers reach to within this of the edge.
MARGIN = 10.0
FOOT = 20.0
CROSS = 6.0
NOTES_WIDTH = 90.0


def template_pages(
    marking: Marking, vessel: str, notes: Sequence[str], paper: str, stamp: str = ""
) -> list[tuple[str, Svg]]:
    """(title, SVG) for each page. Tiles are used apart, so each carries the `stamp`."""
    width, height = PAPERS[paper]
    tiles = cut_tiles(marking.shapes, width - 2 * MARGIN, height - 2 * MARGIN - FOOT)
    pages = [("Tile map", _map_page(marking, tiles, vessel, notes, paper, stamp))]
    return pages + [(f"Tile {tile.name}", _tile_page(marking, tile, tiles, vessel, paper, stamp)) for tile in tiles]


def _instructions(marking: Marking, tiles: Sequence[Tile], paper: str) -> list[str]:
    freeboard = marking.deck_line.top
    return [
        f"Print the {len(tiles)} tiles on {paper} at 100 % (actual size), on one side of the paper. Measure the ruler "
        "and the distances between the crosses on each tile. If one is wrong, do not use the tiles.",
        f"Neighbours overlap by {2 * LAP:g} mm. Trim a tile along its dashed line and lay it on the next, cross on "
        "cross. Tiles with nothing on them are left out.",
        "Strike the centre line and the level of the centre of the mark on the hull, and lay the chain lines on them. "
        "Each tile states where its upper left cross lies from those two lines.",
        f"Measure the freeboard: the upper edge of the deck line is {distance_text(freeboard, marking.imperial)} "
        f"{'above' if freeboard >= 0 else 'below'} the centre of the mark.",
        "Heights are vertical. On a flared or curved side, level each line from the marking drawing. Check every line "
        "against that drawing before welding.",
    ]


def _map_page(
    marking: Marking, tiles: Sequence[Tile], vessel: str, notes: Sequence[str], paper: str, stamp: str
) -> Svg:
    width, height = PAPERS[paper]
    canvas, left, y = Canvas(), width - MARGIN - NOTES_WIDTH, -MARGIN - 2
    title = f"Full-size template, {marking.side} side"
    if stamp:
        y -= 1.3 * STAMP.size
        canvas.write(stamp, left + 3, y, STAMP)
    for line in (*wrap(isolated(vessel), (NOTES_WIDTH - 6) / CAPTION.size, True), title):
        y -= 1.3 * CAPTION.size
        canvas.write(line, left + 3, y, CAPTION)
    y -= 2
    for panel in note_panels([*_instructions(marking, tiles, paper), *notes], NOTES_WIDTH):
        canvas.paste(panel.canvas, left, y)
        y -= panel.height
    canvas.rectangle(FRAME, Box(MARGIN, MARGIN - height, width - MARGIN, -MARGIN))
    canvas.line(FRAME, (left, -MARGIN), (left, MARGIN - height))
    room = Box(MARGIN, MARGIN - height + 8, left, -MARGIN).grown(-8)
    scale = _draw_map(canvas, marking, tiles, room)
    bow = "right" if marking.side == "starboard" else "left"
    caption = f"Map of the tiles, not to scale. Seen from outboard: forward is to the {bow}."
    canvas.write(caption, (MARGIN + left) / 2, MARGIN - height + 7, TEXT, "middle")
    return sheet_svg(canvas, width, height, scale, f"{vessel}: {title}")


def _map_heights(tiles: Sequence[Tile], room: Box) -> tuple[Heights, Box]:
    """The scale at which the tiles fill the room, with bare plating between rows left out."""
    cells = Box.around(*(tile.cell for tile in tiles))
    cuts = tuple(gaps(((tile.cell.bottom, tile.cell.top) for tile in tiles), 0.5))
    shown = cells.height - sum(high - low for low, high in cuts)
    scale = ceil(max(cells.width / room.width, shown / (room.height - STRIP * len(cuts))))
    return Heights(scale, cuts), cells


def _draw_map(canvas: Canvas, marking: Marking, tiles: Sequence[Tile], room: Box) -> int:
    heights, cells = _map_heights(tiles, room)
    scale, chart = int(heights.scale), Canvas()
    for tile in tiles:
        left, bottom, right, top = tile.cell
        box = Box(left / scale, heights.paper(bottom), right / scale, heights.paper(top))
        chart.rectangle(MAP, box)
        chart.write(tile.name, box.left + 1, box.top - 3.4, TEXT._replace(colour=NAVY, bold=True))
    chart.bands += [Band("map", (0, heights.origin(shape.box.bottom)), (shape,), "faint") for shape in marking.shapes]
    middle = (heights.paper(cells.bottom) + heights.paper(cells.top)) / 2
    across = (cells.left + cells.right) / 2 / scale
    canvas.paste(chart, (room.left + room.right) / 2 - across, (room.bottom + room.top) / 2 - middle)
    return scale


def _tile_page(marking: Marking, tile: Tile, tiles: Sequence[Tile], vessel: str, paper: str, stamp: str) -> Svg:
    width, height = PAPERS[paper]
    window, canvas = tile.window, Canvas()
    page = Box(window.left - MARGIN, window.top + MARGIN - height, window.left - MARGIN + width, window.top + MARGIN)
    marks = Canvas()
    marks.bands.append(Band(tile.name, (0, 0), tuple(s for s in marking.shapes if s.box.overlaps(window)), "hollow"))
    if window.left < 0 < window.right:
        canvas.line(CENTRE, (0, window.bottom), (0, window.top))
    if window.bottom < 0 < window.top:
        canvas.line(CENTRE, (window.left, 0), (window.right, 0))
    canvas.rectangle(JOIN, tile.cell)
    for corner in tile.cell.corners:
        _cross(canvas, corner)
    _foot(canvas, marking, tile, tiles, vessel)
    if stamp:
        canvas.write(stamp, window.right - 4, window.bottom - FOOT - 0.5, STAMP, "end")
    svg = Svg(page, 1, f"{vessel}: {marking.side} side, tile {tile.name}")
    svg.size(width, height)
    svg.draw(marks)
    svg.mask(window)
    svg.draw(canvas)
    return svg


def _cross(canvas: Canvas, centre: Point) -> None:
    x, y = centre
    canvas.line(REGISTER, (x - CROSS, y), (x + CROSS, y))
    canvas.line(REGISTER, (x, y - CROSS), (x, y + CROSS))
    canvas.rectangle(REGISTER, Box.of(centre).grown(CROSS / 3))


def _foot(canvas: Canvas, marking: Marking, tile: Tile, tiles: Sequence[Tile], vessel: str) -> None:
    left, top, cell, imperial = tile.window.left, tile.window.bottom - 2, tile.cell, marking.imperial
    canvas.write(tile.name, left, top - 7, TILE_NAME)
    canvas.write(f"{tiles.index(tile) + 1} of {len(tiles)}", left, top - 11, QUIET)
    ruler = tile.window.right - 6 * MM_PER_INCH - 4
    name, *cut = wrap(vessel, (ruler - left - 52) / TEXT.size, False) or ("",)
    across = "left" if cell.left < 0 else "right"
    lines = (
        f"{isolated(name + ' …' * bool(cut))}, {marking.side} side",
        f"Upper left cross: {distance_text(cell.left, imperial)} {across} of the centre line,",
        f"{distance_text(cell.top, imperial)} {'below' if cell.top < 0 else 'above'} the centre of the mark",
        f"Between crosses: {distance_text(cell.width, imperial)} across, {distance_text(cell.height, imperial)} up",
    )
    for index, line in enumerate(lines):
        canvas.write(line, left + 18, top - 3.5 - 3.8 * index, TEXT)
    _ruler(canvas, ruler, top - 8)


def _ruler(canvas: Canvas, left: float, y: float) -> None:
    """150 mm along the upper edge, and 6 in along the lower."""
    canvas.line(RULER, (left, y), (left + 6 * MM_PER_INCH, y))
    for mm in range(151):
        canvas.line(RULER, (left + mm, y), (left + mm, y + (3.5 if mm % 10 == 0 else 2.5 if mm % 5 == 0 else 1.5)))
    for eighth in range(49):
        x = left + eighth * MM_PER_INCH / 8
        canvas.line(RULER, (x, y), (x, y - (3.5 if eighth % 8 == 0 else 2.5 if eighth % 4 == 0 else 1.5)))
    for mm in (0, 50, 100, 150):
        canvas.write(f"{mm} mm" if mm else "0", left + mm, y + 4.3, QUIET, "middle")
    for inch in (0, 2, 4, 6):
        canvas.write(f"{inch} in" if inch else "0", left + inch * MM_PER_INCH, y - 6.2, QUIET, "middle")
