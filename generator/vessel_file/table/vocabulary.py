"""What one heading says: which quantity, on which basis, in which unit."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import get_args

from generator.reading.quantity import Quantity
from generator.reading.spelling import squash
from generator.reading.tables.headings import Heading, Vocabulary, is_unit, measure_of, readings
from generator.vessel.fields import CubicMetres, Depth, SquareMetres, Tonnes, TonnesPerCm

NEEDED = ("draught", "displacement", "volume")
KINDS: dict[str, Quantity] = {
    "draught": get_args(Depth)[1],
    "displacement": get_args(Tonnes)[1],
    "volume": get_args(CubicMetres)[1],
    "tpc": get_args(TonnesPerCm)[1],
    "waterplane": get_args(SquareMetres)[1],
    "forward_waterplane": get_args(SquareMetres)[1],
    "trim": Quantity("m", "ft", -50, 50),
}

# For each quantity: its plain names, which outrank the rest; and then the abbreviations of particular programs.
_NAMES = {
    "draught": ("draught t d 吃水 型吃水 dypgang", "т осадка tiefgang waterline wl"),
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
# These may head a mere number, so they stand for a draught only where nothing else does.
_WATERLINES = ("waterline", "wl")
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
    "moulded": r"mou?lded|mou?ld?|mld|(?:above|from) (?:the )?(?:base(?: ?line)?|bl)",
    "extreme": r"extr?|extreme|total|usk|bok|(?:incl\.?|including|with) shell"
    r"|(?:(?:from|above|to) )?(?:(?:bottom|underside) of )?(?<!even )(?<!level )keel(?: plate)?",
    "salt": r"(?:in )?(?:s\.?w|(?:sea|salt) ?water|salt)|(?:s\.?g\.? ?|at )?1[.,]025",
    "fresh": r"(?:in )?(?:f\.?w|fresh(?: ?water)?)|(?:s\.?g\.? ?|at )?1[.,]000",
    "amidships": r"(?:at )?(?:a?midships?|mid|mean)",
    "lcf": r"(?:at )?lcf|equivalent",
    "stern": r"\+(?:ve)? ?(?:by (?:the )?)?(?:stern|aft)|(?:by (?:the )?)?(?:stern|aft) ?\+(?:ve)?",
    "head": r"\+(?:ve)? ?(?:by (?:the )?)?(?:head|bow|fwd)|(?:by (?:the )?)?(?:head|bow|fwd) ?\+(?:ve)?",
}
_BASIS = re.compile(rf"(?i)(?<!\w)(?:{'|'.join(f'(?P<{name}>{words})' for name, words in _BASES.items())})(?!\w)\.?")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
# A legacy code page loses the 2 or 3 of a unit. The quantity says which it was.
_LOST_POWER = re.compile("(?i)(?<=m)\ufffd|(?<=ft)\ufffd")


@dataclass(frozen=True)
class Column:
    index: int
    text: str = field(compare=False)
    quantity: str
    unit: str
    basis: frozenset[str]
    plain: bool = False
    last_resort: bool = False
    # The vessel file names it.
    named: bool = False


def vocabulary(named: Mapping[str, str]) -> Vocabulary[Column]:
    """`named` is the vessel file's `columns`."""
    return Vocabulary(partial(_column, named), _is_enough, is_suffix=only_basis, always_spans=False)


def basis_of(text: str) -> frozenset[str]:
    return frozenset(str(found.lastgroup) for found in _BASIS.finditer(_spaced(text)))


def only_basis(cell: str) -> bool:
    """It qualifies a heading, and says no more."""
    return bool(basis_of(cell)) and not _BASIS.sub("", _spaced(cell)).strip()


def _is_enough(columns: Collection[Column]) -> bool:
    quantities = {each.quantity for each in columns}
    return "draught" in quantities and not quantities.isdisjoint(NEEDED[1:])


def _column(named: Mapping[str, str], heading: Heading) -> Column | None:
    """As in `Draft (m)`, `draught_m`, `Displ. mld, t` or `TPC [t/cm]`."""
    for quantity, name in named.items():
        if heading.is_called(name):
            text = heading.text if only_basis(heading.above) else " ".join(heading.own) or heading.text
            *before, last = _without_basis(text, quantity).split() or [""]
            unit = last if before and is_unit(last) else next(filter(is_unit, _BRACKETED.findall(text)), "")
            return Column(heading.index, text, quantity, unit, basis_of(text), named=True)
    # Words above a heading that is known without them add only its basis.
    for text in heading.texts if only_basis(heading.above) else (" ".join(heading.own), *heading.texts):
        basis = basis_of(text)
        for quantity in ("volume", "waterplane") if "\ufffd" in text else ("",):
            # `Displ t` is in tonnes, though `Displt` is a name too.
            for words, unit in sorted(readings(_without_basis(text, quantity)), key=lambda each: not each[1]):
                name = squash(words)
                found = _quantity(name, unit, basis) if is_unit(unit) else None
                if found and (quantity != "volume" or found == "volume"):
                    plain = _PLAIN.get(name) == found and "*" not in text
                    return Column(heading.index, text, found, unit, basis, plain, name in _WATERLINES)
    return None


def _spaced(cell: str) -> str:
    spaced = re.sub(r"[_()\[\]]|,(?!\d)", " ", cell.lstrip("# "))
    return _SUFFIXED.sub(r"\1 \2", " ".join(_RUN_TOGETHER.get(word, word) for word in spaced.split()))


def _without_basis(text: str, quantity: str) -> str:
    return _LOST_POWER.sub("3" if quantity == "volume" else "2", _BASIS.sub(" ", _spaced(text)))


def _quantity(name: str, unit: str, basis: frozenset[str]) -> str | None:
    """The unit settles a name that several quantities share."""
    quantity, measure = _KNOWN.get(name), measure_of(unit)
    in_water = not unit and bool(basis & {"salt", "fresh"})
    if name in ("d", *_MASSES) and (measure == "mass" or in_water):
        return "displacement"
    if quantity == "displacement" and measure == "volume":
        return "volume"
    if name in _WATERLINES and measure != "length" and (unit or name == "wl"):
        return None
    if name == "q" and measure == "mass per unit immersion":
        return "tpc"
    return quantity
