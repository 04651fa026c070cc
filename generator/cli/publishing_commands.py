"""The commands that calculate and publish. Each imports only what it needs."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from generator.cli.annotations import annotate
from generator.cli.messages import built, counted, findings, progress, report_text, say, say_faults, waiting_for

if TYPE_CHECKING:
    from generator.drawing.marking import Side
    from generator.output.outcome import Report

_PATH = click.Path(path_type=Path)
_FILE = click.Path(path_type=Path, exists=True, dir_okay=False)

_vessels = click.argument("vessels_dir", type=_PATH, default="vessels")
_out = click.option("--out", type=_PATH, default="site", show_default=True, metavar="DIR", help="The output folder.")
_no_pdf = click.option("--no-pdf", is_flag=True, help="Make the pages and drawings only.")
_strict = click.option("--strict", is_flag=True, help="Exit with 1 if a check fails or a warning is given.")


@click.command()
@click.argument("file", type=_FILE)
@click.option("--json", "as_json", is_flag=True, help="Print JSON, with freeboards in millimetres.")
@click.option("--what-if", is_flag=True, help="Show what a change of depth, forecastle, poop or sheer would gain.")
def calc(file: Path, as_json: bool, what_if: bool) -> None:
    """Print a vessel's calculation sheet."""
    from generator.register.dossier import Dossier

    dossier = Dossier.load(file)
    if as_json:
        import json

        from generator.cli.sheet_json import sheet_json

        click.echo(json.dumps(sheet_json(dossier, what_if), indent=2, ensure_ascii=False))
    else:
        from generator.cli.sheet_text import sheet_text

        click.echo(sheet_text(dossier, what_if))
    say_faults(dossier.warnings(), "warning")


@click.command()
@click.argument("paths", nargs=-1, type=_PATH, metavar="[PATH]...")
@_strict
def check(paths: tuple[Path, ...], strict: bool) -> None:
    """Check vessel files or folders, and write nothing.

    PATH is `vessels` if none is given.
    """
    from generator.output import check as checking

    report = checking.check(paths or [Path("vessels")], jobs=cores(), progress=progress)
    _conclude(report, f"Checked {counted(report.vessels, 'vessel')}", strict)


@click.command()
@_vessels
@_out
@_no_pdf
@click.option("--jobs", type=click.IntRange(min=1), metavar="N", help="Worker processes.  [default: one a core]")
@_strict
def build(vessels_dir: Path, out: Path, no_pdf: bool, jobs: int | None, strict: bool) -> None:
    """Build the register: pages, PDFs and drawings.

    VESSELS_DIR is `vessels` if not given. Only what has changed is built again.
    """
    from generator.output import update

    waiting = waiting_for(out)
    report = update.build(vessels_dir, out, pdf=not no_pdf, jobs=jobs or cores(), progress=progress, waiting=waiting)
    _conclude(report, built(report, out), strict)


@click.command()
@_vessels
@_out
@_no_pdf
@click.option("--port", type=click.IntRange(0, 65535), default=8000, metavar="N", show_default=True, help="0 for any.")
def serve(vessels_dir: Path, out: Path, no_pdf: bool, port: int) -> None:
    """Preview the register, and build it again on each save."""
    from generator.cli.preview import serve

    serve(vessels_dir, out, pdf=not no_pdf, port=port, jobs=cores())


@click.command()
@click.argument("file", type=_FILE)
@click.option("--paper", type=click.Choice(["A4", "A3", "Letter"], False), help="[default: the register's]")
@click.option("--side", type=click.Choice(["starboard", "port"], False), help="One side only.  [default: both]")
@click.option("--out", type=_PATH, default=".", metavar="DIR", help="The folder to write in.  [default: this one]")
def template(file: Path, paper: str | None, side: "Side | None", out: Path) -> None:
    """Write a vessel's marks at full size, tiled over sheets of paper.

    Writes one PDF for each load line and side, and prints their paths.
    """
    from generator.output.contents import template_pdfs
    from generator.register.dossier import Dossier
    from generator.safe_write import replace_file

    dossier = Dossier.load(file)
    pdfs = template_pdfs(dossier, [side] if side else ["starboard", "port"], paper or dossier.settings.paper)
    out.mkdir(parents=True, exist_ok=True)
    for name, pdf in pdfs.items():
        replace_file(out / name, [pdf], part=out / f".{name}.part")
        click.echo(out / name)
    say_faults(dossier.warnings(), "warning")


def _conclude(report: "Report", done: str, strict: bool) -> None:
    say(report_text(report, done))
    for level, faults in findings(report).items():
        annotate(faults, level)
    if report.held:
        sys.exit(2)
    if report.faults or (strict and report.warnings):
        sys.exit(1)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


COMMANDS = (build, calc, check, serve, template)
