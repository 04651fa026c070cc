"""Tables as people keep them: merged, repeated at a page break, or on one sheet of several."""

import re
import shutil

import numpy as np
import pytest

from generator.register.dossier import Dossier
from generator.rules.shared.assign import assign
from generator.site.ship_data import loading_data
from generator.vessel_file import load_vessel
from tests.registers import loadline, quick_build, write
from tests.support import CASES
from tests.vessel_file.table.tables import (
    CONTROL,
    DISPLACEMENTS,
    DRAUGHTS,
    TPCS,
    assert_hers,
    column,
    lines,
    notes,
    refusal,
    ship,
    warned,
)
from tests.workbooks import WRITERS, workbook

ROWS = [["Draft (m)", "Displ. (t)", "TPC"], *map(list, zip(DRAUGHTS, DISPLACEMENTS, TPCS, strict=True))]


def case(name):
    return load_vessel(CASES / "sheets" / f"{name}.yaml")


@pytest.mark.parametrize("table", sorted(path.name for path in (CASES / "tables").glob("*.csv")))
def test_the_headings_of_real_programs(tmp_path, table):
    shutil.copy(CASES / "tables" / table, tmp_path / "control.csv")
    [assignment] = assign(load_vessel(shutil.copy(CASES / "tables" / "ship.yaml", tmp_path)))
    assert assignment.freeboards_mm["S"] == 1868
    assert assignment.details.fresh_water_allowance_mm == pytest.approx(137, abs=1)


def test_merged_headings_give_the_salt_water_columns():
    merged, control = case("table-merged-headings"), case("table-control")
    assert merged.hydrostatics.table == control.hydrostatics.table
    assert assign(merged)[0].freeboards_mm["S"] == 1795
    assert "Passed over: columns “Fresh water TPC (t/cm)”, “Fresh water Displacement (t)”." in notes(merged)


@pytest.mark.parametrize("writer", WRITERS)
def test_merged_titles_headings_and_trims_from_any_writer(tmp_path, writer):
    body = [[None, d, t / 1.025, q / 1.025, t, q] for d, t, q in ROWS[1:]]
    body[0][0] = "Even keel"
    heads = [["Case", "Draft (m)", "Fresh water", None, "Salt water"], [None, None, *["Displ. (t)", "TPC"] * 2]]
    merged = ["A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2", "A4:A7"]
    path = workbook(tmp_path / "t", merged=merged, writer=writer, Table=[["Hull 7, on an even keel"], *heads, *body])
    assert_hers(vessel := ship(tmp_path, name=path.name))
    assert "“Salt water Displ. (t)” for displacement" in notes(vessel)


def test_a_text_file_shows_merged_headings_by_blanks(tmp_path):
    table = ",Salt water,,Fresh water,\nDraught,TPC,Displ,TPC,Displ\n" + lines("{d},{q},{t},{fq},{ft}")
    assert_hers(vessel := ship(tmp_path, table))
    assert "“Salt water Displ” for displacement" in notes(vessel)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("table-repeated-row", "draught 6.2 in line 4, which repeats line 3"),
        ("table-blank-ends", "draught 5.0 in line 2, which has no values; draught 8.0 in line 7"),
        ("table-later-sheet", "sheet “hydro”"),
    ],
)
def test_what_is_passed_over_is_said(name, said):
    assert column(vessel := case(name), "displacement") == (6270, 7029, 7806, 8601)
    assert said in notes(vessel)


def test_a_repeated_row_that_differs_names_both_lines(tmp_path):
    fault = refusal(tmp_path, CONTROL.replace("6.8,", "Page 2\n6.2,7511,13.6\n6.8,"))
    assert (fault.line, "in line 3; the two rows differ" in fault.message) == (5, True)


def test_a_row_that_cannot_be_a_figure_is_said_to_be_passed_over(tmp_path):
    assert "the text in lines 3" in notes(ship(tmp_path, CONTROL.replace("6.2,7510", "b.2,T510")))


@pytest.mark.parametrize(
    ("headings", "row"),
    [
        ("Draft Extreme,Draft Mol,Displ,TPC", "{k},{d},{t},{q}"),
        ("waterline,displacement,TPC", "{d},{t},{q}"),
        ("WL (m),Displacement*,TPC", "{d},{t},{q}"),
        ("Waterline,T (m),Displacement,TPC", "{k},{d},{t},{q}"),
    ],
)
def test_other_names_for_the_moulded_draught(tmp_path, headings, row):
    assert_hers(ship(tmp_path, f"{headings}\n{lines(row)}"))


@pytest.mark.parametrize("writer", WRITERS)
def test_a_row_of_formulae_without_results_is_not_dropped(tmp_path, writer):
    path = workbook(tmp_path / "t", writer=writer, Table=[*ROWS[:2], ["=A2+0.6", "=B2+810"], *ROWS[3:]])
    fault = refusal(tmp_path, name=path.name)
    assert (fault.line, "open and save it" in fault.message) == (3, True)


@pytest.mark.parametrize(
    "table",
    [
        "Draught,Fresh water,,Salt water,\n,TPC,Displ,TPC,Displ\n" + lines("{d},{fq},{ft},{q},{t}"),
        "T,D,TPC\nm,t,t/cm\n" + lines("{d},{t},{q}"),
        CONTROL.replace("6.8,", "6.20,7510.0,13.6\n6.8,") + "8,0,0\n9,#N/A,#N/A\n",
    ],
)
def test_more_untidy_tables(tmp_path, table):
    assert_hers(ship(tmp_path, table))


def test_feet_and_inches_in_two_columns(tmp_path):
    vessel = ship(tmp_path, "Draft,,Displ\nft,in,LT\n10,0,1000\n10,6,1060\n11,3,1150\n")
    assert column(vessel, "draught") == pytest.approx([120 * 0.0254, 126 * 0.0254, 135 * 0.0254])


def test_a_second_table_in_other_units_is_not_run_on(tmp_path):
    assert_hers(vessel := ship(tmp_path, f"{CONTROL}Draught (ft),Displacement (LT)\n25,9300\n"), warnings=1)
    assert "line 6 heads another table" in warned(vessel)


def test_a_unit_is_not_taken_for_the_end_of_a_name(tmp_path):
    ship(tmp_path, CONTROL.replace("Displacement (t)", "Displ. (t)"))
    (file := tmp_path / "v.yaml").write_text(file.read_text().replace("metric", "imperial"))
    assert column(load_vessel(file), "displacement") == DISPLACEMENTS


def test_a_format_that_contradicts_its_heading_warns(tmp_path):
    workbook(tmp_path / "t.xlsx", {f"B{row}": '0" LT"' for row in range(2, 6)}, Table=ROWS)
    assert "`Displ. (t)` is read in `LT`" in warned(ship(tmp_path, name="t.xlsx"))


def test_the_remedy_for_two_columns_of_one_heading(tmp_path):
    table = "Draught,Displ,Displ,TPC\n" + lines("{d},{shell},{t},{q}")
    name, key = re.search(r'or (".*") as `hydrostatics.columns.(\w+)`', refusal(tmp_path, table).message).groups()
    assert_hers(ship(tmp_path, table, keys=f", columns: {{{key}: {name}}}"))


def test_the_remedy_for_unknown_headings(tmp_path):
    table = "Hull 7\nDjupgående [m],Vikt [t],TPC\n" + lines("{d},{t},{q}")
    message = refusal(tmp_path, table).message
    seen, keys = re.findall(r"`([^`.]*)`", message), re.findall(r"`hydrostatics.columns.(\w+)`", message)
    named = ", ".join(f'{key}: "{name}"' for key, name in zip(keys, seen[:2], strict=True))
    assert_hers(ship(tmp_path, table, keys=f", columns: {{{named}}}"))


def test_the_remedy_for_a_table_on_a_hidden_sheet(tmp_path):
    workbook(tmp_path / "t.xlsx", hidden=["Data"], Cover=[["Hull 7", "1998"]], Data=ROWS)
    message = refusal(tmp_path, name="t.xlsx").message
    name = re.search(r"To read `(.*)` \(hidden\) instead, write `hydrostatics.sheet`", message)[1]
    assert_hers(ship(tmp_path, name="t.xlsx", keys=f", sheet: {name}"))


def test_the_remedy_for_a_fault_on_an_earlier_sheet(tmp_path):
    workbook(tmp_path / "t.xlsx", Trimming=[*ROWS, [1, 30]], Table=ROWS)
    assert "`Table` is used, and not `Trimming`; write `hydrostatics.sheet`" in warned(ship(tmp_path, name="t.xlsx"))
    assert_hers(ship(tmp_path, name="t.xlsx", keys=", sheet: Table"))


@pytest.mark.parametrize(
    ("table", "remedy", "mended"),
    [
        (CONTROL.replace("6.2", "6,2"), "put quotes round a number with a comma", ("6,2", '"6,2"')),
        (CONTROL.replace("7510", "7510,13"), "head each column", None),
        ("T KB Displ TPC\n" + lines("{d} 3 {t} {q}").replace("6.8 3", "6.8"), "write `-`", ("6.8", "6.8 -")),
        (CONTROL.replace("(t)", "(tons)"), "write `t`", ("(tons)", "(t)")),
        (CONTROL.replace("TPC\n", "TPC\nmeters,megagrams,\n"), "correct or remove them", ("megagrams", "")),
        (CONTROL.replace("6.8,", "6.2,7511,13.6\n6.8,"), "remove the wrong one", ("6.2,7511,13.6\n", "")),
    ],
)
def test_remedies_in_the_table_itself(tmp_path, table, remedy, mended):
    assert remedy in refusal(tmp_path, table).message
    assert column(ship(tmp_path, table.replace(*mended or ("TPC", "TPC,Note"))), "displacement") == DISPLACEMENTS


def test_extreme_draughts_on_record_meet_those_of_the_table():
    dossier = Dossier.load(CASES / "sheets" / "table-unused.yaml")
    data = loading_data(dossier.records[0])
    # At 6.661 m: 12.8 + 0.3 × 0.461 / 0.6 t/cm. The row at 6.8 m lies 139 mm above her line.
    assert data["lines"][-1]["tpc"] == pytest.approx(13.0305)
    # From 6.5 m she may sink 161 mm, at (7806 − 7029) / 600 t/mm.
    at_line, now = np.interp([1365, 1365 + 161], *zip(*data["table"], strict=True))
    assert at_line - now == pytest.approx(208.5, abs=0.1) and dossier.warnings() == []


def test_rows_in_her_own_file_that_do_not_rise_leave_her_record_standing(tmp_path):
    rows = "[{draught: 6 m, displacement: 7000 t}, {draught: 7 m, displacement: 830 t}]"
    assert ship(tmp_path, name=rows, entry=", assigned: {freeboards: {S: 1868 mm}}").hydrostatics.table == ()
    [warning] = Dossier.load(tmp_path / "v.yaml").warnings()
    assert "`hydrostatics.table[1].displacement`: 830 t does not rise" in warning.message


@pytest.mark.parametrize("table", [CONTROL.replace("7510", "75l0"), "", None], ids=["mistyped", "empty", "lost"])
@pytest.mark.parametrize("issued_here", [True, False])
def test_a_fault_in_her_table_leaves_a_ship_on_record_her_page(workspace, table, issued_here):
    loadline("init", ".")
    shutil.rmtree("vessels")
    csv, file = write("vessels/t.csv", CONTROL), workspace / "vessels" / "v.yaml"
    ship(file.parent, entry="" if issued_here else ", assigned: {freeboards: {S: 1868 mm}}")
    if issued_here:
        loadline("issue", file, "--number", "1", "--place", "Exampleport", "--issued", "2024-05-20")
    csv.unlink() if table is None else csv.write_text(table)
    warning = re.search(r"warning: .*v.yaml:4: hydrostatics.table: `t.csv`.*", quick_build().stderr)[0]
    assert ("line 3, displacement" in warning) == bool(table)
    page = (workspace / "site" / "vessels" / "v" / "index.html").read_text(encoding="utf-8")
    assert "1868" in page and "t.csv" in page and str(workspace) not in page
    loadline("check", "--strict", status=1)
    refused = loadline("issue", file, "--reassign", "Refit", "--number", "2", "--issued", "2025-05-20", status=1)
    assert "t.csv" in refused.stderr
    csv.write_text(CONTROL)
    assert "t.csv" not in quick_build().stderr
