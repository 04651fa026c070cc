"""Imports tables of invented ships."""

from pathlib import Path

from generator.register.dossier import Dossier
from generator.vessel_file import load_vessel
from tests.registers import loadline, write

# Invented, with their check digits: 1 × 7 = 7, and 2 × 7 = 14.
IMO, OTHER_IMO = "1000007", "2000004"


def imported(table, *options, status=0):
    """`table` is a CSV's text, or a file."""
    file = table if isinstance(table, Path) else write("fleet.csv", table)
    return loadline("import", file, *options, status=status)


def stems(folder="vessels"):
    return sorted(path.stem for path in Path(folder).glob("*.yaml"))


def ship(stem="alpha"):
    return load_vessel(f"vessels/{stem}.yaml")


def entry(stem="alpha"):
    return ship(stem).load_lines[0]


def freeboards(stem="alpha"):
    return Dossier.load(Path(f"vessels/{stem}.yaml")).records[0].assignment.freeboards_mm


def text_of(stem="alpha"):
    return Path(f"vessels/{stem}.yaml").read_text(encoding="utf-8")


def line_about(heading, result):
    """What the report says of a column."""
    return next(" ".join(line.split()[1:]) for line in result.stdout.splitlines() if line[5:].startswith(heading))
