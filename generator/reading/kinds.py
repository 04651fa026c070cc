"""The kind of value that each field of a model holds, for whatever writes one out."""

from functools import cache
from typing import Literal, get_args, get_origin

from pydantic import BaseModel

from generator.reading.quantity import Quantity

Kind = Quantity | Literal["choice"] | None


@cache
def field_kinds(model: type[BaseModel]) -> dict[str, Kind]:
    return {name: _kind((*field.metadata, field.annotation)) for name, field in model.model_fields.items()}


def _kind(parts: tuple[object, ...]) -> Kind:
    """It may lie inside a union, a tuple or `Annotated`."""
    for part in parts:
        if isinstance(part, Quantity):
            return part
        if get_origin(part) is Literal:
            return "choice"
        if found := _kind(get_args(part)):
            return found
    return None
