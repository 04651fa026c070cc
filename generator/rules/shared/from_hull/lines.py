"""Opens her hull file, and holds it against what her vessel file says of her."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

from generator.faults import Problem, refuse
from generator.hull.doubts import Sizes, checked_shape, faces_aft, rudder_stock
from generator.hull.fault import HullFault
from generator.hull.load import load
from generator.hull.settings import Settings
from generator.hull.shape import Shape
from generator.vessel.geometry import Geometry
from generator.vessel.model import Vessel

GEOMETRY = "hull.geometry"


@dataclass(frozen=True)
class Lines:
    geometry: Geometry
    shape: Shape
    # The x of the rudder stock.
    stock: float | None
    warnings: tuple[Problem, ...]


@contextmanager
def located(geometry: Geometry) -> Iterator[None]:
    try:
        yield
    except HullFault as fault:
        raise refuse(f"{GEOMETRY}.{fault.key}", fault.of(geometry.file)) from None


def open_lines(vessel: Vessel, geometry: Geometry) -> Lines:
    """Raises Refusal."""
    if geometry.content.problem:
        raise refuse(f"{GEOMETRY}.file", geometry.content.problem)
    hull, content, tiers = vessel.hull, geometry.content, vessel.superstructures
    keys = {key: value for key, value in geometry if key in Settings.__dataclass_fields__}
    length = hull.length_overall or hull.waterline_length or hull.length
    height, longest = (max((getattr(each, key) or 0 for each in tiers), default=0) for key in ("height", "length"))
    sizes = Sizes(length, hull.breadth, hull.depth, height, longest, isinstance(geometry.deck_edge, tuple))
    with located(geometry):
        read = partial(load, geometry.file, content.data, content.sha256)
        shape, doubts = checked_shape(read, Settings(**keys, breadth=hull.breadth, length=length), sizes)
        stock = rudder_stock(shape, geometry.rudder_stock)
    if stock is None and faces_aft(shape):
        doubts.append(("forward", "gives her a square bow and a fine stern; check that `forward` points to the bow"))
    warnings = [Problem(f"{GEOMETRY}.{key}", f"`{geometry.file}` {doubt}") for key, doubt in doubts]
    if doubt := _surface_doubt(geometry, hull.material, plated=shape.findings.plating > 0):
        warnings.append(Problem(f"{GEOMETRY}.surface", doubt))
    return Lines(geometry, shape, stock, tuple(warnings))


def _surface_doubt(geometry: Geometry, material: str | None, *, plated: bool) -> str:
    metal = material not in ("wood", "composite")
    if plated and geometry.surface != "outer":
        remedy = "export the moulded surface, with no shell thickness" if metal else "write `outer`"
        return f"is not `outer`, but `{geometry.file}` gives a shell thickness, so it includes the plating; {remedy}"
    if geometry.surface is None:
        return "is missing, and the file is taken as it stands; write `moulded` or `outer`"
    if metal and geometry.surface == "outer":
        return "includes the plating, and a metal hull is measured inside it; export the moulded surface"
    if not metal and geometry.surface == "moulded":
        return f"is moulded, and a {material} hull is measured outside; export the outer surface"
    return ""
