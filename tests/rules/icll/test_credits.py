"""Each credit of the Convention against its preconditions. Figures are worked from the rule."""

import pytest

from tests.rules.icll.ships import REVISED, built, near, notes, plain, refused, value, warned

B_60 = {"type": "B-60", "damage_stability": "Letter 1"}
A = {"type": "A"}
TIMBER = {"timber": True}
ENDS = [built("forecastle", 12), built("poop", 24)]
TRUNK = {"efficient": True, "aft_end": "24 m", "length": "84 m", "breadth": "14 m", "height": "2.25 m"}
RECESS = {"length": "10 m", "breadth": "8 m", "depth": "1 m", "under_weathertight_deck": True}


def hatch(covers="watertight", **more):
    return {"conditions": {"hatchways": {"name": "Hatch", "deck": "freeboard", "covers": covers, **more}}}


def door(name="Poop door", **more):
    return {"conditions": {"doors": {"name": name, "kind": "superstructure", "deck": "freeboard", **more}}}


def withheld(assignment):
    """The credits that fail, each with the key that contradicts it."""
    return [(check.credit, check.field.split(".")[-1]) for check in assignment.working.failures if check.credit]


def effective_length(assignment):
    return next(each.value for each in assignment.working.steps if each.symbol == "E1")


def undeclared(assignment):
    return {check.field.split(".")[-1] for check in assignment.working.undeclared}


@pytest.mark.parametrize(
    ("entry", "ship", "key"),
    [
        ({"unmanned_barge_reduction": True}, {"self_propelled": True}, "self_propelled"),
        ({"craft": "dual_mode_tug"}, {}, "craft"),
        ({"craft": "sailing_ship", "sailing_addition": {"amount": "0 mm", "reference": "Letter 2"}}, {}, "craft"),
        ({}, {"ship_type": "Harbour Tug"}, "ship_type"),
        ({}, {"ship_type": "barge (self-propelled)"}, "ship_type"),
        ({}, {"ship_type": "passenger barge"}, "ship_type"),
        ({"subdivision_lines": {"moulded": "4 m"}}, {}, "subdivision_lines"),
    ],
)
def test_reg_27_14_what_is_no_unmanned_barge_needs_a_bow_height(entry, ship, key):
    # 56 × 120 × (1 − 120 / 500) × 1.36 / (0.68 + 0.68), with no sheer or forecastle to give any of it.
    assignment = plain(entry, **ship)
    assert set(withheld(assignment)) == {("Unmanned barge", key)}
    assert assignment.minimum_summer_mm == near(5107.2)


@pytest.mark.parametrize(
    ("ship", "silent"),
    [
        ({}, True),
        ({"self_propelled": False}, False),
        ({"ship_type": "tank barge (ex tug)"}, True),
        ({"ship_type": "barge for a tug"}, True),
        ({"ship_type": "crane pontoon, not self-propelled"}, True),
    ],
)
def test_reg_27_14_a_barge_keeps_her_credit_and_silence_is_shown(ship, silent):
    assignment = plain(**ship)
    assert (withheld(assignment), assignment.minimum_summer_mm) == ([], near(2658.984))
    assert ("self_propelled" in undeclared(assignment)) is silent


@pytest.mark.parametrize(
    ("entry", "key"),
    [
        (hatch(panel={"span": "1.5 m"}), None),
        (hatch(panel={"span": "1.51 m"}), "span"),
        (hatch("weathertight"), "covers"),
        (hatch(position="1", gasketed=True), None),
        ({"conditions": {"hatchways": {"name": "Hatch", "covers": "weathertight", "position": "2"}}}, "covers"),
        ({"small_openings_only": False}, "small_openings_only"),
    ],
)
def test_reg_27_14_the_25_per_cent_needs_small_watertight_openings(entry, key):
    assignment = plain(entry | {"unmanned_barge_reduction": True})
    assert [each for name, each in withheld(assignment) if name == "Reduction of 25 %"] == [key] * bool(key)
    assert assignment.minimum_summer_mm == near(2658.984 * (1 if key else 0.75))


@pytest.mark.parametrize(
    ("entry", "ship", "key"),
    [
        ({"bulk_liquids_only": False}, {}, "bulk_liquids_only"),
        ({"small_openings_only": False}, {}, "small_openings_only"),
        ({"deck_cargo": True}, {}, "deck_cargo"),
        ({}, {"ship_type": "deck cargo barge"}, "ship_type"),
        ({}, {"ship_type": "tank barge, open hold"}, "ship_type"),
        ({"conditions": {"ship_kind": "bulk_carrier"}}, {}, "ship_kind"),
        (hatch(panel={"span": "55 m"}), {}, "span"),
        (hatch("weathertight"), {}, "covers"),
    ],
)
def test_reg_27_2_what_is_no_tanker_is_type_b(entry, ship, key):
    assignment = plain(A | entry, **ship)
    assert withheld(assignment) == [("Type A", key)]
    assert (assignment.type, assignment.minimum_summer_mm, undeclared(assignment) - {"self_propelled"}) == (
        "B",
        near(2658.984),
        set(),
    )


def test_reg_27_2_type_a_stands_on_silence_and_is_declared_by_two_keys():
    silent = plain(A, self_propelled=False)
    assert (silent.type, silent.minimum_summer_mm) == ("A", near(2658.984 - 1690 + 1459))
    assert undeclared(silent) == {"bulk_liquids_only", "small_openings_only"}
    assert not undeclared(plain(A | {"bulk_liquids_only": True, "small_openings_only": True}, self_propelled=False))


@pytest.mark.parametrize(
    ("rules", "length", "approval", "kind", "silent"),
    [
        ("icll-1988", 150, None, "A", False),
        ("icll-1988", 150.01, None, "B", False),
        ("icll-1988", 150.01, "Letter 1", "A", False),
        # The manual's own tanker has none.
        ("icll-1966", 150.01, None, "A", True),
    ],
)
def test_reg_27_3_a_long_type_a_ship_needs_her_damage_stability(rules, length, approval, kind, silent):
    assignment = plain(A | {"rules": rules, "damage_stability": approval}, hull={"length": f"{length} m"})
    assert (assignment.type, "damage_stability" in undeclared(assignment)) == (kind, silent)
    assert withheld(assignment) == [("Type A freeboard", "damage_stability")] * (kind == "B")


def test_reg_27_3_asks_nothing_of_a_freeboard_as_great_as_type_b():
    entry = A | {"rules": "icll-1988", "draught_limit": {"moulded": "5 m", "reason": "scantlings"}}
    assignment = plain(entry, hull={"length": "160 m"})
    assert (assignment.type, withheld(assignment)) == ("A", [])


@pytest.mark.parametrize(
    ("entry", "key"),
    [
        ({}, None),
        ({"deck_cargo": False, "protection_and_freeing": True}, None),
        ({"deck_cargo": True}, "deck_cargo"),
        ({"protection_and_freeing": False}, "protection_and_freeing"),
        (hatch("pontoon"), "covers"),
        (hatch("weathertight", gasketed=False), "gasketed"),
        ({"conditions": {"damage": {"openings_above_water": False}}}, "damage"),
    ],
)
def test_reg_27_8_b_60(entry, key):
    assignment = plain(B_60 | entry)
    assert [each for name, each in withheld(assignment) if name.startswith("Reduced")] == [key] * bool(key)
    assert assignment.type == ("B" if key else "B-60")


@pytest.mark.parametrize(("casing", "kind", "tabular"), [("protected", "B-100", 1459), ("exposed", "B-60", 1551.4)])
def test_reg_27_10_b_100_falls_back_to_b_60(casing, kind, tabular):
    assignment = plain(B_60 | {"type": "B-100", "conditions": {"type_a": {"casing": casing}}})
    assert (assignment.type, assignment.minimum_summer_mm) == (kind, near(2658.984 - 1690 + tabular))


def test_a_withheld_type_keeps_the_rows_that_it_asks_for():
    assignment = plain(B_60 | {"conditions": {"damage": {"openings_above_water": False, "full_height": True}}})
    rows = {check.item: check.status for check in assignment.working.checks}
    assert (assignment.type, rows["Openings"], rows["Height of damage"]) == ("B", "fail", "pass")


@pytest.mark.parametrize(
    ("entry", "increase", "key"),
    [
        (hatch("weathertight", gasketed=True), 0, None),
        ({"hatch_covers": "otherwise_secured"}, 84, None),
        (hatch("weathertight", gasketed=False), 84, "gasketed"),
        (hatch("wood"), 84, "covers"),
        (hatch("wood") | {"hatch_covers": "portable"}, 84, None),
    ],
)
def test_regs_16_6_and_27_6_the_poorest_covers_set_the_increase(entry, increase, key):
    # The table gives 84 mm at 120 m.
    assignment = plain(REVISED | entry)
    assert assignment.minimum_summer_mm == near(2658.984 + increase)
    assert withheld(assignment) == [("Hatch covers", key)] * bool(key)


@pytest.mark.parametrize(
    ("entry", "key"),
    [
        (door(sill="600 mm", access_from_above=False), None),
        (door(sill="599 mm", access_from_above=False), "sill"),
        (door(sill="380 mm", access_from_above=True), None),
        (door(sill="379 mm", access_from_above=True), "sill"),
        (door(weathertight=False), "weathertight"),
        (door("After door", from_forward_perpendicular="96 m", weathertight=False), "weathertight"),
    ],
)
def test_regs_3_10_and_18_a_poop_is_enclosed_by_its_doors(entry, key):
    assignment = plain(REVISED | entry, superstructures=ENDS)
    assert withheld(assignment) == [("Poop: enclosure", key)] * bool(key)
    assert effective_length(assignment) == near(12 if key else 36)


def test_reg_3_10_a_forecastle_needs_no_other_way_in():
    entry = door("Forecastle door", sill="380 mm", access_from_above=False)
    assert withheld(plain(REVISED | entry, superstructures=ENDS)) == []
    assert "access_from_above" in undeclared(plain(REVISED | door(sill="380 mm"), superstructures=ENDS))


def test_a_door_that_is_tied_to_no_superstructure_counts_against_each():
    assignment = plain(door("Doors", weathertight=False), superstructures=ENDS)
    assert [name for name, _ in withheld(assignment)] == ["Forecastle: enclosure", "Poop: enclosure"]
    assert "counts against each" in notes(assignment)


def test_reg_35_4_a_door_breaks_an_intact_front():
    quarterdeck = [built("raised_quarterdeck", 40, 1.74, intact_front=True)]
    assert withheld(plain(superstructures=quarterdeck)) == []
    assignment = plain(door("Quarterdeck door", sill="600 mm"), superstructures=quarterdeck)
    assert [name for name, _ in withheld(assignment)] == ["Raised quarterdeck: intact front"]
    assert effective_length(assignment) == near(40 * 1.74 / 2.25)


@pytest.mark.parametrize(
    ("rules", "area", "earned"),
    [("icll-2005", "27.72 m2", True), ("icll-2005", "27.7 m2", False), ("icll-1966", "40 m2", False)],
)
def test_reg_36_a_trunk_needs_open_rails_or_from_2005_a_third_of_ports(rules, area, earned):
    # 33 % of 84 m by 1 m is 27.72 m².
    well = {"name": "Well", "length": "84 m", "bulwark_height": "1 m", "obstruction_breadth": "14 m", "area": area}
    trunk = TRUNK | {"hatch_coaming": "600 mm"}
    assignment = plain({"rules": rules, "conditions": {"wells": well}}, superstructures=ENDS, trunks=[trunk])
    assert value(assignment, "Trunk: effective length") == near(84 * 14 / 20 if earned else 0)
    assert [name for name, _ in withheld(assignment)] == ["Trunk: efficiency"] * (not earned)


@pytest.mark.parametrize(("coaming", "height"), [(600, 2.25), (599, 2.249), (300, 1.95)])
def test_reg_36_a_trunk_loses_what_its_listed_coamings_lack(coaming, height):
    entry = hatch("weathertight", deck="superstructure", from_forward_perpendicular="20 m", coaming=f"{coaming} mm")
    assignment = plain(entry, superstructures=ENDS, trunks=[TRUNK | {"hatch_coaming": "600 mm"}])
    assert value(assignment, "Trunk: effective length") == near(84 * 14 / 20 * height / 2.25)
    assert withheld(assignment) == [("Trunk: height", "coaming")] * (coaming < 600)


@pytest.mark.parametrize(("enclosed", "earned"), [(True, True), (False, False)])
def test_reg_32_1_a_recess_is_sheltered_only_by_a_closed_deck(enclosed, earned):
    assignment = plain(REVISED, superstructures=[built("full") | {"enclosed": enclosed}], deck_recesses=[RECESS])
    assert withheld(assignment) == [("Recess 1: no lost buoyancy", "enclosed")] * (not earned)


@pytest.mark.parametrize(
    ("entry", "ship", "key"),
    [
        ({}, {}, None),
        ({"deck_cargo": False}, {}, "deck_cargo"),
        ({}, {"ship_type": "tank barge"}, "ship_type"),
        ({"conditions": {"timber": {"double_bottom_divided": False}}}, {}, "timber"),
    ],
)
def test_regs_42_to_44_timber(entry, ship, key):
    assignment = plain(TIMBER | entry, superstructures=ENDS, **ship)
    assert withheld(assignment) == [("Timber freeboards", key)] * bool(key)
    assert assignment.freeboards_mm.get("LS") == (None if key else 2004)


@pytest.mark.parametrize(
    ("ship", "excused", "doubted"),
    [
        ({"ship_type": "oil tanker"}, True, False),
        ({"ship_type": "water tanker"}, True, True),
        ({"ship_type": "bulk carrier"}, True, True),
        ({"carries": "dry_cargo"}, False, False),
    ],
)
def test_reg_39_5_only_oil_chemicals_and_gas_are_excused_reserve_buoyancy(ship, excused, doubted):
    assignment = plain(REVISED | {"tanker": True, "bow_height_dispensation": "Letter 3"}, manned=True, **ship)
    assert (value(assignment, "Reserve buoyancy correction") == 0) is excused
    assert withheld(assignment) == [("Exemption from reserve buoyancy", "carries")] * (not excused)
    assert ("does not agree with `tanker`" in warned(assignment)) is doubted


@pytest.mark.parametrize(("laid", "within"), [("2004-12-31", True), ("2005-01-01", False)])
def test_reg_2_7_the_unrevised_rules_end_with_2004(laid, within):
    assert withheld(plain({"rules": "icll-1988"}, keel_laid=laid)) == [("Scope", "keel_laid")] * (not within)


def test_an_open_top_ship_is_out_of_scope():
    assert ("Scope", "ship_type") in withheld(plain(manned=True, ship_type="open-top container ship"))


@pytest.mark.parametrize(("service", "winter"), [("Summer zone only", False), ("World-wide", True)])
def test_reg_6_5_a_line_is_left_out_only_for_a_restricted_service(service, winter):
    assignment = plain({"restricted_service": {"service": service, "omit": ["W"]}})
    assert ("W" in assignment.freeboards_mm, bool(withheld(assignment))) == (winter, winter)


def test_to_lose_a_credit_never_shuts_her_file():
    # As a tug she would need 5107 mm of freeboard on a depth of 4 m.
    assignment = plain(ship_type="tug", hull={"depth": "3.99 m"})
    assert assignment.minimum_summer_mm == near(1690 + 468.984)
    assert any("not to be marked" in check.item for check in assignment.working.failures)


def test_reg_39_3_dispensation():
    assignment = plain({"bow_height_dispensation": "Letter 3"}, manned=True)
    assert (assignment.minimum_summer_mm, "Letter 3" in str(assignment.working.decisions)) == (near(2658.984), True)


def test_the_forward_waterplane_may_be_a_coefficient():
    # 900 m² over 20 × 120 / 2.
    def given(**figures):
        return {"manned": True, "hydrostatics": {"at_85_percent_depth": figures}}

    coefficient = plain(REVISED, **given(forward_waterplane=None, forward_waterplane_coefficient=0.75))
    assert coefficient.minimum_summer_mm == near(plain(REVISED, manned=True).minimum_summer_mm)
    assert "write only one" in refused(REVISED, **given(forward_waterplane_coefficient=0.75))
