"""The minimum summer freeboard: the basic freeboard and its corrections, in order (46 CFR 45.53 and 45.57)."""

from dataclasses import dataclass

from generator.rules.great_lakes import basic, bow, deduction, sheer
from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.entry import LostBuoyancy
from generator.rules.great_lakes.superstructures import Superstructures, measure
from generator.rules.great_lakes.units import inches, millimetres
from generator.rules.shared.assignment import Constraint
from generator.rules.shared.credits import granted
from generator.sheet import Sheet, Symbol
from generator.units import feet_and_inches


@dataclass(frozen=True)
class Minimum:
    fs: Symbol
    # What governs it.
    cause: str
    constraints: tuple[Constraint, ...]
    F0: Symbol
    c1: Symbol
    c2: Symbol
    c3: Symbol
    cb: Symbol | None
    c4: Symbol
    z: Symbol
    Dline: Symbol
    Ls: Symbol
    superstructures: Superstructures
    # The effective length of each.
    trunks: list[Symbol]


def minimum_summer(case: Case, ship_type: str, t: Symbol, D: Symbol, above_deck_mm: float | None) -> Minimum:
    sheet, vessel, entry, L = case.sheet, case.vessel, case.entry, case.L
    F0 = basic.basic_freeboard(sheet, ship_type, L, D)
    superstructures = measure(case)
    c1 = deduction.short_superstructure(sheet, ship_type, L, superstructures.Es)
    c2, trunks = deduction.superstructures_and_trunks(case, superstructures)
    sheet.section("Sheer")
    Ls = sheer.standard_length(sheet, L)
    c3 = sheer.correction(sheet, vessel.sheer, L, Ls, superstructures)

    sheet.section("Corrected freeboard")
    cb = _lost_buoyancy(sheet, entry.lost_buoyancy) if entry.lost_buoyancy else None
    source, lost = ("F1 = F0 + c1 - c2 + c3", []) if cb is None else ("F1 = F0 + c1 - c2 + c3 + cb", [cb])
    F = sheet.step("Freeboard with corrections", source, F0, c1, c2, c3, *lost, clause="46 CFR 45.53")
    by_formula = F.value
    if low := sheet.holds("F1 < 2", F):
        F = sheet.given("Least freeboard", 2, clause="46 CFR 45.57(c)", symbol="Fmin", because=low)
    c4, for_bow = bow.correction(case, t, F, superstructures)

    sheet.section("Minimum summer freeboard")
    z, Dline = deck_line(case, D, above_deck_mm)
    fs = sheet.step("Minimum summer freeboard", "fs = F + c4 + z", c4, z, clause="46 CFR 45.53", F=F)
    cause = "the bow height" if c4.value else "the least freeboard of 2 in" if low else "the freeboard formula"
    asked = {"Freeboard formula": by_formula, "Bow height": for_bow, "Least freeboard": 2}
    constraints = tuple(
        Constraint(label, millimetres(value + z.value)) for label, value in asked.items() if value is not None
    )
    return Minimum(fs, cause, constraints, F0, c1, c2, c3, cb, c4, z, Dline, Ls, superstructures, trunks)


def _lost_buoyancy(sheet: Sheet, lost: LostBuoyancy) -> Symbol:
    clause = "46 CFR 45.53"
    text = f"{feet_and_inches(lost.addition)} is added for the buoyancy lost to recesses and moonpools."
    if granted(sheet, "Addition for lost buoyancy", lost.reference, "load_line.lost_buoyancy", clause):
        sheet.decision(text, lost.reference, clause=clause)
    return sheet.given("Addition for lost buoyancy", inches(lost.addition), clause=clause, symbol="cb")


def deck_line(case: Case, D: Symbol, above_deck_mm: float | None) -> tuple[Symbol, Symbol]:
    """Its height above the deck, and above the keel."""
    sheet, hull, clause = case.sheet, case.vessel.hull, "46 CFR 45.57"
    above = sheet.or_default(above_deck_mm, 0.0, "load_line.deck_line", "at the top of the stringer plate at side")
    if above_deck_mm is None and (hull.camber or hull.sheathing):
        sheet.reading("Neither camber nor sheathing moves the deck line from the depth D.", clause=clause)
    z = sheet.given("Correction for the deck line", inches(above), clause=clause, symbol="z")
    return z, sheet.step("Depth to the deck line", "Dline = D + z / 12", D, z, clause=clause, places=4)
