"""A plain ship on which to hang fittings, and the cases that are kept as data."""

import copy
from pathlib import Path

import yaml

from tests import support

# The draught is fixed by a limit, so that heights above the water are round figures:
# summer draught 6.000 m, fresh water line 6.125 m, top of the deck at side 10.010 m.
# At L = 120 m the standard height is 2.25 m and the forward quarter 30 m.
SHIP = {
    "name": "Test",
    "hull": {"length": "120 m", "breadth": "18 m", "depth": "10 m", "stringer_plate": "10 mm"},
    "hydrostatics": {"at_85_percent_depth": {"block_coefficient": "0.7", "forward_waterplane": "800 m2"}},
    "superstructures": [{"kind": "forecastle", "enclosed": "true", "length": "12 m", "height": "2.5 m"}],
    "load_lines": [{"rules": "icll-2005", "type": "B", "draught_limit": {"moulded": "6 m", "reason": "scantlings"}}],
}
# For fittings that claim an upper deck, and wells that claim sheer. Her sheer is standard forward, and nil aft.
FULL = {"kind": "full", "enclosed": "true", "height": "2.5 m"}
STANDARD_FORWARD = {"perpendicular": "2500 mm", "sixth": "1110 mm", "third": "280 mm"}
DECKED = {"superstructures": [FULL], "sheer": {"forward": STANDARD_FORWARD}}


def ship(edition="2005", type="B", length=120, breadth=18, depth=10, entry=None, decked=False, **changes):
    """Arguments for the builders in tests.support."""
    length, breadth = float(length), float(breadth)
    size = {
        "hull": {"length": f"{length} m", "breadth": f"{breadth} m", "depth": f"{depth} m"},
        "hydrostatics": {"at_85_percent_depth": {"forward_waterplane": f"{0.4 * length * breadth:.1f} m2"}},
    }
    line = {"rules": f"icll-{edition}", "type": type, **(entry or {})}
    if type.startswith("B-") or (type == "A" and length > 150):
        line["damage_stability"] = "Report 1"
    return support.merged(support.merged(SHIP | (DECKED if decked else {}), size), changes), line


def working(conditions, **particulars):
    base, line = ship(**particulars)
    return support.assigned(base, {**line, "conditions": conditions}).working


def faults(conditions, **particulars):
    base, line = ship(**particulars)
    return support.faults(base, {**line, "conditions": conditions})


def row(sheet, item):
    found = [check for check in sheet.checks if check.item == item]
    assert len(found) == 1, f"{item!r} among {[check.item for check in sheet.checks]}"
    return found[0]


def figure(sheet, title):
    return next(step.value for step in sheet.steps if step.title == title)


def groups(name):
    return yaml.load(Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def with_value(conditions, path, value):
    """A copy with the dotted path set, or removed if the value is None."""
    result = target = copy.deepcopy(conditions)
    *parents, key = path.split(".")
    for parent in parents:
        target = target.setdefault(parent, {})
    target.pop(key, None)
    if value is not None:
        target[key] = value
    return result
