"""A vessel's own page."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from markupsafe import Markup

from generator.design.study import Study
from generator.presentation import on_record, particulars
from generator.presentation.design import DesignView, design_view
from generator.presentation.field_text import field_words
from generator.presentation.hull_source import hull_source
from generator.presentation.symbol_markup import SymbolLinks, symbol_html
from generator.register.digests import ship_alterations
from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.register.validity import Life
from generator.site.addresses import vessel_path
from generator.site.prose import notes_html
from generator.site.render import render
from generator.site.ship_data import loading_data, not_to_load_to
from generator.site.summary import Summary, line_summary

_FORMATS = {"PDF": ".pdf", "SVG": ".svg", "DXF": ".dxf", "DXF for cutting": "-cut.dxf"}


@dataclass(frozen=True)
class Download:
    """One document, with its file in each format."""

    title: str
    files: dict[str, str]


@dataclass(frozen=True)
class Section:
    """What the page shows of one load line."""

    record: Record
    summary: Summary
    life: Life
    exemption: Life | None
    mark: Markup
    profile: Markup
    downloads: list[Download]
    loading: dict[str, object]
    design: DesignView


def vessel_page(dossier: Dossier, files: Collection[str]) -> str:
    """`files` names what her folder holds. Nothing else is linked."""
    vessel = dossier.ship
    return render(
        dossier.settings,
        "vessel.html",
        vessel_path(dossier.stem),
        pages=(),
        vessel=vessel,
        stem=dossier.stem,
        particulars=particulars,
        on_record=on_record,
        files=files,
        not_to_load_to=not_to_load_to,
        altered=[*ship_alterations(vessel)],
        symbol=symbol_html,
        symbol_links=SymbolLinks,
        field_words=field_words,
        hull_source=hull_source,
        notes=notes_html(vessel.notes),
        sections=[_section(record, dossier.studies[record], files) for record in dossier.records],
        draught_marks=_draught_marks(files),
    )


def _section(record: Record, study: Study, files: Collection[str]) -> Section:
    # The register's own pages are made without these, in a process that need not load them.
    from generator.presentation.mark import mark_figure
    from generator.presentation.profile import profile_figure

    life, exemption = record.life, record.exemption
    titles = {
        "calculation": "Calculation sheet",
        "certificate": record.rules.certificate_title + _state(life),
        "extract": "Register extract",
        "exemption": "Exemption certificate" + _state(exemption),
        "marking": "Marking drawing",
        "starboard": "Starboard mark",
        "port": "Port mark",
    }
    return Section(
        record,
        line_summary(record),
        life,
        exemption,
        mark_figure(record, "starboard"),
        profile_figure(record),
        _downloads(((f"{record.slug}-{name}", title) for name, title in titles.items()), files),
        loading_data(record),
        design_view(study, record.assignment),
    )


def _state(life: Life | None) -> str:
    if life and life.ended:
        return f" ({life.ended.status})"
    return " (draft)" if life and life.draft else ""


def _draught_marks(files: Collection[str]) -> list[Download]:
    stems = sorted({name.rpartition(".")[0].removesuffix("-cut") for name in files if name.startswith("draught-marks")})
    parts = (stem.removeprefix("draught-marks").replace("-", " ").strip().capitalize() for stem in stems)
    return _downloads(zip(stems, (part or "Drawing" for part in parts), strict=True), files)


def _downloads(titles: Iterable[tuple[str, str]], files: Collection[str]) -> list[Download]:
    found = (
        Download(title, {kind: stem + ending for kind, ending in _FORMATS.items() if stem + ending in files})
        for stem, title in titles
    )
    return [download for download in found if download.files]
