"""Deck line, draught limits and hydrostatics, which all the rule sets read alike."""

from collections.abc import Iterator
from typing import Literal

from generator.faults import Problem, refuse
from generator.rounding import plain
from generator.sheet import Sheet, Table
from generator.vessel.hull import MeasuredHull
from generator.vessel.load_line import DeckLine, DraughtLimit
from generator.vessel.model import MeasuredVessel, Vessel

Column = Literal["displacement", "tpc", "waterplane", "forward_waterplane"]

_UNITS = {"displacement": "t", "tpc": "t/cm", "waterplane": "m²", "forward_waterplane": "m²"}
# Figures rounded to the millimetre, or to a sixteenth of an inch, may differ by this much and still agree.
AGREEMENT_MM = 1.6


def deck_at_side_mm(hull: MeasuredHull) -> float:
    """Top of keel to the top of the stringer plate at side amidships."""
    return hull.depth * 1000 + hull.stringer_plate


def deck_line_above_deck_mm(hull: MeasuredHull, deck_line: DeckLine | None) -> float | None:
    """Where the file puts the deck line, or None if it does not say."""
    if deck_line is None:
        return None
    if deck_line.depth is not None and deck_line.above_deck is None:
        return round(deck_line.depth * 1000 - deck_at_side_mm(hull), 6)
    if deck_line.above_deck is not None and deck_line.depth is None:
        return deck_line.above_deck
    raise refuse("load_line.deck_line", "write either `above_deck` or `depth`, and only one of them")


def limit_problems(limit: DraughtLimit, hull: MeasuredHull, deck_line_depth_mm: float, field: str) -> Iterator[Problem]:
    if limit.extreme is not None and hull.keel_plate is None:
        yield Problem("hull.keel_plate", "is needed to turn an extreme draught into a moulded one; write its thickness")
        return
    draughts = _moulded_draughts_mm(limit, hull, deck_line_depth_mm)
    if not draughts:
        yield Problem(field, "gives no figure; write `moulded`, `extreme` or `freeboard`")
    elif max(draughts.values()) - min(draughts.values()) > AGREEMENT_MM:
        each = ", ".join(f"`{name}` gives {plain(mm / 1000)} m" for name, mm in draughts.items())
        depth = plain(deck_line_depth_mm / 1000)
        yield Problem(
            field,
            f"its figures do not add up to the depth of {depth} m at the deck line: as a moulded draught, {each}; "
            "correct them, or write only one",
        )
    elif min(draughts.values()) <= 0:
        yield Problem(field, "leaves no draught: the freeboard is deeper than the hull; check the figure and its unit")


def limit_freeboard_mm(
    sheet: Sheet, limit: DraughtLimit, hull: MeasuredHull, deck_line_depth_mm: float, *, clause: str, title: str = ""
) -> float:
    """The freeboard from the deck line that a limit calls for, unrounded. Test `limit_problems` first."""
    draughts = _moulded_draughts_mm(limit, hull, deck_line_depth_mm)
    given = min(draughts, key=draughts.__getitem__)
    if draughts[given] > deck_at_side_mm(hull) + AGREEMENT_MM:
        sheet.warn("load_line", f"the limit from {limit.reason} is above the deck and limits nothing; check its unit")
    source, values = {
        "moulded": ("Dline - dmld", {"dmld": (limit.moulded or 0) * 1000}),
        "extreme": ("Dline + tk - dext", {"dext": (limit.extreme or 0) * 1000, "tk": hull.keel_plate or 0}),
        "freeboard": ("Flimit", {"Flimit": limit.freeboard or 0}),
    }[given]
    because = (f"given as {'a freeboard' if given == 'freeboard' else f'the {given} draught'}", limit.reference or "")
    title = title or f"Freeboard for the limit from {limit.reason}"
    return sheet.step(
        title, source, clause=clause, unit="mm", because=because, places=None, Dline=deck_line_depth_mm, **values
    )


def _moulded_draughts_mm(limit: DraughtLimit, hull: MeasuredHull, deck_line_depth_mm: float) -> dict[str, float]:
    draughts = {
        "moulded": None if limit.moulded is None else limit.moulded * 1000,
        "extreme": None if limit.extreme is None else limit.extreme * 1000 - (hull.keel_plate or 0),
        "freeboard": None if limit.freeboard is None else deck_line_depth_mm - limit.freeboard,
    }
    return {name: mm for name, mm in draughts.items() if mm is not None}


def hydrostatic_column(vessel: Vessel, column: Column) -> Table | None:
    """A column of the hydrostatic table against moulded draught in metres, or None if the table lacks it."""
    rows = [(row.draught, value) for row in vessel.hydrostatics.table if (value := getattr(row, column)) is not None]
    return Table.of(rows) if rows else None


def from_table(
    sheet: Sheet, vessel: MeasuredVessel, column: Column, draught_m: float, title: str, *, clause: str, symbol: str = ""
) -> float | None:
    """Interpolate the hydrostatic table on the sheet. None if it lacks the column; refused beyond its range."""
    table = hydrostatic_column(vessel, column)
    if table is None:
        return None
    if not table.covers(draught_m):
        raise refuse(
            "hydrostatics.table",
            f"gives {column.replace('_', ' ')} from {plain(table.rows[0][0])} m to {plain(table.rows[-1][0])} m, and "
            f"the rules need it at a moulded draught of {plain(draught_m, 5)} m; add a row beyond that draught",
        )
    return sheet.lookup(title, table, "d", clause=clause, unit=_UNITS[column], symbol=symbol, d=draught_m)


def tpc_at(vessel: Vessel, draught_m: float) -> float | None:
    """Tonnes per centimetre for the loading aid: from the table if it reaches, else the summer figure."""
    table = hydrostatic_column(vessel, "tpc")
    if table is not None and table.covers(draught_m):
        return table.at(draught_m)
    summer = vessel.hydrostatics.at_summer_draught
    return summer.tpc if summer else None
