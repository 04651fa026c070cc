"""Design loads on hatch covers: Regs. 15 and 16, and LL66."""

from dataclasses import dataclass

from generator.rules.icll.conditions.fittings import Position
from generator.rules.icll.conditions.limits import Clause, cite
from generator.rules.icll.conditions.record import Record, meets
from generator.rules.icll.conditions.reg13_positions import in_forward_quarter
from generator.sheet import Table


def _by_length(at_24_m: float, from_100_m: float) -> Table:
    return Table.of([(24, at_24_m), (100, from_100_m)], holds_below=True, holds_above=True)


# t/m², in positions 1 and 2.
EARLIER_LOADS = (_by_length(1.00, 1.75), _by_length(0.75, 1.30))
REVISED_LOADS = (_by_length(2.0, 3.5), _by_length(1.5, 2.6))
AT_FORWARD_PERPENDICULAR = _by_length(2.43, 5.0)
LOAD_GRADIENT = {"B": 0.0074, "B-60": 0.0363, "B-100": 0.0363, "A": 0.0363}
CONTAINER_SHIP_LOAD = 2.1
UNIT = "t/m²"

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
    height: float

    def standard_heights_asked(self, record: Record) -> int:
        """How far up a cover must be to lie above positions 1 and 2."""
        return 3 if in_forward_quarter(record, self.forward_end or 0) else 2


def beam_load(
    record: Record, position: Position, title: str = "load on the beams", clause: Clause = BEAM_LOADS
) -> float:
    table = (REVISED_LOADS if record.revised else EARLIER_LOADS)[position - 1]
    return record.lookup(f"{title} in position {position}", table, clause, UNIT, "q", L=record.ship.length)


def cover_load(record: Record, location: Location, midpoint: float | None) -> float:
    if not record.revised:
        return beam_load(record, location.position, "load", LOADS)
    load = _revised_load(record, location, midpoint)
    record.step("design pressure at 1.0 g", "p = 9.81 * q", PRESSURE, "kN/m²", q=load)
    return load


def _revised_load(record: Record, location: Location, midpoint: float | None) -> float:
    ship = record.ship
    clause = LONG_SHIPS if meets(ship.length, "≥", 100) else SHORT_SHIPS
    if location.position == 2 and record.kind == "container_ship" and meets(ship.length, ">", 100):
        tiers = location.standard_heights_asked(record)
        if high := record.sheet.holds(f"h > {tiers} * hs", h=location.height, hs=ship.standard_height):
            record.reading(
                "The container ship table in the notes to LL70 is applied only to covers more than two standard "
                "heights up, or three in the forward quarter, as the answer printed under it says.",
                CONTAINER_SHIPS,
            )
            return record.given("load above position 2", CONTAINER_SHIP_LOAD, CONTAINER_SHIPS, UNIT, high)
    load = beam_load(record, location.position, "load", clause)
    if location.position == 2 or meets(location.height, "≥", ship.standard_height):
        return load
    distance = _panel_distance(record, location, midpoint)
    if not (forward := record.sheet.holds("x < 0.25 * L", x=distance, L=ship.length)):
        return load
    return record.step(
        "load in the forward quarter", "qx = qFP - (qFP - q) * x / (0.25 * L)", clause, UNIT, forward,
        qFP=_at_forward_perpendicular(record), q=load, x=distance, L=ship.length,
    )  # fmt: skip


def _panel_distance(record: Record, location: Location, midpoint: float | None) -> float:
    if midpoint is not None:
        return midpoint
    if location.forward_end is None:
        record.default("panel.midpoint", "at the forward perpendicular")
    elif location.forward_end < record.ship.length / 4:
        record.default("panel.midpoint", "at the forward end of the hatchway")
    return location.forward_end or 0


def _at_forward_perpendicular(record: Record) -> float:
    ship, title = record.ship, "load at the forward perpendicular"
    if not (long := record.sheet.holds("L >= 100", L=ship.length)):
        return record.lookup(title, AT_FORWARD_PERPENDICULAR, SHORT_SHIPS, UNIT, "qFP", L=ship.length)
    if ship.type == "A":
        record.reading(
            "Table 16.1 has no row for type A; the greater value, for reduced freeboards, is used.", LONG_SHIPS
        )
    source, because = "qFP = 5 + (min(L, 340) - 100) * a", (long, f"type {ship.type}")
    return record.step(title, source, LONG_SHIPS, UNIT, because, L=ship.length, a=LOAD_GRADIENT[ship.type])
