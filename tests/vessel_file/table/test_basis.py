"""Fresh water, extreme draughts and trim: converted where the file gives enough, and otherwise warned of."""

import pytest

from generator.cli.sheet_text import sheet_text
from generator.documents.forms import calculation_html
from generator.register.dossier import Dossier
from generator.rules.shared.assign import assign
from generator.site.vessel_page import vessel_page
from tests.vessel_file.table.tables import CONTROL, DISPLACEMENTS, KEEL, assert_hers, column, lines, notes, ship, warned

HEAD = "Draught (m),Displacement (t),TPC\n"
FRESH, EXTREME = HEAD + lines("{d},{ft},{fq}"), HEAD + lines("{k},{t},{q}")


def test_her_freeboard_and_allowance(tmp_path):
    # 7434 t at 13.57 t/cm: 7434 / (40 × 13.57) = 13.7 cm.
    [assignment] = assign(ship(tmp_path, "Hydrostatics in FRESH WATER (density 1.000)\n" + FRESH))
    assert (assignment.freeboards_mm["S"], assignment.details.fresh_water_allowance_mm) == (1868, 137)


@pytest.mark.parametrize(
    "title",
    [
        "Fresh water",
        "Density,1.000",
        "density 1,000 t/m3",
        "Water density (kg/m3): 1000",
        "S.G. = 1.0",
        "Hull 7 (FW)",
        "ρ = 1.000",
        "Пресная вода",
    ],
)
def test_a_title_that_says_fresh_water_converts_the_table(tmp_path, title):
    for table in (f"{title}\n{FRESH}", f"{FRESH}{title}\n".replace("Density,", "Density ").replace("1,000", "1.000")):
        assert_hers(vessel := ship(tmp_path, table))
        assert "multiplied by 1.025 / 1.000" in notes(vessel)


@pytest.mark.parametrize(
    "title",
    [
        "Density 1,025",
        "Sea water, 64 lb/ft3",
        "Density: 64.0 lb/ft3",
        "Fresh water allowance 137 mm",
        "Extreme breadth 16.03 m",
        "Summer draught (extreme) 6.157 m",
        "Cargo density 0.85",
        "Moulded draughts, even keel",
        "Moment to change trim 1 cm",
    ],
)
def test_other_titles_change_nothing(tmp_path, title):
    assert_hers(ship(tmp_path, f"{title}\n{CONTROL}", hull=KEEL))


def test_a_heading_or_the_vessel_file_may_say_fresh_water(tmp_path):
    assert_hers(ship(tmp_path, FRESH.replace("(t)", "FW (t)")))
    assert_hers(ship(tmp_path, FRESH, keys=", table_density: 1.000 t/m3"))
    assert_hers(ship(tmp_path, f"Fresh water\n{CONTROL}", keys=", table_density: 1.025 t/m3"))


def test_displacements_that_equal_the_volumes_are_in_fresh_water(tmp_path):
    assert_hers(ship(tmp_path, "Draught,Displacement,Volume,TPC\n" + lines("{d},{ft},{v},{fq}")))


def test_titles_that_disagree_take_the_safe_side_and_warn(tmp_path):
    vessel = ship(tmp_path, f"Fresh water\nDensity 1.025\n{FRESH}")
    assert_hers(vessel, warnings=1)
    assert "table_density" in warned(vessel)


@pytest.mark.parametrize(
    "table",
    [
        f"Extreme draughts\n{EXTREME}",
        f"Drafts are measured from the underside of keel\n{EXTREME}",
        f"{EXTREME}All draughts are extreme\n",
        EXTREME.replace("Draught (m)", "Draught extreme (m)"),
        EXTREME.replace("TPC\n", "TPC\nextreme,,\n"),
    ],
)
def test_extreme_draughts_lose_the_keel_plate_or_else_warn(tmp_path, table):
    assert_hers(vessel := ship(tmp_path, table, hull=KEEL))
    assert "extreme − 13 mm" in notes(vessel)
    assert "write `hull.keel_plate`" in warned(ship(tmp_path, table))


def test_the_vessel_file_may_say_what_the_draughts_are(tmp_path):
    assert_hers(ship(tmp_path, EXTREME, hull=KEEL, keys=", table_draughts: extreme"))
    assert_hers(ship(tmp_path, f"Extreme draughts\n{CONTROL}", hull=KEEL, keys=", table_draughts: moulded"))


def test_a_displacement_with_the_shell_is_used_with_a_warning(tmp_path):
    assert "includes the shell" in warned(ship(tmp_path, CONTROL.replace("(t)", "ext. (t)")))


def by_column(*trims):
    return f"Trim (m),{HEAD}" + "".join(lines(f"{trim},{{d}},{{{key}}},{{q}}") for trim, key in trims)


def by_title(*trims):
    return "".join(f"Trim = {trim} m\n{HEAD}" + lines(f"{{d}},{{{key}}},{{q}}") for trim, key in trims)


def across(*trims):
    rows = {"t": "6700,7510,8340,9180", "shell": "6735,7545,8375,9215"}
    block = "Trim {} m\nDraught,5.6,6.2,6.8,7.4\nDisplacement,{}\nTPC,13.3,13.6,13.9,14.2\n"
    return "".join(block.format(trim, rows[key]) for trim, key in trims)


@pytest.mark.parametrize("stacked", [by_column, by_title, across])
def test_of_stacked_trims_the_design_trim_is_taken_or_else_even_keel(tmp_path, stacked):
    assert_hers(vessel := ship(tmp_path, stacked((-1, "shell"), (0, "t"), (1, "shell"))))
    assert "those for an even keel" in notes(vessel)
    assert_hers(ship(tmp_path, stacked((0, "shell"), (0.5, "t"), (1, "shell")), entry=", design_trim: 500 mm"))
    assert_hers(ship(tmp_path, stacked((0, "t"), (1, "shell")), entry=", design_trim: 500 mm"))


def test_the_table_may_count_trim_by_the_head_as_positive(tmp_path):
    table = "Trim is +ve by the head\n" + by_column((0.5, "shell"), (-0.5, "t"))
    assert_hers(ship(tmp_path, table, entry=", design_trim: 500 mm"))


@pytest.mark.parametrize("stacked", [by_column, by_title, across])
def test_a_table_at_another_trim_warns(tmp_path, stacked):
    assert "is for a trim of 1.500 m" in warned(ship(tmp_path, stacked((1.5, "t"))))
    assert_hers(ship(tmp_path, stacked((1.5, "t")), entry=", design_trim: 1.5 m"))


def test_at_another_trim_the_draught_at_the_centre_of_flotation_is_that_on_an_even_keel(tmp_path):
    assert_hers(ship(tmp_path, "Trim,Draft amidships,Draft at LCF,Displ,TPC\n" + lines("1.5,{k},{d},{t},{q}")))


def test_without_tpc_it_comes_from_the_waterplane_or_the_rise_of_the_displacements(tmp_path):
    assert_hers(ship(tmp_path, "Draught,Displacement,WPA\n" + lines("{d},{t},{a}")))
    # The rises are 13.5, 13.833 and 14.0 t/cm.
    vessel = ship(tmp_path, "Draught,Displacement\n" + lines("{d},{t}"))
    assert column(vessel, "tpc") == pytest.approx((13.333, 13.667, 13.917, 14.083), abs=0.001)
    assert assign(vessel)[0].details.fresh_water_allowance_mm == 136


@pytest.mark.parametrize(
    "rows",
    [
        "5.6,6700\n7.4,9180\n",
        "1,1000\n4,4600\n7.4,9180\n",
        "5.6,6700\n6.2,7940\n6.8,8340\n",
        "6.6,8060\n6.8,8340\n7.0,8620\n",
    ],
    ids=["two rows", "far apart", "a step in the waterplane", "short of her summer draught"],
)
def test_a_table_that_cannot_give_her_tpc_leaves_the_allowance_at_a_48th(tmp_path, rows):
    [assignment] = assign(ship(tmp_path, f"Draught,Displacement\n{rows}"))
    draught = assignment.moulded_draught_mm(assignment.principal_line)
    assert assignment.details.fresh_water_allowance_mm == round(draught / 48)


def test_the_conversion_and_the_warning_are_printed(tmp_path):
    assert column(ship(tmp_path, f"Fresh water, extreme draughts\n{FRESH}"), "displacement")[0] == pytest.approx(
        DISPLACEMENTS[0], abs=0.01
    )
    dossier = Dossier.load(tmp_path / "v.yaml")
    for text in (sheet_text(dossier), vessel_page(dossier, ()), calculation_html(dossier, dossier.records[0])):
        assert "1.025 / 1.000" in " ".join(text.split()) and "its draughts are extreme" in text
    assert [(each.field, each.line) for each in dossier.warnings()] == [("hydrostatics.table", 4)]
