"""`loadline hydrostatics`. It imports only what it needs."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from generator.cli.annotations import inert
from generator.cli.messages import say_faults
from generator.faults import Refusal, VesselError
from generator.rounding import fixed
from generator.units import SEA_WATER_DENSITY

if TYPE_CHECKING:
    from generator.rules.shared.hull_listing import Listing

# By JSON key: the heading, which a vessel file's `hydrostatics.table` reads too, its unit, and the places printed.
_COLUMNS = {
    "draught_m": ("Draught", "m", 3),
    "volume_m3": ("Volume", "m³", 2),
    "displacement_t": ("Displacement", "t", 2),
    "waterplane_m2": ("Waterplane", "m²", 2),
    "forward_waterplane_m2": ("Forward waterplane", "m²", 2),
    "tpc": ("TPC", "t/cm", 3),
    "lcb_m": ("LCB", "m", 3),
    "lcf_m": ("LCF", "m", 3),
    "kb_m": ("KB", "m", 3),
}
Row = dict[str, float | None]


def _draughts(context: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> list[float]:
    from generator.reading.quantity import Quantity
    from generator.reading.spelling import Unreadable

    try:
        return [Quantity("m", "ft", 0.001, 100).read(text, "metric") for text in texts]
    except Unreadable as error:
        raise click.BadParameter(str(error)) from None


@click.command()
@click.argument("file", type=click.Path(path_type=Path, exists=True, dir_okay=False))
@click.option(
    "--draught",
    "draughts",
    multiple=True,
    callback=_draughts,
    metavar="LENGTH",
    help='A moulded draught, such as "6.5 m". Give it again for more.  [default: round draughts up to the deck]',
)
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@click.option("--csv", "as_csv", is_flag=True, help="Print CSV.")
def hydrostatics(file: Path, draughts: list[float], as_json: bool, as_csv: bool) -> None:
    """Print the hydrostatic table of a vessel's hull file."""
    from generator.register.location import Register
    from generator.rules.shared.hull_listing import listing
    from generator.vessel_file import load_vessel

    if as_json and as_csv:
        raise click.UsageError("give only one of --json and --csv")
    vessel = load_vessel(file, root=Register.of_file(file).root)
    try:
        found = listing(vessel, draughts)
    except Refusal as refusal:
        raise VesselError(map(vessel.source.locate, refusal.problems)) from None
    rows = list(_rows(found))
    if as_json:
        import json

        click.echo(json.dumps({"length_m": found.span and round(found.span.length, 6), "rows": rows}, indent=2))
    else:
        click.echo("\n".join(_csv(rows) if as_csv else map(inert, _text(vessel.name, found, rows))))
    say_faults([vessel.source.locate(each) for each in found.warnings], "warning")


def _rows(found: "Listing") -> Iterator[Row]:
    origin = found.span.aft if found.span else 0
    for at in found.rows:
        values = (
            *(at.draught, at.volume, SEA_WATER_DENSITY * at.volume),
            *(at.waterplane, at.forward_waterplane if found.span else None, SEA_WATER_DENSITY * at.waterplane / 100),
            *(at.centre_of_buoyancy - origin, at.centre_of_flotation - origin, at.height_of_buoyancy),
        )
        yield {key: value and round(value, 6) for key, value in zip(_COLUMNS, values, strict=True)}


def _cells(row: Row, more_places: int = 0) -> list[str]:
    return ["" if value is None else fixed(value, _COLUMNS[key][2] + more_places) for key, value in row.items()]


def _csv(rows: list[Row]) -> Iterator[str]:
    yield ",".join(f"{heading} ({unit})" for heading, unit, _ in _COLUMNS.values()).replace("³", "3").replace("²", "2")
    yield from (",".join(_cells(row, 2)).replace("−", "-") for row in rows)


def _text(name: str, found: "Listing", rows: list[Row]) -> Iterator[str]:
    yield f"{name}: moulded hydrostatics in sea water of {SEA_WATER_DENSITY} t/m³"
    if found.span:
        yield f"L = {fixed(found.span.length, 3)} m. LCB and LCF are forward of the after perpendicular."
    else:
        yield "LCB and LCF are forward of the file's origin."
    yield ""
    lines = [*([str(each[part]) for each in _COLUMNS.values()] for part in (0, 1)), *map(_cells, rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    yield from ("  ".join(f"{cell:>{width}}" for cell, width in zip(line, widths, strict=True)) for line in lines)
    yield ""
    yield from found.notes


COMMANDS = (hydrostatics,)
