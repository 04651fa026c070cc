"""Tall scales are drawn again in lengths, large enough to work from."""

import pytest

from generator.documents.draught_drawings import draught_marks_sheets
from generator.register.dossier import Dossier
from tests.draught_marks.marked import dossier
from tests.drawing.measure import Measured
from tests.support import ROOT


def drawn(ship):
    return {name.replace(" ", "-"): Measured(svg) for name, svg in draught_marks_sheets(ship)}


def figures(sheet, view=None):
    return list(zip(sheet.names("figure", view), sheet.boxes("figure", view=view), strict=True))


@pytest.mark.parametrize(("name", "scale"), [("jiang-hai-8", 20), ("seaway-trader", 24)])
def test_every_figure_is_drawn_5_mm_high_or_more_and_in_its_place(name, scale):
    sheets = drawn(Dossier.load(ROOT / "vessels" / f"{name}.yaml"))
    for side in ("starboard", "port"):
        for where in ("bow", "midship", "stern"):
            enlarged = sheets[f"{side}-{where}"]
            assert enlarged.scale <= scale
            assert enlarged.overlaps() == []
            assert figures(enlarged) == figures(sheets[f"{side}-side"], f"{where.capitalize()} scale")


def test_a_sloping_length_is_placed_from_its_perpendicular():
    bow = drawn(dossier(draught_marks={"bow": {"from_perpendicular": "5 m", "slope": "45 deg"}}))["starboard-bow"]
    # Thirteen marks from 0.4 m make lengths of seven and six. At 45° the comb is 5000 - 1600 mm abaft FP at 1.6 m.
    assert {"400 to 1600, sloping 45°", "1600", "3400 abaft FP"} <= set(bow.texts)


def test_a_very_tall_scale_runs_on_to_a_second_sheet():
    sheets = drawn(dossier("manual-tanker", hull={"light_draught": "2 m"}, draught_marks={"style": "ccs"}))
    both = [sheets["port-stern"], sheets["port-stern-2"]]
    assert [sheet.scale <= 20 for sheet in both] == [True, True]
    assert figures(both[0]) + figures(both[1]) == figures(sheets["port-side"], "Stern scale")


def test_short_scales_need_no_more_sheets():
    sheets = drawn(Dossier.load(ROOT / "vessels" / "solvik.yaml"))
    assert list(sheets) == ["starboard-side", "port-side", "details"]
    assert sheets["port-side"].scale == 20
