"""Units and their spellings."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from generator.reading.spelling import Unreadable, squash
from generator.units import METRES_PER_FOOT, MM_PER_INCH, TONNES_PER_LONG_TON

_FOOT = METRES_PER_FOOT
_INCH = MM_PER_INCH / 1000
_POUND = 0.00045359237
_GRAVITY = 9.80665


@dataclass(frozen=True)
class Unit:
    """`size` is in the metre, the tonne and what follows from them."""

    measure: str
    size: float


_LENGTHS = {
    "m metre metres mtr mtrs 米 м": 1.0,
    "mm millimetre millimetres 毫米 мм": 0.001,
    "cm centimetre centimetres 厘米 см": 0.01,
    "dm decimetre decimetres": 0.1,
    "ft foot feet '": _FOOT,
    'in ins inch inches "': _INCH,
}
_MASSES = {
    "t te mt tonne tonnes metricton metrictons metrictonne metrictonnes 吨 т": 1.0,
    "kg kilogram kilograms": 0.001,
    "g": 1e-6,
    "lt lton ltons longton longtons": TONNES_PER_LONG_TON,
    "st shortton shorttons": 2000 * _POUND,
    "lb lbs pound pounds": _POUND,
}
# A force is held as the mass that it is the weight of, so a deck load may be written either way.
_FORCES = {"n": 0.001 / _GRAVITY, "kn": 1 / _GRAVITY, "kgf": 0.001, "tf": 1.0, "lbf": _POUND}
_COMPOUNDS = {
    "tpc": "t/cm",
    "tpcm": "t/cm",
    "tpi": "lt/in",
    "ton/cm": "t/cm",
    "tons/cm": "t/cm",
    "psf": "lb/ft2",
    "psi": "lb/in2",
    "pa": "n/m2",
    "kpa": "kn/m2",
    "mpa": "n/mm2",
    "cbm": "m3",
    "l": "dm3",
    "litre": "dm3",
    "litres": "dm3",
    "sf": "ft2",
}
_POWERS = {1: "length", 2: "area", 3: "volume", 4: "second moment of area"}
_QUOTIENTS = {"length": "mass per unit immersion", "area": "load or stress", "volume": "density"}
_POWER = re.compile(r"(?P<word>square|sq|cubic|cu)?(?P<base>\D+)(?P<power>[234])?")
_TONS = re.compile(r"tons?(/.*)?|t/in(ch)?")


def _by_spelling(sizes: dict[str, float]) -> dict[str, float]:
    return {name: size for names, size in sizes.items() for name in names.split()}


_LENGTH, _MASS = _by_spelling(_LENGTHS), _by_spelling(_MASSES)
_OTHERS = {
    **dict.fromkeys(("deg", "degs", "degree", "degrees", "°", "o"), Unit("angle", 1.0)),
    "percent": Unit("percentage", 1.0),
    "": Unit("plain number", 1.0),
    "gt": Unit("plain number", 1.0),
    "ksi": Unit("load or stress", 1000 * _POUND / _INCH**2),
}


@lru_cache(maxsize=1024)
def unit_named(name: str) -> Unit:
    """A unit that is not known measures only itself."""
    name = re.sub(r"(?i)\s+per\s+(?!cent\b)", "/", unicodedata.normalize("NFKC", name))
    key = squash(name.replace("^", "").replace("**", ""))
    key = _COMPOUNDS.get(key, key)
    if _TONS.fullmatch(key):
        per = "`t/cm` or `LT/in`" if "/in" in key else "`t` (1000 kg), `LT` (long tons) or `short tons`"
        raise Unreadable(f"`{name}` can mean tonnes, long tons or short tons; write {per}")
    if key in _MASS:
        return Unit("mass", _MASS[key])
    mass, _, per = key.partition("/")
    weight, extent = _MASS.get(mass) or _FORCES.get(mass), _extent(per)
    if weight and extent and extent.measure in _QUOTIENTS:
        return Unit(_QUOTIENTS[extent.measure], weight / extent.size)
    return _OTHERS.get(key) or _extent(key) or Unit(f"?{key}", 1.0)


def _extent(key: str) -> Unit | None:
    found = _POWER.fullmatch(key)
    if not found or found["base"] not in _LENGTH or (found["word"] and found["power"]):
        return None
    power = (2 if found["word"].startswith("sq") else 3) if found["word"] else int(found["power"] or 1)
    return Unit(_POWERS[power], _LENGTH[found["base"]] ** power)
