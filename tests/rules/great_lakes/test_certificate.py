from generator.documents.forms import certificate_html
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from tests.pdfs import read_pdf, render_pdf
from tests.support import vessel


def test_the_certificate_follows_the_forms_order():
    laker = vessel("laker", {"requested_freeboard": "68 in"}, gross_tonnage="2950", port_of_registry="Duluth")
    dossier = Dossier.of(laker, "laker", Settings())
    text = " ".join(read_pdf(render_pdf(certificate_html(dossier, dossier.records[0]), dossier.settings)).text.split())
    # MS = 68 − 0.3 × 18 1/3 in, and the salt water addition is 0.25 × 18 1/3 in, rounded up.
    in_order = [
        "Great Lakes Load Line Certificate",
        "Commandant",
        "300 ft 0 in 2950 Duluth",
        "Type B with increased freeboard",
        "5 ft 2 1/2 in 5 1/2 in above S",
        "5 ft 8 in level with S; lettered on the S line",
        "5 ft 11 in 3 in below S",
        "salt water: 4 5/8 in",
        "Valid until",
        "Victoria Bridge",
        "annual inspections",
    ]
    places = [text.index(words) for words in in_order]
    assert places == sorted(places)
