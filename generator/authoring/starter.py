"""The files that a register, or a vessel, starts from."""

import json
import re
import unicodedata
from pathlib import Path
from string import Template

from generator.faults import SetupError
from generator.package_files import TEMPLATES
from generator.reading.files import CONTROL
from generator.register.location import SETTINGS_FILE, files_under, is_vessel_file, settings_in
from generator.rules.registry import FOLDERS

STARTER = TEMPLATES / "starter"
SCHEMA_FILE = "vessel.schema.json"
WORKFLOW_FILE = ".github/workflows/register.yml"
_LONGEST_NAME = 60


def start_register(folder: Path) -> dict[Path, bool]:
    """Each file of a new register, and whether it was written."""
    from generator.authoring.schema import as_json, vessel_schema

    # A second settings file would hide the first, or be hidden by it.
    settings = settings_in(folder / "vessels") or settings_in(folder) or folder / SETTINGS_FILE
    sources = {settings: "register.yaml", folder / WORKFLOW_FILE: "workflow.yml", folder / ".gitignore": "gitignore"}
    files = {path: (STARTER / source).read_text(encoding="utf-8") for path, source in sources.items()}
    files[folder / SCHEMA_FILE] = as_json(vessel_schema())
    # An invented ship has no place in a fleet that is already there.
    if not _stems(folder / "vessels"):
        files[folder / "vessels" / "example.yaml"] = vessel_text("Example", "icll-2005", with_schema=True)
    return {path: _create(path, text) for path, text in files.items()}


def start_vessel(name: str, rules: str, folder: Path) -> Path:
    name = " ".join(unicodedata.normalize("NFC", name).split())
    stem = re.sub(r"[\W_]+", "-", name.lower()).strip("-")
    if not stem or len(name) > _LONGEST_NAME or CONTROL.search(name):
        raise SetupError(f"a vessel's name needs a letter or a digit, and at most {_LONGEST_NAME} printable characters")
    path = folder / f"{stem}.yaml"
    if path.name == SETTINGS_FILE:
        path = folder / f"{stem}-vessel.yaml"
    text = vessel_text(name, rules, with_schema=(folder.resolve().parent / SCHEMA_FILE).is_file())
    taken = _stems(folder).get(path.stem.casefold())
    if taken or not _create(path, text):
        raise SetupError(f"{taken or path}: is already there; choose another name, or edit that file")
    return path


def vessel_text(name: str, rules: str, *, with_schema: bool = False) -> str:
    parts = [(STARTER / "vessels" / f"{each}.yaml").read_text(encoding="utf-8") for each in ("head", FOLDERS[rules])]
    if with_schema:
        parts.insert(0, f"# yaml-language-server: $$schema=../{SCHEMA_FILE}")
    return Template("\n".join(parts)).substitute(name=json.dumps(name, ensure_ascii=False), rules=rules)


def _stems(folder: Path) -> dict[str, Path]:
    files = files_under(folder) if folder.is_dir() else ()
    return {path.stem.casefold(): path for path in files if is_vessel_file(path)}


def _create(path: Path, text: str) -> bool:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True
