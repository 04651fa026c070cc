"""What is wrong with an input file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Fault:
    """One located fault. The message says what is wrong and what to write."""

    file: str
    line: int
    field: str
    message: str

    def __str__(self) -> str:
        field = f"{self.field}: " if self.field else ""
        return f"{self.file}:{self.line}: {field}{self.message}"


class VesselError(Exception):
    """A file cannot be used. `faults` holds everything that was found wrong with it."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class SetupError(Exception):
    """The command line or the machine is at fault, not a vessel file."""


class RegisterError(SetupError):
    """`register.yaml`, or a page or template that it names, cannot be used. `faults` says where."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


@dataclass(frozen=True)
class Problem:
    """A fault or warning that knows its field but not yet its line.

    `field` is a path such as `superstructures[1].length`. One that starts with `load_line` is
    within the `load_lines` entry being assigned.
    """

    field: str
    message: str


class Refusal(Exception):
    """The rules cannot be applied to the vessel as described."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems


def refuse(field: str, message: str) -> Refusal:
    return Refusal(Problem(field, message))


def refuse_any(problems: Iterable[Problem]) -> None:
    """Raise all the problems at once, if there are any."""
    if found := tuple(problems):
        raise Refusal(*found)


def defect(error: Exception) -> str:
    """What is said, in place of a traceback, of a defect in the program."""
    import traceback

    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = f"{'/'.join(Path(frame.filename).parts[-2:])}, line {frame.lineno}"
    return f"loadline itself failed ({type(error).__name__}: {error}; {place}); report this, with the input"
