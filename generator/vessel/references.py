"""Text that stands for an approval, and what it answers: yes, no, or not yet."""

import re
import unicodedata
from functools import cached_property
from typing import Any

from pydantic_core import CoreSchema, core_schema

_YES = "true|yes|y|on|ok"
_NO = (
    "false|no|n|off|0|none|nil|null|nope|negative|nothing|n ?a|not (applicable|available|required|needed)"
    "|nei|nein|non|ingen|无|否|没有"
)
_REFUSED = (
    "refused|rejected|denied|declined|withdrawn|revoked|rescinded|cancell?ed|suspended|expired|lapsed|void|invalid"
    "|failed|fails?|missing|lost|un(approved|tested|surveyed|available|satisfactory)|disapproved|never|avslått"
)
_DELAYED = (
    "pending|await\\w*|waiting|tb[acd]|t b [acd]|to ?do|to (be|follow|come)|will (be|follow)|not yet|applied for"
    "|requested|submitted|in (progress|preparation|hand)|under (review|consideration|way)|ongoing|outstanding"
    "|unknown|later|planned|scheduled|expected|proposed|maybe|placeholder|xx+|待定"
)
_APPROVAL = "approval|acceptance|agreement|dispensation|exemption|test|survey|reference|report|document|record|longer"
# Each is sought in the text's words, in lower case with one space between them.
_DENIAL = re.compile(
    rf"^({_NO})$|^(false|none|nil|n a|not)\b(?! yet)|\b({_REFUSED})\b|\b(no|without) ({_APPROVAL})s?\b"
    r"|(\bnot|n t) (been )?(\w+ed|done|held|given|valid|applicable|available|on (board|file))\b|未批准|不适用"
)
_DELAY = re.compile(rf"\b({_DELAYED})\b|^(draft|applied|open|due|soon)$")
# "No." for number, "NO" for Norway, and a letter of no objection.
_NO_AS_A_NUMBER = re.compile(r"(?i:no)[ .:#°/-]*(\S*\d|[A-Z]{1,5}[ /-]\S*\d)|(?i:no[ -]objection)")


class Reference(str):
    """The text of a key that names an approval, a test or a survey. It is true only if it grants what is asked.

    Denials such as `false` and `refused`, and delays such as `pending`, are false. `No. 4471` is true.
    """

    @cached_property
    def answer(self) -> bool | None:
        """True if it grants, False for a denial, and None for a delay, which counts as silence."""
        words = self._words
        if not words:
            return None if "?" in self else False
        if _DENIAL.search(words) or (words.startswith("no ") and not _NO_AS_A_NUMBER.match(self.lstrip("([\"' "))):
            return False
        return None if _DELAY.search(words) or self.endswith("?") else True

    @property
    def is_bare_yes(self) -> bool:
        """It grants, and names no document."""
        return bool(re.fullmatch(_YES, self._words))

    @property
    def _words(self) -> str:
        return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", self).casefold()))

    def __bool__(self) -> bool:
        return self.answer is True

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_after_validator_function(cls, core_schema.str_schema())


class Statement(Reference):
    """Limits or particulars in words. These often hold a "no" or "not", so only a bare denial or delay is false."""

    @cached_property
    def answer(self) -> bool | None:
        if not self._words or re.fullmatch(f"{_NO}|{_REFUSED}|{_DELAYED}|to be \\w+", self._words):
            return Reference(self).answer
        return True
