"""`loadline issue` and `loadline status`. Each imports only what it needs."""

import sys
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from generator.cli import options
from generator.cli.messages import say, say_faults

if TYPE_CHECKING:
    from generator.register.request import Mode

_KINDS = ("full-term", "interim", "short-term", "conditional")


@click.command()
@options.vessel_file
@options.line
@options.text("--number", "N", "The certificate's number.")
@options.text("--authority", "NAME", "Who issues it.  [default: the assigning authority]")
@options.text("--place", "PLACE", "The place of issue.")
@options.day("--survey-completed", "The last visit of the initial or renewal survey on which it is based.")
@options.day("--issued", "The date of issue.")
@options.day("--expires", "The last day of validity.  [default: the latest that the rules allow]")
@click.option("--renew", is_flag=True, help="A new term, on the figures on record.")
@click.option("--reissue", metavar="REASON", help="A new paper for the same term: a new name, a correction, a loss.")
@click.option("--reassign", metavar="REASON", help="Supersede the record with today's calculation.")
@click.option("--kind", type=click.Choice(_KINDS, case_sensitive=False), help="Any but full-term needs --expires.")
@click.option("--restriction", multiple=True, metavar="TEXT", help="A limit on her service. Replaces those on record.")
@click.option("--no-restrictions", is_flag=True, help="Lift the restrictions on record.")
@click.option("--outstanding", multiple=True, nargs=2, metavar="TEXT DATE", help="An item to put right, and by when.")
@options.text("--government", "STATE", "On whose authority it is issued, as after a change of flag.")
@options.text("--requested-by", "STATE", "The Government of her flag, if another issues it (Article 17).")
@options.text("--special-circumstances", "REFERENCE", "Lets a late renewal run from its survey.")
@options.exemption
@click.option("--provision", multiple=True, metavar="TEXT", help="With --exemption: what she is exempted from.")
@click.option("--condition", multiple=True, metavar="TEXT", help="With --exemption: a condition of it.")
@click.option("--voyage", nargs=2, metavar="FROM TO", help="With --exemption: the single voyage.")
def issue(file: Path, line: str | None, exemption: bool, government: str | None, **given: Any) -> None:
    """Put a vessel's figures and certificate on record, in her own file.

    From then on her certificate and marks follow the record, whatever else is edited. A record is never overwritten:
    --renew, --reissue and --reassign move it to her history.
    """
    from generator.cli.status_text import after_act, say_remarks
    from generator.register.issue import issue
    from generator.register.request import Request
    from generator.units import freeboard_text

    mode, reason = _mode(given, exemption)
    request = Request(mode, reason, line, _certificate(given, exemption), exemption, government)
    for issued in issue(file, request):
        record = issued.record
        life = record.exemption if exemption and record.exemption else record.life
        if not exemption and mode != "reissue":
            lines, imperial = record.assignment.lines, record.assignment.imperial
            figures = ", ".join(f"{each.name} {freeboard_text(each.freeboard_mm, imperial)}" for each in lines)
            click.echo(f"{file}: {record.title} is on record: {figures}")
        if not life.draft:
            done = {"renew": "renewed", "reissue": "reissued"}.get(mode, "issued")
            click.echo(after_act(file, record, life, done, life.certificate.issued or request.day))
        say_remarks(issued.remarks, record, life.certificate.issued)
        for warning in issued.warnings:
            say(f"warning: {warning}")
        if life.draft:
            say(f"Its certificate is still a draft. {' '.join(life.draft_reasons)} Complete `{request.key}`.")


def _mode(given: dict[str, Any], exemption: bool) -> "tuple[Mode, str | None]":
    """What is asked for, and the reason given. Raises UsageError."""
    asked: list[tuple[Mode, str | None]] = [("renew", None)] if given["renew"] else []
    with_reason: tuple[Mode, ...] = ("reissue", "reassign")
    asked += [(mode, given[mode].strip()) for mode in with_reason if given[mode] is not None]
    if asked[1:]:
        raise click.UsageError(f"--{asked[0][0]} and --{asked[1][0]} are different acts; give one of the two")
    mode, reason = asked[0] if asked else ("first", None)
    if reason == "":
        raise click.UsageError(f"--{mode} needs a reason, which her history will show")
    if mode == "renew" and not given["issued"]:
        raise click.UsageError("--renew needs the new certificate's --issued")
    if mode == "reissue" and not (given["number"] and given["place"] and given["issued"]):
        raise click.UsageError("--reissue needs the new certificate's --number, --place and --issued")
    if mode == "reassign" and exemption:
        raise click.UsageError("an exemption has no figures to reassign; use --renew or --reissue")
    return mode, reason


def _certificate(given: dict[str, Any], exemption: bool) -> dict[str, Any]:
    """The options, as keys of the certificate. Raises UsageError."""
    plain = ("number", "authority", "place", "survey_completed", "issued", "expires")
    keys = {key: given[key] for key in (*plain, "requested_by", "special_circumstances")}
    keys["kind"] = given["kind"] and given["kind"].replace("-", "_")
    keys["restrictions"] = list(given["restriction"])
    keys["outstanding"] = [{"item": item, "due": options.read_day(due)} for item, due in given["outstanding"]]
    own: dict[str, Any] = {"provisions": list(given["provision"]), "conditions": list(given["condition"])}
    if given["voyage"]:
        own["voyage"] = dict(zip(("departure", "destination"), given["voyage"], strict=True))
    if any(own.values()) and not exemption:
        raise click.UsageError("--provision, --condition and --voyage belong to an exemption; add --exemption")
    if given["restriction"] and given["no_restrictions"]:
        raise click.UsageError("--restriction and --no-restrictions contradict each other; give one of the two")
    keys = {key: value for key, value in (keys | own).items() if value}
    return keys | {"restrictions": []} if given["no_restrictions"] else keys


@click.command()
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path), metavar="[PATH]...")
@options.day("--on", "The day to answer for.  [default: today]")
@click.option("--line", metavar="NAME", help="Only the load lines with these rules or this label.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def status(paths: tuple[Path, ...], on: date | None, line: str | None, as_json: bool) -> None:
    """Say how each certificate stands on a day, and what falls due next.

    PATH is a vessel file or a folder of them; `vessels` if none is given.
    """
    import json

    from generator.cli.status_text import fleet_json, fleet_text
    from generator.register.fleet import load_fleet

    day, fleet = on or date.today(), load_fleet(paths or [Path("vessels")], line)
    click.echo(json.dumps(fleet_json(fleet, day), indent=2, ensure_ascii=False) if as_json else fleet_text(fleet, day))
    if fleet.faults:
        say_faults(fleet.faults)
        sys.exit(1)


COMMANDS = (issue, status)
