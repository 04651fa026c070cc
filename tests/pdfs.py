"""Renders a PDF, and reads it back."""

import re
import shutil
import subprocess
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pypdfium2
import pytest
from pypdfium2 import raw

from generator.documents.pdf import printer

MM_PER_POINT = 25.4 / 72


def render_pdf(html, settings):
    return printer(settings.templates).render(html)


@cache
def has_fonts_for(text):
    """Whether an installed font has each character that is not ASCII."""
    queries = (["fc-list", f":charset={ord(character):x}"] for character in set(text) if not character.isascii())
    return bool(shutil.which("fc-list")) and all(map(subprocess.check_output, queries))


def need_fonts_for(text):
    if not has_fonts_for(text):
        pytest.skip(f"no installed font has all of {text}")


@dataclass(frozen=True)
class Pdf:
    """`pages` holds each page's text, with every run of white space as one space."""

    pages: list[str]
    sizes_mm: list[tuple[float, float]]
    title: str
    bookmarks: list[str]
    fonts: set[str]
    # The part and level of PDF/A that it claims, such as "2B", or "".
    pdf_a: str

    @property
    def text(self):
        return " ".join(self.pages)


def read_pdf(source):
    """`source` is the PDF's bytes or its path."""
    with pypdfium2.PdfDocument(source) as document:
        return Pdf(
            pages=[" ".join(page.get_textpage().get_text_bounded().split()) for page in document],
            sizes_mm=[tuple(side * MM_PER_POINT for side in page.get_size()) for page in document],
            title=document.get_metadata_value("Title"),
            bookmarks=[bookmark.get_title() for bookmark in document.get_toc()],
            fonts={_font(each) for page in document for each in page.get_objects([raw.FPDF_PAGEOBJ_TEXT])},
            pdf_a=_pdf_a(source if isinstance(source, bytes) else Path(source).read_bytes()),
        )


def _font(text):
    return text.get_font().get_base_name().split("+")[-1]


def _pdf_a(data):
    stream = re.search(rb"/Type /Metadata.*?stream\n(.*?)\nendstream", data, re.S)
    metadata = zlib.decompress(stream[1]).decode() if stream else ""
    return "".join(re.findall(r'pdfaid:(?:part|conformance)[=">]+(\w)', metadata))
