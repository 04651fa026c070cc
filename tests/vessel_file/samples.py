"""A clean vessel file, and ways to read it after an edit."""

import pytest

from generator.faults import VesselError
from generator.vessel_file import parse_vessel

CLEAN = """\
name: Blåtind
flag: NO
official_number: 0755
keel_laid: 2019-03-14
hull:
  length_overall: 23.5 m
  breadth: 7.2 m
  depth: 2.9 m
  stringer_plate: 6 mm
  keel_plate: 8 mm
  material: aluminium
hydrostatics:
  at_summer_draught: {displacement: 148 t, tpc: 1.25 t/cm}
load_lines:
  - rules: norway-passenger
    deepest_draught: 1.85 m
    draught_limit: {moulded: 1.9 m, reason: stability}
"""


def edited(*pairs, text=CLEAN):
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def figures(vessel):
    """Everything but where it was written."""
    return dict(vessel)


def refusal(read, *arguments, **keywords):
    with pytest.raises(VesselError) as caught:
        read(*arguments, **keywords)
    return caught.value.faults


def only_fault(text):
    (fault,) = refusal(parse_vessel, text, "v.yaml")
    return str(fault)
