"""A seeded fleet of any size, made of variations on the example vessels."""

import copy
import random
import shutil
from functools import cache

import yaml

from generator.faults import VesselError
from generator.register.dossier import Dossier
from generator.vessel_file import load_vessel
from tests.support import EXAMPLES, ROOT

VARIATIONS = 20


def write_fleet(folder, size, seed):
    """Takes the examples in turn, so that fleets of all sizes have the same mix. Returns the files."""
    folder.mkdir(parents=True)
    for table in (ROOT / "vessels").glob("*.csv"):
        shutil.copy(table, folder)
    chance = random.Random(seed)
    examples = chance.sample(EXAMPLES, len(EXAMPLES))
    files, usable = [], {}
    for number in range(size):
        example, file = examples[number % len(examples)], folder / f"vessel-{number:05}.yaml"
        extra_mm = chance.randrange(VARIATIONS) / 4
        if (example, extra_mm) not in usable:
            usable[example, extra_mm] = _usable(file, _text(example, extra_mm))
        name = yaml.safe_dump({"name": f"{_data(example)['name']} {number + 1}"}, allow_unicode=True)
        file.write_text(name + _text(example, extra_mm * usable[example, extra_mm]), encoding="utf-8")
        files.append(file)
    return files


def _usable(file, text):
    """A thicker plate may contradict another of her figures."""
    file.write_text(f"name: Trial\n{text}", encoding="utf-8")
    try:
        Dossier.load(file)
    except VesselError:
        return False
    return True


@cache
def _data(example):
    return yaml.load(example.read_text(encoding="utf-8"), yaml.BaseLoader)


@cache
def _text(example, extra_mm):
    """Her file without name or IMO number, and with a thicker stringer plate, which moves her freeboards."""
    data = {key: copy.deepcopy(value) for key, value in _data(example).items() if key not in ("name", "imo")}
    if extra_mm:
        data["hull"]["stringer_plate"] = f"{load_vessel(example).hull.stringer_plate + extra_mm:.2f} mm"
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None)
