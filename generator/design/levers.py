"""The few inputs that a designer can change to gain draught, and the ship as she would be after each change."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, TypeVar

from pydantic import BaseModel

from generator.rounding import round_half_up
from generator.rules.shared.arrangement import name_of, ordinates
from generator.rules.shared.assignment import Calculation
from generator.rules.shared.registry import rule_set
from generator.units import draught_text
from generator.vessel.hull import MeasuredSheer, SheerHalf
from generator.vessel.load_line import LoadLine
from generator.vessel.model import MeasuredVessel
from generator.vessel.superstructure import Superstructure

M = TypeVar("M", bound=BaseModel)
Ship = tuple[MeasuredVessel, LoadLine]

# A trial figure, not a rule's: a superstructure that she does not have yet is tried at this height.
NEW_HEIGHT_M = 2.3
_MOST_HEIGHT_MM = 3000


@dataclass(frozen=True)
class Lever:
    """Amounts are millimetres added to the input."""

    title: str
    # A change reads "<subject> 5 mm <more or less>".
    subject: str
    more: str
    less: str
    now_mm: float
    step_mm: float
    # A threshold this close is a near miss. Nothing is sought for a part that she does not have.
    near_mm: float
    most_mm: float
    changed: Callable[[float], Ship]
    # For sheer, the end of the ship: `forward` or `aft`.
    sheer: str = ""

    def figures_mm(self, by_mm: float) -> tuple[float, ...]:
        """The input after a change. Sheer has three ordinates, from the perpendicular inwards."""
        if self.sheer:
            return ordinates(getattr(self.changed(by_mm)[0].sheer, self.sheer))
        return (self.now_mm + by_mm,)


def levers(vessel: MeasuredVessel, entry: LoadLine, calculation: Calculation) -> Iterator[Lever]:
    scale, ship, rules = _Scale(calculation), (vessel, entry), rule_set(entry.rules)
    depth, step = vessel.hull.depth * 1000, scale.short_step
    yield Lever("Depth", "a hull", "deeper", "shallower", depth, step, step, depth / 2, partial(_deeper, ship))
    if rules.credits_superstructures:
        for kind in ("forecastle", "poop"):
            yield from _superstructure_levers(ship, kind, scale)
        yield from _sheer_levers(ship, scale)
    for key, name in rules.own_levers.items():
        if part := getattr(entry, key):
            yield scale.length(name, part.length * 1000, partial(_own_part, ship, key, "length", 0.001))
            yield scale.height(name, part.height, partial(_own_part, ship, key, "height", 1))


@dataclass(frozen=True)
class _Scale:
    """Round steps in her own units, and bounds that suit her length."""

    calculation: Calculation

    @property
    def short_step(self) -> float:
        return 101.6 if self.calculation.imperial else 100

    @property
    def long_step(self) -> float:
        return 914.4 if self.calculation.imperial else 1000

    def length(self, name: str, now_mm: float, changed: Callable[[float], Ship]) -> Lever:
        title, ship = f"{name.capitalize()} length", self.calculation.length_m * 1000
        return Lever(title, _subject(name), "longer", "shorter", now_mm, self.long_step, ship / 100, ship / 2, changed)

    def height(self, name: str, now_mm: float, changed: Callable[[float], Ship]) -> Lever:
        title, step = name.capitalize() + ("" if name.startswith("sheer") else " height"), self.short_step
        return Lever(title, _subject(name), "higher", "lower", now_mm, step, step, _MOST_HEIGHT_MM, changed)

    def new(self, name: str, changed: Callable[[float], Ship]) -> Lever:
        ship, height = self.calculation.length_m * 1000, draught_text(NEW_HEIGHT_M * 1000, self.calculation.imperial)
        step = max(1, round_half_up(ship / 10 / self.long_step)) * self.long_step
        return Lever(f"New {name}, {height} high: length", "", "", "", 0, step, 0, ship / 2, changed)


def _subject(name: str) -> str:
    return name if name.startswith("sheer") else f"a {name}"


def _superstructure_levers(ship: Ship, kind: Literal["forecastle", "poop"], scale: _Scale) -> Iterator[Lever]:
    listed = ship[0].superstructures
    at_this_end = {kind, "full"} | ({"raised_quarterdeck"} if kind == "poop" else set())
    standing = {n: each for n, each in enumerate(listed) if each.kind in at_this_end}
    if not standing:
        yield scale.new(kind, partial(_with_new, ship, kind))
    for n, each in standing.items():
        if each.kind != "full":
            yield scale.length(name_of(each), (each.length or 0) * 1000, partial(_longer, ship, n))
        # A full superstructure stands at both ends, and is tried once.
        if each.kind != "full" or kind == "forecastle":
            yield scale.height(name_of(each), each.height * 1000, partial(_higher, ship, n))


def _sheer_levers(ship: Ship, scale: _Scale) -> Iterator[Lever]:
    for end in ("forward", "aft"):
        half: SheerHalf | None = getattr(ship[0].sheer, end)
        now = half.perpendicular if half else 0
        changed = partial(_more_sheer, ship, end, scale.calculation.length_m)
        yield replace(scale.height(f"sheer {end}", now, changed), sheer=end)


def _plus(model: M, amount: float, *keys: str, **changes: Any) -> M:
    """Adds to each of the keys that has a figure."""
    added = {key: value + amount for key in keys if (value := getattr(model, key)) is not None}
    return model.model_copy(update=added | changes)


def _deeper(ship: Ship, mm: float) -> Ship:
    vessel, entry = ship
    hull, metres, at_85 = vessel.hull, mm / 1000, vessel.hydrostatics.at_85_percent_depth
    # Typed figures at 85 % of the depth keep their block coefficient. A table is read again.
    growth = 1 + metres / (hull.least_depth or hull.depth)
    grown = {key: value * growth for key in ("displacement", "volume") if (value := getattr(at_85, key))}
    hydrostatics = vessel.hydrostatics.model_copy(update={"at_85_percent_depth": at_85.model_copy(update=grown)})
    # A limit that is given as a draught stays a draught.
    limits = tuple(
        _plus(each, mm, "freeboard") if each.moulded or each.extreme else each
        for each in getattr(entry, "draught_limit", ())
    )
    deck_line = entry.deck_line and _plus(entry.deck_line, metres, "depth")
    return (
        vessel.model_copy(update={"hull": _plus(hull, metres, "depth", "least_depth"), "hydrostatics": hydrostatics}),
        entry.model_copy(update={"deck_line": deck_line, "draught_limit": limits}),
    )


def _with(ship: Ship, index: int, superstructure: Superstructure) -> Ship:
    vessel, entry = ship
    listed = (*vessel.superstructures[:index], superstructure, *vessel.superstructures[index + 1 :])
    return vessel.model_copy(update={"superstructures": listed}), entry


def _with_new(ship: Ship, kind: Literal["forecastle", "poop"], mm: float) -> Ship:
    new = Superstructure.model_construct(kind=kind, enclosed=True, length=mm / 1000, height=NEW_HEIGHT_M)
    return _with(ship, len(ship[0].superstructures), new)


def _longer(ship: Ship, index: int, mm: float) -> Ship:
    each = ship[0].superstructures[index]
    # A forecastle grows aft, so its bulkhead moves.
    aft_end = None if each.kind == "forecastle" else each.aft_end
    return _with(ship, index, _plus(each, mm / 1000, "length", "other_side_length", aft_end=aft_end))


def _higher(ship: Ship, index: int, mm: float) -> Ship:
    keys = ("height", "height_at_perpendicular", "height_at_7_percent")
    return _with(ship, index, _plus(ship[0].superstructures[index], mm / 1000, *keys))


def _more_sheer(ship: Ship, end: str, length_m: float, mm: float) -> Ship:
    """Adds a parabola, which starts where her sheer does, or else amidships."""
    vessel, entry = ship
    half = getattr(vessel.sheer, end) or SheerHalf.model_construct(perpendicular=0, sixth=0, third=0)
    run = half.length or length_m / 2
    for sixths, key in enumerate(("perpendicular", "sixth", "third")):
        half = _plus(half, mm * max(0, 1 - sixths * length_m / 6 / run) ** 2, key)
    if isinstance(half, MeasuredSheer):
        bow = 0.15 * length_m
        half = _plus(half, mm * run / bow * (1 - max(0, 1 - bow / run) ** 3) / 3, "bow_mean")
    return vessel.model_copy(update={"sheer": vessel.sheer.model_copy(update={end: half})}), entry


def _own_part(ship: Ship, key: str, dimension: str, per_mm: float, mm: float) -> Ship:
    vessel, entry = ship
    return vessel, entry.model_copy(update={key: _plus(getattr(entry, key), mm * per_mm, dimension)})
