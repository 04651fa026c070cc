"""Lengths, superstructures, trunks and sheer that no ship could be built to."""

from collections.abc import Iterator
from itertools import combinations

from generator.faults import Problem
from generator.rounding import plain
from generator.rules.shared.arrangement import TOUCHING_M, Extent, extent_of, length_of, lower_tier, name_of, overlap
from generator.vessel.model import MeasuredVessel
from generator.vessel.superstructure import Superstructure


def contradictions(vessel: MeasuredVessel, ship_length: float) -> list[Problem]:
    problems: list[Problem] = []
    if (vessel.hull.length_overall or ship_length) < ship_length - TOUCHING_M:
        problems.append(Problem("hull.length_overall", f"is less than L, {plain(ship_length)} m; correct one of them"))
    placed: list[tuple[str, str, bool, Extent]] = []
    for index, each in enumerate(vessel.superstructures):
        field = f"superstructures[{index}]"
        found = [Problem(f"{field}.{key}", text) for key, text in _faults_of(each, vessel, ship_length)]
        problems += found
        if not found:
            placed.append((field, name_of(each), each.superimposed, extent_of(each, ship_length, _reach(each))))
    for index, trunk in enumerate(vessel.trunks):
        placed.append((f"trunks[{index}]", "trunk", False, (trunk.aft_end, trunk.aft_end + trunk.length)))
        if trunk.breadth > min(trunk.ship_breadth or vessel.hull.breadth, vessel.hull.breadth):
            problems.append(Problem(f"trunks[{index}].breadth", "is more than the ship's breadth; correct it"))
    for field, name, _, (start, end) in placed:
        if start < -TOUCHING_M or end > ship_length + TOUCHING_M:
            message = f"the {name} would run {_from_to((start, end))}, beyond the ship's length of "
            problems.append(
                Problem(f"{field}.length", f"{message}{plain(ship_length)} m; write only the part within L")
            )
    for (_, first, tier, here), (field, second, other_tier, there) in combinations(placed, 2):
        if tier == other_tier and overlap(here, there) > TOUCHING_M:
            message = f"the {second} ({_from_to(there)}) overlaps the {first} ({_from_to(here)})"
            problems.append(Problem(field, f"{message}; correct a length, or mark an upper tier `superimposed: true`"))
    return problems or [*_crowded_bridges(vessel, ship_length, placed), *_sheer_faults(vessel, ship_length)]


def _crowded_bridges(
    vessel: MeasuredVessel, ship_length: float, placed: list[tuple[str, str, bool, Extent]]
) -> Iterator[Problem]:
    """The file does not say which end of a bridge is shaped, so each shape need only fit at one of them."""
    for index, each in enumerate(vessel.superstructures):
        if each.kind != "bridge":
            continue
        start, end = extent_of(each, ship_length)
        others = [extent for _, _, tier, extent in placed if tier == each.superimposed]
        aft = start - max((other[1] for other in others if other[1] <= start + TOUCHING_M), default=0)
        forward = min((other[0] for other in others if other[0] >= end - TOUCHING_M), default=ship_length) - end
        gaps = sorted((aft, forward), reverse=True)
        if any(reach > gap + TOUCHING_M for reach, gap in zip(_reaches(each), gaps, strict=False)):
            message = "has no room for its shaped ends, which stand out beyond `length`; correct their extent"
            yield Problem(f"superstructures[{index}]", message)


def _sheer_faults(vessel: MeasuredVessel, ship_length: float) -> Iterator[Problem]:
    for end, half in (("aft", vessel.sheer.aft), ("forward", vessel.sheer.forward)):
        if half is None or half.length is None:
            continue
        # What a parabola of that length would have at L/6. A few millimetres of it may have been rounded away.
        expected = half.perpendicular * max(0, 1 - ship_length / 6 / half.length) ** 2
        if (half.sixth <= 0 and expected > 5) or (half.sixth > 0 and half.length < ship_length / 6):
            message = f"disagrees with the ordinate at L/6, {plain(ship_length / 6)} m from the perpendicular"
            yield Problem(f"sheer.{end}.length", f"{message}; correct one of them")


def _from_to(extent: Extent) -> str:
    return f"from {plain(extent[0])} m to {plain(extent[1])} m forward of the after perpendicular"


def _reach(each: Superstructure) -> float:
    """How far its shaped end stands out from `length`. A bridge's may be at either end, so it is not placed."""
    return 0.0 if each.kind == "bridge" else max(_reaches(each), default=0.0)


def _reaches(each: Superstructure) -> list[float]:
    reaches = [end.extent for end in each.curved_ends + each.canted_ends] + [end.run for end in each.sloping_ends]
    return sorted([*reaches, *(extension.length for extension in each.extensions)], reverse=True)


def _faults_of(each: Superstructure, vessel: MeasuredVessel, ship_length: float) -> Iterator[tuple[str, str]]:
    name = name_of(each)
    if each.kind != "full" and each.length is None:
        yield "length", f"is missing; write the length of the {name} within L"
        return
    if each.kind == "full" and min(filter(None, (each.length, each.other_side_length, ship_length))) < (
        ship_length - TOUCHING_M
    ):
        yield "length", "a full superstructure runs the whole of L; leave `length` out, or choose another `kind`"
    if each.kind == "bridge" and not each.aft_end:
        yield "aft_end", "a bridge starts forward of the after perpendicular; write how far, or make it a `poop`"
    if each.kind in ("poop", "full") and each.aft_end:
        yield "aft_end", f"a {name} starts at the after perpendicular; leave `aft_end` out, or make it a `bridge`"
    start = extent_of(each, ship_length)[0]
    poops = [other.length or 0 for other in vessel.superstructures if other.kind == "poop" and not other.superimposed]
    if each.kind == "raised_quarterdeck" and start > max(poops, default=0) + TOUCHING_M:
        yield "aft_end", "a raised quarterdeck starts at the after perpendicular or a poop; make this a `bridge`"
    if each.kind == "forecastle" and each.aft_end is not None and abs(each.aft_end - start) > TOUCHING_M:
        yield "aft_end", "and `length` do not bring the forecastle to the forward perpendicular; leave `aft_end` out"
    for key in ("height_at_perpendicular", "height_at_7_percent"):
        if (getattr(each, key) or each.height) < each.height:
            yield key, "is less than `height`, which is the least height; correct one of them"
    ends = len(each.curved_ends + each.canted_ends) + len(each.sloping_ends) + len(each.extensions)
    if ends > (allowed := {"bridge": 2, "full": 0}.get(each.kind, 1)):
        yield "kind", f"a {name} has {allowed} end(s) within L, but {ends} are shaped; describe each end once"
    if each.as_raised_quarterdeck and each.kind != "full":
        yield "as_raised_quarterdeck", "is for a full superstructure; leave it out"
    if each.superimposed:
        below = lower_tier(vessel, each)
        if below is None or each.kind in ("full", "raised_quarterdeck"):
            yield "superimposed", f"the {name} has no full superstructure or lower tier to stand on; add it"
        elif below.kind != "full" and length_of(each, ship_length) > (below.length or ship_length):
            yield "length", "is more than the length of the tier beneath; correct it"
    yield from _breadth_faults(each, vessel.hull.breadth, length_of(each, ship_length))


def _breadth_faults(each: Superstructure, breadth: float, length: float) -> Iterator[tuple[str, str]]:
    breadths = {
        "set_in.breadth": [each.set_in.breadth] if each.set_in and each.set_in.ship_breadth else [],
        "curved_ends": [end.breadth for end in each.curved_ends],
        "canted_ends": [end.breadth for end in each.canted_ends],
        "extensions": [extension.superstructure_breadth for extension in each.extensions],
        "recesses": [recess.superstructure_breadth for recess in each.recesses],
        "moonpools": [pool.superstructure_breadth for pool in each.moonpools],
    }
    for key, figures in breadths.items():
        if max(figures, default=0) > breadth + TOUCHING_M:
            yield key, f"makes the superstructure broader than the ship; write {plain(breadth)} m at most"
    if each.set_in:
        ship = each.set_in.ship_breadth or breadth
        if each.set_in.breadth > ship:
            yield "set_in.breadth", "is more than the ship's breadth there; correct it, or leave `set_in` out"
        if (each.set_in.length or 0) > length:
            yield "set_in.length", "is more than the length of the superstructure; correct it"
    for index, extension in enumerate(each.extensions):
        if extension.breadth > extension.superstructure_breadth:
            yield f"extensions[{index}].breadth", "is more than the breadth of the superstructure; correct it"
    lost = sum(pool.area / pool.superstructure_breadth for pool in each.moonpools)
    for index, recess in enumerate(each.recesses):
        across = recess.breadth if recess.port is None or recess.starboard is None else recess.port + recess.starboard
        given = (recess.area, recess.length, recess.breadth, recess.port, recess.starboard)
        if tuple(figure is not None for figure in given) not in _RECESS_FORMS:
            yield f"recesses[{index}]", "write `area`; or `length` and `breadth`; or `length`, `port` and `starboard`"
        elif (recess.length or 0) >= length:
            yield f"recesses[{index}].length", "is not less than the length of the superstructure; correct it"
        elif (across or 0) >= recess.superstructure_breadth:
            yield f"recesses[{index}]", "reaches the sides, so it is no recess; shorten the superstructure instead"
        else:
            lost += (recess.area or (recess.length or 0) * (across or 0)) / recess.superstructure_breadth
    if lost >= length:
        yield "recesses", "take up the whole superstructure; check their areas and units"


_RECESS_FORMS = {
    (True, False, False, False, False),
    (False, True, True, False, False),
    (False, True, False, True, True),
}
