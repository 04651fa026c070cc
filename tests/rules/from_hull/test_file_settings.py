"""Hull files that can be misread: GHS in its several forms, a mesh upside down, and one with gaps."""

import json
import re

import numpy as np
import pytest
import yaml

from tests.hulls import facing, ghs, loft
from tests.registers import loadline
from tests.rules.from_hull.designs import FT, Design
from tests.rules.from_hull.ships import refusal, warned, worked, written

pytestmark = pytest.mark.usefixtures("workspace")

GF = {"file": "a.gf", "file_units": "m"}
SIDE = [(0, 0), (6, 0), (6, 5)]
HULL = ("hull", 0, 1, "0,0,0")
FORECASTLE = [{"kind": "forecastle", "enclosed": True, "length": "9 m", "height": "2.3 m"}]


def box_of(side=SIDE, unit=1):
    return {"hull": [(round(-x / unit, 3), np.round(np.divide(side, unit), 3)) for x in (60, 41.5, 20, 0)]}


def volume(assignment):
    return assignment.from_hull.shape.immersions([4])[0].volume


@pytest.mark.parametrize("start", [0.003, 0.4, -0.001])
def test_a_half_section_that_starts_off_the_centreline_is_mirrored(start):
    one = {"hull": [(-60, SIDE), (-30, [(start, 0), *SIDE[1:]]), (0, SIDE)]}
    for shapes in (one, box_of([(start, 0), *SIDE[1:]])):
        assert volume(worked(ghs(shapes, [HULL]), geometry=GF)) == pytest.approx(2880)


def test_a_loop_beside_the_centreline_is_one_hull_of_two():
    shapes = box_of([(3, 0), (6, 0), (6, 5), (3, 5)])
    assert volume(worked(ghs(shapes, [HULL]), geometry=GF)) == pytest.approx(1440)


@pytest.mark.parametrize(
    "typed",
    [{}, {"hull": {"breadth": "12 m"}}, {"hull": {"depth": None}, "superstructures": FORECASTLE}],
    ids=["depth", "breadth", "forecastle"],
)
def test_ghs_in_metres_is_known_by_what_is_typed(typed):
    geometry = {"file": "a.gf", "deck_edge": "top"}
    in_metres = worked(ghs(box_of(), [HULL]), geometry=geometry, **typed)
    in_feet = worked(ghs(box_of(unit=FT), [HULL]), geometry=geometry, **typed)
    assert (volume(in_metres), volume(in_feet)) == pytest.approx((2880, 2880), rel=1e-4)
    assert "so it was read in metres; write `file_units: m`" in warned(in_metres)["hull.geometry.units"]
    assert warned(in_feet) == warned(worked(ghs(box_of(), [HULL]), geometry={**geometry, **GF}, **typed)) == {}


def test_where_nothing_settles_the_unit_both_lengths_are_given():
    shapes = {"hull": [(x, np.multiply(SIDE, 2.5)) for x in (-150, 0)]}
    found = worked(ghs(shapes, [HULL]), geometry={"file": "a.gf", "deck_edge": "top"}, hull={"depth": None})
    assert "45.72 m long in feet, and 150 m in metres. It was read in feet" in warned(found)["hull.geometry.units"]


def test_a_shallow_barge_in_feet_is_not_read_in_metres_for_her_high_forecastle():
    shapes = box_of([(0, 0), (6, 0), (6, 2.2)], unit=FT)
    geometry = {"file": "a.gf", "deck_edge": "top"}
    found = worked(ghs(shapes, [HULL]), None, geometry, {"depth": None}, superstructures=FORECASTLE, manned=False)
    assert found.length_m == pytest.approx(57.6, abs=0.001)


def test_a_shell_thickness_shows_that_the_surface_is_not_moulded():
    data = ghs(box_of(), [HULL]).replace(b"0,0,0\r\n**", b"0.012,0.012,0\r\n**", 1)
    assert "gives a shell thickness" in warned(worked(data, geometry=GF))["hull.geometry.surface"]
    assert warned(worked(data, geometry={**GF, "surface": "outer"}, hull={"material": "wood"})) == {}


def test_a_partly_effective_component_is_left_out():
    shapes = {**box_of(), "rudder": [(x, [(0, 0), (0.5, 0), (0.5, 3)]) for x in (0, 2)]}
    data = ghs(shapes, [HULL, ("rudder", 0, 0.4, "0,0,0")])
    found = worked(data, geometry=GF)
    assert volume(found) == pytest.approx(2880)
    assert "was left out; write `leave_out: [C1]`" in warned(found)["hull.geometry.file"]
    assert warned(worked(data, geometry={**GF, "leave_out": ["C1"]})) == {}
    assert "no component C7 in its hull; write one of C0, C1" in refusal(data, geometry={**GF, "leave_out": "c7"})
    assert "no component left" in refusal(data, geometry={**GF, "leave_out": ["C0", "C1"]})


def test_a_partly_effective_main_hull_is_counted_whole():
    found = worked(ghs(box_of(), [("hull", 0, 0.98, "0,0,0")]), geometry=GF)
    assert volume(found) == pytest.approx(2880)
    assert "was counted whole" in warned(found)["hull.geometry.file"]


def test_the_lesser_of_two_volumes_may_be_accepted():
    # The sides stand 0.04 m clear of a V bottom: 60 × (6 + 12.08 × 3) by her breadths, and 2520 m³ by her depths.
    hull = loft([[(x, 0, 0), (x, 6, 1), (x, 6, 5), (x, -6, 5), (x, -6, 1)] for x in (0, 60)])
    hull[facing(hull, 1, 1) | facing(hull, 1, -1)] *= (1, 6.04 / 6, 1)
    assert "write `lesser_volume: true`" in refusal(hull)
    found = worked(hull, geometry={"lesser_volume": True})
    assert volume(found) == pytest.approx(2520)
    assert "has gaps that leave a doubt" in warned(found)["hull.geometry.file"]


@pytest.mark.parametrize("design", [Design(), Design(sheer_aft=0.9, sheer_fore=1.8, camber=0.28, pointed=False)])
def test_a_mesh_upside_down_is_refused_and_the_remedy_turns_her(design):
    rings = [[(x, y, z) for y, z in design.side(x)] for x in design.stations()]
    upright = loft([[*ring, *((x, -y, z) for x, y, z in ring[-2:0:-1])] for ring in rings])
    turned = upright * (1, -1, -1) + (0, 0, upright[..., 2].max())
    message = loadline("hydrostatics", written(turned, hull={"depth": None}), status=1).stderr
    assert "hull.geometry.up: `hull.stl` seems to lie keel up" in message
    remedy = yaml.safe_load("\n".join(re.findall(r"`((?:up|baseline): .*?)`", message)))

    def rows(mesh, geometry):
        return json.loads(loadline("hydrostatics", written(mesh, None, geometry), "--draught=3 m", "--json").stdout)

    assert rows(turned, remedy)["rows"][0] == pytest.approx(rows(upright, {})["rows"][0], rel=1e-4)


def test_with_a_typed_depth_a_mesh_upside_down_opens_with_a_warning():
    hull = loft([[(x, -6, 0), (x, 6, 0), (x, 6, 3.5), (x, 4, 5), (x, -4, 5), (x, -6, 3.5)] for x in (0, 60)])
    assert "seems to lie keel up" in warned(worked(hull))["hull.geometry.up"]
