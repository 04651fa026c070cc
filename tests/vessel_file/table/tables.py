"""One invented ship. From her table, worked from the rule: Cb = 8340 / 1.025 / (100 × 16 × 6.8) = 0.748."""

import pytest

from generator.faults import VesselError
from generator.vessel_file import load_vessel

DRAUGHTS, DISPLACEMENTS, TPCS = (5.6, 6.2, 6.8, 7.4), (6700, 7510, 8340, 9180), (13.3, 13.6, 13.9, 14.2)
SHIP = """\
name: Table ship
units: metric
hull: {{length: 100 m, breadth: 16 m, depth: 8 m, stringer_plate: 12 mm{hull}}}
hydrostatics: {{table: {name}{keys}}}
superstructures: [{{kind: forecastle, enclosed: true, length: 16 m, height: 3 m}}]
load_lines: [{{rules: icll-1966, type: B{entry}}}]
"""
KEEL = ", keel_plate: 13 mm"


def lines(row):
    """A line for each draught, from a pattern. `k` is the extreme draught, and a leading `f` marks fresh water."""
    return "".join(
        row.format(d=d, k=f"{d + 0.013:.3f}", t=t, ft=f"{t / 1.025:.2f}", v=f"{t / 1.025:.2f}", shell=t + 35, q=q,
                   fq=f"{q / 1.025:.4f}", a=f"{q / 0.01025:.1f}") + "\n"
        for d, t, q in zip(DRAUGHTS, DISPLACEMENTS, TPCS, strict=True)
    )  # fmt: skip


CONTROL = "Draught (m),Displacement (t),TPC\n" + lines("{d},{t},{q}")


def ship(folder, table=None, keys="", hull="", entry="", name="t.csv", encoding="utf-8"):
    if table is not None:
        (folder / name).write_bytes(table.encode(encoding))
    (folder / "v.yaml").write_text(SHIP.format(name=name, keys=keys, hull=hull, entry=entry), encoding="utf-8")
    return load_vessel(folder / "v.yaml")


def refusal(*arguments, **options):
    with pytest.raises(VesselError) as caught:
        ship(*arguments, **options)
    return caught.value.faults[0]


def column(vessel, name):
    return tuple(getattr(row, name) for row in vessel.hydrostatics.table)


def assert_hers(vessel, warnings=0):
    assert column(vessel, "draught") == pytest.approx(DRAUGHTS)
    assert column(vessel, "displacement") == pytest.approx(DISPLACEMENTS, abs=0.02)
    assert column(vessel, "tpc") == pytest.approx(TPCS, abs=0.001)
    assert len(vessel.hydrostatics.origin.warnings) == warnings, vessel.hydrostatics.origin.warnings


def notes(vessel):
    return " ".join(vessel.hydrostatics.origin.notes)


def warned(vessel):
    return " ".join(vessel.hydrostatics.origin.warnings)
