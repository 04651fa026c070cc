"""The vessel's metric figures in the units of Part 45, free of conversion dust."""

from generator.units import METRES_PER_FOOT, MM_PER_INCH


def feet(metres: float) -> float:
    return round(metres / METRES_PER_FOOT, 8)


def square_feet(square_metres: float) -> float:
    return round(square_metres / METRES_PER_FOOT**2, 8)


def inches(mm: float) -> float:
    return round(mm / MM_PER_INCH, 8)


def millimetres(inch: float) -> float:
    return round(inch * MM_PER_INCH, 7)
