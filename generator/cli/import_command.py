"""The command that brings in a fleet list."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from generator.cli.annotations import inert
from generator.cli.messages import progress
from generator.cli.publishing_commands import cores
from generator.rules.shared.registry import FOLDERS


def _encoding(context: click.Context, option: click.Parameter, name: str | None) -> str | None:
    try:
        "a".encode(name or "utf-8")
    except (LookupError, UnicodeError):
        raise click.BadParameter("is not a known encoding; write one such as cp1252, cp1251 or gbk") from None
    return name


@click.command("import")
@click.argument("table", type=click.Path(path_type=Path, exists=True, dir_okay=False))
@click.option(
    "--dir",
    "folder",
    type=click.Path(path_type=Path, file_okay=False),
    default="vessels",
    show_default=True,
    help="Where to write the files.",
)
@click.option(
    "--rules",
    type=click.Choice(list(FOLDERS), case_sensitive=False),
    help="The rules of a row that names none.  [default: icll-1988]",
)
@click.option("--dry-run", is_flag=True, help="Say what would be done, and write nothing.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook.  [default: the one with the list]")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=KEY[:UNIT]",
    help='What a column holds, as in "Draft=extreme_draught:m" or "Owner=ignore". May be repeated.',
)
@click.option("--units", type=click.Choice(["metric", "imperial"]), help="The units of bare numbers.")
@click.option("--decimal-mark", type=click.Choice([".", ","]), help="If the numbers do not show it.")
@click.option("--dates", type=click.Choice(["day-first", "month-first"]), help="If the dates do not show it.")
@click.option("--encoding", callback=_encoding, metavar="NAME", help="The code page of a CSV that is not UTF-8.")
@click.option("--name", help="The ship, for a table with a row for each of her lines and no name in it.")
def import_(table: Path, folder: Path, **options: Any) -> None:
    """Write a vessel file for each ship in a fleet list: a CSV file, or a workbook (XLSX, XLS or ODS).

    It prints how it read each column. A bad row is reported, and the others go in. No file is ever overwritten, so try
    --dry-run first.
    """
    from generator.cli.import_report import result_lines, say_findings
    from generator.output.batches import in_batches
    from generator.register.importing.options import Options
    from generator.register.importing.run import import_table

    report = import_table(table, folder, Options(**options), progress, partial(in_batches, jobs=cores()))
    click.echo(inert("\n".join(result_lines(report, options["dry_run"]))))
    say_findings(report, options["dry_run"])
    if report.faults:
        raise click.exceptions.Exit(1)


COMMANDS = (import_,)
