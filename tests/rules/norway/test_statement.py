from generator.documents.forms import certificate_html
from generator.register.dossier import Dossier
from tests.pdfs import read_pdf, render_pdf
from tests.support import ROOT


def test_the_statement_gives_the_freeboards_and_is_no_passenger_certificate():
    solvik = Dossier.load(ROOT / "vessels" / "solvik.yaml")
    pdf = read_pdf(render_pdf(certificate_html(solvik, solvik.records[0]), solvik.settings))
    text = " ".join(pdf.text.split())
    assert (pdf.title, len(pdf.pages)) == ("Freeboard statement: Solvik", 1)
    # 345 t floats her at 2200 + 300 × 12 / 64 = 2256.25 mm, under a deck at 3307 mm. 345 / (4 × 2.123) = 40.6 mm.
    for words in ("S 1051 mm", "F 1010 mm", "low sills 500 mm", "This is not a Passenger Certificate"):
        assert words in text
