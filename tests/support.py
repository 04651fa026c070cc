"""Builds vessels for tests, through the real reader."""

import copy
from pathlib import Path

import pytest
import yaml

from generator.faults import VesselError
from generator.register.location import vessel_files
from generator.rules.shared.assign import assign
from generator.vessel_file import parse_vessel

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
FLEET = vessel_files(ROOT / "vessels")
# Those that a calculation is made for.
EXAMPLES = [path for path in FLEET if "stringer_plate" in path.read_text(encoding="utf-8")]


def case(name):
    """A file of tests/cases as plain data, every scalar a string."""
    return yaml.load((CASES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def merged(base, changes):
    """Mappings merge, None removes a key, anything else replaces."""
    result = copy.deepcopy(base)
    for key, value in changes.items():
        if value is None:
            result.pop(key, None)
        elif isinstance(value, dict) and isinstance(result.get(key), dict):
            result[key] = merged(result[key], value)
        else:
            result[key] = value
    return result


def vessel_text(base, load_line=None, **changes):
    """`base` is a case's name or its data; `load_line` changes her first entry."""
    data = merged(case(base) if isinstance(base, str) else base, changes)
    data["load_lines"][0] = merged(data["load_lines"][0], load_line or {})
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False)


def vessel(base, load_line=None, **changes):
    return parse_vessel(vessel_text(base, load_line, **changes))


def assigned(base, load_line=None, **changes):
    return assign(vessel(base, load_line, **changes))[0]


def faults(base, load_line=None, **changes):
    """The text of the error that the vessel must give."""
    with pytest.raises(VesselError) as caught:
        assigned(base, load_line, **changes)
    return str(caught.value)


def step(assignment, title):
    """The first step with this title."""
    found = [each for each in assignment.working.steps if each.title == title]
    assert found, f"no step {title!r} among {[each.title for each in assignment.working.steps]}"
    return found[0]
