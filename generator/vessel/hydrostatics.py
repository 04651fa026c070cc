"""Hydrostatics, as single figures or a table. All are moulded and in sea water of 1.025 t/m³."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from generator.vessel.fields import (
    Coefficient,
    CubicMetres,
    Depth,
    Model,
    Quantity,
    SquareMetres,
    Text,
    Tonnes,
    TonnesPerCm,
)

EXTREME_AS_MOULDED = "its draughts are extreme, and are taken as moulded, which is not safe; write `hull.keel_plate`"


class AtRuleDraught(Model):
    """Figures at 85 % of the least moulded depth. Each takes the place of the table's."""

    displacement: Tonnes | None = Field(None, description="Moulded displacement in sea water.")
    volume: CubicMetres | None = Field(None, description="Moulded volume of displacement.")
    block_coefficient: Coefficient | None = Field(None, description="Block coefficient, if neither is known.")
    waterplane: SquareMetres | None = Field(None, description="Waterplane area.")
    forward_waterplane: SquareMetres | None = Field(None, description="Waterplane area forward of amidships.")
    forward_waterplane_coefficient: Coefficient | None = Field(
        None, description="That area over B × L / 2, if the area is not known."
    )


class AtSummerDraught(Model):
    """Figures at the summer load waterline. They take the place of the table's."""

    displacement: Tonnes = Field(description="Displacement in sea water.")
    tpc: TonnesPerCm = Field(description="Tonnes per centimetre immersion in sea water.")


class HydrostaticRow(Model):
    draught: Depth = Field(description="Moulded draught.")
    displacement: Tonnes = Field(description="Moulded displacement in sea water.")
    tpc: TonnesPerCm | None = Field(None, description="Tonnes per centimetre immersion in sea water.")
    waterplane: SquareMetres | None = Field(None, description="Waterplane area.")
    forward_waterplane: SquareMetres | None = Field(None, description="Waterplane area forward of amidships.")


class TableColumns(Model):
    """The headings of her table's columns, where they are not recognised or several would do."""

    draught: Text | None = Field(None, description="Heading of the draught.")
    displacement: Text | None = Field(None, description="Heading of the displacement.")
    volume: Text | None = Field(None, description="Heading of the volume, to be used for the displacement.")
    tpc: Text | None = Field(None, description="Heading of the tonnes per centimetre, or tons per inch.")
    waterplane: Text | None = Field(None, description="Heading of the waterplane area.")
    forward_waterplane: Text | None = Field(None, description="Heading of the waterplane area forward of amidships.")
    trim: Text | None = Field(None, description="Heading of the trim.")


@dataclass(frozen=True)
class TableOrigin:
    """How her table was read, for the sheet."""

    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    # The table gave no TPC of its own.
    derived_tpc: bool = False
    # Why the table of a ship on record could not be read.
    faults: tuple[str, ...] = ()

    @property
    def extreme_draughts(self) -> bool:
        """Whether its draughts are extreme still, for want of a keel plate to take off."""
        return any(each.endswith(EXTREME_AS_MOULDED) for each in self.warnings)


class Hydrostatics(Model):
    at_85_percent_depth: AtRuleDraught = Field(
        default_factory=AtRuleDraught, description="Figures at 85 % of the least moulded depth."
    )
    at_summer_draught: AtSummerDraught | None = Field(None, description="Figures at the summer load waterline.")
    table: tuple[HydrostaticRow, ...] = Field(
        (), description="Rows by draught, or the name of a CSV file or a workbook."
    )
    columns: TableColumns = Field(default_factory=TableColumns, description="Names the columns of that file.")
    sheet: Text | None = Field(None, description="The sheet of that workbook.")
    table_density: Annotated[float, Quantity("t/m3", "t/m3", 0.99, 1.045)] | None = Field(
        None, description="Density of the water that the file's figures are for, whatever its titles say."
    )
    table_draughts: Literal["moulded", "extreme"] | None = Field(
        None, description="What the file's draughts are, whatever its titles say."
    )

    _origin: TableOrigin = PrivateAttr(default_factory=TableOrigin)

    @property
    def origin(self) -> TableOrigin:
        return self._origin

    def with_table(self, rows: Sequence[HydrostaticRow], origin: TableOrigin) -> "Hydrostatics":
        changed = self.model_copy(update={"table": tuple(rows)} if rows or self.table else {})
        changed._origin = origin
        return changed
