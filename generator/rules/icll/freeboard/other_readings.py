"""Where the manual is kinder than the treaty's words, the manual is followed and the other figure is printed."""

from dataclasses import replace

from generator.faults import Refusal
from generator.rounding import fixed
from generator.rules.icll.case import MANUAL, Case, Letter, blank_sheet
from generator.rules.icll.freeboard.reg40_minimum import Minimum, minimum_summer_freeboard
from generator.units import freeboard_text

_READINGS: dict[Letter, tuple[str, str]] = {
    "trunk": (
        "Reg. 36",
        "A trunk's breadth is taken against the ship's at that place, as in the manual. The treaty's ratio to B",
    ),
    "quarterdeck": (
        "Reg. 35(4)",
        "The limit of 0.6 L is put on a raised quarterdeck's effective length, as in the manual. To count only what "
        "lies within 0.6 L of the after perpendicular",
    ),
}


def print_other_readings(case: Case, minimum: Minimum) -> None:
    vessel, imperial = case.vessel, case.measure.name == "imperial"
    arises = {
        "trunk": any(trunk.ship_breadth for trunk in vessel.trunks),
        "quarterdeck": any(
            superstructure.intact_front or superstructure.as_raised_quarterdeck
            for superstructure in vessel.superstructures
        ),
    }
    for point, (clause, text) in _READINGS.items():
        if not arises[point]:
            continue
        try:
            other = minimum_summer_freeboard(replace(case, sheet=blank_sheet(case.measure), by_the_letter=point))
        except Refusal:
            case.sheet.reading(f"{text} may give a greater freeboard.", clause=f"{clause}; {MANUAL}")
            continue
        if fixed(other.summer_mm, 0) != fixed(minimum.summer_mm, 0):
            figure = freeboard_text(other.summer_mm, imperial)
            case.sheet.reading(f"{text} gives a minimum summer freeboard of {figure}.", clause=f"{clause}; {MANUAL}")
