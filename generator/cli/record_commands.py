"""The commands that put figures on record. Each imports only what it needs."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from generator.cli.messages import say


def _day(context: click.Context, option: click.Parameter, text: str | None) -> date | None:
    from generator.reading.dates import read_date
    from generator.reading.spelling import Unreadable

    try:
        return None if text is None else read_date(text)
    except Unreadable as error:
        raise click.BadParameter(str(error)) from None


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


COMMANDS = (issue,)
