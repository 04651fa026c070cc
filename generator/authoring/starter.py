"""The files that a register, or a vessel, starts from."""

import json
import unicodedata
from pathlib import Path
from string import Template

from generator.authoring.requirements import REQUIREMENTS_FILE, requirements_text
from generator.faults import SetupError
from generator.package_files import TEMPLATES
from generator.reading.files import CONTROL
from generator.register.location import LONGEST_STEM, SETTINGS_FILE, folder_key, settings_in, stem_for, stems_in
from generator.rules.shared.registry import FOLDERS
from generator.safe_write import create_file

STARTER = TEMPLATES / "starter"
SCHEMA_FILE = "vessel.schema.json"
WORKFLOW_FILE = ".github/workflows/register.yml"


def start_register(folder: Path, source: str | None) -> dict[Path, bool]:
    """Each file of a new register, and whether it was written. `source` is where its workflow gets the program."""
    from generator.authoring.schema import as_json, vessel_schema

    # A second settings file would hide the first, or be hidden by it.
    settings = settings_in(folder / "vessels") or settings_in(folder) or folder / SETTINGS_FILE
    sources = {settings: "register.yaml", folder / WORKFLOW_FILE: "workflow.yml", folder / ".gitignore": "gitignore"}
    files = {path: (STARTER / name).read_text(encoding="utf-8") for path, name in sources.items()}
    files[folder / REQUIREMENTS_FILE] = requirements_text(source)
    files[folder / SCHEMA_FILE] = as_json(vessel_schema())
    # An invented ship has no place in a fleet that is already there.
    if not stems_in(folder / "vessels"):
        files[folder / "vessels" / "example.yaml"] = vessel_text("Example", "icll-2005", with_schema=True)
    return {path: create_file(path, text) for path, text in files.items()}


def start_vessel(name: str, rules: str, folder: Path) -> Path:
    name = " ".join(unicodedata.normalize("NFC", name).split())
    stem = stem_for(name)
    if not stem or len(name) > LONGEST_STEM or CONTROL.search(name):
        raise SetupError(f"a vessel's name needs a letter or a digit, and at most {LONGEST_STEM} printable characters")
    path = folder / f"{stem}.yaml"
    text = vessel_text(name, rules, with_schema=(folder.resolve().parent / SCHEMA_FILE).is_file())
    taken = stems_in(folder).get(folder_key(stem))
    if taken or not create_file(path, text):
        raise SetupError(f"{taken or path}: is already there; choose another name, or edit that file")
    return path


def vessel_text(name: str, rules: str, *, with_schema: bool = False) -> str:
    parts = [(STARTER / "vessels" / f"{each}.yaml").read_text(encoding="utf-8") for each in ("head", FOLDERS[rules])]
    if with_schema:
        parts.insert(0, f"# yaml-language-server: $$schema=../{SCHEMA_FILE}")
    return Template("\n".join(parts)).substitute(name=json.dumps(name, ensure_ascii=False), rules=rules)
