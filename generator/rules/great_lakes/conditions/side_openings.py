"""Cargo ports, side scuttles, discharges and scuppers (46 CFR 45.135 to 45.139, 45.155 and 45.157)."""

from generator.rules.great_lakes.conditions.record import AssignedRecord
from generator.rules.great_lakes.fittings import Discharge, SideScuttle
from generator.rules.great_lakes.units import inches
from generator.rules.shared.conditions.fittings import BaseCargoPort
from generator.rules.shared.conditions.requirements import Declaration, meets
from generator.sheet import Symbol

PORT_DOOR = Declaration("watertight", "door", "as strong and tight as the shell", "46 CFR 45.135")
DEADLIGHT = Declaration("deadlight", "deadlight", "hinged, inside", "46 CFR 45.139(b)")
PORTABLE = Declaration("portable_deadlight", "deadlight in a door", "portable, stowed beside it", "46 CFR 45.139(c)")
SCUPPERS = "46 CFR 45.157"
EXTRA_HEAVY = Declaration("extra_heavy", "pipe, with no non-return valve", "extra heavy", SCUPPERS)
NON_RETURN = ("closable_non_return", "two_non_return", "non_return")


def check_cargo_port(record: AssignedRecord, port: BaseCargoPort) -> None:
    title, clause = "lower edge above the uppermost load line", "46 CFR 45.137(a)"
    height = _line_above(record, title, port.below_deck, record.freeboards.Fms, clause)
    record.measure(title, ">", 0, height, "in", clause, approval=port.approval)
    record.check(port, PORT_DOOR)


def check_side_scuttle(record: AssignedRecord, scuttle: SideScuttle) -> None:
    title, clause, found = "sill above the summer line", "46 CFR 45.139(a)", record.freeboards
    least = record.step("least sill height", "max(0.025 * 12 * B, 20)", clause, found.breadth, unit="in").value
    record.measure(title, ">", least, _line_above(record, title, scuttle.below_deck, found.Fs, clause), "in", clause)
    portable = scuttle.portable_deadlight and not scuttle.deadlight
    if portable and (scuttle.below_deck or 0) > 0:
        record.problem("portable_deadlight", "is for a door on deck, but `below_deck` is below it; correct one of them")
    record.check(scuttle, PORTABLE if portable else DEADLIGHT)


def check_discharge(record: AssignedRecord, pipe: Discharge) -> None:
    provided = (pipe.valves or "").replace("_", " ").replace("non return", "non-return")
    if pipe.leads_from == "open_deck":
        _scupper(record, pipe, provided)
        return
    required, paragraph, met = _valves(pipe)
    clause = f"46 CFR 45.155({paragraph})"
    record.declare("valves", required, None if pipe.valves is None else met, clause, provided)
    if met:
        clause = "46 CFR 45.155(b)" if paragraph == "c" or pipe.valves == "closable_non_return" else clause
        record.check(pipe, Declaration("accessible", "valve and any control", "accessible; control indicates", clause))


def _valves(pipe: Discharge) -> tuple[str, str, bool]:
    """What is asked, the paragraph of 45.155 that asks it, and whether she has it."""
    closes = pipe.valves in ("local", "screw_down") or (pipe.valves == "non_return" and pipe.closes_locally)
    if closes and pipe.leads_from.endswith("machinery_space"):
        return "closable at the shell", "e", True
    if pipe.valves == "non_return" and pipe.closes_locally:
        return "non-return, closable in a watched space", "c", True
    if pipe.valves == "non_return" and pipe.visited and not pipe.leads_from.endswith("machinery_space"):
        return "one non-return, from a visited house", "d", True
    return "two non-return; or one, closable from above", "a", pipe.valves in ("closable_non_return", "two_non_return")


def _scupper(record: AssignedRecord, pipe: Discharge, provided: str) -> None:
    if pipe.valves in NON_RETURN:
        record.declare("valve", "non-return", True, SCUPPERS, provided)
        return
    if pipe.extra_heavy:
        record.check(pipe, EXTRA_HEAVY)
        return
    title, found, height = "outlet above the summer line", record.freeboards, None
    least = record.step("least outlet height", "max(0.05 * 12 * B, 24)", SCUPPERS, found.breadth, unit="in").value
    if pipe.outlet is not None:
        zo, source = record.input("zo", inches(pipe.outlet * 1000), "outlet"), "zo - (12 * Dline - Fs)"
        height = record.step(title, source, SCUPPERS, zo, found.Dline, found.Fs, unit="in").value
        if meets(height, "<", least) and pipe.valves is None:
            record.default("valves", "none")
    record.measure(title, "≥", least, height, "in", SCUPPERS, "to need neither a valve nor extra heavy pipe")


def _line_above(
    record: AssignedRecord, title: str, below_deck: float | None, freeboard: Symbol, clause: str
) -> float | None:
    if below_deck is None:
        return None
    found, because = record.freeboards, "at the lowest point of a line through it, parallel to the deck"
    symbols = found.lowest_deck, record.input("eo", inches(below_deck), "below_deck"), found.Dline
    source = "Dlow - eo - (12 * Dline - F)"
    return record.step(title, source, clause, *symbols, F=freeboard, unit="in", because=because).value
