"""Writes conditions on the sheet, in the words and numbering of the ship's edition."""

from dataclasses import dataclass, field, replace
from typing import Self

from generator.faults import Problem
from generator.rounding import DUST_PLACES, plain
from generator.rules.icll.conditions.fittings import Position
from generator.rules.icll.conditions.limits import INCHES, Clause, Declaration, Limit, Sense
from generator.rules.icll.conditions.ship import Ship
from generator.sheet import Reason, Sheet, Status, Table
from generator.units import MM_PER_INCH
from generator.vessel.fields import Model
from generator.vessel.model import MeasuredVessel

PLACES = {"t·m": 2, "kN/m²": 2, "N/mm²": 1}


@dataclass(frozen=True)
class Record:
    """The record of conditions, open at one fitting: `name` leads its rows and `path` is its place in the file."""

    sheet: Sheet
    vessel: MeasuredVessel
    ship: Ship
    kind: str | None
    # How far an assumed freeboard deck lies below the actual one, in metres.
    assumed_deck: float = 0.0
    name: str = ""
    path: str = "load_line.conditions"
    problems: list[Problem] = field(default_factory=list)

    def within(self, key: str, name: str = "") -> Self:
        return replace(self, path=f"{self.path}.{key}", name=name or self.name)

    @property
    def revised(self) -> bool:
        return self.ship.edition == "2005"

    @property
    def tanker(self) -> bool:
        return self.ship.type == "A" or self.ship.tanker

    @property
    def summer_line(self) -> str:
        return "timber summer line" if self.ship.timber else "summer line"

    @property
    def deepest_summer_draught(self) -> float:
        return max(self.ship.summer_draught, self.ship.timber_summer_draught or 0)

    def cites(self, clause: Clause) -> str:
        return clause.under(self.ship.edition)

    def check(self, fitting: Model, *rules: Limit | Declaration, position: Position | None = None) -> None:
        """Hold a fitting to those of the rules that her edition has."""
        for rule in rules:
            if not self.cites(rule.clause):
                continue
            provided = getattr(fitting, rule.field)
            approval = getattr(fitting, "approval") if rule.relaxable else None  # noqa: B009
            if isinstance(rule, Limit):
                self._limit(rule, provided, position, approval)
            elif provided is False and approval:
                self._accepted(rule.title, rule.required, "no", rule.clause, approval)
            elif isinstance(provided, str):
                self.declare(rule.title, rule.required, True, rule.clause, provided)
            else:
                self.declare(rule.title, rule.required, provided, rule.clause)

    def measure(
        self,
        title: str,
        sense: Sense,
        limit: float,
        provided: float | None,
        unit: str,
        clause: Clause,
        because: Reason = "",
        approval: str | None = None,
    ) -> None:
        if approval and provided is not None and not meets(provided, sense, limit):
            required, shown = f"{sense} {plain(limit, 5)} {unit}", f"{plain(provided, 5)} {unit}"
            self._accepted(title, required, shown, clause, approval)
            return
        bound = self.sheet.at_least if sense in "≥>" else self.sheet.at_most
        check = bound(self._titled(title), limit, provided, clause=self.cites(clause), unit=unit, because=because)
        if sense in "><":
            status = Status.FAIL if check.margin == 0 else check.status
            self.sheet.checks[-1] = replace(check, status=status, required_text=sense + check.required_text[1:])

    def declare(
        self, title: str, required: str, met: bool | None, clause: Clause, provided: str = "", because: Reason = ""
    ) -> None:
        item = self._titled(title)
        self.sheet.declared(item, required, met, clause=self.cites(clause), provided=provided, because=because)

    def step(
        self, title: str, source: str, clause: Clause, unit: str = "", because: Reason = "", /, **values: float
    ) -> float:
        places = PLACES.get(unit)
        return self.sheet.step(
            self._titled(title), source, clause=self.cites(clause), unit=unit, because=because, places=places, **values
        )

    def given(self, title: str, value: float, clause: Clause, unit: str, because: Reason, places: int = 3) -> float:
        item, cited = self._titled(title), self.cites(clause)
        return self.sheet.given(item, value, clause=cited, unit=unit, because=because, places=places)

    def lookup(self, title: str, table: Table, clause: Clause, unit: str, symbol: str, /, **argument: float) -> float:
        (name,) = argument
        item, cited = self._titled(title), self.cites(clause)
        return self.sheet.lookup(
            item, table, name, clause=cited, unit=unit, symbol=symbol, because="", places=None, **argument
        )

    def reading(self, text: str, clause: Clause) -> None:
        self.sheet.reading(text, clause=self.cites(clause))

    def default(self, key: str, taken: str) -> None:
        self.sheet.default(f"{self.path}.{key}", taken)

    def problem(self, key: str, message: str) -> None:
        self.problems.append(Problem(f"{self.path}.{key}", message))

    def millimetres(self, value: float) -> float:
        """A figure of the text, or its inch counterpart for a ship measured in feet and inches."""
        return INCHES[value] * MM_PER_INCH if self.ship.imperial and value in INCHES else value

    def _limit(self, rule: Limit, provided: float | None, position: Position | None, approval: str | None) -> None:
        if isinstance(rule.value, tuple):
            assert position is not None
            value, because = rule.value[position - 1], f"position {position}"
        else:
            value, because = rule.value, ""
        # Only the Convention has inch figures; the interpretations do not.
        limit = self.millimetres(value) if rule.unit == "mm" and self.cites(rule.clause).startswith("Reg.") else value
        inches = f"the text's {plain(limit / MM_PER_INCH)} in" if limit != value else ""
        if rule.reading:
            self.reading(rule.reading, rule.clause)
        self.measure(rule.title, rule.sense, limit, provided, rule.unit, rule.clause, (because, inches), approval)

    def _accepted(self, title: str, required: str, provided: str, clause: Clause, approval: str) -> None:
        self.declare(title, f"{required}, or as approved", True, clause, provided, f"approved: {approval}")
        text = f"{self._titled(title)}: the Administration accepts a departure from the rule ({required})."
        self.sheet.decision(text, approval, clause=self.cites(clause))

    def _titled(self, title: str) -> str:
        return f"{self.name}: {title}" if self.name else title[0].upper() + title[1:]


def meets(provided: float, sense: Sense, limit: float) -> bool:
    excess = round(provided - limit, DUST_PLACES)
    return {"≥": excess >= 0, "≤": excess <= 0, ">": excess > 0, "<": excess < 0}[sense]
