"""`loadline check`: finds what a build would refuse, short of rendering the PDFs, and writes nothing."""

from collections.abc import Iterable
from pathlib import Path

from generator.output.job import Job, Task
from generator.output.outcome import Report, duplicate_imo_numbers, stem_clashes
from generator.output.schedule import products
from generator.output.update import Progress
from generator.register.location import files_by_register


def check(paths: Iterable[Path], *, jobs: int, progress: Progress) -> Report:
    report = Report()
    for register, files in files_by_register(paths).items():
        job = Job(register, "check")
        with products(job, [Task(file) for file in files], jobs) as results:
            made = dict(progress(results, len(files)))
        outcomes = {file: made[file][0] for file in files}
        for file, fault in (*stem_clashes(register, files), *duplicate_imo_numbers(register, outcomes)):
            outcomes[file].faults.append(fault)
        job.register_files(outcomes)
        report.add(register, outcomes)
    return report
