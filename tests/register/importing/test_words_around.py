"""Upper headings, titles and rows that change what a column holds."""

import re
from pathlib import Path

import pytest

from tests.register.importing.tables import IMO, freeboards, imported, line_about, ship, stems
from tests.workbooks import workbook

pytestmark = pytest.mark.usefixtures("workspace")

LOWER = ["Summer freeboard (mm)", "Winter freeboard (mm)"]
SHIP = ["Alpha", IMO, 1008, 1186]


def grouped(upper, layout):
    if layout == "text":
        return f"Name,IMO,{upper},\n,,{','.join(LOWER)}\nAlpha,{IMO},1008,1186\n"
    if layout == "merged above":
        return workbook("fleet", merged=["C1:D1"], Fleet=[[None, None, upper], ["Name", "IMO", *LOWER], SHIP])
    rows = [["Name", "IMO", upper], [None, None, *LOWER], SHIP]
    return workbook("fleet", merged=["A1:A2", "B1:B2", "C1:D1"], Fleet=rows)


@pytest.mark.parametrize("layout", ["text", "merged above", "merged"])
def test_a_column_under_an_unknown_heading_is_read_only_if_asked(layout):
    result = imported(table := grouped("Before conversion", layout), "--dir", "first")
    assert "is under `Before conversion`" in line_about("Summer", result)
    assert "has columns under `Before conversion` that are passed over" in result.stderr
    assert "1008" not in Path("first/alpha.yaml").read_text(encoding="utf-8")
    imported(table, *(word for each in re.findall('--column "(.*?)"', result.stdout) for word in ("--column", each)))
    assert freeboards() == {"S": 1008, "W": 1186}


@pytest.mark.parametrize("layout", ["text", "merged above", "merged"])
def test_an_upper_heading_that_only_sorts_her_particulars_changes_nothing(layout):
    assert "is under" not in imported(grouped("Load line values", layout)).output
    assert freeboards() == {"S": 1008, "W": 1186}


def test_words_above_that_may_be_a_title_give_a_warning():
    result = imported(",With timber deck cargo\nName,Summer freeboard (mm)\nAlpha,1008\n")
    assert "is under `With timber deck cargo`, which is taken for a title" in result.output


def test_her_owners_name_is_not_hers():
    rows = [["Vessel", None, "Owner"], ["IMO", "Call sign", "Name", "Flag"], [IMO, "EXAA", "Acme", "Greece"]]
    result = imported(workbook("fleet", merged=["A1:B1", "C1:D1"], Fleet=rows), status=2)
    assert "Column C is under `Owner`" in result.output


@pytest.mark.parametrize(
    "headings",
    ["Name,Summer freeboard (ft),(in)", "Name,Summer freeboard,\n,ft,in", "Name,Freeboard (ft),Freeboard (inches)"],
)
def test_feet_and_inches_in_two_columns(headings):
    imported(f"{headings}\nAlpha,5,6\nBeta,5,\nGamma,,10\n")
    assert [freeboards(stem)["S"] for stem in stems()] == [1676.4, 1524, 254]


@pytest.mark.parametrize("again", [",in,ft", "Name,Freeboard,Depth\n,(in),(ft)", "Barge,Freeboard (cm),Beam (m)"])
def test_ships_under_other_units_are_not_read_in_the_first(again):
    result = imported(f"Name,Freeboard,Depth\n,mm,m\nAlpha,1500,7.5\n{again}\nBeta,72,24\n", status=1)
    assert "heads another table" in result.output and stems() == ["alpha"]


@pytest.mark.parametrize("heading", ["GT", "DWT"])
def test_a_tonnage_is_not_read_to_three_decimals(heading):
    table = f"Name;LOA (m);{heading}\nAlpha;89,9;2.999\nBeta;110,25;{{}}\n"
    assert "write `4500` or `4,5000`" in imported(table.format("4,500"), status=1).output
    assert stems() == ["alpha"]
    imported(table.format("4,5000"))
    assert 4.5 in (ship("beta").gross_tonnage, ship("beta").deadweight)


def test_a_title_gives_the_unit_that_a_heading_lacks():
    imported("Fleet (deadweight in long tons; freeboards in inches)\nName,Freeboard,DWT\nAlpha,60,4500\n")
    assert (freeboards()["S"], round(ship().deadweight)) == (1524, 4572)


def test_a_note_that_gives_another_unit_is_a_warning():
    result = imported("Name,Freeboard (mm)\nAlpha,1500\nBarges (freeboards in cm),\nBeta,85\n")
    assert "fleet.csv:3: column B (Freeboard (mm)): is read in `mm`, but this row says `cm`" in result.output


@pytest.mark.parametrize("name", ["Bulk carriers (2)", "Whole fleet", "Carried forward"])
def test_a_groups_sum_is_no_ship(name):
    imported(f"Name,IMO,GT\nAlpha,{IMO},2999\n{name},,8000\nFleet Star,,500\n")
    assert stems() == ["alpha", "fleet-star"]


@pytest.mark.parametrize("mark", ['""""', '",,"', "do.", "〃", "Ditto", "same"])
def test_a_ditto_mark_is_the_cell_above(mark):
    result = imported(f"Name,Flag\nAlpha,Norway\nBeta,{mark}\nSame,{mark}\n")
    assert ship("beta").flag == ship("same").flag == "Norway" and "ditto marks" in result.output


def test_a_renamed_ship_is_known_by_her_flag_and_official_number():
    imported("Name,Official number,Flag\nStar,111,Norway\n")
    imported("Name,Official number,Flag\nNew Star,111,Norway\nOther,111,Sweden\n")
    assert stems() == ["other", "star"]


def test_a_total_that_sums_the_imo_numbers_too_is_no_ship():
    assert "as a total" in imported(f"Name,IMO,GT\nAlpha,{IMO},2999\nTotal,27703689,2999\n").output
