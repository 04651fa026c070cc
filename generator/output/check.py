"""`loadline check`: finds what a build would refuse, short of rendering the PDFs, and writes nothing."""

from collections.abc import Iterable
from pathlib import Path

from generator.faults import SetupError
from generator.output.job import Job, Task
from generator.output.outcome import Report, duplicate_imo_numbers, stem_clashes
from generator.output.schedule import products
from generator.output.update import Progress
from generator.register.location import SETTINGS_NAMES, Register, vessel_files


def check(paths: Iterable[Path], *, jobs: int, progress: Progress) -> Report:
    report = Report()
    for register, files in _by_register(paths).items():
        job = Job(register, "check")
        with products(job, [Task(file) for file in files], jobs) as results:
            made = dict(progress(results, len(files)))
        outcomes = {file: made[file][0] for file in files}
        for file, fault in (*stem_clashes(register, files), *duplicate_imo_numbers(register, outcomes)):
            outcomes[file].faults.append(fault)
        job.register_files(outcomes)
        report.add(register, outcomes.values())
    return report


def _by_register(paths: Iterable[Path]) -> dict[Register, list[Path]]:
    """A file named twice, or by two spellings, is taken once."""
    registers: dict[Path, Register] = {}
    files: dict[Register, dict[Path, Path]] = {}
    for path in paths:
        if not path.exists():
            raise SetupError(f"{path}: no such file or folder; name a vessel file or a folder of them")
        register = Register.of_folder(path) if path.is_dir() else Register.of_file(path)
        register = registers.setdefault(register.root.resolve(), register)
        named = vessel_files(path) if path.is_dir() else [] if path.name in SETTINGS_NAMES else [path]
        files.setdefault(register, {}).update({file.parent.resolve() / file.name: file for file in named})
    return {register: list(found.values()) for register, found in files.items()}
