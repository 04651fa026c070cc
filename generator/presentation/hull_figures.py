"""Her profile, body plan and hydrostatic curves, drawn from her hull file, so that a wrong axis is seen at once."""

import math
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from generator.drawing.canvas import GREY, INK, NAVY, Canvas, Font, Ink
from generator.drawing.shapes import Box, Point
from generator.drawing.spread import spread
from generator.drawing.svg import Svg
from generator.hull import outlines
from generator.hull.deck.model import BAYS, MIDDLE
from generator.presentation.profile import COUNTED, GUIDE, HULL, QUIET, STRONG, TEXT, UNCOUNTED
from generator.rounding import plain
from generator.rules.shared.assignment import Calculation
from generator.rules.shared.hull_result import FromHull
from generator.units import METRES_PER_FOOT, SEA_WATER_DENSITY, TONNES_PER_LONG_TON, draught_text

RUST = "#9a4a12"
SECTION, AXIS = Ink("section", INK, 0.16), Ink("axis", GREY, 0.18)
WATERLINE, OTHER_LINE = Ink("waterline", NAVY, 0.3), Ink("load-line", "#a9bbd1", 0.1)
RULE_WATERLINE, DECK = Ink("rule-waterline", GREY, 0.2, (1.6, 1)), Ink("deck-edge", RUST, 0.35)
MARK, SCALE = Ink("mark", INK, 0.3), Ink("scale", INK, 0.18)
OUTLINE = Ink("hull-outline", INK, 0.3)
MIDSHIP_DECK, OTHER_DECK = Ink("deck", INK, 0.4), Ink("other-deck", "#b4bcc8", 0.12)
TYPED = COUNTED._replace(dashes=(0.9, 0.5))

# Millimetres of paper.
WIDE, NARROW, HEIGHT, MARGIN, RING = 176.0, 86.0, 56.0, 4.0, 1.3
_FINE = 0.03


class HullFigures(NamedTuple):
    profile: Markup
    body_plan: Markup
    curves: Markup


def hull_figures(calculation: Calculation, found: FromHull) -> HullFigures:
    return HullFigures(_profile(calculation, found), _body_plan(calculation, found), _curves(calculation, found))


def _markup(canvas: Canvas, window: Box, label: str) -> Markup:
    svg = Svg(window, 10, label)
    svg.draw(canvas)
    return Markup(svg.inline)


def _draught(calculation: Calculation) -> float:
    return calculation.moulded_draught_mm(calculation.principal_line) / 1000


def _levels(calculation: Calculation, found: FromHull) -> list[tuple[Ink, float, str]]:
    named = [(WATERLINE, _draught(calculation), f"Waterline {calculation.principal}")]
    named += [(RULE_WATERLINE, found.rule_draught, "85 % of the least depth")] if found.rule_draught else []
    return [(ink, z, f"{name}, {draught_text(z * 1000, calculation.imperial)}") for ink, z, name in named]


def _edge_name(found: FromHull) -> str:
    return "Depth and sheer as typed" if found.deck.source == "depth" else "Deck edge used"


def _scale_bar(canvas: Canvas, left: float, y: float, room: float, scale: float, imperial: bool) -> None:
    """A round length that fits in `room` millimetres of paper, where a metre is `scale` of them."""
    unit, name = (METRES_PER_FOOT * scale, "ft") if imperial else (scale, "m")
    decade = 10 ** math.floor(math.log10(room / unit))
    length = next(decade * each for each in (5, 2, 1) if decade * each * unit <= room)
    right, parts = left + length * unit, 4 if length / decade == 2 else 5
    canvas.line(SCALE, (left, y), (right, y))
    for n in range(parts + 1):
        x = left + (right - left) * n / parts
        canvas.line(SCALE, (x, y), (x, y + (1.6 if n in (0, parts) else 0.9)))
    canvas.write("0", left - 1, y, QUIET, "end")
    canvas.write(f"{plain(length)} {name}", right + 1, y, QUIET)


def _key(canvas: Canvas, x: float, y: float, entries: list[tuple[Ink, str]]) -> None:
    for ink, text in entries:
        if ink.fill == "none":
            canvas.line(ink, (x, y + 0.9), (x + 5, y + 0.9))
        else:
            canvas.rectangle(ink, Box(x, y - 0.2, x + 5, y + 2))
        x = canvas.write(text, x + 6.5, y, QUIET).right + 5


def _profile(calculation: Calculation, found: FromHull) -> Markup:
    canvas, span, (low, high) = Canvas(), found.span, found.shape.box
    blocks = calculation.profile.blocks if calculation.profile else ()
    deck_x, deck_z = found.deck.x, found.deck.z
    roofs = [deck_z.max() + block.base + block.height for block in blocks]
    aft, fore, top = min(low[0], span.aft), max(high[0], span.fore), max(high[2], *deck_z, *roofs)
    scale = min((WIDE - 2 * MARGIN) / (fore - aft), HEIGHT / (top - low[2]))

    def at(x: float, z: float) -> Point:
        return WIDE / 2 + (x - (aft + fore) / 2) * scale, z * scale

    hull = [[at(x, z) for x, z in line] for line in outlines.profile(found.shape, _FINE / scale)]
    for line in hull:
        canvas.line(HULL, *line)
    for block in blocks:
        xs = span.aft + np.linspace(block.start, block.end, 7)
        floor = [(x, z + block.base) for x, z in zip(xs, np.interp(xs, deck_x, deck_z), strict=True)]
        outline = [*floor, *((x, z + block.height) for x, z in reversed(floor)), floor[0]]
        canvas.line(TYPED if block.counts else UNCOUNTED, *(at(x, z) for x, z in outline))
    # Again, so that it shows through what is typed.
    for line in hull:
        canvas.line(OUTLINE, *line)
    canvas.line(DECK, *(at(x, z) for x, z in zip(deck_x, deck_z, strict=True)))
    left, right, foot = at(aft, 0)[0] - 3, at(fore, 0)[0] + 3, min(0, low[2]) * scale - 1.5
    levels = _levels(calculation, found)
    others = [(OTHER_LINE, calculation.moulded_draught_mm(line) / 1000, "") for line in calculation.lines]
    for ink, z, _ in (*others, *levels, (AXIS, 0, "")):
        canvas.line(ink, (left, z * scale), (right, z * scale))
    length = draught_text(span.length * 1000, calculation.imperial)
    for x, name in ((span.aft, "AP"), (span.fore, "FP")) if span != (low[0], high[0]) else ():
        canvas.line(AXIS, (at(x, 0)[0], foot), at(x, top))
        canvas.write(name, at(x, 0)[0], foot - 3, TEXT, "middle")
    middle, level = at(span.middle, _draught(calculation))
    canvas.write(f"The mark, at the middle of {length}", middle, foot - 3, TEXT, "middle")
    canvas.line(AXIS, (middle, foot), (middle, level - RING))
    turn = [n % 24 * math.tau / 24 for n in range(25)]
    canvas.line(MARK, *((middle + RING * math.cos(each), level + RING * math.sin(each)) for each in turn))
    for reach, y in ((1.5 * RING, level), (RING, calculation.deck_line_depth_mm / 1000 * scale)):
        canvas.line(MARK, (middle - reach, y), (middle + reach, y))
    _key(canvas, MARGIN, foot - 8, [*((ink, text) for ink, _, text in levels), (DECK, _edge_name(found))])
    typed = [(TYPED, "Superstructure as typed")] if any(block.counts for block in blocks) else []
    typed += [(UNCOUNTED, "Not counted")] if not all(block.counts for block in blocks) else []
    _key(canvas, MARGIN, foot - 12.5, [(HULL, "The file's outline"), *typed])
    _scale_bar(canvas, WIDE - MARGIN - 56, foot - 12.5, 46, scale, calculation.imperial)
    canvas.write("Bow to the right", WIDE - MARGIN, foot - 8, QUIET, "end")
    window = Box(0, foot - 14.5, WIDE, max(top * scale, level + RING) + 1.5)
    return _markup(canvas, window, "Profile of the hull to scale, with the waterlines and the load line mark")


def _body_plan(calculation: Calculation, found: FromHull) -> Markup:
    canvas, deck, (low, high) = Canvas(), found.deck, found.shape.box
    half, bottom, top = max(high[1], -low[1]), min(0, low[2]), max(high[2], deck.z.max())
    room = HEIGHT - 13
    scale = min((NARROW / 2 - MARGIN) / half, room / (top - bottom))
    stations = tuple(map(float, deck.x[:: BAYS // 20]))
    for is_deck in (True, False):
        for n, lines in enumerate(outlines.half_sections(found.shape, stations, _FINE / scale, deck=is_deck)):
            ink = SECTION
            if is_deck:
                ink = MIDSHIP_DECK if n == 10 else OTHER_DECK
            for way in (-1,) * (n <= 10) + (1,) * (n >= 10):
                for line in lines:
                    canvas.line(ink, *((way * y * scale, z * scale) for y, z in line))
    reach = half * scale + 2
    for ink, z, _ in (*_levels(calculation, found), (AXIS, 0, "")):
        canvas.line(ink, (-reach, z * scale), (reach, z * scale))
    for way, body in ((-1, slice(MIDDLE + 1)), (1, slice(MIDDLE, None))):
        edge = zip(deck.half_breadth[body], deck.z[body], strict=True)
        if points := [(way * y * scale, z * scale) for y, z in edge if y]:
            canvas.line(DECK, *points)
        canvas.line(DECK, (way * half * scale, deck.depth * scale), (way * (reach + 1), deck.depth * scale))
    canvas.line(AXIS, (0, bottom * scale - 1), (0, top * scale + 1))
    foot = bottom * scale - 4
    canvas.write("After body", -3, foot, QUIET, "end")
    canvas.write("Fore body", 3, foot, QUIET)
    lowest = foot - 10 - (room - (top - bottom) * scale) / 2
    _key(canvas, MARGIN - NARROW / 2, foot - 4.2, [(DECK, _edge_name(found)), (MIDSHIP_DECK, "The file's deck")])
    _scale_bar(canvas, MARGIN + 2.5 - NARROW / 2, foot - 8.6, 45, scale, calculation.imperial)
    canvas.write("Body plan: 21 stations", 0, lowest + HEIGHT + 4, STRONG, "middle")
    window = Box(-NARROW / 2, lowest, NARROW / 2, lowest + HEIGHT + 8)
    return _markup(canvas, window, "Body plan of the hull to scale, with its deck and the deck edge that was used")


def _ticks(most: float) -> list[float]:
    unit = 10 ** math.floor(math.log10(most / 4))
    step = next(unit * each for each in (1, 2, 2.5, 5, 10) if unit * each * 4 >= most)
    return [step * n for n in range(math.ceil(most / step) + 1)]


def _curves(calculation: Calculation, found: FromHull) -> Markup:
    canvas, rows, imperial = Canvas(), found.table, calculation.imperial
    metre, tonne = (METRES_PER_FOOT, TONNES_PER_LONG_TON) if imperial else (1, 1)
    long, mass = ("ft", "LT") if imperial else ("m", "t")
    width, height = NARROW - 18, HEIGHT - 15
    draughts = [each.draught / metre for each in rows]
    tonnes = [each.volume * SEA_WATER_DENSITY / tonne for each in rows]
    areas = {
        "Waterplane": [each.waterplane / metre**2 for each in rows],
        "Forward half": [each.forward_waterplane / metre**2 for each in rows],
    }
    up, by_mass, by_area = _ticks(draughts[-1]), _ticks(tonnes[-1]), _ticks(max(areas["Waterplane"]))
    for tick in up:
        canvas.line(GUIDE, (0, y := tick / up[-1] * height), (width, y))
        canvas.write(plain(tick), -1.5, y - 0.9, QUIET, "end")
    canvas.write(f"Draught, {long}", -10, -7.6, QUIET)
    for ticks, colour, y, edge in ((by_mass, NAVY, -3.8, 0), (by_area, RUST, height + 1.8, height)):
        for tick in ticks:
            canvas.line(AXIS, (x := tick / ticks[-1] * width, edge - 0.7), (x, edge + 0.7))
            canvas.write(plain(tick, 7), x, y, Font(2.8, colour), "middle")
    canvas.write(f"Displacement, {mass}", width / 2, -7.6, Font(2.8, NAVY), "middle")
    caption = f"Waterplane, and its forward half (dashed), {long}²"
    canvas.write(caption, width / 2, height + 5.6, Font(2.8, RUST), "middle")
    inks = (Ink("displacement", NAVY, 0.45), Ink("waterplane", RUST, 0.45), Ink("forward", RUST, 0.3, (1.6, 1)))
    for ink, values, ticks in zip(inks, (tonnes, *areas.values()), (by_mass, by_area, by_area), strict=True):
        canvas.line(ink, *((v / ticks[-1] * width, d / up[-1] * height) for v, d in zip(values, draughts, strict=True)))
    levels = _levels(calculation, found)
    heights = [z / metre / up[-1] * height for _, z, _ in levels]
    for (ink, _, _), y, at, name in zip(
        levels, heights, spread(heights, 3), (calculation.principal, "85 %"), strict=False
    ):
        canvas.line(ink._replace(width=0.2), (0, y), (width, y))
        canvas.write(name, width + 1, at - 0.9, QUIET)
    canvas.line(AXIS, (0, 0), (0, height))
    canvas.write("Hydrostatic curves", width / 2, height + 10, STRONG, "middle")
    return _markup(canvas, Box(-10, -9, NARROW - 10, HEIGHT - 1), "Displacement and waterplane against draught")
