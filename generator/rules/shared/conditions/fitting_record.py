"""Writes conditions on the sheet, in the numbering of the ship's edition if her rules have several."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Self

from generator.faults import Problem
from generator.rounding import plain
from generator.rules.shared.conditions.requirements import Cited, Declaration, Limit, Position, Sense, meets
from generator.rules.shared.credits import declared
from generator.sheet import Reason, Sheet, Status, Symbol, Table
from generator.vessel.fields import Model


@dataclass(frozen=True, kw_only=True)
class FittingRecord:
    """The record of conditions, open at one fitting: `name` leads its rows and `path` is its place in the file."""

    sheet: Sheet
    # Where the fitting's symbols go. It is opened on first use, so that a fitting with none takes no index.
    part: Callable[[], Sheet]
    edition: str = ""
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

    def cites(self, clause: Cited) -> str:
        return clause if isinstance(clause, str) else clause.under(self.edition)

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
                self.declare(rule.title, rule.required, declared(provided, "").met, rule.clause, str(provided))
            else:
                self.declare(rule.title, rule.required, provided, rule.clause)

    def measure(
        self,
        title: str,
        sense: Sense,
        limit: float,
        provided: float | None,
        unit: str,
        clause: Cited,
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
        self, title: str, required: str, met: bool | None, clause: Cited, provided: str = "", because: Reason = ""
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
        clause: Cited,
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
        self, title: str, value: float, clause: Cited, because: Reason, *, symbol: str = "", places: int = 3
    ) -> Symbol:
        sheet, item, cited = self.part() if symbol else self.sheet, self._titled(title), self.cites(clause)
        return sheet.given(item, value, clause=cited, symbol=symbol, because=because, places=places)

    def lookup(
        self,
        title: str,
        table: Table,
        argument: Symbol,
        clause: Cited,
        *,
        symbol: str = "",
        unit: str = "",
        because: Reason = "",
    ) -> Symbol:
        sheet, item, cited = self.part() if symbol else self.sheet, self._titled(title), self.cites(clause)
        return sheet.lookup(item, table, argument, clause=cited, unit=unit, symbol=symbol, because=because)

    def reading(self, text: str, clause: Cited) -> None:
        self.sheet.reading(text, clause=self.cites(clause))

    def default(self, key: str, taken: str) -> None:
        self.sheet.default(f"{self.path}.{key}", taken)

    def problem(self, key: str, message: str) -> None:
        self.problems.append(Problem(f"{self.path}.{key}", message))

    def figure(self, rule: Limit, value: float) -> tuple[float, str]:
        """The limit that binds this ship, and a remark if that is not the figure in the rule's data."""
        return value, ""

    def _limit(self, rule: Limit, provided: float | None, position: Position | None, approval: str | None) -> None:
        if isinstance(rule.value, tuple):
            assert position is not None
            value, because = rule.value[position - 1], f"position {position}"
        else:
            value, because = rule.value, ""
        limit, source = self.figure(rule, value)
        if rule.reading:
            self.reading(rule.reading, rule.clause)
        self.measure(rule.title, rule.sense, limit, provided, rule.unit, rule.clause, (because, source), approval)

    def _accepted(self, title: str, required: str, provided: str, clause: Cited, approval: str) -> None:
        self.declare(title, f"{required}, or as approved", True, clause, provided, f"approved: {approval}")
        text = f"{self._titled(title)}: the Administration accepts a departure from the rule ({required})."
        self.sheet.decision(text, approval, clause=self.cites(clause))

    def _titled(self, title: str) -> str:
        return f"{self.name}: {title}" if self.name else title[0].upper() + title[1:]
