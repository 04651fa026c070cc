import pytest

from tests.rules.icll.conditions.condition_support import faults, row, working


def ventilator(**place):
    return {"ventilators": {"name": "X", **place}}


# The forward quarter is 30 m and the standard height 2.25 m.
@pytest.mark.parametrize(
    ("edition", "deck", "distance", "height", "position"),
    [
        ("2005", "freeboard", 60, None, 1),
        ("2005", "raised_quarterdeck", 110, 2.5, 1),
        ("2005", "superstructure", 30.01, 2.25, 2),
        ("2005", "superstructure", 30.01, 2.24, 1),
        ("2005", "superstructure", 30, 4.49, 1),
        ("2005", "superstructure", 10, 4.5, 2),
        ("2005", "superstructure", 60, None, 1),
        ("2005", "superstructure", None, 2.25, 1),
        ("1988", "superstructure", 30.01, 1, 2),
        ("1966", "superstructure", 30.01, None, 2),
        ("1966", "superstructure", 30, 9, 1),
        ("1966", "superstructure", None, 9, 1),
        ("1966", None, 60, 9, 1),
    ],
)
def test_reg_13_finds_the_position_from_deck_and_location(edition, deck, distance, height, position):
    place = {
        "deck": deck,
        "from_forward_perpendicular": distance and f"{distance} m",
        "deck_height": height and f"{height} m",
    }
    sheet = working(ventilator(**{key: value for key, value in place.items() if value}), edition=edition, decked=True)
    assert row(sheet, "X: coaming").required == {1: 900, 2: 760}[position]


def test_what_was_assumed_of_the_place_is_listed():
    fields = {default.field for default in working(ventilator(deck="superstructure")).defaults}
    path = "load_line.conditions.ventilators[0]"
    assert {f"{path}.from_forward_perpendicular", f"{path}.deck_height"} <= fields


@pytest.mark.parametrize(
    "place",
    [{"deck": "freeboard"}, {"deck_height": "2 m"}, {"from_forward_perpendicular": "10 m", "deck_height": "3 m"}],
)
def test_position_2_is_refused_where_the_place_rules_it_out(place):
    assert "ventilators[0].position: is 2, but the place given is in position 1" in faults(
        ventilator(position=2, **place)
    )
