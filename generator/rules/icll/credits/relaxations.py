"""Relaxations that turn on the ship: her freeboard and her trade."""

from collections.abc import Iterator

from generator.rounding import fixed
from generator.rules.icll.fittings.clauses import cite
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition, contrary
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait


def _increased(record: ConventionRecord) -> Iterator[Finding]:
    ship = record.ship
    yield Finding(ship.increased, "greater" if ship.increased else "the minimum", "load_line.draught_limit")


def _assumed_draught(record: ConventionRecord) -> Iterator[Finding]:
    if deck := record.conditions.assumed_freeboard_deck:
        draught = record.ship.deepest_summer_draught
        says = f"{fixed(draught, 3)} m against {fixed(deck.draught, 3)} m ({deck.reference})"
        yield Finding(meets(draught, "≤", deck.draught), says, f"{record.path}.assumed_freeboard_deck.draught")


def _trade(record: ConventionRecord) -> Iterator[Finding]:
    key = f"{record.path}.ship_kind"
    yield from contrary(record.facts.lacks(Trait.BULK_CARRIER, key))
    if record.kind == "container_ship":
        yield from contrary(record.facts.has(Trait.DRY_CARGO, key))
        if record.ship.type == "A":
            yield Finding(False, "type A, for liquids alone", "load_line.type")


SUPERSTRUCTURE_DECK: Credit[ConventionRecord] = Credit(
    "Freeboard deck taken as a superstructure deck",
    (
        Precondition("Reg. 2(6)", "a summer freeboard greater than the minimum", _increased),
        Precondition("Reg. 2(6)", "a summer draught no deeper than the assumed deck gives", _assumed_draught),
    ),
    "Her fittings are held to the freeboard deck's limits.",
)
RELAXED_CONDITIONS: Credit[ConventionRecord] = Credit(
    "Relaxed conditions",
    (Precondition("Reg. 2(5)", "a summer freeboard greater than the minimum", _increased),),
    "No condition is relaxed.",
)
TRADE: Credit[ConventionRecord] = Credit(
    "Hatch covers for her trade",
    (Precondition(lambda record: record.cites(cite("LL64; LL70", "LL64")), "the `ship_kind` given", _trade),),
    "Her covers are judged as if it were not given.",
)
