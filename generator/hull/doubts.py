"""Holds a hull file against the sizes that are typed, and against the way that a ship lies."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from generator.hull.arrays import Y, Z, area_vectors
from generator.hull.fault import HullFault
from generator.hull.settings import Settings
from generator.hull.shape import Shape
from generator.rounding import fixed, plain
from generator.units import METRES_PER_FOOT

# Figures that differ by this factor are not of one ship: a unit or a scale is wrong, or half of her is missing.
_ANOTHER_SHIP = 1.5
_LONGEST_M = 460
_UNIT = "write `file_units: m` or `file_units: ft`"

# A setting's key, and a phrase to follow the file's name.
Remark = tuple[str, str]


class Sizes(NamedTuple):
    """Typed figures, in metres."""

    length: float | None = None
    breadth: float | None = None
    depth: float | None = None
    # Of her superstructures: the greatest height of one tier, and the length of the longest.
    tier_height: float = 0
    tier_length: float = 0
    edge_listed: bool = False


def checked_shape(read: Callable[[Settings], Shape], settings: Settings, sizes: Sizes) -> tuple[Shape, list[Remark]]:
    """The shape that `read` gives, in the unit that fits, and what is doubted of it. Raises HullFault."""
    shape, doubts = read(settings), []
    if shape.in_feet_by_format and settings.units == "m":
        unit, doubt = _unit_of_ghs(shape, sizes)
        doubts += [("units", doubt)] if doubt else []
        if unit == "m":
            shape = read(replace(settings, file_units=unit))
    _hold_against(shape, sizes)
    if keel_up := _upside_down(shape):
        if shape.is_mesh and not (sizes.depth or sizes.edge_listed):
            raise HullFault(f"{keel_up}; if not, write `hull.depth`", key="up")
        doubts.append(("up", keel_up))
    return shape, [*doubts, *shape.findings.doubts]


def _hold_against(shape: Shape, sizes: Sizes) -> None:
    """Raises HullFault if the file is of another size than the ship."""
    for way, drawn, typed in (("long", shape.size[0], sizes.length), ("wide", shape.size[Y], sizes.breadth)):
        if typed and not 1 / _ANOTHER_SHIP < drawn / typed < _ANOTHER_SHIP:
            unit = "`file_units`" if shape.in_feet_by_format else "`units`"
            raise HullFault(
                f"is {plain(drawn, 4)} m {way}, and her file says {plain(typed)} m; "
                f"check that figure, and {unit}, `scale`, `half` and the axes",
                key="units",
            )


def _unit_of_ghs(in_feet: Shape, sizes: Sizes) -> tuple[str, str]:
    """For a GHS file that is given `units: m`: the unit of its contents, and any doubt, to follow its name.

    The format is in feet, but some programs write metres, and the file does not say so.
    """
    length, breadth, height = in_feet.size
    readings = f"is {plain(length, 4)} m long in feet, and {plain(length / METRES_PER_FOOT, 4)} m in metres"
    taken = f"{readings}. GHS files are in feet, but {{}}, so it was read in metres; {_UNIT}"
    for drawn, typed in ((length, sizes.length), (breadth, sizes.breadth), (height, sizes.depth)):
        if typed:
            fits_metres = 1 / _ANOTHER_SHIP < drawn / METRES_PER_FOOT / typed < 2 and drawn < typed / _ANOTHER_SHIP
            return ("m", taken.format(f"she is typed as {plain(typed)} m")) if fits_metres else ("ft", "")
    # A shallow barge may have a forecastle higher than her hull, but it is then a short one.
    if sizes.tier_length > (length / 3 if sizes.tier_height > height else length * _ANOTHER_SHIP):
        return "m", taken.format("her superstructure is too large for that hull")
    # A hull that was drawn in metres and written in feet has its sections at round metres.
    along = np.array(in_feet.drawn_sections)
    round_in = [np.mean(np.abs(each - each.round(1)) < 0.0006) for each in (along, along / METRES_PER_FOOT)]
    if length / METRES_PER_FOOT > _LONGEST_M or round_in[0] > 0.7 > round_in[1]:
        return "ft", ""
    return "ft", f"{readings}. It was read in feet, as GHS files are, though `units` is m; {_UNIT}"


def _upside_down(shape: Shape) -> str:
    """What shows that she lies keel up, to follow the file's name; or nothing."""
    plan, upward = np.abs(area_vectors(shape.triangles)[:, Z]), shape.normals[:, Z]
    sloping = np.abs(upward) < 0.97
    up, down = plan[sloping & (upward > 0)].sum(), plan[sloping & (upward < 0)].sum()
    if up < 3 * down or up < 0.1 * plan[upward < 0].sum() or not _narrows_upward(shape):
        return ""
    low, high = shape.box[0][Z], shape.box[1][Z]
    top = shape.frame.baseline_for(high)
    return (
        f"seems to lie keel up: from {fixed(low, 2)} m to {fixed(high, 2)} m, {plain(up, 3)} m² of her sloping shell "
        f"faces up and {plain(down, 3)} m² down. If so write `up: {shape.frame.down}` and `baseline: {top}`"
    )


def _narrows_upward(shape: Shape) -> bool:
    """Whether she is shorter or narrower at the top of her midship section than near its foot."""
    middle = sum(shape.ends) / 2
    [foot], [top] = shape.section_ends(np.array([middle]))
    if not foot < top:
        return False
    levels = foot + (top - foot) * np.array([0.3, 0.98])
    aft, fore = shape.waterline_ends(levels)
    lower, upper = (shape.breadth(middle, level, level) for level in levels)
    return bool(upper < 0.95 * lower or fore[1] - aft[1] < 0.95 * (fore[0] - aft[0]))


def faces_aft(shape: Shape) -> bool:
    """Whether she has a square bow and a fine stern."""
    (aft, fore), (low, high) = shape.ends, shape.box
    stern, bow = (shape.breadth(aft + share * (fore - aft), low[Z], high[Z]) for share in (0.01, 0.99))
    return bow > 0.5 * shape.size[Y] and stern < bow / 2


def rudder_stock(shape: Shape, along: float | str | None) -> float | None:
    """The ship's x of a place in the file's coordinates, if one is given. Raises HullFault if it is not aft."""
    if along is None or isinstance(along, str):
        return None
    (aft, fore), (x, _) = shape.ends, shape.frame.typed(along)
    if not -0.1 < (x - aft) / (fore - aft) < 0.3:
        raise HullFault(
            f"runs from x = {plain(aft, 4)} m at the stern to {plain(fore, 4)} m at the bow, and the rudder stock at "
            f"{plain(x, 4)} m is not at the stern; check it, and whether `forward` points to the bow",
            key="rudder_stock",
        )
    return x
