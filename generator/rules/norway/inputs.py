"""What a Norwegian entry must give, and what it may not contradict."""

import re
from collections.abc import Iterator
from itertools import pairwise

from generator.faults import Problem
from generator.rounding import plain
from generator.rules.norway.entry import MarkSizes, NorwayLoadLine
from generator.rules.shared import draughts
from generator.vessel.model import MeasuredVessel

LEAST_LENGTH_M = 15


def problems(vessel: MeasuredVessel, entry: NorwayLoadLine, deck_line_depth_mm: float) -> Iterator[Problem]:
    length = vessel.hull.length_overall
    if length is None:
        yield Problem("hull.length_overall", "is needed, as the mark goes at half of it; write it, such as 23.5 m")
    elif length < LEAST_LENGTH_M:
        yield Problem(
            "hull.length_overall",
            f"is {plain(length)} m, and section 45 sets a freeboard only from {LEAST_LENGTH_M} m overall; "
            "check the figure, or remove this load line",
        )
    elif max(vessel.hull.length or 0, vessel.hull.waterline_length or 0) > length:
        yield Problem("hull.length_overall", "is less than her length at the waterline; correct one of them")
    yield from _loading_problems(vessel, entry)
    if vessel.hydrostatics.at_summer_draught is None and draughts.hydrostatic_column(vessel, "tpc") is None:
        yield Problem(
            "hydrostatics",
            "must give the displacement and the tonnes per centimetre for the fresh water reduction; "
            "write `at_summer_draught`, or a `table` with `tpc`",
        )
    for index, limit in enumerate(entry.draught_limit):
        yield from draughts.limit_problems(limit, vessel.hull, deck_line_depth_mm, f"load_line.draught_limit[{index}]")
    for index, well in enumerate(entry.freeing_ports):
        if well.high_bulwark_area > well.convention_area:
            field = f"load_line.freeing_ports[{index}].high_bulwark_area"
            yield Problem(field, "is more than `convention_area`, of which it is a part; correct one of them")
    yield from _mark_problems(entry.mark)


def _loading_problems(vessel: MeasuredVessel, entry: NorwayLoadLine) -> Iterator[Problem]:
    if (entry.deepest_draught is None) == (not entry.loading_conditions):
        yield Problem("load_line.deepest_draught", "write either this or `loading_conditions`, and only one of them")
    elif entry.deepest_draught is not None:
        if entry.deepest_draught * 1000 >= draughts.deck_at_side_mm(vessel.hull):
            yield Problem("load_line.deepest_draught", "puts the deck under water; check the figure and `hull.depth`")
    elif (table := draughts.hydrostatic_column(vessel, "displacement")) is None:
        yield Problem("hydrostatics.table", "is needed to find the draught of a loading condition; write the table")
    elif any(lower[1] >= upper[1] for lower, upper in pairwise(table.rows)):
        yield Problem("hydrostatics.table", "has a displacement that does not rise with the draught; correct the row")
    else:
        index, heaviest = max(enumerate(entry.loading_conditions), key=lambda each: each[1].displacement)
        least, most = table.rows[0][1], table.rows[-1][1]
        if not least <= heaviest.displacement <= most:
            yield Problem(
                f"load_line.loading_conditions[{index}].displacement",
                f"is outside the hydrostatic table, which runs from {plain(least)} t to {plain(most)} t; "
                "add a row beyond it",
            )


def _mark_problems(mark: MarkSizes) -> Iterator[Problem]:
    for name in ("summer_letters", "fresh_letters"):
        if not re.fullmatch("[A-Z]{1,2}", getattr(mark, name)):
            yield Problem(f"load_line.mark.{name}", "cannot be marked; write one or two capitals from A to Z")
    if mark.summer_letters == mark.fresh_letters:
        yield Problem("load_line.mark.fresh_letters", "is the same as `summer_letters`; write different letters")
    if mark.p_height < 100:
        yield Problem("load_line.mark.p_height", "is too low for a P of 25 mm stroke; write 100 mm or more")
    if mark.bar_length < mark.ring_diameter:
        yield Problem("load_line.mark.bar_length", "does not reach across the ring; write `ring_diameter` or more")
    # The fresh water line and its letters lie between the bar and the upright.
    least = mark.bar_length / 2 + mark.line_length + 45 * len(mark.fresh_letters) + 15
    if mark.upright_distance < least:
        yield Problem(
            "load_line.mark.upright_distance",
            f"leaves no room for the fresh water line and its letters; write {plain(least)} mm or more",
        )
