"""Every position and date is worked from the text of Annex II, and none is read from the data."""

import math
from datetime import date, timedelta

import pytest

from generator import zone_at

SMALL, LARGE = 100, 100.01
JANUARY, JULY = date(2027, 1, 25), date(2027, 7, 10)
SUMMER, TROPICAL = "Reg. 50", "Reg. 48"


def clause(position):
    """In July no clause has Reg. 52 added."""
    answer = zone_at(*position, JULY, SMALL)
    assert not answer.others, position
    return "US coast" if "United States" in answer.zone else answer.clause


def midway(one, other):
    """Along the rhumb line."""
    y = sum(math.asinh(math.tan(math.radians(latitude))) for latitude, _ in (one, other)) / 2
    return math.degrees(math.atan(math.sinh(y))), (one[1] + other[1]) / 2


# A position on the line, and the clauses to its north and south.
NORTH_AND_SOUTH = [
    ((45, -30), "Reg. 46(1)(a)", "Reg. 46(1)(b)"),
    ((60, -8), "Reg. 46(1)(a)", "Reg. 46(1)(b)"),
    ((36, -60), "Reg. 46(1)(b)", SUMMER),
    ((36, -30), "Reg. 46(1)(b)", SUMMER),
    (midway((36, -25), (43.05, -9.3)), "Reg. 46(1)(b)", SUMMER),
    (midway((40.57, -15), (43.05, -9.3)), "Reg. 46(1)(b)", SUMMER),
    (midway((40, -68.5), (45.29, -61)), "Reg. 46(2)", "Reg. 46(1)(b)"),
    (midway((40, -68.5), (36, -73)), "US coast", "Reg. 46(1)(b)"),
    ((36, -74), "US coast", SUMMER),
    ((35, 170), "Reg. 46(3)", SUMMER),
    ((35, 180), "Reg. 46(3)", SUMMER),
    ((35, -180), "Reg. 46(3)", SUMMER),
    (midway((35, -150), (54.66, -132.68)), "Reg. 46(3)", SUMMER),
    ((50, 141.3), "Reg. 46(3)", "Reg. 51(4)"),
    (midway((-47.1, -65.87), (-34, -50)), SUMMER, "Reg. 47"),
    ((-34, 0), SUMMER, "Reg. 47"),
    (midway((-34, 16), (-36, 20)), SUMMER, "Reg. 47"),
    (midway((-36, 20), (-34, 30)), SUMMER, "Reg. 47"),
    (midway((-34, 30), (-35.5, 118)), SUMMER, "Reg. 47"),
    (midway((-35.5, 118), (-40.68, 144.68)), SUMMER, "Reg. 47"),
    (midway((-43.52, 147.3), (-46.69, 167.87)), SUMMER, "Reg. 47"),
    (midway((-46.69, 167.87), (-47, 170)), SUMMER, "Reg. 47"),
    ((-40.36, 180), SUMMER, "Reg. 47"),
    ((-33, -120), SUMMER, "Reg. 47"),
    (midway((-41, -75), (-41.783, -73.883)), SUMMER, "Reg. 47"),
    ((13, -70), "Reg. 49(1)", TROPICAL),
    (midway((13, -60), (10, -58)), "Reg. 49(1)", TROPICAL),
    ((10, -40), "Reg. 49(1)", TROPICAL),
    ((30, -15), SUMMER, TROPICAL),
    ((8, 60), "Reg. 49(2)", TROPICAL),
    ((13, 73), "Reg. 49(2)", TROPICAL),
    (midway((10.5, 79.86), (9, 82)), "Reg. 49(3)", TROPICAL),
    ((8, 90), "Reg. 49(3)", TROPICAL),
    ((10, 112), "Reg. 49(5)", TROPICAL),
    ((10, 135), SUMMER, TROPICAL),
    ((13, 150), SUMMER, TROPICAL),
    ((13, 180), "Reg. 49(6)(a)", TROPICAL),
    ((13, -115), SUMMER, TROPICAL),
    ((13, -95), "Reg. 49(6)(b)", TROPICAL),
    (midway((-23.97, -46.3), (-23.433, -40)), TROPICAL, SUMMER),
    ((-23.433, -10), TROPICAL, SUMMER),
    ((-20, 40), TROPICAL, SUMMER),
    ((-10, 50.7), TROPICAL, "Reg. 49(4)(a)"),
    ((-10, 80), TROPICAL, "Reg. 49(4)(b)"),
    (midway((-10, 98), (-12.47, 130.85)), TROPICAL, "Reg. 49(4)(b)"),
    ((-11, 139), TROPICAL, "Reg. 49(7)(a)"),
    ((-11, 180), TROPICAL, "Reg. 49(7)(b)"),
    (midway((-11, -150), (-26, -75)), TROPICAL, "Reg. 49(7)(b)"),
    (midway((-20, -105.82), (-26, -75)), TROPICAL, SUMMER),
    ((-22, 151), "Reg. 48(3)(c)", "Reg. 49(7)(b)"),
    (midway((21.6, -87.1), (21.86, -84.95)), SUMMER, "Reg. 49(1)"),
    ((20, -50), SUMMER, "Reg. 49(1)"),
    ((-20, 49.4), "Reg. 49(4)(a)", SUMMER),
    ((-15, 80), "Reg. 49(4)(b)", SUMMER),
    (midway((22.28, 114.17), (16.07, 120.1)), SUMMER, "Reg. 49(5)"),
    ((25, 180), SUMMER, "Reg. 49(6)(a)"),
    (midway((33, -123), (13, -105)), "Reg. 49(6)(b)", SUMMER),
    ((-24, 153.5), "Reg. 49(7)(b)", SUMMER),
    ((-23.433, 180), "Reg. 49(7)(b)", SUMMER),
    ((-20, -130), "Reg. 49(7)(b)", SUMMER),
    ((57.74, 11.2), "Reg. 46(1)(b)", "Reg. 51(1)"),
    ((44, 33), "Reg. 51(2)", SUMMER),
    ((40, 6), "Reg. 51(3)", SUMMER),
    (midway((42.65, 9), (43.05, 5.85)), SUMMER, "Reg. 51(3)"),
    (midway((38, 128.75), (43.2, 140.35)), "Reg. 51(4)", SUMMER),
]
WEST_AND_EAST = [
    ((55, -50), "Reg. 46(1)(b)", "Reg. 46(1)(a)"),
    ((52, -15), "Reg. 46(1)(a)", "Reg. 46(1)(b)"),
    ((70, 0), "Reg. 46(1)(a)", "Reg. 46(1)(b)"),
    ((42, -68.5), "US coast", "Reg. 46(2)"),
    ((40, 145), SUMMER, "Reg. 46(3)"),
    (midway((45.41, 141.68), (45.89, 142.08)), "Reg. 51(4)", "Reg. 46(3)"),
    (midway((-33, -79), (-41, -75)), "Reg. 47", SUMMER),
    ((-44.5, -74.333), "Reg. 47", SUMMER),
    ((15, -20), "Reg. 49(1)", TROPICAL),
    ((25, -20), SUMMER, TROPICAL),
    ((10, 70), "Reg. 49(2)", TROPICAL),
    ((8.5, 82), TROPICAL, "Reg. 49(3)"),
    ((11.5, 145), SUMMER, TROPICAL),
    ((-12, 50), TROPICAL, "Reg. 49(4)(a)"),
    (midway((-26, -75), (-32.783, -72)), SUMMER, TROPICAL),
    ((11.5, 45), "Reg. 48(3)(a)", "Reg. 49(2)"),
    ((24.5, 59), "Reg. 48(3)(b)", "Reg. 49(2)"),
    (midway((-20, 50), (-15, 51.5)), "Reg. 49(4)(a)", SUMMER),
    ((-12, 51.5), "Reg. 49(4)(a)", "Reg. 49(4)(b)"),
    ((-18, 114), SUMMER, "Reg. 49(4)(b)"),
    ((20, 160), SUMMER, "Reg. 49(6)(a)"),
    ((20, -130), "Reg. 49(6)(a)", SUMMER),
    ((35, -123), SUMMER, "Reg. 49(6)(b)"),
    ((-23.7, 154), "Reg. 49(7)(b)", SUMMER),
    ((-22, -150), "Reg. 49(7)(b)", SUMMER),
    ((41, 3), SUMMER, "Reg. 51(3)"),
    ((41.3, 9), "Reg. 51(3)", SUMMER),
]


@pytest.mark.parametrize(
    ("position", "one", "other", "step"),
    [*((*row, (0.1, 0)) for row in NORTH_AND_SOUTH), *((*row, (0, -0.1)) for row in WEST_AND_EAST)],
)
def test_each_side_of_a_boundary_and_the_line_itself(position, one, other, step):
    beside = [(position[0] + way * step[0], position[1] + way * step[1]) for way in (1, -1)]
    assert [clause(each) for each in beside] == [one, other]
    for day in (JANUARY, date(2027, 4, 10), JULY):
        answers, on = [zone_at(*each, day, SMALL) for each in beside], zone_at(*position, day, SMALL)
        assert on.line == max((each.line for each in answers), key=["T", "S", "W", "WNA"].index)
        assert {each.zone for each in (on, *on.others)} == {each.zone for each in answers}
        assert "on or near a boundary" in on.notes[0]


@pytest.mark.parametrize(
    ("position", "length", "line", "first", "last"),
    [
        ((55, -30), LARGE, "W", "2026-10-16", "2027-04-15"),
        ((55, -30), SMALL, "WNA", "2026-10-16", "2027-04-15"),
        ((65, -5), SMALL, "WNA", "2026-10-16", "2027-04-15"),
        ((40, -30), LARGE, "W", "2026-11-01", "2027-03-31"),
        ((40, -49.9), SMALL, "WNA", "2026-11-01", "2027-03-31"),
        ((40, -50.1), SMALL, "W", "2026-11-01", "2027-03-31"),
        ((43, -15.1), SMALL, "WNA", "2026-11-01", "2027-03-31"),
        ((43, -14.9), SMALL, "W", "2026-11-01", "2027-03-31"),
        ((43, -66), SMALL, "W", "2026-11-01", "2027-03-31"),
        ((43, -66), LARGE, "W", "2026-12-16", "2027-02-15"),
        ((45, 180), SMALL, "W", "2026-10-16", "2027-04-15"),
        ((-45, 90), SMALL, "W", "2027-04-16", "2027-10-15"),
        ((39, -73), SMALL, "W", "2026-11-01", "2027-03-31"),
        ((57, 19), SMALL, "W", "2026-11-01", "2027-03-31"),
        ((45, 31), SMALL, "W", "2026-12-01", "2027-02-28"),
        ((45, 31), SMALL, "W", "2027-12-01", "2028-02-29"),
        ((42, 5), SMALL, "W", "2026-12-16", "2027-03-15"),
        ((42, 134), SMALL, "W", "2026-12-01", "2027-02-28"),
        ((42, 134), SMALL, "W", "2027-12-01", "2028-02-29"),
        ((15, -50), LARGE, "T", "2026-11-01", "2027-07-15"),
        ((15, 62), LARGE, "T", "2026-09-01", "2027-05-31"),
        ((15, 88), LARGE, "T", "2026-12-01", "2027-04-30"),
        ((-17, 50.3), LARGE, "T", "2027-04-01", "2027-11-30"),
        ((-13, 80), LARGE, "T", "2027-05-01", "2027-11-30"),
        ((15, 114), LARGE, "T", "2027-01-21", "2027-04-30"),
        ((20, -170), LARGE, "T", "2027-04-01", "2027-10-31"),
        ((25, -114), LARGE, "T", "2027-03-01", "2027-06-30"),
        ((25, -114), SMALL, "T", "2027-11-01", "2027-11-30"),
        ((-14, 139), LARGE, "T", "2027-04-01", "2027-11-30"),
        ((-18, 170), LARGE, "T", "2027-04-01", "2027-11-30"),
    ],
)
def test_each_side_of_a_season(position, length, line, first, last):
    first, last = map(date.fromisoformat, (first, last))
    days = [first + timedelta(count) for count in range(-1, (last - first).days + 2)]
    assert [zone_at(*position, day, length).line for day in days] == ["S", *[line] * (len(days) - 2), "S"]


@pytest.mark.parametrize(
    ("line", "positions"),
    [
        ("T", [(0, -30), (0, 180), (20, 38.5), (27, 51), (-19, 147.3)]),
        ("S", [(30, -50), (39, -73), (57, 19), (45, 31), (42, 5), (42, 134)]),
    ],
)
def test_where_a_long_ship_has_one_line_all_year(line, positions):
    days = [date(2028, 1, 1) + timedelta(count) for count in range(0, 366, 5)]
    assert {zone_at(*position, day, LARGE).line for position in positions for day in days} == {line}


# Where a boundary follows the coast, a port shows that it was closed on the right side.
PORTS = {
    "Reg. 46(1)(a)": {"Reykjavik": (64.15, -21.93), "Tórshavn": (62, -6.76)},
    "Reg. 46(1)(b)": {
        "Rotterdam": (51.9, 4.4), "Hamburg": (53.54, 9.95), "Oslo": (59.9, 10.74), "A Coruña": (43.37, -8.39),
        "Bordeaux": (44.87, -0.55), "Archangel": (64.53, 40.5), "Churchill": (58.78, -94.2), "Nuuk": (64.17, -51.72),
        "Montreal": (45.5, -73.55), "Sydney, Cape Breton": (46.15, -60.2), "Pictou": (45.67, -62.7),
    },
    "Reg. 46(2)": {"Halifax": (44.64, -63.56), "Saint John": (45.26, -66.06)},
    "Reg. 46(3)": {"Anchorage": (61.24, -149.9), "Korsakov": (46.62, 142.76), "Ketchikan": (55.34, -131.65)},
    "Reg. 47": {"Punta Arenas": (-53.17, -70.9), "Strahan": (-42.16, 145.32), "Puerto Deseado": (-47.76, -65.9)},
    TROPICAL: {
        "Las Palmas": (28.14, -15.42), "Rio": (-22.89, -43.2), "Bangkok": (13.6, 100.57), "Colón": (9.36, -79.9),
        "Balboa": (8.95, -79.57), "Tuticorin": (8.75, 78.2), "Mahajanga": (-15.72, 46.3), "Coquimbo": (-29.95, -71.34),
    },
    "Reg. 48(3)(a)": {"Suez": (29.95, 32.56), "Aqaba": (29.52, 35), "Djibouti": (11.6, 43.14)},
    "Reg. 48(3)(b)": {"Basra": (30.5, 47.83), "Fujairah": (25.17, 56.37), "Muscat": (23.63, 58.57)},
    "Reg. 48(3)(c)": {"Cairns": (-16.93, 145.78), "Hay Point": (-21.27, 149.3)},
    "Reg. 49(1)": {"Kingston": (17.97, -76.8), "Cienfuegos": (22.14, -80.46), "Belize": (17.48, -88.2)},
    "Reg. 49(2)": {"Mumbai": (18.93, 72.85), "Karachi": (24.82, 66.98), "Salalah": (16.94, 54)},
    "Reg. 49(3)": {"Chennai": (13.1, 80.3), "Kolkata": (22.54, 88.3), "Yangon": (16.77, 96.17)},
    "Reg. 49(4)(a)": {"Toamasina": (-18.16, 49.43)},
    "Reg. 49(4)(b)": {"Port Hedland": (-20.31, 118.58), "Wyndham": (-15.45, 128.1)},
    "Reg. 49(5)": {"Manila": (14.58, 120.95), "Haiphong": (20.87, 106.68), "Cebu": (10.29, 123.91)},
    "Reg. 49(6)(b)": {"San Francisco": (37.8, -122.39), "Guaymas": (27.92, -110.87), "Salina Cruz": (16.16, -95.2)},
    "Reg. 49(7)(a)": {"Weipa": (-12.67, 141.87), "Gove": (-12.2, 136.68)},
    "Reg. 49(7)(b)": {"Gladstone": (-23.83, 151.25)},
    "US coast": {"New York": (40.68, -74.03), "Baltimore": (39.26, -76.58), "Boston": (42.35, -71.04)},
    SUMMER: {
        "Vigo": (42.24, -8.73), "Havana": (23.14, -82.35), "Houston": (29.73, -95.27), "Vancouver": (49.29, -123.1),
        "Prince Rupert": (54.31, -130.33), "Hobart": (-42.88, 147.34), "Bluff": (-46.59, 168.34),
        "Puerto Montt": (-41.48, -72.96), "Cape Town": (-33.91, 18.43), "Kushiro": (42.98, 144.36),
        "Genoa": (44.4, 8.91), "Alexandria": (31.18, 29.87), "Istanbul": (41.02, 28.98), "Legazpi": (13.15, 123.76),
    },
    "Reg. 51(1)": {"Kiel": (54.33, 10.15), "Luleå": (65.58, 22.17), "Gothenburg": (57.69, 11.9)},
    "Reg. 51(2)": {"Odesa": (46.49, 30.75), "Mariupol": (47.06, 37.5)},
    "Reg. 51(3)": {"Marseille": (43.33, 5.34), "Ajaccio": (41.92, 8.74)},
    "Reg. 51(4)": {"Vladivostok": (43.1, 131.89), "Otaru": (43.2, 141.02), "Kholmsk": (47.05, 142.04)},
}  # fmt: skip


@pytest.mark.parametrize("expected", PORTS)
def test_ports_lie_in_their_zones(expected):
    assert {name: clause(at) for name, at in PORTS[expected].items()} == dict.fromkeys(PORTS[expected], expected)


@pytest.mark.parametrize(
    ("position", "day", "lines"),
    [
        pytest.param((60.46, -1.3), date(2027, 4, 10), ["W", "S"], id="Shetland"),
        pytest.param((10.77, 106.71), JULY, ["S", "T"], id="Saigon"),
        pytest.param((12.79, 44.98), JULY, ["S", "T"], id="Aden"),
        pytest.param((10.44, 45), JULY, ["S", "T"], id="Berbera"),
        pytest.param((-23.97, -46.3), JULY, ["S", "T"], id="Santos"),
        pytest.param((-33.03, -71.63), JULY, ["S", "T"], id="Valparaíso"),
        pytest.param((22.33, 114.12), JANUARY, ["S", "T"], id="Hong Kong"),
        pytest.param((16.07, 120.1), JANUARY, ["S", "T"], id="Sual"),
        pytest.param((-12.47, 130.85), JANUARY, ["S", "T"], id="Darwin"),
        pytest.param((45.41, 141.68), JANUARY, ["W", "S"], id="Wakkanai"),
        pytest.param((31.26, 32.31), JULY, ["S", "T"], id="Port Said"),
    ],
)
def test_a_port_on_a_boundary_has_two_answers(position, day, lines):
    answer = zone_at(*position, day, LARGE)
    assert [each.line for each in (answer, *answer.others)] == lines
    assert any("Art. 11(2)" in note for note in answer.notes)


@pytest.mark.parametrize(
    ("position", "day", "lines", "said"),
    [
        ((-19.9, 150.2), JANUARY, ["S", "T"], "Great Barrier Reef"),
        ((54.61, -131.5), JANUARY, ["W", "S"], "Dall Island"),
        ((-45.7, -73.9), JULY, ["W", "S"], "45°45'S"),
        ((80, 99), date(2027, 4, 10), ["W", "S"], "Arctic"),
        ((-35.6, 20), JULY, ["S"], "US text"),
        ((-37, -74), JULY, ["S"], "US text"),
        ((-31.5, -72), JULY, ["T"], "US text"),
        ((-19, 117), JULY, ["T"], "US text"),
        ((-23.7, 152), JULY, ["T"], "US text"),
        ((43, -66), JULY, ["S"], "US text"),
        ((42, 50.5), JANUARY, ["S"], "Art. 5(2)"),
    ],
)
def test_readings_and_other_texts_are_said(position, day, lines, said):
    answer = zone_at(*position, day, LARGE)
    assert [each.line for each in (answer, *answer.others)] == lines and said in " ".join(answer.notes)


def test_the_length():
    unknown, short, between = (zone_at(55, -30, JANUARY, length) for length in (None, 99.9, 99.99))
    assert (unknown.line, unknown.clause) == ("WNA", "Reg. 46(1)(a); Reg. 52")
    assert "not known" in unknown.notes[0] and "328 ft" in between.notes[0] and not short.notes
    assert not zone_at(55, -30, JULY, None).notes


def test_rings_leave_no_seam_and_reach_the_poles():
    for latitude, line in ((-90, "W"), (-60, "W"), (0, "T")):
        assert {zone_at(latitude, longitude / 2, JULY, LARGE).line for longitude in range(-360, 721)} == {line}
    for latitude in (75, 90):
        assert {zone_at(latitude, longitude, JANUARY, LARGE).line for longitude in range(-180, 181)} == {"W"}


@pytest.mark.parametrize("figures", [(91, 0, 90), (math.nan, 0, 90), (0, math.inf, 90), (0, 0, 0), (0, 0, math.nan)])
def test_impossible_figures_are_refused(figures):
    with pytest.raises(ValueError, match="is not a"):
        zone_at(*figures[:2], JULY, figures[2])
