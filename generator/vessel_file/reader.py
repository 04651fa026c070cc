"""A vessel file to a Vessel. Each `load_lines` entry is read by the model of its own rules."""

from functools import partial
from pathlib import Path

from generator.reading.convert import many, single, tagged
from generator.reading.model_file import parse_model, read_model
from generator.reading.scalars import read_choice
from generator.reading.spelling import Unreadable, either, squash
from generator.reading.state import Reading, Special
from generator.reading.tree import Node, Scalar
from generator.rules.registry import FOLDERS, rule_set
from generator.vessel.hydrostatics import Hydrostatics
from generator.vessel.load_line import Authority, LoadLine
from generator.vessel.model import MeasuredVessel, Vessel
from generator.vessel_file.hydrostatic_input import read_summer_figures, read_table
from generator.vessel_file.identifiers import read_imo, read_initials

_RULES = {name: name for name in FOLDERS}


def load_vessel(path: Path | str, *, root: Path | None = None) -> Vessel:
    """Read a vessel file. It, and the files it refers to, must lie within `root`: by default its own folder."""
    return read_model(MeasuredVessel, path, root=root, special=SPECIAL)


def parse_vessel(text: str, file: str = "<vessel>") -> Vessel:
    """Read a vessel from text, which can refer to no file."""
    return parse_model(MeasuredVessel, text, file, special=SPECIAL)


def _load_line(node: Node, path: str, reading: Reading) -> object:
    if isinstance(node, Scalar) and squash(node.text[:100]) in map(squash, _RULES):
        raise Unreadable(f"lacks its key; write `- rules: {node.text}`")
    return tagged("rules", _RULES, lambda name: rule_set(name).entry, node, path, reading)


def _load_lines(node: Node, path: str, reading: Reading) -> object:
    if (entries := many(_load_line, node, path, reading)) == ():
        raise Unreadable(f"is empty; add an entry whose `rules` is {either(_RULES)}")
    return entries


SPECIAL: Special = {
    (Vessel, "imo"): single(read_imo),
    (Vessel, "load_lines"): _load_lines,
    (LoadLine, "rules"): single(partial(read_choice, choices=_RULES)),
    (Authority, "initials"): single(read_initials),
    (Hydrostatics, "table"): read_table,
    (Hydrostatics, "at_summer_draught"): read_summer_figures,
}
