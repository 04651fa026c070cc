"""The marking drawing as PDF, SVG and DXF. All come from the same shapes."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache

from markupsafe import Markup

from generator.drawing.direction import isolated
from generator.drawing.drawing_sheet import CrowdedSheet, Table, TitleBlock, draw_sheet
from generator.drawing.dxf import dxf_file
from generator.drawing.lettering import LetteringError
from generator.drawing.marking import SIDES, Marking
from generator.drawing.svg import Svg
from generator.drawing.typeset import typeset
from generator.drawing.view import distance_text, length_text
from generator.faults import Problem, VesselError
from generator.presentation.mark import marking_of
from generator.presentation.templating import render_template
from generator.register.dossier import Dossier
from generator.register.record import Record


def marking_html(dossier: Dossier, record: Record) -> str:
    with located(dossier, record):
        sheets = [(f"{side.capitalize()} side", _svg(dossier, record, marking_of(record, side))) for side in SIDES]
    return drawing_html(dossier, "Load line marking", sheets, name=record.vessel.name)


def marking_files(dossier: Dossier, record: Record) -> dict[str, bytes]:
    files = {}
    with located(dossier, record):
        for side in SIDES:
            marking = marking_of(record, side)
            caption = (
                *filter(None, [stamp_of(record)]),
                f"{record.vessel.name}: load line marks, {side} side, seen from outboard",
                f"{record.rules.short_title}. Full size, in millimetres. The origin is the centre of the mark.",
            )
            files[f"{record.slug}-{side}.svg"] = svg_file(_svg(dossier, record, marking))
            files[f"{record.slug}-{side}.dxf"] = dxf_file(marking.shapes, caption)
    return files


@contextmanager
def located(dossier: Dossier, record: Record) -> Iterator[None]:
    """Reports what cannot be drawn as a fault of the vessel's file."""
    try:
        yield
    except (LetteringError, CrowdedSheet) as error:
        field = "load_line.authority.initials" if isinstance(error, LetteringError) else "name"
        index = next(index for index, each in enumerate(dossier.records) if each is record)
        raise VesselError([dossier.vessel.source.locate(Problem(field, str(error)), index)]) from None


def title_block(dossier: Dossier, title: str, sheet: str = "1 of 1", record: Record | None = None) -> TitleBlock:
    vessel = record.vessel if record else dossier.vessel
    numbers = (("IMO number", vessel.imo), ("Official number", vessel.official_number), ("Call sign", vessel.call_sign))
    rows = [tuple((label, isolated(value)) for label, value in numbers if value)]
    if record is not None:
        entry = record.entry
        rules = ", ".join(filter(None, (record.rules.short_title, isolated(entry.label or ""))))
        authority = isolated(record.authority.name) if record.authority else ""
        rows.append((("Rules", rules), ("Assigning authority", authority)))
        if not record.stamp:
            source = "From" if entry.issued_elsewhere else "Issued with"
            number = isolated(record.life.certificate.number or "")
            rows.append((("Figures", f"{source} certificate {number}".strip()),))
        rows.append(
            (("Prepared by", isolated(entry.prepared_by or "")), ("Checked by", isolated(entry.checked_by or "")))
        )
    return TitleBlock(vessel.name, title, sheet, tuple(row for row in rows if row), stamp_of(record) if record else "")


def stamp_of(record: Record) -> str:
    """A yard must not take a drawing for more than it is."""
    # A ship is marked before her certificate is delivered (Reg. 9), so a draft may well be used.
    usable = record.life.in_force and not record.life.ended and not record.altered
    return record.stamp and f"{record.stamp}: {'not yet certified' if usable else 'not for marking'}"


def drawing_html(
    dossier: Dossier, title: str, sheets: Sequence[tuple[str, Svg]], paper: str = "", name: str = ""
) -> str:
    """A PDF's HTML, with a page for each (bookmark, SVG)."""
    pages = [(bookmark, Markup(typeset(svg))) for bookmark, svg in sheets]
    return render_template(
        dossier.settings,
        "print/drawing.html",
        vessel=dossier.vessel.model_copy(update={"name": name or dossier.vessel.name}),
        title=title,
        pages=pages,
        paper=paper or dossier.settings.paper,
    )


def svg_file(svg: Svg) -> bytes:
    return f'<?xml version="1.0" encoding="utf-8"?>\n{svg}\n'.encode()


def _svg(dossier: Dossier, record: Record, marking: Marking) -> Svg:
    number = f"{SIDES.index(marking.side) + 1} of {len(SIDES)}"
    block = title_block(dossier, f"Load line marking, {marking.side} side", number, record)
    return marking_sheet(marking, block, placing_note(record), dossier.settings.paper)


def placing_note(record: Record) -> str:
    assignment, imperial = record.assignment, record.assignment.imperial
    above, depth = assignment.deck_line_above_deck_mm, assignment.deck_line_depth_mm
    places = []
    if above is not None:
        offset = f"{distance_text(above, imperial)} {'above' if above > 0 else 'below'}"
        places.append(f"{offset if round(above, 1) else 'level with'} the top of the deck at side")
    if above is not None and depth is not None:
        rabbet = record.vessel.hull.material in ("wood", "composite")
        datum = "the lower edge of the keel rabbet" if rabbet else "the top of the keel"
        places.append(f"{distance_text(depth, imperial)} above {datum}")
    deck_line = f"The upper edge of the deck line is {', '.join(places)}."
    if not places:
        deck_line = "Where the deck line lies is not on record: take it from her certificate."
    copied = " Only the lines on record are drawn: compare them with her certificate." * record.entry.from_certificate
    return f"The centre of the mark is {assignment.mark_position}. {deck_line}{copied}"


# The PDF and the SVG files are asked for one after the other, and share their sheets.
@lru_cache(maxsize=8)
def marking_sheet(marking: Marking, block: TitleBlock, placing: str, paper: str) -> Svg:
    rows = tuple(
        (f"{level.name} – {level.title}", marking.below_deck_line(level.y), _from_centre(level.y, marking.imperial))
        for level in sorted(marking.levels, key=lambda level: -level.y)
        if level.title
    )
    tables = (Table("Lines", rows, ("From deck line", "From centre")), Table("Sizes", marking.sizes))
    edges = "Seen from outboard. Heights run between upper edges; those in the column are from the deck line."
    return draw_sheet([marking.view()], block, tables, (edges, placing, *marking.notes), paper)


def _from_centre(y: float, imperial: bool) -> str:
    return f"{length_text(abs(y), imperial)} {'above' if y > 0 else 'below'}" if round(y, 1) else "0"
