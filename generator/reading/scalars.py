"""Single values other than quantities and dates."""

import re
import unicodedata
from collections.abc import Mapping
from typing import TypeVar

from generator.reading.files import CONTROL, control_message
from generator.reading.numerals import plain_forms
from generator.reading.spelling import Unreadable, either, nearest, shown, squash

T = TypeVar("T")

LONGEST_LINE = 2000
LONGEST_PROSE = 50_000
_LONGEST_WORD = 100
_FLAGS = {
    **dict.fromkeys(("true", "yes", "y", "on", "1"), True),
    **dict.fromkeys(("false", "no", "n", "off", "0"), False),
}


def read_prose(text: str, longest: int = LONGEST_PROSE) -> str:
    if len(text) > longest:
        raise Unreadable(f"is longer than the limit of {longest} characters; shorten it")
    # The file was searched for these, but an escape within double quotes can still make one.
    if found := CONTROL.search(text := text.replace("\r\n", "\n")):
        raise Unreadable(control_message(found[0]))
    return unicodedata.normalize("NFC", text)


def read_line(text: str) -> str:
    return " ".join(read_prose(text, LONGEST_LINE).split())


def read_flag(text: str) -> bool:
    flag = _FLAGS.get(read_word(text))
    if flag is None:
        raise Unreadable(f"`{shown(text)}` is neither yes nor no; write `true` or `false`")
    return flag


def read_whole(text: str) -> int:
    found = re.fullmatch(r"([-+]?[0-9]{1,9})(?:[.,]00?)?", plain_forms(text[:_LONGEST_WORD]))
    if not found:
        raise Unreadable(f"`{shown(text)}` is not a whole number; write one in plain digits, such as `2`")
    return int(found[1])


def read_choice(text: str, choices: Mapping[str, T]) -> T:
    if text in choices:
        return choices[text]
    word = read_word(text)
    matches = [name for name in choices if squash(name) == word]
    if len(matches) == 1:
        return choices[matches[0]]
    near = nearest(word, choices) if len(choices) > 2 else None
    hint = f" (the nearest is `{near}`)" if near else ""
    raise Unreadable(f"`{shown(text)}` is not one of the choices{hint}; write {either(choices)}")


def read_word(text: str) -> str:
    return squash(text[:_LONGEST_WORD])
