import json

from generator.faults import Fault
from generator.register.settings import Settings
from generator.site import register_files, summarise
from tests.site.fleet import CERTIFICATE, VESSELS, dossier, register
from tests.support import vessel_text


def test_the_bytes_depend_on_neither_order_nor_cache():
    summaries = [summarise(dossier(stem)) for stem in VESSELS]
    cached = json.loads(json.dumps(summaries, sort_keys=True))
    first, second = {"a": [], "b": []}, {"b": [], "a": []}
    assert register_files(summaries, first, Settings()) == register_files(cached[::-1], second, Settings())


def test_an_empty_register_says_so():
    files = register()
    assert b"no vessels yet" in files["index.html"] and b"Nothing falls due" in files["due.html"]


def test_the_base_url_gives_each_page_its_canonical_address():
    canonical = b'<link rel="canonical" href="https://example.org/fleet/due.html">'
    assert canonical in register(base_url="https://example.org/fleet")["due.html"]
    assert b"canonical" not in register()["due.html"]


def test_a_register_may_replace_and_add_assets(tmp_path):
    assets = tmp_path / "site" / "assets"
    assets.mkdir(parents=True)
    for name in ("site.css", "house.svg"):
        (assets / name).write_text(name)
    files = register(templates=tmp_path)
    assert (files["assets/site.css"], files["assets/house.svg"]) == (b"site.css", b"house.svg")
    assert "assets/status.js" in files


def test_an_exemption_falls_due_beside_the_certificate():
    voyage = {"grounds": "single_voyage", "voyage": {"departure": "Exampleton", "destination": "Sample Bay"}}
    exemption = CERTIFICATE | voyage | {"expires": "2024-06-30", "endorsements": []}
    tug = dossier("tug", vessel_text("manual-tug", {"certificate": CERTIFICATE, "exemption": exemption}))
    files = register_files([summarise(tug)], {}, Settings())
    due = files["due.html"].decode()
    assert due.index("Expiry (exemption)") < due.index("Second annual survey")
    assert b"Expiry (exemption)" in files["index.html"]


def test_what_a_fault_quotes_is_set_as_code_and_stays_text():
    page = register(broken={"tern": [Fault("tern.yaml", 2, "hull", "`<b>` is wrong; add `depth`")]})["index.html"]
    assert b"<code>&lt;b&gt;</code> is wrong; add <code>depth</code>" in page
