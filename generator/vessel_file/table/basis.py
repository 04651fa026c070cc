"""Brings a table's figures to moulded draughts and sea water, and says what it did."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from statistics import median
from typing import Any

from generator.faults import VesselError
from generator.reading.spelling import nearest, shown
from generator.reading.tables.sheets import Sheet
from generator.rounding import plain
from generator.units import SEA_WATER_DENSITY
from generator.vessel.hydrostatics import EXTREME_AS_MOULDED, HydrostaticRow, Hydrostatics
from generator.vessel_file.table.checks import GROSS_RATIO, PER_TPC, TOO_FEW, disagreement, slip
from generator.vessel_file.table.columns import Columns
from generator.vessel_file.table.titles import Titles
from generator.vessel_file.table.trim import Block
from generator.vessel_file.table.vocabulary import Column

_OPTIONAL = ("tpc", "waterplane", "forward_waterplane")
# Displacement over volume, in fresh water, with up to about one per cent for the shell.
_FRESH_RATIO = (0.99, 1.012)
_SAME_WATER = 0.0005


@dataclass(frozen=True)
class Context:
    """What the vessel file says that bears on her table."""

    given: Hydrostatics
    units: str | None
    keel_plate_mm: float | None
    # By the stern. Nil if her load lines differ.
    design_trim_m: float


@dataclass
class Conversion:
    columns: Columns
    block: Block
    titles: Titles
    context: Context
    # What the workbook's sheets without a table say, by name.
    covers: dict[str, Titles]
    used: list[Column] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def sheet(self) -> Sheet:
        return self.columns.table.headings.sheet

    def rows(self) -> list[HydrostaticRow]:
        """Raises VesselError if the draughts or the displacements cannot be read."""
        columns, off_trim = self.columns, not (self.block.level or self.block.is_at(self.context.design_trim_m))
        if columns.table.faults:
            raise VesselError(columns.table.faults[:1])
        by_draught = columns.ranked(["draught"], partial(_draught_rank, off_trim))
        by_weight = columns.ranked(["displacement", "volume"], _displacement_rank)
        columns.join_inches(by_draught[0][0])
        columns.drop_idle_rows(by_draught[0][0])
        if len(columns.rows) < 2:
            raise VesselError([columns.table.fault(TOO_FEW, path="hydrostatics.table")])
        (draught, draughts), (weight, figures) = columns.needed(by_draught), columns.needed(by_weight)
        self.used += [draught, weight]
        draughts = self._moulded(draught, draughts)
        if off_trim:
            self._at_another_trim(draught)
        density = self._density(weight, figures)
        displacements = self._in_sea_water(weight, figures, density)
        others = self._optional(draughts, displacements, density)
        if found := slip(draughts, displacements, others.get("tpc", ())):
            line = columns.rows[found[0]].lines[draught.index]
            at = shown(columns.rows[found[0]].cells[draught.index])
            columns.warnings.append(
                f"line {line}, draught {at}: its {found[1]} is out of step with the rows around it; check it"
            )
        self._warn_of_unheeded(draught, weight, density)
        for column in self.used:
            if unit := columns.numbers.units_taken.get(column.index):
                columns.warnings.append(f"`{shown(column.text)}` is read {unit}; make the heading and the format agree")
        table: dict[str, Sequence[Any]] = {"draught": draughts, "displacement": displacements, **others}
        return [
            HydrostaticRow.model_construct(**{key: figures[n] for key, figures in table.items()})
            for n in range(len(draughts))
        ]

    def _warn_of_unheeded(self, draught: Column, weight: Column, density: float) -> None:
        """Of words that may bear on the figures, and have changed none."""
        titles, given, warn = self.titles, self.context.given, self.columns.warnings.append
        if titles.heel:
            warn(f"is for a heel of {plain(titles.heel)}°, and is taken to be upright; give a table with no heel")
        water = [f"`{shown(line)}`" for line in titles.of_water]
        datum = [f"`{shown(line)}`" for line in titles.of_draughts]
        for name, cover in self.covers.items():
            if cover.densities and all(abs(each - density) > _SAME_WATER for each in cover.densities):
                water.append(f"sheet `{name}`")
            if cover.extreme:
                datum.append(f"sheet `{name}`")
        water_said = given.table_density or titles.densities or weight.basis & {"salt", "fresh"}
        if water and not water_said and weight.quantity != "volume":
            doubt = f"though {water[0]} may say otherwise; write `hydrostatics.table_density`"
            warn(f"is taken to be for water of {density:.3f} t/m³, {doubt}")
        datum_said = given.table_draughts or titles.extreme or titles.moulded or draught.basis & {"moulded", "extreme"}
        if datum and not datum_said:
            doubt = f"though {datum[0]} may say otherwise; write `hydrostatics.table_draughts`"
            warn(f"is taken to have moulded draughts, {doubt}")

    def _moulded(self, column: Column, draughts: list[float]) -> list[float]:
        titles, keel, warn = self.titles, self.context.keel_plate_mm, self.columns.warnings.append
        said = self.context.given.table_draughts or min(column.basis & {"moulded", "extreme"}, default=None)
        if said is None and titles.extreme and titles.moulded:
            warn("its titles speak of both moulded and extreme draughts; write `hydrostatics.table_draughts`")
        if said == "moulded" or (said is None and not titles.extreme):
            return draughts
        if keel is None:
            warn(EXTREME_AS_MOULDED)
            return draughts
        self.notes.append(f"Its draughts are extreme. Moulded draught = extreme − {plain(keel)} mm of keel plate.")
        return [round(each - keel / 1000, 9) for each in draughts]

    def _at_another_trim(self, column: Column) -> None:
        if "lcf" in column.basis and not self.context.design_trim_m:
            self.notes.append("Its draughts are at the centre of flotation, so they hold for an even keel.")
        else:
            remedy = "give a table at that trim, or write her `design_trim`"
            wanted = "her design trim" if self.context.design_trim_m else "an even keel"
            self.columns.warnings.append(f"is for {self.block.text}, and is taken to be for {wanted}; {remedy}")

    def _density(self, weight: Column, figures: list[float]) -> float:
        """Of the water that the table is for, where a column does not name its own."""
        if given := self.context.given.table_density:
            return given
        densities, own = self.titles.densities, weight.basis & {"salt", "fresh"}
        if len(densities) == 1:
            return next(iter(densities))
        if own or weight.quantity == "volume":
            return 1.0 if "fresh" in own else SEA_WATER_DENSITY
        if densities:
            each = " and ".join(plain(density) for density in sorted(densities))
            message = f"its titles speak of water of {each} t/m³, and the lighter is taken, as that is the safe side"
            self.columns.warnings.append(f"{message}; write `hydrostatics.table_density`")
            return min(densities)
        for group in self.columns.ranked(["volume"], _displacement_rank)[:1]:
            ratios = [t / m3 for t, m3 in zip(figures, self.columns.quietly(group[0]) or (), strict=False) if m3]
            if ratios and _FRESH_RATIO[0] <= median(ratios) <= _FRESH_RATIO[1]:
                self.notes.append("Its displacements equal its volumes, so it is for fresh water.")
                return 1.0
        return SEA_WATER_DENSITY

    def _in_sea_water(self, column: Column, figures: list[float], density: float) -> list[float]:
        if "extreme" in column.basis:
            self.columns.warnings.append(
                f"`{shown(column.text)}` includes the shell, and is taken as moulded. That raises the block "
                "coefficient, which is the safe side; give a moulded column"
            )
        if column.quantity == "volume":
            self.notes.append(f"Displacement = volume × {SEA_WATER_DENSITY}.")
            return [round(each * SEA_WATER_DENSITY, 9) for each in figures]
        factor = self._to_sea_water(column, density, "Displacement")
        return [round(each * factor, 10) for each in figures]

    def _to_sea_water(self, column: Column, density: float, what: str) -> float:
        if not self.context.given.table_density:
            if "fresh" in column.basis and density > _FRESH_RATIO[1]:
                density = 1.0
            elif "salt" in column.basis and density <= _FRESH_RATIO[1]:
                density = SEA_WATER_DENSITY
        # Sixty-four pounds a cubic foot is the same water.
        if abs(density - SEA_WATER_DENSITY) < _SAME_WATER:
            return 1.0
        self.notes.append(f"{what} is for water of {density:.3f} t/m³, and is multiplied by 1.025 / {density:.3f}.")
        return SEA_WATER_DENSITY / density

    def _optional(
        self, draughts: list[float], displacements: list[float], density: float
    ) -> dict[str, list[float | None]]:
        found: dict[str, list[float | None]] = {}
        self._refuse_if_outvoted(draughts, displacements)
        for quantity in _OPTIONAL:
            doubt = partial(disagreement, quantity, draughts=draughts, displacements=displacements)
            candidates = self.columns.ranked([quantity], _displacement_rank)
            if chosen := self.columns.optional(candidates, doubt if quantity in PER_TPC else lambda _: None):
                column, figures = chosen
                factor = self._to_sea_water(column, density, "TPC") if quantity == "tpc" else 1
                found[quantity] = [each and round(each * factor, 10) for each in figures]
                self.used.append(column)
        self._warn_of_misspelt([each for each in _OPTIONAL if each not in found])
        return found

    def _refuse_if_outvoted(self, draughts: list[float], displacements: list[float]) -> None:
        """Where the TPC and the waterplane agree with each other, it is a needed column that has slipped."""
        firsts = [group[0] for each in PER_TPC for group in self.columns.ranked([each], _displacement_rank)[:1]]
        read = [figures for each in firsts if (figures := self.columns.quietly(each))]
        if len(read) == 2 and (found := disagreement("tpc", read[0], draughts, displacements)):
            tpc, area = read[0][found[0]], read[1][found[0]]
            agree = tpc and area and GROSS_RATIO**-0.2 < tpc * PER_TPC["waterplane"] / area < GROSS_RATIO**0.2
            if agree:
                raise VesselError([self.columns.fault(firsts[0], *found)])

    def _warn_of_misspelt(self, absent: list[str]) -> None:
        headings = self.columns.table.headings
        for text in (each.text for each in headings.columns if each.index not in headings.meanings):
            if near := nearest(text.partition("(")[0].partition("[")[0], absent, cutoff=0.8):
                advice = f"if it is `{near}`, check its unit, or name it in `hydrostatics.columns`"
                self.columns.warnings.append(f"`{shown(text)}` is not a heading known here, and is not used; {advice}")


def _draught_rank(off_trim: bool, column: Column) -> tuple[int, ...]:
    """The mark is amidships. But at another trim, the draught at the centre of flotation is that on an even keel."""
    return "extreme" in column.basis, ("lcf" in column.basis) != off_trim, "moulded" not in column.basis


def _displacement_rank(column: Column) -> tuple[int, ...]:
    """A moulded volume outranks a displacement that does not say whether it includes the shell."""
    basis = column.basis
    return (
        "extreme" in basis,
        "moulded" not in basis,
        "fresh" in basis,
        column.quantity == "volume",
        "salt" not in basis,
    )
