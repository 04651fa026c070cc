import io
import math

import ezdxf
import numpy as np
import pytest

from generator.documents.draught_drawings import draught_marks_files
from generator.draught_marks.cutting import Slope
from generator.draught_marks.on_hull import MARGIN
from generator.draught_marks.plan import plan_of
from generator.draught_marks.views import end_runs, shapes_of
from generator.register.dossier import Dossier
from tests.hulls import box, loft
from tests.rules.from_hull.ships import sided, written

pytestmark = pytest.mark.usefixtures("workspace")

# The stem rakes at 45°, and cuts the waterline of 4.25 m at 60.25 m. The stern has a counter.
RAKED = sided([(56, 0), (57.5, 1.5), (57.8, 1.8), (61, 5)], [(4, 0), (4, 1.5), (-1, 1.8), (-1, 5)])


def dossier(hull, style="metric", **marks):
    typed = {"keel_plate": "0 mm", "light_draught": "0.8 m"}
    marks = {"style": style, **marks}
    return Dossier.load(written(hull, {"rules": "icll-1966"}, {"rudder_stock": 0}, typed, draught_marks=marks))


def plan(*arguments, **marks):
    found = dossier(*arguments, **marks)
    return plan_of(found.ship, found.ship.draught_marks, [found.records[0].assignment])


def test_the_bow_scale_follows_the_stem_and_the_stern_scale_steps_with_the_counter():
    ends = plan(RAKED).ends
    [bow] = ends["bow"]
    assert (bow.slope, bow.foot, bow.offset) == (45, 600, 4250 - 600 + MARGIN)
    assert [(part.foot, part.offset, part.slope) for part in ends["stern"]] == [(600, 4000 + MARGIN, 0), (1800, 0, 0)]


@pytest.mark.parametrize("style", ["metric", "imperial", "ccs"])
def test_every_figure_lies_on_the_hull(style):
    found = plan(RAKED, style)
    for end in ("bow", "stern"):
        figures = [each for each in shapes_of(end_runs(found, end, "port")) if each.role == "figure"]
        corners = [corner for each in figures for corner in each.box.corners]
        assert found.shell.half_breadths(end, corners, "port") == pytest.approx([6000] * len(corners))


def test_a_scale_that_is_placed_in_the_file_stays_there():
    [bow] = plan(RAKED, bow={"from_perpendicular": "5 m"}).ends["bow"]
    assert (bow.offset, bow.slope) == (5000, 0)


def test_a_figure_cut_for_a_slope_has_the_true_distances_of_the_plate():
    slope, points = Slope(0.7, -0.4), np.array([(0, 0), (60, 0), (20, 100)])
    on_shell = np.c_[points, points @ slope]
    flat = np.array([slope.on_plate(*each) for each in points])
    for a, b in ((0, 1), (1, 2), (0, 2)):
        assert math.dist(flat[a], flat[b]) == pytest.approx(math.dist(on_shell[a], on_shell[b]))
    assert flat[1, 1] == 0


def _lowest(files, name):
    drawing = ezdxf.read(io.StringIO(files[f"draught-marks-{name}.dxf"].decode()))
    return np.array(drawing.modelspace().query("LWPOLYLINE[layer=='FIGURE']")[0].get_points("xy"))


def test_a_flared_side_makes_its_figures_taller_and_an_upright_one_does_not():
    # A flare of 3 in 4 is 5 long.
    files = draught_marks_files(dossier(loft([[(x, -3, 0), (x, 3, 0), (x, 6.75, 5), (x, -6.75, 5)] for x in (0, 60)])))
    seen, cut = (np.ptp(_lowest(files, name), axis=0) for name in ("port-midship", "port-midship-cut"))
    assert cut == pytest.approx(seen * (1, 1.25), abs=0.01)
    assert not [name for name in draught_marks_files(dossier(box())) if "cut" in name]


def test_a_flared_bow_leans_its_figures_opposite_ways_on_the_two_sides():
    # Each side is the plane y = 3 + 0.75 z − 0.2 (x − 50). Seen from starboard it recedes to the right.
    halves = ((0, 3), (50, 3), (60, 1))
    hull = loft([[(x, -y, 0), (x, y, 0), (x, y + 3.75, 5), (x, -y - 3.75, 5)] for x, y in halves])
    files = draught_marks_files(dossier(hull))
    for side, along in (("starboard", -0.2), ("port", 0.2)):
        seen, cut = (_lowest(files, f"{side}-bow{kind}") for kind in ("", "-cut"))
        plate = np.array([Slope(along, 0.75).on_plate(*each) for each in seen])
        assert cut - cut[0] == pytest.approx(plate - plate[0], abs=0.01)
