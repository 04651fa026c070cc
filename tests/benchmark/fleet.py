"""A seeded fleet of any size, made of variations on the example vessels."""

import copy
import random
import re
import shutil
import time
from datetime import date, timedelta
from functools import cache

import yaml

from generator.faults import VesselError
from generator.register.dossier import Dossier
from generator.vessel_file import load_vessel
from tests.support import EXAMPLES, ROOT

VARIATIONS = 20


def write_fleet(folder, size, seed):
    """Takes the examples in turn, so that fleets of all sizes have the same mix. Returns the files."""
    # The tables and hulls that the examples name.
    shutil.copytree(ROOT / "vessels", folder, ignore=shutil.ignore_patterns("*.yaml", "*.md"))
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


def write_fleet_on_record(folder, size, seed):
    """Ships entered from certificates, each with her own size, freeboards and dates."""
    folder.mkdir(parents=True)
    chance = random.Random(seed)
    for number in range(size):
        length = chance.uniform(50, 250)
        depth = length / 12
        summer, issued = round(250 * depth), date(2023, 1, 1) + timedelta(chance.randrange(1000))
        season = round((1000 * depth - summer) / 48)
        (folder / f"ship-{number:05}.yaml").write_text(
            f"""name: Ship {number + 1}
hull: {{length: {length:.2f} m, breadth: {length / 6:.2f} m, depth: {depth:.2f} m}}
load_lines:
  - rules: {chance.choice(["icll-1966", "icll-2005"])}
    type: B
    authority: {{name: Sample Bureau of Shipping, initials: SB}}
    assigned:
      freeboards: {{T: {summer - season} mm, S: {summer} mm, W: {summer + season} mm}}
      fresh_water_allowance: {season} mm
    certificate:
      number: SB-{number}
      authority: Sample Bureau of Shipping
      place: Exampleport
      issued: {issued}
      expires: {issued + timedelta(1820)}
""",
            encoding="utf-8",
        )


def rename(file):
    """Returns her new name."""
    name = f"Renamed {time.monotonic_ns() % 10**6}"
    file.write_text(re.sub("^name:.*", f"name: {name}", file.read_text(encoding="utf-8"), flags=re.M), encoding="utf-8")
    return name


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
    """Her file without name, IMO number or notes, and with a thicker stringer plate, which moves her freeboards."""
    data = {key: copy.deepcopy(value) for key, value in _data(example).items() if key not in ("name", "imo", "notes")}
    if extra_mm:
        data["hull"]["stringer_plate"] = f"{load_vessel(example).hull.stringer_plate + extra_mm:.2f} mm"
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None)
