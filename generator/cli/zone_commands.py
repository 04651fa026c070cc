"""The command that looks a position up in Annex II."""

import json
from collections.abc import Callable
from dataclasses import asdict
from datetime import UTC, datetime
from typing import TypeVar

import click

T = TypeVar("T")


# A southern latitude starts with a minus sign, and is not an option.
@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, required=True, metavar="POSITION")
@click.option("--date", "day_text", metavar="DATE", help="The day, such as 2027-01-15. Today, in UTC, if not given.")
@click.option("--length", "length_text", metavar="LENGTH", help="Her load line length, such as 96 or '315 ft'.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def zone(words: tuple[str, ...], day_text: str | None, length_text: str | None, as_json: bool) -> None:
    """Say which load line applies at a position.

    POSITION is written as in "36°30'N 025°W", 36-30N 025-00W or -34.2, 18.5. Without --length, the greater freeboard
    is taken. Not for navigation.
    """
    from generator.reading.dates import read_date
    from generator.reading.quantity import Quantity
    from generator.zones import zone_at
    from generator.zones.annex import SEASONS
    from generator.zones.position import position_text, read_position

    if unknown := [word for word in words if word.startswith("--")]:
        raise click.NoSuchOption(unknown[0], possibilities=["--date", "--length", "--json"])
    position = _read("POSITION", " ".join(words), read_position)
    day = datetime.now(UTC).date() if day_text is None else _read("--date", day_text, read_date)
    metres = Quantity("m", "ft", 1, 600)
    length = None if length_text is None else _read("--length", length_text, lambda text: metres.read(text, "metric"))
    answer = zone_at(*position, day, length)
    if as_json:
        asked = {"latitude": position[0], "longitude": position[1], "date": str(day), "length_m": length}
        click.echo(json.dumps(asked | asdict(answer), indent=2, ensure_ascii=False))
        return
    click.echo(f"Line {answer.line} ({SEASONS[answer.line]}) at {position_text(position)} on {day}")
    click.echo(f"{answer.zone}, {answer.clause}: {answer.season}.")
    for other in answer.others:
        click.echo(f"Across the boundary, line {other.line}. {other.zone}, {other.clause}: {other.season}.")
    for note in answer.notes:
        click.echo(note)


def _read(name: str, text: str, reader: Callable[[str], T]) -> T:
    try:
        return reader(text)
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint=name) from None


COMMANDS = (zone,)
