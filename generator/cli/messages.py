"""Faults, warnings and progress, on standard error."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from generator.cli.annotations import Level, annotate, inert
from generator.faults import Fault

T = TypeVar("T")

_PREFIXES = {"error": "", "warning": "warning: ", "notice": "note: "}


def say(message: object) -> None:
    print(inert(str(message)), file=sys.stderr)


def say_faults(faults: Sequence[Fault], level: Level = "error") -> None:
    for fault in faults:
        say(f"{_PREFIXES[level]}{fault}")
    annotate(faults, level)


def from_here(fault: Fault) -> Fault:
    """With its file named from the working folder, if it lies there."""
    file = Path(fault.file)
    return replace(fault, file=str(file.relative_to(Path.cwd()))) if file.is_relative_to(Path.cwd()) else fault


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def progress(items: Iterable[T], total: int, /) -> Iterable[T]:
    """Shows a bar while the items are taken, if a person is watching."""
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, counted(total, "vessel"), total, console=Console(stderr=True), transient=True)
