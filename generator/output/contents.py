"""The files in one vessel's folder."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import product

from generator.documents.errors import MissingGlyphs, RenderError
from generator.documents.forms import calculation_html, certificate_html, exemption_html
from generator.documents.marking_drawing import marking_files, marking_html
from generator.documents.pdf import Batch, print_batch
from generator.drawing.marking import Side
from generator.faults import Fault, Problem, Refusal, VesselError
from generator.presentation.isolation import texts_in
from generator.register.dossier import Dossier
from generator.site import vessel_page, voyage_script

Press = Callable[[Batch], Iterable[bytes | RenderError]]


def vessel_folder(dossier: Dossier, *, pdf: bool) -> dict[str, bytes]:
    """Her page, drawings and documents, by file name."""
    documents = print_html(dossier) if pdf else {}
    return folder_files(dossier, documents, documents, print_batch)


def folder_files(dossier: Dossier, linked: Iterable[str], to_print: dict[str, str], press: Press) -> dict[str, bytes]:
    """Her page links to more PDFs than are printed, if some are kept. A `press` elsewhere prints meanwhile."""
    results = press(Batch(tuple(to_print.values()), dossier.settings.templates)) if to_print else ()
    files = drawing_files(dossier)
    files["index.html"] = vessel_page(dossier, sorted([*files, *linked])).encode()
    files["voyage.js"] = voyage_script(dossier)
    return files | _printed(dossier, dict(zip(to_print, results, strict=True)))


def drawing_files(dossier: Dossier) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for index, record in enumerate(dossier.records):
        with _located(dossier, index):
            files |= marking_files(dossier, record)
    if dossier.vessel.draught_marks:
        from generator.documents.draught_drawings import draught_marks_files

        with _located(dossier):
            files |= draught_marks_files(dossier)
    return files


def print_html(dossier: Dossier) -> dict[str, str]:
    """The HTML of each of her PDFs, by the PDF's name."""
    documents = {}
    for index, record in enumerate(dossier.records):
        with _located(dossier, index):
            if record.assignment.calculation:
                documents[f"{record.slug}-calculation.pdf"] = calculation_html(dossier, record)
            for each in (record, *record.earlier):
                documents[f"{each.slug}-{each.document}.pdf"] = certificate_html(dossier, each)
            documents[f"{record.slug}-marking.pdf"] = marking_html(dossier, record)
            for stem, life in record.printed_exemptions.items():
                documents[f"{stem}.pdf"] = exemption_html(dossier, record, life)
    if dossier.vessel.draught_marks:
        from generator.documents.draught_drawings import draught_marks_html

        with _located(dossier):
            documents["draught-marks.pdf"] = draught_marks_html(dossier)
    return documents


def template_pdfs(dossier: Dossier, sides: Iterable[Side], paper: str) -> dict[str, bytes]:
    """Her marks at full size, for `loadline template`. They are no part of the site."""
    from generator.documents.full_size import tiles_html

    documents = {}
    for (index, record), side in product(enumerate(dossier.records), sides):
        with _located(dossier, index):
            documents[f"{dossier.stem}-{record.slug}-{side}-template.pdf"] = tiles_html(dossier, record, side, paper)
    results = print_batch(Batch(tuple(documents.values()), dossier.settings.templates))
    return _printed(dossier, dict(zip(documents, results, strict=True)))


def _printed(dossier: Dossier, results: dict[str, bytes | RenderError]) -> dict[str, bytes]:
    """What stops a document from printing is a fault of this vessel's, so that the others go on."""
    missing = "".join(each.characters for each in results.values() if isinstance(each, MissingGlyphs))
    faults = _glyph_faults(dossier, "".join(dict.fromkeys(missing))) if missing else []
    faults += (
        Fault(dossier.vessel.source.file, 1, "", f"{name} cannot be printed: {result}")
        for name, result in results.items()
        if not isinstance(result, bytes | MissingGlyphs)
    )
    if faults:
        raise VesselError(faults)
    return {name: result for name, result in results.items() if isinstance(result, bytes)}


@contextmanager
def _located(dossier: Dossier, entry: int = 0) -> Iterator[None]:
    """Gives a refusal its file and line."""
    try:
        yield
    except Refusal as refusal:
        raise VesselError(dossier.vessel.source.locate(each, entry) for each in refusal.problems) from None


def _glyph_faults(dossier: Dossier, characters: str) -> list[Fault]:
    faults, unplaced = [], characters
    for model in (dossier.vessel, dossier.settings):
        for field, text in texts_in(model):
            if held := "".join(each for each in characters if each in text or each in text.upper()):
                faults.append(model.source.locate(Problem(field, str(MissingGlyphs(held)))))
                unplaced = "".join(each for each in unplaced if each not in held)
    if unplaced:
        faults.append(Fault(dossier.vessel.source.file, 1, "", f"in a template: {MissingGlyphs(unplaced)}"))
    return faults
