"""The command line's contract: exit statuses, streams and JSON keys."""

import json
import os
import pty
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from generator.api import assign, load_vessel
from tests.pdfs import read_pdf
from tests.registers import COMMAND, FAILING_LINE, add_vessel, loadline, run, write
from tests.support import CASES, EXAMPLES

TUG = CASES / "manual-tug.yaml"


def calc_json(file):
    return json.loads(loadline("calc", file, "--json").stdout)


def test_json_has_the_manuals_figures_with_whole_millimetres_as_integers():
    sheet = calc_json(TUG)
    (line,) = sheet["load_lines"]
    assert (sheet["name"], line["rules"]) == ("Manual tug", "icll-1966")
    assert line["minimum_summer_mm"] == pytest.approx(334.98, abs=0.05)
    assert line["freeboards_mm"] == {"S": 335, "T": 243, "W": 427, "WNA": 477, "F": 275, "TF": 183}
    assert {type(mm) for mm in line["freeboards_mm"].values()} == {int}
    assert all(step.keys() >= {"title", "clause", "formula", "value", "unit"} for step in line["steps"])


def test_json_is_in_millimetres_whatever_the_files_units():
    # 61.548 in rounds up to 61 5/8 in, which is 1565.275 mm.
    assert calc_json(CASES / "laker.yaml")["load_lines"][0]["freeboards_mm"]["S"] == 1565.275


def test_json_gives_each_check_with_its_figures(workspace):
    checks = calc_json(add_vessel("alpha", load_line=FAILING_LINE))["load_lines"][0]["checks"]
    (failed,) = [check for check in checks if check["status"] == "fail"]
    assert [failed[key] for key in ("required", "provided", "margin", "unit")] == [760, 100, -660, "mm"]
    assert failed["clause"].startswith("Reg. 20")
    assert "Void" in failed["item"]


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_the_text_holds_the_whole_sheet(file):
    text = " ".join(loadline("calc", file).stdout.split())
    for assignment in assign(load_vessel(file)):
        working = assignment.working
        parts = [part for step in working.steps for part in (step.title, step.clause, step.substitution, step.result)]
        parts += [part for check in working.checks for part in (check.item, check.required_text, check.margin_text)]
        parts += [note.text for note in (*working.readings, *working.decisions)]
        parts += [*(each.taken for each in working.defaults), *(each.message for each in working.warnings)]
        assert [part for part in parts if " ".join(part.split()) not in text] == []


def test_the_result_comes_first():
    lines = [line.split() for line in loadline("calc", TUG).stdout.splitlines()[:16]]
    assert ["S", "Summer", "335", "mm"] in [line[:4] for line in lines]


def test_a_wrong_file_exits_1_with_its_faults_on_standard_error(workspace):
    write("tug.yaml", TUG.read_text().replace("breadth:", "bredth:"))
    for arguments in (["calc", "tug.yaml", "--json"], ["check", "tug.yaml"], ["template", "tug.yaml"]):
        result = loadline(*arguments, status=1)
        assert result.stdout == ""
        assert result.stderr.startswith("tug.yaml:")


@pytest.mark.parametrize(
    "arguments", ["calc", "calc absent.yaml", "calc .", "check absent", "build", "build --jobs 0", "serve", "launch"]
)
def test_bad_usage_exits_2_and_writes_nothing(arguments, workspace):
    result = loadline(*arguments.split(), status=2)
    assert (result.stdout, list(workspace.iterdir())) == ("", [])
    assert result.stderr


def test_a_defect_is_one_line_and_no_traceback(monkeypatch):
    monkeypatch.setattr("generator.register.dossier.assign", lambda vessel: 1 / 0)
    (line,) = loadline("calc", TUG, status=2).stderr.splitlines()
    assert line.startswith("loadline itself failed (ZeroDivisionError")


def test_help_lists_every_command():
    listed = [line.split()[0] for line in loadline("--help").stdout.split("Commands:\n")[1].splitlines()]
    names = "build calc check diff hydrostatics import init issue new record schema serve status template zone"
    assert listed == names.split()


def test_a_stream_in_a_legacy_code_page_still_gets_the_sheet():
    assert "×" in run("calc", TUG, env={"PYTHONIOENCODING": "ascii"}).stdout


def test_calc_imports_nothing_that_publishes():
    script = "import sys, generator.cli as cli; cli.main(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, "calc", TUG], capture_output=True, encoding="utf-8", check=True
    )
    modules = set(done.stdout.splitlines()[-1].split())
    assert "generator.rules.icll" in modules
    assert not modules & {"weasyprint", "jinja2", "rich", "ezdxf", "svgwrite", "markdown", "generator.rules.norway"}


def test_a_terminal_gets_a_progress_bar(workspace):
    add_vessel("alpha")
    screen, terminal = pty.openpty()
    shown = b""
    with subprocess.Popen([*COMMAND, "check"], stderr=terminal, env={**os.environ, "TERM": "xterm"}):
        os.close(terminal)
        with suppress(OSError):
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    assert b"100%" in shown


def test_template_writes_each_side_on_the_paper_asked_for(workspace):
    paths = loadline("template", CASES / "fjord-ferry.yaml", "--paper", "a3", "--out", "yard").stdout.split()
    assert paths == [f"yard/fjord-ferry-norway-passenger-{side}-template.pdf" for side in ("starboard", "port")]
    assert sorted(map(str, Path("yard").iterdir())) == sorted(paths)
    pdf = read_pdf(Path(paths[1]))
    assert "port" in pdf.title.lower()
    assert all(sorted(size) == pytest.approx([297, 420], abs=0.1) for size in pdf.sizes_mm)


def test_template_takes_the_registers_paper(workspace):
    write("register.yaml", "paper: letter\n")
    (path,) = loadline("template", add_vessel("alpha", "fjord-ferry"), "--side", "port").stdout.split()
    assert sorted(read_pdf(Path(path)).sizes_mm[0]) == pytest.approx([215.9, 279.4], abs=0.1)
