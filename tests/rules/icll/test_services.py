"""Which of her lines serves in the Tropical, Summer, Winter and Winter North Atlantic seasons."""

import pytest

from generator.register.dossier import Dossier
from generator.rules.icll.lines.services import services
from tests.site.fleet import dossier
from tests.support import ROOT, vessel_text


def chosen(ship):
    record = ship.records[0]
    found = services(record.assignment, record.entry)
    return {each.key: " ".join(line.name if line else "-" for line in each.lines.values()) for each in found}


@pytest.mark.parametrize(
    ("length", "freeboards", "expected"),
    [
        (90, "T: 900, S: 1000, W: 1100, WNA: 1150", {"ordinary": "T S W WNA"}),
        (101, "T: 900, S: 1000, W: 1100", {"ordinary": "T S W W"}),
        (100, "T: 900, S: 1000, W: 1100", {"ordinary": "T S W -"}),
        (None, "T: 900, S: 1000, W: 1100", {"ordinary": "T S W W + 50 mm"}),
        (120, "T: 900, S: 1000", {"ordinary": "T S - -"}),
        (90, "S: 1000", {"ordinary": "S S S S"}),
        (120, "S: 1000, W: 1100, C1: 1200, C2: 1050", {"C1": "C1 C1 C1 C1", "C2": "C2 C2 W W"}),
        (120, "S: 1000, W: 1100, LS: 800, LW: 930", {"ordinary": "S S W W", "timber": "LS LS LW W"}),
        (120, "S: 1000, W: 1100, LS: 800", {"ordinary": "S S W W", "timber": "LS LS - -"}),
    ],
)
def test_lines_from_a_certificate(length, freeboards, expected):
    hull = f"hull: {{length: {length} m}}" if length else ""
    entry = f"{{rules: icll-1966, type: B, assigned: {{freeboards: {{{freeboards}}}}}}}"
    found = chosen(dossier("ship", f"name: Ship\nunits: metric\n{hull}\nload_lines: [{entry}]"))
    assert list(found.items()) == list(expected.items())


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"restricted_service": {"service": "Inshore", "omit": ["T", "WNA"]}}, "S S W -"),
        ({"restricted_service": {"service": "Inshore", "omit": ["W", "WNA"]}}, "T S - -"),
        ({"draught_limit": {"moulded": "3 m", "reason": "stability"}, "grid": "minimal"}, "S S S S"),
    ],
)
def test_restricted_and_all_seasons_freeboards(changes, expected):
    assert chosen(dossier("tug", vessel_text("manual-tug", changes))) == {"ordinary": expected}


def test_calculated_timber_lines():
    assert chosen(Dossier.load(ROOT / "vessels/timber-carrier.yaml"))["timber"] == "LT LS LW LWNA"
