"""A GHS geometry file: shapes of sections, components that place them, and parts that list components.

It is always in feet, and x runs aft.
"""

import math
import re
from dataclasses import dataclass, field

import numpy as np

from generator.hull.arrays import Floats, Triangles, with_mirror
from generator.hull.fault import MOST_POINTS, HullFault, limit_points, limit_triangles
from generator.hull.lofting import Section, lofted
from generator.hull.surface import Drawn, Findings

_DISPLACER = 1


@dataclass
class _Shape:
    sections: list[Section] = field(default_factory=list)
    deck: list[tuple[float, float, float]] = field(default_factory=list)


@dataclass(frozen=True)
class _Component:
    side: float
    effectiveness: float
    shift: list[float]
    shape: str
    line: int


class _Lines:
    def __init__(self, data: bytes) -> None:
        if data.count(b"\n") > 5 * MOST_POINTS:
            limit_points(data.count(b"\n"))
        numbered = enumerate(data.decode("latin-1").replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1)
        self._lines = ((number, text.strip()) for number, text in numbered if not text.startswith("\\"))
        self.number = 0

    def text(self) -> str:
        try:
            self.number, text = next(self._lines)
        except StopIteration:
            raise HullFault("is cut short: a GHS file ends with `****`; export it again", line=self.number) from None
        return text

    def name(self) -> str:
        return self.text().partition("\\")[0].strip().upper()

    def numbers(self, count: int, what: str) -> tuple[list[float], list[str]]:
        words = re.split(r"\s*,\s*|\s+", self.text(), maxsplit=8)
        try:
            numbers = [float(word) for word in words[:count]]
        except ValueError:
            numbers = []
        if len(numbers) < count or not all(math.isfinite(each) and abs(each) < 1e6 for each in numbers):
            raise HullFault(f"should have {what} here; export it again", line=self.number)
        return numbers, words[count:]

    def one(self, what: str) -> float:
        return self.numbers(1, what)[0][0]


def read(data: bytes, findings: Findings) -> Drawn:
    lines = _Lines(data)
    shapes: dict[str, _Shape] = {}
    components: list[tuple[str, _Component]] = []
    parts: dict[str, list[_Component]] = {}
    while (mark := lines.text()) != "****":
        if mark == "*":
            name = lines.name()
            shapes[name] = _shape(lines)
        elif mark == "**":
            components.append((lines.name(), _component(lines)))
        elif mark == "***":
            name, listed = _part(lines, dict(components))
            parts |= {name: listed} if listed else {}
    if not parts:
        raise HullFault("has no part that displaces water; export the hull with it")
    chosen = ["HULL"] if "HULL" in parts else list(parts)
    others = "".join(f" {name} was left out." for name in parts if name not in chosen)
    findings.notes.append(f"The sections of {', '.join(chosen)} were joined by straight lines.{others}")
    bodies, decks = [], []
    for component in (each for name in chosen for each in parts[name]):
        body, deck = _placed(component, shapes)
        bodies.append(body)
        decks.append(deck)
        limit_triangles(sum(map(len, bodies)))
    return Drawn(np.concatenate(bodies), lofted=True, units="ft", forward="-x", deck=np.concatenate(decks))


def _shape(lines: _Lines) -> _Shape:
    shape = _Shape()
    for _ in range(int(lines.one("the number of sections"))):
        (x, count), _ = lines.numbers(2, "a section's position and its number of points")
        line, points = lines.number, []
        for _ in range(int(count)):
            (y, z), codes = lines.numbers(2, "a point's y and z")
            points.append((y, z))
            if "DK" in (code.upper() for code in codes):
                shape.deck.append((x, y, z))
        if not points:
            raise HullFault("has a section with no points; export it again", line=line)
        shape.sections.append(Section(x, np.array(points), line))
    return shape


def _component(lines: _Lines) -> _Component:
    line, side, effectiveness = lines.number, lines.one("a side factor"), lines.one("an effectiveness")
    return _Component(side, effectiveness, lines.numbers(3, "an origin shift")[0], lines.name(), line)


def _part(lines: _Lines, components: dict[str, _Component]) -> tuple[str, list[_Component]]:
    """Its components, if it displaces water."""
    name, _, kind = lines.name(), lines.text(), lines.one("a part's type")
    lines.one("a density")
    lines.numbers(3, "a reference point")
    listed = []
    for _ in range(int(lines.one("the number of components"))):
        if (component := components.get(lines.name())) is None:
            raise HullFault("names a component that it does not hold; export it again", line=lines.number)
        listed.append(component)
    return name, listed if kind == _DISPLACER else []


def _placed(component: _Component, shapes: dict[str, _Shape]) -> tuple[Triangles, Floats]:
    if (shape := shapes.get(component.shape)) is None:
        raise HullFault("has a component whose shape it does not hold; export it again", line=component.line)
    if abs(component.effectiveness) != 1:
        raise HullFault("has a hull component that is only partly effective; make it 1 or -1", line=component.line)
    # A half section that starts on the centreline is closed there, though its last point is the deck edge.
    halves = component.side == 0 and all(each.points[0, 0] == 0 for each in shape.sections)
    triangles = lofted([each.mirrored() if halves else each for each in shape.sections])
    if component.side < 0:
        triangles = triangles[:, ::-1] * (1, -1, 1)
    elif component.side == 0 and not halves:
        triangles = with_mirror(triangles)
    triangles = triangles if component.effectiveness > 0 else triangles[:, ::-1]
    return triangles + component.shift, np.array(shape.deck).reshape(-1, 3) + component.shift
