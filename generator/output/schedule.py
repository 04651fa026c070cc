"""Shares the vessels out among processes. The files made are the same however it is done."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from generator.documents.errors import RenderError
from generator.documents.pdf import Batch, import_weasyprint, print_batch
from generator.faults import Fault
from generator.output.job import Job, Product
from generator.output.outcome import Outcome
from generator.output.workers import Pool

Products = Iterator[tuple[Path, Product]]

# Without PDFs, fewer vessels than this are done sooner than workers could start.
FEW = 30
_DIED = "two workers in turn died on this vessel, perhaps for want of memory; build again with --jobs 1"


@contextmanager
def products(job: Job, files: list[Path], jobs: int) -> Iterator[Products]:
    """Each file with what came of it, as they finish. The register itself is examined while the workers start."""
    if job.mode != "pdf" and (len(files) < FEW or jobs == 1):
        job.examine_register()
        yield ((file, job(file)) for file in files)
    elif len(files) == 1 and jobs > 1:
        # The usual edit. Imports are most of its cost, so they are split: WeasyPrint there, and the rest here.
        with Pool(print_batch, 1, import_weasyprint) as printers:
            job.examine_register()
            yield ((file, job(file, partial(_print_in, printers))) for file in files)
    else:
        with Pool(Job(job.register, job.mode), min(jobs, len(files))) as pool:
            results = pool.run(files)
            job.examine_register()
            yield ((file, product or _lost(job, file)) for file, product in results)


def _print_in(printers: Pool[Batch, list[bytes | RenderError]], batch: Batch) -> Iterator[bytes | RenderError]:
    failed: list[bytes | RenderError] = [RenderError(_DIED)] * len(batch.documents)
    return (result for _, results in printers.run([batch]) for result in results or failed)


def _lost(job: Job, file: Path) -> Product:
    return Outcome(faults=[Fault(job.register.name_of(file), 1, "", _DIED)]), {}
