"""Whole builds with PDFs, in real processes: the same bytes every way, and no harm from being stopped."""

import os
import resource
import shutil
import signal
from contextlib import chdir, suppress
from pathlib import Path

import pytest

from generator.output.folder import open_output
from tests.pdfs import has_fonts_for, read_pdf
from tests.registers import add_vessel, quick_build, run, started, tree, wait_for, without_library

pytestmark = pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="finds the workers through /proc")
# A fallback font is state that one vessel could leave behind for the next.
NAME = "长江 8" if has_fonts_for("长江") else "Chang Jiang 8"


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    """Built by one worker, so that the second vessel is printed with what the first left behind."""
    with chdir(tmp_path_factory.mktemp("reference")):
        add_vessel("alpha", "fjord-ferry", name=NAME)
        add_vessel("bravo", "fjord-ferry")
        run("build", "--jobs", "1")
        return Path.cwd()


@pytest.fixture
def cold(reference, workspace):
    """What the site should come to, with the vessels in place to build it."""
    shutil.copytree(reference / "vessels", "vessels")
    return tree(reference / "site")


def workers_of(process):
    found = []
    for child in Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split():
        with suppress(OSError):
            if b"spawn_main" in Path(f"/proc/{child}/cmdline").read_bytes():
                found.append(int(child))
    return found


def assert_whole_then_right(cold):
    assert {name: data for name, data in tree().items() if name[0] != "."}.items() <= cold.items()
    run("build")
    assert tree() == cold


def test_each_load_line_has_the_files_of_the_contract(cold):
    endings = {name.rsplit("-", 1)[1] for name in cold if name.startswith("vessels/alpha/norway-passenger-")}
    assert endings >= {"calculation.pdf", "certificate.pdf", "marking.pdf", "starboard.svg", "port.svg"}
    assert {"index.html", "vessels/alpha/index.html"} <= cold.keys()


def test_every_pdf_is_pdf_a_with_a_title_and_bookmarks(cold):
    pdfs = [data for name, data in cold.items() if name.startswith("vessels/alpha/") and name.endswith(".pdf")]
    assert len(pdfs) == 3
    for data in pdfs:
        assert NAME in read_pdf(data).title
        assert read_pdf(data).bookmarks
        assert read_pdf(data).pdf_a == "2B"


def test_one_changed_vessel_comes_out_as_in_a_cold_build(cold, reference):
    shutil.copytree(reference / "site", "site")
    Path("site/vessels/bravo/norway-passenger-marking.pdf").unlink()
    assert "1 vessel built, 1 unchanged" in run("build", "--jobs", "2", env={"SOURCE_DATE_EPOCH": "86400"}).stderr
    assert tree() == cold


def test_no_pdf_leaves_neither_a_pdf_nor_a_link_to_one(cold, reference):
    shutil.copytree(reference / "site", "site")
    assert b'.pdf"' in cold["vessels/alpha/index.html"]
    quick_build()
    assert not [name for name, data in tree().items() if name.endswith(".pdf") or b'.pdf"' in (data or b"")]


def test_kill_9_ends_the_workers_too(cold):
    with started("build", "--jobs", "1") as build:
        wait_for(Path("site/vessels").exists)
        build.kill()
        # The pipes close only when the last worker has gone.
        assert "Traceback" not in build.communicate(timeout=180)[1]
    assert_whole_then_right(cold)


def test_ctrl_c(cold):
    with started("build", "--jobs", "1") as build:
        wait_for(Path("site/vessels").exists)
        os.killpg(build.pid, signal.SIGINT)
        assert build.communicate(timeout=180) == ("", "Interrupted.\n")
    assert build.returncode == 130
    assert_whole_then_right(cold)


def test_a_full_disk(cold):
    # The fonts are the largest files, and the last to be written.
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    done = run("build", "--no-pdf", status=2, preexec_fn=limit)
    assert done.stderr.count("\n") == 1
    assert "cannot be written" in done.stderr
    quick_build("--out", "cold")
    assert {name: data for name, data in tree().items() if "cache" not in name}.items() <= tree("cold").items()
    quick_build()
    assert tree() == tree("cold")


def test_a_dead_worker_is_replaced(cold):
    with started("build", "--jobs", "2") as build:
        os.kill(wait_for(lambda: workers_of(build))[0], signal.SIGKILL)
        assert "2 vessels built" in build.communicate(timeout=180)[1]
    assert tree() == cold


def test_two_builds_at_once_take_turns(cold):
    held = open_output(Path("site"), waiting=pytest.fail)
    held.__enter__()
    with started("build", "--no-pdf") as first, started("build", "--no-pdf") as second:
        assert all("another build is writing here" in each.stderr.readline() for each in (first, second))
        assert not Path("site/vessels").exists()
        held.__exit__(None, None, None)
        messages = sorted(each.stderr.read().split(": ")[1] for each in (first, second))
    assert messages == ["0 vessels built, 2 unchanged.\n", "2 vessels built, 0 unchanged.\n"]
    quick_build("--out", "cold")
    assert tree() == tree("cold")


def test_without_pango_one_sentence_says_what_to_install_and_no_pdf_works(workspace):
    add_vessel("alpha")
    env = without_library("pango", workspace.parent)
    run("build", "--no-pdf", env=env)
    before = tree()
    done = run("build", status=2, env=env)
    assert done.stdout == ""
    assert done.stderr.count("\n") == 1
    assert "apt install libpango-1.0-0" in done.stderr
    assert tree() == before
