"""The things that a ship may be or do, on which her credits turn."""

from enum import Flag, auto
from typing import NamedTuple


class Trait(Flag):
    SELF_PROPELLED = auto()
    BARGE = auto()
    SAILING = auto()
    MANNED = auto()
    PASSENGERS = auto()
    LIQUID_CARGO = auto()
    OIL_CHEMICALS_OR_GAS = auto()
    DRY_CARGO = auto()
    DECK_CARGO = auto()
    BULK_CARRIER = auto()
    LARGE_HATCHES = auto()
    # A hold with no covers. An open top is that of a container ship.
    OPEN_HOLD = auto()
    OPEN_TOP = auto()
    WORKING = auto()
    # A dredger or hopper barge; a floating crane or pile driver; a self-unloading sand ship.
    DREDGER = auto()
    CRANE = auto()
    CONVEYOR = auto()
    FLOATING_DOCK = auto()


NONE = Trait(0)
LOADS = Trait.PASSENGERS | Trait.LIQUID_CARGO | Trait.OIL_CHEMICALS_OR_GAS | Trait.DRY_CARGO


class Says(NamedTuple):
    """The traits that she is said to have, those that she is said to lack, and those that are left open."""

    has: Trait = NONE
    lacks: Trait = NONE
    may_have: Trait = NONE

    def of(self, trait: Trait) -> bool | None:
        if trait in self.has:
            return True
        return False if trait in self.lacks else None
