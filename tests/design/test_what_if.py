import pytest

from generator.design.what_if import Change
from generator.register.dossier import Dossier
from tests.design.ships import BULKER, FORECASTLE, option, study
from tests.support import EXAMPLES, assigned


def forecastle(length):
    return [FORECASTLE | {"length": length}]


def test_a_threshold_just_missed_is_found():
    # At 0.07 L the forecastle counts for bow height, and the bow area governs: 6308 − 5828.
    assert option(study(), "Forecastle length").thresholds == (Change(5, 480),)


def test_a_threshold_only_just_met_is_found():
    assert option(study(superstructures=forecastle("15.44 m")), "Forecastle length").thresholds == (Change(-6, -480),)


def test_no_threshold_is_reported_beyond_one_per_cent_of_her_length_or_on_a_smooth_slope():
    found = study(superstructures=forecastle("13.2 m"))
    assert [each.thresholds for each in found.options] == [()] * len(found.options)
    assert option(study(superstructures=forecastle("13.23 m")), "Forecastle length").thresholds == (Change(2205, 480),)


def test_a_step_gains_what_the_rule_gives():
    found = study()
    # (229.807 − 2.4 × 16.43) / 33.075 = 5756. Sheer adds to the bow height, millimetre for millimetre.
    assert option(found, "Forecastle length").step == Change(1000, 552)
    assert option(found, "Sheer forward").step == Change(100, 100)
    assert option(found, "Sheer aft").step == Change(100, 0)
    # d1 grows to 16.8725 m, and the bow height with it, to 6313.2.
    assert option(found, "Depth").step == Change(100, 95)


def test_the_least_change_reaches_the_design_draught_and_a_millimetre_less_does_not():
    found = study(design_draught="14.29 m")
    assert option(found, "Sheer forward").least == Change(848, 848)
    assert option(found, "Forecastle height").least is None
    # The bow area at a freeboard of 5460.5 mm needs (229.807 − 180.606) / 2.4 = 20.50 m.
    length = 15430 + option(found, "Forecastle length").least.by_mm
    assert length == pytest.approx(20500, abs=1)
    freeboards = [
        assigned(BULKER, superstructures=forecastle(f"{mm} mm")).freeboards_mm["S"] for mm in (length, length - 1)
    ]
    assert freeboards == [5460, 5461]


def test_nothing_is_sought_for_a_draught_that_she_reaches():
    assert {each.least for each in study(design_draught="13 m").options} == {None}


def test_no_change_of_hull_passes_a_limit_on_her_draught():
    limit = {"draught_limit": {"moulded": "13 m", "freeboard": "6750 mm", "reason": "scantlings"}}
    found = study(BULKER, limit, design_draught="13.2 m")
    assert {(each.step.gain_mm, each.least) for each in found.options} == {(0, None)}


def test_a_typed_displacement_keeps_its_block_coefficient_as_she_deepens():
    # 0.83 × 220.5 × 32.78 × 16.7875 × 1.025
    typed = {"at_85_percent_depth": {"block_coefficient": None, "displacement": "103230 t"}}
    least = option(study(hydrostatics=typed, design_draught="14.29 m"), "Depth").least
    assert least == option(study(design_draught="14.29 m"), "Depth").least


def test_a_forecastle_that_she_lacks_is_tried():
    # 22 m × 2.3 m leaves (229.807 − 50.6) / 33.075 = 5418 for the bow area, so the geometric freeboard, less
    # 7 % × 0.998 of 1070 mm, is under it. Without one she needs 229.807 / 33.075 = 6948.
    assert option(study(superstructures=[]), "New forecastle, 2.300 m high: length").step == Change(22000, 1530)


def test_a_part_that_would_not_fit_is_not_calculated():
    bridge = {"kind": "bridge", "enclosed": True, "aft_end": "195 m", "length": "10 m", "height": "2.4 m"}
    assert option(study(superstructures=[FORECASTLE, bridge]), "Forecastle length").step is None


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_can_be_studied_and_more_depth_never_costs_draught(path):
    for found in Dossier.load(path).studies.values():
        if found.assignment.calculation:
            step = option(found, "Depth").step
            assert step is None or 0 <= step.gain_mm <= step.by_mm + 3.2
