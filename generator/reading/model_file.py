"""A YAML file to any model, with all its faults at once."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from pydantic import BaseModel

from generator.faults import Fault, VesselError
from generator.reading.convert import fill, text_of
from generator.reading.files import clean, file_fault, read_text, within
from generator.reading.keys import find
from generator.reading.scalars import read_choice, read_whole
from generator.reading.source import Source
from generator.reading.spelling import Unreadable
from generator.reading.state import Reading, Special
from generator.reading.tree import Keys, Node, is_blank, parse_tree

M = TypeVar("M", bound=BaseModel)

FORMAT = 1


@dataclass(frozen=True)
class FileKind(Generic[M]):
    """How one kind of file is read. `model_for` sees the file's tree, since what it holds may decide what it needs."""

    model_for: Callable[[Node], type[M]]
    special: Special = field(default_factory=dict)
    hints: Mapping[str, str] = field(default_factory=dict)

    def read(self, path: Path | str, *, root: Path | None = None) -> M:
        """A `Path` field is found from the file's folder, must exist within `root`, and is made absolute."""
        file, folder = str(path), Path(path).parent
        if root is not None and not within(Path(path), root):
            raise file_fault(file, 1, "leads out of the register's folder; put the file itself there, not a link to it")
        return self.parse(read_text(Path(path), file), file, folder, root or folder)

    def parse(self, text: str, file: str, folder: Path | None = None, root: Path | None = None) -> M:
        tree = parse_tree(clean(text, file), file)
        if is_blank(tree):
            tree = Keys(1)
        model = self.model_for(tree)
        reading = Reading(file, folder, root, special=self.special, hints=self.hints, top=tree)
        if isinstance(tree, Keys):
            _check_format(tree, file)
            reading.units = _units(tree)
        value, reading = reading.whole(partial(fill, model), tree)
        if "_source" in model.__private_attributes__:
            cast(Any, value)._source = Source(file, reading.lines, tuple(reading.refers_to))
        return cast(M, value)


def _check_format(tree: Keys, file: str) -> None:
    """A later format may have other keys, so nothing else is said of such a file."""
    node = find(tree, "format")
    with suppress(Unreadable):
        if node and (number := read_whole(text_of(node))) != FORMAT:
            message = (
                f"format {number} is newer than this version of loadline-register, which reads format {FORMAT}; upgrade"
                if number > FORMAT
                else f"there is no format {number}; write `format: {FORMAT}`"
            )
            raise VesselError([Fault(file, node.line, "format", message)])


def _units(tree: Keys) -> str | None:
    node = find(tree, "units")
    with suppress(Unreadable):
        return read_choice(text_of(node), {"metric": "metric", "imperial": "imperial"}) if node else None
    return None
