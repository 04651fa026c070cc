"""HTML to PDF/A. The same HTML gives the same bytes, and whatever WeasyPrint would only warn of is an error."""

import atexit
import contextlib
import io
import logging
import os
import re
import warnings
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from generator.documents.errors import MissingGlyphs, RenderError
from generator.faults import Fault, RegisterError, SetupError
from generator.installing import pango_steps
from generator.package_files import template_file
from generator.presentation.fonts import font_faces, font_files

PDF_VARIANT = "pdf/a-2b"
STYLESHEET_LINK = re.compile(r'<link rel="stylesheet" href="([^":]+)"\s*/?>')

# Relative addresses need a base. Nothing is ever requested from it: the fetcher answers from the template folders.
_BASE = "https://templates.invalid/"
_FONTS = f"{_BASE}.fonts/"
# These describe the machine, and the document is right in spite of them.
_HARMLESS = ("Using fontTools instead of HarfBuzz-Subset",)


class Batch(NamedTuple):
    """The HTML of some documents, and the register's own template folder."""

    documents: tuple[str, ...]
    overrides: Path | None


def print_batch(batch: Batch) -> list[bytes | RenderError]:
    """Each document's PDF, or what stops it from printing."""
    results: list[bytes | RenderError] = []
    for html in batch.documents:
        try:
            results.append(printer(batch.overrides).render(html))
        except RenderError as error:
            results.append(error)
    return results


@cache
def printer(overrides: Path | None) -> "Printer":
    return Printer(overrides)


class Printer:
    """Holds the fonts and stylesheets that a process's documents share."""

    def __init__(self, overrides: Path | None) -> None:
        self._weasyprint = import_weasyprint()
        self._overrides = overrides
        self._fetcher = _fetcher(self._weasyprint, overrides)
        # An override may have footnotes.
        self._html = self._weasyprint.HTML if overrides else _html_without_notes(self._weasyprint)
        self._fonts = self._weasyprint.text.fonts.FontConfiguration()
        # It keeps the fonts in a temporary folder, and the interpreter need not finalise it at exit.
        atexit.register(self._fonts.__del__)
        self._stylesheets: dict[str, Any] = {}
        self._weasyprint.CSS(string=font_faces(_FONTS), url_fetcher=self._fetcher, font_config=self._fonts)

    def render(self, html: str) -> bytes:
        """Linked stylesheets are template names. They are parsed once, and yield to a `<style>` in the document."""
        stylesheets = [self.stylesheet(name) for name in dict.fromkeys(STYLESHEET_LINK.findall(html))]
        with _complaints() as complaints:
            page = self._html(string=STYLESHEET_LINK.sub("", html), base_url=_BASE, url_fetcher=self._fetcher)
            document = page.render(self._fonts, stylesheets=stylesheets, pdf_variant=PDF_VARIANT)
            with _fixed_clock():
                pdf: bytes = document.write_pdf(pdf_variant=PDF_VARIANT)
        if missing := [match[1] for each in complaints if (match := re.match(r"\.notdef.*\(U\+(\w+)\)$", each, re.S))]:
            raise MissingGlyphs("".join(dict.fromkeys(chr(int(code, 16)) for code in missing)))
        if complaints:
            raise RenderError("; ".join(dict.fromkeys(complaints)))
        return pdf

    def stylesheet(self, name: str) -> Any:
        if name not in self._stylesheets:
            path = template_file(self._overrides, name)
            if path is None:
                raise RenderError(f"the stylesheet `{name}` is in no template folder")
            with _complaints() as complaints:
                parsed = self._weasyprint.CSS(url=_BASE + name, url_fetcher=self._fetcher, font_config=self._fonts)
            if complaints:
                raise RegisterError(Fault(str(path), _line_named_in(each), "", each) for each in complaints)
            self._stylesheets[name] = parsed
        return self._stylesheets[name]


def import_weasyprint() -> Any:
    try:
        # Without its libraries, WeasyPrint prints a banner before it raises.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            # The typeface comes with the program, so a machine needs no font of its own.
            warnings.filterwarnings("ignore", "No fonts configured")
            import weasyprint
    except OSError:
        raise SetupError(
            f"PDFs need the Pango library, which pip does not install: {pango_steps()}; or build with --no-pdf."
        ) from None
    return weasyprint


def _html_without_notes(weasyprint: Any) -> Any:
    """The default stylesheet gives every element a list marker and note calls, and styling them is a tenth of the work.

    The hook is private. Should it go, the documents are the same and only slower.
    """
    if not hasattr(weasyprint.html, "UA"):
        return weasyprint.HTML
    css = re.sub(r"^::(foot)?note-[\w-]+ {.*}$", "", weasyprint.html.UA, flags=re.M).replace(
        "\n::marker", "\nli::marker"
    )
    stylesheet = weasyprint.CSS(string=css)
    return type("HTML", (weasyprint.HTML,), {"_ua_stylesheets": lambda *_: [stylesheet]})


def _fetcher(weasyprint: Any, overrides: Path | None) -> Any:
    import mimetypes

    fonts = {_FONTS + name: path for name, path in font_files().items()}

    class TemplateFetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            path = fonts.get(url)
            if path is None and url.startswith(_BASE):
                path = template_file(overrides, unquote(url.removeprefix(_BASE)))
            if path is None:
                raise ValueError("a document may use only the files in the template folders")
            kind = mimetypes.guess_type(path.name)[0] or "application/octet-stream"
            return weasyprint.urls.URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})

    return TemplateFetcher(allowed_protocols={"data"})


@contextlib.contextmanager
def _complaints() -> Iterator[list[str]]:
    """Takes WeasyPrint's warnings out of the log."""
    found: list[str] = []

    def keep(record: logging.LogRecord) -> bool:
        message = record.getMessage()
        if record.levelno >= logging.WARNING and not message.startswith(_HARMLESS):
            found.append(message.replace(_BASE, ""))
        return False

    logger = logging.getLogger("weasyprint")
    # A program that has silenced the logger must not silence the errors with it.
    level, disabled = logger.level, logger.disabled
    logger.setLevel(logging.WARNING)
    logger.disabled = False
    logger.addFilter(keep)
    try:
        yield found
    finally:
        logger.removeFilter(keep)
        logger.setLevel(level)
        logger.disabled = disabled


@contextlib.contextmanager
def _fixed_clock() -> Iterator[None]:
    """fontTools stamps each font that it subsets with the time, unless this variable gives one."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


def _line_named_in(complaint: str) -> int:
    place = re.search(r" at (\d+):\d+", complaint)
    return int(place[1]) if place else 1
