"""Conversions, and lengths as they are printed in metres or in feet and inches."""

import math
from fractions import Fraction

from generator.rounding import fixed, plain, round_half_up

MM_PER_INCH = 25.4
METRES_PER_FOOT = 0.3048
TONNES_PER_LONG_TON = 1.0160469088
SEA_WATER_DENSITY = 1.025


def inches(mm: float) -> str:
    """`5 5/8 in` where the length is a whole number of sixteenths, otherwise `5.63 in`."""
    sixteenths = abs(mm) / MM_PER_INCH * 16
    if abs(sixteenths - round(sixteenths)) > 1e-4:
        return f"{fixed(mm / MM_PER_INCH, 2)} in"
    whole, part = divmod(Fraction(round(sixteenths), 16), 1)
    text = " ".join(str(term) for term in (whole, part) if term) or "0"
    return f"{'−' if mm < 0 and text != '0' else ''}{text} in"


def feet_and_inches(mm: float) -> str:
    """`5 ft 1 5/8 in`. Under a foot, the inches alone."""
    feet = math.floor(round(abs(mm) / MM_PER_INCH, 2) / 12)
    if not feet:
        return inches(mm)
    rest = max(0.0, abs(mm) - feet * 12 * MM_PER_INCH)
    # `5 ft 3/4 in` is too easily read as three inches and a bit.
    zero = "0 " if "/" in inches(rest).split()[0] else ""
    return f"{'−' if mm < 0 else ''}{feet} ft {zero}{inches(rest)}"


def freeboard_text(mm: float, imperial: bool) -> str:
    """A freeboard, allowance or other distance on the mark."""
    return feet_and_inches(mm) if imperial else f"{plain(round_half_up(mm, 1))} mm"


def draught_text(mm: float, imperial: bool) -> str:
    """A draught, depth or other dimension of the ship."""
    return feet_and_inches(mm) if imperial else f"{fixed(mm / 1000, 3)} m"
