"""The YAML parser's complaints, in words that say what to write."""

import re

import yaml

from generator.faults import Fault

MOST_NESTING = 20
TOO_DEEP = f"is nested deeper than the limit of {MOST_NESTING} levels; check the brackets"

_MOST_TABS = 20
_TAB = re.compile(r"[ -]*\t\s*\S")
_NO_SPACE = re.compile(r"[ -]*[A-Za-z][\w ]*:[^\s/]")
_NO_COLON = re.compile(r" *[^\s:#-][^:]*")
# What the parser says, as libyaml or PyYAML words it; whether the fault lies where its context began; our words.
_MEANINGS = (
    ("nesting depth", False, TOO_DEEP),
    ("escape|hexdecimal|hexadecimal", False, "has a `\\` within double quotes; use single quotes, or write `/`"),
    ("quoted scalar", True, "opens a quotation that is never closed; add the closing quote"),
    ("flow (mapping|sequence|node)", True, "has a `{` or `[` that is not closed, or lacks a comma within it; mend it"),
    ("simple key", True, "is not of the form `key: value`; add the colon and a space, or start a comment with `#`"),
    (
        "mapping values are not allowed",
        False,
        "has a colon where none can stand; line the key up with its neighbours, or put text that holds `: ` in quotes",
    ),
    (
        "cannot start any token|anchor|alias|directive|a tag|block scalar|entries are not allowed",
        False,
        "has a value that starts with a sign that YAML reserves; put it in quotes, or leave the key out",
    ),
)
_OTHERWISE = "does not line up with the lines above, or goes on after a closing quote or bracket; check its indentation"


def syntax_faults(error: yaml.MarkedYAMLError, text: str, file: str) -> list[Fault]:
    rows = text.split("\n")
    said = f"{error.context} {error.problem}"
    at_context, message = next((each[1:] for each in _MEANINGS if re.search(each[0], said)), (False, _OTHERWISE))
    mark = (error.context_mark if at_context else None) or error.problem_mark
    line = min(mark.line + 1 if mark else 1, len(rows))
    if ("\t" in rows[line - 1] and not at_context) or "tab character" in said:
        tabbed = [number for number, row in enumerate(rows, 1) if _TAB.match(row)] or [line]
        return [Fault(file, each, "", "has a tab, which YAML forbids here; use spaces") for each in tabbed[:_MOST_TABS]]
    if rows[line - 1].startswith("```"):
        return [Fault(file, line, "", "is a Markdown code fence, not YAML; remove it, and the one that closes it")]
    if "simple key" in said or "mapping values" in said:
        # A key without its colon and space is read as text, and the parser trips on the next line.
        for number in (line, line - 1)[: min(line, 2)]:
            if slip := _colon_slip(rows[number - 1]):
                return [Fault(file, number, "", slip)]
    return [Fault(file, line, "", message)]


def _colon_slip(row: str) -> str:
    if "：" in row and ":" not in row:
        return "has a full-width colon; write `:` and a space after the key"
    if _NO_SPACE.match(row):
        return "lacks a space after its colon; write `key: value`"
    return "has no colon; write `key: value`, or start a comment with `#`" if _NO_COLON.fullmatch(row) else ""
