"""A load line's marks, laid out once for her page, drawings and documents."""

from markupsafe import Markup

from generator.drawing.mark_figure import marking_figure
from generator.drawing.marking import Marking, Side
from generator.register.record import Record


def marking_of(record: Record, side: Side) -> Marking:
    if side not in record.markings:
        initials = (record.authority and record.authority.initials) or ""
        record.markings[side] = record.rules.marking(record.assignment, side, initials)
    return record.markings[side]


def mark_figure(record: Record, side: Side = "starboard") -> Markup:
    return Markup(marking_figure(marking_of(record, side)))
