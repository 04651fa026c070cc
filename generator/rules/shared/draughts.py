"""Deck line, draught limits and hydrostatics, which all the rule sets read alike."""

from collections.abc import Iterator
from typing import Literal

from generator.faults import Problem, refuse
from generator.rounding import plain
from generator.sheet import Declarations, Sheet, Symbol, Table
from generator.units import METRES_PER_FOOT
from generator.vessel.hull import MeasuredHull
from generator.vessel.load_line import DeckLine, DraughtLimit
from generator.vessel.model import MeasuredVessel, Vessel

Column = Literal["displacement", "tpc", "waterplane", "forward_waterplane"]

# A glossary takes these in, if its rules call `limit_freeboard`.
LIMIT_SYMBOLS: Declarations = {
    "Dline": ("Depth from the top of the keel to the deck line", "mm"),
    "tk": ("Thickness of the keel plate", "mm"),
    "dmld": ("Greatest moulded draught that a limit allows", "mm"),
    "dext": ("Greatest extreme draught that a limit allows", "mm"),
    "Flimit": ("Freeboard that a limit calls for", "mm"),
}

_METRES_IN = {"m": 1.0, "mm": 0.001, "ft": METRES_PER_FOOT}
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


def limit_draught_mm(
    sheet: Sheet, limit: DraughtLimit, hull: MeasuredHull, deck_line_depth_mm: float
) -> tuple[str, float]:
    """The key that governs a limit, and the moulded draught that it allows. Test `limit_problems` first."""
    given, draught = min(_moulded_draughts_mm(limit, hull, deck_line_depth_mm).items(), key=lambda each: each[1])
    if draught > deck_at_side_mm(hull) + AGREEMENT_MM:
        sheet.warn("load_line", f"the limit from {limit.reason} is above the deck and limits nothing; check its unit")
    return given, draught


def limit_freeboard(
    sheet: Sheet, limit: DraughtLimit, hull: MeasuredHull, depth: Symbol, *, field: str, clause: str, title: str = ""
) -> Symbol:
    """The freeboard that a limit calls for, unrounded. `depth` runs to the deck line; `field` holds the limit."""
    given, _ = limit_draught_mm(sheet, limit, hull, depth.value)
    part, title = sheet.part(f"limit from {limit.reason}"), title or f"Freeboard for the limit from {limit.reason}"
    why = (f"given as {'a freeboard' if given == 'freeboard' else f'the {given} draught'}", limit.reference or "")
    if given == "freeboard":
        return part.given(title, limit.freeboard or 0, symbol="Flimit", clause=clause, because=why)
    if given == "moulded":
        source, inputs = "Dline - dmld", [part.input("dmld", (limit.moulded or 0) * 1000, field=field)]
    else:
        keel = sheet.whole.input("tk", hull.keel_plate or 0, field="hull.keel_plate")
        source, inputs = "Dline + tk - dext", [keel, part.input("dext", (limit.extreme or 0) * 1000, field=field)]
    return part.step(title, f"Flimit = {source}", *inputs, clause=clause, because=why, Dline=depth)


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


def has_tpc(vessel: Vessel, draught_m: float) -> bool:
    """Whether to take her TPC from the table. One that the table did not give itself counts only where it reaches."""
    table = hydrostatic_column(vessel, "tpc")
    return table is not None and (table.covers(draught_m) or not vessel.hydrostatics.origin.derived_tpc)


def column_reaching(vessel: MeasuredVessel, column: Column, draught_m: float) -> Table | None:
    """As `hydrostatic_column`, but refused if the draught is beyond its range."""
    table = hydrostatic_column(vessel, column)
    if table is not None and not table.covers(draught_m):
        raise refuse(
            "hydrostatics.table",
            f"gives {column.replace('_', ' ')} from {plain(table.rows[0][0])} m to {plain(table.rows[-1][0])} m, and "
            f"the rules need it at a moulded draught of {plain(draught_m, 5)} m; add a row beyond that draught",
        )
    return table


def from_table(
    sheet: Sheet, vessel: MeasuredVessel, column: Column, draught: Symbol, title: str, *, clause: str, symbol: str
) -> Symbol | None:
    """Interpolate the hydrostatic table on the sheet. None if it lacks the column; refused beyond its range."""
    metres = _METRES_IN[draught.unit]
    if (table := column_reaching(vessel, column, draught.value * metres)) is None:
        return None
    # The range has been tested, and converting must not move its ends.
    converted = Table.of(((x / metres, y) for x, y in table.rows), holds_below=True, holds_above=True)
    return sheet.lookup(title, converted, draught, clause=clause, symbol=symbol)


def table_depth_mm(vessel: Vessel, moulded_mm: float | None, extreme_mm: float | None) -> float | None:
    """Of her two depths to the deck line, the one that runs from the same datum as the draughts of her table."""
    return extreme_mm if extreme_mm and vessel.hydrostatics.origin.extreme_draughts else moulded_mm


def tpc_at(vessel: Vessel, draught_m: float) -> float | None:
    """Tonnes per centimetre for the loading aid: from the table if it reaches, else the summer figure."""
    table = hydrostatic_column(vessel, "tpc")
    if table is not None and table.covers(draught_m):
        return table.at(draught_m)
    summer = vessel.hydrostatics.at_summer_draught
    return summer.tpc if summer else None
