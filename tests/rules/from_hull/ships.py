"""Vessel files that name a hull, written to a folder and read by the real reader."""

from pathlib import Path

import pytest

from generator.faults import VesselError
from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.hulls import loft, rectangle, stl
from tests.support import vessel_text

GEOMETRY = {"file": "hull.stl", "units": "m", "rudder_stock": "none", "surface": "moulded"}
SHIP = {
    "name": "Drawn",
    "hull": {"depth": "5 m", "stringer_plate": "10 mm", "geometry": GEOMETRY},
    "load_lines": [{"rules": "icll-2005", "type": "B"}],
}


def barge(decks=((0, 5), (60, 5)), keel=lambda x: 0, half=lambda x: 6):
    """Rectangular sections at stations, each with its deck's height."""
    return loft([rectangle(x, -half(x), half(x), keel(x), z) for x, z in decks])


def sided(stem, stern=None):
    """12 m wide, with a stem and a stern of (x, z) from the keel up."""
    stern = stern or [(0, z) for _, z in stem]
    layers = [[(a, -6, z), (f, -6, z), (f, 6, z), (a, 6, z)] for (a, z), (f, _) in zip(stern, stem, strict=True)]
    return loft(layers)


def written(triangles, load_line=None, geometry=None, hull=None, base=SHIP, **changes):
    Path("vessels").mkdir(exist_ok=True)
    Path("vessels", (geometry or {}).get("file", "hull.stl")).write_bytes(
        triangles if isinstance(triangles, bytes) else stl(triangles)
    )
    text = vessel_text(base, load_line, hull={**(hull or {}), "geometry": geometry or {}}, **changes)
    Path("vessels/ship.yaml").write_text(text, encoding="utf-8")
    return Path("vessels/ship.yaml")


def worked(*arguments, **changes):
    return assign(load_vessel(written(*arguments, **changes)))[0]


def refusal(*arguments, **changes):
    with pytest.raises(VesselError) as caught:
        worked(*arguments, **changes)
    return str(caught.value)


def warned(assignment):
    return {each.field: each.message for each in assignment.working.warnings}
