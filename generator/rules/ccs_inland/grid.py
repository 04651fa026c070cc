"""The lines and letters to the right of the ring (2.1.1.3 to 2.1.1.6). Millimetres from the ring's centre."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.drawing.lettering import Lettering, Word
from generator.drawing.shapes import Box, Rect
from generator.rules.ccs_inland.notes import LETTER_HEIGHT

WIDTH = 25
GAP = 25
BAR_END = 200
LINE_LENGTH = 150
# Across a greater gap down to the additional lines, the upright is left out.
WIDEST_JOINED_GAP = 150
LETTERS = Lettering(LETTER_HEIGHT, 60, 20, spacing=GAP)
SUBSCRIPTS = Lettering(50, 30, 10)


@dataclass(frozen=True)
class Rung:
    """The lines that share a level. A close one has no `line`, and the lower edge of its letters shows it."""

    names: tuple[str, ...]
    y: float
    line: Rect | None
    letters: tuple[Word, ...]

    @property
    def additional(self) -> bool:
        return self.names[0].startswith("F")

    @property
    def boxes(self) -> list[Box]:
        return [Box.around(*(letter.box for letter in self.letters)), *([self.line.box] if self.line else [])]


def rungs(heights: Sequence[tuple[str, float]]) -> list[Rung]:
    """The lines of the grid, from `heights` in order of rank. A line gives way only to those that outrank it."""
    levels: dict[float, tuple[str, ...]] = {}
    for name, y in heights:
        levels[y] = (*levels.get(y, ()), name)
    bar = Rect.hanging("bar", heights[0][0], -BAR_END, BAR_END, 0, WIDTH)
    placed = [Rung(levels[0], 0, bar, _letters(levels.pop(0), BAR_END + GAP, 0))]
    for y, names in levels.items():
        placed.append(_rung(names, y, placed))
    return placed


def _rung(names: tuple[str, ...], y: float, placed: Sequence[Rung]) -> Rung:
    taken = [box for other in placed for box in other.boxes]
    line = Rect.hanging("line", names[0], BAR_END, BAR_END + LINE_LENGTH, y, WIDTH)
    rung = Rung(names, y, line, _letters(names, line.box.right + GAP, y))
    fouled = [box for box in taken if any(box.grown(GAP).overlaps(own) for own in rung.boxes)]
    # A line just under another's letter would be taken for that letter's own.
    abreast = [box for other in placed if abs(other.y - y) < LETTER_HEIGHT + GAP for box in other.boxes]
    if not fouled + abreast:
        return rung
    return Rung(names, y, None, _letters(names, max(box.right for box in fouled + abreast) + GAP, y))


def _letters(names: tuple[str, ...], x: float, y: float) -> tuple[Word, ...]:
    """One F serves all the additional lines of a level. A subscript's top is at half the height of its J."""
    main = "".join(name for name in names if not name.startswith("F"))
    additional = "".join(name[1:] for name in names if name.startswith("F"))
    words = []
    for character in main + (additional and f"F{additional}"):
        words.append((SUBSCRIPTS if character.isdigit() else LETTERS).word(character, x, y))
        x = words[-1].box.right + GAP
    return tuple(words)


def uprights(placed: Sequence[Rung]) -> list[Rect]:
    drawn = [rung for rung in placed if rung.line]
    main = [rung.y for rung in drawn if not rung.additional]
    additional = [rung.y for rung in drawn if rung.additional]
    lowest_main = min(rung.y for rung in placed if not rung.additional)
    apart = all(lowest_main - rung.y > WIDEST_JOINED_GAP for rung in placed if rung.additional)
    runs = {"upright": main, "additional": additional} if apart else {"upright": main + additional}
    return [
        Rect("upright", name, Box(BAR_END - WIDTH, min(ys) - WIDTH, BAR_END, max(ys)))
        for name, ys in runs.items()
        if ys and ys != [0]
    ]
