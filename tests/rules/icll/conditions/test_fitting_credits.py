"""What a fitting claims, against the rest of her file. L is 120 m, and the standard height 2.25 m."""

import pytest

from tests.rules.icll.conditions.condition_support import SHIP, row, working

FORECASTLE = SHIP["superstructures"][0]
POOP = {"kind": "poop", "enclosed": "true", "length": "20 m", "height": "2.25 m"}
FLUSH, WITH_POOP = {"superstructures": []}, {"superstructures": [FORECASTLE, POOP]}
LOW_POOP = {"superstructures": [FORECASTLE, {**POOP, "height": "2.249 m"}]}
TRUNK = {"aft_end": "20 m", "length": "88 m", "breadth": "12 m", "height": "2.3 m", "efficient": "false"}


def contradicted(sheet):
    """The last part of each key at which a precondition fails."""
    return [check.field.rpartition(".")[2] for check in sheet.failures if check.credit]


def on(distance, height="2.25 m", deck="superstructure"):
    return {"deck": deck, "from_forward_perpendicular": distance, "deck_height": height}


@pytest.mark.parametrize(
    ("place", "ship", "coaming", "keys"),
    [
        ({"position": 2}, WITH_POOP, 760, []),
        ({"position": 2}, FLUSH, 900, ["position"]),
        ({"position": 2}, {}, 900, ["position"]),
        ({"position": 2}, LOW_POOP, 900, ["position"]),
        ({"position": 2}, {**LOW_POOP, "edition": "1988"}, 760, []),
        ({"position": 2}, {"trunks": TRUNK}, 760, []),
        (on("110 m"), WITH_POOP, 760, []),
        # The poop's front is 100 m aft, and an end is given 6 m of doubt.
        (on("94 m"), WITH_POOP, 760, []),
        (on("93.9 m"), WITH_POOP, 900, ["deck"]),
        (on("110 m"), LOW_POOP, 900, ["deck_height"]),
        (on("110 m", "4.6 m"), LOW_POOP, 760, []),
        (on("60 m", deck="deckhouse"), FLUSH, 760, []),
    ],
)
def test_position_2_needs_the_deck(place, ship, coaming, keys):
    sheet = working({"ventilators": {"name": "X", **place}}, **ship)
    assert (row(sheet, "X: coaming").required, contradicted(sheet)) == (coaming, keys)


@pytest.mark.parametrize(("ship", "height"), [({}, 450), (FLUSH, 760)])
def test_a_lower_air_pipe_needs_a_superstructure(ship, height):
    assert row(working({"air_pipes": {"name": "X", "deck": "superstructure"}}, **ship), "X: height").required == height


def test_a_lighter_cover_forward_needs_the_forecastle():
    hatch = {"name": "X", "covers": "weathertight", "panel": {}, **on("0 m")}
    loads = [row(working({"hatchways": hatch}, **ship), "X: design load").required for ship in ({}, FLUSH)]
    assert loads == pytest.approx([3.5, 5.148])


@pytest.mark.parametrize(
    ("door", "ship", "sill"),
    [
        ({"access_from_above": True}, WITH_POOP, 380),
        ({"access_from_above": False}, WITH_POOP, 600),
        ({"access_from_above": False}, {}, 380),
        ({"access_from_above": False, "name": "Forecastle door"}, WITH_POOP, 380),
        ({"access_from_above": False, "from_forward_perpendicular": "12 m"}, WITH_POOP, 380),
        ({"access_from_above": False, "name": "Forecastle", "from_forward_perpendicular": "100 m"}, WITH_POOP, 600),
        ({"access_from_above": False}, {**WITH_POOP, "edition": "1988"}, 380),
        ({}, FLUSH, 600),
    ],
)
def test_reg_18_5_sill_into_a_superstructure(door, ship, sill):
    sheet = working({"doors": {"name": "X", "kind": "superstructure", "sill": "400 mm", **door}}, **ship)
    assert [check.required for check in sheet.checks if check.unit == "mm" and ": sill" in check.item] == [sill]


HATCH = {"name": "X", "covers": "weathertight", "coaming": "599 mm", "approval": "L 1", "gasketed": True}
PIPE = {"name": "X", "height": "759 mm", "approval": "L 1", "closing": "automatic"}
VENT = {"name": "X", "coaming": "2 m", "approval": "L 1", "closing": "attached", "serves": "machinery_space"}
VALVE = {"name": "X", "leads_from": "manned_machinery_space", "valves": "local"}


@pytest.mark.parametrize(
    ("subject", "fitting", "item", "change"),
    [
        ("hatchways", HATCH, "X: coaming", {"gasketed": False}),
        ("hatchways", HATCH, "X: coaming", {"covers": "pontoon"}),
        ("air_pipes", PIPE, "X: height", {"closing": "none"}),
        ("ventilators", VENT, "X: coaming, for an unbroken air supply", {"closing": "none"}),
    ],
)
def test_an_approval_holds_only_where_the_rule_allows_one(subject, fitting, item, change):
    assert row(working({subject: fitting}), item).status == "pass"
    sheet = working({subject: fitting | change})
    assert (row(sheet, item).status, set(change) <= set(contradicted(sheet))) == ("fail", True)
    assert "`approval` cannot relax" in row(sheet, item).remark


@pytest.mark.parametrize(("coaming", "keys"), [("599 mm", ["gasketed"]), ("600 mm", [])])
def test_an_approval_that_is_leant_on_shows_what_is_not_declared(coaming, keys):
    hatch = {"name": "X", "covers": "weathertight", "coaming": coaming, "approval": "L 1"}
    undeclared = [each for each in working({"hatchways": hatch}).undeclared if each.credit.startswith("X:")]
    assert [each.field.rpartition(".")[2] for each in undeclared] == keys


@pytest.mark.parametrize(("manned", "status"), [(True, "pass"), (False, "fail")])
def test_a_local_valve_needs_a_crew(manned, status):
    assert row(working({"discharges": VALVE}, manned=manned), "X: valves").status == status


# At 1250 mm her forward perpendicular has half the standard sheer. The plain area is 2.1 m².
HALF_SHEER = {"sheer": {"forward": {"perpendicular": "1250 mm", "sixth": "0", "third": "0"}}}
HOUSE = {"open_superstructure": {"length": "10 m", "opening_breadth": "4 m"}}


@pytest.mark.parametrize(
    ("well", "ship", "area", "keys"),
    [
        ({"sheer": "100 %"}, {}, 3.15, ["sheer"]),
        ({"sheer": "51 %"}, HALF_SHEER, 2.1 * 1.245, []),
        ({"sheer": "52 %"}, HALF_SHEER, 3.15, ["sheer"]),
        ({"deck": "superstructure"}, WITH_POOP, 1.575, []),
        ({"deck": "superstructure"}, FLUSH, 3.15, ["deck"]),
        ({"deck": "superstructure"}, {}, 3.15, ["length"]),
        (HOUSE, {"superstructures": [{**FORECASTLE, "enclosed": "false"}]}, 3.15, []),
        (HOUSE, {}, 3.15, ["open_superstructure"]),
    ],
)
def test_a_well_against_her_hull(well, ship, area, keys):
    sheet = working({"wells": {"name": "X", "length": "30 m", "bulwark_height": "1 m", **well}}, **ship)
    assert (row(sheet, "X: area each side").required, contradicted(sheet)) == (pytest.approx(area), keys)


@pytest.mark.parametrize(("kind", "addition"), [("other", 1.5), ("bulk_carrier", 2)])
def test_ship_kind_decides_the_corrosion_addition_whatever_she_is_called(kind, addition):
    hatch = {"name": "X", "covers": "weathertight", "panel": {"skin": "double"}}
    sheet = working({"ship_kind": kind, "hatchways": hatch}, ship_type="Ore carrier")
    assert row(sheet, "X: corrosion addition").required == addition


CASING_DOOR = {"name": "X", "kind": "machinery_casing", "deck": "freeboard"}


@pytest.mark.parametrize(
    ("casing", "door", "keys"),
    [
        ("protected", {"casing_protected": True}, []),
        ("protected", {"casing_protected": False}, ["casing_protected"]),
        ("exposed", {"casing_protected": True}, ["casing"]),
        ("no_direct_access", {"inner_sill": "230 mm"}, []),
        ("no_direct_access", {"inner_sill": "0"}, ["inner_sill"]),
    ],
)
def test_a_casing_and_its_doors_must_agree(casing, door, keys):
    sheet = working({"type_a": {"casing": casing}, "doors": CASING_DOOR | door}, type="A")
    assert contradicted(sheet) == keys
    assert ("Machinery casing" in [check.item for check in sheet.failures]) == bool(keys)


@pytest.mark.parametrize(("length", "rails"), [("88 m", 88), ("87.9 m", 44)])
def test_a_trunk_between_superstructures_needs_rails_all_along(length, rails):
    tanker = {"weather_deck_length": "88 m", "joined_by_trunks": False}
    sheet = working({"type_a": tanker}, type="A", trunks={**TRUNK, "length": length}, **WITH_POOP)
    assert row(sheet, "Open rails").required == rails


@pytest.mark.parametrize(("bulwark", "rails"), [("40 m", 60), ("41 m", 59), ("70 m", 30)])
def test_open_rails_cannot_stand_where_her_bulwarks_do(bulwark, rails):
    conditions = {
        "type_a": {"weather_deck_length": "100 m", "open_rails_length": "60 m"},
        "wells": {"name": "X", "deck": "freeboard", "length": bulwark},
    }
    assert row(working(conditions, type="A"), "Open rails").provided == rails


@pytest.mark.parametrize(("camber", "status"), [("250 mm", "pass"), ("249 mm", "not declared")])
def test_gutter_bars_cannot_claim_more_camber_than_the_hull_has(camber, status):
    bars = {"name": "X", "height": "250 mm", "camber": "250 mm", "cargo_tank_breadth": "9 m"}
    hull = {
        "camber": {"shape": "straight", "height": camber, "length": "9 m", "sheer_strake": "10 mm", "shell": "10 mm"}
    }
    assert row(working({"gutter_bars": bars}, type="A", hull=hull), "X: initial stability").status == status
