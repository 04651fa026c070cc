"""The commands that put figures on record. Each imports only what it needs."""

from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

import click

from generator.cli.annotations import inert
from generator.cli.messages import progress, say
from generator.cli.publishing_commands import cores
from generator.rules.shared.registry import FOLDERS


def _day(context: click.Context, option: click.Parameter, text: str | None) -> date | None:
    from generator.reading.dates import read_date
    from generator.reading.spelling import Unreadable

    try:
        return None if text is None else read_date(text)
    except Unreadable as error:
        raise click.BadParameter(str(error)) from None


def _encoding(context: click.Context, option: click.Parameter, name: str | None) -> str | None:
    try:
        "a".encode(name or "utf-8")
    except (LookupError, UnicodeError):
        raise click.BadParameter("is not a known encoding; write one such as cp1252, cp1251 or gbk") from None
    return name


@click.command()
@click.argument("file", type=click.Path(path_type=Path, exists=True, dir_okay=False))
@click.option("--line", metavar="NAME", help="One of several load lines, by its rules or its label.")
@click.option("--number", help="The certificate's number.")
@click.option("--authority", help="Who issues it.  [default: the assigning authority]")
@click.option("--place", help="The place of issue.")
@click.option(
    "--survey-completed", callback=_day, metavar="DATE", help="The last visit of the survey on which it is based."
)
@click.option("--issued", callback=_day, metavar="DATE", help="The date of issue.")
@click.option("--expires", callback=_day, metavar="DATE", help="The last day of validity.")
@click.option("--renew", is_flag=True, help="Supersede the certificate, and keep the figures on record.")
@click.option("--reassign", metavar="REASON", help="Supersede the record with today's calculation.")
def issue(file: Path, line: str | None, renew: bool, reassign: str | None, **options: Any) -> None:
    """Put a vessel's calculated figures on record, in her own file.

    From then on her certificate and marks follow the record, whatever else is edited. A record is never overwritten:
    --renew and --reassign move it to her history.
    """
    from generator.register.issue import Request, issue
    from generator.units import freeboard_text

    if renew and reassign is not None:
        raise click.UsageError("--renew keeps her figures and --reassign replaces them; give one of the two")
    if reassign is not None and not reassign.strip():
        raise click.UsageError("--reassign needs a reason, which her history will show")
    if renew and not (options["issued"] and options["expires"]):
        raise click.UsageError("--renew needs the new certificate's --issued and --expires")
    keys = ("number", "authority", "place", "survey_completed", "issued", "expires")
    certificate = {key: options[key] for key in keys if options[key]}
    for record in issue(file, Request(line, certificate, "renewal" if renew else reassign, renew, options["issued"])):
        lines, imperial = record.assignment.lines, record.assignment.imperial
        figures = ", ".join(f"{each.name} {freeboard_text(each.freeboard_mm, imperial)}" for each in lines)
        click.echo(f"{file}: {record.title} is on record: {figures}")
        for check in record.assignment.working.undeclared:
            say(f"warning: not declared: {check.credit}: {check.required_text} ({check.clause})")
        if record.life.draft:
            say(f"Its certificate is still a draft. {' '.join(record.life.draft_reasons)} Complete `certificate`.")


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
    """Write a vessel file for each ship in a CSV or XLSX fleet list.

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


COMMANDS = (import_, issue)
