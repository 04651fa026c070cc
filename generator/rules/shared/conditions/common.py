"""Checks that the Convention and the Great Lakes rules make alike."""

from typing import Any

from generator.rules.shared.conditions.fitting_record import FittingRecord
from generator.rules.shared.conditions.requirements import Cited, meets
from generator.vessel.model import Vessel

# More than any rail is thick.
THICKEST_COURSE_MM = 100


def on_a_deckhouse(record: FittingRecord, vessel: Vessel, clause: Cited) -> bool:
    """Whether a fitting may stand on a deckhouse, as it is said to. If she has none, a check fails."""
    if vessel.deckhouses is False:
        because = "it is taken to be on the freeboard deck"
        record.declare("place", "a deckhouse to stand on", False, clause, "`deckhouses` is false", because)
        return False
    record.reading("The top of a deckhouse counts as a superstructure deck of the same height.", clause)
    return True


def check_gaps_add_up(record: FittingRecord, rail: Any, clause: Cited, strake_mm: float = 0) -> None:
    """Fails a guard rail that is higher than its courses and gaps can reach, as one gap must then be wider."""
    if None in (rail.height, rail.courses, rail.lowest_gap, rail.gap):
        return
    reach = strake_mm + rail.lowest_gap + (rail.courses - 1) * rail.gap + rail.courses * THICKEST_COURSE_MM
    if meets(rail.height, ">", reach):
        because = "check `height`, `courses`, `lowest_gap` and `gap`"
        record.declare("courses and gaps", "add up to its height", False, clause, "they fall short", because)
