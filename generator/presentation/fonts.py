"""The documents' typeface, which comes as a dependency, and what to install for the characters that it lacks."""

import unicodedata
from importlib.util import find_spec
from pathlib import Path

from generator.installing import font_steps

FAMILY = "Source Sans Pro"

_FACES = {
    "SourceSansPro-Regular.ttf": (400, "normal"),
    "SourceSansPro-It.ttf": (400, "italic"),
    "SourceSansPro-Semibold.ttf": (600, "normal"),
    "SourceSansPro-Bold.ttf": (700, "normal"),
}
_EAST_ASIAN = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "BOPOMOFO", "IDEOGRAPHIC", "FULLWIDTH")
_LAST_COMMON_CHARACTER = "\uffff"


def font_files() -> dict[str, Path]:
    spec = find_spec("font_source_sans_pro")
    assert spec and spec.origin, "font-source-sans-pro is a dependency"
    return {name: Path(spec.origin).parent / "files" / name for name in _FACES}


def font_faces(folder_url: str) -> str:
    """The CSS that declares the typeface, with its files under `folder_url`."""
    return "".join(
        f'@font-face {{ font-family: "{FAMILY}"; font-weight: {weight}; font-style: {style}; '
        f'src: url("{folder_url}{name}") }}\n'
        for name, (weight, style) in _FACES.items()
    )


def no_font_message(characters: str) -> str:
    shown = ", ".join(f"{each if each.isprintable() else ''} (U+{ord(each):04X})".strip() for each in characters[:5])
    more = f" and {len(characters) - 5} more" if len(characters) > 5 else ""
    packages = " ".join(dict.fromkeys(map(_package, characters)))
    return (
        f"no installed font has {shown}{more}; install a font that does "
        f"({font_steps(packages)}), or write the text in other characters"
    )


def _package(character: str) -> str:
    if unicodedata.name(character, "").startswith(_EAST_ASIAN):
        return "fonts-wqy-microhei" if character <= _LAST_COMMON_CHARACTER else "fonts-hanazono"
    return "fonts-symbola" if unicodedata.category(character).startswith("S") else "fonts-noto-core"
