"""What the loading aid and the voyage know of one load line. Millimetres and tonnes; what is not known is null."""

import json
from typing import cast

from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.rules.shared.assignment import Line
from generator.rules.shared.draughts import AGREEMENT_MM, hydrostatic_column, table_depth_mm, tpc_at
from generator.rules.shared.record_form import allowance_between

# A table that differs by more than this share from the immersion on record is not of the ship that was certified.
_TPC_AGREEMENT = 0.05
# Closer rows than this share of her depth would add bytes to her page, and no accuracy.
_CLOSEST_ROWS = 0.01


def loading_data(record: Record) -> dict[str, object]:
    """As loading.js reads it."""
    assignment, assigned, hull = record.assignment, record.entry.assigned, record.vessel.hull
    principal = assignment.principal_line
    extreme, moulded = assignment.extreme_draught_mm(principal), assignment.moulded_draught_mm(principal)
    draught = extreme or moulded
    depths = (assignment.deck_line_depth_mm, assignment.extreme_depth_mm, hull.depth and hull.depth * 1000)
    # The deadweight in her particulars cannot be placed if she has several load lines.
    alone = len(record.vessel.load_lines) == 1
    return {
        "imperial": assignment.imperial,
        "breadth": hull.breadth and hull.breadth * 1000,
        "keel": next(filter(None, depths), None),
        # The water may stand above a deck line that is set below the deck, or that a load line lies above.
        "awash": min(0, assignment.deck_line_above_deck_mm or 0, *assignment.freeboards_mm.values()),
        # A draught and its freeboard add up to this.
        "depth": draught and draught + principal.freeboard_mm,
        "moulded": extreme is None,
        "light": hull.light_draught and hull.light_draught * 1000,
        "deadweight": (assigned and assigned.deadweight) or (record.vessel.deadweight if alone else None),
        "principal": principal.name,
        "table": _displacements(record),
        "lines": [_line(line, record) for line in assignment.lines],
    }


def not_to_load_to(record: Record) -> list[str]:
    """Why no aid's answer for these lines can be relied on."""
    reasons = []
    if ended := record.life.ended:
        reasons.append(f"Her certificate is not valid. {ended.detail}")
    if record.exemption and (ended := record.exemption.ended) and not record.life.ended:
        reasons.append(f"Her exemption is not valid. {ended.detail}")
    if record.altered:
        reasons.append("Her record has been altered: use the figures of the signed certificate.")
    return reasons


def voyage_script(dossier: Dossier) -> bytes:
    """Her `voyage.js`. It is a script because a page on disk may not fetch data."""
    ship = {"stem": dossier.stem, "name": dossier.vessel.name, "loadLines": list(map(_voyage_data, dossier.records))}
    return f"Ships.add({json.dumps(ship, separators=(',', ':'))});\n".encode()


def _voyage_data(record: Record) -> dict[str, object]:
    warnings: dict[str, object] = {
        **dict.fromkeys(not_to_load_to(record), True),
        "These lines are not in force.": not record.life.in_force,
        "Her certificate is a draft: these lines are not certified.": record.life.draft,
        "These lines need review: see her page.": record.review,
    }
    data = loading_data(record) | {
        "slug": record.slug,
        "title": record.title,
        "inForce": record.life.in_force and not record.life.ended,
        "length": record.assignment.length_m,
        "warnings": [text for text, holds in warnings.items() if holds],
    }
    if record.rules.folder == "great_lakes":
        from generator.rules.great_lakes.line_names import PERIODS

        data["lakeSeasons"] = list(PERIODS.items())
    elif record.rules.folder == "icll":
        from generator.rules.icll.entry import ConventionLoadLine
        from generator.rules.icll.lines.services import services

        data["services"] = [
            vars(each) | {"lines": {season: line and _line(line, record) for season, line in each.lines.items()}}
            for each in services(record.assignment, cast(ConventionLoadLine, record.entry))
        ]
    return data


def _line(line: Line, record: Record) -> dict[str, object]:
    allowance = line.density_allowance_mm
    if allowance and line.water != "fresh" and (marked := _marked_allowance(line, record)) is not None:
        # Of two figures that disagree, the smaller is safe.
        allowance = marked if marked < allowance - AGREEMENT_MM else allowance
    return {
        "name": line.name,
        "applies": line.applies,
        "freeboard": line.freeboard_mm,
        "water": line.water,
        "tpc": line.tpc,
        "allowance": allowance,
    }


def _marked_allowance(line: Line, record: Record) -> float | None:
    """How far her fresh water line lies above the salt water line that it is taken from, if both are on record."""
    freeboards = record.assignment.freeboards_mm
    pairs = (("LF", "LS"),) if line.name.startswith("L") else (("F", "S"), ("S", "SW-S"))
    found = (allowance_between(freeboards, fresh, salt) for fresh, salt in pairs)
    return next(filter(None, found), None) if record.entry.assigned else None


def _displacements(record: Record) -> list[tuple[float, float]] | None:
    """Freeboard and displacement in sea water, from the deepest row up. The table must reach her principal line."""
    table = hydrostatic_column(record.vessel, "displacement")
    depth = table_depth_mm(record.vessel, record.assignment.deck_line_depth_mm, record.assignment.extreme_depth_mm)
    if table is None or depth is None or len(table.rows) < 2:
        return None
    if (record.altered or record.figures_review) and record.entry.assigned:
        # Her file may no longer describe the ship on record.
        return None
    line = record.assignment.principal_line
    draught = (depth - line.freeboard_mm) / 1000
    tpc = tpc_at(record.vessel, draught)
    if not table.covers(draught) or (tpc and line.tpc and abs(tpc / line.tpc - 1) > _TPC_AGREEMENT):
        return None
    rows: list[tuple[float, float]] = []
    for row in reversed(table.rows):
        freeboard = round(depth - row[0] * 1000, 3)
        if not rows or freeboard - rows[-1][0] >= _CLOSEST_ROWS * depth or row == table.rows[0]:
            rows.append((freeboard, round(row[1], 3)))
    return rows
