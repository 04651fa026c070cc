"""Adds and moves keys in YAML text, and leaves every other character, comments included, as it was.

Round-trip libraries lay the whole file out afresh, and refuse spellings that the reader takes. So the edits are made
in the text, at the places that the parser reports. The caller reads the result back before trusting it.
"""

import io
import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import yaml

from generator.reading.spelling import squash

# Keys and list positions, from the top of the file.
Place = Sequence[str | int]

_WIDTH = 116
_WIDE_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_BLANK = ("", "~", "null", "Null", "NULL")


class Uneditable(Exception):
    """The place cannot be changed without changing another, as when an alias stands for it."""


@dataclass(frozen=True)
class Cutting:
    """A key with its value and comments, cut from the text. In a block it is whole lines, without their margin."""

    text: str
    flow: bool


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: object) -> bool:
        return True


def as_yaml(data: Mapping[str, object], margin: int = 0) -> str:
    """A key to a line. Within that, a short group of single values stands between brackets."""
    dumper = _Dumper(io.StringIO(), default_flow_style=None, sort_keys=False)
    tree = dumper.represent_data(dict(data))
    _lay_out(tree, _WIDTH - margin)
    assert isinstance(tree, yaml.MappingNode)
    tree.flow_style = False
    text: str = yaml.serialize(tree, Dumper=_Dumper, width=_WIDTH - margin, allow_unicode=True)
    return text


def _lay_out(node: yaml.Node, room: int) -> None:
    pairs = node.value if isinstance(node, yaml.MappingNode) else ()
    for key, value in pairs or [(None, item) for item in node.value if isinstance(node, yaml.SequenceNode)]:
        if isinstance(value, yaml.CollectionNode):
            length = len(yaml.serialize(value, Dumper=_Dumper, width=10**6, allow_unicode=True))
            value.flow_style = bool(value.flow_style) and length + len(key.value if key else "") + 2 <= room
            _lay_out(value, room - 2)


def add_keys(text: str, place: Place, data: Mapping[str, object]) -> str:
    """After the last key of the mapping at `place`. A key that is there already gives way."""
    if not data:
        return text
    for key in data:
        text = remove_key(text, place, key)
    holder = _mapping(text, place)
    if holder.flow_style:
        return _after_last(text, holder, _flow(data)[1:-1])
    return _below(text, holder, as_yaml(data, _margin(holder)), _margin(holder))


def add_within(text: str, place: Place, name: str, data: Mapping[str, object]) -> str:
    """Adds keys to the mapping under the key `name`. If there is none, it is made, with a key to a line."""
    holder = _mapping(text, place)
    if (pair := _pair(holder, name)) and isinstance(pair[1], yaml.MappingNode):
        return add_keys(text, (*place, name), data)
    if holder.flow_style:
        return add_keys(text, place, {name: dict(data)})
    text = remove_key(text, place, name)
    holder = _mapping(text, place)
    return _below(text, holder, f"{name}:\n{textwrap.indent(as_yaml(data), '  ')}", _margin(holder))


def set_value(text: str, place: Place, name: str, value: str | bool) -> str:
    """Gives a key one value: where the key stands, or else after the last key."""
    pair = _pair(_mapping(text, place), name)
    if pair is None or not isinstance(pair[1], yaml.ScalarNode) or not pair[1].value:
        return add_keys(text, place, {name: value})
    written = _flow({name: value}).removeprefix(f"{{{name}: ").removesuffix("}")
    return text[: pair[1].start_mark.index] + written + text[_end(text, *pair) :]


def remove_key(text: str, place: Place, name: str) -> str:
    """Without the key, if it is there."""
    return cut_key(text, place, name)[0] if _pair(_mapping(text, place), name) else text


def cut_key(text: str, place: Place, name: str) -> tuple[str, Cutting]:
    holder = _mapping(text, place)
    if (pair := _pair(holder, name)) is None:
        raise Uneditable
    key, value = pair
    start, end = key.start_mark.index, _end(text, key, value)
    if holder.flow_style:
        # The comma after it goes too, or else the one before it.
        if comma := re.compile(r"\s*,\s*").match(text, end):
            return text[:start] + text[comma.end() :], Cutting(text[start:end], True)
        return text[:start].rstrip().removesuffix(",") + text[end:], Cutting(text[start:end], True)
    margin, end = key.start_mark.column, _line_end(text, end)
    lines = " " * margin + text[start:end]
    cutting = Cutting(re.sub(f"(?m)^ {{0,{margin}}}", "", lines).rstrip("\n") + "\n", False)
    if not text[start - margin : start].strip():
        return text[: start - margin] + text[end:], cutting
    # It follows the dash of a list, which then stands on a line of its own.
    return text[:start].rstrip(" ") + "\n" + text[end:], cutting


def add_item(text: str, place: Place, name: str, data: Mapping[str, object], cuttings: Sequence[Cutting] = ()) -> str:
    """Appends to the list under the key `name` a mapping of `data`, followed by keys cut from the same mapping."""
    text = _as_list(text, place, name)
    holder = _mapping(text, place)
    key, listed = _pair(holder, name) or (None, None)
    if (
        key
        and isinstance(listed, yaml.SequenceNode)
        and listed.value
        and not holder.flow_style
        and not listed.flow_style
    ):
        margin = text.rindex("-", 0, listed.value[-1].start_mark.index)
        margin -= text.rfind("\n", 0, margin) + 1
        return _below(text, listed, _block_item(data, cuttings, margin), margin)
    if key and isinstance(listed, yaml.SequenceNode) and listed.value:
        return _after_last(text, listed, _flow_item(data, cuttings))
    if listed is not None and listed.value and listed.value not in _BLANK:
        raise Uneditable
    text = cut_key(text, place, name)[0] if key else text
    holder = _mapping(text, place)
    if holder.flow_style:
        return _after_last(text, holder, f"{name}: [{_flow_item(data, cuttings)}]")
    item = textwrap.indent(_block_item(data, cuttings, _margin(holder) + 2), "  ")
    return _below(text, holder, f"{name}:\n{item}", _margin(holder))


def _as_list(text: str, place: Place, name: str) -> str:
    """The reader takes a lone item as a list of one. It needs brackets or a dash before another can follow."""
    pair = _pair(_mapping(text, place), name)
    if pair is None or not isinstance(item := pair[1], yaml.MappingNode):
        return text
    start, end = item.start_mark.index, _end(text, *pair)
    if item.flow_style:
        return f"{text[:start]}[{text[start:end]}]{text[end:]}"
    return text[:start] + "- " + text[start:end].replace("\n", "\n  ") + text[end:]


def _block_item(data: Mapping[str, object], cuttings: Sequence[Cutting], margin: int) -> str:
    if not cuttings and margin + len(one_line := f"- {_flow(data)}\n") <= _WIDTH:
        return one_line
    lines = textwrap.indent(as_yaml(data, margin + 2) + "".join(each.text for each in cuttings), "  ")
    return f"-{lines[1:]}"


def _flow_item(data: Mapping[str, object], cuttings: Sequence[Cutting]) -> str:
    if not all(each.flow for each in cuttings):
        raise Uneditable
    return f"{{{', '.join([_flow(data)[1:-1], *(each.text for each in cuttings)])}}}"


def _flow(data: Mapping[str, object]) -> str:
    text = yaml.dump(
        dict(data), None, _Dumper, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**6
    )
    return str(text).strip()


def _after_last(text: str, holder: yaml.CollectionNode, words: str) -> str:
    if not holder.value:
        return text[: holder.end_mark.index - 1] + words + text[holder.end_mark.index - 1 :]
    end = _end_of_last(text, holder)
    return f"{text[:end]}, {words}{text[end:]}"


def _below(text: str, holder: yaml.CollectionNode, lines: str, margin: int) -> str:
    end = _line_end(text, _end_of_last(text, holder))
    return text[:end] + "\n" * (not text[:end].endswith("\n")) + textwrap.indent(lines, " " * margin) + text[end:]


def _margin(holder: yaml.MappingNode) -> int:
    return int(holder.value[0][0].start_mark.column)


def _line_end(text: str, index: int) -> int:
    return index if text[index - 1] == "\n" else text.find("\n", index) + 1 or len(text)


def _end_of_last(text: str, holder: yaml.CollectionNode) -> int:
    last = holder.value[-1]
    return _end(text, *last) if isinstance(holder, yaml.MappingNode) else _end(text, last, last)


def _end(text: str, key: yaml.Node, value: yaml.Node) -> int:
    """Just after its last character. A block's own end lies beyond the comments that follow it."""
    if isinstance(value, yaml.CollectionNode) and not value.flow_style:
        return _end_of_last(text, value)
    return len(text[: max(key.end_mark.index, value.end_mark.index)].rstrip())


class _Loader(yaml.BaseLoader):
    def compose_node(self, parent: yaml.Node | None, index: int) -> yaml.Node | None:
        """An alias stands where it is written, not where its anchor is."""
        if not self.check_event(yaml.AliasEvent):
            return super().compose_node(parent, index)
        alias = self.get_event()  # type: ignore[no-untyped-call]
        return yaml.ScalarNode("alias", f"*{alias.anchor}", alias.start_mark, alias.end_mark)


def _pair(holder: yaml.MappingNode, name: str) -> tuple[yaml.Node, yaml.Node] | None:
    return next((pair for pair in holder.value if squash(str(pair[0].value)) == squash(name)), None)


def _mapping(text: str, place: Place) -> yaml.MappingNode:
    try:
        documents = yaml.compose_all(_WIDE_SPACE.sub(" ", text).replace("\t", " "), Loader=_Loader)
        node = next((each for each in documents if isinstance(each, yaml.MappingNode)), None)
    except yaml.YAMLError:
        raise Uneditable from None
    for step in place:
        if isinstance(step, str):
            pair = _pair(node, step) if isinstance(node, yaml.MappingNode) else None
            node = pair[1] if pair else None  # type: ignore[assignment]
        elif isinstance(node, yaml.SequenceNode):
            node = node.value[step]
    if not isinstance(node, yaml.MappingNode):
        raise Uneditable
    return node
