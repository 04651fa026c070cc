"""The scope of Part Four, and the kinds of ship that it treats apart (1.1.1, 1.1.2, 4.3 and 4.4)."""

from collections.abc import Iterator

from generator.rules.ccs_inland.ship import OTHER_WORKING, Ship
from generator.rules.shared.credits import Credit, Finding, Precondition
from generator.rules.shared.trade import by_name, called, trade_of
from generator.sheet import Sheet

_UNPOWERED = "non (self )?propelled|unpowered|dumb"


def by_load(ship: Ship, *accepted: str) -> Finding:
    carries = ship.entry.carries
    return Finding(carries and carries in accepted, (carries or "").replace("_", " "), "load_line.carries")


def _no_dock(ship: Ship) -> Iterator[Finding]:
    if called(ship.vessel, "floating (dry ?)?dock"):
        yield by_name(ship.vessel, False)


def _no_conveyor(ship: Ship) -> Iterator[Finding]:
    if called(ship.vessel, "self (unloading|discharging) sand"):
        yield by_name(ship.vessel, False)


def _no_engine(ship: Ship) -> Iterator[Finding]:
    vessel = ship.vessel
    if (called(vessel, "self propelled|motor") or trade_of(vessel) == "tug") and not called(vessel, _UNPOWERED):
        yield by_name(vessel, False)
    if vessel.self_propelled:
        yield Finding(False, "self-propelled", "self_propelled")


def _works(ship: Ship) -> Iterator[Finding]:
    if trade_of(ship.vessel) in ("liquid", "dry", "cargo", "passenger"):
        yield by_name(ship.vessel, False)
    if ship.entry.carries:
        # A hopper's spoil may be written as dry cargo.
        yield by_load(ship, "nothing", *(() if ship.entry.kind in OTHER_WORKING else ("dry_cargo",)))


def _no_dredger(ship: Ship) -> Iterator[Finding]:
    if called(ship.vessel, "dredger?|hopper") and not called(ship.vessel, "crane|pile driver"):
        yield by_name(ship.vessel, False)


def _no_unpowered_crane(ship: Ship) -> Iterator[Finding]:
    vessel, propelled = ship.vessel, ship.entry.self_propelled
    if trade_of(vessel) == "working" and called(vessel, "floating crane|crane (barge|pontoon)|pile driver"):
        if called(vessel, _UNPOWERED):
            yield by_name(vessel, False)
        yield Finding(propelled, vessel.ship_type or "", "load_line.self_propelled")
        yield Finding(vessel.self_propelled, vessel.ship_type or "", "self_propelled")


def _takes_containers(ship: Ship) -> Iterator[Finding]:
    if trade_of(ship.vessel) in ("liquid", "passenger", "tug"):
        yield by_name(ship.vessel, False)
    if ship.entry.carries:
        yield by_load(ship, "dry_cargo")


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
BY_SIZE = Credit(
    "Freeboard by size alone",
    (Precondition("CCS 4.3.2.2", "not a dredger or hopper barge", _no_dredger),),
    "She goes by the general formula.",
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
    if ship.entry.self_propelled is False and not UNPOWERED.earned(sheet, ship):
        ship = ship.but(self_propelled=True)
    if not ship.working:
        if not GENERAL.earned(sheet, ship):
            ship = ship.but(kind="other_working_ship", self_propelled=False)
        elif ship.entry.additional_lines and not CONTAINER_LINES.earned(sheet, ship):
            ship = ship.but(additional_lines=None)
    elif not WORKING.earned(sheet, ship):
        ship = ship.but(kind="general", additional_lines=None)
    elif ship.by_size_alone and not BY_SIZE.earned(sheet, ship):
        ship = ship.but(kind="dredger" if called(ship.vessel, "dredger?") else "hopper_barge")
    if ship.entry.type is None and not ship.by_size_alone:
        sheet.default("load_line.type", "C, which has the greatest freeboard")
        return ship.but(type="C")
    return ship
