"""Hydrostatics, as single figures or a table. All are moulded and in sea water of 1.025 t/m³."""

from pydantic import Field

from generator.vessel.fields import Coefficient, CubicMetres, Depth, Model, SquareMetres, Tonnes, TonnesPerCm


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


class Hydrostatics(Model):
    at_85_percent_depth: AtRuleDraught = Field(
        default_factory=AtRuleDraught, description="Figures at 85 % of the least moulded depth."
    )
    at_summer_draught: AtSummerDraught | None = Field(None, description="Figures at the summer load waterline.")
    table: tuple[HydrostaticRow, ...] = Field((), description="Rows by draught, or the name of a CSV beside the file.")
