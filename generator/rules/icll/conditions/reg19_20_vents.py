"""Ventilators and air pipes: Regs. 19 and 20, and LL58."""

from dataclasses import replace

from generator.rules.icll.conditions.reg13_positions import earned_place, position_of
from generator.rules.icll.credits.fittings import LOWER_AIR_PIPE, LOWER_VENTILATOR, as_approved
from generator.rules.icll.fittings.clauses import Clause, cite, cite_alike
from generator.rules.icll.fittings.openings import AirPipe, Ventilator
from generator.rules.icll.fittings.place import Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit, Position, meets

VENTILATORS = cite("Reg. 19")
COAMING = Limit("coaming", "coaming", "≥", (900, 760), "mm", cite("Reg. 19(1)", "Reg. 19(4)", "Reg. 19(4)"))
SUPPORTED_ABOVE_MM = 900
SUPPORT = Declaration("supported", "support", "specially supported", cite("Reg. 19(1)"))
OPEN_ABOVE_MM = (4500, 2300)
LEFT_OPEN = Limit("coaming", "coaming, to need no closure", ">", OPEN_ABOVE_MM, "mm", cite_alike("Reg. 19(3)"))
CLOSING = cite_alike("Reg. 19(4)")
ATTACHED_UP_TO_M = 100
MACHINERY = Limit(
    "coaming", "coaming, for an unbroken air supply", ">", OPEN_ABOVE_MM, "mm",
    cite("Reg. 17(3); Reg. 17(4); LL58", "Reg. 17(2); LL58", "Reg. 17(2); LL58"), relaxable=True,
)  # fmt: skip

AIR_PIPES = cite("Reg. 20")
_ON_FREEBOARD_DECK = Limit("height", "height", "≥", 760, "mm", cite("Reg. 20(1)", "Reg. 20"), relaxable=True)
AIR_PIPE_HEIGHTS = {
    "freeboard": _ON_FREEBOARD_DECK,
    "raised_quarterdeck": replace(
        _ON_FREEBOARD_DECK, reading="An air pipe on a raised quarterdeck has the height asked on the freeboard deck."
    ),
    "superstructure": replace(_ON_FREEBOARD_DECK, value=450),
}
AIR_PIPE_CLOSING = cite("Reg. 20(3)", "Reg. 20")
TANKER_VALVES = Clause("Reg. 20(4)")


def check_ventilator(record: ConventionRecord, ventilator: Ventilator) -> None:
    position = position_of(record, ventilator)
    record.check(ventilator, COAMING, position=position)
    if ventilator.coaming is not None and meets(ventilator.coaming, ">", record.millimetres(SUPPORTED_ABOVE_MM)):
        record.check(ventilator, SUPPORT)
    _closing(record, ventilator, position)
    if ventilator.serves is None:
        record.declare("space served", "stated", None, MACHINERY.clause)
    elif ventilator.serves != "other":
        record.check(
            ventilator, as_approved(record, ventilator, MACHINERY, LOWER_VENTILATOR, position), position=position
        )


def _closing(record: ConventionRecord, ventilator: Ventilator, position: Position) -> None:
    high = meets(ventilator.coaming or 0, ">", record.millimetres(OPEN_ABOVE_MM[position - 1]))
    if high or ventilator.closing == "none":
        record.check(ventilator, LEFT_OPEN, position=position)
        return
    short = record.sheet.holds(f"Lm <= {record.in_formula(ATTACHED_UP_TO_M, 'm')}", record.dimensions.length)
    met = None if ventilator.closing is None else ventilator.closing == "attached" or not short
    required = "permanently attached" if short else "attached, or stowed nearby"
    record.declare("closing appliance", required, met, CLOSING, ventilator.closing or "", short)


def check_air_pipe(record: ConventionRecord, pipe: AirPipe) -> None:
    if pipe.deck is None:
        record.default("deck", "the freeboard deck")
    deck = earned_place(record, Place(pipe.deck)).raised(record.raised).deck or "freeboard"
    record.check(pipe, as_approved(record, pipe, AIR_PIPE_HEIGHTS[deck], LOWER_AIR_PIPE))
    provided = (pipe.closing or "").replace("_", " ")
    if record.revised and pipe.closing == "pressure_vacuum_valve":
        record.declare("closing", "automatic; such a valve on a tanker only", record.tanker, TANKER_VALVES, provided)
        return
    required = "automatic" if record.revised else "permanently attached"
    met = pipe.closing == "automatic" if record.revised else pipe.closing != "none"
    record.declare("closing", required, None if pipe.closing is None else met, AIR_PIPE_CLOSING, provided)
