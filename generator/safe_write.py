"""Writes a file whole or not at all."""

from collections.abc import Iterable
from pathlib import Path

from generator.faults import SetupError


def replace_file(path: Path, chunks: Iterable[bytes], *, part: Path) -> None:
    """Write a file whole or not at all, by way of `part`."""
    try:
        with part.open("wb") as file:
            file.writelines(chunks)
        path.parent.mkdir(parents=True, exist_ok=True)
        part.replace(path)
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
