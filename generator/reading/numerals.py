"""Numbers as people type them, with either decimal mark."""

import re
import unicodedata
from dataclasses import dataclass, field

from generator.reading.spelling import Unreadable

_PLAIN_FORMS: dict[int, str] = {
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "−‐‑‒–"), "-"),
    **dict.fromkeys(map(ord, "′’‘´"), "'"),
    **dict.fromkeys(map(ord, "″”“"), '"'),
    ord("⁄"): "/",
    # Unicode's own normal form would run 5½ together as 51/2.
    **{ord(each): " " + unicodedata.normalize("NFKC", each).replace("⁄", "/") for each in "¼½¾⅓⅔⅛⅜⅝⅞"},
}
_WHOLE = re.compile(r"[0-9]+(?:e[-+]?[0-9]{1,2})?", re.IGNORECASE)
_DECIMAL = re.compile(r"[0-9]*([.,])[0-9]+(?:e[-+]?[0-9]{1,2})?|[0-9]+(\.)", re.IGNORECASE)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
# In threes, or in the Indian way: 1,31,905.
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<by>[.,' _])[0-9]{3}(?:(?P=by)[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})"
    r"(?:(?P<mark>[.,])(?P<part>[0-9]+))?"
)
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)")
_OTHER_MARK = {".": ",", ",": "."}


@dataclass(frozen=True)
class Numeral:
    """One reading of a number, and the decimal mark that it takes the writer to use."""

    value: float
    mark: str = ""


@dataclass
class DecimalMarks:
    """Which decimal marks a file uses.

    `1,250` may come before the `5.6` that explains it. So a file is read with `assumed`, and read
    again if it relied on that and has `shown` something else.
    """

    assumed: frozenset[str] = frozenset(".")
    shown: set[str] = field(default_factory=set)
    relied_on: bool = False

    @property
    def mistaken(self) -> bool:
        return self.relied_on and self.shown != self.assumed

    def choose(self, written: str) -> str | None:
        """The decimal mark of a number that is plausible either way, or None if the file does not settle it."""
        self.relied_on = True
        if len(self.assumed) == 1:
            return next(iter(self.assumed))
        return "." if not self.assumed and written == "." else None


def plain_forms(text: str) -> str:
    """Typographic signs, quotes, spaces and fractions as a typewriter has them."""
    if not text.isascii():
        text = text.translate(_PLAIN_FORMS)
    return " ".join(text.split()).replace("''", '"')


def numerals(text: str) -> tuple[Numeral, ...]:
    """Each way to read an unsigned number, the decimal reading first. Empty if it is not a number."""
    if _WHOLE.fullmatch(text):
        return (Numeral(float(text)),)
    if found := _EITHER_WAY.fullmatch(text):
        mark = found[1]
        return Numeral(float(text.replace(mark, ".")), mark), Numeral(float(text.replace(mark, "")), _OTHER_MARK[mark])
    if found := _DECIMAL.fullmatch(text):
        return (Numeral(float(text.replace(",", ".")), found[1] or ""),)
    if (found := _GROUPED.fullmatch(text)) and found["mark"] != (by := found["by"] or ","):
        value = float(f"{found['whole'].replace(by, '')}.{found['part'] or 0}")
        return (Numeral(value, found["mark"] or _OTHER_MARK.get(by, "")),)
    if found := _FRACTION.fullmatch(text):
        whole, over, under = (int(each or 0) for each in found.groups())
        if over >= under:
            raise Unreadable(f"`{over}/{under}` is not a fraction below one; put a space after a whole number: `1 1/2`")
        return (Numeral(whole + over / under),)
    return ()
