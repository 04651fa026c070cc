"""Times whole commands by the wall clock."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()


@dataclass(frozen=True)
class Run:
    seconds: float
    output: str
    messages: str
    # The peaks of the command and of its children, added. Zero where there is no /proc, or for a short command.
    mebibytes: float


def run(*command, cwd=None, env=None):
    """A command that fails has not done the work, so it ends the benchmark."""
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(
        command, cwd=cwd, env=env, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as process:
        while True:
            try:
                output, messages = process.communicate(timeout=0.25)
                break
            except subprocess.TimeoutExpired:
                peak = max(peak, _mebibytes(process.pid))
    seconds = time.perf_counter() - start
    if process.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{messages}")
    return Run(seconds, output, messages, peak)


def _mebibytes(pid):
    with suppress(OSError, IndexError):
        own = int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
        return own + sum(map(_mebibytes, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))
    return 0.0
