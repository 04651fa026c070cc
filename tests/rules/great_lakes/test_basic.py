import pytest
from pytest import approx

from generator.rules.great_lakes.basic import rule_table
from tests.rules.great_lakes.lakers import barge, barge_faults, defaults, readings, value

# Table 12(1) of 46 CFR 45.59, in ten-thousandths: 80 and 90 ft, then a row for each hundred feet.
TABLE_P = """
1100 1136
1172 1208 1244 1281 1318 1355 1393 1430 1468 1506
1545 1583 1622 1661 1700 1740 1780 1820 1860 1900
1941 1982 2023 2065 2106 2148 2190 2233 2275 2318
2361 2400 2437 2472 2506 2537 2567 2595 2621 2645
2667 2688 2706 2723 2738 2751 2762 2772 2779 2785
2788 2790 2790 2789 2785 2779 2772 2768 2760 2751
2740 2728 2715 2700 2684 2667 2648 2628 2607 2584
2560 2532 2504 2476 2448 2420 2392 2364 2336 2308
2280 2252 2224 2196 2168 2140 2112 2084 2056 2028
2000
"""


def test_every_cell_of_table_p():
    for length, printed in zip(range(80, 1001, 10), TABLE_P.split(), strict=True):
        assert value(barge(length=length, depth=50), "Factor from Table 12(1)") == int(printed) / 10_000, length


def test_every_cell_of_tables_a_and_standard_depth_lies_on_its_formula():
    a, ratio = rule_table("A").rows, rule_table("L_over_Ds").rows
    assert a == tuple((length, approx(1e-7 * (350 - length) * (400 - length))) for length in range(80, 351, 10))
    assert ratio == tuple((length, approx(6.5 + 0.0265625 * (length - 80), abs=6e-6)) for length in range(80, 401, 10))


def test_the_misprint_at_180_ft_is_corrected_and_said_so():
    ship = barge(length=180, depth=15)
    assert value(ship, "Freeboard coefficient") == approx(0.1468 + 0.00374 * (12 - 9.15625))
    assert "9.19625" in readings(ship)
    assert "9.19625" not in readings(barge(length=190, depth=15))


def test_tables_are_interpolated():
    # Midway between the rows for 200 and 210 ft.
    expected = 0.1564 + 0.00283 * (205 / 20 - 9.820315)
    assert value(barge(length=205, depth=20), "Freeboard coefficient") == approx(expected)


def test_a_deep_ship_has_a_coefficient_below_p():
    assert value(barge(length=100, depth=20), "Freeboard coefficient") == approx(0.1172 + 0.0075 * (5 - 7.03125))


@pytest.mark.parametrize(
    ("length", "depth", "basic"),
    [
        (350, 30, 12 * 0.2148 * 30),
        (400, 20, 12 * 0.2361 * 400 / 15),
        (550, 25, 12 * 0.2751 * 550 / 18),
        (550, 40, 12 * 0.2751 * 40),
        (700, 30, 12 * 0.2740 * 700 / 21),
        (900, 40, 12 * 0.2280 * 900 / 21),
    ],
)
def test_basic_freeboard_uses_no_less_than_the_least_depth(length, depth, basic):
    assert value(barge(length=length, depth=depth), "Basic freeboard") == approx(basic)


def test_type_a_takes_10_2_and_type_b_is_the_default():
    coefficient = 0.1941 + 0.0005 * (12.5 - 12.34375)
    assert value(barge({"type": "A"}), "Basic freeboard") == approx(10.2 * coefficient * 24)
    unstated = barge({"type": None})
    assert value(unstated, "Basic freeboard") == approx(12 * coefficient * 24)
    assert "load_line.type" in defaults(unstated)


def test_depth_takes_the_stringer_plate_and_no_sheathing():
    assert value(barge(hull={"stringer_plate": "0.6 in", "sheathing": "3 in"}), "Depth for freeboard") == approx(24.05)


@pytest.mark.parametrize(("stock", "length"), [(None, 288), ("280 ft", 288), ("295 ft", 295)])
def test_length_from_the_waterline(stock, length):
    ship = barge(hull={"length": None, "waterline_length": "300 ft", "stem_to_rudder_stock": stock})
    assert ship.length_m == approx(length * 0.3048)


@pytest.mark.parametrize("length", [79.9, 1000.1])
def test_lengths_beyond_the_tables_are_refused(length):
    message = barge_faults(length=length)
    assert "hull.length" in message
    assert "80 ft to 1000 ft" in message


@pytest.mark.parametrize(
    ("hull", "words"),
    [
        ({"length": None}, "hull.length: is missing"),
        ({"waterline_length": "300 ft"}, "disagrees with the waterline, which gives 288 ft"),
        ({"stem_to_rudder_stock": "301 ft"}, "is more than L"),
        ({"depth": "4 ft"}, "hull.depth: leaves no draught"),
    ],
)
def test_contradictory_dimensions_are_refused(hull, words):
    assert words in barge_faults(hull=hull)
