"""The words of `ship_type`, as ship registers and fleet lists spell them."""

import pytest

from generator.rules.shared.facts.traits import Trait
from generator.rules.shared.facts.words import words_say
from tests.support import assigned

TANKERS = [
    "Crude Oil Tanker", "Oil Products Tanker", "Chemical/Products Tanker", "Chemical Tanker", "LNG Tanker",
    "LPG Carrier", "Gas carrier", "Asphalt/Bitumen Tanker", "Shuttle Tanker", "Bunkering Tanker", "Tank Ship",
    "TANKER", "Product carrier", "Fruit Juice Tanker", "Water Tanker", "Liquid bulk carrier", "FPSO",
    "Oil Recovery Vessel", "Cargo ship", "VLCC", "Tanker (ex bulk carrier)", "Bulk carrier converted to tanker",
    "Self-propelled tank barge",
]  # fmt: skip
TANK_BARGES = [
    "Tank Barge", "Products Tank Barge, non propelled", "Oil barge", "ATB tank barge", "Articulated Tug Barge",
    "tank barge with tug", "Bunker barge (pushed by tug)", "Barge, Tanker", "Chemical barge", "Liquid cargo barge",
]  # fmt: skip
BARGES = [
    "Freight Barge", "Deck Cargo Pontoon, non propelled", "deck barge, towed by tug", "Crane Pontoon",
    "Flat top barge", "Container barge", "Cement Storage Barge, non propelled", "Lighter",
    "Work/Maintenance Pontoon, non propelled", "Ro-Ro barge", "Dumb barge", "General Cargo Barge, non propelled",
    "Unmanned barge", "Barge for a tug", "Spud barge", "Pipe Layer barge, not self-propelled",
]  # fmt: skip
DRY_SHIPS = [
    "Bulk Carrier", "Ore Carrier", "General Cargo Ship", "Container Ship (Fully Cellular)", "container vessel",
    "Containership", "Ro-Ro Cargo Ship", "Vehicles Carrier", "Refrigerated Cargo Ship", "Wood Chips Carrier",
    "Livestock Carrier", "Heavy Load Carrier", "Open Hatch Cargo Ship", "Cement Carrier",
    "Self-Discharging Bulk Carrier", "Ore/Oil Carrier", "Forest products carrier", "Bulker", "Barge Carrier",
    "Platform Supply Ship", "LNG-fuelled container ship",
]  # fmt: skip
PASSENGER_SHIPS = [
    "Passenger Ship", "Passenger/Ro-Ro Ship (Vehicles)", "Passenger/Cruise", "Ferry", "Ro-Pax", "Car ferry",
    "Cable ferry", "Passenger/General Cargo Ship", "High speed passenger craft", "Passenger (Inspected)",
    "cruise ship",
]  # fmt: skip
BOATS = ["ambulance boat with crane", "Crew Boat", "Water taxi", "Sightseeing boat", "Hurtigbåt", "Training Ship"]
WORKING_SHIPS = [
    "oil recovery barge", "Floating crane", "Crane Pontoon", "Piling barge", "Work barge", "Salvage pontoon",
    "Pollution Control Barge", "Cable layer barge",
]  # fmt: skip
TUGS = ["Tug", "Pusher Tug", "Towboat", "Anchor Handling Tug Supply", "Stern Trawler", "Yacht", "barge tug"]

TYPE_A = {"bulk_liquids_only": "true", "small_openings_only": "true"}
LAKES_A = {
    "type": "A",
    "conditions_survey": "R1",
    "conditions": None,
    "watertight_covers": "true",
    "cargo_openings": [],
}
INLAND_A = {"type": "A", "kind": "general", "carries": "liquid_in_bulk"}
RIVER = {"river_barge": {"cargo": "dry"}}


def alarms(name, words, entry=None, **keys):
    working = assigned(f"evidence/{name}", entry, ship_type=words, **keys).working
    return [check.field for check in working.failures] + [each.message for each in working.warnings]


@pytest.mark.parametrize(
    ("kinds", "name", "entry", "keys"),
    [
        (TANKERS + TANK_BARGES, "tank-barge-with-tug", TYPE_A, {}),
        (TANKERS + TANK_BARGES, "lakes-no-survey", LAKES_A, {}),
        (TANKERS + TANK_BARGES, "ccs-oil-recovery", INLAND_A | {"self_propelled": None}, {}),
        (BARGES + TANK_BARGES, "barge-towed-by-tug", {}, {}),
        (BARGES, "river-barge-bare", RIVER, {"manned": "false", "self_propelled": "false"}),
        (DRY_SHIPS + TANKERS + PASSENGER_SHIPS, "b60-damage", {}, {}),
        (DRY_SHIPS + TANKERS + PASSENGER_SHIPS + TUGS + BOATS, "no-conditions", {}, {}),
        (PASSENGER_SHIPS + BOATS, "norway-boat-with-crane", {}, {"carries": "passengers"}),
        (WORKING_SHIPS, "ccs-oil-recovery", {}, {}),
    ],
)
def test_true_words_raise_no_alarm_beside_typed_keys(kinds, name, entry, keys):
    assert {words: found for words in kinds if (found := alarms(name, words, entry, **keys))} == {}


def test_the_list_is_long_enough():
    assert len({*TANKERS, *TANK_BARGES, *BARGES, *DRY_SHIPS, *PASSENGER_SHIPS, *WORKING_SHIPS, *TUGS, *BOATS}) >= 60


def test_words_fill_a_silence_against_a_credit():
    def kept(name, kinds):
        return [words for words in kinds if "ship_type" not in alarms(name, words)]

    assert kept("type-a-container-vessel", DRY_SHIPS + PASSENGER_SHIPS + TUGS) == []
    assert kept("bulker-as-barge", DRY_SHIPS + PASSENGER_SHIPS + TUGS + TANKERS[:14]) == []
    assert kept("norway-boat-with-crane", DRY_SHIPS[:9] + TANKERS[:14] + TUGS[:3]) == []


@pytest.mark.parametrize("words", ["ex-tanker", "tankerman's launch", "barge for tankers", "not a tanker", ""])
def test_words_about_something_else_say_nothing(words):
    assert words_say(words).of(Trait.LIQUID_CARGO) is None
