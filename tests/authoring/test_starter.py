import re
from pathlib import Path

import pytest

from generator.rules.shared.registry import FOLDERS
from generator.vessel_file import load_vessel
from tests.registers import loadline

pytestmark = pytest.mark.usefixtures("workspace")


def uncommented(path):
    """With each optional key that the file offers."""
    text, count = re.subn(r"(?m)^( *)# (?=[a-z_]+: )", r"\1", path.read_text(encoding="utf-8"))
    assert count
    path.write_text(text, encoding="utf-8")


def test_a_new_register_builds():
    loadline("init", "fleet")
    written = {path.relative_to("fleet").as_posix() for path in Path("fleet").rglob("*") if path.is_file()}
    assert written == {
        *("register.yaml", "vessels/example.yaml", "vessel.schema.json", ".gitignore"),
        *(".github/workflows/register.yml", "requirements.txt"),
    }
    loadline("build", "fleet/vessels", "--out", "fleet/site", "--no-pdf", "--strict", "--jobs", "1")
    assert "Example Register of Shipping" in Path("fleet/site/vessels/example/index.html").read_text(encoding="utf-8")


def test_the_optional_settings_are_right():
    loadline("init")
    uncommented(Path("register.yaml"))
    Path("templates").mkdir()
    Path("pages").mkdir()
    Path("pages/about.md").write_text("# About")
    loadline("build", "--no-pdf", "--jobs", "1")
    assert Path("site/pages/about.html").is_file()


def test_init_overwrites_nothing_and_adds_no_ship_to_a_fleet():
    Path("vessels").mkdir()
    own = [Path(name) for name in ("register.yaml", ".gitignore", "vessels/own.yml")]
    for path in own:
        path.write_text("mine")
    Path("vessel.schema.json").symlink_to("../elsewhere.json")
    assert "kept  register.yaml" in loadline("init").stdout
    assert [path.read_text() for path in own] == ["mine"] * 3
    assert not Path("../elsewhere.json").exists()
    assert list(Path("vessels").iterdir()) == own[2:]


@pytest.mark.parametrize("rules", FOLDERS)
def test_a_new_file_passes_as_it_is_and_with_its_optional_keys(rules):
    path = Path(loadline("new", "Nordic Star", "--rules", rules).stdout.strip())
    assert path == Path("vessels/nordic-star.yaml")
    assert load_vessel(path).load_lines[0].rules == rules
    loadline("check", "--strict")
    uncommented(path)
    loadline("check")


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ('No: "7" #1 $rules', "no-7-1-rules"),
        ("../Blåtind", "blåtind"),
        ("江海 8", "江海-8"),
        ("Register", "register-vessel"),
    ],
)
def test_any_name_stays_her_name(name, stem):
    loadline("new", name, "--rules", "icll-1966", "--dir", "fleet")
    assert load_vessel(f"fleet/{stem}.yaml").name == name


def test_new_overwrites_nothing():
    Path("vessels").mkdir()
    Path("vessels/Tern.yml").write_text("mine")
    assert "Tern.yml: is already there" in loadline("new", "tern", "--rules", "icll-1966", status=2).stderr
    assert "needs a letter" in loadline("new", "..", "--rules", "icll-1966", status=2).stderr
    assert [path.name for path in Path("vessels").iterdir()] == ["Tern.yml"]


def test_a_new_file_names_the_schema_only_if_the_register_has_it():
    first = Path(loadline("new", "A", "--rules", "icll-1966").stdout.strip())
    loadline("init")
    second = Path(loadline("new", "B", "--rules", "icll-1966").stdout.strip())
    assert "$schema" not in first.read_text(encoding="utf-8")
    assert (second.parent / re.search(r"\$schema=(.*)", second.read_text(encoding="utf-8"))[1]).is_file()


@pytest.mark.parametrize("settings", ["register.yml", "vessels/register.yaml"])
def test_init_does_not_hide_the_settings_that_are_there(settings):
    Path("vessels").mkdir()
    Path(settings).write_text("title: Northern fleet")
    assert f"kept  {settings}" in loadline("init").stdout
    assert not Path("register.yaml").exists()
    assert Path("vessels/example.yaml").is_file()
