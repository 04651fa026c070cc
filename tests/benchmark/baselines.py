"""What the build is measured against. Each baseline is given the same work, and is checked for having done it."""

import json
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from generator.documents.pdf import PDF_VARIANT, STYLESHEET_LINK
from generator.output.contents import print_html
from generator.package_files import TEMPLATES
from generator.presentation.fonts import font_faces, font_files
from generator.register.dossier import Dossier
from tests.benchmark.timing import CORES, run
from tests.pdfs import read_pdf


def write_documents(files, folder):
    """The HTML that the build prints, with its stylesheets. Returns a [html, pdf, stylesheets] for each document."""
    folder.mkdir()
    fonts = folder / "fonts.css"
    fonts.write_text(font_faces(f"{next(iter(font_files().values())).parent.as_uri()}/"))
    documents = []
    for file in files:
        (folder / file.stem).mkdir()
        for name, html in print_html(Dossier.load(file)).items():
            pdf = folder / file.stem / name
            pdf.with_suffix(".html").write_text(STYLESHEET_LINK.sub("", html), encoding="utf-8")
            stylesheets = [str(fonts), *(str(TEMPLATES / each) for each in STYLESHEET_LINK.findall(html))]
            documents.append([str(pdf.with_suffix(".html")), str(pdf), stylesheets])
    return documents


def weasyprint_command(documents):
    """Seconds for one `weasyprint` process a document, as many at once as there are cores."""

    def convert(document):
        html, pdf, stylesheets = document
        options = [
            f"--pdf-variant={PDF_VARIANT}",
            "--encoding=utf-8",
            *(f"--stylesheet={each}" for each in stylesheets),
        ]
        run(sys.executable, "-m", "weasyprint", *options, html, pdf)

    start = time.perf_counter()
    with ThreadPoolExecutor(CORES) as threads:
        list(threads.map(convert, documents))
    return time.perf_counter() - start


def bare_rendering(documents, folder):
    """Seconds for one process that does nothing but render."""
    (folder / "documents.json").write_text(json.dumps(documents))
    script = Path(__file__).with_name("bare.py")
    return float(run(sys.executable, "-P", script, folder / "documents.json", PDF_VARIANT).output)


def assert_same_pdfs(documents, site):
    for _, pdf, _ in documents:
        built = site.joinpath("vessels", *Path(pdf).parts[-2:])
        assert read_pdf(Path(pdf)) == read_pdf(built), f"the baseline did not print {built} as the build did"
        Path(pdf).unlink()
