import logging
import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PIL import Image

from generator.api import VesselError, load_vessel, render
from generator.documents.errors import MissingGlyphs, RenderError
from generator.faults import RegisterError
from generator.presentation.fonts import no_font_message
from generator.register.settings import Settings
from generator.vessel_file import parse_vessel
from tests.pdfs import need_fonts_for, read_pdf, render_pdf
from tests.registers import add_vessel, without_library, write
from tests.support import vessel_text

# Unicode has given this code to no character, so no font has it.
NO_GLYPH = "\u0378"


def page(body):
    return f'<html lang="en"><title>Trial</title><body style="font-family: Source Sans Pro">{body}'


def pdf_of(body, templates=None):
    return render_pdf(page(body), Settings(templates=templates))


def test_the_typeface_is_supplied_and_chinese_falls_back():
    need_fonts_for("长江")
    pdf = read_pdf(pdf_of("<h1>Blåtind</h1><p>长江"))
    assert (pdf.text, pdf.title, pdf.bookmarks, pdf.pdf_a) == ("Blåtind 长江", "Trial", ["Blåtind"], "2B")
    assert read_pdf(pdf_of("Blåtind Δ")).fonts == {"Source-Sans-Pro"}


def test_a_missing_glyph_is_an_error_even_if_the_log_is_silenced(caplog):
    caplog.set_level(logging.CRITICAL, "weasyprint")
    with pytest.raises(MissingGlyphs, match=r"U\+0378"):
        pdf_of(NO_GLYPH)


def test_a_missing_glyph_is_located_in_the_vessel_file():
    text = vessel_text("fjord-ferry", port_of_registry=f"Bergen {NO_GLYPH}")
    with pytest.raises(VesselError) as caught:
        render(parse_vessel(text, "ferry.yaml"))
    (fault,) = caught.value.faults
    assert (fault.file, fault.line, fault.field) == ("ferry.yaml", text.count("\n"), "port_of_registry")
    assert "apt install fonts-" in fault.message


def test_a_missing_glyph_is_located_in_the_registers_settings(workspace):
    write("register.yaml", f"title: Fleet\nauthority: {{name: Example {NO_GLYPH}}}\n")
    with pytest.raises(VesselError, match=r"^register.yaml:2: authority.name: no installed font has \(U\+0378\)"):
        render(load_vessel(add_vessel("ferry", "fjord-ferry")))


def test_the_trimmed_default_stylesheet_prints_as_the_whole_one(tmp_path):
    need_fonts_for("◦")
    body = "<h1>Head</h1><ol><li>One<ul><li>Two</ul></ol><table><tr><th>a<td>b<sup>2</sup></table>"
    assert pdf_of(body) == pdf_of(body, tmp_path)


@pytest.mark.parametrize(("character", "package"), [("江", "fonts-wqy-microhei"), ("ก", "fonts-noto-core")])
def test_the_font_package_suits_the_script(character, package):
    assert f"`apt install {package}`" in no_font_message(character)


def test_a_drawing_that_would_be_dropped_is_an_error():
    with pytest.raises(RenderError, match="SVG"):
        pdf_of('<svg width="10" height="10"><path d="M0 0H9" stroke="red" stroke-dasharray="q"/></svg>')


@pytest.mark.parametrize(
    "body",
    [
        '<img src="{uri}">',
        '<img src="{path}">',
        '<img src="../outside.png">',
        '<img src="%2e%2e/outside.png">',
        '<img src="link.png">',
        '<link rel="attachment" href="{uri}">',
        '<svg width="9" height="9"><image href="{uri}" width="9" height="9"/></svg>',
    ],
)
def test_no_file_outside_the_templates_is_embedded(body, tmp_path):
    Image.new("RGB", (2, 2)).save(outside := tmp_path / "outside.png")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "link.png").symlink_to(outside)
    with pytest.raises(RenderError, match="only the files in the template folders"):
        pdf_of(body.format(uri=outside.as_uri(), path=outside), tmp_path / "own")


def test_no_url_is_fetched():
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def handle(self):
            requests.append(self.client_address)

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/x"
        try:
            with pytest.raises(RenderError, match="only the files in the template folders"):
                pdf_of(f'<link rel="stylesheet" href="{url}.css"><img src="{url}.png">')
        finally:
            server.shutdown()
    assert requests == []


def test_a_register_may_supply_images_and_stylesheets(tmp_path):
    write(tmp_path / "print" / "own.css", "@page { size: 100mm 50mm } p::after { content: url(logo.png) }")
    Image.new("RGB", (2, 2)).save(tmp_path / "print" / "logo.png")
    pdf = pdf_of('<link rel="stylesheet" href="print/own.css"><p>', tmp_path)
    assert read_pdf(pdf).sizes_mm == [pytest.approx((100, 50), abs=0.01)]
    assert b"/Image" in pdf


def test_a_fault_in_a_stylesheet_has_its_file_and_line(tmp_path):
    css = write(tmp_path / "own.css", "p {\n  colour: red;\n}")
    with pytest.raises(RegisterError, match=f"{css}:2: .*colour"):
        pdf_of('<link rel="stylesheet" href="own.css">', tmp_path)


def test_without_harfbuzz_subset_the_bytes_still_do_not_depend_on_the_clock(tmp_path):
    script = (
        "import sys, time; time.time = lambda: float(sys.argv[1])\n"
        "from generator.documents.pdf import printer\n"
        f"sys.stdout.buffer.write(printer(None).render({page('Text')!r}))"
    )
    env = {**os.environ, **without_library("subset", tmp_path)}
    env.pop("SOURCE_DATE_EPOCH", None)
    first, second = (
        subprocess.run([sys.executable, "-c", script, now], env=env, capture_output=True, check=True)
        for now in ("1.6e9", "1.7e9")
    )
    assert first.stdout == second.stdout != pdf_of("Text")
    assert first.stderr == b""
