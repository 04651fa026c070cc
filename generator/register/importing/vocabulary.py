"""The usual headings, as patterns. They are matched in small letters, British spelling, and without spaces or signs."""

import re

_SHIP = "(the)?(vessel|ship)s?"
_NUMBER = "(no|nr|num|number)"
_MOULDED = "(moulded|mld)"
_DRAUGHT = "(summer)?({0}(summer)?draught|draught{0})(summer)?"
_CERTIFICATE = "(i?llc?|icll|(international)?loadline)?(cert|certificate)?"
_NAMES_CERTIFICATE = f"(?=.*(cert|ll|loadline))(date(of)?)?{_CERTIFICATE}"
_DATES = {
    key: f"(date(of)?)?({words})(date|on)?"
    for key, words in {
        "issued": "issued?",
        "expires": "expire[sd]?|expiry|expiration|valid(until|to|till)",
        "survey_completed": "surveycompleted|renewalsurveycompleted|lastrenewal(survey)?",
        "previous_expiry": "previousexpiry",
        "last_annual_survey": "(last|latest)(annual(survey|endorsement)?|endorse(ment|d))",
    }.items()
}

# Her notes are published, so no heading is taken for them unasked.
_EXACT = {
    "name": f"{_SHIP}name|nameof{_SHIP}|названиесудна",
    "imo": f"({_SHIP})?(imo|lrimo|imolr){_NUMBER}?|(номер)?имо",
    "call_sign": "(radio)?call(sign|letters)|signalletters|позывной",
    "official_number": f"off(icial)?{_NUMBER}",
    "mmsi": f"mmsi{_NUMBER}?",
    "flag": "flag(state|name)?|флаг",
    "port_of_registry": "portof(registry|registration)|портприписки",
    "ship_id": f"{_SHIP}id",
    "ship_type": f"{_SHIP}type|типсудна",
    "gross_tonnage": "(tonnage)?gt|grosstonnage(gt)?|itcgrosstons?",
    "deadweight": "summer(deadweight|dwt)|(deadweight|dwt)summer|sdwt",
    "deadweight_unit": "(deadweight(tons?)?|dwt)(measure)?units?",
    "owner": "(registered|ship)owners?",
    "manager": "(ship|technical)?managers?",
    "class": "class(ification)?society",
    "year_built": "year(of)?buil[dt]|buil[dt]year|yob|годпостройки",
    "keel_laid": "(date(of)?)?keel(laid|laying)(date)?|keeldate|датазакладкикиля",
    "keel_year": "keel(laid)?year|yearkeellaid",
    "keel_month": "keel(laid)?month",
    "keel_day": "keel(laid)?day",
    "length": "(loadline|ll|freeboard)lengthl?|lengthl?(loadline|ll|art(icle)?28)|lll",
    "length_overall": "(length)?loa|length(overall|oa)(loa)?|overalllength|длинанаибольшая",
    "breadth": f"{_MOULDED}(breadth|beam)|(breadth|beam){_MOULDED}",
    "depth": f"{_MOULDED}depth|depth{_MOULDED}",
    "rules": "(loadline)?(rules|ruleset|convention)",
    "label": "label",
    "in_force": "inforce",
    "type": "(freeboard|loadline|ll|icll)type",
    "assigning_authority": "assigningauthority|assignedby",
    "line": "(seasonal)?zone|season|(load)?lines?(marks?)?|marks?|condition",
    "fresh_water_allowance": "(fwa|(freshwater|fw)allowance|allowanceforfreshwater)(fwa|atsummerdraught)?",
    "timber_fresh_water_allowance": "(timber|lumber)(fwa|freshwaterallowance)",
    "salt_water_addition": "saltwateraddition",
    "moulded_draught": _DRAUGHT.format(_MOULDED),
    "extreme_draught": _DRAUGHT.format("(extreme|extr?)"),
    "tpc": "(summer)?(tpc|tpcmi?|tpi|tonnesper(cm|centimetre)(immersion)?)((at)?summer(draught)?)?",
    "certificate_number": f"{_NAMES_CERTIFICATE}{_NUMBER}",
    "issued_by": f"{_CERTIFICATE}(issuedby|issuingauthority)",
    "place_of_issue": f"{_CERTIFICATE}(placeofissue|issuedat|issueplace)",
    **{key: _NAMES_CERTIFICATE + words for key, words in _DATES.items()},
}
# Each gives way to an exact heading for the same key.
_LOOSE = {
    "name": f"name|{_SHIP}",
    "official_number": f"reg(istration|istry)?{_NUMBER}|регистровыйномер",
    "flag": "flagcode",
    "port_of_registry": "(home|hailing|registry)port",
    "ship_type": f"type(of{_SHIP})?",
    "gross_tonnage": "(tonnage)?(grt|gross)|gross(tons?|tonnagegrt|register(ed)?ton(s|nage))",
    "deadweight": "deadweight(tonnage|dwt)?|(tonnage)?dwt|дедвейт",
    "owner": "owners?(name)?",
    "manager": "operator",
    "class": "class|classification",
    "year_built": "built|date(of)?buil[dt]|builddate",
    "breadth": "breadth|beam",
    "depth": "depth",
    "freeboard": "(assigned)?freeboards?|надводныйборт|высотанадводногоборта",
    "certificate_number": "(loadline)?certificate",
    "issued_by": "authority",
    **_DATES,
}
_PATTERNS = [
    (re.compile(pattern), key, headings is _LOOSE) for headings in (_EXACT, _LOOSE) for key, pattern in headings.items()
]

_SEASONS = {
    "S": "summer",
    "W": "winter",
    "T": "tropical|tropic",
    "F": "(summer)?(fresh(water)?|fw)(summer)?",
    "TF": "tropical(fresh(water)?|fw)|freshwatertropical|tfw",
    "WNA": "winter(northatlantic|na)|wna",
}
_LINE_WORDS = {
    **_SEASONS,
    **{f"L{mark}": f"(timber|lumber)({words})|({words})(timber|lumber)" for mark, words in _SEASONS.items()},
    "MS": "midsummer",
    "I": "intermediate",
}
_MARK = re.compile("(?:grade|area)?(l?(?:tf|f|t|s|w|wna)|(?:sw)?(?:ms|s|i|w)|f?(?:[abc]|j[12])|[cp][1-9])")
# The `s` of `Freeboard S` is not a plural.
_FREEBOARD = re.compile("(?:assigned)?(?:freeboard(?:s(?=summer|winter|trop|fresh|wna|timber))?|fbd?)")


def key_named(word: str) -> tuple[str, bool] | None:
    """The key, and whether the word names it only loosely. A line may be named twice: `Summer freeboard (S)`."""
    parts = _FREEBOARD.split(word)
    if len(parts) == 2 and len(marks := {line_named(part) for part in parts if part}) == 1 and (mark := marks.pop()):
        return mark, False
    return next(((key, loose) for pattern, key, loose in _PATTERNS if pattern.fullmatch(word)), None)


def line_named(word: str) -> str | None:
    """A line's mark, from its title or its mark."""
    word = re.sub("(?<=.)(load)?line$", "", word)
    if found := _MARK.fullmatch(word):
        return re.sub("^SW(?=.)", "SW-", found[1].upper())
    return next((mark for mark, words in _LINE_WORDS.items() if re.fullmatch(words, word)), None)
