import pytest

from tests.rules.icll.conditions.condition_support import FULL, figure, row, working


def sheet_of(ship, kind="other", assumed_deck=None, **hatch):
    conditions = {"ship_kind": kind, "hatchways": {"name": "X", "covers": "weathertight", "panel": {}, **hatch}}
    if assumed_deck:
        conditions["assumed_freeboard_deck"] = {
            "below_freeboard_deck": assumed_deck,
            "draught": "6 m",
            "reference": "R",
        }
    return working(conditions, superstructures=[FULL], **ship)


def load(ship, **hatch):
    return row(sheet_of(ship, **hatch), "X: design load").required


@pytest.mark.parametrize(
    ("edition", "length", "first", "second"),
    [
        ("1966", 24, 1.0, 0.75),
        ("1966", 62, 1.375, 1.025),
        ("1988", 100, 1.75, 1.3),
        ("1988", 140, 1.75, 1.3),
        ("2005", 24, 2.0, 1.5),
        ("2005", 62, 2.75, 2.05),
        ("2005", 100, 3.5, 2.6),
        ("2005", 140, 3.5, 2.6),
    ],
)
def test_reg_16_loads_abaft_the_forward_quarter(edition, length, first, second):
    ship, place = {"edition": edition, "length": length}, {"from_forward_perpendicular": f"{length / 2} m"}
    assert [load(ship, position=position, **place) for position in (1, 2)] == pytest.approx([first, second])


@pytest.mark.parametrize(
    ("ship", "midpoint", "expected"),
    [
        ({"length": 24}, 0, 2.43),
        ({"length": 24}, 3, 2.215),  # half way to 2.0
        ({"length": 62}, 0, 3.715),  # (2.43 + 5) / 2
        ({"length": 100}, 0, 5.0),
        ({}, 0, 5.148),  # 5 + 20 × 0.0074
        ({}, 15, 4.324),  # (5.148 + 3.5) / 2
        ({}, 30, 3.5),
        ({"type": "B-60"}, 0, 5.726),  # 5 + 20 × 0.0363
        ({"type": "B-100"}, 0, 5.726),
        ({"type": "A"}, 0, 5.726),
        ({"length": 360, "breadth": 50, "depth": 25}, 0, 6.776),  # 5 + 240 × 0.0074
        ({"edition": "1988"}, 0, 1.75),
    ],
)
def test_reg_16_load_in_the_forward_quarter(ship, midpoint, expected):
    assert load(ship, deck="freeboard", panel={"midpoint": f"{midpoint} m"}) == pytest.approx(expected)


def test_without_a_midpoint_the_load_is_that_at_the_forward_end_or_the_perpendicular():
    assert load({}, deck="freeboard", from_forward_perpendicular="15 m") == pytest.approx(4.324)
    assert load({}, deck="freeboard") == pytest.approx(5.148)


@pytest.mark.parametrize(
    ("height", "at_perpendicular", "at_quarter", "aft"),
    [
        # The printed table, with each deck a little over the standard 2.25 m above the last.
        (2.3, 3.5, 3.5, 2.6),
        (4.6, 2.6, 2.6, 2.1),
        (6.9, 2.1, 2.1, 2.1),
        # Exactly one, two and three standard heights, and just short of one.
        (2.25, 3.5, 3.5, 2.6),
        (4.5, 2.6, 2.6, 2.6),
        (6.75, 2.6, 2.6, 2.1),
        (2.24, 5.148, 3.5, 3.5),
    ],
)
def test_ll70_container_ship_table(height, at_perpendicular, at_quarter, aft):
    deck = {"kind": "container_ship", "deck": "superstructure", "deck_height": f"{height} m"}
    loads = [load({}, from_forward_perpendicular=f"{x} m", **deck) for x in (0, 30, 60)]
    assert loads == pytest.approx([at_perpendicular, at_quarter, aft])


@pytest.mark.parametrize(("kind", "length"), [("other", 120), ("container_ship", 100)])
def test_only_a_container_ship_over_100_m_has_the_lighter_load(kind, length):
    place = {"deck": "superstructure", "deck_height": "9 m", "from_forward_perpendicular": "60 m"}
    assert load({"length": length}, kind=kind, **place) == 2.6


def test_ll64_a_shallow_assumed_deck_places_the_cover_but_not_the_coaming():
    place = {"deck": "superstructure", "deck_height": "2 m", "from_forward_perpendicular": "60 m"}
    sheet = sheet_of({}, assumed_deck="0.25 m", **place)
    assert (row(sheet, "X: design load").required, row(sheet, "X: coaming").required) == (2.6, 600)


def test_ll66_pressure_is_the_load_at_one_g():
    assert figure(sheet_of({}, position=2), "X: design pressure at 1.0 g") == pytest.approx(2.6 * 9.81)
