"""Matches the keys that were written to a model's fields."""

from collections.abc import Iterator
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from generator.reading.spelling import either, nearest, shown, squash
from generator.reading.state import Reading, below
from generator.reading.tree import Keys, Node, Scalar, is_blank

_MOST_LISTED = 12


@cache
def fields_of(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {info.alias or name: info for name, info in model.model_fields.items()}


@cache
def _names(model: type[BaseModel]) -> dict[str, str]:
    return {squash(name): name for name in fields_of(model)}


def find(node: Keys, name: str) -> Node | None:
    """One key's value, looked up before the model is known."""
    for key, value in node.pairs:
        if squash(key.text) == squash(name):
            return None if is_blank(value) else value
    return next(filter(None, (find(merged, name) for merged in node.merges)), None)


def match(model: type[BaseModel], node: Keys, path: str, reading: Reading, meant: set[str]) -> dict[str, Node]:
    """Each field's node. `meant` gains the fields that misspelt keys were nearest to."""
    found: dict[str, Node] = {}
    lines: dict[str, int] = {}
    for key, value in node.pairs:
        name = _names(model).get(squash(key.text))
        if name in lines:
            message = f"is a duplicate key, first written on line {lines[name]}; keep one of the two"
            reading.fault(key.line, below(path, name), message)
        elif name:
            found[name], lines[name] = value, key.line
            reading.lines.setdefault(below(path, name), key.line)
        elif not key.text.lower().startswith("x-"):
            reading.fault(key.line, below(path, shown(key.text)), _unknown(model, key, value, reading, meant))
    for merged in node.merges:
        found = match(model, merged, path, reading, meant) | found
    return found


def _unknown(model: type[BaseModel], key: Scalar, value: Node, reading: Reading, meant: set[str]) -> str:
    word, fields = squash(key.text), fields_of(model)
    if ":" in word and (name := _names(model).get(word.partition(":")[0])):
        meant.add(name)
        return "lacks a space after its colon; write `key: value`"
    if word in reading.hints:
        return f"is not a key here; {reading.hints[word]}"
    if near := nearest(word, fields, cutoff=0.85):
        meant.add(near)
        return f"is not a key here; did you mean `{near}`?"
    homes = [name for name, info in fields.items() if any(word in _names(each) for each in _models(info.annotation))]
    if homes:
        return f"is not a key at this level; indent it under {either(homes)}"
    if any(word in _names(outer) for outer in reading.within[-2:-1]):
        return "is not a key at this level; it belongs one level out, so indent it less"
    if near := nearest(word, fields, cutoff=0.6):
        meant.add(near)
        return f"is not a key here; the nearest is `{near}`"
    if is_blank(value) and value.line == key.line and " " in key.text:
        return "is not a key; if it is the rest of a text that holds a comma, put that text in quotes"
    if len(fields) <= _MOST_LISTED:
        return f"is not a key here; write {either(fields)}"
    return "is not a key here; remove it, or start it with `x-` to keep it as a remark"


def _models(annotation: Any) -> Iterator[type[BaseModel]]:
    for each in get_args(annotation):
        yield from _models(each)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
