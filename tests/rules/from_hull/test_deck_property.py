"""Whatever is drawn on a known deck, and however the file and the edge are given: never a deeper draught in silence."""

import random

import pytest

from generator.faults import VesselError
from tests.rules.from_hull.designs import FORMATS, Design, marks_of

pytestmark = pytest.mark.usefixtures("workspace")

# Millimetres. The stations of the file are joined by chords, and its figures are rounded.
CLOSE = 6


def design(chance):
    length = chance.randint(40, 150)
    breadth, depth = round(length / chance.uniform(4.5, 7), 1), round(length / chance.uniform(11, 15) + 0.5, 2)
    sheer = chance.choice([0, chance.uniform(0.3, 1.3)]) * (length / 60 + 0.5)
    features = {"camber": chance.choice([0, breadth / 50]), "pointed": chance.random() < 0.75}
    match chance.choice(["plain", "bulwark", "cargo rail", "gunwale"]):
        case "bulwark":
            features["bulwark"] = chance.uniform(0.6, 1.3), chance.uniform(0.01, 0.2)
        case "cargo rail":
            features["bulwark"] = chance.uniform(0.8, 2), chance.uniform(0.04, 0.09) * breadth
        case "gunwale":
            features["gunwale"] = chance.uniform(0.01, 0.035) * breadth
    if chance.random() < 0.3:
        features["strake"] = chance.uniform(0.05, 0.3), chance.uniform(0.2, 0.5) + features.get("gunwale", 0)
    for name in ("forecastle", "poop"):
        if chance.random() < 0.5:
            features[name] = round(chance.uniform(0.08, 0.25) * length, 1), round(chance.uniform(0.9, 2.6), 1)
            features["sweep"] = chance.choice([0.01, 0.01, chance.uniform(0.02, 0.2) * length])
    if chance.random() < 0.25 and "sweep" not in features:
        features["ramps"] = chance.uniform(0.01, 0.05) * length, chance.uniform(0.8, 4)
    return Design(length, breadth, depth, sheer / 2, sheer, **features)


def ways(ship, kind):
    """Each way to give the edge, rightly or along the very top; and whether a right answer is then owed."""

    def top(x):
        return ship.deck(x) + ship.raised(x) + (ship.bulwark[0] if ship.bulwark else 0)

    stepped = ship.sweep == 0.01
    no_edge = {"deck_edge": None}
    found = {
        "top": ({}, stepped),
        "listed": ({"geometry": {"deck_edge": ship.points(ship.deck, kind)}}, True),
        "listed on top": ({"geometry": {"deck_edge": ship.points(top, kind)}}, False),
        "depth": ({"geometry": no_edge, "hull": {"depth": f"{ship.depth} m"}, "sheer": ship.sheer()}, True),
        "depth on top": (
            {"geometry": no_edge, "hull": {"depth": f"{top(ship.length / 2):.3f} m"}, "sheer": ship.sheer()},
            False,
        ),
    }
    if kind == "gf":
        found |= {"marked": ({"marks": ship.deck}, True), "marked on top": ({"marks": top}, False)}
    return found


def outcome(ship, kind, arguments, true):
    try:
        found = ship.worked(kind, **arguments)
    except VesselError as error:
        assert "deck_edge" in str(error) or "hull.depth" in str(error)
        return "refused"
    if any(each.field.startswith("hull.") for each in found.working.warnings):
        return "warned"
    (freeboard, draught), (true_freeboard, true_draught) = marks_of(found), true
    if draught > true_draught + CLOSE or freeboard < true_freeboard - CLOSE:
        return f"{draught - true_draught:.0f} mm deeper, with {true_freeboard - freeboard:.0f} mm less freeboard"
    return "true" if draught >= true_draught - CLOSE else "shallower"


@pytest.mark.parametrize("seed", [*range(8), 25, 47, 91])
def test_the_true_marks_or_a_warning_or_a_refusal(seed):
    chance = random.Random(seed)
    ship = design(chance)
    true = marks_of(ship.true())
    for kind in FORMATS:
        given = ways(ship, kind)
        for name in ("top", chance.choice(sorted(given)[:-1]), "marked on top" if kind == "gf" else "listed on top"):
            arguments, owed = given[name]
            # Under a superstructure the deck may be taken lower than it is, which the notes then say.
            allowed = ("true",) if owed else ("true", "shallower", "warned", "refused")
            assert outcome(ship, kind, arguments, true) in allowed, (ship, kind, name)
