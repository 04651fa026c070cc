"""Reads the inland certificate back from its PDF."""

from generator.documents.forms import certificate_html
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from tests import support
from tests.pdfs import need_fonts_for, read_pdf, render_pdf


def certificate(stem, load_line=None, **changes):
    dossier = Dossier.of(support.vessel(support.case(f"../../vessels/{stem}"), load_line, **changes), stem, Settings())
    return read_pdf(render_pdf(certificate_html(dossier, dossier.records[0]), Settings())).text


def test_a_chinese_name_prints():
    need_fonts_for("长江")
    assert "江海 8" in certificate("river-bulker", name="江海 8")


def test_an_issued_certificate():
    text = certificate("jiang-hai-8")
    for expected in (
        "Load Line Certificate for Inland Waterway Ships",
        # 6012 mm less the draughts of 5.05 m and 4.85 m.
        "Grade A area A 962 mm 5.050 m",
        "Grade J1 section J1 1162 mm 4.850 m 200 mm below A",
        "150 mm below the datum line of the draughts: skeg",
        "Additional lines FA, FB and FJ2: type C container ship",
        "Valid until 13 March 2029",
    ):
        assert expected in text
    assert "DRAFT" not in text


def test_a_draft_names_the_exemption_and_any_failure():
    text = certificate("floating-crane", {"service_areas": [{"grade": "B", "draught": "2 m"}]})
    for expected in ("DRAFT", "Line B", "CCS 4.1.1.1", "872 mm", "because of the side fender: the deck line"):
        assert expected in text
