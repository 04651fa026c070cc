"""`loadline record`: one command for each dated act. Each imports only what it needs."""

import re
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

import click

from generator.cli import options
from generator.faults import VesselError

_date = options.day("--date", "The day from which it holds.", required=True)
_surveyed = options.day("--date", "The day on which the survey was completed.", required=True)
_place = options.text("--place", "PLACE", "Where it was done.", required=True)
_reason = options.text("--reason", "TEXT", "Why. Her page will show it.", required=True)
_surveyor = options.text("--surveyor", "NAME", "Who held the survey.")
_report = options.text("--report", "NUMBER", "The number of the survey report.")
# The keys that a refusal may advise, which here are options.
_AS_OPTION = re.compile(r"`(additional|revalidation|new_anniversary)`")


@click.group()
def record() -> None:
    """Record an act on a certificate: a survey, an extension, a suspension.

    Each adds one dated entry to her file. An act that the rules do not allow is refused, and the file is untouched.
    """


def _run(act: str, file: Path, date: date, **given: Any) -> None:
    """Calls the function of that name in `acts`, and says what came of it."""
    from generator.cli.status_text import after_act, say_remarks
    from generator.register import acts

    try:
        recorded: acts.Recorded = getattr(acts, act)(file, date, **given)
    except VesselError as error:
        raise VesselError(replace(fault, message=_with_options(fault.message)) for fault in error.faults) from None
    click.echo(after_act(file, recorded.record, recorded.life, recorded.done, date))
    say_remarks(recorded.remarks, recorded.record, date)


def _with_options(message: str) -> str:
    return _AS_OPTION.sub(lambda key: f"`--{key[1].replace('_', '-')}`", message)


@record.command()
@options.vessel_file
@_surveyed
@_place
@_surveyor
@_report
@options.text("--additional", "REASON", "It was an additional survey, as after damage, and not an annual one.")
@options.day("--new-anniversary", "For a survey held before its window: the new anniversary.")
@options.text("--revalidation", "REFERENCE", "For a survey held after its window: what restored the certificate.")
@options.line
@options.exemption
def endorse(**given: Any) -> None:
    """Endorse an annual or an additional survey."""
    _run("endorse", **given)


@record.command()
@options.vessel_file
@options.day("--date", "The day on which it was granted.", required=True)
@_place
@options.day("--until", "The new last day.", required=True)
@options.text(
    "--reason",
    "GROUND",
    "Needed under the Protocol and in Norway: awaiting_certificate, voyage_to_survey, short_voyages, or the "
    "Protocol's full_term. Any words under other rules.",
)
@options.line
@options.exemption
def extend(**given: Any) -> None:
    """Extend a certificate."""
    _run("extend", **given)


def _add_change_of_standing(act: str, description: str) -> None:
    @record.command(act, help=description)
    @options.vessel_file
    @_date
    @_reason
    @options.line
    @options.exemption
    def command(**given: Any) -> None:
        _run(act, **given)


_add_change_of_standing("suspend", "Suspend a certificate, until it is reinstated.")
_add_change_of_standing("reinstate", "End a suspension.")
_add_change_of_standing("withdraw", "Withdraw a certificate for good.")


@record.command()
@options.vessel_file
@_date
@options.text("--item", "ITEM", "Its number on the certificate, or words from it.", required=True)
@options.text("--place", "PLACE", "Where it was verified.")
@_surveyor
@_report
@options.line
@options.exemption
def clear(**given: Any) -> None:
    """Clear an outstanding item."""
    _run("clear", **given)


@record.command()
@options.vessel_file
@options.text("--line", "NAME", "The load line that she changes to, by its rules or its label.", required=True)
@_date
@_place
@_surveyor
@_report
def switch(**given: Any) -> None:
    """Change between her multiple load lines."""
    _run("switch", **given)


@record.command()
@options.vessel_file
@_date
@_reason
@click.option("--line", metavar="NAME", help="Makes no difference: every load line of hers is closed.")
def close(file: Path, date: date, reason: str, line: str | None) -> None:
    """Close a ship: sold abroad, scrapped or lost."""
    from generator.cli.status_text import say_remarks
    from generator.register import ship_acts
    from generator.register.validity.dates import date_text

    vessel = ship_acts.close(file, date, reason, line=line).vessel
    click.echo(f"{file}: {vessel.name} is closed from {date_text(date)}, with all her certificates. Nothing falls due.")
    say_remarks((), None, date)


@record.command()
@options.vessel_file
@_date
@options.text("--name", "NAME", "Her new name.")
@options.text("--owner", "NAME", "Her new owner.")
@options.text("--flag", "STATE", "Her new flag. A transfer makes her certificates void.")
@options.text("--reason", "TEXT", "Why. Her page will show it.")
def change(file: Path, date: date, reason: str | None, **given: str | None) -> None:
    """Change her name, owner or flag, from a day."""
    from generator.cli.status_text import say_remarks, standing_text
    from generator.register import ship_acts
    from generator.register.validity.dates import date_text

    if not (particulars := {key: value for key, value in given.items() if value}):
        raise click.UsageError("give her new --name, --owner or --flag")
    dossier = ship_acts.change(file, date, particulars, reason=reason)
    changed = " and ".join(f"her {key} is {value}" for key, value in particulars.items())
    standings = [f"{each.title}: {standing_text(each.life, date)}" for each in dossier.records if not each.life.draft]
    click.echo(" ".join([f"{file}: {changed} from {date_text(date)}.", *standings]))
    say_remarks((), None, date)
    for each in dossier.records:
        say_remarks((), each, None)


COMMANDS = (record,)
