"""Grids of offsets as designers keep them. Each must give the hull of the plain grid."""

import re
from dataclasses import replace

import numpy as np
import pytest

from generator.faults import VesselError
from generator.hull import formats
from generator.hull.fault import HullFault
from generator.hull.load import read_shape
from generator.hull.settings import Settings
from generator.hull.surface import Findings
from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.hulls import csv
from tests.registers import loadline
from tests.support import CASES
from tests.workbooks import WRITERS, workbook

X, Z = [0, 10, 20, 30, 40], [0, 1.5, 3, 4.5]
BODY = [[1, 2, 3, 3.5], [3, 4, 4.5, 4.8], [4, 4.8, 5, 5], [2, 3, 3.5, 4], [0, 0, 0.2, 0.6]]
SHEER = [4.3, 4.1, 4, 4.2, 4.5]


def grid(heads=("x", *Z), *leading, after=()):
    columns = [*(leading or [X]), *zip(*BODY, strict=True), *after]
    return [list(heads), *map(list, zip(*columns, strict=True))]


def turned(rows):
    return list(map(list, zip(*rows, strict=True)))


def read(rows, name="a.csv", **settings):
    findings, data = Findings(), rows if isinstance(rows, bytes) else csv(rows)
    return formats.read(name, data, replace(Settings("m"), **settings), findings), findings


def assert_hers(rows, name="a.csv", doubts=0, **settings):
    drawn, findings = read(rows, name, **settings)
    np.testing.assert_allclose(drawn.triangles, read(grid())[0].triangles, atol=1e-9)
    assert len(findings.doubts) == doubts, findings.doubts
    return " ".join(findings.notes)


def refusal(rows, name="a.csv", **settings):
    with pytest.raises(HullFault) as caught:
        read(rows, name, **settings)
    return caught.value


def summer(path):
    return assign(load_vessel(CASES / path))[0].freeboards_mm["S"]


def test_thousands_are_read_as_in_any_table():
    assert summer("sheets/offsets-thousands.yaml") == summer("sheets/offsets-control.yaml") == 1102


def test_a_formulas_placeholder_is_no_offset():
    with pytest.raises(VesselError, match=r"line 6, .* open and save it"):
        summer("sheets/offsets-formula-zero.yaml")


def test_named_waterlines_lose_no_station():
    [assignment] = assign(load_vessel(CASES / "grids" / "grid-named-waterlines.yaml"))
    assert (assignment.length_m, assignment.freeboards_mm["S"]) == (pytest.approx(0.96 * 80), 2028)


def test_a_transposed_grid_is_read_turned():
    data = (CASES / "grids" / "grid-transposed.csv").read_bytes()
    assert np.ravel(read_shape("a.csv", data, Settings("m", station_spacing=1)).box).tolist() == [0, -7, 0, 80, 7, 6]
    assert "683." in loadline("hydrostatics", CASES / "grids" / "grid-transposed.yaml", "--draught", "0.2 m").stdout


NAMED = ("Station (m)", "WL 0 m", "WL 1.5 m", "WL 3 m", "WL 4.5 m")
LAYOUTS = {
    "named": grid(NAMED),
    "in millimetres": grid(("x (mm)", "Base", "1,500 mm WL", "3000mm", "WL 3 (4500 mm)"), [x * 1000 for x in X]),
    "names over heights": [["", "WL0", "WL1", "WL2", "WL3"], *grid()],
    "names over a bare corner": [["", "WL0", "WL1", "WL2", "WL3"], *grid((0, *Z))],
    "units under heights": [grid()[0], ["m"] * 5, *grid()[1:]],
    "perpendiculars": grid(("x", *Z), ["AP", 10, 20, 30, "F.P."]),
    "perpendiculars with places": grid(("x", *Z), ["0 (AP)", 10, 20, 30, "FP 40"]),
    "numbers, then positions": grid(("Station", "x", *Z), ["AP", 1, 2, 3, "FP"], X),
    "positions, then frames": grid(("From AP (m)", "Frame", *Z), X, [0, 20, 40, 60, 80]),
    "two columns with no heading": grid(("", "", *Z), range(5), X),
    "remarks": grid(("x", *Z, "Remarks"), after=[["transom", "", "", "", "stem"]]),
    "a page break": [*grid()[:3], ["Page 2"], grid()[0], *grid()[2:]],
    "particulars above": [["L", 40, "B", 10], *grid()],
    "many particulars above": [["L", 40, "B", 10, "D", 4.5, "T", 3], *grid()],
    "turned": turned(grid()),
    "turned, named": turned(grid(NAMED)),
    "turned, with numbers": turned(grid(("Station", "x", *Z), ["AP", 1, 2, 3, "FP"], X)),
}


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("delimiter", ",\t")
def test_each_layout_gives_her_hull(name, delimiter):
    assert_hers(csv([[f'"{cell}"' if "," in str(cell) else cell for cell in row] for row in LAYOUTS[name]], delimiter))


@pytest.mark.parametrize("heads", [("O", 1.5, 3, 4.5), (0, 1.5, 3, "4.S"), (0, 1.5, 3, "n/a"), (0, "#REF!", 3, 4.5)])
def test_a_waterline_with_a_mistyped_height_is_not_passed_over(heads):
    assert refusal(grid(("x", *heads))).line == 1


@pytest.mark.parametrize("writer", WRITERS)
def test_merged_cells_from_any_writer(tmp_path, writer):
    rows = [["Table of offsets"], ["x", "Waterlines"], [None, *Z], *grid()[1:]]
    rows[5][4] = None
    path = workbook(tmp_path / "a", merged=["A1:E1", "A2:A3", "B2:E2", "D6:E6"], writer=writer, Notes=[[1]], Lines=rows)
    assert "The sheet “Lines” was read, and not Notes." in assert_hers(path.read_bytes(), path.name)


def test_what_was_taken_and_passed_over_is_said():
    said = assert_hers(grid(("No.", "x", *Z, "Note"), range(5), X, after=[list("abcde")]))
    assert "The stations are those under “x”. Passed over: “No.”, “Note”." in said
    assert "F.P. was taken to be at 40" in assert_hers(LAYOUTS["perpendiculars"])


def test_numbered_stations_end_at_whole_numbers():
    drawn, _ = read(grid(("St", *Z), ["AP", 0.5, 1, 1.5, "FP"]), station_spacing=20)
    assert drawn.stations == (0, 10, 20, 30, 40)


def test_stations_that_count_from_forward_turn_her_round():
    assert read(grid(("x", *Z), ["FP", 10, 20, 30, "AP"]))[0].forward == "-x"
    assert read(LAYOUTS["perpendiculars"])[0].forward == "+x"


@pytest.mark.parametrize("heading", ["Deck", "Deck height (m)", "Sheer"])
@pytest.mark.parametrize("turn", [list, turned])
def test_a_column_of_the_decks_heights_marks_the_deck(heading, turn):
    rows = turn(grid(("x", *Z, "Deck half-breadth", heading), after=[[3.6, 4.8, 5, 4, 1], SHEER]))
    assert f"“{heading}” was taken as the height of the deck" in assert_hers(rows)
    assert read_shape("a.csv", csv(rows), Settings("m")).marked_deck == tuple(zip(X, SHEER, strict=True))


@pytest.mark.parametrize(
    ("heading", "figures", "doubts"),
    [
        ("Deck", [3.6, 4.8, 5, 4, 1], 0),
        ("Deck", [4.5, 5, 5, 5, 4], 1),
        ("Bulwark height", SHEER, 0),
        ("Sheer", [0.3, 0.1, 0, 0.2, 0.5], 1),
    ],
)
def test_other_columns_mark_no_deck(heading, figures, doubts):
    rows = grid(("x", *Z, heading), after=[figures])
    assert f"Passed over: “{heading}”" in assert_hers(rows, doubts=doubts)
    assert not len(read(rows)[0].deck)


@pytest.mark.parametrize("cell", [0, ""])
def test_an_empty_station_inside_the_hull_is_refused(cell):
    rows = grid()
    rows[3][1:] = [cell] * 4
    assert (refusal(rows).line, "no breadth inside the hull" in refusal(rows).message) == (4, True)


def test_so_is_an_empty_section():
    points = [[x, y * (x != 30), z] for x in (0, 30, 60) for y, z in ((0, 0), (6, 0), (6, 5))]
    assert refusal([["x", "y", "z"], *points]).line == 5


@pytest.mark.parametrize(
    ("rows", "key", "remedy"),
    [
        (grid(("x", "WL0", "WL1", "WL2", "WL3")), "waterlines", {"waterlines": tuple(Z)}),
        (grid(("x", "Lijn 1", "Lijn 2", "Lijn 3", "Lijn 4")), "waterlines", {"waterlines": tuple(Z)}),
        (grid(("x", "WL 0", "WL 1500", "WL 3000", "WL 4500")), "waterlines", {"waterlines": tuple(Z)}),
        (grid(("x", "BL", "1.5 m", "DWL", "4.5 m")), "waterlines", {"waterlines": tuple(Z)}),
        (grid(("St", *Z), ["AP", 1, 2, 3, "FP"]), "station_spacing", {"station_spacing": 10}),
        (turned(grid(("", *Z), [f"St {n}" for n in range(5)])), "station_spacing", {"station_spacing": 10}),
        (grid(("x (ft)", *Z)), "units", {"units": "ft"}),
    ],
)
def test_the_key_that_a_refusal_asks_for_works(rows, key, remedy):
    assert (refusal(rows).key, f"`{key}`" in refusal(rows).message) == (key, True)
    assert_hers(rows, **remedy)


@pytest.mark.parametrize(
    ("rows", "given", "remedy"),
    [
        (grid(("Frame", *Z), [0, 20, 40, 60, 80]), {}, {"station_spacing": 0.5}),
        (turned(grid(("", *Z), range(5))), {"station_spacing": 10}, {"stations": "across"}),
    ],
)
def test_the_key_that_a_warning_asks_for_works(rows, given, remedy):
    [(key, message)] = read(rows, **given)[1].doubts
    assert key in remedy and f"`{key}" in message
    assert_hers(rows, **given, **remedy)


def test_a_grid_with_no_headings_does_not_lose_a_station_in_silence():
    [(_, message)] = read(grid()[1:])[1].doubts
    assert "may have a station in line 1" in message
    assert_hers(grid((-10, *Z)), doubts=1)


@pytest.mark.parametrize(("station", "waterline", "figure"), [(2, 3, 50), (2, 1, 0.48)])
def test_a_slipped_digit_warns(station, waterline, figure):
    rows = grid()
    rows[station + 1][waterline + 1] = figure
    [(_, message)] = read(rows)[1].doubts
    assert f"has {figure} in line 4" in message


def test_a_last_station_with_only_a_name_is_not_lost_in_silence():
    [(_, message)] = read([*grid(), ["Stem", "", "", "", 0.1]])[1].doubts
    assert "line 7, which is not read" in message


def test_heights_in_another_unit_do_not_turn_a_grid():
    drawn, findings = read(grid(("x", 0, 150, 300, 450)))
    assert drawn.stations == tuple(X) and "check its units" in findings.doubts[0][1]


def test_zeros_above_the_deck_do_not_turn_a_grid():
    drawn, findings = read(grid(("WL", *Z, 6), after=[[0, 0, 0, 0, 1]]))
    assert (drawn.stations, findings.doubts) == (tuple(X), [])


def test_a_guess_at_a_perpendicular_among_uneven_stations_warns():
    [(_, message)] = read(grid(("x", *Z), [0, 10, 25, 30, "FP"]))[1].doubts
    assert "`FP` was taken to be at 35" in message


def test_the_remedy_for_the_wrong_sheet(tmp_path):
    path = workbook(tmp_path / "a", Weights=[[7, 7, 7, 7]] * 9, Lines=grid())
    name = re.search(r"to read `(.*)` instead, write `sheet`", refusal(path.read_bytes(), path.name).message)[1]
    assert_hers(path.read_bytes(), path.name, sheet=name)
    path = workbook(tmp_path / "a", Old=grid(), New=grid())
    assert_hers(path.read_bytes(), path.name, doubts=1)


@pytest.mark.parametrize(
    ("rows", "key", "settled"),
    [
        (grid(("Distance from FP (m)", *Z)), "forward", {"forward": "-x"}),
        ([["All dimensions in feet"], *grid()], "units", {"units": "ft"}),
        (grid(("Section", *Z), [0, 5, 10, 15, 20]), "station_spacing", {"station_spacing": 2}),
        ([["Full breadths (m)"], *grid()], "file", None),
    ],
)
def test_words_that_contradict_the_reading_give_a_warning(rows, key, settled):
    assert [each[0] for each in read(rows)[1].doubts] == [key]
    if settled:
        assert_hers(rows, **settled)


@pytest.mark.parametrize("title", ["All dimensions in metres", "Half-breadths from the centreline", "Full breadth 10"])
def test_words_that_agree_give_none(title):
    assert_hers([[title], *grid()])


def test_a_second_row_of_headings_or_a_row_of_sums_is_told_what_to_remove():
    rows = [["WL no.", 0, 1, 2, 3], *grid(("Height (m)", *Z))]
    assert "under one row of headings" in refusal(rows).message
    assert_hers(rows[1:])
    assert "remove a row of sums" in refusal([*grid(), ["Sum", 10, 13.8, 16.2, 17.9]]).message
