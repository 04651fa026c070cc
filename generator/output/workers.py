"""A pool of warm processes.

The standard library's pools do not serve: one hangs when a worker dies, and the other cannot tell which task killed it
and leaves its workers running after `kill -9`. Here a worker ends as soon as its pipe closes, and never writes a file.
"""

import gc
import multiprocessing
import signal
import sys
import time
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from typing import Generic, TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")

# Pango's caches only grow, so a worker is replaced when it has used this much processor time.
LIFETIME_SECONDS = 120
_ATTEMPTS = 2
_PATIENCE_SECONDS = 5


class Pool(Generic[Task, Result]):
    """The workers start at once. Unless the pool is `standing`, each ends when there is no task left for it."""

    def __init__(self, function: Callable[[Task], Result], size: int, *, standing: bool = False) -> None:
        self._standing = standing
        self._arguments = (function, LIFETIME_SECONDS)
        self._processes: list[multiprocessing.process.BaseProcess] = []
        self._idle = [self._start() for _ in range(size)]
        self._busy: dict[Connection, Task] = {}
        self._waiting: deque[Task] = deque()
        self._attempts: Counter[Task] = Counter()

    def __enter__(self) -> "Pool[Task, Result]":
        return self

    def __exit__(self, *_: object) -> None:
        for pipe in (*self._idle, *self._busy):
            pipe.close()
        for process in self._processes:
            if self._busy or self._idle:
                process.terminate()
            process.join(_PATIENCE_SECONDS)
            process.kill()

    def run(self, tasks: Iterable[Task]) -> Iterator[tuple[Task, Result | None]]:
        """Begins at once. Gives each task with its result, or with None if it kills one worker after another."""
        self._waiting.extend(tasks)
        self._attempts.clear()
        self._idle = self._idle or [self._start()]
        while self._idle and self._waiting:
            self._employ(self._idle.pop())
        return self._results()

    def _results(self) -> Iterator[tuple[Task, Result | None]]:
        while self._busy:
            ready = wait(self._busy)
            pipe = next(each for each in self._busy if each in ready)
            try:
                result, fit = pipe.recv()
            except (EOFError, OSError):
                result, fit = None, False
            task = self._busy.pop(pipe)
            again = result is None and self._attempts[task] < _ATTEMPTS
            if again:
                self._waiting.append(task)
            # The worker has its next task before the caller deals with this one.
            if fit and self._standing and not self._waiting:
                self._idle.append(pipe)
            elif not (fit and self._waiting):
                pipe.close()
            if self._waiting:
                self._employ(pipe if fit else self._start())
            if isinstance(result, Exception):
                raise result
            if not again:
                yield task, result

    def _employ(self, pipe: Connection) -> None:
        task = self._busy[pipe] = self._waiting.popleft()
        self._attempts[task] += 1
        # A dead worker is noticed when its answer is read.
        with suppress(OSError):
            pipe.send(task)

    def _start(self) -> Connection:
        context = multiprocessing.get_context("spawn")
        pipe, far_end = context.Pipe()
        process = context.Process(target=_work, args=(far_end, *self._arguments), daemon=True)
        with _interrupt_held():
            process.start()
            self._processes.append(process)
            far_end.close()
        return pipe


@contextmanager
def _interrupt_held() -> Iterator[None]:
    """Ctrl-C is the parent's to answer, afterwards. A child inherits the mask, so is deaf from its first moment."""
    if sys.platform == "win32":
        yield
        return
    # Starting the tracker, which the first child would do, lifts the mask.
    resource_tracker.ensure_running()
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _work(pipe: Connection, function: Callable[[Task], object], lifetime: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # An orderly exit removes WeasyPrint's temporary fonts.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    # Laying out a page makes a great many objects that die together. Collecting once a task saves searching them.
    gc.disable()
    with suppress(EOFError, OSError):
        task = pipe.recv()
        while True:
            pipe.send((_attempt(function, task), time.process_time() < lifetime))
            task = pipe.recv()
            gc.collect(0)
    # Spares the exit a last collection.
    gc.freeze()


def _attempt(function: Callable[[Task], object], task: Task) -> object:
    try:
        return function(task)
    except Exception as error:
        return error
