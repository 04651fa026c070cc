"""Names in right-to-left, joined and combining scripts, in every document, drawing and page."""

import ctypes
import re
from functools import cache

import pypdfium2
import pytest
from pypdfium2 import raw

from generator.documents.full_size import tiles_html
from generator.drawing.direction import RIGHT_TO_LEFT, isolated
from generator.drawing.metrics import one_line, wrap
from generator.output.contents import print_html, vessel_folder
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.site import register_files, summarise
from generator.vessel_file import parse_vessel
from tests.drawing.measure import Measured
from tests.pdfs import need_fonts_for, read_pdf, render_pdf
from tests.support import CASES, vessel

HEBREW, ARABIC, THAI, HINDI = "גל צפון 7", "سسس", "น้ำทิพย์", "किरण"
SETTINGS = Settings()
ON_RECORD = "load_lines: [{rules: icll-1966, type: B, assigned: {freeboards: {S: 1861 mm}}}]"
DOCUMENTS = ("calculation", "certificate", "extract", "marking", "marks", "template")


@cache
def ship(name):
    changes = {
        "name": name,
        "draught_marks": {"style": "metric"},
        "hull": {"keel_plate": "12 mm", "light_draught": "1 m"},
    }
    return Dossier.of(vessel("manual-barge", {"label": name}, **changes), "ship", SETTINGS)


@cache
def printed(document):
    """One name in all four scripts, the Hebrew first."""
    name = f"{HEBREW} {ARABIC} {THAI} {HINDI}"
    need_fonts_for(name)
    dossier = ship(name)
    if document == "extract":
        dossier = Dossier.of(parse_vessel(f"name: {name}\n{ON_RECORD}"), "ship", SETTINGS)
    if document == "template":
        return render_pdf(tiles_html(dossier, dossier.records[0], "port", "A3"), SETTINGS)
    (html,) = (html for file, html in print_html(dossier).items() if file.endswith(f"{document}.pdf"))
    return render_pdf(html, SETTINGS)


def glyphs(pdf, page=0):
    """The left, bottom, right and top of each character's ink, by character."""
    found = {}
    with pypdfium2.PdfDocument(pdf) as document:
        text = document[page].get_textpage()
        for index in range(text.count_chars()):
            found.setdefault(chr(raw.FPDFText_GetUnicode(text, index)), []).append(text.get_charbox(index))
    return found


def beside(boxes, box):
    """Those on the same line, nearest first."""
    level = [each for each in boxes if each[1] < box[3] and box[1] < each[3]]
    return sorted(level, key=lambda each: abs(each[0] - box[0]))


def origins(pdf):
    x, y = ctypes.c_double(), ctypes.c_double()
    with pypdfium2.PdfDocument(pdf) as document:
        text = document[0].get_textpage()
        for index in range(text.count_chars()):
            raw.FPDFText_GetCharOrigin(text, index, x, y)
            yield chr(raw.FPDFText_GetUnicode(text, index)), x.value * 25.4 / 72, 210 - y.value * 25.4 / 72


@pytest.mark.parametrize("document", DOCUMENTS)
def test_hebrew_runs_from_right_to_left_with_its_figure_last(document):
    found = glyphs(printed(document))
    assert found["ג"]
    for first in found["ג"]:
        assert beside(found["ל"], first)[0][0] < first[0]
    assert any(beside(found["7"], last)[0][0] < last[0] for last in found["ן"])


@pytest.mark.parametrize("document", DOCUMENTS)
def test_arabic_letters_join(document):
    # Alone, each of the three would have the same form, and stand clear of the next.
    boxes = glyphs(printed(document))["س"]
    last, middle, first = sorted(beside(boxes, boxes[0])[:3])
    assert middle[0] <= last[2] + 0.05 and first[0] <= middle[2] + 0.05
    assert last[2] - last[0] > 1.15 * (middle[2] - middle[0])


@pytest.mark.parametrize("document", DOCUMENTS)
def test_a_combining_mark_stays_with_its_letter(document):
    # Set alone, a mark is given a dotted circle to stand on, and the Hindi vowel would follow its consonant.
    pdf = printed(document)
    assert "◌" not in read_pdf(pdf).text
    assert any("Thai" in font for font in read_pdf(pdf).fonts)
    assert "कि" in read_pdf(pdf).text


def test_a_hebrew_name_under_an_arabic_authority_reads_rightly_on_every_sheet():
    need_fonts_for(HEBREW + ARABIC)
    dossier = Dossier.load(CASES / "names-right-to-left.yaml")
    documents = print_html(dossier) | {"template": tiles_html(dossier, dossier.records[0], "port", "A3")}
    assert len(documents) == 4
    for name, html in documents.items():
        assert not RIGHT_TO_LEFT.search("".join(re.findall("<text.*?</text>", html)))
        found = glyphs(render_pdf(html, SETTINGS))
        # Letters that stand once in each text, in the order of reading. The template names no authority.
        for letters in ("ובהם3", "هئث")[: 1 if name == "template" else 2]:
            first = found[letters[0]][0]
            lefts = [first[0], *(beside(found[letter], first)[0][0] for letter in letters[1:])]
            assert lefts == sorted(lefts, reverse=True), name


def test_a_name_does_not_draw_the_figures_after_it_into_its_own_order():
    need_fonts_for(HEBREW)
    dossier = Dossier.of(vessel("manual-barge", name="גל"), "ship", SETTINGS)
    html = print_html(dossier)["icll-1966-certificate.pdf"]
    assert f'data-footer="DRAFT · {isolated("גל")} · ' in html
    found = glyphs(render_pdf(f'<p style="font-family: Source Sans Pro">{isolated("גל")} · 9', SETTINGS))
    assert found["ל"][0][0] < found["ג"][0][0] < found["9"][0][0]


def test_each_line_of_a_broken_name_keeps_its_direction():
    need_fonts_for(HEBREW)
    found = glyphs(render_pdf(f'<p style="width: 5.5em; font-size: 20px">{isolated("צצצצצצצצצ X גל")}', SETTINGS))
    assert found["X"][0][3] < found["צ"][0][1]
    assert found["ג"][0][0] < found["X"][0][0]


def test_the_text_of_a_pdf_stands_where_the_svg_has_it():
    dossier = ship("Example")
    pdf = render_pdf(print_html(dossier)["icll-1966-marking.pdf"], SETTINGS)
    drawing = Measured(vessel_folder(dossier, pdf=False)["icll-1966-starboard.svg"])
    assert len(read_pdf(pdf).pages) == 2
    placed = list(origins(pdf))
    for text, area in drawing.text_areas:
        left, bottom, right, top = (side / drawing.scale for side in area.bounds)
        within = {each for each, x, y in placed if left - 0.3 <= x <= right and -top <= y <= -bottom + 0.3}
        assert text[0] in within, text


def test_an_svg_file_isolates_a_name_and_does_not_stretch_it():
    svg = vessel_folder(ship(HEBREW), pdf=False)["icll-1966-port.svg"].decode()
    (attributes,) = re.findall(f"<text([^>]*)>{isolated(HEBREW)}</text>", svg)
    assert "textLength" not in attributes


def test_pages_isolate_a_name_wherever_it_stands():
    dossier = ship(HEBREW)
    page = vessel_folder(dossier, pdf=False)["index.html"].decode()
    index = register_files([summarise(dossier)], {}, SETTINGS)["index.html"].decode()
    assert f"<title>\u2068{HEBREW}\u2069 – " in page
    assert page.count(f"<bdi>{HEBREW}</bdi>") == page.count(HEBREW) - 1 > 1
    assert f"<bdi>{HEBREW}</bdi></a>" in index


def test_inline_svg_has_no_attribute_that_html_forbids():
    tags = re.findall("<svg[^>]*>", vessel_folder(ship("Example"), pdf=False)["index.html"].decode())
    names = {name for tag in tags for name in re.findall(r' ([\w:-]+)="', tag) if not name.startswith("data-")}
    assert names == {"aria-label", "font-family", "role", "viewBox", "xmlns"}


def test_joiners_are_kept_and_a_long_word_is_not_split_within_a_cluster():
    assert one_line("می\u200cرود\x07") == "می\u200cرود"
    assert set(wrap("เก้า" * 6, 3, False)) == {"เก้า"}
    assert set(wrap("क्षि" * 6, 4, False)) == {"क्षि"}
