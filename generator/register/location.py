"""Finds a register's root and its vessel files. Imports nothing heavy, since an unchanged build needs it."""

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from generator.faults import Fault, SetupError

SETTINGS_FILE = "register.yaml"
SETTINGS_NAMES = (SETTINGS_FILE, "register.yml")
LONGEST_STEM = 60

# The settings file's stem, and the names that Windows keeps for devices.
_RESERVED = re.compile("register|con|prn|aux|nul|com[1-9]|lpt[1-9]")


@dataclass(frozen=True)
class Register:
    """`root` holds `register.yaml`; without one it is the vessels folder. Paths stay as the user wrote them."""

    root: Path
    settings_file: Path | None = None

    @classmethod
    def of_folder(cls, vessels: Path) -> "Register":
        """The folder may be a subfolder of `vessels`."""
        for folder in (vessels, *_named_vessels(vessels)):
            for root in (folder, _above(folder)):
                if settings := settings_in(root):
                    return cls(root, settings)
        return cls(vessels)

    @classmethod
    def of_file(cls, file: Path) -> "Register":
        """The register that a build of `vessels` would take her to be in."""
        register = cls.of_folder(file.parent)
        return register if register.settings_file else cls(fleet_folder(file.parent))

    def name_of(self, path: Path | str) -> str:
        """The path from the root, which is the same on every machine."""
        # The reader gives paths with their links resolved, and the root may lie behind a link.
        root = self._real_root if Path(path).is_relative_to(self._real_root) else self.root
        return Path(os.path.relpath(path, root)).as_posix()

    def portable(self, fault: Fault) -> Fault:
        return replace(fault, file=self.name_of(fault.file))

    def local(self, fault: Fault) -> Fault:
        """The reverse of `portable`."""
        file = self.root / fault.file
        return replace(fault, file=os.path.normpath(file) if file.is_absolute() else os.path.relpath(file))

    @cached_property
    def _real_root(self) -> Path:
        return self.root.resolve()


def settings_in(folder: Path) -> Path | None:
    return next((folder / name for name in SETTINGS_NAMES if (folder / name).is_file()), None)


def is_vessel_file(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml") and path.name not in SETTINGS_NAMES


def vessel_files(folder: Path) -> list[Path]:
    """Every YAML file in a folder and its subfolders, bar hidden ones and `register.yaml`."""
    if not folder.is_dir():
        wrong = "is not a folder" if folder.exists() else "no such folder"
        raise SetupError(f"{folder}: {wrong}; name the folder of vessel files, or run `loadline init`")
    found = list(filter(is_vessel_file, files_under(folder)))
    if not found:
        raise SetupError(f"{folder}: holds no vessel file (*.yaml or *.yml); write one with `loadline new`")
    return found


def files_under(folder: Path) -> Iterator[Path]:
    """In a fixed order. A folder that cannot be read is an error, since its vessels would otherwise vanish."""
    with os.scandir(folder) as entries:
        visible = sorted((each for each in entries if not each.name.startswith((".", "__pycache__"))), key=_name)
    for entry in visible:
        if entry.is_dir(follow_symlinks=False):
            yield from files_under(folder / entry.name)
        elif not entry.is_dir():
            yield folder / entry.name


def stem_of(file: Path) -> str:
    """The name of a vessel's folder in the site."""
    return legible(file.stem)


def stem_for(name: str) -> str:
    """For a new vessel file. Empty if her name has no letter or digit."""
    stem = re.sub(r"[\W_]+", "-", name.lower()).strip("-")[:LONGEST_STEM].rstrip("-")
    return f"{stem}-vessel" if _RESERVED.fullmatch(stem) else stem


def stems_in(folder: Path) -> dict[str, Path]:
    """The vessel files of a folder that may not exist yet, by the `folder_key` of their stems."""
    files = files_under(folder) if folder.is_dir() else ()
    return {folder_key(path.stem): path for path in files if is_vessel_file(path)}


def folder_key(name: str) -> str:
    """Equal for names that Windows or macOS would take for one folder."""
    return unicodedata.normalize("NFC", name).casefold().rstrip(". ")


def fleet_folder(folder: Path) -> Path:
    """The folder that a build would be given, of which this may be a subfolder."""
    return next(_named_vessels(folder), folder)


def legible(text: str) -> str:
    """Fit to be written as UTF-8, though it holds a file name that is not."""
    return text.encode(errors="surrogateescape").decode(errors="replace")


def _named_vessels(folder: Path) -> Iterator[Path]:
    """Those of a folder and the folders above it that are named `vessels`, nearest first."""
    for name in reversed(Path(os.path.normpath(folder.absolute())).parts):
        if name == "vessels":
            yield folder
        folder = _above(folder)


def _above(folder: Path) -> Path:
    return Path(os.path.normpath(folder / os.pardir))


def _name(entry: os.DirEntry[str]) -> str:
    return entry.name


def files_by_register(paths: Iterable[Path]) -> dict[Register, list[Path]]:
    """The vessel files among these files and folders. A file named twice, or by two spellings, is taken once."""
    registers: dict[Path, Register] = {}
    files: dict[Register, dict[Path, Path]] = {}
    for path in paths:
        if not path.exists():
            raise SetupError(f"{path}: no such file or folder; name a vessel file or a folder of them")
        register = Register.of_folder(path) if path.is_dir() else Register.of_file(path)
        register = registers.setdefault(register.root.resolve(), register)
        named = vessel_files(path) if path.is_dir() else [] if path.name in SETTINGS_NAMES else [path]
        files.setdefault(register, {}).update({file.parent.resolve() / file.name: file for file in named})
    return {register: list(found.values()) for register, found in files.items()}
