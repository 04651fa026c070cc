"""Copies of the program to measure: this checkout's, and the release's. Both are started in the same way."""

import compileall
import io
import os
import shutil
import subprocess
import sys
import tarfile
from dataclasses import dataclass
from pathlib import Path

from tests.benchmark.timing import run
from tests.support import ROOT

RELEASE = "d93f4ea"
LOADLINE = (sys.executable, "-P", "-c", "from generator.cli import main; main()")


@dataclass(frozen=True)
class Program:
    folder: Path

    @classmethod
    def current(cls, folder):
        for name in ("generator", "templates"):
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        return cls(folder)._compiled()

    @classmethod
    def release(cls, folder):
        """With its example fleet, in `vessels`."""
        command = ["git", "archive", RELEASE, "generator", "templates", "vessels"]
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
        if archive.returncode:
            sys.exit(f"this row needs a clone that holds release {RELEASE}: {archive.stderr.decode()}")
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        return cls(folder)._compiled()

    @property
    def env(self):
        return os.environ | {"PYTHONPATH": str(self.folder)}

    def build(self, register, *options, built, **env):
        done = run(*LOADLINE, "build", *options, cwd=register, env=self.env | env)
        assert f": {built} vessel" in done.messages, f"expected to build {built}: {done.messages}"
        return done

    def _compiled(self):
        """As pip does for every library, so that no command is timed compiling its own source."""
        compileall.compile_dir(self.folder / "generator", quiet=1)
        found = run(sys.executable, "-P", "-c", "import generator; print(generator.__file__)", env=self.env).output
        assert Path(found.strip()).is_relative_to(self.folder), f"another copy would be measured: {found}"
        return self
