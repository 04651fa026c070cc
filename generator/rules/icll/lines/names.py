"""The Convention's lines, by their marks (Reg. 6)."""

import re

from generator.rules.shared.assignment import Line

# From the highest line to the lowest.
TITLES = {
    "TF": "Tropical fresh water",
    "F": "Fresh water",
    "T": "Tropical",
    "S": "Summer",
    "W": "Winter",
    "WNA": "Winter North Atlantic",
    "LTF": "Timber tropical fresh water",
    "LF": "Timber fresh water",
    "LT": "Timber tropical",
    "LS": "Timber summer",
    "LW": "Timber winter",
    "LWNA": "Timber Winter North Atlantic",
}
# The salt water line from which each fresh water line is deducted.
FRESH_FROM = {"F": "S", "TF": "T", "LF": "LS", "LTF": "LT"}


def is_line(name: str) -> bool:
    return name in TITLES or bool(re.fullmatch("[CP][1-9][0-9]*", name))


def line_named(name: str) -> Line:
    """The line of this name, with its title and water, and no freeboard yet."""
    return Line(name, TITLES.get(name, f"Subdivision {name}"), 0, "fresh" if name in FRESH_FROM else "salt")
