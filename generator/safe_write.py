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


def unwritable(path: Path, error: OSError) -> SetupError:
    return SetupError(f"{path}: cannot be written: {error.strerror}")
