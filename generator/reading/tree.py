"""YAML text to a tree that keeps each value's text and line. What a value means is left to the schema."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from generator.faults import VesselError
from generator.reading.files import file_fault
from generator.reading.spelling import shown
from generator.reading.syntax import MOST_NESTING, TOO_DEEP, syntax_faults

# An alias counts as all the values that it stands for.
MOST_VALUES = 50_000
LONGEST_KEY = 100

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_HARMLESS_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|timestamp|map|seq|merge)")
_NUMBER_SIGN = re.compile(r" #[0-9]")


@dataclass(slots=True)
class Scalar:
    line: int
    text: str
    blank: bool = False
    # As in `Barge #7`, which YAML ends at the space.
    cut_short: bool = False
    # As the 6 in `[5,6]`, which may be a decimal.
    after_comma: bool = False


@dataclass(slots=True)
class Items:
    line: int
    items: "list[Node]" = field(default_factory=list)


@dataclass(slots=True)
class Keys:
    line: int
    pairs: "list[tuple[Scalar, Node]]" = field(default_factory=list)
    merges: "list[Keys]" = field(default_factory=list)


Node = Scalar | Items | Keys


def parse_tree(text: str, file: str) -> Node:
    try:
        return _Composer(text, file).document()
    except yaml.MarkedYAMLError as error:
        raise VesselError(syntax_faults(error, text, file)) from None
    except (yaml.YAMLError, ValueError, OverflowError):
        raise file_fault(file, 1, "holds a character or an escape that YAML does not allow; remove it") from None


def is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and node.blank


class _Composer:
    """Works on the parser's events, so that each limit holds before anything large is built."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.next: Any = _LOADER(text).get_event
        self.rows = text.split("\n") if _NUMBER_SIGN.search(text) else []
        # Each anchor's node, the values in it, and its levels of nesting.
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.values = 0
        self.deepest = 0

    def document(self) -> Node:
        root: Node = Scalar(1, "", blank=True)
        while not isinstance(event := self.next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent) and not is_blank(node := self.node(event, 0)):
                if not is_blank(root):
                    raise self.fault(event, "begins a second document after `---`; give each a file of its own")
                root = node
        return root

    def node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag and not _HARMLESS_TAG.fullmatch(event.tag):
            raise self.fault(
                event, "has a YAML tag, which is not read; remove it, or put text that starts `!` in quotes"
            )
        values, deepest, self.deepest = self.values, self.deepest, depth
        self.count(event, 1, depth)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event)
        elif isinstance(event, yaml.MappingStartEvent):
            node = self.keys(event, depth + 1)
        else:
            node = self.items(event, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - values, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return node

    def alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self.anchors:
            name = shown(event.anchor)
            raise self.fault(
                event, f"`*{name}` has no finished `&{name}` before it; add one, or put the text in quotes"
            )
        node, values, levels = self.anchors[event.anchor]
        self.count(event, values, depth + levels)
        self.deepest = max(self.deepest, depth + levels)
        return node

    def count(self, event: Any, values: int, depth: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            raise self.fault(event, f"passes the limit of {MOST_VALUES} values, aliases expanded; shorten the file")
        if depth > MOST_NESTING:
            raise self.fault(event, TOO_DEEP)

    def scalar(self, event: Any) -> Scalar:
        plain, end = not event.style, event.end_mark
        cut = plain and end.line < len(self.rows) and bool(_NUMBER_SIGN.match(self.rows[end.line], end.column))
        blank = event.value in _NULLS if plain else not event.value.strip()
        return Scalar(event.start_mark.line + 1, event.value, blank, cut)

    def items(self, start: Any, depth: int) -> Items:
        items, before = Items(start.start_mark.line + 1), start
        while not isinstance(event := self.next(), yaml.SequenceEndEvent):
            node = self.node(event, depth)
            if isinstance(node, Scalar) and _split_number(before, event) == "," and before.value[-1:].isdigit():
                node.after_comma = True
            items.items.append(node)
            before = event
        return items

    def keys(self, start: Any, depth: int) -> Keys:
        keys, before = Keys(start.start_mark.line + 1), start
        while not isinstance(event := self.next(), yaml.MappingEndEvent):
            key = self.node(event, depth)
            if not isinstance(key, Scalar) or len(key.text) > LONGEST_KEY:
                raise self.fault(event, "has a key that is not a short name; write `key: value`")
            value = self.node(after := self.next(), depth)
            comma = _split_number(before, event) if start.flow_style and is_blank(value) and keys.pairs else ""
            if comma and isinstance(last := keys.pairs[-1][1], Scalar) and 0 < len(last.text) < LONGEST_KEY:
                # Within braces YAML ends a value at any comma, even that of `5,6 m` or `March 14, 2019`.
                last.text, last.blank = last.text + comma + key.text, False
                before = event
            elif key.text == "<<":
                keys.merges += self.merges(event, value)
                before = start
            else:
                keys.pairs.append((key, value))
                before = after
        return keys

    def merges(self, event: Any, value: Node) -> list[Keys]:
        given = value.items if isinstance(value, Items) else [value]
        merges = [each for each in given if isinstance(each, Keys)]
        if len(merges) < len(given):
            raise self.fault(event, "`<<` merges only a set of keys; write `<<: *name`, where `&name` marks one")
        return merges

    def fault(self, event: Any, message: str) -> VesselError:
        return file_fault(self.file, event.start_mark.line + 1, message)


def _split_number(before: Any, event: Any) -> str:
    """The comma between two unquoted values on one line, if a digit follows it."""
    if not all(isinstance(each, yaml.ScalarEvent) and not each.style for each in (before, event)):
        return ""
    if not event.value[:1].isdigit() or before.end_mark.line != event.start_mark.line:
        return ""
    return "," if event.start_mark.column - before.end_mark.column == 1 else ", "
