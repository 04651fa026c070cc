"""`loadline build`: brings the output folder up to date with the vessel files."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, Protocol, TypeVar

from generator.faults import Fault, SetupError
from generator.output.fingerprint import digest_of, file_digest, folder_digest, toolchain_digest
from generator.output.folder import Output, open_output
from generator.output.job import Job, Mode, Product, Task
from generator.output.outcome import Outcome, Report, duplicate_imo_numbers, stem_clashes
from generator.package_files import TEMPLATES
from generator.register.location import Register, folder_key, stem_of, vessel_files

T = TypeVar("T")

# The owner of the index and the other files that belong to no one vessel.
_REGISTER = ""
_HELD = "is out of date and held open, so her other files are withdrawn"


class Progress(Protocol):
    def __call__(self, items: Iterable[T], total: int, /) -> Iterable[T]: ...


def build(vessels: Path, out: Path, *, pdf: bool, jobs: int, progress: Progress, waiting: Callable[[], None]) -> Report:
    with opened(vessels, out, "pdf" if pdf else "no-pdf", toolchain_digest(pdf=pdf), waiting) as update:
        return update.run(jobs, progress)


@contextmanager
def opened(vessels: Path, out: Path, mode: Mode, toolchain: str, waiting: Callable[[], None]) -> Iterator["Update"]:
    register = Register.of_folder(vessels)
    vessel_files(vessels)
    for folder in (vessels, register.root):
        if folder.resolve().is_relative_to(out.resolve()):
            raise SetupError(f"{out}: contains the input, {folder}; choose another folder with --out")
    with open_output(out, waiting) as output:
        # Listed again, since the wait for another build may have been long.
        yield Update(Job(register, mode), output, vessel_files(vessels), toolchain)


class Update:
    """One build. `key` stands for all that the vessels share: program, settings and templates."""

    def __init__(self, job: Job, output: Output, files: list[Path], toolchain: str) -> None:
        self.job, self.register, self.output, self.files = job, job.register, output, files
        self.digest = cache(lambda name: file_digest(self.register.root / name))
        self.named = self._named_in_settings()
        overrides = [self.register.root / name for name in self.named["templates"]]
        if any(output.folder.resolve().is_relative_to(folder.resolve()) for folder in overrides):
            raise SetupError(f"{output.folder}: lies in the folder of templates; choose another folder with --out")
        self.key = digest_of(toolchain, self.named, [folder_digest(folder) for folder in (TEMPLATES, *overrides)])
        self.outcomes: dict[Path, Outcome] = {}
        self.rebuilt: set[Path] = set()

    def run(self, jobs: int, progress: Progress) -> Report:
        """Those that have no outcome yet are taken from the cache, or else made."""
        files, outcomes = self.files, self.outcomes
        outcomes |= {file: Outcome(faults=[fault]) for file, fault in stem_clashes(self.register, files)}
        outcomes |= {file: kept for file in files if file not in outcomes and (kept := self.cached(file))}
        stale = [file for file in files if file not in outcomes]
        if stale:
            self._rebuild(stale, jobs, progress)
        for file, fault in duplicate_imo_numbers(self.register, outcomes):
            outcomes[file].faults.append(fault)
        outcomes = {file: outcomes[file] for file in files}
        # Withdrawn before the index is made, which a faulty template could prevent.
        current = {_REGISTER, *(owner_of(file) for file, outcome in outcomes.items() if not outcome.faults)}
        for owner in sorted(self.output.entries.keys() - current):
            self.output.withdraw(owner)
        self._publish_register(outcomes)
        self.output.compact()
        held = [self.output.folder / name for name in sorted(self.output.held)]
        self.rebuilt = {file for file in stale if not outcomes[file].faults}
        report = Report(rebuilt=len(self.rebuilt), held=held)
        report.add(self.register, outcomes)
        return report

    def is_current(self, file: Path, outcome: Outcome) -> bool:
        unchanged = all(self.digest(name) == known for name, known in outcome.inputs.items())
        return unchanged and self.register.name_of(file) in outcome.inputs

    def lacks_pdfs(self, file: Path, outcome: Outcome) -> bool:
        files = self.output.entries[owner_of(file)].files
        return any(f"{owner_of(file)}/{name}" not in files for name in outcome.pdfs)

    def task(self, file: Path) -> Task:
        owner = owner_of(file)
        pdfs = self.output.memo(owner).get("outcome", {}).get("pdfs", {})
        return Task(file, frozenset(each for each in pdfs.items() if self.output.holds(owner, f"{owner}/{each[0]}")))

    def publish(self, task: Task, product: Product) -> None:
        owner, (outcome, made) = owner_of(task.file), product
        self.outcomes[task.file] = outcome
        if not outcome.faults:
            paths = {f"{owner}/{name}": data for name, data in made.items()}
            kept = [f"{owner}/{name}" for name, _ in task.printed.intersection(outcome.pdfs.items())]
            held = self.output.publish(owner, paths, {"key": self.key, "outcome": outcome.to_json()}, kept)
            # Her new page must not lead to an old document.
            outcome.faults = [Fault(self.register.name_of(task.file), 1, "", f"`{name}` {_HELD}") for name in held]
        if outcome.faults:
            self.output.withdraw(owner)

    def _named_in_settings(self) -> dict[str, Any]:
        """The templates and pages that register.yaml names. It is parsed only when it has changed."""
        settings = file_digest(self.register.settings_file) if self.register.settings_file else ""
        named: dict[str, Any] = self.output.memo(_REGISTER).get("named", {})
        if not settings:
            return {"settings": "", "templates": [], "pages": []}
        if named.get("settings") == settings:
            return named
        templates, pages = self.job.settings.templates, self.job.settings.pages
        return {
            "settings": settings,
            "templates": [self.register.name_of(templates)] if templates else [],
            "pages": [self.register.name_of(page) for page in pages],
        }

    def cached(self, file: Path) -> Outcome | None:
        memo = self.output.memo(owner_of(file))
        if memo.get("key") != self.key:
            return None
        outcome = Outcome.from_json(memo["outcome"])
        if self.job.mode == "pdf" and self.lacks_pdfs(file, outcome):
            return None
        return outcome if self.is_current(file, outcome) and self.output.intact(owner_of(file)) else None

    def _rebuild(self, files: list[Path], jobs: int, progress: Progress) -> None:
        from generator.output.schedule import products

        # Where the file system ignores case, a renamed vessel's old folder is also her new one.
        owners = {folder_key(owner_of(file)): owner_of(file) for file in files}
        for owner in [each for each in self.output.entries if owners.get(folder_key(each), each) != each]:
            self.output.withdraw(owner)
        tasks = {file: self.task(file) for file in files}
        with products(self.job, list(tasks.values()), jobs) as results:
            for file, product in progress(results, len(files)):
                self.publish(tasks[file], product)

    def _publish_register(self, outcomes: Mapping[Path, Outcome]) -> None:
        fleet = [(stem_of(file), outcome.faults or outcome.inputs) for file, outcome in outcomes.items()]
        key = digest_of(self.key, [self.digest(page) for page in self.named["pages"]], fleet)
        if self.output.memo(_REGISTER).get("key") == key and self.output.intact(_REGISTER):
            return
        self.output.publish(_REGISTER, self.job.register_files(outcomes), {"key": key, "named": self.named})


def owner_of(file: Path) -> str:
    return f"vessels/{stem_of(file)}"
