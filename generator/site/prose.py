"""Markdown, made safe: the result can run no script, fetch nothing and embed no file."""

import re
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING

from markupsafe import Markup

if TYPE_CHECKING:
    from markdown import Markdown

# Some text takes Markdown a time that grows as its length squared, and one vessel must not hold up the fleet.
LONGEST_NOTES = 20_000

_TAGS = "a blockquote br code del em h1 h2 h3 h4 h5 h6 hr li ol p pre strong table tbody td th thead tr ul"
_ATTRIBUTES = {"a": {"href", "title"}, "ol": {"start"}, "td": {"style"}, "th": {"style"}}
_ATTRIBUTES |= {f"h{level}": {"id"} for level in range(1, 7)}
# A star between two operands multiplies: `L*B*d`, `0.85*(D+t)`.
_PRODUCT = r"(?<=[^\W_]|[)\]])(\*)(?=[^\W_]|[(\[])"
# `//host/share` is a file on another machine to a page opened from disk.
_OTHER_HOST = re.compile(r"[\x00-\x20]*[/\\]\s*[/\\]")
_ALIGNMENT = re.compile("text-align: (left|center|right);")
# A link whose target was refused may not keep its `rel`.
_WITHOUT_TARGET = re.compile('<a( title="[^"]*")? rel="[^"]*">')


def notes_html(notes: str | None) -> Markup:
    """A vessel's notes, for a place under a second-level heading."""
    if not notes:
        return Markup()
    return prose(notes, top_level=3) if len(notes) <= LONGEST_NOTES else _as_typed(notes)


def prose(text: str, *, top_level: int, anchors: bool = False, link: Callable[[str], str] = str) -> Markup:
    """A `#` heading takes `top_level`; with `anchors`, headings keep an id. `link` may rewrite a link's target."""
    import nh3

    def attribute(_tag: str, name: str, value: str) -> str | None:
        if name == "id":
            return value if anchors else None
        if name == "style":
            return value if _ALIGNMENT.fullmatch(value) else None
        if name != "href":
            return value
        return None if _OTHER_HOST.match(value) else link(value)

    try:
        html = _converter(top_level).reset().convert(text)
    except RecursionError:
        _converter.cache_clear()
        return _as_typed(text)
    schemes = {"http", "https", "mailto"}
    tags = set(_TAGS.split())
    html = nh3.clean(html, tags=tags, attributes=_ATTRIBUTES, attribute_filter=attribute, url_schemes=schemes)
    return Markup(_WITHOUT_TARGET.sub("<a>", html))


def _as_typed(text: str) -> Markup:
    return Markup("<pre>{}</pre>").format(text)


@cache
def _converter(top_level: int) -> "Markdown":
    from markdown import Markdown
    from markdown.inlinepatterns import SimpleTextInlineProcessor

    converter = Markdown(
        extensions=["tables", "fenced_code", "sane_lists", "toc"],
        extension_configs={"toc": {"baselevel": top_level, "marker": ""}},
    )
    # Raw HTML and images are shown as they were typed, so that nothing the writer put down is lost.
    converter.preprocessors.deregister("html_block")
    for name in ("html", "image_link", "image_reference", "short_image_ref"):
        converter.inlinePatterns.deregister(name)
    converter.inlinePatterns.register(SimpleTextInlineProcessor(_PRODUCT), "product", priority=75)
    return converter
