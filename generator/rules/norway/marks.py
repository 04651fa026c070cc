"""The Norwegian passenger mark. The guidance fixes the strokes and the small letters; the rest comes from the file."""

from generator.drawing.lettering import Lettering
from generator.drawing.marking import Level, Marking, Side
from generator.drawing.shapes import Box, Rect, Ring
from generator.drawing.view import Dimension
from generator.rounding import plain
from generator.rules.norway.details import Details
from generator.rules.norway.entry import MarkSizes
from generator.rules.shared.assignment import Assignment
from generator.units import freeboard_text

STROKE = 25.0
LETTERS = Lettering(height=50, width=35, stroke=10)
GAP = 15.0

_OPEN_SIZES = {
    "deck_line_length": "Deck line, length",
    "ring_diameter": "Ring, outside diameter",
    "bar_length": "Bar, length",
    "upright_distance": "Ring centre to upright",
    "line_length": "Load lines, length",
    "p_height": "Letter P, height",
    "p_width": "Letter P, width",
    "summer_letters": "Letter of the summer line",
    "fresh_letters": "Letter of the fresh water line",
}


def lay_out(assignment: Assignment[Details], side: Side, initials: str) -> Marking:
    """The guidance calls for no authority's initials, so none is marked."""
    sizes = assignment.details.mark
    summer, fresh = assignment.freeboards_mm["S"], assignment.freeboards_mm.get("F")
    rise, radius = 0 if fresh is None else summer - fresh, sizes.ring_diameter / 2
    near, far = sizes.upright_distance, sizes.upright_distance + STROKE
    deck = Rect.hanging("deck-line", "deck", -sizes.deck_line_length / 2, sizes.deck_line_length / 2, summer, STROKE)
    ring = Ring("ring", "ring", (0, 0), radius, radius - STROKE)
    bar = Rect.hanging("bar", "bar", -sizes.bar_length / 2, sizes.bar_length / 2, 0, STROKE)
    upright = Rect("upright", "upright", Box(near, min(rise, 0) - STROKE, far, max(rise, 0)))
    summer_line = Rect.hanging("line", "S", far, far + sizes.line_length, 0, STROKE)
    fresh_line = Rect.hanging("line", "F", near - sizes.line_length, near, rise, STROKE)
    summer_letters = LETTERS.word(sizes.summer_letters, summer_line.box.right + GAP, 0)
    fresh_letters = LETTERS.word(sizes.fresh_letters, fresh_line.box.left - GAP, rise, "right")
    # A low freeboard brings the deck line down beside the P.
    beside = max(radius, deck.box.right) if deck.box.bottom < sizes.p_height + 2 * STROKE else radius
    p = Lettering(sizes.p_height, sizes.p_width, STROKE).word("P", -beside - STROKE, STROKE, "right")
    # A ship that is only on record may have no fresh water line.
    fresh_shapes = () if fresh is None else (fresh_line, fresh_letters)
    fresh_level = () if fresh is None else (Level(sizes.fresh_letters, far, rise, "Fresh water"),)
    return Marking(
        side="starboard",
        shapes=(deck, ring, bar, upright, summer_line, summer_letters, *fresh_shapes, p),
        levels=(
            *fresh_level,
            Level(sizes.summer_letters, summer_line.box.right, 0, "Summer and winter"),
        ),
        dimensions=(
            Dimension.of(deck, "above"),
            Dimension((-radius, 0), (radius, 0), "below", "Ø{}"),
            Dimension.of(bar, "below"),
            Dimension((0, -radius), (near, -STROKE), "below"),
            Dimension.of(summer_line, "below"),
            Dimension.of(p, "left"),
            Dimension((deck.box.left, summer), (bar.box.left, 0), "left", "Freeboard {}"),
        ),
        notes=_notes(assignment),
        sizes=_sizes(assignment, sizes),
    ).seen_from(side)


def _sizes(assignment: Assignment[Details], sizes: MarkSizes) -> tuple[tuple[str, str], ...]:
    details = assignment.details
    assumed, above = details.assumed_sizes, assignment.deck_line_above_deck_mm
    known = {
        "Moulded depth": details.moulded_depth_mm,
        "Deck thickness": details.deck_thickness_mm,
        f"Deck line {'below' if (above or 0) < 0 else 'above'} top of deck at side": above,
    }
    rows = [
        *((label, freeboard_text(abs(mm), False)) for label, mm in known.items() if mm is not None),
        ("Breadth of all lines and of the P", "25 mm"),
        ("Letters: height, width, stroke", "50 × 35 × 10 mm"),
    ]
    for name, what in _OPEN_SIZES.items():
        value = getattr(sizes, name)
        rows.append(
            (f"{what} *" if name in assumed else what, value if isinstance(value, str) else f"{plain(value)} mm")
        )
    return tuple(rows)


def _notes(assignment: Assignment[Details]) -> tuple[str, ...]:
    details = assignment.details
    cut = {
        "wood": "Cut them at least 3 mm into the planking.",
        "steel": "Engrave, punch or weld them on the shell.",
    }.get(str(details.material), "Make them permanent: on steel, engraved, punched or welded; on wood, cut 3 mm in.")
    assumed = " Sizes marked * are defaults, not taken from the rules." if details.assumed_sizes else ""
    return (
        "Schematic. The guidance's figures were not available: the form of the mark follows the Convention's ring "
        f"and grid.{assumed} Compare it with the authority's marking form before marking (FOR-1072 § 45(3)).",
        f"Moulded depth is measured from {details.datum}.",
        f"Paint lines and letters white or yellow on a dark ground, or black on a light one. {cut} (NMA guidance)",
    )
