"""The assumptions and results of a damage stability calculation made elsewhere: Reg. 27; LL63, LL65, LL69, LL72."""

from dataclasses import replace

from generator.rules.icll.fittings.clauses import FEET, Clause, cite, cite_alike
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.icll.fittings.stability import BulkheadStep, Damage, DeckCargo
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets
from generator.units import METRES_PER_FOOT

DAMAGE = cite("Reg. 27")
TYPE_A_OVER_M = 150
EXTENT = cite("Reg. 27(12)", original="Reg. 27; LL69")
_FLOODING = {"A": cite("Reg. 27(3)", original="Reg. 27(3); LL72"), "B": cite("Reg. 27(8)")}
A320 = Declaration("resolution_a320", "method", "resolution A.320(IX)", Clause(original="LL72"))
ASSUMPTIONS = (
    Declaration("loading", "loading before damage", "as the rule lays down", cite("Reg. 27(11)")),
    Declaration("full_height", "height of damage", "base line upwards, or any less", EXTENT),
)
PERMEABILITY, MACHINERY_PERMEABILITY, MACHINERY_OVER_M = 0.95, 0.85, 150

STEPS = cite("Reg. 27(12); LL63", original="LL63")
FORECASTLE = cite_alike("LL69")
STEP_MM = {"1966": 3050, "1988": 3000, "2005": 3000}
FORECASTLE_DECK = Declaration("watertight_deck", "deck in way", "watertight", FORECASTLE)

EQUILIBRIUM = cite("Reg. 27(13)")
HEEL = Limit("heel", "heel", "≤", 15, "deg", EQUILIBRIUM)
HEEL_WITH_DECK_DRY = replace(HEEL, title="heel, with the deck dry", value=17)
AFLOAT = (
    Declaration("openings_above_water", "openings", "above the final waterline", EQUILIBRIUM),
    Declaration("pipes_and_ducts", "pipes, ducts and tunnels", "cannot spread the flooding", cite("Reg. 27(13)(b)")),
    Limit("gm", "metacentric height", ">", 0, "mm", EQUILIBRIUM),
    Limit("range", "range of stability", "≥", 20, "deg", EQUILIBRIUM),
    Limit("righting_lever", "greatest righting lever", "≥", 100, "mm", EQUILIBRIUM),
    Limit("area", "area under the curve", "≥", 0.0175, "m·rad", EQUILIBRIUM),
    Declaration("residual_openings", "openings within the residual range", "allowed for", cite("Reg. 27(13)(e)")),
    Declaration("intermediate_stages", "intermediate stages of flooding", "accepted", cite("Reg. 27(13)(f)")),
)

LL65 = cite_alike("LL65")
LIMITING_CURVE = Declaration("limiting_curve", "limiting GM or KG curve", "provided, for deck cargo", LL65)


def check_damage(record: ConventionRecord, damage: Damage) -> None:
    extent = _assumptions(record, damage)
    if not damage.steps:
        none = None if damage.steps is None else True
        record.declare("steps in bulkheads", "listed, if any", none, STEPS, "none" if none else "")
    for index, step in enumerate(damage.steps or ()):
        _step(record.within(f"steps[{index}]", step.name), step, extent)
    if record.ship.edition == "1966":
        record.reading("The condition after flooding is held to the criteria of the 1988 Protocol.", EQUILIBRIUM)
    record.check(damage, HEEL_WITH_DECK_DRY if damage.deck_dry else HEEL, *AFLOAT)
    if record.ship.type != "A":
        _deck_cargo(record, damage.deck_cargo)


def _assumptions(record: ConventionRecord, damage: Damage) -> float:
    """Returns the transverse extent of damage."""
    ship, Lm, Bm = record.ship, record.dimensions.length, record.dimensions.breadth
    if ship.type == "A":
        record.check(damage, A320)
    record.check(damage, *ASSUMPTIONS)
    source = f"min(Bm / 5, {record.in_formula(11.5, 'm')})"
    extent = record.step("transverse extent of damage", source, EXTENT, Bm, unit="m").value
    record.measure("transverse extent of damage", "≥", extent, damage.transverse_extent, "m", EXTENT)
    clause = _FLOODING[ship.type[0]]
    record.measure("permeability", "≥", PERMEABILITY, damage.permeability, "", clause)
    if long := record.sheet.holds(f"Lm > {record.in_formula(MACHINERY_OVER_M, 'm')}", Lm):
        if ship.edition == "1966":
            record.reading("The machinery space floods above 150 m, as under the Protocol, not above 225 m.", clause)
        provided = damage.machinery_permeability
        record.measure("permeability of the machinery space", "≥", MACHINERY_PERMEABILITY, provided, "", clause, long)
    if ship.type == "B-100":
        source = "min(Lm ** (2 / 3) / 3, 14.5)"
        if ship.imperial:
            source = f"min(0.495 * (Lm / {METRES_PER_FOOT}) ** (2 / 3), {FEET[14.5]}) * {METRES_PER_FOOT}"
        least = record.step("least spacing of effective bulkheads", source, EXTENT, Lm, unit="m").value
        record.measure("spacing of the bulkheads counted", "≥", least, damage.bulkhead_spacing, "m", EXTENT)
    return extent


def _step(record: ConventionRecord, step: BulkheadStep, extent: float) -> None:
    clause, because = FORECASTLE if step.forecastle else STEPS, "for the bulkhead to count as intact"
    if step.both_flooded:
        record.declare("spaces on both sides", "flooded together, unless the step is short", True, clause)
    elif step.inboard is not None and meets(step.inboard, ">", extent):
        record.measure("distance inboard", ">", extent, step.inboard, "m", STEPS, "clear of the damage")
    else:
        # Only the 1966 figure has one in feet.
        most = record.millimetres(STEP_MM["1966"]) if record.ship.edition == "1966" else STEP_MM[record.ship.edition]
        record.measure("length", "≤", most, step.length, "mm", clause, because)
        if step.forecastle:
            record.check(step, FORECASTLE_DECK)


def _deck_cargo(record: ConventionRecord, cargo: DeckCargo | None) -> None:
    if cargo and not cargo.carried and record.ship.timber:
        record.problem("deck_cargo.carried", "is false, but timber freeboards are for a deck cargo; write true")
    if cargo is None or not cargo.carried:
        none = None if cargo is None else True
        record.declare("deck cargo", "none, or SOLAS subdivision too", none, LL65, "none" if none else "")
        return
    record.check(cargo, LIMITING_CURVE)
    difference = None
    if cargo.load_line_kg is not None and cargo.solas_kg is not None:
        difference = abs(cargo.load_line_kg - cargo.solas_kg) * 1000
    record.measure("difference between the two KGs used", "≤", 0, difference, "mm", LL65, "they are to be the same")
