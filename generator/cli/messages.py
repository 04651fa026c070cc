"""Faults, warnings and progress, on standard error."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from generator.cli.annotations import Level, annotate, inert
from generator.faults import Fault, RegisterError, SetupError, defect
from generator.safe_write import HELD

if TYPE_CHECKING:
    from generator.output.outcome import Report

T = TypeVar("T")

_PREFIXES = {"error": "", "warning": "warning: ", "notice": "note: "}


def say(message: object) -> None:
    print(inert(str(message)), file=sys.stderr)


def say_faults(faults: Sequence[Fault], level: Level = "error") -> None:
    for fault in faults:
        say(f"{_PREFIXES[level]}{fault}")
    annotate(faults, level)


def findings(report: "Report") -> dict[Level, list[Fault]]:
    # A fault in a shared table is found once for each vessel that reads it.
    return {"notice": report.notes, "warning": report.warnings, "error": list(dict.fromkeys(report.faults))}


def report_text(report: "Report", done: str) -> str:
    lines = [f"{_PREFIXES[level]}{fault}" for level, faults in findings(report).items() for fault in faults]
    broken = f", {report.broken} to be corrected" if report.broken else ""
    warned = f", {counted(len(report.warnings), 'warning')}" if report.warnings else ""
    return "\n".join([*lines, *(f"{path}: {HELD}" for path in report.held), f"{done}{broken}{warned}."])


def built(report: "Report", out: Path) -> str:
    unchanged = report.vessels - report.rebuilt - report.broken
    return f"{out / 'index.html'}: {counted(report.rebuilt, 'vessel')} built, {unchanged} unchanged"


def waiting_for(out: Path) -> Callable[[], None]:
    return lambda: say(f"{out}: another build is writing here; waiting for it")


def error_text(error: Exception) -> str:
    if isinstance(error, RegisterError):
        return "\n".join(str(from_here(fault)) for fault in error.faults)
    if isinstance(error, OSError):
        return f"{error.filename2 or error.filename or 'loadline'}: {error.strerror or error}"
    return str(error) if isinstance(error, SetupError) else defect(error)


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
