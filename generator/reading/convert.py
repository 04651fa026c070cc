"""A tree to a model, led by the model's type annotations."""

import datetime
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from enum import Enum
from functools import cache, partial
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel

from generator.reading.constraints import constrained, make
from generator.reading.dates import read_date
from generator.reading.files import beside
from generator.reading.keys import fields_of, find, match
from generator.reading.model import ONE_LINE
from generator.reading.quantity import Quantity
from generator.reading.scalars import read_choice, read_flag, read_line, read_prose, read_whole
from generator.reading.spelling import Unreadable, either, shown
from generator.reading.state import FAILED, Convert, Reading, below
from generator.reading.tree import Items, Keys, Node, Scalar, is_blank

_ANY_NUMBER = Quantity("", "", -1e12, 1e12)


def converter(annotation: Any, metadata: tuple[Any, ...] = ()) -> Convert:
    if isinstance(annotation, TypeVar):
        return converter(annotation.__bound__, metadata)
    if get_origin(annotation) is Annotated:
        return converter(annotation.__origin__, (*annotation.__metadata__, *metadata))
    if others := [each for each in metadata if not isinstance(each, Quantity) and each is not ONE_LINE]:
        ours = tuple(each for each in metadata if each not in others)
        return constrained(converter(annotation, ours), annotation, others)
    if metadata:
        return _text(read_line) if metadata[-1] is ONE_LINE else partial(_quantity, metadata[-1])
    return _generic(annotation) if get_origin(annotation) else _plain(annotation)


def single(read: Callable[[str], object]) -> Convert:
    return lambda node, path, reading: read(text_of(node))


def text_of(node: Node) -> str:
    if isinstance(node, Scalar):
        return node.text
    given = "a list" if isinstance(node, Items) else "keys of its own"
    raise Unreadable(f"takes one value, not {given}; write it after the colon, in quotes if it starts with a bracket")


def keys_of(node: Node, example: str) -> Keys:
    if isinstance(node, Keys):
        return node
    given = "a list" if isinstance(node, Items) else f"`{shown(node.text)}`"
    raise Unreadable(f"takes keys, not {given}; write lines such as `{example}: ...`, with a space after the colon")


def many(convert: Convert, node: Node, path: str, reading: Reading) -> object:
    """A list, or one item that stands for a list of one."""
    values = []
    for index, item in enumerate(node.items if isinstance(node, Items) else [node]):
        reading.lines[place := f"{path}[{index}]"] = item.line
        if is_blank(item):
            values.append(reading.fault(item.line, place, "is empty; fill it in, or remove its dash"))
        else:
            values.append(reading.value(convert, item, place))
    return FAILED if any(each is FAILED for each in values) else tuple(values)


def fill(model: type[BaseModel], node: Node, path: str, reading: Reading, *, excused: bool = False) -> object:
    """If `excused`, a required key may be left out, and is None."""
    keys = keys_of(node, next(iter(_required(model) or fields_of(model)), "key"))
    faults, meant = len(reading.faults), set[str]()
    reading.within.append(model)
    values = {
        name: reading.value(
            reading.special.get((_owner(model, name), name)) or _field(model, name), value, below(path, name)
        )
        for name, value in match(model, keys, path, reading, meant).items()
        if not is_blank(value)
    }
    reading.within.pop()
    for name in _required(model):
        if excused:
            values.setdefault(name, None)
        elif name not in values and name not in meant:
            missing(reading, path, name, fields_of(model)[name].description or "", node)
    return FAILED if len(reading.faults) > faults else make(model, values, path, reading)


def missing(reading: Reading, path: str, name: str, what: str, holder: Node) -> object:
    place = below(path, name)
    line = reading.lines.get(place) or reading.lines.get(path, holder.line)
    state = "has no value; write one" if place in reading.lines else f"is missing; add `{name}`"
    what = re.sub(r"^[A-Z](?=[a-z ])", lambda first: first[0].lower(), what.removesuffix("."))
    return reading.fault(line, place, f"{state} ({what})" if what else state)


@cache
def _required(model: type[BaseModel]) -> tuple[str, ...]:
    return tuple(name for name, info in fields_of(model).items() if info.is_required())


@cache
def _owner(model: type[BaseModel], name: str) -> type:
    """The class that first declared the field."""
    return [each for each in model.__mro__ if issubclass(each, BaseModel) and name in fields_of(each)][-1]


@cache
def _field(model: type[BaseModel], name: str) -> Convert:
    info = fields_of(model)[name]
    return converter(info.annotation, tuple(info.metadata))


def _plain(kind: type) -> Convert:
    if issubclass(kind, BaseModel):
        return partial(fill, kind)
    if issubclass(kind, Enum):
        return single(partial(read_choice, choices={str(each.value): each for each in kind}))
    if issubclass(kind, str) and kind is not str:
        return _text(lambda text: kind(read_line(text)))
    simple: dict[type, Convert] = {
        str: _text(read_prose),
        bool: single(read_flag),
        int: single(read_whole),
        float: partial(_quantity, _ANY_NUMBER),
        datetime.date: single(read_date),
        Path: _path,
    }
    return simple[kind]


def _generic(annotation: Any) -> Convert:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        return single(partial(read_choice, choices={str(each): each for each in arguments}))
    if origin in (Union, UnionType):
        members = [each for each in arguments if each is not NoneType]
        return converter(members[0]) if len(members) == 1 else _union(members)
    if origin in (dict, Mapping):
        return partial(_mapping, converter(arguments[0]), converter(arguments[1]))
    if origin is tuple and arguments[-1] is Ellipsis:
        return partial(many, converter(arguments[0]))
    if origin is tuple:
        return partial(_fixed, [converter(each) for each in arguments])
    raise TypeError(f"the reader has no way to read {annotation}")


def _quantity(quantity: Quantity, node: Node, path: str, reading: Reading) -> float:
    if isinstance(node, Scalar) and node.after_comma:
        raise Unreadable(
            "follows a comma within `[ ]`, which may be a decimal comma or part two items; "
            "write a decimal point, or a space after the comma"
        )
    return quantity.read(text_of(node), reading.units, reading.marks)


def _text(read: Callable[[str], str]) -> Convert:
    def convert(node: Node, path: str, reading: Reading) -> str:
        if isinstance(node, Scalar) and node.cut_short:
            raise Unreadable(
                "is cut short by `#`, which starts a comment; put the text in quotes, or a space after `#`"
            )
        return read(text_of(node))

    return convert


def _path(node: Node, path: str, reading: Reading) -> Path:
    found = beside(read_prose(text_of(node)).strip(), reading.folder, reading.root)
    reading.refers_to.append(str(found))
    return found.resolve()


def _fixed(converts: list[Convert], node: Node, path: str, reading: Reading) -> object:
    if not isinstance(node, Items) or len(node.items) != len(converts):
        raise Unreadable(f"takes a list of {len(converts)} values; write them within `[ ]`, parted by commas")
    each = iter(converts)
    return many(lambda *arguments: next(each)(*arguments), node, path, reading)


def _mapping(read_key: Convert, read_value: Convert, node: Node, path: str, reading: Reading) -> object:
    keys, values, faults = keys_of(node, "name"), dict[object, object](), len(reading.faults)
    for key, value in keys.pairs:
        reading.lines[place := below(path, shown(key.text))] = key.line
        if (name := reading.value(read_key, key, place)) in values and name is not FAILED:
            reading.fault(key.line, place, "is a duplicate key; keep one of the two")
        if is_blank(value):
            values[name] = reading.fault(key.line, place, "has no value; write one, or remove the key")
        else:
            values[name] = reading.value(read_value, value, place)
    for merged in keys.merges:
        if isinstance(inherited := _mapping(read_key, read_value, merged, path, reading), dict):
            values = inherited | values
    return FAILED if len(reading.faults) > faults else values


def _union(members: list[Any]) -> Convert:
    """Models are told apart by a key of choices that they all have; other members by which of them reads."""
    models = [each for each in members if isinstance(each, type) and issubclass(each, BaseModel)]
    for name in fields_of(models[0]) if len(models) == len(members) else ():
        tags = [fields_of(each)[name].annotation if name in fields_of(each) else None for each in models]
        if all(get_origin(tag) is Literal for tag in tags):
            kinds = {str(kind): model for model, tag in zip(models, tags, strict=True) for kind in get_args(tag)}
            return partial(tagged, name, {kind: kind for kind in kinds}, kinds.__getitem__)
    return partial(_first_that_reads, [converter(each) for each in members])


def tagged(
    name: str,
    choices: Mapping[str, str],
    model_for: Callable[[str], type[BaseModel]],
    node: Node,
    path: str,
    reading: Reading,
    *,
    excused: bool = False,
) -> object:
    """Fill the model that the key `name` chooses."""
    tag = find(keys_of(node, name), name)
    if tag is None:
        return missing(reading, path, name, either(choices), node)
    choice = reading.value(single(partial(read_choice, choices=choices)), tag, below(path, name))
    return fill(model_for(choice), node, path, reading, excused=excused) if isinstance(choice, str) else FAILED


def _first_that_reads(converts: list[Convert], node: Node, path: str, reading: Reading) -> object:
    trials = []
    for convert in converts:
        trial = replace(reading, faults=[])
        if (value := trial.value(convert, node, path)) is not FAILED:
            return value
        trials.append(trial.faults)
    # The member that got furthest into the value is the one that was meant.
    inner = [faults for faults in trials if faults[0].field != path]
    if not inner:
        raise Unreadable(". Otherwise: ".join(dict.fromkeys(faults[0].message for faults in trials)))
    for fault in min(inner, key=len):
        reading.fault(fault.line, fault.field, fault.message)
    return FAILED
