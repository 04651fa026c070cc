"""Type A (46 CFR 45.51 and 45.159)."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial

from generator.rounding import plain
from generator.rules.great_lakes.conditions.positions import decks_under
from generator.rules.great_lakes.credits.case import CONDITIONS, Case
from generator.rules.great_lakes.entry import CargoOpening
from generator.rules.great_lakes.fittings import Door, Hatchway, TypeA
from generator.rules.great_lakes.units import feet, square_feet
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition, contrary, declared
from generator.rules.shared.facts.decks import exposed_length, joined_by_trunks
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait
from generator.units import METRES_PER_FOOT

SPECIAL = f"{CONDITIONS}.type_a"
OPENINGS = "load_line.cargo_openings"


def type_of(case: Case) -> str:
    entry, sheet = case.entry, case.sheet
    if sheet.or_default(entry.type, "B", "load_line.type", "B") == "B":
        if entry.cargo_openings or case.conditions.type_a or (entry.side_ports, entry.watertight_covers) != (None,) * 2:
            sheet.reading("The particulars given for type A are not used, as she is of type B.", clause="46 CFR 45.51")
        return "B"
    if entry.cargo_openings:
        sheet.reading(
            "The 18 ft² is read as the total of the openings to one cargo space. Canada's rule allows that for each.",
            clause="46 CFR 45.51(a)",
        )
    return "A" if case.earns(TYPE_A, case) else "B"


def _special(case: Case) -> TypeA:
    return case.conditions.type_a or TypeA()


def _no_ports(case: Case) -> Iterator[Finding]:
    ports, listed = case.entry.side_ports, case.conditions.cargo_ports
    for fitted, field in ((ports, "load_line.side_ports"), (listed, f"{CONDITIONS}.cargo_ports")):
        yield Finding(None, "", field) if fitted is None else Finding(not fitted, "fitted" if fitted else "none", field)


def _on_freeboard_deck(case: Case, hatchway: Hatchway) -> bool:
    """A hatchway on a deck that she lacks is on the freeboard deck."""
    if hatchway.deck == "freeboard" or (hatchway.deck is None and hatchway.position != "2"):
        return True
    if hatchway.deck == "deckhouse":
        return case.vessel.deckhouses is False
    return not decks_under(case.vessel, case.L, hatchway.deck, hatchway.from_forward_perpendicular)


def _on_forecastle(case: Case, hatchway: Hatchway) -> bool:
    lengths = [
        superstructure.length or 0
        for superstructure in case.vessel.superstructures
        if superstructure.kind == "forecastle"
    ]
    if hatchway.deck != "superstructure" or not lengths:
        return False
    distance = hatchway.from_forward_perpendicular
    return hatchway.position != "2" if distance is None else distance < max(lengths)


def _leaking(case: Case, where: Callable[[Hatchway], bool]) -> Iterator[Finding]:
    for field, hatchway in case.listed("hatchways"):
        if where(hatchway) and hatchway.covers != "watertight":
            yield Finding(False, f"{hatchway.name}: {hatchway.covers.replace('_', ' ')} covers", f"{field}.covers")
        if where(hatchway) and hatchway.gasketed is False:
            yield Finding(False, f"{hatchway.name}: no gaskets", f"{field}.gasketed")


def _small_openings(case: Case) -> Iterator[Finding]:
    yield declared(case.entry.watertight_covers, "load_line.watertight_covers")
    yield from _leaking(case, partial(_on_freeboard_deck, case))
    for index, trunk in enumerate(case.vessel.trunks):
        if trunk.continuous_hatchway:
            yield Finding(False, "a continuous hatchway", f"trunks[{index}].continuous_hatchway")
    yield from contrary(case.facts.lacks(Trait.LARGE_HATCHES, "load_line.watertight_covers"))


def _each_space(measure: Callable[[list[CargoOpening]], float], most: int, unit: str, case: Case) -> Iterator[Finding]:
    spaces: defaultdict[str, list[CargoOpening]] = defaultdict(list)
    for opening in case.entry.cargo_openings:
        spaces[opening.space].append(opening)
    if spaces:
        figure, space = max((measure(openings), space) for space, openings in spaces.items())
        yield Finding(meets(figure, "≤", most), f"{space}: {plain(figure, 6)} {unit}".strip(), OPENINGS)
    elif "cargo_openings" in case.entry.model_fields_set:
        yield Finding(True, "none", OPENINGS)
    else:
        yield Finding(None, "", OPENINGS)


def _dimensions(case: Case) -> Iterator[Finding]:
    yield from _each_space(lambda each: feet(max(max(one.length, one.breadth) for one in each)), 6, "ft", case)
    for field, hatchway in case.listed("hatchways"):
        span = feet(hatchway.panel.span or 0) if hatchway.panel else 0
        if _on_freeboard_deck(case, hatchway) and meets(span, ">", 6):
            yield Finding(False, f"{hatchway.name}: covers that span {plain(span)} ft", f"{field}.panel.span")


def _in_the_open(door: Door, casing: str | None) -> bool:
    """A casing with a door in it is not intact, so the door is exposed unless it is said to be sheltered."""
    if casing in ("no_direct_access", "none"):
        return not door.casing_protected and door.deck in (None, "freeboard")
    return casing == "exposed" or door.casing_protected is False


def _casing(case: Case) -> Iterator[Finding]:
    casing = _special(case).casing
    doors = [(field, door) for field, door in case.listed("doors") if door.kind == "machinery_casing"]
    exposed = [(field, door) for field, door in doors if _in_the_open(door, casing)]
    for field, door in exposed:
        if False in (door.inner_door, door.weathertight):
            yield Finding(False, f"{door.name}: not two weathertight doors", field)
    if silent := [field for field, door in exposed if door.inner_door is None]:
        yield Finding(None, "", f"{silent[0]}.inner_door")
    elif casing == "exposed":
        yield (
            Finding(True, "exposed, with double doors", SPECIAL)
            if exposed
            else Finding(None, "", f"{CONDITIONS}.doors")
        )
    else:
        yield Finding(True if casing else None, (casing or "").replace("_", " "), f"{SPECIAL}.casing")


def _hatches(case: Case) -> Iterator[Finding]:
    yield declared(_special(case).watertight_hatches, f"{SPECIAL}.watertight_hatches")
    yield from _leaking(case, partial(_on_forecastle, case))
    if case.entry.watertight_covers and all(
        superstructure.kind != "forecastle" for superstructure in case.vessel.superstructures
    ):
        yield declared(True, "load_line.watertight_covers")


def _gangway(case: Case) -> Iterator[Finding]:
    if case.vessel.manned is not False or _special(case).gangway is not None:
        yield declared(_special(case).gangway, f"{SPECIAL}.gangway")


def _open_rails(case: Case) -> Iterator[Finding]:
    special, rails, field = _special(case), case.conditions.guard_rails, f"{SPECIAL}.open_rails_length"
    if rails is not None and all(rail.bulwark for rail in rails):
        yield Finding(False, "no open rails are listed", f"{CONDITIONS}.guard_rails")
    if special.weather_deck_length is None:
        yield Finding(None, "", f"{SPECIAL}.weather_deck_length")
    elif special.open_rails_length is None:
        yield Finding(None, "", field)
    else:
        length_m, railed = case.L.value * METRES_PER_FOOT, feet(special.open_rails_length)
        exposed = feet(exposed_length(case.vessel, length_m, special.weather_deck_length))
        joined = special.joined_by_trunks or joined_by_trunks(case.vessel, length_m)
        says = f"{plain(railed, 6)} ft of {plain(exposed, 6)} ft{', with trunks between' if joined else ''}"
        if exposed > feet(special.weather_deck_length):
            says, field = f"{says}, which her superstructures leave exposed", f"{SPECIAL}.weather_deck_length"
        yield Finding(meets(railed, "≥", exposed if joined else exposed / 2), says, field)


def _area(openings: list[CargoOpening]) -> float:
    return square_feet(sum(opening.length * opening.breadth for opening in openings))


TYPE_A = Credit[Case](
    "Type A",
    (
        Precondition("46 CFR 45.51(a)(1)", "no cargo ports below the freeboard deck", _no_ports),
        Precondition("46 CFR 45.51(a)(2)", "small deck openings, with watertight steel covers", _small_openings),
        Precondition("46 CFR 45.51(a)(3)", "no cargo opening over 6 ft", _dimensions),
        Precondition("46 CFR 45.51(a)(3)", "at most 18 ft² open to a space", partial(_each_space, _area, 18, "ft²")),
        Precondition("46 CFR 45.51(a)(4)", "at most two openings to a space", partial(_each_space, len, 2, "")),
        Precondition("46 CFR 45.159(a)", "casings protected, intact or with double doors", _casing),
        Precondition("46 CFR 45.159(c)", "watertight steel covers on the forecastle deck too", _hatches),
        Precondition("46 CFR 45.159(d)", "a gangway, or a passage under the deck", _gangway),
        Precondition("46 CFR 45.159(e)", "open rails on half the deck; on all, between trunked houses", _open_rails),
    ),
    "She has the freeboards of type B.",
)
