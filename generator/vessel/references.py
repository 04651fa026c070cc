"""Text that stands for an approval, and what it answers: yes, no, or not yet."""

import re
import unicodedata
from functools import cached_property
from typing import Any

from pydantic_core import CoreSchema, core_schema

_NO = (
    "false|no|n|off|0|none|nil|null|nope|negative|nothing|n ?a|not (applicable|available|required|needed)"
    "|nei|nein|non|ingen|无|否|没有"
)
_REFUSED = (
    "refused|rejected|denied|declined|turned down|withdrawn|revoked|rescinded|cancell?ed|suspended|superseded|expired"
    "|lapsed|void(?! (space|tank))|invalid|obsolete|failed|fails?|(?<!no )leak(s|ed|ing)|missing|lost(?! buoyancy)"
    "|un(approved|tested|surveyed|available|satisfactory|successful)|disapproved|never|returned|resubmit"
    "|ikke|avslått|avslag|nicht|refusée?"
)
_DELAYED = (
    r"pending|await\w*|waiting|tb[acd]|t b [acd]|to ?do|to (be|follow|come)|will (be|follow)|yet|applied for"
    r"|application|(?<!as )(requested|submitted)|resubmitted|sought|sent to|in (progress|preparation|hand|review)"
    r"|(under|for|subject to) (approval|review|consideration)|under way|being \w+ed|on hold|ongoing|wip"
    r"|(?<!no comments )(?<!nothing )(?<!none )outstanding|preliminary|unknown|later|planned|scheduled|expected"
    r"|proposed|maybe|placeholder|insert|sister|xx+|søkt|under behandling"
)
_APPROVAL = "approval|acceptance|agreement|dispensation|exemption|test|survey|reference|report|document|record|longer"
# Each is sought in the text's words, in lower case with one space between them.
_DENIAL = re.compile(
    rf"^({_NO})$|^(false|none|nil|n a|not)\b(?! yet)|\b({_REFUSED})\b|\b(no|without) ({_APPROVAL})s?\b"
    r"|(\bnot|n t) (been )?(\w+ed|done|held|given|valid|applicable|available|on (board|file))\b|未批准|不适用"
)
_DELAY = re.compile(rf"\b({_DELAYED})\b|^draft\b|^(applied|open|due|soon|with (class|flag))$|待定|待批|审批中|申请")
# A question, or a blank that was never filled in.
_UNFILLED = re.compile(r"\?$|^[<\[].*[>\]]$|__")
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
        return None if _DELAY.search(words) or _UNFILLED.search(self) else True

    @property
    def doubt(self) -> str:
        """How it was read, if a person should look at that; or else nothing."""
        if self:
            return "" if re.search(r"\d", self) else f"“{self}” is read as granted, though it has no number or date"
        found = _DENIAL.search(self._words) or _DELAY.search(self._words)
        why = f", because of “{found[0]}”" if found and found[0] != self._words else ""
        return f"“{self}” is read as {'not given' if self.answer is None else 'no'}{why}"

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
        if not self._words or re.fullmatch(rf"{_NO}|{_REFUSED}|{_DELAYED}|(to be|not|none) \w+", self._words):
            return Reference(self).answer
        return True

    @property
    def doubt(self) -> str:
        return "" if self else super().doubt
