import re
import shutil
from pathlib import Path

import markdown
import pytest

from tests.registers import loadline
from tests.repositories import commit, edit, git
from tests.support import CASES

BARGE = "vessels/barge.yaml"
# With the deck line 50 mm higher, each of the manual's freeboards grows by 50 mm (Reg. 32).
RAISE_THE_DECK_LINE = (BARGE, "type: B", "type: B\n    deck_line: {above_deck: 50 mm}")
SUMMER_MOVED = re.compile(r"S +736 mm +786 mm +\+50 mm")


@pytest.fixture(autouse=True)
def fleet(workspace):
    Path("vessels").mkdir()
    shutil.copy(CASES / "manual-barge.yaml", BARGE)
    shutil.copy(CASES / "fjord-ferry.yaml", "vessels/ferry.yaml")
    shutil.copytree("vessels", "old")


def diff(*arguments, status=0):
    return loadline("diff", *(arguments or ("old", "vessels")), status=status).stdout


def test_a_moved_freeboard_is_traced_to_its_step():
    edit(*RAISE_THE_DECK_LINE)
    text = diff()
    assert SUMMER_MOVED.search(text)
    assert re.search("first differ at: .*[Dd]eck line", text)
    assert "Tabular" not in text
    assert "Blåtind" not in text
    assert "Freeboards changed for 1 of 2 vessels." in text


def test_files_are_compared_whatever_their_names():
    shutil.copy(BARGE, "before.yaml")
    edit(*RAISE_THE_DECK_LINE)
    assert SUMMER_MOVED.search(diff("before.yaml", BARGE))
    assert "1 of 1 vessel" in diff("old", BARGE)


def test_an_edit_that_moves_nothing_is_told_from_no_edit():
    edit(BARGE, "12 mm", "1.2 cm")
    edit("vessels/ferry.yaml", "flag: NO", "flag: Norway")
    assert diff() == "No freeboard moved (2 vessels compared).\nEdited, with the same freeboards: Blåtind (ferry).\n"


def test_added_and_removed_vessels():
    Path("old/barge.yaml").unlink()
    Path("vessels/ferry.yaml").unlink()
    text = diff()
    assert re.search(r"(?s)\(barge\): added.*S +none +736 mm.*\(ferry\): removed.*S +1056 mm +none", text)


def test_load_lines_are_paired_by_likeness_not_by_place():
    edit(BARGE, "load_lines:", "load_lines:\n  - {rules: icll-1966, type: B, label: Manned}")
    text = diff()
    assert "icll-1966 (Manned)" in text
    assert "removed" not in text
    assert "736 mm" not in text


def test_a_change_of_edition_is_one_load_line():
    edit(BARGE, "icll-1966", "icll-1988")
    edit(*RAISE_THE_DECK_LINE)
    assert "icll-1966 → icll-1988" in diff()


def test_only_a_fault_on_the_new_side_fails():
    edit(BARGE, "12 mm", "12 m")
    result = loadline("diff", "old", "vessels", status=1)
    assert "needs correction" in result.stdout
    assert result.stderr.startswith(f"{BARGE}:9: hull.stringer_plate: ")
    assert "needed correction before" in diff("vessels", "old")


def test_revisions():
    first = commit()
    edit(*RAISE_THE_DECK_LINE)
    for sides in ((first, "vessels"), ("HEAD", BARGE), ("HEAD:old", "vessels")):
        assert SUMMER_MOVED.search(diff(*sides)), sides
    assert git("status", "--porcelain") == f" M {BARGE}\n"
    commit()
    assert SUMMER_MOVED.search(diff("HEAD~1", "HEAD"))


def test_a_revision_brings_its_own_table_and_register(monkeypatch):
    Path("register.yaml").write_text("title: Fleet")
    Path("barge.csv").write_text("draught (m),displacement (t)\n2,1500\n3.5,2620\n")
    edit(BARGE, "at_85_percent_depth: {displacement: 2356 t}", "table: ../barge.csv")
    commit()
    edit("barge.csv", "2620", "2500")
    monkeypatch.chdir("vessels")
    assert "first differ at: Displacement" in diff("HEAD", ".")


def test_a_revision_without_the_folder_is_an_empty_fleet():
    commit()
    shutil.copytree("vessels", "fleet")
    assert diff("HEAD", "fleet").count(": added") == 2


def test_a_fault_in_a_revision_is_named_by_it():
    edit(BARGE, "12 mm", "12 m")
    commit()
    assert loadline("diff", "old", "HEAD:vessels", status=1).stderr.startswith(f"HEAD:{BARGE}:9: ")


@pytest.mark.parametrize("side", ["nothing.yaml", "HEAD:nothing", "", "--all", "HEAD~9"])
def test_a_side_that_is_nothing_is_bad_usage(side):
    commit()
    assert "is not" in loadline("diff", "--", side, "vessels", status=2).stderr


def test_markdown_has_tables_and_keeps_a_name_as_text():
    edit(BARGE, "Manual barge", "'<img src=x> [a](b) *c* | `d` @e'")
    edit(*RAISE_THE_DECK_LINE)
    html = markdown.markdown(diff("old", "vessels", "--markdown"), extensions=["tables"])
    assert re.search(r">736 mm</td>\s*<td[^>]*>786 mm<", html)
    assert not re.search("<img|<a |<em|<code|@", html)


@pytest.mark.parametrize("settings", ["register.yaml", "register.yml", "vessels/register.yml"])
def test_the_settings_are_not_taken_for_a_vessel(settings):
    Path(settings).write_text("title: Northern fleet")
    assert "2 vessels compared" in diff("old", str(Path(settings).parent))
