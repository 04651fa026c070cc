"""Only a document that would differ is printed."""

import shutil
from contextlib import chdir
from pathlib import Path

import pytest

from generator.output import fingerprint
from generator.output.print_keys import PrintKeys
from tests.registers import ON_RECORD, add_vessel, loadline, run, tree, write

PAGE = '<link rel="stylesheet" href="print/base.css"><p>Text'


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("built")):
        add_vessel("alpha", "fjord-ferry")
        write("vessels/bravo.yaml", ON_RECORD)
        write("register.yaml", "title: Fleet\ntemplates: own\n")
        Path("own").mkdir()
        run("build")
        return Path.cwd()


@pytest.fixture
def fleet(built, workspace):
    shutil.copytree(built, workspace, dirs_exist_ok=True)


@pytest.fixture
def no_weasyprint(workspace, monkeypatch):
    """Neither the command nor its workers can import it."""
    folder = write(workspace.parent / "path" / "weasyprint.py", "open('imported', 'w'); raise ImportError").parent
    monkeypatch.syspath_prepend(folder)
    yield
    assert not Path("imported").exists()


def pdf_inodes():
    return {path.name: path.stat().st_ino for path in Path("site").rglob("*.pdf")}


@pytest.mark.parametrize(
    ("path", "added", "count"),
    [
        ("vessels/alpha.yaml", "# A comment\n", 1),
        ("vessels/alpha.yaml", "notes: Laid up.\n", 1),
        ("register.yaml", "base_url: https://example.org/\n", 2),
        ("own/site/assets/own.css", "p { color: red }\n", 2),
    ],
)
def test_a_change_that_alters_no_document_needs_no_weasyprint(fleet, no_weasyprint, path, added, count):
    before = pdf_inodes()
    write(path, added + (Path(path).read_text(encoding="utf-8") if Path(path).exists() else ""))
    assert f": {count} vessel" in loadline("build", "--jobs", "2").stderr
    assert pdf_inodes() == before


def test_nor_does_a_new_title_or_a_new_program(fleet, no_weasyprint, monkeypatch):
    before = pdf_inodes()
    write("register.yaml", "title: Another\ntemplates: own\n")
    monkeypatch.setattr("generator.output.update.toolchain_digest", lambda pdf: "another")
    assert "2 vessels built" in loadline("build").stderr
    assert pdf_inodes() == before
    assert "icll-1966-extract.pdf" in before


def test_a_stylesheet_reprints_only_its_own_documents_and_all_is_as_in_a_cold_build(fleet):
    before = pdf_inodes()
    write("own/print/certificate.css", "h1 { color: red }")
    run("build")
    assert {name for name, inode in pdf_inodes().items() if inode != before[name]} == {
        "norway-passenger-certificate.pdf"
    }
    run("build", "--out", "cold")
    assert tree() == tree("cold")


@pytest.mark.parametrize(
    ("html", "css"),
    [('<img SRC="logo.svg">', ""), ("", "p { background: url(../logo.svg) }"), ("", '@import "../logo.svg";')],
)
def test_a_file_that_a_document_refers_to_is_part_of_its_key(tmp_path, html, css):
    write(tmp_path / "print" / "base.css", css)
    keys = {PrintKeys(write(tmp_path / "logo.svg", logo).parent)(PAGE + html) for logo in ("old", "new")}
    assert len(keys) == 2


def test_the_key_takes_in_the_renderer_and_its_fonts_but_no_other_code(tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprint, "PACKAGE", tmp_path)
    monkeypatch.setattr(fingerprint, "font_files", lambda: {"": tmp_path / "font.ttf"})
    monkeypatch.setattr(fingerprint, "_FONT_FOLDERS", [tmp_path / "fonts"])
    monkeypatch.syspath_prepend(tmp_path)
    key = PrintKeys(None)(PAGE)
    for name in ("rules/shared/assign.py", "jinja2-9.0.dist-info/METADATA"):
        write(tmp_path / name, "new")
    assert PrintKeys(None)(PAGE) == key != PrintKeys(None)(PAGE + ".")
    for name in ("documents/pdf.py", "font.ttf", "fonts/new.ttf", "weasyprint-99.0.dist-info/METADATA"):
        write(tmp_path / name, "new")
        assert key != (key := PrintKeys(None)(PAGE))
