"""One change to a vessel file: made in its text, read back, compared, and then written whole or not at all."""

import codecs
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from generator.faults import Fault, Problem, Refusal, SetupError, VesselError
from generator.reading.files import encoding_of, file_fault
from generator.register.addresses import is_issued
from generator.register.digests import Part
from generator.register.dossier import Dossier
from generator.register.location import Register
from generator.safe_write import unwritable
from generator.vessel.model import Vessel
from generator.vessel_file.editing import Place, Uneditable, add_within, set_value
from generator.vessel_file.reader import VESSEL_FILE
from generator.vessel_file.typed import Typist, flat

T = TypeVar("T")

_UNEDITABLE = (
    "cannot be edited without changing more than the record, and is left as it was; write this `load_lines` entry "
    "out in full, a key to a line, with no alias or merge"
)


class Amendment:
    """Holds the file as it was read, in `before`, and the text that is to replace it. Only `write` touches the file."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self._data = file.read_bytes()
        self.before = Dossier.load(file)
        self.restart()

    def restart(self) -> None:
        """Drops every edit."""
        self.text = _text_of(self._data)
        self._changed: list[str] = []

    def lines_named(self, line: str | None) -> list[int]:
        """The load lines with this address or label; all, if none is given. Raises if there is none."""
        records = self.before.records
        if not records:
            raise file_fault(self.before.vessel.source.file, 1, "has no load line to issue; add one under `load_lines`")
        named = [index for index, record in enumerate(records) if not line or record.is_named(line)]
        if not named:
            raise SetupError(f"{self.file}: has no load line `{line}`; write {self._choices(range(len(records)))}")
        return named

    def only(self, indexes: list[int]) -> int:
        """The one load line of these. Raises SetupError if there are several."""
        if indexes[1:]:
            choices = self._choices(indexes)
            raise SetupError(f"{self.file}: has several load lines, each with a certificate of its own; add {choices}")
        return indexes[0]

    def _choices(self, indexes: Iterable[int]) -> str:
        return " or ".join(f"`--line {self.before.records[index].slug}`" for index in indexes)

    @contextmanager
    def refusing(self, index: int = 0) -> Iterator[None]:
        """Turns a refusal within it into a VesselError at the lines of the file, for the load line `index`."""
        locate = self.before.vessel.source.locate
        try:
            yield
        except Refusal as refusal:
            raise VesselError(locate(problem, index) for problem in refusal.problems) from None
        except Uneditable:
            raise VesselError([locate(Problem("load_line", _UNEDITABLE), index)]) from None

    def may_change(self, place: Place, *keys: str) -> None:
        """Declares keys that the edit is meant to change. Any other difference stops it."""
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in place)
        self._changed += (f"{path}.{key}".removeprefix(".") for key in keys)

    def set(self, place: Place, key: str, value: str | bool) -> None:
        self.may_change(place, key)
        self.text = set_value(self.text, place, key, value)

    def keep_addresses(self, index: int) -> None:
        """Writes the address of this load line, and of each issued one that could change places with it."""
        entries = self.before.vessel.load_lines
        for number, (entry, record) in enumerate(zip(entries, self.before.records, strict=True)):
            shares_names = entry.rules == entries[index].rules and is_issued(entry)
            if (number == index or shares_names) and entry.address != record.slug:
                self.set(("load_lines", number), "address", record.slug)

    def store_digests(self, place: Place, parts: Mapping[str, Part]) -> None:
        if parts:
            self.may_change(place, "digests")
            self.text = add_within(self.text, place, "digests", {name: part.digest for name, part in parts.items()})

    def read(self) -> Vessel:
        """The vessel as the edited text gives her. Raises VesselError."""
        return self._relocated(lambda: self._parse(self.text))

    def reads_as_before(self, text: str) -> bool:
        """Whether a text opens, and differs from the file by no more than was declared."""
        try:
            return self._as_declared(self._parse(text))
        except VesselError:
            return False

    def read_back(self) -> Dossier:
        """Raises VesselError if the edited file is wrong, and Uneditable if it differs by more than was declared."""
        vessel = self.read()
        if not self._as_declared(vessel):
            raise Uneditable
        return self._relocated(lambda: Dossier.of(vessel, self.before.stem, self.before.settings))

    def _parse(self, text: str) -> Vessel:
        return VESSEL_FILE.parse(text, str(self.file), self.file.parent, Register.of_file(self.file).root)

    def _as_declared(self, vessel: Vessel) -> bool:
        was, now = (dict(flat(Typist().typed(each))) for each in (self.before.vessel, vessel))
        allowed = tuple(path + end for path in self._changed for end in ".[")
        return all(was.get(path) == now.get(path) or f"{path}.".startswith(allowed) for path in was | now)

    def _relocated(self, read: Callable[[], T]) -> T:
        """The edited text is never seen, so its faults are put at the lines of the file as it is."""
        try:
            return read()
        except VesselError as error:
            raise VesselError(map(self._in_file, error.faults)) from None

    def _in_file(self, fault: Fault) -> Fault:
        return self.before.vessel.source.locate(Problem(fault.field, fault.message))

    def write(self) -> None:
        """Replaces the file in one step, with its encoding, line ends and permissions. Raises SetupError."""
        file = self.file.resolve()
        part = file.with_name(f".{file.name}.{os.getpid()}.part")
        try:
            with part.open("wb") as stream:
                stream.write(_bytes_like(self._data, self.text))
                stream.flush()
                os.fsync(stream.fileno())
            shutil.copymode(file, part)
            if file.read_bytes() != self._data:
                raise SetupError(f"{file}: was saved meanwhile, and is left as saved; run the command again")
            part.replace(file)
        except OSError as error:
            raise unwritable(file, error) from error
        finally:
            part.unlink(missing_ok=True)


def _codec(data: bytes) -> str:
    """One that keeps a byte order mark as a character, so that it is written back as it was."""
    encoding = encoding_of(data)
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-{'le' if data.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    return encoding


def _text_of(data: bytes) -> str:
    return data.decode(_codec(data)).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _bytes_like(data: bytes, text: str) -> bytes:
    original = data.decode(_codec(data))
    newline = "\r\n" if "\r\n" in original else "\r" if "\r" in original else "\n"
    return ("\ufeff" * original.startswith("\ufeff") + text.replace("\n", newline)).encode(_codec(data))
