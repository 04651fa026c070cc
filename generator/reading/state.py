"""The state of one pass through one file."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from generator.faults import Fault, VesselError
from generator.reading.files import beside, within
from generator.reading.numerals import DecimalMarks
from generator.reading.spelling import Unreadable
from generator.reading.tree import Node

MOST_FAULTS = 100
# Stands for a value whose fault has been recorded, so that the rest of the file is still read.
FAILED = object()

# Makes a value from a node, given its path, such as `superstructures[1].length`.
Convert = Callable[[Node, str, "Reading"], object]
# Fields, by model and name, that take more than their type says.
Special = Mapping[tuple[type, str], Convert]


@dataclass
class Reading:
    file: str
    folder: Path | None = None
    root: Path | None = None
    units: str | None = None
    special: Special = field(default_factory=dict)
    # What to say of a word that is often written for a key, by its squashed spelling.
    hints: Mapping[str, str] = field(default_factory=dict)
    # The whole file, for a value that cannot be read without another.
    top: Node | None = None
    marks: DecimalMarks = field(default_factory=DecimalMarks)
    faults: list[Fault] = field(default_factory=list)
    lines: dict[str, int] = field(default_factory=dict)
    refers_to: list[str] = field(default_factory=list)
    # The models being filled, outermost first.
    within: list[type] = field(default_factory=list)

    def whole(self, convert: Convert, node: Node, path: str = "") -> tuple[object, "Reading"]:
        """Read a file's tree, a second time if its decimal marks call for it. Raises all its faults."""
        reading = self
        value = reading.value(convert, node, path)
        if reading.marks.mistaken:
            marks = DecimalMarks(frozenset(reading.marks.shown))
            reading = replace(self, marks=marks, faults=[], lines={}, refers_to=[])
            value = reading.value(convert, node, path)
        if reading.faults:
            raise VesselError(sorted(reading.faults, key=lambda each: (each.file != self.file, each.file, each.line)))
        return value, reading

    def value(self, convert: Convert, node: Node, path: str) -> object:
        try:
            return convert(node, path, self)
        except Unreadable as error:
            return self.fault(node.line, path, str(error))

    def refer_to(self, name: str) -> Path:
        """The file that this one names. Raises Unreadable; a missing file is noted all the same, to be watched for."""
        if self.folder and self.root and within(file := self.folder / name.replace("\\", "/"), self.root):
            self.refers_to.append(str(file))
        return beside(name, self.folder, self.root)

    def fault(self, line: int, path: str, message: str) -> object:
        self.faults.append(Fault(self.file, line, path, message))
        if len(self.faults) >= MOST_FAULTS:
            last = Fault(self.file, line, "", f"was read no further, after {MOST_FAULTS} faults; mend those first")
            raise VesselError([*self.faults, last])
        return FAILED


def below(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key
