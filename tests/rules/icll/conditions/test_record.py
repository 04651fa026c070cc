"""The record as a whole: what it lists, what it refuses, and the example ships."""

import pytest

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests import support
from tests.rules.icll.conditions.condition_support import faults, figure, row, ship, working

EVERY_SHIP = [
    "General conditions",
    "Doors and sills",
    "Hatchways",
    "Ventilators",
    "Air pipes",
    "Cargo ports",
    "Scuppers and discharges",
    "Side scuttles",
    "Wells",
    "Free surface",
]
CREW = ["Guard rails or bulwarks", "Means of safe passage"]
TYPE_A, DAMAGE = "Casings, gangway and open rails", "Assumptions and results"
TANK = {"name": "X", "capacity": "9 m3", "length": "2 m", "breadth": "2 m", "height": "2 m", "density": "1 t/m3"}


def added(conditions, **particulars):
    """The rows that the block adds to those of the freeboard calculation."""
    without = working(None, **particulars).checks
    return tuple(check for check in working(conditions, **particulars).checks if check not in without)


def test_an_empty_block_adds_nothing():
    assert added({}) == ()


@pytest.mark.parametrize(
    ("particulars", "further"),
    [
        ({"edition": "1966", "manned": False}, []),
        ({"edition": "1988"}, CREW),
        ({}, [*CREW, "Garbage chutes"]),
        ({"edition": "1966", "entry": {"timber": True}}, [*CREW, "Construction and stowage"]),
        ({"edition": "1966", "entry": {"tanker": True}}, [*CREW, "Gutter bars"]),
        ({"edition": "1966", "type": "A", "length": 150}, [*CREW, "Gutter bars", TYPE_A]),
        ({"edition": "1966", "type": "A", "length": 151}, [*CREW, "Gutter bars", TYPE_A, DAMAGE]),
        ({"edition": "1966", "type": "B-60"}, [*CREW, DAMAGE]),
        ({"edition": "1966", "type": "B-100"}, [*CREW, TYPE_A, DAMAGE]),
    ],
)
def test_each_subject_that_applies_and_is_left_out_is_one_undeclared_row(particulars, further):
    rows = added({"ship_kind": "other"}, **particulars)
    assert sorted(check.item for check in rows) == sorted(EVERY_SHIP + further)
    assert {check.status for check in rows} == {"not declared"}


def test_an_empty_list_says_she_has_none_but_a_crew_needs_rails():
    sheet = working({"cargo_ports": [], "guard_rails": []})
    assert (row(sheet, "Cargo ports").status, row(sheet, "Cargo ports").provided_text) == ("pass", "none")
    assert row(sheet, "Guard rails or bulwarks").status == "fail"


@pytest.mark.parametrize("edition", ["1966", "1988", "2005"])
def test_a_fitting_with_no_figures_passes_nothing(edition):
    named = {"name": "X"}
    conditions = {
        **dict.fromkeys(("ventilators", "air_pipes", "cargo_ports", "side_scuttles", "wells", "guard_rails"), named),
        **{key: {} for key in ("general", "type_a", "free_surface", "damage")},
        "doors": [{**named, "kind": kind} for kind in ("superstructure", "machinery_casing", "deckhouse")],
        "hatchways": [{**named, "covers": covers, "panel": {}} for covers in ("weathertight", "non_weathertight")],
        "discharges": [{**named, "leads_from": space} for space in ("enclosed_space", "open_deck")],
        "passages": {**named, "kind": "tanker_gangway"},
    }
    rows = added(conditions, edition=edition, type="B-100")
    assert {check.status for check in rows if not check.credit} == {"not declared"}


def test_a_subject_that_does_not_apply_is_warned_of():
    (warning,) = working({"timber": {"fills_wells": True}}).warnings
    assert warning.field == "load_line.conditions.timber"
    assert "only with timber freeboards" in warning.message


def test_an_approved_departure_is_printed_as_a_decision():
    sheet = working({"air_pipes": {"name": "X", "height": "500 mm", "approval": "Letter 7"}})
    assert [note.clause for note in sheet.decisions if "Letter 7" in note.text] == ["Reg. 20(1)"]
    assert row(sheet, "X: height").provided_text == "500 mm"


def test_a_strict_limit_is_printed_as_one():
    check = row(
        working({"ventilators": {"name": "X", "coaming": "4.5 m", "closing": "none"}}), "X: coaming, to need no closure"
    )
    assert (check.required_text, check.margin, check.status) == ("> 4500 mm", 0, "fail")


def test_heights_follow_the_timber_summer_line():
    base, line = ship(edition="1966", entry={"timber": True, "draught_limit": None})
    conditions = {"side_scuttles": {"name": "X", "below_deck": "100 mm"}}
    assignment = support.assigned(base, {**line, "conditions": conditions})
    freeboards = assignment.freeboards_mm
    assert freeboards["LS"] < freeboards["S"]
    assert figure(assignment.working, "X: sill above the timber summer line") == pytest.approx(freeboards["LS"] - 100)


@pytest.mark.parametrize(("draught", "status"), [("11.384 m", "pass"), ("11.386 m", "fail")])
def test_reg_22_cargo_superstructure_drains_overboard_only_if_the_deck_edge_is_dry(draught, status):
    # The deck at 16.635 m, less 60 m × tan 5° = 5.24932 m, is 11.38568 m.
    limit = {"draught_limit": {"moulded": draught, "reason": "scantlings"}}
    conditions = {"discharges": {"name": "X", "leads_from": "cargo_superstructure"}}
    sheet = working(conditions, edition="1988", type="A", length=150, breadth=120, depth=16.625, entry=limit)
    assert row(sheet, "X: deck edge above the summer line").status == status


def test_every_contradiction_is_reported_at_once():
    text = faults(
        {
            "doors": {"name": "X", "kind": "companionway", "deck": "freeboard", "deck_height": "2 m"},
            "assumed_freeboard_deck": {"below_freeboard_deck": "4 m", "draught": "6 m", "reference": "R"},
            "hatchways": {
                "name": "X",
                "covers": "weathertight",
                "from_forward_perpendicular": "20 m",
                "panel": {"midpoint": "3 m"},
                "boards": {},
            },
            "ventilators": {"name": "X", "from_forward_perpendicular": "300 m"},
            "garbage_chutes": {"name": "X", "from_centreline": "10 m"},
            "wells": [
                {"name": "X", "area": "1 m2", "area_in_lower_half": "2 m2", "free_flow_area": "1 m2"},
                {"name": "Y", "length": "5 m", "bulwark_height": "1 m", "area": "6 m2", "obstruction_breadth": "19 m"},
                {"name": "Z", "open_superstructure": {"length": "5 m", "opening_breadth": "19 m"}},
            ],
            "type_a": {"weather_deck_length": "50 m", "open_rails_length": "100 m"},
            "free_surface": {"angles": "90 deg", "tanks": TANK},
        },
        type="B-100",
    )
    fields = [line.split(": ")[1].partition("conditions.")[2] for line in text.splitlines()]
    assert sorted(fields) == [
        "assumed_freeboard_deck",
        "doors[0].deck_height",
        "free_surface.angles",
        "free_surface.tanks[0].capacity",
        "garbage_chutes[0].from_centreline",
        "hatchways[0].boards",
        "hatchways[0].panel.midpoint",
        "type_a.open_rails_length",
        "ventilators[0].from_forward_perpendicular",
        "wells[0].area_in_lower_half",
        "wells[0].free_flow_area",
        "wells[1].area",
        "wells[1].obstruction_breadth",
        "wells[2].open_superstructure.opening_breadth",
    ]


def test_an_outlet_cannot_be_both_low_on_the_shell_and_just_under_the_deck():
    pipe = {"name": "X", "leads_from": "open_deck", "outlet": "7 m", "outlet_below_deck": "100 mm"}
    assert "outlet_below_deck: is less than the 3000 mm" in faults({"discharges": pipe})
    assert not working({"discharges": {**pipe, "outlet_below_deck": "3000 mm"}}).failures


def test_a_stress_in_compression_cannot_exceed_the_greatest_stress():
    panel = {"stress": "100 N/mm2", "compressive_stress": "250 N/mm2"}
    text = faults({"hatchways": {"name": "X", "covers": "weathertight", "panel": panel}})
    assert "panel.compressive_stress: is more than `stress`" in text


def test_ll65_a_timber_ship_cannot_say_that_she_carries_no_deck_cargo():
    text = faults({"damage": {"deck_cargo": {"carried": "false"}}}, type="B-60", entry={"timber": "true"})
    assert "deck_cargo.carried: is false, but timber freeboards" in text


def test_reg_25_a_manned_ship_with_no_means_of_safe_passage_fails():
    assert row(working({"passages": []}), "Means of safe passage").status == "fail"


@pytest.mark.parametrize(("spacing", "status"), [("1.4 m", "pass"), ("1.5 m", "pass"), ("1.51 m", "fail")])
def test_reg_25_a_gangway_has_the_stanchions_of_a_guard_rail(spacing, status):
    sheet = working({"passages": {"name": "X", "kind": "gangway", "stanchion_spacing": spacing}})
    assert row(sheet, "X: spacing of stanchions").status == status
    assert not sheet.warnings


def test_a_figure_of_another_kind_of_passage_gives_a_warning():
    (warning,) = working({"passages": {"name": "X", "kind": "gangway", "wire": "10 mm"}}).warnings
    assert warning.field.endswith("passages[0].wire")


def example(stem):
    return assign(load_vessel(support.ROOT / "vessels" / f"{stem}.yaml"))[0].working


def test_the_container_ship_has_a_full_record_that_passes():
    sheet = example("container-feeder")
    assert {check.status for check in sheet.checks} == {"pass"}
    assert not sheet.warnings


def test_the_tanker_passes_what_she_declares():
    sheet = example("products-tanker")
    passed = " ".join(check.clause for check in sheet.checks if check.status == "pass")
    assert all(clause in passed for clause in ("Reg. 26", "LL59", "LL63", "LL69"))
    assert not sheet.failures
    assert not sheet.warnings
