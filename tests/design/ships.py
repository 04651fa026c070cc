"""An invented bulk carrier whose forecastle falls 5 mm short of 0.07 L. Worked from the rule:

geometric   3115.3 × 1.51 / 1.36 + (19.75 − 14.7) × 250 + 745.0             = 5466.4
bow height  6423.23 × (2.08 + 0.609 × 0.83 − 1.603 × 0.89458 − 0.0129 × 13.1348) = 6307.8
bow area    (0.15 × 4721.4 + 4 × 83.5) × 0.2205 = 229.807 m², over 33.075 m, of which the forecastle gives 2.4 l
            so with l = 15.43 m she needs (229.807 − 37.032) / 33.075           = 5828.4
"""

from generator.register.dossier import Dossier
from generator.register.settings import Settings
from tests.support import vessel

FORECASTLE = {"kind": "forecastle", "enclosed": True, "length": "15.43 m", "height": "2.4 m"}
BULKER = {
    "name": "Invented bulker",
    "hull": {"length": "220.5 m", "breadth": "32.78 m", "depth": "19.75 m", "stringer_plate": "0 mm"},
    "hydrostatics": {"at_85_percent_depth": {"block_coefficient": "0.83", "forward_waterplane": "3233 m2"}},
    "superstructures": [FORECASTLE],
    "load_lines": [{"rules": "icll-2005", "type": "B-60", "damage_stability": "assumed"}],
}


def dossier(base=BULKER, load_line=None, **changes):
    return Dossier.of(vessel(base, load_line, **changes), "ship", Settings())


def study(base=BULKER, load_line=None, **changes):
    return next(iter(dossier(base, load_line, **changes).studies.values()))


def option(found, title):
    return next(each for each in found.options if each.lever.title == title)
