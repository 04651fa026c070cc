"""The calculation sheet that a rule set writes on. It knows no ship."""

import copy
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Self, TypeVar

from generator.faults import Problem
from generator.rounding import DUST_PLACES, plain
from generator.sheet.entries import Check, Default, Note, Status, Step
from generator.sheet.formula import Condition, compare, formula
from generator.sheet.symbols import Glossary, Phrase, Symbol, symbols_in
from generator.sheet.table import Table

T = TypeVar("T")
# Several reasons are printed in turn, with a semicolon between them.
Reason = Condition | str | tuple["Reason", ...]

_PLACES = {"mm": 2, "m": 3, "in": 3, "ft": 3, "%": 2, "t": 2, "m²": 3, "m³": 2, "": 4}


class Sheet:
    """Steps, checks and notes, in the order they were written.

    A formula sees only the symbols passed with it: by position under their names in the glossary, or by keyword under
    any name. Each symbol is given a value once; for a repeated quantity, write on a `part`.
    """

    def __init__(self, glossary: Glossary, units: Mapping[str, str] | None = None) -> None:
        """`units` fills the placeholders in the glossary's units."""
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.defaults: list[Default] = []
        self.readings: list[Note] = []
        self.decisions: list[Note] = []
        self.warnings: list[Problem] = []
        self._glossary, self._units = glossary, units or {}
        self._index = self._of = ""
        # A part shares these with its sheet.
        self.whole = self
        self._sections = [""]
        self._indexes: set[str] = set()
        self._symbols: dict[str, Symbol] = {}

    def section(self, title: str) -> None:
        self._sections.append(title)

    def part(self, of: str, index: str = "") -> Self:
        """The same sheet, on which each new symbol takes an index that stands for `of`: by default the next number."""
        within = f"{self._index}." if self._index else ""
        numbers = (str(number) for number in range(1, len(self._indexes) + 2))
        index = within + (index or next(each for each in numbers if within + each not in self._indexes))
        if index in self._indexes:
            raise ValueError(f"the index {index} is taken, and cannot stand for {of}")
        self._indexes.add(index)
        part = copy.copy(self)
        part._index, part._of = index, ", ".join(filter(None, (self._of, of)))
        return part

    def input(self, name: str, value: float, /, *, field: str) -> Symbol:
        """A figure from the vessel file, or its default, that needs no step. It may be asked for again."""
        return self._once(replace(self._symbol(name, value), field=field))

    def holds(self, comparison: str, /, *symbols: Symbol, **named: Symbol) -> Condition:
        """Test a comparison. Pass the result as `because`, so that the sheet shows what chose the branch."""
        return compare(comparison, _by_name(symbols, named))

    def step(
        self,
        title: str,
        source: str,
        /,
        *symbols: Symbol,
        clause: str,
        unit: str = "",
        because: Reason = "",
        places: int | None = None,
        **named: Symbol,
    ) -> Symbol:
        """`source` is `c = a + b`. A result that no formula uses may go unnamed, as `a + b`, with a `unit`."""
        parsed, known = formula(source), _by_name(symbols, named)
        values = parsed.values(known)
        result = self._result(title, parsed.symbol, float(parsed.evaluate(values)), unit)
        places = _places(result.unit, places)
        expression = parsed.phrase(known)
        # A lone symbol's figure is the result, and need not be printed twice.
        lone = len(symbols_in([expression])) == 1 and not any(each for each in expression if isinstance(each, str))
        numbers = "" if lone else parsed.with_numbers(values, tolerance=0.5 * 10**-places)
        return self._write(title, clause, result, expression, numbers, places, _phrase(because))

    def step_over(
        self,
        title: str,
        source: str,
        terms: Sequence[Symbol] | Mapping[str, Symbol],
        /,
        *symbols: Symbol,
        clause: str,
        joined_by: str = " + ",
        because: Reason = "",
        places: int | None = None,
    ) -> Symbol:
        """A step with any number of terms. They take the place of `{}`, or stand in the source under their keys."""
        named = terms if isinstance(terms, Mapping) else {f"term{n}": term for n, term in enumerate(terms)}
        source = source.format(joined_by.join(named))
        return self.step(title, source, *symbols, clause=clause, unit="", because=because, places=places, **named)

    def given(
        self,
        title: str,
        value: float,
        /,
        *,
        clause: str,
        unit: str = "",
        symbol: str = "",
        because: Reason = "",
        places: int | None = None,
    ) -> Symbol:
        """A figure taken as it stands, from the file or from the rule."""
        return self._write(title, clause, self._result(title, symbol, value, unit), (), "", places, _phrase(because))

    def nil(self, title: str, /, *, clause: str, because: Reason, unit: str = "", symbol: str = "") -> Symbol:
        """A correction that does not apply, and why."""
        result = self._result(title, symbol, 0.0, unit)
        return self._write(title, clause, result, (), "", None, ("None: ", *_phrase(because)))

    def lookup(
        self,
        title: str,
        table: Table,
        argument: Symbol,
        /,
        *,
        clause: str,
        unit: str = "",
        symbol: str = "",
        because: Reason = "",
        places: int | None = None,
    ) -> Symbol:
        """Interpolate, and show the rows used. The table is in the argument's unit."""
        rows = table.rows_for(argument.value)
        used = " and ".join(f"{plain(x)} → {plain(y, 7)}" for x, y in rows)
        where = f"{'between the table rows' if rows[1:] else 'table row'} {used}, at "
        why = _joined((_phrase(because), (where, argument, f" = {plain(argument.value)}")))
        result = self._result(title, symbol, table.at(argument.value), unit)
        return self._write(title, clause, result, (), "", places, why)

    def at_least(
        self, item: str, required: float, provided: float | None, /, *, clause: str, unit: str, because: Reason = ""
    ) -> Check:
        return self._limit(item, clause, 1, required, provided, unit, because)

    def at_most(
        self, item: str, allowed: float, provided: float | None, /, *, clause: str, unit: str, because: Reason = ""
    ) -> Check:
        return self._limit(item, clause, -1, allowed, provided, unit, because)

    def declared(
        self, item: str, required: str, met: bool | None, /, *, clause: str, provided: str = "", because: Reason = ""
    ) -> Check:
        """A condition in words. `met` is None where the file does not say."""
        provided = provided or {None: "", True: "yes", False: "no"}[met]
        section, why = self._sections[-1], _phrase(because)
        return self._keep(Check(section, item, _cited(clause), Status.of(met), required, provided, why=why))

    def default(self, field: str, taken: str) -> None:
        _add_once(self.defaults, Default(field, taken))

    def or_default(self, value: T | None, default: T, field: str, taken: str) -> T:
        """The value if the file gave one; otherwise the default, which goes on record."""
        if value is not None:
            return value
        self.default(field, taken)
        return default

    def reading(self, text: str, /, *, clause: str) -> None:
        """How a rule that is silent or unclear was read."""
        _add_once(self.readings, Note(_cited(clause), text))

    def decision(self, text: str, reference: str, /, *, clause: str) -> None:
        """Something the rules leave to the Administration, with the reference that the file gives for it."""
        _add_once(self.decisions, Note(_cited(clause), f"{text} Reference: {reference}"))

    def warn(self, field: str, message: str) -> None:
        _add_once(self.warnings, Problem(field, message))

    def _symbol(self, name: str, value: float) -> Symbol:
        meaning, unit = self._glossary.terms[name]
        return Symbol(name, meaning, unit.format_map(self._units), value + 0.0, self._index, self._of)

    def _once(self, symbol: Symbol) -> Symbol:
        known = self._symbols.setdefault(symbol.name, symbol)
        if known is not symbol and not (symbol.field and known == symbol):
            raise ValueError(f"{symbol.name} is on the sheet already; declare another symbol, or write on a `part`")
        return known

    def _result(self, title: str, name: str, value: float, unit: str) -> Symbol:
        if not math.isfinite(value):
            raise ValueError(f"{title} is not a number")
        if name and unit:
            raise ValueError(f"{name} has its unit in the glossary")
        # Adding zero leaves no negative zero.
        return self._once(self._symbol(name, value)) if name else Symbol("", title, unit, value + 0.0)

    def _write(
        self, title: str, clause: str, result: Symbol, expression: Phrase, numbers: str, places: int | None, why: Phrase
    ) -> Symbol:
        section, places = self._sections[-1], _places(result.unit, places)
        self.steps.append(Step(section, title, _cited(clause), result, expression, numbers, places, why))
        return result

    def _limit(
        self, item: str, clause: str, sense: int, limit: float, provided: float | None, unit: str, because: Reason
    ) -> Check:
        margin = None if provided is None else round(sense * (provided - limit), DUST_PLACES) + 0.0
        status = Status.NOT_DECLARED if margin is None else Status.PASS if margin >= 0 else Status.FAIL
        # A near miss must not print as two equal figures.
        digits = next((n for n in range(5, 12) if not margin or plain(limit, n) != plain(provided or 0, n)), 12)
        required_text = f"{'≥' if sense > 0 else '≤'} {plain(limit, digits)} {unit}".strip()
        provided_text = "" if provided is None else f"{plain(provided, digits)} {unit}".strip()
        words = (self._sections[-1], item, _cited(clause), status, required_text, provided_text)
        return self._keep(Check(*words, limit, provided, margin, unit, _phrase(because)))

    def _keep(self, check: Check) -> Check:
        self.checks.append(check)
        return check


def _places(unit: str, places: int | None) -> int:
    return _PLACES.get(unit, 3) if places is None else places


def _cited(clause: str) -> str:
    if not clause.strip():
        raise ValueError("every entry on the sheet cites a clause")
    return clause


def _by_name(symbols: Iterable[Symbol], named: Mapping[str, Symbol]) -> dict[str, Symbol]:
    known = dict(named)
    for symbol in symbols:
        if known.setdefault(symbol.stem, symbol) != symbol:
            raise ValueError(f"two symbols are passed as {symbol.stem}; pass each by a keyword of its own")
    return known


def _phrase(reason: Reason) -> Phrase:
    if isinstance(reason, tuple):
        return _joined(map(_phrase, reason))
    return reason.phrase if isinstance(reason, Condition) else (reason,) if reason else ()


def _joined(phrases: Iterable[Phrase]) -> Phrase:
    return tuple(each for phrase in phrases if phrase for each in ("; ", *phrase))[1:]


def _add_once(entries: list[T], entry: T) -> None:
    if entry not in entries:
        entries.append(entry)
