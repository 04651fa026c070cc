"""What one heading says: which quantity, on which basis, in which unit."""

import re
from dataclasses import dataclass, replace

from generator.reading.spelling import Unreadable, squash
from generator.reading.unit_names import unit_named

LONGEST = 80

# For each quantity: its plain names, which outrank the rest; and then the abbreviations of particular programs.
_NAMES = {
    "draught": ("draught t d 吃水 型吃水 dypgang", "т осадка tiefgang"),
    "displacement": (
        "displacement displ disp δ 排水量 型排水量 deplasement",
        "displt displacementweight displacementmass displacedweight водоизмещение verdrängung",
    ),
    "volume": (
        "volume vol ∇",
        "v volumedisplaced displacedvolume volumeofdisplacement displacementvolume 排水体积 型排水体积",
    ),
    "tpc": (
        "tpc tpcm tpi immersion tonnespercm tonnespercentimetre tonnespercmimmersion 每厘米吃水吨数",
        "tcp immersiontpc immersiontpi tonsperinch tonsperinchimmersion tonnespercentimetreimmersion weight/cm",
    ),
    "waterplane": (
        "waterplane waterplanearea wpa wparea awp aw 水线面面积",
        "wla awl wlarea waterplarea waterlinearea",
    ),
    "forward_waterplane": ("forwardwaterplane forwardwaterplanearea awf", ""),
    "trim": ("trim", "tr 纵倾 дифферент"),
}
_PLAIN = {name: quantity for quantity, (plain, _) in _NAMES.items() for name in plain.split()}
_KNOWN = {name: quantity for quantity, (_, others) in _NAMES.items() for name in others.split()} | _PLAIN
# These name a displacement only with a unit of mass.
_MASSES = ("m", "w", "weight", "mass", "м")
# Names that are written with their basis run on.
_RUN_TOGETHER = {
    "TK": "T extreme",
    "TM": "T mean",
    "VOLM": "VOL moulded",
    "VOLT": "VOL extreme",
    "DISM": "DISP moulded",
}
_SUFFIXED = re.compile(r"(?i)\b(t|d|vol|displ?|tpc)(mld|ext|sw|fw)\b")
_BASES = {
    "moulded": r"mou?lded|mld|(?:above|from) (?:the )?(?:base ?line|bl)",
    "extreme": r"extr?|extreme|total|usk|bok|(?:incl\.?|including|with) shell|(?:(?:bottom|underside) of )?keel",
    "salt": r"(?:in )?(?:s\.?w|(?:sea|salt) ?water|salt)|1[.,]025",
    "fresh": r"(?:in )?(?:f\.?w|fresh(?: ?water)?)|1[.,]000",
    "amidships": r"(?:at )?(?:a?midships?|mid|mean)",
    "lcf": r"(?:at )?lcf|equivalent",
    "stern": r"\+(?:ve)? ?(?:by (?:the )?)?(?:stern|aft)|(?:by (?:the )?)?(?:stern|aft) ?\+(?:ve)?",
    "head": r"\+(?:ve)? ?(?:by (?:the )?)?(?:head|bow|fwd)|(?:by (?:the )?)?(?:head|bow|fwd) ?\+(?:ve)?",
}
_BASIS = re.compile(rf"(?i)(?<!\w)(?:{'|'.join(f'(?P<{name}>{words})' for name, words in _BASES.items())})(?!\w)\.?")
_BRACKETS = re.compile(r"[()\[\]]")
# A legacy code page loses the 2 or 3 of a unit. The quantity says which it was.
_LOST_POWER = re.compile("(?i)^(m|ft)\ufffd$")


@dataclass(frozen=True)
class Heading:
    text: str
    quantity: str
    unit: str
    basis: frozenset[str]
    plain: bool = False
    # The vessel file names it.
    named: bool = False


def read_heading(cell: str, named: dict[str, str]) -> Heading | None:
    """As in `Draft (m)`, `draught_m`, `Displ. mld, t` or `TPC [t/cm]`. `named` is the vessel file's `columns`."""
    if not cell or len(cell) > LONGEST:
        return None
    basis, words = basis_of(cell), _words(cell)
    for quantity, name in named.items():
        if _is_named(cell, name):
            unit = words[-1] if words[1:] and is_unit(words[-1]) else ""
            return Heading(cell, quantity, _with_power(unit, quantity), basis, named=True)
    for count in range(len(words), 0, -1):
        name, unit = squash(" ".join(words[:count])), _unit(words[count:])
        if is_unit(unit) and (found := _quantity(name, unit, basis)):
            return Heading(cell, found, _with_power(unit, found), basis, plain=_PLAIN.get(name) == found)
    return None


def with_unit(heading: Heading, unit: str) -> Heading:
    return replace(heading, unit=_with_power(unit, heading.quantity))


def basis_of(text: str) -> frozenset[str]:
    return frozenset(str(found.lastgroup) for found in _BASIS.finditer(_spaced(text)))


def only_basis(cell: str) -> bool:
    """It qualifies a heading, and says no more."""
    return bool(basis_of(cell)) and not _words(cell)


def bare(cell: str) -> str:
    return _BRACKETS.sub("", cell).strip()


def is_unit(text: str) -> bool:
    return bool(_LOST_POWER.match(text)) or not measure_of(text).startswith("?")


def measure_of(unit: str) -> str:
    try:
        return unit_named(unit).measure if len(unit) <= LONGEST else "?"
    except Unreadable:
        # Tons are a unit, though a doubtful one, and the first figure under it will say so.
        return "mass per unit immersion" if "/" in unit else "mass"


def _spaced(cell: str) -> str:
    spaced = _BRACKETS.sub(" ", re.sub(r"_|,(?!\d)", " ", cell.lstrip("# ")))
    return _SUFFIXED.sub(r"\1 \2", " ".join(_RUN_TOGETHER.get(word, word) for word in spaced.split()))


def _words(cell: str) -> list[str]:
    words = _BASIS.sub(" ", _spaced(cell)).split()
    # A unit that is given twice must not turn `m m` into millimetres.
    return words[:1] + list({word.lower(): word for word in words[1:]}.values())


def _unit(words: list[str]) -> str:
    unit = " ".join(words).lstrip("/ ")
    return re.sub(r"(?i)^in (?=\S)|(?<=^t) (?=cm$)|(?<=^lt) (?=in$)", lambda at: "/" if at.start() else "", unit)


def _with_power(unit: str, quantity: str) -> str:
    return _LOST_POWER.sub(r"\g<1>3" if quantity == "volume" else r"\g<1>2", unit)


def _is_named(cell: str, name: str) -> bool:
    """The name is the heading, with or without its unit."""
    words = _BRACKETS.sub(" ", cell).replace(",", " ").split()
    spellings = (words, words[:-1]) if words and is_unit(words[-1]) else (words,)
    return squash(_BRACKETS.sub(" ", name).replace(",", " ")) in (squash(" ".join(each)) for each in spellings)


def _quantity(name: str, unit: str, basis: frozenset[str]) -> str | None:
    """The unit settles a name that several quantities share."""
    quantity, measure = _KNOWN.get(name), "volume" if _LOST_POWER.match(unit) else measure_of(unit)
    in_water = not unit and bool(basis & {"salt", "fresh"})
    if name in ("d", *_MASSES) and (measure == "mass" or in_water):
        return "displacement"
    if quantity == "displacement" and measure == "volume":
        return "volume"
    if name == "q" and measure == "mass per unit immersion":
        return "tpc"
    return quantity
