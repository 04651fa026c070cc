"""Makes registers in the working folder, and runs `loadline` on them."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from click.testing import CliRunner

from generator.cli import main
from tests.support import vessel_text

COMMAND = (sys.executable, "-m", "generator.cli")
ON_RECORD = "name: Bravo\nload_lines: [{rules: icll-1966, type: B, assigned: {freeboards: {S: 1861 mm}}}]\n"
# An air pipe on the freeboard deck must stand 760 mm high.
FAILING_LINE = {"conditions": {"air_pipes": [{"name": "Void", "deck": "freeboard", "height": "100 mm"}]}}


def write(path, text):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(text, encoding="utf-8")
    return Path(path)


def add_vessel(stem, base="manual-barge", load_line=None, **changes):
    return write(f"vessels/{stem}.yaml", vessel_text(base, load_line, **{"name": stem.title(), **changes}))


def loadline(*arguments, status=0, env=None):
    """Runs in this process, which is quick."""
    env = {"GITHUB_ACTIONS": None, **(env or {})}
    result = CliRunner().invoke(main, list(map(str, arguments)), env=env, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def quick_build(*arguments, status=0):
    return loadline("build", "--no-pdf", *arguments, status=status)


def run(*arguments, status=0, env=None, **options):
    """Runs in a process of its own."""
    env = {**os.environ, "GITHUB_ACTIONS": "", **(env or {})}
    done = subprocess.run([*COMMAND, *arguments], capture_output=True, encoding="utf-8", env=env, **options)
    assert done.returncode == status, done.stderr
    return done


@contextmanager
def started(*arguments):
    """A command in a process group of its own, as a shell would start it."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    # A test run that a script started in the background ignores Ctrl-C, and would pass that on.
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen([*COMMAND, *arguments], start_new_session=True, preexec_fn=heeding, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_for(condition):
    """The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + 180
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


def tree(folder="site"):
    """Every file's bytes, the cache's among them, and None for each folder."""
    paths = sorted(Path(folder).rglob("*"))
    return {path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None for path in paths}


def without_library(name, folder):
    """The environment of a machine that lacks a shared library."""
    write(
        folder / "sitecustomize.py",
        "import cffi\n"
        "dlopen = cffi.FFI.dlopen\n"
        f"cffi.FFI.dlopen = lambda ffi, name, *flags: dlopen(ffi, name.replace({name!r}, 'absent'), *flags)\n",
    )
    return {"PYTHONPATH": os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))}
