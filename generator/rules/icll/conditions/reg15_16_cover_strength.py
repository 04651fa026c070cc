"""Stress, deflection, plating and corrosion additions of steel covers: Regs. 15 and 16, and LL70."""

from dataclasses import dataclass

from generator.rounding import plain
from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.hatchways import Beam, Panel
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import meets


@dataclass(frozen=True)
class Criteria:
    """The factor on stress and the deflection as a share of the span: from 2005, and before."""

    revised: tuple[float, float]
    earlier: tuple[float, float]
    clause: Clause
    top_plate: bool = False
    net_scantlings: bool = False


_WEATHERTIGHT = Criteria((1.25, 0.0056), (4.25, 0.0028), cite("Reg. 16(5)", "Reg. 16(2)"), True, True)
CRITERIA = {
    "weathertight": _WEATHERTIGHT,
    "watertight": _WEATHERTIGHT,
    "non_weathertight": _WEATHERTIGHT,
    "portable_steel": Criteria((1.25, 0.0056), (4.25, 0.0028), cite("Reg. 15(3)", "Reg. 15(4)")),
    "pontoon": Criteria((1.47, 0.0044), (5, 0.0022), cite("Reg. 15(6)", "Reg. 15(7)", "Reg. 15(7)"), top_plate=True),
    "beams": Criteria((1.47, 0.0044), (5, 0.0022), cite("Reg. 15(4)", "Reg. 15(6)")),
}

# Millimetres on the plating and on the internal structure. A single skin has no internal structure.
CORROSION: dict[tuple[str, str], tuple[float, float | None]] = {
    ("bulk carrier", "single"): (2.0, None),
    ("bulk carrier", "double"): (2.0, 1.5),
    ("other ship", "single"): (2.0, None),
    ("other ship", "double"): (1.5, 1.0),
    ("cellular hold", "single"): (1.0, None),
    ("cellular hold", "double"): (1.0, 1.0),
}
CORROSION_ADDITIONS = Clause("Reg. 16(5); LL70")


@dataclass(frozen=True)
class Strength:
    """A strength against which a stress is held: its key in the file, its symbol, and its name in words."""

    field: str
    symbol: str
    words: str


YIELD = Strength("yield_strength", "Ry", "yield point")
ULTIMATE = Strength("tensile_strength", "Ru", "ultimate strength")
BUCKLING = Strength("buckling_strength", "Rcr", "buckling strength")


def check_beam(record: ConventionRecord, beam: Beam, criteria: Criteria, load: float) -> None:
    factor, share = criteria.revised if record.revised else criteria.earlier
    clause = criteria.clause
    record.measure("design load", "≥", load, beam.design_load, "t/m²", clause)
    of, strength = (YIELD, beam.yield_strength) if record.revised else (ULTIMATE, beam.tensile_strength)
    _stress(record, "stress", beam.stress, strength, of, factor, clause)
    if beam.span is None:
        record.declare("deflection", f"≤ {plain(share)} × span", None, clause, because="the span is not given")
    else:
        lsp = record.input("lsp", beam.span * 1000, "span")
        allowed = record.step("deflection allowed", f"{share} * lsp", clause, lsp, unit="mm").value
        record.measure("deflection", "≤", allowed, beam.deflection, "mm", clause)


def check_panel(record: ConventionRecord, panel: Panel, criteria: Criteria, load: float) -> None:
    check_beam(record, panel, criteria, load)
    addition = 0.0
    if record.revised and criteria.net_scantlings:
        stress = panel.compressive_stress
        if stress is None and panel.stress is not None:
            stress = panel.stress
            record.default("compressive_stress", "the greatest stress")
        elif stress is not None and panel.stress is not None and stress > panel.stress:
            record.problem("compressive_stress", "is more than `stress`, the greatest of any kind; correct one of them")
        strength, factor = panel.buckling_strength, criteria.revised[0]
        _stress(record, "stress in compression", stress, strength, BUCKLING, factor, criteria.clause)
        addition = _corrosion(record, panel)
    if criteria.top_plate:
        _top_plate(record, panel, addition, CORROSION_ADDITIONS if addition else criteria.clause)


def _stress(
    record: ConventionRecord,
    title: str,
    stress: float | None,
    strength: float | None,
    of: Strength,
    factor: float,
    clause: Clause,
) -> None:
    if strength is None:
        record.declare(title, f"≤ {of.words} / {plain(factor)}", None, clause, because=f"the {of.words} is not given")
        return
    R = record.input(of.symbol, strength, of.field)
    allowed = record.step(f"{title} allowed", f"R / {factor}", clause, R=R, unit="N/mm²", places=1).value
    record.measure(title, "≤", allowed, stress, "N/mm²", clause)


def _corrosion(record: ConventionRecord, panel: Panel) -> float:
    """Checks the additions, and returns the one asked on the plating."""
    if record.kind is None:
        record.sheet.default("load_line.conditions.ship_kind", "a bulk carrier, for corrosion additions")
    if panel.skin is None:
        record.default("skin", "single")
    bulk = record.kind in (None, "bulk_carrier")
    row = ("bulk carrier" if bulk else "cellular hold" if panel.cellular_hold else "other ship", panel.skin or "single")
    plating, internal = CORROSION[row]
    because, clause = f"{row[0]}, {row[1]} skin", CORROSION_ADDITIONS
    record.measure("corrosion addition", "≥", plating, panel.corrosion_addition, "mm", clause, because)
    if internal is not None:
        provided = panel.internal_corrosion_addition
        record.measure("internal corrosion addition", "≥", internal, provided, "mm", clause, because)
    return plating


def _top_plate(record: ConventionRecord, panel: Panel, addition: float, clause: Clause) -> None:
    if panel.stiffener_spacing is None:
        floor = record.millimetres(6)
        required = f"≥ {plain(floor)} mm and 1 % of the stiffener spacing"
        if panel.top_plate is not None and meets(panel.top_plate, "<", floor + addition):
            record.measure("top plate", "≥", floor + addition, panel.top_plate, "mm", clause, "whatever the spacing")
        else:
            record.declare("top plate", required, None, clause, because="the spacing is not given")
        return
    sst = record.input("sst", panel.stiffener_spacing, "stiffener_spacing")
    source, because = f"max({record.in_formula(6, 'mm')}, 0.01 * sst)", ""
    if addition:
        source, because = f"{source} + {addition}", f"with the corrosion addition of {plain(addition)} mm"
    least = record.step("least top plate", source, clause, sst, unit="mm", because=because).value
    record.measure("top plate", "≥", least, panel.top_plate, "mm", clause)
