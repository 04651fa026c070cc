"""Trunks, and the two corrections that rest on effective length (46 CFR 45.58 and 45.61)."""

from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.credits.erections import TRUNK, ErectionClaim
from generator.rules.great_lakes.superstructures import Superstructures
from generator.rules.great_lakes.units import feet
from generator.sheet import Reason, Sheet, Symbol
from generator.vessel.superstructure import Trunk


def short_superstructure(sheet: Sheet, ship_type: str, L: Symbol, Es: Symbol) -> Symbol:
    title, clause = "Correction for short superstructure", "46 CFR 45.58"
    if ship_type == "A":
        return sheet.nil(title, clause=clause, symbol="c1", because="she is of type A")
    tests = (sheet.holds("L < 500", L), sheet.holds("Es <= 0.25 * L", Es, L))
    if not all(tests):
        return sheet.nil(title, clause=clause, symbol="c1", because=tuple(test for test in tests if not test))
    return sheet.step(title, "c1 = 0.03 * (500 - L) * (0.25 - Es / L)", L, Es, clause=clause, because=tests)


def superstructures_and_trunks(case: Case, superstructures: Superstructures) -> tuple[Symbol, list[Symbol]]:
    """The deduction, and the effective length of each trunk."""
    sheet, vessel, L = case.sheet, case.vessel, case.L
    title, clause = "Deduction for superstructures and trunks", "46 CFR 45.61"
    Hs, S, Es = superstructures.Hs, superstructures.S, superstructures.Es
    B = sheet.input("B", feet(vessel.hull.breadth), field="hull.breadth")
    trunks = [_trunk(case, trunk, index, B, Hs, S) for index, trunk in enumerate(vessel.trunks)]
    terms = [Es, *(Et for Et in trunks if Et.value)]
    E = sheet.step_over("Effective length with trunks", "E = {}", terms, clause=clause)
    if not E.value:
        return sheet.nil(title, clause=clause, symbol="c2", because="there is no effective length"), trunks
    return sheet.step(title, "c2 = 12 * Hs / 2 * E / (2 * L) * (1 + E / L)", Hs, E, L, clause=clause), trunks


def _trunk(case: Case, trunk: Trunk, index: int, B: Symbol, Hs: Symbol, S: Symbol) -> Symbol:
    sheet, L = case.sheet, case.L
    title, clause, field = f"Trunk {index + 1}: effective length", "46 CFR 45.61(c)", f"trunks[{index}]"

    def nil(because: Reason) -> Symbol:
        return sheet.nil(title, clause=clause, unit="ft", because=because)

    if not sheet.or_default(trunk.efficient, False, f"{field}.efficient", "not efficient"):
        return nil("it is not declared efficient")
    if trunk.continuous_hatchway:
        return nil("it is a hatchway, and the deck under a trunk may have only small access openings")
    part = sheet.part(f"trunk {index + 1}")
    lt = part.input("lt", feet(trunk.length), field=f"{field}.length")
    bt = part.input("bt", feet(trunk.breadth), field=f"{field}.breadth")
    ht = part.input("ht", feet(trunk.height), field=f"{field}.height")
    if trunk.ship_breadth is None:
        sheet.default(f"{field}.ship_breadth", "B")
        Bs = B
    else:
        Bs = part.input("Bs", feet(trunk.ship_breadth), field=f"{field}.ship_breadth")
    tests = [sheet.holds("bt >= 0.6 * Bs", bt, Bs=Bs)]
    if not S.value:
        tests.append(sheet.holds("lt >= 0.6 * L", lt, L))
    if not all(tests):
        return nil(tuple(test for test in tests if not test))
    if not case.earns(TRUNK, ErectionClaim(case, trunk, field, Hs), f"Trunk {index + 1}"):
        return nil("her file contradicts its efficiency")
    source, clause = "Et = lt * bt / B * min(ht / Hs, 1)", "46 CFR 45.59(c); 46 CFR 45.59(e)"
    return part.step(title, source, lt, bt, B, ht, Hs, clause=clause, because=tuple(tests))
