"""Reads a drawing back from its SVG, in millimetres on the hull with y up."""

import re
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, pairwise
from xml.etree import ElementTree

import shapely
from shapely.affinity import translate

from generator.documents.marking_drawing import marking_sheet
from generator.drawing.drawing_sheet import TitleBlock
from generator.drawing.metrics import text_width
from generator.drawing.shapes import Box

SVG = "{http://www.w3.org/2000/svg}"
NUMBER = r"-?[\d.]+"
LETTERED = ("label", "initials", "figure")


@dataclass
class Drawn:
    role: str
    name: str
    view: str
    # As on the hull, and as moved to its place on the sheet.
    hull: shapely.Geometry
    sheet: shapely.Geometry


def numbers(text):
    return [float(each) for each in re.findall(NUMBER, text)]


def offset(element):
    x, y = numbers(element.get("transform", "0 0"))
    return x, -y


def subpaths(element):
    """The points of each subpath. Of an arc, its end."""
    return [
        [(values[-2], -values[-1]) for values in map(numbers, re.split("[LA]", part))]
        for part in element.get("d").split("M")[1:]
    ]


def area(element):
    if element.tag == f"{SVG}rect":
        x, y, width, height = (float(element.get(name)) for name in ("x", "y", "width", "height"))
        return shapely.box(x, -y - height, x + width, -y)
    polygons = [shapely.Polygon(points) for points in subpaths(element)]
    if "A" in element.get("d"):
        radii = [numbers(part.split("A")[1])[0] for part in element.get("d").split("M")[1:]]
        polygons = [each.centroid.buffer(radius, 64) for each, radius in zip(polygons, radii, strict=True)]
    return translate(reduce(shapely.symmetric_difference, polygons), *offset(element))


def text_area(group, element):
    size, x, y = float(group.get("font-size")), float(element.get("x")), -float(element.get("y"))
    width = text_width(element.text, group.get("font-weight") == "600") * size
    start = -width * {"start": 0, "middle": 0.5, "end": 1}[group.get("text-anchor")]
    # Source Sans Pro rises 0.71 em above its baseline and falls 0.2 em below.
    if "rotate" in element.get("transform", ""):
        return shapely.box(x - 0.71 * size, y + start, x + 0.19 * size, y + start + width)
    return shapely.box(x + start, y - 0.19 * size, x + start + width, y + 0.71 * size)


class Measured:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg if isinstance(svg, bytes) else str(svg))
        x, y, width, height = numbers(self.root.get("viewBox"))
        self.window = shapely.box(x, -y - height, x + width, -y)
        self.shapes = [
            Drawn(
                each.get("data-role"),
                each.get("data-name"),
                band.get("data-view"),
                hull,
                translate(hull, *offset(band)),
            )
            for band in self.root.findall(f"{SVG}g[@data-view]")
            for each in band
            for hull in [area(each)]
        ]
        groups = self.root.findall(f"{SVG}g[@font-size]")
        self.text_areas = [(each.text, text_area(group, each)) for group in groups for each in group if each.text]

    @property
    def scale(self):
        """From the sheet's size on paper, not from what it says."""
        return round(numbers(self.root.get("viewBox"))[2] / numbers(self.root.get("width"))[0], 6)

    @property
    def texts(self):
        return [text for text, _ in self.text_areas]

    def find(self, role, name=None, view=None):
        return [s for s in self.shapes if s.role == role and name in (None, s.name) and view in (None, s.view)]

    def names(self, role, view=None):
        return [shape.name for shape in self.find(role, view=view)]

    def boxes(self, role, name=None, view=None):
        return [Box(*(round(side, 3) for side in shape.hull.bounds)) for shape in self.find(role, name, view)]

    def box(self, role, name=None, view=None):
        found = self.boxes(role, name, view)
        assert len(found) == 1, f"{len(found)} of {role} {name!r} among {self.names(role)}"
        return found[0]

    def lines(self, role):
        """Dimension lines, extension lines and so on, as they lie on the sheet."""
        paths = self.root.findall(f"{SVG}path[@data-role='{role}']")
        return [shapely.LineString(points) for path in paths for points in subpaths(path)]

    def overlaps(self):
        """Whatever touches what it should not, or runs off the sheet."""
        texts = [(f"text {text!r}", area) for text, area in self.text_areas]
        shapes = [(f"{shape.role} {shape.name!r}", shape.sheet) for shape in self.shapes]
        # A label is as good as touched by whatever enters its box.
        letters = [(f"{s.role} {s.name!r}", s.sheet.envelope.buffer(-0.01)) for s in self.shapes if s.role in LETTERED]
        marks = [(f"{s.role} {s.name!r}", s.sheet) for s in self.shapes if s.role not in LETTERED]
        dimensions, thin, ruling = (
            [(f"{role} line", line) for role in roles for line in self.lines(role)]
            for roles in (("dimension", "arrow"), ("extension", "break"), ("frame", "rule", "centre-line"))
        )
        found = clashes(texts) + clashes(texts, shapes + dimensions + thin + ruling)
        found += clashes(letters) + clashes(letters, marks) + clashes(shapes, dimensions + thin)
        found += clashes(shapes + dimensions, [each for each in ruling if each[0] == "frame line"])
        segments = [shapely.LineString(pair) for line in self.lines("dimension") for pair in pairwise(line.coords)]
        found += [
            "two dimensions share a line"
            for a, b in combinations(segments, 2)
            if a.intersects(b) and (a & b).length > 0.1
        ]
        return found + [f"{name} is off the sheet" for name, each in texts + shapes if not self.window.covers(each)]


def clashes(first, second=None):
    others = first if second is None else second
    if not first or not others:
        return []
    pairs = shapely.STRtree([each for _, each in others]).query([each for _, each in first], "intersects").T
    return [f"{first[i][0]} meets {others[j][0]}" for i, j in pairs if second is not None or i < j]


def measured(marking, paper="A4"):
    block = TitleBlock("Example", "Load line marking", "1 of 2", ((("Rules", "Example"),),) * 3)
    return Measured(marking_sheet(marking, block, "The mark is centred amidships.", paper))
