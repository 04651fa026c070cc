"""Side scuttles. Regulation 23, which section 44 applies, holds their sills to a line parallel to the deck."""

from generator.rules.norway.entry import NorwayLoadLine
from generator.rules.norway.loading import Depth
from generator.rules.shared.arrangement import deck_drop_mm, deck_sheer
from generator.sheet import Sheet, Symbol
from generator.vessel.model import MeasuredVessel

_CLAUSE = "FOR-1072 § 45(1); Reg. 23"
_TITLE = "Freeboard for the lowest side scuttle"
_CLEAR = "max(0.025 * B, 500)"


def scuttle_freeboard(
    sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine, depth: Depth, *, level_deck: bool
) -> Symbol | None:
    """The freeboard that her side scuttles ask for, or None if she has none. `level_deck` leaves her sheer out."""
    sill, below, field = entry.side_scuttle_sill, entry.side_scuttle_below_deck, "load_line.side_scuttle_sill"
    if sill is None and below is None:
        sheet.default(field, "no side scuttles")
        return None
    drop, rise = (0.0, 0.0) if level_deck else _drop_and_rise(vessel)
    symbols, terms = [sheet.input("B", vessel.hull.breadth * 1000, field="hull.breadth"), depth.Dline, depth.z], []
    if drop:
        symbols.append(sheet.given("Lowest point of the deck", drop, clause=_CLAUSE, symbol="ylow"))
    lowest = " + ylow" if drop else ""
    if below is not None:
        symbols.append(sheet.input("es", below, field="load_line.side_scuttle_below_deck"))
        terms.append(f"z + es{lowest}")
    if sill is not None:
        symbols.append(sheet.input("hs", sill * 1000, field=field))
        terms.append("Dline - hs")
    if below is None and (drop or rise):
        sheet.default("load_line.side_scuttle_below_deck", "the scuttle lies where the deck is highest")
        symbols.append(sheet.given("Highest point of the deck", rise, clause=_CLAUSE, symbol="yhigh"))
        terms = [f"Dline - hs + yhigh{lowest}"]
    to_sill = f"max({', '.join(terms)})" if terms[1:] else terms[0]
    because = "its sill is held to a line parallel to the deck" if drop or rise else ""
    return sheet.step(_TITLE, f"Fscuttle = {to_sill} + {_CLEAR}", *symbols, clause=_CLAUSE, because=because)


def fail_for_sheer(sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine) -> None:
    """Writes a failed check, if her freeboard had to be found with a level deck and she has sheer and scuttles."""
    if (entry.side_scuttle_sill, entry.side_scuttle_below_deck) != (None, None) and any(_drop_and_rise(vessel)):
        because = "the freeboard shown leaves her sheer out; give `side_scuttle_below_deck`, or raise the scuttle"
        item = "Side scuttles, allowing for sheer"
        sheet.declared(item, "leave her a working draught", False, clause=_CLAUSE, because=because)


def _drop_and_rise(vessel: MeasuredVessel) -> tuple[float, float]:
    return deck_drop_mm(vessel), max(deck_sheer(vessel))
