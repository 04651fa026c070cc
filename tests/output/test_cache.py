"""A cached build equals a cold one, and builds again only what a change touches."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from generator.output import fingerprint, schedule
from tests.registers import add_vessel, quick_build, run, tree, write

TABLE = "draught (m),displacement (t),tpc (t/cm)\n2.5,1850,7.6\n3.5,2630,7.9\n"


@pytest.fixture(autouse=True)
def fleet(workspace):
    add_vessel("alpha")
    add_vessel("bravo", hydrostatics={"at_85_percent_depth": None, "table": "bravo.csv"})
    write("vessels/bravo.csv", TABLE)
    write("about.md", "# About\n\nFirst.")
    write("register.yaml", "title: Fleet\npages: [about.md]\n")
    assert "2 vessels built" in quick_build().stderr


def edit(path, old, new):
    """Keeps the file's size and times, so that only its content tells of the change."""
    before, text = Path(path).stat(), Path(path).read_text(encoding="utf-8")
    assert old in text and len(old) == len(new)
    write(path, text.replace(old, new))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def assert_as_cold(status=0):
    quick_build("--out", "cold", status=status)
    assert tree("site") == tree("cold")


@pytest.mark.parametrize(
    ("path", "old", "new", "built"),
    [
        ("vessels/alpha.yaml", "3.700 m", "3.800 m", 1),
        ("vessels/bravo.csv", "2630", "2640", 1),
        ("register.yaml", "Fleet", "Float", 2),
        ("about.md", "First", "Later", 0),
    ],
)
def test_an_edit_rebuilds_what_it_touches(path, old, new, built):
    before = tree()
    edit(path, old, new)
    assert f": {built} vessel" in quick_build().stderr
    assert {name for name, data in tree().items() if data != before[name]} - {".loadline/cache.jsonl"}
    assert_as_cold()


def test_a_new_time_alone_rebuilds_nothing_and_rewrites_no_page():
    os.utime("vessels/alpha.yaml", (2e9, 2e9))
    os.utime("site/index.html", (1e9, 1e9))
    assert "0 vessels built, 2 unchanged" in quick_build().stderr
    assert Path("site/index.html").stat().st_mtime == 1e9


def test_the_cache_is_good_in_another_checkout(workspace, monkeypatch):
    other = shutil.copytree(workspace, workspace.parent / "elsewhere")
    monkeypatch.chdir(workspace.parent)
    assert "0 vessels built" in quick_build(other / "vessels", "--out", other / "site").stderr


def test_no_path_of_the_machine_reaches_the_site(workspace):
    add_vessel("charlie", hull={"depth": "deep"})
    quick_build(status=1)
    (workspace.parent / "link").symlink_to(workspace)
    quick_build(workspace.parent / "link" / "vessels", "--out", "cold", status=1)
    assert tree("site") == tree("cold")


def test_a_changed_template_rebuilds_all():
    write("register.yaml", "templates: own\n")
    write("own/site/base.html", '{% extends "default/site/base.html" %}{% block footer %}First{% endblock %}')
    run("build", "--no-pdf")
    edit("own/site/base.html", "First", "Later")
    assert "2 vessels built" in run("build", "--no-pdf").stderr
    assert all(b"Later" in tree()[page] for page in ("index.html", "vessels/alpha/index.html"))


def test_the_toolchain_takes_in_code_fonts_and_versions(tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprint, "PACKAGE", write(tmp_path / "PACKAGE" / "file", "").parent)
    monkeypatch.setattr(fingerprint, "font_files", lambda: {"": tmp_path / "font.ttf"})
    monkeypatch.setattr(fingerprint, "_FONT_FOLDERS", [tmp_path / "fonts"])
    monkeypatch.syspath_prepend(tmp_path)
    digests = {fingerprint.toolchain_digest(pdf=True), fingerprint.toolchain_digest(pdf=False)}
    for name in ("PACKAGE/file", "font.ttf", "fonts/new.ttf", "weasyprint-99.0.dist-info/METADATA"):
        write(tmp_path / name, "new")
        digests.add(fingerprint.toolchain_digest(pdf=True))
    assert len(digests) == 6


def test_a_changed_template_of_the_package_rebuilds_all(monkeypatch):
    monkeypatch.setattr("generator.output.update.TEMPLATES", write("../templates/file", "").parent)
    assert "2 vessels built" in quick_build().stderr


def test_a_new_toolchain_rebuilds_all(monkeypatch):
    monkeypatch.setattr("generator.output.update.toolchain_digest", lambda pdf: "another")
    assert "2 vessels built" in quick_build().stderr


@pytest.mark.parametrize("name", ["vessels/alpha/icll-1966-port.svg", "index.html"])
@pytest.mark.parametrize("damage", [Path.unlink, lambda path: write(path, "edited")])
def test_a_damaged_output_is_made_again(name, damage):
    before = tree()
    damage(Path("site", name))
    quick_build()
    assert tree() == before


def test_a_removed_vessel_disappears():
    Path("vessels/alpha.yaml").unlink()
    quick_build()
    assert not [name for name, data in tree().items() if "alpha" in name or b"vessels/alpha" in (data or b"")]
    assert b"Alpha" not in tree()["register.csv"]
    assert_as_cold()


@pytest.mark.parametrize("name", ["Alpha.yaml", "alpha.yml", "barges/alpha.yaml", "zulu.yaml"])
def test_a_renamed_vessel_moves(name):
    os.renames("vessels/alpha.yaml", f"vessels/{name}")
    assert "1 vessel built" in quick_build().stderr
    assert sorted(os.listdir("site/vessels")) == sorted(["bravo", Path(name).stem])  # noqa: PTH208
    assert_as_cold()


def test_a_removed_load_line_and_page_take_their_files():
    add_vessel("alpha", "fjord-ferry")
    write("register.yaml", "title: Fleet\n")
    quick_build()
    assert not [name for name in tree() if name.startswith(("vessels/alpha/icll", "pages"))]
    assert_as_cold()


def test_a_bad_vessel_is_withdrawn_and_listed_while_the_others_go_on():
    before = tree()
    Path("vessels/bravo.csv").unlink()
    for _ in range(2):
        assert "vessels/bravo.yaml:" in quick_build(status=1).stderr
        assert not Path("site/vessels/bravo").exists()
        assert b"bravo.csv" in tree()["index.html"]
        assert tree()["vessels/alpha/index.html"] == before["vessels/alpha/index.html"]
    assert_as_cold(status=1)
    write("vessels/bravo.csv", TABLE)
    quick_build()
    assert tree() == before


def test_a_defect_that_one_vessel_brings_out_spares_the_others(monkeypatch):
    monkeypatch.setattr("generator.site.summarise", lambda dossier: 1 / 0)
    add_vessel("charlie")
    assert "charlie.yaml:1: loadline itself failed (ZeroDivisionError" in quick_build(status=1).stderr
    assert Path("site/vessels/alpha/index.html").exists()


def test_a_file_saved_while_it_is_read_is_read_again(monkeypatch):
    from generator.vessel_file import load_vessel

    def load_then_save(path, root):
        vessel = load_vessel(path, root=root)
        add_vessel("alpha", name="Later")
        return vessel

    add_vessel("alpha", name="Sooner")
    with monkeypatch.context() as patch:
        patch.setattr("generator.vessel_file.load_vessel", load_then_save)
        quick_build()
    assert_as_cold()


def test_workers_make_the_same_pages_as_one_process(monkeypatch):
    monkeypatch.setattr(schedule, "FEW", 0)
    quick_build("--out", "cold", "--jobs", "2")
    assert tree("site") == tree("cold")


def test_an_unchanged_build_imports_nothing_heavy():
    script = (
        "import sys, generator.cli as cli; cli.main(['build', '--no-pdf'], standalone_mode=False); print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    heavy = {"pydantic", "jinja2", "rich", "yaml", "weasyprint", "ezdxf", "markdown"}
    assert "generator.output.update" in done.stdout.split()
    assert not heavy & set(done.stdout.split())
