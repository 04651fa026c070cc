"""The yard's full-size template of one side's marks, tiled on office paper."""

from generator.documents.marking_drawing import drawing_html, located, placing_note, stamp_of
from generator.drawing.marking import Side
from generator.drawing.svg import Svg
from generator.drawing.tile_pages import template_pages
from generator.presentation.mark import marking_of
from generator.register.dossier import Dossier
from generator.register.record import Record


def tiles_html(dossier: Dossier, record: Record, side: Side, paper: str) -> str:
    """`paper` is A4, A3 or Letter."""
    pages = tile_sheets(dossier, record, side, paper)
    return drawing_html(dossier, f"Full-size template, {side} side", pages, paper, record.vessel.name)


def tile_sheets(dossier: Dossier, record: Record, side: Side, paper: str) -> list[tuple[str, Svg]]:
    with located(dossier, record):
        marking = marking_of(record, side)
    notes = (f"Rules: {record.rules.short_title}. {placing_note(record)}", *marking.notes)
    return template_pages(marking, record.vessel.name, notes, paper, stamp_of(record))
