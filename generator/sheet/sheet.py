"""The calculation sheet that a rule set writes on. It knows no ship."""

import math
from collections import ChainMap
from typing import TypeVar

from generator.faults import Problem
from generator.rounding import DUST_PLACES, plain
from generator.sheet.entries import Check, Default, Note, Status, Step
from generator.sheet.formula import Condition, compare, formula
from generator.sheet.table import Table

T = TypeVar("T")
Reason = Condition | str | tuple[Condition | str, ...]

_PLACES = {"mm": 2, "m": 3, "in": 3, "ft": 3, "%": 2, "t": 2, "m²": 3, "m³": 2, "": 4}


class Sheet:
    """Steps, checks and notes, in the order they were written.

    A symbol set by `let`, or named by a step (`"Df = D + t"`), may be used by any later formula.
    Symbols passed as keywords hold for that formula only.
    """

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.defaults: list[Default] = []
        self.readings: list[Note] = []
        self.decisions: list[Note] = []
        self.warnings: list[Problem] = []
        self._section = ""
        self._symbols: dict[str, float] = {}

    def section(self, title: str) -> None:
        self._section = title

    def let(self, **values: float) -> None:
        self._symbols.update(values)

    def __getitem__(self, symbol: str) -> float:
        return self._symbols[symbol]

    def holds(self, comparison: str, /, **values: float) -> Condition:
        """Test a comparison. Pass the result as `because`, so that the sheet shows what chose the branch."""
        return compare(comparison, ChainMap(values, self._symbols))

    def step(
        self,
        title: str,
        source: str,
        /,
        *,
        clause: str,
        unit: str = "",
        because: Reason = "",
        places: int | None = None,
        **values: float,
    ) -> float:
        parsed, known = formula(source), ChainMap(values, self._symbols)
        used = {name: known[name] for name in parsed.names}
        value, places = float(parsed.evaluate(used)), _places(unit, places)
        if parsed.text in used:
            return self._write(title, clause, parsed.symbol, "", "", value, unit, places, because)
        numbers = parsed.with_numbers(used, tolerance=0.5 * 10**-places)
        return self._write(title, clause, parsed.symbol, parsed.text, numbers, value, unit, places, because)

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
    ) -> float:
        """A figure taken as it stands, from the file or from the rule."""
        return self._write(title, clause, symbol, "", "", value, unit, _places(unit, places), because)

    def nil(self, title: str, /, *, clause: str, because: Reason, unit: str = "", symbol: str = "") -> float:
        """A correction that does not apply, and why."""
        return self.given(title, 0.0, clause=clause, unit=unit, symbol=symbol, because=f"None: {_words(because)}")

    def lookup(
        self,
        title: str,
        table: Table,
        argument: str,
        /,
        *,
        clause: str,
        unit: str = "",
        symbol: str = "",
        because: Reason = "",
        places: int | None = None,
        **values: float,
    ) -> float:
        """Interpolate at the symbol named `argument`, and show the rows used."""
        x = ChainMap(values, self._symbols)[argument]
        rows = table.rows_for(x)
        used = " and ".join(f"{plain(row[0])} → {plain(row[1], 7)}" for row in rows)
        remark = (because, f"table row{'s' * (len(rows) - 1)} {used}, at {argument} = {plain(x)}")
        why = _words(tuple(_words(part) for part in remark))
        if len(rows) == 1:
            return self.given(title, rows[0][1], clause=clause, unit=unit, symbol=symbol, because=why, places=places)
        (x1, y1), (x2, y2) = rows
        parsed = formula(f"y1 + (y2 - y1) * ({argument} - x1) / (x2 - x1)")
        known, places = {argument: x, "x1": x1, "y1": y1, "x2": x2, "y2": y2}, _places(unit, places)
        numbers = parsed.with_numbers(known, tolerance=0.5 * 10**-places)
        return self._write(title, clause, symbol, parsed.text, numbers, parsed.evaluate(known), unit, places, why)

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
        status = Status.NOT_DECLARED if met is None else Status.PASS if met else Status.FAIL
        provided = provided or {None: "", True: "yes", False: "no"}[met]
        return self._keep(
            Check(self._section, item, _cited(clause), status, required, provided, remark=_words(because))
        )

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

    def _write(
        self,
        title: str,
        clause: str,
        symbol: str,
        text: str,
        numbers: str,
        value: float,
        unit: str,
        places: int,
        because: Reason,
    ) -> float:
        if not math.isfinite(value):
            raise ValueError(f"{title} is not a number")
        value += 0.0  # no negative zero
        remark = _words(because)
        self.steps.append(
            Step(self._section, title, _cited(clause), symbol, text, numbers, value, unit, places, remark)
        )
        if symbol:
            self._symbols[symbol] = value
        return value

    def _limit(
        self, item: str, clause: str, sense: int, limit: float, provided: float | None, unit: str, because: Reason
    ) -> Check:
        margin = None if provided is None else round(sense * (provided - limit), DUST_PLACES) + 0.0
        status = Status.NOT_DECLARED if margin is None else Status.PASS if margin >= 0 else Status.FAIL
        # A near miss must not print as two equal figures.
        digits = next((n for n in range(5, 12) if not margin or plain(limit, n) != plain(provided or 0, n)), 12)
        required_text = f"{'≥' if sense > 0 else '≤'} {plain(limit, digits)} {unit}".strip()
        provided_text = "" if provided is None else f"{plain(provided, digits)} {unit}".strip()
        words = (self._section, item, _cited(clause), status, required_text, provided_text)
        return self._keep(Check(*words, limit, provided, margin, unit, _words(because)))

    def _keep(self, check: Check) -> Check:
        self.checks.append(check)
        return check


def _places(unit: str, places: int | None) -> int:
    return _PLACES.get(unit, 3) if places is None else places


def _cited(clause: str) -> str:
    if not clause.strip():
        raise ValueError("every entry on the sheet cites a clause")
    return clause


def _words(reason: Reason) -> str:
    parts = reason if isinstance(reason, tuple) else (reason,)
    return "; ".join(text for part in parts if (text := str(part)))


def _add_once(entries: list[T], entry: T) -> None:
    if entry not in entries:
        entries.append(entry)
