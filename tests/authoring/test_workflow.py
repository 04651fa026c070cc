"""The workflow's shell steps, run as GitHub runs them. Stand-ins record what would be installed."""

import os
import shutil
import subprocess
import sys
from fnmatch import fnmatchcase
from pathlib import Path

import pytest
import yaml

from generator.authoring.requirements import requirements_text
from generator.authoring.starter import STARTER, WORKFLOW_FILE
from tests.register.records import issued
from tests.registers import loadline
from tests.repositories import commit, edit
from tests.support import ROOT

pytestmark = pytest.mark.usefixtures("workspace")

TEXT = (STARTER / "workflow.yml").read_text(encoding="utf-8")
WORKFLOW = yaml.load(TEXT, yaml.BaseLoader)
STEPS = {step["name"]: step for step in WORKFLOW["jobs"]["build"]["steps"] if "run" in step}
TOOLS = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
COMPARE = "Show which freeboards moved"
SOURCE = "git+https://example.org/loadline-register@v1"


@pytest.fixture
def run(tmp_path):
    (stand_ins := tmp_path / "bin").mkdir()
    for name in ("sudo", "python"):
        (stand_ins / name).write_text(f'#!/bin/sh\necho "{name} $*"\n')
        (stand_ins / name).chmod(0o755)
    (stand_ins / "gh").write_text(f'#!/bin/sh\ncat "{tmp_path}/published"\n')
    (stand_ins / "gh").chmod(0o755)

    def run(name, **given):
        environment = os.environ | {key: given.get(key, "") for key in STEPS[name].get("env", {})}
        environment |= {
            "PATH": f"{stand_ins}{os.pathsep}{TOOLS}",
            "GITHUB_ACTIONS": "true",
            "GITHUB_STEP_SUMMARY": str(tmp_path / "summary.md"),
        }
        command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", STEPS[name]["run"]]
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)

    return run


def test_this_repository_has_the_workflow_that_init_writes():
    loadline("init")
    assert (ROOT / WORKFLOW_FILE).read_text(encoding="utf-8") == Path(WORKFLOW_FILE).read_text(encoding="utf-8") == TEXT


def test_actionlint_finds_nothing():
    if not (actionlint := shutil.which("actionlint", path=TOOLS)):
        pytest.skip("actionlint is not installed")
    command = [actionlint, "-oneline", *(ROOT / WORKFLOW_FILE).parent.iterdir()]
    done = subprocess.run(command, env=os.environ | {"PATH": TOOLS}, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (0, "")


def test_only_main_is_published_and_only_that_job_may_write():
    publish = WORKFLOW["jobs"]["publish"]
    assert "github.ref == 'refs/heads/main'" in publish["if"]
    assert publish["needs"] == "build"
    assert WORKFLOW["permissions"] == {"contents": "read", "actions": "read"}
    assert "permissions" not in WORKFLOW["jobs"]["build"]
    assert not any("${{" in step["run"] for step in STEPS.values())


@pytest.mark.parametrize("changed", ["requirements.txt", "tables/tern.xlsx", "lines/tern.stl", "lines/tern.obj.gz"])
def test_data_outside_the_vessels_folder_starts_a_run(changed):
    for event in ("push", "pull_request"):
        assert any(fnmatchcase(changed, pattern) for pattern in WORKFLOW["on"][event]["paths"])


def test_every_step_runs_on_a_changed_register(run, tmp_path):
    loadline("init")
    base = commit()
    edit("vessels/example.yaml", "depth: 6.5 m", "depth: 6.6 m")
    commit()
    output = ""
    for name in STEPS:
        done = run(name, SOURCE=SOURCE, BASE=base)
        assert done.returncode == 0, done.stderr
        output += done.stdout
    assert f"python -m pip install --quiet -- {SOURCE}\n" in output
    assert "Freeboards changed for 1 of 1 vessel." in (tmp_path / "summary.md").read_text(encoding="utf-8")
    assert Path("site/vessels/example/icll-2005-certificate.pdf").is_file()


@pytest.mark.parametrize("base", ["", "0" * 40, "1" * 40])
def test_a_first_or_forced_push_has_nothing_to_compare(run, base):
    loadline("new", "Tern", "--rules", "norway-passenger")
    commit()
    done = run(COMPARE, BASE=base)
    assert (done.returncode, done.stdout) == (0, "There is no earlier revision to compare with.\n")


def test_an_alteration_is_reported_though_its_own_push_was_never_published(run, tmp_path):
    file = issued("manual-barge")
    loadline("new", "Tern", "--rules", "norway-passenger")
    (tmp_path / "published").write_text(published := commit())
    edit(file, "S: 736 mm", "S: 700 mm")
    edit("vessels/tern.yaml", "breadth", "bredth")
    first_push = commit()
    assert run("Check the vessel files").returncode == 1
    assert "!cancelled()" in STEPS[COMPARE]["if"]
    assert "RECORD ALTERED" in run(COMPARE, BASE=published, EVENT="push", GH_TOKEN="token").stdout
    edit("vessels/tern.yaml", "bredth", "breadth")
    commit()
    assert "RECORD ALTERED" in run(COMPARE, BASE=first_push, EVENT="push", GH_TOKEN="token").stdout
    assert "RECORD ALTERED" not in run(COMPARE, BASE=first_push, EVENT="pull_request", GH_TOKEN="token").stdout


@pytest.mark.parametrize(("published", "warned"), [("", False), ("1" * 40, True)])
def test_without_a_published_commit_the_push_before_is_compared(run, tmp_path, published, warned):
    file, _ = issued("manual-barge"), (tmp_path / "published").write_text(published)
    before = commit()
    edit(file, "S: 736 mm", "S: 700 mm")
    said = run(COMPARE, BASE=before, EVENT="push", GH_TOKEN="token").stdout
    assert "RECORD ALTERED" in said and ("::warning::" in said) == warned


def test_a_wrong_file_stops_the_run_with_an_annotation(run):
    loadline("new", "Tern", "--rules", "norway-passenger")
    edit("vessels/tern.yaml", "breadth", "bredth")
    done = run("Check the vessel files")
    assert done.returncode == 1
    assert "::error file=vessels/tern.yaml,line=" in done.stderr


@pytest.mark.parametrize("source", ["", "loadline-register", "loadline-register==0.1.0"])
def test_nothing_is_installed_by_name(run, source):
    Path("requirements.txt").write_text(f"{requirements_text(None)}{source}\n")
    for variable in (source, ""):
        done = run("Install loadline-register", SOURCE=variable)
        assert done.returncode == 1
        assert done.stdout.startswith("::error::Write a git address or a wheel")


@pytest.mark.parametrize(
    "line", [f"loadline-register @ {SOURCE}", SOURCE, "./loadline_register-0.1.0-py3-none-any.whl"]
)
def test_the_pinned_source_needs_no_variable_but_yields_to_one(run, line):
    Path("requirements.txt").write_text(requirements_text(line))
    assert run("Install loadline-register").stdout == "python -m pip install --quiet -r requirements.txt\n"
    assert run("Install loadline-register", SOURCE=SOURCE).stdout == f"python -m pip install --quiet -- {SOURCE}\n"


def test_this_repository_installs_itself(run):
    shutil.copy(ROOT / "pyproject.toml", ".")
    assert run("Install loadline-register").stdout == "python -m pip install --quiet -- .\n"


def test_this_repository_runs_its_checks_on_every_pull_request():
    checks = yaml.load((ROOT / ".github/workflows/checks.yml").read_text(encoding="utf-8"), yaml.BaseLoader)
    assert checks["on"]["pull_request"] == "" and checks["jobs"]["checks"]["steps"][-1] == {"run": ".ci/run"}
