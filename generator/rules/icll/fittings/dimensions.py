"""The ship's own figures, as the conditions' formulae take them."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from generator.rules.shared.arrangement import lowest_deck_mm
from generator.sheet import Sheet, Symbol
from generator.vessel.model import MeasuredVessel

SIDE_OPENINGS = "Reg. 21; Reg. 22; Reg. 23"


@dataclass(frozen=True, kw_only=True)
class Ship:
    """Dimensions and draughts are metres, draughts moulded."""

    edition: Literal["1966", "1988", "2005"]
    type: Literal["A", "B", "B-60", "B-100"]
    hatch_covers: Literal["weathertight", "pontoon", "portable"]
    timber: bool
    imperial: bool
    manned: bool
    tanker: bool
    # Her summer freeboard is greater than the minimum.
    increased: bool
    length: float
    breadth: float
    depth: float
    standard_height: float
    summer_draught: float
    # None without timber freeboards.
    timber_summer_draught: float | None
    # At the highest of all the lines, fresh water lines included.
    deepest_draught: float

    @property
    def deepest_summer_draught(self) -> float:
        return max(self.summer_draught, self.timber_summer_draught or 0)


@dataclass(frozen=True)
class Dimensions:
    """Each symbol goes on the sheet once, when a formula first needs it."""

    sheet: Sheet
    vessel: MeasuredVessel
    ship: Ship

    @cached_property
    def length(self) -> Symbol:
        length, stated = self.ship.length, self.vessel.hull.length
        if stated is not None and math.isclose(length, stated):
            return self.sheet.input("Lm", length, field="hull.length")
        return self._given("Length in metres", "Lm", length, "Reg. 3(1)", "as found for the freeboard")

    @cached_property
    def breadth(self) -> Symbol:
        return self.sheet.input("Bm", self.ship.breadth, field="hull.breadth")

    @cached_property
    def standard_height(self) -> Symbol:
        because = "of a superstructure other than a raised quarterdeck, from the table at her length"
        return self._given("Standard height in metres", "hsm", self.ship.standard_height, "Reg. 33", because)

    @cached_property
    def summer_draught(self) -> Symbol:
        """At the timber summer line, if she has one and it is deeper."""
        ship = self.ship
        draught = ship.deepest_summer_draught
        line = "timber summer" if draught > ship.summer_draught else "summer"
        because = f"the depth to the deck line, less the {line} freeboard"
        return self._given(f"Moulded draught at the {line} line", "dsum", draught * 1000, SIDE_OPENINGS, because)

    @cached_property
    def deepest_draught(self) -> Symbol:
        title, draught = "Moulded draught at the highest load line", self.ship.deepest_draught * 1000
        because = "the depth to the deck line, less the least of all her freeboards"
        return self._given(title, "dtop", draught, "Reg. 21", because)

    @cached_property
    def lowest_deck(self) -> Symbol:
        title, depth = "Depth to the lowest point of the freeboard deck", lowest_deck_mm(self.vessel)
        because = "from the top of the keel amidships to the top of the stringer plate at side"
        return self._given(title, "Dlow", depth, SIDE_OPENINGS, because)

    def _given(self, title: str, symbol: str, value: float, clause: str, because: str) -> Symbol:
        return self.sheet.given(title, value, symbol=symbol, clause=clause, because=because)
