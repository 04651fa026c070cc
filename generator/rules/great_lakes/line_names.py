"""The seasons, and the lines that carry their letters (46 CFR 45.35 to 45.39)."""

from collections.abc import Mapping
from itertools import pairwise

# From the highest line to the lowest: name, title and dates.
SEASONS = (
    ("MS", "Midsummer", "1 May to 15 September"),
    ("S", "Summer", "16 to 30 April and 16 to 30 September"),
    ("I", "Intermediate", "1 to 15 April and 1 to 31 October"),
    ("W", "Winter", "1 November to 31 March"),
)
# The same dates, each as `MM-DD`.
PERIODS = {
    "MS": [("05-01", "09-15")],
    "S": [("04-16", "04-30"), ("09-16", "09-30")],
    "I": [("04-01", "04-15"), ("10-01", "10-31")],
    "W": [("11-01", "03-31")],
}
SALT_PREFIX = "SW-"
MERGE_WITHIN_IN = 2


def carriers(freeboards_in: Mapping[str, float]) -> dict[str, str]:
    """For each season, the season whose line carries its letters. The freeboards are in the order of SEASONS."""
    upward = list(reversed(list(freeboards_in)))
    carrier = {upward[0]: upward[0]}
    for lower, upper in pairwise(upward):
        close = 0 <= freeboards_in[lower] - freeboards_in[upper] <= MERGE_WITHIN_IN
        carrier[upper] = carrier[lower] if close else upper
    # Where the freeboards are equal, the letters stand beside the summer line.
    return {
        name: "S" if freeboards_in[carrier[name]] == freeboards_in["S"] else carrier[name] for name in freeboards_in
    }
