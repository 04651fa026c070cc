"""The kinds of value that a vessel file holds. Each quantity is stored in the unit that its type names."""

import datetime
from typing import Annotated, TypeVar

from generator.reading.model import ONE_LINE
from generator.reading.model import Model as Model
from generator.reading.quantity import Quantity as Quantity

T = TypeVar("T")

Metres = Annotated[float, Quantity("m", "ft", 0.001, 600)]
MetresOrZero = Annotated[float, Quantity("m", "ft", 0, 600)]
Breadth = Annotated[float, Quantity("m", "ft", 0.001, 200)]
Depth = Annotated[float, Quantity("m", "ft", 0.05, 100)]
Height = Annotated[float, Quantity("m", "ft", 0.05, 40)]
Millimetres = Annotated[float, Quantity("mm", "in", 0, 50_000)]
SignedMillimetres = Annotated[float, Quantity("mm", "in", -20_000, 20_000)]
Plate = Annotated[float, Quantity("mm", "in", 0, 500, finest=0.2)]
SquareMetres = Annotated[float, Quantity("m2", "ft2", 0, 100_000)]
CubicMetres = Annotated[float, Quantity("m3", "ft3", 0, 1_000_000)]
Tonnes = Annotated[float, Quantity("t", "LT", 0.1, 1_500_000)]
TonnesPerCm = Annotated[float, Quantity("t/cm", "LT/in", 0.01, 1000)]
TonnesPerSquareMetre = Annotated[float, Quantity("t/m2", "lb/ft2", 0, 100)]
Stress = Annotated[float, Quantity("N/mm2", "psi", 0, 2000)]
Density = Annotated[float, Quantity("t/m3", "t/m3", 0.3, 4)]
Degrees = Annotated[float, Quantity("deg", "deg", 0, 180)]
Percent = Annotated[float, Quantity("%", "%", 0, 100)]
Coefficient = Annotated[float, Quantity("", "", 0.05, 1.1)]
Number = Annotated[float, Quantity("", "", 0, 1e9)]

Date = datetime.date
Flag = bool
Text = Annotated[str, ONE_LINE]

# The reader takes a lone item as a list of one.
OneOrMore = tuple[T, ...]
