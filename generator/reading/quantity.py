"""A number with its unit."""

import re
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from generator.reading.numerals import DecimalMarks, Numeral, numerals, plain_forms
from generator.reading.spelling import Unreadable, shown
from generator.reading.unit_names import unit_named
from generator.rounding import DUST_PLACES, plain

_LONGEST = 60
_SIGNED = re.compile(r"([-+]?) ?(.*)")
_NUMBER_AND_UNIT = re.compile(r"((?:[0-9.,/ _-]|'(?=[0-9]{3})|(?<=[0-9])[eE][-+]?[0-9])*)(.*)")
_FEET_AND_INCHES = re.compile(
    r"""([0-9]+) ?(?:'|(?:ft\.?|feet|foot)(?![234]$))[ ,-]*([0-9][0-9.,/ -]*?) ?(?:"|ins?\.?|inch|inches)?""",
    re.IGNORECASE,
)
# Heights and ordinates are in millimetres, but a bare 1.1 among them was surely meant as metres.
_LIKELY_METRES = 5


@dataclass(frozen=True)
class Quantity:
    """Marks a float as a quantity stored in `unit`, plausible from `least` to `most`.

    Where `least` is zero, `finest` is the smallest plausible figure above it.
    """

    unit: str
    imperial_unit: str
    least: float
    most: float
    finest: float = 0

    def read(self, text: str, units: str | None = None, marks: DecimalMarks | None = None) -> float:
        """`units` is the file's setting for bare numbers."""
        marks = marks or DecimalMarks(assumed=frozenset())
        if len(text) > _LONGEST:
            raise self._not_a_quantity(text)
        text = plain_forms(text)
        sign, rest = _groups(_SIGNED, text)
        readings, unit = self._feet_and_inches(rest) or self._number_and_unit(rest)
        if not readings:
            raise self._not_a_quantity(text)
        unit = unit or self._usual_unit(text, readings[0].value, units)
        scale = self._scale(unit) * (-1 if sign == "-" else 1)
        values = {each.mark: round(each.value * scale, DUST_PLACES + 1) + 0.0 for each in readings}
        plausible = {mark: value for mark, value in values.items() if self._admits(value)}
        if not plausible:
            raise self._implausible(text, readings[0].value * (-1 if sign == "-" else 1), unit)
        if len(plausible) == 1:
            mark, value = plausible.popitem()
            marks.shown.update(mark)
            return value
        if chosen := marks.choose(readings[0].mark):
            return plausible[chosen]
        # A fourth decimal place keeps the advice from being as doubtful as what it replaces.
        decimal = plain(readings[0].value) if readings[1].value % 10 == 0 else f"{readings[0].value:.4f}"
        small, large = (f"{sign}{each} {unit}".strip() for each in (decimal, plain(readings[1].value)))
        raise Unreadable(
            f"`{text}` can be read two ways, with a decimal mark or a thousands separator, and the file's "
            f"other numbers do not settle which; write `{large}` or `{small}`"
        )

    @property
    def span(self) -> str:
        return f"{plain(self.least, 9)} to {plain(self.most, 9)} {self.unit}".strip()

    def _feet_and_inches(self, text: str) -> tuple[tuple[Numeral, ...], str] | None:
        found = _FEET_AND_INCHES.fullmatch(text)
        if not found or unit_named(self.unit).measure != "length" or not (inches := numerals(found[2])):
            return None
        if inches[0].value >= 12:
            raise Unreadable(f"`{text}` has 12 inches or more after its feet; correct the figure")
        return (Numeral(int(found[1]) * 12 + inches[0].value, inches[0].mark),), "in"

    def _number_and_unit(self, text: str) -> tuple[tuple[Numeral, ...], str]:
        number, unit = _groups(_NUMBER_AND_UNIT, text)
        return numerals(number.strip()), unit

    def _usual_unit(self, text: str, number: float, units: str | None) -> str:
        if not self.unit or number == 0:
            return self.unit
        if units is None:
            raise Unreadable(
                f"`{text}` has no unit; write one, as in `{text} {self.unit}`, "
                "or put `units: metric` or `units: imperial` in the vessel file"
            )
        unit = self.imperial_unit if units == "imperial" else self.unit
        if unit == "mm" and self.most > _LIKELY_METRES * 1000 and number < _LIKELY_METRES and number % 1:
            raise Unreadable(f"`{text}` looks like metres, but a bare number here is millimetres; write its unit")
        return unit

    def _scale(self, unit: str) -> float:
        written, stored = unit_named(unit), unit_named(self.unit)
        if written.measure == stored.measure:
            return written.size / stored.size
        if not self.unit:
            raise Unreadable(f"takes a plain number; remove `{shown(unit)}`")
        usual = " or ".join(f"`{each}`" for each in dict.fromkeys((self.unit, self.imperial_unit)))
        known = not written.measure.startswith("?")
        what = f"is a unit of {written.measure}" if known else "is not a unit known here"
        raise Unreadable(f"`{shown(unit)}` {what}; write one number and a unit such as {usual}")

    def _admits(self, value: float) -> bool:
        return self.least <= value <= self.most and not 0 < abs(value) < self.finest

    def _implausible(self, text: str, number: float, unit: str) -> Unreadable:
        if number < 0 <= self.least:
            return Unreadable(f"`{text}` is negative; write a figure from {self.span}")
        advice = "check the figure and its unit" if self.unit else "check the figure"
        if self.unit and number and self._scale(unit) != 1 and self._admits(number):
            advice = f"the unit may have slipped: did you mean `{plain(number, 9)} {self.unit}`?"
        span = f"0, or {plain(self.finest)} to {plain(self.most, 9)} {self.unit}" if self.finest else self.span
        return Unreadable(f"`{text}` is outside the plausible range ({span}); {advice}")

    def _not_a_quantity(self, text: str) -> Unreadable:
        example = f"one number and its unit, such as `12.5 {self.unit}`" if self.unit else "one, such as `0.75`"
        return Unreadable(f"`{shown(text)}` is not a number that can be read; write {example}")

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda value: self.read(value) if isinstance(value, str) else value,
            core_schema.float_schema(ge=self.least, le=self.most),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        usual = list(dict.fromkeys(filter(None, (self.unit, self.imperial_unit))))
        return {"type": ["number", "string"], "pattern": "[0-9¼-¾⅓-⅞]", "x-units": usual, "x-range": self.span}


def _groups(pattern: re.Pattern[str], text: str) -> tuple[str, ...]:
    """For a pattern that matches any line."""
    found = pattern.fullmatch(text)
    assert found
    return found.groups()
