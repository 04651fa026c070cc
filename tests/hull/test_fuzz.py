"""Damaged files give a hull or a HullFault: no other error, no warning from numpy, and no figure that is not finite."""

import contextlib
import math
import os
import random
import re

import pytest

from generator.hull.fault import HullFault
from generator.hull.load import read_shape
from generator.hull.settings import Settings
from tests.hull.test_formats import BOXES
from tests.hulls import ghs

SIDE = [(0, 0), (20, 0), (20, 16, 0, 0, "DK")]
FILES = {name: data for name, data in BOXES.items() if not name.startswith("box.")}
FILES["hull.gf"] = ghs({"hull": [(-200, SIDE), (-90, SIDE), (0, SIDE)]}, [("hull", 0, 1, "0,0,0")])
WORDS = [b"", b"0", b"-1", b"1", b"3", b"1e-30", b"1e30", b"1e400", b"nan", b"99999", b"9" * 5000, b"\xff", b"*", b'"']
ROUNDS = int(os.environ.get("LOADLINE_FUZZ_ROUNDS", "40"))


def damaged(data, chance):
    for _ in range(chance.randint(1, 3)):
        at, lines = chance.randrange(len(data) + 1), data.split(b"\n")
        numbers, line = list(re.finditer(rb"[0-9.]+", data)), chance.randrange(len(lines))
        match chance.randrange(8):
            case 0:
                data = data[:at]
            case 1:
                data = data[:at] + chance.randbytes(1) + data[at + 1 :]
            case 2:
                data = b"\n".join(lines[:line] + lines[line + 1 :])
            case 3:
                data = b"\n".join([*lines[:line], chance.choice(lines), *lines[line:]])
            case 4 if numbers:
                data = data.replace(chance.choice(numbers)[0], chance.choice(WORDS[:8]))
            case _ if numbers:
                found = chance.choice(numbers)
                data = data[: found.start()] + chance.choice(WORDS) + data[found.end() :]
    return data


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", FILES)
def test_a_damaged_file_is_read_or_refused(name):
    refused = ROUNDS
    for seed in range(ROUNDS):
        with contextlib.suppress(HullFault):
            hull = read_shape(name, damaged(FILES[name], random.Random(f"{name} {seed}")), Settings("m"))
            [at] = hull.immersions([2])
            assert math.isfinite(at.centre_of_buoyancy + at.centre_of_flotation + sum(hull.waterline(2)))
            refused -= 1
    assert refused
