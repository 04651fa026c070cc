"""Faults as GitHub Actions annotations, which show on the line at fault."""

import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from generator.faults import Fault

Level = Literal["error", "warning", "notice"]

_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY = {**_DATA, **str.maketrans({":": "%3A", ",": "%2C"})}
# The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in one.
_COMMAND = re.compile(r"(^|[\r\n])(\s*:)(?=:)|(##)(?=\[)")


def annotation(fault: Fault, level: Level = "error") -> str:
    file = _from_workspace(fault.file).translate(_PROPERTY)
    message = f"{fault.field}: {fault.message}" if fault.field else fault.message
    return f"::{level} file={file},line={fault.line}::{message.translate(_DATA)}".replace("##[", "## [")


def annotate(faults: Iterable[Fault], level: Level = "error") -> None:
    """Write annotations to standard error, but only in GitHub Actions."""
    if _in_actions():
        for fault in faults:
            print(annotation(fault, level), file=sys.stderr)


def inert(text: str) -> str:
    """Text that holds a user's words, safe to print where GitHub Actions reads the output for commands."""
    return _COMMAND.sub(r"\g<0> ", text) if _in_actions() else text


def _in_actions() -> bool:
    return os.environ.get("GITHUB_ACTIONS") == "true"


def _from_workspace(file: str) -> str:
    """An annotation finds its line only by a path from the repository's root."""
    path, workspace = Path(file).resolve(), Path(os.environ.get("GITHUB_WORKSPACE", "")).resolve()
    return path.relative_to(workspace).as_posix() if path.is_relative_to(workspace) else file
