"""Any field of a vessel file and its value, in words and in either system of units."""

import re
from collections.abc import Iterator
from datetime import date

from pydantic import BaseModel

from generator.reading.kinds import Kind, field_kinds
from generator.register.validity.dates import date_text
from generator.rounding import fixed, plain
from generator.units import METRES_PER_FOOT, TONNES_PER_LONG_TON, feet_and_inches, inches
from generator.vessel.fields import Quantity

# How many of the stored unit make one of the imperial unit.
_IMPERIAL = {
    "ft2": METRES_PER_FOOT**2,
    "ft3": METRES_PER_FOOT**3,
    "LT": TONNES_PER_LONG_TON,
    "LT/in": TONNES_PER_LONG_TON / 2.54,
    "lb/ft2": TONNES_PER_LONG_TON / 2240 / METRES_PER_FOOT**2,
    "psi": 0.006894757293,
}
_POWERS = str.maketrans("23", "²³")
_LABELS = {
    "tpc": "immersion",
    "at_85_percent_depth": "at 85 % depth",
    "height_at_7_percent": "height at 0.07 L",
    "sixth": "at L/6",
    "third": "at L/3",
    "bow_mean": "mean over 0.15 L",
    "short_rise": "rise shorter than 0.15 L",
}


def field_words(path: str) -> str:
    """A field's path in the words of the inputs: `trunks[0].hatch_coaming` is `Trunks, no. 1: hatch coaming`."""
    words = ": ".join(map(field_label, path.removeprefix("load_line.").split(".")))
    return field_heading(re.sub(r"\[(\d+)\]", lambda index: f", no. {int(index[1]) + 1}", words))


def set_fields(model: BaseModel) -> Iterator[tuple[str, object, Kind]]:
    written = model.model_fields_set
    for name, kind in field_kinds(type(model)).items():
        if name in written and (value := getattr(model, name)) is not None and value != ():
            yield name, value, kind


def value_text(value: object, kind: Kind, imperial: bool) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case float():
            return _measure(value, kind, imperial) if isinstance(kind, Quantity) else plain(value, 9)
        case date():
            return date_text(value)
        case tuple():
            return ", ".join(_inner(each, kind, imperial) for each in value)
        case BaseModel():
            parts = ((name, _inner(part, its_kind, imperial)) for name, part, its_kind in set_fields(value))
            return "; ".join(text if key in ("kind", "name") else f"{field_label(key)}: {text}" for key, text in parts)
    return str(value).replace("_", " ") if kind == "choice" else str(value)


def _inner(value: object, kind: Kind, imperial: bool) -> str:
    text = value_text(value, kind, imperial)
    return f"({text})" if isinstance(value, BaseModel) else text


def _measure(value: float, quantity: Quantity, imperial: bool) -> str:
    unit = quantity.imperial_unit if imperial else quantity.unit
    if unit == "ft":
        return feet_and_inches(value * 1000)
    if unit == "in":
        return inches(value)
    if unit == "m":
        return f"{fixed(value, 3)} m" if round(value, 3) == round(value, 6) else f"{plain(value, 7)} m"
    figure = plain(value / _IMPERIAL.get(unit, 1), 7)
    return f"{figure}°" if unit == "deg" else f"{figure} {unit.translate(_POWERS)}".strip()


def field_label(name: str) -> str:
    return _LABELS.get(name) or name.replace("_", " ")


def field_heading(name: str) -> str:
    label = field_label(name)
    return label[:1].upper() + label[1:]
