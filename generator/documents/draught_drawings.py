"""The draught mark drawings as PDF, SVG and DXF: each side, the details, and each tall scale enlarged."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import islice

from generator.documents.marking_drawing import drawing_html, stamp_of, svg_file, title_block
from generator.draught_marks import wording
from generator.draught_marks.lengths import by_sheet, is_legible, length_views
from generator.draught_marks.parts import ENDS
from generator.draught_marks.plan import Plan, marked_ship, plan_of
from generator.draught_marks.scales import Run
from generator.draught_marks.views import Midship, detail_views, end_runs, end_view, midship_view, shapes_of
from generator.drawing.drawing_sheet import CrowdedSheet, Table, TitleBlock, draw_sheet
from generator.drawing.dxf import dxf_file
from generator.drawing.marking import SIDES, Side
from generator.drawing.svg import Svg
from generator.drawing.view import View
from generator.faults import refuse
from generator.presentation.mark import marking_of
from generator.register.dossier import Dossier
from generator.register.record import Record

TITLE = "Draught marks"


def draught_marks_html(dossier: Dossier) -> str:
    return drawing_html(dossier, TITLE, [(name.capitalize(), svg) for name, svg in draught_marks_sheets(dossier)])


def draught_marks_sheets(dossier: Dossier) -> Iterator[tuple[str, Svg]]:
    """The name and the SVG of every sheet of the PDF."""
    return _sheets(dossier, _midship(dossier))


def draught_marks_files(dossier: Dossier) -> dict[str, bytes]:
    """An SVG of each side and of the details, and a DXF of each of the six scales."""
    midship = _midship(dossier)
    sheets = islice(_sheets(dossier, midship), len(SIDES) + 1)
    files = {f"draught-marks-{name.replace(' ', '-')}.svg": svg_file(svg) for name, svg in sheets}
    for side in SIDES:
        scales = [(str(end), end_runs(midship.plan, end, side), "at the perpendicular") for end in ENDS]
        for name, runs, origin in (*scales, ("midship", [midship.run(side)], "below the centre of the load line mark")):
            caption = (
                *filter(None, [stamp_of(_shown(dossier))]),
                f"{dossier.vessel.name}: {name} draught marks, {side} side, seen from outboard",
                f"Full size, in millimetres. The origin is on the datum line, {origin}.",
            )
            files[f"draught-marks-{side}-{name}.dxf"] = dxf_file(shapes_of(runs), caption)
            files |= _cut_file(midship.plan, name, runs, side, caption[:-1])
    return files


def _cut_file(plan: Plan, scale: str, runs: Sequence[Run], side: Side, caption: Sequence[str]) -> dict[str, bytes]:
    if plan.shell is None or (scale != "midship" and getattr(plan.marks, scale).marked_on):
        return {}
    from generator.draught_marks.cutting import cutting

    if (cut := cutting(plan.shell, scale, runs, side)) is None:
        return {}
    how = (
        "As cut from plate, full size, in millimetres. Set each with its lower edge level, at its height on the scale."
    )
    return {f"draught-marks-{side}-{scale}-cut.dxf": dxf_file(cut.shapes, (*caption, how, *cut.remarks))}


def _shown(dossier: Dossier) -> Record:
    """The load line whose marks stand in the midship view: the first that is in force, and issued if one is."""
    return min(dossier.records, key=lambda record: (not record.life.in_force, bool(record.life.stamp)))


def _midship(dossier: Dossier) -> Midship:
    vessel, records = dossier.vessel, dossier.records
    if vessel.draught_marks is None:
        raise ValueError("this vessel has no `draught_marks`")
    assignments = [record.assignment for record in records]
    plan = plan_of(marked_ship(vessel, assignments), vessel.draught_marks, assignments)
    return Midship.clear_of(plan, [marking_of(record, side) for record in records for side in SIDES])


def _sheets(dossier: Dossier, midship: Midship) -> Iterator[tuple[str, Svg]]:
    plan, position = midship.plan, _shown(dossier).assignment.mark_position
    positions, notes = wording.positions(plan), wording.side_notes(midship, dossier.ship.hull, position)
    sides = {side: _side_views(dossier, midship, side) for side in SIDES}
    contents: dict[str, tuple[Sequence[View], tuple[Table, ...], tuple[str, ...]]] = {
        f"{side} side": (views, (positions,), notes) for side, views in sides.items()
    }
    tables = (wording.sizes(plan), positions, wording.corrected_readings(midship))
    contents["details"] = (detail_views(plan), tables, wording.detail_notes(midship))
    if not all(map(is_legible, sides.values())):
        for overview, side in enumerate(SIDES, 1):
            for name, lengths in _enlarged(midship, side):
                contents[name] = (lengths, (), wording.length_notes(plan, overview))
    for number, (name, (views, its_tables, its_notes)) in enumerate(contents.items(), 1):
        block = title_block(dossier, f"{TITLE}, {name}", f"{number} of {len(contents)}")
        block = replace(block, stamp=stamp_of(_shown(dossier)))
        yield name, _sheet(tuple(views), block, its_tables, its_notes, dossier.settings.paper)


def _side_views(dossier: Dossier, midship: Midship, side: Side) -> list[View]:
    """From left to right, as the side is seen."""
    record = _shown(dossier)
    ring_level = record.assignment.extreme_draught_mm(record.assignment.principal_line) or 0
    middle = midship_view(midship, marking_of(record, side), ring_level)
    views = [end_view(midship.plan, "stern", side), middle, end_view(midship.plan, "bow", side)]
    return views if side == "starboard" else views[::-1]


def _enlarged(midship: Midship, side: Side) -> Iterator[tuple[str, list[View]]]:
    """The name and the views of each sheet on which a scale is drawn in lengths."""
    plan = midship.plan
    bow, stern = (length_views(end_runs(plan, end, side), side, partial(wording.place, plan, end)) for end in ENDS)
    middle = length_views([midship.run(side)], side, partial(wording.midship_place, plan))
    for name, views in (("bow", bow), ("midship", middle), ("stern", stern)):
        for number, on_sheet in enumerate(by_sheet(views), 1):
            yield f"{side} {name}{f' {number}' if number > 1 else ''}", on_sheet


# The PDF and the SVG files are asked for one after the other, and share their sheets.
@lru_cache(maxsize=32)
def _sheet(
    views: tuple[View, ...], block: TitleBlock, tables: tuple[Table, ...], notes: tuple[str, ...], paper: str
) -> Svg:
    try:
        return draw_sheet(views, block, tables, notes, paper)
    except CrowdedSheet:
        raise refuse(
            "draught_marks", "do not fit on a sheet; write fewer `readings` or `steps`, or shorter names"
        ) from None
