"""Writes a file whole or not at all."""

import errno
from collections.abc import Iterable
from pathlib import Path

from generator.faults import SetupError

HELD = "cannot be replaced or removed; close it in the program that has it open, or mend its permissions"


class HeldOpen(SetupError):
    """Windows lets no one replace a file that a viewer has open."""


def is_held(path: Path, error: OSError) -> bool:
    """A file that is open cannot be told from one that is protected."""
    return error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.ETXTBSY) and path.is_file()


def replace_file(path: Path, chunks: Iterable[bytes], *, part: Path) -> None:
    """Write a file whole or not at all, by way of `part`."""
    try:
        with part.open("wb") as file:
            file.writelines(chunks)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            part.replace(path)
        except OSError as error:
            if is_held(path, error):
                raise HeldOpen(f"{path}: {HELD}") from error
            raise
    except OSError as error:
        raise unwritable(path, error) from error
    finally:
        part.unlink(missing_ok=True)


def create_file(path: Path, text: str) -> bool:
    """False if it is there already. Half a file is not left, since it would be kept ever after."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("x", encoding="utf-8", newline="\n")
    except FileExistsError:
        return False
    except UnicodeEncodeError:
        raise SetupError(f"{path}: cannot be named in this locale; use one with UTF-8, or set PYTHONUTF8=1") from None
    try:
        with file:
            file.write(text)
    except BaseException:
        path.unlink()
        raise
    return True


def unwritable(path: Path, error: OSError) -> SetupError:
    return SetupError(f"{path}: cannot be written: {error.strerror}")
