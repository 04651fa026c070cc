"""Shapes, and what to dimension on them. Where the dimensions go is left to the layout."""

from dataclasses import dataclass, replace
from typing import Literal, Self

from generator.drawing.lettering import Shape
from generator.drawing.shapes import Point
from generator.rounding import plain, round_half_up
from generator.units import MM_PER_INCH, feet_and_inches, inches

Direction = Literal["above", "below", "left", "right"]

_MIRRORED: dict[Direction, Direction] = {"above": "above", "below": "below", "left": "right", "right": "left"}


def length_text(mm: float, imperial: bool) -> str:
    """A length on a drawing: bare millimetres, or inches, with feet from a yard up."""
    if not imperial:
        return plain(round_half_up(mm, 1))
    return inches(mm) if abs(mm) < 36 * MM_PER_INCH else feet_and_inches(mm)


def distance_text(mm: float, imperial: bool) -> str:
    """A length in a sentence: with its unit, and without its sign."""
    return length_text(abs(mm), imperial) + ("" if imperial else " mm")


@dataclass(frozen=True)
class Dimension:
    """The distance between two points: across if it stands above or below them, upwards if left or right."""

    start: Point
    end: Point
    stands: Direction
    # The measured length takes the place of the braces.
    label: str = "{}"

    @classmethod
    def of(cls, shape: Shape, stands: Direction, label: str = "{}") -> Self:
        """The shape's width or height."""
        left, bottom, right, top = shape.box
        start, end = {
            "above": ((left, top), (right, top)),
            "below": ((left, bottom), (right, bottom)),
            "left": ((left, bottom), (left, top)),
            "right": ((right, bottom), (right, top)),
        }[stands]
        return cls(start, end, stands, label)

    @property
    def upright(self) -> bool:
        return self.stands in ("left", "right")

    @property
    def length(self) -> float:
        return abs(self.end[self.upright] - self.start[self.upright])

    def text(self, imperial: bool) -> str:
        return self.label.replace("{}", length_text(self.length, imperial))

    def mirrored(self) -> Self:
        (x0, y0), (x1, y1) = self.start, self.end
        return replace(self, start=(-x0, y0), end=(-x1, y1), stands=_MIRRORED[self.stands])


@dataclass(frozen=True)
class Callout:
    """A height, named and figured in a column beside the view, with a leader from the point."""

    point: Point
    name: str
    text: str
    column: Literal["left", "right"] = "right"


@dataclass(frozen=True, kw_only=True)
class View:
    caption: str = ""
    shapes: tuple[Shape, ...]
    dimensions: tuple[Dimension, ...] = ()
    callouts: tuple[Callout, ...] = ()
    imperial: bool = False
    # Where the bow is, shown by an arrow.
    forward: Literal["left", "right"] | None = None
    # A chain line at x = 0.
    centre_line: bool = False
