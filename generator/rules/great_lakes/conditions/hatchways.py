"""Hatchway covers and coamings (46 CFR 45.145 and 45.147)."""

from generator.rules.great_lakes.conditions.positions import position_of, position_on
from generator.rules.great_lakes.conditions.record import LakesRecord
from generator.rules.great_lakes.fittings import Hatchway
from generator.rules.great_lakes.units import inches, psi
from generator.rules.shared.conditions.fittings import BasePanel
from generator.rules.shared.conditions.requirements import Declaration, Limit, Position
from generator.vessel.superstructure import Trunk

COAMING_IN = (18, 12)
COAMING = Limit("coaming", "coaming", "≥", COAMING_IN, "in", "46 CFR 45.147(a)", relaxable=True)
STEEL = Declaration("steel", "material of the coaming", "steel or the like", "46 CFR 45.147(b)")
GASKETS = Declaration("gasketed", "gaskets and clamps", "fitted", "46 CFR 45.145(a)")
LOADS, STIFFNESS = "46 CFR 45.145(b)", "46 CFR 45.145(c)"


def check_hatchway(record: LakesRecord, hatchway: Hatchway) -> None:
    position = position_of(record, hatchway)
    record.check(hatchway, COAMING, position=position)
    if hatchway.coaming != 0:
        record.check(hatchway, STEEL)
    tight = hatchway.covers in ("weathertight", "watertight")
    record.declare("covers", "weathertight", tight, GASKETS.clause, hatchway.covers.replace("_", " "))
    if hatchway.covers == "weathertight" or hatchway.gasketed is not None:
        record.check(hatchway, GASKETS)
    if hatchway.panel is None:
        record.declare("strength of the covers", "particulars", None, "46 CFR 45.145")
    else:
        _panel(record.within("panel"), hatchway.panel, position)


def check_trunk_coaming(record: LakesRecord, trunk: Trunk, approval: str | None) -> None:
    """Checks the `hatch_coaming` of a trunk. Unlike the Convention, Part 45 does not excuse small hatches."""
    if trunk.hatch_coaming is not None and not trunk.continuous_hatchway:
        position = position_on(record, trunk)
        least, height = COAMING_IN[position - 1], inches(trunk.hatch_coaming)
        record.measure("hatch coaming", "≥", least, height, "in", COAMING.clause, f"position {position}", approval)


def _panel(record: LakesRecord, panel: BasePanel, position: Position) -> None:
    source = f"{(200, 150)[position - 1]} + 50 * (min(L, 350) - 79) / 271"
    load = record.step("assumed load", source, LOADS, record.L, unit="lb/ft²", because=f"position {position}", places=1)
    record.check(panel, Limit("design_load", "design load", "≥", load.value, "lb/ft²", LOADS))
    if panel.tensile_strength is None:
        record.declare("stress", "≤ ultimate strength / 4.25", None, LOADS, because="the strength is not given")
    else:
        Ru = record.input("Ru", psi(panel.tensile_strength), "tensile_strength")
        allowed = record.step("stress allowed", "Ru / 4.25", LOADS, Ru, unit="psi", places=0)
        record.measure("stress", "≤", allowed.value, panel.stress and psi(panel.stress), "psi", LOADS)
    if panel.span is None:
        record.declare("deflection", "≤ 0.0028 × span", None, STIFFNESS, because="the span is not given")
    else:
        lsp = record.input("lsp", inches(panel.span * 1000), "span")
        allowed = record.step("deflection allowed", "0.0028 * lsp", STIFFNESS, lsp, unit="in")
        record.check(panel, Limit("deflection", "deflection", "≤", allowed.value, "in", STIFFNESS))
    least = 0.24
    if panel.stiffener_spacing is None:
        record.declare("spacing of stiffeners", "≤ 100 × top plate", None, STIFFNESS)
    else:
        sp = record.input("sp", inches(panel.stiffener_spacing), "stiffener_spacing")
        least = record.step("least top plate", f"max(0.01 * sp, {least})", STIFFNESS, sp, unit="in").value
    record.check(panel, Limit("top_plate", "top plate", "≥", least, "in", STIFFNESS))
