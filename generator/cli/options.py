"""The arguments and options that the commands on a vessel's record share."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

import click

F = TypeVar("F", bound=Callable[..., Any])

vessel_file = click.argument("file", type=click.Path(path_type=Path, exists=True, dir_okay=False))
line = click.option("--line", metavar="NAME", help="One of several load lines, by its rules or its label.")
exemption = click.option("--exemption", is_flag=True, help="Her exemption certificate, not her load line certificate.")


def day(name: str, description: str, *, required: bool = False) -> Callable[[F], F]:
    """An option that takes a date, in any spelling that a vessel file takes."""

    def read(context: click.Context, option: click.Parameter, given: str | None) -> date | None:
        return None if given is None else read_day(given)

    return click.option(name, callback=read, metavar="DATE", required=required, help=description)


def text(name: str, metavar: str, description: str, *, required: bool = False) -> Callable[[F], F]:
    """An option that takes one line of text. A blank one counts as not given."""

    def read(context: click.Context, option: click.Parameter, given: str | None) -> str | None:
        words = " ".join((given or "").split())
        if required and not words:
            raise click.BadParameter("is blank; her record will show it")
        return words or None

    return click.option(name, callback=read, metavar=metavar, required=required, help=description)


def read_day(given: str) -> date:
    """Raises BadParameter."""
    from generator.reading.dates import read_date
    from generator.reading.spelling import Unreadable

    try:
        return read_date(given)
    except Unreadable as error:
        raise click.BadParameter(str(error)) from None
