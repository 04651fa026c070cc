"""Checks that the Convention and the Great Lakes rules make alike."""

from typing import Any

from generator.rules.shared.conditions.fitting_record import FittingRecord
from generator.rules.shared.conditions.requirements import Cited, meets
from generator.rules.shared.credits import Credit, Precondition, declared
from generator.vessel.model import Vessel

# More than any rail is thick.
THICKEST_COURSE_MM = 100


def on_a_deckhouse(record: FittingRecord, vessel: Vessel, clause: Cited) -> bool:
    """Whether a fitting may stand on a deckhouse, as it is said to. Writes the check."""
    has_one = Precondition[bool | None](record.cites(clause), "a deckhouse", lambda has: [declared(has, "deckhouses")])
    credit = Credit("Place on a deckhouse", (has_one,), "It is taken to be on the freeboard deck.")
    if not credit.earned(record.sheet, vessel.deckhouses, record.name):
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
