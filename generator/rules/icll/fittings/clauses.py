"""Where each edition asks for a condition, and the inch figures of the text."""

import re
from dataclasses import dataclass

# The inch figure that the text prints beside each millimetre figure. The two were rounded separately.
INCHES: dict[float, float] = {
    6: 0.24, 13: 0.5, 60: 2.375, 65: 2.5, 150: 6, 230: 9, 330: 13, 380: 15, 450: 17.5, 500: 19.5, 600: 23.5, 760: 30,
    900: 35.5, 1000: 39.5, 1500: 4.9 * 12, 2300: 7.5 * 12, 3000: 9.8 * 12, 3050: 10 * 12, 4500: 14.8 * 12,
}  # fmt: skip
# Likewise feet for metres, and pounds on a square foot for tonnes on a square metre.
FEET: dict[float, float] = {0.9: 3, 1.2: 3.9, 11.5: 37.7, 14.5: 47.6, 20: 66, 24: 79, 100: 328, 150: 492}
POUNDS: dict[float, float] = {0.75: 154, 1.00: 205, 1.30: 266, 1.75: 358}


@dataclass(frozen=True)
class Clause:
    """A citation in each edition. It is empty in an edition that has no such condition."""

    revised: str = ""
    protocol: str = ""
    original: str = ""

    def under(self, edition: str) -> str:
        return {"2005": self.revised, "1988": self.protocol, "1966": self.original}[edition]


def cite(revised: str, protocol: str = "", original: str = "") -> Clause:
    """A condition of every edition. The 1966 one cites the bare regulation unless its paragraph is given."""
    protocol = protocol or revised
    return Clause(revised, protocol, original or re.sub(r"\(\w+\)", "", protocol))


def cite_alike(clause: str) -> Clause:
    """A paragraph that has the same number in every edition."""
    return Clause(clause, clause, clause)
