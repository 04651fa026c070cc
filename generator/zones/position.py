"""Positions as mariners write them. The site's position.js reads the same forms."""

import re

from generator.zones.annex import Position

_HOW = "write latitude and longitude as in 36°30'N 025°W, or as in -34.2, 18.5"
_LONGEST = 80
_FIGURE = r"[0-9]+(?:[.,][0-9]+)?"
# Degrees, minutes and seconds, between whatever signs a keyboard has for them.
_ANGLE = rf"""({_FIGURE})(?:[°:\- ]+({_FIGURE})(?:[':\- ]+({_FIGURE}))?)?[°'" ]*"""
_BETWEEN = "[ ,;/]*"
_LETTER_AFTER = re.compile(rf"([^NSEW]+)([NSEW]){_BETWEEN}([^NSEW]+)([NSEW])")
_LETTER_BEFORE = re.compile(rf"([NSEW])([^NSEW]+?){_BETWEEN}([NSEW])([^NSEW]+)")
_SIGNED = re.compile(rf"([-+]?{_FIGURE})°?(?: ?[,;/] ?| )([-+]?{_FIGURE})°?")
_SIGNS = str.maketrans("º˚′’‘´″”“−–", "°°''''\"\"\"--")


def read_position(text: str) -> Position:
    """Raises ValueError, with the remedy."""
    plain = " ".join(text.translate(_SIGNS).upper().split()) if len(text) <= _LONGEST else ""
    if found := _SIGNED.fullmatch(plain):
        if re.fullmatch(r"[-+]?[0-9]+,[0-9]+,[0-9]+", plain):
            raise ValueError("can be read two ways; write decimals with a point, as in -34.2, 18.5")
        latitude, longitude = (float(each.replace(",", ".")) for each in found.groups())
    elif found := _LETTER_AFTER.fullmatch(plain):
        latitude, longitude = _lettered({found[2]: found[1], found[4]: found[3]})
    elif found := _LETTER_BEFORE.fullmatch(plain):
        latitude, longitude = _lettered({found[1]: found[2], found[3]: found[4]})
    else:
        raise ValueError(f"is not a position; {_HOW}")
    if abs(latitude) > 90 or abs(longitude) > 180:
        raise ValueError("is off the globe; latitude comes first and goes to 90°, and longitude to 180°")
    return latitude, longitude


def position_text(position: Position) -> str:
    """To a tenth of a minute: `36°30.0'N 025°00.0'W`."""

    def angle(degrees: float, width: int, letters: str) -> str:
        whole, tenths = divmod(int(abs(degrees) * 600 + 0.5), 600)
        return f"{whole:0{width}}°{tenths / 10:04.1f}'{letters[degrees < 0]}"

    return f"{angle(position[0], 2, 'NS')} {angle(position[1], 3, 'EW')}"


def _lettered(angles: dict[str, str]) -> Position:
    def signed(letters: str, width: int) -> float:
        given = [letter for letter in letters if letter in angles]
        if len(given) != 1:
            raise ValueError(f"needs one of N and S, and one of E and W; {_HOW}")
        return _degrees(angles[given[0]].strip(), width) * (1 if given[0] == letters[0] else -1)

    return signed("NS", 2), signed("EW", 3)


def _degrees(text: str, width: int) -> float:
    # Degrees and minutes run together, as in a noon report: 3630N 02500W.
    found = re.fullmatch(rf"([0-9]{{{width}}})([0-9]{{2}}(?:[.,][0-9]+)?)", text) or re.fullmatch(_ANGLE, text)
    if not found:
        raise ValueError(f"is not a position; {_HOW}")
    parts = [each.replace(",", ".") for each in found.groups() if each]
    if any("." in each for each in parts[:-1]) or any(float(each) >= 60 for each in parts[1:]):
        raise ValueError("has minutes or seconds that cannot be; each is under 60, and only the last has decimals")
    return sum(float(each) / scale for each, scale in zip(parts, (1, 60, 3600), strict=False))
