"""register.yaml, and the templates that it names."""

from pathlib import Path

import pytest

from generator.register.dossier import Dossier
from tests.registers import add_vessel, loadline, quick_build, tree, write


@pytest.fixture(autouse=True)
def fleet(workspace):
    add_vessel("alpha")


@pytest.mark.parametrize("file", ["register.yaml", "vessels/register.yaml", "register.yml"])
def test_it_is_found_in_the_vessels_folder_or_its_parent(file):
    write(file, "title: Northern fleet\nauthority: {name: Example Register of Shipping, initials: EX}\n")
    assert "1 vessel built" in quick_build().stderr
    assert b"Northern fleet" in tree()["index.html"]
    assert Dossier.load(add_vessel("barges/deck/bravo")).records[0].authority.initials == "EX"


def test_its_folder_is_as_far_as_a_vessels_paths_may_go():
    write("tables/bravo.csv", "draught (m),displacement (t)\n2.5,1850\n3.5,2630\n")
    add_vessel("bravo", hydrostatics={"table": "../tables/bravo.csv"})
    assert "hydrostatics.table" in loadline("check", status=1).stderr
    write("register.yaml", "")
    loadline("check")


@pytest.mark.parametrize("settings", [True, False])
@pytest.mark.parametrize(
    ("here", "file"),
    [(".", "vessels/barges/bravo.yaml"), ("vessels", "barges/bravo.yaml"), ("vessels/barges", "bravo.yaml")],
)
def test_a_vessel_in_a_subfolder_has_the_same_root_from_any_folder(here, file, settings, monkeypatch):
    write("vessels/bravo.csv", "draught (m),displacement (t)\n2.5,1850\n3.5,2630\n")
    add_vessel("barges/bravo", hydrostatics={"table": "../bravo.csv"})
    add_vessel("barges/bravo-2", hull={"depth": "deep"})
    if settings:
        write("register.yaml", "")
    monkeypatch.chdir(here)
    loadline("calc", file)
    wrong = file.replace(".yaml", "-2.yaml")
    assert loadline("check", file, wrong, status=1).stderr.startswith(f"{wrong}:")


def test_a_subfolder_built_alone_keeps_the_registers_authority():
    write("register.yaml", "authority: {name: Example Register of Shipping, initials: EX}\n")
    add_vessel("barges/bravo")
    quick_build("vessels/barges")
    assert b"Example Register of Shipping" in tree()["vessels/bravo/index.html"]


@pytest.mark.parametrize(
    "line",
    [
        "templates: ..",
        "templates: link",
        "templates: register.yaml",
        "templates: absent",
        "pages: [../outside.md]",
        "pages: [vessels]",
        "base_url: javascript:alert(1)",
        "paper: A5",
        "titel: Fleet",
    ],
)
def test_a_fault_is_located_and_leaves_the_site(line, workspace):
    quick_build()
    before = tree()
    write("../outside.md", "# Outside")
    Path("link").symlink_to(workspace.parent)
    write("register.yaml", f"format: 1\n{line}\n")
    for arguments in (["build", "--no-pdf"], ["check"], ["calc", "vessels/alpha.yaml"]):
        assert loadline(*arguments, status=2).stderr.startswith("register.yaml:2: ")
    assert tree() == before


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ vessel.name | shout }}", "shout"),
        ("{{ vessel.tonnage }}", "tonnage"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{% include 'absent.html' %}", "there is no template `absent.html`"),
    ],
)
def test_a_fault_in_an_override_is_reported_by_file_and_line(line, words):
    write("register.yaml", "templates: own\n")
    write("own/site/vessel.html", f"<p>\n\n{line}\n")
    (message,) = quick_build(status=2).stderr.splitlines()
    assert message.startswith("own/site/vessel.html:3: ")
    assert words in message


def test_an_override_in_a_legacy_code_page_is_named():
    write("register.yaml", "templates: own\n")
    write("own/site/vessel.html", "").write_bytes("Blåtind".encode("cp1252"))
    assert quick_build(status=2).stderr == "own/site/vessel.html:1: is not UTF-8 text; save it as UTF-8\n"
