"""Whether two spellings of a flag name one State."""

import gettext
import re
import unicodedata
from collections import defaultdict
from functools import cache
from pathlib import Path

Words = frozenset[str]

# A State's form of government, and the names of second registers, do not tell one State from another.
_IDLE = frozenset(
    {"the", "of", "and", "flag", "government", "nis", "dis", "rif", "ordinary", "international", "register"}
)
_FORMS = frozenset({"republic", "kingdom", "commonwealth", "federal", "federation", "principality", "state"})
# Everyday names that ISO 3166 lacks.
_ALSO = {
    "GB": ("UK", "Great Britain", "British"),
    "NL": ("Holland",),
    "RU": ("Russia",),
    "TR": ("Turkey",),
    "CN": ("PRC",),
}


def is_transfer(was: str | None, now: str | None) -> bool:
    """Whether both flags are given, and are those of different States."""
    return was is not None and now is not None and not same_state(was, now)


def same_state(one: str, other: str) -> bool:
    """`NO`, `Norge` and `Kingdom of Norway` are one State. Names that are not known must agree word for word."""
    first, second = _words(one), _words(other)
    if first == second:
        return True
    first_codes, second_codes = _codes(first), _codes(second)
    if first_codes and second_codes:
        return bool(first_codes & second_codes)
    return first - _FORMS == second - _FORMS


def _words(name: str) -> Words:
    letters = "".join(each for each in unicodedata.normalize("NFKD", name) if not unicodedata.combining(each))
    words = re.findall(r"\w+", re.sub(r"[.'’]", "", letters.casefold()))
    return frozenset("saint" if word == "st" else word for word in words) - _IDLE


def _codes(words: Words) -> set[str]:
    """The ISO 3166 codes that a name may stand for. English is tried first."""
    for translated in (False, True):
        names = _names(translated)
        # `NO - Norway`, `Norway (NOR)`: a code may stand beside the name.
        bare = frozenset(word for word in words if len(word) > 3)
        beside = all(_names(False).get(frozenset({word})) == names.get(bare) for word in words - bare)
        if codes := names.get(words) or names.get(words - _FORMS) or (beside and names.get(bare)):
            return codes
    return set()


@cache
def _names(translated: bool) -> dict[Words, set[str]]:
    import pycountry

    languages = [gettext.NullTranslations()]
    if translated:
        folders = sorted(folder.name for folder in Path(pycountry.LOCALES_DIR).iterdir())
        languages = [gettext.translation("iso3166-1", pycountry.LOCALES_DIR, [name], fallback=True) for name in folders]
    names = defaultdict(set)
    for country in pycountry.countries:
        keys = ("alpha_2", "alpha_3", "name", "official_name", "common_name")
        english = {*(getattr(country, key, country.name) for key in keys), *_ALSO.get(country.alpha_2, ())}
        for name in {language.gettext(name) for language in languages for name in english}:
            names[_words(name)].add(country.alpha_2)
    return dict(names)
