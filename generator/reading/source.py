"""Where each field of a file was written."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.faults import Fault, Problem

_LAST_PART = re.compile(r"(^|\.)[^.\[]*$|\[\d+\]$")


@dataclass(frozen=True)
class Source:
    """`lines` maps a path such as `superstructures[1].length` to its line.

    `refers_to` holds the paths of the other files read, each joined to the folder of `file`.
    """

    file: str = "<vessel>"
    lines: Mapping[str, int] = field(default_factory=dict)
    refers_to: tuple[str, ...] = ()

    def locate(self, problem: Problem, entry: int = 0) -> Fault:
        path = re.sub(r"^load_line\b", f"load_lines[{entry}]", problem.field)
        return Fault(self.file, self.line(path), path, problem.message)

    def line(self, path: str) -> int:
        """A field that the file lacks is on the line of the nearest thing that would hold it."""
        while path and path not in self.lines:
            shorter = _LAST_PART.sub("", path, count=1)
            path = shorter if shorter != path else ""
        return self.lines.get(path, 1)
