"""Scuppers, discharges and garbage chutes: Regs. 22 and 22-1."""

from generator.rounding import plain
from generator.rules.icll.credits.fittings import LOCAL_VALVE, earns
from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.openings import Discharge, GarbageChute
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.arrangement import lowest_deck_mm
from generator.rules.shared.conditions.requirements import Declaration, Sense, meets
from generator.rules.shared.draughts import AGREEMENT_MM
from generator.sheet import Symbol, Table

DISCHARGES = cite("Reg. 22")
VALVES = cite("Reg. 22(1)")
CARGO_SPACES = Clause("Reg. 22(2)", "Reg. 22(2)")
MACHINERY_SPACES = cite("Reg. 22(3)")
LOW_OUTLETS = cite("Reg. 22(4)")
WALLS = Clause("Reg. 22(7)")
NON_RETURN = ("closable_non_return", "two_non_return", "non_return")
# The share of L by which the inboard end must clear the summer line, for valves that cannot be closed from above.
PLAIN_VALVES = {"two_non_return": 0.01, "non_return": 0.02}
SINGLE_VALVE = Declaration("approval", "single non-return valve", "approved", Clause("", "Reg. 22(1)", "Reg. 22"))
OUTLET_BELOW_DECK_MM, OUTLET_ABOVE_WATER_MM = 450, 600
# Wall thickness against outside diameter, in millimetres.
ORDINARY_WALL = Table.of([(155, 4.5), (230, 6)], holds_below=True, holds_above=True)
THICK_WALL = Table.of([(80, 7), (180, 10), (220, 12.5)], holds_below=True, holds_above=True)

GARBAGE_CHUTES = Clause("Reg. 22-1")
INTERLOCK = Declaration("interlocked", "closures", "two, interlocked", GARBAGE_CHUTES)


def check_discharge(record: ConventionRecord, pipe: Discharge) -> None:
    _contradictions(record, pipe)
    thick = False
    if pipe.leads_from == "open_deck":
        thick = _low_outlet(record, pipe)
    else:
        _valves(record, pipe)
    if pipe.leads_from == "cargo_superstructure" and record.cites(CARGO_SPACES):
        _deck_edge(record)
    if thick:
        if not record.revised:
            record.reading("A wall of substantial thickness is taken to be that of the 2005 edition.", LOW_OUTLETS)
        clause = cite("Reg. 22(4); Reg. 22(7)", "Reg. 22(4)")
        _wall(record, pipe, "wall, with no valve at the shell", THICK_WALL, clause)
    elif record.revised:
        _wall(record, pipe, "wall", ORDINARY_WALL, WALLS)


def _contradictions(record: ConventionRecord, pipe: Discharge) -> None:
    if pipe.outlet is None or pipe.outlet_below_deck is None:
        return
    # The distance may have been taken from the underside of the deck.
    least = lowest_deck_mm(record.vessel) - record.vessel.hull.stringer_plate - pipe.outlet * 1000
    if pipe.outlet_below_deck < least - AGREEMENT_MM:
        message = f"is less than the {plain(least)} mm by which `outlet` lies below the deck at its lowest; correct one"
        record.problem("outlet_below_deck", message)


def _valves(record: ConventionRecord, pipe: Discharge) -> None:
    provided = (pipe.valves or "").replace("_", " ").replace("non return", "non-return")
    if pipe.valves == "local" and pipe.leads_from == "manned_machinery_space" and earns(record, pipe, LOCAL_VALVE):
        record.declare("valves", "local control will do", True, MACHINERY_SPACES, provided)
    elif pipe.valves in PLAIN_VALVES:
        _plain_valves(record, pipe, PLAIN_VALVES[pipe.valves])
    else:
        allowed = ("closable_non_return", "screw_down") if record.revised else ("closable_non_return",)
        required = "non-return, closable from above" + ("; or kept shut at sea" if record.revised else "")
        record.declare("valves", required, None if pipe.valves is None else pipe.valves in allowed, VALVES, provided)


def _plain_valves(record: ConventionRecord, pipe: Discharge, share: float) -> None:
    two = pipe.valves == "two_non_return"
    because = "two non-return valves" if two else "one non-return valve"
    source, Lm = f"{share} * Lm * 1000", record.dimensions.length
    least = record.step("least height inboard", source, VALVES, Lm, unit="mm", because=because).value
    sense: Sense = "≥" if two and record.revised else ">"
    title = f"inboard end above the {record.summer_line}"
    record.measure(title, sense, least, _inboard_end(record, title, pipe.inboard_end, VALVES), "mm", VALVES, because)
    if not two:
        record.check(pipe, SINGLE_VALVE)


def _low_outlet(record: ConventionRecord, pipe: Discharge) -> bool:
    """Whether the pipe must be thick, having no valve where the rule asks for one."""
    if pipe.valves in NON_RETURN:
        record.declare("valve at the shell", "non-return", True, LOW_OUTLETS, "non-return")
        return False
    title = f"outlet above the {record.summer_line}"
    above, below = None, pipe.outlet_below_deck
    if pipe.outlet is not None:
        above = _above_water(record, title, record.input("zout", pipe.outlet * 1000, "outlet"), LOW_OUTLETS)
    least, most = record.millimetres(OUTLET_ABOVE_WATER_MM), record.millimetres(OUTLET_BELOW_DECK_MM)
    if above is not None and below is not None and meets(above, "≥", least) and meets(below, "≤", most):
        record.measure(title, "≥", least, above, "mm", LOW_OUTLETS, "to need no valve")
        record.measure("outlet below the freeboard deck", "≤", most, below, "mm", LOW_OUTLETS, "to need no valve")
        return False
    if pipe.valves is None:
        record.default("valves", "none")
    if above is None or below is None:
        record.default("outlet" if above is None else "outlet_below_deck", "low enough to need a valve or a thick wall")
    return True


def _wall(record: ConventionRecord, pipe: Discharge, title: str, table: Table, clause: Clause) -> None:
    if pipe.diameter is None:
        record.declare(title, "by the pipe's diameter", None, clause, because="the diameter is not given")
        return
    least = record.lookup("least wall", table, record.input("dp", pipe.diameter, "diameter"), clause, unit="mm").value
    record.measure(title, "≥", least, pipe.wall, "mm", clause)


def _deck_edge(record: ConventionRecord) -> None:
    clause, ship = CARGO_SPACES, record.dimensions
    least = record.step("immersion at 5° of heel", "Bm * 1000 / 2 * tan(5)", clause, ship.breadth, unit="mm").value
    title = f"deck edge above the {record.summer_line}"
    height = _above_water(record, title, ship.lowest_deck, clause)
    record.measure(title, ">", least, height, "mm", clause, "dry at 5° of heel, to drain overboard")


def check_garbage_chute(record: ConventionRecord, chute: GarbageChute) -> None:
    clause, offset = GARBAGE_CHUTES, chute.from_centreline
    if offset is None:
        offset = record.ship.breadth / 2
        record.default("from_centreline", "at the ship's side")
    elif meets(offset, ">", record.ship.breadth / 2):
        record.problem("from_centreline", "is more than half the breadth; measure it from the centreline")
    yin = record.input("yin", offset * 1000, "from_centreline")
    least = record.step("least height inboard", "max(1000, yin * tan(8.5))", clause, yin, unit="mm").value
    title = f"inboard end above the {record.summer_line}"
    record.measure(title, "≥", least, _inboard_end(record, title, chute.inboard_end, clause), "mm", clause)
    record.check(chute, INTERLOCK)


def _inboard_end(record: ConventionRecord, title: str, height: float | None, clause: Clause) -> float | None:
    if height is None:
        return None
    return _above_water(record, title, record.input("zin", height * 1000, "inboard_end"), clause)


def _above_water(record: ConventionRecord, title: str, height: Symbol, clause: Clause) -> float:
    return record.step(title, "z - dsum", clause, record.dimensions.summer_draught, z=height, unit="mm").value
