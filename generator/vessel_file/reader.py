"""A vessel file to a Vessel. Each `load_lines` entry is read by the model of its own rules."""

from functools import partial
from pathlib import Path

from generator.reading.convert import many, single, tagged
from generator.reading.keys import find
from generator.reading.model_file import FileKind
from generator.reading.scalars import read_choice
from generator.reading.spelling import Unreadable, squash
from generator.reading.state import Reading, Special
from generator.reading.tree import Keys, Node, Scalar
from generator.rules.shared.registry import FOLDERS, rule_set
from generator.vessel.assigned import Assigned
from generator.vessel.authority import Authority
from generator.vessel.hull import Hull
from generator.vessel.hydrostatics import Hydrostatics
from generator.vessel.load_line import LoadLine
from generator.vessel.model import MeasuredVessel, Vessel
from generator.vessel.ship_on_record import ShipOnRecord
from generator.vessel_file.geometry_input import read_geometry
from generator.vessel_file.hints import HINTS
from generator.vessel_file.hydrostatic_input import (
    is_on_record,
    load_line_entries,
    read_hydrostatics,
    read_rows,
    read_summer_figures,
)
from generator.vessel_file.identifiers import read_imo, read_initials, read_mmsi, read_year

_RULES = {name: name for name in FOLDERS}


def load_vessel(path: Path | str, *, root: Path | None = None) -> Vessel:
    """Read a vessel file. It, and the files it refers to, must lie within `root`: by default its own folder."""
    return VESSEL_FILE.read(path, root=root)


def parse_vessel(text: str, file: str = "<vessel>") -> Vessel:
    """Read a vessel from text, which can refer to no file."""
    return VESSEL_FILE.parse(text, file)


def _load_line(node: Node, path: str, reading: Reading) -> object:
    if isinstance(node, Scalar) and squash(node.text[:100]) in map(squash, _RULES):
        raise Unreadable(f"lacks its key; write `- rules: {node.text}`")
    return tagged("rules", _RULES, lambda name: rule_set(name).entry, node, path, reading, excused=is_on_record(node))


def _model_for(tree: Node) -> type[Vessel]:
    """Her dimensions are needed only if a load line has to be calculated, and no hull file may give them."""
    hull = find(tree, "hull") if isinstance(tree, Keys) else None
    drawn = isinstance(hull, Keys) and find(hull, "geometry") is not None
    return Vessel if drawn or all(map(is_on_record, load_line_entries(tree))) else MeasuredVessel


SPECIAL: Special = {
    (Vessel, "imo"): single(read_imo),
    (Vessel, "load_lines"): partial(many, _load_line),
    (Vessel, "mmsi"): single(read_mmsi),
    (Vessel, "year_built"): single(read_year),
    (ShipOnRecord, "imo"): single(read_imo),
    (Assigned, "rules"): single(partial(read_choice, choices=_RULES)),
    (LoadLine, "rules"): single(partial(read_choice, choices=_RULES)),
    (Authority, "initials"): single(read_initials),
    (Hull, "geometry"): read_geometry,
    (Vessel, "hydrostatics"): read_hydrostatics,
    (Hydrostatics, "table"): read_rows,
    (Hydrostatics, "at_summer_draught"): read_summer_figures,
}
VESSEL_FILE = FileKind(_model_for, SPECIAL, HINTS)
