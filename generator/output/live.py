"""The output folder under `loadline serve`: pages at once, from this process; PDFs afterwards, from one worker."""

import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from generator.output.fingerprint import software_digest, toolchain_digest
from generator.output.job import Job, Mode, Product, Task
from generator.output.outcome import Outcome, Report
from generator.output.schedule import lost
from generator.output.update import Update, opened, owner_of
from generator.output.workers import Pool
from generator.presentation.templating import environment
from generator.register.location import Register

Listener = Callable[[Report | Exception], None]


class LiveSite:
    """`tell` is given the result of each save, and again if a document then fails to print."""

    def __init__(self, vessels: Path, out: Path, pdf: bool, jobs: int, waiting: Callable[[], None], tell: Listener):
        self._vessels, self._out, self._jobs, self._waiting, self._tell = vessels, out, jobs, waiting, tell
        self._mode: Mode = "pdf-later" if pdf else "no-pdf"
        # Taken once: this process runs the program as it was, whatever is installed meanwhile.
        self._software = software_digest()
        self._lock = threading.RLock()
        self._key = ""
        self._unprinted: deque[Path] = deque()
        self._unprintable: dict[Path, Outcome] = {}
        self._worker = _Worker()
        # One vessel at a time joins this queue, so a PDF that is asked for is the next to be printed.
        self._queue = ThreadPoolExecutor(1)

    def close(self) -> None:
        self._queue.shutdown(cancel_futures=True)
        self._worker.close()

    def saved(self) -> None:
        """Bring the pages up to date, remove each PDF that is not, and begin to print."""
        with self._lock:
            try:
                self._tell(self._refresh())
            except Exception as error:
                self._unprinted.clear()
                self._tell(error)
        self._print_later()

    def warm_up(self) -> None:
        """Load what the first save will need, which a build from the cache has not."""
        with suppress(Exception), self._opened() as update:
            job, file = Job(update.register, "check"), update.files[0]
            job.register_files({file: job(Task(file))[0]})

    def pdf(self, name: str) -> bytes | None:
        """As the files on disk now give it, though their last save be not yet noticed. None if they give none."""
        owner, _, document = name.rpartition("/")
        while True:
            with self._opened() as update:
                self._run(update)
                if update.output.holds(owner, name):
                    return (self._out / name).read_bytes()
                file = next((each for each in self._unprinted if owner_of(each) == owner), None)
                if file is None or document not in update.outcomes[file].pdfs:
                    return None
            self._queue.submit(self._print, file).result()

    @contextmanager
    def _opened(self) -> Iterator[Update]:
        with self._lock:
            toolchain = toolchain_digest(pdf=self._mode != "no-pdf", software=self._software)
            with opened(self._vessels, self._out, self._mode, toolchain, self._waiting) as update:
                if update.key != self._key:
                    environment.cache_clear()
                    self._key, self._unprintable = update.key, {}
                yield update

    def _refresh(self) -> Report:
        with self._opened() as update:
            return self._run(update)

    def _run(self, update: Update) -> Report:
        for file, outcome in self._unprintable.items():
            if file in update.files and update.is_current(file, outcome):
                update.outcomes[file] = replace(outcome, faults=[*outcome.faults])
        report = update.run(self._jobs, lambda items, _: items)
        sound = [file for file in update.files if not update.outcomes[file].faults]
        unprinted = [file for file in sound if update.lacks_pdfs(file, update.outcomes[file])]
        self._unprinted = deque(sorted(unprinted, key=lambda file: file not in update.rebuilt))
        return report

    def _print_later(self) -> None:
        # A queue that is closed refuses.
        with suppress(RuntimeError):
            self._queue.submit(self._print_next)

    def _print_next(self) -> None:
        with self._lock:
            if not self._unprinted:
                return
            file = self._unprinted[0]
        try:
            self._print(file)
        except Exception as error:
            with self._lock:
                self._unprinted.clear()
                self._tell(error)
        self._print_later()

    def _print(self, file: Path) -> None:
        """The folder is not locked meanwhile, so what was printed is dropped if anything that it rests on has moved."""
        with self._opened() as update:
            planned, task, key = update.cached(file), update.task(file), update.key
            if planned is None or not update.lacks_pdfs(file, planned):
                self._unprinted = deque(each for each in self._unprinted if each != file)
                return
        outcome, made = self._worker.make(update.register, key, task)
        with self._opened() as update:
            if (update.cached(file), update.task(file), update.key) != (planned, task, key):
                return
            if outcome.faults:
                self._unprintable[file] = replace(outcome, inputs=planned.inputs)
                self._tell(self._run(update))
            elif outcome.inputs == planned.inputs:
                update.publish(task, (outcome, made))
                update.output.compact()


class _Worker:
    """Kept for as long as the settings, templates and fonts that it has loaded are the register's."""

    def __init__(self) -> None:
        self._pools = ExitStack()
        self._loaded: tuple[Register, str] | None = None

    def make(self, register: Register, key: str, task: Task) -> Product:
        job = Job(register, "pdf")
        if self._loaded != (register, key):
            self.close()
            self._pool = self._pools.enter_context(Pool(job, 1, standing=True))
            self._loaded = register, key
        return dict(self._pool.run([task]))[task] or lost(job, task.file)

    def close(self) -> None:
        self._pools.close()
        self._loaded = None
