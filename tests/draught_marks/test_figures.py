"""The two sea-going styles, measured in the SVG."""

import math

from pytest import approx

from tests.draught_marks.marked import sheets

MIDSHIP = "Midship scale"


def test_metric_figures_are_100_mm_high_every_200_mm():
    drawn = sheets(draught_marks={"style": "metric", "bow": {"from_perpendicular": "2 m", "slope": "20 deg"}})
    starboard, port, _ = drawn
    assert " ".join(starboard.names("figure", MIDSHIP)) == "4 6 8 1M 2 4 6 8 2M 2 4 6 8"
    boxes = starboard.boxes("figure", view=MIDSHIP)
    assert [(box.bottom, box.top) for box in boxes] == [(level, level + 100) for level in range(400, 2801, 200)]
    assert max(box.right for box in boxes) == -600
    assert min(box.left for box in port.boxes("figure", view=MIDSHIP)) == 600
    metre = starboard.box("figure", "1M", "Bow scale")
    assert (metre.left + metre.right) / 2 == approx(-2000 + 1000 * math.tan(math.radians(20)), abs=0.01)
    assert not starboard.find("scale")
    # 600 mm clear, and half of the 165 mm of "1M".
    assert "figures is 683 mm abaft" in " ".join(starboard.texts)
    assert [sheet.overlaps() for sheet in drawn] == [[], [], []]


def test_imperial_figures_are_6_in_high_every_foot():
    # The laker's deepest line, MS, is 19 ft 4 5/8 in above the underside of her keel.
    drawn = sheets("laker", hull={"light_draught": "6 ft 6 in"}, draught_marks={"style": "imperial"})
    assert drawn[0].names("figure", MIDSHIP) == [str(feet) for feet in range(5, 22)]
    for feet in range(5, 22):
        box = drawn[0].box("figure", str(feet), MIDSHIP)
        assert (box.bottom, box.height) == approx((feet * 304.8, 152.4))
    assert drawn[0].box("figure", "20", MIDSHIP).right == approx(-24 * 25.4)
    assert {"6 in", "12 in"} <= set(drawn[2].texts)
    assert [sheet.overlaps() for sheet in drawn] == [[], [], []]
