"""The commands that write and compare a register's own files. Each imports only what it needs."""

from pathlib import Path

import click

from generator.cli.annotations import inert
from generator.faults import VesselError
from generator.rules.shared.registry import FOLDERS

_FOLDER = click.Path(path_type=Path, file_okay=False)


@click.command()
@click.argument("folder", type=_FOLDER, default=".", metavar="[DIR]")
def init(folder: Path) -> None:
    """Start a register, with a working example.

    DIR is the current folder if not given. A file that is already there is kept.
    """
    from generator.authoring.requirements import PACKAGE, REQUIREMENTS_FILE, installed_source
    from generator.authoring.starter import start_register

    source, requirements = installed_source(folder), folder / REQUIREMENTS_FILE
    files = start_register(folder, source)
    for path, written in files.items():
        click.echo(f"{'wrote' if written else 'kept '} {path}")
    if not (source and files[requirements]):
        line = source or f"{PACKAGE} @ git+https://HOST/OWNER/{PACKAGE}@TAG"
        click.echo(f"To build on GitHub, {requirements} must say where the program is, as in `{line}`.", err=True)
    click.echo(f"Next, in {folder.resolve()}: `loadline build`, or `loadline new NAME --rules RULES`.", err=True)


@click.command()
@click.argument("name")
@click.option("--rules", type=click.Choice(list(FOLDERS), case_sensitive=False), required=True, help="The rule set.")
@click.option("--dir", "folder", type=_FOLDER, default="vessels", show_default=True, help="Where to write the file.")
def new(name: str, rules: str, folder: Path) -> None:
    """Write a commented vessel file, and print its path."""
    from generator.authoring.starter import start_vessel

    click.echo(start_vessel(name, rules, folder))
    click.echo("Its figures are invented: replace every one with the ship's own.", err=True)


@click.command()
@click.option("--register", is_flag=True, help="Describe register.yaml, not a vessel file.")
@click.option("--markdown", is_flag=True, help="Print a reference to read, not JSON.")
def schema(register: bool, markdown: bool) -> None:
    """Print the JSON Schema of a vessel file, for editors."""
    from generator.authoring.reference import reference
    from generator.authoring.schema import as_json, register_schema, vessel_schema

    described = register_schema() if register else vessel_schema()
    click.echo(reference(described) if markdown else as_json(described), nl=False)


@click.command()
@click.argument("old")
@click.argument("new")
@click.option("--markdown", is_flag=True, help="Print Markdown, for a pull request.")
def diff(old: str, new: str, markdown: bool) -> None:
    """Say what was done to the records, and which freeboards moved.

    OLD and NEW are each a file, a folder, a git revision or REVISION:PATH. A revision alone stands for the other
    side's path, or else `vessels`, as it was then.
    """
    from generator.cli.diff_report import as_markdown, as_text
    from generator.register.diff import compare
    from generator.register.revisions import opened

    with opened(old, new) as (before, after):
        comparison = compare(before, after)
    click.echo(inert(as_markdown(comparison) if markdown else as_text(comparison)))
    if comparison.faults:
        raise VesselError(comparison.faults)


COMMANDS = (diff, init, new, schema)
