"""Regs. 3 and 27 to 32, worked from the rule."""

import pytest

from generator.rules.icll.measure import rule_table
from tests.rules.icll.ships import REVISED, block, built, half, near, notes, plain, refused, value, warned
from tests.support import step

APPROVED = {"damage_stability": "Letter 12"}
TABLE = [
    {"draught": "7 m", "displacement": "12000 t", "tpc": "20 t/cm"},
    {"draught": "9 m", "displacement": "16100 t", "tpc": "21 t/cm"},
]


def test_plain_ship():
    assert plain().minimum_summer_mm == near(2658.984)


def test_reg_28_tables_are_whole():
    a, b = (rule_table("freeboard_metric", "length", column).rows for column in "AB")
    assert [row[0] for row in a] == list(range(24, 366))
    assert (sum(row[1] for row in a), sum(row[1] for row in b)) == (759123, 1004747)
    assert sum(row[1] for row in rule_table("increase_metric", "length", "increase").rows) == 20590


@pytest.mark.parametrize("column", "AB")
def test_reg_28_inch_tables_agree_with_the_metric_within_their_rounding(column):
    metric = dict(rule_table("freeboard_metric", "length", column).rows)
    inch = rule_table("freeboard_imperial", "length", column).rows
    assert [row[0] for row in inch] == list(range(80, 1201, 10))
    for feet, inches in inch[:-1]:
        whole, part = divmod(feet * 0.3048, 1)
        assert inches * 25.4 == near(metric[whole] + part * (metric[whole + 1] - metric[whole]), 10.5)


@pytest.mark.parametrize(
    ("kind", "length", "expected"),
    [("A", 365, 3433), ("B", 365, 5303), ("A", 380, 221 + 6118 - 2888), ("B", 380, -587 + 8740 - 2714.72),
     ("A", 400, 3460), ("B", 420, 5605)],
)  # fmt: skip
def test_reg_28_beyond_365_m(kind, length, expected):
    assignment = plain({"type": kind}, hull={"length": f"{length} m", "depth": "30 m"})
    assert value(assignment, f"Tabular freeboard, type {kind}") == near(expected)
    assert ("Above 365 m" in notes(assignment)) == (length > 365)


def test_under_24_m_is_not_covered():
    assert "does not cover a ship under 24 m" in refused(hull={"length": "23.99 m"})
    assert value(plain(hull={"length": "24 m"}), "Tabular freeboard, type B") == 200


@pytest.mark.parametrize(
    ("entry", "tabular"),
    [({"type": "B-60"}, 1690 - 0.6 * 231), ({"type": "B-100"}, 1459), ({"type": "B-60", "reduction": "40 %"}, 1597.6)],
)
def test_reg_27_reductions_come_before_the_block_factor(entry, tabular):
    assignment = plain(entry | APPROVED, hydrostatics=block(0.816))
    assert value(assignment, "Corrected for block coefficient") == near(tabular * 1.1)
    assert "Damage stability is not computed here" in notes(assignment)
    assert "Letter 12" in notes(assignment)
    assert assignment.details.certificate_type == "B with reduced freeboard"


@pytest.mark.parametrize(("rules", "clause"), [("icll-1966", "Reg. 27(8)"), ("icll-1988", "Reg. 27(9)")])
def test_clause_follows_the_edition(rules, clause):
    assert step(plain({"type": "B-60", "rules": rules} | APPROVED), "Tabular freeboard, type B-60").clause == clause


@pytest.mark.parametrize(("length", "increase"), [(60, 50), (120, 84), (120.5, 85.5), (200, 358)])
def test_reg_27_increase_for_portable_covers(length, increase):
    assignment = plain({"hatch_covers": "portable"}, hull={"length": f"{length} m"})
    assert value(assignment, "Increase for hatch covers") == increase
    assert assignment.details.certificate_type == "B with increased freeboard"


def test_reg_27_increase_is_multiplied_by_the_block_factor():
    assignment = plain({"hatch_covers": "portable"}, hydrostatics=block(0.816))
    assert value(assignment, "Corrected for block coefficient") == near((1690 + 84) * 1.1)


def test_reg_27_increase_beyond_200_m_is_the_administrations():
    hull, covers = {"length": "210 m"}, {"hatch_covers": "portable"}
    assert "the Administration sets the increase" in refused(covers, hull=hull)
    assignment = plain(covers | {"hatch_cover_increase": {"amount": "380 mm", "reference": "Letter 7"}}, hull=hull)
    assert value(assignment, "Increase for hatch covers") == 380
    assert "Letter 7" in notes(assignment)


def test_reg_27_barge_reduction_precedes_the_deck_line():
    entry = {"unmanned_barge_reduction": True, "deck_line": {"above_deck": "100 mm"}}
    assert plain(entry).minimum_summer_mm == near(0.75 * 2658.984 + 100)


@pytest.mark.parametrize(
    ("kind", "poop", "expected"), [("B", 0, 7.5 * 20 * 0.35), ("B", 20, 7.5 * 20 * 0.1), ("B", 28, 0), ("A", 0, 0)]
)
def test_reg_29(kind, poop, expected):
    assignment = plain({"type": kind}, hull={"length": "80 m"}, superstructures=[built("poop", poop)] if poop else [])
    assert value(assignment, "Correction for short superstructure") == near(expected)


@pytest.mark.parametrize(
    ("entry", "coefficient", "factor"),
    [({}, 0.6, 1), ({}, 0.7485, 1.429 / 1.36), ({}, 1.04, 1.72 / 1.36), (REVISED, 1.04, 1.68 / 1.36)],
)
def test_reg_30(entry, coefficient, factor):
    assert value(plain(entry, hydrostatics=block(coefficient)), "Block coefficient factor") == near(factor, 1e-9)


@pytest.mark.parametrize(("form", "volume", "clause"), [("pontoon", 21194.784, "LL56"), ("multihull", 5094.9, "LL57")])
def test_block_coefficient_of_pontoons_and_multihulls(form, volume, clause):
    given = {"at_85_percent_depth": {"block_coefficient": None, "volume": f"{volume} m3"}}
    found = step(plain(hull={"form": form}, hydrostatics=given), "Block coefficient")
    assert found.value == near(volume / (120 * 20 * 8.4915), 1e-9)
    assert clause in found.clause


def test_hydrostatic_table_is_read_at_both_draughts():
    assignment = plain(hydrostatics={"at_85_percent_depth": None, "table": TABLE})
    # d1 = 8.4915: 12000 + 2050 x 1.4915 = 15057.575 t, Cb 0.721. 1690 x 1.401/1.36 + 968.984 = 2709.93.
    assert assignment.minimum_summer_mm == near(2709.93, 0.005)
    # d = 7.290: 12594.5 t and 20.145 t/cm give 156.3 mm.
    assert assignment.freeboards_mm["F"] == 2710 - 156


@pytest.mark.parametrize(
    ("rows", "draught"),
    [([TABLE[0], {"draught": "8 m", "displacement": "14050 t", "tpc": "20.5 t/cm"}], "8.4915 m"),
     ([{"draught": "8 m", "displacement": "14050 t", "tpc": "20.5 t/cm"}, TABLE[1]], "7.29 m")],
)  # fmt: skip
def test_hydrostatic_table_is_never_extrapolated(rows, draught):
    assert f"moulded draught of {draught}" in refused(hydrostatics={"at_85_percent_depth": None, "table": rows})


def test_least_depth_with_rake_of_keel():
    # Rake 1200: at L/6 from the bow 9.99 + 0.1 - 0.4 = 9.69; at the bow 9.99 + 0.6 - 0.6 = 9.99.
    assignment = plain(hull={"rake_of_keel": "1200 mm"}, sheer={"forward": half(600, 100, 0)})
    assert value(assignment, "Draught at 85 % of the least depth") == near(0.85 * 9.69, 1e-9)


@pytest.mark.parametrize(("entry", "depth"), [({}, 10 + 0.06 * 90 / 120), (REVISED, 10)])
def test_sheathing(entry, depth):
    assignment = plain(entry, hull={"sheathing": "60 mm"}, superstructures=[built("poop", 30, enclosed=False)])
    assert value(assignment, "Depth for freeboard") == near(depth, 1e-9)
    assert value(assignment, "Deck line correction") == near(1000 * (10 - depth))


def test_reg_31_rate_below_120_m():
    assert value(plain(hull={"length": "96 m"}), "Depth correction") == near((10 - 6.4) * 200)


TRUNK = {"efficient": True, "breadth": "14 m", "height": "2.25 m", "small_hatches_only": True}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 0),
        ({"superstructures": [built("bridge", 72, aft_end="24 m")]}, -250),
        ({"superstructures": [built("bridge", 72, aft_end="25 m")]}, 0),
        ({"superstructures": [built("bridge", 72, 1.8, aft_end="24 m")]}, -200),
        ({"superstructures": [built("full", enclosed=False)]}, 0),
        ({"superstructures": [built("poop", 97, recesses={"area": "20 m2", "superstructure_breadth": "20 m"})]}, -250),
        ({"superstructures": [built("poop", 97, recesses={"area": "22 m2", "superstructure_breadth": "20 m"})]}, 0),
        ({"trunks": [TRUNK | {"aft_end": "0 m", "length": "120 m"}]}, -250),
        ({"trunks": [TRUNK | {"aft_end": "10 m", "length": "100 m"}]}, 0),
        (
            {
                "superstructures": [built("poop", 20), built("forecastle", 10)],
                "trunks": [TRUNK | {"aft_end": "20 m", "length": "90 m", "height": "1.125 m"}],
            },
            -125,
        ),
    ],
)
def test_reg_31_shallow_ship(changes, expected):
    assert value(plain(hull={"depth": "6.99 m"}, **changes), "Depth correction") == near(expected)


@pytest.mark.parametrize(
    ("shape", "fall"),
    # The straight case is the manual's own example.
    [("straight", 2.98), ("parabolic", 950 * ((13873.4 / 13830) ** 2 - 1))],
)
def test_deck_line_with_camber(shape, fall):
    camber = {"shape": shape, "height": "950 mm", "length": "13.83 m", "sheer_strake": "18 mm", "shell": "25.4 mm"}
    assignment = plain(hull={"breadth": "30 m", "camber": camber})
    assert assignment.minimum_summer_mm == near(2658.984 - fall, 0.005)
    assert assignment.deck_line_above_deck_mm == near(-fall, 0.005)


def test_moving_the_deck_line_leaves_the_draught():
    moved = plain({"deck_line": {"above_deck": "-300 mm"}})
    assert moved.freeboards_mm["S"] == 2359
    assert moved.moulded_draught_mm(moved.principal_line) == 7341
    assert moved.extreme_draught_mm(moved.principal_line) == 7356


def test_inch_tables():
    hull = {"length": "300 ft", "breadth": "50 ft", "depth": "23 ft 11.5 in", "stringer_plate": "0.5 in"}
    forecastle = {"kind": "forecastle", "enclosed": True, "length": "30 ft", "height": "7 ft"}
    assignment = plain({"tables": "imperial"}, hull=hull, superstructures=[forecastle], manned=True)
    # hs = 5.9 + 1.6 x 54/164 = 6.42683 ft; De = 34 + 8 x 21/121 = 35.38843 in
    expected = {
        "Tabular freeboard, type B": 43.3,
        "Correction for short superstructure": 0.09 * 28 * 0.25,
        "Depth correction": 4 * 300 / 131.2,
        "Superstructure correction": -35.38843 * 0.05,
        "Forecastle: sheer credit": 2 * 12 * 0.57317 * 30 / 900,
        "Sheer correction": (13.325 + 26.65 - 0.45854) / 2 * 0.7,
        "Minimum bow height": 0.672 * 300 * (1 - 300 / 1640),
    }
    for title, figure in expected.items():
        assert value(assignment, title) == near(figure), title
    # Bow height governs: 164.722 less the forecastle's 84 in.
    assert assignment.minimum_summer_mm == near(80.722 * 25.4, 0.02)
    assert assignment.freeboards_mm["WNA"] - assignment.freeboards_mm["W"] == 51


@pytest.mark.parametrize(
    ("rules", "laid", "warns"),
    [("icll-2005", "2005-01-01", False), ("icll-2005", "2004-12-31", True), ("icll-1988", "2004-12-31", False),
     ("icll-1988", "2005-01-01", True), ("icll-1966", "1980-06-01", False), ("icll-1966", "2010-06-01", True)],
)  # fmt: skip
def test_keel_date_against_edition(rules, laid, warns):
    assert ("LL71" in warned(plain({"rules": rules}, keel_laid=laid))) == warns


def test_a_manned_ship_is_asked_for_her_rudder_stock():
    hull = {"length": None, "waterline_length": "125 m"}
    assert "may set L" in warned(plain(hull=hull, manned=True))
    assert not warned(plain(hull=hull | {"length": "120 m"}, manned=True))
    assert not warned(plain(hull=hull))
