"""Types A, B and C (1.1.3.10 to 1.1.3.12)."""

from collections.abc import Iterator

from generator.rounding import DUST_PLACES, plain
from generator.rules.ccs_inland.entry import Opening, ShipType
from generator.rules.ccs_inland.ship import Ship
from generator.rules.shared.credits import Credit, Precondition, contrary, declared
from generator.rules.shared.facts.decks import any_house
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait
from generator.sheet import Sheet

SMALL_OPENING_M2 = 1.5


def declaration(ship: Ship, key: str) -> Finding:
    conditions = ship.entry.conditions
    value = getattr(conditions.declarations, key) if conditions else None
    return declared(value, f"load_line.conditions.declarations.{key}")


def has_no_open_deck_hold(ship: Ship) -> bool:
    """Her openings are listed, and neither they nor anything else speaks of an exposed cargo hatch."""
    entry = ship.entry
    if entry.openings is None or entry.kind in ("well_deck", "self_unloading_sand", "hopper_barge"):
        return False
    hatches = any(opening.kind == "exposed_cargo_hatch" for opening in entry.openings)
    return not hatches and not any(trunk.continuous_hatchway for trunk in ship.vessel.trunks)


def _cargo_hatches(ship: Ship) -> list[tuple[int, Opening]]:
    return [(index, each) for index, each in enumerate(ship.entry.openings or ()) if each.kind.endswith("cargo_hatch")]


def _liquid_cargo(ship: Ship) -> Iterator[Finding]:
    # A working ship's type goes by her structure and openings alone (4.3.2.1).
    if not ship.working:
        yield from ship.facts.has(Trait.LIQUID_CARGO, "load_line.carries")


def _open_holds(ship: Ship) -> Iterator[Finding]:
    return contrary(ship.facts.lacks(Trait.OPEN_HOLD, "load_line.conditions.declarations.covers_weathertight"))


def _tight_cargo_deck(ship: Ship) -> Iterator[Finding]:
    yield declaration(ship, "cargo_deck_watertight")
    for index, hatch in _cargo_hatches(ship):
        if round(hatch.length * hatch.breadth, DUST_PLACES) > SMALL_OPENING_M2:
            says = f"a cargo hatch of {plain(hatch.length)} m by {plain(hatch.breadth)} m"
            yield Finding(False, says, f"load_line.openings[{index}]")
    for index, trunk in enumerate(ship.vessel.trunks):
        if trunk.continuous_hatchway:
            yield Finding(False, "a continuous hatchway", f"trunks[{index}].continuous_hatchway")
    if (covers := declaration(ship, "covers_weathertight")).met is False:
        yield covers
    yield from _open_holds(ship)


def _covered_holds(ship: Ship) -> Iterator[Finding]:
    yield declaration(ship, "covers_weathertight")
    yield from _open_holds(ship)
    if has_no_open_deck_hold(ship):
        yield Finding(True, "no exposed cargo hatch", "load_line.openings")
    if ship.entry.type == "A" and (tanks := declaration(ship, "cargo_deck_watertight")).met:
        yield tanks


def _other_hatchways(ship: Ship) -> Iterator[Finding]:
    yield declaration(ship, "openings_protected")


def _other_openings(ship: Ship) -> Iterator[Finding]:
    yield from _other_hatchways(ship)
    conditions = ship.entry.conditions
    for index, ventilator in enumerate((conditions and conditions.ventilators) or ()):
        on_deck = ventilator.on_freeboard_deck or any_house(ship.vessel).met is False
        if on_deck and ventilator.closing_appliance is False:
            field = f"load_line.conditions.ventilators[{index}].closing_appliance"
            yield Finding(False, "a ventilator with no closure", field)


_COVERS = "weathertight covers on other openings in the exposed deck"
TYPES: dict[ShipType, Credit[Ship]] = {
    "A": Credit(
        "Type A",
        (
            Precondition("CCS 1.1.3.10", "carries liquid in bulk", _liquid_cargo),
            Precondition(
                "CCS 1.1.3.10(1)", "a watertight cargo deck, with only small openings to the tanks", _tight_cargo_deck
            ),
            Precondition(
                "CCS 1.1.3.10(2)",
                "loaded cargo spaces of low permeability",
                lambda ship: [declaration(ship, "low_permeability")],
            ),
            Precondition("CCS 1.1.3.10(3)", _COVERS, _other_openings),
        ),
        "She is tried as type B, with no credit for a gangway.",
    ),
    "B": Credit(
        "Type B",
        (
            Precondition("CCS 1.1.3.11", "weathertight covers on exposed cargo hatches", _covered_holds),
            Precondition("CCS 1.1.3.11", _COVERS, _other_openings),
        ),
        "She is tried as type C.",
    ),
    "C": Credit(
        "Type C",
        (Precondition("CCS 1.1.3.12", "weathertight covers on hatchways other than for cargo", _other_hatchways),),
        "She is of no type that these rules give a freeboard to. The figures shown are those of type C.",
    ),
}


def earned_types(sheet: Sheet, ship: Ship) -> Ship:
    """The ship with the type that she earns: A gives way to B, and B to C. Each type's checks are written once."""
    main, more = ship.entry.type, ship.entry.additional_lines
    other = more.type if more else None
    granted: dict[ShipType | None, ShipType | None] = {None: None}

    def grant(claimed: ShipType | None, of: str = "") -> ShipType | None:
        if claimed is not None and claimed not in granted:
            earned = ship.evidence.earns(sheet, TYPES[claimed], ship, of)
            granted[claimed] = claimed if earned or claimed == "C" else grant("B" if claimed == "A" else "C", of)
        return granted[claimed]

    if main == "A" and _cargo_hatches(ship):
        sheet.reading(
            f"The rule gives no size for a tank's small opening. It is taken as {SMALL_OPENING_M2} m² at most.",
            clause="CCS 1.1.3.10(1)",
        )
    main = grant(main)
    if more:
        more = more.model_copy(update={"type": grant(other, "Additional lines")})
    return ship.but(type=main, additional_lines=more, gangway=ship.entry.gangway if main == "A" else None)
