from datetime import date
from pathlib import Path

import pytest

from generator.cli.import_command import import_
from generator.register.importing.fields import FIELDS
from generator.register.importing.headings import meaning_of
from tests.register.importing.tables import entry, freeboards, imported, line_about, ship, stems, text_of
from tests.support import ROOT
from tests.workbooks import workbook

pytestmark = pytest.mark.usefixtures("workspace")


@pytest.mark.parametrize(
    ("heading", "key", "unit"),
    [
        ("summer_freeboard_mm", "S", "mm"),
        ("Summer freeboard (S) in m*", "S", "m"),
        ("Freeboard summer / mm", "S", "mm"),
        ("Freeboard T", "T", ""),
        ("Freeboard (m) S", "S", "m"),
        ("Freeboard m S", "S", "m"),
        ("Summer freeboard (m) m", "S", "m"),
        ("DWT (t) t", "deadweight", "t"),
        ("Winter freeboard（mm）", "W", "mm"),
        ("Winter North Atlantic freeboard, cm", "WNA", "cm"),
        ("Tropical fresh water freeboard", "TF", ""),
        ("Timber summer freeboard (ft-in)", "LS", ""),
        ("Midsummer freeboard (in)", "MS", "in"),
        ("Freeboard J1", "J1", ""),
        ("Molded draft (ft)", "moulded_draught", "ft"),
        ("Draught (extreme) (m)", "extreme_draught", "m"),
        ("L.O.A.", "length_overall", ""),
        ("TPI", "tpc", "LT/in"),
        ("Load line certificate expiry (mm/dd/yyyy)", "expires", "month-first"),
    ],
)
def test_usual_headings(heading, key, unit):
    assert (meaning_of(heading).key, meaning_of(heading).unit) == (key, unit)


@pytest.mark.parametrize(
    "heading",
    ["Freeboard SW", "Ballast freeboard", "Freeboard (old)", "Freeboard deck", "Safety certificate expiry", "No."],
)
def test_headings_that_only_look_like_them(heading):
    assert meaning_of(heading) is None


@pytest.mark.parametrize(
    ("heading", "key"),
    [
        ("Length", "length"),
        ("LBP", "length"),
        ("L", "length"),
        ("Draft", "extreme_draught"),
        ("Summer draught", "extreme_draught"),
    ],
)
def test_a_length_or_draught_is_never_guessed_and_the_option_given_maps_it(heading, key):
    table, option = f"Name,Freeboard (mm),{heading} (m)\nAlpha,1861,77.7\n", f"{heading} (m)={key}"
    assert f'--column "{option}"' in line_about(f"{heading} (m)", imported(table))
    assert "77.7" not in text_of()
    imported(table, "--column", option, "--dir", "mapped")
    assert f" {key}: 77.7 m" in Path("mapped/alpha.yaml").read_text()


def test_options_name_a_column_give_its_unit_or_ignore_it():
    table = "Skip,Fribord,Owner,Summer\nAlpha,186.1,Example Lines,2019\n"
    options = ("skip=name", "Fribord=S:cm", "Owner=ignore", "@D=winter freeboard:mm")
    imported(table, *(word for each in options for word in ("--column", each)))
    assert (freeboards(), ship().owner) == ({"S": 1861, "W": 2019}, None)


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("Name", "HEADING=KEY"),
        ("X=draught", "`extreme_draught`"),
        ("X=S:kg", "not a unit"),
        ("Y=flag", "no heading `Y`"),
    ],
)
def test_a_wrong_option_is_told_what_to_write(option, message):
    assert message in imported("Name,X\nAlpha,1\n", "--column", option, status=2).stderr


def test_plain_freeboard_is_the_summer_one_unless_another_says_so():
    assert "taken as the summer freeboard" in line_about("Freeboard", imported("Name,Freeboard (m)\nAlpha,1.861\n"))
    imported("Name,Freeboard (m),Summer freeboard (m)\nBeta,5,1.2\n")
    assert (freeboards(), freeboards("beta")) == ({"S": 1861}, {"S": 1200})


@pytest.mark.parametrize(
    ("heading", "cell", "options", "mm"),
    [
        ("Freeboard", "1861", ("--units", "metric"), 1861),
        ("Freeboard", "73", ("--units", "imperial"), 1854.2),
        ("Freeboard", "6' 1 1/4\"", (), 1860.55),
        ("Freeboard (mm)", "1.861 m", (), 1861),
        ("Freeboard (mm)", "1,861", (), 1861),
        ("Freeboard (mm)", "1.861", (), 1861),
        ("Freeboard (mm)", "1 861", (), 1861),
        ("Freeboard (m)", "1,861", (), 1861),
        ("Freeboard (m)", "１．８６１", (), 1861),
        ("Freeboard (ft)", "6.5", (), 1981.2),
    ],
)
def test_freeboards_in_any_unit(heading, cell, options, mm):
    imported(f"Name;{heading}\nAlpha;{cell}\n", *options)
    assert freeboards()["S"] == pytest.approx(mm)


@pytest.mark.parametrize(
    ("heading", "cell", "options", "message"),
    [
        (
            "Freeboard",
            "1861",
            (),
            'has no unit; write it in the heading or the cell, or give --column "Freeboard=S:mm"',
        ),
        ("Freeboard", "1.861", ("--units", "metric"), "is doubtful in `mm`"),
        ("Freeboard", "2", ("--units", "metric"), "is doubtful in `mm`"),
        ("Freeboard", "6.5", ("--units", "imperial"), "is doubtful in `in`"),
        ("Freeboard (mm)", "1.86", (), "looks like metres"),
        ("Freeboard (m)", "1861", (), "did you mean `1861 mm`"),
        ("Freeboard (mm)", "0", (), "is a bare zero"),
        ("Freeboard (mm)", "#REF!", (), "is a spreadsheet's error"),
        ("Freeboard (mm)", "1861/1900", (), "1861/1900"),
        ("IMO", "1000008", (), "wrong check digit"),
        ("Official number", "1.23457E+11", (), "rounded by a spreadsheet"),
        ("DWT", "5,550", (), "or give --decimal-mark"),
        ("DWT", "5.550", (), "or give --decimal-mark"),
        ("Keel laid", "03/05/2004", (), "or give --dates day-first or --dates month-first"),
        ("Keel laid", "38110", (), "format the column as dates"),
        ("Keel laid", "3-May-04", (), "no year of four digits"),
    ],
)
def test_a_doubtful_cell_is_refused_with_its_remedy(heading, cell, options, message):
    result = imported(f"Name;{heading}\nAlpha;{cell}\n", *options, status=1)
    assert f"fleet.csv:2: column B ({heading}): " in result.stderr and message in result.stderr
    assert stems() == []


@pytest.mark.parametrize(
    ("other", "options", "tonnes"),
    [
        ("820.5;", (), 5550),
        ("820,5;", (), 5.55),
        ("820,5;7.6", (), 5.55),
        (";7.6", (), 5550),
        ("900;", ("--decimal-mark", "."), 5550),
    ],
)
def test_a_decimal_mark_is_settled_by_the_column_then_the_table(other, options, tonnes):
    result = imported(f"Name;DWT;Depth (m)\nAlpha;5,550;\nBeta;{other}\n", *options)
    assert ship().deadweight == tonnes
    assert ("decimal point" if tonnes > 10 else "decimal comma") in line_about("DWT", result)


@pytest.mark.parametrize(
    ("other", "options", "month"),
    [("25/12/2001,", (), 5), ("12/25/2001,", (), 3), (",12/25/2030", (), 3), (",", ("--dates", "day-first"), 5)],
)
def test_the_order_of_a_date_is_settled_likewise(other, options, month):
    imported(f"Name,Keel laid,Expires\nAlpha,03/05/2004,\nBeta,{other}\n", *options)
    assert ship().keel_laid == date(2004, month, 8 - month)


def test_a_column_of_dates_in_both_orders_settles_nothing():
    table = "Name,Keel laid\nAlpha,03/05/2004\nBeta,25/12/2001\nGamma,12/25/2001\n"
    assert "do not agree" in imported(table, "--dates", "day-first", status=1).stderr
    assert stems() == ["beta", "gamma"]


def test_a_workbooks_numbers_and_dates_are_not_text():
    rows = [
        ["Name", "Freeboard", "DWT (t)", "Keel laid", "Built", "Depth (m)"],
        ["Alpha", 1.861, 5.125, date(2004, 5, 3), date(2005, 1, 9), "7,6"],
        ["Beta", None, "5.125", "25/12/2001", "Mar 2002"],
        ["Delta", None, None, None, "2,003"],
        ["Gamma", "=B2"],
    ]
    result = imported(workbook("fleet.xlsx", {"B2": '0.000" m"'}, Fleet=rows), status=1)
    assert (freeboards(), ship().deadweight, ship("beta").deadweight) == ({"S": 1861}, 5.125, 5125)
    assert (ship().keel_laid, ship().year_built, ship("beta").year_built) == (date(2004, 5, 3), 2005, 2002)
    assert ship("delta").year_built == 2003
    assert "fleet.xlsx:5: column B (Freeboard): is a formula whose result was not saved" in result.stderr
    assert "column D (Keel laid): has some dates as text" in result.stderr


def test_a_legacy_code_page_spoils_only_the_values_that_are_read():
    Path("fleet.csv").write_bytes("Name,Comment\nAlpha,Ålesund\nØst,\n".encode("cp1252"))
    assert "fleet.csv:3: column A (Name): is not UTF-8" in imported(Path("fleet.csv"), status=1).stderr
    assert stems() == ["alpha"]
    imported(Path("fleet.csv"), "--encoding", "rot13", status=2)
    imported(Path("fleet.csv"), "--encoding", "cp1252")
    assert ship("øst").name == "Øst"


def test_rules_come_from_the_row_then_the_option_then_a_default_that_is_said():
    table = "Name,Rules,Freeboard (mm)\nAlpha,ICLL 66/88,900\nBeta,Great Lakes,900\nGamma,,900\n"
    assert "came without rules" not in imported(table, "--rules", "icll-1966").stderr
    assert [entry(each).rules for each in stems()] == ["icll-1988", "great-lakes", "icll-1966"]
    assert "1 ship came without rules, and went in under icll-1988" in imported(f"{table}Delta,,900\n").stderr
    assert "rules: icll-1988  # Assumed" in text_of("delta")


def test_lines_of_other_rules():
    table = "Name,Rules,Freeboard A (mm),Freeboard J1 (mm)\nAlpha,ccs-inland,962,1162\nBeta,,962,\n"
    assert "fleet.csv:3: column C (Freeboard A (mm)): has no place under her rules" in imported(table, status=1).stderr
    assert freeboards() == {"A": 962, "J1": 1162}


def test_nothing_is_lost_for_want_of_a_freeboard_or_a_date():
    table = "Name,Freeboard (mm),Expires,Last annual survey\nAlpha,N/A,2029-05-20,\nBeta,900,2029-05-20,2026-06-02\n"
    result = imported(table)
    assert ship().load_lines == () and "x-load_line:\n  certificate:\n    expires: 2029-05-20" in text_of()
    assert "x-last_annual_survey: 2026-06-02" in text_of("beta")
    assert "1 ship came with details of a load line but no freeboard" in result.stderr


def test_missing_annual_surveys_are_mentioned_once():
    rows = "".join(f"{name},900,2024-05-20,2029-05-20\n" for name in ("Alpha", "Beta"))
    assert imported(f"Name,Freeboard (mm),Issued,Expires\n{rows}").stderr.count("will show as overdue") == 1


@pytest.mark.parametrize("name", ["Barge #7", "NO", "A: b", "0755", "- x", "'Ola", "*star", "{x}"])
def test_any_name_is_read_back_as_it_was(name):
    imported(f"Name,Freeboard (mm),IMO\n{name},900,1000007\n")
    assert ship(stems()[0]).name == name


def test_the_manual_names_every_key_and_option():
    manual = (ROOT / "docs" / "importing.md").read_text(encoding="utf-8")
    words = [*FIELDS, *(each.opts[0] for each in import_.params[1:])]
    assert [word for word in words if f"`{word}" not in manual] == []
