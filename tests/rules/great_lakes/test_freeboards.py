import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.rules.great_lakes.lakers import barge, barge_faults, freeboards, half, house, value
from tests.support import CASES, ROOT, assigned, faults

SEASONS = ("Minimum summer freeboard", "Midsummer", "Intermediate", "Winter")
ADDITION = "Salt water addition"


def unrounded(ship):
    return [value(ship, title) for title in SEASONS]


@pytest.mark.parametrize("folder", [CASES, ROOT / "vessels"])
def test_laker(folder):
    (ship,) = assign(load_vessel(folder / "laker.yaml"))
    assert ship.minimum_summer_mm == approx(1563.33, abs=0.005)
    assert [*unrounded(ship), value(ship, ADDITION)] == approx([61.548, 55.887, 66.266, 70.984, 4.718], abs=5e-4)
    fresh = {"MS": 56, "S": 61.625, "I": 66.375, "W": 71}
    assert freeboards(ship) == fresh | {f"SW-{name}": inches + 4.75 for name, inches in fresh.items()}


@pytest.mark.parametrize(
    ("kind", "manned", "length", "depth", "expected"),
    [
        ("A", "false", 200, 12, [34.422, 31.683, 36.705, 38.988]),
        ("A", "true", 200, 12, [104.137, 103.140, 104.967, 105.798]),
        ("B", "true", 1000, 56, [156.886, 144.008, 161.179, 165.471]),
    ],
)
def test_flush_decked_ships(kind, manned, length, depth, expected):
    assert unrounded(barge({"type": kind}, length, depth, manned=manned)) == approx(expected, abs=5e-4)


def test_steps_of_the_type_a_barge():
    ship = barge({"type": "A"}, 200, 12)
    assert (value(ship, "Basic freeboard"), value(ship, "Correction for sheer")) == approx((23.180, 11.243), abs=6e-4)


def test_lines_carry_their_dates_water_and_allowance():
    lines = {line.name: line for line in assigned("laker").lines}
    assert [lines[name].applies for name in ("MS", "S", "I", "SW-W")] == [
        "1 May to 15 September",
        "16 to 30 April and 16 to 30 September",
        "1 to 15 April and 1 to 31 October",
        "1 November to 31 March",
    ]
    assert (lines["S"].water, lines["SW-S"].water) == ("fresh", "salt")
    assert lines["S"].density_allowance_mm == approx(4.75 * 25.4)


def test_no_salt_water_lines_unless_asked_for():
    assert list(freeboards(assigned("laker", {"salt_water": None}))) == ["MS", "S", "I", "W"]


def test_salt_water_addition_from_sea_water_figures():
    ship = assigned("laker", hydrostatics={"at_summer_draught": {"displacement": "6560 LT", "tpc": "32.8 LT/in"}})
    assert value(ship, "Displacement in fresh water") == approx(6400)
    assert value(ship, "Tons per inch in fresh water") == approx(32)
    assert value(ship, ADDITION) == approx(6400 / (41 * 32))
    assert freeboards(ship)["SW-S"] == 61.625 + 5
    assert ship.principal_line.tpc == approx(32.8 * 1.0160469088 / 2.54)


def table(*rows):
    return [{"draught": f"{d} ft", "displacement": f"{tons} LT", "tpc": f"{tpi} LT/in"} for d, tons, tpi in rows]


def test_salt_water_addition_from_the_table():
    ship = assigned("laker", hydrostatics={"table": table((18, 6000, 30), (20, 6740, 32))})
    # The summer draught is 18.871 ft.
    assert value(ship, ADDITION) == approx((6000 + 370 * 0.871) / (41 * 30.871), abs=1e-4)
    assert "add a row" in faults("laker", hydrostatics={"table": table((16, 5280, 30), (18, 6000, 30))})


def test_with_two_load_lines_the_table_is_read_at_her_own_draught():
    hydrostatics = {
        "table": table((18, 6000, 30), (20, 6720, 30)),
        "at_summer_draught": {"displacement": "7400 LT", "tpc": "30 LT/in"},
    }
    entries = [{"rules": "great-lakes", "salt_water": "true", "label": label} for label in "ab"]
    ship = assigned("laker", hydrostatics=hydrostatics, load_lines=entries)
    assert value(ship, ADDITION) == approx((6000 + 360 * 0.871) / (41 * 30), abs=1e-4)


@pytest.mark.parametrize("deck_line", [{"above_deck": "-6 in"}, {"depth": "23.5 ft"}])
def test_the_deck_line_moves_the_freeboards_and_not_the_draught(deck_line):
    moved = assigned("laker", {"deck_line": deck_line})
    assert unrounded(moved) == approx([55.548, 49.887, 60.266, 64.984], abs=5e-4)


def test_no_freeboard_is_under_2_in_except_by_the_deck_line():
    # Basic 12 × (0.11 + 0.00864 × 3.5) × 8 = 13.5 in, less 37.6 in for the superstructure.
    full = {"length": 80, "depth": 8, "superstructures": [house("full")]}
    assert [freeboards(barge(**full))[name] for name in ("MS", "S")] == [2, 2]
    assert freeboards(barge({"deck_line": {"above_deck": "-1 in"}}, **full))["S"] == 1
    assert barge({"deck_line": {"above_deck": "-2 in"}}, **full).working.warnings[0].field == "load_line.deck_line"


# The laker's own lines are MS 56, S 61 5/8, I 66 3/8 and W 71. At 68 in her draught is 18 ft 4 in, and 0.3 Ts 5.5 in.
SCANTLINGS = {"moulded": "18 ft 4 in", "reason": "scantlings"}


@pytest.mark.parametrize(
    ("entry", "expected", "governed_by"),
    [
        ({"draught_limit": SCANTLINGS}, (68, 68, 68, 71), "the limit from scantlings"),
        ({"draught_limit": SCANTLINGS, "midsummer_beyond_limit": "true"}, (62.5, 68, 68, 71), "scantlings"),
        ({"draught_limit": {"freeboard": "58 in", "reason": "scantlings"}}, (58, 61.625, 66.375, 71), "formula"),
        ({"draught_limit": {"extreme": "17 ft 0.625 in", "reason": "subdivision"}}, (84, 84, 84, 84), "subdivision"),
        ({"requested_freeboard": "68 in"}, (62.5, 68, 68, 71), "the owner's request"),
        # 72 − 0.3 × 18 = 66.6 in, which the limit overrides.
        ({"requested_freeboard": "72 in", "draught_limit": SCANTLINGS}, (68, 72, 72, 72), "the owner's request"),
    ],
)
def test_increased_freeboards(entry, expected, governed_by):
    ship = assigned("laker", entry)
    assert tuple(freeboards(ship)[name] for name in ("MS", "S", "I", "W")) == expected
    assert governed_by in ship.governed_by
    assert ship.minimum_summer_mm == approx(1563.33, abs=0.005)
    assert ship.type == ("B" if governed_by == "formula" else "B with increased freeboard")


def test_salt_water_follows_the_increased_draught():
    assert value(assigned("laker", {"requested_freeboard": "72 in"}), ADDITION) == approx(0.25 * 18)


def test_a_request_for_less_than_the_minimum_is_not_used():
    ship = assigned("laker", {"requested_freeboard": "50 in"})
    assert freeboards(ship)["S"] == 61.625
    assert ship.working.warnings[0].field == "load_line.requested_freeboard"


def test_impossible_increases_are_refused():
    assert "requested_freeboard: leaves no draught" in barge_faults({"requested_freeboard": "25 ft"})
    assert "do not add up" in barge_faults({"draught_limit": SCANTLINGS | {"freeboard": "60 in"}})


def test_a_table_without_tpc_does_not_earn_the_smaller_addition():
    table = [{"draught": f"{draught} ft", "displacement": f"{420 * draught} LT"} for draught in (10, 24)]
    assert "table: has no `tpc`" in barge_faults({"salt_water": "true"}, hydrostatics={"table": table})


@pytest.mark.parametrize(("tons", "warned"), [(7000, []), (700, ["hydrostatics"])])
def test_a_displacement_that_has_lost_a_digit_is_queried(tons, warned):
    figures = {"at_summer_draught": {"displacement": f"{tons} LT", "tpc": "35 LT/in"}}
    assert [each.field for each in barge({"salt_water": "true"}, hydrostatics=figures).working.warnings] == warned


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(st.integers(80, 1000), st.integers(0, 150), st.integers(1, 25), st.booleans())
def test_lines_keep_their_order_and_more_sheer_never_raises_the_freeboard(length, sheer, share, manned):
    def ship(ordinate):
        halves = {"aft": half(ordinate, ordinate // 2, 0), "forward": half(2 * ordinate, ordinate, 0)}
        forecastle = [house("forecastle", length * share / 100, 8)]
        return barge(None, length, 8 + length // 12, manned=str(manned), sheer=halves, superstructures=forecastle)

    lower, higher = ship(sheer), ship(sheer + 10)
    assert list(freeboards(lower)) == ["MS", "S", "I", "W"]
    assert higher.minimum_summer_mm <= lower.minimum_summer_mm + 1e-6
