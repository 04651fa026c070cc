"""Keeps a name that is written from right to left apart from the words and figures around it (Unicode's UAX #9)."""

import re
import unicodedata

RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]")

_ISOLATE, _END_ISOLATE, _EMBED, _END_EMBED, _LEFT_TO_RIGHT = "\u2066", "\u2069", "\u202b", "\u202c", "\u200e"
CONTROLS = frozenset((_ISOLATE, _END_ISOLATE, _EMBED, _END_EMBED, _LEFT_TO_RIGHT))


def isolated(text: str) -> str:
    """The text runs the way of its first letter, wherever it stands and however it is broken into lines."""
    if not RIGHT_TO_LEFT.search(text):
        return text
    strong = (kind for kind in map(unicodedata.bidirectional, text) if kind in ("L", "R", "AL"))
    if next(strong, "L") != "L":
        # Each line is set by itself, so each word says the direction again. Within a line that changes nothing.
        text = _EMBED + re.sub(r"\s+", rf"\g<0>{_END_EMBED}{_EMBED}", text.strip()) + _END_EMBED
    return f"{_ISOLATE}{text}{_END_ISOLATE}{_LEFT_TO_RIGHT}"
