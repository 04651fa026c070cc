from pathlib import Path

import pytest

from generator.cli.annotations import annotation, inert
from generator.faults import Fault
from tests.registers import loadline
from tests.repositories import edit

pytestmark = pytest.mark.usefixtures("workspace")

ACTIONS = {"GITHUB_ACTIONS": "true"}


def test_a_users_text_cannot_end_the_annotation():
    fault = Fault("vessels/a,line=1::b\n.yaml", 7, "name", "50% \r\n::warning::x ##[group]")
    assert annotation(fault) == (
        "::error file=vessels/a%2Cline=1%3A%3Ab%0A.yaml,line=7::name: 50%25 %0D%0A::warning::x ## [group]"
    )


def test_the_file_is_named_from_the_repositorys_root(monkeypatch):
    monkeypatch.setenv("GITHUB_WORKSPACE", str(Path.cwd().parent))
    assert annotation(Fault("v.yaml", 1, "", "m"), "warning") == "::warning file=register/v.yaml,line=1::m"


@pytest.mark.parametrize("text", ["::warning::x", "  ::warning::x", "a\n::warning::x", "a ##[warning]x", "###[a]"])
def test_plain_output_holds_no_command(monkeypatch, text):
    assert inert(text) == text
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    assert not any(line.strip().startswith("::") or "##[" in line for line in inert(text).splitlines())


def test_check_annotates_only_in_actions():
    loadline("new", "Tern", "--rules", "norway-passenger")
    edit("vessels/tern.yaml", "stringer_plate: 6 mm", "stringer_plate: 6 m")
    line = Path("vessels/tern.yaml").read_text(encoding="utf-8").splitlines().index("  stringer_plate: 6 m") + 1
    assert "::" not in loadline("check", status=1).output
    annotated = loadline("check", status=1, env=ACTIONS).stderr
    assert f"\n::error file=vessels/tern.yaml,line={line}::hull.stringer_plate: " in annotated
