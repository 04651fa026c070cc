"""A vessel as Part Four sees her."""

from dataclasses import dataclass, replace

from generator.rules.ccs_inland.entry import InlandLoadLine, ServiceArea, ShipType
from generator.rules.ccs_inland.grades import GRADES, Grade, title
from generator.rules.shared.assignment import Constraint
from generator.rules.shared.credits import Evidence
from generator.rules.shared.draughts import deck_at_side_mm
from generator.rules.shared.facts.ship import Facts
from generator.sheet import Sheet, Symbol
from generator.vessel.model import MeasuredVessel

# These go by the general formula whether or not they are self-propelled (4.3.2.1).
_DREDGING = ("dredger", "hopper_barge")
OTHER_WORKING = ("floating_crane", "floating_pile_driver", "other_working_ship")


@dataclass(frozen=True)
class Service:
    """One line asked for: a grade, in her main or her additional condition."""

    area: ServiceArea
    type: ShipType
    additional: bool
    condition: str
    field: str

    @property
    def grade(self) -> Grade:
        return self.area.grade

    @property
    def name(self) -> str:
        return f"F{self.grade}" if self.additional else self.grade

    @property
    def title(self) -> str:
        return f"{title(self.grade)}, {self.condition}" if self.additional else title(self.grade)


@dataclass(frozen=True)
class Ship:
    vessel: MeasuredVessel
    entry: InlandLoadLine
    evidence: Evidence
    length: float
    deck_line_above_deck_mm: float
    # Those of the vessel's `deck_recesses` that are open to the water outside, by index.
    open_sinks: tuple[int, ...] = ()
    # The other reading of 4.4.1.5, by which the conveyor comes out through the raised fore deck.
    conveyor_forward: bool = False
    # If her kind is contradicted: each line's name, and its minimum by the formula for the kind that she claims.
    claimed_minima: tuple[tuple[str, float], ...] = ()

    def but(self, **changes: object) -> "Ship":
        """The ship with these keys of her entry changed."""
        return replace(self, entry=self.entry.model_copy(update=changes))

    @property
    def facts(self) -> Facts:
        return self.evidence.facts

    @property
    def deck_mm(self) -> float:
        """The depth for freeboard, D1."""
        return deck_at_side_mm(self.vessel.hull)

    @property
    def deck_line_mm(self) -> float:
        return self.deck_mm + self.deck_line_above_deck_mm

    @property
    def working(self) -> bool:
        return self.entry.kind in _DREDGING + OTHER_WORKING

    @property
    def by_size_alone(self) -> bool:
        """Her minimum comes from 4.3.2.2, which knows no type or grade."""
        return self.entry.kind in OTHER_WORKING and not self.entry.self_propelled

    @property
    def type(self) -> ShipType:
        """Only a ship under 4.3.2.2 may have none. Type C asks the most of her coamings and recesses."""
        return self.entry.type or "C"

    @property
    def services(self) -> list[Service]:
        """Main lines before additional ones, each from the highest grade down. The first takes the ring."""
        more = self.entry.additional_lines
        main, other = (
            ("under way or sheltering", "working")
            if self.working
            else ("carrying dry bulk cargo" if more else "", "carrying containers")
        )
        services = [
            Service(area, self.type, False, main, f"load_line.service_areas[{index}]")
            for index, area in enumerate(self.entry.service_areas)
        ]
        if more:
            services += [
                Service(area, more.type or self.type, True, other, f"load_line.additional_lines.service_areas[{index}]")
                for index, area in enumerate(more.service_areas)
            ]
        return sorted(services, key=lambda service: (service.additional, GRADES.index(service.grade)))


@dataclass(frozen=True)
class Dimensions:
    L: Symbol
    B: Symbol
    D: Symbol
    t: Symbol
    D1: Symbol


@dataclass(frozen=True)
class Minimum:
    F: Symbol
    # What the summary shows of its working, each under its label.
    terms: tuple[tuple[str, Symbol], ...]
    # Another line may share the sheer correction. A ship that goes by size alone has none.
    f2: Symbol | None = None


@dataclass(frozen=True)
class Level:
    """A line as assigned. `least`, `actual` and `freeboard` run from the deck line."""

    service: Service
    # The part of the sheet that carries this line's index.
    sheet: Sheet
    minimum: Minimum
    least: Symbol
    # The freeboard at the draught asked for, if one was.
    actual: Symbol | None
    freeboard: Symbol
    draught_mm: float
    governed_by: str
    constraints: tuple[Constraint, ...]

    @property
    def freeboard_mm(self) -> float:
        return self.freeboard.value
