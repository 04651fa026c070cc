"""`python -m tests.benchmark`: measures the build beside its baselines, and prints a Markdown table."""

import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import click

from tests.benchmark.rows import MEASUREMENTS, USUAL, Plan
from tests.benchmark.timing import CORES


@click.command()
@click.argument("rows", nargs=-1, type=click.Choice(list(MEASUREMENTS)))
@click.option("--quick", is_flag=True, help="Small fleets, to try the benchmark. The targets are not for these sizes.")
@click.option("--seed", default=1966, show_default=True, help="Seed of the fleet.")
def main(rows, quick, seed):
    """Measure the named rows, or all but `weasyprint` and `scale-calculated`. Nothing else should be running."""
    plan = Plan(seed, released=2, cold=2, fleet=4, thousand=5, repeats=1, turns=1) if quick else Plan(seed)
    click.echo(
        f"{CORES} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}, "
        f"WeasyPrint {version('weasyprint')}, seed {seed}.\n"
    )
    click.echo("| Measure | Build | Baseline | Result | Target | Met |\n|---|--:|--:|--:|---|---|")
    for name in rows or USUAL:
        with tempfile.TemporaryDirectory(prefix="loadline-benchmark-") as folder:
            for row in MEASUREMENTS[name](Path(folder), plan):
                met = "" if quick else "yes" if row.met else "no"
                click.echo(f"| {row.measure} | {row.build} | {row.baseline} | {row.result} | {row.target} | {met} |")


if __name__ == "__main__":
    main()
