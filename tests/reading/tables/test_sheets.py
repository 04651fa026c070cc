from datetime import date, datetime

import pytest
from odf.opendocument import OpenDocumentText
from openpyxl.worksheet._reader import WorkSheetParser

from generator.faults import VesselError
from generator.reading.tables import sheets as sheets_module
from generator.reading.tables.cells import NO_RESULT, Doubtful, Numeric, Row, column_letter, is_error
from generator.reading.tables.sheets import sheets_of
from tests.support import ROOT
from tests.workbooks import WRITERS, rewritten, workbook


def rows(data, delimiter=",", **options):
    data = data.encode() if isinstance(data, str) else data
    return next(list(each.rows()) for each in sheets_of(data, "t.csv", **options) if each.delimiter == delimiter)


def read_sheets(path, **options):
    return sheets_of(path.read_bytes(), path.name, **options)


def sheet_rows(path, **options):
    return list(read_sheets(path, **options)[0].rows())


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", "  "])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
def test_rows_keep_their_line_numbers(delimiter, encoding):
    text = f"Gross tons{delimiter}Name\r\n\r\n12{delimiter} Øst\u00a0\r\n"
    assert rows(text.encode(encoding), delimiter) == [Row(1, ("Gross tons", "Name")), Row(3, ("12", "Øst"))]


def test_single_spaces_part_columns_too():
    assert rows(" T  Displt WPA\n5.6 6700 1298", " ") == [
        Row(1, ("T", "Displt", "WPA")),
        Row(2, ("5.6", "6700", "1298")),
    ]


def test_a_file_may_name_its_delimiter():
    (sheet,) = sheets_of(b"sep=;\na;1,5\n", "t.csv")
    assert list(sheet.rows()) == [Row(2, ("a", "1,5"))]


def test_quotes_hold_delimiters_and_line_ends():
    assert rows('"a\nb" , "1,5"\nc,5\' 6"') == [Row(1, ("a b", "1,5")), Row(3, ("c", "5' 6\""))]


@pytest.mark.parametrize("last", ["f", '6"'])
def test_an_open_quotation_spoils_only_its_own_row(last):
    _, spoilt, after = rows(f'x,y,z\na,"b,c\nd,e,{last}\n')
    assert all("quotation" in cell.problem for cell in spoilt.cells)
    assert after == Row(3, ("d", "e", last))


def test_a_legacy_code_page_puts_only_its_own_letters_in_doubt():
    data = "Øst,12\n".encode("cp1252")
    ((_, (name, figure), _),) = rows(data)
    assert "legacy code page" in name.problem and not isinstance(figure, Doubtful)
    assert rows(data, encoding="cp1252") == rows("Øst,12", encoding="cp1252") == [Row(1, ("Øst", "12"))]
    with pytest.raises(VesselError, match=r"t\.csv:2: is not GBK"):
        rows(b"a\n\xff,", encoding="gbk")


@pytest.mark.parametrize(("text", "problem"), [("a\x07b", "U+0007"), ("a\ufffdb", "a letter was lost")])
def test_a_damaged_cell_is_doubtful(text, problem):
    assert problem in rows(f"{text},1")[0].cells[0].problem


@pytest.mark.parametrize("writer", WRITERS[:3])
def test_a_workbook_gives_its_sheets_and_their_cells_as_text(tmp_path, writer):
    cells = [" Øst\n2 ", 1.861, 0.1 + 0.2, 9074729, True, datetime(2024, 5, 3, 9), date(2019, 3, 1), None, 1.5, 12, 0.6]
    formats = {"G2": "mmm-yy", "I2": '0.00" m"', "J2": "0000", "K2": "0%"}
    path = workbook(tmp_path / "t.xlsx", formats, hidden=["Notes"], writer=writer, Notes=[["x"]], Fleet=[[], cells])
    notes, fleet = read_sheets(path)
    assert (notes.name, notes.hidden, fleet.name, fleet.hidden) == ("Notes", True, "Fleet", False)
    (row,) = fleet.rows()
    assert row == Row(2, ("Øst 2", "1.861", "0.3", "9074729", "true", "2024-05-03", "2019-03", "", "1.5", "0012", "60"))
    assert (row.cell(8).unit, row.cell(10).unit, row.cell(40)) == ("m", "%", "")
    assert not isinstance(row.cell(0), Numeric)


def test_a_formula_gives_its_saved_result_or_is_doubtful(tmp_path):
    path = workbook(tmp_path / "t.xlsx", Fleet=[["a"], ["=1+1", "=2+2"], ["b"], ["=1+1"]])
    _, second, _, fourth = sheet_rows(rewritten(path, rb"1\+1</f><v ?/?>(</v>)?", b"1+1</f><v>2</v>"))
    assert second.cell(0) == fourth.cell(0) == "2"
    assert "result was not saved" in second.cell(1).problem


def test_a_size_that_is_stated_wrongly_loses_no_row(tmp_path):
    path = workbook(tmp_path / "t.xlsx", Fleet=[["a", "b"], ["c", "d"]])
    assert sheet_rows(rewritten(path, b'ref="A1:B2"', b'ref="A1"'))[1] == Row(2, ("c", "d"))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"PK\x03\x04rest", "is damaged"),
        (b"\xd0\xcf\x11\xe0", "has a password"),
        (b"<html><table>", "web page"),
        (b"%PDF-1", "a PDF"),
    ],
)
def test_other_files_are_named(data, message):
    with pytest.raises(VesselError, match=message):
        sheets_of(data, "t.xlsx")


def test_a_document_with_no_sheet_is_refused(tmp_path):
    OpenDocumentText().save(tmp_path / "t.odt")
    with pytest.raises(VesselError, match="has no sheet of cells"):
        read_sheets(tmp_path / "t.odt")


def test_a_sheet_that_is_damaged_further_down_is_refused(tmp_path):
    with pytest.raises(VesselError, match="is damaged"):
        sheet_rows(rewritten(workbook(tmp_path / "t.xlsx", Fleet=[["a"]]), b"</sheetData>", b"<row"))


@pytest.mark.parametrize("limit", ["MOST_UNZIPPED", "MOST_CELLS"])
@pytest.mark.parametrize("writer", ["openpyxl", "odfpy"])
def test_limits_on_a_workbook(tmp_path, monkeypatch, limit, writer):
    path = workbook(tmp_path / "t", writer=writer, Fleet=[list("abcd")])
    monkeypatch.setattr(sheets_module, limit, 3)
    with pytest.raises(VesselError, match="the limit of"):
        sheet_rows(path)


@pytest.mark.parametrize("writer", WRITERS)
def test_the_limit_on_rows_counts_only_those_that_hold_something(tmp_path, writer):
    path = workbook(tmp_path / "t", writer=writer, Fleet=[["a"], [], [], ["b"], ["c"]])
    assert [row.number for row in sheet_rows(path, most_rows=3)] == [1, 4, 5]
    with pytest.raises(VesselError, match=":5: has more than the limit of 2 rows"):
        sheet_rows(path, most_rows=2)


def test_formatted_empty_rows_cost_nothing(tmp_path, monkeypatch):
    path = workbook(tmp_path / "t.xlsx", Fleet=[["a"], *[[]] * 65_001, ["b"]])
    empty = b"".join(
        b'<row r="%d" s="0"><c r="A%d" s="0"/><c r="B%d" s="0"/></row>' % (n, n, n) for n in range(2, 65_002)
    )
    rewritten(path, b'(?=<row r="65003")', empty)
    parsed, parse = [], WorkSheetParser.parse_row
    monkeypatch.setattr(WorkSheetParser, "parse_row", lambda *given: parsed.append(1) or parse(*given))
    assert sheet_rows(path) == [Row(1, ("a",)), Row(65_003, ("b",))] and len(parsed) < 10
    assert rows("a\n" + ",,,\n" * 65_000 + "b", most_rows=2) == [Row(1, ("a",)), Row(65_002, ("b",))]


def test_an_empty_cell_still_places_the_next_that_does_not_place_itself(tmp_path):
    path = workbook(tmp_path / "t.xlsx", {"B1": "0.0"}, Fleet=[["a", None, "c"]])
    assert sheet_rows(rewritten(path, b' r="C1"', b"")) == [Row(1, ("a", "", "c"))]


@pytest.mark.parametrize("writer", WRITERS)
def test_a_merged_cell_holds_for_every_cell_that_it_covers(tmp_path, writer):
    cells = [["Title"], [], ["a", date(2029, 5, 20), None, 1], ["b", None, None, 2], ["c", None, 3]]
    path = workbook(tmp_path / "t", merged=["A1:D2", "B3:C4"], writer=writer, Fleet=cells)
    title, *others = sheet_rows(path)
    assert (title.cells, title.filled) == (("Title",) * 4, ["Title"])
    day = "2029-05-20"
    assert [row.cells for row in others] == [("a", day, day, "1"), ("b", day, day, "2"), ("c", "", "3")]


@pytest.mark.parametrize("writer", WRITERS)
def test_a_formula_that_a_script_wrote_has_no_result(tmp_path, writer):
    path = workbook(tmp_path / "t", {"C1": "yyyy-mm-dd"}, writer=writer, Fleet=[[0, "=1+1", "=A1+9"]])
    zero, *formulae = sheet_rows(path)[0].cells
    assert (zero, [cell is NO_RESULT for cell in formulae]) == ("0", [True, True])


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_a_workbook_that_libreoffice_saved(ending):
    fleet, old = read_sheets(ROOT / "tests" / "cases" / "libreoffice" / f"cells.{ending}")
    assert (fleet.name, fleet.hidden, old.hidden) == ("Fleet", False, True)
    formats, formulae, merged, covered = fleet.rows()
    assert formats.cells == ("1.861", "1861", "0012", "2024-05-03", "2019-03", "Øst 2", "60", "5550")
    assert [(cell.unit, cell.divisor) for cell in formats.cells[:2]] == [("m", 1), ("m", 1000)]
    assert (formats.cell(7).unit, formats.cell(7).divisor) == ("t", 1)
    assert formulae.cells[:3] == ("2", "0", "") and is_error(formulae.cell(3))
    assert (merged.cells, covered.cells) == (("a", "both", "both"), ("b", "both", "both"))


def test_column_letters():
    assert [column_letter(index) for index in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]
