"""Doors and their sills: Regs. 12, 17 and 18."""

from typing import Literal

from pydantic import Field

from generator.rules.conditions.requirements import Declaration, Limit
from generator.rules.icll.conditions.fittings import Placed
from generator.rules.icll.conditions.limits import Clause, cite
from generator.rules.icll.conditions.record import Record
from generator.rules.icll.conditions.reg13_positions import position_of
from generator.vessel.fields import Flag, Millimetres, Text


class Door(Placed):
    kind: Literal["superstructure", "machinery_casing", "companionway", "deckhouse"] = Field(
        description="What it opens into: an enclosed superstructure's end, a casing, or a house with a way below."
    )
    sill: Millimetres | None = Field(None, description="Height of the sill above the deck.")
    weathertight: Flag | None = Field(
        None, description="It is of steel or the like, gasketed, clamped, and worked from both sides."
    )
    opens_outwards: Flag | None = Field(None, description="It opens outwards (2005).")
    access_from_above: Flag | None = Field(None, description="The deckhouse can also be entered from the deck above.")
    casing_protected: Flag | None = Field(None, description="Another structure protects the machinery casing.")
    inner_sill: Millimetres | None = Field(None, description="Sill of an unprotected casing's inner door; 0 if none.")
    approval: Text | None = Field(None, description="Reference by which the Administration lets it open inwards.")


DOORS = cite("Reg. 12; Reg. 17; Reg. 18")
COMPANIONWAY = cite("Reg. 18(4)", "Reg. 18(3)")
SILLS = {
    "superstructure": Limit("sill", "sill", "≥", 380, "mm", cite("Reg. 12(3)", "Reg. 12(2)")),
    "machinery_casing": Limit("sill", "sill", "≥", (600, 380), "mm", cite("Reg. 17(1)")),
    "companionway": Limit("sill", "sill", "≥", (600, 380), "mm", COMPANIONWAY),
    "deckhouse": Limit(
        "sill", "sill", "≥", (600, 380), "mm", COMPANIONWAY,
        reading="Where the text sets no sill for a deckhouse that shelters a way below, a companionway's is asked.",
    ),
}  # fmt: skip
HOUSE_WITH_ACCESS = Limit("sill", "sill, with access from above", "≥", 380, "mm", Clause("Reg. 18(5)"))
HOUSE_WITHOUT_ACCESS = Limit("sill", "sill, with no access from above", "≥", 600, "mm", Clause("Reg. 18(6)"))
DOUBLE_DOORS = (
    Limit("sill", "outer sill of the unprotected casing", "≥", 600, "mm", Clause("Reg. 17(2)")),
    Limit("inner_sill", "inner sill of the unprotected casing", "≥", 230, "mm", Clause("Reg. 17(2)")),
)
CONSTRUCTION = (
    Declaration("weathertight", "door", "weathertight, of steel", cite("Reg. 12(1)")),
    Declaration("opens_outwards", "swing", "opens outwards", Clause("Reg. 12(2)"), relaxable=True),
)


def check_door(record: Record, door: Door) -> None:
    if record.revised and door.kind == "machinery_casing" and record.ship.type != "B" and not door.casing_protected:
        if door.casing_protected is None:
            record.default("casing_protected", "not protected")
        record.check(door, *DOUBLE_DOORS)
    elif record.revised and door.kind == "deckhouse" and door.deck == "freeboard":
        if door.access_from_above is None:
            record.default("access_from_above", "none")
        sill = HOUSE_WITH_ACCESS if door.access_from_above else HOUSE_WITHOUT_ACCESS
        record.check(door, sill, position=position_of(record, door))
    else:
        position = None if door.kind == "superstructure" else position_of(record, door)
        record.check(door, SILLS[door.kind], position=position)
    record.check(door, *CONSTRUCTION)
