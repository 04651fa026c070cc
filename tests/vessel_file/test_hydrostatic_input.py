import pytest

from generator.vessel_file import load_vessel, parse_vessel
from tests.vessel_file.samples import edited, only_fault, refusal

SUMMER = "at_summer_draught: {displacement: 148 t, tpc: 1.25 t/cm}"
TABLE = "draught (m),displacement (t),tpc (t/cm)\n5.6,6270,12.5\n6.2,7029,12.8\n6.8,7806.4,13.1\n"
ROWS = [(5.6, 6270, 12.5), (6.2, 7029, 12.8), (6.8, 7806.4, 13.1)]
HEADINGS = TABLE.splitlines()[0]


@pytest.fixture
def load(tmp_path):
    (folder := tmp_path / "register" / "vessels").mkdir(parents=True)

    def load(table=TABLE, name="t.csv", encoding="utf-8", more=""):
        (folder / "t.csv").write_bytes(table.encode(encoding))
        (folder / "v.yaml").write_text(edited(SUMMER, f"table: {name}") + more, encoding="utf-8")
        return load_vessel(folder / "v.yaml", root=folder.parent)

    return load


def rows(vessel):
    return [(row.draught, row.displacement, row.tpc) for row in vessel.hydrostatics.table]


@pytest.mark.parametrize(
    "edits",
    [
        (),
        (",", ";", ".", ","),
        (",", "\t"),
        (",", " , ", "\n", ",,\r\n"),
        ("draught", "sep=;\ndraught", ",", ";"),
        ("draught", "Hydrostatics, hull 7\nDensity 1.025, even keel\n,,\ndraught", "13.1\n", "13.1\n\nEnd of table\n"),
        (HEADINGS, "Moulded Draft [m],Displ. SW (tonnes),TPC"),
        (HEADINGS, '"Draught\n(m)","Displacement\n(t)","TPC"'),
        (HEADINGS, f"{HEADINGS}\nM,t,-"),
        (HEADINGS, "Draught,Displacement,TPC\nmoulded,SW,\nm,tonnes,tonnes"),
        (HEADINGS, "draught_m,displacement_t,tpc_t_cm"),
        (HEADINGS, "# T m,Δ / t,Immersion in t/cm"),
        (HEADINGS, "Draught,Displacement,TPC\n(m),(t),(t/cm)"),
        (HEADINGS, "吃水（m）,排水量（t）,TPC"),
        (HEADINGS, "draught,displacement,tpc", ",6270", " m,6270 t", ",7029", " m,7029 t", ",7806.4", " m,7806.4 t"),
        ("(m)", "(mm)", "5.6", "5600", "6.2", "6200", "6.8", "6800"),
        ("6270", '"6,270"', "7029", '"7,029"', "7806.4", '"7,806.4"'),
        (",", ";", ".", ",", "6270", "6.270", "7029", "7.029", "7806", "7.806", "5,6", "5,600"),
        ("6270", "6.27E+03", "7029", "7 029"),
        ("\n", ",1\n", "(t/cm),1", "(t/cm),Draught extreme (m)"),
        ("5.6", "0.0,0,0\n# measured from here on, 2019\n5.6"),
    ],
)
def test_a_table_as_spreadsheets_save_it(load, edits):
    assert rows(load(edited(*edits, text=TABLE))) == ROWS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings(load, encoding):
    assert rows(load(encoding=encoding)) == ROWS


def test_bare_columns_take_the_units_of_the_vessel_file(load):
    table = "draft,displacement,TPI\n10,1000,10\n11,1120,10\n"
    assert rows(load(table, more="units: imperial"))[0] == pytest.approx((3.048, 1016.0469088, 10.160469088 / 2.54))
    assert "has no unit" in refusal(load, table)[0].message


def test_a_cell_may_be_empty_where_the_column_is_optional(load):
    assert [tpc for *_, tpc in rows(load(edited("12.5", "-", ",12.8", "", text=TABLE)))] == [None, None, 13.1]


@pytest.mark.parametrize(
    ("edits", "line", "words"),
    [
        (("7029", "#REF!"), 3, "is not a number"),
        (("6.2,", "#REF!,"), 3, "is not a number"),
        (("7029", ""), 3, "has no value"),
        (("7029", "6029"), 3, "does not rise from the 6270 t"),
        (("6.2", "5.6"), 3, "does not rise from the 5.6 m"),
        (("(t)", "(tons)"), 2, "long tons or short tons"),
        (("6.2", "6,2"), 3, "more cells than there are headings"),
        (("tpc (t/cm)", "draft (m)"), 1, "heads two columns"),
        (("6.2,7029,12.8\n6.8,7806.4,13.1\n", ""), 1, "at least two"),
        (("13.1\n", "13.1\n" + "7,8000,13\n" * 5000), 5001, "limit of 5000 rows"),
    ],
)
def test_a_fault_is_located_in_the_csv(load, edits, line, words):
    fault = refusal(load, edited(*edits, text=TABLE))[0]
    assert (fault.file[-5:], fault.line) == ("t.csv", line)
    assert words in fault.message


def test_faults_of_both_files_come_together(load):
    faults = refusal(load, edited("7029", "x", text=TABLE), more="manned: perhaps")
    assert [(each.file[-6:], each.field) for each in faults] == [
        ("v.yaml", "manned"),
        ("/t.csv", "hydrostatics.table[1].displacement"),
    ]


def test_no_path_leaves_the_register(load, tmp_path):
    (outside := tmp_path / "outside.csv").write_text(TABLE)
    (tmp_path / "register" / "link.csv").symlink_to(outside)
    (tmp_path / "register" / "up").symlink_to(tmp_path)
    for name in ("../../outside.csv", r"..\..\outside.csv", outside, "../link.csv", "../up/outside.csv", r"C:\t.csv"):
        assert "leads out of the register" in refusal(load, name=name)[0].message


def test_a_table_elsewhere_in_the_register_is_read_and_recorded(load, tmp_path):
    (shared := tmp_path / "register" / "class.csv").write_text(TABLE)
    (recorded,) = load(name=r"..\class.csv").source.refers_to
    assert shared.samefile(recorded)
    assert "is not found" in refusal(load, name="absent.csv")[0].message


def test_rows_in_the_vessel_file_are_checked_alike():
    table = "table:\n    - {draught: 1 m, displacement: 60 t}\n    - {draught: 2 m, displacement: 160 t, tpc: 1 t/cm}"
    assert len(parse_vessel(edited(SUMMER, table)).hydrostatics.table) == 2
    assert only_fault(edited(SUMMER, table, "160", "16")).startswith("v.yaml:15: hydrostatics.table[1].displacement")


def test_a_step_in_the_waterplane_is_no_slip(load):
    pontoons_then_columns = f"{HEADINGS}\n4,12000,30\n7,21000,30\n9,24500,5\n20,30000,5\n"
    assert len(rows(load(pontoons_then_columns))) == 4


def test_a_table_may_run_from_the_deepest_draught_down(load):
    descending = "\n".join([HEADINGS, *reversed(TABLE.splitlines()[1:])])
    assert rows(load(descending)) == ROWS
