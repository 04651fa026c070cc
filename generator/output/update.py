"""`loadline build`: brings the output folder up to date with the vessel files."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Protocol, TypeVar

from generator.faults import SetupError
from generator.output.fingerprint import digest_of, file_digest, folder_digest, toolchain_digest
from generator.output.folder import Output, open_output
from generator.output.job import Job
from generator.output.outcome import Outcome, Report, duplicate_imo_numbers, stem_clashes
from generator.register.location import Register, folder_key, stem_of, vessel_files

T = TypeVar("T")

# The owner of the index and the other files that belong to no one vessel.
_REGISTER = ""


class Progress(Protocol):
    def __call__(self, items: Iterable[T], total: int, /) -> Iterable[T]: ...


def build(vessels: Path, out: Path, *, pdf: bool, jobs: int, progress: Progress, waiting: Callable[[], None]) -> Report:
    register = Register.of_folder(vessels)
    vessel_files(vessels)
    for folder in (vessels, register.root):
        if folder.resolve().is_relative_to(out.resolve()):
            raise SetupError(f"{out}: contains the input, {folder}; choose another folder with --out")
    with open_output(out, waiting) as output:
        # Listed again, since the wait for another build may have been long.
        return _Build(Job(register, "pdf" if pdf else "no-pdf"), output).run(vessel_files(vessels), jobs, progress)


class _Build:
    def __init__(self, job: Job, output: Output) -> None:
        self.job, self.register, self.output = job, job.register, output
        self.digest = cache(lambda name: file_digest(self.register.root / name))
        self.named = self._named_in_settings()
        overrides = [self.register.root / name for name in self.named["templates"]]
        if any(output.folder.resolve().is_relative_to(folder.resolve()) for folder in overrides):
            raise SetupError(f"{output.folder}: lies in the folder of templates; choose another folder with --out")
        toolchain = toolchain_digest(pdf=job.mode == "pdf")
        self.key = digest_of(toolchain, self.named, [folder_digest(folder) for folder in overrides])

    def run(self, files: list[Path], jobs: int, progress: Progress) -> Report:
        outcomes = {file: Outcome(faults=[fault]) for file, fault in stem_clashes(self.register, files)}
        outcomes |= {file: kept for file in files if file not in outcomes and (kept := self._cached(file))}
        stale = [file for file in files if file not in outcomes]
        if stale:
            outcomes |= self._rebuild(stale, jobs, progress)
        for file, fault in duplicate_imo_numbers(self.register, outcomes):
            outcomes[file].faults.append(fault)
        outcomes = {file: outcomes[file] for file in files}
        # Withdrawn before the index is made, which a faulty template could prevent.
        current = {_REGISTER, *(_owner(file) for file, outcome in outcomes.items() if not outcome.faults)}
        for owner in sorted(self.output.entries.keys() - current):
            self.output.withdraw(owner)
        self._publish_register(outcomes)
        self.output.compact()
        report = Report(rebuilt=sum(not outcomes[file].faults for file in stale))
        report.add(self.register, outcomes.values())
        return report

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

    def _cached(self, file: Path) -> Outcome | None:
        memo = self.output.memo(_owner(file))
        if memo.get("key") != self.key:
            return None
        outcome = Outcome.from_json(memo["outcome"])
        unchanged = all(self.digest(name) == known for name, known in outcome.inputs.items())
        same_file = self.register.name_of(file) in outcome.inputs
        return outcome if same_file and unchanged and self.output.intact(_owner(file)) else None

    def _rebuild(self, files: list[Path], jobs: int, progress: Progress) -> dict[Path, Outcome]:
        from generator.output.schedule import products

        outcomes = {}
        # Where the file system ignores case, a renamed vessel's old folder is also her new one.
        owners = {folder_key(_owner(file)): _owner(file) for file in files}
        for owner in [each for each in self.output.entries if owners.get(folder_key(each), each) != each]:
            self.output.withdraw(owner)
        with products(self.job, files, jobs) as results:
            for file, (outcome, made) in progress(results, len(files)):
                owner, outcomes[file] = _owner(file), outcome
                if outcome.faults:
                    self.output.withdraw(owner)
                else:
                    paths = {f"{owner}/{name}": data for name, data in made.items()}
                    self.output.publish(owner, paths, {"key": self.key, "outcome": outcome.to_json()})
        return outcomes

    def _publish_register(self, outcomes: Mapping[Path, Outcome]) -> None:
        fleet = [(stem_of(file), outcome.faults or outcome.inputs) for file, outcome in outcomes.items()]
        key = digest_of(self.key, [self.digest(page) for page in self.named["pages"]], fleet)
        if self.output.memo(_REGISTER).get("key") == key and self.output.intact(_REGISTER):
            return
        self.output.publish(_REGISTER, self.job.register_files(outcomes), {"key": key, "named": self.named})


def _owner(file: Path) -> str:
    return f"vessels/{stem_of(file)}"
