"""Tables as programs and booklets write them."""

import random

import pytest

from generator.faults import VesselError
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
from tests.workbooks import workbook

ACROSS = (
    "Draft Amidships m,5.6,6.2,6.8,7.4\nDisplacement t,6700,7510,8340,9180\nHeel deg,0,0,0,0\n"
    "Draft at FP m,5.5,6.1,6.7,7.3\nDraft at LCF m,5.601,6.201,6.801,7.401\nTrim (+ve by stern) m,0,0,0,0\n"
    "Volume (displaced) m^3,6536.6,7326.8,8136.6,8956.1\nImmersion (TPc) tonne/cm,13.3,13.6,13.9,14.2\n"
)
LAYOUTS = {
    "moulded volume beside total displacement": "T,TK,VOLMLD,DISPSW,WLA,TPC\nm,m,m3,t,m2,t/cm\n"
    + lines("{d},{k},{v},{shell},{a},{q}"),
    "run-together names, parted by spaces": "   T   TK  VOLM  DISP  CB  TCP\n   m   m   m3    t   t/cm\n"
    + lines("{d} {k} {v} {shell} 0.75 {q}"),
    "fresh beside salt": "DRAFT,D FW,D SW,TPC FW,TPC SW\n" + lines("{d},{ft},{t},{fq},{q}"),
    "extreme beside moulded": "Draught ext. (m);Draught mld. (m);Displ. ext. (t);Displ. mld. (t);TPC\n"
    + lines("{k};{d};{shell};{t};{q}").replace(".", ","),
    "headings that span two columns": "Draught,,Displacement,,TPC\nextreme,moulded,FW,SW,\nm,m,t,t,t/cm\n"
    + lines("{k},{d},{ft},{t},{q}"),
    "bases above the headings": "Extreme,Moulded,,\nDraught,Draught,Displacement,TPC\n" + lines("{k},{d},{t},{q}"),
    "single spaces and a trim": "Trim Draft Displt WPA TPC\n(m) (m) (t) (m^2) (t/cm)\n" + lines("0.00 {d} {t} {a} {q}"),
    "a title of as many words": "Draught and displacement\nDisplacement Draught TPC\n" + lines("{t} {d} {q}"),
    "units in brackets, parted by spaces": "Draft (m) Displ (t) TPC (t/cm)\n" + lines("{d} {t} {q}"),
    "wide spaces": "Moulded draught    Displacement SW    TPC\n------  -----  ---\n" + lines("{d}      {t}     {q}"),
    "ruled, with a waterplane": " | Draft | Displ | AW |\n | [m] | [t] | [m^2] |\n |----+----+----|\n"
    + lines(" | {d} | {t} | {a} |"),
    "Russian": '"T, м","M, т","V, м3","q, т/см"\n' + lines("{d},{t},{v},{q}"),
    "volume alone": "Draft (m),Volume (m³),TPC\n" + lines("{d},{v},{q}"),
    "a displacement in cubic metres": "Draft (m),Displacement (m3),TPC\n" + lines("{d},{v},{q}"),
    "across": "Hydrostatics - hull 7\nFixed Trim = 0 m (+ve by stern)\nSpecific gravity = 1.025\n" + ACROSS,
    "across, by spaces": ACROSS.replace(",", " "),
    "across, by tabs, numbered": "".join(
        f"{n}\t{line}\n" for n, line in enumerate(ACROSS.replace(",", "\t").splitlines(), 1)
    ),
    "across, with a column of units": "Draught,m,5.6,6.2,6.8,7.4\nCb,-,0.7,0.7,0.7,0.7\n"
    "Displacement,t,6700,7510,8340,9180\n"
    "TPC,t/cm,13.3,13.6,13.9,14.2\n",
    "headings again on a second page": CONTROL.replace("6.8,", "Page 2\nDraught (m),Displacement (t),TPC\n6.8,"),
    "two columns in other units": "Draught (m),Draught (ft),Displacement (t),TPC\n" + lines("{d},20,{t},{q}"),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_layout_gives_her_table(tmp_path, name):
    assert_hers(ship(tmp_path, LAYOUTS[name]))


def test_the_columns_used_are_named(tmp_path):
    said = notes(ship(tmp_path, LAYOUTS["moulded volume beside total displacement"]))
    assert "From t.csv, columns “T m” for draught, “VOLMLD m3” for volume" in said
    assert "Displacement = volume × 1.025." in said


def test_a_workbook_is_read_down_or_across(tmp_path):
    rows = [["Draft (m)", "Displ. (t)", "TPC"], *zip(DRAUGHTS, DISPLACEMENTS, TPCS, strict=True)]
    for table in (rows, list(zip(*rows, strict=True))):
        workbook(tmp_path / "t.xlsx", Cover=[["Hull 7"]], Table=[["Hydrostatics"], [], *table])
        assert_hers(vessel := ship(tmp_path, name="t.xlsx"))
        assert "sheet “Table”" in notes(vessel)


def test_of_two_sheets_the_file_may_name_one(tmp_path):
    rows = [["Draft (m)", "Displ. (t)", "TPC"], *zip(DRAUGHTS, DISPLACEMENTS, TPCS, strict=True)]
    workbook(tmp_path / "t.xlsx", Old=[rows[0], [5, 6000, 13], [7, 8600, 13]], New=rows)
    assert "sheet `Old` is used, and not `New`" in warned(ship(tmp_path, name="t.xlsx"))
    assert_hers(ship(tmp_path, name="t.xlsx", keys=", sheet: new"))
    assert "write `Old` or `New`" in refusal(tmp_path, name="t.xlsx", keys=", sheet: Other").message


def test_a_refusal_lists_the_headings_and_the_file_can_name_the_column(tmp_path):
    table = "Hull 7, as built\nDraught (m),Tonnage aboard [t],TPC\n" + lines("{d},{t},{q}")
    message = refusal(tmp_path, table).message
    assert "no column for the displacement" in message
    assert "`Draught (m)`, `Tonnage aboard [t]`, `TPC`" in message
    for name in ("Tonnage aboard", "'tonnage aboard [t]'"):
        assert_hers(ship(tmp_path, table, keys=f", columns: {{displacement: {name}}}"))
    assert "no column for `Weight`" in refusal(tmp_path, CONTROL, keys=", columns: {displacement: Weight}").message


def test_a_named_column_outranks_the_rest(tmp_path):
    table = "Draught,Displacement moulded,Corrected,TPC\n" + lines("{d},{shell},{t},{q}")
    assert_hers(ship(tmp_path, table, keys=", columns: {displacement: Corrected}"))


@pytest.mark.parametrize(
    ("heading", "cell", "words"),
    [
        ("TPC", "see note", "is not a number"),
        ("TPC", "{t}", "outside the plausible range"),
        ("TPC (LT/in)", "{q}", "slipped unit"),
        ("TPC (t/xm)", "{q}", "not a heading known here"),
        ("Waterplain (m2)", "{a}", "not a heading known here"),
        ("WPA (ft2)", "{a}", "slipped unit"),
        ("TPC,TPC", "{q},{q}", "heads two columns"),
    ],
)
def test_an_odd_optional_column_warns_and_is_not_used(tmp_path, heading, cell, words):
    vessel = ship(tmp_path, f"Draught (m),Displacement (t),{heading}\n" + lines("{d},{t}," + cell))
    assert words in warned(vessel)
    assert column(vessel, "displacement") == DISPLACEMENTS
    assert column(vessel, "tpc") == pytest.approx(TPCS, abs=0.15)


def test_a_needed_column_that_both_optional_ones_contradict_is_refused(tmp_path):
    table = "Draught (ft),Displacement (t),TPC,WPA (m2)\n" + lines("{d},{t},{q},{a}")
    assert "slipped unit" in refusal(tmp_path, table).message


def test_a_gap_between_spaces_is_not_guessed_at(tmp_path):
    fault = refusal(tmp_path, "Draught LCB Displacement\n" + lines("{d} 50 {t}").replace("6.8 50", "6.8"))
    assert (fault.line, "has 2 cells under 3 headings" in fault.message) == (4, True)


def test_a_legacy_code_page_matters_only_in_a_value_that_is_read(tmp_path):
    table = "Skrå 5°\nDraught (m),Displacement (t),Wetted (m²),WPA (m²),Note\n" + lines("{d},{t},2100,{a},målt")
    assert_hers(ship(tmp_path, table, encoding="cp1252"))
    fault = refusal(tmp_path, table.replace("7510", "7\xa0510"), encoding="cp1252")
    assert (fault.line, "legacy code page" in fault.message) == (4, True)
    assert "legacy code page" in refusal(tmp_path, LAYOUTS["Russian"], encoding="cp1251").message


def test_a_damaged_table_is_read_or_refused_and_never_crashes(tmp_path):
    chance, outcomes = random.Random(7), set()
    for _ in range(600):
        text = list(chance.choice(list(LAYOUTS.values())))
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(text))
            text[at : at + chance.randint(0, 12)] = chance.choice(
                ["", ",", "\n", " ", '"', "0", "-", "#", "(", "1e9", "|"]
            )
        try:
            outcomes.add(len(ship(tmp_path, "".join(text)).hydrostatics.table) > 1)
        except VesselError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
