"""The dossiers of the vessel files that a command is given."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from generator.faults import Fault, SetupError, VesselError
from generator.register.dossier import Dossier
from generator.register.location import files_by_register, stem_of
from generator.register.record import Record
from generator.register.settings import load_settings
from generator.vessel_file import load_vessel


@dataclass
class Fleet:
    """Each vessel with those of her load lines that were asked for, and the faults of the files that are wrong."""

    vessels: list[tuple[Dossier, list[Record]]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def load_fleet(paths: Iterable[Path], line: str | None = None) -> Fleet:
    """From files and folders. With `line`, only the load lines of that address or label. Raises SetupError."""
    fleet = Fleet()
    for register, files in files_by_register(paths).items():
        settings = load_settings(register)
        for file in files:
            try:
                dossier = Dossier.of(load_vessel(file, root=register.root), stem_of(file), settings)
            except VesselError as error:
                fleet.faults += error.faults
                continue
            records = [record for record in dossier.records if not line or record.is_named(line)]
            if records or not line:
                fleet.vessels.append((dossier, records))
    if line and not fleet.vessels and not fleet.faults:
        raise SetupError(f"no vessel has a load line `{line}`; write its rules or its label")
    return fleet
