"""Oversized files are refused within a cap on memory and on processor time."""

import subprocess
import sys

import pytest

from tests.support import ROOT
from tests.vessel_file.samples import CLEAN, edited

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS")

CAPPED = """
import pathlib, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (256 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from generator.faults import VesselError
from generator.vessel_file import load_vessel
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.yaml")):
    try:
        print(path.stem, load_vessel(path).name)
    except VesselError as error:
        print(path.stem, error.faults[-1].message)
"""


def chain(link, length):
    return "x-0: &a0 {k: v}\n" + "".join(f"x-{n}: &a{n} {link.replace('@', f'*a{n - 1}')}\n" for n in range(1, length))


FILES = {
    "clean": (CLEAN, "Blåtind"),
    "aliases": (chain("[@, @, @, @, @, @, @, @, @]", 12), "limit of 50000 values"),
    "merges": (chain("{<<: [@, @, @, @, @, @, @, @, @]}", 12), "limit of 50000 values"),
    "alias-nesting": (chain("{<<: @}", 5000), "limit of 20 levels"),
    "brackets": ("a: " + "[" * 1_000_000, "limit of 20 levels"),
    "dashes": ("- " * 400_000, "limit of 20 levels"),
    "values": ("a: [" + "1," * 400_000 + "]", "limit of 50000 values"),
    "commas": ("a: {b: 1" + ",1" * 400_000 + "}", "limit of 50000 values"),
    "faults": ("".join(f"key{n}: 1\n" for n in range(20_000)), "after 100 faults"),
    "digits": (edited("2.9", "9" * 900_000), "not a number"),
    "text": (f"x-a: &a {'word ' * 150_000}\nmoonpools: [{'*a, ' * 20_000}]", "after 100 faults"),
    "wide": (edited("at_summer_draught: {displacement: 148 t, tpc: 1.25 t/cm}", "table: wide.csv"), "headings"),
    "huge": ("", "limit of 1 MiB"),
}


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, (text, _) in FILES.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    (folder / "wide.csv").write_text("a," * 500_000)
    with (folder / "huge.yaml").open("wb") as sparse:
        sparse.truncate(512 * 2**20)
    command = [sys.executable, "-X", "utf8", "-c", CAPPED, folder]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr
    return dict(line.split(" ", 1) for line in done.stdout.splitlines())


@pytest.mark.parametrize("name", FILES)
def test_the_limit_is_named(answers, name):
    assert FILES[name][1] in answers[name]
