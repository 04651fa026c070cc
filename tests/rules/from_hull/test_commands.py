import hashlib
import json
import subprocess
import sys
from pathlib import Path

import pytest

from generator.register.dossier import Dossier
from generator.vessel_file import load_vessel
from tests.hulls import box, stl
from tests.registers import add_vessel, loadline, quick_build, write
from tests.rules.from_hull.ships import written
from tests.support import vessel_text

pytestmark = pytest.mark.usefixtures("workspace")

HULL = Path("vessels/hull.stl")


def line(file):
    return json.loads(loadline("calc", file, "--json").stdout)["load_lines"][0]


def test_hydrostatics_as_json():
    found = json.loads(loadline("hydrostatics", written(box()), "--draught=4 m", "--draught=10 ft", "--json").stdout)
    assert (found["length_m"], found["rows"][1]["draught_m"]) == (57.6, 3.048)
    assert found["rows"][0] == {
        **{"draught_m": 4, "volume_m3": 2880, "displacement_t": 2952, "tpc": 7.38},
        **{"waterplane_m2": 720, "forward_waterplane_m2": 345.6, "lcb_m": 27.6, "lcf_m": 27.6, "kb_m": 2},
    }


def test_its_csv_can_be_a_vessel_files_table():
    write("vessels/table.csv", loadline("hydrostatics", written(box()), "--csv").stdout)
    typed = write("vessels/typed.yaml", vessel_text("manual-barge", hydrostatics={"table": "table.csv"}))
    row = load_vessel(typed).hydrostatics.table[-1]
    assert (row.draught, row.displacement, row.tpc, row.forward_waterplane) == pytest.approx((5, 3690, 7.38, 345.6))


def test_hydrostatics_needs_no_depth_but_then_knows_no_l():
    result = loadline("hydrostatics", written(box(), hull={"depth": None}))
    assert "5.000  3600.00       3690.00" in result.stdout
    assert "L is not known" in result.stderr


def test_hydrostatics_refuses_a_draught_above_the_hull_and_a_vessel_without_one():
    result = loadline("hydrostatics", written(box()), "--draught", "6 m", status=1)
    assert "ship.yaml:6: hull.geometry.file: `hull.stl` cannot give a draught of 6 m" in result.stderr
    assert "hull.geometry: is missing" in loadline("hydrostatics", add_vessel("plain"), status=1).stderr


def test_the_sheet_and_the_page_give_sources_checksum_and_drawings():
    file, checksum = written(box(), hull={"breadth": "12 m"}), hashlib.sha256(stl(box())).hexdigest()
    quick_build()
    page = Path("site/vessels/ship/index.html").read_text(encoding="utf-8")
    for text in (loadline("calc", file).stdout, page):
        assert checksum in text
        assert "on the waterline at 4.250 m" in text
        assert "The typed 12.000 m is used" in text
    assert all(f'data-role="{role}"' in page for role in ("section", "mark", "rule-waterline", "displacement"))
    assert line(file)["from_hull"]["sha256"] == checksum


def test_a_changed_hull_file_is_built_again():
    written(box())
    quick_build()
    assert "1 unchanged" in quick_build().stderr
    HULL.write_bytes(stl(box(length=70)))
    quick_build()
    assert "67.200 m" in Path("site/vessels/ship/index.html").read_text(encoding="utf-8")


def test_a_hull_file_outside_the_register_is_not_read():
    file = written(box())
    write(file, file.read_text(encoding="utf-8").replace("hull.stl", "../../hull.stl"))
    assert "leads out of the register's folder" in loadline("calc", file, status=1).stderr


@pytest.mark.parametrize(
    "data", [stl(box(length=70)), stl(box(30, depth=3)), stl(box() * 1000), b"rubbish", None], ids=range(5)
)
def test_figures_on_record_stand_whatever_the_hull_says(data):
    hull = {"depth": None, "keel_plate": "10 mm", "light_draught": "1 m"}
    marks = {
        "style": "metric",
        "between_perpendiculars": "58 m",
        "readings": {"name": "A", "bow": "1 m", "stern": "1 m"},
    }
    file = written(box(), geometry={"deck_edge": "top"}, hull=hull, draught_marks=marks)
    loadline("issue", file)
    issued = line(file)
    assert issued["needs_review"] == []
    HULL.unlink() if data is None else HULL.write_bytes(data)
    assert line(file)["freeboards_mm"] == issued["freeboards_mm"]
    assert line(file)["needs_review"]
    quick_build()


def test_what_if_reads_the_hulls_table_again():
    dossier = Dossier.load(written(box(depth=8), {"rules": "icll-1966"}))
    [study], deeper = dossier.studies.values(), written(box(depth=8), {"rules": "icll-1966"}, hull={"depth": "5.1 m"})
    now, then = (each.records[0].assignment for each in (dossier, Dossier.load(deeper)))
    gained = then.moulded_draught_mm(then.principal_line) - now.moulded_draught_mm(now.principal_line)
    assert (study.options[0].step.by_mm, study.options[0].step.gain_mm) == pytest.approx((100, gained))


def test_a_vessel_without_a_hull_file_imports_none_of_this():
    code = (
        "import sys; from generator.cli import main; main(['calc', sys.argv[1]], standalone_mode=False); "
        "sys.exit([name for name in sys.modules if name == 'numpy' or 'generator.hull' in name] or None)"
    )
    done = subprocess.run([sys.executable, "-c", code, add_vessel("plain")], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
