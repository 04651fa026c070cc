"""A model as a person would type it: plain data, with each quantity's unit."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pydantic import BaseModel

from generator.reading.kinds import Kind, field_kinds
from generator.reading.quantity import Quantity
from generator.rounding import plain
from generator.units import feet_and_inches, inches

# Finer than any figure of a ship, and clear of binary dust.
_DIGITS = 11


@dataclass(frozen=True)
class Typist:
    imperial: bool = False
    decimal_mark: str = "."

    def typed(self, value: object, kind: Kind = None) -> object:
        """A model gives only the keys that were set, in the order in which it holds them."""
        match value:
            case BaseModel():
                kinds, fields = field_kinds(type(value)), type(value).model_fields
                given = ((name, part) for name, part in value if name in value.model_fields_set and part is not None)
                return {fields[name].alias or name: self.typed(part, kinds[name]) for name, part in given}
            case Mapping():
                return {key: self.typed(part, kind) for key, part in value.items()}
            case tuple():
                return [self.typed(part, kind) for part in value]
            case float() | int() if isinstance(kind, Quantity):
                return self._quantity(value, kind)
            case str():
                # The YAML writer takes no subclass.
                return str(value)
        return value

    def _quantity(self, value: float, quantity: Quantity) -> str | int:
        unit = quantity.unit
        if not unit and value == int(value):
            return int(value)
        # Feet and inches are used only where they are exact.
        if self.imperial and unit == "mm" and "." not in inches(value):
            return inches(value).replace("−", "-")
        if self.imperial and unit == "m" and "." not in inches(value * 1000):
            return feet_and_inches(value * 1000)
        return f"{plain(value, _DIGITS)} {unit}".strip().replace("−", "-").replace(".", self.decimal_mark)


def flat(typed: object, field: str = "") -> Iterator[tuple[str, str]]:
    """Each single value within plain data, as text, with its path."""
    if isinstance(typed, Mapping):
        for key, part in typed.items():
            yield from flat(part, f"{field}.{key}" if field else key)
    elif isinstance(typed, list):
        for index, part in enumerate(typed):
            yield from flat(part, f"{field}[{index}]")
    elif typed is not None:
        yield field, str(typed)
