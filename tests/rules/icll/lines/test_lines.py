"""Regs. 6 and 40 to 45, worked from the rule. The plain ship has S 2659, a draught of 7341 and allowances of 153."""

import pytest

from tests.rules.icll.ships import REVISED, built, near, notes, plain, sheer, value, warned

FULL = {"TF": 2353, "F": 2506, "T": 2506, "S": 2659, "W": 2812}
ENDS = [built("forecastle", 12), built("poop", 24)]
# So shallow, and so well covered, that the corrections leave less than the floor.
AWASH = {"hull": {"length": "60 m", "depth": "2.99 m"}, "superstructures": [built("full", height=1.8)]}


def crewed(entry, **changes):
    """No barge, and excused the bow height so that it hides nothing."""
    return plain(entry | {"bow_height_dispensation": "Letter 3"}, manned=True, **changes)


def limit(**figures):
    return {"draught_limit": {"reason": "scantlings", **figures}}


def marked(assignment):
    return {line.name for line in assignment.lines if line.marked}


def test_full_grid():
    assignment = plain()
    assert assignment.freeboards_mm == FULL
    assert assignment.details.grid == "full"


@pytest.mark.parametrize(("length", "has_wna"), [("100 m", True), ("100.01 m", False)])
def test_winter_north_atlantic(length, has_wna):
    freeboards = plain(hull={"length": length}).freeboards_mm
    assert freeboards.get("WNA") == (freeboards["W"] + 50 if has_wna else None)


@pytest.mark.parametrize(
    ("entry", "floor"),
    [({}, 50), ({"hatch_covers": "pontoon"}, 50), (REVISED | {"hatch_covers": "pontoon"}, 150),
     ({"hatch_covers": "portable"}, 150), ({"deck_line": {"above_deck": "-20 mm"}}, 30)],
)  # fmt: skip
def test_least_freeboard(entry, floor):
    assignment = plain(entry, **AWASH)
    assert assignment.minimum_summer_mm == near(floor)
    assert assignment.freeboards_mm["T"] == floor
    assert "T" not in marked(assignment)
    assert "least freeboard" in assignment.governed_by


@pytest.mark.parametrize(
    ("entry", "freeboards", "grid"),
    [
        (limit(moulded="7.341 m"), FULL, "full"),
        (limit(moulded="7.3 m"), {"F": 2548, "S": 2700, "W": 2812}, "reduced"),
        (limit(extreme="7.315 m"), {"F": 2548, "S": 2700, "W": 2812}, "reduced"),
        (limit(moulded="7.3004 m", freeboard="2700 mm"), {"F": 2548, "S": 2700, "W": 2812}, "reduced"),
        (limit(moulded="7.2996 m"), {"F": 2549, "S": 2701, "W": 2812}, "reduced"),
        (limit(freeboard="2812 mm"), {"F": 2662, "S": 2812}, "all_seasons"),
        (limit(moulded="4.8 m"), {"F": 5100, "S": 5200}, "all_seasons"),
        (limit(moulded="4.8 m") | {"grid": "full"}, {"TF": 5000, "F": 5100, "T": 5100, "S": 5200, "W": 5300}, "full"),
    ],
)
def test_increased_freeboard(entry, freeboards, grid):
    assignment = plain(entry)
    assert assignment.freeboards_mm == freeboards
    assert assignment.details.grid == grid
    assert assignment.minimum_summer_mm == near(2658.984)


def test_the_strictest_limit_governs():
    limits = [{"moulded": "7 m", "reason": "scantlings"}, {"moulded": "6.9 m", "reason": "stability"}]
    assignment = plain({"draught_limit": limits})
    assert (assignment.freeboards_mm["S"], assignment.governed_by) == (3100, "the draught limit from stability")


def test_allowances_under_29_mm():
    # A draught of 1.2 m gives allowances of 25 mm.
    assignment = plain(limit(moulded="1.2 m") | {"grid": "full"})
    assert assignment.freeboards_mm["W"] == 8829
    assert marked(assignment) == {"S", "W"}
    assert marked(plain(limit(moulded="1.392 m") | {"grid": "full"})) == {"TF", "F", "T", "S", "W"}


def test_restricted_service():
    assignment = plain({"restricted_service": {"service": "Summer zone only", "omit": ["T", "W"]}})
    assert assignment.freeboards_mm == {"F": 2506, "S": 2659}
    assert "Service is restricted: Summer zone only" in assignment.certificate_notes


@pytest.mark.parametrize(
    ("draughts", "freeboards"),
    [
        (["6 m"], {"F": 3875, "S": 4000, "C1": 4000}),
        (["5.8 m", "6 m"], {"F": 3875, "S": 4000, "C2": 4000, "C1": 4200}),
        (["7.3 m"], {"F": 2548, "S": 2700, "C1": 2700, "W": 2812}),
        (["7.4 m"], {"F": 2506, "C1": 2600, "S": 2659, "W": 2812}),
        (["8 m"], FULL | {"C1": 2506}),
    ],
)
def test_subdivision_lines(draughts, freeboards):
    entry = {"subdivision_lines": [{"moulded": draught} for draught in draughts], "grid": "full"}
    assert crewed(entry).freeboards_mm == freeboards


def test_subdivision_conditions_go_on_the_certificate():
    assignment = plain(
        {"subdivision_letter": "P", "subdivision_lines": {"moulded": "6 m", "reason": "passengers only"}}
    )
    assert "Subdivision load line P1 applies to: passengers only" in assignment.certificate_notes


def test_timber():
    # Sheer 625.3125 x 0.6 = 375.188. Ordinary: 2565.188 - 15 % of 1058.649 = 2406.39. Timber, 53 %: 2004.10.
    # dt = 7996: /48 = 166.6, /36 = 222.1. The ordinary draught of 7594 gives W = 2406 + 158.
    assignment = plain({"timber": True}, superstructures=ENDS)
    timber = {name: mm for name, mm in assignment.freeboards_mm.items() if name.startswith("L")}
    assert timber == {"LTF": 1670, "LF": 1837, "LT": 1837, "LS": 2004, "LW": 2226, "LWNA": 2564}
    assert assignment.minimum_summer_mm == near(2406.39, 0.005)
    assert [check.status for check in assignment.working.checks if not check.credit] == ["pass", "pass", "not declared"]


def test_timber_freeboard_keeps_to_a_draught_limit():
    assignment = plain({"timber": True} | limit(moulded="7.9 m"), superstructures=ENDS)
    timber = {name: mm for name, mm in assignment.freeboards_mm.items() if name.startswith("L")}
    assert timber == {"LF": 1935, "LS": 2100, "LW": 2226, "LWNA": 2564}


@pytest.mark.parametrize(("rules", "winter"), [("icll-2005", 1718), ("icll-1966", 1806)])
def test_timber_on_a_reduced_freeboard(rules, winter):
    # E/L 0.7. B-100: S = 1459 + 500 - 666.949 + 250.125 = 1542, W = 1542 + 176.
    # Timber, 82 % from type B: LS = 1690 + 500 - 868.092 + 250.125 = 1572, LW = 1572 + 234.
    entry = {"rules": rules, "type": "B-100", "damage_stability": "Letter 12", "timber": True}
    freeboards = crewed(entry, superstructures=[built("forecastle", 18), built("poop", 66)]).freeboards_mm
    assert (freeboards["LS"], freeboards["LW"], freeboards["LWNA"]) == (1572, winter, winter)


def test_timber_lines_below_a_reduced_winter_line_are_not_assigned():
    # LS would be 1288, against a W of 1243.
    entry = REVISED | {"type": "B-100", "damage_stability": "Letter 12", "timber": True}
    assignment = crewed(entry, superstructures=[built("full")])
    assert "LS" not in assignment.freeboards_mm
    assert "is not assigned" in warned(assignment)


@pytest.mark.parametrize(
    ("length", "superstructures", "failed"),
    [
        (120, [built("forecastle", 8.4)], []),
        (120, [built("forecastle", 8.3)], ["Forecastle length"]),
        (120, [built("forecastle", 12, 2.24)], ["Forecastle height"]),
        (75, [built("forecastle", 12)], ["Poop height"]),
        (75, [built("forecastle", 12), built("poop", 10, 1.8)], []),
        (75, [built("forecastle", 12), built("raised_quarterdeck", 10, 1.2, deckhouse_height="0.6 m")], []),
        (75, [built("forecastle", 12), built("raised_quarterdeck", 10, 1.2)], ["Poop height"]),
    ],
)
def test_reg_43(length, superstructures, failed):
    assignment = plain({"timber": True}, hull={"length": f"{length} m"}, superstructures=superstructures)
    assert [check.item for check in assignment.working.failures] == failed
    assert ("LS" in assignment.freeboards_mm) == (not failed)


def test_timber_takes_no_bow_height_correction():
    assignment = plain({"timber": True}, manned=True, superstructures=ENDS)
    assert (assignment.freeboards_mm["S"], assignment.freeboards_mm["LS"]) == (2857, 2004)


def test_sailing_ship():
    entry = {"craft": "sailing_ship", "sailing_addition": {"amount": "120 mm", "reference": "Letter 2"}}
    assert crewed(entry).minimum_summer_mm == near(2778.984)
    assert "Letter 2" in notes(plain(entry))
    assert marked(plain(entry, hull={"length": "60 m"})) == {"S", "F", "WNA"}
    assert marked(plain(entry)) == {"S", "F", "W"}
    assert marked(plain(entry | REVISED, hull={"length": "60 m"})) == {"TF", "F", "T", "S", "W", "WNA"}


def test_self_elevating_unit():
    assignment = plain({"craft": "self_elevating_unit", "centre_of_flotation": "48 m", "depth_at_mark": "10.04 m"})
    assert assignment.freeboards_mm == {"S": 2709}
    assert assignment.moulded_draught_mm(assignment.principal_line) == near(7341)
    assert "48.000 m forward" in assignment.mark_position
    assert assignment.details.grid == "ring_only"


def test_column_stabilised_unit():
    limits = [
        {"moulded": f"{d} m", "reason": why} for d, why in [(23, "strength"), (22, "stability"), (21, "clearance")]
    ]
    entry = {"craft": "column_stabilised_unit", "mark_position": "inside the centre columns", "draught_limit": limits}
    changes = {"hull": {"length": None, "length_overall": "98 m", "depth": "35.99 m"}, "hydrostatics": None}
    assignment = plain(entry, **changes)
    assert (assignment.freeboards_mm, assignment.length_m) == ({"S": 15000}, 98)
    assert "clearance" in assignment.governed_by
    assert not warned(assignment)
    assert "clearance" in warned(plain(entry | {"draught_limit": limits[:2]}, **changes))


@pytest.mark.parametrize("craft", ["surface_unit", "dynamically_supported", "pushing_mode_tug", "dual_mode_tug"])
def test_craft_calculated_as_ships(craft):
    assignment = crewed({"craft": craft})
    assert assignment.freeboards_mm == FULL
    assert len(assignment.working.readings) == len(crewed({}).working.readings) + 1


def test_barges_of_integrated_units():
    dual = plain({"craft": "dual_mode_barge", "unmanned_barge_reduction": True})
    assert dual.minimum_summer_mm == near(1994.238)
    assert "combined unit" in warned(plain({"craft": "pushing_mode_barge"}))
    assert plain({"craft": "pushing_mode_barge"} | limit(moulded="7 m")).freeboards_mm["S"] == 3000


def test_omitted_inputs_are_listed():
    assignment = plain(manned=None, hull={"keel_plate": None}, sheer={"aft": sheer(1)["aft"]})
    fields = {default.field for default in assignment.working.defaults}
    assert {"manned", "hull.keel_plate", "sheer.forward", "superstructures", "load_line.hatch_covers"} <= fields
    assert "sheer.aft" not in fields
    assert assignment.extreme_draught_mm(assignment.principal_line) is None


def test_a_slipped_tpc_is_warned_of():
    assignment = plain(hydrostatics={"at_summer_draught": {"displacement": "12000 t", "tpc": "5 t/cm"}})
    assert value(assignment, "Fresh water allowance") == 600
    assert "check both figures" in warned(assignment)


def test_a_displacement_too_great_for_the_draught_is_not_used():
    # L x B x 4 m displaces 9840 t.
    given = {"at_summer_draught": {"displacement": "12200 t", "tpc": "20 t/cm"}}
    assignment = plain(limit(moulded="4 m"), hydrostatics=given)
    assert value(assignment, "Fresh water allowance") == 83
    assert "is not used" in warned(assignment)
    assert "much fuller" in warned(plain(limit(moulded="5.5 m"), hydrostatics=given))


def test_leaving_out_the_winter_line_does_not_make_an_all_seasons_freeboard():
    assignment = plain(limit(freeboard="2700 mm") | {"restricted_service": {"service": "Summer zone", "omit": "W"}})
    assert not any("all zones" in note for note in assignment.certificate_notes)


def test_a_limit_above_the_deck_is_warned_of():
    assert "limits nothing" in warned(plain(limit(moulded="70 m")))
    assert not warned(plain(limit(moulded="9 m")))
