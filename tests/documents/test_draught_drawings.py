import io

import ezdxf
import pytest
from ezdxf import bbox
from pytest import approx

from generator.documents.draught_drawings import draught_marks_files, draught_marks_html
from generator.faults import Refusal
from tests.draught_marks.marked import dossier
from tests.pdfs import read_pdf, render_pdf


def test_each_scale_is_a_dxf_at_full_size():
    files = draught_marks_files(dossier(draught_marks={"stern": {"from_perpendicular": "1.5 m"}}))
    assert sum(name.endswith(".dxf") for name in files) == 6
    assert not any(name.endswith(("starboard.svg", "port.svg")) for name in files)
    document = ezdxf.read(io.StringIO(files["draught-marks-port-stern.dxf"].decode()))
    assert not document.audit().has_errors
    (comb,) = document.modelspace().query('*[layer=="SCALE"]')
    extents = bbox.extents([comb])
    assert comb.closed
    assert (*extents.extmin.vec2, *extents.extmax.vec2) == approx((-1600, 400, -1500, 2900))


def test_the_pdf_has_a_sheet_for_each_side_the_details_and_each_scale():
    ship = dossier()
    pdf = read_pdf(render_pdf(draught_marks_html(ship), ship.settings))
    enlarged = [f"{side} {scale}" for side in ("Starboard", "Port") for scale in ("bow", "midship", "stern")]
    assert pdf.bookmarks == ["Starboard side", "Port side", "Details", *enlarged]
    assert "a / s = 0.0000" in " ".join(pdf.text.split())


def test_more_than_a_sheet_holds_is_refused():
    readings = [{"name": f"Condition {number}", "bow": "1 m", "stern": "2 m"} for number in range(60)]
    with pytest.raises(Refusal, match="fewer `readings`"):
        draught_marks_files(dossier(draught_marks={"readings": readings}))
