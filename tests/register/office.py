"""An office at work on the invented ships of tests/cases/record. Nordic Star's survey was on 11 January 2027."""

import json
import shutil
from pathlib import Path

import yaml

from generator.documents.forms import certificate_html
from generator.register.dossier import Dossier
from tests.register.records import plain_text
from tests.registers import loadline
from tests.support import CASES

PAPER = ("--number", "N-2", "--place", "Port Sample")
OFFICE = "Samplia Maritime Administration"


def opened(name, folder="record"):
    """A copy of the case, in a register with the office's own settings."""
    Path("vessels").mkdir(exist_ok=True)
    shutil.copy(CASES / "record" / "register.yaml", ".")
    return Path(shutil.copy(CASES / folder / f"{name}.yaml", "vessels"))


def standing(file, day, line=0):
    (vessel,) = json.loads(loadline("status", file, "--on", day, "--json").stdout)["vessels"]
    return vessel["load_lines"][line]


def brief(file, day, line=0):
    found = standing(file, day, line)
    return found["status"], found["expires"], found["next_due"]


def refused(file, *arguments):
    """What a command says as it refuses, with the file untouched. `arguments` start with the command."""
    before, words = file.read_bytes(), 2 if arguments[0] == "record" else 1
    said = loadline(*arguments[:words], file, *arguments[words:], status=1).stderr
    assert file.read_bytes() == before
    assert said.startswith(f"{file}:")
    return said


def act(file, name, day, *options):
    """The one line that an act prints."""
    (line,) = loadline("record", name, file, "--date", day, *options).stdout.splitlines()
    return line


def endorse(file, day, *options):
    return act(file, "endorse", day, "--place", "Port Sample", *options)


def reissue(file, day, *options, reason="change of name"):
    return loadline("issue", file, "--reissue", reason, *PAPER, "--issued", day, *options)


def renew(file, day, *options):
    return loadline("issue", file, "--renew", *PAPER, "--issued", day, *options)


def rewrite(file, change):
    """Lays the file out afresh, with no comments and its keys sorted, after `change` has had its data."""
    data = yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)
    change(data)
    file.write_text(yaml.safe_dump(data, allow_unicode=True), encoding="utf-8")


def certificate_text(file, line=0):
    dossier = Dossier.load(file)
    return plain_text(certificate_html(dossier, dossier.records[line]))


def warnings(file):
    return loadline("check", file, "--strict", status=1).stderr
