"""Words as people type them: any case, spacing or side of the Atlantic."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_BRITISH = {
    "draft": "draught",
    "mold": "mould",
    "aluminum": "aluminium",
    "meter": "metre",
    "center": "centre",
    "liter": "litre",
    "fiber": "fibre",
    "harbor": "harbour",
    "vapor": "vapour",
    "color": "colour",
    "louver": "louvre",
    "license": "licence",
    "catalogue": "catalog",
    "iz": "is",
    "fo'c's'le": "forecastle",
    "fo'c'sle": "forecastle",
    "%": "percent",
}
_SPELLINGS = re.compile("|".join(_BRITISH))
# A sign at either end, or a point between digits, is part of the word: `B+`, `-1`, `1.5`.
_SPACING = re.compile(r"(?<=.)[\s_\-‐-―−]+(?=.)|\.(?!\d)")
_LONGEST_QUOTE = 40


class Unreadable(ValueError):
    """One value cannot be read. The message says what is wrong and what to write."""


@lru_cache(maxsize=4096)
def squash(word: str) -> str:
    """The form in which two spellings of one key or choice are equal."""
    word = unicodedata.normalize("NFKC", word).casefold().strip().replace("’", "'")
    return _SPELLINGS.sub(lambda found: _BRITISH[found[0]], _SPACING.sub("", word))


def nearest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    from difflib import get_close_matches

    by_squash = {squash(each): each for each in known}
    found = get_close_matches(squash(word), by_squash, n=1, cutoff=cutoff)
    return by_squash[found[0]] if found else None


def shown(text: str) -> str:
    """A user's text, short and on one line, fit for a message."""
    text = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def either(words: Iterable[str]) -> str:
    *others, last = (f"`{word}`" for word in words)
    return f"{', '.join(others)} or {last}" if others else last
