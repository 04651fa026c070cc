"""A GHS geometry file: shapes of sections, components that place them, and parts that list components.

It is in feet, unless `file_units` says otherwise, and x runs aft.
"""

import math
import re
from dataclasses import dataclass, field

import numpy as np

from generator.hull.arrays import Floats, Triangles, with_mirror
from generator.hull.fault import MOST_POINTS, HullFault, limit_points, limit_triangles
from generator.hull.lofting import Section, lofted
from generator.hull.settings import Settings
from generator.hull.surface import Drawn, Findings
from generator.rounding import plain

_DISPLACER = 1


@dataclass
class _Shape:
    sections: list[Section] = field(default_factory=list)
    deck: list[tuple[float, float, float]] = field(default_factory=list)
    plating: float = 0


@dataclass(frozen=True)
class _Component:
    name: str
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


def read(data: bytes, settings: Settings, findings: Findings) -> Drawn:
    lines = _Lines(data)
    shapes: dict[str, _Shape] = {}
    components: dict[str, _Component] = {}
    parts: dict[str, list[_Component]] = {}
    mark = lines.text()
    while mark != "****":
        if mark == "*":
            name = lines.name()
            shapes[name] = _shape(lines)
            mark = lines.text()
            shapes[name].plating = _plating(mark)
            continue
        if mark == "**":
            component = _component(lines)
            components[component.name] = component
        elif mark == "***":
            name, listed = _part(lines, components)
            parts |= {name: listed} if listed else {}
        mark = lines.text()
    if not parts:
        raise HullFault("has no part that displaces water; export the hull with it")
    chosen = ["HULL"] if "HULL" in parts else list(parts)
    others = "".join(f" {name} was left out." for name in parts if name not in chosen)
    findings.notes.append(f"The sections of {', '.join(chosen)} were joined by straight lines.{others}")
    bodies, decks = [], []
    for component in _of_the_hull([each for name in chosen for each in parts[name]], shapes, settings, findings):
        body, deck = _placed(component, shapes[component.shape])
        findings.plating = max(findings.plating, shapes[component.shape].plating)
        bodies.append(body)
        decks.append(deck)
        limit_triangles(sum(map(len, bodies)))
    units = settings.file_units or "ft"
    return Drawn(np.concatenate(bodies), lofted=True, units=units, forward="-x", deck=np.concatenate(decks))


def _plating(text: str) -> float:
    """The line after a shape's sections may give the thickness of its bottom, sides and top."""
    try:
        return max(abs(float(word)) for word in re.split(r"\s*,\s*|\s+", text, maxsplit=8)[:3] if word)
    except ValueError:
        return 0


def _of_the_hull(
    listed: list[_Component], shapes: dict[str, _Shape], settings: Settings, findings: Findings
) -> list[_Component]:
    """Without those that the user leaves out, or that are only partly effective, as a rudder often is."""
    unwanted, names = {name.upper() for name in settings.leave_out}, [each.name for each in listed]
    if unknown := sorted(unwanted - set(names)):
        raise HullFault(f"has no component {unknown[0]} in its hull; write one of {', '.join(names)}", key="leave_out")
    for component in listed:
        if component.shape not in shapes or not shapes[component.shape].sections:
            raise HullFault("has a component whose shape it does not hold; export it again", line=component.line)
    wanted = [each for each in listed if each.name not in unwanted]
    if not (adding := [each for each in wanted if each.effectiveness > 0]):
        raise HullFault("has no component left that displaces water; keep that of the hull", key="leave_out")
    if unwanted:
        findings.notes.append(f"Left out as asked: {', '.join(sorted(unwanted))}.")
    main = max(adding, key=lambda each: _extent(shapes[each.shape]))
    kept = []
    for component in wanted:
        partly = f"has a component {component.name} with an effectiveness of {plain(component.effectiveness)}"
        if abs(component.effectiveness) == 1:
            kept.append(component)
        elif component is main:
            kept.append(component)
            findings.doubts.append(("file", f"{partly}. It is her main hull, and was counted whole; check it"))
        else:
            remedy = f"write `leave_out: [{component.name}]` if it is no part of her hull, or else make it 1 or -1"
            findings.doubts.append(("file", f"{partly}, which was left out; {remedy}"))
    return kept


def _extent(shape: _Shape) -> float:
    """The area of the box round its side view."""
    heights = np.concatenate([each.points[:, 1] for each in shape.sections])
    return float(np.ptp([each.x for each in shape.sections]) * np.ptp(heights))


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
    name, line = lines.name(), lines.number
    side, effectiveness = lines.one("a side factor"), lines.one("an effectiveness")
    return _Component(name, side, effectiveness, lines.numbers(3, "an origin shift")[0], lines.name(), line)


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


def _is_one_side(shape: _Shape) -> bool:
    """Whether its sections are joined to their mirror images. If not, it is a body of its own beside the centreline."""
    sides = 0
    for section in shape.sections:
        y = np.abs(section.points[:, 0])
        inboard, outboard = sorted((y[0], y[-1]))
        # A side starts at the keel, which may have a half siding, or else it ends far out at the deck edge.
        sides += inboard <= 0.05 * y.max() or outboard - inboard > (y.max() - inboard) / 2
    return sides > len(shape.sections) / 2


def _placed(component: _Component, shape: _Shape) -> tuple[Triangles, Floats]:
    halves = component.side == 0 and _is_one_side(shape)
    triangles = lofted([each.mirrored() if halves else each for each in shape.sections])
    if component.side < 0:
        triangles = triangles[:, ::-1] * (1, -1, 1)
    elif component.side == 0 and not halves:
        triangles = with_mirror(triangles)
    triangles = triangles if component.effectiveness > 0 else triangles[:, ::-1]
    return triangles + component.shift, np.array(shape.deck).reshape(-1, 3) + component.shift
