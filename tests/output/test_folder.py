"""The build removes only what it wrote, and may be stopped at any step."""

import errno
import itertools
import json
import shutil
from pathlib import Path

import pytest

from generator.faults import SetupError
from generator.output.folder import Output, open_output
from tests.registers import add_vessel, quick_build, tree, write


@pytest.fixture(autouse=True)
def fleet(workspace):
    add_vessel("alpha")


@pytest.mark.parametrize("built_before", [False, True])
@pytest.mark.parametrize("name", ["thesis.docx", "vessels/alpha/survey.txt", "vessels/bravo/index.html", ".env"])
def test_a_folder_with_anothers_file_is_refused_untouched(built_before, name):
    if built_before:
        quick_build()
    write(f"site/{name}", "mine")
    add_vessel("bravo")
    before = tree()
    assert f"site: holds files that the build has no record of writing ({name})" in quick_build(status=2).stderr
    assert tree() == before


def test_the_files_of_git_and_of_hosts_are_kept():
    kept = {".gitignore": "*\n!.gitignore\n", ".git/HEAD": "ref", "CNAME": "example.org", ".nojekyll": ""}
    for name, text in kept.items():
        write(f"site/{name}", text)
    quick_build()
    Path("vessels/alpha.yaml").rename("vessels/bravo.yaml")
    quick_build()
    assert {name: tree()[name].decode() for name in kept} == kept


@pytest.mark.parametrize("out", ["vessels", ".", "..", "link"])
def test_a_folder_that_contains_the_input_is_refused(out, workspace):
    Path("link").symlink_to(workspace / "vessels")
    before = tree(".")
    assert "contains the input" in quick_build("--out", out, status=2).stderr
    assert tree(".") == before


def test_a_file_is_no_output_folder():
    assert "is not a folder" in quick_build("--out", write("site", "mine"), status=2).stderr
    assert "site/inner" in quick_build("--out", "site/inner", status=2).stderr


def test_the_output_may_not_lie_among_the_templates():
    write("register.yaml", "templates: own\n")
    Path("own").mkdir()
    assert "lies in the folder of templates" in quick_build("--out", "own/site", status=2).stderr


def test_nothing_is_written_or_removed_through_a_link(workspace):
    quick_build()
    Path("site/vessels/alpha").rename("kept")
    Path("site/vessels/alpha").symlink_to(workspace / "kept")
    Path("vessels/alpha.yaml").rename("vessels/bravo.yaml")
    before = tree("kept")
    assert "is a link" in quick_build(status=2).stderr
    assert tree("kept") == before


def test_a_record_cannot_name_a_file_outside_the_folder(workspace):
    quick_build()
    mine = write(workspace / "mine.txt", "mine")
    with Path("site/.loadline/cache.jsonl").open("a") as log:
        for name in ("../mine.txt", str(mine)):
            log.write("\n" + json.dumps([name, {name: ""}, {}]))
    quick_build()
    assert mine.exists()


def test_a_record_cut_short_does_no_harm():
    quick_build()
    before = tree()
    with Path("site/.loadline/cache.jsonl").open("a") as log:
        log.write('\n["vessels/alpha",{"vessels/al')
    write("site/.loadline/part", "half")
    assert "0 vessels built" in quick_build().stderr
    assert tree() == before


@pytest.mark.parametrize("spoil", [shutil.rmtree, lambda folder: Path(folder, "alpha.yaml").unlink()])
def test_a_missing_or_empty_vessels_folder_leaves_the_site(spoil):
    quick_build()
    before = tree()
    spoil("vessels")
    assert quick_build(status=2).stderr.startswith("vessels: ")
    assert tree() == before


def publish(folder, files):
    with open_output(Path(folder), waiting=pytest.fail) as output:
        output.publish("owner", files, {})
        output.compact()


def failing_from(step, monkeypatch):
    """From the given step on, every change to the folder fails, as if the process were gone."""
    steps = itertools.count()

    def guard(action):
        def guarded(*arguments, **options):
            if next(steps) >= step:
                raise OSError(errno.ENOSPC, "No space left on device")
            return action(*arguments, **options)

        return guarded

    for owner, name in [(Path, "replace"), (Path, "unlink"), (Output, "_append")]:
        monkeypatch.setattr(owner, name, guard(getattr(owner, name)))


def test_stopped_at_any_step_every_file_is_whole_and_the_next_build_is_right(monkeypatch):
    old, new, last = {"a/1": b"old", "a/2": b"old"}, {"a/2": b"new", "b/c/3": b"new"}, {"d/4": b"last"}
    publish("cold", last)
    for step in itertools.count():
        publish(f"site{step}", old)
        with monkeypatch.context() as patch:
            failing_from(step, patch)
            try:
                publish(f"site{step}", new)
                break
            except (OSError, SetupError):
                pass
        files = {name: data for name, data in tree(f"site{step}").items() if data is not None and name[0] != "."}
        assert files.items() <= old.items() | new.items()
        publish(f"site{step}", last)
        assert tree(f"site{step}") == tree("cold")
    assert step > 8


def holding(name, monkeypatch):
    """As Windows answers while a viewer has the file open."""

    def guard(action):
        def guarded(*paths, **options):
            if Path("site", name) in paths:
                raise PermissionError(errno.EACCES, "Access is denied")
            return action(*paths, **options)

        return guarded

    for method in ("replace", "unlink"):
        monkeypatch.setattr(Path, method, guard(getattr(Path, method)))


@pytest.mark.parametrize("removed", [False, True])
@pytest.mark.parametrize("name", ["vessels/alpha/icll-1966-port.svg", "register.csv"])
def test_a_file_held_open_is_named_and_the_other_vessels_go_on(name, removed, monkeypatch):
    quick_build()
    add_vessel("alpha", name="Renamed").unlink() if removed else add_vessel("alpha", name="Renamed")
    add_vessel("bravo")
    with monkeypatch.context() as patch:
        holding(name, patch)
        for _ in range(2):
            assert f"site/{name}: cannot be replaced or removed; close it" in quick_build(status=2).stderr
            assert b"vessels/bravo/" in tree()["index.html"]
            assert "vessels/bravo/index.html" in tree()
            # No page leads to the old drawing.
            assert ("vessels/alpha/index.html" in tree()) == (name == "register.csv" and not removed)
    quick_build()
    quick_build("--out", "cold")
    assert tree() == tree("cold")
