"""The block coefficient (Reg. 3(7))."""

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case
from generator.rules.shared.draughts import from_table
from generator.sheet import Symbol
from generator.units import SEA_WATER_DENSITY

_CLAUSE, _FIELD = "Reg. 3(7)", "hydrostatics.at_85_percent_depth"
_VOLUME = "Volume of displacement at d1"
# A box is 1 / 0.96 on the 96 % length. Anything much fuller, or nearly empty, is a slipped figure.
_PLAUSIBLE = (0.05, 1.1)


def block_coefficient(case: Case, d1: Symbol) -> Symbol:
    sheet, given = case.sheet, case.vessel.hydrostatics.at_85_percent_depth
    if sum(figure is not None for figure in (given.displacement, given.volume, given.block_coefficient)) > 1:
        raise refuse(_FIELD, "write only one of `displacement`, `volume` and `block_coefficient`")
    if given.block_coefficient is not None:
        return _rounded(case, sheet.given("Block coefficient", given.block_coefficient, symbol="Cb0", clause=_CLAUSE))
    if given.volume is not None:
        V = sheet.given(_VOLUME, given.volume / case.measure.metres_per_long**3, symbol="V", clause=_CLAUSE)
        return _from_volume(case, d1, V)
    return from_displacement(case, d1, given.displacement, f"{_FIELD}.displacement")


def from_displacement(case: Case, d1: Symbol, tonnes: float | None, field: str) -> Symbol:
    """The block coefficient from the tonnes that `field` gives, or else from the hydrostatic table."""
    sheet, per_long = case.sheet, case.measure.metres_per_long
    displacement = (
        sheet.input("Δ1", tonnes, field=field)
        if tonnes
        else from_table(sheet, case.vessel, "displacement", d1, "Displacement at d1", clause=_CLAUSE, symbol="Δ1")
    )
    if displacement is None:
        raise refuse(
            _FIELD,
            f"the block coefficient needs the displacement at a moulded draught of {plain(case.metres(d1), 5)} m;"
            " write `displacement` here, or give `hydrostatics.table`",
        )
    source = f"V = Δ1 / {SEA_WATER_DENSITY}" + ("" if per_long == 1 else f" / {per_long} ** 3")
    return _from_volume(case, d1, sheet.step(_VOLUME, source, displacement, clause=_CLAUSE))


def _from_volume(case: Case, d1: Symbol, V: Symbol) -> Symbol:
    clause, why = {
        "monohull": (_CLAUSE, ""),
        "pontoon": (f"{_CLAUSE}; LL56", "a pontoon keeps the rule length, even if the coefficient then exceeds 1"),
        "multihull": (f"{_CLAUSE}; LL57", "the breadth is taken over all hulls"),
    }[case.vessel.hull.form]
    source = "Cb0 = V / (L * B * d1)"
    Cb0 = case.sheet.step("Block coefficient", source, V, case.L, case.B, d1, clause=clause, because=why)
    return _rounded(case, Cb0)


def _rounded(case: Case, Cb0: Symbol) -> Symbol:
    if not _PLAUSIBLE[0] <= Cb0.value <= _PLAUSIBLE[1]:
        raise refuse(_FIELD, f"gives a block coefficient of {plain(Cb0.value, 3)}; check the figure, its unit, L and B")
    return case.sheet.step("Block coefficient, to three places", "Cb = round(Cb0, 3)", Cb0, clause=MANUAL, places=3)
