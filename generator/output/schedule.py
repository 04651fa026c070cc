"""Shares the vessels out among processes. The files made are the same however it is done."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from generator.documents.errors import RenderError
from generator.documents.pdf import Batch, print_batch
from generator.faults import Fault
from generator.output.job import Job, Product, Task
from generator.output.outcome import Outcome
from generator.output.workers import Pool

Products = Iterator[tuple[Path, Product]]

# Without PDFs, fewer vessels than this are done sooner than workers could start.
FEW = 30
_DIED = "two workers in turn died on this vessel, perhaps for want of memory; build again with --jobs 1"


@contextmanager
def products(job: Job, tasks: list[Task], jobs: int) -> Iterator[Products]:
    """Each file with what came of it, as they finish. The register itself is examined while the workers start."""
    if job.mode != "pdf" and (len(tasks) < FEW or jobs == 1):
        job.examine_register()
        yield ((task.file, job(task)) for task in tasks)
    elif len(tasks) == 1 and jobs > 1:
        # The usual edit. Her documents are shared out, and no worker starts unless one has to be printed.
        with ExitStack() as pools:
            job.examine_register()
            yield ((task.file, job(task, partial(_print_in_workers, pools, jobs))) for task in tasks)
    else:
        with Pool(Job(job.register, job.mode), min(jobs, len(tasks))) as pool:
            # The longest files first, so that no core is left to finish a large vessel alone.
            results = pool.run(sorted(tasks, key=_size, reverse=True))
            job.examine_register()
            yield ((task.file, product or lost(job, task.file)) for task, product in results)


def _size(task: Task) -> int:
    with suppress(OSError):
        return task.file.stat().st_size
    return 0


def _print_in_workers(pools: ExitStack, jobs: int, batch: Batch) -> Iterator[bytes | RenderError]:
    singles = [Batch((html,), batch.overrides) for html in batch.documents]
    printers = pools.enter_context(Pool(print_batch, min(jobs, len(singles))))
    return _in_order(singles, printers.run(dict.fromkeys(singles)))


def _in_order(
    singles: list[Batch], results: Iterator[tuple[Batch, list[bytes | RenderError] | None]]
) -> Iterator[bytes | RenderError]:
    printed = dict(results)
    for single in singles:
        yield from printed[single] or [RenderError(_DIED)]


def lost(job: Job, file: Path) -> Product:
    return Outcome(faults=[Fault(job.register.name_of(file), 1, "", _DIED)]), {}
