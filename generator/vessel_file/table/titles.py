"""What the lines around a table say of all its figures: their water, the datum of their draughts, and their trim."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from generator.units import SEA_WATER_DENSITY

_TONNES_PER_M3_IN_LB_PER_FT3 = 0.01601846
# A comma may have parted `1,025` into two cells, which are joined again by a space.
_DENSITY = re.compile(
    r"(?i)(?:\b(?:density|dens|sp(?:ec|ecific)?\.? ?(?:gr|grav|gravity|weight|wt)|s\.?g|r\.?d|rho"
    r"|плотность|tetthet|dichte)\b|ρ|密度)"
    r"\D{0,30}?(?:m\^?3\D{0,5})?(\d+(?:[., ]\d{3}\b|[.,]\d+)?)"
)
_NOT_WATER = re.compile(
    r"(?i)\b(?:cargo|timber|grain|oil|fuel|ballast|mud|brine)\W+(?:dens|s\.?g|sp)\D*[\d.,]+"
    r"|\b(?:density|gravity|s\.?g\.?) of (?:the )?(?:cargo|timber|grain|oil|fuel|ballast|mud|brine)"
)
_ANY_FRESH = re.compile(
    r"(?i)(?:\b(?:fresh|river) ?water|\bf\.?w\b)"
    r"(?!\W*(?:allow|tank|corr|line|freeb|draught|draft))|пресн|淡水|ferskvann"
)
# With any other word after it, it may be a name or a piece of her outfit.
_FRESH = re.compile(
    rf"(?:{_ANY_FRESH.pattern[4:]})(?! (?!displ|dens|hydro|table|cond|value|figure|basis|only|rho|s\.?g|sp|even|level"
    r"|trim|extreme|mou?lded|(?:at|of|on|with|and|is|t)\b)[a-z])",
    re.IGNORECASE,
)
# It tells how to get other figures, so from here on it does not describe the table's own.
_INSTRUCTION = re.compile(
    r"(?i)(?:(?:\b(?:for|to (?:obtain|get|find|convert))|^\W*(?:note\W*)?in)\b.*?)?"
    r"\b(?:divide|multiply|add|subtract|deduct)\b.*"
)
_HEEL = re.compile(r"(?i)\b(?:heel|list(?=.*(?:deg|°)))\W*(?:(?:angle|of|deg|degrees)\W*)*(\d+(?:[.,]\d+)?)")
_SALT = re.compile(r"(?i)\b(?:sea|salt) ?water|\bs\.?w\b|морск|海水|sjøvann")
_DRAUGHTS = r"\b(?:draught|draft)s?\b"
_UNDERSIDE = r"(?:underside|bottom|under) (?:of )?(?:the )?keel|\busk\b|\bbok\b"
_EXTREME = re.compile(
    rf"(?i)\b(?:extreme|keel) {_DRAUGHTS}|{_DRAUGHTS}\W*(?:(?:are|is|all)\W+)*extreme"
    rf"|{_DRAUGHTS}.{{0,40}}(?:{_UNDERSIDE})"
)
_MOULDED = re.compile(rf"(?i)\bmou?lded {_DRAUGHTS}|{_DRAUGHTS}\W*(?:(?:are|is|all)\W+)*mou?lded")
# One of her particulars, which says nothing of the table.
_PARTICULAR = re.compile(
    r"(?i)\b(?:summer|design|scantling|max|maximum)\b|\b(?:draught|draft)\W*(?:(?:extreme|mou?lded|m)\W*)*\d"
)
_TRIM = re.compile(
    r"(?i)(?:(?<!change )\btrim(?:med)?\b|^(?=[\d., ]+(?:mm|cm|m|ft) (?:trim|by)\b))\W*?"
    r"(?:\((?P<before>\w+)\)\W*?)?(?P<figure>[-+]?[.,]?\d+(?:[.,]\d+)?) ?"
    r"(?P<unit>mm|cm|m|ft|deg)?\b"
    r"(?:\W*(?:trim )?(?:by (?:the )?)?(?:(?P<stern>stern|aft)|(?P<head>head|bow|fwd|forward))\b(?!\W*\+))?"
)
_EVEN_KEEL = re.compile(r"(?i)\beven keel|\b(?:level|zero|no) trim|\blevel keel")
_BY_HEAD_POSITIVE = re.compile(r"(?i)\+(?:ve)?\W*(?:by (?:the )?)?(?:head|bow|fwd)|-(?:ve)?\W*by (?:the )?stern")
_BY_STERN_POSITIVE = re.compile(r"(?i)\+(?:ve)?\W*(?:by (?:the )?)?(?:stern|aft)")


@dataclass(frozen=True)
class Titles:
    # More than one, and they disagree.
    densities: frozenset[float]
    extreme: bool
    moulded: bool
    # 1 if trim by the stern is said to be positive, −1 if by the head, and 0 if neither is said.
    stern_sign: int
    # In degrees.
    heel: float
    # Lines that are not heeded, though they may mean that the table is for fresh water, or has extreme draughts.
    of_water: tuple[str, ...]
    of_draughts: tuple[str, ...]

    @classmethod
    def of(cls, whole: Sequence[str]) -> "Titles":
        lines = list(map(statement, whole))
        instructions = [found[0] for line in whole if (found := _INSTRUCTION.search(line))]
        names = [line for line in lines if _ANY_FRESH.search(line) and not _FRESH.search(line)]
        general = [line for line in lines if not _PARTICULAR.search(line) or not re.search(r"\d", line)]
        densities = {each for line in lines for found in _DENSITY.finditer(line) if (each := _density(found[1]))}
        if any(map(_FRESH.search, lines)) and not any(each < 1.01 for each in densities):
            densities.add(1.0)
        if any(map(_SALT.search, lines)) and not any(each >= 1.01 for each in densities):
            densities.add(SEA_WATER_DENSITY)
        sign = any(map(_BY_STERN_POSITIVE.search, lines)) - any(map(_BY_HEAD_POSITIVE.search, lines))
        return cls(
            frozenset(densities),
            any(map(_EXTREME.search, general)),
            any(map(_MOULDED.search, general)),
            sign,
            max((float(found[1].replace(",", ".")) for line in lines if (found := _HEEL.search(line))), default=0),
            (*names, *filter(_SALT.search, instructions)),
            tuple(line for line in instructions if re.search("(?i)mou?lded", line) and "add" not in line.lower()),
        )


def statement(line: str) -> str:
    """What a line says of the table itself: without any instruction, or the density of her cargo."""
    return _INSTRUCTION.sub("", _NOT_WATER.sub("", line))


def states_condition(line: str) -> bool:
    """Whether it gives a figure for the water's density, or for a heel."""
    return bool(_DENSITY.search(line) or _HEEL.search(line))


@dataclass(frozen=True)
class StatedTrim:
    """As written: `0.5 m`."""

    text: str
    # As `Titles.stern_sign`, where the line itself says which way she trims.
    stern_sign: int = 0


def trim_in(line: str) -> StatedTrim | None:
    if found := _TRIM.search(line):
        text = f"{found['figure']} {found['unit'] or found['before'] or ''}".strip()
        sign = bool(found["stern"]) - bool(found["head"])
        return StatedTrim(text.lstrip("+-") if sign else text, sign)
    return StatedTrim("0") if _EVEN_KEEL.search(line) else None


def _density(text: str) -> float | None:
    """In tonnes or kilograms a cubic metre, or pounds a cubic foot. Anything else is not that of water."""
    figure = float(re.sub("[, ]", ".", text))
    readings = (figure, figure / 1000, figure * _TONNES_PER_M3_IN_LB_PER_FT3)
    return next((round(each, 4) for each in readings if 0.99 <= each <= 1.045), None)
