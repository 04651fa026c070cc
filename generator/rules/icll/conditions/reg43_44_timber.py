"""Construction and stowage for timber freeboards: Regs. 43 and 44."""

from dataclasses import replace

from generator.rules.icll.fittings.clauses import Clause, cite, cite_alike
from generator.rules.icll.fittings.deck import Timber
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit

TIMBER = cite("Reg. 43; Reg. 44")
EXTENT = cite_alike("Reg. 44(2)")
WINTER = cite_alike("Reg. 44(3)")
SIDE_GAP = Clause("Reg. 44(2)", "Reg. 44(2)")
CONSTRUCTION = (
    Declaration("double_bottom_divided", "double bottom amidships", "divided lengthwise", cite("Reg. 43(2)")),
    Limit("bulwark_height", "height of bulwarks or rails", "≥", 1000, "mm", cite("Reg. 43(3)")),
    Declaration("bulwarks_strengthened", "strength of bulwarks or rails", "specially strong", cite("Reg. 43(3)")),
    Declaration("fills_wells", "length of the stow", "the whole of the wells", EXTENT),
)
UPRIGHTS = Limit("upright_spacing", "spacing of uprights", "≤", 3000, "mm", cite("Reg. 44(5)", "Reg. 44", "Reg. 44(5)"))
_LIFELINES = Limit("lifeline_spacing", "spacing of lifelines", "≤", 350, "mm", Clause("Reg. 44(8)"))
SECURING = (
    Declaration("lashings", "lashings", "accepted", cite("Reg. 44(6)", "Reg. 44", "Reg. 44(6)")),
    Limit("lashing_spacing", "spacing of lashings", "≤", 3000, "mm", Clause(original="Reg. 44(6)")),
    Declaration("stability", "stability on the voyage", "a safe margin", cite("Reg. 44(7)", "Reg. 44")),
    Limit("lifeline_height", "lifelines above the cargo", "≥", 1000, "mm", cite("Reg. 44(8)", "Reg. 44")),
    _LIFELINES,
    replace(_LIFELINES, value=330, clause=Clause(original="Reg. 44")),
    replace(
        _LIFELINES, clause=Clause(protocol="Reg. 44"),
        reading="The Protocol rewrote this regulation. Its 350 mm for lifelines is taken from its text as amended.",
    ),
)  # fmt: skip
WALKWAY = Limit("walkway", "walkway over the cargo", "≥", 600, "mm", Clause("Reg. 44(8)", "Reg. 44"))


def check_timber(record: ConventionRecord, timber: Timber) -> None:
    Bm = record.dimensions.breadth
    record.check(timber, *CONSTRUCTION)
    least = record.ship.standard_height
    record.measure("height of the stow", "≥", least, timber.stow_height, "m", EXTENT, "the standard height")
    record.reading("The moulded breadth stands for the extreme breadth, which is a little greater.", WINTER)
    most = record.step("greatest height of the stow in winter", "Bm / 3", WINTER, Bm, unit="m").value
    record.measure("height of the stow in winter", "≤", most, timber.winter_stow_height, "m", WINTER)
    if record.cites(SIDE_GAP):
        most = record.step("greatest mean gap at the side", "0.04 * Bm * 1000", SIDE_GAP, Bm, unit="mm").value
        record.measure("mean gap at the side", "≤", most, timber.side_gap, "mm", SIDE_GAP)
    if timber.uprights:
        record.check(timber, UPRIGHTS)
    record.check(timber, *SECURING)
    if timber.uneven:
        record.check(timber, WALKWAY)
