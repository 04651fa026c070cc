"""A condition of assignment as data: what is asked, and where."""

from dataclasses import dataclass
from typing import Literal, Protocol

from generator.rounding import DUST_PLACES

Sense = Literal["≥", "≤", ">", "<"]
Position = Literal[1, 2]


class ByEdition(Protocol):
    def under(self, edition: str) -> str:
        """The citation, or nothing if that edition has no such condition."""


Cited = str | ByEdition


@dataclass(frozen=True)
class Limit:
    """A bound on the figure in `field`. A pair of values is for positions 1 and 2."""

    field: str
    title: str
    sense: Sense
    value: float | tuple[float, float]
    unit: str
    clause: Cited
    # The Administration may accept less, and the fitting's `approval` says that it has.
    relaxable: bool = False
    reading: str = ""


@dataclass(frozen=True)
class Declaration:
    """A condition in words. `field` holds a flag, or the reference of the document that shows it is met."""

    field: str
    title: str
    required: str
    clause: Cited
    relaxable: bool = False


def meets(provided: float, sense: Sense, limit: float) -> bool:
    excess = round(provided - limit, DUST_PLACES)
    return {"≥": excess >= 0, "≤": excess <= 0, ">": excess > 0, "<": excess < 0}[sense]
