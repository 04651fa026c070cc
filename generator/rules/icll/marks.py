"""The Convention's marks (Reg. 4 to Reg. 8), laid out for the starboard side: forward is to the right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from generator.drawing.labels import LineEnd, label_lines
from generator.drawing.lettering import Lettering, Shape
from generator.drawing.marking import Level, Marking, Side, initials_beside
from generator.drawing.shapes import Box, Rect, Ring
from generator.drawing.view import Dimension
from generator.rounding import plain
from generator.rules.icll.details import Details
from generator.rules.shared.assignment import Assignment, Line
from generator.units import MM_PER_INCH, freeboard_text, inches


@dataclass(frozen=True)
class Sizes:
    ring: float
    bar: float
    line: float
    # From the centre of the ring to the near edge of an upright.
    upright: float
    stroke: float
    # Lines any closer cannot be told apart (USCG manual, minimum allowance).
    least_spacing: float
    # From a letter to the line or ring beside it.
    gap: float
    initials: Lettering
    # The Convention gives the lines' letters no size. The first that fits is used.
    letters: tuple[Lettering, ...]


def _letters(height: float, width: float, stroke: float) -> Lettering:
    return Lettering(height, width, stroke, spacing=0.75 * stroke, wide=height)


IN = MM_PER_INCH
METRIC = Sizes(
    ring=300,
    bar=450,
    line=230,
    upright=540,
    stroke=25,
    least_spacing=29,
    gap=10,
    initials=Lettering(115, 75, 18),
    letters=(_letters(50, 30, 8), _letters(40, 24, 6), _letters(30, 18, 5), _letters(25, 15, 4)),
)
INCH = Sizes(
    ring=12 * IN,
    bar=18 * IN,
    line=9 * IN,
    upright=21 * IN,
    stroke=IN,
    least_spacing=9 / 8 * IN,
    gap=3 / 8 * IN,
    initials=Lettering(4.5 * IN, 3 * IN, 0.75 * IN),
    letters=tuple(
        _letters(*(sixteenths / 16 * IN for sixteenths in size))
        for size in ((32, 20, 5), (24, 14, 4), (20, 12, 3), (16, 9, 2))
    ),
)

SEASONAL = ("T", "S", "W", "WNA")
TIMBER_SEASONAL = ("LT", "LS", "LW", "LWNA")
TIMBER_FRESH = ("LTF", "LF")

PAINTING = (
    "Mark permanently, by welding or scribing. Paint white or yellow on a dark ground, or black on a light one "
    "(Reg. 8). The surveyor verifies the marks before the certificate is delivered (Reg. 9)."
)


class Rung(NamedTuple):
    """A line on the grid, and the load lines that it marks. It is at the level of the last."""

    lines: tuple[Line, ...]
    y: float
    root: float
    tip: float

    @property
    def names(self) -> tuple[str, ...]:
        names = tuple(line.name for line in self.lines)
        winters = {line.freeboard_mm for line in self.lines if line.name in ("W", "WNA")}
        # Reg. 6(7): a Winter North Atlantic line that is the same as the Winter line is marked W.
        return tuple(name for name in names if name != "WNA") if "W" in names and len(winters) == 1 else names

    @property
    def name(self) -> str:
        return " ".join(self.names)


def lay_out(assignment: Assignment[Details], side: Side, initials: str) -> Marking:
    sizes = INCH if assignment.imperial else METRIC
    radius, freeboard = sizes.ring / 2, assignment.principal_line.freeboard_mm
    deck = Rect.hanging("deck-line", "deck line", -radius, radius, freeboard, sizes.stroke)
    ring = Ring("ring", "ring", (0, 0), radius, radius - sizes.stroke)
    bar = Rect.hanging("bar", "bar", -sizes.bar / 2, sizes.bar / 2, 0, sizes.stroke)
    letters = initials_beside(initials, sizes.initials, radius + sizes.gap, sizes.gap, -sizes.stroke - sizes.gap)

    rungs = list(_rungs(assignment, sizes))
    uprights = list(_uprights(rungs, sizes))
    lines = [Rect.hanging("line", rung.name, rung.root, rung.tip, rung.y, sizes.stroke) for rung in rungs]
    shapes: list[Shape] = [deck, ring, bar, *letters, *uprights, *lines]
    # The initials do not change sides with the grid, so the labels keep clear of them both ways round.
    taken = [shape.box for shape in (*shapes, *(letter.mirrored() for letter in letters))]
    labels = label_lines(
        [LineEnd(rung.names, rung.tip, rung.y, sizes.stroke, rung.tip > rung.root) for rung in rungs],
        sizes.letters,
        sizes.gap,
        taken,
    )

    return Marking(
        side="starboard",
        shapes=(*shapes, *labels),
        levels=tuple(_levels(assignment, rungs, bar)),
        dimensions=tuple(_dimensions(deck, ring, bar, rungs, uprights, sizes)),
        imperial=assignment.imperial,
        notes=(PAINTING, *_notes(assignment, rungs, shapes, sizes)),
        sizes=tuple(_size_rows(assignment.imperial, sizes, bool(letters), labels[0].lettering if labels else None)),
    ).seen_from(side)


def _rungs(assignment: Assignment[Details], sizes: Sizes) -> Iterator[Rung]:
    grid = assignment.details.grid
    if grid == "ring_only":
        return
    near, far = sizes.upright, sizes.upright + sizes.stroke
    rows: dict[tuple[float, float], list[Line]] = {}
    for line in sorted(assignment.lines, key=lambda line: line.freeboard_mm):
        if line.marked and (grid == "full" or line.name != assignment.principal):
            way = -1 if line.name in TIMBER_SEASONAL + TIMBER_FRESH else 1
            root, tip = (
                (far, far + sizes.line) if line.name in SEASONAL + TIMBER_SEASONAL else (near, near - sizes.line)
            )
            rows.setdefault((way * root, way * tip), []).append(line)
    for (root, tip), lines in rows.items():
        for group in _too_close(lines, sizes.least_spacing):
            yield Rung(tuple(group), assignment.above_principal_mm(group[-1]), root, tip)


def _too_close(lines: Sequence[Line], least: float) -> list[list[Line]]:
    """Groups each line with those just above it. They are marked with it, which is on the safe side."""
    groups: list[list[Line]] = []
    for line in reversed(lines):
        if groups and groups[0][-1].freeboard_mm - line.freeboard_mm < least - 0.01:
            groups[0].insert(0, line)
        else:
            groups.insert(0, [line])
    return groups


def _uprights(rungs: Sequence[Rung], sizes: Sizes) -> Iterator[Rect]:
    """Each joins the highest of its lines to the lowest. A fresh water line alone has none (Reg. 6(6))."""
    for name, way in (("upright", 1), ("timber upright", -1)):
        joined = [rung for rung in rungs if rung.root * way > 0]
        if joined and [rung.names for rung in joined] != [("F",)]:
            top, bottom = max(rung.y for rung in joined), min(rung.y for rung in joined) - sizes.stroke
            near, far = way * sizes.upright, way * (sizes.upright + sizes.stroke)
            yield Rect.hanging("upright", name, near, far, top, top - bottom)


def _levels(assignment: Assignment[Details], rungs: Sequence[Rung], bar: Rect) -> Iterator[Level]:
    if not any(assignment.principal_line in rung.lines and not rung.y for rung in rungs):
        yield Level("Ring", bar.box.right, 0, assignment.principal_line.title)
    for rung in rungs:
        outer = max(rung.root, rung.tip, key=abs)
        yield Level(rung.name, outer, rung.y, "; ".join(line.title for line in rung.lines))


def _dimensions(
    deck: Rect, ring: Ring, bar: Rect, rungs: Sequence[Rung], uprights: Sequence[Rect], sizes: Sizes
) -> Iterator[Dimension]:
    yield Dimension.of(deck, "above")
    yield Dimension.of(deck, "left")
    yield Dimension((-ring.outer, 0), (ring.outer, 0), "below", "Ø{}")
    yield Dimension.of(bar, "below")
    yield Dimension((deck.box.left, deck.box.top), (bar.box.left, 0), "left", "Freeboard {}")
    for upright in uprights:
        yield Dimension.of(upright, "below")
    for way in (1, -1):
        if joined := [rung for rung in rungs if rung.root * way > 0]:
            foot = min(rung.y for rung in joined) - sizes.stroke
            yield Dimension((0, -ring.outer), (way * sizes.upright, foot), "below")
    highest = {rung.tip: rung for rung in reversed(rungs)}
    for rung in highest.values():
        yield Dimension((rung.root, rung.y), (rung.tip, rung.y), "above")


def _notes(
    assignment: Assignment[Details], rungs: Sequence[Rung], shapes: Sequence[Shape], sizes: Sizes
) -> Iterator[str]:
    for rung in rungs:
        lowest = rung.lines[-1]
        for line in rung.lines:
            if line.freeboard_mm != lowest.freeboard_mm:
                yield (
                    f"{line.name} is assigned {freeboard_text(line.freeboard_mm, assignment.imperial)}, too close "
                    f"to {lowest.name} for a line of its own. It is marked on that line, which is the lower."
                )
    if unmarked := [line.name for line in assignment.lines if not line.marked]:
        yield f"Assigned but not marked: {', '.join(unmarked)}. The calculation sheet gives the reason."
    deck_line = assignment.principal_line.freeboard_mm
    if deck_line - sizes.stroke < sizes.ring / 2:
        yield "The deck line meets the ring. It may be moved, if the freeboards are corrected to suit (Reg. 4)."
    if Box.around(*(shape.box for shape in shapes)).top > deck_line:
        yield "Part of the mark is above the deck line. Check that there is plating to carry it."


def _size_rows(imperial: bool, sizes: Sizes, initials: bool, letters: Lettering | None) -> Iterator[tuple[str, str]]:
    def size(*each: float) -> str:
        if imperial:
            return " × ".join(inches(mm).removesuffix(" in") for mm in each) + " in"
        return " × ".join(map(plain, each)) + " mm"

    yield "Breadth of ring and lines (Reg. 5, Reg. 6)", size(sizes.stroke)
    if initials:
        yield (
            "Initials (Reg. 7): height, width, stroke",
            size(sizes.initials.height, sizes.initials.width, sizes.initials.stroke),
        )
    if letters:
        yield "Letters (no size is prescribed)", size(letters.height, letters.width, letters.stroke)
        yield "Width of the letter W", size(letters.width_of("W"))
    if initials or letters:
        yield "Gap from a letter to its line or to the ring", size(sizes.gap)
