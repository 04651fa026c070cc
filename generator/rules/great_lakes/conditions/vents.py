"""Ventilators and air pipes (46 CFR 45.131, 45.133 and 45.149)."""

from dataclasses import replace

from generator.rules.great_lakes.conditions.positions import decks_under, earned_deck, position_of
from generator.rules.great_lakes.conditions.record import LakesRecord
from generator.rules.great_lakes.fittings import AirPipe, Ventilator
from generator.rules.great_lakes.units import inches
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets

COAMING = Limit("coaming", "coaming", "≥", (30, 24), "in", "46 CFR 45.131(b)")
STEEL = Declaration("steel", "material of the coaming", "steel, joined to the deck", "46 CFR 45.131(c)")
SUPPORTED_ABOVE_IN = 36
SUPPORT = Declaration("supported", "support", "specially supported", "46 CFR 45.131(c)")
THROUGH_OPEN = Declaration(
    "coaming_at_freeboard_deck",
    "through an open superstructure",
    "steel coaming at the freeboard deck",
    "46 CFR 45.131(a)",
)
CLOSING = "46 CFR 45.131(d)"
# 12.5 ft and 6 ft.
OPEN_IN = (150, 72)
LEFT_OPEN = Limit("coaming", "coaming, to need no closure", ">", OPEN_IN, "in", "46 CFR 45.131(e)")
KEPT_OPEN = "46 CFR 45.149(c)"
MACHINERY = Limit("coaming", "coaming, to be kept open", "≥", OPEN_IN, "in", KEPT_OPEN, relaxable=True)

_HEIGHT = Limit("height", "height", "≥", 30, "in", "46 CFR 45.133(a)", relaxable=True)
PIPE_HEIGHTS = {
    "freeboard": _HEIGHT,
    "raised_quarterdeck": replace(_HEIGHT, value=24),
    "superstructure": replace(_HEIGHT, value=12),
    "trunk": replace(_HEIGHT, reading="An air pipe on a trunk has the height asked on the freeboard deck."),
}
PIPE_STEEL = Declaration("steel", "material", "steel, for boarding seas", "46 CFR 45.133(a)")


def check_ventilator(record: LakesRecord, ventilator: Ventilator) -> None:
    position, height, closing = position_of(record, ventilator), inches(ventilator.coaming or 0), ventilator.closing
    record.check(ventilator, COAMING, STEEL, position=position)
    if meets(height, ">", SUPPORTED_ABOVE_IN):
        record.check(ventilator, SUPPORT)
    decks = decks_under(record.vessel, record.L, "superstructure", ventilator.from_forward_perpendicular)
    may_be_on_them = ventilator.deck == "superstructure" or (ventilator.deck is None and position == 2)
    if (
        may_be_on_them and not all(deck.enclosed for deck in decks)
    ) or ventilator.coaming_at_freeboard_deck is not None:
        record.check(ventilator, THROUGH_OPEN)
    if closing == "none" and ventilator.serves == "machinery_space":
        record.reading(
            "A machinery ventilator that is kept open is held to this section, and not to 45.131(e).", KEPT_OPEN
        )
    elif closing == "none" or meets(height, ">", OPEN_IN[position - 1]):
        record.check(ventilator, LEFT_OPEN, position=position)
    elif closing == "stowed" and ventilator.closing_approval:
        approved = f"approved: {ventilator.closing_approval}"
        record.declare("closing appliance", "permanently attached, or as approved", True, CLOSING, closing, approved)
    else:
        met = None if closing is None else closing == "attached"
        record.declare("closing appliance", "permanently attached", met, CLOSING, closing or "")
    if ventilator.serves is None:
        record.declare("space served", "stated", None, MACHINERY.clause)
    elif ventilator.serves == "machinery_space":
        record.check(ventilator, MACHINERY, position=position)


def check_air_pipe(record: LakesRecord, pipe: AirPipe) -> None:
    if pipe.deck is None:
        record.default("deck", "the freeboard deck")
    record.check(pipe, PIPE_HEIGHTS[earned_deck(record, pipe) or "freeboard"], PIPE_STEEL)
    met = None if pipe.closing is None else pipe.closing != "none"
    record.declare("closing", "permanently attached", met, _HEIGHT.clause, (pipe.closing or "").replace("_", " "))
