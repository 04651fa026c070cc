"""Each credit of Part Four, and the ship that is left when those she has not earned are taken away."""

from generator.rules.ccs_inland.credits.deck import earned_deck
from generator.rules.ccs_inland.credits.kinds import earned_kind
from generator.rules.ccs_inland.credits.types import earned_types
from generator.rules.ccs_inland.ship import Ship
from generator.sheet import Sheet


def earned(sheet: Sheet, ship: Ship) -> Ship:
    """Her kind comes first: it decides whether she needs a type, and what type A asks of her."""
    return earned_deck(sheet, earned_types(sheet, earned_kind(sheet, ship)))
