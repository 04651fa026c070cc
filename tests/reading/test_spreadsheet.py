from datetime import date, datetime

import pytest

from generator.faults import VesselError
from generator.reading import workbook as workbook_module
from generator.reading.spreadsheet import Doubtful, Numeric, column_letter, read_sheets, sheets_of
from tests.workbooks import rewritten, workbook


def rows(data, parting=",", **options):
    data = data.encode() if isinstance(data, str) else data
    return next(list(each.rows()) for each in sheets_of(data, "t.csv", **options) if each.parting == parting)


def sheet_rows(path):
    return list(read_sheets(path, "t.xlsx")[0].rows())


@pytest.mark.parametrize("parting", [",", ";", "\t", "|", "  "])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
def test_rows_keep_their_line_numbers(parting, encoding):
    text = f"Gross tons{parting}Name\r\n\r\n12{parting} Øst\u00a0\r\n"
    assert rows(text.encode(encoding), parting) == [(1, ("Gross tons", "Name")), (3, ("12", "Øst"))]


def test_single_spaces_part_columns_too():
    assert rows(" T  Displt WPA\n5.6 6700 1298", " ") == [(1, ("T", "Displt", "WPA")), (2, ("5.6", "6700", "1298"))]


def test_a_file_may_name_its_delimiter():
    (sheet,) = sheets_of(b"sep=;\na;1,5\n", "t.csv")
    assert list(sheet.rows()) == [(2, ("a", "1,5"))]


def test_quotes_hold_delimiters_and_line_ends():
    assert rows('"a\nb" , "1,5"\nc,5\' 6"') == [(1, ("a b", "1,5")), (3, ("c", "5' 6\""))]


@pytest.mark.parametrize("last", ["f", '6"'])
def test_an_open_quotation_spoils_only_its_own_row(last):
    _, spoilt, after = rows(f'x,y,z\na,"b,c\nd,e,{last}\n')
    assert all("quotation" in cell.problem for cell in spoilt.cells)
    assert after == (3, ("d", "e", last))


def test_a_legacy_code_page_puts_only_its_own_letters_in_doubt():
    data = "Øst,12\n".encode("cp1252")
    ((_, (name, figure)),) = rows(data)
    assert "legacy code page" in name.problem and not isinstance(figure, Doubtful)
    assert rows(data, encoding="cp1252") == rows("Øst,12", encoding="cp1252") == [(1, ("Øst", "12"))]
    with pytest.raises(VesselError, match=r"t\.csv:2: is not GBK"):
        rows(b"a\n\xff,", encoding="gbk")


@pytest.mark.parametrize(("text", "problem"), [("a\x07b", "U+0007"), ("a\ufffdb", "a letter was lost")])
def test_a_damaged_cell_is_doubtful(text, problem):
    assert problem in rows(f"{text},1")[0].cells[0].problem


def test_a_workbook_gives_its_sheets_and_their_cells_as_text(tmp_path):
    cells = [" Øst\n2 ", 1.861, 0.1 + 0.2, 9074729, True, datetime(2024, 5, 3, 9), date(2019, 3, 1), None, 1.5, 12, 0.6]
    formats = {"G2": "mmm-yy", "I2": '0.00" m"', "J2": "0000", "K2": "0%"}
    path = workbook(tmp_path / "t.xlsx", formats, hidden=["Notes"], Notes=[["x"]], Fleet=[[], cells])
    notes, fleet = read_sheets(path, "t.xlsx")
    assert (notes.name, notes.hidden, fleet.name, fleet.hidden) == ("Notes", True, "Fleet", False)
    (row,) = fleet.rows()
    assert row == (2, ("Øst 2", "1.861", "0.3", "9074729", "true", "2024-05-03", "2019-03", "", "1.5", "0012", "60"))
    assert (row.cell(1).exact, row.cell(8).unit, row.cell(10).unit, row.cell(40)) == ("1.8610", "m", "%", "")
    assert not isinstance(row.cell(0), Numeric)


def test_a_formula_gives_its_saved_result_or_is_doubtful(tmp_path):
    path = workbook(tmp_path / "t.xlsx", Fleet=[["a"], ["=1+1", "=2+2"], ["b"], ["=1+1"]])
    _, second, _, fourth = sheet_rows(rewritten(path, rb"1\+1</f><v ?/?>(</v>)?", b"1+1</f><v>2</v>"))
    assert second.cell(0) == fourth.cell(0) == "2"
    assert "result was not saved" in second.cell(1).problem


def test_a_size_that_is_stated_wrongly_loses_no_row(tmp_path):
    path = workbook(tmp_path / "t.xlsx", Fleet=[["a", "b"], ["c", "d"]])
    assert sheet_rows(rewritten(path, b'ref="A1:B2"', b'ref="A1"'))[1] == (2, ("c", "d"))


@pytest.mark.parametrize(
    ("data", "message"), [(b"PK\x03\x04rest", "is damaged"), (b"\xd0\xcf\x11\xe0", "old Excel"), (b"%PDF-1", "a PDF")]
)
def test_other_files_are_named(data, message):
    with pytest.raises(VesselError, match=message):
        sheets_of(data, "t.xlsx")


def test_a_sheet_that_is_damaged_further_down_is_refused(tmp_path):
    with pytest.raises(VesselError, match="is damaged"):
        sheet_rows(rewritten(workbook(tmp_path / "t.xlsx", Fleet=[["a"]]), b"</sheetData>", b"<row"))


@pytest.mark.parametrize("limit", ["MOST_UNZIPPED", "MOST_CELLS"])
def test_limits_on_a_workbook(tmp_path, monkeypatch, limit):
    path = workbook(tmp_path / "t.xlsx", Fleet=[list("abcd")])
    with pytest.raises(VesselError, match="larger than the limit"):
        read_sheets(path, "t.xlsx", most=100)
    monkeypatch.setattr(workbook_module, limit, 3)
    with pytest.raises(VesselError, match="the limit of"):
        sheet_rows(path)


def test_column_letters():
    assert [column_letter(index) for index in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]
