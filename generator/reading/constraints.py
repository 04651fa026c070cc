"""A model's own limits and validators, which pydantic applies, reported in plain words.

Building a pydantic validator is slower than reading a vessel, so it is done only where a model declares one.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import Annotated, Any

from pydantic import BaseModel, TypeAdapter, ValidationError

from generator.faults import Refusal
from generator.reading.source import Source
from generator.reading.state import FAILED, Convert, Reading, below
from generator.reading.tree import Node

_WORDS = {
    "value_error": "{error}",
    "assertion_error": "{error}",
    "greater_than": "is too small; write a figure above {gt}",
    "greater_than_equal": "is too small; write {ge} or more",
    "less_than": "is too large; write a figure below {lt}",
    "less_than_equal": "is too large; write {le} or less",
    "multiple_of": "is not a multiple of {multiple_of}; write one",
    "too_short": "has too few items; write at least {min_length}",
    "too_long": "has too many items; write at most {max_length}",
    "string_too_short": "is too short; write at least {min_length} characters",
    "string_too_long": "is too long; write at most {max_length} characters",
}
_OTHERWISE = "is not in the form that this key takes; see the file reference"


def make(model: type[BaseModel], values: dict[str, Any], path: str, reading: Reading) -> object:
    if _has_validators(model):
        return _validated(partial(model.model_validate, values), path, reading)
    return model.model_construct(**values)


def constrained(convert: Convert, annotation: Any, metadata: list[Any]) -> Convert:
    adapter: TypeAdapter[Any] = TypeAdapter(Annotated[annotation, *metadata])

    def checked(node: Node, path: str, reading: Reading) -> object:
        value = convert(node, path, reading)
        return value if value is FAILED else _validated(partial(adapter.validate_python, value), path, reading)

    return checked


@cache
def _has_validators(model: type[BaseModel]) -> bool:
    declared = model.__pydantic_decorators__
    return bool(declared.field_validators or declared.model_validators)


def _validated(validate: Callable[[], object], path: str, reading: Reading) -> object:
    try:
        return validate()
    except Refusal as refusal:
        found = [(below(path, each.field).rstrip("."), each.message) for each in refusal.problems]
    except ValidationError as error:
        found = [
            (_place(path, each["loc"]), _WORDS.get(each["type"], _OTHERWISE).format_map(each.get("ctx", {})))
            for each in error.errors()
        ]
    for place, message in found:
        reading.fault(Source(reading.file, reading.lines).line(place), place, message)
    return FAILED


def _place(path: str, location: tuple[int | str, ...]) -> str:
    for part in location:
        path = f"{path}[{part}]" if isinstance(part, int) else below(path, part)
    return path
