import pytest

from generator.documents.forms import certificate_html
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from tests.rules.great_lakes.lakers import barge, barge_faults, barge_file, failed, freeboards, undeclared
from tests.support import assigned, vessel

FIELD = "load_line.river_barge"
BARGE = {"routes": "muskegon", "design": "covered_hopper"}
MILWAUKEE = {"routes": "milwaukee", "delivered": "2016-02-29"}


def river(block=None, entry=None, depth=12, **ship):
    return barge({"type": None, "river_barge": BARGE | (block or {}), **(entry or {})}, 198, depth, **ship)


@pytest.mark.parametrize(
    ("block", "ship", "expected"),
    [
        ({}, {}, 24),
        ({"design": "open_hopper", "coaming": "36 in"}, {}, 24),
        ({"design": "open_hopper", "coaming": "30 in"}, {}, 24),
        ({"design": "open_hopper", "coaming": "29.95 in"}, {}, 24.125),
        ({"design": "open_hopper"}, {}, 54),
        ({}, {"ship_type": "open hopper barge"}, 24),
    ],
)
def test_one_freeboard_for_every_season(block, ship, expected):
    assert freeboards(river(block, **ship)) == dict.fromkeys(("MS", "S", "I", "W"), expected)


def test_the_deck_line_and_a_limit_still_count():
    assert freeboards(river(entry={"deck_line": {"above_deck": "-6 in"}}))["S"] == 18
    assert set(freeboards(river(entry={"draught_limit": {"moulded": "9 ft", "reason": "locks"}})).values()) == {36}


@pytest.mark.parametrize(
    ("block", "ship", "field"),
    [
        ({"cargo": "liquid"}, {}, f"{FIELD}.cargo"),
        ({"cargo": "hazardous"}, {}, f"{FIELD}.cargo"),
        ({}, {"ship_type": "tank barge"}, "ship_type"),
        ({}, {"manned": "true"}, "manned"),
        ({}, {"self_propelled": "true"}, "self_propelled"),
        ({"river_rules": "false"}, {}, f"{FIELD}.river_rules"),
        ({"closures": "false"}, {}, f"{FIELD}.closures"),
        ({}, {"depth": 9}, "hull.depth"),
        (MILWAUKEE | {"registered": "2026-03-01"}, {}, f"{FIELD}.registered"),
        ({"routes": "milwaukee", "registered": "2026-03-01"}, {"year_built": "2015"}, f"{FIELD}.registered"),
    ],
)
def test_a_barge_that_is_not_eligible_has_the_ordinary_freeboards(block, ship, field):
    found, ordinary = river(block, **ship), barge(length=198, **{"depth": 12} | ship)
    assert (found.type, freeboards(found)) == ("B", freeboards(ordinary))
    assert [key for _, key in failed(found)] == [field]


@pytest.mark.parametrize(
    ("block", "ship"),
    [
        ({}, {"depth": 9.01}),
        ({}, {"ship_type": "non-self-propelled barge"}),
        (MILWAUKEE | {"registered": "2026-02-28"}, {}),
        (MILWAUKEE | {"routes": "burns_harbor", "registered": "2040-01-01"}, {}),
    ],
)
def test_barges_that_are_just_eligible(block, ship):
    assert freeboards(river(block, **ship))["S"] == 24


def test_everything_can_be_declared():
    block = {"cargo": "dry", "river_rules": "true", "closures": "true", "weather_limits": "as in letter 4"}
    assert undeclared(river()) == {f"{FIELD}.{key}" for key in block} | {"load_line.conditions_survey"}
    assert undeclared(river(block, {"conditions_survey": "R7"})) == set()


@pytest.mark.parametrize(
    ("survey", "expires", "failures"),
    [
        ({}, "2026-06-01", 0),
        ({}, "2026-06-02", 1),
        ({"draught": "15.1 in"}, "2026-06-01", 1),
        ({"date": "2026-06-01"}, "2026-06-01", 1),
        ({"examined": "false"}, "2026-06-01", 1),
    ],
)
def test_a_survey_afloat(survey, expires, failures):
    block = {"delivered": "2016-06-01", "survey_afloat": {"date": "2026-05-31", "draught": "15 in"} | survey}
    assert [clause for clause, _ in failed(river(block, {"certificate": {"expires": expires}}))] == [
        "45.183(b)(2)"
    ] * failures


def test_keys_that_she_does_not_use_are_pointed_out():
    assert [each.field for each in river(entry={"salt_water": "true"}).working.warnings] == ["load_line.salt_water"]
    assert "only for an open hopper" in barge_faults({"river_barge": BARGE | {"coaming": "3 ft"}})


@pytest.mark.parametrize(
    ("route", "present", "absent"),
    [
        ("muskegon", ["Limited Service Domestic Voyage", "1,500 hp", "45.197", "three barges"], ["Midsummer"]),
        ("st_joseph", ["Limited Service Domestic Voyage", "1,000 hp", "Table 45.171"], ["45.197"]),
        ("burns_harbor", ["Conditionally Exempted", "Fair weather only"], ["three barges", "annual inspection", " hp"]),
    ],
)
def test_the_certificate_states_the_limits_of_her_route(route, present, absent):
    dossier = Dossier.of(vessel(barge_file(198, 12), {"river_barge": BARGE | {"routes": route}}), "b", Settings())
    text = certificate_html(dossier, dossier.records[0])
    assert [words for words in present + absent if words in text] == present


@pytest.mark.parametrize(
    ("existing", "tropical", "tropical_fresh"),
    [("false", "1 May to 30 September", ""), ("true", "16 to 30 September", "1 May to 15 September")],
)
def test_the_conventions_lines_have_their_seasons_on_the_lakes(existing, tropical, tropical_fresh):
    entry = {"rules": "icll-1966", "on_great_lakes": "true", "existing_ship": existing}
    ship = assigned(barge_file(), entry, hydrostatics={"at_85_percent_depth": {"block_coefficient": "0.8"}})
    dates = {line.name: line.applies.removeprefix("On the Great Lakes, ").partition(" (")[0] for line in ship.lines}
    assert [dates[name] for name in ("T", "TF", "F")] == [tropical, tropical_fresh, ""]
    assert (dates["S"], dates["W"]) == ("1 to 30 April and 1 to 31 October", "1 November to 31 March")
