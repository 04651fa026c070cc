"""At 300 by 24 ft with no sheer: type B is 55.923 + 1.5 + 14.991 = 72.41 in, and type A 47.535 + 14.991 = 62.53 in.

Her least bow height is 145.36 in.
"""

import pytest
from pytest import approx

from tests.rules.great_lakes.lakers import barge, barge_file, failed, freeboards, house, readings, undeclared, value
from tests.support import assigned

TYPE_A, TYPE_B, FOR_BOW = 62.625, 72.5, 145.375
BLOCK = "load_line.conditions"
TRUNK = {"efficient": "true", "aft_end": "30 ft", "length": "240 ft", "breadth": "40 ft", "height": "7 ft"}
HATCH = {"name": "Hatch", "covers": "weathertight"}
DOOR = {"name": "Door", "kind": "superstructure"}
CASING = {"name": "Door", "kind": "machinery_casing", "casing_protected": "false"}


def summer(ship):
    return freeboards(ship)["S"]


def openings(*sizes):
    return {"cargo_openings": [{"space": "Tank", "length": f"{a} ft", "breadth": f"{b} ft"} for a, b in sizes]}


def block(**subjects):
    return {"conditions": subjects}


def rails(length, **more):
    return block(type_a={"weather_deck_length": "300 ft", "open_rails_length": f"{length} ft", **more})


@pytest.mark.parametrize(
    ("entry", "ship", "clause", "field"),
    [
        ({"side_ports": "true"}, {}, "45.51(a)(1)", "load_line.side_ports"),
        ({"side_ports": "false", **block(cargo_ports={"name": "Port"})}, {}, "45.51(a)(1)", f"{BLOCK}.cargo_ports"),
        ({"watertight_covers": "false"}, {}, "45.51(a)(2)", "load_line.watertight_covers"),
        ({"watertight_covers": "true", **block(hatchways=HATCH)}, {}, "45.51(a)(2)", f"{BLOCK}.hatchways[0].covers"),
        ({}, {"ship_type": "Hopper barge"}, "45.51(a)(2)", "ship_type"),
        (openings((2, 6.01)), {}, "45.51(a)(3)", "load_line.cargo_openings"),
        (openings((3, 3), (3, 3.01)), {}, "45.51(a)(3)", "load_line.cargo_openings"),
        (
            block(hatchways=HATCH | {"covers": "watertight", "panel": {"span": "6.1 ft"}}),
            {},
            "45.51(a)(3)",
            f"{BLOCK}.hatchways[0].panel.span",
        ),
        (openings((1, 1), (1, 1), (1, 1)), {}, "45.51(a)(4)", "load_line.cargo_openings"),
        (block(doors=CASING | {"inner_door": "false"}), {}, "45.159(a)", f"{BLOCK}.doors[0]"),
        (block(type_a={"watertight_hatches": "false"}), {}, "45.159(c)", f"{BLOCK}.type_a.watertight_hatches"),
        (block(type_a={"gangway": "false"}), {}, "45.159(d)", f"{BLOCK}.type_a.gangway"),
        (rails(149.9), {}, "45.159(e)", f"{BLOCK}.type_a.open_rails_length"),
        (rails(299.9, joined_by_trunks="true"), {}, "45.159(e)", f"{BLOCK}.type_a.open_rails_length"),
        (block(guard_rails={"name": "All", "bulwark": "true"}), {}, "45.159(e)", f"{BLOCK}.guard_rails"),
    ],
)
def test_a_contradicted_type_a_is_type_b(entry, ship, clause, field):
    found = barge({"type": "A", **entry}, **ship)
    assert (found.type, summer(found), failed(found)) == ("B", TYPE_B, [(clause, field)])
    assert undeclared(found) == {"load_line.conditions_survey"}


@pytest.mark.parametrize(
    ("entry", "ship"),
    [
        (openings((3, 6)), {"ship_type": "cement bulk carrier"}),
        (openings((3, 3), (3, 3)), {"ship_type": "tank barge"}),
        (block(doors=CASING | {"inner_door": "true"}, cargo_ports=[]), {}),
        (rails(150), {}),
        (rails(300, joined_by_trunks="true"), {}),
    ],
)
def test_type_a_at_its_limits(entry, ship):
    found = barge({"type": "A", **entry}, **ship)
    assert (found.type, summer(found), failed(found)) == ("A", TYPE_A, [])


def test_trunks_that_join_her_superstructures_call_for_rails_all_along():
    ship = {"superstructures": [house("poop", 30), house("forecastle", 30)]}
    assert barge({"type": "A", **rails(150)}, trunks=[TRUNK], **ship).type == "B"
    assert barge({"type": "A", **rails(150)}, trunks=[TRUNK | {"length": "230 ft"}], **ship).type == "A"


@pytest.mark.parametrize(("distance", "kind"), [("29 ft", "B"), ("270 ft", "A")])
def test_a_hatch_on_the_forecastle_must_be_watertight(distance, kind):
    hatch = HATCH | {"deck": "superstructure", "from_forward_perpendicular": distance}
    houses = [house("poop", 40), house("forecastle", 30)]
    assert barge({"type": "A", **block(hatchways=hatch)}, superstructures=houses).type == kind


def test_type_a_stands_undeclared():
    design = barge({"type": "A"})
    assert (summer(design), design.working.warnings) == (TYPE_A, ())
    assert {"load_line.side_ports", "load_line.cargo_openings", f"{BLOCK}.type_a.casing"} < undeclared(design)


def test_everything_can_be_declared():
    entry = {"type": "A", "side_ports": "false", "watertight_covers": "true", "cargo_openings": []}
    assert undeclared(barge(entry | {"conditions_survey": "R7"} | rails(200, casing="none"))) == set()


def test_type_b_does_not_use_the_particulars_of_type_a():
    assert "are not used, as she is of type B" in readings(barge({"side_ports": "true"}))


@pytest.mark.parametrize(
    ("entry", "ship", "field"),
    [
        ({}, {"ship_type": "passenger barge"}, "ship_type"),
        (block(general={"deckhouses": "true"}), {}, f"{BLOCK}.general.deckhouses"),
        (block(discharges={"name": "P", "leads_from": "manned_machinery_space"}), {}, f"{BLOCK}.discharges[0]"),
    ],
)
def test_a_ship_with_a_crew_needs_her_bow_height(entry, ship, field):
    found = barge(entry, **ship)
    assert (summer(found), failed(found)) == (FOR_BOW, [("45.69(a)", field)])


@pytest.mark.parametrize("words", ["unmanned barge", "un-manned barge", "barge of a tug-barge unit", "pontoon"])
def test_words_that_imply_no_crew(words):
    assert summer(barge(ship_type=words)) == TYPE_B


@pytest.mark.parametrize("words", ["Harbour tug", "manned barge"])
def test_words_that_imply_a_crew_only_warn_against_the_key(words):
    ship = barge(ship_type=words)
    assert (summer(ship), [each.field for each in ship.working.warnings]) == (TYPE_B, ["ship_type"])


def test_what_her_other_load_line_says_counts():
    ship = barge_file()
    ship["load_lines"] += [
        {"rules": "icll-1966", "type": "B", "craft": "dual_mode_tug", "assigned": {"freeboards": {"S": "2 m"}}}
    ]
    assert failed(assigned(ship)) == [("45.69(a)", "load_lines[1].craft")]


def test_a_ship_too_shallow_for_what_she_has_earned_still_opens():
    # At 200 ft the bow needs 104 in, and she is 96 in deep.
    ship = barge(length=200, depth=8, ship_type="ferry")
    assert summer(ship) == summer(barge(length=200, depth=8))
    assert "not to be marked" in ship.working.failures[0].item
    assert "leaves no draught" in ship.working.failures[0].provided_text


@pytest.mark.parametrize(
    ("set_in", "expected"),
    [
        ({"breadth": "49 ft"}, TYPE_B),
        ({"breadth": "46 ft"}, TYPE_B),
        ({"breadth": "45.99 ft"}, FOR_BOW),
        ({"breadth": "26 ft", "ship_breadth": "30 ft"}, TYPE_B),
        ({"breadth": "25.9 ft", "ship_breadth": "30 ft"}, FOR_BOW),
    ],
)
def test_a_forecastle_set_in_up_to_4_percent_gives_bow_height_but_no_length(set_in, expected):
    ship = barge(manned="true", superstructures=[house("forecastle", 30, set_in=set_in)])
    assert summer(ship) == expected
    assert [field for _, field in failed(ship)] == ["superstructures[0].set_in.breadth"] * (expected == FOR_BOW)


def test_a_set_in_forecastle_still_loses_its_recesses():
    recess = {"area": "150 ft2", "superstructure_breadth": "49 ft"}
    forecastle = house("forecastle", 20, set_in={"breadth": "49 ft"}, recesses=recess)
    assert summer(barge(manned="true", superstructures=[forecastle])) == FOR_BOW


@pytest.mark.parametrize(
    ("subjects", "length"),
    [
        ({"doors": DOOR | {"sill": "12 in", "weathertight": "true"}}, 90),
        ({"doors": DOOR | {"sill": "11.9 in"}}, 0),
        ({"doors": DOOR | {"sill": "11.9 in", "superstructure": "poop"}}, 30),
        ({"doors": DOOR | {"weathertight": "false", "superstructure": "forecastle"}}, 60),
        ({"doors": DOOR | {"other_access": "false"}}, 30),
        ({"doors": DOOR | {"sill": "1 in", "kind": "companionway"}}, 90),
        ({"general": {"end_bulkheads": "false"}}, 0),
    ],
)
def test_enclosure(subjects, length):
    ship = barge(block(**subjects), superstructures=[house("poop", 60), house("forecastle", 30)])
    assert value(ship, "Effective length with trunks") == approx(length)
    assert any(check.credit for check in ship.working.failures) is (length < 90)
    assert [each.counts for each in ship.profile.blocks] == [length >= 60, length in (30, 90)]


def test_a_door_in_a_quarterdecks_front_is_an_opening():
    deck = house("raised_quarterdeck", 100, 5, intact_front="true")
    ship = barge(block(doors=DOOR), superstructures=[deck])
    assert value(ship, "Effective length with trunks") == approx(100 * 5 / 7)
    assert failed(ship) == [("45.59(f)", f"{BLOCK}.doors[0]")]
    assert failed(barge(block(doors=DOOR), superstructures=[deck, house("forecastle", 30)])) == []


@pytest.mark.parametrize(
    ("trunk", "entry", "counts"),
    [
        ({"hatch_coaming": "2 in", "hatch_position": "1"}, {}, False),
        ({"hatch_coaming": "2 in", "hatch_position": "1"}, {"trunk_coaming_approval": "Letter 3"}, True),
        ({"hatch_coaming": "2 in", "small_hatches_only": "true"}, {}, False),
        ({"hatch_coaming": "18 in"}, {}, True),
        ({"hatch_coaming": "17.9 in"}, {}, False),
        ({"hatch_coaming": "12 in", "hatch_position": "2"}, {}, True),
        ({"hatch_coaming": "11.9 in", "hatch_position": "2"}, {}, False),
        # A low trunk is in position 1, whatever the file says.
        ({"hatch_coaming": "12 in", "hatch_position": "2", "height": "6.9 ft"}, {}, False),
        ({}, block(hatchways=HATCH | {"deck": "trunk", "coaming": "18 in"}), True),
        ({}, block(hatchways=HATCH | {"deck": "trunk", "covers": "wood"}), False),
        ({}, block(hatchways=HATCH | {"deck": "trunk", "panel": {"top_plate": "0.2 in"}}), False),
        ({}, block(guard_rails=[]), False),
    ],
)
def test_a_trunk_counts_only_with_proper_hatchways(trunk, entry, counts):
    # E = 192 ft, which takes off 42 × 0.32 × 1.64 = 22.04 in.
    ship = barge(entry, trunks=[TRUNK | trunk])
    assert summer(ship) == (50.375 if counts else TYPE_B)
    assert any(clause.startswith("45.61(c)") for clause, _ in failed(ship)) is not counts


def test_a_low_coaming_is_located_and_fails_without_the_credit_too():
    low, field = TRUNK | {"hatch_coaming": "2 in"}, "trunks[0].hatch_coaming"
    assert failed(barge(trunks=[low])) == [("45.61(c)(3)", field), ("45.147(a)", field)]
    assert failed(barge(trunks=[low | {"efficient": "false"}])) == [("45.147(a)", field)]


@pytest.mark.parametrize(
    ("kind", "poop", "fails"), [("lifeline", 20, True), ("gangway", 20, False), ("lifeline", 30, False)]
)
def test_a_detached_trunk_needs_a_gangway(kind, poop, fails):
    entry = block(passages={"name": "Way", "kind": kind})
    ship = barge(entry, manned="true", trunks=[TRUNK], superstructures=[house("poop", poop)])
    assert failed(ship) == [("45.61(c)(5)", f"{BLOCK}.passages")] * fails


@pytest.mark.parametrize(
    ("reason", "midsummer", "status"),
    [
        ("scantlings", 78.875, "pass"),
        ("damage stability", 78.875, "pass"),
        ("letter 9", 78.875, "not declared"),
        ("intact stability", 84, "fail"),
        ("side scuttles", 84, "fail"),
    ],
)
def test_midsummer_passes_only_a_limit_from_scantlings_or_subdivision(reason, midsummer, status):
    # 83.95 − 0.3 × 17.004 = 78.85 in.
    ship = barge({"midsummer_beyond_limit": "true", "draught_limit": {"freeboard": "83.95 in", "reason": reason}})
    assert freeboards(ship)["MS"] == midsummer
    assert [each.status for each in ship.working.checks if each.clause == "46 CFR 45.53(d)"] == [status]


def test_a_limit_that_midsummer_does_not_reach_is_no_bar():
    limits = [{"freeboard": "84 in", "reason": "scantlings"}, {"freeboard": "78.9 in", "reason": "stability"}]
    ship = barge({"midsummer_beyond_limit": "true", "draught_limit": limits})
    assert (freeboards(ship)["MS"], failed(ship)) == (79, [])


def test_midsummer_can_be_withheld():
    assert freeboards(barge({"midsummer": "false"}))["MS"] == TYPE_B


@pytest.mark.parametrize(("day", "printed"), [("1973-04-13", True), ("1973-04-14", False)])
def test_an_old_keel_is_told_of_the_earlier_rules(day, printed):
    assert ("may keep the rules then in force" in readings(barge(keel_laid=day))) is printed
