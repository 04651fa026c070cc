"""How much room text takes in Source Sans Pro."""

import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache

from generator.drawing.direction import CONTROLS, RIGHT_TO_LEFT

# Persian and Indian spelling depend on these.
_JOINERS = "\u200c\u200d"
_KEPT = CONTROLS.union(_JOINERS, "\u200f")
_VIRAMA = 9
# Thai and Lao write these vowels before their consonant, and those after it.
_LEADING, _FOLLOWING = "เแโใไເແໂໃໄ", "ะาำະາຳ"


@cache
def _advances(bold: bool) -> dict[str, float]:
    import font_source_sans_pro
    from fontTools.ttLib import TTFont

    with TTFont(font_source_sans_pro.font_files_ttf["SourceSansProSemibold" if bold else "SourceSansPro"]) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"].metrics
        return {chr(code): metrics[name][0] / em for code, name in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def text_width(text: str, bold: bool) -> float:
    """In ems. Where another font has to be used, it is an estimate on the generous side."""
    advances = _advances(bold)
    return sum([advances[each] if each in advances else _estimate(each) for each in text])


def _estimate(character: str) -> float:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 0.75 if RIGHT_TO_LEFT.match(character) or "\u0e00" <= character <= "\u0eff" else 1


def is_measured(text: str) -> bool:
    return text.isascii() or _advances(False).keys() >= set(text)


def one_line(text: str) -> str:
    """Text without line breaks, or the control characters that XML and DXF cannot hold."""
    words = text.split()
    if not text.isprintable():
        words = ["".join(each for each in word if each.isprintable() or each in _KEPT) for word in words]
    return " ".join(filter(None, words))


@lru_cache(maxsize=1024)
def wrap(text: str, ems: float, bold: bool) -> tuple[str, ...]:
    """Lines no wider than `ems`. Only a word that is wider by itself is split."""
    lines: list[str] = []
    for word in one_line(text).split():
        if lines and text_width(f"{lines[-1]} {word}", bold) <= ems:
            lines[-1] += f" {word}"
        elif text_width(word, bold) <= ems:
            lines.append(word)
        else:
            first, *rest = _clusters(word)
            lines.append(first)
            for cluster in rest:
                if text_width(lines[-1] + cluster, bold) > ems:
                    lines.append("")
                lines[-1] += cluster
    return tuple(lines)


def _clusters(word: str) -> Iterator[str]:
    """Each letter with what must stay on its line: marks, vowels and the rest of a conjunct."""
    cluster = word[0]
    for character in word[1:]:
        last = cluster[-1]
        leads = last in _LEADING or last in _KEPT or unicodedata.combining(last) == _VIRAMA
        if not (leads or character in _FOLLOWING or character in _KEPT or unicodedata.category(character)[0] == "M"):
            yield cluster
            cluster = ""
        cluster += character
    yield cluster
