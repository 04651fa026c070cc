"""Measured in the SVG, in inches from the centre of the diamond."""

import math

import pytest
from pytest import approx

from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.rules.great_lakes.marks import lay_out
from generator.vessel.authority import Authority
from tests.drawing.measure import measured
from tests.rules.great_lakes.lakers import barge, house, readings
from tests.support import assigned, vessel

SALT = {"salt_water": "true"}


def drawn(assignment, side="starboard"):
    return measured(lay_out(assignment, side, "EX"))


def inches(box):
    return tuple(round(side / 25.4, 3) for side in box)


@pytest.fixture(scope="module")
def laker():
    return drawn(assigned("laker"))


def test_deck_line_diamond_and_bar(laker):
    assert inches(laker.box("deck-line")) == (-6, 60.625, 6, 61.625)
    assert inches(laker.box("bar")) == (-10.5, -1, 10.5, 0)
    assert inches(laker.box("ring")) == (-7.5, -7.5, 7.5, 7.5)
    # A square on its corner, with a stroke of 1 in.
    side = 15 / math.sqrt(2)
    assert laker.find("ring")[0].hull.area / 25.4**2 == approx(side**2 - (side - 2) ** 2, abs=0.01)


@pytest.mark.parametrize(("name", "level"), [("MS", 5.625), ("S", 0), ("I", -4.75), ("W", -9.375)])
def test_fresh_lines_run_forward_and_salt_lines_aft(laker, name, level):
    assert inches(laker.box("line", name)) == (27, level - 1, 36, level)
    assert inches(laker.box("line", f"SW-{name}")) == (17, level - 5.75, 26, level - 4.75)
    fresh, salt = sorted(map(inches, laker.boxes("label", name)), reverse=True)
    assert (fresh[0], salt[2], fresh[3] - fresh[1]) == (36.5, 16.5, 3)


@pytest.mark.parametrize(
    ("requested", "height"), [("63 in", 3), ("63.125 in", 2.5), ("63.625 in", 2), ("64.125 in", 1.75)]
)
def test_the_season_letters_are_the_largest_that_keep_three_eighths_of_an_inch_apart(requested, height):
    # I is at 66 3/8 in.
    marking = lay_out(assigned("laker", {"requested_freeboard": requested, "salt_water": "false"}), "starboard", "EX")
    letter = inches(measured(marking).box("label", "I"))
    assert letter[3] - letter[1] == approx(height, abs=0.002)
    assert dict(marking.sizes)["Seasonal letters, height *"].startswith(str(int(height)))


@pytest.mark.parametrize(
    ("own", "registers", "field"),
    [
        ("ABCD", None, "load_lines[0].authority.initials"),
        ("A", "EX", "load_lines[0].authority.initials"),
        (None, "ABC", "load_lines[0]"),
        ("E.X.", "ABCD", None),
        (None, "EX", None),
    ],
)
def test_other_than_two_initials_are_warned_of(own, registers, field):
    ship = vessel("laker", {"authority": own and {"name": "Example", "initials": own}})
    settings = Settings(authority=registers and Authority(name="Example", initials=registers))
    found = Dossier.of(ship, "laker", settings).warnings()
    assert [(each.field, "45.39(h)" in each.message) for each in found] == ([(field, True)] if field else [])


def test_upright_headings_and_initials(laker):
    assert inches(laker.box("upright")) == (26, -15.125, 27, 5.625)
    for heading, line in (("FW", "MS"), ("SW", "SW-MS")):
        word, below = laker.box("label", heading), laker.box("line", line)
        assert below.left < word.left < word.right < below.right
        assert word.bottom > below.top
    assert [inches(box) for box in laker.boxes("initials")] == [(-10.5, 1, -7.5, 5.5), (7.5, 1, 10.5, 5.5)]
    assert {"12 in", "15 in", "21 in", "26 in", "9 in", "Freeboard 5 ft 1 5/8 in"} <= set(laker.texts)


def test_port_mirrors_the_grid_and_not_the_initials():
    port = drawn(assigned("laker"), "port")
    assert inches(port.box("line", "W")) == (-36, -10.375, -27, -9.375)
    assert inches(port.box("line", "SW-S")) == (-26, -5.75, -17, -4.75)
    assert port.box("initials", "E").right < 0


def test_a_fresh_water_ship_has_no_headings():
    assert drawn(barge()).names("label") == ["MS", "S", "I", "W"]


@pytest.mark.parametrize(
    ("requested", "labels"),
    [
        # I is at 66 3/8 in and W at 71 in.
        ("64.25 in", {"MS": "MS", "S": "S", "I": "I", "W": "W"}),
        ("64.375 in", {"MS": "MS", "I": "S I", "W": "W"}),
        ("68 in", {"MS": "MS", "S": "S I", "W": "W"}),
        ("69 in", {"MS": "MS", "W": "S I W"}),
        ("80 in", {"MS": "MS", "S": "S I W"}),
    ],
)
def test_lines_2_in_apart_or_overridden_share_a_line(requested, labels):
    ship = assigned("laker", {"requested_freeboard": requested, "salt_water": "false"})
    marks = drawn(ship)
    assert dict(zip(marks.names("line"), marks.names("label"), strict=True)) == labels
    assert {line.name for line in ship.lines if line.marked} == {"S", *labels}
    assert marks.box("deck-line").top == approx(float(requested[:-3]) * 25.4)


def test_a_chain_of_close_lines_is_marked_at_the_lowest():
    # MS 103 1/4, S 104 1/4, I 105 and W 105 7/8 in.
    ship = barge({"type": "A"}, 200, 12, manned="true")
    marks = drawn(ship)
    assert inches(marks.box("line")) == (27, -2.625, 36, -1.625)
    assert marks.names("label") == ["MS S I W"]
    assert "only the lowest is marked" in readings(ship)


@pytest.mark.parametrize("side", ["starboard", "port"])
@pytest.mark.parametrize(
    "ship",
    [
        lambda: assigned("laker"),
        lambda: assigned("laker", {"draught_limit": {"freeboard": "68 in", "reason": "scantlings"}}),
        lambda: assigned("laker", {"requested_freeboard": "180 in"}),
        lambda: barge(SALT, 200, 12, manned="true"),
        lambda: barge(SALT, 1000, 56),
        lambda: barge(SALT, 80, 8, superstructures=[house("full")]),
    ],
)
def test_nothing_overlaps(ship, side):
    assert drawn(ship(), side).overlaps() == []
