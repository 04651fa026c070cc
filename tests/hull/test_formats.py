import gzip
import io

import numpy as np
import openpyxl
import pytest

from generator.hull import fault, formats
from generator.hull.fault import HullFault
from generator.hull.formats import cad
from generator.hull.load import load, read_shape
from generator.hull.settings import Settings
from tests.hulls import box, csv, ghs, iges_box, obj, step_box, stl, text_stl, wigley_grid

FT = 0.3048
SIDE = [(0, 0), (6, 0), (6, 5)]
GRID = [["", 0, 2.5, 5], [0, 6, 6, 6], [30, 6, 6, 6], [60, 6, 6, 6]]


def shape(name, data, units="m", **settings):
    return read_shape(name, data, Settings(units, **settings))


def workbook(rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes", 1])
    sheet = book.create_sheet("Offsets")
    for row in [["Table of offsets"], ["B", 12], [], *rows]:
        sheet.append([None, *(None if cell == "" else cell for cell in row)])
    book.save(stream)
    return stream.getvalue()


QUADS = (
    "".join(f"v {x} {y} {z}\n" for x in (0, 60) for y in (-6, 6) for z in (0, 5))
    + "f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 \\\n2\nf 3 4 8 7\nf -8 -6 -2 -4\nf 2/1 6/1 8/1 4/1 # deck\n"
)
BOXES = {
    "binary.stl": stl(box()),
    "text.STL": text_stl(box()),
    "capitals.stl": text_stl(box()).upper().replace(b"\n", b"\r\n"),
    "zipped.stl.gz": gzip.compress(text_stl(box())),
    "triangles.obj": obj(box()),
    "utf16.obj": obj(box()).decode().encode("utf-16"),
    "like-sections.csv": csv([["x", *range(6)], *([x, *[6] * 6] for x in (0, 20, 40, 60))]),
    "quads.obj": QUADS.encode(),
    "grid.csv": csv(GRID),
    "zipped.csv.gz": gzip.compress(csv(GRID)),
    "titled.csv": csv([["Offsets"], ["x \\ z", 0, 2.5, 5], *GRID[:0:-1], ["All in metres"]]),
    "commas.csv": csv(GRID, ";").replace(b".", b","),
    "spaces.txt": csv(GRID, " "),
    "grid.xlsx": workbook(GRID),
    "points.csv": csv([["z (m)", "y (m)", "x (m)"], *([z, y, x] for x in (0, 60) for y, z in SIDE)]),
    "bare.csv": csv([[x, y, z] for x in (60, 30, 0) for y, z in SIDE[::-1]]),
    "whole.csv": csv([["x", "y", "z"], *([x, y, z] for x in (0, 60) for y, z in [(-6, 5), (-6, 0), *SIDE])]),
    "counted.csv": csv([[0, 3], *SIDE, [60, 4], *SIDE, (0, 5)]),
    "dusty.csv": csv([[x, y, z] for x in (0, 60) for y, z in [(0, 0), (3, 1e-30), (4, 0), *SIDE[1:]]]),
    "rows.csv": csv([[x, 3, *np.ravel(SIDE)] for x in (0, 60)]),
    "box.igs": iges_box(),
    "box.step": step_box(),
}


@pytest.mark.parametrize("name", BOXES)
def test_each_format_gives_the_box(name):
    [at] = shape(name, BOXES[name]).immersions([4], forward_of=40)
    assert (at.volume, at.check_volume, at.forward_waterplane) == pytest.approx((2880, 2880, 240))
    assert at.centre_of_buoyancy == pytest.approx(30)


def test_a_faired_grid_comes_close_to_the_wigley_hull():
    exact = 4 / 9 * 100 * 10 * 6.25
    assert shape("a.csv", csv(wigley_grid())).immersions([6.25])[0].volume == pytest.approx(exact, rel=1e-4)
    # Straight lines lose 1/20² lengthwise, and 1/(4 × 10²) in each section.
    straight = shape("a.csv", csv(wigley_grid()), fair=False).immersions([6.25])[0].volume
    assert straight == pytest.approx(exact * (1 - 1 / 400) ** 2, rel=1e-6)


def test_fairing_does_not_swell_a_flat_side():
    grid = [["", 0, 0.5, 2, 5], *([x, y / 2, y, y, y] for x, y in ((0, 1), (5, 6), (55, 6), (60, 0)))]
    assert shape("a.csv", csv(grid)).breadth(30, 0, 5) == pytest.approx(12)


def test_points_at_common_heights_are_faired_as_a_grid():
    [_, *heights], *rows = wigley_grid()
    points = [[x, y, z] for x, *offsets in rows for y, z in zip(offsets, heights, strict=True)]
    assert shape("a.csv", csv(points)).immersions([6.25])[0].volume == pytest.approx(25000 / 9, rel=1e-4)


def test_sections_give_a_raked_bow_and_a_tunnel():
    tunnel = [(0, 2), (3, 2), (3, 0), (6, 0), (6, 5)]
    sections = [(0, tunnel), (20, tunnel), (20.001, SIDE), (50, SIDE), (60, [(0, 5), (6, 5)])]
    hull = shape("a.csv", csv([[x, y, z] for x, points in sections for y, z in points]))
    # At 1 m the rake adds a wedge 2 m long; the tunnel takes 20 × 6 × 1.
    assert hull.immersions([1])[0].volume == pytest.approx(50 * 12 + 12 - 120, rel=1e-4)
    assert hull.waterline(1) == pytest.approx((0, 52))


def test_a_bulb_is_not_joined_to_the_stem_above_it():
    bulbous = [(0, 0), (1, 1), (0, 2), (0, 4), (2, 5)]
    sections = [(0, SIDE), (54, SIDE), (57, bulbous), (60, [(0, 5)])]
    hull = shape("a.csv", csv([[x, y, z] for x, points in sections for y, z in points]))
    # The hollow opens from half height at 54 m to between 2 and 4 m at 57 m; the bulb runs out at its own mid-height.
    assert [hull.waterline(z)[1] for z in (1, 2.5, 3.5, 4.5)] == pytest.approx([60, 55.5, 55.5, 58.5])


def test_numbered_stations_and_waterlines_are_asked_about():
    data = csv([["WL", 1, 2, 3], *([n, 6, 6, 6] for n in range(11))])
    with pytest.raises(HullFault, match="station_spacing"):
        shape("a.csv", data)
    with pytest.raises(HullFault, match="number its waterlines"):
        shape("a.csv", data, station_spacing=6)
    assert shape("a.csv", data, station_spacing=6, waterlines=(0, 2, 5)).immersions([4])[0].volume == pytest.approx(
        2880
    )


def test_a_grid_that_stops_at_the_deck_gives_no_draught_above_it():
    hull = shape("a.csv", csv([["", 0, 3, 5], [0, 6, 6, 6], [30, 6, 6, ""], [60, 6, 6, 6]]))
    with pytest.raises(HullFault, match="ends 3 m above"):
        hull.immersions([4])


def test_ghs_is_in_feet_with_x_aft_and_places_its_components():
    side = [(0, 0), (20, 0), (20, 16, 0, 0, "DK")]
    loop = [(0, 0), (4, 0), (4, 16), (0, 16), (0, 0)]
    shapes = {"hull": [(-200, side), (0, side)], "block": [(-10, loop), (0, loop)]}
    components = [("hull", 0, 1, "0,0,0"), ("block", 1, -1, "-50,0,0"), ("block", -1, 1, "10,0,0")]
    hull = shape("a.gf", ghs(shapes, components), units=None)
    [at] = hull.immersions([10 * FT], forward_of=0)
    assert (at.volume, at.forward_waterplane) == pytest.approx((200 * 40 * 10 * FT**3, (8000 - 40) * FT**2))
    assert np.ravel(hull.marked_deck) == pytest.approx(np.array([0, 16, 200, 16]) * FT)


FAULTS = [
    ("a.stl", b"", "is empty"),
    ("a.stl", stl(box())[:-60], "cut short"),
    ("a.stl", text_stl(box())[:-200], "cut short"),
    ("a.stl", text_stl(box()).replace(b"vertex", b"vertex x", 1), "line 4, has a vertex"),
    ("a.stl", stl(box() * np.nan), "not a number"),
    ("a.stl", b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
    ("a.stl.gz", gzip.compress(stl(box()))[:-9], "damaged gzip"),
    ("a.obj", b"v 0 0 0\nf 1 2 3\n", "line 2, has a face"),
    ("a.obj", b"v 0 0 0\nsurf 0 1\n", "NURBS"),
    ("a.3dm", b"3D Geometry", "no kind that is read"),
    ("a.gf", b"title\n*\nhull\n2\n0,1\n0,0\n", "line 7, should have a section"),
    ("a.csv", csv([*GRID, [45, 6, 6, 6]]), "line 5, has a station twice, or out of order"),
    ("a.csv", csv([*GRID, [70, 6, "six", 6]]), "line 5, has `six`"),
    ("a.csv", csv([*GRID, [70, 6, "", 6]]), "line 5, has an empty cell"),
    ("a.csv", csv([*GRID, [70, -6, 6, 6]]), "line 5, has a negative"),
    ("a.csv", csv([["Height", "1-4-1", "1-5-5"]] * 6), "loft table"),
    ("a.csv", csv([[0, 2, 6, 0, 6, 5], [30, 2, 6, 0, "6m", 5], [60, 2, 6, 0, 6, 5]]), "line 2, has `6m`"),
    ("a.csv", csv([["n/a", 2, 6, 0, 6, 5], [30, 2, 6, 0, 6, 5], [60, 2, 6, 0, 6, 5]]), "line 1, has `n/a`"),
    ("a.csv", csv([[0, 2, 6, 0, 6], [30, 2, 6, 0, 6, 5], [60, 2, 6, 0, 6, 5]]), "line 1, has a section without"),
    ("a.csv", csv([["", 2, 6, 0, 6, 5], [30, 2, 6, 0, 6, 5], [60, 2, 6, 0, 6, 5]]), "line 1, has a section without"),
    ("a.csv", csv([[0, 3], *SIDE, [30, 4], *SIDE]), "line 5, has a section without"),
    ("a.xlsx", workbook(GRID)[:-100], "damaged"),
    ("a.igs", b"no IGES", "no IGES surface"),
]


@pytest.mark.parametrize(("name", "data", "message"), FAULTS, ids=[each[2] for each in FAULTS])
def test_a_bad_file_is_named_with_its_line(name, data, message):
    with pytest.raises(HullFault) as caught:
        shape(name, data)
    assert message in caught.value.of(name)


def test_without_the_extra_a_cad_file_says_how_to_install_it(monkeypatch):
    monkeypatch.setattr(cad, "find_spec", lambda name: None)
    with pytest.raises(HullFault, match="pip install cascadio"):
        shape("a.igs", iges_box())


@pytest.mark.parametrize("name", ["binary.stl", "text.STL", "triangles.obj", "counted.csv"])
def test_too_many_triangles_are_refused(monkeypatch, name):
    monkeypatch.setattr(fault, "MOST_TRIANGLES", 11)
    with pytest.raises(HullFault, match="limit of 11 triangles"):
        shape(name, BOXES[name])


def test_a_file_that_unpacks_too_far_is_refused(monkeypatch):
    monkeypatch.setattr(formats, "MOST_UNZIPPED", 1 << 20)
    with pytest.raises(HullFault, match="unpacks to more than the limit of 1 MiB"):
        shape("a.stl.gz", gzip.compress(bytes(2 << 20)))


def test_a_hull_is_kept_by_its_content():
    first = load("a.stl", stl(box()), "one", Settings("m"))
    assert load("a.stl", stl(box()), "one", Settings("m")) is first
    assert load("a.stl", stl(box(50)), "two", Settings("m")).ends == (0, 50)
