"""Construction and stowage for timber freeboards: Regs. 43 and 44."""

from dataclasses import replace

from pydantic import Field

from generator.rules.icll.conditions.limits import Clause, cite, cite_alike
from generator.rules.icll.conditions.record import Record
from generator.rules.shared.conditions.requirements import Declaration, Limit
from generator.vessel.fields import Flag, Height, Millimetres, Model, Text


class Timber(Model):
    double_bottom_divided: Flag | None = Field(
        None, description="Any double bottom tanks in the midship half length are divided lengthwise."
    )
    bulwark_height: Millimetres | None = Field(None, description="Height of the bulwarks or rails.")
    bulwarks_strengthened: Flag | None = Field(None, description="They are specially stiffened and stayed.")
    fills_wells: Flag | None = Field(None, description="The stow runs the whole length of the wells.")
    stow_height: Height | None = Field(None, description="Least height of the stow.")
    winter_stow_height: Height | None = Field(None, description="Its greatest height in a winter zone in winter.")
    side_gap: Millimetres | None = Field(None, description="Mean gap between the stow and the ship's side (from 1988).")
    uprights: Flag = Field(True, description="The nature of the timber calls for uprights.")
    upright_spacing: Millimetres | None = Field(None, description="Spacing of the uprights.")
    lashings: Text | None = Field(None, description="The accepted plan of lashings.")
    lashing_spacing: Millimetres | None = Field(None, description="Spacing of the lashings (1966).")
    stability: Text | None = Field(None, description="The work on stability with wet or iced timber.")
    lifeline_height: Millimetres | None = Field(None, description="Top of the rails or lifelines above the cargo.")
    lifeline_spacing: Millimetres | None = Field(None, description="Their vertical spacing.")
    uneven: Flag = Field(True, description="The top of the stow is uneven, so that it needs a walkway.")
    walkway: Millimetres | None = Field(None, description="Width of that walkway (from 1988).")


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


def check_timber(record: Record, timber: Timber) -> None:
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
