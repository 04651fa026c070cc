"""The measurements. Each takes an empty folder and a Plan, and yields table rows."""

import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from tests.benchmark import baselines
from tests.benchmark.fleet import rename, write_fleet, write_fleet_on_record
from tests.benchmark.programs import LOADLINE, RELEASE, Program
from tests.benchmark.saving import save_to_page
from tests.benchmark.timing import CORES, run
from tests.support import CASES


@dataclass(frozen=True)
class Plan:
    seed: int
    # How many of the release's vessels are taken. None is all.
    released: int | None = None
    cold: int = 50
    fleet: int = 200
    thousand: int = 1000
    repeats: int = 5
    turns: int = 3


@dataclass(frozen=True)
class Row:
    measure: str
    build: str
    baseline: str
    result: str
    target: str
    met: bool


def cold(folder, plan):
    programs, files = _beside_release(folder, plan)

    def build(program):
        shutil.rmtree(folder / "site", ignore_errors=True)
        return program.build(folder, built=len(files)).seconds

    measure = f"Cold build of release {RELEASE}'s {len(files)} vessels, against that release"
    yield _faster(measure, *_in_turn(build, programs, plan.turns), 1.3)


def marking(folder, plan):
    programs, _ = _beside_release(folder, plan)
    command = (sys.executable, "-P", Path(__file__).with_name("printing.py"), folder / "vessels", "marking")
    times = _in_turn(lambda program: float(run(*command, env=program.env).output), programs, plan.turns)
    yield _faster("Processor time for a marking PDF, against that release", *times, 3)


def serve(folder, plan):
    programs, files = _beside_release(folder, plan)
    times = []
    for program in programs:
        shutil.rmtree(folder / "site", ignore_errors=True)
        program.build(folder, built=len(files))
        times.append(median(save_to_page(program, folder, files[::2][: 2 * plan.repeats])))
    yield _faster("Save to new page in `serve`, against that release", *times, 8)


def rebuild(folder, plan):
    program, files = Program.current(folder / "program"), write_fleet(folder / "vessels", plan.fleet, plan.seed)
    whole = program.build(folder, built=plan.fleet).seconds
    unchanged = median(program.build(folder, built=0).seconds for _ in range(plan.repeats))
    yield _share(f"Rebuild, {plan.fleet} vessels, nothing changed, against cold", unchanged, whole, 0.5)
    # Her name is on every document, so all of them change.
    renamed = median(rename(file) and program.build(folder, built=1).seconds for file in files[: plan.repeats])
    yield _share("The same, one vessel renamed", renamed, whole, 2)
    for what, file, added in (
        ("the site's title", folder / "register.yaml", "title: Another title\n"),
        ("the program", program.folder / "generator" / "__init__.py", "# An upgrade that alters no document.\n"),
    ):
        before = _pdf_times(folder)
        _append(file, added)
        seconds = program.build(folder, built=plan.fleet).seconds
        yield _share(f"The same, {what} changed ({len(_pdf_times(folder) - before)} printed)", seconds, whole, 10)
    for what, added in (("a comment", "# A comment.\n"), ("her notes", "notes: Laid up.\n")):
        before = _pdf_times(folder)
        _append(files[0], added)
        # Workers inherit the variable, and list their imports too.
        done = program.build(folder, built=1, PYTHONPROFILEIMPORTTIME="1")
        imported = set(re.findall(r"^import time:.*\| +(\w+)$", done.messages, re.M))
        assert "jinja2" in imported, "imports were not listed"
        printed, loaded = len(_pdf_times(folder) - before), "weasyprint" in imported
        result = f"{printed} printed, WeasyPrint {'imported' if loaded else 'not imported'}"
        measure = f"The same, {what} changed in one vessel"
        yield Row(measure, _time(done.seconds), "", result, "no PDF, no import", not (printed or loaded))


def scale(folder, plan):
    yield from _scale(folder, plan, write_fleet_on_record, "ships entered from certificates")


def scale_calculated(folder, plan):
    yield from _scale(folder, plan, write_fleet, "calculated vessels")


def calc(folder, plan):
    env = Program.current(folder).env
    commands = [(*LOADLINE, "calc", CASES / "manual-tug.yaml"), (sys.executable, "-c", "import weasyprint")]
    times = _in_turn(lambda command: run(*command, env=env).seconds, commands, 3 * plan.repeats)
    yield _within("`loadline calc`, against importing WeasyPrint", *times, 0.5)


def weasyprint(folder, plan):
    files = write_fleet(folder / "vessels", plan.cold, plan.seed)
    documents = baselines.write_documents(files, folder / "html")
    ours = Program.current(folder / "program").build(folder, built=plan.cold).seconds
    command = baselines.weasyprint_command(documents)
    baselines.assert_same_pdfs(documents, folder / "site")
    bare = baselines.bare_rendering(documents, folder) / CORES
    baselines.assert_same_pdfs(documents, folder / "site")
    measure = f"Cold build, {plan.cold} vessels, {len(documents)} PDFs, against the `weasyprint` command"
    yield _faster(measure, ours, command, 2.5)
    yield _within("The same, against bare rendering divided by the cores", ours, bare, 1.15)


USUAL = {each.__name__: each for each in (cold, marking, serve, rebuild, scale, calc)}
MEASUREMENTS = USUAL | {"weasyprint": weasyprint, "scale-calculated": scale_calculated}


def _beside_release(folder, plan):
    """This program and the release, and the files of the release's fleet."""
    release = Program.release(folder / "release")
    files = sorted((release.folder / "vessels").rename(folder / "vessels").glob("*.yaml"))
    for file in files[plan.released or len(files) :]:
        file.unlink()
    return (Program.current(folder / "program"), release), files[: plan.released]


def _in_turn(measure, subjects, turns):
    """The median for each. They take turns, so that a busy minute falls on all alike."""
    return map(median, zip(*([measure(each) for each in subjects] for _ in range(turns)), strict=True))


def _scale(folder, plan, write, what):
    program, runs, sizes = Program.current(folder / "program"), [], (10 * plan.thousand, plan.thousand)
    for size in sizes:
        write(folder / str(size) / "vessels", size, plan.seed)
        runs.append(program.build(folder / str(size), "--no-pdf", built=size))
        shutil.rmtree(folder / str(size))
    yield _within(f"`--no-pdf`, {sizes[0]:,} {what}, against {sizes[1]:,}", *(each.seconds for each in runs), 11)
    large, small = (f"{each.mebibytes:.0f} MiB" for each in runs)
    yield Row("The same, memory of all processes", large, small, large, "under 1 GiB", 0 < runs[0].mebibytes < 1024)


def _append(path, text):
    with path.open("a", encoding="utf-8") as file:
        file.write(text)


def _pdf_times(folder):
    return {(path, path.stat().st_mtime_ns) for path in folder.glob("site/vessels/*/*.pdf")}


def _faster(measure, ours, theirs, target):
    ratio = theirs / ours
    result = f"{ratio:.2f}× faster" if ratio >= 1 else f"{1 / ratio:.2f}× slower"
    return Row(measure, _time(ours), _time(theirs), result, f"{target}× or more", ratio >= target)


def _within(measure, ours, theirs, target):
    ratio = ours / theirs
    return Row(measure, _time(ours), _time(theirs), f"{ratio:.2f}× the time", f"{target}× or less", ratio <= target)


def _share(measure, ours, theirs, target):
    share = 100 * ours / theirs
    return Row(measure, _time(ours), _time(theirs), f"{share:.2f} %", f"{target} % or less", share <= target)


def _time(seconds):
    if seconds < 1:
        return f"{1000 * seconds:.0f} ms"
    return f"{seconds:.{1 if seconds >= 10 else 2}f} s"
