"""The range of each scale, its readings and its refusals. Figures are worked from CCS Appendix I."""

import pytest
from pytest import approx

from generator.draught_marks.plan import plan_of
from generator.draught_marks.readings import Draughts, at_perpendiculars
from generator.faults import VesselError
from tests.draught_marks.marked import dossier, sheets


def plan(**changes):
    ship = dossier(**changes)
    return plan_of(ship.vessel, ship.vessel.draught_marks, [record.assignment for record in ship.records])


@pytest.mark.parametrize(("light", "lowest"), [(0.6, 400), (0.59, 200), (0.79, 400), (1.4, 1200), (0.15, 0)])
def test_i5_marks_start_200_mm_or_more_below_the_light_draught(light, lowest):
    assert plan(hull={"light_draught": f"{light} m"}).midship.foot == lowest


def test_i5_an_end_takes_its_own_trimmed_draughts():
    ends = plan(draught_marks={"bow": {"light_draught": "0.45 m"}, "stern": {"deepest_draught": "3 m"}}).ends
    assert [(part.foot, part.top) for part in (*ends["bow"], *ends["stern"])] == [(200, 2900), (400, 3300)]


def test_i5_an_end_scale_never_stops_short_of_the_load_lines():
    assert plan(draught_marks={"bow": {"deepest_draught": "1.2 m"}}).ends["bow"][0].top == 2900


def test_i4_a_raked_keel_lengthens_the_stern_scale():
    # The deepest line is at 2810 mm aft and 2210 mm forward.
    ends = plan(hull={"rake_of_keel": "600 mm"}).ends
    assert (ends["stern"][0].top, ends["bow"][0].top) == (3300, 2700)


RAKED = {"rake_of_keel": "1000 mm", "light_draught": "1.8 m"}


def test_i5_the_foot_of_an_end_scale_follows_the_rake():
    # Light, she draws 1300 mm forward and 2300 mm aft.
    raked = plan(hull=RAKED)
    assert (raked.ends["bow"][0].foot, raked.midship.foot, raked.ends["stern"][0].foot) == (1000, 1600, 2000)


def test_the_rake_does_not_lift_a_scale_off_a_reading():
    readings = [{"name": "Light", "bow": "1.7 m", "stern": "1.9 m"}]
    assert plan(hull=RAKED, draught_marks={"readings": readings}).ends["stern"][0].foot == 1600


def test_a_credit_withheld_does_not_put_a_reading_off_the_scale():
    # As type B she draws 3.447 m and her scales end at 3900 mm. As type C, 3.367 m would end them at 3700.
    entry = {"service_areas": [{"grade": "B"}], "conditions": {"declarations": {"covers_weathertight": "false"}}}
    readings = [{"name": "Trimmed", "bow": "3 m", "stern": "3.8 m"}]
    assert plan(load_line=entry, draught_marks={"readings": readings}).ends["stern"][0].top == 4020


def test_a_scale_stops_at_the_deck():
    ferry = {"hull": {"light_draught": "1.5 m", "length": "21 m"}, "draught_marks": {"style": "metric"}}
    assert plan(base="fjord-ferry", load_line={"deepest_draught": "2.8 m"}, **ferry).midship.top == 2914


def test_i11_readings_are_carried_to_the_perpendiculars():
    marks = plan(draught_marks={"bow": {"from_perpendicular": "4 m"}, "stern": {"from_perpendicular": "6 m"}})
    # 500 mm of trim in the 50 m between the scales is 10 mm a metre.
    assert at_perpendiculars(marks, Draughts(2500, 2260, 2000), -700) == approx((2560, 2253, 1960))
    assert at_perpendiculars(marks, Draughts(2000, None, 2500), 0) == (approx(1940), None, approx(2540))


def test_i11_takes_a_sloping_or_stepped_scale_where_the_water_cuts_it():
    ends = {
        "bow": {"from_perpendicular": "5 m", "slope": "45 deg"},
        "stern": {"from_perpendicular": "9 m", "steps": [{"draught": "2 m", "from_perpendicular": "6 m"}]},
        "readings": [{"name": "Loaded", "bow": "1 m", "midship": "1.5 m", "stern": "2 m"}],
    }
    # The scales are then 4 m and 6 m inside the perpendiculars: 20 mm a metre.
    assert {"2120", "1500", "920"} <= set(sheets(draught_marks=ends)[2].texts)


def test_i11_corrects_the_midship_reading_of_figures_abaft_the_mark():
    readings = [{"name": "Loaded", "bow": "1 m", "midship": "1.6 m", "stern": "2.2 m"}]
    details = sheets(draught_marks={"style": "metric", "load_line_mark": "-1 m", "readings": readings})[2]
    # 1000 + 600 + 165 / 2 mm abaft amidships, at 20 mm a metre: 33.65 mm.
    assert "1566" in details.texts


def step(draught):
    return {"draught": draught, "from_perpendicular": "1 m"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"hull": {"keel_plate": None}}, "hull.keel_plate: is needed"),
        ({"hull": {"light_draught": None}}, "hull.light_draught: is needed"),
        ({"hull": {"light_draught": "2.6 m"}}, "is not less than her deepest draught, 2.510 m"),
        ({"base": "fjord-ferry", "draught_marks": {"style": "metric"}}, "between_perpendiculars: is needed"),
        ({"draught_marks": {"bow": {"light_draught": "3.5 m"}}}, "light draught above its deepest"),
        ({"draught_marks": {"bow": {"light_draught": "1 m", "deepest_draught": "0.9 m"}}}, "is more than `deepest"),
        ({"draught_marks": {"bow": {"deepest_draught": "25 m"}}}, "bow.deepest_draught: is over twice her depth"),
        ({"draught_marks": {"between_perpendiculars": "600 m"}}, "does not fit a hull 60.000 m long"),
        ({"draught_marks": {"load_line_mark": "30 m"}}, "load_line_mark: is over a quarter"),
        ({"draught_marks": {"bow": {"steps": [step("1.55 m")]}}}, "write one such as 1.600 m"),
        ({"draught_marks": {"bow": {"steps": [step("3 m")]}}}, "steps[0].draught: must lie within"),
        ({"draught_marks": {"bow": {"steps": [step("2 m"), step("1 m")]}}}, "steps[1].draught: must lie within"),
        ({"draught_marks": {"stern": {"from_perpendicular": "25 m"}}}, "a third of her length"),
        ({"draught_marks": {"readings": [{"name": "A", "bow": "0.3 m", "stern": "1 m"}]}}, "bow: is off the scale"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(VesselError) as caught:
        dossier(**changes)
    assert words in str(caught.value)
