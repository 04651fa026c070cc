"""Subpart D on the 300 ft barge: B = 50 ft, D = 288 in, Hs = 7 ft, S = 72.5 in and MS = 67.125 in."""

import pytest
from pytest import approx

from generator import assign, load_vessel
from tests.rules.great_lakes.lakers import barge, barge_faults, check, failed, half, house
from tests.support import ROOT

HATCH = {"covers": "weathertight"}
AFT = {"deck": "superstructure", "from_forward_perpendicular": "75.1 ft"}
WELL = {"length": "60 ft", "bulwark_height": "2.5 ft"}
TRUNK = {"aft_end": "30 ft", "length": "240 ft", "breadth": "28.75 ft", "height": "7 ft"}


def fitted(subject, fitting, **ship):
    """She is given whatever upper deck the fitting stands on."""
    if fitting.get("deck") == "raised_quarterdeck":
        ship = {"superstructures": [house("raised_quarterdeck", 230)]} | ship
    elif fitting.get("deck") == "superstructure" or fitting.get("position") == "2":
        ship = {"superstructures": [house("poop", 190 if "length" in ship else 230)]} | ship
    return barge({"conditions": {subject: {"name": "X", **fitting}}}, **ship)


def status(subject, fitting, item, **ship):
    return check(fitted(subject, fitting, **ship), f"X: {item}").status


@pytest.mark.parametrize(
    ("subject", "fitting", "key", "item", "limit", "step"),
    [
        ("doors", {"kind": "superstructure"}, "sill", "sill", 12, 1),
        ("doors", {"kind": "machinery_casing"}, "sill", "sill", 12, 1),
        ("doors", {"kind": "companionway"}, "sill", "sill", 12, 1),
        ("hatchways", HATCH, "coaming", "coaming", 18, 1),
        ("hatchways", HATCH | AFT, "coaming", "coaming", 12, 1),
        ("hatchways", HATCH | AFT | {"from_forward_perpendicular": "75 ft"}, "coaming", "coaming", 18, 1),
        ("hatchways", HATCH | AFT | {"deck": "raised_quarterdeck"}, "coaming", "coaming", 18, 1),
        ("ventilators", {}, "coaming", "coaming", 30, 1),
        ("ventilators", {"position": "2"}, "coaming", "coaming", 24, 1),
        ("ventilators", {"serves": "machinery_space"}, "coaming", "coaming, to be kept open", 150, 1),
        ("ventilators", AFT | {"serves": "machinery_space"}, "coaming", "coaming, to be kept open", 72, 1),
        ("air_pipes", {}, "height", "height", 30, 1),
        ("air_pipes", {"deck": "raised_quarterdeck"}, "height", "height", 24, 1),
        ("air_pipes", {"deck": "superstructure"}, "height", "height", 12, 1),
        ("guard_rails", {"bulwark": "true"}, "height", "height", 36, 1),
        ("guard_rails", {"sheer_strake": "7.9 in"}, "lowest_gap", "opening below the lowest course", 9, -1),
        ("guard_rails", {"sheer_strake": "8 in"}, "lowest_gap", "opening below the lowest course", 15, -1),
        ("guard_rails", {}, "gap", "spacing of the other courses", 15, -1),
        ("wells", {}, "bar_spacing", "spacing of bars", 9, -1),
        # The summer draught of 215.5 in, and 0.05 B.
        ("discharges", {"leads_from": "open_deck"}, "outlet", "outlet above the summer line", 245.5, 1),
    ],
)
def test_a_limit_that_may_be_met_exactly(subject, fitting, key, item, limit, step):
    found = [status(subject, fitting | {key: f"{limit + n * step / 16} in"}, item) for n in (1, 0, -1)]
    assert found == ["pass", "pass", "fail"]
    assert status(subject, fitting, item) == "not declared"


@pytest.mark.parametrize(
    ("subject", "fitting", "key", "item", "limit", "step"),
    [
        ("ventilators", {"closing": "none"}, "coaming", "coaming, to need no closure", 150, 1),
        ("ventilators", AFT | {"closing": "none"}, "coaming", "coaming, to need no closure", 72, 1),
        ("cargo_ports", {}, "below_deck", "lower edge above the uppermost load line", 67.125, -1),
        ("side_scuttles", {}, "below_deck", "sill above the summer line", 52.5, -1),
    ],
)
def test_a_limit_that_must_be_passed(subject, fitting, key, item, limit, step):
    found = [status(subject, fitting | {key: f"{limit + n * step / 16} in"}, item) for n in (1, 0, -1)]
    assert found == ["pass", "fail", "fail"]


def test_limits_that_grow_with_the_breadth():
    for breadth, scuttle, scupper in (("100 ft", 30, 60), ("30 ft", 20, 24)):
        hull = {"breadth": breadth}
        assert check(fitted("side_scuttles", {}, hull=hull), "X: sill above the summer line").required == approx(
            scuttle
        )
        drain = fitted("discharges", {"leads_from": "open_deck"}, hull=hull)
        assert check(drain, "X: outlet above the summer line").required == approx(scupper)


def test_the_line_through_an_opening_follows_the_deck_to_its_lowest():
    level, dipping = (
        check(fitted("side_scuttles", {"below_deck": "10 in"}, hull=hull), "X: sill above the summer line").provided
        for hull in ({}, {"least_depth": "23 ft"})
    )
    assert (level, dipping) == approx((62.5, 50.5))


def test_checks_print_in_inches_and_are_located():
    ship = fitted("air_pipes", {"height": "508 mm"})
    assert (check(ship, "X: height").required_text, check(ship, "X: height").provided_text) == ("≥ 30 in", "20 in")
    assert failed(ship) == [("45.133(a)", "load_line.conditions.air_pipes[0].height")]


@pytest.mark.parametrize(
    ("subject", "fitting", "clauses"),
    [
        ("air_pipes", {"height": "20 in", "approval": "L1", "closing": "attached", "steel": "true"}, []),
        ("air_pipes", {"closing": "none", "steel": "false"}, ["45.133(a)"] * 2),
        ("hatchways", HATCH | {"coaming": "0 in", "approval": "L1"}, []),
        ("hatchways", {"covers": "pontoon"}, ["45.145(a)"]),
        ("hatchways", HATCH | {"gasketed": "false", "steel": "false"}, ["45.147(b)", "45.145(a)"]),
        ("ventilators", {"coaming": "36 in", "supported": "false"}, []),
        ("ventilators", {"coaming": "36.1 in", "supported": "false"}, ["45.131(c)"]),
        ("ventilators", {"closing": "stowed"}, ["45.131(d)"]),
        ("ventilators", {"closing": "stowed", "closing_approval": "L1"}, []),
        ("ventilators", {"coaming": "40 in", "serves": "machinery_space", "approval": "L1"}, []),
        ("cargo_ports", {"below_deck": "80 in", "approval": "L1", "watertight": "false"}, ["45.135"]),
        ("side_scuttles", {"deadlight": "false"}, ["45.139(b)"]),
        ("side_scuttles", {"deadlight": "false", "portable_deadlight": "true"}, []),
        ("doors", {"kind": "companionway", "deck": "superstructure", "sill": "1 in"}, []),
        ("doors", {"kind": "deckhouse", "weathertight": "false"}, ["45.151(a)"]),
        ("guard_rails", {"courses": "3"}, []),
        ("guard_rails", {"courses": "2", "sheer_strake": "7.9 in"}, ["45.115(b)"]),
        ("guard_rails", {"courses": "2", "sheer_strake": "8 in"}, []),
        ("guard_rails", {"courses": "1", "sheer_strake": "8 in"}, ["45.115(b)"]),
        ("passages", {"kind": "lifeline", "suitable": "false"}, ["45.125"]),
        ("wells", {"ports_clear": "false"}, ["45.117(e)"]),
    ],
)
def test_words_and_approvals(subject, fitting, clauses):
    ship = fitted(subject, fitting, manned="true")
    assert [clause for clause, _ in failed(ship)] == clauses


@pytest.mark.parametrize(
    ("source", "valves", "more", "clauses"),
    [
        ("enclosed_space", "closable_non_return", {}, []),
        ("enclosed_space", "closable_non_return", {"accessible": "false"}, ["45.155(b)"]),
        ("enclosed_space", "two_non_return", {}, []),
        ("enclosed_space", "non_return", {}, ["45.155(a)"]),
        ("enclosed_space", "non_return", {"visited": "true"}, []),
        ("enclosed_space", "non_return", {"closes_locally": "true"}, []),
        ("machinery_space", "non_return", {"closes_locally": "true"}, []),
        ("enclosed_space", "local", {}, ["45.155(a)"]),
        ("machinery_space", "local", {}, []),
        ("manned_machinery_space", "none", {}, ["45.155(a)"]),
        ("open_deck", "non_return", {"outlet": "5 ft"}, []),
        ("open_deck", "none", {"outlet": "5 ft", "extra_heavy": "true"}, []),
        ("open_deck", "local", {"outlet": "5 ft"}, ["45.157"]),
    ],
)
def test_valves(source, valves, more, clauses):
    ship = fitted("discharges", {"leads_from": source, "valves": valves, **more}, manned="true")
    assert [clause for clause, _ in failed(ship)] == clauses


@pytest.mark.parametrize(
    ("key", "clauses"),
    [
        ("stability", "45.103"),
        ("deckhouses", "45.109"),
        ("end_bulkheads", "45.111"),
        ("rails_at_trunks", "45.115(c)"),
        ("hull_fittings", "45.129"),
        ("closures", "45.135 45.143"),
        ("deck_openings", "45.141 45.151"),
        ("machinery_casings", "45.149"),
        ("shell_fittings", "45.153"),
    ],
)
def test_general_declarations(key, clauses):
    assert [clause for clause, _ in failed(barge({"conditions": {"general": {key: "false"}}}))] == clauses.split()


def test_an_open_superstructure_and_cargo_ports_ask_for_approvals():
    entry = {"conditions": {"general": {}, "cargo_ports": {"name": "X"}}}
    ship = barge(entry, superstructures=[house("poop", 30, enclosed="false")])
    items = ("Freeing of open superstructures", "Number of cargo ports")
    assert [check(ship, item).status for item in items] == ["not declared"] * 2


@pytest.mark.parametrize(
    ("length", "position", "load"), [(350, "1", 250), (600, "2", 200), (214.5, "1", 225), (214.5, "2", 175)]
)
def test_cover_loads(length, position, load):
    for given, expected in ((load, "pass"), (load - 0.1, "fail")):
        hatch = HATCH | {"position": position, "panel": {"design_load": f"{given} lb/ft2"}}
        assert status("hatchways", hatch, "design load", length=length, depth=40) == expected


@pytest.mark.parametrize(
    ("panel", "key", "item", "limit", "beyond"),
    [
        ({"tensile_strength": "59500 psi"}, "stress", "stress", "14000 psi", "14001 psi"),
        ({"span": "125 in"}, "deflection", "deflection", "0.35 in", "0.351 in"),
        ({"stiffener_spacing": "30 in"}, "top_plate", "top plate", "0.3 in", "0.299 in"),
        ({"stiffener_spacing": "20 in"}, "top_plate", "top plate", "0.24 in", "0.239 in"),
    ],
)
def test_cover_strength(panel, key, item, limit, beyond):
    found = [status("hatchways", HATCH | {"panel": panel | {key: figure}}, item) for figure in (limit, beyond)]
    assert found == ["pass", "fail"]


@pytest.mark.parametrize(("height", "least"), [("7 ft", 12), ("6.9 ft", 18)])
def test_a_low_trunk_deck_is_in_position_1(height, least):
    ship = fitted("hatchways", HATCH | AFT | {"deck": "trunk"}, trunks=[TRUNK | {"height": height}])
    assert check(ship, "X: coaming").required == least


@pytest.mark.parametrize(
    ("well", "ship", "area"),
    [
        # The standard bulwark is 2.5 ft high, and no sheer multiplies by 1.5.
        ({}, {}, 14.5 * 1.5),
        ({"length": "66 ft"}, {}, 15.19 * 1.5),
        ({"length": "100 ft"}, {}, 23 * 1.5),
        ({"length": "250 ft", "bulwark_height": "3.5 ft"}, {}, 0.23 * 210 * 1.5 + 10),
        ({"deck": "superstructure"}, {}, 14.5 * 0.75),
        ({"bulwark_height": "2 ft"}, {"length": 480, "depth": 36}, 21.75),
        ({"bulwark_height": "2 ft"}, {"length": 481, "depth": 36}, 21.75 - 2.4),
        ({"bulwark_height": "3.5 ft"}, {"length": 481, "depth": 36}, 21.75),
        # The standard sum is 319.8 in.
        ({}, {"sheer": {"forward": half(159.9, 0, 0)}}, 14.5 * 1.25),
        ({}, {"sheer": {"forward": half(159.8, 0, 0)}}, 14.5 * 1.3),
        ({}, {"sheer": {"forward": half(120, 60, 20)}}, 14.5),
        ({"obstruction_breadth": "20 ft"}, {}, 0.2 * 150),
        ({"obstruction_breadth": "40 ft"}, {}, 21.75),
        ({}, {"trunks": [TRUNK]}, 0.15 * 150),
        ({}, {"trunks": [TRUNK | {"efficient": "true", "ship_breadth": "45 ft"}]}, 21.75),
    ],
)
def test_freeing_port_area(well, ship, area):
    found = fitted("wells", WELL | well, **ship)
    assert check(found, "X: freeing port area").required == approx(area)
    assert check(found, "X: area in the lower half").required == approx(area * 2 / 3)


def test_freeing_ports_at_their_limit():
    assert failed(fitted("wells", WELL | {"area": "21.75 ft2", "area_in_lower_half": "14.5 ft2"})) == []
    assert len(failed(fitted("wells", WELL | {"area": "21.7 ft2", "area_in_lower_half": "14.4 ft2"}))) == 2


@pytest.mark.parametrize(
    ("subject", "fitting", "words"),
    [
        ("hatchways", HATCH | {"deck": "freeboard", "position": "2"}, "position: is 2, but"),
        ("hatchways", HATCH | {"deck": "trunk"}, "she has no trunk there"),
        ("ventilators", {"from_forward_perpendicular": "400 ft"}, "abaft the stern"),
        ("doors", {"kind": "superstructure", "superstructure": "poop"}, "one of her superstructures"),
        ("wells", {"area": "1 ft2", "area_in_lower_half": "2 ft2"}, "is more than `area`"),
        ("side_scuttles", {"portable_deadlight": "true", "below_deck": "9 in"}, "is for a door on deck"),
    ],
)
def test_a_block_that_contradicts_itself_is_refused(subject, fitting, words):
    assert words in barge_faults({"conditions": {subject: {"name": "X", **fitting}}})


def test_a_survey_stands_for_subpart_d_but_hides_no_failure():
    assert check(barge(), "Subpart D, as a whole").status == "not declared"
    ship = barge({"conditions_survey": "Report 7", "conditions": {"guard_rails": []}})
    assert check(ship, "Subpart D, as a whole").status == "pass"
    assert failed(ship) == [("45.115", "load_line.conditions.guard_rails")]


def test_the_example_meets_everything():
    (laker,) = assign(load_vessel(ROOT / "vessels" / "laker.yaml"))
    assert {each.status for each in laker.working.checks} == {"pass"}


@pytest.mark.parametrize(
    ("provision", "left"), [("45.115", []), ("46 CFR 45.115(a)", ["45.115(b)"]), ("45.11", ["45.115(a)", "45.115(b)"])]
)
def test_an_exemption_lifts_the_conditions_that_it_names(provision, left):
    exempted = {"grounds": "novel_features", "provisions": provision, "reference": "Letter 5"}
    ship = barge(
        {"exempted": exempted, "conditions": {"guard_rails": {"name": "X", "height": "30 in", "courses": "2"}}}
    )
    assert [clause for clause, _ in failed(ship)] == left
    assert "for her novel features. (46 CFR 45.15(b); Letter 5)" in ship.certificate_notes[0]


@pytest.mark.parametrize(
    ("grounds", "keys"),
    [
        ("sheltered_voyage", ["canada_agrees", "voyage"]),
        ("novel_features", ["conditions"]),
        ("single_voyage", ["voyage", "conditions"]),
    ],
)
def test_an_exemption_has_preconditions_and_changes_no_freeboard(grounds, keys):
    exempted = {"grounds": grounds, "provisions": "45.69", "reference": "Letter 5"}
    ship = barge({"conditions_survey": "R7", "exempted": exempted}, manned="true")
    assert [each.field.rpartition(".")[2] for each in ship.working.undeclared] == keys
    assert ship.freeboards_mm["S"] == approx(145.375 * 25.4)
