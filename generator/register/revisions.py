"""The two sides of a comparison: files, folders or git revisions."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from generator.faults import Fault, SetupError


@dataclass(frozen=True)
class Side:
    """A revision's `path` lies in `copy`, and does not exist if the revision had nothing there."""

    path: Path
    revision: str = ""
    copy: Path | None = None

    def named(self, fault: Fault) -> Fault:
        """With the file named as git would name it, since the copy is soon gone."""
        if self.copy is None:
            return fault
        return replace(fault, file=f"{self.revision}:{Path(os.path.relpath(fault.file, self.copy)).as_posix()}")


@contextmanager
def opened(old: str, new: str) -> Iterator[tuple[Side, Side]]:
    (old_revision, old_path), (new_revision, new_path) = _parts(old), _parts(new)
    usual = new_path or old_path or Path("vessels")
    with TemporaryDirectory(prefix="loadline-") as scratch:
        before = _side(old_revision, old_path, usual, Path(scratch) / "old")
        after = _side(new_revision, new_path, usual, Path(scratch) / "new")
        if not before.path.exists() and not after.path.exists():
            raise SetupError(f"{usual}: is in neither revision; name the vessels as REVISION:PATH")
        yield before, after


def _parts(text: str) -> tuple[str, Path | None]:
    """A name on disk is taken before a revision of the same name."""
    if text and os.path.exists(text):  # noqa: PTH110  Path.exists raises on a name that is too long
        return "", Path(text)
    revision, _, path = text.partition(":")
    if not revision:
        raise _unknown(text)
    return revision, Path(path) if path else None


def _side(revision: str, named: Path | None, usual: Path, scratch: Path) -> Side:
    path = named or usual
    if not revision:
        return Side(path)
    path = path.resolve()
    folder = next(each for each in (path, *path.parents) if each.is_dir())
    top = _git(folder, "rev-parse", "--show-toplevel")
    tree = top and _git(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}")
    if not top or not tree:
        raise _unknown(revision)
    # An index of its own leaves the user's index and working tree alone.
    copy = scratch / "tree"
    copy.mkdir(parents=True)
    for command in (("read-tree", tree), ("checkout-index", "--all", f"--prefix={copy.as_posix()}/")):
        if _git(Path(top), *command, index=scratch / "index") is None:
            raise SetupError(f"{revision}: git could not read this revision; fetch it, or name another")
    side = Side(copy / path.relative_to(Path(top).resolve()), revision, copy)
    if not side.path.resolve().is_relative_to(copy.resolve()):
        raise SetupError(f"{revision}:{named or usual}: is a link out of the repository; name the folder itself")
    if named and not side.path.exists():
        raise SetupError(f"{revision}:{named}: is not in that revision; write its path from the current folder")
    return side


def _git(folder: Path, *arguments: str, index: Path | None = None) -> str | None:
    """What git prints, or None if it fails."""
    environment = {**os.environ, "GIT_INDEX_FILE": str(index)} if index else None
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, env=environment, capture_output=True, check=False)
    except FileNotFoundError:
        raise SetupError(
            "one side is neither a file nor a folder, and git is not installed to find a revision"
        ) from None
    return None if done.returncode else os.fsdecode(done.stdout).rstrip("\r\n")


def _unknown(name: str) -> SetupError:
    return SetupError(f"{name}: is not a file, a folder or a git revision; check the name")
