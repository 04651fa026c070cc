"""Titles, notes and repeated headings; and a mistyped figure."""

import pytest

from tests.vessel_file.table.tables import CONTROL, KEEL, assert_hers, column, lines, notes, refusal, ship, warned
from tests.workbooks import workbook

HEAD = "Draught (m),Displacement (t),TPC\n"
FRESH = HEAD + lines("{d},{ft},{fq}")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Draught (m),Displ SW (t),Displ FW (t),TPC", "Draught (m),Displ FW (t),Displ SW (t),TPC"),
        ("Draught (m),Displ (t),Displ (t),TPC\n,SW,FW,", "Draught (m),Displ (t),Displ (t),TPC\n,FW,SW,"),
        ("Draught (m),Displ (t),Displ (t),TPC\n,SG 1.025,SG 1.000,", ",SG 1.000,SG 1.025,"),
    ],
)
def test_columns_that_change_places_on_a_later_page_are_followed(tmp_path, first, second):
    salt_first, fresh_first = (lines(row).splitlines() for row in ("{d},{t},{ft},{q}", "{d},{ft},{t},{q}"))
    assert_hers(ship(tmp_path, "\n".join([first, *salt_first[:2], second, fresh_first[2], first, salt_first[3]])))


def test_a_later_page_in_other_water_is_not_read(tmp_path):
    vessel = ship(tmp_path, CONTROL.replace("(t)", "SW (t)") + "Draught (m),Displacement FW (t),TPC\n8,9800,14.2\n")
    assert_hers(vessel, warnings=1)


@pytest.mark.parametrize(
    "table",
    [
        f"Spec. gravity = 1.000\n{FRESH}",
        f"Sp. gr.,1.000\n{FRESH}",
        f"River water\n{FRESH}",
        f"Density,Trim,Heel\n1.000,0,0\n\n{FRESH}",
        f"Fresh water. For sea water multiply by 1.025\n{FRESH}",
        HEAD.replace("\n", ",Density\n") + lines("{d},{ft},{fq},1.000"),
        FRESH.replace("TPC\n", "TPC,,Density,1.000\n"),
    ],
)
def test_a_stated_density_is_found(tmp_path, table):
    assert_hers(ship(tmp_path, table))


def test_what_a_cover_sheet_says_is_a_warning_until_the_vessel_file_settles_it(tmp_path):
    cover = [["Water density", "1.000 t/m3"], ["Draughts", "extreme"]]
    rows = [line.split(",") for line in (HEAD + lines("{k},{ft},{fq}")).splitlines()]
    name = workbook(tmp_path / "t", Cover=cover, Table=rows).name
    assert warned(ship(tmp_path, name=name, hull=KEEL)).count("sheet `Cover` may say otherwise") == 2
    assert_hers(ship(tmp_path, name=name, hull=KEEL, keys=", table_density: 1.000 t/m3, table_draughts: extreme"))


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        (f"{CONTROL}Trim 1.5 m by the head\n", "a trim of 1.500 m by the head"),
        (f"1.5 m by the stern\n{CONTROL}", "a trim of 1.500 m by the stern"),
        (f"Trim (m),Heel,Density\n1.5,0,1.025\n{CONTROL}", "a trim of 1.500 m"),
        (f"Heel 10 deg\n{CONTROL}", "a heel of 10°"),
        (f"Owner: Freshwater Shipping Ltd\n{CONTROL}", "table_density"),
        (f"{CONTROL}For sea water multiply by 1.025\n", "table_density"),
        (f"{CONTROL}For moulded draught subtract 13 mm\n", "table_draughts"),
        (CONTROL.replace("Displacement (t)", "Displacement") + "Weights in tons\n", "a title says `tons`"),
        ("All dimensions in mm\n" + CONTROL.replace(" (m)", ""), "a title says `mm`"),
    ],
)
def test_words_that_may_bear_on_the_figures_give_a_warning(tmp_path, table, warning):
    assert_hers(vessel := ship(tmp_path, table, hull=KEEL), warnings=1)
    assert warning in warned(vessel)


def test_a_trim_below_each_block_is_that_blocks(tmp_path):
    assert_hers(ship(tmp_path, f"{CONTROL}Even keel\n{lines('{d},{shell},{q}')}Trim 1 m\n"))


@pytest.mark.parametrize(
    "note",
    [
        "For fresh water divide the displacement by 1.025",
        "Note: in fresh water, divide by 1.025",
        "Timber cargo density 1.010 t/m3",
        "For extreme draught add 13 mm",
        "Extreme draught 6.129 m",
        "For a trim of 1 m add 12 t",
        "Heel 0 deg",
    ],
)
def test_a_note_of_something_else_changes_nothing(tmp_path, note):
    assert_hers(ship(tmp_path, f"{note}\n{CONTROL}", hull=KEEL))
    assert_hers(ship(tmp_path, f"{CONTROL}{note}\n", hull=KEEL))


@pytest.mark.parametrize(
    ("right", "typed", "what"), [("13.6", "16.3", "TPC"), ("13.6", "9.6", "TPC"), ("7510", "7410", "displacement")]
)
def test_a_mistyped_figure_among_fair_rows_gives_a_warning(tmp_path, right, typed, what):
    warning = warned(ship(tmp_path, CONTROL.replace(right, typed)))
    assert "line 3, draught 6.2" in warning and f"{what} is out of step" in warning


def test_rounding_in_close_rows_is_no_slip(tmp_path):
    rows = "".join(f"{1 + n / 100:.2f},{round(100 + 1.4 * n)},1.4\n" for n in range(20))
    assert "out of step" not in warned(ship(tmp_path, HEAD + rows))


def test_a_title_gives_the_unit_that_a_heading_lacks(tmp_path):
    table = "All weights in long tons\n" + CONTROL
    assert_hers(ship(tmp_path, table))
    vessel = ship(tmp_path, table.replace(" (t)", ""))
    assert column(vessel, "displacement")[0] == pytest.approx(6700 * 1.0160469) and "[long tons]" in notes(vessel)


@pytest.mark.parametrize(
    "table",
    [
        CONTROL.replace("TPC\n", "TPC\n(1),(2),(3)\n"),
        CONTROL.replace("TPC\n", "TPC\n1,2,3\n"),
        f"{CONTROL}Prepared by the yard,2024,\n",
        CONTROL.replace("TPC\n", "TPC\nabove base,at 1.025,\n"),
        f"{CONTROL}\nLightship,1800,\nDeadweight,4335,\n",
        HEAD.replace("Draught", "Draught from bottom of keel plate") + lines("{k},{t},{q}"),
    ],
)
def test_what_needs_no_refusal(tmp_path, table):
    assert_hers(ship(tmp_path, table, hull=KEEL))


def test_a_csv_is_not_told_to_use_commas(tmp_path):
    fault = refusal(tmp_path, "Draught aft (m),Draught fwd (m),Displacement (t)\n" + lines("{k},{d},{t}"))
    assert "no column for the draught" in fault.message and "`Draught aft (m)`" in fault.message


def test_a_table_that_goes_on_beside_itself_must_be_moved(tmp_path):
    table = "Draught,Displacement,Draught,Displacement\n5.6,6700,6.8,8340\n6.2,7510,7.4,9180\n"
    assert "move its rows below the first" in refusal(tmp_path, table).message


def test_of_a_column_for_each_trim_one_is_named_by_its_letter(tmp_path):
    table = "Draught (m),Displacement (LT),Displacement (LT)\n,Trim 1 m,Trim 0\n" + lines("{d},{shell},{t}")
    assert '`columns: {displacement: "@C"}`' in refusal(tmp_path, table).message
    vessel = ship(tmp_path, table, keys=', columns: {displacement: "@C"}')
    assert column(vessel, "displacement")[0] == pytest.approx(6700 * 1.0160469)
