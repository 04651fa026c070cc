"""Fleet lists as offices keep them. The layouts are real, and the ships invented."""

from datetime import date
from pathlib import Path

import pytest

from tests.register.importing.tables import (
    IMO,
    OTHER_IMO,
    entry,
    freeboards,
    imported,
    line_about,
    ship,
    stems,
    text_of,
)
from tests.registers import loadline
from tests.workbooks import workbook

pytestmark = pytest.mark.usefixtures("workspace")

MARAD = "IMO NUMBER,Vessel Name,Ship Type,Gross Tons,Deadweight Tons,Year of Build,Operator,MSP,VTA*"


def test_a_list_of_certificates_goes_in_and_passes_a_strict_check():
    result = imported(
        "Vessel name,IMO No.,Vessel type,Type,Load line length (m),LOA (m),Summer freeboard (mm),Winter,"
        "Tropical FB [m],FWA (mm),Extreme draught (m),TPC,Certificate no.,Date of issue,Expiry date,"
        "Last annual survey\n"
        f"Alpha,{IMO},tanker,Type A,110.04,118.2,1861,2019 mm,1.702,147,7.6,15.2,4471,"
        "20 May 2024,2029-05-20,2026-06-02\n",
        *("--rules", "icll-1966"),
    )
    vessel, line = ship(), entry()
    assert (vessel.imo, vessel.ship_type, vessel.hull.length, vessel.hull.length_overall) == (
        IMO,
        "tanker",
        110.04,
        118.2,
    )
    assert (line.rules, line.type, line.from_certificate) == ("icll-1966", "A", True)
    assert freeboards() == {"TF": 1555, "T": 1702, "F": 1714, "S": 1861, "W": 2019}
    assert (line.assigned.extreme_draught, line.assigned.moulded_draught, line.assigned.tpc) == (7.6, None, 15.2)
    certificate = line.certificate
    assert (certificate.number, certificate.issued, certificate.expires) == (
        "4471",
        date(2024, 5, 20),
        date(2029, 5, 20),
    )
    assert certificate.last_annual_survey == date(2026, 6, 2)
    assert line_about("Tropical", result) == "Tropical FB [m] freeboard T, in m"
    assert result.stderr == "fleet.csv: 1 vessel written.\n"
    loadline("check", "--strict")


def test_a_workbook_with_notes_titles_and_totals():
    rows = [
        ["Merchant fleet"], [], ["Total ships", 2], ["Vessel"], [],
        MARAD.split(","),
        ["Tankers"],
        [int(IMO), "ALPHA", "Tanker", 110693, 193049, 2006, "Example Lines", "N", "Y"],
        [int(OTHER_IMO), "TOTAL FREEDOM", "Tanker", 29242, 46666],
        [None, None, None, 139935, 239715],
        ["Total", 2, None, 139935, 239715],
        ["* Voluntary agreement"],
    ]  # fmt: skip
    book = workbook("fleet.xlsx", Notes=[["Name", "What it means"], ["MSP", "A programme"]], Fleet=rows)
    result = imported(book, "--units", "metric")
    assert stems() == ["alpha", "total-freedom"]
    vessel = ship()
    assert (vessel.imo, vessel.gross_tonnage, vessel.deadweight, vessel.year_built) == (IMO, 110693, 193049, 2006)
    assert (vessel.manager, vessel.load_lines) == ("Example Lines", ())
    assert "sheet `Fleet`, headings in row 6" in result.stdout
    assert "fleet.xlsx:11: `Total` is passed over, as a total" in result.stderr
    assert "2 ships came without a freeboard" in result.stderr


def test_quoted_thousands_and_tons_that_may_be_long():
    table = f'{MARAD}\n{IMO},ALPHA,Tanker,"110,693","193,049",2006,Example Lines,N,Y\n'
    assert '--column "Deadweight Tons=deadweight:t"' in line_about("Deadweight", imported(table))
    assert (ship().gross_tonnage, ship().deadweight) == (110693, None)
    imported(table, "--dir", "more", "--column", "Deadweight Tons=deadweight:t")
    assert "deadweight: 193049 t" in Path("more/alpha.yaml").read_text()


PARTICULARS = """SEASONAL ZONE | FREEBOARD | DRAFT | DISPLACEMENT | DEADWEIGHT
Fresh Water | 2.008 M | 7.75 M | 10,450 MT | 5,560 MT
Summer | 1.861 M | 7.60 M | 10,450 MT | 5,550 MT
Tropical | 1.702 M | 7.76 M | 10,690 MT | 5,790 MT
Lightship | 6.2 M | 3.3 M | 4,900 MT | -
FWA | 147 MM
"""


def test_one_ship_with_a_row_for_each_line_and_an_allowance_added():
    assert "give --name" in imported(PARTICULARS, status=2).stderr
    result = imported(PARTICULARS, "--name", "Alpha", "--column", "Draft=extreme_draught")
    assert freeboards() == {"TF": 1555, "T": 1702, "S": 1861, "F": 2008}
    assert (ship().deadweight, entry().assigned.extreme_draught) == (5550, 7.6)
    assert "warning: fleet.csv:2: column B (FREEBOARD): is S with the allowance added" in result.stderr
    assert "fleet.csv:5: `Lightship` is passed over" in result.stderr


def test_several_ships_with_a_row_for_each_line():
    imported(f"Name,IMO,Line,Freeboard (mm)\nAlpha,{IMO},W,2019\n,,S,1861\nBeta,,Summer,900\nBeta,,Winter,980\n")
    assert (freeboards(), freeboards("beta")) == ({"S": 1861, "W": 2019}, {"S": 900, "W": 980})


def test_a_flattened_questionnaire_with_paired_fields():
    result = imported(
        "Vessel's name (IMO number),Flag / Port of registry,Call sign / MMSI,summer_Freeboard_dimensions,"
        "summer_Draft_dimensions,summer_Deadweight_dimensions,winter_Freeboard_dimensions,"
        "lightship_Freeboard_dimensions,FWA/TPC at summer draft,Keel laid,Owner\n"
        f'Alpha ({IMO}),Exampleland / Exampleport,EXAL / N/A,1.861 Metres,7.6 Metres,"5,550 Metric Tonnes",'
        'Not Applicable,6.2 Metres,147 Millimetres / 15.2 MT,"Oct 19, 2020",NA\n'
    )
    vessel = ship()
    assert (vessel.name, vessel.imo, vessel.flag, vessel.port_of_registry) == (
        "Alpha",
        IMO,
        "Exampleland",
        "Exampleport",
    )
    assert (vessel.call_sign, vessel.mmsi, vessel.owner) == ("EXAL", None, None)
    assert (vessel.deadweight, vessel.keel_laid, entry().assigned.tpc) == (5550, date(2020, 10, 19), 15.2)
    assert freeboards() == {"F": 1714, "S": 1861}
    assert "does not say which draught" in line_about("summer_Draft", result)


def test_a_national_register_with_feet_that_it_does_not_mention():
    headings = (
        "VesselID,VesselName,Official_Number,IMO_Number,Gross_Ton,Length,Breadth,ITC_Gross_Ton,ITC_Length,"
        "Dead_Weight_Ton,Dead_Weight_Ton_Measure_Unit,Hailing_Port,Build Year,COD issue date,COD expire date"
    )
    table = f"{headings}\n7,ALPHA,0417,0,99,112.5,30,260,110.2,1000,Long Tons,DULUTH,1974,2023-01-02,2024-01-31\n"
    result = imported(table.replace(",", "\t"))
    vessel = ship()
    assert (vessel.official_number, vessel.imo, vessel.gross_tonnage) == ("0417", None, 260)
    assert (vessel.hull.length, vessel.hull.breadth, vessel.deadweight) == (None, None, 1016.0469088)
    assert "does not give its unit" in line_about("Breadth", result)
    assert "2024" not in text_of()


def test_a_brokers_database_with_dates_in_three_parts():
    imported(
        "VesselName,IMONumber,FlagCode,KeelLaidYear,KeelLaidMonth,KeelLaidDay,DWT,Draft,TPCMI,LOA,LBP,BeamMoulded\n"
        f"Alpha,{IMO}.0,NA,2004,3,9,46666,12.2,52.1,183.2,174,32.2\nBeta,,NO,2006,11,,5000,,,,,\n",
        *("--units", "metric"),
    )
    vessel = ship()
    assert (vessel.imo, vessel.flag, vessel.keel_laid) == (IMO, "NA", date(2004, 3, 9))
    assert (vessel.hull.length, vessel.hull.length_overall, vessel.hull.breadth) == (None, 183.2, 32.2)
    assert ship("beta").keel_laid is None and "x-keel_laid: 2006-11" in text_of("beta")


def test_russian_headings_in_a_legacy_code_page():
    table = "Название судна;Регис тровый номер;Дата закладки киля;Надводный борт, м\nАльфа;12;25.03.1998;1,861\n"
    Path("fleet.csv").write_bytes(table.encode("cp1251"))
    assert "--encoding" in imported(Path("fleet.csv"), status=2).stderr
    imported(Path("fleet.csv"), "--encoding", "cp1251")
    assert (ship("альфа").official_number, ship("альфа").keel_laid) == ("12", date(1998, 3, 25))
    assert freeboards("альфа") == {"S": 1861}


@pytest.mark.parametrize(
    "headings",
    [
        "Name,Freeboard (mm),,Draught (m),\n,Winter,Summer,Winter,Summer",
        ",Freeboard (mm),,Draught (m),\nName,Winter,Summer,Winter,Summer",
        "Name,Winter,Summer,Winter,Summer\n,freeboard,freeboard,draught,draught\n,mm,mm,m,m",
        ",Winter,Summer,,\nName,Freeboard (mm),Freeboard (mm),Depth at side,Draught",
        "Our fleet\nName,Winter freeboard,Summer freeboard,Winter,Summer\n-,(mm),(mm),(m),(m)",
    ],
)
def test_headings_in_several_rows(headings):
    imported(f"{headings}\nAlpha,2019,1861,7.44,7.6\n")
    assert freeboards() == {"S": 1861, "W": 2019}


def test_columns_parted_by_spaces_must_all_be_filled():
    result = imported("Ship name   Flag  Freeboard (mm)\nAlpha One   -     1861\nBeta        900\n", status=1)
    assert (stems(), freeboards("alpha-one")) == (["alpha-one"], {"S": 1861})
    assert "fleet.csv:3: has not one cell for each heading" in result.stderr


def test_headings_that_repeat_are_passed_over_and_another_table_is_not_read():
    table = "Name,Freeboard (mm)\nAlpha,1861\nName,Freeboard (mm)\nBeta,900\nName,Year built\nGamma,1998\n"
    assert "fleet.csv:5: heads another table" in imported(table, status=1).stderr
    assert stems() == ["alpha", "beta"]


@pytest.mark.parametrize(
    "row",
    [
        "TOTAL,,12",
        "Total tankers,,12",
        "2 vessels,,",
        "Source: the class society,,",
        "Note: in mm, as issued,",
        "Tugs,,",
    ],
)
def test_totals_and_notes_are_not_ships(row):
    result = imported(f"Name,Flag,GT\nAlpha,NO,12\n{row}\nHull 215,,\n")
    assert stems() == ["alpha", "hull-215"]
    assert "note: fleet.csv:3:" in result.stderr and "fleet.csv:4: column A (Name): has a name and" in result.stderr


def test_one_of_several_sheets_must_be_chosen():
    sheets = {name: [["Name", "Flag"], [name, "NO"]] for name in ("Old", "Alpha", "Beta")}
    book = workbook("fleet.xlsx", hidden=["Old"], **sheets)
    assert "choose `Alpha` or `Beta` with --sheet" in imported(book, status=2).stderr
    assert "has no sheet `Gamma`" in imported(book, "--sheet", "Gamma", status=2).stderr
    imported(book, "--sheet", "beta")
    assert stems() == ["beta"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "has no row of headings"),
        ("Boat,Nation\nAlpha,NO\n", '--column "HEADING=name"'),
        ("Name,Flag\n", "has no ship under its headings"),
        (f"Name,Alpha\nIMO,{IMO}\nFlag,NO\n", "transpose it"),
        ("Name,Summer freeboard (mm),Freeboard S (m)\nAlpha,1861,1.9\n", "both give `S`; leave one out"),
    ],
)
def test_a_table_that_cannot_be_used(table, message):
    assert message in imported(table, status=2).stderr
    assert not Path("vessels").exists()
