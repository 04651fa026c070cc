"""Where superstructures and trunks stand on the deck. Metres, from the after perpendicular."""

from collections.abc import Iterable

from generator.rules.shared.assignment import Block, Profile
from generator.vessel.hull import Hull, Sheer, SheerHalf
from generator.vessel.model import MeasuredVessel, Vessel
from generator.vessel.superstructure import Superstructure

Extent = tuple[float, float]

# Lengths are given to the millimetre, so ends this close together meet.
TOUCHING_M = 0.002


def name_of(superstructure: Superstructure) -> str:
    name = "full superstructure" if superstructure.kind == "full" else superstructure.kind.replace("_", " ")
    return f"superimposed {name}" if superstructure.superimposed else name


def length_of(superstructure: Superstructure, ship_length: float) -> float:
    """Its length at the sides. Where they differ, the shorter side stands for both."""
    if superstructure.kind == "full":
        return ship_length
    return min(length for length in (superstructure.length, superstructure.other_side_length) if length is not None)


def extent_of(superstructure: Superstructure, ship_length: float, beyond: float = 0.0) -> Extent:
    length = length_of(superstructure, ship_length) + beyond
    if superstructure.kind == "forecastle":
        return ship_length - length, ship_length
    start = superstructure.aft_end or 0.0
    return start, start + length


def overlap(first: Extent, second: Extent) -> float:
    return max(0.0, min(first[1], second[1]) - max(first[0], second[0]))


def covers(extents: Iterable[Extent], span: Extent) -> bool:
    """Whether extents that do not overlap each other leave no gap in the span."""
    reached = span[0]
    for start, end in sorted(extents):
        if start <= reached + TOUCHING_M:
            reached = max(reached, end)
    return reached >= span[1] - TOUCHING_M


def lower_tier(vessel: Vessel, upper: Superstructure) -> Superstructure | None:
    """What a superimposed superstructure stands on."""
    kinds = ("full", upper.kind) if upper.kind != "bridge" else ("full",)
    return next(
        (
            superstructure
            for superstructure in vessel.superstructures
            if superstructure.kind in kinds and not superstructure.superimposed
        ),
        None,
    )


def ordinates(half: SheerHalf | None) -> tuple[float, float, float]:
    """Millimetres at the perpendicular, and at L/6 and L/3 from it."""
    return (half.perpendicular, half.sixth, half.third) if half else (0.0, 0.0, 0.0)


def deck_sheer(vessel: Vessel) -> tuple[float, ...]:
    """The seven ordinates, from aft."""
    return (*ordinates(vessel.sheer.aft), 0.0, *reversed(ordinates(vessel.sheer.forward)))


def deck_drop_mm(vessel: MeasuredVessel) -> float:
    """How far the lowest point of the deck at side lies below its height amidships."""
    hull = vessel.hull
    # With a rake of keel the least depth is not measured from a level line.
    least = hull.depth if hull.rake_of_keel or hull.least_depth is None else hull.least_depth
    return max(0.0, -min(deck_sheer(vessel)), round(1000 * (hull.depth - least), 6))


def lowest_deck_mm(vessel: MeasuredVessel) -> float:
    """Top of keel amidships to the lowest point of the top of the freeboard deck at side."""
    return vessel.hull.depth * 1000 - deck_drop_mm(vessel) + vessel.hull.stringer_plate


def depths_at_stations(hull: Hull, sheer: Sheer) -> list[float]:
    """The moulded depth at the seven stations, from aft."""
    rises, rake = (*ordinates(sheer.aft), 0.0, *reversed(ordinates(sheer.forward))), hull.rake_of_keel or 0
    return [(hull.depth or 0) + (y + rake * (3 - station) / 6) / 1000 for station, y in enumerate(rises)]


def profile(vessel: MeasuredVessel, ship_length: float, standard_sheer: Iterable[float]) -> Profile:
    """Her profile sketch. `standard_sheer` is the seven standard ordinates in millimetres, from aft; or empty."""
    blocks = []
    for superstructure in vessel.superstructures:
        below = lower_tier(vessel, superstructure) if superstructure.superimposed else None
        label, base = name_of(superstructure).removeprefix("superimposed ").capitalize(), below.height if below else 0.0
        blocks.append(
            Block(
                label,
                *extent_of(superstructure, ship_length),
                superstructure.height,
                base,
                bool(superstructure.enclosed),
            )
        )
    for trunk in vessel.trunks:
        end = trunk.aft_end + trunk.length
        blocks.append(Block("Trunk", trunk.aft_end, end, trunk.height, counts=bool(trunk.efficient)))
    stations = [ship_length * index / 6 for index in range(7)]
    actual = tuple(zip(stations, deck_sheer(vessel), strict=True))
    return Profile(actual, tuple(zip(stations, standard_sheer, strict=False)), tuple(blocks))
