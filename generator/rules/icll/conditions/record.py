"""Writes conditions on the sheet, in the words and numbering of the ship's edition."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Self

from generator.faults import Problem
from generator.rounding import DUST_PLACES, plain
from generator.rules.icll.conditions.dimensions import Dimensions
from generator.rules.icll.conditions.fittings import Position
from generator.rules.icll.conditions.limits import INCHES, Clause, Declaration, Limit, Sense
from generator.rules.icll.conditions.ship import Ship
from generator.sheet import Reason, Sheet, Status, Symbol, Table
from generator.units import MM_PER_INCH
from generator.vessel.fields import Model
from generator.vessel.model import MeasuredVessel


@dataclass(frozen=True)
class Record:
    """The record of conditions, open at one fitting: `name` leads its rows and `path` is its place in the file."""

    sheet: Sheet
    vessel: MeasuredVessel
    ship: Ship
    dimensions: Dimensions
    kind: str | None
    # Where the fitting's symbols go. It is opened on first use, so that a fitting with none takes no index.
    part: Callable[[], Sheet]
    # How far an assumed freeboard deck lies below the actual one, in metres.
    assumed_deck: float = 0.0
    name: str = ""
    path: str = "load_line.conditions"
    problems: list[Problem] = field(default_factory=list)

    def within(self, key: str, name: str = "") -> Self:
        """A block of the same fitting; or, with a `name`, another fitting."""
        inner = replace(self, path=f"{self.path}.{key}")
        return replace(inner, name=name, part=cache(partial(self.sheet.part, name))) if name else inner

    def case(self, of: str) -> Self:
        """The same fitting, in one of several cases that each have symbols of their own."""
        part = self.part().part(of)
        return replace(self, part=lambda: part)

    @property
    def revised(self) -> bool:
        return self.ship.edition == "2005"

    @property
    def tanker(self) -> bool:
        return self.ship.type == "A" or self.ship.tanker

    @property
    def summer_line(self) -> str:
        return "timber summer line" if self.ship.timber else "summer line"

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

    def input(self, name: str, value: float, key: str) -> Symbol:
        """The figure under `key` in this fitting's entry, or its default."""
        return self.part().input(name, value, field=f"{self.path}.{key}")

    def step(
        self,
        title: str,
        source: str,
        clause: Clause,
        /,
        *symbols: Symbol,
        unit: str = "",
        because: Reason = "",
        places: int | None = None,
        **named: Symbol,
    ) -> Symbol:
        sheet, item, cited = self.part() if "=" in source else self.sheet, self._titled(title), self.cites(clause)
        return sheet.step(item, source, *symbols, clause=cited, unit=unit, because=because, places=places, **named)

    def given(
        self, title: str, value: float, clause: Clause, because: Reason, *, symbol: str = "", places: int = 3
    ) -> Symbol:
        sheet, item, cited = self.part() if symbol else self.sheet, self._titled(title), self.cites(clause)
        return sheet.given(item, value, clause=cited, symbol=symbol, because=because, places=places)

    def lookup(
        self,
        title: str,
        table: Table,
        argument: Symbol,
        clause: Clause,
        *,
        symbol: str = "",
        unit: str = "",
        because: Reason = "",
    ) -> Symbol:
        sheet, item, cited = self.part() if symbol else self.sheet, self._titled(title), self.cites(clause)
        return sheet.lookup(item, table, argument, clause=cited, unit=unit, symbol=symbol, because=because)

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
