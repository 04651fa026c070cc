"""Opens her hull file, and holds it against what her vessel file says of her."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from generator.faults import Problem, refuse
from generator.hull import deck
from generator.hull.arrays import Y
from generator.hull.fault import HullFault
from generator.hull.load import load
from generator.hull.settings import Settings
from generator.hull.shape import Shape
from generator.rounding import plain
from generator.vessel.geometry import Geometry
from generator.vessel.hull import Hull

GEOMETRY = "hull.geometry"
# Figures that differ by this factor are not of one ship: a unit or a scale is wrong, or half of her is missing.
_ANOTHER_SHIP = 1.5


@dataclass(frozen=True)
class Lines:
    geometry: Geometry
    shape: Shape
    deck: deck.Deck | None
    # The x of the rudder stock.
    stock: float | None


@contextmanager
def located(geometry: Geometry) -> Iterator[None]:
    try:
        yield
    except HullFault as fault:
        raise refuse(f"{GEOMETRY}.{fault.key}", fault.of(geometry.file)) from None


def open_lines(hull: Hull, geometry: Geometry) -> Lines:
    """Raises Refusal."""
    if geometry.content.problem:
        raise refuse(f"{GEOMETRY}.file", geometry.content.problem)
    keys = {key: value for key, value in geometry if key in Settings.__dataclass_fields__}
    length = hull.length_overall or hull.waterline_length or hull.length
    with located(geometry):
        settings = Settings(**keys, breadth=hull.breadth, length=length)
        shape = load(geometry.file, geometry.content.data, geometry.content.sha256, settings)
        _hold_against(shape, length, hull.breadth)
        return Lines(geometry, shape, _deck(shape, geometry), _stock(shape, geometry))


def _hold_against(shape: Shape, length: float | None, breadth: float | None) -> None:
    sizes = (("long", shape.ends[1] - shape.ends[0], length), ("wide", shape.box[1][Y] - shape.box[0][Y], breadth))
    for way, drawn, typed in sizes:
        if typed and not 1 / _ANOTHER_SHIP < drawn / typed < _ANOTHER_SHIP:
            raise HullFault(
                f"is {plain(drawn, 4)} m {way}, and her file says {plain(typed)} m; "
                "check that figure, and `units`, `scale`, `half` and the axes",
                key="units",
            )


def _deck(shape: Shape, geometry: Geometry) -> deck.Deck | None:
    if isinstance(geometry.deck_edge, str):
        return deck.top_edge(shape)
    points = [shape.frame.typed(each.along, each.height) for each in geometry.deck_edge or ()] or shape.marked_deck
    if any(not 0.05 < z < 2 * shape.box[1][2] for _, z in points):
        raise HullFault("has its deck edge far from its shell; write the file's own coordinates", key="deck_edge")
    return deck.through(points, fair=geometry.fair) if points else None


def _stock(shape: Shape, geometry: Geometry) -> float | None:
    if geometry.rudder_stock is None or isinstance(geometry.rudder_stock, str):
        return None
    (aft, fore), (x, _) = shape.ends, shape.frame.typed(geometry.rudder_stock)
    if not -0.1 < (x - aft) / (fore - aft) < 0.3:
        raise HullFault(
            f"runs from x = {plain(aft, 4)} m at the stern to {plain(fore, 4)} m at the bow, and the rudder stock at "
            f"{plain(x, 4)} m is not at the stern; check it, and whether `forward` points to the bow",
            key="rudder_stock",
        )
    return x


def doubts(lines: Lines, hull: Hull) -> Iterator[Problem]:
    geometry, shape = lines.geometry, lines.shape
    for key, doubt in shape.findings.doubts:
        yield Problem(f"{GEOMETRY}.{key}", f"`{geometry.file}` {doubt}")
    field, metal = f"{GEOMETRY}.surface", hull.material not in ("wood", "composite")
    if geometry.surface is None:
        yield Problem(field, "is missing, and the file is taken as it stands; write `moulded` or `outer`")
    elif metal and geometry.surface == "outer":
        yield Problem(field, "includes the plating, and a metal hull is measured inside it; export the moulded surface")
    elif not metal and geometry.surface == "moulded":
        yield Problem(field, f"is moulded, and a {hull.material} hull is measured outside; export the outer surface")
    (aft, fore), (low, high) = shape.ends, shape.box
    stern, bow = (shape.breadth(aft + share * (fore - aft), low[2], high[2]) for share in (0.01, 0.99))
    if lines.stock is None and bow > 0.5 * (high[Y] - low[Y]) and stern < bow / 2:
        yield Problem(f"{GEOMETRY}.forward", "gives her a square bow and a fine stern; check that it points to the bow")
