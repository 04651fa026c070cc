"""The minimum summer freeboard: the corrections, in their order (Reg. 40(1) and (2))."""

from dataclasses import dataclass

from generator.rules.icll.case import Case
from generator.rules.icll.freeboard.geometric import Geometric, barge_reduction, geometric_freeboard
from generator.rules.icll.freeboard.reg32_1_recesses import LostBuoyancy, lost_buoyancy, recess_clause
from generator.rules.icll.freeboard.reg32_1_second_calculation import lesser_calculation
from generator.rules.icll.freeboard.reg32_deck_line import PlacedDeckLine, deck_line_correction, place_deck_line
from generator.rules.icll.freeboard.reg39_bow_height import BowCorrection, bow_height_correction
from generator.rules.icll.freeboard.reg39_reserve_buoyancy import reserve_buoyancy_correction
from generator.rules.icll.freeboard.terms import added
from generator.rules.shared.assignment import Constraint
from generator.sheet import Symbol
from generator.units import MM_PER_INCH

_CAUSES = {
    "Least freeboard": "the least freeboard of Reg. 40(2)",
    "Reserve buoyancy": "reserve buoyancy at the bow",
    "Bow height": "the minimum bow height",
}


@dataclass(frozen=True)
class Minimum:
    summer: Symbol
    # The phrase that follows "Governed by".
    governed_by: str
    deck_line: PlacedDeckLine
    # For the summary: the tabular freeboard and what each correction added, in the short unit. They sum to the minimum.
    parts: dict[str, float]
    constraints: tuple[Constraint, ...]

    @property
    def summer_mm(self) -> float:
        return self.summer.value * (1 if self.summer.unit == "mm" else MM_PER_INCH)


@dataclass(frozen=True)
class TabularMinimum(Minimum):
    """One worked from the tables, with the results that the seasonal and timber lines use again."""

    geometric: Geometric
    lost: LostBuoyancy
    # Bow height or reserve buoyancy added to it.
    raised_for_bow: bool
    Ffloor: Symbol
    fS: Symbol | None
    f32: Symbol


def minimum_summer_freeboard(case: Case) -> TabularMinimum:
    sheet, geometric = case.sheet, geometric_freeboard(case)
    Fb = barge_reduction(case, geometric.Fg)
    lost = lost_buoyancy(case, geometric.form.d1)
    F = _with_lost_buoyancy(case, geometric, lost, Fb)
    height = bow_height_correction(case, geometric, F)
    reserve = reserve_buoyancy_correction(case, geometric, F, height.correction) if case.revised else None
    f39, fR = height.correction, reserve.correction if reserve else None
    sheet.section("Minimum summer freeboard")
    Ffloor, bow = _floor(case), [f39] if fR is None else [f39, fR]
    Fs = sheet.step("Summer freeboard", f"Fs = max({added(F, *bow)}, Ffloor)", F, *bow, Ffloor, clause="Reg. 40(2)")
    fS = _sailing_addition(case)
    deck_line = place_deck_line(case)
    f32 = deck_line_correction(case, deck_line.Dline, geometric.form.Df)
    terms = [Fs, f32] if fS is None else [Fs, fS, f32]
    Fsummer = sheet.step("Minimum summer freeboard", f"Fsummer = {added(*terms)}", *terms, clause="Reg. 40(1)")
    parts = _geometric_parts(geometric) | {
        "Unmanned barge": Fb.value - geometric.Fg.value,
        "Recesses and moonpools": F.value - Fb.value,
        "Bow height": f39.value,
        "Reserve buoyancy": 0 if fR is None else fR.value,
        "Least freeboard": Fs.value - F.value - sum(each.value for each in bow),
        "Sailing ship": 0 if fS is None else fS.value,
        "Deck line": f32.value,
    }
    parts = {label: value for label, value in parts.items() if round(value, 6)}
    cause = next((text for label, text in _CAUSES.items() if label in parts), "the geometric minimum")
    raised = any(round(each.value, 6) for each in bow)
    asked = {"Geometric freeboard": F.value, **_asked_for_bow(F, height, reserve), "Least freeboard": Ffloor.value}
    constraints = tuple(
        Constraint(label, (value + Fsummer.value - Fs.value) * case.measure.mm_per_short)
        for label, value in asked.items()
    )
    return TabularMinimum(Fsummer, cause, deck_line, parts, constraints, geometric, lost, raised, Ffloor, fS, f32)


def _asked_for_bow(F: Symbol, height: BowCorrection, reserve: BowCorrection | None) -> dict[str, float]:
    asked, freeboard = {}, F.value
    for label, each in (("Bow height", height), ("Reserve buoyancy", reserve)):
        if each and each.spare is not None:
            freeboard += each.correction.value
            asked[label] = freeboard - each.spare
    return asked


def _geometric_parts(geometric: Geometric) -> dict[str, float]:
    F0, fH, f29 = geometric.tabular.F0.value, geometric.tabular.fH.value, geometric.tabular.f29.value
    return {
        "Tabular freeboard": F0,
        "Hatch covers": fH,
        "Short superstructure": f29,
        "Block coefficient": geometric.Fc.value - (F0 + fH + f29),
        "Depth": geometric.f31.value,
        "Superstructures": geometric.deduction.f37.value,
        "Sheer": geometric.sheer.f38.value,
    }


def _with_lost_buoyancy(case: Case, geometric: Geometric, lost: LostBuoyancy, F: Symbol) -> Symbol:
    if not lost.corrections:
        return F
    terms = [F, *lost.corrections]
    Fw = case.sheet.step("With lost buoyancy", f"Fw = {added(*terms)}", *terms, clause=recess_clause(case))
    return lesser_calculation(case, geometric, lost, Fw) if lost.recesses else Fw


def _floor(case: Case) -> Symbol:
    covers, measure = case.hatch_covers, case.measure
    raised = case.increased_for_covers or (covers == "pontoon" and case.revised)
    floor, why = measure.raised_floor if raised else measure.floor, f"{covers.replace('_', ' ')} hatch covers"
    return case.sheet.given("Least freeboard", floor, symbol="Ffloor", clause="Reg. 40(2)", because=why)


def _sailing_addition(case: Case) -> Symbol | None:
    sheet, addition = case.sheet, case.entry.sailing_addition
    if case.entry.craft == "sailing_ship" and addition is None:
        sheet.default("load_line.sailing_addition", "none: the Administration may set one")
    if addition is None:
        return None
    sheet.decision("The addition for a ship that carries sail.", addition.reference, clause="Reg. 2(3)")
    title, amount = "Addition for a sailing ship", case.measure.of_mm(addition.amount)
    return sheet.given(title, amount, symbol="fS", clause="Reg. 2(3)")
