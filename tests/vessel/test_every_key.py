"""A key that is accepted and then ignored is a fault: each must change something, on some ship that it fits."""

from functools import cache
from pathlib import Path

import pytest
import yaml

from generator.vessel_file import load_vessel, parse_vessel
from tests.support import FLEET
from tests.vessel.every_key import Outputs, blocks, changes, keys_of, models, name_of

EXCEPTIONS = {
    # They tell the reader how to read; tests/vessel_file, tests/hull and tests/rules/from_hull try each.
    "model.Vessel": {"format", "units"},
    "hydrostatics.Hydrostatics": {"sheet", "table_density", "table_draughts"},
    "geometry.DeckPoint": {"along", "height"},
    "geometry.Geometry": set(keys_of(models()["geometry.Geometry"])),
    "hydrostatics.TableColumns": set(keys_of(models()["hydrostatics.TableColumns"])),
}
# Outside the Convention there is no other edition to name.
ONE_EDITION = ("ccs_inland", "great_lakes", "norway")


@cache
def ships():
    extra = yaml.load(Path(__file__).with_name("every_key.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    vessels = [*(parse_vessel(yaml.safe_dump(each, sort_keys=False)) for each in extra), *map(load_vessel, FLEET)]
    return [(Outputs(vessel), list(blocks(vessel))) for vessel in vessels]


def matters(name, key):
    places = [(outputs, *each) for outputs, within in ships() for each in within if name_of(type(each[0])) == name]
    # A ship that gives the key is the likeliest to fit it, and the results are the quickest to make.
    given = [place for place in places if key in place[1].model_fields_set]
    parts = ("results", "page", "forms", "drawings")
    return any(changes(*place, key, part) for some in (given[:2], places) for part in parts for place in some)


@pytest.mark.parametrize("name", sorted(models()))
def test_each_key_changes_some_output(name):
    excepted = EXCEPTIONS.get(name, set()) | ({"rules"} if name.startswith(ONE_EDITION) else set())
    assert [key for key in keys_of(models()[name]) if key not in excepted and not matters(name, key)] == []


def test_a_key_that_does_nothing_is_found():
    (outputs, within), parts = ships()[0], ("results", "page", "forms", "drawings")
    assert not any(changes(outputs, *within[0], "units", part) for part in parts)
