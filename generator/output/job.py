"""The work on one vessel file. It imports the heavy modules only when there is work to do."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from generator.faults import Fault, Problem, RegisterError, SetupError, VesselError, defect
from generator.output.fingerprint import file_digest
from generator.output.outcome import Outcome
from generator.register.location import Register, stem_of

if TYPE_CHECKING:
    from generator.output.contents import Press
    from generator.output.print_keys import PrintKeys
    from generator.register.settings import Settings
    from generator.vessel.model import Vessel

Product = tuple[Outcome, dict[str, bytes]]
Mode = Literal["pdf", "pdf-later", "no-pdf", "check"]


class Task(NamedTuple):
    file: Path
    # The name and the key of each of her PDFs that the output folder holds already.
    printed: frozenset[tuple[str, str]] = frozenset()


@dataclass
class Job:
    """`pdf-later` and `check` go through all the work of `pdf` but the printing. `check` keeps no file."""

    register: Register
    mode: Mode

    @cached_property
    def settings(self) -> "Settings":
        from generator.register.settings import load_settings

        return load_settings(self.register)

    @cached_property
    def _print_keys(self) -> "PrintKeys":
        from generator.output.print_keys import PrintKeys

        return PrintKeys(self.settings.templates)

    def __call__(self, task: Task, press: "Press | None" = None) -> Product:
        outcome = Outcome()
        try:
            return outcome, self._make(task, outcome, press)
        except VesselError as error:
            outcome.faults = [self.register.portable(fault) for fault in error.faults]
        except (SetupError, OSError):
            raise
        except Exception as error:
            outcome.faults = [Fault(self.register.name_of(task.file), 1, "", defect(error))]
        return outcome, {}

    def examine_register(self) -> None:
        """Raise RegisterError if the settings, or a template that they name, cannot be read."""
        from generator.presentation.templating import compile_overrides

        compile_overrides(self.settings)

    def register_files(self, outcomes: Mapping[Path, Outcome]) -> dict[str, bytes]:
        """The index and the other files that belong to no one vessel."""
        from generator.site import register_files

        broken: dict[str, list[Fault]] = {}
        for file, outcome in outcomes.items():
            if outcome.faults:
                broken.setdefault(stem_of(file), []).extend(outcome.faults)
        summaries = [outcome.summary for outcome in outcomes.values() if not outcome.faults]
        try:
            return register_files(summaries, broken, self.settings)
        except VesselError as error:
            raise RegisterError(error.faults) from None

    def _make(self, task: Task, outcome: Outcome, press: "Press | None") -> dict[str, bytes]:
        from generator.documents.pdf import print_batch
        from generator.output.contents import folder_files, print_html
        from generator.register.dossier import Dossier
        from generator.site import summarise

        vessel, outcome.inputs = self._read(task.file)
        outcome.imo, outcome.imo_line = vessel.imo, vessel.source.locate(Problem("imo", "")).line
        dossier = Dossier.of(vessel, stem_of(task.file), self.settings)
        outcome.warnings = [self.register.portable(each) for each in dossier.warnings()]
        outcome.numbers = dossier.certificate_numbers()
        documents = {} if self.mode == "no-pdf" else print_html(dossier)
        if self.mode != "check":
            outcome.pdfs = {name: self._print_keys(html) for name, html in documents.items()}
        stale = [name for name, key in outcome.pdfs.items() if (name, key) not in task.printed]
        to_print = {name: documents[name] for name in stale if self.mode == "pdf"}
        files = folder_files(dossier, documents, to_print, press or print_batch)
        outcome.summary = summarise(dossier)
        if self.mode == "check":
            outcome.notes = [self.register.portable(each) for each in dossier.notes()]
            return {}
        return files

    def _read(self, file: Path) -> tuple["Vessel", dict[str, str]]:
        """Read until the files are the same after as before, so that the digests are of what was read."""
        from generator.vessel_file import load_vessel

        after = self._digests(file)
        while True:
            before, vessel = after, load_vessel(file, root=self.register.root)
            after = self._digests(file, *map(Path, vessel.source.refers_to))
            if after == before:
                return vessel, after

    def _digests(self, *files: Path) -> dict[str, str]:
        return {self.register.name_of(file): file_digest(file) for file in files}
