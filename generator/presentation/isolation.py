"""Sets each right-to-left text of the register's files apart, in whatever sentence a page or document has put it."""

import re
from collections.abc import Iterator

from markupsafe import escape

from generator.drawing.direction import RIGHT_TO_LEFT, isolated
from generator.vessel.fields import Model

# A tag, or the whole of an element that may not hold a `<bdi>`, or has no need of one.
_MARKUP = r"<(?P<whole>script|style|svg|select|textarea|title|bdi)\b.*?</(?P=whole)>|<[^>]*>"


def isolate_in_page(html: str, context: object) -> str:
    """With `<bdi>`, which leaves nothing invisible in a name that is copied."""
    if not (names := _names(html, context)):
        return html

    def apart(found: re.Match[str]) -> str:
        if found["whole"] == "title":
            return re.sub(names, "\u2068\\g<0>\u2069", found[0])
        return found[0] if found[0].startswith("<") else f"<bdi>{found[0]}</bdi>"

    return re.sub(f"{_MARKUP}|{names}", apart, html, flags=re.S)


def isolate_in_print(html: str, context: object) -> str:
    """With Unicode's controls, since WeasyPrint makes nothing of `<bdi>`. The title is left for the viewer to set."""
    if not (names := _names(html, context)):
        return html
    # A drawing's text is isolated before it is broken into lines.
    left_alone = '<title>.*?</title>|<div class="typeset".*?</div></div></div>|(?:src|href)="[^"]*"'
    return re.sub(f"({left_alone})|{names}", lambda found: found[1] or isolated(found[0]), html, flags=re.S)


def texts_in(value: object, field: str = "") -> Iterator[tuple[str, str]]:
    """Each piece of text in a model or in plain data, with its field."""
    if isinstance(value, str):
        yield field, value
    elif isinstance(value, tuple | list):
        for index, item in enumerate(value):
            yield from texts_in(item, f"{field}[{index}]")
    elif isinstance(value, Model | dict):
        for name, item in dict(value).items():
            yield from texts_in(item, f"{field}.{name}" if field else str(name))


def _names(html: str, context: object) -> str:
    """A pattern for the context's right-to-left texts, as HTML has them. Empty if there is none."""
    if not RIGHT_TO_LEFT.search(html):
        return ""
    # Markup is a rendered part, not a text of the files.
    texts = {str(escape(text.strip())) for _, text in texts_in(context) if type(text) is str}
    longest_first = sorted(filter(RIGHT_TO_LEFT.search, texts), key=lambda text: (-len(text), text))
    return rf"(?<!\w)(?:{'|'.join(map(re.escape, longest_first))})(?!\w)" if longest_first else ""
