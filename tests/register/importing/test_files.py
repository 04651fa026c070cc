from itertools import permutations
from pathlib import Path

import pytest

from generator.output import batches
from generator.safe_write import create_file
from tests.register.importing.tables import IMO, OTHER_IMO, entry, freeboards, imported, ship, stems
from tests.registers import loadline, tree, write

pytestmark = pytest.mark.usefixtures("workspace")

HEADINGS = "Name,IMO,Call sign,Flag,Freeboard (mm)\n"
NAMESAKES = (f"Star,{IMO},,,900\n", "STAR,,EXST,,1000\n", "Star,,,NO,1100\n", "Star EXST,,,,1200\n")


def test_bad_rows_are_reported_by_row_and_column_while_the_others_go_in():
    result = imported(
        "Name,Summer freeboard (mm),Winter freeboard (mm),Issued,Expires\n"
        "Alpha,900,980,2024-05-20,2029-05-20\n"
        "Beta,900,980,2024-05-20,2023-05-20\n"
        "Gamma,,980,,\n"
        ",900,,,\n"
        "Delta, Ltd,900,,,\n"
        '"Epsilon,900,,,\n'
        "Zeta,980,900,,\n",
        status=1,
    )
    assert (stems(), freeboards("zeta")) == (["alpha", "zeta"], {"W": 900, "S": 980})
    for message in (
        "\nfleet.csv:3: column E (Expires): is not after the issue",
        "\nfleet.csv:4: `freeboards` lacks the line through the centre of the mark",
        "\nfleet.csv:5: column A (Name): has no name",
        "\nfleet.csv:6: has more cells than there are headings",
        "\nfleet.csv:7: column A (Name): is in a row with a quotation",
        "warning: fleet.csv:8: column B (Summer freeboard (mm)): S should not lie below W",
        "2 vessels written, 5 bad rows left out, 1 warning.",
    ):
        assert message in result.stderr


def test_one_fault_on_many_rows_is_said_once():
    rows = "".join(f"Ship {number},{'' if number == 5 else 900},NO\n" for number in range(2, 10))
    result = imported(f"Name,Freeboard,Flag\n{rows}", status=1)
    assert result.stderr.count("has no unit") == 1 and "Likewise in rows 3 to 4, 6 to 9" in result.stderr


def test_a_dry_run_says_the_same_and_writes_nothing():
    dry = imported(HEADINGS + NAMESAKES[0], "--dry-run")
    assert not Path("vessels").exists()
    assert dry.stdout.replace("would write", "wrote") == imported(HEADINGS + NAMESAKES[0]).stdout


def test_namesakes_get_the_same_files_in_any_order_and_a_second_run_changes_nothing():
    trees = []
    for number, rows in enumerate(list(permutations(NAMESAKES))[::5]):
        imported(HEADINGS + "".join(rows), "--dir", number)
        trees.append(tree(str(number)))
        assert "0 vessels written, 4 already there" in imported(HEADINGS + "".join(rows), "--dir", 0).stderr
    assert all(each == tree("0") for each in trees)
    assert {f"star-{IMO}", "star-no", "star-exst"} < set(stems("0"))
    loadline("check", "0")


def test_a_namesake_that_comes_later_gets_a_file_of_her_own():
    imported(HEADINGS + NAMESAKES[0])
    for rows in (f"Star,{OTHER_IMO},,,1000\n", f"Star,{OTHER_IMO},,,1000\n{NAMESAKES[0]}"):
        imported(HEADINGS + rows)
        assert [freeboards(each)["S"] for each in ("star", f"star-{OTHER_IMO}")] == [900, 1000]
        assert len(stems()) == 2


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("vessels/tankers/old-name.yml", f"name: Old Name\nIMO: IMO {IMO}\nhull: wrong"),
        ("vessels/other.yaml", "name: STAR\ncall_sign: EXST\nflag: SE"),
        ("vessels/Star.yml", "name: [unclosed"),
    ],
)
def test_a_ship_that_is_there_is_kept(file, text):
    write(file, text)
    before = tree("vessels")
    result = imported(f"{HEADINGS}Star,{IMO},EXST,NO,900\n", "--dir", "vessels/new")
    assert f"kept  {file}" in result.stdout and tree("vessels") == before
    assert ("if she is another" in result.stderr) == (IMO not in text)


def test_rows_of_one_ship_are_joined_unless_they_disagree():
    headings = "Name,IMO,Rules,Freeboard (mm)\n"
    twice = f"Alpha,{IMO},icll-1966,900\n" * 2 + f"Alpha,{IMO},great-lakes,950\n"
    result = imported(f"{headings}{twice}Beta,,,900\nBeta,,,950\n", status=1)
    assert [(each.rules, each.assigned.freeboards["S"]) for each in ship().load_lines] == [
        ("icll-1966", 900),
        ("great-lakes", 950),
    ]
    assert "fleet.csv:6: column D (Freeboard (mm)): differs from row 5" in result.stderr
    assert "fleet.csv:5: is left out with row 6" in result.stderr and stems() == ["alpha"]


def test_alternative_assignments_go_in_by_their_labels():
    imported("Name,Label,In force,Freeboard (mm)\nAlpha,Deep,yes,900\nAlpha,Light,no,1500\n")
    assert (entry().label, entry().in_force, ship().load_lines[1].in_force) == ("Deep", True, False)


def test_no_name_makes_a_file_that_is_not_a_vessels():
    imported(f"Name,GT\nRegister,1\nAux,2\n../../Out,3\n{'x' * 300},4\n")
    assert stems() == ["aux-vessel", "out", "register-vessel", "x" * 60]


def test_half_a_file_is_not_left():
    with pytest.raises(UnicodeError):
        create_file(Path("half.yaml"), "\ud800")
    assert not Path("half.yaml").exists()


def test_workers_give_the_same_files_and_faults(monkeypatch):
    table = "Name,Freeboard (mm),Winter\n" + "".join(
        f"Ship {each},{each or ''},900 mm\n" for each in range(0, 1500, 100)
    )
    alone = imported(table, "--dir", "alone", status=1)
    monkeypatch.setattr(batches, "FEW", 1)
    monkeypatch.setattr(batches, "_SIZE", 2)
    monkeypatch.setattr("generator.cli.import_command.cores", lambda: 2)
    assert imported(table, "--dir", "shared", status=1).stderr == alone.stderr
    assert tree("shared") == tree("alone") and len(stems("shared")) == 14
