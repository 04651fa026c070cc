"""What `serve` keeps warm never makes a page or a PDF stale."""

import threading
from contextlib import closing
from pathlib import Path

import pytest

from generator.output import live
from tests.pdfs import read_pdf
from tests.registers import ON_RECORD, loadline, tree, wait_for, write

EXTRACT = "vessels/bravo/icll-1966-extract.pdf"
PAGE = Path("site/vessels/bravo/index.html")


@pytest.fixture
def told():
    return []


@pytest.fixture
def site(workspace, told):
    write("vessels/bravo.yaml", ON_RECORD)
    write("register.yaml", "templates: own\n")
    Path("own").mkdir()
    with closing(live.LiveSite(Path("vessels"), Path("site"), True, 1, pytest.fail, told.append)) as site:
        yield site


def rename(name):
    write("vessels/bravo.yaml", ON_RECORD.replace("Bravo", name))


def test_the_page_comes_first_and_a_pdf_overtaken_by_a_save_is_dropped(site, monkeypatch):
    make, printed, go_on = live._Worker.make, threading.Semaphore(0), threading.Semaphore(0)

    def paused(*arguments):
        product = make(*arguments)
        printed.release()
        go_on.acquire(timeout=60)
        return product

    monkeypatch.setattr(live._Worker, "make", paused)
    site.saved()
    assert printed.acquire(timeout=180)
    rename("Second")
    site.saved()
    go_on.release()
    assert printed.acquire(timeout=180)
    assert "Second" in PAGE.read_text(encoding="utf-8") and "icll-1966-extract.pdf" in PAGE.read_text(encoding="utf-8")
    assert not list(Path("site").rglob("*.pdf"))
    go_on.release()
    wait_for(Path("site", EXTRACT).exists)
    site.close()
    assert "0 vessels built" in loadline("build").stderr
    loadline("build", "--out", "cold", "--jobs", "1")
    assert tree() == tree("cold")


def test_an_unnoticed_save_of_a_file_template_or_stylesheet_is_in_the_pdf(site):
    assert "Bravo" in read_pdf(site.pdf(EXTRACT)).text
    rename("Second")
    assert "Second" in read_pdf(site.pdf(EXTRACT)).text
    write("own/print/calculation.css", 'h1::after { content: " restyled" }')
    assert "Second restyled" in read_pdf(site.pdf(EXTRACT)).text
    write("own/print/extract.html", "<title>Own</title><p>Own extract")
    assert "Own extract" in read_pdf(site.pdf(EXTRACT)).text
    write("vessels/bravo.yaml", "name: [")
    assert site.pdf(EXTRACT) is None


def test_a_document_that_cannot_be_printed_is_told_and_stays_told_until_it_is_mended(site, told):
    rename("Private \ue7a1\U0010fffd")
    site.saved()
    wait_for(lambda: len(told) == 2)
    site.saved()
    assert [report.broken for report in told] == [0, 1, 1]
    assert "no installed font" in told[-1].faults[0].message
    assert not PAGE.exists() and site.pdf(EXTRACT) is None
    rename("Mended")
    assert "Mended" in read_pdf(site.pdf(EXTRACT)).text


def test_a_build_finishes_what_was_left_unprinted(site, monkeypatch):
    monkeypatch.setattr(site, "_print_later", lambda: None)
    site.saved()
    assert PAGE.exists() and not Path("site", EXTRACT).exists()
    assert "1 vessel built" in loadline("build", "--jobs", "1").stderr
    assert Path("site", EXTRACT).exists()
