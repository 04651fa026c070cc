"""A drawing for a PDF: its lines as SVG, and its text as HTML on top.

WeasyPrint sets SVG text a character at a time, which is slow, and neither joins letters nor turns them right to left.
"""

from collections import defaultdict
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from generator.drawing.canvas import Anchor, Font
from generator.drawing.svg import Svg

# Source Sans Pro's baseline lies this many ems below the middle of a line, whatever the leading.
_BASELINE = (0.984 - 0.273) / 2
# The width of a block in typeset.css.
_ANCHORS = {"start": 0, "middle": 250, "end": 500}
# A block that reached below the page would be carried over to another.
_WIDEST_LEADING = 12
_PIXELS_PER_MM = 96 / 25.4


class _Line(NamedTuple):
    """Along the text and then down, from the upper left corner; or from the upper right, if it is turned."""

    x: float
    baseline: float
    text: str


def typeset(svg: Svg) -> str:
    window = svg.window
    styles: defaultdict[tuple[Font, Anchor, bool], list[_Line]] = defaultdict(list)
    for text, x, y, font, anchor, turned in svg.texts:
        across, down = x - window.left, window.top - y
        along, baseline = (-down, across - window.width) if turned else (across, down)
        styles[font, anchor, turned].append(_Line(round(along, 2), baseline, text))
    layers = "".join(_layer(font, anchor, turned, lines) for (font, anchor, turned), lines in styles.items())
    size = f"width:{_pixels(window.width)};height:{_pixels(window.height)}"
    # The link goes with the drawing, so that a register's own templates need not know of it.
    link = '<link rel="stylesheet" href="print/typeset.css">'
    return f'{link}<div class="typeset" style="{size}">{svg.without_text}{layers}</div>'


def _layer(font: Font, anchor: Anchor, turned: bool, lines: list[_Line]) -> str:
    blocks = []
    for block in _blocks(lines):
        first = block[0]
        leading = block[1].baseline - first.baseline if block[1:] else 0
        top = first.baseline - leading / 2 - _BASELINE * font.size
        style = f"left:{_pixels(first.x - _ANCHORS[anchor])};top:{_pixels(top)}"
        style += f";line-height:{_pixels(leading)}" if leading else ""
        text = escape("\n".join(line.text for line in block), quote=False)
        blocks.append(f'<div style="{style}">{text}</div>')
    classes = " ".join([anchor, *["bold"] * font.bold, *["turned"] * turned])
    return f'<div class="{classes}" style="font-size:{_pixels(font.size)};color:{font.colour}">{"".join(blocks)}</div>'


def _blocks(lines: list[_Line]) -> Iterator[list[_Line]]:
    """Lines that stand evenly one under another share a block, since the time to print goes by the block."""
    block: list[_Line] = []
    for line in sorted(lines):
        if block and not _continues(block, line):
            yield block
            block = []
        block.append(line)
    yield block


def _continues(block: list[_Line], line: _Line) -> bool:
    step = line.baseline - block[-1].baseline
    even = abs(step - (block[1].baseline - block[0].baseline)) < 0.005 if block[1:] else 0 < step < _WIDEST_LEADING
    return even and line.x == block[0].x


def _pixels(mm: float) -> str:
    return f"{mm * _PIXELS_PER_MM:.3f}px"
