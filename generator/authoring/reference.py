"""A schema as a page to read: a table for each group of keys."""

import json
import re
from dataclasses import dataclass, field

from generator.authoring.schema import Schema, resolve

_PREAMBLE = """\
Made by `loadline schema --markdown`. Keys in **bold** are required, once the key that holds them is written;
but a load line with `assigned` needs no `hull`, and none of the keys for its calculation.
A quantity may be in any unit of its kind. The units named are those of a bare number under `units: metric` and
`units: imperial`, and the range is what the reader takes as plausible. One item may stand for a list of one.
A group of keys that serves in several places is listed once, under the first."""
_KINDS = {"boolean": "`true` or `false`", "integer": "whole number", "number": "number"}


def reference(schema: Schema) -> str:
    page = _Page(schema)
    return "\n\n".join([f"# {schema['title']} reference", _PREAMBLE, *page.sections("Top level", "", schema)]) + "\n"


@dataclass
class _Page:
    schema: Schema
    # Each group has one section, headed by the first place that uses it.
    headings: dict[str, str] = field(default_factory=dict)

    def sections(self, heading: str, path: str, group: Schema, level: int = 2) -> list[str]:
        inner: list[tuple[str, str, Schema]] = []
        rows = ["| Key | Value | Meaning |", "|---|---|---|"]
        required = [*group.get("required", ()), *group.get("else", {}).get("required", ())]
        for name, key in group["properties"].items():
            written = f"**`{name}`**" if name in required else f"`{name}`"
            cells = (written, self.value(key, path + name, inner), _meaning(key))
            rows.append(f"| {' | '.join(cell.replace('|', '&#124;') for cell in cells)} |")
        parts = [f"{'#' * level} {heading}", _one_line(group.get("description", "")), "\n".join(rows)]
        for each in inner:
            parts += self.sections(*each, level=3 if path else 2)
        return [part for part in parts if part]

    def value(self, key: Schema, path: str, inner: list[tuple[str, str, Schema]]) -> str:
        if "$ref" in key:
            group = resolve(self.schema, key)
            if "allOf" not in group:
                return self.link("keys", key, path, f"{path}.", inner)
            return " or ".join(self.entry(case, inner) for case in group["allOf"])
        if members := key.get("anyOf") or key.get("oneOf"):
            distinct = [each for each in members if each != members[0].get("items")]
            return ", or ".join(self.value(each, path, inner) for each in distinct)
        if key.get("type") == "array":
            items = key.get("prefixItems") or [key["items"]]
            return f"list of {', '.join(self.value(each, path, inner) for each in items)}"
        if key.get("type") == "object":
            return f"names, each with {self.value(key['additionalProperties'], path, inner)}"
        return _single(key)

    def entry(self, case: Schema, inner: list[tuple[str, str, Schema]]) -> str:
        names = case["if"]["properties"]["rules"]["enum"]
        short = names[0] if len(names) == 1 else names[0].partition("-")[0]
        return self.link(short, case["then"], f"load_lines: {', '.join(names)}", f"{short}: ", inner)

    def link(self, words: str, key: Schema, heading: str, path: str, inner: list[tuple[str, str, Schema]]) -> str:
        if key["$ref"] not in self.headings:
            self.headings[key["$ref"]] = heading
            inner.append((f"`{heading}`", path, resolve(self.schema, key)))
        anchor = re.sub(r"[^\w -]", "", self.headings[key["$ref"]]).replace(" ", "-")
        return f"[{words}](#{anchor})"


def _single(key: Schema) -> str:
    if "enum" in key:
        return ", ".join(dict.fromkeys(f"`{each}`" for each in key["enum"]))
    if "x-range" in key:
        return f"{' or '.join(key['x-units']) or 'number'}; {key['x-range']}"
    if key.get("format") == "path":
        return "path"
    kind = key.get("x-kind") or _KINDS.get(str(key.get("type")), "text")
    return str(kind)


def _meaning(key: Schema) -> str:
    meaning = _one_line(key.get("description", ""))
    if "default" not in key or isinstance(key["default"], dict):
        return meaning
    default = key["default"] if isinstance(key["default"], str) else json.dumps(key["default"])
    return f"{meaning} Default: `{' '.join([default, *key.get('x-units', [])[:1]])}`."


def _one_line(text: str) -> str:
    return " ".join(text.split())
