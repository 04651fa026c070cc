"""Writes a canvas as SVG. The user unit is the millimetre on the hull, and y runs down."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import Any
from xml.etree import ElementTree

import svgwrite

from generator.drawing.canvas import INK, RULE, TINT, Anchor, Band, Canvas, Font, Ink, Text
from generator.drawing.lettering import Lettering, Shape, Word, outlines
from generator.drawing.metrics import is_measured, one_line
from generator.drawing.shapes import Box, Contour, Rect, Ring

FONT_FAMILY = "'Source Sans Pro', 'Source Sans 3', Arial, sans-serif"
WATER = "#cfe3f5"

# svgwrite adds these. Nothing reads them, and HTML forbids or warns of them.
_UNWANTED = ("baseProfile", "version", "xmlns:ev", "xmlns:xlink")


def number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.10g}"


class Svg:
    """`window` is the part of the paper that is shown. Text lies above all else."""

    def __init__(self, window: Box, scale: float, label: str) -> None:
        self.window, self._scale = window, scale
        self.texts: list[Text] = []
        self._window = [side * scale for side in (window.left, -window.top, window.width, window.height)]
        self._root = svgwrite.Drawing(debug=False)
        self._root.elements.clear()
        self._root.attribs = {
            "viewBox": " ".join(map(number, self._window)),
            "role": "img",
            "aria-label": one_line(label),
            "font-family": FONT_FAMILY,
        }

    def set(self, name: str, value: str) -> None:
        self._root[name] = value

    def size(self, width: float, height: float) -> None:
        self._root.attribs.update(width=f"{number(width)}mm", height=f"{number(height)}mm")

    def backdrop(self, role: str, fill: str, *, shown: bool = True) -> None:
        """A rectangle across the window, behind whatever is drawn next."""
        x, y, width, height = map(number, self._window)
        self._add(
            self._root, self._root.rect((x, y), (width, height if shown else "0")), {"fill": fill, "data-role": role}
        )

    def mask(self, keep: Box) -> None:
        """Whites out what has been drawn so far, except within a box of the hull."""
        x, y, width, height = self._window
        edges = (Box(x, -y - height, x + width, -y).grown(1), keep)
        path = self._root.path(_closed(edge.corners for edge in edges))
        self._add(self._root, path, {"data-role": "mask", "fill": "#fff", "fill-rule": "evenodd"})

    def draw(self, canvas: Canvas) -> None:
        areas = {ink: paths for ink, paths in canvas.paths.items() if ink.fill != "none"}
        for ink, paths in areas.items():
            self._path(ink, paths)
        for band in canvas.bands:
            self._band(band)
        for ink, paths in canvas.paths.items():
            if ink not in areas:
                self._path(ink, paths)
        self.texts += canvas.texts

    def __str__(self) -> str:
        """For a file. Each text has its length, which holds it to its place in a viewer that lacks the font."""
        return self._with_text(pinned=True)

    @property
    def inline(self) -> str:
        """For a page, which brings the font with it."""
        return self._with_text(pinned=False)

    @property
    def without_text(self) -> str:
        return ElementTree.tostring(self._lines, encoding="unicode")

    @cached_property
    def _lines(self) -> ElementTree.Element:
        root: ElementTree.Element = self._root.get_xml()
        for name in _UNWANTED:
            del root.attrib[name]
        return root

    def _with_text(self, *, pinned: bool) -> str:
        styles: defaultdict[tuple[Font, Anchor], list[Text]] = defaultdict(list)
        for text in self.texts:
            styles[text.font, text.anchor].append(text)
        root = ElementTree.Element("svg", self._lines.attrib)
        root.extend([*self._lines, *(self._texts(*style, texts, pinned) for style, texts in styles.items())])
        return ElementTree.tostring(root, encoding="unicode")

    @staticmethod
    def _add(parent: Any, element: Any, attributes: dict[str, str]) -> Any:
        element.attribs.update(attributes)
        parent.elements.append(element)
        return element

    def _path(self, ink: Ink, paths: Iterable[Contour]) -> None:
        scale = self._scale
        data = "".join(
            "M"
            + "L".join([f"{x * scale:.2f} {-y * scale:.2f}" for x, y in path])
            + ("Z" if path[0] == path[-1] else "")
            for path in paths
        )
        style = {
            "data-role": ink.role,
            "fill": ink.fill,
            "stroke": ink.colour,
            "stroke-width": number(ink.width * scale),
        }
        if ink.dashes:
            style["stroke-dasharray"] = " ".join(number(dash * scale) for dash in ink.dashes)
        self._add(self._root, self._root.path(data), style)

    def _band(self, band: Band) -> None:
        x, y = band.origin
        style = {
            "solid": {"fill": INK},
            "hollow": {"fill": TINT, "stroke": INK, "stroke-width": number(0.2 * self._scale)},
            "faint": {"fill": RULE},
        }[band.paint]
        where = {"data-view": band.view or "marks", "transform": _translate(x * self._scale, y * self._scale)}
        group = self._add(self._root, self._root.g(), {**where, **style, "fill-rule": "evenodd"})
        for shape in band.shapes:
            self._add(group, self._shape(shape), {"data-role": shape.role, "data-name": shape.name})

    def _shape(self, shape: Shape) -> Any:
        if isinstance(shape, Rect):
            box = shape.box
            return self._root.rect((number(box.left), number(-box.top)), (number(box.width), number(box.height)))
        if isinstance(shape, Ring):
            return self._root.path("".join(_circle(shape, radius) for radius in (shape.outer, shape.inner) if radius))
        if isinstance(shape, Word):
            return self._root.path(_word(shape.name, shape.lettering), transform=_translate(*shape.origin))
        return self._root.path(_closed(shape.contours))

    def _texts(self, font: Font, anchor: Anchor, texts: list[Text], pinned: bool) -> ElementTree.Element:
        size, weight = number(font.size * self._scale), "600" if font.bold else "400"
        style = {"fill": font.colour, "font-size": size, "font-weight": weight, "text-anchor": anchor}
        group = ElementTree.Element("g", style)
        for text in texts:
            x, y = f"{text.x * self._scale:.2f}", f"{-text.baseline * self._scale:.2f}"
            where = {"x": x, "y": y}
            if pinned and is_measured(text.text):
                where.update(textLength=f"{font.width(text.text) * self._scale:.1f}", lengthAdjust="spacingAndGlyphs")
            if text.turned:
                where["transform"] = f"rotate(-90 {x} {y})"
            ElementTree.SubElement(group, "text", dict(sorted(where.items()))).text = text.text
        return group


def sheet_svg(canvas: Canvas, width: float, height: float, scale: int, label: str) -> Svg:
    """A sheet whose upper left corner is the canvas's origin."""
    svg = Svg(Box(0, -height, width, 0), scale, label)
    svg.size(width, height)
    svg.set("data-scale", f"1:{scale}")
    svg.backdrop("paper", "#fff")
    svg.draw(canvas)
    return svg


def _translate(x: float, y: float) -> str:
    return f"translate({number(x)} {number(-y)})"


def _circle(ring: Ring, radius: float) -> str:
    x, y = ring.centre
    left, right, level, r = number(x - radius), number(x + radius), number(-y), number(radius)
    # Quarter arcs: some renderers flatten a half circle.
    middle, top, bottom = number(x), number(-y - radius), number(-y + radius)
    ends = (f"{middle} {top}", f"{right} {level}", f"{middle} {bottom}", f"{left} {level}")
    return f"M{left} {level}" + "".join(f"A{r} {r} 0 0 1 {end}" for end in ends) + "Z"


def _closed(contours: Iterable[Contour]) -> str:
    return "".join("M" + "L".join(f"{number(x)} {number(-y)}" for x, y in contour) + "Z" for contour in contours)


@lru_cache(maxsize=1024)
def _word(text: str, lettering: Lettering) -> str:
    return _closed(outlines(text, lettering))
