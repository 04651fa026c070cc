"""The diamond and the fresh and salt water grids (46 CFR 45.31 to 45.39)."""

import math
from collections import defaultdict
from itertools import combinations, product

from generator.drawing.lettering import Lettering, Shape
from generator.drawing.marking import Level, Marking, Side, initials_beside
from generator.drawing.shapes import Box, Contour, Polygon, Rect
from generator.drawing.view import Dimension
from generator.rules.great_lakes.details import Details
from generator.rules.great_lakes.line_names import SALT_PREFIX
from generator.rules.shared.assignment import Assignment
from generator.units import MM_PER_INCH as INCH
from generator.units import inches

STROKE = INCH
DECK_LINE = 12 * INCH
UPRIGHT_FROM_CENTRE = 26 * INCH
INITIALS = Lettering(height=4.5 * INCH, width=3 * INCH, stroke=0.75 * INCH)
# Part 45 gives these three only in its figure. They are Canada's 380, 540 and 230 mm, to the inch.
DIAMOND = 15 * INCH
BAR = 21 * INCH
LINE = 9 * INCH
# The largest that fit are used. Marked lines are over 2 in apart, so the last always do.
LETTERS = tuple(
    Lettering(height=height * INCH, width=width * INCH, stroke=stroke * INCH, wide=wide * INCH)
    for height, width, stroke, wide in (
        (3, 2, 0.5, 2.5),
        (2.5, 1.75, 0.375, 2),
        (2, 1.5, 0.375, 1.75),
        (1.75, 1.25, 0.25, 1.5),
    )
)
GAP = 0.5 * INCH
CLEARANCE = 0.375 * INCH

NOTES = (
    "Paint the diamond, lines and letters white or yellow on a dark ground, or black on a light one, and mark them "
    "permanently on both sides (46 CFR 45.39(a)).",
    "Part 45 gives the sizes marked * only in a figure. The diamond, bar and lines are those of Canada's parallel "
    "rule, to the inch; the seasonal letters are this drawing's choice. The 26 in runs to the upright's near edge.",
)
SIZES = (
    ("Deck line (46 CFR 45.31)", "12 × 1 in"),
    ("Breadth of all lines (46 CFR 45.33)", "1 in"),
    ("Diamond, outside diagonal *", "15 in"),
    ("Bar through the diamond *", "21 in"),
    ("Diamond centre to upright", "26 in"),
    ("Seasonal lines, clear of the upright *", "9 in"),
)


def lay_out(assignment: Assignment[Details], side: Side, initials: str) -> Marking:
    summer = assignment.principal_line.freeboard_mm
    deck = Rect.hanging("deck-line", "deck", -DECK_LINE / 2, DECK_LINE / 2, summer, STROKE)
    diamond = Polygon("ring", "diamond", (_square(DIAMOND / 2), _square(DIAMOND / 2 - STROKE * math.sqrt(2))[::-1]))
    bar = Rect.hanging("bar", "bar", -BAR / 2, BAR / 2, 0, STROKE)
    salt_water = assignment.details.salt_water_addition_mm is not None
    grids = [_grid(assignment, prefix) for prefix in (("", SALT_PREFIX) if salt_water else ("",))]
    lines = [line for grid in grids for line, _ in grid]
    span = Box.around(*(line.box for line in lines))
    upright = Rect("upright", "upright", Box(UPRIGHT_FROM_CENTRE, span.bottom, UPRIGHT_FROM_CENTRE + STROKE, span.top))
    shapes: list[Shape] = [deck, diamond, bar, upright, *lines]
    # Room is kept for any initials, so that the size does not depend on the authority.
    taken = [*shapes, *initials_beside("MMMM", INITIALS, DIAMOND / 2, STROKE, -2 * STROKE)]
    for lettering in LETTERS:
        headed = zip(grids, ("FW", "SW") if salt_water else ("",), strict=True)
        words = [word for grid, heading in headed for word in _letters(grid, heading, lettering)]
        if _clear(words, taken):
            break
    shapes += (*words, *initials_beside(initials, INITIALS, DIAMOND / 2, STROKE, -2 * STROKE))
    titles = {line.name: line.title for line in assignment.lines}
    levels = [
        Level(line.name, max(line.box.right, upright.box.right), line.box.top, _title(titles[line.name], letters))
        for grid in grids
        for line, letters in grid
    ]
    if not any(line.name == "S" for line in lines):
        levels.append(Level("S", bar.box.right, 0, "Summer, at the diamond"))
    return Marking(
        side="starboard",
        shapes=tuple(shapes),
        levels=tuple(sorted(levels, key=lambda level: -level.y)),
        dimensions=(
            Dimension.of(deck, "above"),
            Dimension((-DIAMOND / 2, 0), (DIAMOND / 2, 0), "below"),
            Dimension.of(bar, "below"),
            Dimension((0, -DIAMOND / 2), (upright.box.left, upright.box.bottom), "below"),
            Dimension.of(grids[0][-1][0], "below"),
            Dimension((deck.box.left, summer), (bar.box.left, 0), "left", "Freeboard {}"),
        ),
        imperial=True,
        notes=NOTES + _merge_note(grids[0]),
        sizes=(
            *SIZES,
            ("Seasonal letters, height *", inches(lettering.height)),
            ("Authority's initials", "4 1/2 × 3 in"),
        ),
    ).seen_from(side)


def _square(half_diagonal: float) -> Contour:
    return ((half_diagonal, 0), (0, half_diagonal), (-half_diagonal, 0), (0, -half_diagonal))


def _grid(assignment: Assignment[Details], prefix: str) -> list[tuple[Rect, list[str]]]:
    """Each marked line with the letters that it carries, from the highest down. Salt water lines run aft."""
    letters: defaultdict[str, list[str]] = defaultdict(list)
    for name, carrier in assignment.details.marked_on.items():
        letters[carrier].append(name)
    start = UPRIGHT_FROM_CENTRE - LINE if prefix else UPRIGHT_FROM_CENTRE + STROKE
    levels = {line.name: assignment.above_principal_mm(line) for line in assignment.lines}
    return [
        (Rect.hanging("line", prefix + name, start, start + LINE, levels[prefix + name], STROKE), carried)
        for name, carried in letters.items()
    ]


def _letters(grid: list[tuple[Rect, list[str]]], heading: str, lettering: Lettering) -> list[Shape]:
    """Letters at the free end of each line, and the heading over the highest."""
    words: list[Shape] = []
    for line, letters in grid:
        box = line.box
        bottom = (box.top + box.bottom - lettering.height) / 2
        if box.left > UPRIGHT_FROM_CENTRE:
            words.append(lettering.word(" ".join(letters), box.right + GAP, bottom))
            continue
        # Abaft the upright there is room for two seasons in a row. More are on the highest line or the lowest.
        rows = [row for row in (letters[:2], letters[2:]) if row]
        first = len(rows) - 1 if line is grid[0][0] else 0
        for number, row in enumerate(rows):
            level = bottom + (first - number) * (lettering.height + GAP)
            words.append(lettering.word(" ".join(row), box.left - GAP, level, "right"))
    if heading:
        top = grid[0][0].box
        words.append(lettering.word(heading, (top.left + top.right) / 2, top.top + 2 * GAP, "centre"))
    return words


def _clear(words: list[Shape], others: list[Shape]) -> bool:
    pairs = ((a.box, b.box) for a, b in (*combinations(words, 2), *product(words, others)))
    gaps = (max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) for a, b in pairs)
    return round(min(gaps) - CLEARANCE, 6) >= 0


def _title(title: str, letters: list[str]) -> str:
    return title if len(letters) == 1 else f"{title}; lettered {', '.join(letters)}"


def _merge_note(grid: list[tuple[Rect, list[str]]]) -> tuple[str, ...]:
    if all(len(letters) == 1 for _, letters in grid):
        return ()
    return (
        "A line within 2 in of the next below, or no lower than an increased summer freeboard, is not marked; its "
        "letters go on the line that governs (46 CFR 45.39(f); 46 CFR 45.39(g)).",
    )
