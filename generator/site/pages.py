"""The Markdown pages that `register.yaml` lists."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from urllib.parse import quote, unquote

from markupsafe import Markup

from generator.faults import Fault, RegisterError
from generator.site.prose import prose


@dataclass(frozen=True)
class Page:
    stem: str
    title: str
    body: Markup

    @property
    def path(self) -> str:
        return f"pages/{self.stem}.html"


def read_pages(paths: Sequence[Path]) -> list[Page]:
    pages: dict[str, Page] = {}
    faults = []
    for path in paths:
        try:
            text = _text(path)
        except (OSError, UnicodeError) as error:
            cause = error.strerror if isinstance(error, OSError) else "it is not UTF-8"
            faults.append(
                Fault(str(path), 1, "", f"cannot be read ({cause}); save it as UTF-8, or take it off `pages`")
            )
            continue
        if path.stem.casefold() in pages:
            faults.append(Fault(str(path), 1, "", "has the same name as another of the `pages`; rename one of them"))
        pages[path.stem.casefold()] = _page(path.stem, text, paths)
    if faults:
        raise RegisterError(faults)
    return list(pages.values())


def _text(path: Path) -> str:
    data = path.read_bytes()
    return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")


def _page(stem: str, text: str, paths: Sequence[Path]) -> Page:
    def link(target: str) -> str:
        """A link to another page's Markdown file leads to that page."""
        file, mark, place = target.partition("#")
        name = PurePosixPath(unquote(file)).name
        pages = (f"{quote(path.stem)}.html{mark}{place}" for path in paths if path.name == name and ":" not in target)
        return next(pages, target)

    body = prose(text, top_level=1, anchors=True, link=link)
    if heading := re.match(r"<h1[^>]*>(.+?)</h1>", body):
        return Page(stem, Markup(heading[1]).striptags(), Markup(body[heading.end() :]))
    return Page(stem, stem.replace("-", " ").replace("_", " ").capitalize(), body)
