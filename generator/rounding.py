"""Rounding, and numbers as they are printed."""

import math

# Binary arithmetic leaves dust: 0.07 * 100 is not 7. Digits beyond this place decide nothing.
DUST_PLACES = 9


def round_half_up(value: float, places: float = 0) -> float:
    scale = math.pow(10, places)
    return math.floor(round(value * scale, DUST_PLACES - 2) + 0.5) / scale


def round_up(value: float) -> float:
    return float(math.ceil(round(value, DUST_PLACES - 2)))


def round_down(value: float) -> float:
    return float(math.floor(round(value, DUST_PLACES - 2)))


def fixed(value: float, places: int) -> str:
    """A number to so many places, rounded half up, with a true minus sign."""
    return f"{round_half_up(value, places) + 0.0:.{places}f}".replace("-", "−")


def plain(value: float, digits: int = 6) -> str:
    """A number to so many significant digits, without exponent or trailing zeros."""
    value = round(value, DUST_PLACES + 3)
    if value == 0:
        return "0"
    places = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace("-", "−")
