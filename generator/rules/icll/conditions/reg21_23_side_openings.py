"""Cargo ports and side scuttles, which are held to a line parallel to the deck: Regs. 21 and 23."""

from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.openings import CargoPort, SideScuttle
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit
from generator.sheet import Symbol

CARGO_PORTS = cite("Reg. 21")
PORT_EDGE = cite("Reg. 21(2)")
PORT_EDGE_MM = {"2005": 230, "1988": 0, "1966": 0}
PORT = (
    Declaration("watertight", "door", "as strong and tight as the shell", cite("Reg. 21(1)")),
    Declaration("opens_outwards", "swing", "opens outwards", Clause("Reg. 21(1)"), relaxable=True),
)

SIDE_SCUTTLES = cite("Reg. 23")
SCUTTLE_SILL = cite("Reg. 23(5)", "Reg. 23(2)")
SCUTTLE = (
    Limit("area", "area, not to be a window", "≤", 0.16, "m²", Clause("Reg. 23(2); Reg. 23(7)")),
    Declaration("deadlight", "deadlight", "hinged, inside", cite("Reg. 23(4)", "Reg. 23(1)")),
)


def check_cargo_port(record: ConventionRecord, port: CargoPort) -> None:
    title, least = "lower edge above the highest load line", PORT_EDGE_MM[record.ship.edition]
    height = None
    if port.below_deck is not None:
        height = _line_above(record, title, port.below_deck, record.dimensions.deepest_draught, PORT_EDGE)
    record.measure(title, "≥", least, height, "mm", PORT_EDGE, approval=port.approval)
    record.check(port, *PORT)


def check_side_scuttle(record: ConventionRecord, scuttle: SideScuttle) -> None:
    title, clause = f"sill above the {record.summer_line}", SCUTTLE_SILL
    source, Bm = f"max(0.025 * Bm * 1000, {record.in_formula(500, 'mm')})", record.dimensions.breadth
    least = record.step("least sill height", source, clause, Bm, unit="mm").value
    height = None
    if scuttle.below_deck is not None:
        height = _line_above(record, title, scuttle.below_deck, record.dimensions.summer_draught, clause)
    record.measure(title, "≥", least, height, "mm", clause)
    record.check(scuttle, *SCUTTLE)


def _line_above(record: ConventionRecord, title: str, below_deck: float, draught: Symbol, clause: Clause) -> float:
    because = "at the lowest point of a line through it, parallel to the deck"
    Dlow, eo = record.dimensions.lowest_deck, record.input("eo", below_deck, "below_deck")
    return record.step(title, "Dlow - eo - d", clause, Dlow, eo, d=draught, unit="mm", because=because).value
