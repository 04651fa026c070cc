"""The vessel's metric figures in the units of Part 45, free of conversion dust."""

from generator.units import METRES_PER_FOOT, MM_PER_INCH

_KG_PER_POUND = 0.45359237
_NEWTONS_PER_POUND = _KG_PER_POUND * 9.80665


def feet(metres: float) -> float:
    return round(metres / METRES_PER_FOOT, 8)


def square_feet(square_metres: float) -> float:
    return round(square_metres / METRES_PER_FOOT**2, 8)


def inches(mm: float) -> float:
    return round(mm / MM_PER_INCH, 8)


def pounds_per_square_foot(tonnes_per_square_metre: float) -> float:
    return round(tonnes_per_square_metre * 1000 / _KG_PER_POUND * METRES_PER_FOOT**2, 6)


def psi(newtons_per_square_mm: float) -> float:
    return round(newtons_per_square_mm / _NEWTONS_PER_POUND * MM_PER_INCH**2, 4)


def millimetres(inch: float) -> float:
    return round(inch * MM_PER_INCH, 7)
