"""The depth to the deck line, and the freeboard in the deepest loading condition."""

from dataclasses import dataclass

from generator.faults import refuse
from generator.rules.norway.details import datum_of
from generator.rules.norway.entry import NorwayLoadLine
from generator.sheet import Sheet, Symbol, Table
from generator.vessel.model import MeasuredVessel

_CLAUSE = "NMA guidance"


@dataclass(frozen=True)
class Depth:
    # What the moulded depth is measured from, in words.
    datum: str
    D: Symbol
    t: Symbol
    z: Symbol
    Dline: Symbol


@dataclass(frozen=True)
class Deepest:
    """The deepest loading condition. One given by its draught has no name or displacement."""

    name: str
    displacement: Symbol | None
    Fload: Symbol


def measure_depth(sheet: Sheet, vessel: MeasuredVessel, above_deck: float | None) -> Depth:
    hull = vessel.hull
    material = sheet.or_default(hull.material, "steel", "hull.material", "steel or aluminium")
    datum = datum_of(material)
    sheet.section("Depth")
    D = sheet.given("Moulded depth", hull.depth * 1000, clause=_CLAUSE, symbol="D", because=f"from {datum}")
    t = sheet.given("Deck thickness", hull.stringer_plate, clause=_CLAUSE, symbol="t")
    above_deck = sheet.or_default(above_deck, 0.0, "load_line.deck_line", "at the top of the deck at side")
    z = sheet.given("Deck line above the deck at side", above_deck, clause=_CLAUSE, symbol="z")
    Dline = sheet.step("Depth to the deck line", "Dline = D + t + z", D, t, z, clause=_CLAUSE)
    if hull.sheathing:
        sheet.reading("Sheathing is not counted: the top of the deck is the top of its plating.", clause=_CLAUSE)
    if vessel.deck_recesses or vessel.moonpools:
        sheet.reading(
            "No formula corrects for a deck recess or a moonpool. The approved stability must allow for hers.",
            clause="FOR-1072 § 45(1)",
        )
    return Depth(datum, D, t, z, Dline)


def deepest_condition(sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine, depth: Depth) -> Deepest:
    title = "Draught in the deepest condition"
    sheet.section("Deepest loading condition")
    if entry.deepest_draught is not None:
        name, displacement = "", None
        dmax = sheet.given(title, entry.deepest_draught * 1000, clause=_CLAUSE, symbol="dmax", because="as given")
    else:
        for each in entry.loading_conditions:
            sheet.given(f"Displacement: {each.name}", each.displacement, clause=_CLAUSE, unit="t")
        heaviest = max(entry.loading_conditions, key=lambda each: each.displacement)
        name = heaviest.name
        displacement = sheet.given(
            "Greatest displacement", heaviest.displacement, clause=_CLAUSE, symbol="Δmax", because=name
        )
        table = Table.of((row.displacement, row.draught * 1000) for row in vessel.hydrostatics.table)
        dmax = sheet.lookup(title, table, displacement, clause=_CLAUSE, symbol="dmax")
        if dmax.value >= depth.D.value + depth.t.value:
            field = f"load_line.loading_conditions[{entry.loading_conditions.index(heaviest)}].displacement"
            raise refuse(field, "puts the deck under water; check the figure, the table and `hull.depth`")
        sheet.reading(
            "The draught of a condition is read from the hydrostatic table on an even keel. The table and the "
            "conditions must reckon displacement alike.",
            clause=_CLAUSE,
        )
    Fload = sheet.step("Freeboard in the deepest condition", "Fload = Dline - dmax", depth.Dline, dmax, clause=_CLAUSE)
    return Deepest(name, displacement, Fload)
