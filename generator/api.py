"""The Python API: load a vessel, assign her freeboards, render her documents; and find the line for a place."""

from os import PathLike
from pathlib import Path

from generator.faults import Fault, SetupError, VesselError
from generator.register.dossier import Dossier
from generator.register.location import Register, stem_of
from generator.register.settings import load_settings
from generator.rules.shared.assign import assign
from generator.rules.shared.assignment import Assignment
from generator.vessel.model import Vessel
from generator.vessel_file import reader
from generator.zones import zone_at

__all__ = ["Assignment", "Fault", "SetupError", "Vessel", "VesselError", "assign", "load_vessel", "render", "zone_at"]


def load_vessel(path: str | PathLike[str]) -> Vessel:
    """Read a vessel file. Raises VesselError with all its faults."""
    return reader.load_vessel(Path(path), root=Register.of_file(Path(path)).root)


def render(vessel: Vessel, *, pdf: bool = True) -> dict[str, bytes]:
    """The files that a build puts in her folder, by name, with the settings of the register that her file lies in.

    Nothing is written. Raises VesselError if the vessel is at fault, and SetupError if the register or the machine is.
    """
    from generator.output.contents import vessel_folder

    file = Path(vessel.source.file)
    return vessel_folder(Dossier.of(vessel, stem_of(file), load_settings(Register.of_file(file))), pdf=pdf)
