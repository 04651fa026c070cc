"""The scope of Part Four, and the kinds of ship that it treats apart (1.1.1, 1.1.2, 4.3 and 4.4)."""

from collections.abc import Iterator

from generator.rules.ccs_inland.ship import OTHER_WORKING, Ship
from generator.rules.shared.credits import Credit, Precondition, contrary
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import NONE, Trait
from generator.sheet import Sheet

_KIND = "load_line.kind"


def _no_dock(ship: Ship) -> Iterator[Finding]:
    return contrary(ship.facts.lacks(Trait.FLOATING_DOCK, _KIND))


def _no_conveyor(ship: Ship) -> Iterator[Finding]:
    return contrary(ship.facts.lacks(Trait.CONVEYOR, _KIND))


def _no_engine(ship: Ship) -> Iterator[Finding]:
    return contrary(ship.facts.lacks(Trait.SELF_PROPELLED, "load_line.self_propelled"))


def _works(ship: Ship) -> Iterator[Finding]:
    yield from contrary(ship.facts.has(Trait.WORKING, _KIND))
    if ship.by_size_alone:
        yield from contrary(ship.facts.lacks(Trait.DREDGER, _KIND))
    # A hopper's spoil may be written as dry cargo.
    spoil = NONE if ship.entry.kind in OTHER_WORKING else Trait.DRY_CARGO
    for load in (Trait.PASSENGERS | Trait.LIQUID_CARGO | Trait.DRY_CARGO) & ~spoil:
        yield from ship.facts.typed(load, wanted=False)


def _no_unpowered_crane(ship: Ship) -> Iterator[Finding]:
    if any(contrary(ship.facts.lacks(Trait.CRANE, _KIND))):
        yield from ship.facts.has(Trait.SELF_PROPELLED, "load_line.self_propelled")


def _takes_containers(ship: Ship) -> Iterator[Finding]:
    yield from ship.facts.typed(Trait.DRY_CARGO, wanted=True)
    yield from contrary(ship.facts.has(Trait.DRY_CARGO, "load_line.carries"))


# `kind` and `self_propelled` are themselves declarations, so these mostly look for what contradicts them.
SCOPE = Credit(
    "Freeboard under Part Four",
    (Precondition("CCS 1.1.1.1", "not a floating dock", _no_dock),),
    "These rules give a floating dock no freeboard, and the figures shown are not hers.",
)
NO_CONVEYOR = Credit(
    "No correction for a conveyor exit",
    (Precondition("CCS 4.4.1.1", "not a self-unloading sand ship", _no_conveyor),),
    "Her freeboard is not known until the file gives `kind: self_unloading_sand` and `conveyor_exit`.",
)
UNPOWERED = Credit(
    "Treatment as not self-propelled",
    (Precondition("CCS 3.3.2.1; CCS 4.3.2.1", "no propulsion of her own", _no_engine),),
    "She is taken as self-propelled.",
)
WORKING = Credit(
    "Treatment as a working ship",
    (Precondition("CCS 4.3.1.1", "not a cargo or passenger ship", _works),),
    "She is taken as a general ship, with no working lines.",
)
GENERAL = Credit(
    "Freeboard of a general ship",
    (Precondition("CCS 4.3.2.1", "self-propelled, if she is a crane or pile driver", _no_unpowered_crane),),
    "She goes by the formula for working ships.",
)
CONTAINER_LINES = Credit(
    "Additional lines",
    (Precondition("CCS 1.1.2.2", "carries containers and dry bulk cargo", _takes_containers),),
    "They are not assigned.",
)


def earned_kind(sheet: Sheet, ship: Ship) -> Ship:
    SCOPE.earned(sheet, ship)
    if ship.entry.conveyor_exit is None:
        NO_CONVEYOR.earned(sheet, ship)
    if ship.entry.self_propelled is False and not ship.evidence.earns(sheet, UNPOWERED, ship):
        ship = ship.but(self_propelled=True)
    if not ship.working:
        if not ship.evidence.earns(sheet, GENERAL, ship):
            ship = ship.but(kind="other_working_ship", self_propelled=False)
        elif ship.entry.additional_lines and not ship.evidence.earns(sheet, CONTAINER_LINES, ship):
            ship = ship.but(additional_lines=None)
    elif not ship.evidence.earns(sheet, WORKING, ship):
        ship = ship.but(kind="general", additional_lines=None)
    if ship.entry.type is None and not ship.by_size_alone:
        sheet.default("load_line.type", "C, which has the greatest freeboard")
        return ship.but(type="C")
    return ship
