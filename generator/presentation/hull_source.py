"""Which figures came from her hull file, and how it was read."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from generator.presentation.field_text import field_words, set_fields, value_text
from generator.rules.shared.assignment import Assignment, Calculation

if TYPE_CHECKING:
    from generator.presentation.hull_figures import HullFigures
    from generator.rules.shared.hull_result import FromHull


class Row(NamedTuple):
    label: str
    text: str
    how: str
    # The figure that was used in its place.
    typed: str


@dataclass(frozen=True)
class HullSource:
    file: str
    notes: tuple[str, ...]
    rows: tuple[Row, ...]
    calculation: Calculation
    from_hull: "FromHull"

    @property
    def drawings(self) -> "HullFigures":
        from generator.presentation.hull_figures import hull_figures

        return hull_figures(self.calculation, self.from_hull)

    @property
    def sentences(self) -> list[str]:
        return [
            f"{row.label}: {row.text}, {row.how}.{f' The typed {row.typed} is used.' if row.typed else ''}"
            for row in self.rows
        ]


def hull_source(assignment: Assignment) -> HullSource | None:
    calculation, from_hull = assignment.calculation, assignment.from_hull
    if calculation is None or from_hull is None or (geometry := from_hull.vessel.hull.geometry) is None:
        return None
    imperial = calculation.imperial
    settings = "; ".join(
        f"{name.replace('_', ' ')} {_setting(name, value, value_text(value, kind, False))}"
        for name, value, kind in set_fields(geometry)
        if name != "file"
    )
    rows = tuple(
        Row(
            field_words(each.field.removeprefix("hull.").removeprefix("hydrostatics.")),
            value_text(each.value, each.quantity, imperial),
            each.how,
            value_text(each.typed, each.quantity, imperial),
        )
        for each in from_hull.figures
    )
    read = [f"Read with {settings}."] if settings else []
    file = f"{from_hull.file}, SHA-256 {from_hull.sha256}"
    return HullSource(file, (*read, *from_hull.notes), rows, calculation, from_hull)


def _setting(name: str, value: object, text: str) -> str:
    return f"through {len(value)} points" if name == "deck_edge" and isinstance(value, tuple) else text
