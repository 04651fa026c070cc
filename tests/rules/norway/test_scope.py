"""Section 1 and the preconditions of section 46. The ferry's deck is 2906 mm up, and she draws 1850 mm."""

import pytest

from tests.support import assigned, merged

LARGE = {"keel_laid": "2020-03-01", "hull": {"length_overall": "63 m", "length": "60 m", "material": "steel"}}


def ship(area="C", entry=None, **changes):
    return assigned("fjord-ferry", {"trade_area": area, **(entry or {})}, **merged(LARGE, changes))


def scope(assignment):
    (check,) = (each for each in assignment.working.checks if "keel laid" in each.required_text)
    return check.status, check.field


def contradicted(assignment):
    return [each.field for each in assignment.working.failures if each.credit]


def test_a_class_c_ship_of_2020_is_outside_the_regulations():
    (failure,) = ship().working.failures
    assert (failure.clause, failure.field) == ("FOR-1072 § 1", "keel_laid")
    assert "under the Convention" in failure.remark


@pytest.mark.parametrize(
    ("area", "changes", "expected"),
    [
        ("C", {"keel_laid": "2000-04-30"}, ("pass", "keel_laid")),
        ("D", {"keel_laid": "2000-05-01"}, ("fail", "keel_laid")),
        ("C", {"keel_laid": None}, ("not declared", "keel_laid")),
        ("C", {"keel_laid": None, "year_built": "1999"}, ("pass", "year_built")),
        ("C", {"keel_laid": None, "year_built": "2000"}, ("not declared", "keel_laid")),
        ("C", {"keel_laid": None, "year_built": "2001"}, ("fail", "year_built")),
        ("C", {"keel_laid": "2000-01-10", "year_built": "2001"}, ("pass", "keel_laid")),
        ("C", {"hull": {"length": None}}, ("fail", "keel_laid")),
        ("3", {}, ("fail", "keel_laid")),
        ("2", {}, ("pass", "load_line.trade_area")),
        (None, {}, ("not declared", "load_line.trade_area")),
        ("4", {"hull": {"length": "24 m"}}, ("fail", "keel_laid")),
        ("4", {"hull": {"length": "23.99 m"}}, ("pass", "hull.length")),
        ("4", {"hull": {"length": None}}, ("not declared", "hull.length")),
        ("4", {"hull": {"length": None, "length_overall": "23.9 m"}}, ("pass", "hull.length_overall")),
        ("4", {"hull": {"length": None, "waterline_length": "25 m"}}, ("fail", "keel_laid")),
        ("4", {"hull": {"length": None, "waterline_length": "24.9 m"}}, ("not declared", "hull.length")),
        ("4", {"hull": {"material": "aluminium"}}, ("fail", "keel_laid")),
        ("4", {"hull": {"material": "wood"}}, ("pass", "hull.material")),
        ("4", {"entry": {"propulsion": "sail"}}, ("pass", "load_line.propulsion")),
        ("4", {"ship_type": "sailing ship"}, ("not declared", "load_line.propulsion")),
    ],
)
def test_who_is_within_section_1(area, changes, expected):
    assert scope(ship(area, **changes)) == expected


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"flag": "Norway (NOR)", "ship_type": "passenger and cargo ship"}, []),
        ({"flag": "North Macedonia"}, ["flag"]),
        ({"ship_type": "tanker"}, ["ship_type"]),
    ],
)
def test_she_is_a_norwegian_passenger_ship(changes, fields):
    assert contradicted(assigned("fjord-ferry", **changes)) == fields


@pytest.mark.parametrize(
    ("hull", "fields"),
    [({"length": "24 m"}, []), ({"length": "23.99 m"}, ["hull.length"]), ({"material": "wood"}, ["hull.material"])],
)
def test_only_a_long_ship_of_steel_has_the_relief_of_a_class(hull, fields):
    hatch = {"name": "X", "kind": "small_hatch", "height": "380 mm", "closes_as_required": "true"}
    ferry = ship("D", {"openings": [hatch]}, keel_laid="1990-01-01", hull=hull)
    assert (contradicted(ferry), ferry.minimum_summer_mm) == (fields, 320 if fields else 100)


@pytest.mark.parametrize(("enclosed", "least", "ports"), [("true", 100, 1.4), ("false", 320, 2)])
def test_an_open_forecastle_is_no_closed_bow_and_has_no_end_door(enclosed, least, ports):
    entry = {
        "closed_bow": "true",
        "openings": [{"name": "X", "kind": "superstructure_door", "height": "380 mm"}],
        "freeing_ports": [{"name": "aft", "convention_area": "2 m2", "port": "2 m2", "starboard": "2 m2"}],
    }
    forecastle = {"kind": "forecastle", "length": "5 m", "height": "2 m", "enclosed": enclosed}
    ferry = assigned("fjord-ferry", {"trade_area": "4", **entry}, superstructures=[forecastle])
    assert ferry.minimum_summer_mm == least
    assert [each.required for each in ferry.working.checks if "aft" in each.item] == [ports]
    assert contradicted(ferry) == ["superstructures[0].enclosed"] * (2 * (enclosed == "false"))
