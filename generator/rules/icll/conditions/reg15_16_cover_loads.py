"""Design loads on hatch covers: Regs. 15 and 16, and LL66."""

from dataclasses import dataclass

from generator.rules.icll.fittings.clauses import FEET, POUNDS, Clause, cite
from generator.rules.icll.fittings.place import in_forward_quarter
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Position, meets
from generator.sheet import Reason, Symbol, Table
from generator.units import METRES_PER_FOOT, TONNES_PER_LONG_TON


def _by_length(at_24_m: float, from_100_m: float) -> Table:
    return Table.of([(24, at_24_m), (100, from_100_m)], holds_below=True, holds_above=True)


# t/m², in positions 1 and 2.
EARLIER_LOADS = ((1.00, 1.75), (0.75, 1.30))
REVISED_LOADS = (_by_length(2.0, 3.5), _by_length(1.5, 2.6))
AT_FORWARD_PERPENDICULAR = _by_length(2.43, 5.0)
LOAD_GRADIENT = {"B": 0.0074, "B-60": 0.0363, "B-100": 0.0363, "A": 0.0363}
CONTAINER_SHIP_LOAD = 2.1
POUND_ON_SQUARE_FOOT = TONNES_PER_LONG_TON / 2240 / METRES_PER_FOOT**2

LOADS = cite("Reg. 16", "Reg. 15; Reg. 16")
LONG_SHIPS = Clause("Reg. 16(2)")
SHORT_SHIPS = Clause("Reg. 16(4)")
CONTAINER_SHIPS = Clause("Reg. 16(2); LL70")
BEAM_LOADS = cite("Reg. 15(4); Reg. 15(5)", "Reg. 15(5); Reg. 15(6)")
PRESSURE = Clause("LL66")


@dataclass(frozen=True)
class Location:
    """Where a cover lies, in metres abaft the forward perpendicular and above the freeboard deck."""

    position: Position
    forward_end: float | None
    deck_height: float
    # How far an assumed freeboard deck lies below the actual one.
    assumed_deck: float

    @property
    def height(self) -> float:
        return self.deck_height + self.assumed_deck

    def standard_heights_asked(self, record: ConventionRecord) -> int:
        """How far up a cover must be to lie above positions 1 and 2."""
        return 3 if in_forward_quarter(record, self.forward_end or 0) else 2


def beam_load(record: ConventionRecord, position: Position) -> Symbol:
    return _tabular_load(record, "load on the beams", "qb", position, BEAM_LOADS)


def cover_load(record: ConventionRecord, location: Location, midpoint: float | None) -> Symbol:
    if not record.revised:
        return _tabular_load(record, "load", "q", location.position, LOADS)
    load = _revised_load(record, location, midpoint)
    record.step("design pressure at 1.0 g", "9.81 * q", PRESSURE, q=load, unit="kN/m²", places=2)
    return load


def _tabular_load(
    record: ConventionRecord, title: str, symbol: str, position: Position, clause: Clause, because: Reason = ""
) -> Symbol:
    least, full = EARLIER_LOADS[position - 1]
    table, length = REVISED_LOADS[position - 1] if record.revised else _by_length(least, full), record.dimensions.length
    if record.ship.imperial:
        rows = [(record.metres(at), POUNDS[load] * POUND_ON_SQUARE_FOOT) for at, load in ((24, least), (100, full))]
        table = Table.of(rows, holds_below=True, holds_above=True)
        because = f"the text's {POUNDS[least]} lb/ft² at {FEET[24]} ft, rising to {POUNDS[full]} at {FEET[100]} ft"
    return record.lookup(f"{title} in position {position}", table, length, clause, symbol=symbol, because=because)


def _revised_load(record: ConventionRecord, location: Location, midpoint: float | None) -> Symbol:
    ship, Lm = record.ship, record.dimensions.length
    clause = LONG_SHIPS if meets(ship.length, "≥", 100) else SHORT_SHIPS
    high: Reason = ""
    if location.position == 2 and record.kind == "container_ship" and meets(ship.length, ">", 100):
        tiers, hsm = location.standard_heights_asked(record), record.dimensions.standard_height
        if high := record.sheet.holds(f"h > {tiers} * hsm", hsm, h=_height(record, location)):
            record.reading(
                "The container ship table in the notes to LL70 is applied only to covers more than two standard "
                "heights up, or three in the forward quarter, as the answer printed under it says.",
                CONTAINER_SHIPS,
            )
            return record.given("load above position 2", CONTAINER_SHIP_LOAD, CONTAINER_SHIPS, high, symbol="q")
    q = _tabular_load(record, "load", "q", location.position, clause, high)
    if location.position == 2 or meets(location.height, "≥", ship.standard_height):
        return q
    xp = record.input("xp", _panel_distance(record, location, midpoint), "panel.midpoint")
    if not (forward := record.sheet.holds("xp < 0.25 * Lm", xp, Lm)):
        return q
    source, qFP = "qx = qFP - (qFP - q) * xp / (0.25 * Lm)", _at_forward_perpendicular(record)
    return record.step("load in the forward quarter", source, clause, qFP, q, xp, Lm, because=forward)


def _height(record: ConventionRecord, location: Location) -> Symbol:
    hdk = record.input("hdk", location.deck_height, "deck_height")
    if not location.assumed_deck:
        return hdk
    field = "load_line.conditions.assumed_freeboard_deck.below_freeboard_deck"
    zas = record.sheet.input("zas", location.assumed_deck, field=field)
    return record.step("height above the assumed deck", "has = hdk + zas", Clause("LL64"), hdk, zas)


def _panel_distance(record: ConventionRecord, location: Location, midpoint: float | None) -> float:
    if midpoint is not None:
        return midpoint
    if location.forward_end is None:
        record.default("panel.midpoint", "at the forward perpendicular")
    elif location.forward_end < record.ship.length / 4:
        record.default("panel.midpoint", "at the forward end of the hatchway")
    return location.forward_end or 0


def _at_forward_perpendicular(record: ConventionRecord) -> Symbol:
    ship, Lm, title = record.ship, record.dimensions.length, "load at the forward perpendicular"
    if not (long := record.sheet.holds("Lm >= 100", Lm)):
        return record.lookup(title, AT_FORWARD_PERPENDICULAR, Lm, SHORT_SHIPS, symbol="qFP")
    if ship.type == "A":
        record.reading(
            "Table 16.1 has no row for type A; the greater value, for reduced freeboards, is used.", LONG_SHIPS
        )
    source = f"qFP = 5 + (min(Lm, 340) - 100) * {LOAD_GRADIENT[ship.type]}"
    return record.step(title, source, LONG_SHIPS, Lm, because=(long, f"type {ship.type}"))
