"""Invented ships on which a kinder reading would go unnoticed. Figures are worked from the rule."""

import pytest

from tests.rules.icll.ships import built, half, notes
from tests.support import assigned

SHEER = {"forward": half(1200, 500, 100)}


def ship(size, block, waterplane=None, entry=None, **more):
    hull = dict(zip(("length", "breadth", "depth"), (f"{each} m" for each in size), strict=True))
    form = {"block_coefficient": block} | ({"forward_waterplane": f"{waterplane} m2"} if waterplane else {})
    base = {
        "name": "Audit",
        "hull": hull | {"stringer_plate": "10 mm", "keel_plate": "12 mm"},
        "hydrostatics": {"at_85_percent_depth": form},
        "load_lines": [{"rules": "icll-2005", "type": "B"}],
    }
    return assigned(base | more, entry)


def trunk(aft_end, length, breadth, height, **more):
    sizes = {"aft_end": aft_end, "length": length, "breadth": breadth, "height": height, **more}
    return [{"efficient": True, "hatch_coaming": "600 mm"} | {key: f"{each} m" for key, each in sizes.items()}]


def failed(assignment):
    return [check.credit for check in assignment.working.failures]


def test_an_unmanned_tug_is_no_barge():
    tug = ship((40, 10, 4), 0.6, 140, {"craft": "dual_mode_tug"}, manned=False)
    assert (tug.freeboards_mm["S"], failed(tug)) == (2510, ["Unmanned barge"] * 2)


@pytest.mark.parametrize(("approval", "summer", "fails"), [(None, 5140, ["Type A freeboard"]), ("Letter 1", 4421, [])])
def test_a_tanker_of_200_m_is_type_b_until_her_damage_stability_is_on_record(approval, summer, fails):
    entry = {"type": "A", "damage_stability": approval}
    tanker = ship((200, 32, 17), 0.82, 2900, entry, superstructures=[built("forecastle", 16, 2.3)])
    assert (tanker.freeboards_mm["S"], failed(tanker)) == (summer, fails)


def test_a_barge_with_a_cargo_hatch_has_no_25_per_cent():
    hatch = {"name": "Hatch", "deck": "freeboard", "covers": "weathertight", "panel": {"span": "11 m"}}
    entry = {"unmanned_barge_reduction": True, "conditions": {"hatchways": hatch}}
    barge = ship((80, 16, 5), 0.9, None, entry, manned=False)
    assert (barge.freeboards_mm["S"], failed(barge)) == (1435, ["Reduction of 25 %"])


def test_reverse_sheer_falls_straight_for_reserve_buoyancy():
    assert ship((200, 32, 18), 0.85, 3050, sheer={"forward": half(-900, -600, -300)}).freeboards_mm["S"] == 7651


def test_a_trunk_adds_nothing_to_the_timber_deduction():
    ends = [built("forecastle", 9, 1.95), built("poop", 18, 1.95)]
    more = {"sheer": SHEER, "superstructures": ends, "trunks": trunk(19, 60, 10, 1.95)}
    carrier = ship((90, 14, 7), 0.75, 520, {"timber": True}, **more)
    assert carrier.freeboards_mm["LS"] == 1040
    assert "tabulated for superstructures" in notes(carrier)


def test_tiers_on_a_full_superstructure_follow_the_virtual_parabola():
    # Zv = 700 × (60 / 42)² = 1428.6, and s = (1428.6 × 60 + (3000 − 1428.6) × 18) / 360 = 316.7 at each end.
    tiers = [built(kind, 18, 2.3, superimposed=True) for kind in ("forecastle", "poop")]
    decker = ship((120, 20, 9), 0.7, 950, superstructures=[built("full", height=2.95), *tiers])
    credits = [each.value for each in decker.working.steps if each.title.endswith("sheer credit") and each.unit == "mm"]
    assert (decker.freeboards_mm["S"], credits) == (934, pytest.approx([2 * 316.7] * 2, abs=0.1))


def test_the_treaty_s_figure_for_a_trunk_is_printed_beside_the_manual_s():
    ends = [built("poop", 24, 1.85), built("forecastle", 8, 1.85)]
    more = {"sheer": SHEER, "superstructures": ends, "trunks": trunk(50, 22, 8, 1.85, ship_breadth=10)}
    tanker = ship((80, 13, 6), 0.75, None, {"rules": "icll-1966", "type": "A"}, **more)
    assert tanker.freeboards_mm["S"] == 703
    assert "ratio to B gives a minimum summer freeboard of 748." in notes(tanker)


def test_the_treaty_s_figure_for_a_long_low_quarterdeck_is_printed_beside_the_manual_s():
    ends = [built("raised_quarterdeck", 48, 0.8, intact_front=True), built("forecastle", 6, 1.8)]
    coaster = ship((60, 10, 4.5), 0.68, 240, sheer=SHEER, superstructures=ends)
    assert coaster.freeboards_mm["S"] == 296
    assert "after perpendicular gives a minimum summer freeboard of 400." in notes(coaster)
