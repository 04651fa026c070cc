"""The profile sketch of the calculation sheet: superstructures, and sheer against standard."""

from collections.abc import Callable
from itertools import pairwise

from markupsafe import Markup

from generator.drawing.canvas import GREY, INK, NAVY, RULE, TINT, Canvas, Font, Ink
from generator.drawing.metrics import wrap
from generator.drawing.shapes import Box
from generator.drawing.spread import spread
from generator.drawing.svg import Svg
from generator.register.record import Record
from generator.rounding import fixed
from generator.rules.shared.assignment import Block, Calculation, Profile
from generator.units import MM_PER_INCH, draught_text

Ordinates = tuple[tuple[float, float], ...]

HULL = Ink("hull", INK, 0.3, fill=TINT)
COUNTED = Ink("superstructure", NAVY, 0.25, fill="#c9d7ea")
UNCOUNTED = Ink("uncounted", GREY, 0.25, (1, 0.7))
WATERLINE = Ink("waterline", NAVY, 0.18, (4, 1, 1, 1))
SHEER = Ink("sheer", NAVY, 0.45)
STANDARD = Ink("standard-sheer", GREY, 0.3, (1.6, 1))
GUIDE = Ink("guide", RULE, 0.18)
TEXT, QUIET, STRONG = Font(2.8), Font(2.8, GREY), Font(2.8, NAVY, bold=True)

# Millimetres of paper: from perpendicular to perpendicular, and the room to the left and right of them.
LENGTH, LEFT, RIGHT = 138.0, 30.0, 8.0
PROFILE_HEIGHT, SHEER_HEIGHT, ROW = 22.0, 14.0, 3.8


def profile_figure(record: Record) -> Markup:
    assignment, profile = record.assignment.calculation, record.assignment.profile
    if assignment is None or profile is None:
        return Markup()
    canvas = Canvas()

    def x(metres: float) -> float:
        return metres / assignment.length_m * LENGTH

    top = _ship(canvas, assignment, profile, x)
    foot = _key(canvas, assignment, profile.blocks, -9)
    if profile.sheer or profile.standard_sheer:
        foot = _sheer(canvas, assignment.imperial, profile, x, foot)
    ends = [x(end) for block in profile.blocks for end in (block.start, block.end)]
    window = Box(min([-LEFT, *ends]) - 1, foot, max([LENGTH + RIGHT, *ends]) + 1, top + 1)
    svg = Svg(window, 10, "Profile with superstructures, and sheer against standard")
    svg.draw(canvas)
    return Markup(svg.inline)


def _sheer_at(sheer: Ordinates, metres: float) -> float:
    """In metres; level beyond the ordinates given."""
    for (x0, y0), (x1, y1) in pairwise(sheer):
        if x0 <= metres < x1:
            return (y0 + (y1 - y0) * (metres - x0) / (x1 - x0)) / 1000
    return (sheer[0 if metres < sheer[0][0] else -1][1] / 1000) if sheer else 0.0


def _ship(canvas: Canvas, assignment: Calculation, profile: Profile, x: Callable[[float], float]) -> float:
    """The keel is at 0. Returns the top of what is drawn."""
    depth = (assignment.deck_line_depth_mm - assignment.deck_line_above_deck_mm) / 1000
    sheer, length = tuple(sorted(profile.sheer)), assignment.length_m
    highest = max([0, *(mm / 1000 for _, mm in sheer)]) + max([0, *(b.base + b.height for b in profile.blocks)])
    rise = PROFILE_HEIGHT / (depth + highest)

    def deck(start: float, end: float, above: float) -> list[tuple[float, float]]:
        stations = [start, *(at for at, _ in sheer if start < at < end), end]
        return [(x(at), (depth + _sheer_at(sheer, at) + above) * rise) for at in stations]

    canvas.line(HULL, (0, 0), *deck(0, length, 0), (LENGTH, 0), (0, 0))
    middles = [x((block.start + block.end) / 2) for block in profile.blocks]
    for number, (block, at) in enumerate(zip(profile.blocks, spread(middles, 4), strict=True), 1):
        floor, roof = deck(block.start, block.end, block.base), deck(block.start, block.end, block.base + block.height)
        canvas.line(COUNTED if block.counts else UNCOUNTED, *floor, *reversed(roof), floor[0])
        middle = (block.start + block.end) / 2
        canvas.line(
            Ink("leader", GREY, 0.15), deck(middle, middle, block.base + block.height / 2)[0], (at, PROFILE_HEIGHT + 2)
        )
        canvas.write(str(number), at, PROFILE_HEIGHT + 2.8, STRONG, "middle")
    water = assignment.moulded_draught_mm(assignment.principal_line) / 1000 * rise
    canvas.line(WATERLINE, (-3, water), (LENGTH + 3, water))
    canvas.write(f"Waterline {assignment.principal}", -4, water - 0.9, QUIET, "end")
    for at, name in (
        (0, "AP"),
        (LENGTH / 2, f"L = {draught_text(length * 1000, assignment.imperial)}"),
        (LENGTH, "FP"),
    ):
        canvas.write(name, at, -3.8, TEXT, "middle")
    canvas.write("Not to scale", -LEFT, -3.8, QUIET)
    return PROFILE_HEIGHT + (5 if profile.blocks else 0)


def _key(canvas: Canvas, assignment: Calculation, blocks: tuple[Block, ...], y: float) -> float:
    for number, block in enumerate(blocks, 1):
        length, height = (draught_text(m * 1000, assignment.imperial) for m in (block.end - block.start, block.height))
        canvas.write(str(number), -2, y, STRONG, "end")
        remark = "" if block.counts else "; not counted"
        for line in wrap(f"{block.label}: {length} long, {height} high{remark}", LENGTH / TEXT.size, False):
            canvas.write(line, 0, y, TEXT)
            y -= ROW
    return y


def _figured(ordinates: Ordinates, x: Callable[[float], float]) -> list[tuple[float, float]]:
    """The ordinates that there is room to print, the greatest first."""
    kept: list[tuple[float, float]] = []
    for at, mm in sorted(ordinates, key=lambda each: -abs(each[1])):
        if all(abs(x(at) - x(other)) >= 12 for other, _ in kept):
            kept.append((at, mm))
    return kept


def _sheer(canvas: Canvas, imperial: bool, profile: Profile, x: Callable[[float], float], top: float) -> float:
    """The two curves, over a table of their ordinates. Returns its foot."""
    heights = [0, *(mm for _, mm in (*profile.sheer, *profile.standard_sheer))]
    rise = SHEER_HEIGHT / (max(heights) - min(heights) or 1)
    zero, y = top - max(heights) * rise, top - SHEER_HEIGHT - 1
    canvas.line(GUIDE, (0, zero), (LENGTH, zero))
    unit = "in" if imperial else "mm"
    for name, ordinates, ink, font in (
        ("Sheer", profile.sheer, SHEER, TEXT),
        ("Standard", profile.standard_sheer, STANDARD, QUIET),
    ):
        if not ordinates:
            continue
        y -= ROW
        canvas.line(ink, *((x(at), zero + mm * rise) for at, mm in sorted(ordinates)))
        canvas.line(ink, (-LEFT, y + 0.9), (-LEFT + 5, y + 0.9))
        canvas.write(f"{name}, {unit}", -LEFT + 6.5, y, font)
        for at, mm in _figured(ordinates, x):
            canvas.line(GUIDE, (x(at), top - SHEER_HEIGHT - 1.5), (x(at), zero + mm * rise))
            canvas.write(fixed(mm / MM_PER_INCH, 1) if imperial else fixed(mm, 0), x(at), y, font, "middle")
    return y - 2
