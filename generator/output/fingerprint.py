"""Digests of content. No time and no absolute path enters one, so a cache is good in any checkout."""

import ctypes
import hashlib
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from generator.package_files import PACKAGE
from generator.presentation.fonts import font_files
from generator.register.location import files_under

_LIBRARIES = (
    "ezdxf", "fonttools", "jinja2", "markdown", "markupsafe", "nh3", "numpy", "openpyxl", "pydantic", "pydantic_core",
    "pycountry", "pyyaml", "shapely", "svgwrite", "xlrd",
)  # fmt: skip
_PDF_LIBRARIES = ("cssselect2", "fonttools", "pillow", "pydyf", "pyphen", "tinycss2", "tinyhtml5", "weasyprint")
# All of the package's code that stands between a document's HTML and its PDF.
_PDF_CODE = ("documents/pdf.py", "presentation/fonts.py")
_TEXT_LIBRARIES = {
    "pango_version_string": ("libpango-1.0.so.0", "libpango-1.0.dylib", "libpango-1.0-0.dll"),
    "hb_version_string": ("libharfbuzz-subset.so.0", "libharfbuzz-subset.0.dylib", "libharfbuzz-subset-0.dll"),
}
_FONT_FOLDERS = (
    "/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts",
    "/Library/Fonts", "~/Library/Fonts", "C:/Windows/Fonts", "~/AppData/Local/Microsoft/Windows/Fonts",
)  # fmt: skip


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def digest_of(*parts: object) -> str:
    return digest(ascii(parts).encode())


def file_digest(path: Path) -> str:
    """Empty for a file that cannot be read."""
    if not path.is_file():
        return ""
    try:
        with path.open("rb", buffering=0) as file:
            return hashlib.file_digest(file, "sha256").hexdigest()[:32]
    except OSError:
        return ""


def folder_digest(folder: Path) -> str:
    if not folder.is_dir():
        return ""
    return digest_of([(path.relative_to(folder).as_posix(), file_digest(path)) for path in files_under(folder)])


def toolchain_digest(*, pdf: bool, software: str = "") -> str:
    """What shapes the output, other than the register and the templates: code, tables, libraries and fonts."""
    return digest_of(software or software_digest(), renderer_digest() if pdf else _typeface())


def software_digest() -> str:
    return digest_of(sys.version_info[:2], folder_digest(PACKAGE), _installed(_LIBRARIES))


def renderer_digest() -> str:
    """What shapes a PDF, other than its HTML and the files that it links to."""
    software = (sys.version_info[:2], [file_digest(PACKAGE / name) for name in _PDF_CODE], _installed(_PDF_LIBRARIES))
    text_libraries = [_native_version(*each) for each in _TEXT_LIBRARIES.items()]
    return digest_of(software, _typeface(), text_libraries, _fallback_fonts())


def _typeface() -> list[str]:
    return [file_digest(path) for path in font_files().values()]


def _installed(names: Iterable[str]) -> list[str]:
    """`name-version` from the installers' folder names, which is ten times quicker than importlib.metadata."""
    prefixes = tuple(f"{name}-" for name in names)
    folders = (Path(entry) for entry in sys.path)
    found = (path.name.lower() for folder in folders if folder.is_dir() for path in folder.glob("*-info"))
    return sorted({name for name in found if name.startswith(prefixes)})


def _native_version(function: str, libraries: Iterable[str]) -> bytes:
    for library in libraries:
        try:
            version = getattr(ctypes.CDLL(library), function)
        except (OSError, AttributeError):
            continue
        version.restype = ctypes.c_char_p
        return bytes(version())
    return b""


def _fallback_fonts() -> list[tuple[str, int]]:
    """The machine's fonts, by name and size: they run to hundreds of megabytes, too much to read on every build."""
    folders = (os.path.expanduser(folder) for folder in _FONT_FOLDERS)  # noqa: PTH111 (Path's raises without a home)
    paths = (Path(parent, name) for folder in folders for parent, _, names in os.walk(folder) for name in names)
    return sorted((path.name, path.stat().st_size) for path in paths if path.name[0] != "." and path.is_file())
