"""Fleet lists with merged cells, namesakes and odd headings; and their size."""

import re
import shlex
from datetime import date
from pathlib import Path

import pytest

from generator.reading.tables.sheets import MOST_ROWS
from tests.register.importing.tables import IMO, OTHER_IMO, entry, freeboards, imported, line_about, ship, stems
from tests.registers import run, tree
from tests.support import CASES
from tests.workbooks import WRITERS, workbook

pytestmark = pytest.mark.usefixtures("workspace")

SHEETS = CASES / "sheets"


def test_a_merged_cell_holds_for_each_ship():
    imported(SHEETS / "fleet-merged.xlsx")
    assert (entry("bravo").rules, entry("bravo").certificate.expires) == ("icll-1966", date(2029, 5, 20))


@pytest.mark.parametrize("writer", WRITERS)
def test_merged_titles_headings_groups_and_values_from_any_writer(writer):
    rows = [
        ["Our fleet"],
        ["Name", None, "Freeboard (mm)", None, "Expires"],
        [None, None, "Summer", "Winter"],
        ["Northern division"],
        ["Alpha", None, 1861, 2019, date(2029, 5, 20)],
        ["Beta", None, 900, 980],
    ]
    merged = ["A1:E1", "A2:B3", "C2:D2", "E2:E3", "A4:E4", "A5:B5", "A6:B6", "E5:E6"]
    result = imported(workbook("fleet", merged=merged, writer=writer, Notes=[["None"]], Fleet=rows))
    assert (stems(), freeboards("beta")) == (["alpha", "beta"], {"S": 900, "W": 980})
    assert entry("beta").certificate.expires == date(2029, 5, 20)
    assert "sheet `Fleet`, headings in rows 2 to 3; to read `Notes`, give --sheet" in result.stdout
    assert ":4: `Northern division` is passed over" in result.stderr


def test_namesakes_with_numbers_of_the_lists_own_are_two_ships():
    imported(SHEETS / "fleet-namesakes.csv")
    first, second = map(ship, stems())
    assert (first.hull.length_overall, first.load_lines, second.hull.length_overall) == (64, (), None)
    assert freeboards("northwind-1000019") == {"S": 910}
    assert "2 already there" in imported(SHEETS / "fleet-namesakes.csv").stderr


@pytest.mark.parametrize("rows", ["Star,a,64,\nStar,b,,910", "Star,,64,\nStar,,,910", "Star,a,,900\nStar,b,,910"])
def test_namesakes_with_no_number_are_two_ships_and_that_is_said(rows):
    result = imported(table := f"Name,Berth,LOA (m),Freeboard (mm)\n{rows}\n")
    assert len(stems()) == 2 and "warning: fleet.csv:3: has the name of row 2" in result.stderr
    before = tree("vessels")
    imported(table)
    assert tree("vessels") == before


def test_one_namesakes_expiry_is_not_given_to_another():
    imported("Name,Freeboard (mm),Expires\nStar,,2029-05-20\nStar,900,\n")
    assert sorted(len(ship(each).load_lines) for each in stems()) == [0, 1]


def test_a_freeboard_in_ballast_is_no_load_line():
    imported(",Ballast,Loaded\nName,Freeboard (mm),DWT\nAlpha,5000,100\n")
    assert (ship().load_lines, ship().deadweight) == ((), 100)


def test_rows_that_are_joined_are_named_and_counted():
    result = imported("Name,Rules,Freeboard (mm)\nStar,icll-1966,900\nStar,great-lakes,950\nStar,icll-1966,900\n")
    assert len(ship("star").load_lines) == 2
    assert "fleet.csv:2: is joined with rows 3, 4, as the one ship `Star`" in result.stderr
    assert "1 vessel written, 2 rows joined" in result.stderr


def test_a_slash_in_a_heading_need_not_make_a_pair():
    imported(SHEETS / "fleet-class-type.csv")
    assert [ship(each).ship_type for each in stems()] == ["Cargo/passenger ship", "Ocean liner"]
    imported("Name,Class/type\nEpsilon,Example Class / Tanker\n")
    assert ship("epsilon").ship_type == "Tanker"
    result = imported("Name,Owner/Operator\nGamma,Example A/S\nDelta,Example A/S\n")
    assert ship("gamma").manager is None and "names two things" in result.stdout


def test_a_format_that_divides_by_a_thousand():
    imported(SHEETS / "fleet-scaled-format.xlsx")
    assert freeboards("alfa")["S"] == 1861


def test_an_opendocument_workbook():
    imported(SHEETS / "fleet.ods")
    assert stems() == ["alfa"]


@pytest.mark.parametrize(
    ("name", "more", "lines"),
    [
        ("lines-heading.csv", "", {"T": 6763, "S": 7138, "W": 7513}),
        ("lines-item-number.txt", "", {"T": 1958, "S": 2100, "W": 2242}),
        (
            "lines-item-number.txt",
            "       Lightship:    6.1 Metres     2.8 Metres\n",
            {"T": 1958, "S": 2100, "W": 2242},
        ),
    ],
)
def test_the_lines_of_one_ship(name, more, lines):
    result = imported((SHEETS / name).read_text(encoding="utf-8") + more, "--name", "Example")
    assert freeboards("example") == lines
    assert ("`Lightship:` is passed over, as no load line" in result.stderr) == bool(more)


@pytest.mark.parametrize("heading", ["Número IMO", "IMO-nummer", "Αριθμός ΙΜΟ", "Номер ІМО", "IMO编号", "N° OMI"])
def test_an_imo_number_under_a_heading_in_another_language(heading):
    imported(f"Name,{heading},Tonnage (GRT),Último puerto,Owner IMO\nAlpha,{IMO},499,Vigo,{OTHER_IMO}\n")
    assert (ship().imo, ship().gross_tonnage) == (IMO, 499)


def test_a_heading_that_only_holds_the_letters_of_imo():
    assert "not a heading known" in line_about("Marítimo", imported("Name,Marítimo\nAlpha,1000008\n"))


@pytest.mark.parametrize(
    ("table", "status", "expected"),
    [
        ("Name;Freeboard\nAlpha;1861", 1, "S: 1861 mm"),
        ("Name;Freeboard (mm);Draft (m)\nAlpha;1861;7.6", 0, "extreme_draught: 7.6 m"),
        ("Name;Freeboard (mm);Winter (mm);FWA (mm);Tropical (mm)\nAlpha;1861;2019;147;1702", 0, "T: 1702 mm"),
        ("Name;Beam\nAlpha;12.5", 0, "breadth: 12.5 m"),
        ('Name;"Length ""L"" (m)"\nAlpha;77.7', 0, "length: 77.7 m"),
        ("Name;Flag / Port of registry\nAlpha;Exampleland", 0, "flag: Exampleland"),
        ("Name;Freeboard S (mm);Summer freeboard (mm)\nAlpha;1861;1900", 2, "S: 1861 mm"),
        ("Name;Keel laid\nAlpha;03/05/2004", 1, "keel_laid: 2004-05-03"),
        ("Name;DWT\nAlpha;5,550", 1, "deadweight: 5550 t"),
        ("Name;Owner\nAlpha;Øst", 1, "owner: Øst"),
    ],
)
def test_the_option_that_a_message_gives_works(table, status, expected):
    Path("fleet.csv").write_bytes(table.encode("cp1252"))
    said = imported(Path("fleet.csv"), "--dry-run", status=status).output
    option = re.search(r'--(column "[^"]*"|(dates|encoding|decimal-mark) \S+)', said)[0]
    imported(Path("fleet.csv"), *shlex.split(option))
    assert expected in Path("vessels/alpha.yaml").read_text(encoding="utf-8")


def test_an_import_of_many_prints_a_summary():
    rows = "".join(f"Ship {number},NO\nShip {number},NO\n" for number in range(150))
    result = imported(f"Name,Flag\n{rows}")
    assert len(stems()) == 150 and len(result.output.splitlines()) < 10
    assert "wrote 150 files" in result.stdout and "150 rows joined" in result.stderr


@pytest.mark.parametrize("row", ["Ship,Exampleland,Exampleport,499,1861\n", "a\n", "a,"])
def test_a_list_of_57_mib_is_refused_within_1_gb(row):
    resource = pytest.importorskip("resource")
    Path("fleet.csv").write_text("Name,Flag,Home port,GT,Freeboard (mm)\n" + row * ((57 << 20) // len(row)))
    done = run("import", "fleet.csv", status=2, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (10**9,) * 2))
    assert (f"limit of {MOST_ROWS} rows" if "\n" in row else "its own line") in done.stderr
