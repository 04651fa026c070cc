"""What came of one vessel file, and the faults that lie between files."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import astuple, dataclass, field, replace
from pathlib import Path
from typing import Any

from generator.faults import Fault
from generator.register.location import Register, folder_key, stem_of


@dataclass
class Outcome:
    """Files are named from the register's root. `warnings` includes her failed checks."""

    # The digest of each file that was read.
    inputs: dict[str, str] = field(default_factory=dict)
    imo: str | None = None
    imo_line: int = 1
    # The issuer, number and field of each issued certificate, and the line of that field.
    numbers: list[tuple[str, str, str, int]] = field(default_factory=list)
    summary: dict[str, Any] = field(default_factory=dict)
    # The key of each of her PDFs.
    pdfs: dict[str, str] = field(default_factory=dict)
    warnings: list[Fault] = field(default_factory=list)
    # Only `check` gives these, so they are not cached.
    notes: list[Fault] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "warnings": [astuple(each) for each in self.warnings], "faults": []}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Outcome":
        return cls(**{**data, "warnings": [Fault(*each) for each in data["warnings"]], "faults": []})


@dataclass
class Report:
    """What a build or a check found, with files named as the user named them."""

    vessels: int = 0
    rebuilt: int = 0
    broken: int = 0
    # Files of the output folder that could not be replaced or removed.
    held: list[Path] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)

    def add(self, register: Register, outcomes: Mapping[Path, Outcome]) -> None:
        self.warnings += map(register.local, _duplicate_certificate_numbers(register, outcomes))
        for outcome in outcomes.values():
            self.vessels += 1
            self.broken += bool(outcome.faults)
            self.faults += map(register.local, outcome.faults)
            self.warnings += map(register.local, outcome.warnings)
            self.notes += map(register.local, outcome.notes)


def stem_clashes(register: Register, files: Iterable[Path]) -> Iterator[tuple[Path, Fault]]:
    for file, others in _shared(register, {file: folder_key(stem_of(file)) for file in files}):
        message = f"its name clashes with {others}, since they would share one folder of the site; rename one of them"
        yield file, Fault(register.name_of(file), 1, "", message)


def duplicate_imo_numbers(register: Register, outcomes: Mapping[Path, Outcome]) -> Iterator[tuple[Path, Fault]]:
    for file, others in _shared(register, {file: each.imo for file, each in outcomes.items() if each.imo}):
        message = f"{outcomes[file].imo} is also the number in {others}; correct it, or keep one file for the ship"
        yield file, Fault(register.name_of(file), outcomes[file].imo_line, "imo", message)


def _duplicate_certificate_numbers(register: Register, outcomes: Mapping[Path, Outcome]) -> Iterator[Fault]:
    """One issuer's number on the certificates of two ships."""
    holders = defaultdict[str, dict[Path, Fault]](dict)
    for file, outcome in outcomes.items():
        for issuer, number, path, line in outcome.numbers:
            key = "".join(f"{issuer}|{number}".casefold().split())
            holders[key][file] = Fault(register.name_of(file), line, path, number)
    for key, places in holders.items():
        for file, others in _shared(register, dict.fromkeys(places, key)):
            message = f"{places[file].message} is also the number of that issuer's certificate in {others}"
            yield replace(places[file], message=f"{message}; reissue one of them under another number")


def _shared(register: Register, values: Mapping[Path, str]) -> Iterator[tuple[Path, str]]:
    """Each file whose value is another's too, with the names of those others."""
    holders = defaultdict(list)
    for file, value in values.items():
        holders[value].append(file)
    for files in (sorted(files) for files in holders.values() if len(files) > 1):
        for file in files:
            others = [register.name_of(other) for other in files[:4] if other != file][:3]
            yield file, ", ".join(others) + (f" and {len(files) - 4} more" if len(files) > 4 else "")
