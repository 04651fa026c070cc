"""The output folder, and the record of what the build has written there.

The record is a log of JSON lines, in which the last line for an owner counts. A path is logged before it is written,
and a file reaches its path by renaming, so a build may be killed at any moment. A finished build rewrites the log in
order, which makes it as reproducible as the rest of the folder.
"""

import json
import os
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from generator.faults import SetupError
from generator.output.fingerprint import digest, file_digest
from generator.safe_write import HeldOpen, is_held, replace_file, unwritable

STATE = ".loadline"
# Left in output folders by version control, hosts and file managers. They are kept, and never written.
_TOLERATED = frozenset(
    {".git", ".gitattributes", ".gitignore", ".gitkeep", ".nojekyll", "CNAME", ".DS_Store", "Thumbs.db", "desktop.ini"}
)


class Entry(NamedTuple):
    """`files` maps each path to its digest. `memo` is what the owner needs to tell whether they are up to date."""

    files: dict[str, str]
    memo: dict[str, Any]


class Output:
    """An output folder under lock. Each file belongs to one owner: a vessel, or the register itself."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._log = folder / STATE / "cache.jsonl"
        self._part = folder / STATE / "part"
        self._part.unlink(missing_ok=True)
        self.held: set[str] = set()
        self.entries = dict(_read_log(self._log))
        recorded = {name for entry in self.entries.values() for name in entry.files}
        _refuse_foreign(folder, [name for name in _contents(folder) if name not in recorded])

    def memo(self, owner: str) -> dict[str, Any]:
        return self.entries[owner].memo if owner in self.entries else {}

    def intact(self, owner: str) -> bool:
        return all(self.holds(owner, name) for name in self.entries[owner].files)

    def holds(self, owner: str, name: str) -> bool:
        """The file is there, as it was written."""
        known = owner in self.entries and self.entries[owner].files.get(name)
        return bool(known) and file_digest(self.folder / name) == known

    def publish(
        self, owner: str, files: Mapping[str, bytes], memo: dict[str, Any], kept: Collection[str] = ()
    ) -> list[str]:
        """Make these, with those that are `kept`, the owner's only files. One that is already right is left untouched.

        Returns those that another program holds. They stay on record, and the next build tries them again.
        """
        before = self.entries[owner].files if owner in self.entries else {}
        self._append(owner, Entry(dict.fromkeys([*before, *files], ""), {}))
        held = self._remove([name for name in before if name not in files and name not in kept])
        digests = {name: digest(files[name]) if name in files else before[name] for name in sorted([*files, *kept])}
        # Pages go last, so that none links to a file that is not there yet.
        for name in sorted(files, key=lambda name: name.endswith(".html")):
            if name not in before or file_digest(self.folder / name) != digests[name]:
                try:
                    replace_file(self.folder / name, [files[name]], part=self._part)
                except HeldOpen:
                    held.append(name)
        self._append(owner, Entry(digests | dict.fromkeys(held, ""), memo))
        self.held.update(held)
        return held

    def withdraw(self, owner: str) -> None:
        if owner in self.entries:
            self.publish(owner, {}, {})

    def compact(self) -> None:
        lines = (_line(owner, self.entries[owner]) for owner in sorted(self.entries) if self.entries[owner].files)
        replace_file(self._log, lines, part=self._part)

    def _append(self, owner: str, entry: Entry) -> None:
        try:
            with self._log.open("ab") as log:
                log.write(_line(owner, entry))
        except OSError as error:
            raise unwritable(self._log, error) from error
        self.entries[owner] = entry

    def _remove(self, names: Collection[str]) -> list[str]:
        held = []
        for name in sorted(names, key=lambda name: not name.endswith(".html")):
            try:
                (self.folder / name).unlink(missing_ok=True)
            except OSError as error:
                if not is_held(self.folder / name, error):
                    raise
                held.append(name)
        for parent in sorted({parent for name in names for parent in Path(name).parents[:-1]}, reverse=True):
            with suppress(OSError):
                (self.folder / parent).rmdir()
        return held


@contextmanager
def open_output(folder: Path, waiting: Callable[[], None]) -> Iterator[Output]:
    """Lock the folder. `waiting` is called if another build holds it."""
    from filelock import FileLock, Timeout

    if folder.exists() and not folder.is_dir():
        raise SetupError(f"{folder}: is not a folder; choose another with --out")
    if (folder / STATE).is_symlink():
        _refuse_foreign(folder, [STATE])
    if folder.is_dir() and not (folder / STATE).is_dir():
        contents = list(_contents(folder))
        # Another build may have begun while the folder was being read.
        _refuse_foreign(folder, [] if (folder / STATE).is_dir() else contents)
    (folder / STATE).mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / STATE / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        waiting()
        lock.acquire()
    try:
        yield Output(folder)
    finally:
        lock.release()


def _refuse_foreign(folder: Path, names: list[str]) -> None:
    if names:
        shown = ", ".join(sorted(names)[:3]) + (f" and {len(names) - 3} more" if len(names) > 3 else "")
        raise SetupError(
            f"{folder}: holds files that the build has no record of writing ({shown}); "
            "move them away, or choose another folder with --out"
        )


def _contents(folder: Path, prefix: str = "") -> Iterator[str]:
    """The build makes no links, and nothing may be written or removed through one."""
    with os.scandir(folder) as entries:
        listed = [each for each in entries if each.name not in _TOLERATED]
    for entry in listed:
        if entry.is_symlink():
            raise SetupError(f"{entry.path}: is a link; remove it, or choose another output folder with --out")
        elif not entry.is_dir():
            yield prefix + entry.name
        elif prefix + entry.name != STATE:
            yield from _contents(folder / entry.name, f"{prefix}{entry.name}/")


def _line(owner: str, entry: Entry) -> bytes:
    # The line break comes first, so that a line cut short by a full disk cannot spoil the next.
    return b"\n" + json.dumps([owner, *entry], separators=(",", ":")).encode()


def _read_log(path: Path) -> Iterator[tuple[str, Entry]]:
    if not path.is_file():
        return
    with path.open("rb") as log:
        for line in log:
            with suppress(ValueError, TypeError):
                owner, files, memo = json.loads(line)
                if all(map(_stays_inside, files)):
                    yield str(owner), Entry(dict(files), dict(memo))


def _stays_inside(name: str) -> bool:
    path = Path(name)
    return not path.anchor and ".." not in path.parts
