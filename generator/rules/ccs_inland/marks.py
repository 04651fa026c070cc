"""The deck line and load line marks of chapter 2."""

from collections.abc import Iterator, Sequence

from generator.drawing.lettering import Word
from generator.drawing.marking import Level, Marking, Side
from generator.drawing.shapes import Rect, Ring
from generator.drawing.view import Dimension
from generator.rules.ccs_inland.details import Details
from generator.rules.ccs_inland.grid import BAR_END, GAP, LETTERS, LINE_LENGTH, WIDTH, Rung, rungs, uprights
from generator.rules.ccs_inland.notes import RING_RADIUS
from generator.rules.shared.assignment import Assignment

DECK_LINE_END = 150


def lay_out(assignment: Assignment[Details], side: Side, initials: str) -> Marking:
    """The rule fixes the letters CS, so the authority's own initials are not marked. Nor is either side mirrored."""
    lines = {line.name: line for line in assignment.lines}
    ranked = [lines[name] for name in assignment.details.ranked if lines[name].marked]
    omitted = assignment.details.omitted
    freeboard = assignment.principal_line.freeboard_mm
    exempt = "deck_line" in omitted
    deck_line = Rect.hanging("deck-line", "deck line", -DECK_LINE_END, DECK_LINE_END, freeboard, WIDTH)
    ring = Ring("ring", "ring", (0, 0), RING_RADIUS, RING_RADIUS - WIDTH)
    society = LETTERS.word("CS", -RING_RADIUS - GAP, GAP, "right", "initials")
    placed = rungs([(line.name, assignment.above_principal_mm(line)) for line in ranked])
    grid = [shape for rung in placed for shape in (rung.line, *rung.letters) if shape]
    return Marking(
        side=side,
        shapes=(*(() if exempt else (deck_line,)), ring, society, *uprights(placed), *grid),
        unmarked_deck_line=freeboard if exempt else None,
        levels=tuple(
            Level(name, rung.letters[-1].box.right, rung.y, lines[name].title)
            for rung in sorted(placed, key=lambda rung: -rung.y)
            for name in rung.names
        ),
        dimensions=tuple(_dimensions(deck_line, society, placed, exempt=exempt)),
        notes=tuple(_notes(placed, omitted)),
        sizes=tuple(_sizes(placed, exempt=exempt)),
    )


def _dimensions(deck_line: Rect, society: Word, placed: Sequence[Rung], *, exempt: bool) -> Iterator[Dimension]:
    if not exempt:
        yield Dimension.of(deck_line, "above")
    yield Dimension((-RING_RADIUS, 0), (RING_RADIUS, 0), "below", "Ø{}")
    yield Dimension((-BAR_END, -WIDTH), (BAR_END, -WIDTH), "below")
    yield Dimension((-BAR_END, 0), (0 if exempt else -DECK_LINE_END, deck_line.box.top), "left", "Freeboard {}")
    yield Dimension.of(society, "left")
    if lines := [rung.line for rung in placed[1:] if rung.line]:
        lowest, highest = (pick(lines, key=lambda line: line.box.top) for pick in (min, max))
        yield Dimension.of(lowest, "below") if lowest.box.top < 0 else Dimension.of(highest, "above")


def _notes(placed: Sequence[Rung], omitted: Sequence[str]) -> Iterator[str]:
    yield "Paint the marks white or yellow on a dark side, and black on a light one (CCS 2.2.1.1)."
    yield "Mark them permanently and clearly on both sides (CCS 1.1.2.5). The sides look alike, and are not mirrored."
    for rung in placed:
        if rung.line is None:
            yield (
                f"{' and '.join(rung.names)}: too close to another line to have its own. The lower edge of the "
                "lettering is the load line (CCS 2.1.1.5)."
            )
    if any(len(rung.names) > 1 for rung in placed):
        yield "Letters on one level share that line (CCS 2.1.1.5). One F serves all the letters after it (CCS 2.1.1.6)."
    for part in omitted:
        what = {
            "deck_line": "Do not mark the deck line; its level is shown only as the datum",
            "above_deck": "Do not mark whatever stands above the deck at side",
        }.get(part, f"Line {part} is not marked")
        yield f"{what} (exempted, CCS 2.2.2.1)."
    yield "The letters' stroke and the place of the upright are readings of the rule; see the calculation sheet."


def _sizes(placed: Sequence[Rung], *, exempt: bool) -> Iterator[tuple[str, str]]:
    if not exempt:
        yield "Deck line", f"{2 * DECK_LINE_END} × {WIDTH} mm"
    yield "Ring", f"Ø{2 * RING_RADIUS} outside, {WIDTH} mm wide"
    yield "Bar", f"{2 * BAR_END} × {WIDTH} mm"
    if any(rung.line for rung in placed[1:]):
        yield "Upright", f"{WIDTH} mm wide, flush with the bar's end"
        yield "Lines", f"{LINE_LENGTH} × {WIDTH} mm, clear of the upright"
    yield "Letters", _letter_size(placed[0].letters[0])
    if digits := [letter for rung in placed for letter in rung.letters if letter.name.isdigit()]:
        yield "Subscripts", _letter_size(digits[0])
    yield "Gap beside each letter", f"{GAP} mm"
    yield "CS above the bar", f"{GAP} mm"


def _letter_size(word: Word) -> str:
    return f"{word.lettering.height} × {word.lettering.width} mm, stroke {word.lettering.stroke} mm"
