"""`check` refuses whatever `build` does, in the same words."""

import os
from pathlib import Path

import pytest

from tests.registers import FAILING_LINE, add_vessel, loadline, quick_build, tree, write


@pytest.fixture(autouse=True)
def fleet(workspace):
    add_vessel("alpha", imo="0000012")


def faults(status=1):
    before = tree(".")
    checked = loadline("check", status=status)
    assert tree(".") == before
    assert checked.stdout == ""
    lines = [line for line in checked.stderr.splitlines() if not line.startswith(("Checked", "warning"))]
    assert lines == [
        line for line in quick_build(status=status).stderr.splitlines() if not line.startswith(("site", "warning"))
    ]
    return lines


def test_a_sound_fleet():
    assert faults(status=0) == []


@pytest.mark.parametrize("other", ["alpha.yml", "ALPHA.yaml", "barges/alpha.yaml"])
def test_clashing_stems(other):
    quick_build()
    write(f"vessels/{other}", add_vessel("bravo").read_text())
    assert f"vessels/alpha.yaml:1: its name clashes with {other}" in "\n".join(lines := faults())
    assert len(lines) == 2
    assert [path.name for path in Path("site/vessels").iterdir()] == ["bravo"]


def test_a_duplicate_imo_number_withdraws_both_until_it_is_corrected():
    quick_build()
    line = add_vessel("bravo", imo="IMO 0000012").read_text().splitlines().index("imo: IMO 0000012") + 1
    alpha, bravo = faults()
    assert alpha.startswith("vessels/alpha.yaml:")
    assert bravo.startswith(f"vessels/bravo.yaml:{line}: imo: 0000012 is also the number in alpha.yaml")
    assert not Path("site/vessels").exists()
    add_vessel("bravo", imo="0000024")
    assert "2 vessels built" in quick_build().stderr


def test_the_rules_and_the_certificate_are_heard_together():
    certificate = {"issued": "2024-05-01", "expires": "2023-05-01"}
    add_vessel("bravo", hull={"length": "20 m"}, load_line={"certificate": certificate})
    assert {line.split(": ")[1] for line in faults()} >= {"hull.length", "load_lines[0].certificate.expires"}


def test_draught_marks():
    add_vessel("bravo", "river-bulker", draught_marks={"style": "ccs", "bow": {"from_perpendicular": "500 m"}})
    assert "draught_marks" in faults()[0]


def test_a_faulty_print_template_is_found_without_printing():
    write("register.yaml", "templates: own\n")
    write("own/print/calculation.html", "<p>\n{{ vessel.tonnage }}")
    assert loadline("check", status=2).stderr.startswith("own/print/calculation.html:2: ")


def test_a_failed_check_fails_only_strict_and_still_does_from_the_cache():
    add_vessel("bravo", load_line=FAILING_LINE)
    for command in (["check"], ["build", "--no-pdf"]):
        assert "warning: vessels/bravo.yaml:" in loadline(*command).stderr
        assert "fails Reg. 20" in loadline(*command, "--strict", status=1).stderr


def test_a_warning_fails_strict():
    loadline("check", "--strict")
    add_vessel("alpha", keel_laid="2020-01-15")
    assert "keel_laid" in quick_build("--strict", status=1).stderr
    assert Path("site/vessels/alpha/index.html").exists()


def test_a_file_named_twice_is_not_its_own_duplicate(workspace):
    write("register.yaml", "title: Fleet\n")
    result = loadline("check", "vessels", workspace / "vessels/alpha.yaml", "register.yaml")
    assert result.stderr == "Checked 1 vessel.\n"


def test_hidden_files_and_other_kinds_are_passed_over():
    for name in (".#alpha.yaml", ".old/alpha.yaml", "alpha.yaml~", "README.md"):
        write(f"vessels/{name}", "not a vessel")
    assert loadline("check").stderr == "Checked 1 vessel.\n"


@pytest.mark.parametrize("command", [["check"], ["build", "--no-pdf"]])
def test_faults_and_warnings_are_annotations_in_github_actions(command, workspace):
    add_vessel("bravo", load_line=FAILING_LINE)
    write("vessels/charlie.yaml", "name: Charlie\nbeam: 3 m\n")
    env = {"GITHUB_ACTIONS": "true", "GITHUB_WORKSPACE": str(workspace)}
    messages = loadline(*command, status=1, env=env).stderr
    assert "\n::error file=vessels/charlie.yaml,line=2::" in messages
    assert "\n::warning file=vessels/bravo.yaml," in messages
    assert "::" not in loadline(*command, status=1).stderr


def test_a_wrong_file_whose_name_is_not_utf8_stops_no_other():
    write(os.fsdecode(b"vessels/bl\xe5.yaml"), "flag: Blue\n")
    assert "name: is missing" in faults()[0]
    assert "vessels/alpha/index.html" in tree()
    assert "bl\ufffd.yaml:1: name" in tree()["index.html"].decode()


def test_a_build_of_one_file_is_told_that_it_needs_a_folder():
    assert "vessels/alpha.yaml: is not a folder" in quick_build("vessels/alpha.yaml", status=2).stderr
